function repeats(nums) {
  for (let i = 0; i < nums.length; i++)
    for (let j = 0; j < nums.length; j++) // want
      if (nums[i] === nums[j]) return true;
  for (let i = 0; i < nums.length; i++)
    for (let j = i + 1; j < nums.length; j++) // ok
      if (nums[i] === nums[j]) return true;
  return false;
}
