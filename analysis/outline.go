package analysis

// Outline is what a coach needs to talk about the candidate's own lines.
type Outline struct {
	// Statements counts statements that do work. Imports, declarations of functions and
	// placeholders such as "pass" or a lone "return 0" do not count.
	Statements int
	// Fingerprint is the same for code that differs only in comments and layout.
	Fingerprint string
	Techniques  []TechniqueUse
	Loops       []Loop
	Collections []Collection
	// Branches, Returns and RecursiveCalls hold lines.
	Branches       []int
	Returns        []int
	RecursiveCalls []int
}

// Technique is a way of solving a problem that the code is seen to use.
type Technique string

// The recognised techniques.
const (
	HashMap            Technique = "hash_map"
	TwoPointers        Technique = "two_pointers"
	SlidingWindow      Technique = "sliding_window"
	BinarySearch       Technique = "binary_search"
	Sorting            Technique = "sorting"
	Stack              Technique = "stack"
	Heap               Technique = "heap"
	BFS                Technique = "bfs"
	DFS                Technique = "dfs"
	UnionFind          Technique = "union_find"
	DynamicProgramming Technique = "dynamic_programming"
	Backtracking       Technique = "backtracking"
	BruteForce         Technique = "brute_force"
)

// TechniqueUse is a technique and the line that shows it best.
type TechniqueUse struct {
	Technique Technique
	Line      int
}

// Loop is one loop. Depth is 1 for an outermost one.
type Loop struct {
	Line, EndLine, Depth int
}

// Collection is a container that the code creates.
type Collection struct {
	Name string
	// Kind is list, map, set, stack, queue, heap or table.
	Kind string
	Line int
}
