package report

import (
	"fmt"

	"github.com/aiplane/aiplane/interviewer"
)

// The quality of the messages earns up to 60 points, and each of the four habits 10.
const habitPoints = 10

var qualityPoints = map[interviewer.Quality]int{interviewer.Strong: 60, interviewer.Adequate: 50, interviewer.Weak: 15}

// habits are what an interviewer listens for, the most missed first.
var habits = []struct {
	did, missing, advice string
	shows                func(*interviewer.Assessment) bool
}{
	{"explained your approach", "your approach", "Say your plan in two or three sentences before you type. An interviewer can only steer, or credit, what they hear.", statesPlan},
	{
		"stated the cost", "what the solution costs", "State the time and space of your solution without being asked, and name the line that decides them.",
		func(a *interviewer.Assessment) bool { return len(a.Claims) > 0 },
	},
	{
		"named edge cases", "which edge cases matter", "Name the edge cases aloud before you run anything. The empty input, one element and repeated values are the usual three.",
		func(a *interviewer.Assessment) bool {
			return len(a.EdgeCases) > 0 || a.Kind == interviewer.KindEdgeCases
		},
	},
	{
		"asked a clarifying question", "a question about the problem", "Open with a question about the input. Ask how large it gets, whether it can be empty, what to return when there is no answer.",
		func(a *interviewer.Assessment) bool { return a.Kind == interviewer.KindClarifyingQuestion },
	},
}

func (w *work) communication() (j judgement) {
	if len(w.talk) == 0 {
		if len(w.Messages) > 0 {
			j.advise("%s", habits[0].advice)
		}
		return j
	}
	for _, message := range w.talk {
		j.Score += qualityPoints[message.Assessment.Quality]
	}
	j.Score /= len(w.talk)

	if wrong := w.talk.claims(interviewer.Mismatched); len(wrong) > 0 {
		c := wrong[0]
		j.cite(c.message.evidence(fmt.Sprintf("You said %s %s, where the estimate is %s", c.Claimed, c.Resource, c.Estimated)))
		j.advise("Work the cost out before you state it. You said %s %s, and it was %s. %s", c.Claimed, c.Resource, c.Estimated, countingAdvice[c.Resource])
	}
	dodges := w.talk.dodges()
	if len(dodges) > 0 {
		j.cite(dodges[0].evidence("This did not answer the question"))
		j.advise("When you do not have the answer, say what you do know and what you would try. A reply like %s gives an interviewer nothing to work with.", quote(dodges[0].Content, 60))
	}

	var done, missing []string
	for _, habit := range habits {
		if message := w.talk.find(habit.shows); message != nil {
			j.Score += habitPoints
			j.cite(message.evidence("You " + habit.did))
			done = append(done, habit.did)
		} else if !w.talk.touches(habit.shows) {
			missing = append(missing, habit.missing)
			if len(missing) == 1 {
				j.advise("%s", habit.advice)
			}
		}
	}
	if len(j.Evidence) == 0 {
		j.cite(w.talk[0].evidence("You said"))
	}
	w.describeTalk(&j, done, missing)
	return j
}

var countingAdvice = map[string]string{
	"time":  "Count how often the innermost line runs, including the loops inside library calls.",
	"space": "Count everything that grows with the input, including copies and the call stack.",
}

func (w *work) describeTalk(j *judgement, done, missing []string) {
	if len(done) > 0 {
		j.say("You %s.", series(done))
	}
	wrong := w.talk.claims(interviewer.Mismatched)
	if len(wrong) > 0 {
		j.say("You put the %s at %s when it was %s.", wrong[0].Resource, wrong[0].Claimed, wrong[0].Estimated)
	}
	if dodges := len(w.talk.dodges()); dodges > 0 {
		j.say("In %s you did not take up the question.", several(dodges, "answer"))
	}
	if len(missing) > 0 {
		j.say("An interviewer would also want to hear %s.", series(first(missing, 2)))
	}
	if j.Feedback == "" {
		j.say("You touched on the right subjects, but too loosely to earn credit for them.")
	}
	switch right := w.talk.claims(interviewer.Matched); {
	case len(done) > 2:
		j.praise("You kept the interviewer with you: you %s.", series(done))
	case len(right) > 0 && len(wrong) == 0:
		j.praise("You had the cost right: %s %s.", right[len(right)-1].Claimed, right[len(right)-1].Resource)
	case len(done) > 0:
		j.praise("You %s, which interviewers listen for.", series(done))
	}
}

// touches reports whether any message passes the test, weak ones included.
func (t talk) touches(test func(*interviewer.Assessment) bool) bool {
	for _, message := range t {
		if test(message.Assessment) {
			return true
		}
	}
	return false
}
