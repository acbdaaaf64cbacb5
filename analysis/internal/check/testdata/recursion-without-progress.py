def size(node):
    if not node:
        return 0
    left = size(node.left)  # ok
    return 1 + left + size(node)  # want

def read(tokens):
    if not tokens:
        return 0
    return tokens.pop() + read(tokens)  # ok
