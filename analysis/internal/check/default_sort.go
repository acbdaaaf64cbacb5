package check

import (
	"strings"

	"github.com/aiplane/aiplane/analysis/internal/tree"
)

func init() {
	register(Check{
		Rule: "default-sort", Category: edgeCases, Severity: severityWarning,
		Title:     "Sorts numbers as text",
		Question:  "In what order does this put 9, 10 and 100?",
		Advice:    "Without a comparison function, JavaScript sorts by the text of each element. Pass one that compares the numbers.",
		Languages: only(tree.JavaScript, tree.TypeScript),
		on:        kinds(tree.Call), node: defaultSort,
	})
}

func defaultSort(p *pass, n *tree.Node) {
	if !n.IsOp(tree.Call, "sort", "toSorted") || len(n.List) > 0 || n.X == nil || n.Target != nil {
		return
	}
	t := p.TypeOf(n.X)
	if t != nil && strings.HasSuffix(t.Name, "Array") && t.Name != "Array" || t.Element().Is(tree.StringType, tree.CharType) {
		return
	}
	list := n.X
	if list.Is(tree.ListOf) && list.Item(0).IsOp(tree.Unary, "...") {
		list = list.List[0].X
	} else if list.IsOp(tree.Call, "slice") {
		list = list.X
	}
	if v := list.Variable(); t.Element().Is(tree.IntType, tree.FloatType) || v != nil && p.holdsNumbers(v) {
		p.report(n, "%s orders numbers as text, so 10 comes before 9.", n)
	}
}

// holdsNumbers looks for arithmetic on an element. In untyped code the name of an input is evidence too.
func (p *pass) holdsNumbers(v *tree.Variable) bool {
	return v.IsParam && strings.HasPrefix(v.Name, "num") || p.some(v.Uses, func(use *tree.Node) bool {
		if use.Parent.Kind != tree.Index || use.Parent.X != use {
			return false
		}
		operation := use.Parent.Parent
		return operation.IsOp(tree.Binary, "-", "*", "/", "%") || operation.Is(tree.Binary) && operation.Y.Is(tree.Number)
	})
}
