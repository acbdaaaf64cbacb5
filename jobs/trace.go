package jobs

import (
	"context"
	"encoding/json"

	"github.com/riverqueue/river"
	"github.com/riverqueue/river/rivertype"
	"go.opentelemetry.io/otel/propagation"
)

// continueTrace is a River middleware that puts a job in the trace of the request that queued it.
// otelriver only links the two, since jobs may run days later; here someone is waiting for them.
type continueTrace struct{ river.MiddlewareDefaults }

func (*continueTrace) Work(ctx context.Context, job *rivertype.JobRow, work func(context.Context) error) error {
	var metadata struct{ Traceparent, Tracestate string }
	if json.Unmarshal(job.Metadata, &metadata) == nil && metadata.Traceparent != "" {
		ctx = propagation.TraceContext{}.Extract(ctx, propagation.MapCarrier{"traceparent": metadata.Traceparent, "tracestate": metadata.Tracestate})
	}
	return work(ctx)
}
