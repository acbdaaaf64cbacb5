-- +goose Up
-- A candidate's sessions as trends see them, clean ones included. A host platform may name
-- sessions that were never held here, so session_id refers to nothing.
CREATE TABLE observed_sessions (
    user_id     uuid NOT NULL REFERENCES users ON DELETE CASCADE,
    session_id  uuid NOT NULL,
    occurred_at timestamptz NOT NULL,
    problem     text NOT NULL DEFAULT '',
    score       integer,
    -- As weakness.Exposure marshals it.
    exposure    jsonb NOT NULL DEFAULT '{}',
    -- A hidden session's row stays, so that a report that finishes later cannot bring it back.
    is_hidden   boolean NOT NULL DEFAULT false,
    PRIMARY KEY (user_id, session_id)
);
CREATE INDEX observed_sessions_latest ON observed_sessions (user_id, occurred_at);

-- A weakness is the observations that share a weakness_id. Nothing is stored about it as a whole,
-- so there is no count or centroid to mend when a session is replaced or hidden.
CREATE TABLE observations (
    id          bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    user_id     uuid NOT NULL,
    session_id  uuid NOT NULL,
    weakness_id uuid NOT NULL,
    rule        text NOT NULL,
    category    text NOT NULL,
    description text NOT NULL,
    -- As weakness.Evidence marshals it.
    evidence    jsonb NOT NULL,
    model       text NOT NULL,
    embedding   real[] NOT NULL,
    FOREIGN KEY (user_id, session_id) REFERENCES observed_sessions ON DELETE CASCADE
);
CREATE INDEX observations_session ON observations (user_id, session_id);
CREATE INDEX observations_model ON observations (model);

-- What each published problem gives practice in. Its HNSW indexes are made at run time, where pgvector is installed.
CREATE TABLE problem_vectors (
    model      text NOT NULL,
    problem_id uuid NOT NULL REFERENCES problems ON DELETE CASCADE,
    revision   bytea NOT NULL,
    embedding  real[] NOT NULL,
    PRIMARY KEY (model, problem_id)
);
