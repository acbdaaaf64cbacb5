package weakness

import (
	"fmt"
	"regexp"
	"slices"

	"github.com/aiplane/aiplane/analysis"
)

// Test is the outcome of one test. It holds none of the test's data, which may be hidden.
type Test struct {
	// Index counts from 0.
	Index            int
	Tags             []string
	Passed, TimedOut bool
	// Crash is the text of a problem.CrashKind, and CrashLine the line that crashed, when known.
	Crash     string
	CrashLine int
}

const crashIndex = "an index out of range"

var (
	// takesItem matches a line that pops or peeks and has no index, so that an index error there means an empty container.
	takesItem  = regexp.MustCompile(`^[^\[]*\.(?:pop|popleft|heappop|peek|remove(?:First|Last))\([^\[]*$`)
	emptyStack = Observation{Category: analysis.EdgeCases, Description: "Takes from a stack or queue that may be empty"}
)

// crashes have no rule, so that each joins the weakness of the check that predicts it.
var crashes = map[string]Observation{
	crashIndex:                     {Category: analysis.OffByOne, Description: "Reads past the end of an array: index out of range"},
	"an invalid memory access":     {Category: analysis.OffByOne, Description: "Accesses memory out of bounds"},
	"a null value":                 {Category: analysis.InputValidation, Description: "Uses a value that can be null"},
	"a missing key":                {Category: analysis.InputValidation, Description: "Looks up a key that may be missing"},
	"an invalid value":             {Category: analysis.InputValidation, Description: "Passes on an invalid value"},
	"a division by zero":           {Category: analysis.EdgeCases, Description: "Divides by zero"},
	"an arithmetic overflow":       {Category: analysis.EdgeCases, Description: "Overlooks integer overflow"},
	"recursion that went too deep": {Category: analysis.EdgeCases, Description: "Lets recursion run too deep, or miss its base case"},
	"too much output":              {Category: analysis.CodeStructure, Description: "Leaves debug output in the code"},
	"a value of the wrong type":    {Category: analysis.CodeStructure, Description: "Mixes up the types of values"},
	"an undefined name":            {Category: analysis.VariableNaming, Description: "Uses an undefined name"},
	"too much memory":              ruleMemory.Observation,
}

// FromTests observes why the tests of one submission failed. Pass every test, failed or not: a tag
// such as "empty" is blamed only when the code copes with ordinary input.
func FromTests(tests []Test, code string) []Observation {
	ordinaryFails := failsOrdinary(tests)
	var observations []Observation
	for _, test := range tests {
		if test.Passed {
			continue
		}
		observation, detail := blame(test, ordinaryFails)
		if line := inCode(SourceTest, code, test.CrashLine, "").Excerpt; observation == crashes[crashIndex] && takesItem.MatchString(line) {
			observation = emptyStack
		}
		if !slices.ContainsFunc(observations, func(o Observation) bool { return o.Description == observation.Description }) {
			observation.Evidence = inCode(SourceTest, code, test.CrashLine, fmt.Sprintf("Test %d %s.", test.Index+1, detail))
			observations = append(observations, observation)
		}
	}
	return observations
}

// WithoutSymptoms leaves out of one session's observations the failed tests that its diagnostics
// explain, so that one slip is not also counted as "gives wrong answers".
func WithoutSymptoms(observations []Observation) []Observation {
	symptoms := map[string]bool{}
	for _, observation := range observations {
		check, known := analysis.CheckFor(observation.Rule)
		if !known || observation.Evidence.Source == SourceTest {
			continue
		}
		if check.Severity == analysis.Error || check.Category == analysis.OffByOne {
			symptoms[ruleWrongAnswer.Rule], symptoms["test/bounds"] = true, true
		}
	}
	return slices.DeleteFunc(slices.Clone(observations), func(o Observation) bool { return symptoms[o.Rule] })
}

// failsOrdinary reports whether the code is simply wrong: it passes nothing, or fails a test that probes nothing special.
func failsOrdinary(tests []Test) bool {
	return !slices.ContainsFunc(tests, func(test Test) bool { return test.Passed }) ||
		slices.ContainsFunc(tests, func(test Test) bool {
			_, special := ruleProbedBy(test)
			return !test.Passed && !test.TimedOut && !special && !slices.Contains(test.Tags, "large")
		})
}

func blame(test Test, ordinaryFails bool) (cause Observation, detail string) {
	if test.TimedOut {
		if ordinaryFails || len(test.Tags) > 0 && !slices.Contains(test.Tags, "large") {
			return Observation{Category: analysis.EdgeCases, Description: "Writes a loop that never ends"}, "timed out"
		}
		return ruleSlow.Observation, "timed out"
	}
	detail = "failed"
	if test.Crash != "" {
		detail = "crashed with " + test.Crash
	}
	crash, knownCrash := crashes[test.Crash]
	probed, special := ruleProbedBy(test)
	// A crash on the smallest inputs is a missing guard; elsewhere the crash itself says more than the tag.
	smallest := probed.tag == "empty" || probed.tag == "single"
	switch {
	case special && !ordinaryFails && (smallest || !knownCrash):
		return probed.Observation, fmt.Sprintf("(%s) %s", probed.tag, detail)
	case knownCrash:
		return crash, detail
	default:
		return ruleWrongAnswer.Observation, detail
	}
}

func ruleProbedBy(test Test) (rule, bool) {
	for _, candidate := range sessionRules {
		if candidate.tag != "" && slices.Contains(test.Tags, candidate.tag) {
			return candidate, true
		}
	}
	return rule{}, false
}
