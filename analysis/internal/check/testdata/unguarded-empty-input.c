int first(int* nums, int size) {
    if (size == 0) return -1;
    return nums[0]; // ok
}

int head(int* nums) {
    return nums[0]; // want
}

void start(int n, int distances[]) {
    distances[0] = n; // ok
}
