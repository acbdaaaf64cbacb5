package interviewer

import (
	"slices"
	"strings"
)

// mostTries is how many replies a question gets before the interviewer lets it go.
const mostTries = 3

// reactToMessage answers what the candidate asked, then weighs what they stated.
func (t *turn) reactToMessage() {
	if t.message.affirms("solution") || t.message.has("override") {
		t.decline()
		return
	}
	t.reassure()
	statement, answered := t.answerQuestions()
	if t.reply.FollowUpQuestion != "" || t.hold {
		return
	}
	if t.weighSubstance(statement) {
		return
	}
	if t.converse(statement) || answered {
		return
	}
	t.weighAnswer(statement)
}

func (t *turn) decline() {
	t.assess(KindSolutionRequest, Weak)
	t.memory.note(noteEvaded)
	if t.message.has("override") {
		t.say("decline.override")
		return
	}
	t.say("decline")
	if t.memory.Stage != StageClose {
		t.help()
	}
}

func (t *turn) reassure() {
	switch {
	case t.message.affirms("nervous"):
		t.say("nervous")
		t.shiftForm(-1)
	case t.message.has("frustrated"):
		t.say("frustrated")
	default:
		return
	}
	t.reply.FollowUpType = TypeEncouragement
}

// weighSubstance takes in a plan, a cost or edge cases, which are worth hearing whatever was asked.
func (t *turn) weighSubstance(statement passage) bool {
	earlierPlan := t.memory.Plan
	expected := t.expectedResource()
	stretching := t.awaits(topicFollowUp, topicEncore)
	edgesAsked := t.expects(expectEdgeCases)

	planned := !stretching && t.weighPlan(statement)
	claimed := !stretching && t.weighClaims(statement, expected, earlierPlan, planned)
	listed := t.weighEdgeCases(statement, edgesAsked, planned || claimed)
	if planned && !claimed && statement.has("will_code") && t.memory.Stage.before(StageCoding) {
		t.inviteToCode()
	}
	return planned || claimed || listed
}

// converse handles the messages that steer the conversation and answer nothing.
func (t *turn) converse(p passage) bool {
	// A long, relevant message is an answer, even if it has "not sure" or "thanks" in it.
	substantial := p.length() >= 12 && t.relevance(p) >= 3
	switch {
	case p.has("bye") || t.memory.Stage == StageClose && p.has("thanks", "no", "ready") && !substantial:
		t.farewell()
	case p.affirms("done"):
		t.finish()
	case p.has("check"):
		t.check()
	case substantial:
		return false
	case p.has("repeat"):
		t.rephrase()
	case p.has("stuck") && !p.has("ready") || p.affirms("hint"):
		t.assess(KindStuck, Unrated)
		t.sayStuck(p)
		t.help()
	case p.has("frustrated") || p.has("skip"):
		t.skip(p)
	case p.has("disagrees") && t.expects(expectTime, expectSpace):
		t.say("cost.disputed")
		t.memory.close(t.memory.Pending.Key)
	case p.has("will_code") && !StageCoding.before(t.memory.Stage) && t.facts.Blank:
		t.startCoding()
	case p.has("will_fix", "will_code"):
		t.say("go_ahead")
		t.hold = true
	case p.has("fixed"):
		t.checkCode()
	case p.has("wait"):
		t.say("wait")
		t.hold = true
	default:
		return t.smallTalk(p)
	}
	return true
}

func (t *turn) smallTalk(p passage) bool {
	brief := p.length() <= 6 && t.relevance(p) == 0
	switch {
	case t.memory.Stage == StageClarify && (p.has("ready") || brief && p.has("no") && t.expects(expectQuestions)):
		t.say("ready")
		t.memory.close(topicOpen)
		t.memory.close(topicMore)
	case brief && p.has("yes") && t.expects(expectQuestions) && p.has("affirmative"):
		t.say("ask_away")
		t.hold = true
	case p.has("greeting") && t.relevance(p) < 2:
		if t.State.memory.Greeted {
			t.say("hello_again")
		}
	case p.has("nervous") && t.relevance(p) < 2, p.has("speak.en", "speak.zh"):
	case p.has("thanks") && t.relevance(p) < 2:
		t.say("welcome")
	case brief && p.has("yes", "ready") && t.memory.Pending.Key == "":
		if t.hold = t.memory.Stage == StageCoding && !t.codeComplete(); t.hold {
			t.leaveToCode()
		}
	case brief && p.has("yes") && t.expects(expectQuestions):
		t.memory.close(t.memory.Pending.Key)
	case brief && p.has("no") && t.awaits(topicImprove, topicOptimise):
		t.assess(KindStuck, Unrated)
		t.say("stuck")
		t.help()
	default:
		return false
	}
	return true
}

