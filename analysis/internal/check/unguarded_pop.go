package check

import "github.com/aiplane/aiplane/analysis/internal/tree"

func init() {
	register(Check{
		Rule: "unguarded-pop", Category: edgeCases, Severity: severityWarning,
		Title:     "Takes from a stack or queue that may be empty",
		Question:  "Is there an input that reaches this line before anything has been added?",
		Advice:    "Check that the container has something in it before taking from it, and decide what an empty one means for the answer.",
		Languages: only(tree.Python, tree.Java, tree.CPP, tree.Rust),
		whole:     true, variable: unguardedPop,
	})
}

func unguardedPop(p *pass, v *tree.Variable) {
	if v.IsParam || !v.Type.Is(tree.ListType, tree.StackType, tree.DequeType) || !startsEmpty(v) || !p.isLocal(v) {
		return
	}
	var taken *tree.Node
	for _, use := range p.usage(v).uses {
		call, loop := use.Parent, use.Loop()
		switch {
		case use.Has(tree.Binding) || call.X != use || call.Kind != tree.Call:
		case call.IsOp(tree.Call, "append", "push", "push_back", "add", "offer", "addLast"):
			if loop == nil || !isConditional(call, loop) {
				return
			}
		case taken == nil && loop != nil && call.IsOp(tree.Call, "pop", "popleft", "top", "peek", "back") && inCondition(call):
			taken = call
		}
	}
	if taken != nil && !p.isTested(v, taken.Start) && (p.Language != tree.Rust || taken.Parent.IsOp(tree.Call, "unwrap")) {
		p.report(taken, "%s can run while %s is still empty.", taken, v)
	}
}
