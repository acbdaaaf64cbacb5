int sum(int* nums, int size) {
    int total, count = 0, last;
    for (int i = 0; i < size; i++) {
        total += nums[i]; // want
        count += 1; // ok
        last = nums[i]; // ok
    }
    return total + count + last;
}
