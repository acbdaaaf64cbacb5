def drop(nums):
    for x in nums:
        if x < 0:
            nums.remove(x)  # want
    for x in list(nums):
        nums.remove(x)  # ok
    for x in nums:
        if x == 0:
            nums.remove(x)  # ok
            break
