def divisors(n):
    wrong = [d for d in range(n) if n % d == 0]  # want
    right = [d for d in range(1, n) if n % d == 0]  # ok
    for d in range(n):
        if d > 0 and n % d == 0:  # ok
            right.append(d)
    return wrong, right
