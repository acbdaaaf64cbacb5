class Sample {
    boolean same(String a, String b, List<Integer> nums) {
        if (a == null || a.equals(b)) return true; // ok
        if (a.charAt(0) == b.charAt(0) || nums.get(0) == 1) return true; // ok
        if (nums.get(0) == nums.get(1)) return true; // want
        return a == b; // want
    }
}
