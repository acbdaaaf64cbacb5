package interviewer

import (
	"slices"
	"strings"

	"github.com/aiplane/aiplane/analysis"
)

const (
	timeResource  = "time"
	spaceResource = "space"
)

// mostRates bounds the work on a message that is nothing but costs. The last ones hold its conclusion.
const mostRates = 12

// A statedCost is a growth rate that a message puts on time or on space.
type statedCost struct {
	growth
	resource string
	at       hit
	// partial marks a rate that seems to be about one step, as in "each lookup is O(1)".
	partial bool
}

var spokenRates = map[string]growth{
	"rate.constant":     {class: analysis.Constant},
	"rate.logarithmic":  {class: analysis.Logarithmic},
	"rate.linear":       {class: analysis.Linear},
	"rate.linearithmic": {class: analysis.Linearithmic},
	"rate.quadratic":    {class: analysis.Quadratic},
	"rate.product":      {class: analysis.Quadratic, text: "O(m·n)", loose: true},
	"rate.cubic":        {class: analysis.Cubic},
	"rate.exponential":  {class: analysis.Exponential},
}

// statedCosts returns at most one cost for time and one for space.
// expected is the resource that was asked about, or empty.
func (p passage) statedCosts(expected string) []statedCost {
	rates := p.rates(expected != "")
	if len(rates) == 0 {
		return nil
	}
	rates = p.assignResources(rates)
	var costs []statedCost
	order := []string{timeResource, spaceResource}
	if expected == spaceResource {
		slices.Reverse(order)
	}
	for _, resource := range order {
		candidates := pickResource(rates, resource)
		if resource == order[0] {
			candidates = pickResource(rates, resource, "")
		}
		if len(candidates) > 0 {
			cost := p.conclusion(candidates)
			cost.resource = resource
			costs = append(costs, cost)
		}
	}
	if len(costs) == 1 && p.has("same_cost") {
		twin := costs[0]
		twin.resource = order[1-slices.Index(order, twin.resource)]
		costs = append(costs, twin)
	}
	return costs
}

// rates finds the growth rates that the passage affirms. Bare words such as "n" count only as an answer.
func (p passage) rates(asked bool) []statedCost {
	var rates []statedCost
	for i, t := range p.tokens {
		if t.text == bigO {
			rates = append(rates, statedCost{growth: t.growth, at: hit{start: i, end: i + 1}})
		}
	}
	spoken := p.find("rate.")
	if asked && len(rates)+len(spoken) == 0 {
		spoken = p.find("bare_rate.")
	}
	for _, h := range spoken {
		if slices.ContainsFunc(spoken, func(other hit) bool { return other.covers(h) }) {
			continue
		}
		rate := spokenRates[strings.TrimPrefix(h.cue, "bare_")]
		if rate.text == "" {
			rate.text = string(rate.class)
		}
		rates = append(rates, statedCost{growth: rate, at: h})
	}
	slices.SortStableFunc(rates, func(a, b statedCost) int { return a.at.start - b.at.start })
	rates = rates[max(0, len(rates)-mostRates):]
	return slices.DeleteFunc(rates, func(rate statedCost) bool { return p.negated(rate.at) })
}

// assignResources pairs rates with the words "time" and "space" in their clause.
// Those words either all lead ("time O(n), space O(1)") or all trail ("O(n) time and O(1) space").
func (p passage) assignResources(rates []statedCost) []statedCost {
	var assigned []statedCost
	for _, rate := range rates {
		clause := p.clauses[rate.at.start]
		markers := slices.DeleteFunc(p.find("resource."), func(h hit) bool { return p.clauses[h.start] != clause })
		peers := slices.DeleteFunc(slices.Clone(rates), func(r statedCost) bool { return p.clauses[r.at.start] != clause })
		if len(markers) == 0 {
			// "For space, O(n)": a clause that only names the resource lends it to the next.
			markers = slices.DeleteFunc(p.find("resource."), func(h hit) bool {
				return p.clauses[h.start] != clause-1 || slices.ContainsFunc(rates, func(r statedCost) bool { return p.clauses[r.at.start] == clause-1 })
			})
		}
		names := memberNames("resource.", markers)
		if len(peers) > 1 && len(markers) > 0 {
			names = nearestResource(rate, markers, markers[0].start < peers[0].at.start)
		}
		if len(names) == 0 {
			names = []string{""}
		}
		for _, rate.resource = range names {
			assigned = append(assigned, rate)
		}
	}
	return assigned
}

func nearestResource(rate statedCost, markers []hit, leading bool) []string {
	var nearest []hit
	for _, marker := range markers {
		if leading && marker.start < rate.at.start {
			nearest = []hit{marker}
		} else if !leading && marker.start >= rate.at.start && marker.start <= rate.at.end+2 && nearest == nil {
			nearest = []hit{marker}
		}
	}
	return memberNames("resource.", nearest)
}

func pickResource(rates []statedCost, resources ...string) []statedCost {
	return slices.DeleteFunc(slices.Clone(rates), func(rate statedCost) bool { return !slices.Contains(resources, rate.resource) })
}

// conclusion picks the rate that the speaker stands by from those mentioned on the way:
// the one after "so" or "overall", or else the dearest that is not about one step or another approach.
func (p passage) conclusion(rates []statedCost) statedCost {
	rates = p.withoutWorstCase(rates)
	for _, rate := range slices.Backward(rates) {
		if p.qualifies(rate, "overall") {
			return rate
		}
	}
	own := slices.DeleteFunc(slices.Clone(rates), func(rate statedCost) bool {
		return p.qualifies(rate, "aside") || p.qualifies(rate, "technique.brute_force")
	})
	if len(own) == 0 {
		last := rates[len(rates)-1]
		last.partial = p.qualifies(last, "aside")
		return last
	}
	return slices.MaxFunc(own, func(a, b statedCost) int { return a.class.Rank() - b.class.Rank() })
}

// withoutWorstCase keeps the average where both are given, since estimates take a hash table or a quicksort at its average.
func (p passage) withoutWorstCase(rates []statedCost) []statedCost {
	usual := slices.DeleteFunc(slices.Clone(rates), func(rate statedCost) bool { return p.qualifies(rate, "worst") })
	if p.has("average") && slices.ContainsFunc(usual, func(rate statedCost) bool { return !p.qualifies(rate, "aside") }) {
		return usual
	}
	return rates
}

// qualifies reports whether a cue stands shortly before a rate in its clause, or straight after it.
func (p passage) qualifies(rate statedCost, cue string) bool {
	const reach = 5
	return slices.ContainsFunc(p.find(cue), func(h hit) bool {
		return h.start <= rate.at.end && rate.at.start-h.end <= reach && p.clauses[h.start] == p.clauses[rate.at.start]
	})
}

// pricesBaseline spots the first cost in "brute force is O(n^2), but a hash map does better".
func (p passage) pricesBaseline(cost statedCost) bool {
	earlier := slices.DeleteFunc(p.find("technique."), func(h hit) bool { return h.start > cost.at.start })
	return slices.Equal(memberNames("technique.", earlier), []string{string(analysis.BruteForce)}) && len(p.members("technique.")) > 1
}
