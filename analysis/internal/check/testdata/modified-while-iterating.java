class Sample {
    void drop(Map<String, Integer> counts) {
        for (String key : counts.keySet()) {
            counts.remove(key); // want
        }
    }
}
