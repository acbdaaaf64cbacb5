package cost

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/aiplane/aiplane/analysis/internal/tree"
)

// wording completes "Line 7 …", "The loop on line 5 …" or "`solve` on line 2 …". {name} is the step's
// name, or else the noun; {size} is its size.
var wording = map[stepKind]struct{ text, noun string }{
	allocates:     {"fills a new table of {size} cells", ""},
	copies:        {"copies {name}", "a list or string"},
	scans:         {"scans {name}", "a list or string"},
	shifts:        {"shifts the items of {name}", "a list"},
	sorts:         {"sorts {name}", "a list"},
	searches:      {"does a binary search", ""},
	sifts:         {"updates the heap {name}", ""},
	descends:      {"searches the ordered tree {name}", ""},
	computes:      {"does arithmetic that takes {size} steps", ""},
	handles:       {"works on the whole of {name}", ""},
	calls:         {"calls {name}", "a function"},
	counts:        {"runs {size} times", ""},
	visits:        {"runs once for each item of {name}", "a collection"},
	visitsShare:   {"goes through one part of {name}, and all the parts together hold {size} items", "the data"},
	advances:      {"moves {name} one way only, for {size} steps", "an index"},
	follows:       {"moves {name} along, one item at a time, for {size} steps", "a pointer"},
	drains:        {"takes items out of {name}, each at most once", "a container"},
	settles:       {"settles one entry of {name} in each round, {size} in all", "a table"},
	searchesGraph: {"takes {size} items from {name}, each of them once", "its queue"},
	bisects:       {"halves the range that is left in each round, so it runs {size} times", ""},
	halves:        {"changes {name} by a factor in each round, so it runs {size} times", "a number"},
	climbs:        {"climbs to the root of a set, which takes almost constant time", ""},
	probes:        {"probes a hash table, which takes constant time on average", ""},
	testCases:     {"repeats for each test case; the estimate is for one case", ""},
	unbounded:     {"has no bound that can be read from the code, and is taken to run {size} times", ""},
	recurses:      {"calls itself once for each step of the input, in {size} calls", ""},
	walks:         {"visits each node once, in {size} calls", ""},
	floods:        {"marks the places it has been and so visits each once, in {size} calls", ""},
	memoises:      {"remembers its answers, so each of its {size} states is worked out once", ""},
	divides:       {"calls itself on a fraction of its input, O(log n) levels deep", ""},
	queriesRange:  {"stops at whole ranges, so it visits {size} nodes", ""},
	splits:        {"splits its input between its calls, in {size} calls", ""},
	backtracks:    {"tries each choice and then undoes it, so the calls multiply with each level", ""},
	branchesOut:   {"calls itself more than once and remembers nothing, so the calls multiply with each level", ""},
	holds:         {"{name} on line {line} grows to {size} items", ""},
	builds:        {"line {line} needs {size} of working memory", ""},
	stacks:        {"the calls of {name} go {size} deep", "a function"},
	caches:        {"the cache of {name} holds {size} answers", "a function"},
}

func (s *step) predicate() string {
	words := wording[s.kind]
	if over := s.size.dims[0]; s.kind == counts && s.size.rank() == linear.rank() && over.of != nil &&
		over.depth == 0 && over.of.Type.IsContainer() {
		return "runs up to once for each item of `" + over.of.Name + "`"
	}
	name := words.noun
	if s.name != "" {
		name = "`" + s.name + "`"
	}
	text := strings.Replace(words.text, "{name}", name, 1)
	text = strings.Replace(text, "{size}", s.size.String(), 1)
	if s.kind >= holds {
		text = strings.Replace(text, "{line}", fmt.Sprint(s.at.Line), 1)
	}
	return strings.TrimSpace(text)
}

// place names a loop or a recursion in the middle of a sentence.
func (s *step) place() string {
	if s.at.Kind == tree.Func {
		return "`" + cmp.Or(s.name, "the function") + "`"
	}
	return fmt.Sprintf("the loop on line %d", s.at.Line)
}

func (s *step) repeats() bool { return s.kind.isLoop() || s.kind.isRecursion() }

func (s *step) clause() string {
	switch {
	case s.at.Kind == tree.Func:
		return s.place() + " " + s.predicate()
	case s.repeats():
		return "T" + s.place()[1:] + " " + s.predicate()
	}
	return fmt.Sprintf("Line %d %s", s.at.Line, s.predicate())
}

// explain words the steps of the dearest charge, starting with one sentence that sums them up.
func (m *model) explain(time charge, space step) []Reason {
	const maxSteps = 5
	var steps []*step
	for s := time.why; s != nil; s = s.inner {
		if s.kind != calls {
			steps = append(steps, s)
		}
		if s.size.exponential {
			break // next to this, what happens inside does not matter
		}
	}
	var reasons []Reason
	if len(steps) == 0 {
		reasons = append(reasons, m.explainConstant())
	} else {
		steps = steps[max(0, len(steps)-maxSteps):]
		reasons = append(reasons, lead(steps, time.total()))
		for i := len(steps) - 2; i >= 0; i-- {
			reasons = append(reasons, Reason{steps[i].at.Line, steps[i].clause() + "."})
		}
	}
	if space.kind != free {
		reasons = append(reasons, Reason{space.at.Line, "For space, " + space.predicate() + "."})
	}
	if legend, ok := legend(time.total()); ok {
		reasons = append(reasons, legend)
	}
	return reasons
}

func lead(steps []*step, total term) Reason {
	inner := steps[len(steps)-1]
	text := inner.clause()
	if len(steps) == 1 {
		if !strings.Contains(text, total.String()) {
			text += ": " + total.String()
		}
		return Reason{inner.at.Line, text + "."}
	}
	switch outer := steps[len(steps)-2]; {
	case outer.kind == testCases:
		text += fmt.Sprintf(": %s for each test case.", total)
	case outer.amortises:
		text += fmt.Sprintf(". That work is shared across %s rather than repeated, so the total is %s.", outer.place(), total)
	case outer.at.Kind == tree.Func:
		text += fmt.Sprintf("%s in each call of %s: %s in all.", inner.pause(), outer.place(), total)
	default:
		text += fmt.Sprintf("%s inside %s: %s in all.", inner.pause(), outer.place(), total)
	}
	return Reason{inner.at.Line, text}
}

// pause sets a long clause off from where it happens.
func (s *step) pause() string {
	switch {
	case strings.Contains(wording[s.kind].text, ","):
		return ". That happens"
	case s.repeats():
		return ","
	}
	return ""
}

func (m *model) explainConstant() Reason {
	for _, n := range m.Nodes {
		if n.IsLoop() && m.isReached(n) {
			if b := m.bound(n); b.kind == testCases {
				return Reason{n.Line, b.clause() + "."}
			}
			return Reason{n.Line, fmt.Sprintf("The loop on line %d runs a bounded number of times, however large the input.", n.Line)}
		}
	}
	line := 1
	if len(m.Funcs) > 0 {
		line = m.Funcs[0].Line
	}
	return Reason{line, "Nothing here repeats as the input grows."}
}

// legend says what m and n stand for.
func legend(t term) (Reason, bool) {
	if !t.hasTwoSizes() {
		return Reason{}, false
	}
	return Reason{t.dims[0].of.Decl.Line, fmt.Sprintf("Here m is %s, and n is %s.", t.dims[0], t.dims[1])}, true
}

func (d dimension) String() string {
	switch name := "`" + d.of.Name + "`"; {
	case d.depth > 0:
		return "the length of an item of " + name
	case d.of.Type.IsScalar():
		return name
	default:
		return "the size of " + name
	}
}
