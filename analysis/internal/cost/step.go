package cost

import "github.com/aiplane/aiplane/analysis/internal/tree"

// step is one link in the explanation of a cost: a loop, a call or an operation, around an inner one.
type step struct {
	kind stepKind
	at   *tree.Node
	// name is the variable or function concerned, if it has one.
	name string
	size term
	// amortises says that the inner step's cost is shared by this one's rounds, not repeated in each.
	amortises bool
	inner     *step
}

type stepKind uint8

const (
	free stepKind = iota

	// Operations of the library.
	allocates
	copies
	scans
	shifts
	sorts
	searches
	sifts
	descends
	computes
	handles
	calls

	// Loops.
	counts
	visits
	visitsShare
	advances
	follows
	drains
	settles
	searchesGraph
	bisects
	halves
	climbs
	probes
	testCases
	unbounded

	// Recursions.
	recurses
	walks
	floods
	memoises
	divides
	queriesRange
	splits
	backtracks
	branchesOut

	// Uses of memory.
	holds
	builds
	stacks
	caches
)

func (k stepKind) isLoop() bool { return counts <= k && k <= unbounded }

func (k stepKind) isRecursion() bool { return recurses <= k && k <= branchesOut }

// weight says how much an explanation tells: a recursion more than a loop, a loop more than an operation.
func (s *step) weight() int {
	weight := 0
	for seen := 0; s != nil && seen < 8; s, seen = s.inner, seen+1 {
		switch {
		case s.kind == allocates:
			return 0
		case s.kind.isRecursion(), s.kind == searchesGraph:
			weight += 5
		case s.kind.isLoop(), s.kind == sorts:
			weight += 2
		case s.kind != calls:
			weight++
		}
	}
	return weight
}
