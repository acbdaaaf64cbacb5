def total(nums):
    return nums[0] + total(nums[1:]) if nums else 0  # want
