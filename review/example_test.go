package review_test

import (
	"context"
	"fmt"
	"log"

	"github.com/aiplane/aiplane/analysis"
	"github.com/aiplane/aiplane/problem"
	"github.com/aiplane/aiplane/review"
)

// With no test results, correctness has no score.
func ExampleWrite() {
	p, _ := problem.BySlug("best-trade")
	written, err := review.Write(context.Background(), nil, review.Request{Problem: p, Language: analysis.Python, Code: `
def best_profit(prices):
    best = 0
    for buy in range(len(prices)):
        for sell in range(buy + 1, len(prices)):
            best = max(best, prices[sell] - prices[buy])
    return best
`})
	if err != nil {
		log.Fatal(err)
	}
	for _, category := range written.Categories {
		if category.Score == nil {
			fmt.Println(category.Name, "-")
		} else {
			fmt.Println(category.Name, *category.Score)
		}
	}
	// Output:
	// correctness -
	// efficiency 45
	// readability 100
	// edge_cases 75
}
