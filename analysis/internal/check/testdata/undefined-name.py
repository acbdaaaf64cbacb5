def total(nums):
    result = 0
    for x in nums:
        result += x * LIMIT  # ok
    return reslut  # want
