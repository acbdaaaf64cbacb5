class Sample {
    int count(int[] nums) {
        int z = 0; // want
        int n = nums.length; // ok
        for (int i = 0; i < n; i++) {
            z += nums[i];
        }
        return z;
    }
}
