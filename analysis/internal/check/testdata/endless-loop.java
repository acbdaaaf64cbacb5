class Sample {
    int length(ListNode node, int n) {
        int count = 0;
        for (int i = n; i >= 0; i++) count++; // want
        for (int i = 0; i < n; count++) count += i; // want
        while (node != null) count += node.val; // want
        while (node != null) node = node.next; // ok
        return count;
    }
}
