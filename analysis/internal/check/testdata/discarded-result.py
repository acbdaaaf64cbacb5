def tidy(text, nums, count):
    text.lower()  # want
    sorted(nums)  # want
    count == 0  # want
    nums.sort()  # ok
    return text.strip()  # ok

def find(node, key):
    if not node or node.val == key:
        return node
    find(node.left, key)  # want
