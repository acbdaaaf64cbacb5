package analysis

import "slices"

// Class is a growth rate, rounded to the nearest of seven.
type Class string

// The classes, from cheapest to dearest.
const (
	Constant     Class = "O(1)"
	Logarithmic  Class = "O(log n)"
	Linear       Class = "O(n)"
	Linearithmic Class = "O(n log n)"
	Quadratic    Class = "O(n^2)"
	Cubic        Class = "O(n^3)"
	Exponential  Class = "O(2^n)"
)

var classes = []Class{Constant, Logarithmic, Linear, Linearithmic, Quadratic, Cubic, Exponential}

// Rank orders classes from 0 for [Constant] upwards. It is -1 for anything that is not a class.
func (c Class) Rank() int { return slices.Index(classes, c) }

// Confidence says how far an estimate can be trusted.
type Confidence string

// The confidence levels.
const (
	High   Confidence = "high"
	Medium Confidence = "medium"
	Low    Confidence = "low"
)

// Estimate is the time and space that the code is expected to need.
type Estimate struct {
	// Time and Space are for people, such as "O(m·n)".
	Time       string     `json:"time"`
	Space      string     `json:"space"`
	TimeClass  Class      `json:"timeClass"`
	SpaceClass Class      `json:"spaceClass"`
	Confidence Confidence `json:"confidence"`
	// Reasons lead with the one that decides the time class.
	Reasons []Reason `json:"reasons"`
}

// Reason ties a part of the estimate to a line.
type Reason struct {
	Line int    `json:"line"`
	Text string `json:"text"`
}
