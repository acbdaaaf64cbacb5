package analysis

// Habit is a mistake that a candidate has made in earlier sessions and has not yet shaken off.
type Habit struct {
	Category Category `json:"category"`
	// Rule is the check that finds the mistake, or empty when no check does.
	Rule string `json:"rule,omitempty"`
	// Description may come from a peer's free text, so it is as untrusted as any user's words.
	Description string `json:"description"`
}
