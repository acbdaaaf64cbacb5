package tree

// EachChild calls visit for each child, roughly in source order.
func (n *Node) EachChild(visit func(*Node)) {
	if n == nil {
		return
	}
	if n.Init != nil {
		visit(n.Init)
	}
	if n.Cond != nil {
		visit(n.Cond)
	}
	if n.X != nil {
		visit(n.X)
	}
	if n.Y != nil {
		visit(n.Y)
	}
	if n.Kind == Try && n.Body != nil {
		visit(n.Body)
	}
	for _, child := range n.List {
		visit(child)
	}
	if n.Kind != Try && n.Body != nil {
		visit(n.Body)
	}
	if n.Else != nil {
		visit(n.Else)
	}
	if n.Post != nil {
		visit(n.Post)
	}
}

// Walk visits n and everything below it, skipping the children of a node for which visit returns false.
func (n *Node) Walk(visit func(*Node) bool) {
	if n != nil && visit(n) {
		n.EachChild(func(child *Node) { child.Walk(visit) })
	}
}

// WalkOwn is Walk without the functions and classes that are nested in n.
func (n *Node) WalkOwn(visit func(*Node) bool) {
	n.Walk(func(m *Node) bool { return (m == n || m.Kind != Func && m.Kind != Class) && visit(m) })
}

// Find returns the first node at or below n that matches, or nil.
func (n *Node) Find(match func(*Node) bool) *Node {
	var found *Node
	n.Walk(func(m *Node) bool {
		if found == nil && match(m) {
			found = m
		}
		return found == nil
	})
	return found
}

// Enclosing returns the nearest ancestor of one of the kinds, or nil.
func (n *Node) Enclosing(kinds ...Kind) *Node {
	for n != nil {
		if n = n.Parent; n.Is(kinds...) {
			return n
		}
	}
	return nil
}

// Loop returns the nearest loop around n in the same function, or nil.
func (n *Node) Loop() *Node {
	if loop := n.Enclosing(For, ForEach, While, Func); loop.IsLoop() {
		return loop
	}
	return nil
}

// Previous is the statement before n in its Block, or nil.
func (n *Node) Previous() *Node {
	if n == nil || n.Place == 0 {
		return nil
	}
	return n.Parent.Item(n.Place - 1)
}

// Next is the statement after n in its Block, or nil.
func (n *Node) Next() *Node {
	if n == nil || !n.Parent.Is(Block) {
		return nil
	}
	return n.Parent.Item(n.Place + 1)
}

// Contains reports whether inner is n or lies below it.
func (n *Node) Contains(inner *Node) bool {
	for ; n != nil && inner != nil; inner = inner.Parent {
		if inner == n {
			return true
		}
	}
	return false
}

// Mentions reports whether v is used at or below n.
func (n *Node) Mentions(v *Variable) bool {
	return v != nil && n.Find(func(m *Node) bool { return m.Var == v }) != nil
}

// Equal reports whether two trees are written alike, apart from layout and parentheses.
func Equal(a, b *Node) bool {
	if a == nil || b == nil {
		return a == b
	}
	if a.Kind != b.Kind || a.Text != b.Text || len(a.List) != len(b.List) {
		return false
	}
	for i := range a.List {
		if !Equal(a.List[i], b.List[i]) {
			return false
		}
	}
	return Equal(a.X, b.X) && Equal(a.Y, b.Y) && Equal(a.Init, b.Init) && Equal(a.Cond, b.Cond) &&
		Equal(a.Post, b.Post) && Equal(a.Body, b.Body) && Equal(a.Else, b.Else)
}
