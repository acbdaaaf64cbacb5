package weakness_test

import (
	"slices"
	"testing"

	"github.com/aiplane/aiplane/analysis"
	"github.com/aiplane/aiplane/problem"
	"github.com/aiplane/aiplane/weakness"
)

func rulesOf(observations []weakness.Observation) []string {
	var rules []string
	for _, observation := range observations {
		if observation.Rule == "" {
			observation.Rule = string(observation.Category)
		}
		rules = append(rules, observation.Rule)
	}
	return rules
}

func TestDiagnosticsKeepTheirLines(t *testing.T) {
	diagnostics := slices.Repeat([]analysis.Diagnostic{{Rule: analysis.RuleSyntaxError, Line: 2, Message: "Unclosed."}}, 5)
	diagnostics = append(diagnostics, analysis.Diagnostic{Rule: analysis.RuleWrongLanguage}, analysis.Diagnostic{Rule: "unheard-of"})
	got := weakness.FromDiagnostics(diagnostics, "a = 1\r\n  b = (\r\n")
	want := weakness.Evidence{Source: weakness.SourceAnalysis, Line: 2, Excerpt: "b = (", Detail: "Unclosed."}
	if len(got) != 3 || got[0].Evidence != want || got[0].Category != analysis.CodeStructure {
		t.Errorf("got %+v", got)
	}
}

func TestFailedTestsBlameTheLikeliestCause(t *testing.T) {
	type test = weakness.Test
	pass, index := test{Passed: true}, string(problem.CrashIndex)
	empty, large, bounds := []string{problem.TagEmpty}, []string{problem.TagLarge}, []string{problem.TagBounds}
	for name, c := range map[string]struct {
		tests []test
		want  []string
	}{
		"flawless":                {[]test{pass, {Passed: true, Tags: empty}}, nil},
		"only the empty input":    {[]test{pass, {Tags: empty}, {Tags: empty}}, []string{"unguarded-empty-input"}},
		"crash on empty input":    {[]test{pass, {Tags: empty, Crash: index}}, []string{"unguarded-empty-input"}},
		"wrong everywhere":        {[]test{{}, {Tags: empty}, {Tags: bounds}}, []string{"test/wrong-answer"}},
		"right only by luck":      {[]test{{}, {Tags: empty, Passed: true}, {Tags: bounds}}, []string{"test/wrong-answer"}},
		"crash everywhere":        {[]test{{Crash: index}, {Tags: empty, Crash: index}}, []string{"off_by_one"}},
		"slow on large input":     {[]test{pass, {Tags: large, TimedOut: true}}, []string{"cost/time"}},
		"never ends":              {[]test{{TimedOut: true}, {Tags: large, TimedOut: true}}, []string{"edge_cases"}},
		"two separate oversights": {[]test{pass, {Tags: empty}, {Tags: bounds}}, []string{"unguarded-empty-input", "test/bounds"}},
	} {
		if got := rulesOf(weakness.FromTests(c.tests, "")); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestEveryTagAndCrashOfAProblemIsUnderstood(t *testing.T) {
	var tests []weakness.Test
	for _, tag := range []string{problem.TagEmpty, problem.TagSingle, problem.TagDuplicates, problem.TagNegative, problem.TagBounds, problem.TagNoAnswer} {
		tests = append(tests, weakness.Test{Tags: []string{tag}})
	}
	for _, crash := range []problem.CrashKind{
		problem.CrashIndex, problem.CrashNull, problem.CrashKey, problem.CrashDivision, problem.CrashRecursion, problem.CrashMemory,
		problem.CrashOutput, problem.CrashType, problem.CrashName, problem.CrashValue, problem.CrashOverflow, problem.CrashAccess,
	} {
		tests = append(tests, weakness.Test{Crash: string(crash)})
	}
	for _, test := range tests {
		if got := weakness.FromTests([]weakness.Test{{Passed: true}, test}, ""); len(got) != 1 || got[0].Rule == "test/wrong-answer" {
			t.Errorf("%+v gave %+v", test, got)
		}
	}
}

func TestConduct(t *testing.T) {
	quadratic := analysis.Estimate{TimeClass: analysis.Quadratic, SpaceClass: analysis.Linear, Confidence: analysis.High}
	unsure := quadratic
	unsure.Confidence = analysis.Low
	subtle := weakness.Hint{Level: "subtle"}
	for name, c := range map[string]struct {
		got  []weakness.Observation
		want []string
	}{
		"two nudges":         {weakness.FromHints([]weakness.Hint{subtle, subtle}), nil},
		"three nudges":       {weakness.FromHints([]weakness.Hint{subtle, subtle, subtle}), []string{"session/hints"}},
		"a direct hint":      {weakness.FromHints([]weakness.Hint{{Level: "direct"}}), []string{"session/hints"}},
		"a right claim":      {weakness.FromClaim(weakness.Claim{Time: analysis.Quadratic}, quadratic), nil},
		"wrong claims":       {weakness.FromClaim(weakness.Claim{Time: analysis.Linear, Space: analysis.Constant}, quadratic), []string{"claim/time", "claim/space"}},
		"a claim in doubt":   {weakness.FromClaim(weakness.Claim{Time: analysis.Linear}, unsure), nil},
		"on target":          {weakness.FromCost(quadratic, analysis.Quadratic, "", ""), nil},
		"above both targets": {weakness.FromCost(quadratic, analysis.Linear, analysis.Constant, ""), []string{"cost/time", "cost/space"}},
		"a cost in doubt":    {weakness.FromCost(unsure, analysis.Linear, analysis.Constant, ""), nil},
	} {
		if got := rulesOf(c.got); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestPoppingAnEmptyStackIsNotAnOverrun(t *testing.T) {
	crash := []weakness.Test{{Crash: "an index out of range", CrashLine: 1}}
	for code, want := range map[string]string{"char open = stack.pop();": "edge_cases", "total += nums[i] + stack.pop()": "off_by_one"} {
		if got := weakness.FromTests(crash, code); categoriesOf(got) != want {
			t.Errorf("%q gave %+v, want %s", code, got, want)
		}
	}
}
