def is_even(n):
    if n % 2 == 0:  # want
        return True
    else:
        return False

def is_odd(n):
    return n % 2 == 1  # ok
