package check

import "github.com/aiplane/aiplane/analysis/internal/tree"

func init() {
	register(Check{
		Rule: "broken-swap", Category: codeStructure, Severity: severityError,
		Title:    "Overwrites a value that is still needed",
		Question: "By the time this line runs, where is the old value that it needs?",
		Advice:   "Keep the old value in a temporary variable before overwriting it, or assign both in one statement.",
		on:       kinds(tree.Assign), node: brokenSwap,
	})
}

func brokenSwap(p *pass, n *tree.Node) {
	next := n.Next()
	if n.Text != "=" || !n.Y.Is(tree.Name, tree.Index) || !next.IsOp(tree.Assign, "=") || p.find(n.X, hasEffect) != nil || p.find(n.Y, hasEffect) != nil {
		return
	}
	switch value := next.Y; {
	case same(n.X, value) && same(n.Y, next.X):
		p.report(next, "%s was overwritten on line %d, so this swaps nothing.", n.X, n.Line)
	case same(n.Y, next.X) && value.Is(tree.Binary) && (same(value.X, n.X) && same(value.Y, n.Y) || same(value.X, n.Y) && same(value.Y, n.X)):
		p.report(next, "Line %d made %s equal to %s, so %s has lost the old value.", n.Line, n.X, n.Y, value)
	case isLink(n.X) && n.Loop() != nil && same(n.Y, next.X) && same(n.X.X, value) && next.Next().IsOp(tree.Assign, "=") && same(next.Next().Y, n.X):
		p.report(next.Next(), "%s was overwritten on line %d, so the rest of the list is lost.", n.X, n.Line)
	}
}
