package jobs

import (
	"context"

	"github.com/google/uuid"
)

// EraseUser erases an account, and rewrites the reports of others that quote its feedback.
func (q *Queue) EraseUser(ctx context.Context, id uuid.UUID) error {
	return q.store.InTx(ctx, func(ctx context.Context) error {
		reviewed, err := q.store.SessionsReviewedBy(ctx, id)
		if err != nil {
			return err
		}
		if err := q.store.EraseUser(ctx, id); err != nil {
			return err
		}
		for _, sessionID := range reviewed {
			if err := q.queueReportIfDue(ctx, sessionID); err != nil {
				return err
			}
		}
		return nil
	})
}
