package weakness_test

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"github.com/aiplane/aiplane/analysis"
	"github.com/aiplane/aiplane/weakness"
)

func categoriesOf(observations []weakness.Observation) string {
	var names []string
	for _, observation := range observations {
		names = append(names, string(observation.Category))
	}
	return strings.Join(names, " ")
}

func TestFeedbackKeepsEachPointOfCriticism(t *testing.T) {
	for text, want := range map[string]string{
		"Went one past the end of the list.":                                       "off_by_one",
		"Great communication, but forgot the empty array.":                         "edge_cases",
		"Clear explanation, missed the empty case and used cryptic variable names": "edge_cases variable_naming",
		"Didn't explain the approach. The solution was too slow.":                  "communication time_complexity",
		"Good job overall! You should validate the input.":                         "input_validation",
		"- never tested the code\n- one giant function":                            "edge_cases code_structure",
		"Did not check for integer overflow":                                       "edge_cases",
		"Forgot to guard against null":                                             "input_validation",
		"Variable names could be more descriptive":                                 "variable_naming",
		"The explanation was not very clear":                                       "communication",
		"Missed empty and single element inputs":                                   "edge_cases",
		"No bugs, but uses too much memory":                                        "space_complexity",
		"Missed edge cases, e.g. negative numbers":                                 "edge_cases",
		"Stayed silent for ten minutes":                                            "communication",
		"Jumped straight into coding without asking clarifying questions":          "communication",
		"Could not explain the time complexity":                                    "time_complexity",
		"Did not fix the off-by-one error":                                         "off_by_one",
		"Try to avoid nested loops":                                                "time_complexity",
		"You forgot to test it":                                                    "edge_cases",
		"You should test your code before submitting":                              "edge_cases",
		"忘记测试了":                                                                    "edge_cases",
		"Poor variable naming":                                                     "variable_naming",
		"You started coding before explaining your plan":                           "communication",
		"He said it was O(n) but the sort makes it O(n log n).":                    "time_complexity",
		"Used O(n) extra space when O(1) was possible":                             "space_complexity",
		"Solution was O(n^2); a hash map would make it linear.":                    "time_complexity",
		"Work on edge cases":                                                       "edge_cases",
		"Weaknesses: edge cases":                                                   "edge_cases",
		"The loop reads nums[i+1] at the last index, which crashes":                "off_by_one",
		"Variable names like a, b and x were hard to follow":                       "variable_naming",
		"思路很清晰，但是没有考虑空数组。":                                                         "edge_cases",
		"数组越界了，变量命名太随意":                                                            "off_by_one variable_naming",
		"用了暴力解法，超时了":                                                               "time_complexity time_complexity",
		"沟通不足，建议先讲思路":                                                              "communication communication",
	} {
		if got := weakness.FromFeedback(weakness.SourcePeer, text, ""); categoriesOf(got) != want {
			t.Errorf("%q gave %+v, want %s", text, got, want)
		}
	}
}

func TestPraiseIsNotAWeakness(t *testing.T) {
	for _, text := range []string{
		"", "Great job!", "Excellent communication and very clear variable names.",
		"Handled the empty input and all edge cases well.",
		"No off-by-one errors.", "No bugs or off-by-one errors at all", "Never went past the end of the array",
		"Didn't forget the empty case", "Did not need any hints", "Solved it without hints",
		"No issues with naming", "Avoided the brute force and found the optimal solution",
		"Caught the off-by-one error herself", "The explanation could not be clearer",
		"Not only fast but also well explained", "Good error handling", "Nice use of slow and fast pointers",
		"Should keep explaining this clearly!", "Wasn't nervous at all", "Explained the brute force clearly, then optimized it",
		"Tested edge cases without being asked", "Great job handling integer overflow",
		"Correctly handled the case with no answer", "Used no extra space", "Explained the approach well too",
		"My microphone was broken, sorry", "I could not attend the second half",
		"沟通很好，思路清晰", "没有越界问题", "边界情况处理得不错", "代码没有明显错误，命名规范", "不需要提示就做出来了",
	} {
		if got := weakness.FromFeedback(weakness.SourcePeer, text, ""); len(got) > 0 {
			t.Errorf("%q gave %+v", text, got)
		}
	}
}

func TestFeedbackQuotesItsSource(t *testing.T) {
	words := []string{"forgot", "empty", "not", "but", "good", ",", ".", "and", "越界", "。", "`", "(", "e.g.", "\n", "too slow", "'", "İ", "1."}
	rapid.Check(t, func(t *rapid.T) {
		text := strings.Join(rapid.SliceOf(rapid.OneOf(rapid.SampledFrom(words), rapid.String())).Draw(t, "words"), " ")
		for _, o := range weakness.FromFeedback(weakness.SourcePeer, text, "feedback-1") {
			quoted := strings.Contains(strings.ReplaceAll(text, "\x00", ""), o.Evidence.Excerpt)
			if !quoted || o.Description == "" || !utf8.ValidString(o.Description) || o.Evidence.Reference != "feedback-1" {
				t.Fatalf("%+v is not from %q", o, text)
			}
		}
	})
}

func TestNoteIsNeitherSplitNorFiltered(t *testing.T) {
	const text = "Great work. Forgot the empty input."
	if got := weakness.FromNote(text + "\x00"); got.Description != text || got.Category != analysis.EdgeCases {
		t.Errorf("got %+v", got)
	}
}

func TestReviewKeepsSuggestionsAndDropsPraise(t *testing.T) {
	got := weakness.FromReview([]weakness.Finding{
		{Line: 1, Message: "Nice use of a hash map."},
		{Line: 2, Category: "readability", Message: "Rename x."},
		{Line: 9, Category: analysis.SpaceComplexity, Message: "Two counters would do."},
		{Line: 1, Rule: analysis.RuleSyntaxError, Message: "A bracket is open."},
	}, "seen = {\n  x = 1")
	if categoriesOf(got) != "variable_naming space_complexity code_structure" {
		t.Fatalf("got %+v", got)
	}
	lines := []int{got[0].Evidence.Line, got[1].Evidence.Line, got[2].Evidence.Line}
	if !slices.Equal(lines, []int{2, 0, 1}) || got[0].Evidence.Excerpt != "x = 1" || got[2].Rule != analysis.RuleSyntaxError {
		t.Errorf("got %+v", got)
	}
}
