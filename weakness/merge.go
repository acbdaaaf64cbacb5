package weakness

import (
	"context"
	"slices"
)

// Batch is observations with their vectors, ready to be merged.
type Batch struct {
	Observations []Observation
	Embedding
}

// Embed prepares observations for merging. If the embedder fails, the batch holds the built-in
// embedder's vectors instead and is still good to use: the error only says why.
func Embed(ctx context.Context, embedder Embedder, observations []Observation) (Batch, error) {
	texts := descriptions(observations)
	embedding, err := embedder.Embed(ctx, texts)
	if err != nil {
		embedding = embedBuiltin(texts)
	}
	return Batch{observations, embedding}, err
}

func descriptions(observations []Observation) []string {
	texts := make([]string, len(observations))
	for i, observation := range observations {
		texts[i] = observation.Description
	}
	return texts
}

// Known is an earlier observation of the same candidate.
type Known struct {
	WeaknessID, Rule, Description string
	// Similarities holds its similarity to each observation of a batch; see [Batch.Compare].
	// It is nil when its vector is not of the batch's model.
	Similarities []float64
}

// Compare measures a vector against each of the batch's. It returns nil for a vector of another model.
func (b Batch) Compare(model string, vector Vector) []float64 {
	if model != b.Model {
		return nil
	}
	similarities := make([]float64, len(b.Vectors))
	for i, own := range b.Vectors {
		if len(own) != len(vector) {
			return nil
		}
		similarities[i] = own.Similarity(vector)
	}
	return similarities
}

// Merge returns the weakness id of each observation: that of a known weakness, or one from newID.
//
// The same rule, or the same words, is always the same weakness, and two rules never are. The rest
// merge by average similarity, closest first, while it reaches the model's threshold. Categories play
// no part, because those of free text are guesses. Known weaknesses never merge with each other, so ids last.
//
// If any known observation lacks similarities, all are compared through the built-in embedder.
func (b Batch) Merge(known []Known, newID func() string) []string {
	if slices.ContainsFunc(known, func(k Known) bool { return len(k.Similarities) != len(b.Observations) }) {
		b.Embedding = embedBuiltin(descriptions(b.Observations))
		known = slices.Clone(known)
		for i := range known {
			known[i].Similarities = b.Compare(builtinName, hashTerms(weighTerms(known[i].Description)))
		}
	}

	groups := b.groupIdentical(known)
	for {
		into, from, found := closestPair(groups, b.Threshold)
		if !found {
			break
		}
		groups[into].absorb(groups[from])
		groups = slices.Delete(groups, from, from+1)
	}

	ids := make([]string, len(b.Observations))
	for _, group := range groups {
		if group.id == "" {
			group.id = newID()
		}
		for _, index := range group.fresh {
			ids[index] = group.id
		}
	}
	return ids
}

// group is a weakness while a batch is merged.
type group struct {
	// id is empty until the group is, or has joined, a known weakness.
	id, rule string
	// wordings holds each distinct description once, so that one frequent wording does not outvote the rest.
	wordings []string
	// total sums, for each observation of the batch, its similarity to the wordings.
	total []float64
	// fresh lists the batch's observations that belong here.
	fresh []int
}

func (b Batch) groupIdentical(known []Known) []*group {
	var groups []*group
	place := func(k Known, same func(*group) bool) *group {
		at := slices.IndexFunc(groups, same)
		if at < 0 {
			at = len(groups)
			groups = append(groups, &group{id: k.WeaknessID, total: make([]float64, len(b.Observations))})
		}
		if k.Rule != "" {
			groups[at].rule = k.Rule
		}
		if !slices.Contains(groups[at].wordings, k.Description) {
			groups[at].absorb(&group{wordings: []string{k.Description}, total: k.Similarities})
		}
		return groups[at]
	}
	for _, k := range known {
		place(k, func(g *group) bool { return g.id == k.WeaknessID })
	}
	for i, o := range b.Observations {
		home := place(Known{Rule: o.Rule, Description: o.Description, Similarities: b.Compare(b.Model, b.Vectors[i])}, func(g *group) bool {
			if o.Rule != "" {
				return g.rule == o.Rule
			}
			return slices.Contains(g.wordings, o.Description)
		})
		home.fresh = append(home.fresh, i)
	}
	return groups
}

func (g *group) absorb(other *group) {
	if g.rule == "" {
		g.rule = other.rule
	}
	g.wordings = append(g.wordings, other.wordings...)
	g.fresh = append(g.fresh, other.fresh...)
	for i, similarity := range other.total {
		g.total[i] += similarity
	}
}

// closestPair finds the new group that is most like a group before it. Known groups come first.
func closestPair(groups []*group, threshold float64) (into, from int, found bool) {
	best := threshold
	for j, joiner := range groups {
		if joiner.id != "" {
			continue
		}
		for i, host := range groups[:j] {
			if host.rule != "" && joiner.rule != "" {
				continue
			}
			sum := 0.0
			for _, index := range joiner.fresh {
				sum += host.total[index]
			}
			if average := sum / float64(len(joiner.fresh)*len(host.wordings)); average > best {
				best, into, from, found = average, i, j, true
			}
		}
	}
	return into, from, found
}
