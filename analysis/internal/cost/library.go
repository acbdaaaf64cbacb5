package cost

import (
	"slices"

	"github.com/aiplane/aiplane/analysis/internal/tree"
)

// library gives the kind of work that a library function does on a list or a string.
var library = table(map[stepKind]string{
	sorts: `sort sorted Sort Ints Strings Slice SliceStable SortFunc Stable sort_by sort_by_key sort_unstable sort_unstable_by
		sort_unstable_by_key stable_sort qsort toSorted most_common nlargest nsmallest into_sorted_vec`,
	searches: `bisect bisect_left bisect_right binarySearch binary_search binary_search_by partition_point lower_bound upper_bound equal_range
		Search SearchInts BinarySearch`,
	computes: "pow gcd __gcd lcm modPow",
	sifts:    "heappush heappop heappushpop heapreplace push_heap pop_heap",
	scans: `sum any all some every reduce fold forEach for_each accumulate max_element min_element count count_if index indexOf lastIndexOf
		includes contains Contains Index Count find findIndex position rfind reverse Reverse fill memset memcpy memcmp iota heapify make_heap
		Init rotate rotate_left rotate_right arraycopy copy_from_slice strcmp strcpy strlen strstr containsValue unique retain dedup
		startswith startsWith starts_with endswith endsWith HasPrefix HasSuffix LastIndex max_by_key min_by_key product Equal Max Min nth
		transform find_if all_of any_of none_of partial_sum inner_product adjacent_find remove_if minmax_element nth_element is_sorted
		anyMatch allMatch noneMatch findLast findLastIndex reduceRight IndexFunc ContainsFunc removeIf copy_if`,
	copies: `map filter collect join Join split Split Fields replace replaceAll ReplaceAll concat flat flatMap from copy deepcopy clone Clone
		to_vec to_owned toCharArray toArray copyOf copyOfRange slice substring substr repeat Repeat lower upper toLowerCase toUpperCase
		ToLower to_lowercase tuple toString to_string extend addAll extend_from_slice calloc assign resize distinct`,
	shifts: "insert remove erase splice unshift insort deleteCharAt",
})

// operation is the work that the language or its library does for one node, apart from its operands.
func (m *model) operation(n *tree.Node) step {
	var s step
	var subject *tree.Node
	switch n.Kind {
	case tree.Call:
		if m.callee(n) == nil {
			subject = n.Subject()
			s = m.libraryCall(n, subject)
		}
	case tree.Index:
		if subject = n.X; m.Language == tree.CPP && isOrdered(m.TypeOf(subject)) {
			s = step{kind: descends, size: m.length(subject, 0).log()}
		}
	case tree.Slice:
		if subject = n.X; m.Language == tree.Python && !isTarget(n) {
			s = step{kind: copies, size: m.length(n, 0)}
		}
	case tree.New:
		if n.Type.IsContainer() && m.callee(n) == nil {
			s = m.construction(n)
		}
	case tree.Unary:
		if subject = n.X; n.Text == "..." && !n.Parent.Is(tree.Param, tree.Tuple) {
			s = step{kind: copies, size: m.length(subject, 0)}
		}
	case tree.String:
		if m.concatenatesResults(n) {
			s = step{kind: copies, size: linear}
		}
	case tree.Binary:
		s, subject = m.operator(n)
	}
	// Copying the digits of a number that was read is no more than reading it.
	if s.size.isConstant() || m.readsInput && s.kind == copies && s.size.halves == 0 && !s.size.exponential {
		return step{}
	}
	s.at = n
	if v := subject.Base().Variable(); v != nil {
		s.name = v.Name
	}
	return s
}

var stages = set("map filter filter_map flat_map flatMap flatMapToInt mapToInt mapToLong mapToObj mapToDouble scan take_while skip_while find")

// isStage reports whether a call is a lazy step of a stream or an iterator, rather than of an optional value.
func (m *model) isStage(call *tree.Node) bool {
	if !stages[call.Text] {
		return false
	}
	for source := call.X; source != nil; source = source.X {
		if source.Is(tree.Range) || source.IsOp(tree.Call, "stream", "range", "rangeClosed", "chars", "iter", "into_iter") {
			return true
		}
		if !source.Is(tree.Call) || !stages[source.Text] && !sameLength[source.Text] {
			break
		}
	}
	return false
}

func isTarget(n *tree.Node) bool { return n.Parent.Kind == tree.Assign && n.Parent.X == n }

func isOrdered(t *tree.Type) bool { return t != nil && t.Ordered }

func (m *model) construction(n *tree.Node) step {
	size := m.length(n, 0)
	switch {
	case n.Has(tree.Sized):
		if m.Language.IsC() && n.Parent.Kind == tree.Decl && n.Type.Name == "[]" || m.isPreallocation(n) {
			return step{}
		}
		for _, dimension := range n.List[1:] {
			size = size.times(m.magnitude(dimension))
		}
		return step{kind: allocates, size: size.times(m.fillerLength(n.Y, 0))}
	case m.isCopy(n) && isOrdered(n.Type):
		return step{kind: sorts, size: size.times(size.log())}
	case m.isCopy(n) && n.Type.Is(tree.SetType, tree.MapType):
		return step{kind: copies, size: m.length(n.Item(0), 0)}
	}
	return step{kind: copies, size: size}
}

