package hints_test

import (
	"context"
	"fmt"
	"log"

	"github.com/aiplane/aiplane/analysis"
	"github.com/aiplane/aiplane/hints"
	"github.com/aiplane/aiplane/problem"
)

// Asking again about the same code climbs the ladder.
func ExampleGive() {
	p, _ := problem.BySlug("best-trade")
	req := hints.Request{Problem: p, Language: analysis.Python, Code: `
def best_profit(prices):
    best = 0
    for buy in range(len(prices)):
        for sell in range(buy + 1, len(prices)):
            best = max(best, prices[sell] - prices[buy])
    return best
`}
	for range 3 {
		hint, err := hints.Give(context.Background(), nil, req)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(hint.Obstacle, hint.Level, hint.Lines)
		req.Previous = append(req.Previous, hint)
	}
	// Output:
	// too_slow subtle [4 5]
	// too_slow moderate [4 5]
	// too_slow direct [4 5]
}
