package check

import (
	"slices"

	"github.com/aiplane/aiplane/analysis/internal/tree"
)

func init() {
	register(Check{
		Rule: "missing-base-case", Category: edgeCases, Severity: severityError,
		Title:    "Writes recursion with no base case",
		Question: "What is the smallest input, and what stops the function from calling itself on it?",
		Advice:   "Answer the smallest input directly before the recursive call, and make sure every call moves towards it.",
		whole:    true, on: kinds(tree.Func), node: missingBaseCase,
	})
}

func missingBaseCase(p *pass, function *tree.Node) {
	for _, call := range p.recursiveCalls(function) {
		// Rust's ? is a return that the tree does not show.
		if p.Language == tree.Rust && slices.ContainsFunc(p.tokensOf(function), func(t tree.Token) bool { return t.Text == "?" }) {
			return
		}
		// An overload or a library function of the same name may be meant.
		if !p.isDynamic() && p.Language != tree.Go && call.X == nil && p.isOverloaded(function) {
			return
		}
		exit := func(n *tree.Node) bool {
			return n.Start < call.Start && !within(call, n) && (n.Is(tree.Return, tree.Throw, tree.Try) || n.IsOp(tree.Unary, "yield"))
		}
		if !isConditional(call, function) && !call.Has(tree.Optional) && p.find(function.Body, exit) == nil {
			p.report(call, "Every call of %s reaches %s, so the recursion never stops.", quote(function.Text), call)
			return
		}
	}
}

func (p *pass) isOverloaded(function *tree.Node) bool {
	return p.some(p.Funcs, func(other *tree.Node) bool { return other != function && other.Text == function.Text })
}
