package check

import "github.com/aiplane/aiplane/analysis/internal/tree"

func init() {
	register(Check{
		Rule: "fractional-index", Category: edgeCases, Severity: severityError,
		Title:     "Uses a fraction as an index",
		Question:  "What does this division give when the number is odd?",
		Advice:    "This division keeps the fraction. Round it down, or use integer division, before using the result as a position.",
		Languages: only(tree.Python, tree.JavaScript, tree.TypeScript),
		on:        kinds(tree.Index), node: fractionalIndex,
	})
}

func fractionalIndex(p *pass, n *tree.Node) {
	list, index := p.element(n)
	quotient := p.value(index)
	for quotient.IsOp(tree.Binary, "+") {
		quotient = quotient.Y
	}
	if !quotient.IsOp(tree.Binary, "/") || !quotient.Y.IsInt(2) || list.Variable() == nil {
		return
	}
	if p.Language == tree.Python {
		p.report(quotient, "%s is a float, which cannot be an index of %s.", quotient, list)
	} else if !p.some(p.Nodes, func(m *tree.Node) bool { return m.IsOp(tree.Binary, "%", "&") }) {
		p.reportAs(severityWarning, quotient, "%s can be a fraction, and then %s is undefined.", quotient, n)
	}
}
