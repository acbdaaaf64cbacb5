def total(nums):
    result = 0
    for x in nums:
        result = x * x  # want
    return result

def area(width, height):
    size = width * height
    size = width + height  # want
    width = size + 1  # want
    return size

def running(nums):
    previous = 0
    for x in nums:
        print(x - previous)
        previous = x  # ok
