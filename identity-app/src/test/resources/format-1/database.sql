--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: pg_trgm; Type: EXTENSION; Schema: -; Owner: -
--

CREATE EXTENSION IF NOT EXISTS pg_trgm WITH SCHEMA public;


--
-- Name: EXTENSION pg_trgm; Type: COMMENT; Schema: -; Owner: -
--

COMMENT ON EXTENSION pg_trgm IS 'text similarity measurement and index searching based on trigrams';


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: assignment_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.assignment_version (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    from_revision bigint NOT NULL,
    to_revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    state text NOT NULL,
    withheld text,
    container_id uuid NOT NULL,
    member_id uuid NOT NULL,
    member_is_group boolean NOT NULL,
    validity tstzrange NOT NULL
);
ALTER TABLE ONLY public.assignment_version ALTER COLUMN tenant_id SET (n_distinct=1);
ALTER TABLE ONLY public.assignment_version ALTER COLUMN id SET (n_distinct=-0.9);
ALTER TABLE ONLY public.assignment_version ALTER COLUMN container_id SET (n_distinct=-0.01);
ALTER TABLE ONLY public.assignment_version ALTER COLUMN member_id SET (n_distinct=-0.9);


--
-- Name: assignments_of(uuid, bigint, uuid); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.assignments_of(tenant uuid, revision bigint, member uuid) RETURNS SETOF public.assignment_version
    LANGUAGE sql STABLE
    AS $$
    SELECT * FROM assignment_version
    WHERE tenant_id = tenant AND member_id = member AND from_revision <= revision AND to_revision > revision OFFSET 0 $$;


--
-- Name: context_in(text); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.context_in(personal text) RETURNS jsonb
    LANGUAGE sql IMMUTABLE
    AS $$
    SELECT CASE WHEN strpos(personal, '"context"') > 0 THEN (personal::json -> 'context' ->> 'json')::jsonb END
$$;


--
-- Name: group_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.group_version (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    from_revision bigint NOT NULL,
    to_revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    state text NOT NULL,
    withheld text,
    name_key text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    external_id text COLLATE pg_catalog."C",
    search text NOT NULL
);
ALTER TABLE ONLY public.group_version ALTER COLUMN tenant_id SET (n_distinct=1);
ALTER TABLE ONLY public.group_version ALTER COLUMN id SET (n_distinct=-0.9);
ALTER TABLE ONLY public.group_version ALTER COLUMN name_key SET (n_distinct=-0.9);


--
-- Name: group_at(uuid, bigint, uuid); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.group_at(tenant uuid, revision bigint, sought uuid) RETURNS SETOF public.group_version
    LANGUAGE sql STABLE
    AS $$
    SELECT * FROM (SELECT * FROM group_version WHERE tenant_id = tenant AND id = sought AND from_revision <= revision
                   ORDER BY from_revision DESC LIMIT 1) v
    WHERE to_revision > revision $$;


--
-- Name: membership_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.membership_version (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    from_revision bigint NOT NULL,
    to_revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    state text NOT NULL,
    withheld text,
    container_id uuid NOT NULL,
    member_id uuid NOT NULL,
    member_is_group boolean NOT NULL,
    validity tstzrange NOT NULL
);
ALTER TABLE ONLY public.membership_version ALTER COLUMN tenant_id SET (n_distinct=1);
ALTER TABLE ONLY public.membership_version ALTER COLUMN id SET (n_distinct=-0.9);
ALTER TABLE ONLY public.membership_version ALTER COLUMN state SET STATISTICS 0;
ALTER TABLE ONLY public.membership_version ALTER COLUMN container_id SET (n_distinct=-0.01);
ALTER TABLE ONLY public.membership_version ALTER COLUMN member_id SET (n_distinct=-0.9);


--
-- Name: memberships_of(uuid, bigint, uuid); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.memberships_of(tenant uuid, revision bigint, member uuid) RETURNS SETOF public.membership_version
    LANGUAGE sql STABLE
    AS $$
    SELECT * FROM membership_version
    WHERE tenant_id = tenant AND member_id = member AND from_revision <= revision AND to_revision > revision OFFSET 0 $$;


