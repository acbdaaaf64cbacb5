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

def largest(nums):
    best = 0  # want
    for x in nums:
        best = max(best, x)
    return best

def longest(words):
    best = 0  # ok
    for word in words:
        best = max(best, len(word))
    return best
