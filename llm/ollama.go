package llm

import (
	"context"
	"net/http"

	"github.com/tmc/langchaingo/llms/ollama"
)

// ollamaContext replaces Ollama's small default window, past which it silently drops part of a prompt.
const ollamaContext = 16384

// ollamaAPI speaks Ollama's own API.
type ollamaAPI struct{ chatter, embedder *ollama.LLM }

func newOllama(config Config, httpClient *http.Client) (*ollamaAPI, error) {
	// Naming the server keeps the library from reading OLLAMA_HOST.
	server, client := ollama.WithServerURL(config.BaseURL), ollama.WithHTTPClient(httpClient)
	chatter, err := ollama.New(server, client, ollama.WithRunnerNumCtx(ollamaContext))
	if err != nil {
		return nil, err
	}
	embedder, err := ollama.New(server, client, ollama.WithModel(config.EmbeddingModel))
	return &ollamaAPI{chatter: chatter, embedder: embedder}, err
}

func (o *ollamaAPI) chat(ctx context.Context, request chatRequest) (chatReply, error) {
	response, err := generate(ctx, o.chatter, request)
	if err != nil {
		return chatReply{}, err
	}
	choice := response.Choices[0]
	reply := chatReply{text: choice.Content}
	reply.inputTokens, _ = choice.GenerationInfo["PromptTokens"].(int)
	reply.outputTokens, _ = choice.GenerationInfo["CompletionTokens"].(int)
	// The library drops done_reason.
	reply.truncated = reply.outputTokens >= request.maxTokens
	return reply, nil
}

func (o *ollamaAPI) embed(ctx context.Context, texts []string) ([][]float32, error) {
	return o.embedder.CreateEmbedding(ctx, texts)
}
