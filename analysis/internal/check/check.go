// Package check finds the mistakes that an interviewer would raise.
//
// A check is one file, named after its rule, that registers its wording and its logic. Its samples
// are testdata/RULE.EXT: a line marked "want" must be reported, and no other line may be. The files
// whose names start with "pass" hold what checks share. When in doubt, a check stays silent.
package check

import (
	"cmp"
	"slices"

	"github.com/aiplane/aiplane/analysis/internal/metrics"
	"github.com/aiplane/aiplane/analysis/internal/tree"
)

// The severities and categories have the values of the public ones.
const (
	severityError   = "error"
	severityWarning = "warning"
	severityInfo    = "info"

	edgeCases       = "edge_cases"
	timeComplexity  = "time_complexity"
	spaceComplexity = "space_complexity"
	variableNaming  = "variable_naming"
	codeStructure   = "code_structure"
	offByOne        = "off_by_one"
	inputValidation = "input_validation"
)

// Check is one rule: its name, its wording and its logic.
type Check struct {
	Rule, Category string
	// Severity is the most that a finding can have.
	Severity                string
	Title, Question, Advice string
	// Languages is nil for a check that applies to all.
	Languages []tree.Language

	// whole marks a check that reasons from what is absent, and so skips a function that does not parse.
	whole bool
	// node is called for each node of the kinds in on.
	on       []tree.Kind
	node     func(*pass, *tree.Node)
	variable func(*pass, *tree.Variable)
	function func(*pass, metrics.Function)
}

// Finding is one report of a check.
type Finding struct {
	Check             *Check
	Severity, Message string
	tree.Position
}

var (
	all    []*Check
	byKind [256][]*Check
)

func register(c Check) {
	all = append(all, &c)
	for _, kind := range c.on {
		byKind[kind] = append(byKind[kind], &c)
	}
}

// All returns every check.
func All() []*Check { return all }

// Ordinary code takes a few steps for each node. The budget keeps the worst case linear as well.
const baseSteps, stepsPerNode = 100_000, 30

// Run applies every check in one walk and returns the findings in source order.
// It reports false if it ran out of budget and left some of the file unchecked.
func Run(file *tree.File, functions []metrics.Function) (findings []Finding, complete bool) {
	p := newPass(file)
	for _, n := range file.Nodes {
		for _, c := range byKind[n.Kind] {
			if p.begin(c, n) {
				c.node(p, n)
			}
		}
	}
	for _, c := range all {
		for i := 0; c.variable != nil && i < len(file.Variables); i++ {
			if v := file.Variables[i]; p.begin(c, v.Decl) {
				c.variable(p, v)
			}
		}
		for i := 0; c.function != nil && i < len(functions); i++ {
			if p.begin(c, functions[i].Node) {
				c.function(p, functions[i])
			}
		}
	}
	slices.SortStableFunc(p.findings, func(a, b Finding) int { return cmp.Or(a.Line-b.Line, a.Column-b.Column) })
	return p.findings, p.steps >= 0
}
