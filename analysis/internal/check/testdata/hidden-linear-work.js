function repeats(nums) {
  const seen = [];
  for (const x of nums) {
    if (seen.includes(x)) return true; // want
    seen.push(x);
  }
  return seen.includes(0); // ok
}
