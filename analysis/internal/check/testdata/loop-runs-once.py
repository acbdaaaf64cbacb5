def has(nums, target):
    for x in nums:
        if x == target:
            return True
        else:
            return False  # want

def holds(nums, target):
    for x in nums:
        if x == target:
            return True  # ok
    return False
