package report_test

import (
	"context"
	"fmt"
	"log"

	"github.com/aiplane/aiplane/analysis"
	"github.com/aiplane/aiplane/problem"
	"github.com/aiplane/aiplane/report"
)

func ExampleWrite() {
	written, observed, err := report.Write(context.Background(), nil, report.Session{
		Problem: &problem.Problem{Title: "Total", Description: "Add up a list."},
		Final: report.Program{Language: analysis.Python, Code: `def total(nums):
    result = 0
    for i in range(len(nums) + 1):
        result += nums[i]
    return result
`},
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(written.Feedback)
	fmt.Println(written.ScoreNote)
	fmt.Println(observed.Observations[0].Description)
	// Output:
	// Your code for Total was not tested, so whether it is right is unknown. The first thing to work on: mend line 4, where the code reads past the end of an array.
	// The overall score is held to 45, because the final code was never tested and has a bug.
	// Reads past the end of an array
}
