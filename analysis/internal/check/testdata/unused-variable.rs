fn show(nums: &[i32]) -> String {
    let size = nums.len(); // ok
    let spare = 1; // want
    format!("{size}")
}
