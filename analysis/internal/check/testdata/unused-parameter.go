package sample

func starter(nums []int, k int) []int { // ok
	return nil
}
