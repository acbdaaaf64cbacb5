package check

import (
	"github.com/aiplane/aiplane/analysis/internal/metrics"
	"github.com/aiplane/aiplane/analysis/internal/tree"
)

func init() {
	register(Check{
		Rule: "complex-function", Category: codeStructure, Severity: severityInfo,
		Title:    "Puts too much into one function",
		Question: "Could you explain this function in one sentence? Which part of it could stand alone?",
		Advice:   "Split the function into steps with names, each of which can be explained and tested by itself.",
		function: complexFunction,
	})
}

// maxCognitive is above Sonar's 15, which many textbook algorithms exceed.
const maxCognitive = 25

func complexFunction(p *pass, f metrics.Function) {
	if f.Cognitive > maxCognitive && f.Node.Text != "" && f.Node.Enclosing(tree.Func) == nil {
		p.report(f.Node, "%s has a cognitive complexity of %d; above %d is hard to follow.", quote(f.Node.Text), f.Cognitive, maxCognitive)
	}
}
