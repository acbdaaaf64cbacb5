package weakness_test

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/aiplane/aiplane/analysis"
	"github.com/aiplane/aiplane/weakness"
)

// memory merges as a store does.
type memory struct {
	embedder weakness.Embedder
	known    []weakness.Known
	models   []string
	vectors  []weakness.Vector
	created  int
}

func (m *memory) add(t *testing.T, observations ...weakness.Observation) []string {
	batch, _ := weakness.Embed(t.Context(), m.embedder, observations)
	for i := range m.known {
		m.known[i].Similarities = batch.Compare(m.models[i], m.vectors[i])
	}
	ids := batch.Merge(m.known, func() string { m.created++; return strconv.Itoa(m.created) })
	for i, o := range observations {
		m.known = append(m.known, weakness.Known{WeaknessID: ids[i], Rule: o.Rule, Description: o.Description})
		m.models, m.vectors = append(m.models, batch.Model), append(m.vectors, batch.Vectors[i])
	}
	return ids
}

var pastEnd = weakness.Observation{Rule: "past-end", Category: analysis.OffByOne, Description: "Reads past the end of an array"}

var wordings = [][]string{
	{"went one past the end of the list", "index out of bounds on the last iteration", "off-by-one error in the loop bound", "数组越界"},
	{"forgot the empty array", "does not handle an empty string", "crashes when the list has no elements", "没有考虑空数组"},
	{"breaks on duplicate values", "did not think about duplicates", "没有处理重复元素"},
	{"misses negative numbers", "assumed all values are positive", "忘了负数"},
	{"no null check on the node", "dereferences a nil pointer", "空指针"},
	{"stayed with the brute force", "the solution is too slow for large inputs", "quadratic nested loops", "用了暴力解法"},
	{"single-letter variable names", "cryptic naming", "the names are meaningless", "变量命名太随意"},
	{"coded in silence", "should think out loud", "was very quiet", "全程沉默"},
	{"did not ask clarifying questions", "should clarify the requirements", "没有确认题意"},
	{"allocates extra memory", "uses too much space", "空间复杂度太高"},
	{"believes that `strip()` modifies the original string in place", "thinks calling name.strip() changes the string itself"},
	{"believes that `upper()` modifies the original string in place", "expects `word.upper()` to mutate the string"},
	{"thinks `__init__` has to return the new object", "believes a constructor must return the instance"},
}

func TestWordingsOfOneMistakeMergeAndOthersStayApart(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		m := memory{embedder: weakness.Builtin()}
		ids := map[string]string{}
		for _, text := range rapid.Permutation(slices.Concat(wordings...)).Draw(rt, "order") {
			ids[text] = m.add(t, weakness.FromNote(text))[0]
		}
		for _, texts := range wordings {
			for _, text := range texts {
				if ids[text] != ids[texts[0]] {
					rt.Fatalf("%q is apart from %q", text, texts[0])
				}
			}
		}
		if m.created != len(wordings) {
			rt.Fatalf("%d weaknesses for %d mistakes: %v", m.created, len(wordings), ids)
		}
	})
}

func TestRulesDecideBeforeMeaning(t *testing.T) {
	reworded, twin, note := pastEnd, pastEnd, weakness.FromNote("went one past the end of the list")
	reworded.Description, twin.Rule = "Something else entirely", "twin"
	note.Category = analysis.Communication

	for name, c := range map[string]struct {
		first, second weakness.Observation
		merge         bool
	}{
		"the same rule in other words": {pastEnd, reworded, true},
		"two rules in the same words":  {pastEnd, twin, false},
		"free text after a rule":       {pastEnd, note, true},
		"a rule after free text":       {note, pastEnd, true},
		"a text of filler, twice":      {weakness.FromNote("the thing"), weakness.FromNote("the thing"), true},
		"two texts of filler":          {weakness.FromNote("the thing"), weakness.FromNote("???"), false},
	} {
		apart, together := memory{embedder: weakness.Builtin()}, memory{embedder: weakness.Builtin()}
		for _, ids := range [][]string{append(apart.add(t, c.first), apart.add(t, c.second)...), together.add(t, c.first, c.second)} {
			if (ids[0] == ids[1]) != c.merge {
				t.Errorf("%s: got ids %v", name, ids)
			}
		}
	}
}

func TestFreeTextDoesNotBridgeTwoRules(t *testing.T) {
	twin := pastEnd
	twin.Rule = "twin"
	m := memory{embedder: weakness.Builtin()}
	ids := m.add(t, weakness.FromNote("index out of bounds"), pastEnd, twin)
	if ids[1] == ids[2] || m.created != 2 {
		t.Errorf("got ids %v", ids)
	}
}

func TestBuiltinNameChangesWithItsVectors(t *testing.T) {
	embedding, err := weakness.Builtin().Embed(t.Context(), slices.Concat(wordings...))
	if err != nil {
		t.Fatal(err)
	}
	got := fmt.Sprintf("%s %.6x", embedding.Model, sha256.Sum256(fmt.Appendf(nil, "%.3f", embedding.Vectors)))
	if want := "builtin-v3 18b54f33f0a9"; got != want {
		t.Errorf("got %q, want %q: stored vectors are made again only if the embedder's name changes too", got, want)
	}
}
