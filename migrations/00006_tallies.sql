-- +goose Up
-- What the admin's dashboard adds up, so that it need not read every request. Each change appends a row,
-- which makes no transaction wait for another, and the workers fold an hour's rows into one.
CREATE TABLE tallies (
    -- Infinity for users, who count in every period.
    hour          timestamptz NOT NULL DEFAULT date_trunc('hour', now()),
    -- 'user', 'session' or the kind of a request that has ended.
    what          text NOT NULL,
    model         text,
    total         bigint NOT NULL DEFAULT 1,
    failed        bigint NOT NULL DEFAULT 0,
    degraded      bigint NOT NULL DEFAULT 0,
    input_tokens  bigint NOT NULL DEFAULT 0,
    output_tokens bigint NOT NULL DEFAULT 0
);
CREATE INDEX tallies_hour ON tallies (hour);

-- +goose StatementBegin
CREATE FUNCTION tally() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    CASE TG_TABLE_NAME
    WHEN 'users' THEN
        INSERT INTO tallies (hour, what, total) VALUES ('infinity', 'user', CASE TG_OP WHEN 'INSERT' THEN 1 ELSE -1 END);
    WHEN 'sessions' THEN
        INSERT INTO tallies (what) VALUES ('session');
    WHEN 'requests' THEN
        INSERT INTO tallies (what, model, failed, degraded, input_tokens, output_tokens)
        VALUES (NEW.kind, NEW.model, (NEW.status = 'failed')::int, NEW.is_degraded::int, NEW.input_tokens, NEW.output_tokens);
    END CASE;
    RETURN NULL;
END $$;
-- +goose StatementEnd

CREATE TRIGGER tally AFTER INSERT OR DELETE ON users FOR EACH ROW EXECUTE FUNCTION tally();
CREATE TRIGGER tally AFTER INSERT ON sessions FOR EACH ROW EXECUTE FUNCTION tally();
CREATE TRIGGER tally AFTER UPDATE OF completed_at ON requests FOR EACH ROW EXECUTE FUNCTION tally();
