package lower

import (
	"strings"

	"github.com/aiplane/aiplane/analysis/internal/cst"
	"github.com/aiplane/aiplane/analysis/internal/tree"
)

// repair tries the usual mends for half-written code, since the parser's own recovery can flatten
// a whole function into loose tokens. No mend moves any text. It returns the least damaged tree.
func (l *lowerer) repair(grammar *cst.Grammar, source string, root cst.Node, offset int) cst.Node {
	const tolerable = 24 // bytes: the parser skipped a token or two, and kept the structure
	best, least := root, damage(root)
	for _, mended := range l.mends(source, offset) {
		if least <= tolerable {
			break
		}
		candidate, err := grammar.Parse(mended)
		if err != nil {
			break
		}
		if harm := damage(candidate); harm < least {
			best, least = candidate, harm
		}
	}
	return best
}

// damage counts the bytes that the parser could not place.
func damage(root cst.Node) int {
	total := 0
	root.Walk(func(n cst.Node) bool {
		if !isFault(n) {
			return true
		}
		start, end := n.Span()
		total += end - start + 1
		return false
	})
	return total
}

// mends are the source with its open braces closed, and also with the faulty line's statement or condition blanked out.
func (l *lowerer) mends(source string, offset int) []string {
	start := strings.LastIndexByte(source[:offset], '\n') + 1
	line, _, _ := strings.Cut(source[start:], "\n")
	code := strings.TrimSpace(line)
	tail := "\n"
	for _, bracket := range l.unclosed(l.file.Tokens) {
		if bracket.Text == "{" && l.file.Language != tree.Python && len(tail) < tree.MaxDepth {
			tail += "}"
		}
	}
	var mends []string
	if tail != "\n" {
		mends = append(mends, source+tail)
	}
	replace := func(text string) {
		if at := start + strings.Index(line, code); len(text) <= len(code) {
			mends = append(mends, source[:at]+text+strings.Repeat(" ", len(code)-len(text))+source[at+len(code):]+tail)
		}
	}
	if l.file.Language == tree.Python {
		// A missing colon borrows a space from the next line's indentation.
		if end := start + len(line); strings.HasPrefix(source[end:], "\n  ") {
			mends = append(mends, source[:end]+":\n"+source[end+2:])
		}
		replace("...")
		replace("if 1:")
		return mends
	}
	replace(strings.Map(func(r rune) rune {
		if r == '{' || r == '}' {
			return r
		}
		return -1
	}, code))
	return mends
}
