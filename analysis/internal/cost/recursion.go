package cost

import (
	"slices"

	"github.com/aiplane/aiplane/analysis/internal/tree"
)

// many stands for the number of calls that a loop makes.
const many = 100

// recursion is the bound of a function that calls itself: the number of calls, and their depth.
func (m *model) recursion(f *tree.Node) bound {
	unknown := bound{step: step{kind: recurses, at: f, size: linear}, depth: linear}
	return m.recursions.get(f, unknown, func() bound {
		branches, _ := m.branching(f, f.Body)
		b := m.classify(f, branches)
		b.at, b.name, b.branches = f, f.Text, branches
		return b
	})
}

func recursionBound(kind stepKind, calls, depth term) bound {
	return bound{step: step{kind: kind, size: calls}, depth: depth}
}

func (m *model) classify(f *tree.Node, branches int) bound {
	mark, marks := m.marked(f, nil)
	undoes := marks && m.undoes(f, mark.container)
	switch {
	case m.findsRoot(f):
		return recursionBound(climbs, constant, constant)
	case m.isStructural(f) && !undoes && !m.revisits(f, marks):
		b := recursionBound(walks, m.places(f, mark.container), linear)
		if marks {
			return b.using(mark.container)
		}
		return b
	case m.divides(f), branches == 1 && m.shrinksOnce(f):
		return m.dividedBound(f, branches)
	case isCached(f):
		return recursionBound(memoises, m.states(f, nil), linear)
	}
	if memo := m.memoOf(f); memo != nil {
		return recursionBound(memoises, m.states(f, memo), linear).using(memo)
	}
	switch {
	case marks && !undoes && branches > 1:
		places := m.places(f, mark.container)
		return recursionBound(floods, places, places).using(mark.container)
	case branches <= 1:
		return recursionBound(recurses, linear, linear)
	case m.partitions(f), m.consumes(f):
		return recursionBound(splits, linear, linear)
	case undoes || m.backtracks(f):
		return recursionBound(backtracks, exponential, linear)
	}
	return recursionBound(branchesOut, exponential, linear)
}

// recur is the work of all the calls of a recursion, given that of one call.
func (m *model) recur(b bound, body work) work {
	for i, c := range body {
		body[i] = m.perCall(c, b.at)
	}
	own := body.dearest()
	if b.kind != divides || own.total().halves < 2 {
		return m.repeatAll(b, body)
	}
	// The pieces shrink, so the calls of one level together cost no more than the first call.
	s := b.step
	s.inner = own.why
	levels := logarithmic
	if b.branches == 1 || own.total().exceeds(b.size.times(logarithmic)) {
		levels = constant
	}
	return work{{count: levels, each: larger(own.total().whole(), b.size), site: b.at, why: &s}}
}

// perCall is a charge as one call of a recursive function pays it. Only the last call of a chain reaches its base case.
func (m *model) perCall(c charge, f *tree.Node) charge {
	isLast := c.until == f && m.recursion(f).branches <= 1 && m.isBaseCase(c.site.Enclosing(tree.Block))
	if c = c.leaving(f); !isLast {
		c.until = nil
	}
	return c
}

// branching counts the calls of f that one path through n can make, and says whether n always returns.
func (m *model) branching(f, n *tree.Node) (calls int, returns bool) {
	switch {
	case n == nil, m.spent():
		return 0, false
	case n.Kind == tree.Block:
		return m.sequenceBranching(f, n.List)
	case n.Is(tree.If, tree.Ternary):
		first, second := n.Body, n.Else
		if n.Kind == tree.Ternary {
			first, second = n.X, n.Y
		}
		test, _ := m.branching(f, n.Cond)
		a, aReturns := m.branching(f, first)
		b, bReturns := m.branching(f, second)
		return test + max(a, b), aReturns && bReturns
	}
	n.EachChild(func(child *tree.Node) {
		inner, _ := m.branching(f, child)
		if n.Kind == tree.Switch {
			calls = max(calls, inner)
		} else {
			calls += inner
		}
	})
	switch {
	case m.recursive[n] == f:
		calls++
	case calls > 0 && (n.IsLoop() && !m.returnsAtOnce(f, n) || n.Kind == tree.Func):
		calls = many
	}
	return min(calls, many), n.Kind == tree.Return
}

