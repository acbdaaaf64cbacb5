class Sample {
    int rises(int[] nums) {
        int count = 0;
        for (int i = 0; i < nums.length; i++) if (nums[i] > nums[i - 1]) count++; // want
        for (int i = 1; i < nums.length; i++) if (nums[i] > nums[i - 1]) count++; // ok
        for (int i = 0; i < nums.length; i++) if (i > 0 && nums[i] > nums[i - 1]) count++; // ok
        for (int i = nums.length - 1; i >= 0; i--) count += nums[i - 1]; // want
        return count;
    }
}
