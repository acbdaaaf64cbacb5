package check

import "github.com/aiplane/aiplane/analysis/internal/tree"

func init() {
	register(Check{
		Rule: "division-by-zero", Category: edgeCases, Severity: severityError,
		Title:    "Divides by a value that can be zero",
		Question: "What is the divisor the first time this line runs?",
		Advice:   "Start the divisor at a value that makes sense, or handle zero before dividing.",
		on:       kinds(tree.Binary, tree.Assign), node: divisionByZero,
	})
}

func divisionByZero(p *pass, n *tree.Node) {
	if !n.IsOp(n.Kind, "/", "//", "%", "/=", "//=", "%=") || n.Y == nil || p.TypeOf(n.X).Is(tree.StringType, tree.FloatType) {
		return
	}
	if n.Y.IsInt(0) {
		p.report(n, "%s divides by zero.", n)
		return
	}
	v := n.Y.Variable()
	loop, counter := p.counterOf(v, n)
	if loop == nil {
		return
	}
	if first, last := p.ends(loop, counter); !first.is(0) && !(counter.Down && counter.Step == nil && last.is(0)) {
		return
	}
	for _, c := range p.conditions(n) {
		if c.test != loop.Cond && p.mentions(c.test, v) {
			return
		}
	}
	if n.Loop() == loop {
		p.report(n, "The loop of line %d lets %s be 0, and %s divides by it.", loop.Line, v, n)
	}
}
