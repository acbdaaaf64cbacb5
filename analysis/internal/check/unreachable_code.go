package check

import "github.com/aiplane/aiplane/analysis/internal/tree"

func init() {
	register(Check{
		Rule: "unreachable-code", Category: codeStructure, Severity: severityWarning,
		Title:    "Leaves code that can never run",
		Question: "Is there any way for the program to get to this line?",
		Advice:   "Move the statement above the jump if it is needed, and delete it if it is not.",
		whole:    true, on: kinds(tree.Return, tree.Throw, tree.Break, tree.Continue), node: unreachableCode,
	})
}

func unreachableCode(p *pass, jump *tree.Node) {
	next := jump.Next()
	if next == nil || next.Is(tree.Func, tree.Class, tree.Label, tree.Empty, tree.Break, tree.Case, tree.Import) {
		return
	}
	if next.Kind == tree.Return && p.find(next, func(n *tree.Node) bool { return n.Var != nil }) == nil {
		p.reportAs(severityInfo, next, "This can never run, because line %d always leaves first.", jump.Line)
		return
	}
	p.report(next, "This can never run, because line %d always leaves first.", jump.Line)
}
