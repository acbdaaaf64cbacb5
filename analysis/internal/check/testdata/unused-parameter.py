def first_few(nums, k):  # want
    return sum(nums)

def by_length(words):
    return sorted(words, key=lambda word: len(words))  # want

def starter(nums, k):  # ok
    return 0
