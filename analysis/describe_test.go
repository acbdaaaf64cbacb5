package analysis_test

import (
	"reflect"
	"testing"

	"github.com/aiplane/aiplane/analysis"
)

func described(t *testing.T, language analysis.Language, code string) *analysis.Result {
	t.Helper()
	result, err := analysis.Analyze("solution", language, code)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

const repeats = `def repeats(rows):
    seen = []
    for row in rows:
        first = row[0]
        if first in seen:
            return True
        seen.append(first)
    return False
`

func TestReasonsLeadWithTheDecidingLine(t *testing.T) {
	want := []analysis.Reason{
		{Line: 5, Text: "Line 5 scans `seen` inside the loop on line 3: O(n^2) in all."},
		{Line: 3, Text: "The loop on line 3 runs once for each item of `rows`."},
		{Line: 2, Text: "For space, `seen` on line 2 grows to O(n) items."},
	}
	if got := described(t, analysis.Python, repeats).Estimate; !reflect.DeepEqual(got.Reasons, want) || got.Confidence != analysis.High {
		t.Errorf("got %+v", got)
	}
}

func TestOutline(t *testing.T) {
	got := described(t, analysis.Python, repeats).Outline
	want := analysis.Outline{
		Statements: 6, Fingerprint: got.Fingerprint,
		Techniques:  []analysis.TechniqueUse{{Technique: analysis.BruteForce, Line: 3}},
		Loops:       []analysis.Loop{{Line: 3, EndLine: 7, Depth: 1}},
		Collections: []analysis.Collection{{Name: "seen", Kind: "list", Line: 2}},
		Branches:    []int{5}, Returns: []int{6, 8}, RecursiveCalls: []int{},
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
}

func TestPlaceholdersAreNotStatements(t *testing.T) {
	for language, code := range map[analysis.Language]string{
		analysis.Python: "import sys\ndef f(xs):\n    '''Say how.'''\n    pass\n",
		analysis.Java:   "class Solution { int[] f(int[] xs) { return new int[0]; } }",
		analysis.Go:     "package main\nimport \"fmt\"\nfunc f(xs []int) []int { return nil }",
		analysis.Rust:   "fn f(xs: &[i32]) -> i32 { todo!() }",
	} {
		if got := described(t, language, code).Outline.Statements; got != 0 {
			t.Errorf("%s: %d statements", language, got)
		}
	}
}

func TestFingerprintSeesOnlyTheCode(t *testing.T) {
	fingerprint := func(code string) string { return described(t, analysis.Python, code).Outline.Fingerprint }
	original := fingerprint("for x in xs:\n    a(x)\nb()\n")
	if fingerprint("for x in xs:  # each\n\n\ta( x )\nb()") != original {
		t.Error("a comment or the layout changed it")
	}
	if fingerprint("for x in xs:\n    a(x)\n    b()\n") == original {
		t.Error("moving a statement into the loop did not change it")
	}
}

func TestGuessesAreNotConfident(t *testing.T) {
	for _, code := range []string{
		"def f(n):\n    while n != 1:\n        n = n // 2 if n % 2 == 0 else 3 * n + 1\n",
		"def f(xs):\n    for x in xs\n        print(x)\n",
		"def f(xs: list):\n    return mystery(xs)\n",
	} {
		if got := described(t, analysis.Python, code).Estimate; got.Confidence != analysis.Low {
			t.Errorf("%s: %+v", code, got)
		}
	}
}
