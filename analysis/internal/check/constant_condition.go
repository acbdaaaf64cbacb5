package check

import (
	"strings"

	"github.com/aiplane/aiplane/analysis/internal/tree"
)

func init() {
	register(Check{
		Rule: "constant-condition", Category: edgeCases, Severity: severityWarning,
		Title:    "Writes a condition that is always true or always false",
		Question: "Can you find one value that makes this condition true, and one that makes it false?",
		Advice:   "Check whether the parts should be joined by \"and\" or by \"or\", and compare the variable with each value separately.",
		on:       kinds(tree.Binary), node: constantCondition,
	})
}

func constantCondition(p *pass, n *tree.Node) {
	if isComparison(n) {
		p.constantComparison(n)
	}
	if !n.IsOp(tree.Binary, "&&", "||") || n.Parent.IsOp(tree.Binary, n.Text) {
		return
	}
	if n.Text == "||" && n.X.IsOp(tree.Binary, "==") && n.Y.Is(tree.String, tree.Char, tree.Number) && n.X.Y.Is(n.Y.Kind) && !n.Y.IsInt(0) {
		p.report(n, "%s is not compared with anything, so %s is always true.", n.Y, n)
		return
	}
	// An "or" is always true when its parts cannot all be false.
	known := learn(nil, n, n.Text == "&&")
	known = known[:min(len(known), 12)]
	for i, a := range known {
		for _, b := range known[:i] {
			switch overlap(a, b) {
			case noValue:
				p.report(n, "%s and %s make this condition always %t.", b.test, a.test, n.Text == "||")
			case oneValue:
				p.report(n, "%s and %s together single out one value, not a range.", b.test, a.test)
			}
		}
	}
}

func (p *pass) constantComparison(n *tree.Node) {
	switch {
	case n.X.LengthOf() != nil && n.Y.IsInt(0) && n.Text == "<", n.X.LengthOf() != nil && n.Y.IsInt(0) && n.Text == ">=":
		p.report(n, "A length is never negative, so %s always comes out the same.", n)
	case n.X.IsOp(tree.Binary, "<", "<=", ">", ">=") && !n.X.Has(tree.Parenthesized) && n.Text[0] == n.X.Text[0] && p.Language != tree.Python && p.Language != tree.CPP:
		p.report(n, "%s compares a true-or-false result with %s; comparisons do not chain in this language.", n, n.Y)
	}
}

const (
	manyValues = iota
	oneValue
	noValue
)

// overlap says how many values satisfy two comparisons of the same expression with literals.
func overlap(a, b condition) int {
	subject, x, first := a.againstLiteral()
	other, y, second := b.againstLiteral()
	if !same(subject, other) || x.Kind != y.Kind || subject.Find(hasEffect) != nil {
		return manyValues
	}
	if first == "==" && second == "==" && x.Kind != tree.Number && strings.Trim(x.Text, `"'`) != strings.Trim(y.Text, `"'`) {
		return noValue
	}
	low, isLow := ordinal(x)
	high, isHigh := ordinal(y)
	if first[0] == '<' || second[0] == '>' {
		first, second, low, high = second, first, high, low
	}
	switch {
	case !isLow || !isHigh || first[0] != '>' && first != "==" || second[0] != '<' && second != "==":
		return manyValues
	case low > high, low == high && (first == ">" || second == "<"), first == "==" && second == "==" && low != high:
		return noValue
	case low == high && first == ">=" && second == "<=":
		return oneValue
	}
	return manyValues
}

// againstLiteral reads a condition as "subject operator literal".
func (c condition) againstLiteral() (subject, literal *tree.Node, operator string) {
	isLiteral := func(n *tree.Node) bool { return n.Is(tree.Number, tree.Char, tree.String) && len(n.List) == 0 }
	switch test := c.test; {
	case test.IsOp(tree.Call, "equals") && isLiteral(test.Item(0)) && c.holds:
		return test.X, test.List[0], "=="
	case !isComparison(test):
	case isLiteral(test.Y):
		return test.X, test.Y, c.operator()
	case isLiteral(test.X):
		return test.Y, test.X, mirrors[c.operator()]
	}
	return nil, nil, ""
}

// ordinal is the value of an integer or of a single character.
func ordinal(literal *tree.Node) (int64, bool) {
	if literal.Kind != tree.Number && len(literal.Text) == 3 {
		return int64(literal.Text[1]), true
	}
	return literal.Int()
}
