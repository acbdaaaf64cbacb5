function inRange(n) {
  if (n >= 8 && n <= 8) return false; // want
  if (n < 0 || n > 9) return false; // ok
  return 0 < n < 5; // want
}
