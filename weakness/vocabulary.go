package weakness

import (
	"embed"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/aiplane/aiplane/analysis"
)

//go:embed vocabulary/*.txt
var vocabularyFiles embed.FS

var (
	concepts = lazyVocabulary("concepts.txt", "language.txt")
	filler   = lazyVocabulary("filler.txt")
	cues     = lazyVocabulary("cues.txt")
)

// maxGap is how many tokens ".." stands for.
const maxGap = 4

type concept struct {
	name     string
	weight   float64
	category analysis.Category
}

// phrase is one way to name a concept.
type phrase struct {
	concept *concept
	steps   []step
}

// step is one word of a phrase, with its alternatives. A Chinese word is several tokens.
type step struct {
	afterGap bool
	options  [][]token
}

// vocabulary holds phrases by their first token.
type vocabulary map[string][]*phrase

// mention is a concept found in tokens[start:end].
type mention struct {
	*concept
	start, end int
}

func (m mention) covers(other mention) bool { return m.start <= other.start && other.end <= m.end }

func lazyVocabulary(files ...string) func() vocabulary {
	return sync.OnceValue(func() vocabulary {
		parsed := vocabulary{}
		for _, file := range files {
			data, err := vocabularyFiles.ReadFile("vocabulary/" + file)
			if err != nil {
				panic(err)
			}
			if err := parsed.addFile(string(data)); err != nil {
				panic(fmt.Errorf("%s: %w", file, err))
			}
		}
		return parsed
	})
}

func (v vocabulary) addFile(data string) error {
	var section concept
	for number, line := range strings.Split(data, "\n") {
		var err error
		switch line = strings.TrimSpace(line); {
		case line == "" || line[0] == '#':
		case line[0] == '[':
			weight, category, _ := strings.Cut(strings.Trim(line, "[]"), " ")
			section.category = analysis.Category(category)
			section.weight, err = strconv.ParseFloat(weight, 64)
		default:
			err = v.addConcept(section, line)
		}
		if err != nil {
			return fmt.Errorf("line %d: %w", number+1, err)
		}
	}
	return nil
}

func (v vocabulary) addConcept(entry concept, line string) error {
	var phrases string
	entry.name, phrases, _ = strings.Cut(line, ": ")
	for text := range strings.SplitSeq(phrases, ", ") {
		parsed := &phrase{concept: &entry, steps: parseSteps(text)}
		if len(parsed.steps) == 0 {
			return fmt.Errorf("phrase %q has no words", text)
		}
		for _, option := range parsed.steps[0].options {
			if first := option[0].text; !slices.Contains(v[first], parsed) {
				v[first] = append(v[first], parsed)
			}
		}
	}
	return nil
}

func parseSteps(text string) []step {
	var steps []step
	var next step
	for word := range strings.FieldsSeq(text) {
		if word == ".." {
			next.afterGap = true
			continue
		}
		options := strings.Split(word, "|")
		if word == "`||`" {
			options = []string{word}
		}
		for _, option := range options {
			if tokens := tokenize(option); len(tokens) > 0 {
				next.options = append(next.options, tokens)
			}
		}
		if len(next.options) > 0 {
			steps, next = append(steps, next), step{}
		}
	}
	return steps
}

// find lists every mention in order of its start. Mentions may overlap.
func (v vocabulary) find(tokens []token) []mention {
	var mentions []mention
	for start, first := range tokens {
		for _, candidate := range v[first.text] {
			if end, ok := matchSteps(candidate.steps, tokens, start); ok {
				mentions = append(mentions, mention{candidate.concept, start, end})
			}
		}
	}
	return mentions
}

// findConcepts lists the programming concepts that tokens name, without the lookalikes.
func findConcepts(tokens []token) []mention {
	found := concepts().find(tokens)
	return slices.DeleteFunc(slices.Clone(found), func(m mention) bool {
		return slices.ContainsFunc(found, func(other mention) bool {
			return other.weight == 0 && other.covers(m)
		})
	})
}

func matchSteps(steps []step, tokens []token, at int) (end int, ok bool) {
	if len(steps) == 0 {
		return at, true
	}
	last := at
	if steps[0].afterGap {
		last += maxGap
	}
	for start := at; start <= last; start++ {
		for _, option := range steps[0].options {
			next := start + len(option)
			if next > len(tokens) || !slices.EqualFunc(option, tokens[start:next], accepts) {
				continue
			}
			if end, ok := matchSteps(steps[1:], tokens, next); ok {
				return end, true
			}
		}
	}
	return 0, false
}

func accepts(wanted, found token) bool {
	return wanted.text == found.text && (found.quoted || !wanted.quoted)
}
