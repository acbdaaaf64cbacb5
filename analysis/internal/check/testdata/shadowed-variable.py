def depth(root):
    best = 0

    def visit(node):
        best += 1  # want

    def measure(node):
        nonlocal best
        best += 1  # ok

    for i in range(3):
        for i in range(2):  # want
            visit(i)
        measure(i)
