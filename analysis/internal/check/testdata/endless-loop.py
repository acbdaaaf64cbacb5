def total(nums):
    i = result = 0
    while i < len(nums):  # want
        result += nums[i]
    while i < len(nums):  # ok
        if nums[i] < 0:
            continue  # want
        i += 1
    while nums:  # ok
        result += nums.pop()
    return result
