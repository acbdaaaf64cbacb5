def compare(nums, i, j, total):
    if nums[i] == nums[i]:  # want
        total += total + nums[j]  # want
    if i < j and i < j:  # want
        total += nums[i] * nums[i]  # ok
    return total + nums.pop() - nums.pop()  # ok