// returnsAtOnce reports whether every call of f in a loop is the loop's last act.
func (m *model) returnsAtOnce(f, loop *tree.Node) bool {
	return loop.Find(func(n *tree.Node) bool {
		return m.recursive[n] == f && (n.Enclosing(tree.Block) == loop.Body || !n.Enclosing(tree.Block).Item(-1).Is(tree.Return))
	}) == nil
}

func (m *model) sequenceBranching(f *tree.Node, statements []*tree.Node) (calls int, returns bool) {
	most := 0
	for _, statement := range statements {
		own, ends := m.branching(f, statement)
		most = max(most, calls+own)
		if ends {
			return most, true
		}
		// The calls of a branch that returns do not add to those after it.
		if statement.Kind == tree.If && statement.Else == nil && statement.Body.Item(-1).Is(tree.Return) {
			own, _ = m.branching(f, statement.Cond)
		}
		calls += own
	}
	return most, false
}

// everyCall reports whether each recursive call has an argument, or a receiver, that matches.
func (m *model) everyCall(f *tree.Node, match func(*tree.Node) bool) bool {
	for _, call := range m.selfCalls[f] {
		if !slices.ContainsFunc(call.List, match) && (call.X == nil || call.X.IsSelf() || !match(call.X)) {
			return false
		}
	}
	return true
}

// findsRoot recognises union-find's find: parent[x] = find(parent[x]).
func (m *model) findsRoot(f *tree.Node) bool {
	call := m.selfCalls[f][0]
	if len(m.selfCalls[f]) > 1 || call.Loop() != nil {
		return false
	}
	return slices.ContainsFunc(call.List, func(argument *tree.Node) bool {
		parents, depth := m.holder(resolved(argument))
		c, stored := m.region(f).find(parents, stores)
		return depth == 1 && stored && resolved(c.value) == call
	})
}

// isStructural reports whether each call moves on to a child or a neighbour.
func (m *model) isStructural(f *tree.Node) bool {
	return m.everyCall(f, func(argument *tree.Node) bool { return m.descent(argument, f, 3) > 0 })
}

// descent is the number of links between n and one of f's parameters: 1 for node.left or a neighbour.
func (m *model) descent(n, f *tree.Node, fuel int) int {
	switch n = n.Bare(); {
	case n == nil || fuel == 0 || n.LengthOf() != nil:
	case n.Kind == tree.Member && !m.isOwnField(n) && !n.X.IsPackage() && !n.IsOp(tree.Member, "0", "1", "first", "second"):
		return 1 + m.descent(n.X, f, fuel-1)
	case n.IsOp(tree.Call, "clone", "take"), n.Is(tree.Member):
		return m.descent(n.X, f, fuel)
	case n.Kind == tree.Ternary:
		return max(m.descent(n.X, f, fuel-1), m.descent(n.Y, f, fuel-1))
	case n.IsOp(tree.Call, "abs", "and_then", "map"):
		return max(m.descent(n.Item(0), f, fuel-1), m.descent(n.Item(0).Result(), f, fuel-1))
	case n.Kind == tree.Call && lookups[n.Text] && m.length(n.X, 0).share:
		return 1
	case n.Kind == tree.Index:
		if m.length(n.X, 0).share || n.X.Is(tree.Member) && !m.isOwnField(n.X) {
			return 1
		}
		return m.descent(n.X, f, fuel-1)
	case n.Kind == tree.Call && len(n.List) == 0 && n.X.Variable() != nil && n.X.Var.IsParam && !n.X.Var.Type.IsContainer():
		return 1
	case n.Kind == tree.Name && n.Var != nil && n.Var.Func != nil && !n.Var.IsParam && len(n.Var.Writes) > 0:
		w := n.Var.Writes[0]
		if w.At.Kind == tree.ForEach && m.bound(w.At).kind == visitsShare && !w.At.Y.Is(tree.Range) {
			return 1
		}
		if w.Value == nil && w.At.Kind != tree.ForEach {
			return m.descent(w.At.Y, f, fuel-1)
		}
		return m.descent(w.Value, f, fuel-1)
	}
	return 0
}

// revisits reports whether a walk goes to both children and grandchildren with nothing to remember them by.
func (m *model) revisits(f *tree.Node, marks bool) bool {
	if marks || isCached(f) {
		return false
	}
	depths := map[int]bool{}
	for _, call := range m.selfCalls[f] {
		depths[m.descent(call.Item(0), f, 3)] = true
	}
	return depths[1] && depths[2]
}

