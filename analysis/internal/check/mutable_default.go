package check

import "github.com/aiplane/aiplane/analysis/internal/tree"

func init() {
	register(Check{
		Rule: "mutable-default", Category: edgeCases, Severity: severityWarning,
		Title:     "Keeps state in a default argument",
		Question:  "When is this default value created, and what is in it on the second call?",
		Advice:    "A default value is made once and shared by all calls. Default to None and create the container inside the function.",
		Languages: only(tree.Python),
		on:        kinds(tree.Param), node: mutableDefault,
	})
}

func mutableDefault(p *pass, n *tree.Node) {
	v := n.X.Variable()
	if v != nil && n.Y.Is(tree.ListOf, tree.New) && v.Func.Enclosing(tree.Func) == nil && v.Func != nil && p.changesIn(v, v.Func.Body) {
		p.report(n, "The default of %s is shared by every call, and the function changes it.", v)
	}
}
