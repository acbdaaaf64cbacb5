def tangled(grid):  # want
    for row in grid:
        for cell in row:
            for part in cell:
                if part == 1: print(1)
                if part == 2: print(2)
                if part == 3: print(3)
                if part == 4: print(4)
                if part == 5: print(5)

def plain(grid):  # ok
    return [cell for row in grid for cell in row]
