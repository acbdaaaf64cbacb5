def total(nums):
    result = 0
    for i in range(1, len(nums)):  # want
        result += nums[i]
    return result

def has_negative(nums):
    for i in range(len(nums) - 1):  # want
        if nums[i] < 0:
            return True
    return False

def largest(nums):
    best = nums[0]
    for i in range(1, len(nums)):  # ok
        best = max(best, nums[i])
    return best

def rising(nums):
    return all(nums[i] < nums[i + 1] for i in range(len(nums) - 1))  # ok
