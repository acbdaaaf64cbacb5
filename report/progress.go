package report

import (
	"cmp"
	"slices"
	"time"
)

// Progress sets sessions side by side.
type Progress struct {
	// Sessions run from the oldest.
	Sessions []Scorecard `json:"sessions"`
	// Changes holds, for "overallScore" and each dimension, the last score less the first. It leaves out what was not scored twice.
	Changes map[string]int `json:"changes"`
	Trend   Trend          `json:"trend" enum:"improving,stable,declining"`
}

const overallKey = "overallScore"

// Compare sets sessions side by side, whatever order they are given in.
func Compare(cards []Scorecard) Progress {
	progress := Progress{Sessions: oldestFirst(cards), Changes: map[string]int{}}
	scores := scoresByDimension(progress.Sessions)
	for _, card := range scoredOnly(progress.Sessions) {
		scores[overallKey] = append(scores[overallKey], card.OverallScore)
	}
	for name, run := range scores {
		if len(run) > 1 {
			progress.Changes[name] = run[len(run)-1] - run[0]
		}
	}
	progress.Trend = trendOf(progress.Changes[overallKey])
	return progress
}

func oldestFirst(cards []Scorecard) []Scorecard {
	sorted := append([]Scorecard{}, cards...)
	slices.SortStableFunc(sorted, func(a, b Scorecard) int { return a.HeldAt.Compare(b.HeldAt) })
	return sorted
}

func scoresByDimension(cards []Scorecard) map[string][]int {
	scores := map[string][]int{}
	for _, card := range cards {
		for name, score := range card.CategoryScores {
			scores[name] = append(scores[name], score)
		}
	}
	return scores
}

// Interval is the length of a [Period]: [Day], [Week] or [Month], in UTC.
type Interval string

// The intervals. A week begins on Monday.
const (
	Day   Interval = "day"
	Week  Interval = "week"
	Month Interval = "month"
)

func (i Interval) start(t time.Time) time.Time {
	t = t.UTC()
	year, month, day := t.Date()
	switch i {
	case Month:
		day = 1
	case Week:
		day -= (int(t.Weekday()) + 6) % 7
	}
	return time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
}

// Totals sums up some sessions. The scores are nil if none was scored.
type Totals struct {
	Sessions int `json:"sessions"`
	Solved   int `json:"solved"`
	// Duration is in seconds of coding.
	Duration     int  `json:"duration"`
	HintsUsed    int  `json:"hintsUsed"`
	AverageScore *int `json:"averageScore"`
	BestScore    *int `json:"bestScore"`
	// CategoryScores holds each dimension's mean over the sessions that scored it.
	CategoryScores map[string]int `json:"categoryScores"`
}

// Period is a day, week or month that had a session.
type Period struct {
	Start time.Time `json:"start"`
	Totals
}

// Statistics sums up a candidate's practice.
type Statistics struct {
	Totals
	// StreakDays counts the days in a row with a session, up to today or yesterday.
	StreakDays   int               `json:"streakDays"`
	ByDifficulty map[string]Totals `json:"byDifficulty"`
	ByLanguage   map[string]Totals `json:"byLanguage"`
	Interval     Interval          `json:"interval" enum:"day,week,month"`
	// Series runs from the oldest period.
	Series []Period `json:"series"`
}

// Tally sums up sessions as of now.
func Tally(cards []Scorecard, interval Interval, now time.Time) Statistics {
	stats := Statistics{
		Totals: total(cards), Interval: interval, Series: []Period{},
		ByDifficulty: totalBy(cards, func(card Scorecard) string { return card.Difficulty }),
		ByLanguage:   totalBy(cards, func(card Scorecard) string { return string(card.Language) }),
	}
	for start, totals := range totalBy(cards, func(card Scorecard) time.Time { return interval.start(card.HeldAt) }) {
		stats.Series = append(stats.Series, Period{start, totals})
	}
	slices.SortFunc(stats.Series, func(a, b Period) int { return a.Start.Compare(b.Start) })

	practised := map[time.Time]bool{}
	for _, card := range cards {
		practised[Day.start(card.HeldAt)] = true
	}
	day := Day.start(now)
	if !practised[day] {
		day = day.AddDate(0, 0, -1)
	}
	for ; practised[day]; day = day.AddDate(0, 0, -1) {
		stats.StreakDays++
	}
	return stats
}

// totalBy leaves out the sessions whose key is empty.
func totalBy[K comparable](cards []Scorecard, keyOf func(Scorecard) K) map[K]Totals {
	var none K
	groups := map[K][]Scorecard{}
	for _, card := range cards {
		if key := keyOf(card); key != none {
			groups[key] = append(groups[key], card)
		}
	}
	totals := map[K]Totals{}
	for key, group := range groups {
		totals[key] = total(group)
	}
	return totals
}

func total(cards []Scorecard) Totals {
	totals := Totals{Sessions: len(cards), AverageScore: meanScore(cards), CategoryScores: map[string]int{}}
	for _, card := range cards {
		totals.Duration += card.Duration
		totals.HintsUsed += card.HintsUsed
		if card.IsSolved {
			totals.Solved++
		}
	}
	if scored := scoredOnly(cards); len(scored) > 0 {
		totals.BestScore = new(slices.MaxFunc(scored, func(a, b Scorecard) int { return cmp.Compare(a.OverallScore, b.OverallScore) }).OverallScore)
	}
	for name, scores := range scoresByDimension(cards) {
		totals.CategoryScores[name] = mean(scores)
	}
	return totals
}
