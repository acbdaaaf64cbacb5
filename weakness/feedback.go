package weakness

import (
	"regexp"
	"slices"
	"strings"

	"github.com/aiplane/aiplane/analysis"
)

// maxPoints bounds what one piece of feedback can add to a candidate's history.
const maxPoints = 20

// denialReach is how many tokens may stand between a denial and the fault that it denies.
const denialReach = 4

// topicalWeight is the weight from which a concept shows that a remark is about programming.
const topicalWeight = 1.5

var (
	sentenceBreak = regexp.MustCompile(`(?i)[.!?;]+(\s+|$)|[\n。！？；]|\b(but|however|though|although|whereas|except that)\b|但是?|不过|可是|然而|只是`)
	clauseBreak   = regexp.MustCompile(`(?i),\s+(and\s+)?|\s+and\s+|，|而且|并且`)
	abbreviations = regexp.MustCompile(`(?i)\b(e\.g|i\.e|vs|etc)\.$`)
	leadIn        = regexp.MustCompile(`(?i)^(\d+[.)、]\s+|[-*•,，:：\s]+|(also|and|then)\b)+`)
)

// FromFeedback observes the criticism in free text, in English or Chinese, from a peer or a model.
// Each point becomes one observation. Praise, faults that are denied ("no off-by-one errors")
// and remarks that are not about programming or interviewing are left out.
func FromFeedback(source Source, text, reference string) []Observation {
	var observations []Observation
	for _, sentence := range sentences(text) {
		for _, point := range points(sentence) {
			if point.tone == critical && point.onTopic && len(observations) < maxPoints {
				words := strings.TrimRight(leadIn.ReplaceAllString(point.text, ""), ",， ")
				observations = append(observations, describe(words, Evidence{Source: source, Excerpt: clip(words, maxExcerpt), Reference: reference}))
			}
		}
	}
	return observations
}

func onlyPraises(text string) bool {
	praised := false
	for _, sentence := range sentences(text) {
		for _, point := range points(sentence) {
			if point.tone == critical {
				return false
			}
			praised = praised || point.tone == approving
		}
	}
	return praised
}

func sentences(text string) []string {
	var found []string
	start := 0
	for _, at := range sentenceBreak.FindAllStringIndex(text, -1) {
		if !abbreviations.MatchString(text[max(0, at[0]-4) : at[0]+1]) {
			found, start = append(found, clip(text[start:at[0]], maxDescription)), at[1]
		}
	}
	return append(found, clip(text[start:], maxDescription))
}

type tone int

const (
	neutral tone = iota
	approving
	critical
)

// point is a clause, or a run of clauses, that says one thing.
type point struct {
	text    string
	tone    tone
	onTopic bool
}

// points splits a sentence where each side stands alone. "Missed empty and null input" stays whole.
func points(sentence string) []point {
	var found []point
	start := 0
	breaks := clauseBreak.FindAllStringIndex(sentence, -1)
	for i, at := range breaks {
		end := len(sentence)
		if i+1 < len(breaks) {
			end = breaks[i+1][0]
		}
		left, right := readPoint(sentence[start:at[0]]), readPoint(sentence[at[1]:end])
		opposed := left.tone != right.tone
		if left.tone != neutral && right.tone != neutral && (opposed || left.onTopic && right.onTopic) {
			found, start = append(found, left), at[1]
		}
	}
	return append(found, readPoint(sentence[start:]))
}

func readPoint(text string) point {
	tokens := tokenize(text)
	onTopic := slices.ContainsFunc(findConcepts(tokens), func(m mention) bool { return m.category != "" || m.weight >= topicalWeight })
	return point{text: text, tone: toneOf(tokens), onTopic: onTopic}
}

func toneOf(tokens []token) tone {
	found := cues().find(tokens)
	named := func(names ...string) []mention {
		return slices.DeleteFunc(slices.Clone(found), func(m mention) bool {
			// A cue inside a longer one has no meaning of its own: the 不 of 不足, the "not" of "not only".
			return !slices.Contains(names, m.name) || slices.ContainsFunc(found, func(other mention) bool {
				return (other.name == "idiom" || isHan(tokens[other.start].text)) && other.covers(m) && !m.covers(other)
			})
		})
	}
	faults, denials, excuses := named("fault"), named("denial"), named("denial", "mended")
	if len(named("praise")) == 0 {
		faults = append(faults, named("hazard")...)
	}
	slices.SortStableFunc(faults, func(a, b mention) int { return a.start - b.start })
	unwanted := named("fault", "hazard", "crutch")
	denies := func(denial, fault mention) bool {
		return denial.start <= fault.start && fault.start-denial.end <= denialReach
	}

	// "Did not check for overflow" denies the remedy, and so confirms the fault.
	for _, remedy := range named("mended") {
		if slices.ContainsFunc(slices.Concat(denials, faults), func(m mention) bool { return m.end <= remedy.start && denies(m, remedy) }) {
			return critical
		}
	}
	// A denial reaches along a list: "no bugs or off-by-one errors".
	for _, fault := range faults {
		if !slices.ContainsFunc(excuses, func(excuse mention) bool { return denies(excuse, fault) }) {
			return critical
		}
		excuses = append(excuses, fault)
	}
	// A denial of anything but a fault is itself one: "did not explain", "never tested".
	for _, denial := range denials {
		if !slices.ContainsFunc(unwanted, func(fault mention) bool { return denies(denial, fault) }) {
			return critical
		}
	}
	switch {
	case len(named("advice")) > 0 && (len(faults) == 0 || len(denials) == 0):
		return critical
	case len(faults) > 0 || len(denials) > 0 || len(named("praise", "idiom")) > 0:
		return approving
	default:
		return neutral
	}
}

// classify picks the category whose concepts weigh most, and the earliest of equals.
func classify(tokens []token) analysis.Category {
	best := analysis.CodeStructure
	weights := map[analysis.Category]float64{}
	counted := map[string]bool{}
	for _, m := range findConcepts(tokens) {
		if m.category == "" || counted[m.name] {
			continue
		}
		counted[m.name] = true
		if weights[m.category] += m.weight; weights[m.category] > weights[best] {
			best = m.category
		}
	}
	return best
}
