function order(scores: number[], names: string[]) {
  scores.sort(); // want
  names.sort(); // ok
}
