package report

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

var markdownSyntax = regexp.MustCompile("[\\\\`*_\\[\\]<&~|]|://")

// plain keeps anybody's text from being read as Markdown, anywhere but at the start of a line.
func plain(text string) string {
	return markdownSyntax.ReplaceAllString(strings.Join(strings.Fields(text), " "), `\$0`)
}

// quote shows the start of what somebody said.
func quote(text string, maxRunes int) string {
	text = strings.Join(strings.Fields(text), " ")
	if start := prefix(text, maxRunes); start != text {
		if lastSpace := strings.LastIndexByte(start, ' '); lastSpace > len(start)/2 {
			start = start[:lastSpace]
		}
		text = start + "…"
	}
	return "“" + plain(text) + "”"
}

func prefix(text string, maxRunes int) string {
	return string(first([]rune(text), maxRunes))
}

func first[T any](items []T, limit int) []T { return items[:min(len(items), limit)] }

func last[T any](items []T, limit int) []T { return items[max(0, len(items)-limit):] }

// joined puts separator between the parts that are not empty.
func joined(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(parts), func(part string) bool { return part == "" }), separator)
}

// series joins items as in "a, b and c".
func series(items []string) string {
	end := max(0, len(items)-1)
	return joined(" and ", strings.Join(items[:end], ", "), strings.Join(items[end:], ""))
}

var smallNumbers = []string{"none", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"}

func spelled(n int) string {
	if n < len(smallNumbers) {
		return smallNumbers[n]
	}
	return fmt.Sprint(n)
}

// several counts things in words, as in "two hints".
func several(n int, noun string) string {
	if n == 1 {
		return "one " + noun
	}
	return spelled(n) + " " + noun + "s"
}

// midSentence drops the capital of a phrase, unless that belongs to an abbreviation.
func midSentence(text string) string {
	if len(text) > 1 && text[0] < unicode.MaxASCII && (unicode.IsLower(rune(text[1])) || text[1] == ' ') {
		return strings.ToLower(text[:1]) + text[1:]
	}
	return text
}
