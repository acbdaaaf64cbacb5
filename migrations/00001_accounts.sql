-- +goose Up
CREATE TABLE users (
    id            uuid PRIMARY KEY,
    username      text NOT NULL,
    email         text NOT NULL,
    -- Null for a host platform's users, whose names need not be unique here.
    password_hash text,
    display_name  text,
    avatar_url    text,
    bio           text,
    role          text NOT NULL CHECK (role IN ('user', 'admin')),
    -- Set when an admin took the role away, which outranks any token.
    is_demoted    boolean NOT NULL DEFAULT false,
    banned_at     timestamptz,
    ban_reason    text,
    created_at    timestamptz NOT NULL DEFAULT now()
);
CREATE UNIQUE INDEX users_username ON users (lower(username)) WHERE password_hash IS NOT NULL;
CREATE UNIQUE INDEX users_email ON users (lower(email)) WHERE password_hash IS NOT NULL;
CREATE INDEX users_created ON users (created_at, id);

-- Keeps a token that is still valid from bringing an erased account back.
CREATE TABLE erased_users (id uuid PRIMARY KEY);

CREATE TABLE refresh_tokens (
    hash       bytea PRIMARY KEY,
    user_id    uuid NOT NULL REFERENCES users ON DELETE CASCADE,
    expires_at timestamptz NOT NULL
);
CREATE INDEX refresh_tokens_user ON refresh_tokens (user_id);

CREATE TABLE audit_logs (
    id          uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    actor_id    uuid,
    action      text NOT NULL,
    target_type text NOT NULL,
    target_id   uuid,
    metadata    jsonb NOT NULL,
    created_at  timestamptz NOT NULL DEFAULT clock_timestamp()
);
CREATE INDEX audit_logs_created ON audit_logs (created_at, id);

CREATE TABLE settings (
    only_row              boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    ai_daily_quota        integer NOT NULL DEFAULT 100,
    execution_daily_quota integer NOT NULL DEFAULT 100,
    max_active_rooms      integer NOT NULL DEFAULT 100
);
INSERT INTO settings DEFAULT VALUES;

CREATE TABLE limits (
    key       text PRIMARY KEY,
    used      integer NOT NULL,
    resets_at timestamptz NOT NULL
);

CREATE TABLE idempotency_keys (
    key         bytea PRIMARY KEY,
    user_id     uuid REFERENCES users ON DELETE CASCADE,
    fingerprint bytea NOT NULL,
    -- Encrypted, because the answer to a login holds tokens.
    answer      bytea,
    expires_at  timestamptz NOT NULL
);
CREATE INDEX idempotency_keys_user ON idempotency_keys (user_id);
