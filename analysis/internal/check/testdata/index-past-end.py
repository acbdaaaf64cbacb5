def total(nums):
    result = 0
    for i in range(len(nums) + 1):
        result += nums[i]  # want
    return result + nums[len(nums)]  # want

def rising(nums):
    n = len(nums)
    for i in range(n):
        if nums[i] > nums[i + 1]:  # want
            return False
    for i in range(n):
        if i + 1 < n and nums[i] > nums[i + 1]:  # ok
            return False
    for i in range(n):
        if i == n - 1:
            break
        print(nums[i + 1])  # ok
    return True

def mirrored(text):
    left, right = 0, len(text)
    while left < right:
        if text[left] != text[right]:  # want
            return False
        left += 1
        right -= 1
    return True

def ways(n):
    short, table = [0] * n, [0] * (n + 1)
    for i in range(n + 1):
        table[i] = i  # ok
    return short[n]  # want
