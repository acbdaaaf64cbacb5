def balanced(text):
    stack = []
    for c in text:
        if c == "(":
            stack.append(c)
        elif stack.pop() != "(":  # want
            return False
    return not stack

def guarded(text):
    stack = []
    for c in text:
        if c == "(":
            stack.append(c)
        elif not stack or stack.pop() != "(":  # ok
            return False
    return not stack

def warmer(temperatures):
    stack = []
    for t in temperatures:
        while t > stack[-1]:  # want
            stack.pop()
        stack.append(t)
