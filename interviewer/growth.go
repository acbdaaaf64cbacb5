package interviewer

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/aiplane/aiplane/analysis"
)

// growth is a growth rate as the candidate put it.
type growth struct {
	class analysis.Class
	// text is safe to show: it holds only letters, digits and arithmetic.
	text string
	// loose marks a rate in several sizes, such as O(n log k), which seven classes can only approximate.
	loose bool
}

const longestBigO = 40

var (
	bigOBody    = regexp.MustCompile(`^[a-z0-9 +*×·^²³!(),/|√.]+$`)
	exponential = regexp.MustCompile(`!|\^\(?[a-z]`)
	logarithm   = regexp.MustCompile(`(log|lg|ln)2? ?(\([^()]*\)|[a-z])`)
	bound       = regexp.MustCompile(`(min|max|len|sqrt)\([^()]*\)`)
	size        = regexp.MustCompile(`([a-z]{4,}|row|col|[a-z])(?:\^(\d))?`)
	spokenForms = strings.NewReplacer("²", "^2", "³", "^3", "n2", "n^2", " squared", "^2", " cubed", "^3", " times ", "*", " x ", "*")
	shownForms  = strings.NewReplacer("*", "·", "|", "")
)

// readBigO reads an expression such as "o(n log n)" at the start of lower-case text, and returns its length or 0.
func readBigO(text []rune) (growth, int) {
	if text[0] != 'o' && text[0] != 'θ' {
		return growth{}, 0
	}
	open := 1
	if len(text) > 1 && text[1] == ' ' {
		open = 2
	}
	if len(text) <= open || text[open] != '(' {
		return growth{}, 0
	}
	depth := 0
	for i := open; i < min(len(text), longestBigO); i++ {
		switch text[i] {
		case '(':
			depth++
		case ')':
			depth--
		}
		if depth == 0 {
			body := strings.TrimSpace(string(text[open+1 : i]))
			if !bigOBody.MatchString(body) {
				return growth{}, 0
			}
			return classify(body), i + 1
		}
	}
	return growth{}, 0
}

// classify rounds the inside of a big-O expression to a class.
func classify(body string) growth {
	result := growth{class: analysis.Constant, text: "O(" + shownForms.Replace(body) + ")"}
	body = spokenForms.Replace(body)
	result.loose = strings.ContainsAny(logarithm.ReplaceAllStringFunc(body, lastLetters), "abcdefghijklmopqrstuvwxyz√")
	if exponential.MatchString(body) {
		result.class = analysis.Exponential
		return result
	}
	body = logarithm.ReplaceAllString(bound.ReplaceAllString(body, "n"), "L")
	for _, term := range splitSum(body) {
		if class := classOfProduct(term); class.Rank() > result.class.Rank() {
			result.class = class
		}
	}
	return result
}

// lastLetters drops the name of a logarithm and keeps its argument.
func lastLetters(logTerm string) string { return logarithm.FindStringSubmatch(logTerm)[2] }

var innerSum = regexp.MustCompile(`\([^()]*\+[^()]*\)`)

func splitSum(body string) []string {
	return strings.Split(innerSum.ReplaceAllString(body, "n"), "+")
}

func classOfProduct(term string) analysis.Class {
	degree := 0
	for _, match := range size.FindAllStringSubmatch(term, -1) {
		power, err := strconv.Atoi(match[2])
		if err != nil {
			power = 1
		}
		degree += power
	}
	hasLog := strings.Contains(term, "L")
	switch {
	case degree >= 3:
		return analysis.Cubic
	case degree == 2:
		return analysis.Quadratic
	case degree == 1 && hasLog:
		return analysis.Linearithmic
	case degree == 1:
		return analysis.Linear
	case hasLog:
		return analysis.Logarithmic
	}
	return analysis.Constant
}
