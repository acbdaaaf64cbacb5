class Sample {
    int last(int[] nums) {
        int n = nums.length;
        return nums[n - 1]; // want
    }

    int first(int[] nums) {
        int n = nums.length;
        if (n == 0) return -1;
        return nums[0]; // ok
    }
}
