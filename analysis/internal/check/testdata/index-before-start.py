def gaps(nums):
    first = [nums[i] - nums[i - 1] for i in range(len(nums))]  # want
    return first + [nums[i] - nums[i - 1] for i in range(1, len(nums))]  # ok
