package check

import "github.com/aiplane/aiplane/analysis/internal/tree"

func init() {
	register(Check{
		Rule: "midpoint-overflow", Category: edgeCases, Severity: severityWarning,
		Title:     "Adds two bounds that can overflow",
		Question:  "What happens to this sum when both bounds are near the largest integer?",
		Advice:    "Add half of the distance between the bounds to the lower one, or do the arithmetic in a wider type.",
		Languages: only(tree.Java, tree.C, tree.CPP, tree.Rust),
		on:        kinds(tree.While), node: midpointOverflow,
	})
}

func midpointOverflow(p *pass, loop *tree.Node) {
	search, ok := p.binarySearch(loop)
	if !ok || !isNarrow(search.low.Type) && !isNarrow(search.high.Type) || isWide(search.low.Type) || isWide(search.high.Type) {
		return
	}
	half := search.halving
	if half.Text != ">>>" && p.sumOf(half.X).factorOf(search.low) == 1 && !p.has(half.X, tree.Cast) {
		p.report(half, "%s overflows a 32-bit integer when both bounds are large.", half.X)
	}
}

func isNarrow(t *tree.Type) bool {
	return t.Is(tree.IntType) && (t.Name == "int" || t.Name == "i32" || t.Name == "Integer")
}

func isWide(t *tree.Type) bool {
	return t.Is(tree.IntType) && (t.Name == "long" || t.Name == "ll" || t.Name == "int64_t" || t.Name == "i64")
}
