package store_test

import (
	"context"
	"log/slog"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/aiplane/aiplane/internal/pgtest"
)

func awaitSignal(t *testing.T, changed <-chan struct{}) {
	t.Helper()
	select {
	case <-changed:
	case <-time.After(30 * time.Second):
		t.Fatal("a waiter was not woken")
	}
}

func TestWaitersWakeOnlyAfterTheOutermostCommit(t *testing.T) {
	s, id := openStore(t), uuid.New()
	changed, cancel := s.NewListener(slog.New(slog.DiscardHandler)).Subscribe(id)
	defer cancel()
	err := s.InTx(t.Context(), func(ctx context.Context) error {
		err := s.InTx(ctx, func(ctx context.Context) error { return s.DeleteRoom(ctx, id) })
		if len(changed) > 0 {
			t.Error("a waiter was woken before it could see the change")
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	awaitSignal(t, changed)
}

func TestAClosingProcessTellsAnotherOfAllItsChanges(t *testing.T) {
	url := pgtest.URL(t, migrate)
	writer, listener := connect(t, url), connect(t, url).NewListener(slog.New(slog.DiscardHandler))
	waiters := map[uuid.UUID]<-chan struct{}{}
	for range 500 { // More than one notification holds.
		id := uuid.New()
		changed, cancel := listener.Subscribe(id)
		defer cancel()
		waiters[id] = changed
	}
	go listener.Run(t.Context())
	for _, changed := range waiters {
		awaitSignal(t, changed) // Connecting wakes them all.
	}

	err := writer.InTx(t.Context(), func(ctx context.Context) error {
		for id := range waiters {
			if err := writer.DeleteRoom(ctx, id); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	writer.Close()
	for _, changed := range waiters {
		awaitSignal(t, changed)
	}
}
