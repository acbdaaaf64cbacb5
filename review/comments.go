package review

import (
	"regexp"
	"strings"

	"github.com/aiplane/aiplane/analysis"
)

// Strings are matched too, so that a comment marker inside one is passed over.
var (
	pythonProse = regexp.MustCompile(`#.*|"""(?s:.*?)(?:"""|$)|'''(?s:.*?)(?:'''|$)|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`)
	curlyProse  = regexp.MustCompile(`//.*|/\*(?s:.*?)(?:\*/|$)|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'`)
	scriptProse = regexp.MustCompile(`//.*|/\*(?s:.*?)(?:\*/|$)|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|` + "`[^`]*`")
)

// wordsInData is the most words that a string can hold and still be taken for data, not a message.
const wordsInData = 2

// blankComments removes the words of comments, docstrings and sentence-long strings. Line numbers are kept.
func blankComments(language analysis.Language, code string) string {
	prose := curlyProse
	switch language {
	case analysis.Python:
		prose = pythonProse
	case analysis.JavaScript, analysis.TypeScript, analysis.Go:
		prose = scriptProse
	}
	return prose.ReplaceAllStringFunc(code, func(text string) string {
		breaks := strings.Repeat("\n", strings.Count(text, "\n"))
		switch {
		case text[0] == '#':
			return "# …"
		case text[0] == '/':
			return "/* … */" + breaks
		case len(strings.Fields(text)) > wordsInData:
			return `"…"` + breaks
		}
		return text
	})
}
