package check

import (
	"slices"

	"github.com/aiplane/aiplane/analysis/internal/tree"
)

// A sum is an integer expression in the form 2·i − len(a) + 1.
type sum struct {
	terms    []term
	constant int64
}

// A term is a multiple of an expression, or of its length.
type term struct {
	of     *tree.Node
	length bool
	factor int64
}

func (t term) matches(u term) bool {
	if t.length != u.length {
		return false
	}
	// The first row of a grid stands for all of them.
	if t.length && t.of.Is(tree.Index) && u.of.Is(tree.Index) && (t.of.Y.IsInt(0) || u.of.Y.IsInt(0)) {
		return same(t.of.X, u.of.X)
	}
	return same(t.of, u.of)
}

// same reports whether two expressions are written alike and mean the same variable.
func same(a, b *tree.Node) bool { return a != nil && b != nil && a.Var == b.Var && tree.Equal(a, b) }

// plus returns s + factor·other.
func (s sum) plus(other sum, factor int64) sum {
	result := sum{s.terms, s.constant + factor*other.constant}
	if len(other.terms) == 0 {
		return result
	}
	result.terms = append(make([]term, 0, len(s.terms)+len(other.terms)), s.terms...)
	for _, t := range other.terms {
		t.factor *= factor
		if i := slices.IndexFunc(result.terms, t.matches); i >= 0 {
			result.terms[i].factor += t.factor
		} else {
			result.terms = append(result.terms, t)
		}
	}
	result.terms = slices.DeleteFunc(result.terms, func(t term) bool { return t.factor == 0 })
	return result
}

func (s sum) shifted(by int64) sum { return sum{s.terms, s.constant + by} }

func (s sum) is(constant int64) bool { return len(s.terms) == 0 && s.constant == constant }

func (s sum) factorOf(v *tree.Variable) int64 {
	for _, t := range s.terms {
		if !t.length && t.of.Variable() == v {
			return t.factor
		}
	}
	return 0
}

// sumDepth bounds how far sums look through operators and variables.
const sumDepth = 6

// sumOf reads n as a sum. A missing bound is 0.
func (p *pass) sumOf(n *tree.Node) sum { return p.expand(n, sumDepth) }

func (p *pass) difference(a, b *tree.Node) sum { return p.sumOf(a).plus(p.sumOf(b), -1) }

func (p *pass) expand(n *tree.Node, depth int) sum {
	p.steps--
	for n.Is(tree.Cast) {
		n = n.X
	}
	if value, ok := n.Int(); ok || n == nil {
		return sum{constant: value}
	}
	switch {
	case depth == 0:
	case n.IsOp(tree.Binary, "+"):
		return p.expand(n.X, depth-1).plus(p.expand(n.Y, depth-1), 1)
	case n.IsOp(tree.Binary, "-"):
		return p.expand(n.X, depth-1).plus(p.expand(n.Y, depth-1), -1)
	case n.LengthOf() != nil:
		return p.lengthOf(n.LengthOf(), depth-1)
	case n.Kind == tree.Name && n.Var != nil && p.usage(n.Var).fixed != nil:
		if s := p.expand(p.usage(n.Var).fixed, depth-1); p.isSteady(s, p.usage(n.Var).fixed) {
			return s
		}
	}
	return sum{terms: []term{{of: n, factor: 1}}}
}

// isSteady reports whether a sum keeps the value that it has at a node.
func (p *pass) isSteady(s sum, from *tree.Node) bool {
	return !slices.ContainsFunc(s.terms, func(t term) bool {
		v := t.of.Variable()
		if t.length {
			v = t.of.Base().Variable()
		}
		return v == nil || v.IsField || p.usage(v).settled > from.Start && (!t.length || p.canGrow(v))
	})
}

// lengthOf is the length of a list: the size that it was made with, if that still holds.
func (p *pass) lengthOf(list *tree.Node, depth int) sum {
	list = list.Bare()
	if v := list.Base().Variable(); v != nil && p.usage(v).fixed != nil && !p.canGrow(v) {
		made, dimension := p.usage(v).fixed, 0
		for row := list; row.Is(tree.Index); row = row.X {
			dimension++
		}
		if size := sizeOf(made, dimension); size != nil && (dimension == 0 || !p.usage(v).rowsChange) {
			if s := p.expand(size, depth); p.isSteady(s, size) {
				return s
			}
		}
	}
	return sum{terms: []term{{of: list, length: true, factor: 1}}}
}

