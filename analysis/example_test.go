package analysis_test

import (
	"fmt"
	"log"

	"github.com/aiplane/aiplane/analysis"
)

func ExampleAnalyze() {
	result, err := analysis.Analyze("repeats.py", analysis.Python, `
def has_repeat(nums):
    seen = []
    for x in nums:
        if x in seen:
            return True
        seen.append(x)
    return False
`)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("time:", result.Estimate.TimeClass)
	for _, d := range result.Diagnostics {
		check, _ := analysis.CheckFor(d.Rule)
		fmt.Printf("line %d: %s\n%s\n", d.Line, d.Message, check.Question)
	}
	// Output:
	// time: O(n^2)
	// line 5: `x in seen` searches all of `seen` on every pass of the loop of line 4.
	// How much work does this one call do, and how many times does the loop make it?
}
