package llm

import (
	"context"
	"errors"
	"fmt"
	"slices"
)

// embedBatch is the most texts in one request. Self-hosted servers commonly allow no more.
const embedBatch = 32

// EmbeddingModel names the model behind [Client.Embed], or is empty when there is none.
// Vectors from different models cannot be compared.
func (c *Client) EmbeddingModel() string {
	if c == nil {
		return ""
	}
	return c.config.EmbeddingModel
}

// Embed returns a vector for each text, in order. They have one length, and none is all zeros.
func (c *Client) Embed(ctx context.Context, texts []string) ([][]float32, error) {
	if c.EmbeddingModel() == "" {
		return nil, ErrNoModel
	}
	ctx, cancel := c.withDeadline(ctx)
	defer cancel()
	vectors := make([][]float32, 0, len(texts))
	for batch := range slices.Chunk(texts, embedBatch) {
		more, err := call(ctx, c, c.embedding, func(ctx context.Context) ([][]float32, error) {
			more, err := c.embedAPI.embed(ctx, batch)
			if err == nil && len(more) != len(batch) {
				err = fmt.Errorf("%d vectors came back for %d texts", len(more), len(batch))
			}
			return more, err
		})
		if err != nil {
			return nil, err
		}
		vectors = append(vectors, more...)
	}
	for _, vector := range vectors {
		if len(vector) != len(vectors[0]) || !slices.ContainsFunc(vector, func(x float32) bool { return x != 0 }) {
			return nil, classify(errors.New("a vector is empty, all zeros or of another length than the rest"))
		}
	}
	return vectors, nil
}
