package cost

import (
	"slices"

	"github.com/aiplane/aiplane/analysis/internal/tree"
)

// input is how a program reads its standard input, if it does.
type input struct {
	readsInput bool
	// read holds the variables that cin, scanf and the like fill in.
	read map[*tree.Variable]bool
	// reading holds each expression that reads, up to the statement that it is in.
	reading map[*tree.Node]bool
	// tokenReaders are home-made functions that return the next number or word. Their loops only refill a buffer.
	tokenReaders map[*tree.Node]bool
}

var (
	fillers = set("scanf Scan Scanf Scanln Fscan Fscanf Fscanln getline read_line read_to_string")
	readers = set(`input raw_input readline readlines readFileSync getchar nextInt nextLong nextDouble nextLine nextToken next readLine
		read ReadByte ReadString ReadLine Text`)
)

func findInput(file *tree.File) input {
	var in input
	if in.readsInput = slices.ContainsFunc(file.Nodes, namesInput); !in.readsInput {
		return in
	}
	in.read, in.reading, in.tokenReaders = map[*tree.Variable]bool{}, map[*tree.Node]bool{}, map[*tree.Node]bool{}
	helpers := map[*tree.Node]bool{}
	// Each round finds the helpers that are built on those of the round before.
	for range 3 {
		for _, n := range file.Nodes {
			if in.fills(n) || n.Kind == tree.Call && (n.Target == nil && readers[n.Text] || helpers[n.Target]) {
				in.note(n, helpers)
			}
		}
	}
	return in
}

func namesInput(n *tree.Node) bool {
	return n.IsOp(tree.Call, "input", "raw_input", "readFileSync", "stdin", "getchar", "scanf", "Scan", "Scanf", "Scanln") &&
		n.Target == nil ||
		n.IsOp(tree.Name, "stdin", "cin") && n.Var == nil || n.IsOp(tree.Member, "stdin", "Stdin") ||
		n.IsOp(tree.Member, "in") && n.X.IsOp(tree.Name, "System")
}

// fills reports whether n reads into variables, and notes which.
func (in *input) fills(n *tree.Node) bool {
	targets := n.List
	switch {
	case n.IsOp(tree.Binary, ">>") && (n.X.IsOp(tree.Name, "cin") ||
		n.X.Find(func(n *tree.Node) bool { return n.IsOp(tree.Name, "cin") }) != nil):
		targets = []*tree.Node{n.Y}
	case n.Kind != tree.Call || !fillers[n.Text]:
		return false
	}
	for _, target := range targets {
		if v := target.Bare().Variable(); v != nil {
			in.read[v] = true
		}
	}
	return true
}

func (in *input) note(n *tree.Node, helpers map[*tree.Node]bool) {
	for at := n; at != nil && (at.Kind >= tree.Name || at.Has(tree.Inline) || at.Parent.Has(tree.Inline) ||
		at.Parent.Is(tree.Comprehension)); at = at.Parent {
		in.reading[at] = true
	}
	f := n.Enclosing(tree.Func)
	if _, judged := helpers[f]; f == nil || judged || len(f.Params()) > 0 || f.Result() == nil && !f.Type.IsScalar() || isDriver(f) {
		return
	}
	// A function that also counts is the solution, not a reader.
	helpers[f] = f.Find(func(n *tree.Node) bool {
		_, counts := n.Counter()
		return counts || n.Kind == tree.ForEach && !n.Has(tree.Inline)
	}) == nil
	in.tokenReaders[f] = helpers[f] && (f.Type.IsScalar() || f.Type.Is(tree.StringType))
}

// readingWork adjusts the work of an expression that reads: however many lines there are, the input is read once.
func readingWork(n *tree.Node, w work) work {
	if isUnpacked(n) {
		return nil
	}
	for i, c := range w {
		if total := c.total(); total.halves > 0 {
			total.halves, total.share = linear.halves, true
			w[i] = charge{count: total, site: n, why: c.why}
		}
	}
	return w
}

// isUnpacked recognises a line of a few numbers: n, m = map(int, input().split()), or a list that is only read at fixed places.
func isUnpacked(n *tree.Node) bool {
	statement := n.Enclosing(tree.Assign, tree.Decl, tree.Func)
	if !statement.Is(tree.Assign, tree.Decl) {
		return false
	}
	fields := statement.X.Variable()
	return statement.X.Is(tree.Tuple) || fields != nil && len(fields.Uses) > 1 && len(fields.Uses) < maxSites &&
		!slices.ContainsFunc(fields.Uses, func(use *tree.Node) bool {
			if use.Has(tree.Written) {
				return use.Write().Value.IsOp(tree.Call, "sorted")
			}
			return use.Parent.Kind != tree.Index || !use.Parent.Y.Is(tree.Number)
		})
}

// isTestCaseLoop recognises the outermost loop of a program that solves several independent cases:
// it counts off the first number read, and each round reads its own input.
func (m *model) isTestCaseLoop(loop *tree.Node) bool {
	if !m.readsInput || loop.Loop() != nil || loop.Kind == tree.ForEach && !loop.Y.Is(tree.Range) || loop.Has(tree.Inline) {
		return false
	}
	f := loop.Enclosing(tree.Func)
	if !isDriver(f) && (len(m.callers[f]) != 1 || m.callers[f][0].Loop() != nil) || loop.Next().IsLoop() {
		return false
	}
	for before := loop.Previous(); before != nil; before = before.Previous() {
		if before.IsLoop() || before.Is(tree.Decl, tree.Assign) && before.X.Is(tree.Tuple) ||
			m.reading[before.Y] && m.TypeOf(before.Y).Is(tree.ListType) {
			return false
		}
	}
	reads := func(n *tree.Node) bool { return m.reading[n] }
	solves := func(n *tree.Node) bool { return reads(n) || n.Kind == tree.Call && n.Target.Find(reads) != nil }
	return loop.Body.Find(solves) != nil && !m.usesCount(loop) && !m.outlasts(loop)
}

// usesCount reports whether the body needs the loop's count, as it does a matrix's size.
func (m *model) usesCount(loop *tree.Node) bool {
	counter, _ := loop.Counter()
	header := loop.Cond
	if counter.To != nil && !counter.Down {
		header = counter.To
	}
	return header.Find(func(n *tree.Node) bool {
		return n.Var != nil && n.Var.Type.IsScalar() &&
			loop.Body.Find(func(use *tree.Node) bool { return use.Var == n.Var && !use.Has(tree.Written) }) != nil
	}) != nil
}

// outlasts reports whether a loop builds up something for its later rounds or the code after it, other than the output.
func (m *model) outlasts(loop *tree.Node) bool {
	return slices.ContainsFunc(m.region(loop).changes, func(c change) bool {
		v := c.container
		isOutput := v.Type.Is(tree.BuilderType, tree.StringType) || len(v.Uses) == 3 && v.Uses[2].Parent.IsOp(tree.Call, "join")
		return !within(v.Decl, loop) && v.Func == loop.Enclosing(tree.Func) && !isOutput &&
			(loop.Next() != nil && !loop.Next().Is(tree.Return) || c.at.Loop() == loop)
	})
}
