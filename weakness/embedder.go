package weakness

import (
	"context"
	"math"
)

// Embedder turns texts into vectors that lie close together when the texts mean the same.
type Embedder interface {
	// Name identifies the model. Vectors made under different names must never be compared.
	Name() string
	// Embed returns one vector for each text.
	Embed(ctx context.Context, texts []string) (Embedding, error)
}

// Embedding is the vectors of some texts, all from one model.
type Embedding struct {
	Model string
	// Threshold is the similarity from which two of this model's vectors mean the same.
	Threshold float64
	Vectors   []Vector
}

// Vector is a text's place in a model's space.
type Vector []float32

// Similarity is the cosine of two vectors of one model: 1 for the same meaning, about 0 for
// unrelated ones. It is 0 when their lengths differ or either has no direction.
func (v Vector) Similarity(other Vector) float64 {
	if len(v) != len(other) {
		return 0
	}
	var dot, own, theirs float64
	for i := range v {
		x, y := float64(v[i]), float64(other[i])
		dot, own, theirs = dot+x*y, own+x*x, theirs+y*y
	}
	if own == 0 || theirs == 0 {
		return 0
	}
	return dot / math.Sqrt(own*theirs)
}
