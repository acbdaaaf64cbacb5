package analysis

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// clean removes what editors, web pages and chat windows add to code. Every line keeps its number.
func clean(code string) string {
	if strings.ContainsFunc(code, func(r rune) bool { return r == '\r' || r == endOfFile || r >= utf8.RuneSelf }) {
		code = strings.Map(plainRune, lineEndings.Replace(code))
	}
	if strings.Contains(code, "```") || strings.Contains(code, "~~~") {
		code = unfence(code)
	}
	return code
}

// endOfFile is the Ctrl-Z that DOS tools append.
const endOfFile = 0x1a

var lineEndings = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

func plainRune(r rune) rune {
	switch {
	case r == endOfFile, unicode.Is(unicode.Cf, r): // byte-order marks, zero-width and direction marks
		return -1
	case r >= utf8.RuneSelf && unicode.IsSpace(r):
		return ' '
	}
	return r
}

// unfence blanks Markdown fences and the prose around them.
func unfence(code string) string {
	lines := strings.Split(code, "\n")
	var fences []int
	for i, line := range lines {
		if isFence(line) {
			fences = append(fences, i)
		}
	}
	if len(fences) == 0 || endsInsideQuotes(strings.Join(lines[:fences[0]], "\n")) {
		return code
	}
	// A selection that missed the opening fence starts with code.
	inside := len(fences) == 1 && strings.Trim(strings.Join(lines[fences[0]:], ""), "`~ \t") == ""
	for i, line := range lines {
		if isFence(line) {
			inside = !inside
			lines[i] = ""
		} else if !inside {
			lines[i] = ""
		}
	}
	return strings.Join(lines, "\n")
}

func isFence(line string) bool {
	line = strings.TrimSpace(line)
	if !strings.HasPrefix(line, "```") && !strings.HasPrefix(line, "~~~") {
		return false
	}
	return !strings.ContainsAny(strings.TrimLeft(line, "`~"), "`~;()")
}

// endsInsideQuotes reports whether a docstring, block comment or template string is still open,
// in which case a fence that follows is part of the program.
func endsInsideQuotes(text string) bool {
	return strings.Count(text, `"""`)%2 == 1 || strings.Count(text, "'''")%2 == 1 ||
		strings.Count(text, "`")%2 == 1 || strings.LastIndex(text, "/*") > strings.LastIndex(text, "*/")
}
