fn repeats(nums: Vec<i32>) -> bool {
    let mut seen = Vec::new();
    for x in nums {
        if seen.contains(&x) { return true; } // want
        seen.push(x);
    }
    false
}
