package jobs

import (
	"context"
	"log/slog"
	"sync"
	"time"
)

const repeatLogAfter = 10 * time.Second

// quiet returns a logger for loops that run many times a second. It drops routine lines, and the
// repeats of a warning that an outage brings, which would bury the lines that matter.
func quiet(logger *slog.Logger) *slog.Logger {
	return slog.New(&quietHandler{Handler: logger.Handler(), loggedAt: map[string]time.Time{}})
}

type quietHandler struct {
	slog.Handler
	mu       sync.Mutex
	loggedAt map[string]time.Time
}

func (h *quietHandler) Enabled(ctx context.Context, level slog.Level) bool {
	return level >= slog.LevelWarn && h.Handler.Enabled(ctx, level)
}

func (h *quietHandler) Handle(ctx context.Context, record slog.Record) error {
	h.mu.Lock()
	defer h.mu.Unlock()
	if record.Time.Sub(h.loggedAt[record.Message]) < repeatLogAfter {
		return nil
	}
	h.loggedAt[record.Message] = record.Time
	return h.Handler.Handle(ctx, record)
}
