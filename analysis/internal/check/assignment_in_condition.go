package check

import "github.com/aiplane/aiplane/analysis/internal/tree"

func init() {
	register(Check{
		Rule: "assignment-in-condition", Category: codeStructure, Severity: severityError,
		Title:     "Assigns where a comparison was meant",
		Question:  "Does this condition test the variable, or change it?",
		Advice:    "Use the equality operator to compare. A single equals sign stores the value and makes the test always come out the same.",
		Languages: only(tree.JavaScript, tree.TypeScript, tree.Java, tree.C, tree.CPP),
		on:        kinds(tree.If, tree.While), node: assignmentInCondition,
	})
}

func assignmentInCondition(p *pass, n *tree.Node) {
	test := n.Cond
	if test.IsOp(tree.Assign, "=") && !test.Has(tree.Parenthesized) && (n.Kind == tree.If && !test.Y.Is(tree.Call) || test.Y.Is(tree.Number, tree.Bool, tree.Null)) {
		p.report(test, "%s assigns instead of comparing.", test)
	}
}
