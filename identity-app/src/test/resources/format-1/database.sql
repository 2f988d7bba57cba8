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

INSERT INTO public.access_event VALUES ('01a29343-4950-7111-b322-f4768056e374', 1, 'ff786650-0cf1-54ec-ac18-03bb644c79bd', 'access.granted', '2026-12-20 11:43:11.527747+00', 10, 0, 1, '01a29343-4e91-7691-9b60-8668ee27a856', '{"userId":"01a29343-4e91-7691-9b60-8668ee27a856","roleId":"2bbc74a8-5ab6-5e65-b0ca-edfd22cfe323","roleName":"Auditor","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29343-4950-7111-b322-f4768056e374', 2, 'dd874288-87b6-57ad-bbb7-126237580f46', 'access.revoked', '2026-12-20 11:43:11.570946+00', 11, 0, 1, '01a29343-4e91-7691-9b60-8668ee27a856', '{"userId":"01a29343-4e91-7691-9b60-8668ee27a856","roleId":"2bbc74a8-5ab6-5e65-b0ca-edfd22cfe323","roleName":"Auditor","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29343-4950-7111-b322-f4768056e374', 3, 'a6ecd369-9639-5bb3-ad47-19e43c6b1167', 'access.granted', '2026-12-20 11:43:11.800396+00', 18, 0, 1, '01a29343-4ae4-7345-b11d-5bc799203a03', '{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03","roleId":"01a29343-4f3c-7606-a4e9-4c9737a4d739","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29343-4950-7111-b322-f4768056e374', 4, '7a36e811-3e8e-5189-97e7-f56bce274532', 'access.revoked', '2026-12-20 11:43:11.856848+00', 20, 0, 1, '01a29343-4ae4-7345-b11d-5bc799203a03', '{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03","roleId":"01a29343-4f3c-7606-a4e9-4c9737a4d739","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29343-4950-7111-b322-f4768056e374', 5, 'fef43304-dd47-53c2-9b50-1af0db39b542', 'access.granted', '2026-12-20 11:43:11.891496+00', 21, 0, 1, '01a29343-4ae4-7345-b11d-5bc799203a03', '{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03","roleId":"01a29343-4f3c-7606-a4e9-4c9737a4d739","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29343-4950-7111-b322-f4768056e374', 6, '61228af5-464f-5746-b970-3cd2e0069afc', 'access.revoked', '2026-12-20 11:43:11.922099+00', 22, 0, 1, '01a29343-4ae4-7345-b11d-5bc799203a03', '{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03","roleId":"01a29343-4f3c-7606-a4e9-4c9737a4d739","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29343-4950-7111-b322-f4768056e374', 7, 'e2fe2def-7851-5905-b6b4-f1d989e86bef', 'access.granted', '2026-12-20 11:43:11.945631+00', 23, 0, 1, '01a29343-4ae4-7345-b11d-5bc799203a03', '{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03","roleId":"01a29343-4f3c-7606-a4e9-4c9737a4d739","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29343-4950-7111-b322-f4768056e374', 8, '38df95dc-a592-5cd0-9156-7649295546bf', 'access.revoked', '2026-12-20 11:43:11.977212+00', 24, 0, 1, '01a29343-4ae4-7345-b11d-5bc799203a03', '{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03","roleId":"01a29343-4f3c-7606-a4e9-4c9737a4d739","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29343-4950-7111-b322-f4768056e374', 9, '67ad042b-f33b-5d05-85d5-facc152e4db4', 'access.granted', '2026-12-20 11:43:12.006173+00', 25, 0, 1, '01a29343-4ae4-7345-b11d-5bc799203a03', '{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03","roleId":"01a29343-4f3c-7606-a4e9-4c9737a4d739","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29343-4950-7111-b322-f4768056e374', 10, '2b251e38-d33c-5fd2-bd4d-c2024287d860', 'access.revoked', '2026-12-20 11:43:12.036916+00', 26, 0, 1, '01a29343-4ae4-7345-b11d-5bc799203a03', '{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03","roleId":"01a29343-4f3c-7606-a4e9-4c9737a4d739","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29343-4950-7111-b322-f4768056e374', 11, '35f8fc3b-3d10-5bca-b678-c4181fa45601', 'access.granted', '2026-12-20 11:43:12.057228+00', 27, 0, 1, '01a29343-4ae4-7345-b11d-5bc799203a03', '{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03","roleId":"01a29343-4f3c-7606-a4e9-4c9737a4d739","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29343-4950-7111-b322-f4768056e374', 12, 'd14cb2ee-7bad-52a7-b151-3ff48ec9c741', 'access.revoked', '2026-12-20 11:43:12.100994+00', 28, 0, 1, '01a29343-4ae4-7345-b11d-5bc799203a03', '{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03","roleId":"01a29343-4f3c-7606-a4e9-4c9737a4d739","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29343-4950-7111-b322-f4768056e374', 13, 'a29ad1c1-bdbd-54b7-ac20-b5af4cc8ebbb', 'access.granted', '2026-12-20 11:43:12.11734+00', 29, 0, 1, '01a29343-4ae4-7345-b11d-5bc799203a03', '{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03","roleId":"01a29343-4f3c-7606-a4e9-4c9737a4d739","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29343-4950-7111-b322-f4768056e374', 14, 'fbc6965e-015c-57f9-bd87-7f240ab5175d', 'access.revoked', '2026-12-20 11:43:43.198754+00', 49, 0, 1, '01a29343-4ae4-7345-b11d-5bc799203a03', '{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03","roleId":"01a29343-4f3c-7606-a4e9-4c9737a4d739","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29343-4950-7111-b322-f4768056e374', 15, 'c3cc5eb9-8677-52d0-bd9d-aa610fb6030e', 'access.granted', '2026-12-20 11:43:43.220002+00', 50, 0, 1, '01a29343-4ae4-7345-b11d-5bc799203a03', '{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03","roleId":"01a29343-4f3c-7606-a4e9-4c9737a4d739","roleName":"Approver","cause":"change"}');


--
-- Data for Name: access_progress; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.access_progress VALUES ('01a29343-4950-7111-b322-f4768056e374', 51, '2026-12-20 11:43:43.220002+00', 15, '2999-01-02 00:00:00+00');
INSERT INTO public.access_progress VALUES ('00000000-0000-0000-0000-000000000000', 1, '1970-01-01 00:00:00+00', 0, NULL);
INSERT INTO public.access_progress VALUES ('01a29343-60e3-711b-ad7c-59f6dedef7cd', 4, '2026-12-20 11:43:16.241262+00', 0, NULL);


--
-- Data for Name: api_key_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.api_key_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-52f6-7420-975b-9439ba19d1ec', 36, 37, '2026-12-20 11:43:12.63249+00', '2026-12-20 11:43:12.63249+00', '2026-12-20 11:43:12.652791+00', '{"id":"01a29343-52f6-7420-975b-9439ba19d1ec","name":"HR","scopes":["write"],"token":"K8609cCFhIXWFykW4lVVsxuqEysxr9HnrEfic8y_d8A","exists":true}', NULL);
INSERT INTO public.api_key_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-52f6-7420-975b-9439ba19d1ec', 37, 37, '2026-12-20 11:43:12.63249+00', '2026-12-20 11:43:12.652791+00', '2026-12-20 11:43:12.652791+00', '{"id":"01a29343-52f6-7420-975b-9439ba19d1ec","name":"HR","scopes":["write"],"token":"K8609cCFhIXWFykW4lVVsxuqEysxr9HnrEfic8y_d8A","exists":false}', NULL);
INSERT INTO public.api_key_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-5552-7085-986e-623666f9bea0', 51, 9223372036854775807, '2026-12-20 11:43:43.235603+00', '2026-12-20 11:43:43.235603+00', NULL, '{"id":"01a29343-5552-7085-986e-623666f9bea0","name":"Kept","scopes":["read"],"token":"Rz6drOd8ZcKQabo7aj5BZEo3Ef-WQeqSyxGU2PcTnxI","exists":true}', NULL);


--
-- Data for Name: assignment_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.assignment_version VALUES ('01a29343-4950-7111-b322-f4768056e374', 'a5aca206-ed2a-5229-a23b-f8ef415b4b9d', 10, 9223372036854775807, '2026-12-20 11:43:11.527747+00', '2026-12-20 11:43:11.527747+00', NULL, '{"container":"2bbc74a8-5ab6-5e65-b0ca-edfd22cfe323","member":{"type":"user","id":"01a29343-4e91-7691-9b60-8668ee27a856"},"window":{},"exists":true}', NULL, '2bbc74a8-5ab6-5e65-b0ca-edfd22cfe323', '01a29343-4e91-7691-9b60-8668ee27a856', false, '(,)');
INSERT INTO public.assignment_version VALUES ('01a29343-4950-7111-b322-f4768056e374', 'cb221678-fae0-5333-868e-6162d4ab2c22', 18, 19, '2026-12-20 11:43:11.800396+00', '2026-12-20 11:43:11.800396+00', '2026-12-20 11:43:11.826114+00', '{"container":"01a29343-4f3c-7606-a4e9-4c9737a4d739","member":{"type":"group","id":"01a29343-4ef8-7152-a97e-aa8227041bcc"},"window":{},"exists":true}', NULL, '01a29343-4f3c-7606-a4e9-4c9737a4d739', '01a29343-4ef8-7152-a97e-aa8227041bcc', true, '(,)');
INSERT INTO public.assignment_version VALUES ('01a29343-4950-7111-b322-f4768056e374', 'cb221678-fae0-5333-868e-6162d4ab2c22', 19, 22, '2026-12-20 11:43:11.800396+00', '2026-12-20 11:43:11.826114+00', '2026-12-20 11:43:11.922099+00', '{"container":"01a29343-4f3c-7606-a4e9-4c9737a4d739","member":{"type":"group","id":"01a29343-4ef8-7152-a97e-aa8227041bcc"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":true}', NULL, '01a29343-4f3c-7606-a4e9-4c9737a4d739', '01a29343-4ef8-7152-a97e-aa8227041bcc', true, '(,"2999-01-02 00:00:00+00")');
INSERT INTO public.assignment_version VALUES ('01a29343-4950-7111-b322-f4768056e374', 'cb221678-fae0-5333-868e-6162d4ab2c22', 22, 22, '2026-12-20 11:43:11.800396+00', '2026-12-20 11:43:11.922099+00', '2026-12-20 11:43:11.922099+00', '{"container":"01a29343-4f3c-7606-a4e9-4c9737a4d739","member":{"type":"group","id":"01a29343-4ef8-7152-a97e-aa8227041bcc"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":false}', NULL, '01a29343-4f3c-7606-a4e9-4c9737a4d739', '01a29343-4ef8-7152-a97e-aa8227041bcc', true, '(,"2999-01-02 00:00:00+00")');
INSERT INTO public.assignment_version VALUES ('01a29343-4950-7111-b322-f4768056e374', 'cb221678-fae0-5333-868e-6162d4ab2c22', 23, 9223372036854775807, '2026-12-20 11:43:11.800396+00', '2026-12-20 11:43:11.945631+00', NULL, '{"container":"01a29343-4f3c-7606-a4e9-4c9737a4d739","member":{"type":"group","id":"01a29343-4ef8-7152-a97e-aa8227041bcc"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":true}', NULL, '01a29343-4f3c-7606-a4e9-4c9737a4d739', '01a29343-4ef8-7152-a97e-aa8227041bcc', true, '(,"2999-01-02 00:00:00+00")');


