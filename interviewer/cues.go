package interviewer

import (
	"slices"
	"strings"
)

// A cue is a named meaning, such as "stuck" or "technique.heap", with the phrases that signal it.
// The phrases of every language share one trie, so a message may mix languages and is read in one pass.
type cueTrie struct {
	next map[string]*cueTrie
	cues []string
}

const (
	gap = "~"
	// longestGap is in tokens, of which Chinese needs about two for each English one.
	longestGap = 6
)

// add files one phrase. "(a|b|)" lists alternatives, "~" skips a few words, and "^" and "$" are the edges of a clause.
func (t *cueTrie) add(cue, phrase string) {
	ends, _ := grow([]*cueTrie{t}, phrase)
	for _, node := range ends {
		if !slices.Contains(node.cues, cue) {
			node.cues = append(node.cues, cue)
		}
	}
}

// grow extends every node by the phrase up to its first unmatched "|" or ")", and returns the new ends and the rest.
func grow(nodes []*cueTrie, phrase string) ([]*cueTrie, string) {
	for {
		stop := strings.IndexAny(phrase+")", "(|)")
		nodes = slices.Clone(nodes)
		for _, text := range phraseTokens(phrase[:stop]) {
			for i := range nodes {
				nodes[i] = nodes[i].child(text)
			}
		}
		if phrase = phrase[stop:]; !strings.HasPrefix(phrase, "(") {
			return nodes, phrase
		}
		var branches []*cueTrie
		for phrase != "" && phrase[0] != ')' {
			var ends []*cueTrie
			ends, phrase = grow(nodes, phrase[1:])
			branches = append(branches, ends...)
		}
		nodes, phrase = branches, strings.TrimPrefix(phrase, ")")
	}
}

func phraseTokens(words string) []string {
	var texts []string
	for field := range strings.FieldsSeq(words) {
		switch field {
		case gap:
			texts = append(texts, gap)
		case "^", "$":
			texts = append(texts, clauseBreak)
		default:
			for _, part := range tokenize(field) {
				texts = append(texts, part.text)
			}
		}
	}
	return texts
}

func (t *cueTrie) child(text string) *cueTrie {
	if t.next == nil {
		t.next = map[string]*cueTrie{}
	}
	if t.next[text] == nil {
		t.next[text] = &cueTrie{}
	}
	return t.next[text]
}

// A hit is a cue found in tokens[start:end].
type hit struct {
	cue        string
	start, end int
}

func (t *cueTrie) match(tokens []token, start, at int, hits []hit) []hit {
	for _, cue := range t.cues {
		hits = append(hits, hit{cue, start, at})
	}
	if at == len(tokens) {
		return hits
	}
	if next := t.next[tokens[at].text]; next != nil {
		hits = next.match(tokens, start, at+1, hits)
	}
	if next := t.next[gap]; next != nil {
		for skip := at; skip <= at+longestGap && skip < len(tokens); skip++ {
			hits = next.match(tokens, start, skip, hits)
			if tokens[skip].text == clauseBreak {
				break
			}
		}
	}
	return hits
}
