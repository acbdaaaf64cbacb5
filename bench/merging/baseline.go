package main

import (
	"context"
	"hash/crc32"
	"regexp"
	"strings"

	"github.com/aiplane/aiplane/weakness"
)

// hashedWords is the baseline: it knows nothing but which words a text has.
type hashedWords struct{}

var wordPattern = regexp.MustCompile(`\w+`)

func (hashedWords) Name() string { return "hashed words" }

func (h hashedWords) Embed(_ context.Context, texts []string) (weakness.Embedding, error) {
	embedding := weakness.Embedding{Model: h.Name()}
	for _, text := range texts {
		vector := make(weakness.Vector, 1024)
		for _, word := range wordPattern.FindAllString(strings.ToLower(text), -1) {
			vector[crc32.ChecksumIEEE([]byte(word))%uint32(len(vector))] = 1
		}
		embedding.Vectors = append(embedding.Vectors, vector)
	}
	return embedding, nil
}
