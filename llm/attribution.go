package llm

// The two engines that can word a result.
const (
	EngineModel = "model"
	EngineRules = "rules"
)

// Attribution says who wrote a result and what that cost. Results embed it.
type Attribution struct {
	Engine string `json:"engine"`
	// Model is set when Engine is [EngineModel].
	Model string `json:"model,omitempty"`
	// Degraded is the reason that the rules stood in for a configured model.
	Degraded string `json:"degraded,omitempty"`
	// Usage is for the operator's records, not for clients.
	Usage Usage `json:"-"`
}

// Usage adds up every attempt made for one result, failed ones included.
type Usage struct {
	// Model is the last model that was asked.
	Model         string
	PromptVersion string
	InputTokens   int
	OutputTokens  int
	// Rejections counts well-formed replies that the caller's check stopped.
	Rejections int
}
