package main

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/aiplane/aiplane/analysis"
)

var extensions = map[analysis.Language]string{
	analysis.Python: ".py", analysis.JavaScript: ".js", analysis.TypeScript: ".ts", analysis.Java: ".java",
	analysis.C: ".c", analysis.CPP: ".cpp", analysis.Go: ".go", analysis.Rust: ".rs",
}

// lizardFunction is a row of lizard's CSV. Its file is named after the index of a record.
type lizardFunction struct {
	record, complexity, startLine, endLine int
}

func compareWithLizard(lizard string, accepted []record, results []*analysis.Result) error {
	folder, err := os.MkdirTemp("", "aiplane-checks-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	paths := make([]string, len(accepted))
	for i, r := range accepted {
		paths[i] = filepath.Join(folder, strconv.Itoa(i)+extensions[r.Language])
		if err := os.WriteFile(paths[i], []byte(r.Code), 0o600); err != nil {
			return err
		}
	}
	// With -i -1, lizard does not fail on finding complex functions.
	command := exec.Command("python3", lizard, "--csv", "-i", "-1", folder)
	command.Stderr = os.Stderr
	output, err := command.Output()
	if err != nil {
		return fmt.Errorf("run lizard: %w", err)
	}
	functions, err := readLizard(output)
	if err != nil {
		return err
	}
	reportAgreement(functions, accepted, results)
	return reportSpeed(paths, command.ProcessState.UserTime()+command.ProcessState.SystemTime())
}

func readLizard(output []byte) ([]lizardFunction, error) {
	reader := csv.NewReader(bytes.NewReader(output))
	reader.FieldsPerRecord, reader.LazyQuotes = -1, true
	rows, err := reader.ReadAll()
	if err != nil {
		return nil, fmt.Errorf("read lizard's output: %w", err)
	}
	functions := make([]lizardFunction, len(rows))
	for i, row := range rows {
		if len(row) < 11 {
			return nil, fmt.Errorf("lizard wrote an unexpected row: %q", row)
		}
		name, _, _ := strings.Cut(filepath.Base(row[6]), ".")
		f := &functions[i]
		if _, err := fmt.Sscan(strings.Join([]string{name, row[1], row[len(row)-2], row[len(row)-1]}, " "), &f.record, &f.complexity, &f.startLine, &f.endLine); err != nil {
			return nil, fmt.Errorf("lizard wrote an unexpected row: %q: %w", row, err)
		}
	}
	return functions, nil
}

// reportAgreement takes every function that lizard lists, so one that aiplane lacks counts against it.
func reportAgreement(functions []lizardFunction, accepted []record, results []*analysis.Result) {
	equal := 0
	differences, examples := map[string]int{}, map[string]string{}
	for _, theirs := range functions {
		r := accepted[theirs.record]
		ours := counterpart(theirs, results[theirs.record].Complexity)
		if ours != nil && ours.CyclomaticComplexity == theirs.complexity {
			equal++
			continue
		}
		kind := differenceKind(r, theirs, ours)
		differences[kind]++
		examples[kind] = fmt.Sprintf("%s:%d", r.ID, theirs.startLine)
	}
	fmt.Printf("\ncyclomatic complexity equal to lizard's: %s\n", share(equal, len(functions)))
	for _, kind := range slices.SortedFunc(maps.Keys(differences), func(a, b string) int { return cmp.Or(differences[b]-differences[a], strings.Compare(a, b)) }) {
		fmt.Printf("%6d  %s (such as %s)\n", differences[kind], kind, examples[kind])
	}
}

// counterpart is the function that starts on the same line; among several, the one that ends nearest.
func counterpart(theirs lizardFunction, candidates []analysis.FunctionMetrics) *analysis.FunctionMetrics {
	var best *analysis.FunctionMetrics
	distance := func(f *analysis.FunctionMetrics) int { return max(f.EndLine-theirs.endLine, theirs.endLine-f.EndLine) }
	for i := range candidates {
		// Lizard starts at the name, below any annotation.
		if f := &candidates[i]; (f.StartLine == theirs.startLine || f.StartLine+1 == theirs.startLine && f.EndLine == theirs.endLine) &&
			(best == nil || distance(f) < distance(best)) {
			best = f
		}
	}
	return best
}

var causes = []struct {
	kind      string
	languages []analysis.Language
	pattern   *regexp.Regexp
}{
	{"Rust match: lizard counts one, aiplane each arm but the last", []analysis.Language{analysis.Rust}, regexp.MustCompile(`\bmatch\b`)},
	{"Rust: lizard counts ?, where, a closure's || and a double reference, and misses let-else", []analysis.Language{analysis.Rust}, regexp.MustCompile(`\?|\bwhere\b|[(,=] ?\|\||&&\(?\w|\blet .* else \{`)},
	{"Rust: lizard reads a character literal as a lifetime", []analysis.Language{analysis.Rust}, regexp.MustCompile(`'\w'`)},
	{"Rust: lizard does not count loop", []analysis.Language{analysis.Rust}, regexp.MustCompile(`\bloop \{`)},
	{"lizard counts each ? of ?? and ?.", []analysis.Language{analysis.JavaScript, analysis.TypeScript}, regexp.MustCompile(`\?[?.]`)},
	{"C++: lizard counts the && of a reference", []analysis.Language{analysis.CPP}, regexp.MustCompile(`\w&& `)},
	{"Python: lizard reads the rest of a line after // as a comment", []analysis.Language{analysis.Python}, regexp.MustCompile(`//.*\b(if|for|and|or)\b`)},
	{"a nested function or class: the tools give its branches to different owners", nil, regexp.MustCompile(`(?s)\n.*(=>|\bfunc\b|\bfunction\b|\bfn\b|\bdef\b|new \w+(<.*>)?\(\) \{)`)},
}

func differenceKind(r record, theirs lizardFunction, ours *analysis.FunctionMetrics) string {
	lines := strings.Split(r.Code, "\n")
	if ours == nil && r.Language == analysis.Go && strings.Contains(lines[theirs.startLine-1], "func(") {
		return "Go: lizard takes the type of a function variable for a function"
	}
	if ours == nil {
		return "lizard lists a function that aiplane does not"
	}
	text := strings.Join(lines[ours.StartLine-1:ours.EndLine], "\n")
	if ours.EndLine != theirs.endLine || ours.StartLine != theirs.startLine {
		return "lizard starts or ends the function on another line"
	}
	for _, cause := range causes {
		if (cause.languages == nil || slices.Contains(cause.languages, r.Language)) && cause.pattern.MatchString(text) {
			return cause.kind
		}
	}
	return "unexplained"
}
