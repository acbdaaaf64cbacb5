def pair(nums, target):
    d = {}  # want
    stuff = 0  # want
    n = len(nums)  # ok
    l, r = 0, n - 1  # ok
    for i, x in enumerate(nums):  # ok
        tmp = nums[l]  # ok
        nums[l] = nums[r]
        nums[r] = tmp
        d[x] = i + stuff
    return d, n
