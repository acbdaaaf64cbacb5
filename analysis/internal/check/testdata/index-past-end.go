package sample

func gaps(nums []int) (total int) {
	for i := range nums {
		total += nums[i+1] // want
		total -= nums[i]   // ok
	}
	return total
}
