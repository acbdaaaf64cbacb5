int sum(vector<int>& nums) {
    int n = nums.size(), total = 0, i = 0;
    while (i <= n) {
        total += nums[i]; // want
        i++;
    }
    return total + nums[n - 1]; // ok
}
