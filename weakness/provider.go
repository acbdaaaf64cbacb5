package weakness

import (
	"context"
	"fmt"
	"slices"
	"sync/atomic"

	"github.com/aiplane/aiplane/llm"
)

// NewEmbedder returns an embedder for the client's embedding model, or [Builtin] when it has none.
// The client may be nil.
func NewEmbedder(client *llm.Client) Embedder {
	if client.EmbeddingModel() == "" {
		return Builtin()
	}
	return &provider{client: client}
}

type provider struct {
	client    *llm.Client
	threshold atomic.Pointer[float64]
}

func (p *provider) Name() string { return p.client.EmbeddingModel() }

func (p *provider) Embed(ctx context.Context, texts []string) (Embedding, error) {
	if len(texts) == 0 {
		return Embedding{Model: p.Name()}, nil
	}
	// The first call carries the yardstick along.
	asked, threshold := texts, p.threshold.Load()
	if threshold == nil {
		asked = slices.Concat(texts, yardstick)
	}
	answer, err := p.client.Embed(ctx, asked)
	if err != nil {
		return Embedding{}, fmt.Errorf("embed with %s: %w", p.Name(), err)
	}
	vectors := make([]Vector, len(answer))
	for i, vector := range answer {
		vectors[i] = vector
	}
	if threshold == nil {
		threshold = new(calibrate(vectors[len(texts):]))
		p.threshold.Store(threshold)
	}
	return Embedding{Model: p.Name(), Threshold: *threshold, Vectors: vectors[:len(texts)]}, nil
}

// yardstick holds pairs: each two lines are one mistake. Models spread their similarities very
// differently (unrelated texts score 0.1 in one and 0.75 in another), so no fixed threshold suits them all.
var yardstick = []string{
	"Reads past the end of an array", "The loop went one element beyond the last index",
	"Misses the empty input", "Did not handle a list with nothing in it",
	"Mishandles duplicate values", "Breaks when the same number appears twice",
	"Settles for a slower solution than the problem allows", "Stayed with a brute force that is too slow",
	"Uses more memory than the problem needs", "Allocates extra space unnecessarily",
	"Uses names that say nothing", "The variable names were cryptic single letters",
	"Codes in silence", "Did not talk through their thinking",
	"Uses a value that can be null", "Forgot to check for None before using the node",
}

// calibrate puts the threshold halfway between how alike the two wordings of a mistake are and how
// alike each is to its nearest other mistake.
func calibrate(vectors []Vector) float64 {
	var same, different float64
	for i, vector := range vectors {
		nearest := -1.0
		for j, other := range vectors {
			if j/2 != i/2 {
				nearest = max(nearest, vector.Similarity(other))
			}
		}
		same += vector.Similarity(vectors[i^1]) / float64(len(vectors))
		different += nearest / float64(len(vectors))
	}
	if same <= different {
		// The model cannot tell the yardstick apart, so only near copies are trusted to be the same.
		return max(0.85, (1+different)/2)
	}
	return (same + different) / 2
}
