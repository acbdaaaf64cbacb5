def summary(nums):
    sum = 0  # want
    max = 0
    total = len(nums)  # ok
    return max(sum, total)  # want