// canGrow is false for an array whose length is set for good.
func (p *pass) canGrow(v *tree.Variable) bool {
	isArray := p.Language == tree.C || p.Language == tree.Java && v.Type != nil && v.Type.Name == "[]"
	return p.usage(v).settled > 0 && (p.usage(v).reassigned || !isArray)
}

// sizeOf is the expression that gives one dimension of a newly made list, or nil.
func sizeOf(made *tree.Node, dimension int) *tree.Node {
	var size, row *tree.Node
	switch {
	case made.IsOp(tree.Call, "fill", "map") && made.X.Is(tree.New, tree.Call) && dimension == 0:
		return sizeOf(made.X, 0)
	case made.Has(tree.Sized) && dimension < len(made.List):
		return made.List[dimension]
	case made.Has(tree.Sized):
		row = made.Y
	case made.IsOp(tree.Binary, "*") && made.X.Is(tree.ListOf) && len(made.X.List) == 1:
		size, row = made.Y, made.X.List[0]
	case made.Is(tree.Comprehension) && made.Type.Is(tree.ListType):
		loop := made.Body.Item(0)
		if counter, ok := loop.Counter(); ok && counter.From == nil && counter.Step == nil && !loop.Body.Item(0).Has(tree.Inline) {
			size, row = counter.To, made.Element()
		}
	}
	if dimension > 0 && row != nil {
		return sizeOf(row, dimension-1)
	} else if dimension > 0 {
		return nil
	}
	return size
}

var elementKinds = kinds(tree.Index, tree.Call)

// element splits a[i], a.get(i) and the like. It returns nils for anything else, such as a map lookup.
func (p *pass) element(n *tree.Node) (list, index *tree.Node) {
	switch {
	case n.Is(tree.Index) && !n.Has(tree.Optional):
		list, index = n.X, n.Y
	case n.IsOp(tree.Call, "charAt", "charCodeAt") && len(n.List) == 1,
		n.IsOp(tree.Call, "get") && len(n.List) == 1 && p.TypeOf(n.X).Is(tree.ListType) && (p.Language == tree.Java || n.Parent.IsOp(tree.Call, "unwrap")),
		n.IsOp(tree.Call, "at") && len(n.List) == 1 && p.Language == tree.CPP:
		list, index = n.X, n.List[0]
	}
	if list == nil || index == nil || p.TypeOf(list).Is(tree.MapType, tree.ObjectType) {
		return nil, nil
	}
	return list.Bare(), index
}

// ends gives the first and last values of a counter. The last is exact only for a step of one.
func (p *pass) ends(loop *tree.Node, counter tree.Counter) (first, last sum) {
	first, last = p.sumOf(counter.From), p.sumOf(counter.To)
	reversed := loop.Kind == tree.ForEach && loop.Y.Kind == tree.Call && counter.Down
	switch {
	case counter.Inclusive:
	case counter.Down && !reversed:
		last.constant++
	default:
		last.constant--
	}
	if reversed {
		return last, first
	}
	return first, last
}

// counterOf finds the counting loop around n whose variable is v, if its body leaves v alone.
func (p *pass) counterOf(v *tree.Variable, n *tree.Node) (*tree.Node, tree.Counter) {
	for loop := n.Loop(); loop != nil && v != nil; loop = loop.Loop() {
		p.steps--
		if loop.Kind == tree.While || loop.Kind == tree.ForEach && loop.X.Variable() != v || loop.Kind == tree.For && !p.mentions(loop.Post, v) {
			continue
		}
		if counter := p.steadyCounter(loop); counter.Var == v && loop.Body.Contains(n) {
			return loop, counter
		}
		break
	}
	return nil, tree.Counter{}
}

// steadyCounter is the counter of a loop with both bounds and a body that leaves it alone, or else the zero Counter.
func (p *pass) steadyCounter(loop *tree.Node) tree.Counter {
	counter, ok := p.counters[loop]
	if !ok {
		counter, _ = loop.Counter()
		if counter.To == nil || counter.From == nil && loop.Kind == tree.For || !loop.Has(tree.Inline) && p.changesIn(counter.Var, loop.Body) {
			counter = tree.Counter{}
		}
		p.counters[loop] = counter
	}
	return counter
}
