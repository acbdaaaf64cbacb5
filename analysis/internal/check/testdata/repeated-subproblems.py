def ways(n):
    if n < 2:
        return 1
    return ways(n - 1) + ways(n - 2)  # want

@cache
def cached(n):
    return 1 if n < 2 else cached(n - 1) + cached(n - 2)  # ok

def remembered(n, memo):
    if n not in memo:
        memo[n] = remembered(n - 1, memo) + remembered(n - 2, memo)  # ok
    return memo[n]
