def has_negative(nums):
    for x in nums:
        if x < 0:
            return False  # want
    return False

def has_zero(nums):
    for x in nums:
        if x == 0:
            return True  # ok
    return False
