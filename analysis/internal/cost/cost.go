// Package cost estimates the time and space that a program needs.
package cost

import (
	"fmt"

	"github.com/aiplane/aiplane/analysis/internal/tree"
)

// Confidence has the values of the public type of the same name.
type Confidence string

// The confidence levels.
const (
	High   Confidence = "high"
	Medium Confidence = "medium"
	Low    Confidence = "low"
)

// Reason ties a part of the estimate to a line.
type Reason struct {
	Line int
	Text string
}

// Estimate is the cost of a file. The classes are those of the public package.
type Estimate struct {
	Time, Space, TimeClass, SpaceClass string
	Confidence                         Confidence
	Reasons                            []Reason
}

// Of estimates the cost of a file from the depth of its loops.
func Of(file *tree.File) Estimate {
	classes := []string{"O(1)", "O(n)", "O(n^2)", "O(n^3)"}
	e, deepest := Estimate{Space: "O(1)", Confidence: Low}, 0
	for _, n := range file.Nodes {
		if n.Is(tree.New, tree.ListOf, tree.Comprehension) && n.Type.IsContainer() {
			e.Space = "O(n)"
		}
		depth := 0
		for loop := n; loop.IsLoop(); loop = loop.Loop() {
			depth++
		}
		if depth > deepest {
			deepest = depth
			e.Reasons = []Reason{{n.Line, fmt.Sprintf("The loop of line %d is nested %d deep.", n.Line, depth)}}
		}
	}
	e.Time = classes[min(deepest, 3)]
	e.TimeClass, e.SpaceClass = e.Time, e.Space
	return e
}
