package check

import "github.com/aiplane/aiplane/analysis/internal/tree"

func init() {
	register(Check{
		Rule: "endless-binary-search", Category: offByOne, Severity: severityError,
		Title:    "Writes a binary search that cannot end",
		Question: "When only one or two candidates are left, does every branch make the range smaller?",
		Advice:   "Each branch must shrink the range. Step past the midpoint when it is ruled out, and round the midpoint away from the bound that may stay on it.",
		on:       kinds(tree.While), node: endlessBinarySearch,
	})
}

func endlessBinarySearch(p *pass, loop *tree.Node) {
	search, ok := p.binarySearch(loop)
	if !ok || p.breaksOut(loop) || p.find(loop.Body, search.comparesBounds) != nil {
		return
	}
	for _, move := range search.moves {
		isLow := move.X.Var == search.low
		if move.Y.Variable() == search.middle && (search.closed || isLow != search.roundsUp) {
			p.report(move, "%s can leave the range as it was, so the search may never end.", move)
		}
	}
}
