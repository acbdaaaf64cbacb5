package review

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

const (
	maxRubricItems  = 20
	maxRubricLength = 200
)

// aliases holds the names that callers give to the standard categories, without spaces or punctuation.
var aliases = map[string][]string{
	Correctness: {"correctness", "correct", "functionalcorrectness", "functionality", "accuracy", "正确性"},
	Efficiency: {
		"efficiency", "performance", "complexity", "timecomplexity", "timeandspacecomplexity", "timespacecomplexity",
		"optimality", "效率", "复杂度",
	},
	Readability: {"readability", "codequality", "style", "codestyle", "clarity", "cleancode", "maintainability", "naming", "可读性"},
	EdgeCases:   {"edgecases", "edgecase", "edgecasehandling", "cornercases", "robustness", "边界情况"},
}

var separators = strings.NewReplacer(" ", "", "_", "", "-", "", "/", "", "&", "and")

func plainName(name string) string { return separators.Replace(strings.ToLower(name)) }

// standardName is the standard category that a name means, or "".
func standardName(name string) string {
	for standard, names := range aliases {
		if slices.Contains(names, plainName(name)) {
			return standard
		}
	}
	return ""
}

// cleanRubric drops blank and repeated items.
func cleanRubric(items []string) ([]string, error) {
	if len(items) > maxRubricItems {
		return nil, fmt.Errorf("the rubric has %d items, and at most %d are allowed", len(items), maxRubricItems)
	}
	var rubric []string
	for i, item := range items {
		item = strings.Join(strings.Fields(item), " ")
		if utf8.RuneCountInString(item) > maxRubricLength {
			return nil, fmt.Errorf("rubric item %d is longer than %d characters", i+1, maxRubricLength)
		}
		if item != "" && !slices.ContainsFunc(rubric, func(kept string) bool { return plainName(kept) == plainName(item) }) {
			rubric = append(rubric, item)
		}
	}
	return rubric, nil
}

// applyRubric lists the caller's items under the caller's names, or the standard ones when there is no rubric.
func applyRubric(rubric []string, standard []Category) []Category {
	if len(rubric) == 0 {
		return standard
	}
	categories := make([]Category, len(rubric))
	for i, item := range rubric {
		categories[i] = unscored(item, "tests and static analysis cannot measure this, and no language model judged it.")
		if at := slices.IndexFunc(standard, func(c Category) bool { return c.Name == standardName(item) }); at >= 0 {
			categories[i] = standard[at]
			categories[i].Name = item
		}
	}
	return categories
}
