class Sample {
    int sum(int[] nums) {
        int total = 0;
        for (int i = 0; i < nums.length - 1; i++) total += nums[i]; // want
        return total;
    }
}
