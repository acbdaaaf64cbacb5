class Sample {
    int skip(int[] nums, int i) {
        if (i > 0); { // want
            i--;
        }
        for (; nums[i] == 0; i++); // ok
        return i;
    }
}
