package interviewer

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/aiplane/aiplane/internal/guard"
	"github.com/aiplane/aiplane/llm"
)

const (
	replyTokens     = 600
	mostAnnotations = 3
	// longestReply is in bytes. An interviewer who says more than this is lecturing.
	longestReply = 3000
)

// draft is a turn as the model wrote it. Only Message is needed.
type draft struct {
	Message          string       `json:"message"`
	FollowUpQuestion string       `json:"followUpQuestion,omitempty"`
	CodeAnnotations  []Annotation `json:"codeAnnotations,omitempty"`
	// Answered is the model's view of a message that the rules could not follow.
	Answered bool `json:"answered,omitempty"`
}

// reword has the model say what the rules decided. Where they could not tell whether the question
// was answered, they decide both ways, and the model picks.
func reword(ctx context.Context, client *llm.Client, decided *turn) (Reply, State, error) {
	var accepting *turn
	if decided.unsure {
		accepting = newTurn(decided.Request, decided.facts)
		accepting.trusting = true
		accepting.decide()
	}
	prompt, err := decided.prompt(accepting)
	if err != nil {
		return Reply{}, decided.State, fmt.Errorf("render the interview prompt: %w", err)
	}
	pick := func(d *draft) *turn {
		if d.Answered && accepting != nil {
			return accepting
		}
		return decided
	}
	checker := guard.New(decided.Problem, decided.Code)
	written, attribution := llm.Ask(ctx, client, llm.Request{
		Purpose: "interview", PromptVersion: prompt.Version, System: prompt.System, User: prompt.User, MaxTokens: replyTokens,
	}, func(d *draft) error { return pick(d).vet(d, checker) })

	if attribution.Engine == llm.EngineModel {
		decided = pick(&written)
		decided.adopt(written)
	}
	decided.reply.Attribution = attribution
	return decided.reply, State{decided.memory}, nil
}

// vet mends what can be mended in a draft, and rejects it for the rest.
func (t *turn) vet(d *draft, checker *guard.Guard) error {
	d.Message, d.FollowUpQuestion = strings.TrimSpace(d.Message), strings.TrimSpace(d.FollowUpQuestion)
	if d.Message == "" {
		return errors.New(`"message" is empty`)
	}
	d.CodeAnnotations = slices.DeleteFunc(d.CodeAnnotations, func(a Annotation) bool {
		return !checker.HasLine(a.Line) || strings.TrimSpace(a.Comment) == ""
	})
	d.CodeAnnotations = d.CodeAnnotations[:min(len(d.CodeAnnotations), mostAnnotations)]
	texts := []string{d.Message, d.FollowUpQuestion}
	for _, annotation := range d.CodeAnnotations {
		texts = append(texts, annotation.Comment)
	}
	if err := checker.Check(texts...); err != nil {
		return err
	}
	if len(strings.Join(texts, "")) > longestReply {
		return errors.New("the reply is too long: use at most four sentences")
	}
	d.keepOneQuestion()
	if t.saidBefore(d.FollowUpQuestion) {
		d.FollowUpQuestion = ""
	}
	if d.FollowUpQuestion == "" && t.saidBefore(d.Message) {
		return errors.New("you have said exactly this before: respond to the latest message in new words")
	}
	return nil
}

// keepOneQuestion takes questions out of the message when the question field has one, and cuts that field after its first.
func (d *draft) keepOneQuestion() {
	if d.FollowUpQuestion == "" {
		return
	}
	asked := sentences(d.FollowUpQuestion)
	if first := slices.IndexFunc(asked, endsInQuestionMark); first >= 0 {
		end := strings.Index(d.FollowUpQuestion, asked[first]) + len(asked[first])
		d.FollowUpQuestion = d.FollowUpQuestion[:end]
	}
	message := strings.TrimSpace(strings.TrimSuffix(d.Message, d.FollowUpQuestion))
	for _, sentence := range slices.Backward(sentences(message)) {
		if !endsInQuestionMark(sentence) {
			break
		}
		message = strings.TrimSpace(strings.TrimSuffix(message, sentence))
	}
	if message == "" {
		d.FollowUpQuestion = ""
	} else {
		d.Message = message
	}
}

// modelPrefix keeps what the model said apart from the rules' drafts, which it may fairly keep word for word.
const modelPrefix = "model: "

func (t *turn) saidBefore(text string) bool {
	return text != "" && t.memory.lastSaid(modelPrefix+text) >= 0
}

// adopt puts the model's words in the reply. A question that the model left out is asked in the rules' words,
// since the state now awaits its answer.
func (t *turn) adopt(d draft) {
	t.memory.record(modelPrefix + d.Message)
	t.reply.Message = d.Message
	if d.FollowUpQuestion != "" {
		t.memory.record(modelPrefix + d.FollowUpQuestion)
		t.reply.FollowUpQuestion = d.FollowUpQuestion
	} else if slices.ContainsFunc(sentences(d.Message), endsInQuestionMark) {
		t.reply.FollowUpQuestion = ""
	}
	if len(d.CodeAnnotations) > 0 {
		t.reply.CodeAnnotations = d.CodeAnnotations
	}
}
