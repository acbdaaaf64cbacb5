def largest(nums):
    best = nums[0]  # want
    for x in nums:
        best = max(best, x)
    return best

def mean(nums):
    return sum(nums) / len(nums)  # want

def spread(nums):
    return max(nums) - min(nums)  # want

def last(nums):
    if not nums:
        return None
    return nums[-1]  # ok

def width(interval):
    return interval[1] - interval[0]  # ok

def second(head):
    return head.next  # want
