package weakness

import (
	"slices"

	"github.com/aiplane/aiplane/analysis"
)

// rule is a mistake that shows in how a session went, where no check of the analysis can see it.
type rule struct {
	Observation
	advice string
	// tag marks the tests that probe for the mistake.
	tag string
}

func newRule(id string, category analysis.Category, description, advice string) rule {
	return rule{Observation: Observation{Rule: id, Category: category, Description: description}, advice: advice}
}

func (r rule) probedBy(tag string) rule {
	r.tag = tag
	return r
}

var (
	ruleWrongAnswer = newRule("test/wrong-answer", analysis.EdgeCases, "Submits code that gives wrong answers",
		"Trace one example through your code by hand, and run it, before you submit.")
	ruleSlow = newRule("cost/time", analysis.TimeComplexity, "Settles for a slower solution than the problem allows",
		"Once it works, find the work that is repeated and ask which data structure would remember it.")
	ruleMemory = newRule("cost/space", analysis.SpaceComplexity, "Uses more memory than the problem needs",
		"Ask how much of what you store is ever read again.")
	ruleTimeClaim = newRule("claim/time", analysis.TimeComplexity, "Misjudges the time complexity of the code",
		"Count how often the innermost line runs, including the loops hidden in library calls.")
	ruleSpaceClaim = newRule("claim/space", analysis.SpaceComplexity, "Misjudges the space complexity of the code",
		"Count everything that grows with the input, including copies and the call stack.")
	ruleHints = newRule("session/hints", analysis.Communication, "Needs hints to get unstuck",
		"When you are stuck, say what you know, solve a small example by hand and start from the brute force.")

	sessionRules = []rule{
		ruleWrongAnswer, ruleSlow, ruleMemory, ruleTimeClaim, ruleSpaceClaim, ruleHints,
		// A check of the analysis predicts this very failure. Sharing its id makes the two one weakness.
		newRule("unguarded-empty-input", analysis.EdgeCases, "Assumes that the input is not empty", "").probedBy("empty"),
		newRule("test/single", analysis.EdgeCases, "Misses input with a single element", "Trace an input of one element: loops over pairs never start.").probedBy("single"),
		newRule("test/duplicates", analysis.EdgeCases, "Mishandles duplicate values", "Try an input in which every value is the same.").probedBy("duplicates"),
		newRule("test/negative", analysis.EdgeCases, "Mishandles negative numbers", "Check each starting value and comparison against an input that is all negative.").probedBy("negative"),
		newRule("test/no-answer", analysis.EdgeCases, "Misses the case with no answer", "Decide what to return when the search finds nothing before you write the search.").probedBy("no-answer"),
		newRule("test/bounds", analysis.OffByOne, "Slips at the boundary of the input", "Trace the first and the last step of every loop, and the extreme values that the constraints allow.").probedBy("bounds"),
	}
)

// sessionRule returns the zero rule for any other id.
func sessionRule(id string) rule {
	at := slices.IndexFunc(sessionRules, func(r rule) bool { return r.Rule == id })
	if at < 0 {
		return rule{}
	}
	return sessionRules[at]
}

func (r rule) observe(evidence Evidence) Observation {
	observation := r.Observation
	observation.Evidence = evidence
	return observation
}

func adviceFor(id string) string {
	if check, known := analysis.CheckFor(id); known {
		return check.Advice
	}
	return sessionRule(id).advice
}
