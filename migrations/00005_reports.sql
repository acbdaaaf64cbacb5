-- +goose Up
-- A session's latest report. What it says about other sessions is added when it is read.
CREATE TABLE reports (
    session_id    uuid PRIMARY KEY REFERENCES sessions ON DELETE CASCADE,
    user_id       uuid NOT NULL REFERENCES users ON DELETE CASCADE,
    -- Copied from the session, so that a user's latest scores are one index scan.
    held_at       timestamptz NOT NULL,
    -- Null for a session that gave nothing to score.
    overall_score integer,
    -- As report.Scorecard marshals it: all that histories and statistics read.
    scorecard     jsonb NOT NULL,
    -- As report.Report marshals it.
    body          jsonb NOT NULL
);
CREATE INDEX reports_user ON reports (user_id, held_at);
CREATE INDEX attendees_hidden ON attendees (user_id) WHERE is_hidden;
