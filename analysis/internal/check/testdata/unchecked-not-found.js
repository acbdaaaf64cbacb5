function remove(items, item, other) {
  const at = items.indexOf(item);
  items.splice(at, 1); // want
  const next = items.indexOf(other);
  if (next >= 0) items.splice(next, 1); // ok
}
