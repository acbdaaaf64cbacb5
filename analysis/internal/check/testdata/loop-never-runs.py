def backwards(nums):
    for i in range(len(nums) - 1, -1):  # want
        print(nums[i])
    for i in range(0, len(nums), -1):  # want
        print(nums[i])
    for i in range(len(nums) - 1, -1, -1):  # ok
        print(nums[i])
