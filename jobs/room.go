package jobs

import (
	"context"

	"github.com/google/uuid"

	"github.com/aiplane/aiplane/internal/room"
	"github.com/aiplane/aiplane/internal/store"
)

// ChangeRoom is [store.Store.ChangeRoom] together with the jobs that the change sets off.
func (q *Queue) ChangeRoom(ctx context.Context, id uuid.UUID, actor *uuid.UUID, change func(*room.Room) error) (store.RoomChange, error) {
	return q.store.ChangeRoom(ctx, id, actor, change)
}

// AddFeedback stores feedback together with the jobs that it sets off.
func (q *Queue) AddFeedback(ctx context.Context, session *store.Session, feedback store.Feedback) (stored store.Feedback, err error) {
	err = q.store.InTx(ctx, func(ctx context.Context) error {
		stored, err = q.store.AddFeedback(ctx, session, feedback)
		return err
	})
	return stored, err
}
