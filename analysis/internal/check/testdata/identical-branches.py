def step(x, low, high):
    if x < 0:  # want
        low += 1
    else:
        low += 1
    if x > 5:  # ok
        high -= 1
    elif x > 5:  # want
        high -= 2
    return low if x else low  # want

def neighbours(grid, r, c, found):
    if r > 0:
        found.append(grid[r - 1][c])
    if c > 0:
        found.append(grid[r - 1][c])  # want
