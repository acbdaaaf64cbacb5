package problem

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"
)

// pythonBatch runs a whole program once for each input, in one process.
const pythonBatch = `
import io, json, sys
job = json.load(sys.stdin)
code, outputs = compile(job["code"], "main.py", "exec"), []
for text in job["inputs"]:
    sys.stdin, sys.stdout = io.StringIO(text), io.StringIO()
    captured = sys.stdout
    exec(code, {"__name__": "__main__"})
    outputs.append(captured.getvalue())
sys.__stdout__.write("".join(outputs))
`

func answers(t *testing.T, language, code string, tests []TestCase) []string {
	t.Helper()
	var inputs, outputs []string
	for _, test := range tests {
		inputs = append(inputs, test.Input)
	}
	if language == "python" {
		job, err := json.Marshal(map[string]any{"code": code, "inputs": inputs})
		if err != nil {
			t.Fatal(err)
		}
		return strings.Split(build(t, language, pythonBatch).run(t, string(job)), "\n")
	}
	compiled := build(t, language, code)
	for _, input := range inputs {
		outputs = append(outputs, compiled.run(t, input))
	}
	return outputs
}

func isLarge(test TestCase) bool { return slices.Contains(test.Tags, TagLarge) }

func TestReferenceSolutionsPassTheirTests(t *testing.T) {
	t.Parallel()
	for _, p := range Builtin() {
		for _, approach := range p.Approaches {
			tests := p.TestCases
			if slices.Index(classes, approach.Cost.Time) > slices.Index(classes, p.Target.Time) {
				tests = slices.DeleteFunc(slices.Clone(tests), isLarge)
			}
			for language, solution := range approach.Solutions {
				t.Run(p.Slug+"/"+approach.Name+"/"+language, func(t *testing.T) {
					t.Parallel()
					got := answers(t, language, p.Program(language, solution), tests)
					if len(got) != len(tests) {
						t.Fatalf("%d answers to %d tests", len(got), len(tests))
					}
					for i, test := range tests {
						if got[i] != test.ExpectedOutput {
							t.Errorf("input %.60q: got %.200s, want %s", test.Input, got[i], test.ExpectedOutput)
						}
					}
				})
			}
		}
	}
}
