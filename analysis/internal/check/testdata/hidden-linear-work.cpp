bool repeats(vector<int>& nums) {
    vector<int> seen;
    for (int x : nums) {
        if (find(seen.begin(), seen.end(), x) != seen.end()) return true; // want
        seen.push_back(x);
    }
    return false;
}
