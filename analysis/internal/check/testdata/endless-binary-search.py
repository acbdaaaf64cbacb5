def search(nums, target):
    low, high = 0, len(nums) - 1
    while low < high:
        mid = (low + high) // 2
        if nums[mid] < target:
            low = mid  # want
        else:
            high = mid  # ok
    while low < high:
        mid = (low + high + 1) // 2
        if nums[mid] <= target:
            low = mid  # ok
        else:
            high = mid - 1
    return low
