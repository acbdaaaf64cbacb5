package check

import "github.com/aiplane/aiplane/analysis/internal/tree"

func init() {
	register(Check{
		Rule: "string-built-in-loop", Category: timeComplexity, Severity: severityInfo,
		Title:     "Builds a string by repeated concatenation",
		Question:  "Strings cannot be changed in this language. What does each addition have to copy?",
		Advice:    "Collect the pieces in a string builder and make the string once at the end.",
		Languages: only(tree.Java, tree.Go),
		on:        kinds(tree.Assign), node: stringBuiltInLoop,
	})
}

func stringBuiltInLoop(p *pass, n *tree.Node) {
	v := n.X.Variable()
	if v == nil || !v.Type.Is(tree.StringType) {
		return
	}
	extends := n.Text == "+=" || n.Y.IsOp(tree.Binary, "+") && p.mentions(n.Y, v)
	if loop := n.Loop(); extends && loop != nil && !within(v.Decl, loop) && !p.runsFewTimes(loop) {
		p.report(n, "Each pass of the loop copies all of %s to add to it.", v)
	}
}