--
-- Data for Name: change; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 1, '2026-12-20 11:43:10.185591+00', NULL, 3, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":1,"effectiveAt":"2026-12-20T11:43:10.185591Z","recordedAt":"2026-12-20T11:43:10.185591Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"QPKRo2s-xHTMXe1pIPlZ544rMPFtaMbjm4APdSfHZhI","origin.userAgent":"pLlTkVXyxsxzUXEt-o4hPBNS73yS-ADUXHEhn0cF1Ec"}}', '\x0b4718150cfbef0056188ae25fb8856c0c0cdb0a6c0a8e22c846c1717df7f0f6');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 2, '2026-12-20 11:43:10.413829+00', NULL, 3, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":2,"effectiveAt":"2026-12-20T11:43:10.413829Z","recordedAt":"2026-12-20T11:43:10.413829Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"WazJiUq5QQ4m2bj_fhpn2UiQ3_wl1Ymbrd1G8UxLQl0","origin.userAgent":"IClkSEk5TkcMd0WzVhzUEgLy_o5BoppcZ_IF0KVN54k"}}', '\x29303bf7f1937a5ccbd161c8465b5b5c539f9c8507bc078ddc45c92b2a879b2e');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 3, '2026-12-20 11:43:10.795508+00', NULL, 2, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":3,"effectiveAt":"2026-12-20T11:43:10.795508Z","recordedAt":"2026-12-20T11:43:10.795508Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"kb57ogUJ683gTQf5Kx2iQRagG02BSn9FozuTo5mn7to","origin.userAgent":"buucDBvj-VWM9jK_1bJH8MH9_HIN8OOPptw72xH53iQ"}}', '\x9dc442760dd8f7246c2eb58ec4714effbcd50a9db2abbba0ce7b9242c0566b8b');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 4, '2026-12-20 11:43:10.874499+00', NULL, 12, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":4,"effectiveAt":"2026-12-20T11:43:10.874499Z","recordedAt":"2026-12-20T11:43:10.874499Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"p_4myKq_6nJdl9iDwXRudnsy0UqFCu9zt2DfNXwHCdU","origin.userAgent":"SS4GaDccOQfPhXHhRv8D6czQQJzdMlkY-KZ_QMn-x8U"}}', '\xc0152813db1ea4f3433bc71a55a40f0d126d43a3cc1cf99ee1a4a1cd147c8df0');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 5, '2026-12-20 11:43:11.192022+00', NULL, 2, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":5,"effectiveAt":"2026-12-20T11:43:11.192022Z","recordedAt":"2026-12-20T11:43:11.192022Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"0o_tvw2aUgFVeO7FFz3FddS0ca__u_F1XW2tmYGx2hg","origin.userAgent":"ApVQ0SBBWHv4dBk-LZQZj6unA4GyS6rrRgWeZLaCmgE"}}', '\x269f30c2da6d7c0ae430fc74cc4e20a867b73579be7d04b0d9292f435dd9a4de');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 6, '2026-12-20 11:43:11.258526+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":6,"effectiveAt":"2026-12-20T11:43:11.258526Z","recordedAt":"2026-12-20T11:43:11.258526Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"bSTU7hh0Kv_cpX32Lg_pOGq5D9Y1Oiac6FaEXBH-Kg4","origin.userAgent":"Z1l2hvTvMW8-l0cu9ckXZqt008sOgZ1KujsAENi3VEc"}}', '\xdf83141606a5e6834b610f8ca9b51d92fb57aa1b5cb9f976482cb912f04fe20f');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 7, '2026-12-20 11:43:11.359034+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":7,"effectiveAt":"2026-12-20T11:43:11.359034Z","recordedAt":"2026-12-20T11:43:11.359034Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"-eNsPqGi2x3E3ZoLR58nW4Z9dzGtk3Fzc6btodyvBsM","origin.userAgent":"qmW7R2KywAfcewnTxLE1jRY9NBWDQVa-nlK4DLFu1Fc"}}', '\xe835303ce704f21624d0b0ffa8374a2dafa82361f88867af2bdda6bfcf7d66dd');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 8, '2026-12-20 11:43:11.445667+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":8,"effectiveAt":"2026-12-20T11:43:11.445667Z","recordedAt":"2026-12-20T11:43:11.445667Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"4g0kgqNVN-iyM3cKxCY9x5nc6LLKSo0nToBgnzYPW90","origin.userAgent":"lQ7VlqraHajhxR_9tzk2IjJzM2Dzbub-NJ7r-IqBEP0"}}', '\xab2bad0ed6164ea3262a40b9955201b517f4a70b39cf3fbe5973cabcc57202f5');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 9, '2026-12-20 11:43:11.507412+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":9,"effectiveAt":"2026-12-20T11:43:11.507412Z","recordedAt":"2026-12-20T11:43:11.507412Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"tKUE3lTxqf7WD28T9qujnlY8JlHG2roi_Sm5VnX1kPA","origin.userAgent":"xPCsvxH7BQSB3FFVPasN8AdlBYeQy7wE-zic1FmRbxw"}}', '\x45d1a44c31e0def1039d31b9e7cf02a35177ec6275e2f448e05cfd59455160fb');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 10, '2026-12-20 11:43:11.527747+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":10,"effectiveAt":"2026-12-20T11:43:11.527747Z","recordedAt":"2026-12-20T11:43:11.527747Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"zIpXK53Gaqy0pHB_YX6_WScDEfiicpATCu9QpdWpfjo","origin.userAgent":"eoZ8S4rw2MgIWLvkxv_9NEHaGoVmY3Vay5r9DJOlNMs"}}', '\x6ec603ed23dcfebb9ef5fd55f52df1e780a42a260f53a61803483e4f800d4106');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 11, '2026-12-20 11:43:11.570946+00', NULL, 2, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":11,"effectiveAt":"2026-12-20T11:43:11.570946Z","recordedAt":"2026-12-20T11:43:11.570946Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"T6Ho0coElEbiJ6WdCy-cLh4PPgzsjhvt5Pdm9_ZqMBU","origin.userAgent":"4CdUbs6cEjcF2ZHVp4UcSfPBAo473-ONpHUh5UeYMZM"}}', '\x437fb1e3dbfa5b3419a41cb07afa2cbf9ca905edbedf307470c17c5cdebbecec');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 12, '2026-12-20 11:43:11.610063+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":12,"effectiveAt":"2026-12-20T11:43:11.610063Z","recordedAt":"2026-12-20T11:43:11.610063Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"T19BBekJzM2j9NJ48onA6ri8PLdFCjvzBaAvs51w02A","origin.userAgent":"eI7ZnG3HoTsSlD-fBl7NrOgGXvC6G4ZJSpNf-VFRSEQ"}}', '\x165d4963295e668aaecb65158cdf9991747a948e6a8b975d808b30e5c89ee6cd');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 13, '2026-12-20 11:43:11.635611+00', NULL, 3, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":13,"effectiveAt":"2026-12-20T11:43:11.635611Z","recordedAt":"2026-12-20T11:43:11.635611Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"jZ0PmTkEaHnoIFzlzKmb5l3L7KptvmjDEXhGZqk-xew","origin.userAgent":"Jv_axHrUHzFdQy3mTaR_dKsFhLJBtCTMfNSoFpUoDj4"}}', '\x8d4bd901c1ffcc1de1d97c6793ba398570b0084089e88a9252d3d10acf32d5a9');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 14, '2026-12-20 11:43:11.677869+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":14,"effectiveAt":"2026-12-20T11:43:11.677869Z","recordedAt":"2026-12-20T11:43:11.677869Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"x8SEQt2ho42BgZfKltiCy04tEMuPD5kSIz0HpyujnR4","origin.userAgent":"yHPBAKe15kAahG-4re1H-EUQfCdKPVOMy2CtGtxVBKQ"}}', '\xdc0ff0a08983b2d905a2411f06ed7d2b57bc52c0d880996ba0a57707cde8a065');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 15, '2026-12-20 11:43:11.70508+00', NULL, 3, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":15,"effectiveAt":"2026-12-20T11:43:11.705080Z","recordedAt":"2026-12-20T11:43:11.705080Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"VdMV7vslWBiwHa_Xr4nsJnxlwk8caeYBM09cB-Zl2xA","origin.userAgent":"f-oGkfjrmw0OeKZVNsPQLNoUhlyRXa1PnpvYsKvyaMs"}}', '\xd8971d21d394e2683176f9133e35571ca4a034ad99936d3105a4558362559164');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 16, '2026-12-20 11:43:11.739055+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":16,"effectiveAt":"2026-12-20T11:43:11.739055Z","recordedAt":"2026-12-20T11:43:11.739055Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"tath_hSmzT3Ewsnd3CcD8GpJqJ5juFSTs00_Sez-Y-A","origin.userAgent":"TPZE7tsUdmsu3X33eegxvWGGYOgoWAFGzz1kpIbNz_8"}}', '\x8c5d4fb0a0985eb39805b90afba06ff93550356c57ff312a15f0ef911e57911d');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 17, '2026-12-20 11:43:11.769842+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":17,"effectiveAt":"2026-12-20T11:43:11.769842Z","recordedAt":"2026-12-20T11:43:11.769842Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"6HHFcby5xgF9Et_63K9qH4EawSMoJiHWaKENMBE5L4c","origin.userAgent":"1zMlT-kgpgcGI3AmSTppe3kLOqHUv4keCwwMcSp3P5Y"}}', '\x5d60111f5b2e98c61e3e790e40862d92614095629d09e0e319bd7b6d74dded07');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 18, '2026-12-20 11:43:11.800396+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":18,"effectiveAt":"2026-12-20T11:43:11.800396Z","recordedAt":"2026-12-20T11:43:11.800396Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"xsjgLzAs6QsZNhjURCsQ6AqqqrsghMwg8q0FZkqjYYc","origin.userAgent":"PL5tn3kgSDHsdJNlxb5EaZpwLmHW-E8MmfzgHxyhDdc"}}', '\x615602c96847163a2d1fbb8507884feef1f60d0d8ee09f85e5fa5612c994c63f');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 19, '2026-12-20 11:43:11.826114+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":19,"effectiveAt":"2026-12-20T11:43:11.826114Z","recordedAt":"2026-12-20T11:43:11.826114Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"NKcJKoAmi7SviVh4AJIL_5vdw5T1I0zy9a1zgjqt2So","origin.userAgent":"95Ul_nSpJw-m_-gYCc1usPxsBcFy0LKsMvaAgovweKU"}}', '\x8e8c6480de757ba3a454acb6f186f72af2e888d8ac7600770e572547c0d84ad7');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 20, '2026-12-20 11:43:11.856848+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":20,"effectiveAt":"2026-12-20T11:43:11.856848Z","recordedAt":"2026-12-20T11:43:11.856848Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"mBk_b-I7aknvEAgGf6Zp3GYWJdbj3bfh1rkb_b3Rdz0","origin.userAgent":"6qtDgkjyyMd5jgYdu7kbhQMA-PAtiGrRYREv_9C_icw"}}', '\x7fe55ce160df86638e4361da2ec1f4ea1d2c1b69b5db782968dd9f6c2b5e5665');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 21, '2026-12-20 11:43:11.891496+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":21,"effectiveAt":"2026-12-20T11:43:11.891496Z","recordedAt":"2026-12-20T11:43:11.891496Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":20},"sealed":{"origin.address":"MnqclHE81C0SqYFo3OdebgdpLsGC91nziRy3zB-LoNU","origin.userAgent":"9CFEXJy9qKArd7ImGB-kDOiwdLBJWoaQ3U8MbIoPp1g"}}', '\xbd575174638a091d945222ee64e72937e15dbeaaabd1dedb2542b7030e9b7d1d');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 22, '2026-12-20 11:43:11.922099+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":22,"effectiveAt":"2026-12-20T11:43:11.922099Z","recordedAt":"2026-12-20T11:43:11.922099Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"H1nkp1YOySyUtPMv2isLmDL3e4nDYFAdFH94SSrBQ10","origin.userAgent":"Tmu_mQcmFSybPrMv57cZD9BtxcDIqe-N_f_IKv97Htg"}}', '\xdd55c35b1c9b811710c8b83db108a111c9b0cca42b7080334c8ed4f097759b4f');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 23, '2026-12-20 11:43:11.945631+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":23,"effectiveAt":"2026-12-20T11:43:11.945631Z","recordedAt":"2026-12-20T11:43:11.945631Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":22},"sealed":{"origin.address":"IHDpM16HYv3-Szk6tOlAiPjvlGB6LT9Sx1Z515ucWMs","origin.userAgent":"M1Ik2VGi0NazEVwCwipRZit26lKaE0SHwlBZ3MWm9x4"}}', '\x2c973d4fb14a76ae5063a20ebf249178776fbe73a16625279acb6dfadda80b3b');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 24, '2026-12-20 11:43:11.977212+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":24,"effectiveAt":"2026-12-20T11:43:11.977212Z","recordedAt":"2026-12-20T11:43:11.977212Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"okfWhOlB_Io_-8wvoz55XPDCQSzzLY5GCPsYukr9P8Y","origin.userAgent":"oxNNb-9vZh827Lj_UH06UTMnoBRq_OdZGMwK4dT6SUs"}}', '\xb1e59d57a9013c81e692dc1541d549366ee34527f0a2da5c9cb5087b22adcfa4');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 25, '2026-12-20 11:43:12.006173+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":25,"effectiveAt":"2026-12-20T11:43:12.006173Z","recordedAt":"2026-12-20T11:43:12.006173Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":24},"sealed":{"origin.address":"KH_S2k9WG1VRnVpDrCPuMv6UFQ5FgtVU4fZYuBZDh8U","origin.userAgent":"7p_Hp5EMTISNbaUvS1esw9_oNVow9ZOdce_xUOACQtY"}}', '\x1100aad14ca097745d2ad6a0f5b3a8a2614b4c0b07db5c3a3dce8aeb040503f2');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 26, '2026-12-20 11:43:12.036916+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":26,"effectiveAt":"2026-12-20T11:43:12.036916Z","recordedAt":"2026-12-20T11:43:12.036916Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"sLDvKn1m4xbzUJvjc8guxfPjSVyeEzP5KyhNUXGEVMY","origin.userAgent":"ejMvsBIaydqVnAxVzzgBXOzw6XS75WS-lSuX-dLxTsI"}}', '\xaa9bddc9792eace7d2cd9f193b9c4d41bf027b14e85503054181bbceff7ed30e');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 27, '2026-12-20 11:43:12.057228+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":27,"effectiveAt":"2026-12-20T11:43:12.057228Z","recordedAt":"2026-12-20T11:43:12.057228Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":26},"sealed":{"origin.address":"vcUFWhHMzBx54G8_gkVTd3_meoEH0if8Q-yP0BBUY8c","origin.userAgent":"SNuICdhIayw7Vs2Og43kNW6Abgd8GojKaulh_Gxl23k"}}', '\xe7d62d0527d6457c585bbb1daa725d50723eaaea6cebdcf5623fed073cc7a4c2');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 28, '2026-12-20 11:43:12.100994+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":28,"effectiveAt":"2026-12-20T11:43:12.100994Z","recordedAt":"2026-12-20T11:43:12.100994Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"i-gab5ruWbPL5iUCU18V3A_G_KF6ZIQuDhh4gqGh4IQ","origin.userAgent":"UYcXf3EXs_N9W_k5mSVMNZK1K7B0l71ZW21OBiZ8MDo"}}', '\x3414022867d406686d8ed94da15fcadaf376e3d79d99e8355f02736f964f6123');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 29, '2026-12-20 11:43:12.11734+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":29,"effectiveAt":"2026-12-20T11:43:12.117340Z","recordedAt":"2026-12-20T11:43:12.117340Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":28},"sealed":{"origin.address":"bWs8yOImc8ga7m8wX0-csaFtEtEbmKvdEv30LAx253A","origin.userAgent":"N0rX07F7YDqDW00fqpRS7pzynfWIn_K8ERLgyJEfJFQ"}}', '\x0bf42c1571f78b79a38d1e31ddfd27dcf9bb3e22c1310d15cc01f01f72135738');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 30, '2026-12-20 11:43:12.240701+00', NULL, 2, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":30,"effectiveAt":"2026-12-20T11:43:12.240701Z","recordedAt":"2026-12-20T11:43:12.240701Z","data":{"actor":{"type":"operator"},"origin":{"door":"import","node":"node-1"}},"sealed":{"origin.address":"bB6jZgcJe6_bnIcMlDVRw3rmHWR515kPRRslfLuf6PQ","origin.userAgent":"naqww6dThI__m4ZRAKx_e46dJgSadYuW-ol5Llywh0I"}}', '\x0584e1ff40ca6a6d8633a1d5612074a7117ab1ae5d3fd6ab1698174c2762489f');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 31, '2026-12-20 11:43:12.403433+00', '01a29343-516e-7755-8a7a-0cfd9a6308de', 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":31,"effectiveAt":"2026-12-20T11:43:12.403433Z","recordedAt":"2026-12-20T11:43:12.403433Z","data":{"actor":{"type":"user","id":"01a29343-516e-7755-8a7a-0cfd9a6308de"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"zC-n_5a5ok0OnnHuqT9nndY2uiHgbU4YH_rmVTCgKt8","origin.userAgent":"GkY7YS7KoDQUOc_iuVtMp6cjxqwhnvuDGsLG-d_ilHg"},"owners":{"origin.address":["01a29343-516e-7755-8a7a-0cfd9a6308de"],"origin.userAgent":["01a29343-516e-7755-8a7a-0cfd9a6308de"]}}', '\x483dd7b166abc1740162e729966189c87574070056233bd459b0283a4c23d077');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 32, '2026-12-20 11:43:12.426341+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":32,"effectiveAt":"2026-12-20T11:43:12.426341Z","recordedAt":"2026-12-20T11:43:12.426341Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"EG0Nffs4oXUj2TwnkITI-LEGa8gZzKIWTCez6aw5P-A","origin.userAgent":"JP2X7ZZHFj4IpHUC6xEL8mgMEtUjZ9IgDdkEUWD1lYY"}}', '\x7cf01602bef432c74a2bac5aa779a605900530058de375569e4c821ff33d964d');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 33, '2026-12-20 11:43:12.442649+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":33,"effectiveAt":"2026-12-20T11:43:12.442649Z","recordedAt":"2026-12-20T11:43:12.442649Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"tp-J7YOnL4z2SyR_dbs65YwD75eB1GvrLfS28GjPFKA","origin.userAgent":"i8qi72UM_WNUtgGzmgQQyGAfSQknKReVO39bsvL7Ql4"}}', '\xfb7ec39ce0a9e0770379cf2d9373d63db4aa71276230c35c57c2068218388b81');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 34, '2026-12-20 11:43:12.579703+00', '01a29343-525a-74fa-81b5-b546a4f4ed0d', 3, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":34,"effectiveAt":"2026-12-20T11:43:12.579703Z","recordedAt":"2026-12-20T11:43:12.579703Z","data":{"actor":{"type":"user","id":"01a29343-525a-74fa-81b5-b546a4f4ed0d"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"6VIQw41IKW1wv12DW2u3RlBaPptXMbyVyx0e5SkNFUk","origin.userAgent":"_cBqmVLURMWVPPJq0T_JUXtMM-qm_bwKI5lJO3fYW3k"},"owners":{"origin.address":["01a29343-525a-74fa-81b5-b546a4f4ed0d"],"origin.userAgent":["01a29343-525a-74fa-81b5-b546a4f4ed0d"]}}', '\x180e29ae43706c2463613d27566e69d626a3e6e404c00efdb4b45fe7d6dde87f');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 35, '2026-12-20 11:43:12.613914+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":35,"effectiveAt":"2026-12-20T11:43:12.613914Z","recordedAt":"2026-12-20T11:43:12.613914Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"Ukeah6odMfKishURpuLlKiZBv-LDTH_q4CrzDJP5I_Y","origin.userAgent":"dxCNw_L3NVRXmBpUsB8gDo3Y5wNXfp3s5dU0cy5gBGw"}}', '\x32313cc43b4973d962f44018e3179480f7e56c032caa92b5224e09ee43246ee4');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 36, '2026-12-20 11:43:12.63249+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":36,"effectiveAt":"2026-12-20T11:43:12.632490Z","recordedAt":"2026-12-20T11:43:12.632490Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"KO8Jk9J80YCPK8Yi9_lGMz4Agu9kDaNOyRsTUmbI1fQ","origin.userAgent":"ZENfijeO8jE4UUuU0wmMPFJzBfJnwmyJ6KskhyGjECs"}}', '\x78f6379f9aad3f955a5143ef78ac5c2e9222c203efa8960e49cda58676aba611');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 37, '2026-12-20 11:43:12.652791+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":37,"effectiveAt":"2026-12-20T11:43:12.652791Z","recordedAt":"2026-12-20T11:43:12.652791Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"4guEZ0jWok5VIBR6xT8BcCd_dcyEgwqq-zm6MpLf34A","origin.userAgent":"jwM4LP-XbtM_yNOYSu7STK5vOIEgG7lq8CD5t2JNSEM"}}', '\x9ea6283e1ed81b47a9fb3f8f7ccc5537bfeb8bf5e7c7de828b44c1f58b2fb0a8');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 38, '2026-12-20 11:43:12.683385+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":38,"effectiveAt":"2026-12-20T11:43:12.683385Z","recordedAt":"2026-12-20T11:43:12.683385Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"FLLWTC-2fhfwJ687EC26SyTkF57d5rhSBbkHOqlIETQ","origin.userAgent":"62oJFYcmglSeCaJH90_TmhWj9sWw9GGC3QF2oqDZHpw"}}', '\x0481ab0a62e53e3e5aa5a485973a3b45449df99097fcb040b88d6e9586d0342d');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 39, '2026-12-20 11:43:12.707665+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":39,"effectiveAt":"2026-12-20T11:43:12.707665Z","recordedAt":"2026-12-20T11:43:12.707665Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"glOwf_EcF4MDlte6yeJbyc7_CY7uKMEyqSFnKlRIlQQ","origin.userAgent":"U81O3_eyXbY3XNtHwSIkeC2DeUqFj5pidPNy3NmzKco"}}', '\x28feda1809af9cff8072a4ef760e6176fad6222a26a0fab5324b8e7a6844ea71');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 40, '2026-12-20 11:43:12.736108+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":40,"effectiveAt":"2026-12-20T11:43:12.736108Z","recordedAt":"2026-12-20T11:43:12.736108Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"YcFE7V4m1dkwyPQmvyZejns6NGRU3qPntGrGP0J0IxI","origin.userAgent":"-pjPL4LajtfklLGGEhQmeqsn-zHOwpE8DLVDC4L-wW8"}}', '\x16f39c558aaa675b7d9fe14eac66c9510ec9ff65b366af934a4db0ff9790f3a4');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 41, '2026-12-20 11:43:12.789653+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":41,"effectiveAt":"2026-12-20T11:43:12.789653Z","recordedAt":"2026-12-20T11:43:12.789653Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"rAKSfeb4IDXNX25HFFkxYIQHVM67Ej-7OfFMQa2_9bo","origin.userAgent":"mKu0z4RHZKbHjt-nJGjDNgXSKSlYS5m_EWZs_8_nCOI","reason":"FkND4Tm28xIWn-xjH5f6vZFVBBewVt-6C7IJ9wpp20g","context":"wakhbFWNhNF1ASrseDvn4sadfVKQ6XaifdHUAYYfRf0"},"owners":{"reason":["01a29343-4ae4-7345-b11d-5bc799203a03"],"context":["01a29343-4ae4-7345-b11d-5bc799203a03"]}}', '\xa3524110d467ece0fa9abccef8c3e17742aa6262ceb8a1667f4239c7e56b5b04');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 42, '2026-12-20 11:43:12.875725+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":42,"effectiveAt":"2026-12-20T11:43:12.875725Z","recordedAt":"2026-12-20T11:43:12.875725Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"b6qmMHauwgt5kZFSPaA4rl5hAP1ka-1FH_AswA0ffZQ","origin.userAgent":"UrvVGLznjf_iPyRNVeGxopQF2bRTXHaB1pFAu1crA9Q","reason":"s-gQ2eDo70A8Ioq1pmDoZXNII8gwhPBUhA1fjw0J3qU","context":"BKzEUamozectp4Egw5nwxfgFgvG6n_nAN_GsaB5_KH4"}}', '\x0ecaa28e413337846e5499cb283b16a1be93dc41355b7aee9cf5d1698d2b964e');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 43, '2026-12-20 11:43:12.893546+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":43,"effectiveAt":"2026-12-20T11:43:12.893546Z","recordedAt":"2026-12-20T11:43:12.893546Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"cBKEvEiTU86VziaE4MA05lOmjkWNniDYtgVZ_M_nsro","origin.userAgent":"LB6DyUdJ37gyLH3FnfG11WBFILja3O6STXlNgzn_yrU"}}', '\x24e8b604f931335b010cb4077af9eff0b4fa7e89db82e0d227de67932c3959d0');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 44, '2026-12-20 11:43:12.938704+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":44,"effectiveAt":"2026-12-20T11:43:12.938704Z","recordedAt":"2026-12-20T11:43:12.938704Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"mBgw5gIn6VXqT4S0e2Rv_Qg_XcQQ2J-gLcMr6WohLMk","origin.userAgent":"JIg8vaeaUQgQ7SnRcfUyQt_kLY_qigIaAfF3VRzF3vE","reason":"3joQ2oJRbDmu-KEmy99AU49on7fW3euv-7zt0eEjN7c","context":"smP13Rs4lNAmQlkX0cXYpwouKeUQxJot78CZ66rnxCY"},"owners":{"reason":["01a29343-4ae4-7345-b11d-5bc799203a03"],"context":["01a29343-4ae4-7345-b11d-5bc799203a03"]}}', '\x503d234028bed640514225934444828f10b95be1d159c28da99547dad24937bc');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 45, '2026-12-20 11:43:12.956705+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":45,"effectiveAt":"2026-12-20T11:43:12.956705Z","recordedAt":"2026-12-20T11:43:12.956705Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"2ig-BovS_Mbl9-3HWMwpNjv8T5jT-mYTzcufBSindFc","origin.userAgent":"MuD3hPzk4F_K6z-fdom7nZDQzgpydSFvdEu9dNKbfNA"}}', '\xa324298579b0d3a0529a7bbaa4e21460d02fdc0c68f0c585d6b78c5820eadd50');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 46, '2026-12-20 11:43:13.147927+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":46,"effectiveAt":"2026-12-20T11:43:13.147927Z","recordedAt":"2026-12-20T11:43:13.147927Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"Nnyu6xE4tWkRybd4GxaGQKG0jDRKHDjftrd6HcK7CWc","origin.userAgent":"DHODmo9-o08mz_FLiFXlb7mq-ch9ZXormdQ0QZjEbas"}}', '\xc6ea0a6ebe918b5e4377488b344096382a8fbb0c32e391382f4b950d609a47f3');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 47, '2026-12-20 11:43:42.75608+00', NULL, 2, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":47,"effectiveAt":"2026-12-20T11:43:42.756080Z","recordedAt":"2026-12-20T11:43:43.171657Z","data":{"actor":{"type":"operator"},"origin":{"door":"schedule","node":"node-1"}},"sealed":{"reason":"r95HQAWnTZfa6iu3ivDDCojTAjc9bqElMtS2CyO0u4I","context":"zlAY_RAxAw11An7zLuMZRNYrYLaazb_GCwY5XdKLsM0"},"owners":{"reason":["01a29343-4ae4-7345-b11d-5bc799203a03"],"context":["01a29343-4ae4-7345-b11d-5bc799203a03"]}}', '\xe7e1ded29af9e4cd5731888ccf4caec04f76416616a2ca333b4e122f6c37716e');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 48, '2026-12-20 11:43:42.75608+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":48,"effectiveAt":"2026-12-20T11:43:42.756080Z","recordedAt":"2026-12-20T11:43:43.181520Z","data":{"actor":{"type":"operator"},"origin":{"door":"schedule","node":"node-1"}},"sealed":{"reason":"4W4vfJ15KmFHldSQ45kJeMjKWJSZYHc_JMWsQUCfwWg","context":"6FnPhcSB_IP-ijPv25etaMVLAxMgVH3iAQb1RA_6TF0"}}', '\x9d52a098bb3fe06ca11457ffe8a4f06df94cbb3863d9a5d0c8c798c13f39db6f');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 49, '2026-12-20 11:43:43.198754+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":49,"effectiveAt":"2026-12-20T11:43:43.198754Z","recordedAt":"2026-12-20T11:43:43.198754Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"_srtLZQk9D741pSMQ1v3jD7f_lk1xBXabZ5ebAQ-1Zk","origin.userAgent":"l5cLM-1Iq27A6IQ-7sGh4WcAM_w4fvDZ6kfU9pKDae8"}}', '\xbac0245de3f0e7f6067f1adc6acae2500809ae0cccf937d3ecdcf8f593f50d90');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 50, '2026-12-20 11:43:43.220002+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":50,"effectiveAt":"2026-12-20T11:43:43.220002Z","recordedAt":"2026-12-20T11:43:43.220002Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"vD5QVxC8eppgp2ePu8-LTMWOy4SdZVHNxJaaTZuVZhU","origin.userAgent":"oxwFc1NB3x4vuXwrpDSeEqdyfCfWLVsr-eSnRrspGvA"}}', '\xc3f33d207b6dcfa3cc269c49a68f146d71bc8c2d3061e80ecf4e39dbc7e7fc1d');
INSERT INTO public.change VALUES ('01a29343-4950-7111-b322-f4768056e374', 51, '2026-12-20 11:43:43.235603+00', NULL, 1, '{"format":1,"tenant":"01a29343-4950-7111-b322-f4768056e374","revision":51,"effectiveAt":"2026-12-20T11:43:43.235603Z","recordedAt":"2026-12-20T11:43:43.235603Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"tAguWxhpCDEAxQZpqP362KFrGUcy4hF7e1FKj9JqSYY","origin.userAgent":"JgOAg8l7MnB700NjVFVx4JlGUipoG23CyfwHpQ-rCgM"}}', '\x867ea892aa5fe06afcf0a5e31a0b734dfac8692f52f1526346116195ee4836e7');
INSERT INTO public.change VALUES ('01a29343-60e3-711b-ad7c-59f6dedef7cd', 1, '2026-12-20 11:43:16.197842+00', NULL, 3, '{"format":1,"tenant":"01a29343-60e3-711b-ad7c-59f6dedef7cd","revision":1,"effectiveAt":"2026-12-20T11:43:16.197842Z","recordedAt":"2026-12-20T11:43:16.197842Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"127.0.0.1:0"}},"sealed":{"origin.address":"b219M5WnkGaGccUHa-PqFRM_tiHRp-SJcQGZeDwGWRI","origin.userAgent":"3bEBNVx5ukRY5JYkgwy_Q7-nXvvutwXXPyWKi2i-7v4"}}', '\xc69ced0276c1e4c07fbadbacde85d09160f97e3f245b6eee6f402f9102c95f56');
INSERT INTO public.change VALUES ('01a29343-60e3-711b-ad7c-59f6dedef7cd', 2, '2026-12-20 11:43:16.225551+00', NULL, 1, '{"format":1,"tenant":"01a29343-60e3-711b-ad7c-59f6dedef7cd","revision":2,"effectiveAt":"2026-12-20T11:43:16.225551Z","recordedAt":"2026-12-20T11:43:16.225551Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"127.0.0.1:0"}},"sealed":{"origin.address":"eaOjs8c6sPjBz57zzcB6giMW9yEozifgtEIYx5TlSWM","origin.userAgent":"KjFVj0EacmfnFtxsafr-27PtaQIcLiYKC-VQR8ODZnc"}}', '\xbd3f301430b39ec3ec1cc0e50cd0d33a337587f20394e37bc2603927c51a4520');
INSERT INTO public.change VALUES ('01a29343-60e3-711b-ad7c-59f6dedef7cd', 3, '2026-12-20 11:43:16.241262+00', NULL, 1, '{"format":1,"tenant":"01a29343-60e3-711b-ad7c-59f6dedef7cd","revision":3,"effectiveAt":"2026-12-20T11:43:16.241262Z","recordedAt":"2026-12-20T11:43:16.241262Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"127.0.0.1:0"}},"sealed":{"origin.address":"FKGeuQyB9yyc65BHAubtPgH6Z_gYi9FW8tvN2s4HW-4","origin.userAgent":"jxj1GR8k0dnJ1e1LIZC22R1yuB_xal0Ktkz5NaeJvK0"}}', '\x02e4d5cf6269aa495d2f421c92ae977b451727ff15e9ca5cb5cffd9a82271491');
INSERT INTO public.change VALUES ('01a29343-60e3-711b-ad7c-59f6dedef7cd', 4, '2026-12-20 11:43:16.255023+00', NULL, 1, '{"format":1,"tenant":"01a29343-60e3-711b-ad7c-59f6dedef7cd","revision":4,"effectiveAt":"2026-12-20T11:43:16.255023Z","recordedAt":"2026-12-20T11:43:16.255023Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"127.0.0.1:0"}},"sealed":{"origin.address":"N-sLluNuScsarBm_y36HMpggAuYRi7h8sKtXy-632nE","origin.userAgent":"0h4TqamPMyRdNe8ioIOF5F0Eatw8UaX7XB_C1itmm_Q"}}', '\x770fa411d122e768f3c302841cb7e9320a210ab0e62f16695aec1865608e49ed');
INSERT INTO public.change VALUES ('00000000-0000-0000-0000-000000000000', 1, '2026-12-20 11:43:46.348282+00', NULL, 1, '{"format":1,"tenant":"00000000-0000-0000-0000-000000000000","revision":1,"effectiveAt":"2026-12-20T11:43:46.348282Z","recordedAt":"2026-12-20T11:43:46.348282Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"h5hmQW2DtlYwSzHY0lD8225ZwBv2o-UXtya78WvnGwU","origin.userAgent":"zrCwRJMF0FTQXheVhfj5iNqYKrFD0fO7YwhSXP_Pidw"}}', '\xa331a9f424f98d37565753bb9a80959e59c14aa76bb44419e13e4c2af3a5ee30');


