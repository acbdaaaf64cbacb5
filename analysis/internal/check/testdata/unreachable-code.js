function count(items) {
  return helper(items);
  items.pop(); // want
}

function size(items) {
  return helper(items);
  function helper(list) { return list.length; } // ok
}
