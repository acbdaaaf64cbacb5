package check

import "github.com/aiplane/aiplane/analysis/internal/tree"

func init() {
	register(Check{
		Rule: "saved-without-copy", Category: edgeCases, Severity: severityWarning,
		Title:     "Saves a list that is changed afterwards",
		Question:  "The list is stored here and changed later. What do the stored results look like at the end?",
		Advice:    "Store a copy of the list as it is at this moment. Otherwise every saved result is the same list.",
		Languages: only(tree.Python, tree.JavaScript, tree.TypeScript, tree.Java, tree.Go),
		on:        kinds(tree.Call), node: savedWithoutCopy,
	})
}

func savedWithoutCopy(p *pass, n *tree.Node) {
	saved, function := n.Item(-1), n.Enclosing(tree.Func)
	if !n.IsOp(tree.Call, "append", "push", "add") || !saved.Is(tree.Name) || saved.Var == nil || n.Subject() == saved || !saved.Var.Type.Is(tree.ListType) {
		return
	}
	if function == nil || !saved.Var.IsParam && saved.Var.Func == function || len(p.recursiveCalls[function]) == 0 {
		return
	}
	if p.some(p.usesIn(saved.Var, function), func(use *tree.Node) bool {
		undo := use.Parent
		return undo.X == use && (undo.IsOp(tree.Call, "pop", "remove", "removeLast") || undo.Kind == tree.Slice && assignedTo(undo) == use.Var)
	}) {
		p.report(n, "%s stores %s itself, and the search goes on changing it.", n, saved)
	}
}
