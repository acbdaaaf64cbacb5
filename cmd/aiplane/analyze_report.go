package main

import (
	"fmt"
	"strings"
	"text/tabwriter"
	"unicode"

	"github.com/aiplane/aiplane/analysis"
)

// analysisReport words one file's result for a terminal.
func analysisReport(result *analysis.Result, code string) string {
	var out strings.Builder
	file := printable(result.File)
	fmt.Fprintf(&out, "%s (%s): %s\n", file, result.Language, findingCounts(result.Summary))

	lines := strings.Split(strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(code), "\n")
	for _, d := range result.Diagnostics {
		fmt.Fprintf(&out, "\n  %s:%d:%d: %s: %s [%s]\n", file, d.Line, d.Column, d.Severity, printable(d.Message), d.Rule)
		if d.Line >= 1 && d.Line <= len(lines) {
			fmt.Fprintf(&out, "  %4d | %.120s\n", d.Line, strings.TrimSpace(printable(lines[d.Line-1])))
		}
	}

	estimate := result.Estimate
	fmt.Fprintf(&out, "\n  Time %s, space %s (%s confidence)\n", printable(estimate.Time), printable(estimate.Space), estimate.Confidence)
	for _, reason := range estimate.Reasons {
		fmt.Fprintf(&out, "  %4d | %s\n", reason.Line, printable(reason.Text))
	}

	if len(result.Complexity) > 0 {
		table := tabwriter.NewWriter(&out, 0, 0, 2, ' ', 0)
		fmt.Fprint(table, "\n  Function\tLines\tCyclomatic\tCognitive\tNesting\n")
		for _, f := range result.Complexity {
			fmt.Fprintf(table, "  %.60s\t%d-%d\t%d\t%d\t%d\n",
				printable(f.FunctionName), f.StartLine, f.EndLine, f.CyclomaticComplexity, f.CognitiveComplexity, f.MaxNesting)
		}
		_ = table.Flush() // A strings.Builder cannot fail.
	}

	for _, duplication := range result.Duplications {
		var places []string
		for _, o := range duplication.Occurrences {
			places = append(places, fmt.Sprintf("%d-%d", o.StartLine, o.EndLine))
		}
		fmt.Fprintf(&out, "\n  The same %d tokens repeat on lines %s\n", duplication.Tokens, strings.Join(places, ", "))
	}
	return out.String() + "\n"
}

func findingCounts(s analysis.Summary) string {
	if s.DiagnosticCount == 0 {
		return "no findings"
	}
	notes := s.DiagnosticCount - s.ErrorCount - s.WarningCount
	return counted(s.ErrorCount, "error") + ", " + counted(s.WarningCount, "warning") + ", " + counted(notes, "note")
}

func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

// printable keeps a file's text from steering the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case !unicode.IsPrint(r):
			return -1
		}
		return r
	}, text)
}
