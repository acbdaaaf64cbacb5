-- +goose Up
CREATE TABLE problems (
    id           uuid PRIMARY KEY,
    slug         text NOT NULL,
    title        text NOT NULL,
    difficulty   text NOT NULL,
    tags         text[] NOT NULL,
    is_published boolean NOT NULL,
    -- The whole problem, as problem.Problem marshals it.
    body         jsonb NOT NULL,
    -- A hash of the body, by which processes cache it.
    revision     bytea NOT NULL,
    -- A built-in problem follows new releases until an admin edits it.
    origin       text NOT NULL CHECK (origin IN ('builtin', 'admin', 'platform')),
    created_at   timestamptz NOT NULL DEFAULT clock_timestamp(),
    updated_at   timestamptz NOT NULL DEFAULT clock_timestamp(),
    -- Deleted problems stay, because old sessions refer to them.
    deleted_at   timestamptz
);
CREATE UNIQUE INDEX problems_slug ON problems (slug) WHERE deleted_at IS NULL AND origin <> 'platform';

CREATE TABLE rooms (
    id               uuid PRIMARY KEY,
    code             text NOT NULL,
    name             text,
    mode             text NOT NULL CHECK (mode IN ('ai', 'peer')),
    status           text NOT NULL CHECK (status IN ('waiting', 'warmup', 'coding', 'wrapup', 'finished')),
    host_id          uuid NOT NULL,
    problem_id       uuid REFERENCES problems,
    language         text,
    created_at       timestamptz NOT NULL DEFAULT now(),
    phase_started_at timestamptz NOT NULL DEFAULT now(),
    -- Deleted rooms stay, because the session belongs to the candidate and not to the host.
    deleted_at       timestamptz
);
CREATE UNIQUE INDEX rooms_code ON rooms (code) WHERE status <> 'finished';
CREATE INDEX rooms_open_by_host ON rooms (host_id) WHERE status <> 'finished';
CREATE INDEX rooms_created ON rooms (created_at, id);

CREATE TABLE participants (
    room_id         uuid NOT NULL REFERENCES rooms ON DELETE CASCADE,
    user_id         uuid NOT NULL REFERENCES users ON DELETE CASCADE,
    role            text NOT NULL CHECK (role IN ('interviewer', 'candidate', 'observer')),
    is_active       boolean NOT NULL,
    is_ready        boolean NOT NULL,
    is_kicked       boolean NOT NULL,
    joined_at       timestamptz NOT NULL DEFAULT clock_timestamp(),
    -- Copied from the room, so that a user's list is one index scan.
    room_created_at timestamptz NOT NULL,
    PRIMARY KEY (room_id, user_id)
);
CREATE INDEX participants_user ON participants (user_id, room_created_at, room_id);

CREATE TABLE sessions (
    id                uuid PRIMARY KEY,
    room_id           uuid NOT NULL UNIQUE REFERENCES rooms ON DELETE CASCADE,
    -- The last person to sit as candidate: the report is theirs.
    candidate_id      uuid REFERENCES users ON DELETE SET NULL,
    created_at        timestamptz NOT NULL DEFAULT now(),
    coding_started_at timestamptz,
    coding_ended_at   timestamptz,
    finished_at       timestamptz
);
CREATE INDEX sessions_candidate ON sessions (candidate_id, created_at);

CREATE TABLE attendees (
    session_id         uuid NOT NULL REFERENCES sessions ON DELETE CASCADE,
    user_id            uuid NOT NULL REFERENCES users ON DELETE CASCADE,
    role               text NOT NULL,
    joined_at          timestamptz NOT NULL,
    left_at            timestamptz,
    -- Set when this user deletes the session from their history.
    is_hidden          boolean NOT NULL DEFAULT false,
    -- Copied from the session, so that a user's history is one index scan.
    session_created_at timestamptz NOT NULL,
    PRIMARY KEY (session_id, user_id)
);
CREATE INDEX attendees_user ON attendees (user_id, session_created_at, session_id);

CREATE TABLE room_code (
    room_id    uuid PRIMARY KEY REFERENCES rooms ON DELETE CASCADE,
    user_id    uuid NOT NULL,
    language   text NOT NULL,
    code       text NOT NULL,
    updated_at timestamptz NOT NULL
);

CREATE TABLE snapshots (
    id         uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    room_id    uuid NOT NULL REFERENCES rooms ON DELETE CASCADE,
    user_id    uuid NOT NULL,
    language   text NOT NULL,
    code       text NOT NULL,
    trigger    text NOT NULL,
    phase      text,
    created_at timestamptz NOT NULL DEFAULT clock_timestamp()
);
CREATE INDEX snapshots_room ON snapshots (room_id, created_at, id);

CREATE TABLE events (
    seq        bigint GENERATED ALWAYS AS IDENTITY,
    room_id    uuid NOT NULL REFERENCES rooms ON DELETE CASCADE,
    type       text NOT NULL,
    actor_id   uuid,
    -- A private event is seen by its actor alone.
    is_private boolean NOT NULL,
    data       jsonb NOT NULL,
    created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
    PRIMARY KEY (room_id, seq)
);
CREATE UNIQUE INDEX events_latest_code ON events (room_id) WHERE type = 'code.updated';

CREATE TABLE feedback (
    id           uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    session_id   uuid NOT NULL REFERENCES sessions ON DELETE CASCADE,
    reviewer_id  uuid NOT NULL REFERENCES users ON DELETE CASCADE,
    candidate_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
    text         text NOT NULL,
    created_at   timestamptz NOT NULL DEFAULT clock_timestamp()
);
CREATE INDEX feedback_session ON feedback (session_id, created_at, id);
CREATE INDEX feedback_reviewer ON feedback (reviewer_id);
CREATE INDEX feedback_candidate ON feedback (candidate_id);

-- What a host platform has already told us, so that sending it again changes nothing.
CREATE TABLE mirrored_events (
    room_id uuid NOT NULL REFERENCES rooms ON DELETE CASCADE,
    key     bytea NOT NULL,
    PRIMARY KEY (room_id, key)
);
