function swap(nums, i, j) {
  nums[i] = nums[j];
  nums[j] = nums[i]; // want
  const kept = nums[i];
  nums[i] = nums[j];
  nums[j] = kept; // ok
}
