package jobs

import (
	"context"
	"log/slog"
)

// warningsOnly drops River's routine lines, which would bury the ones that matter.
type warningsOnly struct{ slog.Handler }

func (h warningsOnly) Enabled(ctx context.Context, level slog.Level) bool {
	return level >= slog.LevelWarn && h.Handler.Enabled(ctx, level)
}
