class Sample {
    int lowest(int[] nums) {
        int best = Integer.MIN_VALUE; // want
        for (int x : nums) best = Math.min(best, x);
        return best;
    }
}
