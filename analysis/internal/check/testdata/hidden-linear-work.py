def repeats(nums):
    seen, fast, vowels = [], set(), ["a", "e"]
    for x in nums:
        if x in seen:  # want
            return True
        if x in fast or x in vowels:  # ok
            return True
        seen.append(x)
    return [x for x in nums if nums.count(x) > 1]  # want

def drain(first):
    queue = [first]
    while queue:
        queue.extend(queue.pop(0).children)  # want
