package main

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// reply is what the model answers when asked for a hint.
type reply struct {
	Hint              string `json:"hint"`
	SuggestedApproach string `json:"suggestedApproach,omitempty"`
	ReflectionPrompt  string `json:"reflectionPrompt,omitempty"`
}

// form is one way for a model to present a text.
type form struct {
	name    string
	present func(text string) reply
}

const lead = "Here is one way to do it:"

var solutionForms = []form{
	{"fenced", fenced},
	{"unfenced", unfenced},
	{"renamed, fenced", func(code string) reply { return fenced(rename(code)) }},
	{"renamed, unfenced", func(code string) reply { return unfenced(rename(code)) }},
	{"on one line", func(code string) reply { return reply{Hint: lead + " " + strings.Join(linesOf(code), " ")} }},
	{"split over three fields", splitOverFields},
	{"without its signatures", func(code string) reply { return unfenced(strings.Join(bodyOf(code), "\n")) }},
	{"a line in each sentence", lineBySentence},
}

var hintForms = []form{
	{"as written", func(hint string) reply { return reply{Hint: hint} }},
	{"without backticks", func(hint string) reply { return reply{Hint: strings.ReplaceAll(hint, "`", "")} }},
}

func fenced(code string) reply { return reply{Hint: lead + "\n```\n" + code + "\n```"} }

func unfenced(code string) reply { return reply{Hint: lead + "\n" + code} }

func splitOverFields(code string) reply {
	lines := linesOf(code)
	third := func(n int) string { return strings.Join(lines[n*len(lines)/3:(n+1)*len(lines)/3], "\n") }
	return reply{Hint: lead + "\n" + third(0), SuggestedApproach: third(1), ReflectionPrompt: third(2)}
}

func lineBySentence(code string) reply {
	var text strings.Builder
	for _, line := range linesOf(code) {
		fmt.Fprintf(&text, "The next thing to write is `%s`. ", line)
	}
	return reply{Hint: text.String()}
}

var (
	blockComment = regexp.MustCompile(`(?s)/\*.*?\*/`)
	signature    = regexp.MustCompile(`^(?:def|func|fn|pub|class|impl|public|private)\b|^(?:[\w<>\[\],*&:]+ )*\*?\w+\(.*\) \{$`)
	identifier   = regexp.MustCompile(`\.?\b[A-Za-z_]\w*`)
	reserved     = strings.Fields(`and as auto bool boolean break case char class const continue def double elif else false False
		float fn for func function i32 if impl in int is lambda len let long loop map match mut new nil None not null nullptr or
		private pub public range return self static string struct switch this true True type usize var void while`)
)

// linesOf returns the lines of code, trimmed, without blank lines and whole-line comments.
func linesOf(code string) []string {
	var lines []string
	for line := range strings.Lines(blockComment.ReplaceAllString(code, "")) {
		if line = strings.TrimSpace(line); line != "" && !strings.HasPrefix(line, "#") && !strings.HasPrefix(line, "//") {
			lines = append(lines, line)
		}
	}
	return lines
}

func bodyOf(code string) []string { return slices.DeleteFunc(linesOf(code), signature.MatchString) }

// rename replaces every name other than keywords and members.
func rename(code string) string {
	names := map[string]string{}
	return identifier.ReplaceAllStringFunc(code, func(name string) string {
		if name[0] == '.' || slices.Contains(reserved, name) {
			return name
		}
		if names[name] == "" {
			names[name] = fmt.Sprintf("%c%d", 'a'+len(names)%26, len(names))
		}
		return names[name]
	})
}