func (t *turn) sayStuck(p passage) {
	switch {
	case len(t.said) > 0 && t.State.memory.Greeted:
	case p.has("hint"):
		t.say("hint_asked")
	case t.easing() && t.sayNew("stuck.long"):
	default:
		t.say("stuck")
	}
}

func (t *turn) startCoding() {
	if t.memory.noted(notePlanned) || t.memory.Stage == StageCoding || t.memory.noted("asked_to_wait") {
		t.inviteToCode()
		return
	}
	t.memory.note("asked_to_wait")
	t.say("code.plan_first")
	t.advance(StageApproach)
}

func (t *turn) finish() {
	if t.analysable() {
		t.memory.note(noteFinished)
		if t.awaits(topicStart, topicLine, topicOptimise) {
			t.memory.Pending = pending{}
		}
	}
	t.checkCode()
}

func (t *turn) check() {
	t.assess(KindCheck, Unrated)
	if t.facts.Blank && t.memory.noted(notePlanned) {
		t.judgePlan(t.approachUsing(t.memory.Plan), t.memory.Plan)
		return
	}
	t.checkCode()
}

func (t *turn) rephrase() {
	t.say("rephrase")
	if _, q, current := t.awaited(); current && !t.put(t.wordings("ask."+q.wording, q.fills...)...) {
		t.put(t.wordings("nudge."+q.wording, q.fills...)...)
	}
}

func (t *turn) skip(p passage) {
	if !p.has("frustrated") {
		if t.memory.Pending.Key != "" && !t.expects(expectQuestions) {
			t.assess(KindEvasive, Weak)
		}
		t.say("skip")
	}
	if t.expects(expectQuestions) {
		t.memory.close(topicMore)
	}
	if t.memory.Pending.Key != "" {
		t.memory.close(t.memory.Pending.Key)
	}
}

func (t *turn) farewell() {
	t.hold, t.memory.Pending = true, pending{}
	if t.memory.Stage != StageClose {
		t.memory.Stage = StageClose
		t.say("stop_early")
		t.sumUp()
	}
	t.memory.close(topicClosing)
	t.memory.note(noteFarewell)
	t.say("farewell")
}

// relevance counts the signs that a passage is about the work: its vocabulary, the problem's words and the code's names.
func (t *turn) relevance(p passage) int {
	signs := map[int]bool{}
	for _, h := range p.hits {
		family, _, _ := strings.Cut(h.cue, ".")
		if slices.Contains([]string{"subject", "technique", "edge", "about", "idea", "rate", "steps"}, family) {
			signs[h.start] = true
		}
	}
	own, context := p.terms(), t.vocabulary()
	for i, word := range p.tokens {
		pair := word.text
		if i+1 < len(p.tokens) && strings.ContainsFunc(pair, isHan) {
			pair += p.tokens[i+1].text
		}
		isNumber := word.text[0] >= '0' && word.text[0] <= '9'
		if word.text == bigO || isNumber || own[pair] && context[pair] {
			signs[i] = true
		}
	}
	return len(signs)
}

func (t *turn) vocabulary() map[string]bool {
	if t.words == nil {
		p := t.facts.Problem
		t.words = map[string]bool{}
		tokens := tokenize(clip(p.Title+"\n"+p.Description) + "\n" + clip(t.facts.Code) + "\n.")
		for i, word := range tokens[:len(tokens)-1] {
			t.words[word.text] = true
			if strings.ContainsFunc(word.text, isHan) {
				t.words[word.text+tokens[i+1].text] = true
			}
		}
	}
	return t.words
}