// divides reports whether each call gets a fraction of the problem.
func (m *model) divides(f *tree.Node) bool {
	return m.everyCall(f, func(argument *tree.Node) bool { return m.isFraction(argument, f) }) && m.selfCalls[f][0].Loop() == nil
}

// shrinksOnce recognises a chain of calls that halves at least every other step, as exponentiation
// by squaring does, or doubles an index, as a heap's sift does.
func (m *model) shrinksOnce(f *tree.Node) bool {
	for _, call := range m.selfCalls[f] {
		for i, param := range f.Params() {
			if v := param.X.Variable(); v != nil && m.scales(call.Item(i), v, f, 4) && !isAccumulator(call.Item(i)) {
				return true
			}
		}
	}
	return false
}

// isAccumulator recognises a product such as total*10 + digit, which does not end the recursion.
func isAccumulator(n *tree.Node) bool {
	n = withoutLiteralOffset(n)
	return n.IsOp(tree.Binary, "*") && !n.X.IsInt(2) && !n.Y.IsInt(2)
}

func (m *model) isFraction(n, f *tree.Node) bool {
	isFraction := func(n *tree.Node) bool { return m.isFraction(n, f) }
	switch n = withoutLiteralOffset(n); {
	case n == nil:
		return false
	case n.Kind == tree.Slice:
		return isFraction(n.Y.X) || isFraction(n.Y.Y)
	case n.IsOp(tree.Call, "slice", "copyOfRange", "subList", "substring", "floor", "to_vec") || n.Kind == tree.New:
		return slices.ContainsFunc(operandsOf(n), isFraction)
	case n.IsOp(tree.Binary, "%"):
		return n.Y.Variable().IsOf(f) && n.X.Variable().IsOf(f)
	case n.IsOp(tree.Binary, "+", "-"):
		return n.Y.Is(tree.Name) && isFraction(n.Y) || m.isMidpoint(n, f)
	case n.Var.IsOf(f) && slices.ContainsFunc(m.region(f).writes[n.Var], func(w tree.Write) bool { return m.move(f, n.Var, w) == halves }):
		return true
	}
	return m.isMidpoint(n, f) || slices.ContainsFunc(m.valuesIn(n, f), isHalved)
}

func isHalved(n *tree.Node) bool {
	if n.IsOp(tree.Call, "floor", "trunc") {
		n = n.Item(0)
	}
	return n.IsOp(tree.Binary, "/", "//", ">>") && n.Y.Is(tree.Number)
}

func (m *model) dividedBound(f *tree.Node, branches int) bound {
	switch {
	case branches == 1:
		return recursionBound(divides, logarithmic, logarithmic)
	case branches >= 4:
		return recursionBound(divides, quadratic, logarithmic)
	case m.isRangeQuery(f):
		return recursionBound(queriesRange, logarithmic, logarithmic)
	}
	return recursionBound(divides, linear, logarithmic)
}

// isRangeQuery recognises a segment tree's query, which stops at any node that lies inside the range asked for.
func (m *model) isRangeQuery(f *tree.Node) bool {
	comparesParams := func(n *tree.Node) bool {
		return n.IsOp(tree.Binary, "<=", ">=", "==") && (n.X.Variable().IsOf(f) || n.X.Is(tree.Member)) && (n.Y.Variable().IsOf(f) || n.Y.Is(tree.Member))
	}
	return len(f.Params()) >= 4 && f.Find(func(n *tree.Node) bool {
		return n.IsOp(tree.Binary, "&&") && comparesParams(n.X) && comparesParams(n.Y)
	}) != nil
}

// partitions recognises calls on the two sides of a pivot, as in quicksort.
func (m *model) partitions(f *tree.Node) bool {
	calls := m.selfCalls[f]
	if len(calls) != 2 || calls[0].Loop() != nil {
		return false
	}
	return slices.ContainsFunc(calls[0].List, func(argument *tree.Node) bool {
		return argument.Find(func(n *tree.Node) bool {
			pivot := n.Var
			return n.Kind == tree.Name && pivot != nil && pivot.Func == f && !pivot.IsParam && !pivot.Type.IsContainer() &&
				calls[1].Mentions(pivot) && m.isOnBothSides(calls[0], calls[1], pivot)
		}) != nil
	})
}

