package check

import "github.com/aiplane/aiplane/analysis/internal/tree"

func init() {
	register(Check{
		Rule: "needless-collection", Category: spaceComplexity, Severity: severityInfo,
		Title:    "Stores values only to count or add them",
		Question: "Do you need all of these values at once, or only something about them?",
		Advice:   "Keep a running count or total in one variable instead of storing every value.",
		whole:    true, variable: needlessCollection,
	})
}

func needlessCollection(p *pass, v *tree.Variable) {
	if !v.Type.Is(tree.ListType) || !startsEmpty(v) || !p.isLocal(v) {
		return
	}
	var filling, summary *tree.Node
	for _, use := range p.usage(v).uses {
		switch parent := use.Parent; {
		case isWritten(use):
		case parent.IsOp(tree.Call, "append", "push", "push_back", "add") && parent.Subject() == use && use.Loop() != nil:
			filling = parent
		case summary == nil && use.Loop() == nil && (parent.LengthOf() == use || parent.IsOp(tree.Call, "sum", "max", "min") && len(parent.List) == 1):
			summary = parent
		default:
			return
		}
	}
	if filling != nil && summary != nil {
		p.report(v.Decl, "%s keeps every value, but only %s is ever needed.", v, summary)
	}
}
