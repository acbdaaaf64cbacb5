package check

import "github.com/aiplane/aiplane/analysis/internal/metrics"

func init() {
	register(Check{
		Rule: "deep-nesting", Category: codeStructure, Severity: severityInfo,
		Title:    "Nests code deeply",
		Question: "How many conditions does a reader have to keep in mind at this line?",
		Advice:   "Leave early for the cases that need no work, or move the inner part into a function with a name.",
		function: deepNesting,
	})
}

const maxNesting = 4

func deepNesting(p *pass, f metrics.Function) {
	if f.Nesting > maxNesting {
		p.report(f.Deepest, "This is nested %d levels deep.", f.Nesting)
	}
}
