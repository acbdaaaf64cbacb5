package analysis

import (
	"errors"
	"fmt"
	"strings"

	"github.com/aiplane/aiplane/analysis/internal/lower"
	"github.com/aiplane/aiplane/analysis/internal/tree"
)

const maxSourceBytes = 256 << 10

// Analyze reads one source file. The name file only labels the result. It fails for an unknown
// language, for more than 256 KiB and for bytes that are not text; blank or broken code is a Result.
func Analyze(file string, language Language, code string) (*Result, error) {
	if len(code) > maxSourceBytes {
		return nil, fmt.Errorf("the code is %d KiB, and the limit is %d KiB", (len(code)+1023)>>10, maxSourceBytes>>10)
	}
	if strings.ContainsRune(code, 0) {
		return nil, errors.New("the code is not text: it contains a NUL byte")
	}
	parsed, err := lower.Parse(tree.Language(language), code)
	if err != nil {
		return nil, err
	}
	result := &Result{
		File: file, Language: language,
		Diagnostics: []Diagnostic{}, Complexity: []FunctionMetrics{}, Duplications: []Duplication{}, ToolResults: []ToolResult{},
	}
	for _, e := range parsed.Errors {
		result.Diagnostics = append(result.Diagnostics, Diagnostic{
			Tool: "parser", Rule: RuleSyntaxError, Severity: Error, Message: e.Message,
			File: file, Line: e.Line, Column: e.Column, Category: CodeStructure,
		})
	}
	result.Summary = Summary{DiagnosticCount: len(parsed.Errors), ErrorCount: len(parsed.Errors)}
	result.Estimate, result.Outline = describe(parsed)
	return result, nil
}
