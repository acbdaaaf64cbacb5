package interviewer

import "github.com/aiplane/aiplane/analysis"

// Assessment is what one message showed about the candidate.
type Assessment struct {
	// Stage is where the interview stood when the message arrived.
	Stage   Stage   `json:"stage"`
	Kind    Kind    `json:"kind"`
	Quality Quality `json:"quality"`
	// Claims are the costs that the message stated, whatever its Kind.
	Claims []Claim `json:"claims,omitempty"`
	// Techniques are those that the message proposed.
	Techniques []analysis.Technique `json:"techniques,omitempty"`
	// EdgeCases are those that the message named, as test tags such as "empty".
	EdgeCases []string `json:"edgeCases,omitempty"`
}

// Kind is what a message mainly did.
type Kind string

// The kinds of message.
const (
	KindClarifyingQuestion Kind = "clarifying_question"
	KindApproach           Kind = "explained_approach"
	KindComplexityClaim    Kind = "complexity_claim"
	KindEdgeCases          Kind = "named_edge_cases"
	// KindExplanation is any other answer on the subject: a restatement, a trace, a reason.
	KindExplanation Kind = "explanation"
	// KindCheck asks whether the code or the plan is right.
	KindCheck           Kind = "asked_for_check"
	KindStuck           Kind = "stuck"
	KindSolutionRequest Kind = "asked_for_solution"
	KindEvasive         Kind = "evasive"
	// KindIrrelevant is Weak when plainly off the subject, and Unrated when it merely could not be followed.
	KindIrrelevant Kind = "irrelevant"
	// KindConversation keeps the talk going: a greeting, thanks, "one moment", "I am done".
	KindConversation Kind = "conversation"
)

// Quality is how much credit a message earns.
type Quality string

// The qualities. Unrated messages count neither for nor against a candidate.
const (
	Strong   Quality = "strong"
	Adequate Quality = "adequate"
	Weak     Quality = "weak"
	Unrated  Quality = "unrated"
)

// Claim is a cost that the candidate stated, beside the cost that was expected.
type Claim struct {
	// Resource is "time" or "space".
	Resource string         `json:"resource"`
	Claimed  analysis.Class `json:"claimed"`
	// Estimated is the cost of the code, or of the known approach that was described. It is empty with neither.
	Estimated analysis.Class `json:"estimated,omitempty"`
	Outcome   Outcome        `json:"outcome"`
	// Line is the line that decides the estimate, or 0.
	Line int `json:"line,omitempty"`
}

// Outcome is how a claim compares with the estimate.
type Outcome string

// The outcomes. A claim is unverified when there is no estimate, or it differs from one too unsure to hold against it.
const (
	Matched    Outcome = "matched"
	Mismatched Outcome = "mismatched"
	Unverified Outcome = "unverified"
)