// isOnBothSides reports whether the pivot ends one call's range and starts the other's.
func (m *model) isOnBothSides(first, second *tree.Node, pivot *tree.Variable) bool {
	side := func(call *tree.Node) int {
		for i, argument := range call.List {
			switch argument = resolvedPart(argument); {
			case argument.Is(tree.Slice) && argument.Y.Y.Mentions(pivot), argument.Is(tree.Call, tree.New) && argument.Item(-1).Mentions(pivot) && len(argument.List) > 1:
				return -1 - i
			case argument.Mentions(pivot):
				return i
			}
		}
		return 0
	}
	return side(first) != side(second)
}

func resolvedPart(n *tree.Node) *tree.Node {
	if n = n.Bare(); n.IsOp(tree.Call, "to_vec") {
		return n.X
	}
	return n
}

// consumes reports whether each call uses up a token of an input that all the calls share, as a parser does.
func (m *model) consumes(f *tree.Node) bool {
	r := m.region(f)
	for _, c := range r.changes {
		if c.effect == removes && c.container.Func != f && !r.has(c.container, adds, stores) {
			return true
		}
	}
	tried := 0
	return f.Body.Find(func(n *tree.Node) bool {
		if !n.IsOp(tree.Assign, "+=") || !n.Y.IsInt(1) {
			return false
		}
		if tried++; tried > maxSites {
			return false
		}
		cursor := n.X.Bare()
		if v := cursor.Variable(); cursor.Is(tree.Name) && (v == nil || v.Func == f && (v.Type == nil || !v.Type.Indirect)) {
			return false
		}
		isCursor := func(key *tree.Node) bool { return tree.Equal(key.Bare(), cursor) || key == n }
		return !m.takesBack(f, n.X) && f.Body.Find(func(use *tree.Node) bool {
			return use.Kind == tree.Index && isCursor(use.Y) || use.IsOp(tree.Call, "charAt", "get") && isCursor(use.Item(0))
		}) != nil
	}) != nil
}

func (m *model) takesBack(f, target *tree.Node) bool {
	return f.Body.Find(func(n *tree.Node) bool { return n.IsOp(tree.Assign, "-=") && tree.Equal(n.X, target) }) != nil
}

// undoes reports whether f takes back, after a recursive call, a change that it made to a container before.
func (m *model) undoes(f *tree.Node, container *tree.Variable) bool {
	calls := m.selfCalls[f]
	return m.undoesAround(calls[0], f, container) || m.undoesAround(calls[len(calls)-1], f, container)
}

func (m *model) undoesAround(call, f *tree.Node, container *tree.Variable) bool {
	var made change
	for _, c := range m.region(f).changes {
		switch {
		case c.container != container:
		case c.at.End <= call.Start && !c.at.Parent.Item(-1).Is(tree.Return) || c.at.End <= call.Start && within(call, c.at.Parent):
			made = c
		case made.at == nil || c.at.Start < call.End:
		case c.effect == removes, made.effect == removes:
			return true
		case c.effect == stores && m.restores(made, c):
			return true
		}
	}
	return false
}

// restores reports whether a store puts back what an earlier one overwrote, rather than recording an answer.
func (m *model) restores(made, c change) bool {
	if made.at.Text != c.at.Text {
		return true // += and -=
	}
	value := resolved(c.value)
	if value.IsOp(tree.Binary, "+", "-") && made.value.IsOp(tree.Binary, "+", "-") {
		return value.Text != made.value.Text
	}
	if value.Is(tree.Number) && resolved(made.value).Is(tree.Number) {
		return value.IsInt(0) || made.value.IsInt(0) || made.value.IsInt(-1)
	}
	return value.Is(tree.Index, tree.Char, tree.String) || value.IsOp(tree.Call, "charAt") ||
		value.IsOp(tree.Bool, "false") && made.value.IsOp(tree.Bool, "true")
}

// backtracks reports whether f undoes any of its changes.
func (m *model) backtracks(f *tree.Node) bool {
	seen := map[*tree.Variable]bool{}
	return slices.ContainsFunc(m.region(f).changes, func(c change) bool {
		first := !seen[c.container]
		seen[c.container] = true
		return first && len(seen) < maxSites && m.undoes(f, c.container)
	})
}