--
-- Name: refuse_rewrite(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.refuse_rewrite() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION 'The log is append-only: % on % is refused', TG_OP, TG_TABLE_NAME;
END $$;


--
-- Name: role_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.role_version (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    from_revision bigint NOT NULL,
    to_revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    state text NOT NULL,
    withheld text,
    name_key text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    search text NOT NULL
);
ALTER TABLE ONLY public.role_version ALTER COLUMN tenant_id SET (n_distinct=1);
ALTER TABLE ONLY public.role_version ALTER COLUMN id SET (n_distinct=-0.9);
ALTER TABLE ONLY public.role_version ALTER COLUMN name_key SET (n_distinct=-0.9);


--
-- Name: role_at(uuid, bigint, uuid); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.role_at(tenant uuid, revision bigint, sought uuid) RETURNS SETOF public.role_version
    LANGUAGE sql STABLE
    AS $$
    SELECT * FROM (SELECT * FROM role_version WHERE tenant_id = tenant AND id = sought AND from_revision <= revision
                   ORDER BY from_revision DESC LIMIT 1) v
    WHERE to_revision > revision $$;


--
-- Name: sequence_feeds(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.sequence_feeds() RETURNS void
    LANGUAGE plpgsql
    AS $$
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


--
-- Name: subgroups_of(uuid, bigint, uuid); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.subgroups_of(tenant uuid, revision bigint, parent uuid) RETURNS SETOF public.membership_version
    LANGUAGE sql STABLE
    AS $$
    SELECT * FROM membership_version
    WHERE tenant_id = tenant AND container_id = parent AND member_is_group
      AND from_revision <= revision AND to_revision > revision OFFSET 0 $$;


--
-- Name: user_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.user_version (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    from_revision bigint NOT NULL,
    to_revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    state text NOT NULL,
    withheld text,
    name_key text NOT NULL COLLATE pg_catalog."C",
    external_id text COLLATE pg_catalog."C",
    emails text[] COLLATE pg_catalog."C",
    search text NOT NULL,
    enabled tstzrange NOT NULL
);
ALTER TABLE ONLY public.user_version ALTER COLUMN tenant_id SET (n_distinct=1);
ALTER TABLE ONLY public.user_version ALTER COLUMN id SET (n_distinct=-0.9);
ALTER TABLE ONLY public.user_version ALTER COLUMN state SET STATISTICS 0;
ALTER TABLE ONLY public.user_version ALTER COLUMN name_key SET (n_distinct=-0.9);


--
-- Name: user_at(uuid, bigint, uuid); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.user_at(tenant uuid, revision bigint, sought uuid) RETURNS SETOF public.user_version
    LANGUAGE sql STABLE
    AS $$
    SELECT * FROM (SELECT * FROM user_version WHERE tenant_id = tenant AND id = sought AND from_revision <= revision
                   ORDER BY from_revision DESC LIMIT 1) v
    WHERE to_revision > revision $$;


--
-- Name: access_event; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.access_event (
    tenant_id uuid NOT NULL,
    "position" bigint NOT NULL,
    id uuid NOT NULL,
    type text NOT NULL,
    at timestamp with time zone NOT NULL,
    revision bigint NOT NULL,
    event_index integer NOT NULL,
    event_count integer NOT NULL,
    user_id uuid NOT NULL,
    data text NOT NULL
);
ALTER TABLE ONLY public.access_event ALTER COLUMN tenant_id SET (n_distinct=1);
ALTER TABLE ONLY public.access_event ALTER COLUMN id SET (n_distinct=-0.9);
ALTER TABLE ONLY public.access_event ALTER COLUMN revision SET (n_distinct=-0.9);


--
-- Name: access_progress; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.access_progress (
    tenant_id uuid NOT NULL,
    revision bigint DEFAULT 0 NOT NULL,
    instant timestamp with time zone DEFAULT '1970-01-01 00:00:00+00'::timestamp with time zone NOT NULL,
    "position" bigint DEFAULT 0 NOT NULL,
    next_edge timestamp with time zone
)
WITH (fillfactor='20');


--
-- Name: api_key_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.api_key_version (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    from_revision bigint NOT NULL,
    to_revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    state text NOT NULL,
    withheld text
);
ALTER TABLE ONLY public.api_key_version ALTER COLUMN tenant_id SET (n_distinct=1);
ALTER TABLE ONLY public.api_key_version ALTER COLUMN id SET (n_distinct=-0.9);


--
-- Name: change; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.change (
    tenant_id uuid NOT NULL,
    revision bigint NOT NULL,
    effective_at timestamp with time zone NOT NULL,
    actor_id uuid,
    event_count integer NOT NULL,
    body text NOT NULL,
    hash bytea NOT NULL
);
ALTER TABLE ONLY public.change ALTER COLUMN tenant_id SET (n_distinct=1);
ALTER TABLE ONLY public.change ALTER COLUMN revision SET (n_distinct=-0.9);
ALTER TABLE ONLY public.change ALTER COLUMN body SET STATISTICS 0;
ALTER TABLE ONLY public.change ALTER COLUMN hash SET STATISTICS 0;


--
-- Name: event; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.event (
    tenant_id uuid NOT NULL,
    revision bigint NOT NULL,
    "position" integer NOT NULL,
    stream_id uuid NOT NULL,
    type text NOT NULL,
    about uuid[],
    body text NOT NULL
);
ALTER TABLE ONLY public.event ALTER COLUMN tenant_id SET (n_distinct=1);
ALTER TABLE ONLY public.event ALTER COLUMN revision SET (n_distinct=-0.9);
ALTER TABLE ONLY public.event ALTER COLUMN stream_id SET (n_distinct=-0.9);
ALTER TABLE ONLY public.event ALTER COLUMN body SET STATISTICS 0;


--
-- Name: flyway_schema_history; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);


--
-- Name: head; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.head (
    tenant_id uuid NOT NULL,
    revision bigint DEFAULT 0 NOT NULL,
    effective_at timestamp with time zone DEFAULT '1970-01-01 00:00:00+00'::timestamp with time zone NOT NULL,
    hash bytea DEFAULT decode(repeat('00'::text, 32), 'hex'::text) NOT NULL,
    setup_hash bytea DEFAULT '\x'::bytea NOT NULL,
    next_due timestamp with time zone,
    rebuilds bigint DEFAULT 0 NOT NULL
)
WITH (fillfactor='20');


--
-- Name: import; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.import (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    report text NOT NULL,
    seen_at timestamp with time zone NOT NULL
);


--
-- Name: import_error; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.import_error (
    tenant_id uuid NOT NULL,
    import_id uuid NOT NULL,
    line bigint NOT NULL,
    place integer NOT NULL,
    error text NOT NULL
);


--
-- Name: installation; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.installation (
    cursor_key bytea NOT NULL
);


--
-- Name: invitation_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.invitation_version (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    from_revision bigint NOT NULL,
    to_revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    state text NOT NULL,
    withheld text
);
ALTER TABLE ONLY public.invitation_version ALTER COLUMN tenant_id SET (n_distinct=1);
ALTER TABLE ONLY public.invitation_version ALTER COLUMN id SET (n_distinct=-0.9);


--
-- Name: kafka_relay; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.kafka_relay (
    topic text NOT NULL,
    feed text NOT NULL,
    cursor text,
    lease uuid,
    lease_until timestamp with time zone
)
WITH (fillfactor='20');


--
-- Name: personal; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.personal (
    tenant_id uuid NOT NULL,
    revision bigint NOT NULL,
    "position" integer NOT NULL,
    body text NOT NULL
);
ALTER TABLE ONLY public.personal ALTER COLUMN tenant_id SET (n_distinct=1);
ALTER TABLE ONLY public.personal ALTER COLUMN revision SET (n_distinct=-0.9);
ALTER TABLE ONLY public.personal ALTER COLUMN body SET STATISTICS 0;


--
-- Name: redaction_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.redaction_version (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    from_revision bigint NOT NULL,
    to_revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    state text NOT NULL,
    withheld text,
    user_id uuid NOT NULL
);
ALTER TABLE ONLY public.redaction_version ALTER COLUMN tenant_id SET (n_distinct=1);
ALTER TABLE ONLY public.redaction_version ALTER COLUMN id SET (n_distinct=-0.9);


--
-- Name: reply; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.reply (
    tenant_id uuid NOT NULL,
    key text NOT NULL,
    fingerprint text NOT NULL,
    outcome text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY public.reply ALTER COLUMN tenant_id SET (n_distinct=1);
ALTER TABLE ONLY public.reply ALTER COLUMN outcome SET STATISTICS 0;


--
-- Name: restore_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.restore_version (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    from_revision bigint NOT NULL,
    to_revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    state text NOT NULL,
    withheld text
);
ALTER TABLE ONLY public.restore_version ALTER COLUMN tenant_id SET (n_distinct=1);
ALTER TABLE ONLY public.restore_version ALTER COLUMN id SET (n_distinct=-0.9);


--
-- Name: scheduled_change_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.scheduled_change_version (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    from_revision bigint NOT NULL,
    to_revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    state text NOT NULL,
    withheld text,
    due_at timestamp with time zone NOT NULL,
    status text NOT NULL,
    user_ids uuid[] NOT NULL,
    appointees uuid[] NOT NULL
);
ALTER TABLE ONLY public.scheduled_change_version ALTER COLUMN tenant_id SET (n_distinct=1);
ALTER TABLE ONLY public.scheduled_change_version ALTER COLUMN id SET (n_distinct=-0.9);


--
-- Name: sequenced; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sequenced (
    feed text NOT NULL,
    "position" bigint NOT NULL,
    tenant_id uuid NOT NULL,
    first_unit bigint NOT NULL,
    last_unit bigint NOT NULL
);


--
-- Name: session; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.session (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    digest text NOT NULL,
    user_id uuid NOT NULL,
    revision bigint NOT NULL,
    expires_at timestamp with time zone NOT NULL
);


--
-- Name: sign_in; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sign_in (
    tenant_id uuid NOT NULL,
    at timestamp with time zone NOT NULL,
    id uuid NOT NULL,
    outcome text NOT NULL,
    user_id uuid,
    account text,
    address text,
    user_agent text
);


--
-- Name: tenant_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tenant_version (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    from_revision bigint NOT NULL,
    to_revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    state text NOT NULL,
    withheld text,
    name_key text NOT NULL COLLATE pg_catalog."C",
    active boolean NOT NULL
);


--
-- Name: unsequenced; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.unsequenced (
    feed text NOT NULL,
    tenant_id uuid NOT NULL,
    first_unit bigint NOT NULL,
    last_unit bigint NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='1000');


--
-- Name: webhook_delivery; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.webhook_delivery (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    url text NOT NULL,
    secret text NOT NULL,
    old_secret text,
    old_secret_until timestamp with time zone,
    feed text NOT NULL,
    types text[],
    paused boolean NOT NULL,
    cursor text NOT NULL,
    caught_up_to bigint DEFAULT '-1'::integer NOT NULL,
    generation bigint DEFAULT 0 NOT NULL,
    failures integer DEFAULT 0 NOT NULL,
    retry_at timestamp with time zone,
    last_error text,
    last_delivered_at timestamp with time zone,
    lease uuid,
    lease_until timestamp with time zone
)
WITH (fillfactor='30');


--
-- Name: webhook_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.webhook_version (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    from_revision bigint NOT NULL,
    to_revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    state text NOT NULL,
    withheld text
);
ALTER TABLE ONLY public.webhook_version ALTER COLUMN tenant_id SET (n_distinct=1);
ALTER TABLE ONLY public.webhook_version ALTER COLUMN id SET (n_distinct=-0.9);


--
-- Data for Name: access_event; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.access_event VALUES ('01a29652-7235-7194-9565-112948854a03', 1, 'e5c86a80-b2da-5b47-98b1-6632ddbb8dc0', 'access.granted', '2026-12-21 01:58:36.847167+00', 10, 0, 1, '01a29652-781b-7388-a189-af57a4996992', '{"userId":"01a29652-781b-7388-a189-af57a4996992","roleId":"a6693307-fa7e-5da4-b828-7600fa728994","roleName":"Auditor","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29652-7235-7194-9565-112948854a03', 2, 'a19a89b6-b3cb-5a71-86e1-725e85f85715', 'access.revoked', '2026-12-21 01:58:36.89485+00', 11, 0, 1, '01a29652-781b-7388-a189-af57a4996992', '{"userId":"01a29652-781b-7388-a189-af57a4996992","roleId":"a6693307-fa7e-5da4-b828-7600fa728994","roleName":"Auditor","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29652-7235-7194-9565-112948854a03', 3, '1d329699-eddd-5d92-b58d-92ffd4eae3cd', 'access.granted', '2026-12-21 01:58:37.123729+00', 18, 0, 1, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', '{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","roleId":"01a29652-78c4-70f5-8afe-2180d5657b9c","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29652-7235-7194-9565-112948854a03', 4, '69449a79-2929-5102-ad42-8f51f3d18341', 'access.revoked', '2026-12-21 01:58:37.160365+00', 20, 0, 1, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', '{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","roleId":"01a29652-78c4-70f5-8afe-2180d5657b9c","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29652-7235-7194-9565-112948854a03', 5, '4f61179e-1135-515a-8862-11d468220dc2', 'access.granted', '2026-12-21 01:58:37.178933+00', 21, 0, 1, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', '{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","roleId":"01a29652-78c4-70f5-8afe-2180d5657b9c","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29652-7235-7194-9565-112948854a03', 6, 'fc39be5e-88f9-571f-8ded-44115aeecf92', 'access.revoked', '2026-12-21 01:58:37.219953+00', 22, 0, 1, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', '{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","roleId":"01a29652-78c4-70f5-8afe-2180d5657b9c","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29652-7235-7194-9565-112948854a03', 7, '1d71b4c7-3fc6-5b96-9105-c7e4ec7b4d04', 'access.granted', '2026-12-21 01:58:37.251675+00', 23, 0, 1, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', '{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","roleId":"01a29652-78c4-70f5-8afe-2180d5657b9c","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29652-7235-7194-9565-112948854a03', 8, '08e5572b-843e-5198-bd7f-56cf88ef036a', 'access.revoked', '2026-12-21 01:58:37.275191+00', 24, 0, 1, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', '{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","roleId":"01a29652-78c4-70f5-8afe-2180d5657b9c","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29652-7235-7194-9565-112948854a03', 9, 'bafb5c1c-3640-5532-b1de-d7cbe108845b', 'access.granted', '2026-12-21 01:58:37.295454+00', 25, 0, 1, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', '{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","roleId":"01a29652-78c4-70f5-8afe-2180d5657b9c","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29652-7235-7194-9565-112948854a03', 10, '61b2749d-0d04-5f7e-be85-4d7976295806', 'access.revoked', '2026-12-21 01:58:37.332447+00', 26, 0, 1, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', '{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","roleId":"01a29652-78c4-70f5-8afe-2180d5657b9c","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29652-7235-7194-9565-112948854a03', 11, 'c822bd78-ae47-5ebd-9b54-5fa3ff7c703c', 'access.granted', '2026-12-21 01:58:37.359393+00', 27, 0, 1, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', '{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","roleId":"01a29652-78c4-70f5-8afe-2180d5657b9c","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29652-7235-7194-9565-112948854a03', 12, '487b5831-a7c7-5be5-a68c-d25ff0dff034', 'access.revoked', '2026-12-21 01:58:37.401979+00', 28, 0, 1, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', '{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","roleId":"01a29652-78c4-70f5-8afe-2180d5657b9c","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29652-7235-7194-9565-112948854a03', 13, '8bd5aeea-3ffc-59c2-b94b-0734f227ebb9', 'access.granted', '2026-12-21 01:58:37.427448+00', 29, 0, 1, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', '{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","roleId":"01a29652-78c4-70f5-8afe-2180d5657b9c","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29652-7235-7194-9565-112948854a03', 14, '735c8411-7021-5349-8195-975f426121c4', 'access.revoked', '2026-12-21 01:59:08.458022+00', 49, 0, 1, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', '{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","roleId":"01a29652-78c4-70f5-8afe-2180d5657b9c","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29652-7235-7194-9565-112948854a03', 15, 'd4f37392-9340-5879-bd69-24cd17ef1c2c', 'access.granted', '2026-12-21 01:59:08.470337+00', 50, 0, 1, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', '{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","roleId":"01a29652-78c4-70f5-8afe-2180d5657b9c","roleName":"Approver","cause":"change"}');


--
-- Data for Name: access_progress; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.access_progress VALUES ('01a29652-7235-7194-9565-112948854a03', 51, '2026-12-21 01:59:08.470337+00', 15, '2999-01-02 00:00:00+00');
INSERT INTO public.access_progress VALUES ('01a29652-88b3-74dc-a762-042d93ebb4a4', 4, '2026-12-21 01:58:41.11788+00', 0, NULL);
INSERT INTO public.access_progress VALUES ('00000000-0000-0000-0000-000000000000', 1, '1970-01-01 00:00:00+00', 0, NULL);


--
-- Data for Name: api_key_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.api_key_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7cf7-726f-9e32-eb83a2ee6075', 36, 37, '2026-12-21 01:58:38.073011+00', '2026-12-21 01:58:38.073011+00', '2026-12-21 01:58:38.090423+00', '{"id":"01a29652-7cf7-726f-9e32-eb83a2ee6075","name":"HR","scopes":["write"],"token":"n-e2Ta69vKaDefDxado9b-Gq3K0n-Kq6Br2Ats2vgEs","exists":true}', NULL);
INSERT INTO public.api_key_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7cf7-726f-9e32-eb83a2ee6075', 37, 37, '2026-12-21 01:58:38.073011+00', '2026-12-21 01:58:38.090423+00', '2026-12-21 01:58:38.090423+00', '{"id":"01a29652-7cf7-726f-9e32-eb83a2ee6075","name":"HR","scopes":["write"],"token":"n-e2Ta69vKaDefDxado9b-Gq3K0n-Kq6Br2Ats2vgEs","exists":false}', NULL);
INSERT INTO public.api_key_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7e93-762f-8e20-22968dab0d46', 51, 9223372036854775807, '2026-12-21 01:59:08.484645+00', '2026-12-21 01:59:08.484645+00', NULL, '{"id":"01a29652-7e93-762f-8e20-22968dab0d46","name":"Kept","scopes":["read"],"token":"7SWY-nGw78TWWvm-PKQ26kogCOPC_H4IIbY_YDMqZs0","exists":true}', NULL);


--
-- Data for Name: assignment_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.assignment_version VALUES ('01a29652-7235-7194-9565-112948854a03', 'cfce745c-69b9-5724-9f42-85d066fc101d', 10, 9223372036854775807, '2026-12-21 01:58:36.847167+00', '2026-12-21 01:58:36.847167+00', NULL, '{"container":"a6693307-fa7e-5da4-b828-7600fa728994","member":{"type":"user","id":"01a29652-781b-7388-a189-af57a4996992"},"window":{},"exists":true}', NULL, 'a6693307-fa7e-5da4-b828-7600fa728994', '01a29652-781b-7388-a189-af57a4996992', false, '(,)');
INSERT INTO public.assignment_version VALUES ('01a29652-7235-7194-9565-112948854a03', '920b4aee-7e46-52be-98e4-0eebcab85279', 18, 19, '2026-12-21 01:58:37.123729+00', '2026-12-21 01:58:37.123729+00', '2026-12-21 01:58:37.137877+00', '{"container":"01a29652-78c4-70f5-8afe-2180d5657b9c","member":{"type":"group","id":"01a29652-7891-75d5-a358-b313b0618b18"},"window":{},"exists":true}', NULL, '01a29652-78c4-70f5-8afe-2180d5657b9c', '01a29652-7891-75d5-a358-b313b0618b18', true, '(,)');
INSERT INTO public.assignment_version VALUES ('01a29652-7235-7194-9565-112948854a03', '920b4aee-7e46-52be-98e4-0eebcab85279', 19, 22, '2026-12-21 01:58:37.123729+00', '2026-12-21 01:58:37.137877+00', '2026-12-21 01:58:37.219953+00', '{"container":"01a29652-78c4-70f5-8afe-2180d5657b9c","member":{"type":"group","id":"01a29652-7891-75d5-a358-b313b0618b18"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":true}', NULL, '01a29652-78c4-70f5-8afe-2180d5657b9c', '01a29652-7891-75d5-a358-b313b0618b18', true, '(,"2999-01-02 00:00:00+00")');
INSERT INTO public.assignment_version VALUES ('01a29652-7235-7194-9565-112948854a03', '920b4aee-7e46-52be-98e4-0eebcab85279', 22, 22, '2026-12-21 01:58:37.123729+00', '2026-12-21 01:58:37.219953+00', '2026-12-21 01:58:37.219953+00', '{"container":"01a29652-78c4-70f5-8afe-2180d5657b9c","member":{"type":"group","id":"01a29652-7891-75d5-a358-b313b0618b18"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":false}', NULL, '01a29652-78c4-70f5-8afe-2180d5657b9c', '01a29652-7891-75d5-a358-b313b0618b18', true, '(,"2999-01-02 00:00:00+00")');
INSERT INTO public.assignment_version VALUES ('01a29652-7235-7194-9565-112948854a03', '920b4aee-7e46-52be-98e4-0eebcab85279', 23, 9223372036854775807, '2026-12-21 01:58:37.123729+00', '2026-12-21 01:58:37.251675+00', NULL, '{"container":"01a29652-78c4-70f5-8afe-2180d5657b9c","member":{"type":"group","id":"01a29652-7891-75d5-a358-b313b0618b18"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":true}', NULL, '01a29652-78c4-70f5-8afe-2180d5657b9c', '01a29652-7891-75d5-a358-b313b0618b18', true, '(,"2999-01-02 00:00:00+00")');


--
-- Data for Name: change; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 1, '2026-12-21 01:58:35.350701+00', NULL, 3, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":1,"effectiveAt":"2026-12-21T01:58:35.350701Z","recordedAt":"2026-12-21T01:58:35.350701Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"aumaP2nmZ-fklnjAeg_-bARZG9vKeaTGNRid0D5o4-M","origin.userAgent":"j0YJd0TSO_VLLQupHayRp9b9sUAtxhPWpCknWA9H0_Y"}}', '\x516c5e6f2fd676fa92a43e55904e97f73961c8587e9ed5197313c987a87a6946');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 2, '2026-12-21 01:58:35.609555+00', NULL, 3, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":2,"effectiveAt":"2026-12-21T01:58:35.609555Z","recordedAt":"2026-12-21T01:58:35.609555Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"mnicZsYm5S9EU2mgE8JxNHD2g7kie614z1N0-kmw2Jo","origin.userAgent":"trraeYRrwCdiK9_7HpG5aVgxhfT98MYBD0u6BxYt_6w"}}', '\xe9f5ed453385ea5a1d1bfa0f3fa47186c0219094f7b40b78ba55daa6de5bc7e8');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 3, '2026-12-21 01:58:35.984422+00', NULL, 2, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":3,"effectiveAt":"2026-12-21T01:58:35.984422Z","recordedAt":"2026-12-21T01:58:35.984422Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"_ebUR1VNF-QixylQtIOABKq3hV-GB2Tg_Izh0F--BKo","origin.userAgent":"j6D_GynCOAJe8XsoiNiBTSajYP3ss3A9fzDJXa2Ytz4"}}', '\x2e39250a39a733bf10ea9fb724436c55e0054e0001b73b8fdb161fb38e9fb096');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 4, '2026-12-21 01:58:36.081002+00', NULL, 12, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":4,"effectiveAt":"2026-12-21T01:58:36.081002Z","recordedAt":"2026-12-21T01:58:36.081002Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"Q2yHzfzqfwrLasvEznwn19ELNraL0cKoI1jLSyRVy28","origin.userAgent":"_iCrCno7GUc8r8TaXa_eLMfPJ0moTtsV_yCGaBhkqHQ"}}', '\xc80a2d2e23b249bb958a09638c7d7caf6018256a560e3fc7272f09cb0132dd78');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 5, '2026-12-21 01:58:36.451887+00', NULL, 2, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":5,"effectiveAt":"2026-12-21T01:58:36.451887Z","recordedAt":"2026-12-21T01:58:36.451887Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"b0RgEr-40E0XXi9ZScTeOqDnI5wNTaPjkoSvbBFxVJ0","origin.userAgent":"4N2KAg2QUHAxuDnDtRc7djOwxMjJ3dVq81Ay3umA67s"}}', '\xaf04bf6f5783ba616249e0900c6cb186e67713b8c32d490eb9ef347fb52f5563');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 6, '2026-12-21 01:58:36.51557+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":6,"effectiveAt":"2026-12-21T01:58:36.515570Z","recordedAt":"2026-12-21T01:58:36.515570Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"LNe6ofQqRmV1b8SlL4_lixtW1Mmb1dmpCqpf5wrfb9I","origin.userAgent":"ztIV29wRxd_Yn4z6qES4vDdCoauntxgNBANPth3ackI"}}', '\xb472d4db27def60f3820a9a1a28264b689e31927e5c0eb779f1cb5c556bd2894');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 7, '2026-12-21 01:58:36.665164+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":7,"effectiveAt":"2026-12-21T01:58:36.665164Z","recordedAt":"2026-12-21T01:58:36.665164Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"bGKElNX9Iob9ZadlvUC-9Uz6xcgMiV1nhkRnRt2k6Ec","origin.userAgent":"hinHXYffWJERA3mhVPJiAZe_nYWq62Hc-O3i2b74Swg"}}', '\xcc5735f98444a2ae62d4266a7e8794ed073ace29ff073c9f68f52bb0ecdeb075');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 8, '2026-12-21 01:58:36.759364+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":8,"effectiveAt":"2026-12-21T01:58:36.759364Z","recordedAt":"2026-12-21T01:58:36.759364Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"i-ytYaxV3uVi3gPLCriu6-KGCCZSt7sIAXkDsZ3ancc","origin.userAgent":"lWL_2k_sDBiqYY0tf-yUZo50Wh3mlA2xHghHY2UzOCQ"}}', '\x501003d7fccf4bf84f43c79b47ce298ba258a2dab2be1d11b63a3e1cf91d6fe0');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 9, '2026-12-21 01:58:36.828232+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":9,"effectiveAt":"2026-12-21T01:58:36.828232Z","recordedAt":"2026-12-21T01:58:36.828232Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"vwfJ0FbKoibTPr1I7hi6KJjZWV3rHMNN0U9dIe0MzgQ","origin.userAgent":"nvCp9LmPvmQvb6bjr4_ZTMnUYNyKAfZ2ulBA15ZhJ5I"}}', '\x1215a78686b30ab861a0b2277239b62e2f6bb54ff90f6b64bc2108ca79635cf5');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 10, '2026-12-21 01:58:36.847167+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":10,"effectiveAt":"2026-12-21T01:58:36.847167Z","recordedAt":"2026-12-21T01:58:36.847167Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"pWHRABHaCOmCq1aH2g6Y7uD8Yn1VgUoBhMGUx1ba8mM","origin.userAgent":"Cs5QZCwKtmXZX4LdVFYX-twKaokT9kEyQGU1T4DHntY"}}', '\xad46414e29d285391d783026c91b8dcc0fa549bb772c849bb1ab3c5850ebbf93');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 11, '2026-12-21 01:58:36.89485+00', NULL, 2, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":11,"effectiveAt":"2026-12-21T01:58:36.894850Z","recordedAt":"2026-12-21T01:58:36.894850Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"8qJzoIAD6lXTcQvjgdnNrgw43RVW2WYAbwkpYWwYyUE","origin.userAgent":"VuzwYkSjS739NpCeST59GCeN4mgxcnMjunzlS2nL5dQ"}}', '\x66fc6951bcca5b65062842e6cc6e00d3f6c7084bb21ef64ca0d7595ca9c8e63e');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 12, '2026-12-21 01:58:36.946714+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":12,"effectiveAt":"2026-12-21T01:58:36.946714Z","recordedAt":"2026-12-21T01:58:36.946714Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"LhRcd-P_zFWbGM5fsdsOicDXZF9xWVdMKXD2s1AjrKM","origin.userAgent":"BIer74N-zEbLf2t39lxbnImYIPxgEWn8JNWlwED4V5Q"}}', '\x91f56c1ae16e575b23eee31e3b6c93a8b10fcfaf8530d298bca71f548f7ef9f1');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 13, '2026-12-21 01:58:36.964528+00', NULL, 3, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":13,"effectiveAt":"2026-12-21T01:58:36.964528Z","recordedAt":"2026-12-21T01:58:36.964528Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"AdTqIzl6dcf8e59l_5o9KHiciJYqwP3DLqb0J_EIUQU","origin.userAgent":"9OVlf2HiS3UuTur9DWeXui4nkmPP7xCuOrwSI-cXNJ0"}}', '\x6f8204e829ef491cf25da70595e3267daacbfd77845d9b009c46892a2b0d20ea');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 14, '2026-12-21 01:58:36.997052+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":14,"effectiveAt":"2026-12-21T01:58:36.997052Z","recordedAt":"2026-12-21T01:58:36.997052Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"LSoYsraJP_YbSNDV18vOy6Mhg9ehU-wGQ6OaDELpbTs","origin.userAgent":"Omp4GU1L2Jkr_fI73Xd2XYvxY8RszAdDlTpx_VJeors"}}', '\xa2b75da50b0696b2295282c520545e25985da2f27bc925147233b0474cf49571');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 15, '2026-12-21 01:58:37.01464+00', NULL, 3, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":15,"effectiveAt":"2026-12-21T01:58:37.014640Z","recordedAt":"2026-12-21T01:58:37.014640Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"2RIitSA-j5A2bFRm_vNJJLiLV4dgVKKltArT0U_4718","origin.userAgent":"RjNCCX8VHdCQMDGAJbr8TYzMVzjhpUc_4rV6cGbwzk0"}}', '\x6af60a810ee22c9053c91a698088ee7c1e2ef36934f58268db5e8bec95cd172d');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 16, '2026-12-21 01:58:37.065811+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":16,"effectiveAt":"2026-12-21T01:58:37.065811Z","recordedAt":"2026-12-21T01:58:37.065811Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"cyNgPImT73A6ZXMB3RrrW6czd4IfW-CH8Ca2az-kEf8","origin.userAgent":"1eEXrmeeD3W8jaxVkJ_Y3w6ijp0ks4fAisFV8VcfgEQ"}}', '\x72ec51ec039e357d552aa2b3d8e5303d162f89a167f7b5878562465393d5ea18');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 17, '2026-12-21 01:58:37.086216+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":17,"effectiveAt":"2026-12-21T01:58:37.086216Z","recordedAt":"2026-12-21T01:58:37.086216Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"pOvVhpZmJ8hBfUkN9dbb1zHm-VU9Tf0Qi3SWznDhx-U","origin.userAgent":"gpVaRJreeK7KESZ1eQCHsQRHPYfbIr2E1dBDExfYdZ8"}}', '\x5bcf25adf65de97c8c6accf93964e711cd801e8a390e5186e216aaea8a3048f6');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 18, '2026-12-21 01:58:37.123729+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":18,"effectiveAt":"2026-12-21T01:58:37.123729Z","recordedAt":"2026-12-21T01:58:37.123729Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"xNl9MpyCM33WxdMIDgZXwWmwSAanCfJyu-0gpUlmi1Q","origin.userAgent":"OpW9OAy_B_sgXojdp_mOzeSkfLML93yNPrYsr-Cr8o0"}}', '\xf14dc1633f4a3ab5401ad59a04e91d27474177517b4c7913d996d1d41b37d71e');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 19, '2026-12-21 01:58:37.137877+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":19,"effectiveAt":"2026-12-21T01:58:37.137877Z","recordedAt":"2026-12-21T01:58:37.137877Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"bxRiNk4oLuIa47pXeOiTJRP6J5JwGYU0M5xv8b_bu-s","origin.userAgent":"D34Gjm44177szjTsGTQyIkdnV7eSzYyyi2S6bWinUtQ"}}', '\x96185b8d436c79cd75861432869882739b1ee1bfe00e9da10264fd62aea3a15c');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 20, '2026-12-21 01:58:37.160365+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":20,"effectiveAt":"2026-12-21T01:58:37.160365Z","recordedAt":"2026-12-21T01:58:37.160365Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"CL28PjlxyiIvjBb8uEevgmBYg_fIHS5bM_VReXvt-_8","origin.userAgent":"Q8mnJw_KszCuFeDdOmddpT7l97uijgd0jKHpFXgPCp4"}}', '\x41ba2082175b02619c806cf3c728c29b2e520580683b6d4494f3495a9399ef31');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 21, '2026-12-21 01:58:37.178933+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":21,"effectiveAt":"2026-12-21T01:58:37.178933Z","recordedAt":"2026-12-21T01:58:37.178933Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":20},"sealed":{"origin.address":"pzc9BzQ1rpFdVE_lnbHsHouXrla5kas9BkGOkDo2-Zk","origin.userAgent":"bxNIZB7hWpmVmU_oJa0gzwpoTxwuIkm-xTvVlJxQUHU"}}', '\xb8d3573bb5a6c5dda54c5327510f75490cf0be94195a9008b26785f90e905647');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 22, '2026-12-21 01:58:37.219953+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":22,"effectiveAt":"2026-12-21T01:58:37.219953Z","recordedAt":"2026-12-21T01:58:37.219953Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"o4kVns-O1PD16wjVh-_b0z4dFBrKjYuqLjOmmBSKHA0","origin.userAgent":"j2O6u4PGTOp_h7hvWf2icC7JWL193wnzZFRKnN4Dbsc"}}', '\x69a455059cae179e28661c43772ca1aa5547d459d00bc0153ba1723d8f3e96a6');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 23, '2026-12-21 01:58:37.251675+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":23,"effectiveAt":"2026-12-21T01:58:37.251675Z","recordedAt":"2026-12-21T01:58:37.251675Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":22},"sealed":{"origin.address":"7SehwBMW5Y1EF9JWWeYEEmp_7hWI8g7E6cGgN9anTiY","origin.userAgent":"rCcXLzTDQ_-IaBXV1RYLbd8tWBBbKo-dN_lKp2mA-W4"}}', '\x106d8900d2b77f6e6428cb0435fd12d77eca7df99119f54c0e6696b5deac771a');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 24, '2026-12-21 01:58:37.275191+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":24,"effectiveAt":"2026-12-21T01:58:37.275191Z","recordedAt":"2026-12-21T01:58:37.275191Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"W05q53B6FAYTVrRaideIlBaBxtwAw19fJwBXPd7fEYo","origin.userAgent":"CTutwqhdY8het5xsJv3vy_2oYIARGP0ks6q-Feq03xc"}}', '\x0d8e88ed9bc630bd7e2e8b375b95d4f1d9a05a32ef612e8463f48353195fcb7f');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 25, '2026-12-21 01:58:37.295454+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":25,"effectiveAt":"2026-12-21T01:58:37.295454Z","recordedAt":"2026-12-21T01:58:37.295454Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":24},"sealed":{"origin.address":"0-lVduZhbIwecmj1fO8mPtS8R_409SAHiWX6B5zIWHA","origin.userAgent":"Phd3Ycx7fq57STfEHvYppUrxrlaJcKg7Dp1IvGBNSqM"}}', '\x30c6469d9d0122eb1e4ba1ac18dd7ac224721cdcad9433d3e15d55acdc0bb8ae');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 26, '2026-12-21 01:58:37.332447+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":26,"effectiveAt":"2026-12-21T01:58:37.332447Z","recordedAt":"2026-12-21T01:58:37.332447Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"GSK7RAyrXaW5hLHOkT5hHt3typ3qI21aNQUapucMZ7s","origin.userAgent":"KAROPmD0NRQCFnrwi8YA2i_8WL0APfQbbt17f9iR424"}}', '\x64ecac0b70797a725944ce77682a320f41f2fe88d1ecd65b67cfa842b518ee26');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 27, '2026-12-21 01:58:37.359393+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":27,"effectiveAt":"2026-12-21T01:58:37.359393Z","recordedAt":"2026-12-21T01:58:37.359393Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":26},"sealed":{"origin.address":"jmbX91ha3TihQS1Dut34kM3J6s9-pWKaik_iRfYyDRc","origin.userAgent":"Xf7lt_1VUn5CwdCQ6NA6qac4ALWJMfWjeskglszG5yA"}}', '\xbb6b089a65d91b6e7ff3da36e5f30ed1343ffe674f5fbb2c747e5526de03f68b');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 28, '2026-12-21 01:58:37.401979+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":28,"effectiveAt":"2026-12-21T01:58:37.401979Z","recordedAt":"2026-12-21T01:58:37.401979Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"P4EXvrkHqBdZ6K39aDxgWwRf7_A0xizGzZg6XdFIXqI","origin.userAgent":"4FnUxvgMQC-LJ75Mhl2-xbYuOGlFDXL-RnZZbrhXn1U"}}', '\x0bcd1ab77431b2ec22effccaedfb05952e526f1ab1772c6355536413fb6970bc');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 29, '2026-12-21 01:58:37.427448+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":29,"effectiveAt":"2026-12-21T01:58:37.427448Z","recordedAt":"2026-12-21T01:58:37.427448Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":28},"sealed":{"origin.address":"ebbagPDPnDlx8bOc10v8U5Ck0QG-VxG8dtT7EwpF4DI","origin.userAgent":"EZXDPVLMtCmhCubNuRJpLZXzu3CyAUAv4MImAScY_ws"}}', '\x9f9590f10bcb9cf24fc276d4f37aefec9b039860c9e1b73e6ad313eeb04a4e2e');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 30, '2026-12-21 01:58:37.567463+00', NULL, 2, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":30,"effectiveAt":"2026-12-21T01:58:37.567463Z","recordedAt":"2026-12-21T01:58:37.567463Z","data":{"actor":{"type":"operator"},"origin":{"door":"import","node":"node-1"}},"sealed":{"origin.address":"JZVV3SdLh8nJMONbGQhgm8S3CbVlqD9nfr5HS0yDQMY","origin.userAgent":"ToN8M8vOuR2MxETTpKzG6Be6mL11SfOdwelytXTlF_w"}}', '\x522b413b86df537f33350b6e37e302a63a58f65664b3bff4f3d88aa98fa23958');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 31, '2026-12-21 01:58:37.783183+00', '01a29652-7afb-710f-9178-90dd0662167b', 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":31,"effectiveAt":"2026-12-21T01:58:37.783183Z","recordedAt":"2026-12-21T01:58:37.783183Z","data":{"actor":{"type":"user","id":"01a29652-7afb-710f-9178-90dd0662167b"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"SZ1tcH8p2pJ2K5XMVZA2dQfGe8vl2myT9d1amm4Jg1k","origin.userAgent":"rPgqFCMvNBEYiFBKe61LJBv-wA-HZVRb1lKg4haTnBk"},"owners":{"origin.address":["01a29652-7afb-710f-9178-90dd0662167b"],"origin.userAgent":["01a29652-7afb-710f-9178-90dd0662167b"]}}', '\x7e515139f50dc8da0e1418fb8899b513c1f7b5e097b9b8d857bdbd62c900ec68');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 32, '2026-12-21 01:58:37.821726+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":32,"effectiveAt":"2026-12-21T01:58:37.821726Z","recordedAt":"2026-12-21T01:58:37.821726Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"rMC0EUVAsUngVvRgT2Xq8RVPvYs3Xk2gjd5xhcYoqYM","origin.userAgent":"CBAQhYixPLSF2nJf4nKAjPPfBkLRQ3-Itu8H3karAIQ"}}', '\x466bee71b34d8f41216de5d996e2c0bcf89f884b57b0ebcd73bd3810f42b1801');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 33, '2026-12-21 01:58:37.843776+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":33,"effectiveAt":"2026-12-21T01:58:37.843776Z","recordedAt":"2026-12-21T01:58:37.843776Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"fIKyZuH3SsHaasRR6bQ7CbtycGD8YXUazMFBg8Nr8CU","origin.userAgent":"wCNT3kmRYlMQMuLGwW-OBsFBv38ffxEe0bvbMA80jlk"}}', '\xb8e7ea1f7a767d8218182bf61543ee689c74a18d2a96139df20528c273561b8f');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 34, '2026-12-21 01:58:37.993729+00', '01a29652-7c36-719c-8eff-7e18c27af293', 3, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":34,"effectiveAt":"2026-12-21T01:58:37.993729Z","recordedAt":"2026-12-21T01:58:37.993729Z","data":{"actor":{"type":"user","id":"01a29652-7c36-719c-8eff-7e18c27af293"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"NvY471G5BgWYTTDoYiCUQ9kHlXIDlTjFKVNrNg8au3s","origin.userAgent":"5kP7hVwfU56K1TO5M7Tq3XV9XRKDsWh39eJXDfjHSrA"},"owners":{"origin.address":["01a29652-7c36-719c-8eff-7e18c27af293"],"origin.userAgent":["01a29652-7c36-719c-8eff-7e18c27af293"]}}', '\x27dc2229ce3d485cc9a33c3721952b7ccf97cb4e96e251f55545e0a13a0677ce');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 35, '2026-12-21 01:58:38.031402+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":35,"effectiveAt":"2026-12-21T01:58:38.031402Z","recordedAt":"2026-12-21T01:58:38.031402Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"g05NgLF7QIIDVFNz2W6f2rqF4nMqhmel33GX6JqyNmU","origin.userAgent":"XVj0PlI9NgF0DNrkmJDv_2bwUGKehno7WiXH0CdYKBQ"}}', '\xd7df3527efbfcd3292f1bf77f641a92ae4babfcefb36c7494658a9357cd38a04');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 36, '2026-12-21 01:58:38.073011+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":36,"effectiveAt":"2026-12-21T01:58:38.073011Z","recordedAt":"2026-12-21T01:58:38.073011Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"w4gmPCWRrz-peqW13H3AAZNCvwrQNGAOqk9LDgQjvGA","origin.userAgent":"1130BXUw93IRLDvnHdsAv__wnI2I57uct1QYP74gcEk"}}', '\x004c5b4ae2cd233d1df5a7c61eae3e1e4dcd7eedccce23f38c18457e430165c3');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 37, '2026-12-21 01:58:38.090423+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":37,"effectiveAt":"2026-12-21T01:58:38.090423Z","recordedAt":"2026-12-21T01:58:38.090423Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"QcXLSO3O5ZRtpXpFLXfLOkSh7hxfNoZX9Vhbdb5_Jyg","origin.userAgent":"S9SwLUQJvYTs9EB4I082yuib7mqgq8SZSFSeLOYo3S8"}}', '\x79c4dd61a02064d1e5a3d0eca514135558de1e5f76258e7bdb067522f5c7c2f0');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 38, '2026-12-21 01:58:38.111154+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":38,"effectiveAt":"2026-12-21T01:58:38.111154Z","recordedAt":"2026-12-21T01:58:38.111154Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"9Ap3PWxTrxms9wrZQqJJxYFCH1dp71L3PmKSKU5XLKU","origin.userAgent":"EovxNWFXAUfhmnamoOB43TLYKI6qZfE9zlj4wz-J0Io"}}', '\xf3d8292588d0e7f623074ad85114f75b3e098433116356ccfa397b8235239173');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 39, '2026-12-21 01:58:38.128044+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":39,"effectiveAt":"2026-12-21T01:58:38.128044Z","recordedAt":"2026-12-21T01:58:38.128044Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"0CeGzwxDSvzjyCY_43Lnb5gj_bKqCU4T-teC9H-_Ls0","origin.userAgent":"QNNKAaLh4EGf3u29Wd07FWUIRGzTUYQSxLRbMlKFtlY"}}', '\x51aacf53525ae5775e9eb1504beb15dd2cfad4b702404f7a22772cd181f17987');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 40, '2026-12-21 01:58:38.150974+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":40,"effectiveAt":"2026-12-21T01:58:38.150974Z","recordedAt":"2026-12-21T01:58:38.150974Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"UiMS0_N1a1fIBDhIGR3bDFpUIcK31JEXBoff0UvrDLs","origin.userAgent":"wtfaWGb554krad5QBWHUG2jSLNox4eV3dF7ARnIz4Do"}}', '\x22a3a534a2175a8f48eab8dcdccf98d31d32bd626d9a22dc9b0f0d98631b557a');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 41, '2026-12-21 01:58:38.193319+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":41,"effectiveAt":"2026-12-21T01:58:38.193319Z","recordedAt":"2026-12-21T01:58:38.193319Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"5SzuUykICjHGrnd7Mmq-1gOI-Yfzm5xpbG_BJ_93FC0","origin.userAgent":"9Ow8TKKy-Dvnw66z_-JFz5PcISK1KibBUClF5a82ALk","reason":"tI9B1DmakY8quQYZGsYnOuXuP7YES226sUDuc6hHGRI","context":"33g2efW3yFnhaWvht-5JA2dOdFd5BsaDS22xKm1LP6E"},"owners":{"reason":["01a29652-73fa-74d4-9b0f-fb654a5aaef4"],"context":["01a29652-73fa-74d4-9b0f-fb654a5aaef4"]}}', '\x5e4dd4877a876a50c9a8bacd8807202a83c229df1c7a513e58a205781496e529');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 42, '2026-12-21 01:58:38.262401+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":42,"effectiveAt":"2026-12-21T01:58:38.262401Z","recordedAt":"2026-12-21T01:58:38.262401Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"TCbHdcVoeAVTf7RX7rABf7JSVRPRIr7pB_iEqlBPdkI","origin.userAgent":"gNO_Dh_LVRYBtETIgT2xv_zkrijIwLV4oIt5UNkbKcY","reason":"PhOJO7HDxrYHHT10fwQYx5wKgpTEe1SUtECifulMNa8","context":"fcj_Io6GSvGKbBLvrnFlv-pQpJBIBq5IK3I_is3luy4"}}', '\xfde7418230b13c4579692debe34b15ee847edd92a8e68b062c747db99bf38f89');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 43, '2026-12-21 01:58:38.277261+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":43,"effectiveAt":"2026-12-21T01:58:38.277261Z","recordedAt":"2026-12-21T01:58:38.277261Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"zeM3fZ8H7KwXGX8OU8woDHlXgBDXi_TuV8RRrUl5rgM","origin.userAgent":"OprT2h1Q9DCY8dXJ8TpYjJwCQBsKN9thgnaEvhvzxVE"}}', '\xdcadfcd54b25ccb167a3bbb1a3427f18f78852bbceb66682d337f1b8d9625371');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 44, '2026-12-21 01:58:38.310063+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":44,"effectiveAt":"2026-12-21T01:58:38.310063Z","recordedAt":"2026-12-21T01:58:38.310063Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"D8E-hLwc5fPFCIBk-2AcfsRSMEG5XgyKGhYwORz8-4U","origin.userAgent":"JDXodqFlJ0LeLGRRk5gB_zt8DVeDlckGUKCii8HzdhI","reason":"rqlrG5xpCU183Wy0fK9O3xh10MdnaC382KTyb2xZi14","context":"JY0B6ogKOfri2ix3GDi7W9sgihBYKRgOmNStnOz2GFw"},"owners":{"reason":["01a29652-73fa-74d4-9b0f-fb654a5aaef4"],"context":["01a29652-73fa-74d4-9b0f-fb654a5aaef4"]}}', '\xd91782102558fd3b36f6311e03df432aba3e2198ecf039c94597bbd28a51de3b');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 45, '2026-12-21 01:58:38.322878+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":45,"effectiveAt":"2026-12-21T01:58:38.322878Z","recordedAt":"2026-12-21T01:58:38.322878Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"phFKeZHTroTf1b9-rjlEsw3PtCe3WxnM_bhAsZPxAfI","origin.userAgent":"RtkI_nPnr5nJybyQDMCXJONFIq4KIgq2pAM1OQQaaQg"}}', '\x9b70c12d6272928a23c062cc29e06040a61be7077bb2ea2ab2f507649c32d822');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 46, '2026-12-21 01:58:38.426145+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":46,"effectiveAt":"2026-12-21T01:58:38.426145Z","recordedAt":"2026-12-21T01:58:38.426145Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"Cjmgn4jBZCtrBmRPSMPyLoA505ndJSpaCZmi2g1NZf8","origin.userAgent":"eTHfbsJFU1c1PLAnqm2IspU9ULAHddfSqfPFpAJQ7YM"}}', '\x34fb04d2f0aa72cfd94ec2194ec44c081ad381f1cc06ffff5200f0c041e9bab6');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 47, '2026-12-21 01:59:08.167872+00', NULL, 2, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":47,"effectiveAt":"2026-12-21T01:59:08.167872Z","recordedAt":"2026-12-21T01:59:08.444213Z","data":{"actor":{"type":"operator"},"origin":{"door":"schedule","node":"node-1"}},"sealed":{"reason":"MlB-Pf0a39_65WwgfPQa2CIv-ZScIReNrwgDsKZw7CA","context":"GTh43e6-rXkvZGDZEVWOgxCyaRcMGM5dNx5DUbGXaz8"},"owners":{"reason":["01a29652-73fa-74d4-9b0f-fb654a5aaef4"],"context":["01a29652-73fa-74d4-9b0f-fb654a5aaef4"]}}', '\x0053ea891d68b3791a51c0eea580ce4ccff0cdeb389fcbfc93191ac222f583b0');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 48, '2026-12-21 01:59:08.167872+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":48,"effectiveAt":"2026-12-21T01:59:08.167872Z","recordedAt":"2026-12-21T01:59:08.448671Z","data":{"actor":{"type":"operator"},"origin":{"door":"schedule","node":"node-1"}},"sealed":{"reason":"_qgMelf2GPo15EZImCy-gwC-LYFIwBSmGeRtci3WyN0","context":"jGKSz7hIyZazveWNjJsO6zQXNAjpGlafUzFnd_I8d0U"}}', '\x8ed054bea6d75c0adbdab68e82758e2b2d8e546adc665c1761c0b431542f1bdb');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 49, '2026-12-21 01:59:08.458022+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":49,"effectiveAt":"2026-12-21T01:59:08.458022Z","recordedAt":"2026-12-21T01:59:08.458022Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"PCCve19rjvzBFmbb7NwR54lu2pKfPfwzP96CLbTuTPc","origin.userAgent":"C0LvF0r8DWpMXCPWSF8D7j1qWxdAMPLVlz2n-gS4xEc"}}', '\xd51e284b95826cc15d3a331d1284a6a677027ee2b52e9f9873f6f91cbefc3940');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 50, '2026-12-21 01:59:08.470337+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":50,"effectiveAt":"2026-12-21T01:59:08.470337Z","recordedAt":"2026-12-21T01:59:08.470337Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"95m7zxnQJxjMdUCjKTCdsQIIlCvyuhWs553qwwLsNQs","origin.userAgent":"fqVt5VbFShxoD3QJpYdUTq6U9xF1CUw2LZUTkAtvtMM"}}', '\x349af9525d6200e93eda97f98f27f59b400b9a4d2786868c9dc7338282cb42d9');
INSERT INTO public.change VALUES ('01a29652-7235-7194-9565-112948854a03', 51, '2026-12-21 01:59:08.484645+00', NULL, 1, '{"format":1,"tenant":"01a29652-7235-7194-9565-112948854a03","revision":51,"effectiveAt":"2026-12-21T01:59:08.484645Z","recordedAt":"2026-12-21T01:59:08.484645Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"5ly2HsBE_vPbw2JzIhaijYBc2N9Gpb_YQZ8dFRmtW1A","origin.userAgent":"q6ZF9mbk91jqOjmevyYsvqqR2XcUoS4LEJwzajm2-fc"}}', '\x0757eb48bc8602cc3a3399d0844f7735be046543acf111dd5763dbf9e59db39b');
INSERT INTO public.change VALUES ('01a29652-88b3-74dc-a762-042d93ebb4a4', 1, '2026-12-21 01:58:41.080327+00', NULL, 3, '{"format":1,"tenant":"01a29652-88b3-74dc-a762-042d93ebb4a4","revision":1,"effectiveAt":"2026-12-21T01:58:41.080327Z","recordedAt":"2026-12-21T01:58:41.080327Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"127.0.0.1:0"}},"sealed":{"origin.address":"QxwRbaMXfjVShntCsMtG-N9hXdzCX4uJiP6c0or77MQ","origin.userAgent":"w1mS42mrbchvqOpDeZGs9MWV-pdB4gh505TiO83lkzY"}}', '\x304dcad7a18282c8c6ddf1ef8655e2624f367497401e2ea3f36fd8036834deb2');
INSERT INTO public.change VALUES ('01a29652-88b3-74dc-a762-042d93ebb4a4', 2, '2026-12-21 01:58:41.102504+00', NULL, 1, '{"format":1,"tenant":"01a29652-88b3-74dc-a762-042d93ebb4a4","revision":2,"effectiveAt":"2026-12-21T01:58:41.102504Z","recordedAt":"2026-12-21T01:58:41.102504Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"127.0.0.1:0"}},"sealed":{"origin.address":"TE0HsXJPWJZ8lIbuBnGRNm0uWL9e8DijgXwIHfTMBUg","origin.userAgent":"0m1wgh3Eadlm-52gXPZoplHZ5woQb0cAISOo2oRzS6s"}}', '\xfdce730da219ef0dfb3c4874c43166e3b2b93649130aaf9b0f8c9a3b20384c86');
INSERT INTO public.change VALUES ('01a29652-88b3-74dc-a762-042d93ebb4a4', 3, '2026-12-21 01:58:41.11788+00', NULL, 1, '{"format":1,"tenant":"01a29652-88b3-74dc-a762-042d93ebb4a4","revision":3,"effectiveAt":"2026-12-21T01:58:41.117880Z","recordedAt":"2026-12-21T01:58:41.117880Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"127.0.0.1:0"}},"sealed":{"origin.address":"KT_qtrz5PixOy0djUwBo22sye4BIMD1qPN4yqPM9k4I","origin.userAgent":"mgZM3jtXk6ltEkolfBjYlkHCv4J_YDwD9BDnhZS5KaU"}}', '\xf89b07684935917e3c0b9fc3c5f6e09cc69646226f6a379e42860c7e654e3a55');
INSERT INTO public.change VALUES ('01a29652-88b3-74dc-a762-042d93ebb4a4', 4, '2026-12-21 01:58:41.141016+00', NULL, 1, '{"format":1,"tenant":"01a29652-88b3-74dc-a762-042d93ebb4a4","revision":4,"effectiveAt":"2026-12-21T01:58:41.141016Z","recordedAt":"2026-12-21T01:58:41.141016Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"127.0.0.1:0"}},"sealed":{"origin.address":"9uOU9hELOn6vkMUOpLrm98Xkf8A02Rn0NqJ6rX08Dvs","origin.userAgent":"H6Fo7QbSNg6UquugyU5mrF5smBz6g2R9jJUN0thT1G4"}}', '\x5c96128b08d6cc31af775a3eb50c6548c820c8897625ef9759048c595fb10f49');
INSERT INTO public.change VALUES ('00000000-0000-0000-0000-000000000000', 1, '2026-12-21 01:59:11.229928+00', NULL, 1, '{"format":1,"tenant":"00000000-0000-0000-0000-000000000000","revision":1,"effectiveAt":"2026-12-21T01:59:11.229928Z","recordedAt":"2026-12-21T01:59:11.229928Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"BlF_suSc_HQecDbvg53ng5JOgxo0UEeY3-fvZG8gAAE","origin.userAgent":"P_wQxm6FcZ0xLG4DMGNPzAwlRj56THlXdY46EACLq4w"}}', '\x7d9a3cadd5e2d7511b21ee5426f3aa42a014adf25d60353432557de0db38a134');


