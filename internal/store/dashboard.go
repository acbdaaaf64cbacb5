package store

import "context"

// Dashboard is the service's state and its use over the last days.
type Dashboard struct {
	Days        int `json:"days"`
	Users       int `json:"users"`
	ActiveRooms int `json:"activeRooms"`
	// Sessions, Jobs and Models cover the last Days days.
	Sessions int          `json:"sessions"`
	Jobs     []JobUsage   `json:"jobs"`
	Models   []ModelUsage `json:"models"`
}

// JobUsage counts the requests of one kind.
type JobUsage struct {
	Kind     Kind `json:"kind"`
	Total    int  `json:"total"`
	Open     int  `json:"open"`
	Failed   int  `json:"failed"`
	Degraded int  `json:"degraded"`
}

// ModelUsage is the token spend on one model.
type ModelUsage struct {
	Model        string `json:"model"`
	Requests     int    `json:"requests"`
	InputTokens  int64  `json:"inputTokens"`
	OutputTokens int64  `json:"outputTokens"`
}

// Dashboard adds up the last days.
func (s *Store) Dashboard(ctx context.Context, days int) (Dashboard, error) {
	d := Dashboard{Days: days}
	err := s.db(ctx).QueryRow(ctx, `
		WITH recent AS (
			SELECT kind, model, count(*) AS total, count(*) FILTER (WHERE completed_at IS NULL) AS open,
				count(*) FILTER (WHERE status = 'failed') AS failed, count(*) FILTER (WHERE is_degraded) AS degraded,
				sum(input_tokens) AS input_tokens, sum(output_tokens) AS output_tokens
			FROM requests WHERE created_at > now() - make_interval(days => $1) GROUP BY kind, model)
		SELECT (SELECT count(*) FROM users), (SELECT count(*) FROM rooms WHERE status <> 'finished'),
			(SELECT count(*) FROM sessions WHERE created_at > now() - make_interval(days => $1)),
			(SELECT coalesce(json_agg(jobs ORDER BY kind), '[]') FROM (
				SELECT kind, sum(total) AS total, sum(open) AS open, sum(failed) AS failed, sum(degraded) AS degraded
				FROM recent GROUP BY kind) jobs),
			(SELECT coalesce(json_agg(models ORDER BY model), '[]') FROM (
				SELECT model, sum(total) AS requests, sum(input_tokens) AS "inputTokens", sum(output_tokens) AS "outputTokens"
				FROM recent WHERE model IS NOT NULL GROUP BY model) models)`,
		days).Scan(&d.Users, &d.ActiveRooms, &d.Sessions, &d.Jobs, &d.Models)
	return d, err
}
