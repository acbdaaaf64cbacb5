def deep(grid):
    for row in grid:
        if row:
            for cell in row:
                if cell:  # ok
                    if cell > 1:  # want
                        print(cell)
