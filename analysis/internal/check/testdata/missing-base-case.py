def factorial(n):
    return n * factorial(n - 1)  # want

def power(n):
    if n == 0:
        return 1
    return 2 * power(n - 1)  # ok

def visit(node):
    for child in node.children:
        visit(child)  # ok
