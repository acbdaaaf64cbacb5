package cost

import "github.com/aiplane/aiplane/analysis/internal/tree"

// charge is a cost: count rounds that cost each.
type charge struct {
	count, each term
	// pool is what the rounds use up: a pointer that only advances, a stack, a set of unvisited nodes.
	// Repeating the charge costs nothing more until the pool is reset.
	pool *tree.Variable
	// site is where the charge arises in the function at hand.
	site *tree.Node
	// until is the loop or function that is left straight after the charge, which so is paid once.
	until *tree.Node
	why   *step
}

func (c charge) total() term { return c.count.times(c.each) }

// leaving is c as the callers of f see it: f's own variables start afresh with every call.
func (c charge) leaving(f *tree.Node) charge {
	if c.pool != nil && c.pool.Func == f {
		c.pool = nil
	}
	if c.until != f {
		c.until = nil
	}
	return c
}

// work is a sum of charges, without those that another one covers.
type work []charge

func (w work) with(c charge) work {
	const maxCharges = 6
	if c.total().isConstant() {
		return w
	}
	if len(w) >= maxCharges {
		c.pool, c.until, c.count.share = nil, nil, false
	}
	for i, other := range w {
		if other.pool == c.pool && other.until == c.until && other.count.share == c.count.share {
			if c.outranks(other) {
				w[i] = c
			}
			return w
		}
	}
	return append(w, c)
}

// outranks prefers, of two equal charges, the one that a loop or a recursion explains.
func (c charge) outranks(other charge) bool {
	if c.total().rank() != other.total().rank() {
		return c.total().exceeds(other.total())
	}
	return c.why.weight() > other.why.weight()
}

func (w work) plus(other work) work {
	if len(w) == 0 {
		return other
	}
	for _, c := range other {
		w = w.with(c)
	}
	return w
}

func (w work) dearest() charge {
	var dearest charge
	for _, c := range w {
		if c.outranks(dearest) {
			dearest = c
		}
	}
	return dearest
}

// summary is the work of one call of a function, or of the top level.
func (m *model) summary(f *tree.Node) work {
	return m.summaries.get(f, nil, func() work {
		if f == m.Root {
			return m.work(f)
		}
		var w work
		own := m.work(f.Init).plus(m.work(f.Body))
		if len(m.selfCalls[f]) > 0 {
			own = m.recur(m.recursion(f), own)
		}
		for _, c := range own {
			if c.until = nil; !c.pool.IsOf(f) {
				c = c.leaving(f)
			}
			w = w.with(c)
		}
		return w
	})
}

func (m *model) work(n *tree.Node) work {
	switch {
	case n == nil, n.Kind == tree.Func, n.Kind == tree.Name, n.Kind == tree.Number, m.isUnpacked(n):
		return nil
	case n.IsLoop():
		return m.loopWork(n)
	}
	var w work
	n.EachChild(func(child *tree.Node) { w = w.plus(m.work(child)) })
	switch n.Kind {
	case tree.Block:
		if exit := m.exitOf(n); exit != nil {
			for i := range w {
				if w[i].pool == nil || w[i].pool.Func == exit {
					w[i].until, w[i].pool = exit, nil
				}
			}
		}
	case tree.Call, tree.New:
		w = w.plus(m.callWork(n))
	}
	if s := m.operation(n); s.kind != free {
		w = w.with(charge{count: s.size, site: n, why: new(s)})
	}
	if n.Is(tree.Assign, tree.Decl) && m.slurped[n.X.Variable()] && !w.dearest().total().exceeds(linear) {
		return nil // each piece is paid for where it is used
	}
	if m.reading[n] {
		return readingWork(n, w)
	}
	return w
}

// exitOf is the loop or function that a branch ends by leaving for good.
func (m *model) exitOf(block *tree.Node) *tree.Node {
	switch last := block.Item(-1); {
	case !block.Parent.Is(tree.If):
	case last.Is(tree.Break) && last.Text == "":
		return block.Loop()
	case last.Is(tree.Return, tree.Break):
		return block.Enclosing(tree.Func)
	}
	return nil
}

// isBaseCase reports whether a branch returns without recursing.
func (m *model) isBaseCase(block *tree.Node) bool {
	return block.Item(-1).Is(tree.Return) && block.Find(func(n *tree.Node) bool { return m.recursive[n] != nil }) == nil
}

func (m *model) loopWork(loop *tree.Node) work {
	body := m.work(loop.Cond).plus(m.work(loop.Body)).plus(m.work(loop.Post))
	return m.repeatAll(m.bound(loop), body).plus(m.work(loop.Init)).plus(m.work(loop.Y)).plus(m.work(loop.Else))
}

// callWork is the work of the functions that a call runs: its target and its callbacks.
func (m *model) callWork(call *tree.Node) work {
	var w work
	if f := m.callee(call); f != nil && m.recursive[call] == nil && !m.isTokenReader(f) {
		for _, c := range m.summary(f) {
			if c.site = call; c.pool.IsOf(f) {
				c.pool = handedBack(call, c.pool)
			}
			c.why = &step{kind: calls, at: call, name: f.Text, inner: c.why}
			w = w.with(c)
		}
	}
	for _, argument := range call.List {
		if argument.Kind == tree.Pair {
			argument = argument.Y
		}
		if argument != nil && argument.Kind == tree.Name && !within(argument, argument.Target) {
			argument = argument.Target
		}
		if argument.Is(tree.Func) {
			if body := m.summary(argument); len(body) > 0 {
				w = w.plus(m.repeatAll(m.bound(call), body))
			}
		}
	}
	return w
}

// handedBack is the caller's variable in "i = skip(s, i)", where the helper advances its parameter.
func handedBack(call *tree.Node, param *tree.Variable) *tree.Variable {
	v := call.Item(position(param)).Bare().Variable()
	if call.Parent.IsOp(tree.Assign, "=") && call.Parent.X.Variable() == v {
		return v
	}
	return nil
}
