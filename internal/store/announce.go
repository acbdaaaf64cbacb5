package store

import (
	"context"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/google/uuid"
	"github.com/jackc/pgx/v5/pgxpool"
)

const (
	// gatherTime is how long other processes wait to hear of a change, so that one NOTIFY tells of many.
	gatherTime  = 5 * time.Millisecond
	notifyLimit = 5 * time.Second
	// idsPerNotify fits the 8,000 bytes of a payload.
	idsPerNotify = 200
)

type changesKey struct{}

// announce wakes the waiters for a request or a room in every process, once the transaction of ctx is over.
//
// A NOTIFY inside the transaction would take a lock on the whole cluster until the commit is on disk, so that
// commits could not share a flush. The price is that a crash can lose the wake-up, though never the change:
// waiters must also look now and then.
func (s *Store) announce(ctx context.Context, id uuid.UUID) {
	if changes, isInTx := ctx.Value(changesKey{}).(*[]uuid.UUID); isInTx {
		*changes = append(*changes, id)
		return
	}
	s.waiters.wake(id)
	s.outbox.add(id)
}

// holdAnnouncements returns a context whose announcements wait for release.
func (s *Store) holdAnnouncements(ctx context.Context) (_ context.Context, release func()) {
	var changes []uuid.UUID
	return context.WithValue(ctx, changesKey{}, &changes), func() {
		for _, id := range slices.Compact(changes) {
			s.announce(ctx, id)
		}
	}
}

// outbox tells the other processes of changes. A payload is its sender and then ids, separated by spaces.
type outbox struct {
	pool   *pgxpool.Pool
	sender string
	// sending makes changes gather while the database is slow.
	sending sync.Mutex

	mu  sync.Mutex
	ids []string
}

func (o *outbox) add(id uuid.UUID) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.ids = append(o.ids, id.String()); len(o.ids) == 1 {
		time.AfterFunc(gatherTime, o.flush)
	}
}

func (o *outbox) flush() {
	o.sending.Lock()
	defer o.sending.Unlock()
	o.mu.Lock()
	ids := o.ids
	o.ids = nil
	o.mu.Unlock()

	ctx, cancel := context.WithTimeout(context.Background(), notifyLimit)
	defer cancel()
	for some := range slices.Chunk(ids, idsPerNotify) {
		// After an outage each listener wakes all its waiters, so a failure needs no retry.
		_, _ = o.pool.Exec(ctx, `SELECT pg_notify('aiplane', $1)`, o.sender+" "+strings.Join(some, " "))
	}
}
