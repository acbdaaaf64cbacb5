package llm

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"

	"github.com/tmc/langchaingo/llms"
	"github.com/tmc/langchaingo/llms/anthropic"
)

// anthropicAPI speaks Anthropic's Messages API, which has no JSON mode.
type anthropicAPI struct{ usual, noTemperature llms.Model }

func newAnthropic(config Config, httpClient *http.Client) (*anthropicAPI, error) {
	key, base := anthropic.WithToken(config.APIKey), anthropic.WithBaseURL(config.BaseURL)
	usual, err := anthropic.New(key, base, anthropic.WithHTTPClient(httpClient))
	if err != nil {
		return nil, err
	}
	noTemperature, err := anthropic.New(key, base, anthropic.WithHTTPClient(temperatureRemover{httpClient}))
	return &anthropicAPI{usual: usual, noTemperature: noTemperature}, err
}

func (a *anthropicAPI) chat(ctx context.Context, request chatRequest) (chatReply, error) {
	api := a.usual
	if request.quirks.has(refusesTemperature) {
		api = a.noTemperature
	}
	response, err := generate(ctx, api, request)
	if err != nil {
		return chatReply{}, err
	}
	// Each content block arrives as a choice, and repeats the figures of the whole message.
	var reply chatReply
	for _, block := range response.Choices {
		reply.text += block.Content
		reply.truncated = block.StopReason == "max_tokens"
		reply.inputTokens, _ = block.GenerationInfo["InputTokens"].(int)
		reply.outputTokens, _ = block.GenerationInfo["OutputTokens"].(int)
	}
	return reply, nil
}

// generate sends a request through langchaingo.
func generate(ctx context.Context, api llms.Model, request chatRequest) (_ *llms.ContentResponse, err error) {
	// Its Anthropic client panics on a response body of "null".
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("decode the response: %v", cause)
		}
	}()
	var messages []llms.MessageContent
	if request.system != "" {
		messages = append(messages, llms.TextParts(llms.ChatMessageTypeSystem, request.system))
	}
	messages = append(messages, llms.TextParts(llms.ChatMessageTypeHuman, request.user))
	options := []llms.CallOption{llms.WithModel(request.model), llms.WithMaxTokens(request.maxTokens), llms.WithTemperature(temperature)}
	if !request.quirks.has(refusesJSONMode) {
		options = append(options, llms.WithJSONMode())
	}
	return api.GenerateContent(ctx, messages, options...)
}

// temperatureRemover takes out the temperature, which langchaingo always sends.
type temperatureRemover struct{ next *http.Client }

func (t temperatureRemover) Do(request *http.Request) (*http.Response, error) {
	var fields map[string]json.RawMessage
	if err := json.NewDecoder(request.Body).Decode(&fields); err != nil {
		return nil, err
	}
	delete(fields, "temperature")
	body, err := json.Marshal(fields)
	if err != nil {
		return nil, err
	}
	request.Body, request.ContentLength, request.GetBody = io.NopCloser(bytes.NewReader(body)), int64(len(body)), nil
	return t.next.Do(request)
}
