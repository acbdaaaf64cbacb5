// Package audit lets an evaluation see what was wrong with a model's replies. A delivered result
// cannot show that, because a bad reply is mended or replaced before anyone reads it.
package audit

import "context"

// Reply is the judgement on one well-formed reply.
type Reply struct {
	// Rejection is why the reply was refused, or nil.
	Rejection error
	// DroppedLines counts line numbers that were removed because the code has no such line.
	DroppedLines int
}

type observerKey struct{}

// WithObserver returns a context under which observe is told of every reply.
func WithObserver(ctx context.Context, observe func(Reply)) context.Context {
	return context.WithValue(ctx, observerKey{}, observe)
}

// Record tells the context's observer, if there is one.
func Record(ctx context.Context, reply Reply) {
	if observe, ok := ctx.Value(observerKey{}).(func(Reply)); ok {
		observe(reply)
	}
}
