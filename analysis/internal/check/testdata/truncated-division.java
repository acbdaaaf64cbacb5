class Sample {
    double mean(int total, int count) {
        double right = (double) total / count; // ok
        int whole = total / count; // ok
        double half = 1 / 2 * right; // want
        return total / count; // want
    }
}
