// Package fault is the one error type whose code and message are meant for a client.
// Any other error is internal, and a client learns nothing of it.
package fault

import (
	"errors"
	"fmt"
	"time"
)

// Kind groups faults by what the caller can do about them.
type Kind int

// The kinds of fault.
const (
	Invalid Kind = iota + 1
	Unauthorized
	Forbidden
	NotFound
	Conflict
	TooLarge
	Limited
	Unavailable
)

// Error is a failure with a stable code.
type Error struct {
	Kind    Kind
	Code    string
	Message string
	// Fields name the parts of the input that are wrong.
	Fields []Field
	// RetryAfter is how long a [Limited] or [Unavailable] caller should wait.
	RetryAfter time.Duration
}

// Field is one wrong part of an input.
type Field struct {
	Field      string `json:"field"`
	Constraint string `json:"constraint"`
}

// New returns a fault with a formatted message.
func New(kind Kind, code, format string, args ...any) *Error {
	return &Error{Kind: kind, Code: code, Message: fmt.Sprintf(format, args...)}
}

// Validation reports wrong input, naming the first field in its message.
func Validation(first Field, more ...Field) *Error {
	err := New(Invalid, "VALIDATION_FAILED", "%s: %s", first.Field, first.Constraint)
	err.Fields = append([]Field{first}, more...)
	return err
}

// InvalidField reports one wrong field.
func InvalidField(field, constraint string) *Error {
	return Validation(Field{Field: field, Constraint: constraint})
}

func (e *Error) Error() string { return e.Message }

// From returns the fault in err's chain, if there is one.
func From(err error) (*Error, bool) { return errors.AsType[*Error](err) }

// CodeRateLimit is the code of a limit that has none of its own.
const CodeRateLimit = "RATE_LIMIT_EXCEEDED"

// Exceeded reports that a limit on what, a plural noun, is used up until resetsAt.
func Exceeded(code, what string, limit int, resetsAt time.Time) *Error {
	wait := max(time.Until(resetsAt), 0).Truncate(time.Second) + time.Second
	err := New(Limited, code, "You have reached the limit of %d %s. Try again in %s.", limit, what, wait)
	err.RetryAfter = wait
	return err
}

// Busy reports a passing trouble on the service's side.
func Busy(code, message string, retryAfter time.Duration) *Error {
	return &Error{Kind: Unavailable, Code: code, Message: message, RetryAfter: retryAfter}
}
