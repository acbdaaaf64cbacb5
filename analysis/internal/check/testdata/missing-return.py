def find(nums, target):
    for i, x in enumerate(nums):  # want
        if x == target:
            return i

def sign(x):
    if x < 0:  # ok
        return -1
    else:
        return 1

def starter(nums) -> int:
    pass  # ok
