package check

import "github.com/aiplane/aiplane/analysis/internal/tree"

// A search is a loop that halves the range from low to high.
type search struct {
	low, high, middle *tree.Variable
	// halving is the division in the value of middle, and moves are the assignments to low and high.
	halving *tree.Node
	moves   []*tree.Node
	// closed says that the loop also runs when the bounds are equal.
	closed, roundsUp bool
}

func (p *pass) binarySearch(loop *tree.Node) (search, bool) {
	test := loop.Cond
	if !test.IsOp(tree.Binary, "<", "<=", ">", ">=") || test.X.Variable() == nil || test.Y.Variable() == nil {
		return search{}, false
	}
	s := search{low: test.X.Var, high: test.Y.Var, closed: len(test.Text) == 2}
	if test.Text[0] == '>' {
		s.low, s.high = s.high, s.low
	}
	first := loop.Body.Item(0)
	if !first.Is(tree.Decl, tree.Assign) || first.X.Variable() == nil || !p.mentions(first.Y, s.low) || !p.mentions(first.Y, s.high) ||
		s.low.Type.Is(tree.FloatType) || s.high.Type.Is(tree.FloatType) {
		return search{}, false
	}
	s.middle = first.X.Var
	s.halving = p.find(first.Y, func(n *tree.Node) bool {
		return n.IsOp(tree.Binary, "/", "//") && n.Y.IsInt(2) || n.IsOp(tree.Binary, ">>", ">>>") && n.Y.IsInt(1)
	})
	if s.halving == nil {
		return search{}, false
	}
	s.roundsUp = p.find(first.Y, func(n *tree.Node) bool {
		return n.IsInt(1) && n != s.halving.Y || n.IsOp(tree.Call, "ceil", "round") || n.IsOp(tree.Binary, "-") && within(s.halving, n.Y)
	}) != nil
	p.find(loop.Body, func(n *tree.Node) bool {
		if v := n.X.Variable(); n.Kind == tree.Assign && (v == s.low || v == s.high) {
			s.moves = append(s.moves, n)
		}
		return false
	})
	return s, len(s.moves) > 0
}

// comparesBounds recognises a test of the midpoint or the bounds themselves, which may end the search another way.
func (s search) comparesBounds(n *tree.Node) bool {
	isBound := func(m *tree.Node) bool {
		if m.Is(tree.Binary) && m.Y.Is(tree.Number) {
			m = m.X
		}
		v := m.Variable()
		return v == s.low || v == s.high || v == s.middle
	}
	return isComparison(n) && isBound(n.X) && (isBound(n.Y) || n.Y.LengthOf() != nil)
}
