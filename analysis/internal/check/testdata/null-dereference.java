class Sample {
    boolean hasCycle(ListNode fast) {
        while (fast != null) fast = fast.next.next; // want
        while (fast != null && fast.next != null) fast = fast.next.next; // ok
        if (fast.next != null && fast != null) return true; // want
        return fast == null && fast.val > 0; // want
    }
}
