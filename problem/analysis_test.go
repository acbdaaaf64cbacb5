package problem

import (
	"slices"
	"testing"

	"github.com/aiplane/aiplane/analysis"
)

func analyze(t *testing.T, language, code string) *analysis.Result {
	t.Helper()
	result, err := analysis.Analyze("main", analysis.Language(language), code)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestNamesAgreeWithAnalysis(t *testing.T) {
	if !slices.EqualFunc(languages, analysis.Languages(), func(a string, b analysis.Language) bool { return a == string(b) }) {
		t.Errorf("languages are %v, but analysis has %v", languages, analysis.Languages())
	}
	for rank, class := range classes {
		if got := analysis.Class(class).Rank(); got != rank {
			t.Errorf("%s has rank %d in analysis, want %d", class, got, rank)
		}
	}
	recognised := []analysis.Technique{
		analysis.HashMap, analysis.TwoPointers, analysis.SlidingWindow, analysis.BinarySearch, analysis.Sorting, analysis.Stack, analysis.Heap,
		analysis.BFS, analysis.DFS, analysis.UnionFind, analysis.DynamicProgramming, analysis.Backtracking, analysis.BruteForce,
	}
	if !slices.EqualFunc(techniques, recognised, func(a string, b analysis.Technique) bool { return a == string(b) }) {
		t.Errorf("techniques are %v, but analysis has %v", techniques, recognised)
	}
}

func TestUntouchedStarterCodeCountsAsBlank(t *testing.T) {
	for _, p := range Builtin() {
		for language, starter := range p.StarterCode {
			if result := analyze(t, language, OwnCode(starter)); result.Outline.Statements != 0 {
				t.Errorf("%s in %s: %d statements", p.Slug, language, result.Outline.Statements)
			}
		}
	}
}

// Without a sandbox, the estimate is all that tells a coach that a brute force is not the end.
func TestEstimateTellsBruteForceFromBest(t *testing.T) {
	for _, p := range Builtin() {
		target := analysis.Class(p.Target.Time)
		brute := analyze(t, "python", p.Approaches[0].Solutions["python"]).Estimate.TimeClass
		best := analyze(t, "python", p.Approaches[len(p.Approaches)-1].Solutions["python"]).Estimate.TimeClass
		if brute.Rank() <= target.Rank() || best.Rank() > target.Rank() {
			t.Errorf("%s: the target is %s, and the estimates are %s for the brute force and %s for the best", p.Slug, target, brute, best)
		}
	}
}
