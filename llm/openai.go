package llm

import (
	"bytes"
	"context"
	"errors"
	"io"
	"net/http"
	"slices"

	"github.com/sashabaranov/go-openai"
)

// openAI speaks the OpenAI wire format, which most servers imitate.
type openAI struct {
	client *openai.Client
	config Config
}

func newOpenAI(config Config, httpClient *http.Client) *openAI {
	settings := openai.DefaultConfig(config.APIKey)
	settings.BaseURL = config.BaseURL
	settings.HTTPClient = httpClient
	return &openAI{client: openai.NewClientWithConfig(settings), config: config}
}

func (o *openAI) chat(ctx context.Context, request chatRequest) (chatReply, error) {
	// The library refuses these parameters itself for the reasoning models that it knows.
	usual := openai.ChatCompletionRequest{Model: request.model, MaxTokens: 1} //nolint:staticcheck // The older name is what is being tested for.
	if openai.NewReasoningValidator().Validate(usual) != nil {
		request = request.withQuirks(refusesTemperature | refusesMaxTokens | reasonsFirst)
	}
	response, err := o.client.CreateChatCompletion(ctx, completionRequest(request))
	if err != nil {
		return chatReply{}, err
	}
	if len(response.Choices) == 0 {
		return chatReply{}, errors.New("the response has no choices")
	}
	choice := response.Choices[0]
	reply := chatReply{
		text:         choice.Message.Content,
		inputTokens:  response.Usage.PromptTokens,
		outputTokens: response.Usage.CompletionTokens,
		truncated:    choice.FinishReason == openai.FinishReasonLength,
	}
	for _, part := range choice.Message.MultiContent {
		reply.text += part.Text
	}
	return reply, nil
}

func completionRequest(request chatRequest) openai.ChatCompletionRequest {
	wire := openai.ChatCompletionRequest{Model: request.model}
	if request.system != "" {
		wire.Messages = append(wire.Messages, openai.ChatCompletionMessage{Role: openai.ChatMessageRoleSystem, Content: request.system})
	}
	wire.Messages = append(wire.Messages, openai.ChatCompletionMessage{Role: openai.ChatMessageRoleUser, Content: request.user})
	if !request.quirks.has(refusesTemperature) {
		wire.Temperature = temperature
	}
	if !request.quirks.has(refusesJSONMode) {
		wire.ResponseFormat = &openai.ChatCompletionResponseFormat{Type: openai.ChatCompletionResponseFormatTypeJSONObject}
	}
	switch {
	case !request.quirks.has(refusesMaxTokens):
		wire.MaxTokens = request.maxTokens //nolint:staticcheck // Many compatible servers know only the older name.
	case !request.quirks.has(refusesMaxCompletionTokens):
		wire.MaxCompletionTokens = request.maxTokens
	}
	return wire
}

func (o *openAI) embed(ctx context.Context, texts []string) ([][]float32, error) {
	response, err := o.client.CreateEmbeddings(ctx, openai.EmbeddingRequestStrings{Model: openai.EmbeddingModel(o.config.EmbeddingModel), Input: texts})
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(response.Data, func(a, b openai.Embedding) int { return a.Index - b.Index })
	vectors := make([][]float32, len(response.Data))
	for i, item := range response.Data {
		vectors[i] = item.Embedding
	}
	return vectors, nil
}

func (o *openAI) transcribe(ctx context.Context, audio []byte, filename, language string) (string, error) {
	response, err := o.client.CreateTranscription(ctx, openai.AudioRequest{
		Model: o.config.TranscriptionModel, Reader: bytes.NewReader(audio), FilePath: filename, Language: language,
	})
	return response.Text, err
}

func (o *openAI) speak(ctx context.Context, text string) (recording, error) {
	response, err := o.client.CreateSpeech(ctx, openai.CreateSpeechRequest{
		Model: openai.SpeechModel(o.config.SpeechModel), Voice: openai.SpeechVoice(o.config.Voice), Input: text,
		ResponseFormat: openai.SpeechResponseFormatMp3,
	})
	if err != nil {
		return recording{}, err
	}
	audio, err := io.ReadAll(response)
	return recording{audio: audio, mimeType: response.Header().Get("Content-Type")}, errors.Join(err, response.Close())
}
