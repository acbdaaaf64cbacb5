def count(root):
    def visit(node):  # want
        return 1 + visit(node.next) if node else 0

    def size(node):  # ok
        return 1 + size(node.next) if node else 0

    return size(root)
