package store

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/aiplane/aiplane/analysis"
	"github.com/aiplane/aiplane/weakness"
)

const (
	// habitSessions bounds what each hint, interviewer's turn and report reads, however long the history is.
	habitSessions = 20
	maxHabits     = 5
)

// Weaknesses lists a user's weaknesses, most pressing first.
func (s *Store) Weaknesses(ctx context.Context, userID uuid.UUID) ([]weakness.Weakness, error) {
	return s.summarizeLatest(ctx, userID, nil, nil)
}

// Habits returns the most pressing open weaknesses of a user's latest sessions, for hints and the interviewer.
func (s *Store) Habits(ctx context.Context, userID uuid.UUID) ([]analysis.Habit, error) {
	weaknesses, err := s.summarizeLatest(ctx, userID, nil, new(habitSessions))
	return weakness.Habits(weaknesses, maxHabits), err
}

// summarizeLatest reads that many sessions, or all of them for nil, in one statement and so from one moment.
// With until, it leaves out the sessions held after that.
func (s *Store) summarizeLatest(ctx context.Context, userID uuid.UUID, until *time.Time, limit *int) ([]weakness.Weakness, error) {
	type observed struct {
		weakness.Session
		records []weakness.Record
	}
	rows, err := collect(ctx, s, func(o *observed) []any { return []any{&o.ID, &o.At, &o.Problem, &o.Score, &o.Exposure, &o.records} }, `
		SELECT session_id, occurred_at, problem, score, exposure, (
			SELECT json_agg(json_build_object('weaknessId', weakness_id, 'sessionId', session_id,
				'rule', rule, 'category', category, 'description', description, 'evidence', evidence) ORDER BY id)
			FROM observations o WHERE (o.user_id, o.session_id) = (s.user_id, s.session_id))
		FROM observed_sessions s WHERE user_id = $1 AND NOT is_hidden AND ($3::timestamptz IS NULL OR occurred_at <= $3)
		ORDER BY occurred_at DESC LIMIT $2`, userID, limit, until)
	if err != nil {
		return nil, err
	}
	var sessions []weakness.Session
	var records []weakness.Record
	for _, row := range rows {
		sessions, records = append(sessions, row.Session), append(records, row.records...)
	}
	return weakness.Summarize(records, sessions), nil
}
