// Package check finds the mistakes that an interviewer would raise.
package check

// Check is one rule: its name, its wording and its logic.
type Check struct {
	Rule, Category, Severity string
	Title, Question, Advice  string
}

var all []*Check

// All returns every check.
func All() []*Check { return all }
