package main

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"slices"
)

// readMisconceptions returns the sentences of each misconception that has enough, in an arbitrary but fixed order.
func readMisconceptions(path string) ([][]string, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	byHash := map[string][]string{}
	for decoder := json.NewDecoder(bytes.NewReader(data)); decoder.More(); {
		var record struct {
			Problem json.RawMessage
			Text    string
		}
		if err := decoder.Decode(&record); err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		hash := fmt.Sprintf("%x", sha256.Sum256(record.Problem))
		byHash[hash] = append(byHash[hash], record.Text)
	}
	var misconceptions [][]string
	for _, hash := range slices.Sorted(maps.Keys(byHash)) {
		if len(byHash[hash]) >= sentencesEach {
			misconceptions = append(misconceptions, byHash[hash])
		}
	}
	if len(misconceptions) < misconceptionsPerUser {
		return nil, fmt.Errorf("%s: %d misconceptions have %d sentences, and %d are needed", path, len(misconceptions), sentencesEach, misconceptionsPerUser)
	}
	return misconceptions, nil
}

// split sets every third misconception aside. Do not read those when you edit the vocabulary.
func split(all [][]string) (tuning, heldOut [][]string) {
	for i, sentences := range all {
		if i%3 == 2 {
			heldOut = append(heldOut, sentences)
		} else {
			tuning = append(tuning, sentences)
		}
	}
	return tuning, heldOut
}
