fn sum(nums: &[i32]) -> i32 {
    let mut total = 0;
    for i in 0..=nums.len() { total += nums[i]; } // want
    for i in (0..nums.len()).rev() { total += nums[i]; } // ok
    total
}
