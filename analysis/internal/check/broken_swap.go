package check

import "github.com/aiplane/aiplane/analysis/internal/tree"

func init() {
	register(Check{
		Rule: "broken-swap", Category: codeStructure, Severity: severityError,
		Title:    "Overwrites a value before swapping it",
		Question: "After the first of these two lines, where is the old value?",
		Advice:   "Keep the first value in a temporary variable, or swap both in one statement.",
		on:       kinds(tree.Assign), node: brokenSwap,
	})
}

func brokenSwap(p *pass, n *tree.Node) {
	if n.Text != "=" || !n.Y.Is(tree.Name, tree.Index) {
		return
	}
	if next := following(n); next.IsOp(tree.Assign, "=") && same(n.X, next.Y) && same(n.Y, next.X) && p.find(n.X, hasEffect) == nil && p.find(n.Y, hasEffect) == nil {
		p.report(next, "%s was overwritten on line %d, so this swaps nothing.", n.X, n.Line)
	}
}
