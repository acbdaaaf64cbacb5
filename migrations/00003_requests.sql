-- +goose Up
-- One row per job that a client can poll. River's own rows are pruned; these hold the results.
CREATE TABLE requests (
    id             uuid PRIMARY KEY,
    seq            bigint GENERATED ALWAYS AS IDENTITY,
    kind           text NOT NULL,
    room_id        uuid REFERENCES rooms ON DELETE CASCADE,
    user_id        uuid NOT NULL REFERENCES users ON DELETE CASCADE,
    river_job_id   bigint,
    status         text NOT NULL DEFAULT 'pending' CHECK (status IN ('pending', 'running', 'ready', 'failed')),
    input          jsonb NOT NULL,
    -- Identifies the problem, language and code, so that test results count for that code only.
    code_hash      bytea,
    result         jsonb,
    error_code     text,
    error_message  text,
    engine         text,
    is_degraded    boolean NOT NULL DEFAULT false,
    model          text,
    prompt_version text,
    input_tokens   integer NOT NULL DEFAULT 0,
    output_tokens  integer NOT NULL DEFAULT 0,
    created_at     timestamptz NOT NULL DEFAULT clock_timestamp(),
    completed_at   timestamptz
);
CREATE INDEX requests_room ON requests (room_id, kind, seq);
CREATE INDEX requests_user ON requests (user_id);
CREATE INDEX requests_open ON requests (room_id, seq) WHERE completed_at IS NULL;

CREATE TABLE interviews (
    room_id uuid NOT NULL REFERENCES rooms ON DELETE CASCADE,
    user_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
    -- The interviewer's memory, as interviewer.State marshals it.
    state   jsonb NOT NULL,
    PRIMARY KEY (user_id, room_id)
);
CREATE INDEX interviews_room ON interviews (room_id);

CREATE TABLE messages (
    id         uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    room_id    uuid NOT NULL REFERENCES rooms ON DELETE CASCADE,
    request_id uuid NOT NULL REFERENCES requests ON DELETE CASCADE,
    -- Twice the request's seq, plus one for the reply, so that each reply follows its question.
    position   bigint NOT NULL,
    role       text NOT NULL CHECK (role IN ('user', 'assistant')),
    content    text NOT NULL,
    -- How the interviewer judged a candidate's message, as interviewer.Assessment marshals it.
    assessment jsonb,
    audio      bytea,
    audio_type text,
    created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
    UNIQUE (request_id, role)
);
CREATE INDEX messages_room ON messages (room_id, position);

-- Worker processes report here, so that the jobs of a dead one are taken over within seconds.
CREATE TABLE workers (
    id          text PRIMARY KEY,
    seen_at     timestamptz NOT NULL,
    -- The connection that carried the last heartbeat. It closes the moment the process is killed.
    backend_pid integer NOT NULL DEFAULT pg_backend_pid()
);
