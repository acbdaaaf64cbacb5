function runs(s, out) {
  for (let i = 0; i <= s.length; i++) out.push(s[i]); // want
  for (let i = 0; i < s.length; i++) if (s[i] !== s[i + 1]) out.push(i); // ok
  out[out.length] = 0; // ok
}
