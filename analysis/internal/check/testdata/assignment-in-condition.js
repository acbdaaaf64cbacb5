function scan(n, pattern, text) {
  if (n = 0) return 0; // want
  while (n = pattern.exec(text)) text = n[0]; // ok
  return n;
}
