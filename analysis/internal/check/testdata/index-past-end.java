class Sample {
    int sum(int[] nums, String s) {
        int total = 0;
        for (int i = 0; i <= nums.length; i++) total += nums[i]; // want
        for (int i = nums.length; i >= 0; i--) total += nums[i]; // want
        for (int i = nums.length; i > 0; i--) total += nums[i - 1]; // ok
        for (int i = 0; i < s.length(); i++) total += s.charAt(s.length() - i); // want
        for (int i = 0; i < nums.length; i += 2) total += nums[i + 1]; // ok
        return total;
    }
}
