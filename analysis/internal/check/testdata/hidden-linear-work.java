class Sample {
    int repeats(int[] nums, Set<Integer> fast) {
        List<Integer> seen = new ArrayList<>();
        for (int x : nums) {
            if (seen.contains(x)) return x; // want
            if (fast.contains(x)) return x; // ok
            seen.add(x);
        }
        return -1;
    }
}
