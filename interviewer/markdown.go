package interviewer

import (
	"regexp"
	"strings"
	"unicode"
)

var (
	markup = strings.NewReplacer(`\`, `\\`, "`", "\\`", "*", `\*`, "_", `\_`, "[", `\[`, "]", `\]`,
		"<", `\<`, "&", `\&`, "~", `\~`, "://", `\://`)
	codeSpans  = regexp.MustCompile("`[^`]+`")
	blockStart = regexp.MustCompile(`^\d*[-+#>=|.)]`)
)

const longestQuote = 400

// prose makes someone else's sentence safe inside Markdown. It keeps their code spans, which render as text.
func prose(text string) string {
	text = oneLine(text)
	var out strings.Builder
	last := 0
	for _, span := range codeSpans.FindAllStringIndex(text, -1) {
		if span[0] == last && last > 0 {
			out.WriteString(" ") // two spans side by side would fuse their backticks
		}
		out.WriteString(markup.Replace(text[last:span[0]]))
		out.WriteString(text[span[0]:span[1]])
		last = span[1]
	}
	out.WriteString(markup.Replace(text[last:]))
	// Left alone, a leading "#" or "1." would open a heading or a list.
	return blockStart.ReplaceAllStringFunc(out.String(), func(start string) string {
		return start[:len(start)-1] + `\` + start[len(start)-1:]
	})
}

func oneLine(text string) string {
	runes := []rune(strings.Join(strings.FieldsFunc(text, func(r rune) bool { return r == ' ' || unicode.IsControl(r) }), " "))
	if len(runes) > longestQuote {
		return string(runes[:longestQuote]) + "…"
	}
	return string(runes)
}