--
-- Data for Name: event; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 1, 0, '01a29652-7235-7194-9565-112948854a03', 'tenant.provisioned', NULL, '{"type":"tenant.provisioned","version":1,"subject":"01a29652-7235-7194-9565-112948854a03","data":{"tenantId":"01a29652-7235-7194-9565-112948854a03","name":"tenant 05b93999-536d-494f-8461-eb7914e32280","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12}}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 1, 1, '49b19607-2e3d-5f45-a25c-2f14c967ce38', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"49b19607-2e3d-5f45-a25c-2f14c967ce38","data":{"roleId":"49b19607-2e3d-5f45-a25c-2f14c967ce38","name":"Administrator","description":"May do everything in this tenant","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 1, 2, 'a6693307-fa7e-5da4-b828-7600fa728994', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"a6693307-fa7e-5da4-b828-7600fa728994","data":{"roleId":"a6693307-fa7e-5da4-b828-7600fa728994","name":"Auditor","description":"May read this tenant at any moment, and change nothing","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 2, 0, '01a29652-7235-7194-9565-112948854a03', 'tenant.renamed', NULL, '{"type":"tenant.renamed","version":1,"subject":"01a29652-7235-7194-9565-112948854a03","data":{"tenantId":"01a29652-7235-7194-9565-112948854a03","name":"every 01a29652-7235-7194-9565-112948854a03"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 2, 1, '01a29652-7235-7194-9565-112948854a03', 'tenant.described', NULL, '{"type":"tenant.described","version":1,"subject":"01a29652-7235-7194-9565-112948854a03","data":{"tenantId":"01a29652-7235-7194-9565-112948854a03","description":"Has every event"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 2, 2, '01a29652-7235-7194-9565-112948854a03', 'tenant.policy-changed', NULL, '{"type":"tenant.policy-changed","version":1,"subject":"01a29652-7235-7194-9565-112948854a03","data":{"tenantId":"01a29652-7235-7194-9565-112948854a03","policy":{"timeZone":"UTC","allowUsernameChange":true,"minimumPasswordLength":12}}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 3, 0, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","data":{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","enablement":{"enabled":true}},"sealed":{"username":"DY89NSwhpQ0NymuH6sjBCOTyV1RZqaxqqwBBsbbnySk","externalId":"urpgsJvGu6xEVHNBAC5YAqWsKmV2Bu-sfR5qlqszvig","displayName":"x73TkqtOecRarbVl8gzSvdpzuq1zk20i3jvsdYxdJxc","name":"IGGN2ZuEmtU7kEi0JhaahIM1NINcK1YQsRbJZMv-09w","emails":"IvIsKpVxPDBV3PyRR7ETqMCNJqYatvqEXiUOaRcbtWs","phoneNumbers":"6aewCzGrFMcgLeXpQqVxugCZjnBPzSPHopeW1FR5TEs","addresses":"vtzaSI5jbD1WNhs7k6ggRH3i55CIw4sxXCQTUdFduPA","attributes":"NgH_tDdnArJtD5vbrpFyb0GurDIDUfnOgV-sWOWoekM","profile":"HtGJ5zv0uy-mNo5Gs9iVOUuvdeGLmtlQeU3Uy3Bzsvw"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 3, 1, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 'user.password-changed', NULL, '{"type":"user.password-changed","version":1,"subject":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","data":{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"},"sealed":{"hash":"2AAQr3KI5ewzfWz8ZLXTCAlrTC_WTPX8DCfC0nbXD1U"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 4, 0, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 'user.username-changed', NULL, '{"type":"user.username-changed","version":1,"subject":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","data":{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"},"sealed":{"username":"EcRryLuxTuUDDhtIJqdK6VcmJ8CwcIOQW62V26VKW8c"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 4, 1, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 'user.external-id-changed', NULL, '{"type":"user.external-id-changed","version":1,"subject":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","data":{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"},"sealed":{"externalId":"rtHj7nxnKw0gxSn1Pbrf8QV_WPkhD5iTWVfOj6Av-UA"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 4, 2, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 'user.display-name-changed', NULL, '{"type":"user.display-name-changed","version":1,"subject":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","data":{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"},"sealed":{"displayName":"bsJPzPJWzx3XNu-p12FUbdpyugrln3cVuv20QmSZXx4"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 4, 3, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 'user.name-changed', NULL, '{"type":"user.name-changed","version":1,"subject":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","data":{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"},"sealed":{"name":"mml092Nbb0WdaeOzqLI_09YFB_TSHhEpbD7yNMKUFU4"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 4, 4, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 'user.emails-changed', NULL, '{"type":"user.emails-changed","version":1,"subject":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","data":{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"},"sealed":{"emails":"R1NZcSwM0tSxt4wkjyyFJa-6ywEenNL_n5GZRNBcVno"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 4, 5, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 'user.phone-numbers-changed', NULL, '{"type":"user.phone-numbers-changed","version":1,"subject":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","data":{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"},"sealed":{"phoneNumbers":"Vmo0Bu8NDrHcGtOmlnhXTj2u1mrirPKIUUaXND1G77A"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 4, 6, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 'user.addresses-changed', NULL, '{"type":"user.addresses-changed","version":1,"subject":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","data":{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"},"sealed":{"addresses":"Mf_NaEk5j9gG9UhTLQrfxBw4QT1wZwQIX-ZNLoyvg1s"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 4, 7, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 'user.attributes-changed', NULL, '{"type":"user.attributes-changed","version":1,"subject":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","data":{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"},"sealed":{"attributes":"hCIO76oWd-JzXRsVwm_aB5JyZDl86wZuA7E5SnP5_fY"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 4, 8, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 'user.profile-changed', NULL, '{"type":"user.profile-changed","version":1,"subject":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","data":{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"},"sealed":{"profile":"NczXBQh5mf9Ve7Y0Cv8fbVw-UccGdZJ-EHel4C748N0"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 4, 9, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 'user.window-changed', NULL, '{"type":"user.window-changed","version":1,"subject":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","data":{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","window":{"until":"2999-07-01T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 4, 10, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 'user.disabled', NULL, '{"type":"user.disabled","version":1,"subject":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","data":{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 4, 11, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 'user.password-removed', NULL, '{"type":"user.password-removed","version":1,"subject":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","data":{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 5, 0, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 'user.enabled', NULL, '{"type":"user.enabled","version":1,"subject":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","data":{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 5, 1, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 'user.password-changed', NULL, '{"type":"user.password-changed","version":1,"subject":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","data":{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"},"sealed":{"hash":"9x3kCgM62jhcO6KvzEg-HDRGck2Ay55VBFIP-45T-48"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 21, 0, '0ee9004b-e9ad-5b31-b560-862dcf5a1d28', 'membership.added', '{01a29652-7891-75d5-a358-b313b0618b18,01a29652-73fa-74d4-9b0f-fb654a5aaef4}', '{"type":"membership.added","version":1,"subject":"0ee9004b-e9ad-5b31-b560-862dcf5a1d28","about":["01a29652-7891-75d5-a358-b313b0618b18","01a29652-73fa-74d4-9b0f-fb654a5aaef4"],"data":{"groupId":"01a29652-7891-75d5-a358-b313b0618b18","member":{"type":"user","id":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"},"window":{"until":"2999-01-02T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 6, 0, '01a29652-76df-7654-8dd8-069a84646a35', 'redaction.imposed', '{01a29652-73fa-74d4-9b0f-fb654a5aaef4}', '{"type":"redaction.imposed","version":1,"subject":"01a29652-76df-7654-8dd8-069a84646a35","about":["01a29652-73fa-74d4-9b0f-fb654a5aaef4"],"data":{"redactionId":"01a29652-76df-7654-8dd8-069a84646a35","userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","to":"2999-01-02T00:00:00Z","values":[{"revision":3,"position":0,"field":"username"},{"revision":3,"position":0,"field":"externalId"},{"revision":3,"position":0,"field":"displayName"},{"revision":3,"position":0,"field":"name"},{"revision":3,"position":0,"field":"emails"},{"revision":3,"position":0,"field":"phoneNumbers"},{"revision":3,"position":0,"field":"addresses"},{"revision":3,"position":0,"field":"attributes"},{"revision":3,"position":0,"field":"profile"}]}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 7, 0, '01a29652-76df-7654-8dd8-069a84646a35', 'redaction.lifted', '{01a29652-73fa-74d4-9b0f-fb654a5aaef4}', '{"type":"redaction.lifted","version":1,"subject":"01a29652-76df-7654-8dd8-069a84646a35","about":["01a29652-73fa-74d4-9b0f-fb654a5aaef4"],"data":{"redactionId":"01a29652-76df-7654-8dd8-069a84646a35","userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 8, 0, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 'user.expunged', NULL, '{"type":"user.expunged","version":1,"subject":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","data":{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","to":"2999-01-02T00:00:00Z","values":[{"revision":3,"position":0,"field":"username"},{"revision":3,"position":0,"field":"externalId"},{"revision":3,"position":0,"field":"displayName"},{"revision":3,"position":0,"field":"name"},{"revision":3,"position":0,"field":"emails"},{"revision":3,"position":0,"field":"phoneNumbers"},{"revision":3,"position":0,"field":"addresses"},{"revision":3,"position":0,"field":"attributes"},{"revision":3,"position":0,"field":"profile"}]}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 9, 0, '01a29652-781b-7388-a189-af57a4996992', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a29652-781b-7388-a189-af57a4996992","data":{"userId":"01a29652-781b-7388-a189-af57a4996992","emails":[],"phoneNumbers":[],"addresses":[],"attributes":{},"enablement":{"enabled":true}},"sealed":{"username":"jqzAr6e2zOaZMbbzQB98_UBkUVR7jgz9xNsxCfokj3E"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 10, 0, 'cfce745c-69b9-5724-9f42-85d066fc101d', 'assignment.granted', '{a6693307-fa7e-5da4-b828-7600fa728994,01a29652-781b-7388-a189-af57a4996992}', '{"type":"assignment.granted","version":1,"subject":"cfce745c-69b9-5724-9f42-85d066fc101d","about":["a6693307-fa7e-5da4-b828-7600fa728994","01a29652-781b-7388-a189-af57a4996992"],"data":{"roleId":"a6693307-fa7e-5da4-b828-7600fa728994","holder":{"type":"user","id":"01a29652-781b-7388-a189-af57a4996992"},"window":{}}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 11, 0, '01a29652-781b-7388-a189-af57a4996992', 'user.deleted', NULL, '{"type":"user.deleted","version":1,"subject":"01a29652-781b-7388-a189-af57a4996992","data":{"userId":"01a29652-781b-7388-a189-af57a4996992"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 11, 1, '01a29652-781b-7388-a189-af57a4996992', 'user.erased', NULL, '{"type":"user.erased","version":1,"subject":"01a29652-781b-7388-a189-af57a4996992","data":{"userId":"01a29652-781b-7388-a189-af57a4996992","values":1}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 12, 0, '01a29652-7891-75d5-a358-b313b0618b18', 'group.created', NULL, '{"type":"group.created","version":1,"subject":"01a29652-7891-75d5-a358-b313b0618b18","data":{"groupId":"01a29652-7891-75d5-a358-b313b0618b18","name":"Crew"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 13, 0, '01a29652-7891-75d5-a358-b313b0618b18', 'group.renamed', NULL, '{"type":"group.renamed","version":1,"subject":"01a29652-7891-75d5-a358-b313b0618b18","data":{"groupId":"01a29652-7891-75d5-a358-b313b0618b18","name":"Staff"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 13, 1, '01a29652-7891-75d5-a358-b313b0618b18', 'group.external-id-changed', NULL, '{"type":"group.external-id-changed","version":1,"subject":"01a29652-7891-75d5-a358-b313b0618b18","data":{"groupId":"01a29652-7891-75d5-a358-b313b0618b18","externalId":"G-1"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 13, 2, '01a29652-7891-75d5-a358-b313b0618b18', 'group.described', NULL, '{"type":"group.described","version":1,"subject":"01a29652-7891-75d5-a358-b313b0618b18","data":{"groupId":"01a29652-7891-75d5-a358-b313b0618b18","description":"Everyone"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 14, 0, '01a29652-78c4-70f5-8afe-2180d5657b9c', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"01a29652-78c4-70f5-8afe-2180d5657b9c","data":{"roleId":"01a29652-78c4-70f5-8afe-2180d5657b9c","name":"Signer","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 15, 0, '01a29652-78c4-70f5-8afe-2180d5657b9c', 'role.renamed', NULL, '{"type":"role.renamed","version":1,"subject":"01a29652-78c4-70f5-8afe-2180d5657b9c","data":{"roleId":"01a29652-78c4-70f5-8afe-2180d5657b9c","name":"Approver"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 15, 1, '01a29652-78c4-70f5-8afe-2180d5657b9c', 'role.described', NULL, '{"type":"role.described","version":1,"subject":"01a29652-78c4-70f5-8afe-2180d5657b9c","data":{"roleId":"01a29652-78c4-70f5-8afe-2180d5657b9c","description":"Approves"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 15, 2, '01a29652-78c4-70f5-8afe-2180d5657b9c', 'role.nesting-changed', NULL, '{"type":"role.nesting-changed","version":1,"subject":"01a29652-78c4-70f5-8afe-2180d5657b9c","data":{"roleId":"01a29652-78c4-70f5-8afe-2180d5657b9c","supportsNesting":true}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 16, 0, '0ee9004b-e9ad-5b31-b560-862dcf5a1d28', 'membership.added', '{01a29652-7891-75d5-a358-b313b0618b18,01a29652-73fa-74d4-9b0f-fb654a5aaef4}', '{"type":"membership.added","version":1,"subject":"0ee9004b-e9ad-5b31-b560-862dcf5a1d28","about":["01a29652-7891-75d5-a358-b313b0618b18","01a29652-73fa-74d4-9b0f-fb654a5aaef4"],"data":{"groupId":"01a29652-7891-75d5-a358-b313b0618b18","member":{"type":"user","id":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"},"window":{}}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 17, 0, '0ee9004b-e9ad-5b31-b560-862dcf5a1d28', 'membership.window-changed', '{01a29652-7891-75d5-a358-b313b0618b18,01a29652-73fa-74d4-9b0f-fb654a5aaef4}', '{"type":"membership.window-changed","version":1,"subject":"0ee9004b-e9ad-5b31-b560-862dcf5a1d28","about":["01a29652-7891-75d5-a358-b313b0618b18","01a29652-73fa-74d4-9b0f-fb654a5aaef4"],"data":{"groupId":"01a29652-7891-75d5-a358-b313b0618b18","member":{"type":"user","id":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"},"window":{"until":"2999-01-02T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 18, 0, '920b4aee-7e46-52be-98e4-0eebcab85279', 'assignment.granted', '{01a29652-78c4-70f5-8afe-2180d5657b9c,01a29652-7891-75d5-a358-b313b0618b18}', '{"type":"assignment.granted","version":1,"subject":"920b4aee-7e46-52be-98e4-0eebcab85279","about":["01a29652-78c4-70f5-8afe-2180d5657b9c","01a29652-7891-75d5-a358-b313b0618b18"],"data":{"roleId":"01a29652-78c4-70f5-8afe-2180d5657b9c","holder":{"type":"group","id":"01a29652-7891-75d5-a358-b313b0618b18"},"window":{}}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 19, 0, '920b4aee-7e46-52be-98e4-0eebcab85279', 'assignment.window-changed', '{01a29652-78c4-70f5-8afe-2180d5657b9c,01a29652-7891-75d5-a358-b313b0618b18}', '{"type":"assignment.window-changed","version":1,"subject":"920b4aee-7e46-52be-98e4-0eebcab85279","about":["01a29652-78c4-70f5-8afe-2180d5657b9c","01a29652-7891-75d5-a358-b313b0618b18"],"data":{"roleId":"01a29652-78c4-70f5-8afe-2180d5657b9c","holder":{"type":"group","id":"01a29652-7891-75d5-a358-b313b0618b18"},"window":{"until":"2999-01-02T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 20, 0, '0ee9004b-e9ad-5b31-b560-862dcf5a1d28', 'membership.removed', '{01a29652-7891-75d5-a358-b313b0618b18,01a29652-73fa-74d4-9b0f-fb654a5aaef4}', '{"type":"membership.removed","version":1,"subject":"0ee9004b-e9ad-5b31-b560-862dcf5a1d28","about":["01a29652-7891-75d5-a358-b313b0618b18","01a29652-73fa-74d4-9b0f-fb654a5aaef4"],"data":{"groupId":"01a29652-7891-75d5-a358-b313b0618b18","member":{"type":"user","id":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"}}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 22, 0, '920b4aee-7e46-52be-98e4-0eebcab85279', 'assignment.revoked', '{01a29652-78c4-70f5-8afe-2180d5657b9c,01a29652-7891-75d5-a358-b313b0618b18}', '{"type":"assignment.revoked","version":1,"subject":"920b4aee-7e46-52be-98e4-0eebcab85279","about":["01a29652-78c4-70f5-8afe-2180d5657b9c","01a29652-7891-75d5-a358-b313b0618b18"],"data":{"roleId":"01a29652-78c4-70f5-8afe-2180d5657b9c","holder":{"type":"group","id":"01a29652-7891-75d5-a358-b313b0618b18"}}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 23, 0, '920b4aee-7e46-52be-98e4-0eebcab85279', 'assignment.granted', '{01a29652-78c4-70f5-8afe-2180d5657b9c,01a29652-7891-75d5-a358-b313b0618b18}', '{"type":"assignment.granted","version":1,"subject":"920b4aee-7e46-52be-98e4-0eebcab85279","about":["01a29652-78c4-70f5-8afe-2180d5657b9c","01a29652-7891-75d5-a358-b313b0618b18"],"data":{"roleId":"01a29652-78c4-70f5-8afe-2180d5657b9c","holder":{"type":"group","id":"01a29652-7891-75d5-a358-b313b0618b18"},"window":{"until":"2999-01-02T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 24, 0, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 'user.deleted', NULL, '{"type":"user.deleted","version":1,"subject":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","data":{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 25, 0, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 'user.restored', NULL, '{"type":"user.restored","version":1,"subject":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","data":{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"}},"sealed":{"username":"vAgdQlNEVWadOCCYwT4-khkfXQiqHaQYZVQChw6o5qI","externalId":"rONIRGH-m_hfRhtVwHCHMDD87z3iiZAB7vo6Ti8C9kY","displayName":"jaOX1QuiMmBAsU1IjQT54OjFnvhM9dKbzaDduui2DgQ","name":"YGio7LHJOYHLKKs4skmTCwOegBqAnMUVHatMaJ6T6l0","emails":"HMo7JD1NIyeH7-8Eczf3AjJCQRk-kkRjCImm5QPKPSY","phoneNumbers":"xS1x-hKMNkznyE-7i8YZPQH7VgLnsBXZ6EboWWyEa3Y","addresses":"UvyQ6LERmt4SDCeLE-qa75k-PxtbW39dLd6JcUqdASs","attributes":"Pt_Uf36bg9lEmiXifXkZiMmxz6ucNtxdkPXEiMMjdaU","profile":"_XXCRzHOmXk5mQ6dWJBgic_b2iTl5OZiA2aVDSwdJcE"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 26, 0, '01a29652-7891-75d5-a358-b313b0618b18', 'group.deleted', NULL, '{"type":"group.deleted","version":1,"subject":"01a29652-7891-75d5-a358-b313b0618b18","data":{"groupId":"01a29652-7891-75d5-a358-b313b0618b18"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 27, 0, '01a29652-7891-75d5-a358-b313b0618b18', 'group.restored', NULL, '{"type":"group.restored","version":1,"subject":"01a29652-7891-75d5-a358-b313b0618b18","data":{"groupId":"01a29652-7891-75d5-a358-b313b0618b18","name":"Staff","externalId":"G-1","description":"Everyone"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 28, 0, '01a29652-78c4-70f5-8afe-2180d5657b9c', 'role.deleted', NULL, '{"type":"role.deleted","version":1,"subject":"01a29652-78c4-70f5-8afe-2180d5657b9c","data":{"roleId":"01a29652-78c4-70f5-8afe-2180d5657b9c"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 29, 0, '01a29652-78c4-70f5-8afe-2180d5657b9c', 'role.restored', NULL, '{"type":"role.restored","version":1,"subject":"01a29652-78c4-70f5-8afe-2180d5657b9c","data":{"roleId":"01a29652-78c4-70f5-8afe-2180d5657b9c","name":"Approver","description":"Approves","supportsNesting":true}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 30, 0, '01a29652-7afb-710f-9178-90dd0662167b', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a29652-7afb-710f-9178-90dd0662167b","data":{"userId":"01a29652-7afb-710f-9178-90dd0662167b","emails":[],"phoneNumbers":[],"addresses":[],"attributes":{},"enablement":{"enabled":true}},"sealed":{"username":"kPpNHg5PU1rLLttBT4rbrEezhF9S6OFFz7vKX3BqzvM"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 30, 1, '01a29652-7afb-710f-9178-90dd0662167b', 'user.password-changed', NULL, '{"type":"user.password-changed","version":1,"subject":"01a29652-7afb-710f-9178-90dd0662167b","data":{"userId":"01a29652-7afb-710f-9178-90dd0662167b"},"sealed":{"hash":"AorW9C_n3pHuyFMtgWDezB3Hn30SlBuuK3ab30qNDdE"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 31, 0, '01a29652-7afb-710f-9178-90dd0662167b', 'user.password-rehashed', NULL, '{"type":"user.password-rehashed","version":1,"subject":"01a29652-7afb-710f-9178-90dd0662167b","data":{"userId":"01a29652-7afb-710f-9178-90dd0662167b"},"sealed":{"hash":"CrdwIx89QalENXj_0tRgIev9rUOFa7nYK2aDd11JMws"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 32, 0, '01a29652-7bf9-7371-8326-7663daf8c19d', 'invitation.offered', NULL, '{"type":"invitation.offered","version":1,"subject":"01a29652-7bf9-7371-8326-7663daf8c19d","data":{"invitationId":"01a29652-7bf9-7371-8326-7663daf8c19d","terms":{"description":"Interns"}},"sealed":{"code":"m4rKf8exaaKoAfh70Bo-s_nWzvFqzq5Arpx3f6cbgvk"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 33, 0, '01a29652-7bf9-7371-8326-7663daf8c19d', 'invitation.redefined', NULL, '{"type":"invitation.redefined","version":1,"subject":"01a29652-7bf9-7371-8326-7663daf8c19d","data":{"invitationId":"01a29652-7bf9-7371-8326-7663daf8c19d","terms":{"description":"Interns","maxUses":5}}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 34, 0, '01a29652-7bf9-7371-8326-7663daf8c19d', 'invitation.redeemed', '{01a29652-7c36-719c-8eff-7e18c27af293}', '{"type":"invitation.redeemed","version":1,"subject":"01a29652-7bf9-7371-8326-7663daf8c19d","about":["01a29652-7c36-719c-8eff-7e18c27af293"],"data":{"invitationId":"01a29652-7bf9-7371-8326-7663daf8c19d","userId":"01a29652-7c36-719c-8eff-7e18c27af293"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 34, 1, '01a29652-7c36-719c-8eff-7e18c27af293', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a29652-7c36-719c-8eff-7e18c27af293","data":{"userId":"01a29652-7c36-719c-8eff-7e18c27af293","emails":[],"phoneNumbers":[],"addresses":[],"attributes":{},"enablement":{"enabled":true}},"sealed":{"username":"oGL6uSuV6eEc1pUHM4rroSEV3c_S3Yk-18fyOVeryiw"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 34, 2, '01a29652-7c36-719c-8eff-7e18c27af293', 'user.password-changed', NULL, '{"type":"user.password-changed","version":1,"subject":"01a29652-7c36-719c-8eff-7e18c27af293","data":{"userId":"01a29652-7c36-719c-8eff-7e18c27af293"},"sealed":{"hash":"5FggrXylvlvvYjkWNG6DBtGj09XDedhrYbx9NdZt6-8"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 35, 0, '01a29652-7bf9-7371-8326-7663daf8c19d', 'invitation.withdrawn', NULL, '{"type":"invitation.withdrawn","version":1,"subject":"01a29652-7bf9-7371-8326-7663daf8c19d","data":{"invitationId":"01a29652-7bf9-7371-8326-7663daf8c19d"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 36, 0, '01a29652-7cf7-726f-9e32-eb83a2ee6075', 'api-key.issued', NULL, '{"type":"api-key.issued","version":1,"subject":"01a29652-7cf7-726f-9e32-eb83a2ee6075","data":{"apiKeyId":"01a29652-7cf7-726f-9e32-eb83a2ee6075","name":"HR","scopes":["write"]},"sealed":{"token":"akO-WlWLI3S8XrwQyW5hwlxM57D09pRLAin1-r3VPM4"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 37, 0, '01a29652-7cf7-726f-9e32-eb83a2ee6075', 'api-key.revoked', NULL, '{"type":"api-key.revoked","version":1,"subject":"01a29652-7cf7-726f-9e32-eb83a2ee6075","data":{"apiKeyId":"01a29652-7cf7-726f-9e32-eb83a2ee6075"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 38, 0, '01a29652-7d1c-77a0-aa9d-9d3a838d5052', 'webhook.created', NULL, '{"type":"webhook.created","version":1,"subject":"01a29652-7d1c-77a0-aa9d-9d3a838d5052","data":{"webhookId":"01a29652-7d1c-77a0-aa9d-9d3a838d5052","origin":"https://receiver.example","feed":"events","types":["tenant.erased"]}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 39, 0, '01a29652-7d1c-77a0-aa9d-9d3a838d5052', 'webhook.changed', NULL, '{"type":"webhook.changed","version":1,"subject":"01a29652-7d1c-77a0-aa9d-9d3a838d5052","data":{"webhookId":"01a29652-7d1c-77a0-aa9d-9d3a838d5052","origin":"https://receiver.example","types":["tenant.erased"],"paused":true,"alsoChanged":[]}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 40, 0, '01a29652-7d1c-77a0-aa9d-9d3a838d5052', 'webhook.deleted', NULL, '{"type":"webhook.deleted","version":1,"subject":"01a29652-7d1c-77a0-aa9d-9d3a838d5052","data":{"webhookId":"01a29652-7d1c-77a0-aa9d-9d3a838d5052"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 41, 0, '01a29652-7d70-72e8-b6d4-da8afb5b0245', 'scheduled-change.scheduled', '{01a29652-73fa-74d4-9b0f-fb654a5aaef4}', '{"type":"scheduled-change.scheduled","version":1,"subject":"01a29652-7d70-72e8-b6d4-da8afb5b0245","about":["01a29652-73fa-74d4-9b0f-fb654a5aaef4"],"data":{"scheduledChangeId":"01a29652-7d70-72e8-b6d4-da8afb5b0245","effectiveAt":"2026-12-21T01:59:08.167872Z","commands":[{"method":"PATCH","path":"/users/01a29652-73fa-74d4-9b0f-fb654a5aaef4","userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"}],"timeZone":"UTC","scopes":["admin"],"userIds":["01a29652-73fa-74d4-9b0f-fb654a5aaef4"],"appointees":[]},"sealed":{"commands.0.body":"7F9ihQODTBY6thHN_LfhusKIkBTuk1HJGWVmLoRNdJs"},"owners":{"commands.0.body":["01a29652-73fa-74d4-9b0f-fb654a5aaef4"]}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 42, 0, '01a29652-7db6-708b-bc4e-f63e6224b9be', 'scheduled-change.scheduled', NULL, '{"type":"scheduled-change.scheduled","version":1,"subject":"01a29652-7db6-708b-bc4e-f63e6224b9be","data":{"scheduledChangeId":"01a29652-7db6-708b-bc4e-f63e6224b9be","effectiveAt":"2026-12-21T01:59:08.167872Z","commands":[{"method":"POST","path":"/groups"}],"timeZone":"UTC","scopes":["admin"],"userIds":[],"appointees":[]},"sealed":{"commands.0.body":"F0CYEXHP8xSemNmJB1aOs1_fHx4MLFrlACYNgvGsma8"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 43, 0, '01a29652-7dc4-77c8-b2fe-21b7ec338014', 'group.created', NULL, '{"type":"group.created","version":1,"subject":"01a29652-7dc4-77c8-b2fe-21b7ec338014","data":{"groupId":"01a29652-7dc4-77c8-b2fe-21b7ec338014","name":"Clash"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 44, 0, '01a29652-7de6-718c-9e02-0f5e11f9aa6d', 'scheduled-change.scheduled', '{01a29652-73fa-74d4-9b0f-fb654a5aaef4}', '{"type":"scheduled-change.scheduled","version":1,"subject":"01a29652-7de6-718c-9e02-0f5e11f9aa6d","about":["01a29652-73fa-74d4-9b0f-fb654a5aaef4"],"data":{"scheduledChangeId":"01a29652-7de6-718c-9e02-0f5e11f9aa6d","effectiveAt":"2026-12-21T01:59:08.167872Z","commands":[{"method":"DELETE","path":"/users/01a29652-73fa-74d4-9b0f-fb654a5aaef4","userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"}],"timeZone":"UTC","scopes":["admin"],"userIds":["01a29652-73fa-74d4-9b0f-fb654a5aaef4"],"appointees":[]}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 45, 0, '01a29652-7de6-718c-9e02-0f5e11f9aa6d', 'scheduled-change.cancelled', '{01a29652-73fa-74d4-9b0f-fb654a5aaef4}', '{"type":"scheduled-change.cancelled","version":1,"subject":"01a29652-7de6-718c-9e02-0f5e11f9aa6d","about":["01a29652-73fa-74d4-9b0f-fb654a5aaef4"],"data":{"scheduledChangeId":"01a29652-7de6-718c-9e02-0f5e11f9aa6d","userIds":["01a29652-73fa-74d4-9b0f-fb654a5aaef4"]}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 46, 0, '01a29652-7e5a-7758-ab95-619d61a0c678', 'scheduled-change.scheduled', '{01a29652-7e08-7129-a9eb-6941d78087bd}', '{"type":"scheduled-change.scheduled","version":1,"subject":"01a29652-7e5a-7758-ab95-619d61a0c678","about":["01a29652-7e08-7129-a9eb-6941d78087bd"],"data":{"scheduledChangeId":"01a29652-7e5a-7758-ab95-619d61a0c678","effectiveAt":"2999-01-01T00:00:00Z","commands":[{"method":"POST","path":"/users","userId":"01a29652-7e08-7129-a9eb-6941d78087bd"}],"timeZone":"UTC","scopes":["admin"],"userIds":["01a29652-7e08-7129-a9eb-6941d78087bd"],"appointees":[]},"sealed":{"commands.0.body":"I3w9BP8U7jYdbhLaNwnUYT083AioralWJRbWw-nmsAw","commands.0.passwordHash":"hvTrfdKDAbDprxK7QGTjLvD58rjOTNAXpsjUkSLS-RQ"},"owners":{"commands.0.body":["01a29652-7e08-7129-a9eb-6941d78087bd"],"commands.0.passwordHash":["01a29652-7e08-7129-a9eb-6941d78087bd"]}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 47, 0, '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 'user.display-name-changed', NULL, '{"type":"user.display-name-changed","version":1,"subject":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","data":{"userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"},"sealed":{"displayName":"HizHphYCzTmn-JsOyqVWpF4YoplPmGBC99AbYuqtoXI"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 47, 1, '01a29652-7d70-72e8-b6d4-da8afb5b0245', 'scheduled-change.applied', '{01a29652-73fa-74d4-9b0f-fb654a5aaef4}', '{"type":"scheduled-change.applied","version":1,"subject":"01a29652-7d70-72e8-b6d4-da8afb5b0245","about":["01a29652-73fa-74d4-9b0f-fb654a5aaef4"],"data":{"scheduledChangeId":"01a29652-7d70-72e8-b6d4-da8afb5b0245","userIds":["01a29652-73fa-74d4-9b0f-fb654a5aaef4"]}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 48, 0, '01a29652-7db6-708b-bc4e-f63e6224b9be', 'scheduled-change.failed', NULL, '{"type":"scheduled-change.failed","version":1,"subject":"01a29652-7db6-708b-bc4e-f63e6224b9be","data":{"scheduledChangeId":"01a29652-7db6-708b-bc4e-f63e6224b9be","userIds":[],"errors":[{"field":"name","code":"group.name-taken","message":"Another group has this name"}]}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 49, 0, '01a29652-7235-7194-9565-112948854a03', 'tenant.deactivated', NULL, '{"type":"tenant.deactivated","version":1,"subject":"01a29652-7235-7194-9565-112948854a03","data":{"tenantId":"01a29652-7235-7194-9565-112948854a03"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 50, 0, '01a29652-7235-7194-9565-112948854a03', 'tenant.activated', NULL, '{"type":"tenant.activated","version":1,"subject":"01a29652-7235-7194-9565-112948854a03","data":{"tenantId":"01a29652-7235-7194-9565-112948854a03"}}');
INSERT INTO public.event VALUES ('01a29652-7235-7194-9565-112948854a03', 51, 0, '01a29652-7e93-762f-8e20-22968dab0d46', 'api-key.issued', NULL, '{"type":"api-key.issued","version":1,"subject":"01a29652-7e93-762f-8e20-22968dab0d46","data":{"apiKeyId":"01a29652-7e93-762f-8e20-22968dab0d46","name":"Kept","scopes":["read"]},"sealed":{"token":"FzG3coiL_MXSxCMXSXmYUoZBl_6kzgn_KHb_5qItWO0"}}');
INSERT INTO public.event VALUES ('01a29652-88b3-74dc-a762-042d93ebb4a4', 1, 0, '01a29652-88b3-74dc-a762-042d93ebb4a4', 'tenant.provisioned', NULL, '{"type":"tenant.provisioned","version":1,"subject":"01a29652-88b3-74dc-a762-042d93ebb4a4","data":{"tenantId":"01a29652-88b3-74dc-a762-042d93ebb4a4","name":"tenant 4c328e28-7cfd-4340-8e52-836cdd6f3675","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12}}}');
INSERT INTO public.event VALUES ('01a29652-88b3-74dc-a762-042d93ebb4a4', 1, 1, '0ffb33f2-3302-5866-a02a-9a69ccb7f392', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"0ffb33f2-3302-5866-a02a-9a69ccb7f392","data":{"roleId":"0ffb33f2-3302-5866-a02a-9a69ccb7f392","name":"Administrator","description":"May do everything in this tenant","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a29652-88b3-74dc-a762-042d93ebb4a4', 1, 2, 'ce1087f2-e045-569e-aaca-77d18995b592', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"ce1087f2-e045-569e-aaca-77d18995b592","data":{"roleId":"ce1087f2-e045-569e-aaca-77d18995b592","name":"Auditor","description":"May read this tenant at any moment, and change nothing","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a29652-88b3-74dc-a762-042d93ebb4a4', 2, 0, '01a29652-88cc-7236-b0dc-7cfc353da72e', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a29652-88cc-7236-b0dc-7cfc353da72e","data":{"userId":"01a29652-88cc-7236-b0dc-7cfc353da72e","emails":[],"phoneNumbers":[],"addresses":[],"attributes":{},"enablement":{"enabled":true}},"sealed":{"username":"aEaE2FewxFVywI18I4Mz7_gSejzW5lAU_SFv58Pd5iY"}}');
INSERT INTO public.event VALUES ('01a29652-88b3-74dc-a762-042d93ebb4a4', 3, 0, '01a29652-88b3-74dc-a762-042d93ebb4a4', 'tenant.deactivated', NULL, '{"type":"tenant.deactivated","version":1,"subject":"01a29652-88b3-74dc-a762-042d93ebb4a4","data":{"tenantId":"01a29652-88b3-74dc-a762-042d93ebb4a4"}}');
INSERT INTO public.event VALUES ('01a29652-88b3-74dc-a762-042d93ebb4a4', 4, 0, '01a29652-88b3-74dc-a762-042d93ebb4a4', 'tenant.erased', NULL, '{"type":"tenant.erased","version":1,"subject":"01a29652-88b3-74dc-a762-042d93ebb4a4","data":{"tenantId":"01a29652-88b3-74dc-a762-042d93ebb4a4"}}');
INSERT INTO public.event VALUES ('00000000-0000-0000-0000-000000000000', 1, 0, '01a29652-894e-72d7-8a49-37f77d748d01', 'restore.completed', NULL, '{"type":"restore.completed","version":1,"subject":"01a29652-894e-72d7-8a49-37f77d748d01","data":{"restoreId":"01a29652-894e-72d7-8a49-37f77d748d01","tenantId":"01a29652-88b3-74dc-a762-042d93ebb4a4","revision":4,"hash":"5c96128b08d6cc31af775a3eb50c6548c820c8897625ef9759048c595fb10f49"}}');


--
-- Data for Name: flyway_schema_history; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.flyway_schema_history VALUES (1, '1', 'log', 'SQL', 'V1__log.sql', -661653254, 'postgres', '2026-12-21 07:43:32.81735', 48, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'read models', 'SQL', 'V2__read_models.sql', 251846269, 'postgres', '2026-12-21 07:43:32.909219', 91, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'sign ins', 'SQL', 'V3__sign_ins.sql', -1364287284, 'postgres', '2026-12-21 07:43:33.03464', 14, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'feeds', 'SQL', 'V4__feeds.sql', -357615416, 'postgres', '2026-12-21 07:43:33.058621', 17, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'imports', 'SQL', 'V5__imports.sql', 140983669, 'postgres', '2026-12-21 07:43:33.086694', 8, true);
INSERT INTO public.flyway_schema_history VALUES (6, '6', 'planning', 'SQL', 'V6__planning.sql', 953127619, 'postgres', '2026-12-21 07:43:33.108498', 15, true);


--
-- Data for Name: group_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.group_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7891-75d5-a358-b313b0618b18', 12, 13, '2026-12-21 01:58:36.946714+00', '2026-12-21 01:58:36.946714+00', '2026-12-21 01:58:36.964528+00', '{"id":"01a29652-7891-75d5-a358-b313b0618b18","name":"Crew","exists":true}', NULL, 'crew', 'Crew', NULL, 'crew');
INSERT INTO public.group_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7891-75d5-a358-b313b0618b18', 13, 26, '2026-12-21 01:58:36.946714+00', '2026-12-21 01:58:36.964528+00', '2026-12-21 01:58:37.332447+00', '{"id":"01a29652-7891-75d5-a358-b313b0618b18","name":"Staff","externalId":"G-1","description":"Everyone","exists":true}', NULL, 'staff', 'Staff', 'G-1', 'staff');
INSERT INTO public.group_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7891-75d5-a358-b313b0618b18', 26, 26, '2026-12-21 01:58:36.946714+00', '2026-12-21 01:58:37.332447+00', '2026-12-21 01:58:37.332447+00', '{"id":"01a29652-7891-75d5-a358-b313b0618b18","name":"Staff","externalId":"G-1","description":"Everyone","exists":false}', NULL, 'staff', 'Staff', 'G-1', 'staff');
INSERT INTO public.group_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7891-75d5-a358-b313b0618b18', 27, 9223372036854775807, '2026-12-21 01:58:36.946714+00', '2026-12-21 01:58:37.359393+00', NULL, '{"id":"01a29652-7891-75d5-a358-b313b0618b18","name":"Staff","externalId":"G-1","description":"Everyone","exists":true}', NULL, 'staff', 'Staff', 'G-1', 'staff');
INSERT INTO public.group_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7dc4-77c8-b2fe-21b7ec338014', 43, 9223372036854775807, '2026-12-21 01:58:38.277261+00', '2026-12-21 01:58:38.277261+00', NULL, '{"id":"01a29652-7dc4-77c8-b2fe-21b7ec338014","name":"Clash","exists":true}', NULL, 'clash', 'Clash', NULL, 'clash');


--
-- Data for Name: head; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.head VALUES ('01a29652-7235-7194-9565-112948854a03', 51, '2026-12-21 01:59:08.484645+00', '\x0757eb48bc8602cc3a3399d0844f7735be046543acf111dd5763dbf9e59db39b', '\x0757eb48bc8602cc3a3399d0844f7735be046543acf111dd5763dbf9e59db39b', '2999-01-01 00:00:00+00', 4);
INSERT INTO public.head VALUES ('01a29652-88b3-74dc-a762-042d93ebb4a4', 4, '2026-12-21 01:58:41.141016+00', '\x5c96128b08d6cc31af775a3eb50c6548c820c8897625ef9759048c595fb10f49', '\x5c96128b08d6cc31af775a3eb50c6548c820c8897625ef9759048c595fb10f49', NULL, 1);
INSERT INTO public.head VALUES ('00000000-0000-0000-0000-000000000000', 1, '2026-12-21 01:59:11.229928+00', '\x7d9a3cadd5e2d7511b21ee5426f3aa42a014adf25d60353432557de0db38a134', '\x', NULL, 0);


--
-- Data for Name: import; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.import VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7abc-700b-ad2f-9930fb564316', '{"id":"01a29652-7abc-700b-ad2f-9930fb564316","status":"done","dryRun":false,"rows":1,"checkedRows":1,"appliedThroughRow":1,"created":1,"updated":0,"unchanged":0,"rejected":0,"layout":{"format":"keycloak","columns":[{"header":"id","readAs":"externalId"},{"header":"username","readAs":"username"},{"header":"firstName","readAs":"givenName"},{"header":"lastName","readAs":"familyName"},{"header":"email","readAs":"email"},{"header":"enabled","readAs":"enabled"},{"header":"attributes","readAs":"attributes"},{"header":"groups","readAs":"groups"},{"header":"realmRoles","readAs":"roles"},{"header":"clientRoles","readAs":"roles"},{"header":"credentials","readAs":"password"}],"notes":["The roles of Keycloak''s own clients, such as account and realm-management, are left out"]},"startedAt":"2026-12-21T01:58:37.473122Z","errors":[]}', '2026-12-21 01:58:37.576488+00');


--
-- Data for Name: import_error; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.installation VALUES ('\xafbdb742e6874258a56c794a5d24f32352fa9fa6ac4d4c08b867fe318b8b9901');


--
-- Data for Name: invitation_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.invitation_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7bf9-7371-8326-7663daf8c19d', 32, 33, '2026-12-21 01:58:37.821726+00', '2026-12-21 01:58:37.821726+00', '2026-12-21 01:58:37.843776+00', '{"id":"01a29652-7bf9-7371-8326-7663daf8c19d","terms":{"description":"Interns"},"uses":0,"code":"bLvB__mncd5amgxFdHBHc-7c9XJ0r-ZVoopjgq-dSy0","exists":true}', NULL);
INSERT INTO public.invitation_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7bf9-7371-8326-7663daf8c19d', 33, 34, '2026-12-21 01:58:37.821726+00', '2026-12-21 01:58:37.843776+00', '2026-12-21 01:58:37.993729+00', '{"id":"01a29652-7bf9-7371-8326-7663daf8c19d","terms":{"description":"Interns","maxUses":5},"uses":0,"code":"bLvB__mncd5amgxFdHBHc-7c9XJ0r-ZVoopjgq-dSy0","exists":true}', NULL);
INSERT INTO public.invitation_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7bf9-7371-8326-7663daf8c19d', 34, 35, '2026-12-21 01:58:37.821726+00', '2026-12-21 01:58:37.993729+00', '2026-12-21 01:58:38.031402+00', '{"id":"01a29652-7bf9-7371-8326-7663daf8c19d","terms":{"description":"Interns","maxUses":5},"uses":1,"code":"bLvB__mncd5amgxFdHBHc-7c9XJ0r-ZVoopjgq-dSy0","exists":true}', NULL);
INSERT INTO public.invitation_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7bf9-7371-8326-7663daf8c19d', 35, 35, '2026-12-21 01:58:37.821726+00', '2026-12-21 01:58:38.031402+00', '2026-12-21 01:58:38.031402+00', '{"id":"01a29652-7bf9-7371-8326-7663daf8c19d","terms":{"description":"Interns","maxUses":5},"uses":1,"code":"bLvB__mncd5amgxFdHBHc-7c9XJ0r-ZVoopjgq-dSy0","exists":false}', NULL);


--
-- Data for Name: kafka_relay; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: membership_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.membership_version VALUES ('01a29652-7235-7194-9565-112948854a03', '0ee9004b-e9ad-5b31-b560-862dcf5a1d28', 16, 17, '2026-12-21 01:58:37.065811+00', '2026-12-21 01:58:37.065811+00', '2026-12-21 01:58:37.086216+00', '{"container":"01a29652-7891-75d5-a358-b313b0618b18","member":{"type":"user","id":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"},"window":{},"exists":true}', NULL, '01a29652-7891-75d5-a358-b313b0618b18', '01a29652-73fa-74d4-9b0f-fb654a5aaef4', false, '(,)');
INSERT INTO public.membership_version VALUES ('01a29652-7235-7194-9565-112948854a03', '0ee9004b-e9ad-5b31-b560-862dcf5a1d28', 17, 20, '2026-12-21 01:58:37.065811+00', '2026-12-21 01:58:37.086216+00', '2026-12-21 01:58:37.160365+00', '{"container":"01a29652-7891-75d5-a358-b313b0618b18","member":{"type":"user","id":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":true}', NULL, '01a29652-7891-75d5-a358-b313b0618b18', '01a29652-73fa-74d4-9b0f-fb654a5aaef4', false, '(,"2999-01-02 00:00:00+00")');
INSERT INTO public.membership_version VALUES ('01a29652-7235-7194-9565-112948854a03', '0ee9004b-e9ad-5b31-b560-862dcf5a1d28', 20, 20, '2026-12-21 01:58:37.065811+00', '2026-12-21 01:58:37.160365+00', '2026-12-21 01:58:37.160365+00', '{"container":"01a29652-7891-75d5-a358-b313b0618b18","member":{"type":"user","id":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":false}', NULL, '01a29652-7891-75d5-a358-b313b0618b18', '01a29652-73fa-74d4-9b0f-fb654a5aaef4', false, '(,"2999-01-02 00:00:00+00")');
INSERT INTO public.membership_version VALUES ('01a29652-7235-7194-9565-112948854a03', '0ee9004b-e9ad-5b31-b560-862dcf5a1d28', 21, 9223372036854775807, '2026-12-21 01:58:37.065811+00', '2026-12-21 01:58:37.178933+00', NULL, '{"container":"01a29652-7891-75d5-a358-b313b0618b18","member":{"type":"user","id":"01a29652-73fa-74d4-9b0f-fb654a5aaef4"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":true}', NULL, '01a29652-7891-75d5-a358-b313b0618b18', '01a29652-73fa-74d4-9b0f-fb654a5aaef4', false, '(,"2999-01-02 00:00:00+00")');


--
-- Data for Name: personal; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 1, -1, '{"origin.address":{"salt":"q5kdbETnEQLprYrt5Fku_w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"H8k1NT0HWLUjV3IiBVPjFQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 2, -1, '{"origin.address":{"salt":"-MwqQ5pEsh_ZPPhWfkb4TA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"1cLoAwLden03Q80DfduBlw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 3, -1, '{"origin.address":{"salt":"yQTj6Eb4oV9dhcK00VNutw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"SDl5VD9nXXD5afgwwU-Bzg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 4, -1, '{"origin.address":{"salt":"o8tWQjmc0o9dJ8aTt3hCUQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"sZp3qH1fwQKFF5TUrskhXA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 4, 0, '{"username":{"salt":"w4jLyS7WfapvHa9htlmdvg","json":"\"ada.king\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 4, 1, '{"externalId":{"salt":"CrFt5PEPASaRTlxO7PjLvw","json":"\"李\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 4, 2, '{"displayName":{"salt":"3OHzEe7IsQIUa7PfWUbupA","json":"\"李\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 4, 3, '{"name":{"salt":"ehYtKx5Etkz_Ld50i8t2xg","json":"{\"givenName\":\"李\"}"}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 4, 4, '{"emails":{"salt":"ufea-G2YZaN0a_61PANtfA","json":"[{\"value\":\"李@example.com\",\"primary\":true}]"}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 4, 5, '{"phoneNumbers":{"salt":"SYy87fwnZnwP_uCxvwflJg","json":"[{\"value\":\"+90 232 555 0100\",\"type\":\"李\"}]"}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 4, 6, '{"addresses":{"salt":"aX6uKiHiFcsCSR5mLwdJ8w","json":"[{\"locality\":\"李\"}]"}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 4, 7, '{"attributes":{"salt":"Nfg7U21kSqxZAXnE7WxgiA","json":"{\"desk\":\"李\"}"}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 4, 8, '{"profile":{"salt":"c_AjwmOW3oq06cEtER81AQ","json":"{\"ims\":[{\"value\":\"李\"}]}"}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 3, 1, '{ "hash" : {"withheld":"replaced"} }');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 5, -1, '{"origin.address":{"salt":"kmarNh0zauecsv0MqZjklg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"dsmfmt5B9_TXR6_0tcbIgw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 5, 1, '{"hash":{"salt":"kpr9fkTJvm3qLKdfM7UyOQ","json":"\"$argon2id$v=19$m=19456,t=2,p=1$xgAes9bWwPdlF30SRGmUdg$0KZ1VoA0vN1XWFmJm66IPqxcirwbtm7higcMUL1qX7M\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 6, -1, '{"origin.address":{"salt":"l4GVrqleKQg4LU4bz4Ktww","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"GaGNrFmwg_CTDH6Fqbx8fA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 7, -1, '{"origin.address":{"salt":"0bJSoKZ-DiVCK1vIzecV2w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"9KI5P8gdQpnwqce7yGWXdQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 3, 0, '{"username":{"withheld":"expunged"},"externalId":{"withheld":"expunged"},"displayName":{"withheld":"expunged"},"name":{"withheld":"expunged"},"emails":{"withheld":"expunged"},"phoneNumbers":{"withheld":"expunged"},"addresses":{"withheld":"expunged"},"attributes":{"withheld":"expunged"},"profile":{"withheld":"expunged"}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 8, -1, '{"origin.address":{"salt":"jESNGlMgw0Rrud6ZDWkgpQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"8C5Q6TpX16-C_E7sSi3qBA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 9, -1, '{"origin.address":{"salt":"-x___uEOf6R-7QUFQ68mjg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"l6SxvmrNRt8hDX1Ds3kgnw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 10, -1, '{"origin.address":{"salt":"VnHuoxCWLqIlqm8vhGupug","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"OrkLRQfWKxx_kQUXqsJLzg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 9, 0, '{"username":{"withheld":"erased"}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 11, -1, '{"origin.address":{"salt":"gSK1dd-9WGMA-PMcw6kZiw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"ONgM1Jd0XsuAaWfxYxqYFA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 12, -1, '{"origin.address":{"salt":"gq2SNuIXIdweeVuCdU_sNg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"u3Gs3TPKwQasCF3zIR20hQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 13, -1, '{"origin.address":{"salt":"kiSqfiKuRCmCeP1aEdZ-zQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"a91YlVxHPvEXIfar-dHPOQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 14, -1, '{"origin.address":{"salt":"CVG2nKqjK-Ck8ZZxNaKUTQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"5ACoewyN-Zd2gHdlwEURaw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 15, -1, '{"origin.address":{"salt":"PzluGzB6FCOe4utGLoI9Cw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"1cq_EKZNkbMoM8ZsRyvVkA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 16, -1, '{"origin.address":{"salt":"dbkiCAZVCXquWfiEHLQBfA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"aPnp9JcUguTzwPytIbYCpQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 17, -1, '{"origin.address":{"salt":"K2GPTIuBmQu2ckWBwKyYfA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"iat4oSs83nsm3fzgPSMqIw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 18, -1, '{"origin.address":{"salt":"zKA6s9wvGIL48fMvKmlVzA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"CYSVu0ckWTIuUkkmDBhQZA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 19, -1, '{"origin.address":{"salt":"NPkRuqWVSFeqP0DPW5d9jw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"8qW7pghMBK8PmVyurfIxWw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 20, -1, '{"origin.address":{"salt":"jozc6wivsjOhiVpSMSUCEQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"b5xJuUtmV-DE2cvFMP6hAQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 21, -1, '{"origin.address":{"salt":"uzbvfqswtI8aGPWjSwnk3Q","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"1O7HjTFhniiPa5YPR8PBGA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 22, -1, '{"origin.address":{"salt":"PyZhUfkoaZ3t_lWpaEsvLA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"7voMfqjCcQ7-AVVuNQVpXA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 23, -1, '{"origin.address":{"salt":"ZxzKyQCzG70NXSnGMFso0w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"ZarjJBHNJ0-Tkfb3nlocWw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 24, -1, '{"origin.address":{"salt":"eA7qaxoAPriH271O8pyNnw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"D_VFujOPaFRKUItjIFZqAA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 25, -1, '{"origin.address":{"salt":"6lQqkReZXSxTvNS5KLURkA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"clFbQh8AUVbZCxXU3y6uzw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 25, 0, '{"username":{"salt":"94yXbv837fbl5FSBwbqwLQ","json":"\"ada.king\""},"externalId":{"salt":"sPyGyAFteO41AVSgUUxqYQ","json":"\"李\""},"displayName":{"salt":"YGliVDTAUfm7PNpzeARPEQ","json":"\"李\""},"name":{"salt":"4SLZlJaf1IXHWPdfHnr8aQ","json":"{\"givenName\":\"李\"}"},"emails":{"salt":"xmro00Ieni9nc9C-koniow","json":"[{\"value\":\"李@example.com\",\"primary\":true}]"},"phoneNumbers":{"salt":"dOhevbWUqkjjqMBYpMlXGw","json":"[{\"value\":\"+90 232 555 0100\",\"type\":\"李\"}]"},"addresses":{"salt":"-pZkr1q6_Q-uGgxJoyacbQ","json":"[{\"locality\":\"李\"}]"},"attributes":{"salt":"YSfppFTkozwpHQo4nu1jAw","json":"{\"desk\":\"李\"}"},"profile":{"salt":"dhJdVIhGgBiwYBk94aZi2g","json":"{\"ims\":[{\"value\":\"李\"}]}"}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 26, -1, '{"origin.address":{"salt":"Ae2tIeHphc6w29Vix9Hd9w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"jd_F19e_BdM1ayXSRE66BA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 27, -1, '{"origin.address":{"salt":"5_IROceUcgrvtQKre5l4AA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"bdgocOe6Bm4U_qiT8T0QRQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 28, -1, '{"origin.address":{"salt":"s7VTevYqPxlnfjjVS5de1w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"MJI_Ja0CV3wFrB616sCzBQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 29, -1, '{"origin.address":{"salt":"jhPDk3JkJ7AisioisnRObA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"W2UgITBmW981F97hLBt1Hg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 30, -1, '{"origin.address":{"salt":"a1DTCl9Gb6z2iNE8K6lAOg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"rfpRaD4-YQnG9DOafTUbJg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 30, 0, '{"username":{"salt":"l3ZxB7RrkpCCT274rAqIrg","json":"\"migrated\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 31, -1, '{"origin.address":{"salt":"OPkwj8Af-rTO_eFu914i3g","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"-tu44RaXE0cCossIDFiqBw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 31, 0, '{"hash":{"salt":"iEa25AGxLF__357S98NsIQ","json":"\"$argon2id$v=19$m=19456,t=2,p=1$FIoERbNtGUACxmQFkOllvg$BHJxe4qy+HM8jiwPQs6euc3ZwLOC60btaiqun1Cr3cY\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 30, 1, '{ "hash" : {"withheld":"replaced"} }');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 32, -1, '{"origin.address":{"salt":"reozR1rxdaVPBw4Af4MV6w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"VnG7Ow8sx8plXNcJdIrJZA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 32, 0, '{"code":{"salt":"YvfV37bww-IRd-xYnUtkuA","json":"\"bLvB__mncd5amgxFdHBHc-7c9XJ0r-ZVoopjgq-dSy0\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 33, -1, '{"origin.address":{"salt":"NX91yAKTBmKVc2GLzt3I2g","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"meipqf4968DShtD5Dw8tzw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 34, -1, '{"origin.address":{"salt":"4C-pULq_tdHUjxixeVnTng","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"DdLeji_ralQfiDwE_mrWPA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 34, 1, '{"username":{"salt":"sqejD8BK9PpafE-6x0fYUw","json":"\"intern\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 34, 2, '{"hash":{"salt":"ndtoEl63ZeCWJNsLHKWkcA","json":"\"$argon2id$v=19$m=19456,t=2,p=1$KCPQJZrtkXdqKi46mh6wOw$rjPaXQmgXibyi4NPtx6BfUtLLeekuf4EvrwM6y9Ekrw\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 35, -1, '{"origin.address":{"salt":"jsJDa5FVZIO8liXvstAhRw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"PPZwAYtfv0yw1OGOLcfigw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 36, -1, '{"origin.address":{"salt":"H_7hoOnkAPNAtkVULfEN3A","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"Djz8oRCfSN_Yny1LzdEchg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 36, 0, '{"token":{"salt":"-G1Rt0Zk_u7q5hozJYZraw","json":"\"n-e2Ta69vKaDefDxado9b-Gq3K0n-Kq6Br2Ats2vgEs\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 37, -1, '{"origin.address":{"salt":"e2V9XYbXmwR3eSMQIBmc1A","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"p5OmtxhOxlXOTEq9Hgv8ww","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 38, -1, '{"origin.address":{"salt":"QSxDP4WO0QDnew41O-ug6w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"YOal-QdnJV3UzdcNjSU01A","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 39, -1, '{"origin.address":{"salt":"TOTkvNL5Bt04lLweo3O2YQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"_WlRcMkvWdMNiHI4dZjmmQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 40, -1, '{"origin.address":{"salt":"JDBnZb41QKlJrRffXV-ynw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"8GEpb5QLOZKMni4x6rPydA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 41, -1, '{"origin.address":{"salt":"2luRSfHrnMgVIJ6RtbDIdQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"RuarF1CEJ05PkeSyS7JsUg","json":"\"Java-http-client/17.0.15\""},"reason":{"salt":"uOoQRl_Az_1F3rRRLiTnCw","json":"\"Planned\""},"context":{"salt":"F1X8wrdFv49Rm9bXqGjGQg","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 42, -1, '{"origin.address":{"salt":"QoxgbejrhFb293IywVtWzg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"MhH2VV4aRWX-hYWdqx4sHQ","json":"\"Java-http-client/17.0.15\""},"reason":{"salt":"kdOLLBtP8QR_AO3iUQc5UQ","json":"\"Planned\""},"context":{"salt":"IANr1N1YU6RvpUY-MXvv0w","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 43, -1, '{"origin.address":{"salt":"4_LwunW3T9xqoyF5E1qUqw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"YDO76ELG3NY1up_Y3Tzs1w","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 44, -1, '{"origin.address":{"salt":"F1pdlC_5dKqHSxAKJ_kB_g","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"KYu85GKE6251J8I8osGuEA","json":"\"Java-http-client/17.0.15\""},"reason":{"salt":"MQcYxuM9lKpVfW7qaGnxjQ","json":"\"Planned\""},"context":{"salt":"byUramyFjsgYAU797JWcZg","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 45, -1, '{"origin.address":{"salt":"DrP6KnY6LnrR5NLJULciug","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"_QPw5Ly11jRPei8ESNtkxA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 46, -1, '{"origin.address":{"salt":"-0rLanDejxyPMMY1hH7AXw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"Wb3iQ4kUyBsBPzBYRA6Tyw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 46, 0, '{"commands.0.body":{"salt":"NrUKcnP8TDRxAeogMeJ8pQ","json":"{\"username\":\"future\",\"id\":\"01a29652-7e08-7129-a9eb-6941d78087bd\"}"},"commands.0.passwordHash":{"salt":"j2N6_wnK9-D6hIpfUmyIPQ","json":"\"$argon2id$v=19$m=19456,t=2,p=1$ttnlugKMN65rU+i7oXdNaw$QBJcjQ94j+F5cQuSHZcNGD5UIwt8CA6eE86LXy2n01s\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 47, -1, '{"reason":{"salt":"CVG8DBtUr1CvytUJooywrQ","json":"\"Planned\""},"context":{"salt":"DxjtWRjFQsoNlQlAwhTBSg","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 47, 0, '{"displayName":{"salt":"HysKopweHc21jfqzSxLiIA","json":"\"Countess\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 48, -1, '{"reason":{"salt":"gRO9odaUZQdTrPbdhk-0Pg","json":"\"Planned\""},"context":{"salt":"zbMAahjC3TQYzxYVDc5XXQ","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 41, 0, '{ "commands.0.body" : {"salt":"jFr-a0ICkBok0oEuRK8M8Q","json":"{\"displayName\":\"Countess\"}"} }');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 42, 0, '{ "commands.0.body" : {"salt":"yb6t0TanEB_urTtRsAe75Q","json":"{\"name\":\"Clash\",\"id\":\"01a29652-7d99-71e7-9f0f-7667e33800e7\"}"} }');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 49, -1, '{"origin.address":{"salt":"Ex2bNRVXriRvE18qeZqXJQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"zAibok_tMBO9jwn5ewFCyg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 50, -1, '{"origin.address":{"salt":"_LWGEUU5vhQ2s2rO90Nbhw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"J_VxjRrYbNDm_MJ1-1ZlMA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 51, -1, '{"origin.address":{"salt":"niA0PI5lEnyApJuV05nIGw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"2mntFaezYNOW1hflceHHUA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29652-7235-7194-9565-112948854a03', 51, 0, '{"token":{"salt":"IW5EgdBOeag6Aq4OGazs-A","json":"\"7SWY-nGw78TWWvm-PKQ26kogCOPC_H4IIbY_YDMqZs0\""}}');
INSERT INTO public.personal VALUES ('01a29652-88b3-74dc-a762-042d93ebb4a4', 1, -1, '{ "origin.address" : {"withheld":"erased"}, "origin.userAgent" : {"withheld":"erased"} }');
INSERT INTO public.personal VALUES ('01a29652-88b3-74dc-a762-042d93ebb4a4', 2, -1, '{ "origin.address" : {"withheld":"erased"}, "origin.userAgent" : {"withheld":"erased"} }');
INSERT INTO public.personal VALUES ('01a29652-88b3-74dc-a762-042d93ebb4a4', 2, 0, '{ "username" : {"withheld":"erased"} }');
INSERT INTO public.personal VALUES ('01a29652-88b3-74dc-a762-042d93ebb4a4', 3, -1, '{ "origin.address" : {"withheld":"erased"}, "origin.userAgent" : {"withheld":"erased"} }');
INSERT INTO public.personal VALUES ('01a29652-88b3-74dc-a762-042d93ebb4a4', 4, -1, '{"origin.address":{"salt":"7uIH73ELxwa8QDIaUABa5w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"ArulaERj2r52kkRvlnpmcw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('00000000-0000-0000-0000-000000000000', 1, -1, '{"origin.address":{"salt":"C06fRrI2jDxVECGOszd_kg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"kExgtHwOkyeSsvIiCIRaeA","json":"\"Java-http-client/17.0.15\""}}');


--
-- Data for Name: redaction_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.redaction_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-76df-7654-8dd8-069a84646a35', 6, 7, '2026-12-21 01:58:36.51557+00', '2026-12-21 01:58:36.51557+00', '2026-12-21 01:58:36.665164+00', '{"id":"01a29652-76df-7654-8dd8-069a84646a35","userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","to":"2999-01-02T00:00:00Z","values":[{"revision":3,"position":0,"field":"username"},{"revision":3,"position":0,"field":"externalId"},{"revision":3,"position":0,"field":"displayName"},{"revision":3,"position":0,"field":"name"},{"revision":3,"position":0,"field":"emails"},{"revision":3,"position":0,"field":"phoneNumbers"},{"revision":3,"position":0,"field":"addresses"},{"revision":3,"position":0,"field":"attributes"},{"revision":3,"position":0,"field":"profile"}],"exists":true}', NULL, '01a29652-73fa-74d4-9b0f-fb654a5aaef4');
INSERT INTO public.redaction_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-76df-7654-8dd8-069a84646a35', 7, 7, '2026-12-21 01:58:36.51557+00', '2026-12-21 01:58:36.665164+00', '2026-12-21 01:58:36.665164+00', '{"id":"01a29652-76df-7654-8dd8-069a84646a35","userId":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","to":"2999-01-02T00:00:00Z","values":[{"revision":3,"position":0,"field":"username"},{"revision":3,"position":0,"field":"externalId"},{"revision":3,"position":0,"field":"displayName"},{"revision":3,"position":0,"field":"name"},{"revision":3,"position":0,"field":"emails"},{"revision":3,"position":0,"field":"phoneNumbers"},{"revision":3,"position":0,"field":"addresses"},{"revision":3,"position":0,"field":"attributes"},{"revision":3,"position":0,"field":"profile"}],"exists":false}', NULL, '01a29652-73fa-74d4-9b0f-fb654a5aaef4');


--
-- Data for Name: reply; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: restore_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.restore_version VALUES ('00000000-0000-0000-0000-000000000000', '01a29652-894e-72d7-8a49-37f77d748d01', 1, 9223372036854775807, '2026-12-21 01:59:11.229928+00', '2026-12-21 01:59:11.229928+00', NULL, '{"id":"01a29652-894e-72d7-8a49-37f77d748d01","tenantId":"01a29652-88b3-74dc-a762-042d93ebb4a4","revision":4,"hash":"5c96128b08d6cc31af775a3eb50c6548c820c8897625ef9759048c595fb10f49"}', NULL);


--
-- Data for Name: role_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.role_version VALUES ('01a29652-7235-7194-9565-112948854a03', '49b19607-2e3d-5f45-a25c-2f14c967ce38', 1, 9223372036854775807, '2026-12-21 01:58:35.350701+00', '2026-12-21 01:58:35.350701+00', NULL, '{"id":"49b19607-2e3d-5f45-a25c-2f14c967ce38","name":"Administrator","description":"May do everything in this tenant","supportsNesting":false,"exists":true}', NULL, 'administrator', 'Administrator', 'administrator');
INSERT INTO public.role_version VALUES ('01a29652-7235-7194-9565-112948854a03', 'a6693307-fa7e-5da4-b828-7600fa728994', 1, 9223372036854775807, '2026-12-21 01:58:35.350701+00', '2026-12-21 01:58:35.350701+00', NULL, '{"id":"a6693307-fa7e-5da4-b828-7600fa728994","name":"Auditor","description":"May read this tenant at any moment, and change nothing","supportsNesting":false,"exists":true}', NULL, 'auditor', 'Auditor', 'auditor');
INSERT INTO public.role_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-78c4-70f5-8afe-2180d5657b9c', 14, 15, '2026-12-21 01:58:36.997052+00', '2026-12-21 01:58:36.997052+00', '2026-12-21 01:58:37.01464+00', '{"id":"01a29652-78c4-70f5-8afe-2180d5657b9c","name":"Signer","supportsNesting":false,"exists":true}', NULL, 'signer', 'Signer', 'signer');
INSERT INTO public.role_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-78c4-70f5-8afe-2180d5657b9c', 15, 28, '2026-12-21 01:58:36.997052+00', '2026-12-21 01:58:37.01464+00', '2026-12-21 01:58:37.401979+00', '{"id":"01a29652-78c4-70f5-8afe-2180d5657b9c","name":"Approver","description":"Approves","supportsNesting":true,"exists":true}', NULL, 'approver', 'Approver', 'approver');
INSERT INTO public.role_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-78c4-70f5-8afe-2180d5657b9c', 28, 28, '2026-12-21 01:58:36.997052+00', '2026-12-21 01:58:37.401979+00', '2026-12-21 01:58:37.401979+00', '{"id":"01a29652-78c4-70f5-8afe-2180d5657b9c","name":"Approver","description":"Approves","supportsNesting":true,"exists":false}', NULL, 'approver', 'Approver', 'approver');
INSERT INTO public.role_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-78c4-70f5-8afe-2180d5657b9c', 29, 9223372036854775807, '2026-12-21 01:58:36.997052+00', '2026-12-21 01:58:37.427448+00', NULL, '{"id":"01a29652-78c4-70f5-8afe-2180d5657b9c","name":"Approver","description":"Approves","supportsNesting":true,"exists":true}', NULL, 'approver', 'Approver', 'approver');
INSERT INTO public.role_version VALUES ('01a29652-88b3-74dc-a762-042d93ebb4a4', '0ffb33f2-3302-5866-a02a-9a69ccb7f392', 1, 9223372036854775807, '2026-12-21 01:58:41.080327+00', '2026-12-21 01:58:41.080327+00', NULL, '{"id":"0ffb33f2-3302-5866-a02a-9a69ccb7f392","name":"Administrator","description":"May do everything in this tenant","supportsNesting":false,"exists":true}', NULL, 'administrator', 'Administrator', 'administrator');
INSERT INTO public.role_version VALUES ('01a29652-88b3-74dc-a762-042d93ebb4a4', 'ce1087f2-e045-569e-aaca-77d18995b592', 1, 9223372036854775807, '2026-12-21 01:58:41.080327+00', '2026-12-21 01:58:41.080327+00', NULL, '{"id":"ce1087f2-e045-569e-aaca-77d18995b592","name":"Auditor","description":"May read this tenant at any moment, and change nothing","supportsNesting":false,"exists":true}', NULL, 'auditor', 'Auditor', 'auditor');


--
-- Data for Name: scheduled_change_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.scheduled_change_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7de6-718c-9e02-0f5e11f9aa6d', 44, 45, '2026-12-21 01:58:38.310063+00', '2026-12-21 01:58:38.310063+00', '2026-12-21 01:58:38.322878+00', '{"id":"01a29652-7de6-718c-9e02-0f5e11f9aa6d","effectiveAt":"2026-12-21T01:59:08.167872Z","size":1,"userIds":["01a29652-73fa-74d4-9b0f-fb654a5aaef4"],"appointees":[],"status":"pending","errors":[]}', NULL, '2026-12-21 01:59:08.167872+00', 'PENDING', '{01a29652-73fa-74d4-9b0f-fb654a5aaef4}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7de6-718c-9e02-0f5e11f9aa6d', 45, 9223372036854775807, '2026-12-21 01:58:38.310063+00', '2026-12-21 01:58:38.322878+00', NULL, '{"id":"01a29652-7de6-718c-9e02-0f5e11f9aa6d","effectiveAt":"2026-12-21T01:59:08.167872Z","size":1,"userIds":["01a29652-73fa-74d4-9b0f-fb654a5aaef4"],"appointees":[],"status":"cancelled","errors":[]}', NULL, '2026-12-21 01:59:08.167872+00', 'CANCELLED', '{01a29652-73fa-74d4-9b0f-fb654a5aaef4}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7e5a-7758-ab95-619d61a0c678', 46, 9223372036854775807, '2026-12-21 01:58:38.426145+00', '2026-12-21 01:58:38.426145+00', NULL, '{"id":"01a29652-7e5a-7758-ab95-619d61a0c678","effectiveAt":"2999-01-01T00:00:00Z","size":1,"userIds":["01a29652-7e08-7129-a9eb-6941d78087bd"],"appointees":[],"status":"pending","errors":[]}', NULL, '2999-01-01 00:00:00+00', 'PENDING', '{01a29652-7e08-7129-a9eb-6941d78087bd}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7d70-72e8-b6d4-da8afb5b0245', 41, 47, '2026-12-21 01:58:38.193319+00', '2026-12-21 01:58:38.193319+00', '2026-12-21 01:59:08.167872+00', '{"id":"01a29652-7d70-72e8-b6d4-da8afb5b0245","effectiveAt":"2026-12-21T01:59:08.167872Z","size":1,"userIds":["01a29652-73fa-74d4-9b0f-fb654a5aaef4"],"appointees":[],"status":"pending","errors":[]}', NULL, '2026-12-21 01:59:08.167872+00', 'PENDING', '{01a29652-73fa-74d4-9b0f-fb654a5aaef4}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7db6-708b-bc4e-f63e6224b9be', 42, 48, '2026-12-21 01:58:38.262401+00', '2026-12-21 01:58:38.262401+00', '2026-12-21 01:59:08.167872+00', '{"id":"01a29652-7db6-708b-bc4e-f63e6224b9be","effectiveAt":"2026-12-21T01:59:08.167872Z","size":1,"userIds":[],"appointees":[],"status":"pending","errors":[]}', NULL, '2026-12-21 01:59:08.167872+00', 'PENDING', '{}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7d70-72e8-b6d4-da8afb5b0245', 47, 9223372036854775807, '2026-12-21 01:58:38.193319+00', '2026-12-21 01:59:08.167872+00', NULL, '{"id":"01a29652-7d70-72e8-b6d4-da8afb5b0245","effectiveAt":"2026-12-21T01:59:08.167872Z","size":1,"userIds":["01a29652-73fa-74d4-9b0f-fb654a5aaef4"],"appointees":[],"status":"applied","errors":[]}', NULL, '2026-12-21 01:59:08.167872+00', 'APPLIED', '{01a29652-73fa-74d4-9b0f-fb654a5aaef4}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7db6-708b-bc4e-f63e6224b9be', 48, 9223372036854775807, '2026-12-21 01:58:38.262401+00', '2026-12-21 01:59:08.167872+00', NULL, '{"id":"01a29652-7db6-708b-bc4e-f63e6224b9be","effectiveAt":"2026-12-21T01:59:08.167872Z","size":1,"userIds":[],"appointees":[],"status":"failed","errors":[{"field":"name","code":"group.name-taken","message":"Another group has this name"}]}', NULL, '2026-12-21 01:59:08.167872+00', 'FAILED', '{}', '{}');


--
-- Data for Name: sequenced; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sequenced VALUES ('EVENTS', 1, '01a29652-7235-7194-9565-112948854a03', 1, 2);
INSERT INTO public.sequenced VALUES ('ACCESS_EVENTS', 1, '01a29652-7235-7194-9565-112948854a03', 1, 1);
INSERT INTO public.sequenced VALUES ('EVENTS', 2, '01a29652-7235-7194-9565-112948854a03', 3, 12);
INSERT INTO public.sequenced VALUES ('ACCESS_EVENTS', 2, '01a29652-7235-7194-9565-112948854a03', 2, 13);
INSERT INTO public.sequenced VALUES ('EVENTS', 3, '01a29652-7235-7194-9565-112948854a03', 13, 33);
INSERT INTO public.sequenced VALUES ('ACCESS_EVENTS', 3, '01a29652-7235-7194-9565-112948854a03', 14, 15);
INSERT INTO public.sequenced VALUES ('EVENTS', 4, '01a29652-7235-7194-9565-112948854a03', 34, 51);
INSERT INTO public.sequenced VALUES ('EVENTS', 5, '00000000-0000-0000-0000-000000000000', 1, 1);
INSERT INTO public.sequenced VALUES ('EVENTS', 6, '01a29652-88b3-74dc-a762-042d93ebb4a4', 1, 4);


--
-- Data for Name: session; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.session VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7b50-76a3-b484-d9cc1d4cf59c', 'R81XIvN1RjtmWRuUvJKQRGv3rA5955TbTR77LAtCKvE', '01a29652-7afb-710f-9178-90dd0662167b', 30, '2026-12-21 09:58:37.62596+00');


--
-- Data for Name: sign_in; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sign_in VALUES ('01a29652-7235-7194-9565-112948854a03', '2026-12-21 01:58:37.652219+00', '01a29652-7b54-770e-9750-1d7ca41c3c5e', 'succeeded', '01a29652-7afb-710f-9178-90dd0662167b', 'NEIpl0qoxOH', '127.0.0.1', 'Java-http-client/17.0.15');


--
-- Data for Name: tenant_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tenant_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7235-7194-9565-112948854a03', 1, 2, '2026-12-21 01:58:35.350701+00', '2026-12-21 01:58:35.350701+00', '2026-12-21 01:58:35.609555+00', '{"id":"01a29652-7235-7194-9565-112948854a03","name":"tenant 05b93999-536d-494f-8461-eb7914e32280","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12},"active":true,"erased":false}', NULL, 'tenant 05b93999-536d-494f-8461-eb7914e32280', true);
INSERT INTO public.tenant_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7235-7194-9565-112948854a03', 2, 49, '2026-12-21 01:58:35.350701+00', '2026-12-21 01:58:35.609555+00', '2026-12-21 01:59:08.458022+00', '{"id":"01a29652-7235-7194-9565-112948854a03","name":"every 01a29652-7235-7194-9565-112948854a03","description":"Has every event","policy":{"timeZone":"UTC","allowUsernameChange":true,"minimumPasswordLength":12},"active":true,"erased":false}', NULL, 'every 01a29652-7235-7194-9565-112948854a03', true);
INSERT INTO public.tenant_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7235-7194-9565-112948854a03', 49, 50, '2026-12-21 01:58:35.350701+00', '2026-12-21 01:59:08.458022+00', '2026-12-21 01:59:08.470337+00', '{"id":"01a29652-7235-7194-9565-112948854a03","name":"every 01a29652-7235-7194-9565-112948854a03","description":"Has every event","policy":{"timeZone":"UTC","allowUsernameChange":true,"minimumPasswordLength":12},"active":false,"erased":false}', NULL, 'every 01a29652-7235-7194-9565-112948854a03', false);
INSERT INTO public.tenant_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7235-7194-9565-112948854a03', 50, 9223372036854775807, '2026-12-21 01:58:35.350701+00', '2026-12-21 01:59:08.470337+00', NULL, '{"id":"01a29652-7235-7194-9565-112948854a03","name":"every 01a29652-7235-7194-9565-112948854a03","description":"Has every event","policy":{"timeZone":"UTC","allowUsernameChange":true,"minimumPasswordLength":12},"active":true,"erased":false}', NULL, 'every 01a29652-7235-7194-9565-112948854a03', true);
INSERT INTO public.tenant_version VALUES ('01a29652-88b3-74dc-a762-042d93ebb4a4', '01a29652-88b3-74dc-a762-042d93ebb4a4', 1, 3, '2026-12-21 01:58:41.080327+00', '2026-12-21 01:58:41.080327+00', '2026-12-21 01:58:41.11788+00', '{"id":"01a29652-88b3-74dc-a762-042d93ebb4a4","name":"tenant 4c328e28-7cfd-4340-8e52-836cdd6f3675","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12},"active":true,"erased":false}', NULL, 'tenant 4c328e28-7cfd-4340-8e52-836cdd6f3675', true);
INSERT INTO public.tenant_version VALUES ('01a29652-88b3-74dc-a762-042d93ebb4a4', '01a29652-88b3-74dc-a762-042d93ebb4a4', 3, 4, '2026-12-21 01:58:41.080327+00', '2026-12-21 01:58:41.11788+00', '2026-12-21 01:58:41.141016+00', '{"id":"01a29652-88b3-74dc-a762-042d93ebb4a4","name":"tenant 4c328e28-7cfd-4340-8e52-836cdd6f3675","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12},"active":false,"erased":false}', NULL, 'tenant 4c328e28-7cfd-4340-8e52-836cdd6f3675', false);
INSERT INTO public.tenant_version VALUES ('01a29652-88b3-74dc-a762-042d93ebb4a4', '01a29652-88b3-74dc-a762-042d93ebb4a4', 4, 9223372036854775807, '2026-12-21 01:58:41.080327+00', '2026-12-21 01:58:41.141016+00', NULL, '{"id":"01a29652-88b3-74dc-a762-042d93ebb4a4","name":"tenant 4c328e28-7cfd-4340-8e52-836cdd6f3675","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12},"active":false,"erased":true}', NULL, 'tenant 4c328e28-7cfd-4340-8e52-836cdd6f3675', false);


--
-- Data for Name: unsequenced; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: user_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.user_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 4, 5, '2026-12-21 01:58:35.984422+00', '2026-12-21 01:58:36.081002+00', '2026-12-21 01:58:36.451887+00', '{"id":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":false,"until":"2999-07-01T00:00:00Z"},"hasPassword":false,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', 'empty');
INSERT INTO public.user_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 3, 4, '2026-12-21 01:58:35.984422+00', '2026-12-21 01:58:35.984422+00', '2026-12-21 01:58:36.081002+00', '{"id":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true}', '[{"field":"addresses","cause":"expunged"},{"field":"attributes","cause":"expunged"},{"field":"displayName","cause":"expunged"},{"field":"emails","cause":"expunged"},{"field":"externalId","cause":"expunged"},{"field":"name","cause":"expunged"},{"field":"phoneNumbers","cause":"expunged"},{"field":"profile","cause":"expunged"},{"field":"username","cause":"expunged"}]', '', NULL, NULL, '', '(,)');
INSERT INTO public.user_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 5, 8, '2026-12-21 01:58:35.984422+00', '2026-12-21 01:58:36.451887+00', '2026-12-21 01:58:36.759364+00', '{"id":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', '(,"2999-07-01 00:00:00+00")');
INSERT INTO public.user_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-781b-7388-a189-af57a4996992', 9, 11, '2026-12-21 01:58:36.828232+00', '2026-12-21 01:58:36.828232+00', '2026-12-21 01:58:36.89485+00', '{"id":"01a29652-781b-7388-a189-af57a4996992","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":false,"exists":true}', '[{"field":"username","cause":"erased"}]', '', NULL, NULL, '', '(,)');
INSERT INTO public.user_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-781b-7388-a189-af57a4996992', 11, 11, '2026-12-21 01:58:36.828232+00', '2026-12-21 01:58:36.89485+00', '2026-12-21 01:58:36.89485+00', '{"id":"01a29652-781b-7388-a189-af57a4996992","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":false,"exists":false}', '[{"field":"username","cause":"erased"}]', '', NULL, NULL, '', '(,)');
INSERT INTO public.user_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 8, 24, '2026-12-21 01:58:35.984422+00', '2026-12-21 01:58:36.759364+00', '2026-12-21 01:58:37.275191+00', '{"id":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', '(,"2999-07-01 00:00:00+00")');
INSERT INTO public.user_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 24, 24, '2026-12-21 01:58:35.984422+00', '2026-12-21 01:58:37.275191+00', '2026-12-21 01:58:37.275191+00', '{"id":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":false}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', '(,"2999-07-01 00:00:00+00")');
INSERT INTO public.user_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7afb-710f-9178-90dd0662167b', 30, 31, '2026-12-21 01:58:37.567463+00', '2026-12-21 01:58:37.567463+00', '2026-12-21 01:58:37.783183+00', '{"id":"01a29652-7afb-710f-9178-90dd0662167b","username":"migrated","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true}', NULL, 'migrated', NULL, NULL, 'migrated', '(,)');
INSERT INTO public.user_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7afb-710f-9178-90dd0662167b', 31, 9223372036854775807, '2026-12-21 01:58:37.567463+00', '2026-12-21 01:58:37.783183+00', NULL, '{"id":"01a29652-7afb-710f-9178-90dd0662167b","username":"migrated","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true}', NULL, 'migrated', NULL, NULL, 'migrated', '(,)');
INSERT INTO public.user_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7c36-719c-8eff-7e18c27af293', 34, 9223372036854775807, '2026-12-21 01:58:37.993729+00', '2026-12-21 01:58:37.993729+00', NULL, '{"id":"01a29652-7c36-719c-8eff-7e18c27af293","username":"intern","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true}', NULL, 'intern', NULL, NULL, 'intern', '(,)');
INSERT INTO public.user_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 25, 47, '2026-12-21 01:58:35.984422+00', '2026-12-21 01:58:37.295454+00', '2026-12-21 01:59:08.167872+00', '{"id":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', '(,"2999-07-01 00:00:00+00")');
INSERT INTO public.user_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-73fa-74d4-9b0f-fb654a5aaef4', 47, 9223372036854775807, '2026-12-21 01:58:35.984422+00', '2026-12-21 01:59:08.167872+00', NULL, '{"id":"01a29652-73fa-74d4-9b0f-fb654a5aaef4","username":"ada.king","externalId":"李","person":{"displayName":"Countess","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
countess
李
李@example.com', '(,"2999-07-01 00:00:00+00")');
INSERT INTO public.user_version VALUES ('01a29652-88b3-74dc-a762-042d93ebb4a4', '01a29652-88cc-7236-b0dc-7cfc353da72e', 2, 9223372036854775807, '2026-12-21 01:58:41.102504+00', '2026-12-21 01:58:41.102504+00', NULL, '{"id":"01a29652-88cc-7236-b0dc-7cfc353da72e","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":false,"exists":true}', '[{"field":"username","cause":"erased"}]', '', NULL, NULL, '', '(,)');


--
-- Data for Name: webhook_delivery; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: webhook_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhook_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7d1c-77a0-aa9d-9d3a838d5052', 38, 39, '2026-12-21 01:58:38.111154+00', '2026-12-21 01:58:38.111154+00', '2026-12-21 01:58:38.128044+00', '{"id":"01a29652-7d1c-77a0-aa9d-9d3a838d5052","origin":"https://receiver.example","feed":"events","types":["tenant.erased"],"paused":false,"exists":true}', NULL);
INSERT INTO public.webhook_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7d1c-77a0-aa9d-9d3a838d5052', 39, 40, '2026-12-21 01:58:38.111154+00', '2026-12-21 01:58:38.128044+00', '2026-12-21 01:58:38.150974+00', '{"id":"01a29652-7d1c-77a0-aa9d-9d3a838d5052","origin":"https://receiver.example","feed":"events","types":["tenant.erased"],"paused":true,"exists":true}', NULL);
INSERT INTO public.webhook_version VALUES ('01a29652-7235-7194-9565-112948854a03', '01a29652-7d1c-77a0-aa9d-9d3a838d5052', 40, 40, '2026-12-21 01:58:38.111154+00', '2026-12-21 01:58:38.150974+00', '2026-12-21 01:58:38.150974+00', '{"id":"01a29652-7d1c-77a0-aa9d-9d3a838d5052","origin":"https://receiver.example","feed":"events","types":["tenant.erased"],"paused":true,"exists":false}', NULL);


--
-- Name: access_event access_event_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.access_event
    ADD CONSTRAINT access_event_pkey PRIMARY KEY (tenant_id, "position");


--
-- Name: access_progress access_progress_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.access_progress
    ADD CONSTRAINT access_progress_pkey PRIMARY KEY (tenant_id);


--
-- Name: api_key_version api_key_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.api_key_version
    ADD CONSTRAINT api_key_version_pkey PRIMARY KEY (tenant_id, id, from_revision);


--
-- Name: assignment_version assignment_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.assignment_version
    ADD CONSTRAINT assignment_version_pkey PRIMARY KEY (tenant_id, id, from_revision);


--
-- Name: change change_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.change
    ADD CONSTRAINT change_pkey PRIMARY KEY (tenant_id, revision);


--
-- Name: event event_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.event
    ADD CONSTRAINT event_pkey PRIMARY KEY (tenant_id, revision, "position");


--
-- Name: flyway_schema_history flyway_schema_history_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);


--
-- Name: group_version group_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.group_version
    ADD CONSTRAINT group_version_pkey PRIMARY KEY (tenant_id, id, from_revision);


--
-- Name: head head_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.head
    ADD CONSTRAINT head_pkey PRIMARY KEY (tenant_id);


--
-- Name: import import_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.import
    ADD CONSTRAINT import_pkey PRIMARY KEY (tenant_id, id);


--
-- Name: invitation_version invitation_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invitation_version
    ADD CONSTRAINT invitation_version_pkey PRIMARY KEY (tenant_id, id, from_revision);


--
-- Name: kafka_relay kafka_relay_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.kafka_relay
    ADD CONSTRAINT kafka_relay_pkey PRIMARY KEY (topic);


--
-- Name: membership_version membership_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.membership_version
    ADD CONSTRAINT membership_version_pkey PRIMARY KEY (tenant_id, id, from_revision);


--
-- Name: personal personal_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.personal
    ADD CONSTRAINT personal_pkey PRIMARY KEY (tenant_id, revision, "position");


--
-- Name: redaction_version redaction_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.redaction_version
    ADD CONSTRAINT redaction_version_pkey PRIMARY KEY (tenant_id, id, from_revision);


--
-- Name: reply reply_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reply
    ADD CONSTRAINT reply_pkey PRIMARY KEY (tenant_id, key);


--
-- Name: restore_version restore_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.restore_version
    ADD CONSTRAINT restore_version_pkey PRIMARY KEY (tenant_id, id, from_revision);


--
-- Name: role_version role_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.role_version
    ADD CONSTRAINT role_version_pkey PRIMARY KEY (tenant_id, id, from_revision);


--
-- Name: scheduled_change_version scheduled_change_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.scheduled_change_version
    ADD CONSTRAINT scheduled_change_version_pkey PRIMARY KEY (tenant_id, id, from_revision);


--
-- Name: sequenced sequenced_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sequenced
    ADD CONSTRAINT sequenced_pkey PRIMARY KEY (feed, "position");


--
-- Name: session session_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.session
    ADD CONSTRAINT session_pkey PRIMARY KEY (tenant_id, id);


--
-- Name: sign_in sign_in_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sign_in
    ADD CONSTRAINT sign_in_pkey PRIMARY KEY (tenant_id, at, id);


--
-- Name: tenant_version tenant_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tenant_version
    ADD CONSTRAINT tenant_version_pkey PRIMARY KEY (tenant_id, id, from_revision);


--
-- Name: unsequenced unsequenced_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.unsequenced
    ADD CONSTRAINT unsequenced_pkey PRIMARY KEY (tenant_id, feed, first_unit);


--
-- Name: user_version user_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.user_version
    ADD CONSTRAINT user_version_pkey PRIMARY KEY (tenant_id, id, from_revision);


--
-- Name: webhook_delivery webhook_delivery_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhook_delivery
    ADD CONSTRAINT webhook_delivery_pkey PRIMARY KEY (tenant_id, id);


--
-- Name: webhook_version webhook_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhook_version
    ADD CONSTRAINT webhook_version_pkey PRIMARY KEY (tenant_id, id, from_revision);


--
-- Name: assignment_version_tenant_id_container_id_member_is_group_m_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX assignment_version_tenant_id_container_id_member_is_group_m_idx ON public.assignment_version USING btree (tenant_id, container_id, member_is_group, member_id);


--
-- Name: assignment_version_tenant_id_lower_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX assignment_version_tenant_id_lower_idx ON public.assignment_version USING btree (tenant_id, lower(validity)) WHERE (lower(validity) IS NOT NULL);


--
-- Name: assignment_version_tenant_id_member_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX assignment_version_tenant_id_member_id_idx ON public.assignment_version USING btree (tenant_id, member_id);


--
-- Name: assignment_version_tenant_id_upper_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX assignment_version_tenant_id_upper_idx ON public.assignment_version USING btree (tenant_id, upper(validity)) WHERE (upper(validity) IS NOT NULL);


--
-- Name: change_by_actor; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX change_by_actor ON public.change USING btree (tenant_id, actor_id, revision) WHERE (actor_id IS NOT NULL);


--
-- Name: change_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX change_by_time ON public.change USING btree (tenant_id, effective_at, revision);


--
-- Name: event_by_about; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX event_by_about ON public.event USING gin (about) WHERE (about IS NOT NULL);


--
-- Name: event_by_stream; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX event_by_stream ON public.event USING btree (tenant_id, stream_id, revision, "position");


--
-- Name: flyway_schema_history_s_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);


--
-- Name: group_by_external_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX group_by_external_id ON public.group_version USING btree (tenant_id, external_id) WHERE (external_id IS NOT NULL);


--
-- Name: group_by_name; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX group_by_name ON public.group_version USING btree (tenant_id, name_key, from_revision DESC);


--
-- Name: head_by_next_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX head_by_next_due ON public.head USING btree (next_due) WHERE (next_due IS NOT NULL);


--
-- Name: import_error_by_line; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX import_error_by_line ON public.import_error USING btree (tenant_id, import_id, line, place);


--
-- Name: membership_by_container; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX membership_by_container ON public.membership_version USING btree (tenant_id, container_id, member_is_group, member_id);


--
-- Name: membership_by_revision; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX membership_by_revision ON public.membership_version USING btree (tenant_id, container_id, from_revision) WHERE (from_revision > 0);


--
-- Name: membership_version_tenant_id_lower_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX membership_version_tenant_id_lower_idx ON public.membership_version USING btree (tenant_id, lower(validity)) WHERE (lower(validity) IS NOT NULL);


--
-- Name: membership_version_tenant_id_member_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX membership_version_tenant_id_member_id_idx ON public.membership_version USING btree (tenant_id, member_id);


--
-- Name: membership_version_tenant_id_upper_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX membership_version_tenant_id_upper_idx ON public.membership_version USING btree (tenant_id, upper(validity)) WHERE (upper(validity) IS NOT NULL);


--
-- Name: personal_by_context; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX personal_by_context ON public.personal USING gin (public.context_in(body) jsonb_path_ops) WHERE (("position" = '-1'::integer) AND (public.context_in(body) IS NOT NULL));


--
-- Name: redaction_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX redaction_by_user ON public.redaction_version USING btree (tenant_id, user_id);


--
-- Name: reply_by_expiry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX reply_by_expiry ON public.reply USING btree (expires_at);


--
-- Name: role_by_name; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX role_by_name ON public.role_version USING btree (tenant_id, name_key, from_revision DESC);


--
-- Name: scheduled_and_pending; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX scheduled_and_pending ON public.scheduled_change_version USING btree (tenant_id, due_at) WHERE ((status = 'PENDING'::text) AND (superseded_at IS NULL));


--
-- Name: scheduled_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX scheduled_by_time ON public.scheduled_change_version USING btree (tenant_id, due_at, id);


--
-- Name: session_by_expiry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX session_by_expiry ON public.session USING btree (expires_at);


--
-- Name: sign_in_by_account; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sign_in_by_account ON public.sign_in USING btree (account, at) WHERE (account IS NOT NULL);


--
-- Name: sign_in_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sign_in_by_time ON public.sign_in USING btree (at);


--
-- Name: sign_in_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sign_in_by_user ON public.sign_in USING btree (tenant_id, user_id, at) WHERE (user_id IS NOT NULL);


--
-- Name: tenant_by_name; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tenant_by_name ON public.tenant_version USING btree (name_key);


--
-- Name: tenant_name_is_unique; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX tenant_name_is_unique ON public.tenant_version USING btree (name_key) WHERE (superseded_at IS NULL);


--
-- Name: user_by_email; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX user_by_email ON public.user_version USING gin (emails) WITH (fastupdate=off) WHERE (emails IS NOT NULL);


--
-- Name: user_by_external_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX user_by_external_id ON public.user_version USING btree (tenant_id, external_id) WHERE (external_id IS NOT NULL);


--
-- Name: user_by_name; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX user_by_name ON public.user_version USING btree (tenant_id, name_key, from_revision DESC);


--
-- Name: user_by_search; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX user_by_search ON public.user_version USING gin (search public.gin_trgm_ops) WITH (gin_pending_list_limit='32768');


--
-- Name: user_version_tenant_id_lower_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX user_version_tenant_id_lower_idx ON public.user_version USING btree (tenant_id, lower(enabled)) WHERE (lower(enabled) IS NOT NULL);


--
-- Name: user_version_tenant_id_upper_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX user_version_tenant_id_upper_idx ON public.user_version USING btree (tenant_id, upper(enabled)) WHERE (upper(enabled) IS NOT NULL);


--
-- Name: change append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.change FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_rewrite();


--
-- Name: event append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.event FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_rewrite();


--
-- Name: import_error import_error_tenant_id_import_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.import_error
    ADD CONSTRAINT import_error_tenant_id_import_id_fkey FOREIGN KEY (tenant_id, import_id) REFERENCES public.import(tenant_id, id) ON DELETE CASCADE;


--
-- PostgreSQL database dump complete
--


