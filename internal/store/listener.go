package store

import (
	"context"
	"log/slog"
	"sync"
	"time"

	"github.com/google/uuid"
	"github.com/jackc/pgx/v5"
)

// Listener wakes goroutines when any process announces a change to a request or a room.
// One connection serves all the waiters of a process.
type Listener struct {
	config  *pgx.ConnConfig
	logger  *slog.Logger
	stopped chan struct{}

	mu      sync.Mutex
	waiters map[uuid.UUID]map[chan struct{}]struct{}
}

// NewListener returns a listener that is silent until [Listener.Run].
func (s *Store) NewListener(logger *slog.Logger) *Listener {
	return &Listener{
		config: s.pool.Config().ConnConfig, logger: logger, stopped: make(chan struct{}),
		waiters: map[uuid.UUID]map[chan struct{}]struct{}{},
	}
}

// Subscribe returns a channel that is signalled when the request or room with this id may have
// changed. Subscribe before reading the state, or a change in between is missed.
func (l *Listener) Subscribe(id uuid.UUID) (changed <-chan struct{}, cancel func()) {
	waiter := make(chan struct{}, 1)
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.waiters[id] == nil {
		l.waiters[id] = map[chan struct{}]struct{}{}
	}
	l.waiters[id][waiter] = struct{}{}
	return waiter, func() {
		l.mu.Lock()
		defer l.mu.Unlock()
		delete(l.waiters[id], waiter)
		if len(l.waiters[id]) == 0 {
			delete(l.waiters, id)
		}
	}
}

// Stopped is closed once [Listener.Run] has returned, after which nobody should go on waiting.
func (l *Listener) Stopped() <-chan struct{} { return l.stopped }

// Run listens until ctx ends, and reconnects when the database goes away.
func (l *Listener) Run(ctx context.Context) {
	defer close(l.stopped)
	for reported := false; ; reported = true {
		connected, err := l.listen(ctx)
		if ctx.Err() == nil && (connected || !reported) {
			l.logger.Warn("lost the database's notifications; reconnecting", "error", err)
		}
		select {
		case <-ctx.Done():
			return
		case <-time.After(OutagePause):
		}
	}
}

func (l *Listener) listen(ctx context.Context) (connected bool, err error) {
	conn, err := pgx.ConnectConfig(ctx, l.config)
	if err != nil {
		return false, err
	}
	defer func() { _ = conn.Close(context.WithoutCancel(ctx)) }() // It is broken or unwanted.
	if _, err := conn.Exec(ctx, `LISTEN aiplane`); err != nil {
		return false, err
	}
	l.wakeAll() // Anything may have happened while nobody listened.
	for {
		notification, err := conn.WaitForNotification(ctx)
		if err != nil {
			return true, err
		}
		if id, err := uuid.Parse(notification.Payload); err == nil {
			l.wake(id)
		}
	}
}

func (l *Listener) wake(id uuid.UUID) {
	l.mu.Lock()
	defer l.mu.Unlock()
	signal(l.waiters[id])
}

func (l *Listener) wakeAll() {
	l.mu.Lock()
	defer l.mu.Unlock()
	for _, waiters := range l.waiters {
		signal(waiters)
	}
}

func signal(waiters map[chan struct{}]struct{}) {
	for waiter := range waiters {
		select {
		case waiter <- struct{}{}:
		default:
		}
	}
}
