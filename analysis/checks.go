package analysis

import (
	"slices"
	"strings"
	"sync"

	"github.com/aiplane/aiplane/analysis/internal/check"
)

// Checks lists every rule that [Analyze] can report, ordered by name.
func Checks() []Check { return slices.Clone(catalogue()) }

// CheckFor describes the rule of a [Diagnostic].
func CheckFor(rule string) (Check, bool) {
	checks := catalogue()
	i, ok := slices.BinarySearchFunc(checks, rule, func(c Check, rule string) int { return strings.Compare(c.Rule, rule) })
	if !ok {
		return Check{}, false
	}
	return checks[i], true
}

var catalogue = sync.OnceValue(func() []Check {
	checks := []Check{
		{
			Rule: RuleSyntaxError, Category: CodeStructure, Severity: Error,
			Title:    "Leaves code that does not parse",
			Question: "Read this line and the one before it as the compiler would. Where does it get stuck?",
			Advice:   "Look for an unclosed bracket or quote, or missing punctuation, on this line or just above it. Running the code after each small step keeps such slips easy to find.",
		},
		{
			Rule: RuleWrongLanguage, Category: CodeStructure, Severity: Error,
			Title:    "Writes in another language than the one selected",
			Question: "Which language is selected, and which one is this code written in?",
			Advice:   "Select the language that the code is written in, or rewrite the code in the selected one.",
		},
	}
	for _, c := range check.All() {
		var languages []Language
		for _, language := range c.Languages {
			languages = append(languages, Language(language))
		}
		checks = append(checks, Check{
			Rule: c.Rule, Category: Category(c.Category), Severity: Severity(c.Severity),
			Title: c.Title, Question: c.Question, Advice: c.Advice, Languages: languages,
		})
	}
	slices.SortFunc(checks, func(a, b Check) int { return strings.Compare(a.Rule, b.Rule) })
	return checks
})
