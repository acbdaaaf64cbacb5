class Sample {
    void count(int[] nums) {
        Map<Integer, Integer> wrong = new HashMap<>(), right = new HashMap<>();
        for (int x : nums) {
            wrong.put(x, wrong.get(x) + 1); // want
            right.put(x, right.getOrDefault(x, 0) + 1); // ok
        }
    }
}
