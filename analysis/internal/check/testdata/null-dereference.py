def depth(node):
    return 1 + max(depth(node.left), depth(node.right))  # want

def size(node):
    if not node:
        return 0
    return 1 + size(node.left) + size(node.right)  # ok
