package llm

import (
	"context"
	"net/http"
	"strings"
	"sync/atomic"

	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/trace"
)

const (
	temperature = 0.3
	// reasoningTokens is the extra room for a model whose reasoning counts against the length limit.
	reasoningTokens = 4096
	// jsonRule is in every prompt, because OpenAI refuses JSON mode when no message says "JSON".
	jsonRule = "Reply with one JSON object and nothing else."
)

type chatRequest struct {
	purpose, promptVersion string
	model, system, user    string
	maxTokens              int
	quirks                 quirk
}

type chatReply struct {
	text                      string
	inputTokens, outputTokens int
	// truncated says that the model stopped at the length limit.
	truncated bool
}

// quirk is a set of ways in which a model departs from its wire format.
type quirk uint32

const (
	refusesTemperature quirk = 1 << iota
	refusesMaxTokens
	refusesMaxCompletionTokens
	refusesJSONMode
	refusesSystemRole
	reasonsFirst
)

func (q quirk) has(other quirk) bool { return q&other != 0 }

// quirkMemory keeps a model's quirks, so that each costs one refused request per process.
type quirkMemory struct{ known atomic.Uint32 }

func (m *quirkMemory) recall() quirk { return quirk(m.known.Load()) }
func (m *quirkMemory) learn(q quirk) { m.known.Or(uint32(q)) }

// chat gets one reply from m, leaving out whatever m refuses.
func (c *Client) chat(ctx context.Context, m *model, request chatRequest) (chatReply, error) {
	request.model = m.name
	request.system = strings.TrimSpace(request.system + "\n\n" + jsonRule)
	return call(ctx, c, m, func(ctx context.Context) (chatReply, error) {
		span := trace.SpanFromContext(ctx)
		span.SetAttributes(attribute.String("aiplane.purpose", request.purpose), attribute.String("aiplane.prompt_version", request.promptVersion))
		for {
			sent := request.withQuirks(m.quirks.recall())
			reply, err := c.chatAPI.chat(ctx, sent)
			if err == nil {
				span.SetAttributes(attribute.Int("gen_ai.usage.input_tokens", reply.inputTokens), attribute.Int("gen_ai.usage.output_tokens", reply.outputTokens))
				return reply, nil
			}
			// Each round adds a quirk, so the loop ends.
			refused := refusal(classify(err), sent.quirks)
			if refused&^sent.quirks == 0 {
				return reply, err
			}
			m.quirks.learn(refused)
		}
	})
}

func (r chatRequest) withQuirks(quirks quirk) chatRequest {
	added := quirks &^ r.quirks
	r.quirks |= added
	if added.has(reasonsFirst) {
		r.maxTokens += reasoningTokens
	}
	if added.has(refusesSystemRole) {
		r.system, r.user = "", r.system+"\n\n"+r.user
	}
	return r
}

// refusal reads from a provider's complaint which part of a request, sent with the known quirks, it refused.
func refusal(failed *failure, known quirk) quirk {
	if failed.status != http.StatusBadRequest && failed.status != http.StatusUnprocessableEntity {
		return 0
	}
	complaint := strings.ToLower(failed.body)
	mentions := func(phrases ...string) bool { return containsAny(complaint, phrases) }
	switch {
	case mentions("context length", "context window", "context_length", "context limit", "too long"):
		// This is about one long prompt, though it often names max_tokens.
		return 0
	case !known.has(refusesTemperature) && mentions("temperature"):
		return refusesTemperature
	case !known.has(refusesMaxTokens) && mentions("max_tokens") && mentions("max_completion_tokens"):
		return refusesMaxTokens | reasonsFirst
	case !known.has(refusesMaxTokens) && mentions("max_tokens"):
		return refusesMaxTokens
	case known.has(refusesMaxTokens) && mentions("max_completion_tokens", "max_tokens"):
		return refusesMaxCompletionTokens
	case mentions("response_format", "response format", "json_object", "json_schema", "json mode"):
		return refusesJSONMode
	case mentions("system role", "'system'", "system message", "developer instruction"):
		return refusesSystemRole
	}
	return 0
}

func containsAny(text string, phrases []string) bool {
	for _, phrase := range phrases {
		if strings.Contains(text, phrase) {
			return true
		}
	}
	return false
}
