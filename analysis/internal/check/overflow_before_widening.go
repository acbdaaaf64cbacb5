package check

import "github.com/aiplane/aiplane/analysis/internal/tree"

func init() {
	register(Check{
		Rule: "overflow-before-widening", Category: edgeCases, Severity: severityWarning,
		Title:     "Multiplies in a narrow type before widening",
		Question:  "In which type is this product worked out, and how large can it get?",
		Advice:    "Widen one operand before multiplying. Storing or casting the finished product comes too late, because it has already overflowed.",
		Languages: only(tree.Java, tree.C, tree.CPP, tree.Rust),
		on:        kinds(tree.Binary), node: overflowBeforeWidening,
	})
}

func overflowBeforeWidening(p *pass, n *tree.Node) {
	if n.Text != "*" || !isNarrow(p.TypeOf(n.X)) || !isNarrow(p.TypeOf(n.Y)) || n.X.Is(tree.Binary) && p.has(n.X, tree.Cast, tree.Number) {
		return
	}
	parent := n.Parent
	if parent.Is(tree.Cast) && isWide(parent.Type) || parent.Is(tree.Decl, tree.Assign) && parent.Y == n && isWide(p.TypeOf(parent.X)) {
		p.report(n, "%s is worked out in 32 bits and can overflow before it is widened.", n)
	}
}
