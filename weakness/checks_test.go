package weakness_test

import (
	"slices"
	"testing"

	"github.com/aiplane/aiplane/analysis"
	"github.com/aiplane/aiplane/problem"
	"github.com/aiplane/aiplane/weakness"
)

func diagnosed(rule string) []weakness.Observation {
	return weakness.FromDiagnostics([]analysis.Diagnostic{{Rule: rule}}, "")
}

func TestOtherSourcesJoinTheRightCheck(t *testing.T) {
	failed := func(test weakness.Test) weakness.Observation {
		return weakness.FromTests([]weakness.Test{{Passed: true}, test}, "")[0]
	}
	crashed := func(kind problem.CrashKind) weakness.Observation { return failed(weakness.Test{Crash: string(kind)}) }
	note := weakness.FromNote
	for rule, observations := range map[string][]weakness.Observation{
		"index-past-end":           {crashed(problem.CrashIndex), crashed(problem.CrashAccess), note("went one past the end of the list"), note("数组越界")},
		"unguarded-empty-input":    {failed(weakness.Test{Tags: []string{problem.TagEmpty}}), note("forgot the empty array")},
		"null-dereference":         {crashed(problem.CrashNull), note("no null check")},
		"missing-key":              {crashed(problem.CrashKey)},
		"division-by-zero":         {crashed(problem.CrashDivision)},
		"missing-base-case":        {crashed(problem.CrashRecursion), note("the recursion never stops")},
		"undefined-name":           {crashed(problem.CrashName)},
		"poor-name":                {note("cryptic single-letter variable names"), note("变量命名太随意")},
		"complex-function":         {note("one giant function")},
		"deep-nesting":             {note("too many levels of nesting")},
		"repeated-subproblems":     {note("did not memoize")},
		"skipped-element":          {note("the loop skips the last element")},
		"modified-while-iterating": {note("removes items from the list while iterating")},
	} {
		for _, observation := range observations {
			// The candidate has made every mistake that the analysis knows.
			m := memory{embedder: weakness.Builtin()}
			var all []weakness.Observation
			for _, check := range analysis.Checks() {
				all = append(all, diagnosed(check.Rule)...)
			}
			ids := m.add(t, all...)
			got := "no check"
			if at := slices.Index(ids, m.add(t, observation)[0]); at >= 0 {
				got = all[at].Rule
			}
			if got != rule {
				t.Errorf("%q joined %s, want %s", observation.Description, got, rule)
			}
		}
	}
}

func TestAnotherLanguageSaysNothingOfAPythonHabit(t *testing.T) {
	for language, want := range map[analysis.Language]bool{analysis.Python: true, analysis.Java: false} {
		records, sessions := play("w", diagnosed("mutable-default")[0], "x....")
		for i := range sessions {
			sessions[i].Exposure.Language = language
		}
		if got := weakness.Summarize(records, sessions)[0]; got.Resolved != want || got.Advice == "" {
			t.Errorf("after clean sessions in %s: %+v", language, got)
		}
	}
}

func TestADiagnosedSlipIsNotAlsoAWrongAnswer(t *testing.T) {
	wrong := weakness.FromTests([]weakness.Test{{}}, "")
	if got := rulesOf(weakness.WithoutSymptoms(slices.Concat(wrong, diagnosed("index-past-end")))); !slices.Equal(got, []string{"index-past-end"}) {
		t.Errorf("got %v", got)
	}
	if got := weakness.WithoutSymptoms(wrong); len(got) != 1 {
		t.Errorf("an unexplained failure gave %+v", got)
	}
}
