def evens(nums):
    counted = []  # want
    kept = []  # ok
    for x in nums:
        if x % 2 == 0:
            counted.append(x)
            kept.append(x)
    return len(counted), kept
