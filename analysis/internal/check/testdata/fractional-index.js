function middle(nums, low, high) {
  const mid = low + (high - low) / 2; // want
  return nums[mid] + nums[Math.floor(high / 2)]; // ok
}
