bool rising(vector<int>& nums) {
    for (int i = 0; i + 1 < nums.size(); i++) if (nums[i] > nums[i + 1]) return false; // ok
    return true;
}

bool falling(vector<int>& nums) {
    for (int i = 0; i < nums.size() - 1; i++) if (nums[i] < nums[i + 1]) return false; // want
    return true;
}
