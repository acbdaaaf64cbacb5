def parse(text):
    try:
        return int(text)
    except ValueError:  # ok
        pass
    try:
        return float(text)
    except:  # want
        pass
