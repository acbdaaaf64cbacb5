class Sample {
    int first(int low, int high) {
        while (low < high) {
            int mid = (low + high) / 2; // want
            if (bad(mid)) high = mid; else low = mid + 1;
        }
        while (low < high) {
            int mid = low + (high - low) / 2; // ok
            if (bad(mid)) high = mid; else low = mid + 1;
        }
        while (low < high) {
            int mid = (low + high) >>> 1; // ok
            if (bad(mid)) high = mid; else low = mid + 1;
        }
        return low;
    }
}
