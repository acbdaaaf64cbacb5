package check

import "github.com/aiplane/aiplane/analysis/internal/tree"

func init() {
	register(Check{
		Rule: "truncated-division", Category: edgeCases, Severity: severityWarning,
		Title:    "Loses a fraction to integer division",
		Question: "Are both sides of this division whole numbers? What happens to the remainder?",
		Advice:   "Convert one side to a floating-point number before dividing, and use brackets to make clear what is being divided.",
		on:       kinds(tree.Binary), node: truncatedDivision,
	})
}

func truncatedDivision(p *pass, n *tree.Node) {
	if n.Text != "/" && n.Text != "//" {
		return
	}
	truncates := n.Text == "//" || !p.isDynamic()
	top, isTop := n.X.Int()
	bottom, isBottom := n.Y.Int()
	switch {
	case isTop && isBottom && top > 0 && top < bottom && truncates:
		p.report(n, "%s is always 0.", n)
	case isTop && isBottom && top == 1 && !n.Has(tree.Parenthesized) && n.Parent.IsOp(tree.Binary, "+", "-") && n.Parent.X.LengthOf() != nil:
		p.report(n, "Only the 1 is divided in %s.", n.Parent)
	case !p.isDynamic() && p.TypeOf(n.X).Is(tree.IntType) && p.TypeOf(n.Y).Is(tree.IntType) && p.wantsFraction(n):
		p.report(n, "%s drops its fraction before it becomes a floating-point number.", n)
	}
}

func (p *pass) wantsFraction(n *tree.Node) bool {
	switch parent := n.Parent; parent.Kind {
	case tree.Decl, tree.Assign:
		return p.TypeOf(parent.X).Is(tree.FloatType)
	case tree.Return:
		function := n.Enclosing(tree.Func)
		return function != nil && function.Type.Is(tree.FloatType)
	case tree.Cast:
		return parent.Type.Is(tree.FloatType)
	}
	return n.Parent.IsOp(tree.Call, "ceil")
}
