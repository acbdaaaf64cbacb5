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
