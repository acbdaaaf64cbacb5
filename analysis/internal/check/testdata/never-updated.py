def split(nums):
    evens, odds = 0, 0
    for x in nums:
        if x % 2 == 0:
            evens += 1
    return (evens,  # ok
            odds)  # want

def collect(nums):
    found = []
    for x in nums:
        visit(x, found)
    return found  # ok

def all_positive(nums):
    positive = True
    for x in nums:
        if x <= 0:
            positive = True  # want
    return positive
