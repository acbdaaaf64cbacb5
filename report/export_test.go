package report_test

import (
	"encoding/csv"
	"strings"
	"testing"

	"github.com/aiplane/aiplane/problem"
	"github.com/aiplane/aiplane/report"
	"github.com/aiplane/aiplane/weakness"
)

func TestNoCellRunsAsAFormula(t *testing.T) {
	s := begin().submit(clean, nil)
	s.Problem = &problem.Problem{Title: `=SUM(1,"2")`}
	written, _ := s.write(t)
	for _, text := range []string{"+1", "-1", "@x", "\t=1", "a,\n=1"} {
		written.Weaknesses = append(written.Weaknesses, report.Weakness{Weakness: weakness.Weakness{Description: text}})
	}
	rows, err := csv.NewReader(strings.NewReader(written.CSV())).ReadAll()
	if err != nil || rows[1][3] != `'=SUM(1,"2")` {
		t.Fatalf("got %v: %v", rows, err)
	}
	for _, row := range rows {
		for _, cell := range row {
			if strings.IndexAny(cell, "=+-@\t\r") == 0 {
				t.Errorf("the cell %q would run", cell)
			}
		}
	}
}

func TestUsersTextStaysTextInMarkdown(t *testing.T) {
	s := begin().save(clean + "# ```\n").hear("See\n\n# [this](page) <b>now</b>")
	s.Problem = &problem.Problem{Title: "<i>Sum</i>"}
	written, _ := s.write(t)
	document := written.Markdown()
	wantTexts(t, document, `# Interview report: \<i>Sum\</i>`, `See # \[this\](page) \<b>now\</b>`, "``````python\n")
}
