package jobs

import (
	"context"
	"time"

	"github.com/riverqueue/river"
	"github.com/riverqueue/river/rivertype"
)

const (
	reembedBatch = 128
	// reembedInterval is how often a worker looks for vectors of another model, and tries a provider that was down.
	reembedInterval = 15 * time.Second
)

// reembedArgs names no model: the job serves that of whichever worker takes it, so one that is left
// over from before a restart cannot undo a change of model.
type reembedArgs struct{}

func (reembedArgs) Kind() string { return "reembed" }

func (reembedArgs) InsertOpts() river.InsertOpts {
	return river.InsertOpts{
		Queue:    queueBackground,
		Priority: 4, // The lowest: reports go first.
		UniqueOpts: river.UniqueOpts{ByState: []rivertype.JobState{
			rivertype.JobStateAvailable, rivertype.JobStatePending, rivertype.JobStateRunning, rivertype.JobStateScheduled,
		}},
		// After a failure, the next look queues another.
		MaxAttempts: 1,
	}
}

// queueReembedding queues the job if any observation's vector is not of the current model.
func (q *Queue) queueReembedding(ctx context.Context) error {
	stale, err := q.store.StaleObservations(ctx, q.embedder.Name(), 1)
	if len(stale) > 0 {
		_, err = q.river.Insert(ctx, reembedArgs{}, nil)
	}
	return err
}

// reembed works one batch and snoozes, so that it keeps its progress and never holds a worker for long.
func (q *Queue) reembed(ctx context.Context, _ *river.Job[reembedArgs]) error {
	stale, err := q.store.StaleObservations(ctx, q.embedder.Name(), reembedBatch)
	if err != nil || len(stale) == 0 {
		return err
	}
	texts := make([]string, len(stale))
	for i, observation := range stale {
		texts[i] = observation.Description
	}
	embedding, err := q.embedder.Embed(ctx, texts)
	if err != nil {
		q.logger.Warn("cannot embed stored weaknesses with the current model yet", "error", err)
		return river.JobSnooze(reembedInterval)
	}
	if err := q.store.Reembed(ctx, stale, embedding); err != nil {
		return err
	}
	return river.JobSnooze(0)
}
