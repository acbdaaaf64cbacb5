package metrics

import (
	"slices"

	"github.com/aiplane/aiplane/analysis/internal/tree"
)

// minTokens is the shortest run that counts as a duplicate.
const minTokens = 40

// Duplicate is a run of tokens that appears in several places, perhaps with other names.
type Duplicate struct {
	Tokens int
	Places []Lines
}

// Lines is a range of lines, both ends included.
type Lines struct{ First, Last int }

// repeat is the run [start, end) of tokens, and the distances to its copies.
type repeat struct {
	start, end int
	shifts     []int
}

// Duplicates finds the repeated runs of a file in one pass. A rolling hash that ignores names
// proposes an earlier run, and a comparison checks that names correspond one to one.
func Duplicates(file *tree.File) []Duplicate {
	tokens := file.Tokens
	if len(tokens) < 2*minTokens {
		return nil
	}
	var repeats []*repeat
	windows := windowHashes(tokens)
	first := make(map[uint64]int32, len(windows))
	repeatAt := map[int]*repeat{}
	for i := 0; i < len(windows); i++ {
		earlier, seen := first[windows[i]]
		if !seen {
			first[windows[i]] = int32(i)
			continue
		}
		start := int(earlier)
		if i-start < minTokens || !hasLogic(tokens[i:i+minTokens]) {
			continue
		}
		end := start + matchLength(tokens, start, i)
		if end-start < minTokens {
			continue
		}
		if r := repeatAt[(start+end)/2]; r != nil && min(end, r.end)-max(start, r.start) >= minTokens {
			r.start, r.end, r.shifts = max(start, r.start), min(end, r.end), append(r.shifts, i-start)
		} else {
			r = &repeat{start, end, []int{0, i - start}}
			repeats = append(repeats, r)
			for at := start; at < end; at++ {
				repeatAt[at] = r
			}
		}
		i += end - start - 1
	}
	var duplicates []Duplicate
	for _, r := range repeats {
		duplicates = append(duplicates, r.duplicate(tokens))
	}
	return duplicates
}

func (r *repeat) duplicate(tokens []tree.Token) Duplicate {
	// A match often begins with the tail of the line above, or ends with the first word of the next.
	for start := r.start; r.end-start >= minTokens && start > 0 && start < r.start+4; start++ {
		if tokens[start].Line > tokens[start-1].Line {
			r.start = start
			break
		}
	}
	for end := r.end; end-r.start >= minTokens && end < len(tokens) && end > r.end-4; end-- {
		if tokens[end].Line > tokens[end-1].Line {
			r.end = end
			break
		}
	}
	d := Duplicate{Tokens: r.end - r.start}
	for _, shift := range r.shifts {
		d.Places = append(d.Places, Lines{tokens[r.start+shift].Line, tokens[r.end-1+shift].Line})
	}
	return d
}

// windowHashes hashes every run of minTokens tokens.
func windowHashes(tokens []tree.Token) []uint64 {
	const base = 1099511628211
	prefixes := make([]uint64, len(tokens)+1)
	for i, token := range tokens {
		hash := uint64(1)
		if !isRenamable(tokens, i) {
			for j := range len(token.Text) {
				hash = (hash ^ uint64(token.Text[j])) * base
			}
		}
		prefixes[i+1] = prefixes[i]*base + hash
	}
	power := uint64(1)
	for range minTokens {
		power *= base
	}
	windows := prefixes[:len(tokens)-minTokens+1]
	for i := range windows {
		windows[i] = prefixes[i+minTokens] - prefixes[i]*power
	}
	return windows
}

// isRenamable is false for the names of members, which say what the code does.
func isRenamable(tokens []tree.Token, i int) bool {
	return tokens[i].Kind == tree.Identifier && (i == 0 || tokens[i-1].Text != "." && tokens[i-1].Text != "->")
}

// hasLogic tells code from a table of values or a list of imports, which repeat by nature.
func hasLogic(tokens []tree.Token) bool {
	return slices.ContainsFunc(tokens, func(t tree.Token) bool {
		switch t.Text {
		case "=", ":=", "+=", "-=", "if", "for", "while", "return", "(":
			return true
		}
		return false
	}) && slices.ContainsFunc(tokens, func(t tree.Token) bool { return t.Kind == tree.Identifier })
}

// matchLength counts the tokens from a that match those from b, without overlap.
func matchLength(tokens []tree.Token, a, b int) int {
	forward, backward := map[string]string{}, map[string]string{}
	length := 0
	for ; a+length < b && b+length < len(tokens); length++ {
		x, y := tokens[a+length].Text, tokens[b+length].Text
		switch {
		case !isRenamable(tokens, a+length) || !isRenamable(tokens, b+length):
			if x != y {
				return length
			}
		case forward[x] == "" && backward[y] == "":
			forward[x], backward[y] = y, x
		case forward[x] != y:
			return length
		}
	}
	return length
}
