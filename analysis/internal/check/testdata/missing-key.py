def count(words):
    wrong, right = {}, {}
    for word in words:
        wrong[word] += 1  # want
        right[word] = right.get(word, 0) + 1  # ok
    return wrong, right
