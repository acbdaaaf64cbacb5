def ordered(nums):
    nums.sort()  # ok
    nums = nums.sort()  # want
    return sorted(nums)  # ok
