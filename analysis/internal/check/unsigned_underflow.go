package check

import "github.com/aiplane/aiplane/analysis/internal/tree"

func init() {
	register(Check{
		Rule: "unsigned-underflow", Category: edgeCases, Severity: severityWarning,
		Title:     "Subtracts from an unsigned length",
		Question:  "What is the value of this bound when the container is empty?",
		Advice:    "A length is unsigned, so taking one from zero gives a huge number or a panic. Add to the other side of the comparison instead, or return early for an empty input.",
		Languages: only(tree.CPP, tree.Rust),
		whole:     true, on: kinds(tree.For, tree.ForEach), node: unsignedUnderflow,
	})
}

func unsignedUnderflow(p *pass, loop *tree.Node) {
	counter, _ := loop.Counter()
	bound := counter.To
	if counter.Down || !bound.IsOp(tree.Binary, "-") || !bound.X.Is(tree.Call) || !bound.Y.Is(tree.Number) || loop.Loop() != nil {
		return
	}
	if v := bound.X.LengthOf().Variable(); v != nil && v.IsParam && p.isEntry(v.Func) && !p.isTested(v, loop.Start) {
		p.report(bound, "%s is unsigned, so it goes wrong when %s is too short.", bound, v)
	}
}
