int search(int low, int high, int size) {
    if (low & 1 == 0) low++; // want
    if ((low & 1) == 0) low++; // ok
    while (low < high) {
        int mid = low + high / 2; // want
        low = mid + 1 % size; // want
    }
    return low + size / 2; // ok
}
