function gap(values, word) {
  values.sort(); // want
  values.sort((a, b) => a - b); // ok
  word.split("").sort(); // ok
  return values[1] - values[0];
}
