package cost

import (
	"strings"

	"github.com/aiplane/aiplane/analysis/internal/tree"
)

type effect uint8

const (
	noEffect effect = iota
	adds            // makes the container longer
	stores          // sets the value at an index or key
	removes
	clears
)

// change is one place where a container's contents change.
type change struct {
	at        *tree.Node
	effect    effect
	container *tree.Variable
	// depth is 1 when it is an element of the container that changes, as in graph[u].append(v).
	depth      int
	key, value *tree.Node
	// bulk says that value's elements are added, rather than value.
	bulk bool
}

// table maps each of the space-separated names to its value.
func table[V comparable](groups map[V]string) map[string]V {
	byName := map[string]V{}
	for value, names := range groups {
		for name := range strings.FieldsSeq(names) {
			byName[name] = value
		}
	}
	return byName
}

func set(names string) map[string]bool { return table(map[bool]string{true: names}) }

var (
	effects = table(map[effect]string{
		adds: `append appendleft push Push add Add offer offerLast offerFirst addLast addFirst push_back push_front pushBack pushFront PushBack
			PushFront emplace emplace_back enqueue Enqueue unshift insert heappush insort extend addAll extend_from_slice push_str update
			WriteByte WriteRune WriteString`,
		stores: "put set Put putIfAbsent merge computeIfAbsent setdefault entry",
		removes: `pop Pop popleft poll pollFirst pollLast removeFirst removeLast pop_back pop_front popBack popFront dequeue Dequeue shift
			heappop remove Remove erase delete discard deleteCharAt popitem`,
		clears: "clear fill assign memset",
	})
	bulkAdders  = set("extend addAll extend_from_slice push_str update WriteString")
	lookups     = set("get get_mut at getOrDefault computeIfAbsent setdefault entry")
	passOnCalls = set("or_default or_insert or_insert_with begin rbegin")
)

// holder finds the variable behind graph[u] or graph.get(u), and how many lookups lie between.
func (p *program) holder(n *tree.Node) (v *tree.Variable, depth int) {
	for {
		switch n = n.Bare(); {
		case n.Is(tree.Index), n.Is(tree.Call) && lookups[n.Text]:
			n, depth = n.X, depth+1
		case n.Is(tree.Call) && passOnCalls[n.Text]:
			n = n.X
		case n.Is(tree.Name, tree.Member):
			return p.origin(n.Var), depth
		default:
			return nil, 0
		}
	}
}

func (p *program) changeAt(n *tree.Node) (change, bool) {
	var c change
	var target *tree.Node
	switch {
	case n.Kind == tree.Call:
		c, target = p.changeByCall(n)
	case n.Kind == tree.Assign:
		c, target = p.changeByAssignment(n)
	case n.IsOp(tree.Unary, "delete") && n.X.Is(tree.Index):
		c, target = change{effect: removes, key: n.X.Y}, n.X.X
	}
	if c.effect == noEffect {
		return c, false
	}
	c.at = n
	c.container, c.depth = p.holder(target)
	return c, c.container != nil
}

func (p *program) changeByCall(n *tree.Node) (change, *tree.Node) {
	c, target, arguments := change{effect: effects[n.Text], bulk: bulkAdders[n.Text]}, n.X, n.List
	if c.effect == noEffect {
		return c, nil
	}
	if n.X == nil || n.X.IsPackage() {
		// Go's append changes nothing until its result is assigned.
		if n.Text == "append" || n.Target != nil || len(arguments) == 0 {
			return change{}, nil
		}
		target, arguments = arguments[0], arguments[1:]
	}
	if len(arguments) > 0 {
		c.key, c.value = arguments[0], arguments[len(arguments)-1]
	}
	if n.IsOp(tree.Call, "entry", "computeIfAbsent") {
		c.value = nil
	}
	if c.value.IsOp(tree.Unary, "...") {
		c.value, c.bulk = c.value.X, true
	}
	if n.IsOp(tree.Call, "insert") && len(arguments) == 2 && p.TypeOf(target).Is(tree.MapType) {
		c.effect = stores
	}
	return c, target
}

func (p *program) changeByAssignment(n *tree.Node) (change, *tree.Node) {
	target, value := referent(n.X), n.Y.Bare()
	for value.IsOp(tree.Assign, "=") {
		value = value.Y.Bare()
	}
	if target.Is(tree.Tuple) {
		target, value = target.Item(-1).Bare(), value.Item(-1)
	}
	switch {
	case value.IsOp(tree.Call, "append") && value.X == nil && tree.Equal(value.Item(0).Bare(), target):
		if last := value.Item(-1); last.IsOp(tree.Unary, "...") {
			return change{effect: adds, value: last.X, bulk: true}, target
		}
		return change{effect: adds, value: value.Item(-1)}, target
	case value.Is(tree.Slice) && tree.Equal(value.X.Bare(), target):
		return change{effect: removes}, target
	case n.Text == "+=" && p.TypeOf(target).Is(tree.StringType, tree.ListType) && p.TypeOf(target).Name != "*":
		return change{effect: adds, value: value, bulk: true}, target
	case value.IsOp(tree.Binary, "+") && p.TypeOf(target).Is(tree.StringType, tree.ListType) && !target.Is(tree.Index):
		if tree.Equal(value.X, target) {
			return change{effect: adds, value: value.Y, bulk: true}, target
		}
		if tree.Equal(value.Y, target) {
			return change{effect: adds, value: value.X, bulk: true}, target
		}
	case target.Is(tree.Index):
		return change{effect: stores, key: target.Y, value: value}, target.X
	}
	return change{}, nil
}

// referent is the cell behind a reference such as "int &best = memo[i]", and otherwise n itself.
func referent(n *tree.Node) *tree.Node {
	if n = n.Bare(); n.Is(tree.Name) && n.Var != nil && n.Var.Decl.Parent.Has(tree.Reference) && !n.Var.Type.IsContainer() &&
		n.Var.Initial().Is(tree.Index) {
		return n.Var.Initial()
	}
	return n
}

// region is what a loop or a function changes, its nested loops included.
type region struct {
	writes  map[*tree.Variable][]tree.Write
	changes []change
}

func (m *model) region(n *tree.Node) *region {
	return m.regions.get(n, nil, func() *region {
		r := &region{writes: map[*tree.Variable][]tree.Write{}}
		n.Walk(func(inner *tree.Node) bool {
			if inner.Has(tree.Written) && inner.Var != nil {
				r.writes[inner.Var] = appendSite(r.writes[inner.Var], inner.Write())
			} else if c, ok := m.changeAt(inner); ok && len(r.changes) < 2*maxSites {
				r.changes = append(r.changes, c)
			}
			return inner != n.Init
		})
		return r
	})
}

// find returns the first change to a container that has one of the effects.
func (r *region) find(container *tree.Variable, wanted ...effect) (change, bool) {
	for _, c := range r.changes {
		for _, effect := range wanted {
			if c.container == container && c.effect == effect {
				return c, true
			}
		}
	}
	return change{}, false
}

func (r *region) has(container *tree.Variable, wanted ...effect) bool {
	_, ok := r.find(container, wanted...)
	return ok
}