--
-- Data for Name: event; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 1, 0, '01a29343-4950-7111-b322-f4768056e374', 'tenant.provisioned', NULL, '{"type":"tenant.provisioned","version":1,"subject":"01a29343-4950-7111-b322-f4768056e374","data":{"tenantId":"01a29343-4950-7111-b322-f4768056e374","name":"tenant 9c59d241-aaf8-431a-8048-e6ebf81062fe","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12}}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 1, 1, '6f6502d3-d6d5-541f-bea6-e850783d458e', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"6f6502d3-d6d5-541f-bea6-e850783d458e","data":{"roleId":"6f6502d3-d6d5-541f-bea6-e850783d458e","name":"Administrator","description":"May do everything in this tenant","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 1, 2, '2bbc74a8-5ab6-5e65-b0ca-edfd22cfe323', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"2bbc74a8-5ab6-5e65-b0ca-edfd22cfe323","data":{"roleId":"2bbc74a8-5ab6-5e65-b0ca-edfd22cfe323","name":"Auditor","description":"May read this tenant at any moment, and change nothing","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 2, 0, '01a29343-4950-7111-b322-f4768056e374', 'tenant.renamed', NULL, '{"type":"tenant.renamed","version":1,"subject":"01a29343-4950-7111-b322-f4768056e374","data":{"tenantId":"01a29343-4950-7111-b322-f4768056e374","name":"every 01a29343-4950-7111-b322-f4768056e374"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 2, 1, '01a29343-4950-7111-b322-f4768056e374', 'tenant.described', NULL, '{"type":"tenant.described","version":1,"subject":"01a29343-4950-7111-b322-f4768056e374","data":{"tenantId":"01a29343-4950-7111-b322-f4768056e374","description":"Has every event"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 2, 2, '01a29343-4950-7111-b322-f4768056e374', 'tenant.policy-changed', NULL, '{"type":"tenant.policy-changed","version":1,"subject":"01a29343-4950-7111-b322-f4768056e374","data":{"tenantId":"01a29343-4950-7111-b322-f4768056e374","policy":{"timeZone":"UTC","allowUsernameChange":true,"minimumPasswordLength":12}}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 3, 0, '01a29343-4ae4-7345-b11d-5bc799203a03', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a29343-4ae4-7345-b11d-5bc799203a03","data":{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03","enablement":{"enabled":true}},"sealed":{"username":"ncHEqaRFRaLIjFu2i8IJCP78msDWoRvZZyZHpaWnZsg","externalId":"iw1_vzI43Xnoq8xfr08--sMsubmp3gMN06nJkK-Osfw","displayName":"fCV0bSu_j6EKcBvoTzVUKBy1h35k0hr2OvcrcS2Z-4Y","name":"N5YXjD9v_VvpEm5-fxRv-HF6jk8MCj9clYjD7vhkrU4","emails":"9SwegAc-ilEDJPmQR2JLKERLwGCoqz5O6QEeHoiL0co","phoneNumbers":"929VBCFqzRnk-vQTQWESdM_0Qs6HK887q5t5OACPg3c","addresses":"4jEGNLkeh4OlnqC7VoQFo2q3WZfobVaMOKC7KxHrrkc","attributes":"uUVpXnzCc2iL5Smdk5WIenATQx07wU5ocTgb7m_p5QA","profile":"4yEtLB6jffp_TJmD7k9viPKseJAZF_wmT-w7MloTizI"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 3, 1, '01a29343-4ae4-7345-b11d-5bc799203a03', 'user.password-changed', NULL, '{"type":"user.password-changed","version":1,"subject":"01a29343-4ae4-7345-b11d-5bc799203a03","data":{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03"},"sealed":{"hash":"ITgh-ENo7DAFz1vMtoqtVfLn2uu1cesjo1BethiMmjo"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 4, 0, '01a29343-4ae4-7345-b11d-5bc799203a03', 'user.username-changed', NULL, '{"type":"user.username-changed","version":1,"subject":"01a29343-4ae4-7345-b11d-5bc799203a03","data":{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03"},"sealed":{"username":"cfewkDc351REQ0mHEdUczlkubfJ9HiG0l8kJSSmDHqE"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 4, 1, '01a29343-4ae4-7345-b11d-5bc799203a03', 'user.external-id-changed', NULL, '{"type":"user.external-id-changed","version":1,"subject":"01a29343-4ae4-7345-b11d-5bc799203a03","data":{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03"},"sealed":{"externalId":"6QDHaLKaIgGDmpL8Z48M9vRLXSpUldXh612K5e3mkhs"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 4, 2, '01a29343-4ae4-7345-b11d-5bc799203a03', 'user.display-name-changed', NULL, '{"type":"user.display-name-changed","version":1,"subject":"01a29343-4ae4-7345-b11d-5bc799203a03","data":{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03"},"sealed":{"displayName":"mqI3sl7Qc1O-6jbiwxttkG6T_Py9t28Hg4odqzcxK_o"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 4, 3, '01a29343-4ae4-7345-b11d-5bc799203a03', 'user.name-changed', NULL, '{"type":"user.name-changed","version":1,"subject":"01a29343-4ae4-7345-b11d-5bc799203a03","data":{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03"},"sealed":{"name":"M_Z1aoihvJmjafHYpN15KJwqp1gJgewddBt0GnNwRpk"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 4, 4, '01a29343-4ae4-7345-b11d-5bc799203a03', 'user.emails-changed', NULL, '{"type":"user.emails-changed","version":1,"subject":"01a29343-4ae4-7345-b11d-5bc799203a03","data":{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03"},"sealed":{"emails":"f623tdFUMGqyuG8c6dXHSCB_QOWoDUiLWmYghzuBMa8"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 4, 5, '01a29343-4ae4-7345-b11d-5bc799203a03', 'user.phone-numbers-changed', NULL, '{"type":"user.phone-numbers-changed","version":1,"subject":"01a29343-4ae4-7345-b11d-5bc799203a03","data":{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03"},"sealed":{"phoneNumbers":"2LD7qJxUrIZsV0seoXcGHuTR9DBACW-0BZ11yhBdnOQ"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 4, 6, '01a29343-4ae4-7345-b11d-5bc799203a03', 'user.addresses-changed', NULL, '{"type":"user.addresses-changed","version":1,"subject":"01a29343-4ae4-7345-b11d-5bc799203a03","data":{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03"},"sealed":{"addresses":"d9nk8WS1LyXKwim6ODDbrv3_yOiuC9RsJeI7j_5BP2A"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 4, 7, '01a29343-4ae4-7345-b11d-5bc799203a03', 'user.attributes-changed', NULL, '{"type":"user.attributes-changed","version":1,"subject":"01a29343-4ae4-7345-b11d-5bc799203a03","data":{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03"},"sealed":{"attributes":"4wZyGScpf7BxlaPW1qwlQuHeVMA98Y74reINrRAKKUU"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 4, 8, '01a29343-4ae4-7345-b11d-5bc799203a03', 'user.profile-changed', NULL, '{"type":"user.profile-changed","version":1,"subject":"01a29343-4ae4-7345-b11d-5bc799203a03","data":{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03"},"sealed":{"profile":"KHZGJ8TG4NBarwekCwiZ_iBKcgkQos8eLcmlOiIBCsc"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 4, 9, '01a29343-4ae4-7345-b11d-5bc799203a03', 'user.window-changed', NULL, '{"type":"user.window-changed","version":1,"subject":"01a29343-4ae4-7345-b11d-5bc799203a03","data":{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03","window":{"until":"2999-07-01T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 4, 10, '01a29343-4ae4-7345-b11d-5bc799203a03', 'user.disabled', NULL, '{"type":"user.disabled","version":1,"subject":"01a29343-4ae4-7345-b11d-5bc799203a03","data":{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 4, 11, '01a29343-4ae4-7345-b11d-5bc799203a03', 'user.password-removed', NULL, '{"type":"user.password-removed","version":1,"subject":"01a29343-4ae4-7345-b11d-5bc799203a03","data":{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 5, 0, '01a29343-4ae4-7345-b11d-5bc799203a03', 'user.enabled', NULL, '{"type":"user.enabled","version":1,"subject":"01a29343-4ae4-7345-b11d-5bc799203a03","data":{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 5, 1, '01a29343-4ae4-7345-b11d-5bc799203a03', 'user.password-changed', NULL, '{"type":"user.password-changed","version":1,"subject":"01a29343-4ae4-7345-b11d-5bc799203a03","data":{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03"},"sealed":{"hash":"64-vpCxiB5MPltFSSLyU2oZfw57j9jji-geyy6KOckI"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 21, 0, 'c1383b86-0d9b-59ca-9aef-97e90695e62c', 'membership.added', '{01a29343-4ef8-7152-a97e-aa8227041bcc,01a29343-4ae4-7345-b11d-5bc799203a03}', '{"type":"membership.added","version":1,"subject":"c1383b86-0d9b-59ca-9aef-97e90695e62c","about":["01a29343-4ef8-7152-a97e-aa8227041bcc","01a29343-4ae4-7345-b11d-5bc799203a03"],"data":{"groupId":"01a29343-4ef8-7152-a97e-aa8227041bcc","member":{"type":"user","id":"01a29343-4ae4-7345-b11d-5bc799203a03"},"window":{"until":"2999-01-02T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 6, 0, '01a29343-4d97-7096-be07-4a90144dcf8a', 'redaction.imposed', '{01a29343-4ae4-7345-b11d-5bc799203a03}', '{"type":"redaction.imposed","version":1,"subject":"01a29343-4d97-7096-be07-4a90144dcf8a","about":["01a29343-4ae4-7345-b11d-5bc799203a03"],"data":{"redactionId":"01a29343-4d97-7096-be07-4a90144dcf8a","userId":"01a29343-4ae4-7345-b11d-5bc799203a03","to":"2999-01-02T00:00:00Z","values":[{"revision":3,"position":0,"field":"username"},{"revision":3,"position":0,"field":"externalId"},{"revision":3,"position":0,"field":"displayName"},{"revision":3,"position":0,"field":"name"},{"revision":3,"position":0,"field":"emails"},{"revision":3,"position":0,"field":"phoneNumbers"},{"revision":3,"position":0,"field":"addresses"},{"revision":3,"position":0,"field":"attributes"},{"revision":3,"position":0,"field":"profile"}]}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 7, 0, '01a29343-4d97-7096-be07-4a90144dcf8a', 'redaction.lifted', '{01a29343-4ae4-7345-b11d-5bc799203a03}', '{"type":"redaction.lifted","version":1,"subject":"01a29343-4d97-7096-be07-4a90144dcf8a","about":["01a29343-4ae4-7345-b11d-5bc799203a03"],"data":{"redactionId":"01a29343-4d97-7096-be07-4a90144dcf8a","userId":"01a29343-4ae4-7345-b11d-5bc799203a03"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 8, 0, '01a29343-4ae4-7345-b11d-5bc799203a03', 'user.expunged', NULL, '{"type":"user.expunged","version":1,"subject":"01a29343-4ae4-7345-b11d-5bc799203a03","data":{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03","to":"2999-01-02T00:00:00Z","values":[{"revision":3,"position":0,"field":"username"},{"revision":3,"position":0,"field":"externalId"},{"revision":3,"position":0,"field":"displayName"},{"revision":3,"position":0,"field":"name"},{"revision":3,"position":0,"field":"emails"},{"revision":3,"position":0,"field":"phoneNumbers"},{"revision":3,"position":0,"field":"addresses"},{"revision":3,"position":0,"field":"attributes"},{"revision":3,"position":0,"field":"profile"}]}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 9, 0, '01a29343-4e91-7691-9b60-8668ee27a856', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a29343-4e91-7691-9b60-8668ee27a856","data":{"userId":"01a29343-4e91-7691-9b60-8668ee27a856","emails":[],"phoneNumbers":[],"addresses":[],"attributes":{},"enablement":{"enabled":true}},"sealed":{"username":"C4KELf5GuvKpbo3TEqD-hbDbAG6JjraceSUi2Qe33W0"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 10, 0, 'a5aca206-ed2a-5229-a23b-f8ef415b4b9d', 'assignment.granted', '{2bbc74a8-5ab6-5e65-b0ca-edfd22cfe323,01a29343-4e91-7691-9b60-8668ee27a856}', '{"type":"assignment.granted","version":1,"subject":"a5aca206-ed2a-5229-a23b-f8ef415b4b9d","about":["2bbc74a8-5ab6-5e65-b0ca-edfd22cfe323","01a29343-4e91-7691-9b60-8668ee27a856"],"data":{"roleId":"2bbc74a8-5ab6-5e65-b0ca-edfd22cfe323","holder":{"type":"user","id":"01a29343-4e91-7691-9b60-8668ee27a856"},"window":{}}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 11, 0, '01a29343-4e91-7691-9b60-8668ee27a856', 'user.deleted', NULL, '{"type":"user.deleted","version":1,"subject":"01a29343-4e91-7691-9b60-8668ee27a856","data":{"userId":"01a29343-4e91-7691-9b60-8668ee27a856"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 11, 1, '01a29343-4e91-7691-9b60-8668ee27a856', 'user.erased', NULL, '{"type":"user.erased","version":1,"subject":"01a29343-4e91-7691-9b60-8668ee27a856","data":{"userId":"01a29343-4e91-7691-9b60-8668ee27a856","values":1}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 12, 0, '01a29343-4ef8-7152-a97e-aa8227041bcc', 'group.created', NULL, '{"type":"group.created","version":1,"subject":"01a29343-4ef8-7152-a97e-aa8227041bcc","data":{"groupId":"01a29343-4ef8-7152-a97e-aa8227041bcc","name":"Crew"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 13, 0, '01a29343-4ef8-7152-a97e-aa8227041bcc', 'group.renamed', NULL, '{"type":"group.renamed","version":1,"subject":"01a29343-4ef8-7152-a97e-aa8227041bcc","data":{"groupId":"01a29343-4ef8-7152-a97e-aa8227041bcc","name":"Staff"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 13, 1, '01a29343-4ef8-7152-a97e-aa8227041bcc', 'group.external-id-changed', NULL, '{"type":"group.external-id-changed","version":1,"subject":"01a29343-4ef8-7152-a97e-aa8227041bcc","data":{"groupId":"01a29343-4ef8-7152-a97e-aa8227041bcc","externalId":"G-1"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 13, 2, '01a29343-4ef8-7152-a97e-aa8227041bcc', 'group.described', NULL, '{"type":"group.described","version":1,"subject":"01a29343-4ef8-7152-a97e-aa8227041bcc","data":{"groupId":"01a29343-4ef8-7152-a97e-aa8227041bcc","description":"Everyone"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 14, 0, '01a29343-4f3c-7606-a4e9-4c9737a4d739', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"01a29343-4f3c-7606-a4e9-4c9737a4d739","data":{"roleId":"01a29343-4f3c-7606-a4e9-4c9737a4d739","name":"Signer","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 15, 0, '01a29343-4f3c-7606-a4e9-4c9737a4d739', 'role.renamed', NULL, '{"type":"role.renamed","version":1,"subject":"01a29343-4f3c-7606-a4e9-4c9737a4d739","data":{"roleId":"01a29343-4f3c-7606-a4e9-4c9737a4d739","name":"Approver"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 15, 1, '01a29343-4f3c-7606-a4e9-4c9737a4d739', 'role.described', NULL, '{"type":"role.described","version":1,"subject":"01a29343-4f3c-7606-a4e9-4c9737a4d739","data":{"roleId":"01a29343-4f3c-7606-a4e9-4c9737a4d739","description":"Approves"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 15, 2, '01a29343-4f3c-7606-a4e9-4c9737a4d739', 'role.nesting-changed', NULL, '{"type":"role.nesting-changed","version":1,"subject":"01a29343-4f3c-7606-a4e9-4c9737a4d739","data":{"roleId":"01a29343-4f3c-7606-a4e9-4c9737a4d739","supportsNesting":true}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 16, 0, 'c1383b86-0d9b-59ca-9aef-97e90695e62c', 'membership.added', '{01a29343-4ef8-7152-a97e-aa8227041bcc,01a29343-4ae4-7345-b11d-5bc799203a03}', '{"type":"membership.added","version":1,"subject":"c1383b86-0d9b-59ca-9aef-97e90695e62c","about":["01a29343-4ef8-7152-a97e-aa8227041bcc","01a29343-4ae4-7345-b11d-5bc799203a03"],"data":{"groupId":"01a29343-4ef8-7152-a97e-aa8227041bcc","member":{"type":"user","id":"01a29343-4ae4-7345-b11d-5bc799203a03"},"window":{}}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 17, 0, 'c1383b86-0d9b-59ca-9aef-97e90695e62c', 'membership.window-changed', '{01a29343-4ef8-7152-a97e-aa8227041bcc,01a29343-4ae4-7345-b11d-5bc799203a03}', '{"type":"membership.window-changed","version":1,"subject":"c1383b86-0d9b-59ca-9aef-97e90695e62c","about":["01a29343-4ef8-7152-a97e-aa8227041bcc","01a29343-4ae4-7345-b11d-5bc799203a03"],"data":{"groupId":"01a29343-4ef8-7152-a97e-aa8227041bcc","member":{"type":"user","id":"01a29343-4ae4-7345-b11d-5bc799203a03"},"window":{"until":"2999-01-02T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 18, 0, 'cb221678-fae0-5333-868e-6162d4ab2c22', 'assignment.granted', '{01a29343-4f3c-7606-a4e9-4c9737a4d739,01a29343-4ef8-7152-a97e-aa8227041bcc}', '{"type":"assignment.granted","version":1,"subject":"cb221678-fae0-5333-868e-6162d4ab2c22","about":["01a29343-4f3c-7606-a4e9-4c9737a4d739","01a29343-4ef8-7152-a97e-aa8227041bcc"],"data":{"roleId":"01a29343-4f3c-7606-a4e9-4c9737a4d739","holder":{"type":"group","id":"01a29343-4ef8-7152-a97e-aa8227041bcc"},"window":{}}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 19, 0, 'cb221678-fae0-5333-868e-6162d4ab2c22', 'assignment.window-changed', '{01a29343-4f3c-7606-a4e9-4c9737a4d739,01a29343-4ef8-7152-a97e-aa8227041bcc}', '{"type":"assignment.window-changed","version":1,"subject":"cb221678-fae0-5333-868e-6162d4ab2c22","about":["01a29343-4f3c-7606-a4e9-4c9737a4d739","01a29343-4ef8-7152-a97e-aa8227041bcc"],"data":{"roleId":"01a29343-4f3c-7606-a4e9-4c9737a4d739","holder":{"type":"group","id":"01a29343-4ef8-7152-a97e-aa8227041bcc"},"window":{"until":"2999-01-02T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 20, 0, 'c1383b86-0d9b-59ca-9aef-97e90695e62c', 'membership.removed', '{01a29343-4ef8-7152-a97e-aa8227041bcc,01a29343-4ae4-7345-b11d-5bc799203a03}', '{"type":"membership.removed","version":1,"subject":"c1383b86-0d9b-59ca-9aef-97e90695e62c","about":["01a29343-4ef8-7152-a97e-aa8227041bcc","01a29343-4ae4-7345-b11d-5bc799203a03"],"data":{"groupId":"01a29343-4ef8-7152-a97e-aa8227041bcc","member":{"type":"user","id":"01a29343-4ae4-7345-b11d-5bc799203a03"}}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 22, 0, 'cb221678-fae0-5333-868e-6162d4ab2c22', 'assignment.revoked', '{01a29343-4f3c-7606-a4e9-4c9737a4d739,01a29343-4ef8-7152-a97e-aa8227041bcc}', '{"type":"assignment.revoked","version":1,"subject":"cb221678-fae0-5333-868e-6162d4ab2c22","about":["01a29343-4f3c-7606-a4e9-4c9737a4d739","01a29343-4ef8-7152-a97e-aa8227041bcc"],"data":{"roleId":"01a29343-4f3c-7606-a4e9-4c9737a4d739","holder":{"type":"group","id":"01a29343-4ef8-7152-a97e-aa8227041bcc"}}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 23, 0, 'cb221678-fae0-5333-868e-6162d4ab2c22', 'assignment.granted', '{01a29343-4f3c-7606-a4e9-4c9737a4d739,01a29343-4ef8-7152-a97e-aa8227041bcc}', '{"type":"assignment.granted","version":1,"subject":"cb221678-fae0-5333-868e-6162d4ab2c22","about":["01a29343-4f3c-7606-a4e9-4c9737a4d739","01a29343-4ef8-7152-a97e-aa8227041bcc"],"data":{"roleId":"01a29343-4f3c-7606-a4e9-4c9737a4d739","holder":{"type":"group","id":"01a29343-4ef8-7152-a97e-aa8227041bcc"},"window":{"until":"2999-01-02T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 24, 0, '01a29343-4ae4-7345-b11d-5bc799203a03', 'user.deleted', NULL, '{"type":"user.deleted","version":1,"subject":"01a29343-4ae4-7345-b11d-5bc799203a03","data":{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 25, 0, '01a29343-4ae4-7345-b11d-5bc799203a03', 'user.restored', NULL, '{"type":"user.restored","version":1,"subject":"01a29343-4ae4-7345-b11d-5bc799203a03","data":{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03","enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"}},"sealed":{"username":"WUuZlnd7D6m-pAzlRz56QN3vAldJKoTAYfhvy0rIH7I","externalId":"w_1Cn5zw-kuoV7RdcsN1Lbo9oxyyX6385jc2GobAOAo","displayName":"vhqCSc8rktfXnrERELTLiGgpZ1UCYo0Eef1B2vpqXGM","name":"8RwtIXcL3Yc4IR0WCtty01IUrFlAggYV-82BaKiPx9o","emails":"qp423reyraamuXZ-m4x12yXl6yistmJoUjsNAAS4OqM","phoneNumbers":"_te5e6zB-bSLOYrmCIPI1wIF0yPp0QVjwOTFp5_Id88","addresses":"bXvFjVybVzDp7sU86GfO9DPmQxJc7RX61y_cYcWAFEE","attributes":"TqyRrl3i6UNI8Hm5JHUT8EwBGmREDMoBbDZN1aVpxxM","profile":"xvnNwpB-xcuU2-rxZLwr6qSGOLSnSfqaY6TvxTCRWeM"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 26, 0, '01a29343-4ef8-7152-a97e-aa8227041bcc', 'group.deleted', NULL, '{"type":"group.deleted","version":1,"subject":"01a29343-4ef8-7152-a97e-aa8227041bcc","data":{"groupId":"01a29343-4ef8-7152-a97e-aa8227041bcc"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 27, 0, '01a29343-4ef8-7152-a97e-aa8227041bcc', 'group.restored', NULL, '{"type":"group.restored","version":1,"subject":"01a29343-4ef8-7152-a97e-aa8227041bcc","data":{"groupId":"01a29343-4ef8-7152-a97e-aa8227041bcc","name":"Staff","externalId":"G-1","description":"Everyone"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 28, 0, '01a29343-4f3c-7606-a4e9-4c9737a4d739', 'role.deleted', NULL, '{"type":"role.deleted","version":1,"subject":"01a29343-4f3c-7606-a4e9-4c9737a4d739","data":{"roleId":"01a29343-4f3c-7606-a4e9-4c9737a4d739"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 29, 0, '01a29343-4f3c-7606-a4e9-4c9737a4d739', 'role.restored', NULL, '{"type":"role.restored","version":1,"subject":"01a29343-4f3c-7606-a4e9-4c9737a4d739","data":{"roleId":"01a29343-4f3c-7606-a4e9-4c9737a4d739","name":"Approver","description":"Approves","supportsNesting":true}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 30, 0, '01a29343-516e-7755-8a7a-0cfd9a6308de', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a29343-516e-7755-8a7a-0cfd9a6308de","data":{"userId":"01a29343-516e-7755-8a7a-0cfd9a6308de","emails":[],"phoneNumbers":[],"addresses":[],"attributes":{},"enablement":{"enabled":true}},"sealed":{"username":"L_YZTonQnbd9awX-DTvKYhGqNHVtCSStE7goiLm_bUQ"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 30, 1, '01a29343-516e-7755-8a7a-0cfd9a6308de', 'user.password-changed', NULL, '{"type":"user.password-changed","version":1,"subject":"01a29343-516e-7755-8a7a-0cfd9a6308de","data":{"userId":"01a29343-516e-7755-8a7a-0cfd9a6308de"},"sealed":{"hash":"CmKJMgIhnR826yISfZI38_rTUvRRvuMHw-AamZQ0XHY"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 31, 0, '01a29343-516e-7755-8a7a-0cfd9a6308de', 'user.password-rehashed', NULL, '{"type":"user.password-rehashed","version":1,"subject":"01a29343-516e-7755-8a7a-0cfd9a6308de","data":{"userId":"01a29343-516e-7755-8a7a-0cfd9a6308de"},"sealed":{"hash":"Urw7Qe0NWTmMETn0NQ0NTxDJ6ILuMHv4Za0TjzALjd0"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 32, 0, '01a29343-5226-768c-921b-17b65b3ebcb0', 'invitation.offered', NULL, '{"type":"invitation.offered","version":1,"subject":"01a29343-5226-768c-921b-17b65b3ebcb0","data":{"invitationId":"01a29343-5226-768c-921b-17b65b3ebcb0","terms":{"description":"Interns"}},"sealed":{"code":"Ozuu6BIabX5X5bq-bVhvXAJVOI2WhI6Oqr4mNU4mMvM"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 33, 0, '01a29343-5226-768c-921b-17b65b3ebcb0', 'invitation.redefined', NULL, '{"type":"invitation.redefined","version":1,"subject":"01a29343-5226-768c-921b-17b65b3ebcb0","data":{"invitationId":"01a29343-5226-768c-921b-17b65b3ebcb0","terms":{"description":"Interns","maxUses":5}}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 34, 0, '01a29343-5226-768c-921b-17b65b3ebcb0', 'invitation.redeemed', '{01a29343-525a-74fa-81b5-b546a4f4ed0d}', '{"type":"invitation.redeemed","version":1,"subject":"01a29343-5226-768c-921b-17b65b3ebcb0","about":["01a29343-525a-74fa-81b5-b546a4f4ed0d"],"data":{"invitationId":"01a29343-5226-768c-921b-17b65b3ebcb0","userId":"01a29343-525a-74fa-81b5-b546a4f4ed0d"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 34, 1, '01a29343-525a-74fa-81b5-b546a4f4ed0d', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a29343-525a-74fa-81b5-b546a4f4ed0d","data":{"userId":"01a29343-525a-74fa-81b5-b546a4f4ed0d","emails":[],"phoneNumbers":[],"addresses":[],"attributes":{},"enablement":{"enabled":true}},"sealed":{"username":"kqBMnsUVWNF_pIxxBQhfk36ffKf4ZdfBTIai8w3WNV4"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 34, 2, '01a29343-525a-74fa-81b5-b546a4f4ed0d', 'user.password-changed', NULL, '{"type":"user.password-changed","version":1,"subject":"01a29343-525a-74fa-81b5-b546a4f4ed0d","data":{"userId":"01a29343-525a-74fa-81b5-b546a4f4ed0d"},"sealed":{"hash":"J1dVSPhed9Hq7OgTiDRC_EmqYbU0l-49BMzohElAuR0"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 35, 0, '01a29343-5226-768c-921b-17b65b3ebcb0', 'invitation.withdrawn', NULL, '{"type":"invitation.withdrawn","version":1,"subject":"01a29343-5226-768c-921b-17b65b3ebcb0","data":{"invitationId":"01a29343-5226-768c-921b-17b65b3ebcb0"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 36, 0, '01a29343-52f6-7420-975b-9439ba19d1ec', 'api-key.issued', NULL, '{"type":"api-key.issued","version":1,"subject":"01a29343-52f6-7420-975b-9439ba19d1ec","data":{"apiKeyId":"01a29343-52f6-7420-975b-9439ba19d1ec","name":"HR","scopes":["write"]},"sealed":{"token":"UYmxPJ6G2Dh_tZSj5zEtL2mDNb4kyYF6FH2V2s0pjhc"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 37, 0, '01a29343-52f6-7420-975b-9439ba19d1ec', 'api-key.revoked', NULL, '{"type":"api-key.revoked","version":1,"subject":"01a29343-52f6-7420-975b-9439ba19d1ec","data":{"apiKeyId":"01a29343-52f6-7420-975b-9439ba19d1ec"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 38, 0, '01a29343-5327-75a5-9372-62b8deb25fbc', 'webhook.created', NULL, '{"type":"webhook.created","version":1,"subject":"01a29343-5327-75a5-9372-62b8deb25fbc","data":{"webhookId":"01a29343-5327-75a5-9372-62b8deb25fbc","origin":"https://receiver.example","feed":"events","types":["tenant.erased"]}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 39, 0, '01a29343-5327-75a5-9372-62b8deb25fbc', 'webhook.changed', NULL, '{"type":"webhook.changed","version":1,"subject":"01a29343-5327-75a5-9372-62b8deb25fbc","data":{"webhookId":"01a29343-5327-75a5-9372-62b8deb25fbc","origin":"https://receiver.example","types":["tenant.erased"],"paused":true,"alsoChanged":[]}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 40, 0, '01a29343-5327-75a5-9372-62b8deb25fbc', 'webhook.deleted', NULL, '{"type":"webhook.deleted","version":1,"subject":"01a29343-5327-75a5-9372-62b8deb25fbc","data":{"webhookId":"01a29343-5327-75a5-9372-62b8deb25fbc"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 41, 0, '01a29343-5394-70c3-b603-8b646bc655c8', 'scheduled-change.scheduled', '{01a29343-4ae4-7345-b11d-5bc799203a03}', '{"type":"scheduled-change.scheduled","version":1,"subject":"01a29343-5394-70c3-b603-8b646bc655c8","about":["01a29343-4ae4-7345-b11d-5bc799203a03"],"data":{"scheduledChangeId":"01a29343-5394-70c3-b603-8b646bc655c8","effectiveAt":"2026-12-20T11:43:42.756080Z","commands":[{"method":"PATCH","path":"/users/01a29343-4ae4-7345-b11d-5bc799203a03","userId":"01a29343-4ae4-7345-b11d-5bc799203a03"}],"timeZone":"UTC","scopes":["admin"],"userIds":["01a29343-4ae4-7345-b11d-5bc799203a03"],"appointees":[]},"sealed":{"commands.0.body":"iLpgvXb5OBLXtVNIV3k_mGd0anJSi29VoI2HZyvsGsM"},"owners":{"commands.0.body":["01a29343-4ae4-7345-b11d-5bc799203a03"]}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 42, 0, '01a29343-53eb-700d-80cb-b0ae02827708', 'scheduled-change.scheduled', NULL, '{"type":"scheduled-change.scheduled","version":1,"subject":"01a29343-53eb-700d-80cb-b0ae02827708","data":{"scheduledChangeId":"01a29343-53eb-700d-80cb-b0ae02827708","effectiveAt":"2026-12-20T11:43:42.756080Z","commands":[{"method":"POST","path":"/groups"}],"timeZone":"UTC","scopes":["admin"],"userIds":[],"appointees":[]},"sealed":{"commands.0.body":"KcbwseMNUHEGFMskJzKzLYoZi54pkKpSOQcQ5kE6fp8"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 43, 0, '01a29343-53fc-7087-9338-179b4b12b2c6', 'group.created', NULL, '{"type":"group.created","version":1,"subject":"01a29343-53fc-7087-9338-179b4b12b2c6","data":{"groupId":"01a29343-53fc-7087-9338-179b4b12b2c6","name":"Clash"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 44, 0, '01a29343-542a-77be-94b1-d5c40d1764b9', 'scheduled-change.scheduled', '{01a29343-4ae4-7345-b11d-5bc799203a03}', '{"type":"scheduled-change.scheduled","version":1,"subject":"01a29343-542a-77be-94b1-d5c40d1764b9","about":["01a29343-4ae4-7345-b11d-5bc799203a03"],"data":{"scheduledChangeId":"01a29343-542a-77be-94b1-d5c40d1764b9","effectiveAt":"2026-12-20T11:43:42.756080Z","commands":[{"method":"DELETE","path":"/users/01a29343-4ae4-7345-b11d-5bc799203a03","userId":"01a29343-4ae4-7345-b11d-5bc799203a03"}],"timeZone":"UTC","scopes":["admin"],"userIds":["01a29343-4ae4-7345-b11d-5bc799203a03"],"appointees":[]}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 45, 0, '01a29343-542a-77be-94b1-d5c40d1764b9', 'scheduled-change.cancelled', '{01a29343-4ae4-7345-b11d-5bc799203a03}', '{"type":"scheduled-change.cancelled","version":1,"subject":"01a29343-542a-77be-94b1-d5c40d1764b9","about":["01a29343-4ae4-7345-b11d-5bc799203a03"],"data":{"scheduledChangeId":"01a29343-542a-77be-94b1-d5c40d1764b9","userIds":["01a29343-4ae4-7345-b11d-5bc799203a03"]}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 46, 0, '01a29343-54fb-77ee-82ca-e604b4792bc6', 'scheduled-change.scheduled', '{01a29343-545c-72a7-91cb-82ab06c777f4}', '{"type":"scheduled-change.scheduled","version":1,"subject":"01a29343-54fb-77ee-82ca-e604b4792bc6","about":["01a29343-545c-72a7-91cb-82ab06c777f4"],"data":{"scheduledChangeId":"01a29343-54fb-77ee-82ca-e604b4792bc6","effectiveAt":"2999-01-01T00:00:00Z","commands":[{"method":"POST","path":"/users","userId":"01a29343-545c-72a7-91cb-82ab06c777f4"}],"timeZone":"UTC","scopes":["admin"],"userIds":["01a29343-545c-72a7-91cb-82ab06c777f4"],"appointees":[]},"sealed":{"commands.0.body":"uXnOv7QZZf8CT1HBCevGkX4DJkcmiR-XNuaOOLpUJJw","commands.0.passwordHash":"lG6zCUX5KQJIEPKLxG74nkW-nO11B1XFiRyrr_IsTLo"},"owners":{"commands.0.body":["01a29343-545c-72a7-91cb-82ab06c777f4"],"commands.0.passwordHash":["01a29343-545c-72a7-91cb-82ab06c777f4"]}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 47, 0, '01a29343-4ae4-7345-b11d-5bc799203a03', 'user.display-name-changed', NULL, '{"type":"user.display-name-changed","version":1,"subject":"01a29343-4ae4-7345-b11d-5bc799203a03","data":{"userId":"01a29343-4ae4-7345-b11d-5bc799203a03"},"sealed":{"displayName":"P1qZItpdDv1gSX6LUxYwPv4JN5qf6YmsU2LhGnaAFF8"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 47, 1, '01a29343-5394-70c3-b603-8b646bc655c8', 'scheduled-change.applied', '{01a29343-4ae4-7345-b11d-5bc799203a03}', '{"type":"scheduled-change.applied","version":1,"subject":"01a29343-5394-70c3-b603-8b646bc655c8","about":["01a29343-4ae4-7345-b11d-5bc799203a03"],"data":{"scheduledChangeId":"01a29343-5394-70c3-b603-8b646bc655c8","userIds":["01a29343-4ae4-7345-b11d-5bc799203a03"]}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 48, 0, '01a29343-53eb-700d-80cb-b0ae02827708', 'scheduled-change.failed', NULL, '{"type":"scheduled-change.failed","version":1,"subject":"01a29343-53eb-700d-80cb-b0ae02827708","data":{"scheduledChangeId":"01a29343-53eb-700d-80cb-b0ae02827708","userIds":[],"errors":[{"field":"name","code":"group.name-taken","message":"Another group has this name"}]}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 49, 0, '01a29343-4950-7111-b322-f4768056e374', 'tenant.deactivated', NULL, '{"type":"tenant.deactivated","version":1,"subject":"01a29343-4950-7111-b322-f4768056e374","data":{"tenantId":"01a29343-4950-7111-b322-f4768056e374"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 50, 0, '01a29343-4950-7111-b322-f4768056e374', 'tenant.activated', NULL, '{"type":"tenant.activated","version":1,"subject":"01a29343-4950-7111-b322-f4768056e374","data":{"tenantId":"01a29343-4950-7111-b322-f4768056e374"}}');
INSERT INTO public.event VALUES ('01a29343-4950-7111-b322-f4768056e374', 51, 0, '01a29343-5552-7085-986e-623666f9bea0', 'api-key.issued', NULL, '{"type":"api-key.issued","version":1,"subject":"01a29343-5552-7085-986e-623666f9bea0","data":{"apiKeyId":"01a29343-5552-7085-986e-623666f9bea0","name":"Kept","scopes":["read"]},"sealed":{"token":"jOElRsmdslUzXFgFMRD8JoTL-G4vbOnpj_rKT4W7IcQ"}}');
INSERT INTO public.event VALUES ('01a29343-60e3-711b-ad7c-59f6dedef7cd', 1, 0, '01a29343-60e3-711b-ad7c-59f6dedef7cd', 'tenant.provisioned', NULL, '{"type":"tenant.provisioned","version":1,"subject":"01a29343-60e3-711b-ad7c-59f6dedef7cd","data":{"tenantId":"01a29343-60e3-711b-ad7c-59f6dedef7cd","name":"tenant cca1c134-5a61-4c87-a318-57f7f3450204","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12}}}');
INSERT INTO public.event VALUES ('01a29343-60e3-711b-ad7c-59f6dedef7cd', 1, 1, '7afe77b1-6a1f-5d8d-a0bd-20ac4dc945b6', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"7afe77b1-6a1f-5d8d-a0bd-20ac4dc945b6","data":{"roleId":"7afe77b1-6a1f-5d8d-a0bd-20ac4dc945b6","name":"Administrator","description":"May do everything in this tenant","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a29343-60e3-711b-ad7c-59f6dedef7cd', 1, 2, '736b6322-1335-5798-9b21-256f14e916a3', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"736b6322-1335-5798-9b21-256f14e916a3","data":{"roleId":"736b6322-1335-5798-9b21-256f14e916a3","name":"Auditor","description":"May read this tenant at any moment, and change nothing","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a29343-60e3-711b-ad7c-59f6dedef7cd', 2, 0, '01a29343-6100-73b5-bba0-3c923e80c1af', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a29343-6100-73b5-bba0-3c923e80c1af","data":{"userId":"01a29343-6100-73b5-bba0-3c923e80c1af","emails":[],"phoneNumbers":[],"addresses":[],"attributes":{},"enablement":{"enabled":true}},"sealed":{"username":"-b_WRhYZwoNHci-vK0iTxLxjHTxdAnIFk1ia1KA8aJg"}}');
INSERT INTO public.event VALUES ('01a29343-60e3-711b-ad7c-59f6dedef7cd', 3, 0, '01a29343-60e3-711b-ad7c-59f6dedef7cd', 'tenant.deactivated', NULL, '{"type":"tenant.deactivated","version":1,"subject":"01a29343-60e3-711b-ad7c-59f6dedef7cd","data":{"tenantId":"01a29343-60e3-711b-ad7c-59f6dedef7cd"}}');
INSERT INTO public.event VALUES ('01a29343-60e3-711b-ad7c-59f6dedef7cd', 4, 0, '01a29343-60e3-711b-ad7c-59f6dedef7cd', 'tenant.erased', NULL, '{"type":"tenant.erased","version":1,"subject":"01a29343-60e3-711b-ad7c-59f6dedef7cd","data":{"tenantId":"01a29343-60e3-711b-ad7c-59f6dedef7cd"}}');
INSERT INTO public.event VALUES ('00000000-0000-0000-0000-000000000000', 1, 0, '01a29343-617c-77f8-a437-8427a0def344', 'restore.completed', NULL, '{"type":"restore.completed","version":1,"subject":"01a29343-617c-77f8-a437-8427a0def344","data":{"restoreId":"01a29343-617c-77f8-a437-8427a0def344","tenantId":"01a29343-60e3-711b-ad7c-59f6dedef7cd","revision":4,"hash":"770fa411d122e768f3c302841cb7e9320a210ab0e62f16695aec1865608e49ed"}}');


--
-- Data for Name: flyway_schema_history; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.flyway_schema_history VALUES (1, '1', 'log', 'SQL', 'V1__log.sql', -2123102243, 'postgres', '2026-12-20 17:28:07.680497', 48, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'read models', 'SQL', 'V2__read_models.sql', 1145615087, 'postgres', '2026-12-20 17:28:07.785385', 107, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'sign ins', 'SQL', 'V3__sign_ins.sql', -1364287284, 'postgres', '2026-12-20 17:28:07.924039', 12, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'feeds', 'SQL', 'V4__feeds.sql', -357615416, 'postgres', '2026-12-20 17:28:07.946538', 23, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'imports', 'SQL', 'V5__imports.sql', 140983669, 'postgres', '2026-12-20 17:28:07.986555', 10, true);
INSERT INTO public.flyway_schema_history VALUES (6, '6', 'planning', 'SQL', 'V6__planning.sql', 953127619, 'postgres', '2026-12-20 17:28:08.008804', 14, true);


--
-- Data for Name: group_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.group_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-4ef8-7152-a97e-aa8227041bcc', 12, 13, '2026-12-20 11:43:11.610063+00', '2026-12-20 11:43:11.610063+00', '2026-12-20 11:43:11.635611+00', '{"id":"01a29343-4ef8-7152-a97e-aa8227041bcc","name":"Crew","exists":true}', NULL, 'crew', 'Crew', NULL, 'crew');
INSERT INTO public.group_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-4ef8-7152-a97e-aa8227041bcc', 13, 26, '2026-12-20 11:43:11.610063+00', '2026-12-20 11:43:11.635611+00', '2026-12-20 11:43:12.036916+00', '{"id":"01a29343-4ef8-7152-a97e-aa8227041bcc","name":"Staff","externalId":"G-1","description":"Everyone","exists":true}', NULL, 'staff', 'Staff', 'G-1', 'staff');
INSERT INTO public.group_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-4ef8-7152-a97e-aa8227041bcc', 26, 26, '2026-12-20 11:43:11.610063+00', '2026-12-20 11:43:12.036916+00', '2026-12-20 11:43:12.036916+00', '{"id":"01a29343-4ef8-7152-a97e-aa8227041bcc","name":"Staff","externalId":"G-1","description":"Everyone","exists":false}', NULL, 'staff', 'Staff', 'G-1', 'staff');
INSERT INTO public.group_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-4ef8-7152-a97e-aa8227041bcc', 27, 9223372036854775807, '2026-12-20 11:43:11.610063+00', '2026-12-20 11:43:12.057228+00', NULL, '{"id":"01a29343-4ef8-7152-a97e-aa8227041bcc","name":"Staff","externalId":"G-1","description":"Everyone","exists":true}', NULL, 'staff', 'Staff', 'G-1', 'staff');
INSERT INTO public.group_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-53fc-7087-9338-179b4b12b2c6', 43, 9223372036854775807, '2026-12-20 11:43:12.893546+00', '2026-12-20 11:43:12.893546+00', NULL, '{"id":"01a29343-53fc-7087-9338-179b4b12b2c6","name":"Clash","exists":true}', NULL, 'clash', 'Clash', NULL, 'clash');


--
-- Data for Name: head; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.head VALUES ('01a29343-4950-7111-b322-f4768056e374', 51, '2026-12-20 11:43:43.235603+00', '\x867ea892aa5fe06afcf0a5e31a0b734dfac8692f52f1526346116195ee4836e7', '2999-01-01 00:00:00+00', 4);
INSERT INTO public.head VALUES ('01a29343-60e3-711b-ad7c-59f6dedef7cd', 4, '2026-12-20 11:43:16.255023+00', '\x770fa411d122e768f3c302841cb7e9320a210ab0e62f16695aec1865608e49ed', NULL, 1);
INSERT INTO public.head VALUES ('00000000-0000-0000-0000-000000000000', 1, '2026-12-20 11:43:46.348282+00', '\xa331a9f424f98d37565753bb9a80959e59c14aa76bb44419e13e4c2af3a5ee30', NULL, 0);


--
-- Data for Name: import; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.import VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-513d-72af-826e-838a0e251032', '{"id":"01a29343-513d-72af-826e-838a0e251032","status":"done","dryRun":false,"rows":1,"checkedRows":1,"appliedThroughRow":1,"created":1,"updated":0,"unchanged":0,"rejected":0,"readAs":{"format":"keycloak","columns":[{"header":"id","readAs":"externalId"},{"header":"username","readAs":"username"},{"header":"firstName","readAs":"givenName"},{"header":"lastName","readAs":"familyName"},{"header":"email","readAs":"email"},{"header":"enabled","readAs":"enabled"},{"header":"attributes","readAs":"attributes"},{"header":"groups","readAs":"groups"},{"header":"realmRoles","readAs":"roles"},{"header":"clientRoles","readAs":"roles"},{"header":"credentials","readAs":"password"}],"notes":["The roles of Keycloak''s own clients, such as account and realm-management, are left out"]},"startedAt":"2026-12-20T11:43:12.168374Z","errors":[]}', '2026-12-20 11:43:12.248706+00');


--
-- Data for Name: import_error; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.installation VALUES ('\x5cb501cbc1dc445db626cd24d485107e8ac5f5604e5c4e09a95299c70894d9c8');


--
-- Data for Name: invitation_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.invitation_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-5226-768c-921b-17b65b3ebcb0', 32, 33, '2026-12-20 11:43:12.426341+00', '2026-12-20 11:43:12.426341+00', '2026-12-20 11:43:12.442649+00', '{"id":"01a29343-5226-768c-921b-17b65b3ebcb0","terms":{"description":"Interns"},"uses":0,"code":"801cy4vsi-FOJjySC4Ax1IJjZZCqigUtiFW5dGLt0xo","exists":true}', NULL);
INSERT INTO public.invitation_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-5226-768c-921b-17b65b3ebcb0', 33, 34, '2026-12-20 11:43:12.426341+00', '2026-12-20 11:43:12.442649+00', '2026-12-20 11:43:12.579703+00', '{"id":"01a29343-5226-768c-921b-17b65b3ebcb0","terms":{"description":"Interns","maxUses":5},"uses":0,"code":"801cy4vsi-FOJjySC4Ax1IJjZZCqigUtiFW5dGLt0xo","exists":true}', NULL);
INSERT INTO public.invitation_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-5226-768c-921b-17b65b3ebcb0', 34, 35, '2026-12-20 11:43:12.426341+00', '2026-12-20 11:43:12.579703+00', '2026-12-20 11:43:12.613914+00', '{"id":"01a29343-5226-768c-921b-17b65b3ebcb0","terms":{"description":"Interns","maxUses":5},"uses":1,"code":"801cy4vsi-FOJjySC4Ax1IJjZZCqigUtiFW5dGLt0xo","exists":true}', NULL);
INSERT INTO public.invitation_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-5226-768c-921b-17b65b3ebcb0', 35, 35, '2026-12-20 11:43:12.426341+00', '2026-12-20 11:43:12.613914+00', '2026-12-20 11:43:12.613914+00', '{"id":"01a29343-5226-768c-921b-17b65b3ebcb0","terms":{"description":"Interns","maxUses":5},"uses":1,"code":"801cy4vsi-FOJjySC4Ax1IJjZZCqigUtiFW5dGLt0xo","exists":false}', NULL);


--
-- Data for Name: kafka_relay; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: membership_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.membership_version VALUES ('01a29343-4950-7111-b322-f4768056e374', 'c1383b86-0d9b-59ca-9aef-97e90695e62c', 16, 17, '2026-12-20 11:43:11.739055+00', '2026-12-20 11:43:11.739055+00', '2026-12-20 11:43:11.769842+00', '{"container":"01a29343-4ef8-7152-a97e-aa8227041bcc","member":{"type":"user","id":"01a29343-4ae4-7345-b11d-5bc799203a03"},"window":{},"exists":true}', NULL, '01a29343-4ef8-7152-a97e-aa8227041bcc', '01a29343-4ae4-7345-b11d-5bc799203a03', false, '(,)');
INSERT INTO public.membership_version VALUES ('01a29343-4950-7111-b322-f4768056e374', 'c1383b86-0d9b-59ca-9aef-97e90695e62c', 17, 20, '2026-12-20 11:43:11.739055+00', '2026-12-20 11:43:11.769842+00', '2026-12-20 11:43:11.856848+00', '{"container":"01a29343-4ef8-7152-a97e-aa8227041bcc","member":{"type":"user","id":"01a29343-4ae4-7345-b11d-5bc799203a03"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":true}', NULL, '01a29343-4ef8-7152-a97e-aa8227041bcc', '01a29343-4ae4-7345-b11d-5bc799203a03', false, '(,"2999-01-02 00:00:00+00")');
INSERT INTO public.membership_version VALUES ('01a29343-4950-7111-b322-f4768056e374', 'c1383b86-0d9b-59ca-9aef-97e90695e62c', 20, 20, '2026-12-20 11:43:11.739055+00', '2026-12-20 11:43:11.856848+00', '2026-12-20 11:43:11.856848+00', '{"container":"01a29343-4ef8-7152-a97e-aa8227041bcc","member":{"type":"user","id":"01a29343-4ae4-7345-b11d-5bc799203a03"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":false}', NULL, '01a29343-4ef8-7152-a97e-aa8227041bcc', '01a29343-4ae4-7345-b11d-5bc799203a03', false, '(,"2999-01-02 00:00:00+00")');
INSERT INTO public.membership_version VALUES ('01a29343-4950-7111-b322-f4768056e374', 'c1383b86-0d9b-59ca-9aef-97e90695e62c', 21, 9223372036854775807, '2026-12-20 11:43:11.739055+00', '2026-12-20 11:43:11.891496+00', NULL, '{"container":"01a29343-4ef8-7152-a97e-aa8227041bcc","member":{"type":"user","id":"01a29343-4ae4-7345-b11d-5bc799203a03"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":true}', NULL, '01a29343-4ef8-7152-a97e-aa8227041bcc', '01a29343-4ae4-7345-b11d-5bc799203a03', false, '(,"2999-01-02 00:00:00+00")');


--
-- Data for Name: personal; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 1, -1, '{"origin.address":{"salt":"YsbUIY9s8xYcTY9QjCwqXw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"ankgk8GL4UnfbAnhn3iJVA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 2, -1, '{"origin.address":{"salt":"6UQ_SDtkjlKNgjIMlxLQjQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"llRuwJLPYR67THViC1zY5g","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 3, -1, '{"origin.address":{"salt":"Xxs1sHUCOY7LACjGS9O6rA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"oDy3Q_0zax2fxuUTrIGLMg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 4, -1, '{"origin.address":{"salt":"6NipJUDj-gMVQ458AUxm4g","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"MJ7zwEjTynOc6weR78VPdg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 4, 0, '{"username":{"salt":"phb6jnUzbVM0dPDXs5ZTbw","json":"\"ada.king\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 4, 1, '{"externalId":{"salt":"_8kFq3X1H0L0HrVo5BQq4g","json":"\"李\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 4, 2, '{"displayName":{"salt":"lKMq84XL5LczKe-7sCon0g","json":"\"李\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 4, 3, '{"name":{"salt":"HmTDZK_r2NbkIFmB8WywsA","json":"{\"givenName\":\"李\"}"}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 4, 4, '{"emails":{"salt":"in1VbBx9gjYnSii-_mBttA","json":"[{\"value\":\"李@example.com\",\"primary\":true}]"}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 4, 5, '{"phoneNumbers":{"salt":"-OPROs26kgtRFbcd6jdvPg","json":"[{\"value\":\"+90 232 555 0100\",\"type\":\"李\"}]"}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 4, 6, '{"addresses":{"salt":"PxzWv9yesM1MWSGRzmNBhg","json":"[{\"locality\":\"李\"}]"}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 4, 7, '{"attributes":{"salt":"86xhShSMqlA39sff3y3HoQ","json":"{\"desk\":\"李\"}"}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 4, 8, '{"profile":{"salt":"z28UZyv1U9XvIDqlzXAo4w","json":"{\"ims\":[{\"value\":\"李\"}]}"}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 3, 1, '{ "hash" : {"withheld":"replaced"} }');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 5, -1, '{"origin.address":{"salt":"uKotochJHvH1n0RHjlq9LA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"p5tLJDenlWB2FEqcFENO1w","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 5, 1, '{"hash":{"salt":"57hlqiJoGERpzfahVESxCQ","json":"\"$argon2id$v=19$m=19456,t=2,p=1$+usrk7ayL9H3XGzhwSTU2w$WBRB3GM9ArACNBa+Bd4wfzVjV5J58xiuI8itaA9x/C0\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 6, -1, '{"origin.address":{"salt":"nIAfiY4W4sNxUY239Zu8yQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"okC6A1e_yrI-YHyOJ_3ISw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 7, -1, '{"origin.address":{"salt":"-1de3Sfwd5xEnBH5bCJG_A","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"hxnavWCGWiRBoODfIWOnGA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 3, 0, '{"username":{"withheld":"expunged"},"externalId":{"withheld":"expunged"},"displayName":{"withheld":"expunged"},"name":{"withheld":"expunged"},"emails":{"withheld":"expunged"},"phoneNumbers":{"withheld":"expunged"},"addresses":{"withheld":"expunged"},"attributes":{"withheld":"expunged"},"profile":{"withheld":"expunged"}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 8, -1, '{"origin.address":{"salt":"5R2-Ryts_I_oh1MsRDdW6g","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"PIhiCSbGqw66DWThRVteGQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 9, -1, '{"origin.address":{"salt":"FVoAR7CH_1se7Et7zhwteg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"Vyv6EIZK_23ysdL6q94S1w","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 10, -1, '{"origin.address":{"salt":"rL5ka8pnc_hVXImNV5NCUg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"Lr4pSsV-5B7Skx50K1NURw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 9, 0, '{"username":{"withheld":"erased"}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 11, -1, '{"origin.address":{"salt":"K_4MZFCWfOBZSA9n0Id5-Q","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"UFIPd86eLcHUO_hPNMXzug","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 12, -1, '{"origin.address":{"salt":"mL93J5LNn_735sVpjJHCdA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"88TVlppua2yH3l324SH5WA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 13, -1, '{"origin.address":{"salt":"16Ps5x7TsxAf866MsxdZ3A","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"JPW8ZdtYcXyb5c4Mnqtfjw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 14, -1, '{"origin.address":{"salt":"UeRQJ3Ug0pVRcsf1_Rd12w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"pMf72RdP7lHMhUWzNf56hw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 15, -1, '{"origin.address":{"salt":"EWk6uCYeTu8BSpkiHqgFbA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"_mQJJvmzICG2EeZbqXVctA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 16, -1, '{"origin.address":{"salt":"ZgP3BgeVaE87mGL7kYtNVQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"hkWzKlAOdaUiIrGNL0kJmw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 17, -1, '{"origin.address":{"salt":"VwvDOUdAfQBhs-pWW5A5dw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"UFVJS9SuPCIPeA7GavwzKQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 18, -1, '{"origin.address":{"salt":"PJ2klg33sap80OMFCPXL-w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"9BQvXI7n2ESBp7ObH-NLsA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 19, -1, '{"origin.address":{"salt":"eA6nBP8KGq0XvNMWS1MmKA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"E9wlUSX1ApHSRqABQUHung","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 20, -1, '{"origin.address":{"salt":"jyFsdab1mFedxdVbexzL3w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"1C10dphiBwtmts7yTeDUcA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 21, -1, '{"origin.address":{"salt":"f-zRw02rttmycAQnvt95Vw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"CC6jr4QUQetLfEeGIKpAPg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 22, -1, '{"origin.address":{"salt":"WffuhjQhILLZovyhGfjskA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"eKA-C1dc1nct5Q3vU0uDQw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 23, -1, '{"origin.address":{"salt":"MsxmutHMjOnyglBtlWvTZA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"BS1ybW8V5WLKZ2j7GWoR4A","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 24, -1, '{"origin.address":{"salt":"zYTI-EQJoKkI4anJRSgTxA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"kLI2w2hcHzR9cR6GkdO3Ig","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 25, -1, '{"origin.address":{"salt":"bB28v5d5jgw7TH1EQ9mW6Q","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"HK3Oa8SVW6_jVDGNWFH0Cw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 25, 0, '{"username":{"salt":"hQ8UMGhjCdMzNqzTUTLwyQ","json":"\"ada.king\""},"externalId":{"salt":"_Keiitd1UQ4nkfBC8SC48A","json":"\"李\""},"displayName":{"salt":"JFRdJRY_jlIyYsF172rPUQ","json":"\"李\""},"name":{"salt":"wXUVeScn_jGIxW4DFwFvWw","json":"{\"givenName\":\"李\"}"},"emails":{"salt":"AHe7PC5IYQ2Ib3Uh1L5SLQ","json":"[{\"value\":\"李@example.com\",\"primary\":true}]"},"phoneNumbers":{"salt":"k_Dx3ClXqgeQt6eLLnsomA","json":"[{\"value\":\"+90 232 555 0100\",\"type\":\"李\"}]"},"addresses":{"salt":"y7H5z90uqqcu7kUQvnhdxQ","json":"[{\"locality\":\"李\"}]"},"attributes":{"salt":"QVerKXeSNkjtMi4bE2qaCg","json":"{\"desk\":\"李\"}"},"profile":{"salt":"7ZxS-7NYkQwebXl5NJ23_Q","json":"{\"ims\":[{\"value\":\"李\"}]}"}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 26, -1, '{"origin.address":{"salt":"O18AhLVIHcIPbyFmi9yEUw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"zg9eeiu2lMcL6crowYAmzg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 27, -1, '{"origin.address":{"salt":"L4s7ND6I0PCek3w6YjwA1w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"mVuRMOuVUNjx2500gdQDGA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 28, -1, '{"origin.address":{"salt":"LdAA0VXYwxXglNE9Xmt-bQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"y5YwXjfzVoOeXOR1cT6Grw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 29, -1, '{"origin.address":{"salt":"7gWrY1KlF-w3-gO81C5ewg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"ZBsVG7wbSPSBTF1fIEBJ5A","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 30, -1, '{"origin.address":{"salt":"85kwVPh4MD_q1L1UiJ_d6w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"r9Ep3LCfRAIjaA8fQoBoxw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 30, 0, '{"username":{"salt":"PxVQLRubLDCM1S9c_ni0XQ","json":"\"migrated\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 31, -1, '{"origin.address":{"salt":"SidmtuqkHL7KJmdQ7iNYzA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"6sW5UWIEYbxTrBy0tpkGnw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 31, 0, '{"hash":{"salt":"2Nt_OiNvR0p2yKeNbxVWqA","json":"\"$argon2id$v=19$m=19456,t=2,p=1$C4Qty9DXknGBn3kzrdUOmA$jdkGhG+Xqhnk//A5QT87bjFUveCFcXwod5krdVjcuc8\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 30, 1, '{ "hash" : {"withheld":"replaced"} }');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 32, -1, '{"origin.address":{"salt":"xYsg4_RHyH1WkllagnDzwg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"W7Z94E-fAtCFyTALH-NoHQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 32, 0, '{"code":{"salt":"1V152BuavWs-ILKqbjauWA","json":"\"801cy4vsi-FOJjySC4Ax1IJjZZCqigUtiFW5dGLt0xo\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 33, -1, '{"origin.address":{"salt":"TD8CGANbR1bzSyVyZFgVJQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"S_IL8xu5yZbJ5IoiA9EGKQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 34, -1, '{"origin.address":{"salt":"yNeZ3ZOYsvQf129LyvoaZg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"roFZLs9F1a7FGUAKHD-Scw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 34, 1, '{"username":{"salt":"98unIiWI5ODWxQRt77blMw","json":"\"intern\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 34, 2, '{"hash":{"salt":"LReTCVy4KS-epz84J9y6hw","json":"\"$argon2id$v=19$m=19456,t=2,p=1$JtdmrFm3Y3MYGWkPseIuZw$HA0p/fG9KKi8d0T/E5nQ1BudaCpQEAbwebq2KZT30Zk\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 35, -1, '{"origin.address":{"salt":"ymOBALCyKcWgojO9hetrdA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"V5WJkJ4KteYlQfQjB3YX4g","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 36, -1, '{"origin.address":{"salt":"Zpfti5tl015nDFTB03uT4A","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"4janB-iCT0ispGRS07Y3BA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 36, 0, '{"token":{"salt":"0bTM9vVuGhaIOWmcjWF5pQ","json":"\"K8609cCFhIXWFykW4lVVsxuqEysxr9HnrEfic8y_d8A\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 37, -1, '{"origin.address":{"salt":"XVyYP4ea4ogKU9NdFG5Cwg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"jmgagmVb5YrmvCT7gmodYQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 38, -1, '{"origin.address":{"salt":"ZUZ55wt5BbdtGTnh8qS69g","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"2GCYjcBb2XLJfI33E0yfQw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 39, -1, '{"origin.address":{"salt":"ozemJUtbha1yNvL8swsKKw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"9jGn5C59YHa4Vhq5Ws1Sog","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 40, -1, '{"origin.address":{"salt":"8coNCDaIvk0Gq7zk6lVVDg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"dh6jwJmkXiMT0S1AT1Bm4g","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 41, -1, '{"origin.address":{"salt":"SwbvlKfRZ8t8FCJ0yf_-mg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"jLlAgiaegPLB15xcmh-70w","json":"\"Java-http-client/17.0.15\""},"reason":{"salt":"9hvESh3wgXA9rWRCtWHHYA","json":"\"Planned\""},"context":{"salt":"3BCHWkDWa77thM9XhHbCLw","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 42, -1, '{"origin.address":{"salt":"zOGCaSmliWdDrF70rtNMkQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"L8LrwAOVfioz7zcE3d20RQ","json":"\"Java-http-client/17.0.15\""},"reason":{"salt":"jkBErPpdrKsPo4OsUvCnBg","json":"\"Planned\""},"context":{"salt":"BmE387WI6bdag8418aaoEg","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 43, -1, '{"origin.address":{"salt":"zZZDUFY4pqhxMM6rOJ9L7w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"QkGTaUg8z7thx660sueuNA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 44, -1, '{"origin.address":{"salt":"Kwzj5ctOafCVkv7sU4AQVg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"Jb0hK_ZpnPccyahCbcWr5g","json":"\"Java-http-client/17.0.15\""},"reason":{"salt":"Xa1OTFyMUULKCvGYtQodFA","json":"\"Planned\""},"context":{"salt":"zKdvIEE2kJyNjS_6AbD60Q","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 45, -1, '{"origin.address":{"salt":"2N-zViB6SlWYYBHZWDyqEA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"n5HS7KucYGz_tlBZu-nLtw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 46, -1, '{"origin.address":{"salt":"3gpXJlCDhSDRAGtLF8ZTEg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"RPXNCUZuzFwLdjbLOh3qkA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 46, 0, '{"commands.0.body":{"salt":"Hsa4trwwXIJgFIkiVI8oeA","json":"{\"username\":\"future\",\"id\":\"01a29343-545c-72a7-91cb-82ab06c777f4\"}"},"commands.0.passwordHash":{"salt":"WB07XMxkpT1FDAhPdpPvRw","json":"\"$argon2id$v=19$m=19456,t=2,p=1$JFD48u3HnRd9IPjjk7zfzw$nD1SjKzPtIG8rawuHEuCgWRa5X0w0USFSdgN2RfqQ68\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 47, -1, '{"reason":{"salt":"iT2lAWSXB8PRCt8dq8HyCQ","json":"\"Planned\""},"context":{"salt":"5SOTYj8hq46g1nWiIj7Lbw","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 47, 0, '{"displayName":{"salt":"lxbp7wKjcT0DZyBisTEKOQ","json":"\"Countess\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 48, -1, '{"reason":{"salt":"prgnXwDITg1-FGYeqGQ0UA","json":"\"Planned\""},"context":{"salt":"jKQMPAWwm_RbRwr0tMo83g","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 41, 0, '{ "commands.0.body" : {"salt":"ndZotvdRg3SqsrbyECs9_w","json":"{\"displayName\":\"Countess\"}"} }');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 42, 0, '{ "commands.0.body" : {"salt":"rjcaitQK0WwWCe6_-dCtUg","json":"{\"name\":\"Clash\",\"id\":\"01a29343-53c9-7545-bccd-be9ac1d3ed71\"}"} }');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 49, -1, '{"origin.address":{"salt":"2tk_CGRKwvFOrUg6Ya1Fww","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"Z-IieQ_aBKmVEowDSu5fuQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 50, -1, '{"origin.address":{"salt":"3qCOh0usAKJ9pzk0Ld-mRQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"kDKzRB1NQi5ZI98MwCONuw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 51, -1, '{"origin.address":{"salt":"tdHhW19K_A7bnUoaTF_4vg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"ZHZ8LGRI8XdUxzzZ8uhWEA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29343-4950-7111-b322-f4768056e374', 51, 0, '{"token":{"salt":"WmUnh6uueuxm1-4SncNvAA","json":"\"Rz6drOd8ZcKQabo7aj5BZEo3Ef-WQeqSyxGU2PcTnxI\""}}');
INSERT INTO public.personal VALUES ('01a29343-60e3-711b-ad7c-59f6dedef7cd', 1, -1, '{ "origin.address" : {"withheld":"erased"}, "origin.userAgent" : {"withheld":"erased"} }');
INSERT INTO public.personal VALUES ('01a29343-60e3-711b-ad7c-59f6dedef7cd', 2, -1, '{ "origin.address" : {"withheld":"erased"}, "origin.userAgent" : {"withheld":"erased"} }');
INSERT INTO public.personal VALUES ('01a29343-60e3-711b-ad7c-59f6dedef7cd', 2, 0, '{ "username" : {"withheld":"erased"} }');
INSERT INTO public.personal VALUES ('01a29343-60e3-711b-ad7c-59f6dedef7cd', 3, -1, '{ "origin.address" : {"withheld":"erased"}, "origin.userAgent" : {"withheld":"erased"} }');
INSERT INTO public.personal VALUES ('01a29343-60e3-711b-ad7c-59f6dedef7cd', 4, -1, '{"origin.address":{"salt":"ln1QHIC5vUWWfY4PgZ3pLw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"rX2SLdvKOSVn-BIrFVq-og","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('00000000-0000-0000-0000-000000000000', 1, -1, '{"origin.address":{"salt":"k6B9dkTSc-Q8upBZdvJ3kw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"js_ytKkXC3LVuExiggizlA","json":"\"Java-http-client/17.0.15\""}}');


--
-- Data for Name: redaction_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.redaction_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-4d97-7096-be07-4a90144dcf8a', 6, 7, '2026-12-20 11:43:11.258526+00', '2026-12-20 11:43:11.258526+00', '2026-12-20 11:43:11.359034+00', '{"id":"01a29343-4d97-7096-be07-4a90144dcf8a","userId":"01a29343-4ae4-7345-b11d-5bc799203a03","to":"2999-01-02T00:00:00Z","values":[{"revision":3,"position":0,"field":"username"},{"revision":3,"position":0,"field":"externalId"},{"revision":3,"position":0,"field":"displayName"},{"revision":3,"position":0,"field":"name"},{"revision":3,"position":0,"field":"emails"},{"revision":3,"position":0,"field":"phoneNumbers"},{"revision":3,"position":0,"field":"addresses"},{"revision":3,"position":0,"field":"attributes"},{"revision":3,"position":0,"field":"profile"}],"exists":true}', NULL, '01a29343-4ae4-7345-b11d-5bc799203a03');
INSERT INTO public.redaction_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-4d97-7096-be07-4a90144dcf8a', 7, 7, '2026-12-20 11:43:11.258526+00', '2026-12-20 11:43:11.359034+00', '2026-12-20 11:43:11.359034+00', '{"id":"01a29343-4d97-7096-be07-4a90144dcf8a","userId":"01a29343-4ae4-7345-b11d-5bc799203a03","to":"2999-01-02T00:00:00Z","values":[{"revision":3,"position":0,"field":"username"},{"revision":3,"position":0,"field":"externalId"},{"revision":3,"position":0,"field":"displayName"},{"revision":3,"position":0,"field":"name"},{"revision":3,"position":0,"field":"emails"},{"revision":3,"position":0,"field":"phoneNumbers"},{"revision":3,"position":0,"field":"addresses"},{"revision":3,"position":0,"field":"attributes"},{"revision":3,"position":0,"field":"profile"}],"exists":false}', NULL, '01a29343-4ae4-7345-b11d-5bc799203a03');


--
-- Data for Name: reply; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: restore_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.restore_version VALUES ('00000000-0000-0000-0000-000000000000', '01a29343-617c-77f8-a437-8427a0def344', 1, 9223372036854775807, '2026-12-20 11:43:46.348282+00', '2026-12-20 11:43:46.348282+00', NULL, '{"id":"01a29343-617c-77f8-a437-8427a0def344","tenantId":"01a29343-60e3-711b-ad7c-59f6dedef7cd","revision":4,"hash":"770fa411d122e768f3c302841cb7e9320a210ab0e62f16695aec1865608e49ed"}', NULL);


--
-- Data for Name: role_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.role_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '6f6502d3-d6d5-541f-bea6-e850783d458e', 1, 9223372036854775807, '2026-12-20 11:43:10.185591+00', '2026-12-20 11:43:10.185591+00', NULL, '{"id":"6f6502d3-d6d5-541f-bea6-e850783d458e","name":"Administrator","description":"May do everything in this tenant","supportsNesting":false,"exists":true}', NULL, 'administrator', 'Administrator', 'administrator');
INSERT INTO public.role_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '2bbc74a8-5ab6-5e65-b0ca-edfd22cfe323', 1, 9223372036854775807, '2026-12-20 11:43:10.185591+00', '2026-12-20 11:43:10.185591+00', NULL, '{"id":"2bbc74a8-5ab6-5e65-b0ca-edfd22cfe323","name":"Auditor","description":"May read this tenant at any moment, and change nothing","supportsNesting":false,"exists":true}', NULL, 'auditor', 'Auditor', 'auditor');
INSERT INTO public.role_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-4f3c-7606-a4e9-4c9737a4d739', 14, 15, '2026-12-20 11:43:11.677869+00', '2026-12-20 11:43:11.677869+00', '2026-12-20 11:43:11.70508+00', '{"id":"01a29343-4f3c-7606-a4e9-4c9737a4d739","name":"Signer","supportsNesting":false,"exists":true}', NULL, 'signer', 'Signer', 'signer');
INSERT INTO public.role_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-4f3c-7606-a4e9-4c9737a4d739', 15, 28, '2026-12-20 11:43:11.677869+00', '2026-12-20 11:43:11.70508+00', '2026-12-20 11:43:12.100994+00', '{"id":"01a29343-4f3c-7606-a4e9-4c9737a4d739","name":"Approver","description":"Approves","supportsNesting":true,"exists":true}', NULL, 'approver', 'Approver', 'approver');
INSERT INTO public.role_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-4f3c-7606-a4e9-4c9737a4d739', 28, 28, '2026-12-20 11:43:11.677869+00', '2026-12-20 11:43:12.100994+00', '2026-12-20 11:43:12.100994+00', '{"id":"01a29343-4f3c-7606-a4e9-4c9737a4d739","name":"Approver","description":"Approves","supportsNesting":true,"exists":false}', NULL, 'approver', 'Approver', 'approver');
INSERT INTO public.role_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-4f3c-7606-a4e9-4c9737a4d739', 29, 9223372036854775807, '2026-12-20 11:43:11.677869+00', '2026-12-20 11:43:12.11734+00', NULL, '{"id":"01a29343-4f3c-7606-a4e9-4c9737a4d739","name":"Approver","description":"Approves","supportsNesting":true,"exists":true}', NULL, 'approver', 'Approver', 'approver');
INSERT INTO public.role_version VALUES ('01a29343-60e3-711b-ad7c-59f6dedef7cd', '736b6322-1335-5798-9b21-256f14e916a3', 1, 9223372036854775807, '2026-12-20 11:43:16.197842+00', '2026-12-20 11:43:16.197842+00', NULL, '{"id":"736b6322-1335-5798-9b21-256f14e916a3","name":"Auditor","description":"May read this tenant at any moment, and change nothing","supportsNesting":false,"exists":true}', NULL, 'auditor', 'Auditor', 'auditor');
INSERT INTO public.role_version VALUES ('01a29343-60e3-711b-ad7c-59f6dedef7cd', '7afe77b1-6a1f-5d8d-a0bd-20ac4dc945b6', 1, 9223372036854775807, '2026-12-20 11:43:16.197842+00', '2026-12-20 11:43:16.197842+00', NULL, '{"id":"7afe77b1-6a1f-5d8d-a0bd-20ac4dc945b6","name":"Administrator","description":"May do everything in this tenant","supportsNesting":false,"exists":true}', NULL, 'administrator', 'Administrator', 'administrator');


--
-- Data for Name: scheduled_change_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.scheduled_change_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-542a-77be-94b1-d5c40d1764b9', 44, 45, '2026-12-20 11:43:12.938704+00', '2026-12-20 11:43:12.938704+00', '2026-12-20 11:43:12.956705+00', '{"id":"01a29343-542a-77be-94b1-d5c40d1764b9","effectiveAt":"2026-12-20T11:43:42.756080Z","size":1,"userIds":["01a29343-4ae4-7345-b11d-5bc799203a03"],"appointees":[],"status":"pending","errors":[]}', NULL, '2026-12-20 11:43:42.75608+00', 'PENDING', '{01a29343-4ae4-7345-b11d-5bc799203a03}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-542a-77be-94b1-d5c40d1764b9', 45, 9223372036854775807, '2026-12-20 11:43:12.938704+00', '2026-12-20 11:43:12.956705+00', NULL, '{"id":"01a29343-542a-77be-94b1-d5c40d1764b9","effectiveAt":"2026-12-20T11:43:42.756080Z","size":1,"userIds":["01a29343-4ae4-7345-b11d-5bc799203a03"],"appointees":[],"status":"cancelled","errors":[]}', NULL, '2026-12-20 11:43:42.75608+00', 'CANCELLED', '{01a29343-4ae4-7345-b11d-5bc799203a03}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-54fb-77ee-82ca-e604b4792bc6', 46, 9223372036854775807, '2026-12-20 11:43:13.147927+00', '2026-12-20 11:43:13.147927+00', NULL, '{"id":"01a29343-54fb-77ee-82ca-e604b4792bc6","effectiveAt":"2999-01-01T00:00:00Z","size":1,"userIds":["01a29343-545c-72a7-91cb-82ab06c777f4"],"appointees":[],"status":"pending","errors":[]}', NULL, '2999-01-01 00:00:00+00', 'PENDING', '{01a29343-545c-72a7-91cb-82ab06c777f4}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-5394-70c3-b603-8b646bc655c8', 41, 47, '2026-12-20 11:43:12.789653+00', '2026-12-20 11:43:12.789653+00', '2026-12-20 11:43:42.75608+00', '{"id":"01a29343-5394-70c3-b603-8b646bc655c8","effectiveAt":"2026-12-20T11:43:42.756080Z","size":1,"userIds":["01a29343-4ae4-7345-b11d-5bc799203a03"],"appointees":[],"status":"pending","errors":[]}', NULL, '2026-12-20 11:43:42.75608+00', 'PENDING', '{01a29343-4ae4-7345-b11d-5bc799203a03}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-53eb-700d-80cb-b0ae02827708', 42, 48, '2026-12-20 11:43:12.875725+00', '2026-12-20 11:43:12.875725+00', '2026-12-20 11:43:42.75608+00', '{"id":"01a29343-53eb-700d-80cb-b0ae02827708","effectiveAt":"2026-12-20T11:43:42.756080Z","size":1,"userIds":[],"appointees":[],"status":"pending","errors":[]}', NULL, '2026-12-20 11:43:42.75608+00', 'PENDING', '{}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-5394-70c3-b603-8b646bc655c8', 47, 9223372036854775807, '2026-12-20 11:43:12.789653+00', '2026-12-20 11:43:42.75608+00', NULL, '{"id":"01a29343-5394-70c3-b603-8b646bc655c8","effectiveAt":"2026-12-20T11:43:42.756080Z","size":1,"userIds":["01a29343-4ae4-7345-b11d-5bc799203a03"],"appointees":[],"status":"applied","errors":[]}', NULL, '2026-12-20 11:43:42.75608+00', 'APPLIED', '{01a29343-4ae4-7345-b11d-5bc799203a03}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-53eb-700d-80cb-b0ae02827708', 48, 9223372036854775807, '2026-12-20 11:43:12.875725+00', '2026-12-20 11:43:42.75608+00', NULL, '{"id":"01a29343-53eb-700d-80cb-b0ae02827708","effectiveAt":"2026-12-20T11:43:42.756080Z","size":1,"userIds":[],"appointees":[],"status":"failed","errors":[{"field":"name","code":"group.name-taken","message":"Another group has this name"}]}', NULL, '2026-12-20 11:43:42.75608+00', 'FAILED', '{}', '{}');


--
-- Data for Name: sequenced; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sequenced VALUES ('EVENTS', 1, '01a29343-4950-7111-b322-f4768056e374', 1, 2);
INSERT INTO public.sequenced VALUES ('ACCESS_EVENTS', 1, '01a29343-4950-7111-b322-f4768056e374', 1, 2);
INSERT INTO public.sequenced VALUES ('EVENTS', 2, '01a29343-4950-7111-b322-f4768056e374', 3, 17);
INSERT INTO public.sequenced VALUES ('ACCESS_EVENTS', 2, '01a29343-4950-7111-b322-f4768056e374', 3, 13);
INSERT INTO public.sequenced VALUES ('EVENTS', 3, '01a29343-4950-7111-b322-f4768056e374', 18, 40);
INSERT INTO public.sequenced VALUES ('ACCESS_EVENTS', 3, '01a29343-4950-7111-b322-f4768056e374', 14, 15);
INSERT INTO public.sequenced VALUES ('EVENTS', 4, '01a29343-4950-7111-b322-f4768056e374', 41, 51);
INSERT INTO public.sequenced VALUES ('EVENTS', 5, '00000000-0000-0000-0000-000000000000', 1, 1);
INSERT INTO public.sequenced VALUES ('EVENTS', 6, '01a29343-60e3-711b-ad7c-59f6dedef7cd', 1, 4);


--
-- Data for Name: session; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.session VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-51a9-7702-880e-957c52d4de14', '4ZGrh4ROxk0VAaJSnmjdvfJmsE3gRy7ghB8OiaGUt4g', '01a29343-516e-7755-8a7a-0cfd9a6308de', 30, '2026-12-20 19:43:12.281568+00');


--
-- Data for Name: sign_in; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sign_in VALUES ('01a29343-4950-7111-b322-f4768056e374', '2026-12-20 11:43:12.300377+00', '01a29343-51ac-71e5-a9a7-da5ef64c6292', 'succeeded', '01a29343-516e-7755-8a7a-0cfd9a6308de', 'rAQuHy-H2OO', '127.0.0.1', 'Java-http-client/17.0.15');


--
-- Data for Name: tenant_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tenant_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-4950-7111-b322-f4768056e374', 1, 2, '2026-12-20 11:43:10.185591+00', '2026-12-20 11:43:10.185591+00', '2026-12-20 11:43:10.413829+00', '{"id":"01a29343-4950-7111-b322-f4768056e374","name":"tenant 9c59d241-aaf8-431a-8048-e6ebf81062fe","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12},"active":true,"erased":false}', NULL, 'tenant 9c59d241-aaf8-431a-8048-e6ebf81062fe', true);
INSERT INTO public.tenant_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-4950-7111-b322-f4768056e374', 2, 49, '2026-12-20 11:43:10.185591+00', '2026-12-20 11:43:10.413829+00', '2026-12-20 11:43:43.198754+00', '{"id":"01a29343-4950-7111-b322-f4768056e374","name":"every 01a29343-4950-7111-b322-f4768056e374","description":"Has every event","policy":{"timeZone":"UTC","allowUsernameChange":true,"minimumPasswordLength":12},"active":true,"erased":false}', NULL, 'every 01a29343-4950-7111-b322-f4768056e374', true);
INSERT INTO public.tenant_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-4950-7111-b322-f4768056e374', 49, 50, '2026-12-20 11:43:10.185591+00', '2026-12-20 11:43:43.198754+00', '2026-12-20 11:43:43.220002+00', '{"id":"01a29343-4950-7111-b322-f4768056e374","name":"every 01a29343-4950-7111-b322-f4768056e374","description":"Has every event","policy":{"timeZone":"UTC","allowUsernameChange":true,"minimumPasswordLength":12},"active":false,"erased":false}', NULL, 'every 01a29343-4950-7111-b322-f4768056e374', false);
INSERT INTO public.tenant_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-4950-7111-b322-f4768056e374', 50, 9223372036854775807, '2026-12-20 11:43:10.185591+00', '2026-12-20 11:43:43.220002+00', NULL, '{"id":"01a29343-4950-7111-b322-f4768056e374","name":"every 01a29343-4950-7111-b322-f4768056e374","description":"Has every event","policy":{"timeZone":"UTC","allowUsernameChange":true,"minimumPasswordLength":12},"active":true,"erased":false}', NULL, 'every 01a29343-4950-7111-b322-f4768056e374', true);
INSERT INTO public.tenant_version VALUES ('01a29343-60e3-711b-ad7c-59f6dedef7cd', '01a29343-60e3-711b-ad7c-59f6dedef7cd', 1, 3, '2026-12-20 11:43:16.197842+00', '2026-12-20 11:43:16.197842+00', '2026-12-20 11:43:16.241262+00', '{"id":"01a29343-60e3-711b-ad7c-59f6dedef7cd","name":"tenant cca1c134-5a61-4c87-a318-57f7f3450204","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12},"active":true,"erased":false}', NULL, 'tenant cca1c134-5a61-4c87-a318-57f7f3450204', true);
INSERT INTO public.tenant_version VALUES ('01a29343-60e3-711b-ad7c-59f6dedef7cd', '01a29343-60e3-711b-ad7c-59f6dedef7cd', 3, 4, '2026-12-20 11:43:16.197842+00', '2026-12-20 11:43:16.241262+00', '2026-12-20 11:43:16.255023+00', '{"id":"01a29343-60e3-711b-ad7c-59f6dedef7cd","name":"tenant cca1c134-5a61-4c87-a318-57f7f3450204","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12},"active":false,"erased":false}', NULL, 'tenant cca1c134-5a61-4c87-a318-57f7f3450204', false);
INSERT INTO public.tenant_version VALUES ('01a29343-60e3-711b-ad7c-59f6dedef7cd', '01a29343-60e3-711b-ad7c-59f6dedef7cd', 4, 9223372036854775807, '2026-12-20 11:43:16.197842+00', '2026-12-20 11:43:16.255023+00', NULL, '{"id":"01a29343-60e3-711b-ad7c-59f6dedef7cd","name":"tenant cca1c134-5a61-4c87-a318-57f7f3450204","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12},"active":false,"erased":true}', NULL, 'tenant cca1c134-5a61-4c87-a318-57f7f3450204', false);


--
-- Data for Name: unsequenced; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: user_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.user_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-4ae4-7345-b11d-5bc799203a03', 4, 5, '2026-12-20 11:43:10.795508+00', '2026-12-20 11:43:10.874499+00', '2026-12-20 11:43:11.192022+00', '{"id":"01a29343-4ae4-7345-b11d-5bc799203a03","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":false,"until":"2999-07-01T00:00:00Z"},"hasPassword":false,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', 'empty');
INSERT INTO public.user_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-4ae4-7345-b11d-5bc799203a03', 3, 4, '2026-12-20 11:43:10.795508+00', '2026-12-20 11:43:10.795508+00', '2026-12-20 11:43:10.874499+00', '{"id":"01a29343-4ae4-7345-b11d-5bc799203a03","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true}', '[{"field":"addresses","cause":"expunged"},{"field":"attributes","cause":"expunged"},{"field":"displayName","cause":"expunged"},{"field":"emails","cause":"expunged"},{"field":"externalId","cause":"expunged"},{"field":"name","cause":"expunged"},{"field":"phoneNumbers","cause":"expunged"},{"field":"profile","cause":"expunged"},{"field":"username","cause":"expunged"}]', '', NULL, NULL, '', '(,)');
INSERT INTO public.user_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-4ae4-7345-b11d-5bc799203a03', 5, 8, '2026-12-20 11:43:10.795508+00', '2026-12-20 11:43:11.192022+00', '2026-12-20 11:43:11.445667+00', '{"id":"01a29343-4ae4-7345-b11d-5bc799203a03","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', '(,"2999-07-01 00:00:00+00")');
INSERT INTO public.user_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-4e91-7691-9b60-8668ee27a856', 9, 11, '2026-12-20 11:43:11.507412+00', '2026-12-20 11:43:11.507412+00', '2026-12-20 11:43:11.570946+00', '{"id":"01a29343-4e91-7691-9b60-8668ee27a856","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":false,"exists":true}', '[{"field":"username","cause":"erased"}]', '', NULL, NULL, '', '(,)');
INSERT INTO public.user_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-4e91-7691-9b60-8668ee27a856', 11, 11, '2026-12-20 11:43:11.507412+00', '2026-12-20 11:43:11.570946+00', '2026-12-20 11:43:11.570946+00', '{"id":"01a29343-4e91-7691-9b60-8668ee27a856","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":false,"exists":false}', '[{"field":"username","cause":"erased"}]', '', NULL, NULL, '', '(,)');
INSERT INTO public.user_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-4ae4-7345-b11d-5bc799203a03', 8, 24, '2026-12-20 11:43:10.795508+00', '2026-12-20 11:43:11.445667+00', '2026-12-20 11:43:11.977212+00', '{"id":"01a29343-4ae4-7345-b11d-5bc799203a03","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', '(,"2999-07-01 00:00:00+00")');
INSERT INTO public.user_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-4ae4-7345-b11d-5bc799203a03', 24, 24, '2026-12-20 11:43:10.795508+00', '2026-12-20 11:43:11.977212+00', '2026-12-20 11:43:11.977212+00', '{"id":"01a29343-4ae4-7345-b11d-5bc799203a03","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":false}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', '(,"2999-07-01 00:00:00+00")');
INSERT INTO public.user_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-516e-7755-8a7a-0cfd9a6308de', 30, 31, '2026-12-20 11:43:12.240701+00', '2026-12-20 11:43:12.240701+00', '2026-12-20 11:43:12.403433+00', '{"id":"01a29343-516e-7755-8a7a-0cfd9a6308de","username":"migrated","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true}', NULL, 'migrated', NULL, NULL, 'migrated', '(,)');
INSERT INTO public.user_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-516e-7755-8a7a-0cfd9a6308de', 31, 9223372036854775807, '2026-12-20 11:43:12.240701+00', '2026-12-20 11:43:12.403433+00', NULL, '{"id":"01a29343-516e-7755-8a7a-0cfd9a6308de","username":"migrated","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true}', NULL, 'migrated', NULL, NULL, 'migrated', '(,)');
INSERT INTO public.user_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-525a-74fa-81b5-b546a4f4ed0d', 34, 9223372036854775807, '2026-12-20 11:43:12.579703+00', '2026-12-20 11:43:12.579703+00', NULL, '{"id":"01a29343-525a-74fa-81b5-b546a4f4ed0d","username":"intern","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true}', NULL, 'intern', NULL, NULL, 'intern', '(,)');
INSERT INTO public.user_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-4ae4-7345-b11d-5bc799203a03', 25, 47, '2026-12-20 11:43:10.795508+00', '2026-12-20 11:43:12.006173+00', '2026-12-20 11:43:42.75608+00', '{"id":"01a29343-4ae4-7345-b11d-5bc799203a03","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', '(,"2999-07-01 00:00:00+00")');
INSERT INTO public.user_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-4ae4-7345-b11d-5bc799203a03', 47, 9223372036854775807, '2026-12-20 11:43:10.795508+00', '2026-12-20 11:43:42.75608+00', NULL, '{"id":"01a29343-4ae4-7345-b11d-5bc799203a03","username":"ada.king","externalId":"李","person":{"displayName":"Countess","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
countess
李
李@example.com', '(,"2999-07-01 00:00:00+00")');
INSERT INTO public.user_version VALUES ('01a29343-60e3-711b-ad7c-59f6dedef7cd', '01a29343-6100-73b5-bba0-3c923e80c1af', 2, 9223372036854775807, '2026-12-20 11:43:16.225551+00', '2026-12-20 11:43:16.225551+00', NULL, '{"id":"01a29343-6100-73b5-bba0-3c923e80c1af","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":false,"exists":true}', '[{"field":"username","cause":"erased"}]', '', NULL, NULL, '', '(,)');


--
-- Data for Name: webhook_delivery; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: webhook_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhook_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-5327-75a5-9372-62b8deb25fbc', 38, 39, '2026-12-20 11:43:12.683385+00', '2026-12-20 11:43:12.683385+00', '2026-12-20 11:43:12.707665+00', '{"id":"01a29343-5327-75a5-9372-62b8deb25fbc","origin":"https://receiver.example","feed":"events","types":["tenant.erased"],"paused":false,"exists":true}', NULL);
INSERT INTO public.webhook_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-5327-75a5-9372-62b8deb25fbc', 39, 40, '2026-12-20 11:43:12.683385+00', '2026-12-20 11:43:12.707665+00', '2026-12-20 11:43:12.736108+00', '{"id":"01a29343-5327-75a5-9372-62b8deb25fbc","origin":"https://receiver.example","feed":"events","types":["tenant.erased"],"paused":true,"exists":true}', NULL);
INSERT INTO public.webhook_version VALUES ('01a29343-4950-7111-b322-f4768056e374', '01a29343-5327-75a5-9372-62b8deb25fbc', 40, 40, '2026-12-20 11:43:12.683385+00', '2026-12-20 11:43:12.736108+00', '2026-12-20 11:43:12.736108+00', '{"id":"01a29343-5327-75a5-9372-62b8deb25fbc","origin":"https://receiver.example","feed":"events","types":["tenant.erased"],"paused":true,"exists":false}', NULL);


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

CREATE INDEX group_by_name ON public.group_version USING btree (tenant_id, name_key);


--
-- Name: head_by_next_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX head_by_next_due ON public.head USING btree (next_due) WHERE (next_due IS NOT NULL);


--
-- Name: import_error_by_line; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX import_error_by_line ON public.import_error USING btree (tenant_id, import_id, line, place);


--
-- Name: membership_by_revision; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX membership_by_revision ON public.membership_version USING btree (tenant_id, container_id, from_revision);


--
-- Name: membership_version_tenant_id_container_id_member_is_group_m_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX membership_version_tenant_id_container_id_member_is_group_m_idx ON public.membership_version USING btree (tenant_id, container_id, member_is_group, member_id);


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

CREATE INDEX role_by_name ON public.role_version USING btree (tenant_id, name_key);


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

CREATE INDEX user_by_name ON public.user_version USING btree (tenant_id, name_key);


--
-- Name: user_by_search; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX user_by_search ON public.user_version USING gin (search public.gin_trgm_ops);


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


