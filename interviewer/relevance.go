package interviewer

import (
	"slices"
	"strings"
)

// technical are the families of cues that belong to the work.
var technical = []string{"subject", "technique", "edge", "about", "idea", "rate", "steps"}

// relevance counts the signs that a passage is about the work: words of the trade, of the problem and of the code.
// Numbers, and everyday words such as "each" and "after", count half.
func (t *turn) relevance(p passage) int {
	halves := make([]int, len(p.tokens))
	for _, h := range p.hits {
		if family, _, _ := strings.Cut(h.cue, "."); slices.Contains(technical, family) {
			halves[h.start] = 2
		} else if family == "everyday" {
			halves[h.start] = max(halves[h.start], 1)
		}
	}
	own, context := p.terms(), t.vocabulary()
	total := 0
	for i, word := range p.tokens {
		switch term, isNumber := termAt(p.tokens, i), word.text[0] >= '0' && word.text[0] <= '9'; {
		case isNumber && len(own) > 1:
			total++
		case isNumber, word.text == bigO, halves[i] == 0 && own[term] && context[term]:
			total += 2
		default:
			total += halves[i]
		}
	}
	return total / 2
}

// strays reports whether a passage brings up small talk. Songs are no small talk in a problem about playlists.
func (t *turn) strays(p passage) bool {
	return slices.ContainsFunc(p.find("off_topic"), func(h hit) bool {
		return !t.vocabulary()[termAt(p.tokens, max(h.start, h.end-2))]
	})
}

// termAt is a word, or in Chinese, which has no spaces, a pair of characters.
func termAt(tokens []token, i int) string {
	if i+1 < len(tokens) && strings.ContainsFunc(tokens[i].text, isHan) {
		return tokens[i].text + tokens[i+1].text
	}
	return tokens[i].text
}

func (t *turn) vocabulary() map[string]bool {
	if t.words != nil {
		return t.words
	}
	p := t.facts.Problem
	sources := []string{p.Title, p.Description, t.facts.Code}
	for _, approach := range p.Approaches {
		sources = append(sources, approach.Explanation)
	}
	t.words = map[string]bool{}
	for _, source := range sources {
		tokens := tokenize(clip(source))
		for i := range tokens {
			t.words[termAt(tokens, i)] = true
		}
	}
	return t.words
}
