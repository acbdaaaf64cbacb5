def middle(nums, low, high):
    mid = (low + high) / 2  # want
    return nums[mid] + nums[(low + high) // 2]  # ok
