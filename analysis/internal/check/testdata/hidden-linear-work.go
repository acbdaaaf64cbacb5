package sample

func repeats(nums []int) bool {
	var seen []int
	for _, x := range nums {
		if slices.Contains(seen, x) { // want
			return true
		}
		seen = append(seen, x)
	}
	return false
}
