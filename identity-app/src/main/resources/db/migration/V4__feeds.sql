-- Each tenant numbers its own feed in units: revisions for events, positions for access events.

-- Ranges of units that are committed but have no place in the all-tenants feeds yet.
CREATE TABLE unsequenced (
    feed       text   NOT NULL,
    tenant_id  uuid   NOT NULL,
    first_unit bigint NOT NULL,
    last_unit  bigint NOT NULL,
    PRIMARY KEY (tenant_id, feed, first_unit)
) WITH (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 1000);

CREATE TABLE sequenced (
    feed       text   NOT NULL,
    position   bigint NOT NULL,
    tenant_id  uuid   NOT NULL,
    first_unit bigint NOT NULL,
    last_unit  bigint NOT NULL,
    PRIMARY KEY (feed, position)
);

-- Numbers what has committed, one caller at a time. A late commit simply gets a later number, so none is lost, and
-- the numbers are ordinary data that survive a dump.
CREATE FUNCTION sequence_feeds() RETURNS void LANGUAGE plpgsql AS $$
BEGIN
    IF EXISTS (SELECT FROM unsequenced) THEN
        PERFORM FROM installation FOR UPDATE;
        WITH taken AS (DELETE FROM unsequenced RETURNING *)
        INSERT INTO sequenced
        SELECT feed,
               (SELECT coalesce(max(position), 0) FROM sequenced s WHERE s.feed = taken.feed)
                   + row_number() OVER (PARTITION BY feed ORDER BY tenant_id),
               tenant_id, min(first_unit), max(last_unit)
        FROM taken GROUP BY feed, tenant_id;
    END IF;
END $$;

-- The moment up to which a tenant's access events have been derived, and how many there are.
CREATE TABLE access_progress (
    tenant_id uuid PRIMARY KEY,
    revision  bigint      NOT NULL DEFAULT 0,
    instant   timestamptz NOT NULL DEFAULT 'epoch',
    position  bigint      NOT NULL DEFAULT 0,
    next_edge timestamptz
) WITH (fillfactor = 20);

CREATE TABLE access_event (
    tenant_id   uuid        NOT NULL,
    position    bigint      NOT NULL,
    id          uuid        NOT NULL,
    type        text        NOT NULL,
    at          timestamptz NOT NULL,
    revision    bigint      NOT NULL,
    event_index integer     NOT NULL,
    event_count integer     NOT NULL,
    user_id     uuid        NOT NULL,
    data        text        NOT NULL,
    PRIMARY KEY (tenant_id, position)
);

-- What the log must not hold about a webhook, and how its deliveries are going.
CREATE TABLE webhook_delivery (
    tenant_id         uuid    NOT NULL,
    id                uuid    NOT NULL,
    url               text    NOT NULL,
    secret            text    NOT NULL,
    old_secret        text,
    old_secret_until  timestamptz,
    feed              text    NOT NULL,
    types             text[],
    paused            boolean NOT NULL,
    cursor            text    NOT NULL,
    caught_up_to      bigint  NOT NULL DEFAULT -1,
    generation        bigint  NOT NULL DEFAULT 0,
    failures          integer NOT NULL DEFAULT 0,
    retry_at          timestamptz,
    last_error        text,
    last_delivered_at timestamptz,
    lease             uuid,
    lease_until       timestamptz,
    PRIMARY KEY (tenant_id, id)
) WITH (fillfactor = 30);

CREATE TABLE kafka_relay (
    topic       text PRIMARY KEY,
    feed        text NOT NULL,
    cursor      text,
    lease       uuid,
    lease_until timestamptz
) WITH (fillfactor = 20);
