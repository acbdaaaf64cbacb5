def total(nums):
    size = len(nums)  # want
    seen = []  # want
    result = 0  # ok
    for i in range(3):  # ok
        seen.append(1)
    for _, x in enumerate(nums):  # ok
        result += x
    return f"{result}"
