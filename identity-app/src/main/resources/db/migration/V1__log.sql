-- The log: the truth from which everything else is derived.

-- One row for each tenant. A writer locks it, which orders the tenant's changes on every node.
CREATE TABLE head (
    tenant_id    uuid PRIMARY KEY,
    revision     bigint      NOT NULL DEFAULT 0,
    effective_at timestamptz NOT NULL DEFAULT 'epoch',
    hash         bytea       NOT NULL DEFAULT decode(repeat('00', 32), 'hex'),
    -- The hash of the last change to the tenant itself or its API keys, which caches keep across other changes.
    setup_hash   bytea       NOT NULL DEFAULT '',
    next_due     timestamptz,
    -- Counts the times that read models were mended without a new revision, which caches must notice.
    rebuilds     bigint      NOT NULL DEFAULT 0
) WITH (fillfactor = 20);
CREATE INDEX head_by_next_due ON head (next_due) WHERE next_due IS NOT NULL;

-- The system log, for what belongs to no tenant.
INSERT INTO head (tenant_id) VALUES ('00000000-0000-0000-0000-000000000000');

-- In change and event, body holds the chained bytes. The other columns repeat parts of it for indexing.
CREATE TABLE change (
    tenant_id    uuid        NOT NULL,
    revision     bigint      NOT NULL,
    effective_at timestamptz NOT NULL,
    actor_id     uuid,
    event_count  integer     NOT NULL,
    body         text        NOT NULL,
    hash         bytea       NOT NULL,
    PRIMARY KEY (tenant_id, revision)
);
CREATE INDEX change_by_time ON change (tenant_id, effective_at, revision);
CREATE INDEX change_by_actor ON change (tenant_id, actor_id, revision) WHERE actor_id IS NOT NULL;

CREATE TABLE event (
    tenant_id uuid    NOT NULL,
    revision  bigint  NOT NULL,
    position  integer NOT NULL,
    stream_id uuid    NOT NULL,
    type      text    NOT NULL,
    about     uuid[],
    body      text    NOT NULL,
    PRIMARY KEY (tenant_id, revision, position)
);
CREATE INDEX event_by_stream ON event (tenant_id, stream_id, revision, position);
CREATE INDEX event_by_about ON event USING gin (about) WHERE about IS NOT NULL;

-- The personal values of one event, or at position -1 of the change itself, each with its own salt.
CREATE TABLE personal (
    tenant_id uuid    NOT NULL,
    revision  bigint  NOT NULL,
    position  integer NOT NULL,
    body      text    NOT NULL,
    PRIMARY KEY (tenant_id, revision, position)
);

CREATE FUNCTION context_in(personal text) RETURNS jsonb LANGUAGE sql IMMUTABLE AS $$
    SELECT CASE WHEN strpos(personal, '"context"') > 0 THEN (personal::json -> 'context' ->> 'json')::jsonb END
$$;
CREATE INDEX personal_by_context ON personal USING gin (context_in(body) jsonb_path_ops)
    WHERE position = -1 AND context_in(body) IS NOT NULL;

CREATE FUNCTION refuse_rewrite() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION 'The log is append-only: % on % is refused', TG_OP, TG_TABLE_NAME;
END $$;
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON change EXECUTE FUNCTION refuse_rewrite();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON event EXECUTE FUNCTION refuse_rewrite();

-- The first outcome of each command that came with an idempotency key.
CREATE TABLE reply (
    tenant_id   uuid        NOT NULL,
    key         text        NOT NULL,
    fingerprint text        NOT NULL,
    outcome     text        NOT NULL,
    expires_at  timestamptz NOT NULL,
    PRIMARY KEY (tenant_id, key)
);
CREATE INDEX reply_by_expiry ON reply (expires_at);

-- Signs cursors, so that one cannot be edited into a read of the past. Two random UUIDs give 244 random bits.
CREATE TABLE installation (
    cursor_key bytea NOT NULL
);
INSERT INTO installation VALUES (uuid_send(gen_random_uuid()) || uuid_send(gen_random_uuid()));

ALTER TABLE change ALTER body SET STATISTICS 0, ALTER hash SET STATISTICS 0;
ALTER TABLE event ALTER body SET STATISTICS 0;
ALTER TABLE personal ALTER body SET STATISTICS 0;
ALTER TABLE reply ALTER outcome SET STATISTICS 0;
