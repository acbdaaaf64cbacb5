def fibonacci(n):
    a, b = 0, 1
    for _ in range(n):
        a = b
        b = a + b  # want
    return a

def reverse(node):
    previous = None
    while node:
        node.next = previous
        previous = node
        node = node.next  # want
    return previous
