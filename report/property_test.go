package report_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/aiplane/aiplane/problem"
	"github.com/aiplane/aiplane/report"
)

var (
	anyCode = rapid.OneOf(
		rapid.SampledFrom([]string{clean, overrun, slow, halfWritten, broken, "", pairSum.StarterCode["python"], strings.ReplaceAll(overrun, "\n", "\r\n")}),
		rapid.Map(rapid.IntRange(0, len(overrun)), func(typed int) string { return overrun[:typed] }),
	)
	anyFailures = rapid.MapOf(rapid.IntRange(0, 8), rapid.SampledFrom([]problem.TestStatus{problem.WrongAnswer, problem.Crashed, problem.TimedOut}))
	anyWords    = rapid.SampledFrom([]string{
		"Can it be empty?", "I would use a hash map.", "It is O(n^2) time and O(1) space.", "ok", "我会用哈希表，时间复杂度是 O(n)", "You forgot *the* <empty> case.",
	})
)

func anySession(t *rapid.T) *script {
	s := begin()
	s.Problem = rapid.SampledFrom([]*problem.Problem{pairSum, {Title: "Bare", Description: "Add them."}, nil}).Draw(t, "problem")
	steps := []func(){
		func() { s.save(anyCode.Draw(t, "saved")) },
		func() { s.run(anyCode.Draw(t, "run")) },
		func() { s.submit(anyCode.Draw(t, "submitted"), anyFailures.Draw(t, "failures")) },
		func() { s.hint(anyCode.Draw(t, "hinted"), "moderate") },
		func() { s.say(anyWords.Draw(t, "said")) },
		func() { s.dodge("whatever") },
		func() { s.hear(anyWords.Draw(t, "heard")) },
	}
	for _, step := range rapid.SliceOfN(rapid.IntRange(0, len(steps)-1), 0, 8).Draw(t, "steps") {
		steps[step]()
	}
	return s
}

func TestMorePassedTestsNeverLowerCorrectness(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		code, more, fewer := anyCode.Draw(t, "code"), anyFailures.Draw(t, "one"), anyFailures.Draw(t, "another")
		if len(more) < len(fewer) {
			more, fewer = fewer, more
		}
		worse, _ := begin().submit(code, more).write(t)
		better, _ := begin().submit(code, fewer).write(t)
		if low, high := worse.CategoryScores[report.Correctness], better.CategoryScores[report.Correctness]; high < low {
			t.Fatalf("%d failures scored %d, and %d scored %d", len(more), low, len(fewer), high)
		}
	})
}

func TestEveryPieceOfEvidenceResolves(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := anySession(t)
		written, observed := s.write(t)
		highest := 0
		for name, dimension := range written.Dimensions {
			if len(dimension.Evidence) == 0 || dimension.Feedback == "" || dimension.Score < 0 || dimension.Score > 100 {
				t.Fatalf("%s is %+v", name, dimension)
			}
			highest = max(highest, dimension.Score)
			for _, evidence := range dimension.Evidence {
				if !s.has(evidence, written.FinalCode) {
					t.Fatalf("%s cites %+v", name, evidence)
				}
			}
		}
		if written.OverallScore > highest || written.Feedback == "" || written.DetailedFeedback == "" || strings.Contains(written.Markdown(), "%!") {
			t.Fatalf("got %+v", written)
		}
		for _, o := range observed.Observations {
			wrote := func(a report.Attempt) bool { return hasLine(a.Code, o.Evidence.Line, o.Evidence.Excerpt) }
			if o.Evidence.Line > 0 && !wrote(report.Attempt{Program: s.Final}) && !slices.ContainsFunc(s.Attempts, wrote) {
				t.Fatalf("observed %+v", o)
			}
		}
	})
}

func (s *script) has(evidence report.Evidence, final *report.Program) bool {
	switch evidence.Type {
	case report.CodeLine:
		var line int
		label, excerpt, _ := strings.Cut(evidence.Reference, ": ")
		_, err := fmt.Sscanf(label, "L%d", &line)
		return err == nil && excerpt != "" && hasLine(final.Code, line, excerpt)
	case report.CodeSnippet:
		return slices.ContainsFunc(s.Attempts, func(a report.Attempt) bool { return strings.Contains(a.Code, evidence.Reference) })
	case report.EventTimestamp:
		return slices.ContainsFunc(s.Attempts, func(a report.Attempt) bool { return a.At.Format(time.RFC3339Nano) == evidence.Reference })
	}
	return slices.ContainsFunc(s.Messages, func(m report.Message) bool { return m.ID == evidence.Reference })
}

func hasLine(code string, line int, excerpt string) bool {
	lines := strings.Split(code, "\n")
	return line >= 1 && line <= len(lines) && strings.Contains(lines[line-1], excerpt)
}
