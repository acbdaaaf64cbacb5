def classify(c, n, items):
    if c == "a" or "e":  # want
        return 1
    if c != "a" or c != "b":  # want
        return 2
    if n < 0 and n > 9:  # want
        return 3
    if len(items) < 0:  # want
        return 4
    if 0 <= n <= 9 or n < -5 or c == "a" or c == "b":  # ok
        return 5
    return 0

def grade(score):
    if score >= 60:
        return "pass"
    elif score >= 90:  # want
        return "top"
    elif score % 3 == 0:  # ok
        return "fizz"
    elif score % 15 == 0:  # want
        return "fizzbuzz"
    return score % 2 == 2  # want
