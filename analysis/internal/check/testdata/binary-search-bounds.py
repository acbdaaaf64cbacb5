def misses(nums, target):
    low, high = 0, len(nums) - 1
    while low < high:  # want
        mid = (low + high) // 2
        if nums[mid] == target:
            return mid
        if nums[mid] < target:
            low = mid + 1
        else:
            high = mid - 1
    return -1

def overruns(nums, target):
    low, high = 0, len(nums)
    while low <= high:  # want
        mid = (low + high) // 2
        if nums[mid] < target:
            low = mid + 1
        else:
            high = mid - 1
    return low

def lower_bound(nums, target):
    low, high = 0, len(nums)
    while low < high:  # ok
        mid = (low + high) // 2
        if nums[mid] < target:
            low = mid + 1
        else:
            high = mid
    return low
