function tables(n) {
  const wrong = new Array(n).fill([]); // want
  const right = new Array(n).fill([]).map(() => []); // ok
  wrong[0].push(right);
}
