def collect(x, found=[]):  # want
    found.append(x)
    return found

def allowed(x, options=[1, 2]):  # ok
    return x in options
