package weakness

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/kljensen/snowball/english"
)

// token is a word's stem, an operator or one Chinese character.
type token struct {
	text string
	// quoted is set for a word or an operator that is written as code.
	quoted bool
	// named is set when it is also singled out, such as `or`, "==" or pop(x), rather than part of a sample.
	named bool
}

var (
	tokenPattern = regexp.MustCompile(`\p{Han}|[^\P{L}\p{Han}][\p{Latin}\p{Cyrillic}\p{Greek}\p{M}\d]*\(?|\d[\da-z]*|\[(?:-?1|0)\]|[-+*/%^&|<>=!:;]+|[()` + "`" + `"]`)
	spellings    = strings.NewReplacer("’", "'", "‘", "'", "“", `"`, "”", `"`, "（", "(", "）", ")", "n^2", "n2", "n²", "n2", "n^3", "n3", "n³", "n3")
	contractions = strings.NewReplacer("can't", "can not", "cannot", "can not", "won't", "will not", "n't", " not")
	singleQuoted = regexp.MustCompile(`(^|[\s(])'([^']{1,60})'`)
	articles     = []string{"a", "an", "the", "its", "their", "his", "her", "your", "my"}
)

func tokenize(text string) []token {
	text = contractions.Replace(spellings.Replace(strings.ToLower(text)))
	text = singleQuoted.ReplaceAllString(text, `$1"$2"`)
	parts := tokenPattern.FindAllString(text, -1)

	var tokens []token
	for i := 0; i < len(parts); i++ {
		part := parts[i]
		switch {
		case part == "`" || part == `"`:
			if length := slices.Index(parts[i+1:], part); length >= 0 {
				tokens = append(tokens, quotation(parts[i+1:i+1+length])...)
				i += length + 1
			}
		case part == "(" || part == ")":
		case isOperator(part):
			// A lone hyphen, slash or colon is punctuation unless it is on show, as in "the colon (:)".
			onShow := i > 0 && i+1 < len(parts) && parts[i-1] == "(" && parts[i+1] == ")"
			if onShow || len(part) > 1 || part == "=" {
				tokens = append(tokens, token{text: part, quoted: true, named: onShow})
			}
		case !slices.Contains(articles, part):
			word, called := strings.CutSuffix(part, "(")
			tokens = append(tokens, token{text: stem(word), quoted: called, named: called})
		}
	}
	return tokens
}

// quotation reads what stood between two quotes: one name, or a sample of code.
func quotation(parts []string) []token {
	if len(parts) > 1 && parts[len(parts)-1] == ":" {
		parts = parts[:len(parts)-1] // It only ends the header of a block.
	}
	var tokens []token
	for _, part := range parts {
		if word, called := strings.CutSuffix(part, "("); word != "" && !strings.ContainsAny(word, ")`\"") {
			// A sample that opens with a call, as `items.pop(x)` does, is about that call.
			tokens = append(tokens, token{text: stem(word), quoted: true, named: called && len(tokens) < 2})
		}
	}
	for i := range tokens {
		tokens[i].named = tokens[i].named || len(tokens) <= 2
	}
	return tokens
}

// Stemming would turn these into other words of the vocabulary.
var unstemmed = []string{"naming", "duplicates", "negatives", "ties", "prompting", "readable", "readability", "descriptive", "iterative", "iterable", "iterator", "operator", "generator", "initializer", "coding", "performance", "indices", "hardly", "barely", "receiver", "identity", "literally"}

func stem(word string) string {
	if slices.Contains(unstemmed, word) {
		return word
	}
	if singular := strings.TrimSuffix(word, "s"); slices.Contains(unstemmed, singular) {
		return singular
	}
	return english.Stem(word, false)
}

func isOperator(part string) bool { return strings.ContainsAny(part[:1], "-+*/%^&|<>=!:;") }

func isHan(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.Is(unicode.Han, first)
}
