package interviewer_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/aiplane/aiplane/analysis"
	"github.com/aiplane/aiplane/interviewer"
	"github.com/aiplane/aiplane/problem"
)

var update = flag.Bool("update", false, "rewrite the interviewer's lines in testdata")

// A transcript is both script and expectation. Lines that start with ">" are the candidate's words,
// "!" something that happens, and "|" the editor's new content. The indented lines are the interviewer's.
func TestGoldenTranscripts(t *testing.T) {
	paths, err := filepath.Glob("testdata/*.txt")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no transcripts: %v", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			want, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			got := replay(t, string(want))
			if *update {
				if err := os.WriteFile(path, []byte(got), 0o644); err != nil {
					t.Fatal(err)
				}
			} else if got != string(want) {
				t.Errorf("the interview changed; read it, and run with -update if it is better:\n%s", got)
			}
		})
	}
}

func replay(t *testing.T, script string) string {
	iv := newInterview(t, pairSum())
	var out strings.Builder
	typing := false
	for line := range strings.Lines(script) {
		if line == "\n" || line[0] == ' ' {
			continue
		}
		out.WriteString(line)
		text := strings.TrimPrefix(strings.TrimSuffix(line[1:], "\n"), " ")
		switch line[0] {
		case '|':
			if !typing {
				iv.write("")
			}
			iv.Code += text + "\n"
		case '>':
			out.WriteString(show(iv.say(text)))
		case '!':
			out.WriteString(iv.happen(text))
		}
		typing = line[0] == '|'
	}
	return strings.TrimSuffix(out.String(), "\n")
}

func (iv *interview) happen(event string) string {
	name, value, _ := strings.Cut(event, " ")
	switch name {
	case "problem":
		title, description, _ := strings.Cut(value, ": ")
		iv.Problem = &problem.Problem{Title: title, Description: description}
		if builtin, found := problem.BySlug(value); found {
			iv.Problem = builtin
		}
	case "phase":
		iv.Phase = interviewer.Phase(value)
	case "language":
		iv.ResponseLanguage = value
	case "weakness":
		iv.Weaknesses = append(iv.Weaknesses, analysis.Habit{Category: analysis.Category(value)})
	case "tests":
		var statuses []problem.TestStatus
		for status := range strings.FieldsSeq(value) {
			statuses = append(statuses, problem.TestStatus(status))
		}
		iv.Verdict = verdict(statuses...)
	default:
		return show(iv.event(interviewer.Reason(name)))
	}
	return ""
}

func show(reply interviewer.Reply) string {
	if !reply.ShouldRespond {
		return "    (stays quiet)\n\n"
	}
	judged := ""
	if a := reply.Assessment; a != nil {
		judged = fmt.Sprintf("%s, %s; ", a.Kind, a.Quality)
	}
	return fmt.Sprintf("    %s\n    (%snow %s)\n\n", strings.ReplaceAll(reply.Text(), "\n\n", "\n    "), judged, reply.Stage)
}