// isPreallocation recognises a table whose size is the limit of the input, and which is only partly used.
func (m *model) isPreallocation(n *tree.Node) bool {
	_, ok := m.literal(n.Item(0))
	return ok && n.Loop() == nil
}

func (m *model) operator(n *tree.Node) (step, *tree.Node) {
	switch {
	case n.Text == "+" && m.Language == tree.Go && n.X.Is(tree.Slice):
		return step{kind: copies, size: m.length(n, 0)}, n.X
	case n.Text == "+" && m.concatenatesResults(n):
		return step{kind: copies, size: linear}, nil
	case m.Language != tree.Python:
	case n.Text == "in" || n.Text == "not in":
		if m.isSequence(n.Y) && !n.Y.Is(tree.Range) && !n.Y.IsOp(tree.Call, "keys") {
			return step{kind: scans, size: m.length(n.Y, 0)}, n.Y
		}
	case n.Text == "**" && n.Loop() == nil && !m.readsInput:
		return step{kind: computes, size: smaller(m.magnitude(n.Y).log(), logarithmic)}, nil
	case n.Text == "*":
		if list, _ := m.repetition(n); list != nil {
			return step{kind: allocates, size: m.length(n, 0)}, nil
		}
	case n.Text == "+" && m.TypeOf(n).Is(tree.ListType):
		return step{kind: copies, size: m.length(n, 0)}, n.X
	}
	return step{}, nil
}

// isSequence reports whether n is a list or a string. An input of unknown type is taken for one, unless it is looked up by key.
func (m *model) isSequence(n *tree.Node) bool {
	if t := m.TypeOf(n); t != nil {
		return t.Is(tree.ListType, tree.StringType, tree.DequeType)
	}
	v := n.Variable()
	return v.IsInput() && len(m.arguments(v)) == 0 && len(v.Uses) < maxSites && !slices.ContainsFunc(v.Uses, func(use *tree.Node) bool {
		return use.Parent.X == use && use.Parent.Is(tree.Index, tree.Call)
	})
}

// concatenatesResults reports whether n builds a string out of what recursive calls returned.
func (m *model) concatenatesResults(n *tree.Node) bool {
	found := false
	n.EachChild(func(part *tree.Node) {
		found = found || m.recursive[resolved(part)] != nil && !m.TypeOf(part).IsScalar()
	})
	return found && m.TypeOf(n).Is(tree.StringType)
}

func isLoopItem(v *tree.Variable) bool {
	return v != nil && len(v.Writes) > 0 && v.Writes[0].At.Kind == tree.ForEach || mappedOver(v) != nil
}

func (m *model) libraryCall(n, subject *tree.Node) step {
	kind, t := library[n.Text], m.TypeOf(subject)
	if kind == computes {
		return m.arithmeticCall(n)
	}
	if m.isStage(n) && kind == free {
		return step{kind: scans, size: m.length(n.X, 0)}
	}
	if kind == free && effects[n.Text] == noEffect && !isOrdered(t) && !n.IsOp(tree.Call, "min", "max") {
		return step{}
	}
	size := func() term { return m.length(iterated(subject), 0) }
	switch {
	case n.X.IsOp(tree.Name, "heap") && n.X.Var == nil && n.Text != "Init", kind == sifts,
		t.Is(tree.HeapType) && (effects[n.Text] == adds || effects[n.Text] == removes):
		return step{kind: sifts, size: size().log()}
	case isOrdered(t) && n.X == subject && (kind == searches || treeOperations[n.Text]):
		return step{kind: descends, size: size().log()}
	case kind == searches:
		return step{kind: searches, size: logarithmic}
	case t.Is(tree.SetType, tree.MapType) && keyOperations[n.Text], t.IsScalar(), t.Is(tree.ObjectType, tree.TupleType) && kind != sorts:
		return step{}
	case kind == sorts:
		return step{kind: sorts, size: size().times(size().log())}
	case n.IsOp(tree.Call, "min", "max", "Min", "Max"):
		if len(operandsOf(n)) == 1 || n.Item(1).Is(tree.Pair) {
			return step{kind: scans, size: size()}
		}
	case kind == shifts, n.IsOp(tree.Call, "pop", "add"):
		if m.isShift(n, t) {
			return step{kind: shifts, size: size()}
		}
	case n.Text == "map" && n.X == nil && isRowFunction(n.Item(0)):
		return step{kind: scans, size: m.length(n.Item(1), 0).times(m.length(n.Item(1), 1))}
	case kind == copies:
		return m.copyCall(n, subject, t)
	case kind == scans && prefixTests[n.Text]:
		return step{kind: scans, size: m.length(n.Item(-1), 0)}
	case kind == scans && m.isScan(n, t):
		return step{kind: scans, size: size()}
	}
	return step{}
}

