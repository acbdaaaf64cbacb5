package check

import "github.com/aiplane/aiplane/analysis/internal/tree"

func init() {
	register(Check{
		Rule: "identity-comparison", Category: edgeCases, Severity: severityError,
		Title:     "Compares objects by identity instead of by value",
		Question:  "Does this test ask whether the two values are equal, or whether they are the same object?",
		Advice:    "Compare contents with the language's equality method or function. Two equal strings, boxed numbers or arrays need not be the same object.",
		Languages: only(tree.Python, tree.JavaScript, tree.TypeScript, tree.Java, tree.C),
		on:        kinds(tree.Binary), node: identityComparison,
	})
}

func identityComparison(p *pass, n *tree.Node) {
	if !n.IsOp(tree.Binary, "==", "!=") || n.X == nil || n.Y == nil || n.X.Is(tree.Null) || n.Y.Is(tree.Null) {
		return
	}
	x, y := p.TypeOf(n.X), p.TypeOf(n.Y)
	switch {
	case p.Language == tree.Java && x.Is(tree.StringType) && y.Is(tree.StringType) && !n.X.X.IsOp(tree.Name, "Character"),
		p.Language == tree.C && n.Y.Is(tree.String),
		p.Language == tree.Python && n.Has(tree.Strict) && n.Y.Is(tree.String, tree.ListOf),
		p.Language.IsScript() && n.Y.Is(tree.ListOf) && n.Has(tree.Strict):
		p.report(n, "%s compares references, not contents.", n)
	case p.Language == tree.Java && isBoxed(x) && isBoxed(y) && !n.X.Is(tree.Binary, tree.Unary) && !n.Y.Is(tree.Binary, tree.Unary),
		p.Language == tree.Python && n.Has(tree.Strict) && n.Y.Is(tree.Number):
		p.reportAs(severityWarning, n, "%s compares references, which works only for small numbers.", n)
	}
}

func isBoxed(t *tree.Type) bool { return t != nil && (t.Name == "Integer" || t.Name == "Long") }
