package interviewer

import "encoding/json"

// Stage is a part of the interview.
type Stage string

// The stages, in order.
const (
	StageClarify    Stage = "clarify"
	StageApproach   Stage = "approach"
	StageCoding     Stage = "coding"
	StageTesting    Stage = "testing"
	StageComplexity Stage = "complexity"
	StageFollowUp   Stage = "follow_up"
	StageClose      Stage = "close"
)

// State is the interviewer's memory between turns. Store it as JSON and hand it back;
// the zero value starts an interview.
type State struct {
	memory memory
}

type memory struct {
	Stage Stage `json:"stage,omitempty"`
}

// Stage is where the interview stands.
func (s State) Stage() Stage {
	if s.memory.Stage == "" {
		return StageClarify
	}
	return s.memory.Stage
}

// MarshalJSON writes the state for storage.
func (s State) MarshalJSON() ([]byte, error) { return json.Marshal(s.memory) }

// UnmarshalJSON reads a state that this or any earlier release wrote.
func (s *State) UnmarshalJSON(data []byte) error { return json.Unmarshal(data, &s.memory) }
