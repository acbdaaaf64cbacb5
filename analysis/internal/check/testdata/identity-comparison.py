def is_yes(answer):
    if answer is None:  # ok
        return False
    return answer is "yes"  # want
