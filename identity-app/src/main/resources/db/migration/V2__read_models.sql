-- Read models. A row is one state of one entity, in force for the revisions [from_revision, to_revision).

CREATE EXTENSION IF NOT EXISTS pg_trgm;

-- The columns that every versioned table has. It holds no rows itself.
CREATE TEMPORARY TABLE versioned (
    tenant_id     uuid        NOT NULL,
    id            uuid        NOT NULL,
    from_revision bigint      NOT NULL,
    to_revision   bigint      NOT NULL,
    created_at    timestamptz NOT NULL,
    changed_at    timestamptz NOT NULL,
    superseded_at timestamptz,
    state         text        NOT NULL,
    withheld      text,
    PRIMARY KEY (tenant_id, id, from_revision)
) ON COMMIT DROP;

CREATE TABLE tenant_version (
    LIKE versioned INCLUDING ALL,
    name_key text COLLATE "C" NOT NULL,
    active   boolean NOT NULL
);
CREATE INDEX tenant_by_name ON tenant_version (name_key);
CREATE UNIQUE INDEX tenant_name_is_unique ON tenant_version (name_key) WHERE superseded_at IS NULL;

CREATE TABLE user_version (
    LIKE versioned INCLUDING ALL,
    name_key    text COLLATE "C" NOT NULL,
    external_id text COLLATE "C",
    emails      text[] COLLATE "C",
    search      text      NOT NULL,
    enabled     tstzrange NOT NULL
);
-- Newest first, so that a lookup stops at once however often its entity has changed.
CREATE INDEX user_by_name ON user_version (tenant_id, name_key, from_revision DESC);
CREATE INDEX user_by_external_id ON user_version (tenant_id, external_id) WHERE external_id IS NOT NULL;
-- Every registration reads this index, and would have to scan its pending list.
CREATE INDEX user_by_email ON user_version USING gin (emails) WITH (fastupdate = off) WHERE emails IS NOT NULL;
CREATE INDEX user_by_search ON user_version USING gin (search gin_trgm_ops) WITH (gin_pending_list_limit = 32768);
CREATE INDEX ON user_version (tenant_id, lower(enabled)) WHERE lower(enabled) IS NOT NULL;
CREATE INDEX ON user_version (tenant_id, upper(enabled)) WHERE upper(enabled) IS NOT NULL;
ALTER TABLE user_version ALTER state SET STATISTICS 0;

CREATE TABLE group_version (
    LIKE versioned INCLUDING ALL,
    name_key    text COLLATE "C" NOT NULL,
    name        text NOT NULL,
    external_id text COLLATE "C",
    search      text NOT NULL
);
CREATE INDEX group_by_name ON group_version (tenant_id, name_key, from_revision DESC);
CREATE INDEX group_by_external_id ON group_version (tenant_id, external_id) WHERE external_id IS NOT NULL;

CREATE TABLE role_version (
    LIKE versioned INCLUDING ALL,
    name_key text COLLATE "C" NOT NULL,
    name     text NOT NULL,
    search   text NOT NULL
);
CREATE INDEX role_by_name ON role_version (tenant_id, name_key, from_revision DESC);

CREATE TABLE membership_version (
    LIKE versioned INCLUDING ALL,
    container_id    uuid      NOT NULL,
    member_id       uuid      NOT NULL,
    member_is_group boolean   NOT NULL,
    validity        tstzrange NOT NULL
);
CREATE INDEX membership_by_container ON membership_version (tenant_id, container_id, member_is_group, member_id);
CREATE INDEX ON membership_version (tenant_id, member_id);
CREATE INDEX ON membership_version (tenant_id, lower(validity)) WHERE lower(validity) IS NOT NULL;
CREATE INDEX ON membership_version (tenant_id, upper(validity)) WHERE upper(validity) IS NOT NULL;
ALTER TABLE membership_version ALTER state SET STATISTICS 0;

CREATE TABLE assignment_version (LIKE membership_version INCLUDING ALL);
-- The condition holds for every row. It keeps the index from queries that do not repeat it: this one is the smaller,
-- so the planner would take it for a page of members, and read the whole group.
CREATE INDEX membership_by_revision ON membership_version (tenant_id, container_id, from_revision)
    WHERE from_revision > 0;

CREATE TABLE invitation_version (LIKE versioned INCLUDING ALL);
CREATE TABLE api_key_version (LIKE versioned INCLUDING ALL);
CREATE TABLE restore_version (LIKE versioned INCLUDING ALL);
CREATE TABLE webhook_version (LIKE versioned INCLUDING ALL);

CREATE TABLE scheduled_change_version (
    LIKE versioned INCLUDING ALL,
    due_at     timestamptz NOT NULL,
    status     text        NOT NULL,
    user_ids   uuid[]      NOT NULL,
    appointees uuid[]      NOT NULL
);
CREATE INDEX scheduled_by_time ON scheduled_change_version (tenant_id, due_at, id);
CREATE INDEX scheduled_and_pending ON scheduled_change_version (tenant_id, due_at)
    WHERE status = 'PENDING' AND superseded_at IS NULL;

CREATE TABLE redaction_version (
    LIKE versioned INCLUDING ALL,
    user_id uuid NOT NULL
);
CREATE INDEX redaction_by_user ON redaction_version (tenant_id, user_id);

-- Single steps through the directory at a revision. The planner inlines these, and LIMIT or OFFSET keeps each
-- an index lookup however it is joined.

CREATE FUNCTION user_at(tenant uuid, revision bigint, sought uuid) RETURNS SETOF user_version LANGUAGE sql STABLE AS $$
    SELECT * FROM (SELECT * FROM user_version WHERE tenant_id = tenant AND id = sought AND from_revision <= revision
                   ORDER BY from_revision DESC LIMIT 1) v
    WHERE to_revision > revision $$;

CREATE FUNCTION group_at(tenant uuid, revision bigint, sought uuid) RETURNS SETOF group_version LANGUAGE sql STABLE AS $$
    SELECT * FROM (SELECT * FROM group_version WHERE tenant_id = tenant AND id = sought AND from_revision <= revision
                   ORDER BY from_revision DESC LIMIT 1) v
    WHERE to_revision > revision $$;

CREATE FUNCTION role_at(tenant uuid, revision bigint, sought uuid) RETURNS SETOF role_version LANGUAGE sql STABLE AS $$
    SELECT * FROM (SELECT * FROM role_version WHERE tenant_id = tenant AND id = sought AND from_revision <= revision
                   ORDER BY from_revision DESC LIMIT 1) v
    WHERE to_revision > revision $$;

CREATE FUNCTION memberships_of(tenant uuid, revision bigint, member uuid) RETURNS SETOF membership_version LANGUAGE sql STABLE AS $$
    SELECT * FROM membership_version
    WHERE tenant_id = tenant AND member_id = member AND from_revision <= revision AND to_revision > revision OFFSET 0 $$;

CREATE FUNCTION assignments_of(tenant uuid, revision bigint, member uuid) RETURNS SETOF assignment_version LANGUAGE sql STABLE AS $$
    SELECT * FROM assignment_version
    WHERE tenant_id = tenant AND member_id = member AND from_revision <= revision AND to_revision > revision OFFSET 0 $$;

CREATE FUNCTION subgroups_of(tenant uuid, revision bigint, parent uuid) RETURNS SETOF membership_version LANGUAGE sql STABLE AS $$
    SELECT * FROM membership_version
    WHERE tenant_id = tenant AND container_id = parent AND member_is_group
      AND from_revision <= revision AND to_revision > revision OFFSET 0 $$;
