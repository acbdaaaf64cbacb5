fn factorial(n: u64) -> u64 {
    n * factorial(n - 1) // want
}
