int sum(vector<int> nums, int i) { // want
    return i == nums.size() ? 0 : nums[i] + sum(nums, i + 1);
}

int total(vector<int>& nums, int i) { // ok
    return i == nums.size() ? 0 : nums[i] + total(nums, i + 1);
}
