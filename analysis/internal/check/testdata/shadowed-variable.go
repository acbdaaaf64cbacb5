package sample

func total(nums []int) int {
	sum := 0
	for i := 0; i < len(nums); i++ {
		sum := sum + nums[i]     // want
		for i := 0; i < 2; i++ { // want
			println(sum, i)
		}
	}
	for i := range nums { // ok
		println(i)
	}
	return sum
}
