def summary(nums):
    product = 0  # want
    lowest = 0  # want
    total = 0  # ok
    highest = float("-inf")  # ok
    for x in nums:
        product *= x
        total += x
        highest = max(highest, x)
        if x < lowest:
            lowest = x
    return product, lowest, total, highest
