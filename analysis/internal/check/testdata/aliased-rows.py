def tables(rows, cols):
    wrong = [[0] * cols] * rows  # want
    right = [[0] * cols for _ in range(rows)]  # ok
    flat = [0] * cols  # ok
    wrong[0][0] = right[0][0] = flat[0] = 1
