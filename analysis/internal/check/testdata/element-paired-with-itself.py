def pair(nums, target):
    for i in range(len(nums)):
        for j in range(i, len(nums)):  # want
            if nums[i] + nums[j] == target:
                return [i, j]
    for i in range(len(nums)):
        for j in range(len(nums)):  # ok
            if i != j and nums[i] + nums[j] == target:
                return [i, j]
    return []
