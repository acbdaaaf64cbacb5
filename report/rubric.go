package report

import (
	"fmt"
	"math"
	"slices"

	"github.com/aiplane/aiplane/analysis"
)

// rubric lists the dimensions in the order in which their faults matter.
var rubric = []struct {
	name, label string
	weight      float64
	judge       func(*work) judgement
}{
	{Correctness, "Correctness", 30, (*work).correctness},
	{Efficiency, "Efficiency", 20, (*work).efficiency},
	{ProblemSolving, "Problem solving", 20, (*work).problemSolving},
	{Communication, "Communication", 15, (*work).communication},
	{CodeQuality, "Code quality", 15, (*work).codeQuality},
}

const (
	maxEvidence = 6
	maxPoints   = 5
)

// judgement is a dimension with the advice that follows from it. One with no evidence may still have advice.
type judgement struct {
	Dimension
	strengths, gaps []string
}

func (j *judgement) cite(evidence ...Evidence) { j.Evidence = append(j.Evidence, evidence...) }

func (j *judgement) say(format string, args ...any) {
	j.Feedback = joined(" ", j.Feedback, fmt.Sprintf(format, args...))
}

func (j *judgement) praise(format string, args ...any) {
	j.strengths = append(j.strengths, fmt.Sprintf(format, args...))
}

// advise adds a thing to work on. Its first sentence must stand alone, since the summary quotes it.
func (j *judgement) advise(format string, args ...any) {
	j.gaps = append(j.gaps, fmt.Sprintf(format, args...))
}

func (w *work) score(r *Report) {
	var sum, weights float64
	for _, item := range rubric {
		j := item.judge(w)
		r.Strengths = append(r.Strengths, first(j.strengths, 2)...)
		r.AreasForImprovement = append(r.AreasForImprovement, first(j.gaps, 2)...)
		if len(j.Evidence) == 0 {
			continue
		}
		j.Score, j.Evidence = min(max(j.Score, 0), 100), first(j.Evidence, maxEvidence)
		r.Dimensions[item.name], r.CategoryScores[item.name] = j.Dimension, j.Score
		sum, weights = sum+item.weight*float64(j.Score), weights+item.weight
	}
	r.Strengths, r.AreasForImprovement = first(r.Strengths, maxPoints), first(r.AreasForImprovement, maxPoints)
	if peers := r.PeerFeedbackSummary; peers != nil && len(peers.Themes) > 0 {
		var points []string
		for _, theme := range first(peers.Themes, 3) {
			points = append(points, quote(theme, excerptLength))
		}
		r.AreasForImprovement = append(first(r.AreasForImprovement, maxPoints-1), "Take up what the room noticed: "+series(points)+".")
	}
	if r.IsScored = weights > 0; !r.IsScored {
		return
	}
	r.OverallScore = int(math.Round(sum / weights))
	if most, why := w.ceiling(r.CategoryScores[Correctness]); r.OverallScore > most {
		r.OverallScore, r.ScoreNote = most, fmt.Sprintf("The overall score is held to %d, because %s.", most, why)
	}
}

// ceiling keeps tidy code and good talk from outweighing a solution that is wrong, or not known to be right.
func (w *work) ceiling(correctness int) (score int, why string) {
	switch {
	case w.final.Tested():
		return 30 + 70*correctness/100, "the final code fails tests"
	case !w.isWhole():
		return 30, "the session ended without a solution that runs"
	case slices.ContainsFunc(w.final.Bugs, func(d analysis.Diagnostic) bool { return d.Severity == analysis.Error }):
		return 45, "the final code was never tested and has a bug"
	case len(w.final.Bugs) > 0:
		return 60, "the final code was never tested and has a likely bug"
	}
	return 75, "the final code was never tested"
}