var (
	prefixTests    = set("startswith startsWith starts_with endswith endsWith HasPrefix HasSuffix")
	keyOperations  = set("count find contains remove erase insert index")
	treeOperations = set(`add put get remove erase insert count find contains containsKey contains_key getOrDefault merge entry floor ceiling
		higher lower floorKey ceilingKey higherKey lowerKey floorEntry ceilingEntry first last firstKey lastKey pollFirst pollLast range emplace discard`)
)

// isRowFunction recognises the built-in function in map(sum, rows).
func isRowFunction(n *tree.Node) bool {
	return n.IsOp(tree.Name, "sum", "min", "max", "sorted", "list", "set", "tuple", "any", "all") && n.Var == nil
}

// arithmeticCall prices Euclid's algorithm and exact powers, which square and multiply.
func (m *model) arithmeticCall(n *tree.Node) step {
	operands := operandsOf(n)
	if len(operands) < 2 || n.Text == "pow" && len(operands) < 3 && (n.Loop() != nil || m.readsInput) {
		return step{}
	}
	return step{kind: computes, size: smaller(m.magnitude(operands[1]).log(), logarithmic)}
}

// iterated is the container behind an iterator such as v.begin() + i.
func iterated(n *tree.Node) *tree.Node {
	if n.IsOp(tree.Binary, "+") {
		return n.X
	}
	return n
}

// isShift reports whether a call adds or removes anywhere but at the end of a list.
func (m *model) isShift(n *tree.Node, t *tree.Type) bool {
	if !t.Is(tree.ListType, tree.StringType, tree.BuilderType) && (t != nil || n.Text == "insert" && len(n.List) < 2) || n.X == nil {
		return false
	}
	at := n.Item(0)
	switch {
	case at == nil && n.Text != "unshift", n.Text == "add" && len(n.List) < 2, t == nil &&
		n.IsOp(tree.Call, "pop", "remove", "erase", "add"):
		return false
	case at.IsInt(-1), m.withoutOffset(resolved(at)).LengthOf() != nil, m.withoutOffset(at).IsOp(tree.Call, "end"):
		return false
	}
	return true
}

func (m *model) isScan(n *tree.Node, t *tree.Type) bool {
	switch n.Text {
	case "strlen":
		return true
	case "find", "count", "contains", "index":
		return t.IsContainer() || n.X == nil || m.Language.IsScript()
	}
	return true
}

func (m *model) copyCall(n, subject *tree.Node, t *tree.Type) step {
	switch n.Text {
	case "extend", "addAll", "extend_from_slice":
		return step{kind: copies, size: m.length(n.Item(-1), 0)}
	case "assign", "resize":
		return step{kind: allocates, size: m.magnitude(n.Item(0)).times(m.fillerLength(n.Item(1), 0))}
	case "lower", "upper", "toLowerCase", "toUpperCase", "ToLower", "to_lowercase", "clone", "to_string", "to_owned":
		// Inside a loop these are mostly given one character or one short item.
		if item := resolved(subject); !t.IsContainer() || !t.Is(tree.ListType) && (item.Is(tree.Index) || isLoopItem(item.Variable())) {
			return step{}
		}
	case "toString", "map", "filter", "copy", "replace":
		if !t.IsContainer() && !m.isStage(n) &&
			(n.X != nil && !m.Language.IsScript() || n.Text != "map" && n.Text != "filter") {
			return step{}
		}
	case "collect":
		if target := n.Parent; isOrdered(n.Type) || target.Kind == tree.Decl && isOrdered(target.Type) {
			return step{kind: sorts, size: m.length(n, 0).times(logarithmic)}
		}
	}
	return step{kind: copies, size: m.length(n, 0)}
}

var cheap = set(`len size length isEmpty empty is_empty charAt charCodeAt get at front back top peek first last begin end swap Swap
	print println Println Printf printf Fprintln log write flush close pop push append add put has containsKey unwrap ord int parseInt parse`)

// unpriced guesses that an unknown function, or a comparison of strings, reads the whole of the input that it is given.
func (m *model) unpriced() charge {
	for _, n := range m.Nodes {
		isUnknown := n.Kind == tree.Call && n.Bare() == n && m.callee(n) == nil && !cheap[n.Text] && effects[n.Text] == noEffect
		if !isUnknown && !n.IsOp(tree.Binary, "==", "!=", "+") || !m.isReached(n) || m.readsInput {
			continue
		}
		for _, operand := range append([]*tree.Node{n.X, n.Y}, n.List...) {
			if v := operand.Bare().Variable(); v.IsInput() && v.Type.IsContainer() && !n.X.Is(tree.Null) &&
				!n.Y.Is(tree.Null, tree.String, tree.ListOf) {
				size := m.variableLength(v, 0)
				return charge{count: size, why: &step{kind: handles, at: n, name: v.Name, size: size}}
			}
		}
	}
	return charge{}
}
