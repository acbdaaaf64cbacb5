class Sample {
    int pairs(int[] nums) {
        int total = 0;
        for (int i = 0; i < nums.length; i++) {
            for (int j = i + 1; j < nums.length; j++) total += nums[i]; // want
            for (int j = 0; j < nums[i]; j++) total += i; // ok
        }
        return total;
    }
}
