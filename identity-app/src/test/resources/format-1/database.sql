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

INSERT INTO public.access_event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 1, '777d8be8-1887-57ca-8147-f24f1e45f4ba', 'access.granted', '2026-12-20 13:15:42.828743+00', 10, 0, 1, '01a29398-0357-72c7-b7e2-b90644e04256', '{"userId":"01a29398-0357-72c7-b7e2-b90644e04256","roleId":"d68d6f43-ee68-51bb-a628-a2628d56aa0b","roleName":"Auditor","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 2, 'a3fe5d2c-2ada-52c3-b92b-bd1eb9408a88', 'access.revoked', '2026-12-20 13:15:42.886753+00', 11, 0, 1, '01a29398-0357-72c7-b7e2-b90644e04256', '{"userId":"01a29398-0357-72c7-b7e2-b90644e04256","roleId":"d68d6f43-ee68-51bb-a628-a2628d56aa0b","roleName":"Auditor","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 3, '3904b3a1-440f-51c9-902f-dd11738a0a4e', 'access.granted', '2026-12-20 13:15:43.156911+00', 18, 0, 1, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', '{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","roleId":"01a29398-0443-77c7-8518-5cea38f72f94","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 4, 'b065b1e5-9bc9-5a31-a2cd-e5e8d2e06ab5', 'access.revoked', '2026-12-20 13:15:43.198986+00', 20, 0, 1, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', '{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","roleId":"01a29398-0443-77c7-8518-5cea38f72f94","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 5, '594f482f-3a96-5666-9be6-a8f604a1012a', 'access.granted', '2026-12-20 13:15:43.237063+00', 21, 0, 1, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', '{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","roleId":"01a29398-0443-77c7-8518-5cea38f72f94","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 6, '1a133ef3-993b-5fc9-9f8d-04065332e1d3', 'access.revoked', '2026-12-20 13:15:43.280587+00', 22, 0, 1, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', '{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","roleId":"01a29398-0443-77c7-8518-5cea38f72f94","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 7, 'a7f03c96-c8fc-5331-9a3c-0d91700fd144', 'access.granted', '2026-12-20 13:15:43.302889+00', 23, 0, 1, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', '{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","roleId":"01a29398-0443-77c7-8518-5cea38f72f94","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 8, 'e2946474-68a2-56bc-8fa2-e79dd2b8e45f', 'access.revoked', '2026-12-20 13:15:43.327194+00', 24, 0, 1, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', '{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","roleId":"01a29398-0443-77c7-8518-5cea38f72f94","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 9, '82c4948c-263e-5a83-b4fd-0ac1d2784bdb', 'access.granted', '2026-12-20 13:15:43.345059+00', 25, 0, 1, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', '{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","roleId":"01a29398-0443-77c7-8518-5cea38f72f94","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 10, 'b25e98ff-1ce3-5b97-a4fd-3d9b66c4555a', 'access.revoked', '2026-12-20 13:15:43.377649+00', 26, 0, 1, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', '{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","roleId":"01a29398-0443-77c7-8518-5cea38f72f94","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 11, '01464448-aaf6-5a88-8f8a-a2c52950fb78', 'access.granted', '2026-12-20 13:15:43.392955+00', 27, 0, 1, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', '{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","roleId":"01a29398-0443-77c7-8518-5cea38f72f94","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 12, '7f7a503e-1283-5f82-acd5-f8438267c238', 'access.revoked', '2026-12-20 13:15:43.427297+00', 28, 0, 1, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', '{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","roleId":"01a29398-0443-77c7-8518-5cea38f72f94","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 13, '5e3d7e27-9dd4-5e11-8444-9c7febc5d5e3', 'access.granted', '2026-12-20 13:15:43.450055+00', 29, 0, 1, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', '{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","roleId":"01a29398-0443-77c7-8518-5cea38f72f94","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 14, '56a86065-3811-5ea2-876f-2af713b77fa0', 'access.revoked', '2026-12-20 13:16:14.77918+00', 49, 0, 1, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', '{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","roleId":"01a29398-0443-77c7-8518-5cea38f72f94","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 15, 'f89f3024-9fec-5e14-abcb-94ef305c4cce', 'access.granted', '2026-12-20 13:16:14.799021+00', 50, 0, 1, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', '{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","roleId":"01a29398-0443-77c7-8518-5cea38f72f94","roleName":"Approver","cause":"change"}');


--
-- Data for Name: access_progress; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.access_progress VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 51, '2026-12-20 13:16:14.799021+00', 15, '2999-01-02 00:00:00+00');
INSERT INTO public.access_progress VALUES ('01a29398-181c-71e8-b6cb-efe4a4e5e610', 4, '2026-12-20 13:15:48.176684+00', 0, NULL);
INSERT INTO public.access_progress VALUES ('00000000-0000-0000-0000-000000000000', 1, '1970-01-01 00:00:00+00', 0, NULL);


--
-- Data for Name: api_key_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.api_key_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-08c6-7704-9940-67568b381f64', 36, 37, '2026-12-20 13:15:44.200013+00', '2026-12-20 13:15:44.200013+00', '2026-12-20 13:15:44.226714+00', '{"id":"01a29398-08c6-7704-9940-67568b381f64","name":"HR","scopes":["write"],"token":"55W03k3eOn9kU12zCycm6lLYwZ3N0Lryeq8Geid4DN4","exists":true}', NULL);
INSERT INTO public.api_key_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-08c6-7704-9940-67568b381f64', 37, 37, '2026-12-20 13:15:44.200013+00', '2026-12-20 13:15:44.226714+00', '2026-12-20 13:15:44.226714+00', '{"id":"01a29398-08c6-7704-9940-67568b381f64","name":"HR","scopes":["write"],"token":"55W03k3eOn9kU12zCycm6lLYwZ3N0Lryeq8Geid4DN4","exists":false}', NULL);
INSERT INTO public.api_key_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-0b3e-7145-acad-d31ac87c03b8', 51, 9223372036854775807, '2026-12-20 13:16:14.833354+00', '2026-12-20 13:16:14.833354+00', NULL, '{"id":"01a29398-0b3e-7145-acad-d31ac87c03b8","name":"Kept","scopes":["read"],"token":"RQzt_amsWkJjbrzZaU-5fzj8RgLmckGgnthcpyuWWsE","exists":true}', NULL);


--
-- Data for Name: assignment_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.assignment_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '841c5e3c-25b7-507d-926a-d656e988e85f', 10, 9223372036854775807, '2026-12-20 13:15:42.828743+00', '2026-12-20 13:15:42.828743+00', NULL, '{"container":"d68d6f43-ee68-51bb-a628-a2628d56aa0b","member":{"type":"user","id":"01a29398-0357-72c7-b7e2-b90644e04256"},"window":{},"exists":true}', NULL, 'd68d6f43-ee68-51bb-a628-a2628d56aa0b', '01a29398-0357-72c7-b7e2-b90644e04256', false, '(,)');
INSERT INTO public.assignment_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 'f7a590dd-d6d8-5e30-99a6-9c536125aab4', 18, 19, '2026-12-20 13:15:43.156911+00', '2026-12-20 13:15:43.156911+00', '2026-12-20 13:15:43.171626+00', '{"container":"01a29398-0443-77c7-8518-5cea38f72f94","member":{"type":"group","id":"01a29398-03fc-74b8-b3a4-6315e08513f3"},"window":{},"exists":true}', NULL, '01a29398-0443-77c7-8518-5cea38f72f94', '01a29398-03fc-74b8-b3a4-6315e08513f3', true, '(,)');
INSERT INTO public.assignment_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 'f7a590dd-d6d8-5e30-99a6-9c536125aab4', 19, 22, '2026-12-20 13:15:43.156911+00', '2026-12-20 13:15:43.171626+00', '2026-12-20 13:15:43.280587+00', '{"container":"01a29398-0443-77c7-8518-5cea38f72f94","member":{"type":"group","id":"01a29398-03fc-74b8-b3a4-6315e08513f3"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":true}', NULL, '01a29398-0443-77c7-8518-5cea38f72f94', '01a29398-03fc-74b8-b3a4-6315e08513f3', true, '(,"2999-01-02 00:00:00+00")');
INSERT INTO public.assignment_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 'f7a590dd-d6d8-5e30-99a6-9c536125aab4', 22, 22, '2026-12-20 13:15:43.156911+00', '2026-12-20 13:15:43.280587+00', '2026-12-20 13:15:43.280587+00', '{"container":"01a29398-0443-77c7-8518-5cea38f72f94","member":{"type":"group","id":"01a29398-03fc-74b8-b3a4-6315e08513f3"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":false}', NULL, '01a29398-0443-77c7-8518-5cea38f72f94', '01a29398-03fc-74b8-b3a4-6315e08513f3', true, '(,"2999-01-02 00:00:00+00")');
INSERT INTO public.assignment_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 'f7a590dd-d6d8-5e30-99a6-9c536125aab4', 23, 9223372036854775807, '2026-12-20 13:15:43.156911+00', '2026-12-20 13:15:43.302889+00', NULL, '{"container":"01a29398-0443-77c7-8518-5cea38f72f94","member":{"type":"group","id":"01a29398-03fc-74b8-b3a4-6315e08513f3"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":true}', NULL, '01a29398-0443-77c7-8518-5cea38f72f94', '01a29398-03fc-74b8-b3a4-6315e08513f3', true, '(,"2999-01-02 00:00:00+00")');


--
-- Data for Name: change; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 1, '2026-12-20 13:15:41.236237+00', NULL, 3, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":1,"effectiveAt":"2026-12-20T13:15:41.236237Z","recordedAt":"2026-12-20T13:15:41.236237Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"qmI5r1Lr_1KEVoAgVsWZ84Pyq02QHaWsaOGukfc7B0I","origin.userAgent":"xg8wGclRbk0MBuGSUrDDn85SrKjr0SNLitKV8DbxOhU"}}', '\xbbb83802fb427366a04666d6672d76c8f37b34449ec8a492f744825a9237c07b');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 2, '2026-12-20 13:15:41.50461+00', NULL, 3, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":2,"effectiveAt":"2026-12-20T13:15:41.504610Z","recordedAt":"2026-12-20T13:15:41.504610Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"t_eh_x8ZnoRRnt7risBG1MViO40PLQdUUZeBeeHtY1c","origin.userAgent":"Bp-gzbsPf3oeoqjAHnQwML2KX4cAU6kxQ28ScBKcc1o"}}', '\x3233ce0c475fbccf7eb3faae22a18fc873a1beb06716590d192c65ce21ee6ad5');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 3, '2026-12-20 13:15:42.004931+00', NULL, 2, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":3,"effectiveAt":"2026-12-20T13:15:42.004931Z","recordedAt":"2026-12-20T13:15:42.004931Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"D9LXN_zUER8-snOQ-H_uLJ3tx_IacERMdizyCB66kgU","origin.userAgent":"__3LoaWgy2NCNgOmPJY9c0--fZLCj_5DZYEC-0ci59U"}}', '\xc45089361ad5a6628a4cb0bc6af58278ee0f495883bea0719631160dd89c9b08');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 4, '2026-12-20 13:15:42.119508+00', NULL, 12, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":4,"effectiveAt":"2026-12-20T13:15:42.119508Z","recordedAt":"2026-12-20T13:15:42.119508Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"9lHesmUE0hiN7bu24bE3_IgjGiP2PY9qQu_wTyDGqiQ","origin.userAgent":"AvycAuzludfsdWtTer0-BP_XHqe92UJufV5x0MD5KIc"}}', '\x9b4e66570c52a3b9e1f6d0ce345a1245e85ff385b33b7d7d69a46c8d451b2096');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 5, '2026-12-20 13:15:42.452077+00', NULL, 2, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":5,"effectiveAt":"2026-12-20T13:15:42.452077Z","recordedAt":"2026-12-20T13:15:42.452077Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"Q7GUvtJhC4j-V9SZOrCLJbva3jfuIEvexT6zJQ5qB4M","origin.userAgent":"d6F0_V660O1onMCdXtFrmRp1qX0l8J_kfJdcS7fGAGY"}}', '\x7d0468d781fdb579bb6cb8a53f8d3b66331b03a67acf3677bdf6ec752466fd2e');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 6, '2026-12-20 13:15:42.523361+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":6,"effectiveAt":"2026-12-20T13:15:42.523361Z","recordedAt":"2026-12-20T13:15:42.523361Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"xHd8NfY7PUc7jmz-eUnDxqWnOfCyS6KvTbhwwY6WTww","origin.userAgent":"Rkdb2-hJiwtrylYYKo1YCr-HmXaYLv_01GIdVE9ZSsI"}}', '\xbd9140dc504c9990a8a65c947d87253e4707c5c1a1b5ad80aea172169b6fa6e1');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 7, '2026-12-20 13:15:42.630345+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":7,"effectiveAt":"2026-12-20T13:15:42.630345Z","recordedAt":"2026-12-20T13:15:42.630345Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"WDzWQUDo7abnDt_XDWtiCEZT8-YS0DNTPWRiIAZ8igg","origin.userAgent":"jK6EZwMahD9Of4XqAlDFGsiHd0pu1qKfIF-n1w2-iWo"}}', '\x46b3842e1331c925d11a436a0e7e0717e381d57ac31c25b8b3d3f8d0bf2a6328');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 8, '2026-12-20 13:15:42.722289+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":8,"effectiveAt":"2026-12-20T13:15:42.722289Z","recordedAt":"2026-12-20T13:15:42.722289Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"TutZFEHsTdzwRJIGQQGu2uBofN9P3I2iYeDDIO8FYcY","origin.userAgent":"z_3qEsPzirUsP7MedNFvMGfUtAjcSrIwQwW5n-DjhiE"}}', '\x0ccb25788fc5cf131982129b1c85473d66f7e9cd11aad47652cab479cdac7d91');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 9, '2026-12-20 13:15:42.808146+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":9,"effectiveAt":"2026-12-20T13:15:42.808146Z","recordedAt":"2026-12-20T13:15:42.808146Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"Y-JCabSTduh7joiRDbD8OxMWhDbim4EMP4YqDYcOF9Y","origin.userAgent":"gpMpTaOyesvLSg9DPepZjsY7BJU1pa4_z8Djize9MhM"}}', '\x920a774b39022f89d09b9887fe82eb27cd71248a90c7ba9b3402b58c7748492f');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 10, '2026-12-20 13:15:42.828743+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":10,"effectiveAt":"2026-12-20T13:15:42.828743Z","recordedAt":"2026-12-20T13:15:42.828743Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"HFs-eyk9zPg3USpBYJobRi1RA0Tg6GrGI2HyIziYP6g","origin.userAgent":"YBGw7nyzGEcdWc7dj0yF8Cjna0pYiSmwO0CorkVL_YQ"}}', '\x728627820cf296b6b6fb215ac67e0fd0b997b8b51ec5b3c76452ee6995d3ef1a');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 11, '2026-12-20 13:15:42.886753+00', NULL, 2, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":11,"effectiveAt":"2026-12-20T13:15:42.886753Z","recordedAt":"2026-12-20T13:15:42.886753Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"nvHBZDJJVwKWGScuscVOw7o35Haw9CgXwymcrvbrs0E","origin.userAgent":"EGtJlwrAlW74yHe-dd0yW-4h52FMf8Eyizyf3lR2xqo"}}', '\xe4a3469a943600975eefe1993f2792e978c15fb231e6e6fbb90525109a3b8c5e');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 12, '2026-12-20 13:15:42.973171+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":12,"effectiveAt":"2026-12-20T13:15:42.973171Z","recordedAt":"2026-12-20T13:15:42.973171Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"PaB4aoZ0KdX44UudCu_NqF872y9lE0utx2GDpTJRFH8","origin.userAgent":"eTwhkCHyl7mQmhHbHrsryQE4-jjRZJ-VBRx-F-Go1no"}}', '\x4aad53458bb413f0dbea013d93715f22c78b33a73fc65ad66bd33788853ce7e4');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 13, '2026-12-20 13:15:43.019163+00', NULL, 3, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":13,"effectiveAt":"2026-12-20T13:15:43.019163Z","recordedAt":"2026-12-20T13:15:43.019163Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"Fw-jVA6px5snZdJFANAUxyzmY7_q_MsuOQfQZPLtzBw","origin.userAgent":"eRu_-NoHM1tgxifXPgd8kOOLec2RTUs2jPeAU7FKOKQ"}}', '\x5cf4ff2fef468b34db34c6c4d42fb8668c92b69b45fc7a621446e98b048a1e99');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 14, '2026-12-20 13:15:43.043209+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":14,"effectiveAt":"2026-12-20T13:15:43.043209Z","recordedAt":"2026-12-20T13:15:43.043209Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"i5VnQD5-EzgOTYhoJhwmMAwkdz1mrN_AlvvV-Ktl5Q4","origin.userAgent":"cB11tTSFLYJSPFtr5s0sCRmMBmbf5Rc-OpeXEUuNDp4"}}', '\x1999a43e1a4c2873d7617719f2cc51c5478fb4d0034d1a8a9eef7ae6a00dc43b');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 15, '2026-12-20 13:15:43.06288+00', NULL, 3, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":15,"effectiveAt":"2026-12-20T13:15:43.062880Z","recordedAt":"2026-12-20T13:15:43.062880Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"Xq6JkUEmjPI-3av-mApZA9MSZ1J0pBrmGDuf08Suubc","origin.userAgent":"C4XpWlksw8Qi0tyN5BpsFwKYrFmEP0lYcyKZlOLCbfM"}}', '\xc3f485ee28ca284e698e5873522f7cba25f290539a63d230e1bec7ecf78fa782');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 16, '2026-12-20 13:15:43.103508+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":16,"effectiveAt":"2026-12-20T13:15:43.103508Z","recordedAt":"2026-12-20T13:15:43.103508Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"51WmGo-6ww1dcue3nhhlfdRt-oDLsxonc2IFEYAHhAE","origin.userAgent":"ePKrakL6g43wT5RRcdVlj1kXxM36YlkgXLmSJqkf0XA"}}', '\x075ff62fe086630c7435c60d83d416f097190570d19cc0a429eb32429729339f');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 17, '2026-12-20 13:15:43.127981+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":17,"effectiveAt":"2026-12-20T13:15:43.127981Z","recordedAt":"2026-12-20T13:15:43.127981Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"eY4AJbQGbZE6XNLCEVOcp3usHOTIclyd6JNHcRu7AiU","origin.userAgent":"tKlad3Jw4iuyzrkDDahA2_slj2Go2tpOj0wfiipIOHw"}}', '\x2ea2ec9f20c94a3290daad9b6c973addad51442cdfac12770cd51c78f5bc33f9');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 18, '2026-12-20 13:15:43.156911+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":18,"effectiveAt":"2026-12-20T13:15:43.156911Z","recordedAt":"2026-12-20T13:15:43.156911Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"ZWP8nzjAhJILtyD9-NIIVDq1oOLIslEQuLG3dmKfiAA","origin.userAgent":"UwlC5WJ7nWxUJQChAc5YSdJvX_PGEVXfM0zjlSeh5OU"}}', '\xf392f86e674fb3d851ee9fc910a8fd90828b734fca425f3c0cbc2a0f94994657');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 19, '2026-12-20 13:15:43.171626+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":19,"effectiveAt":"2026-12-20T13:15:43.171626Z","recordedAt":"2026-12-20T13:15:43.171626Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"Hf_G4tK1B96PLg8gPqy4guMGZV6KIA6v7o8Ap_k-CZI","origin.userAgent":"3SGghY_ZzYXeu3oOp9raOWz554MB6o0CZUfox1KMxD8"}}', '\x807552b9d2e848effbfe2bd80ca4855ef4bc9846beda2259b83de19fa688bbf2');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 20, '2026-12-20 13:15:43.198986+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":20,"effectiveAt":"2026-12-20T13:15:43.198986Z","recordedAt":"2026-12-20T13:15:43.198986Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"gm5SDAb9XCnSF0sHMem27PqYmfhwg_fwFondKzRmoyI","origin.userAgent":"3x3XAXF9HI6pBNWypX8INa9jR1P5X4kcRgQKsJ28N1k"}}', '\xf99c78ab02cbb161bea3ddb88df50121f8458e141b3f2e3adfd4b9e7854949f9');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 21, '2026-12-20 13:15:43.237063+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":21,"effectiveAt":"2026-12-20T13:15:43.237063Z","recordedAt":"2026-12-20T13:15:43.237063Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":20},"sealed":{"origin.address":"YmMLxiFjLwfnwVfeATNvYiXDOhxn5Jcti2NCueX4pxY","origin.userAgent":"McPF8MuWYm7gF7MB1JEp6DuiWQX-ROhMsFUXgFP-Y1k"}}', '\xf820c320e6eb45dbe26cf44cdf0b1997069fd1f13781c5314a5948d9fcf27993');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 22, '2026-12-20 13:15:43.280587+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":22,"effectiveAt":"2026-12-20T13:15:43.280587Z","recordedAt":"2026-12-20T13:15:43.280587Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"eVEmvBv-THBwRmaGUHL98F_zZKz-HpYjC8Pa1sfVeVg","origin.userAgent":"JK3UzHfyDjU0fb6s0EkKPXViQQybdJKbSGwtfGUjYOI"}}', '\xee800d96219a6436a1b487a1d9ac7abe35abb067c6f91c6853ddc3ba72e806dd');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 23, '2026-12-20 13:15:43.302889+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":23,"effectiveAt":"2026-12-20T13:15:43.302889Z","recordedAt":"2026-12-20T13:15:43.302889Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":22},"sealed":{"origin.address":"ozPoIgajdP2-snXTS6NIUsHgCykoaZN02cXTcTGcG-c","origin.userAgent":"Omr882DI1sdCd6TYoLd7oT9JxDYvhju5sMlzYX6RWvc"}}', '\xd987c7809d2b19cb2effa643195ec8b9772dabb204da3eae45dff9189a21dd11');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 24, '2026-12-20 13:15:43.327194+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":24,"effectiveAt":"2026-12-20T13:15:43.327194Z","recordedAt":"2026-12-20T13:15:43.327194Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"sj5Z3fbLXtsH3kkfTNOXaTjUb_96i8HhQtv9Kak9s_4","origin.userAgent":"fJEzasdw0fHyZJrYTrDdhZPyxaUSXIiXqvbgtXgypzc"}}', '\x0a3b6db92391061d03886ad7befca3c93d47c63684e551fcb7e8cd38c77a1190');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 25, '2026-12-20 13:15:43.345059+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":25,"effectiveAt":"2026-12-20T13:15:43.345059Z","recordedAt":"2026-12-20T13:15:43.345059Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":24},"sealed":{"origin.address":"I_ohllRWdGvGCUCJOVKS4AqasdvnOThcOZEBKydsQYA","origin.userAgent":"GVtdZs1H62ztdTNUdEu3Y7e_AJqb682mnU5lyOWHdX8"}}', '\x20132edb31768133940d6391fd351e35ddcbc47629b471598689faad0880071e');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 26, '2026-12-20 13:15:43.377649+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":26,"effectiveAt":"2026-12-20T13:15:43.377649Z","recordedAt":"2026-12-20T13:15:43.377649Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"LWZ-ivh_6Y7xmBmreyWlwPYICAGcHER3qILJkRkhaB4","origin.userAgent":"GmigWHWmIYWgT8QRYpt3sz5vKn8QoYy7HwcBiVZwamI"}}', '\xdc2c53aa76f602380d1cd9e234620f9c5c69d7bd22dac0e97dff37ceebe2f654');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 27, '2026-12-20 13:15:43.392955+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":27,"effectiveAt":"2026-12-20T13:15:43.392955Z","recordedAt":"2026-12-20T13:15:43.392955Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":26},"sealed":{"origin.address":"k0Imv7p1xj9mUBHJmWVAMqhbUDO_WEWIBvjEk1J5v34","origin.userAgent":"Cf1_vEuxa66Ub7rivFcJTg4lNBZVDmOXlCKrWNpnfWo"}}', '\xb0383cbd604c85bcba89ac85416d24c975bb7ff0413a3f5c5982c523813314d8');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 28, '2026-12-20 13:15:43.427297+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":28,"effectiveAt":"2026-12-20T13:15:43.427297Z","recordedAt":"2026-12-20T13:15:43.427297Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"1MU5KwjCklWuszWDjkfB6QTUBJYoX67pPUnso_vFpuA","origin.userAgent":"L1GNF6bS5F4XevsV_eryHbd5TaJr02cnBWix9ZSWPJo"}}', '\x5e65931e05767002018d5803d155b7632466fc8403bce7aec5faa92fa9b2661c');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 29, '2026-12-20 13:15:43.450055+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":29,"effectiveAt":"2026-12-20T13:15:43.450055Z","recordedAt":"2026-12-20T13:15:43.450055Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":28},"sealed":{"origin.address":"eFBxXv-suV7SeKry-44oefniA3uYvO9MlP5spvYPfdg","origin.userAgent":"ti-jgOQEn9S4Ev4LVsENqBW1U6OSTPEjP3NUU_uNPko"}}', '\x5a5d1c0a2612b5db7513e25963c3087a5b91c58b5e292d0aec93a21641823a5e');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 30, '2026-12-20 13:15:43.613583+00', NULL, 2, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":30,"effectiveAt":"2026-12-20T13:15:43.613583Z","recordedAt":"2026-12-20T13:15:43.613583Z","data":{"actor":{"type":"operator"},"origin":{"door":"import","node":"node-1"}},"sealed":{"origin.address":"lGkA3VHKlQzyv2jYdV-GsKWKc3M22Dj6rSPVnTqxRKY","origin.userAgent":"3w2uESMv2J3pqQhPMZoDJPJOFhWLx-V2xrb2NQG58OA"}}', '\xf14139c71097465a8354c7c62f83f4c05b30360905d568037a1e0e43da073a82');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 31, '2026-12-20 13:15:43.891762+00', '01a29398-067b-73df-8604-961b570134c3', 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":31,"effectiveAt":"2026-12-20T13:15:43.891762Z","recordedAt":"2026-12-20T13:15:43.891762Z","data":{"actor":{"type":"user","id":"01a29398-067b-73df-8604-961b570134c3"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"_0P2HlfDDbmogHix-LMUweS9YseZjDcXfIwDAIcRgN0","origin.userAgent":"Z3FBM_04BlJtb3pf4zoIwHPCs2VCbCAkGYhjPrtvqeE"},"owners":{"origin.address":["01a29398-067b-73df-8604-961b570134c3"],"origin.userAgent":["01a29398-067b-73df-8604-961b570134c3"]}}', '\xdfe0583bd12a36f27c8c69282be49066ec00d5c2de533a57206a472828e6c088');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 32, '2026-12-20 13:15:43.913907+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":32,"effectiveAt":"2026-12-20T13:15:43.913907Z","recordedAt":"2026-12-20T13:15:43.913907Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"hQAmKfPnDdgGySBoc_3Of1gGcaBeO2Ov8cAzHEkJJ9A","origin.userAgent":"W277HzZqt8q19AqkEJVRIir23zhtgKaqyvzObyAcNvI"}}', '\xb07269f19a37a16d76168bc8529ac0b1d7ab097882dfeabe20375c5af6046c28');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 33, '2026-12-20 13:15:43.934775+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":33,"effectiveAt":"2026-12-20T13:15:43.934775Z","recordedAt":"2026-12-20T13:15:43.934775Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"DRyt-nrKWUaxGZDmnbKVmXP8-S3zjI-9ek9LytL2XIE","origin.userAgent":"vg-fpcV3v7ckQMS8D6kUcvo7moMyxWu_9hfnoRq74T0"}}', '\xd214ce0b640a3a72f67c6e04c6ff1ede6ec38147dc46590383cbed008992495a');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 34, '2026-12-20 13:15:44.15826+00', '01a29398-07e5-750e-9456-1a6b66266b3c', 3, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":34,"effectiveAt":"2026-12-20T13:15:44.158260Z","recordedAt":"2026-12-20T13:15:44.158260Z","data":{"actor":{"type":"user","id":"01a29398-07e5-750e-9456-1a6b66266b3c"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"laA_z4MGmwbE0r_3KRGx5C2ddlJ7YhdMWcf_U4aCBA0","origin.userAgent":"TNNAeUOZeaEqKawPDcEdsQ7vtPeHImstvlhXi7X_NXs"},"owners":{"origin.address":["01a29398-07e5-750e-9456-1a6b66266b3c"],"origin.userAgent":["01a29398-07e5-750e-9456-1a6b66266b3c"]}}', '\x614f1196dd8a307ccdf51f91b86467b3ae174eb7ec1a9faf072131d2560b2e17');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 35, '2026-12-20 13:15:44.181537+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":35,"effectiveAt":"2026-12-20T13:15:44.181537Z","recordedAt":"2026-12-20T13:15:44.181537Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"gNfx1xFlXmfMrWsbkdBxys1xzvAA8mYhY82aPQ-dLBw","origin.userAgent":"dNZtHJubpZ4tlYIRw55k2jBNUEbS2SwtaiXFOz-Qa-Y"}}', '\xe0310fe6e80758d0aab9c7359b910ed9f4edc4fda4390f03fb190727b805db70');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 36, '2026-12-20 13:15:44.200013+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":36,"effectiveAt":"2026-12-20T13:15:44.200013Z","recordedAt":"2026-12-20T13:15:44.200013Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"KTXfA-RTBP2A-WPzkeaMa7l_ko0K9OHTesuVnH3zMVo","origin.userAgent":"gR3kYIfI4Iq_A6OsOYKUc4Tz-YLilzzDxGU0txe42mA"}}', '\x1b32c6016398648e6f6a1bbafc93c54c429392fc0eb4f1823ca88755e048a498');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 37, '2026-12-20 13:15:44.226714+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":37,"effectiveAt":"2026-12-20T13:15:44.226714Z","recordedAt":"2026-12-20T13:15:44.226714Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"2SnndFv8nko0sFgcC2E6m_seMAkJEx4M7xdo3els0P0","origin.userAgent":"QpWQ6XwU4mILoFTEDa6TVBofBADhze_zkhrDi-sB7p4"}}', '\x9540fdef2d7011012ac831023f1802718e5f86f5a52edb41b5180a9a854e5ba6');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 38, '2026-12-20 13:15:44.254637+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":38,"effectiveAt":"2026-12-20T13:15:44.254637Z","recordedAt":"2026-12-20T13:15:44.254637Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"eLbzulkZV5JWnZKJ6pQeVtH7IY40pTbsmDpGz67tWS8","origin.userAgent":"hHv0n_TUnrVOcllpriDQT_ts7lbtFg3PV2jKwVUSlVk"}}', '\xe838c1c1aee8161d15ccfe8aaf7667a97421ef21139e7abb5bb567584562910f');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 39, '2026-12-20 13:15:44.277034+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":39,"effectiveAt":"2026-12-20T13:15:44.277034Z","recordedAt":"2026-12-20T13:15:44.277034Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"KwmMKJu60mv_b3bO42VAYKaMv8peD2Z3xUbnNjVZ_xk","origin.userAgent":"Yac963kS5MjEvTc2wT1T456JLY4BVjA0MwoQYV_csjE"}}', '\xff87fcae00e4ea4b76f7ee2103ba8477c9c2d15605050e246e4821ba9fccec87');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 40, '2026-12-20 13:15:44.304367+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":40,"effectiveAt":"2026-12-20T13:15:44.304367Z","recordedAt":"2026-12-20T13:15:44.304367Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"BvP3PrLe0CyxRX4lMXC2b8boUZOX-cjl4fFpRdiKt0E","origin.userAgent":"9jAmOyf2yyfblVI4rBUnvjihkCqW9FnvD3Di6PwnrOE"}}', '\x5aa35532fa5f8f56b486fa3ec42d71242d3f9674e615bdbed05f16d690524891');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 41, '2026-12-20 13:15:44.355049+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":41,"effectiveAt":"2026-12-20T13:15:44.355049Z","recordedAt":"2026-12-20T13:15:44.355049Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"JJgcIAwEF-7zUwDkswEE05CImEUfJuK2d4tjLiLvIB0","origin.userAgent":"Tv-ziXJZtS9yIhQ62UdtzRE4y-I_WtwiAB3zQ0G5nXo","reason":"AoWCMedCX7yiAYTE3DRqa4Lu1FMr2LiV_ACEmOI2Y_o","context":"TkRka_ctypVqeZ0cW5WK47mOLE4UKauda6VOGlOzkPo"},"owners":{"reason":["01a29397-fedd-72ed-9008-e6fc4d12e2c0"],"context":["01a29397-fedd-72ed-9008-e6fc4d12e2c0"]}}', '\xf0cbe01e6f2e17da5fb0f3ba83ba9f9863716e4576c3ae1756b00215d8e776e4');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 42, '2026-12-20 13:15:44.423649+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":42,"effectiveAt":"2026-12-20T13:15:44.423649Z","recordedAt":"2026-12-20T13:15:44.423649Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"47ZSWtO8BgKYCMeTMhmyyWu2mWi5bbB7XCRZwaHCUGk","origin.userAgent":"MqY62ZJ0Zg4H_U-8YPSRyGFz-a0ax-FvDExDxKbjvPU","reason":"z5Q6HIWo-llEYaJR4OxomvH8NfEV0okgKTtog7mens0","context":"VTfH_jVixfF1uPpHUon3oG73vJMhW6I2jGpDe9QQONw"}}', '\x3658c23629fc7e0dd9fcf1fb6ad140f5b6b7d4639acbbde4852c37f4c567df9a');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 43, '2026-12-20 13:15:44.437537+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":43,"effectiveAt":"2026-12-20T13:15:44.437537Z","recordedAt":"2026-12-20T13:15:44.437537Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"mBQWpbC9lprS9hpTmedM-QtMmGZRLosa7h6TkEWuvqM","origin.userAgent":"qZUb_HqNPJkjEaBrpA-LiEbOEVnPuSc0-baukm6B1wo"}}', '\x1d093444a3e9ea5edd683eff57a78a968f9a8f46db1b1a95f9a1fdbf346224a2');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 44, '2026-12-20 13:15:44.482012+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":44,"effectiveAt":"2026-12-20T13:15:44.482012Z","recordedAt":"2026-12-20T13:15:44.482012Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"b2AYHn9u8voHYCHDJpUFevm5dc9iwh_I8WYCtFABPQ0","origin.userAgent":"fZudKazk2ICc4IfMN99BDgC0bhPNzQexguZw_jp9R5E","reason":"lvWn7RfbHL7W_9zoY6bKlLSoY7GJ3FtDplr_nHJYxXs","context":"4wyTKros96A8oZbX1QAj2QQjqZ88S8jXyAh8QHa5Qnw"},"owners":{"reason":["01a29397-fedd-72ed-9008-e6fc4d12e2c0"],"context":["01a29397-fedd-72ed-9008-e6fc4d12e2c0"]}}', '\x67eba0bd8008489e465e561f3a7858db240a8c6acdeff166c3993bcbb0b3d606');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 45, '2026-12-20 13:15:44.501281+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":45,"effectiveAt":"2026-12-20T13:15:44.501281Z","recordedAt":"2026-12-20T13:15:44.501281Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"pdfCLeeQgH6cuwOY25-4k1bk2tugdHHAS6zAjbwdLFQ","origin.userAgent":"OkM8A4xolW1csSiTJkZDLMSJ_L_AE2qj9Z50pq4aQG0"}}', '\xdd616c76937fd1b6959b9995fcf80edd4ddbeebeca7b07d56b963009fcc57f1f');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 46, '2026-12-20 13:15:44.713502+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":46,"effectiveAt":"2026-12-20T13:15:44.713502Z","recordedAt":"2026-12-20T13:15:44.713502Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"LU_DXqJdO6OalFPhZn8ChC0IemzLeML4zE5lQHZXbhc","origin.userAgent":"mLQHaqDoJhy0QAXymBIqUh3W8ojmIm3Onw9bTWsxVk4"}}', '\x2034289105739d605bf45d42ffab644b0ee7cb478563b8dd6f8c91c191cecf39');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 47, '2026-12-20 13:16:14.3228+00', NULL, 2, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":47,"effectiveAt":"2026-12-20T13:16:14.322800Z","recordedAt":"2026-12-20T13:16:14.744445Z","data":{"actor":{"type":"operator"},"origin":{"door":"schedule","node":"node-1"}},"sealed":{"reason":"q6sT5eRka_MY9RSNzdyJIgUj82w9Gd6Ovp2ndIVQt6o","context":"v1Qvnp_xWS1rc0NsBGIzgWkeYtS1nISUaU4Vf_HMuA8"},"owners":{"reason":["01a29397-fedd-72ed-9008-e6fc4d12e2c0"],"context":["01a29397-fedd-72ed-9008-e6fc4d12e2c0"]}}', '\x664599c26c240fcd4fd87c1d1fa4e7f5f17022df572d07ac79109539dbcf2575');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 48, '2026-12-20 13:16:14.3228+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":48,"effectiveAt":"2026-12-20T13:16:14.322800Z","recordedAt":"2026-12-20T13:16:14.760998Z","data":{"actor":{"type":"operator"},"origin":{"door":"schedule","node":"node-1"}},"sealed":{"reason":"MFzjv6GiGk2rYDhAlxRC5s40_MS-EEfihiUwvK2bgLE","context":"xtUiM7WMAytb7ehINGQEbTIH8nXBmNkvSCiaqnj7ppI"}}', '\x76e516469bdcd7250422dc96144be111a61bcfefe4d70a42dea8e1d0c507a772');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 49, '2026-12-20 13:16:14.77918+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":49,"effectiveAt":"2026-12-20T13:16:14.779180Z","recordedAt":"2026-12-20T13:16:14.779180Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"GbzqoVK7w1DuJ8zRhpHoYpJtY9B8ms3cKZ09_k_PBGU","origin.userAgent":"jL7LnK4nqo63Sd_6MT4I7VZQo3-c7gGryAomX1PdJrM"}}', '\x17bc1ca51a647ca91a498cf3d0fa97ea4e028857120433c7937e467b512afe4e');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 50, '2026-12-20 13:16:14.799021+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":50,"effectiveAt":"2026-12-20T13:16:14.799021Z","recordedAt":"2026-12-20T13:16:14.799021Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"Q8GDQKitj1W9GPqWfGVbyd6Q0G6rbFMwxb42MNwwCKk","origin.userAgent":"sVVgmp0Hv2lp2Ae_tfK-aaGnReICoFIVlbSKLNwkw5c"}}', '\xd98edcd33002e3b5fc5b8036bf342c8d01233416d5c89b163e4b57f0edaa4561');
INSERT INTO public.change VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 51, '2026-12-20 13:16:14.833354+00', NULL, 1, '{"format":1,"tenant":"01a29397-fd17-73c1-92ea-731a5760d41c","revision":51,"effectiveAt":"2026-12-20T13:16:14.833354Z","recordedAt":"2026-12-20T13:16:14.833354Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"5AcG0yJbWgfkg3dhzF1hVZDNNOrtcTV661iX9orp83g","origin.userAgent":"ptXH4Tu7egyaZ6UpxpisWu4CIL75ruVXPFibhcDq_qI"}}', '\x23d23a5e595abff23d6cb81c0c43573a2af6870106a2f179ee55dfcc2a4e052b');
INSERT INTO public.change VALUES ('01a29398-181c-71e8-b6cb-efe4a4e5e610', 1, '2026-12-20 13:15:48.130726+00', NULL, 3, '{"format":1,"tenant":"01a29398-181c-71e8-b6cb-efe4a4e5e610","revision":1,"effectiveAt":"2026-12-20T13:15:48.130726Z","recordedAt":"2026-12-20T13:15:48.130726Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"127.0.0.1:0"}},"sealed":{"origin.address":"u8nvQi6xVwNhoa0yckCNYtYkm7HiuJU3UFCOS7y5cjk","origin.userAgent":"XAa61r2rPgVMNF7-xOwuLGE2UshkGAC0psi5DUnyQco"}}', '\x435ac9934940855cb847d0650fa1c9b38f4859f0810f16027b2d6717d8c9d1b0');
INSERT INTO public.change VALUES ('01a29398-181c-71e8-b6cb-efe4a4e5e610', 2, '2026-12-20 13:15:48.161245+00', NULL, 1, '{"format":1,"tenant":"01a29398-181c-71e8-b6cb-efe4a4e5e610","revision":2,"effectiveAt":"2026-12-20T13:15:48.161245Z","recordedAt":"2026-12-20T13:15:48.161245Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"127.0.0.1:0"}},"sealed":{"origin.address":"zPXJTUeP533Yh-v77X1MoCN4P4bgb5_lDswTdWFYS9Y","origin.userAgent":"Zhm9nAlp5MFkM63gZDgJBiE1bKcW4RVI8hKpxW3Tqe8"}}', '\x128a27e2b947bb4b4e0bf80b4be33339b3702a24b363534aec3d4ae0048769a8');
INSERT INTO public.change VALUES ('01a29398-181c-71e8-b6cb-efe4a4e5e610', 3, '2026-12-20 13:15:48.176684+00', NULL, 1, '{"format":1,"tenant":"01a29398-181c-71e8-b6cb-efe4a4e5e610","revision":3,"effectiveAt":"2026-12-20T13:15:48.176684Z","recordedAt":"2026-12-20T13:15:48.176684Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"127.0.0.1:0"}},"sealed":{"origin.address":"x5fdDW--tfB3jZHy3ZAl9Kc47E87wd1WfpEr9mCyhdU","origin.userAgent":"bqAx1-OvPDII4bAY8HBcgXgSHNN5jXZERHQneRJ7HDg"}}', '\xc4bedc00b8aa835702967d9774267ab97debef5c8d60cf44eec9d3f007162021');
INSERT INTO public.change VALUES ('01a29398-181c-71e8-b6cb-efe4a4e5e610', 4, '2026-12-20 13:15:48.191155+00', NULL, 1, '{"format":1,"tenant":"01a29398-181c-71e8-b6cb-efe4a4e5e610","revision":4,"effectiveAt":"2026-12-20T13:15:48.191155Z","recordedAt":"2026-12-20T13:15:48.191155Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"127.0.0.1:0"}},"sealed":{"origin.address":"_022MOCaivYQ7bJ5PQFMaCysyLXl-7b93p8YLkMwPos","origin.userAgent":"l6wg-ynQYfJuii2LMg4Mwic1lC2dx6SvfVOD0VS1AgE"}}', '\x90648d77878da1e194ea689d9bcb3508099c16625604c4f9e37d30337ce58971');
INSERT INTO public.change VALUES ('00000000-0000-0000-0000-000000000000', 1, '2026-12-20 13:16:18.29222+00', NULL, 1, '{"format":1,"tenant":"00000000-0000-0000-0000-000000000000","revision":1,"effectiveAt":"2026-12-20T13:16:18.292220Z","recordedAt":"2026-12-20T13:16:18.292220Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"_h9Js8JnGLn8p8sQQJ5e53wNJlbpW_2NSKeVKcS4CRA","origin.userAgent":"xzXrr6z-woFTBYnfiezDVK7BsezkN0DzV4djsSbdX8Q"}}', '\x517e41241f974dc5147a882f41bf75712d4323b0cf75f44ce019d58b450d79e0');


--
-- Data for Name: event; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 1, 0, '01a29397-fd17-73c1-92ea-731a5760d41c', 'tenant.provisioned', NULL, '{"type":"tenant.provisioned","version":1,"subject":"01a29397-fd17-73c1-92ea-731a5760d41c","data":{"tenantId":"01a29397-fd17-73c1-92ea-731a5760d41c","name":"tenant 777edec4-139c-478a-8239-9583c2d422e4","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12}}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 1, 1, '85d458a5-6264-5402-907e-b3858db580b7', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"85d458a5-6264-5402-907e-b3858db580b7","data":{"roleId":"85d458a5-6264-5402-907e-b3858db580b7","name":"Administrator","description":"May do everything in this tenant","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 1, 2, 'd68d6f43-ee68-51bb-a628-a2628d56aa0b', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"d68d6f43-ee68-51bb-a628-a2628d56aa0b","data":{"roleId":"d68d6f43-ee68-51bb-a628-a2628d56aa0b","name":"Auditor","description":"May read this tenant at any moment, and change nothing","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 2, 0, '01a29397-fd17-73c1-92ea-731a5760d41c', 'tenant.renamed', NULL, '{"type":"tenant.renamed","version":1,"subject":"01a29397-fd17-73c1-92ea-731a5760d41c","data":{"tenantId":"01a29397-fd17-73c1-92ea-731a5760d41c","name":"every 01a29397-fd17-73c1-92ea-731a5760d41c"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 2, 1, '01a29397-fd17-73c1-92ea-731a5760d41c', 'tenant.described', NULL, '{"type":"tenant.described","version":1,"subject":"01a29397-fd17-73c1-92ea-731a5760d41c","data":{"tenantId":"01a29397-fd17-73c1-92ea-731a5760d41c","description":"Has every event"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 2, 2, '01a29397-fd17-73c1-92ea-731a5760d41c', 'tenant.policy-changed', NULL, '{"type":"tenant.policy-changed","version":1,"subject":"01a29397-fd17-73c1-92ea-731a5760d41c","data":{"tenantId":"01a29397-fd17-73c1-92ea-731a5760d41c","policy":{"timeZone":"UTC","allowUsernameChange":true,"minimumPasswordLength":12}}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 3, 0, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","data":{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","enablement":{"enabled":true}},"sealed":{"username":"KPNNVo3nX_rhWLceIwNlGJ45RDf95AllmO8FQ4sg8-4","externalId":"aARH3D2hd1ECWlALCllngwjQu-dBQ6OyYPzvclzO4TQ","displayName":"0fBizfOKGwTOvQ6Om2gms5XFk5iKigo5qt3MtPAp7xQ","name":"FZc8zMDuVUZV_-GuO1EKYYHd8gmUD7Z7C4izjYBwN30","emails":"KGkElXDSoy6d1p2AAwG32gFqM5RfO2lIXoq8twpfwjs","phoneNumbers":"ISA92VIfmrYh_ndBPRPLe4hBAh7d_Eqp3E-MnvZ_u6M","addresses":"WiDGjnfNG3TtXmJs_pHyexEHM-NyeOQ84_pSNhL5hnE","attributes":"PEmevTytpmjZeQEpJNW4ZIgz20zKYrVVbJNCHEIpuGI","profile":"db9VoaHUpxpghLAcFqPlT3jK5wpxzVjyHfdLnnvyQKA"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 3, 1, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 'user.password-changed', NULL, '{"type":"user.password-changed","version":1,"subject":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","data":{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"},"sealed":{"hash":"DypW5CKHIZ5-gKvkbuOf8xWREqZFWoDF52KFvd_Mh4s"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 4, 0, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 'user.username-changed', NULL, '{"type":"user.username-changed","version":1,"subject":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","data":{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"},"sealed":{"username":"MNmv-dc97FcKTCbqTlOhdbbbSZM2qmc-4MNBn3ug7R4"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 4, 1, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 'user.external-id-changed', NULL, '{"type":"user.external-id-changed","version":1,"subject":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","data":{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"},"sealed":{"externalId":"wTkAL1MELu-akBh2y_E9jSLaq369xGgF5MOPdGPHsWA"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 4, 2, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 'user.display-name-changed', NULL, '{"type":"user.display-name-changed","version":1,"subject":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","data":{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"},"sealed":{"displayName":"IMutEqGgyTtv874g0qkbuGkDNlw1tMPl5wpFYHfuZO8"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 4, 3, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 'user.name-changed', NULL, '{"type":"user.name-changed","version":1,"subject":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","data":{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"},"sealed":{"name":"gWuRIEbcLUdO5sPduwOMuFkwSPaoaA8iIHC59T-9Epk"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 4, 4, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 'user.emails-changed', NULL, '{"type":"user.emails-changed","version":1,"subject":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","data":{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"},"sealed":{"emails":"37SK3y-TlpiTqRc_A9xlVmWzd85s8YrtVmQ3yRYQmtI"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 4, 5, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 'user.phone-numbers-changed', NULL, '{"type":"user.phone-numbers-changed","version":1,"subject":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","data":{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"},"sealed":{"phoneNumbers":"SpcgX12AUDXQSCKSNWc8wS1QulBD_kyxlQMlDrqgcJE"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 4, 6, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 'user.addresses-changed', NULL, '{"type":"user.addresses-changed","version":1,"subject":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","data":{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"},"sealed":{"addresses":"_KImINZllaFI18yeZtJdBYsdqN5azPPUcRCjEANzRZk"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 4, 7, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 'user.attributes-changed', NULL, '{"type":"user.attributes-changed","version":1,"subject":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","data":{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"},"sealed":{"attributes":"XHxVUAQ016ZsiAJjwO-c3FPvp2m2VdmXF1BI9A9QAUk"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 4, 8, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 'user.profile-changed', NULL, '{"type":"user.profile-changed","version":1,"subject":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","data":{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"},"sealed":{"profile":"NK0wp7pSsqkYu3SDEXT1hzamM-x38PIDeqZFdkCL7Bw"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 4, 9, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 'user.window-changed', NULL, '{"type":"user.window-changed","version":1,"subject":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","data":{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","window":{"until":"2999-07-01T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 4, 10, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 'user.disabled', NULL, '{"type":"user.disabled","version":1,"subject":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","data":{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 4, 11, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 'user.password-removed', NULL, '{"type":"user.password-removed","version":1,"subject":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","data":{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 5, 0, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 'user.enabled', NULL, '{"type":"user.enabled","version":1,"subject":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","data":{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 5, 1, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 'user.password-changed', NULL, '{"type":"user.password-changed","version":1,"subject":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","data":{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"},"sealed":{"hash":"LE1KX0s68fQXrWv_EAcjFeSmO0aQijaLrpyVNCS_ceE"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 21, 0, '6053a0b8-343a-59d8-afe8-3ce70df24b3b', 'membership.added', '{01a29398-03fc-74b8-b3a4-6315e08513f3,01a29397-fedd-72ed-9008-e6fc4d12e2c0}', '{"type":"membership.added","version":1,"subject":"6053a0b8-343a-59d8-afe8-3ce70df24b3b","about":["01a29398-03fc-74b8-b3a4-6315e08513f3","01a29397-fedd-72ed-9008-e6fc4d12e2c0"],"data":{"groupId":"01a29398-03fc-74b8-b3a4-6315e08513f3","member":{"type":"user","id":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"},"window":{"until":"2999-01-02T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 6, 0, '01a29398-0239-71d6-990c-ad786e63a7ec', 'redaction.imposed', '{01a29397-fedd-72ed-9008-e6fc4d12e2c0}', '{"type":"redaction.imposed","version":1,"subject":"01a29398-0239-71d6-990c-ad786e63a7ec","about":["01a29397-fedd-72ed-9008-e6fc4d12e2c0"],"data":{"redactionId":"01a29398-0239-71d6-990c-ad786e63a7ec","userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","to":"2999-01-02T00:00:00Z","values":[{"revision":3,"position":0,"field":"username"},{"revision":3,"position":0,"field":"externalId"},{"revision":3,"position":0,"field":"displayName"},{"revision":3,"position":0,"field":"name"},{"revision":3,"position":0,"field":"emails"},{"revision":3,"position":0,"field":"phoneNumbers"},{"revision":3,"position":0,"field":"addresses"},{"revision":3,"position":0,"field":"attributes"},{"revision":3,"position":0,"field":"profile"}]}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 7, 0, '01a29398-0239-71d6-990c-ad786e63a7ec', 'redaction.lifted', '{01a29397-fedd-72ed-9008-e6fc4d12e2c0}', '{"type":"redaction.lifted","version":1,"subject":"01a29398-0239-71d6-990c-ad786e63a7ec","about":["01a29397-fedd-72ed-9008-e6fc4d12e2c0"],"data":{"redactionId":"01a29398-0239-71d6-990c-ad786e63a7ec","userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 8, 0, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 'user.expunged', NULL, '{"type":"user.expunged","version":1,"subject":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","data":{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","to":"2999-01-02T00:00:00Z","values":[{"revision":3,"position":0,"field":"username"},{"revision":3,"position":0,"field":"externalId"},{"revision":3,"position":0,"field":"displayName"},{"revision":3,"position":0,"field":"name"},{"revision":3,"position":0,"field":"emails"},{"revision":3,"position":0,"field":"phoneNumbers"},{"revision":3,"position":0,"field":"addresses"},{"revision":3,"position":0,"field":"attributes"},{"revision":3,"position":0,"field":"profile"}]}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 9, 0, '01a29398-0357-72c7-b7e2-b90644e04256', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a29398-0357-72c7-b7e2-b90644e04256","data":{"userId":"01a29398-0357-72c7-b7e2-b90644e04256","emails":[],"phoneNumbers":[],"addresses":[],"attributes":{},"enablement":{"enabled":true}},"sealed":{"username":"Hk33hli5ACn_4F7-uGIcwkvCqBwBoUkzH8bXHC4oEbg"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 10, 0, '841c5e3c-25b7-507d-926a-d656e988e85f', 'assignment.granted', '{d68d6f43-ee68-51bb-a628-a2628d56aa0b,01a29398-0357-72c7-b7e2-b90644e04256}', '{"type":"assignment.granted","version":1,"subject":"841c5e3c-25b7-507d-926a-d656e988e85f","about":["d68d6f43-ee68-51bb-a628-a2628d56aa0b","01a29398-0357-72c7-b7e2-b90644e04256"],"data":{"roleId":"d68d6f43-ee68-51bb-a628-a2628d56aa0b","holder":{"type":"user","id":"01a29398-0357-72c7-b7e2-b90644e04256"},"window":{}}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 11, 0, '01a29398-0357-72c7-b7e2-b90644e04256', 'user.deleted', NULL, '{"type":"user.deleted","version":1,"subject":"01a29398-0357-72c7-b7e2-b90644e04256","data":{"userId":"01a29398-0357-72c7-b7e2-b90644e04256"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 11, 1, '01a29398-0357-72c7-b7e2-b90644e04256', 'user.erased', NULL, '{"type":"user.erased","version":1,"subject":"01a29398-0357-72c7-b7e2-b90644e04256","data":{"userId":"01a29398-0357-72c7-b7e2-b90644e04256","values":1}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 12, 0, '01a29398-03fc-74b8-b3a4-6315e08513f3', 'group.created', NULL, '{"type":"group.created","version":1,"subject":"01a29398-03fc-74b8-b3a4-6315e08513f3","data":{"groupId":"01a29398-03fc-74b8-b3a4-6315e08513f3","name":"Crew"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 13, 0, '01a29398-03fc-74b8-b3a4-6315e08513f3', 'group.renamed', NULL, '{"type":"group.renamed","version":1,"subject":"01a29398-03fc-74b8-b3a4-6315e08513f3","data":{"groupId":"01a29398-03fc-74b8-b3a4-6315e08513f3","name":"Staff"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 13, 1, '01a29398-03fc-74b8-b3a4-6315e08513f3', 'group.external-id-changed', NULL, '{"type":"group.external-id-changed","version":1,"subject":"01a29398-03fc-74b8-b3a4-6315e08513f3","data":{"groupId":"01a29398-03fc-74b8-b3a4-6315e08513f3","externalId":"G-1"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 13, 2, '01a29398-03fc-74b8-b3a4-6315e08513f3', 'group.described', NULL, '{"type":"group.described","version":1,"subject":"01a29398-03fc-74b8-b3a4-6315e08513f3","data":{"groupId":"01a29398-03fc-74b8-b3a4-6315e08513f3","description":"Everyone"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 14, 0, '01a29398-0443-77c7-8518-5cea38f72f94', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"01a29398-0443-77c7-8518-5cea38f72f94","data":{"roleId":"01a29398-0443-77c7-8518-5cea38f72f94","name":"Signer","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 15, 0, '01a29398-0443-77c7-8518-5cea38f72f94', 'role.renamed', NULL, '{"type":"role.renamed","version":1,"subject":"01a29398-0443-77c7-8518-5cea38f72f94","data":{"roleId":"01a29398-0443-77c7-8518-5cea38f72f94","name":"Approver"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 15, 1, '01a29398-0443-77c7-8518-5cea38f72f94', 'role.described', NULL, '{"type":"role.described","version":1,"subject":"01a29398-0443-77c7-8518-5cea38f72f94","data":{"roleId":"01a29398-0443-77c7-8518-5cea38f72f94","description":"Approves"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 15, 2, '01a29398-0443-77c7-8518-5cea38f72f94', 'role.nesting-changed', NULL, '{"type":"role.nesting-changed","version":1,"subject":"01a29398-0443-77c7-8518-5cea38f72f94","data":{"roleId":"01a29398-0443-77c7-8518-5cea38f72f94","supportsNesting":true}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 16, 0, '6053a0b8-343a-59d8-afe8-3ce70df24b3b', 'membership.added', '{01a29398-03fc-74b8-b3a4-6315e08513f3,01a29397-fedd-72ed-9008-e6fc4d12e2c0}', '{"type":"membership.added","version":1,"subject":"6053a0b8-343a-59d8-afe8-3ce70df24b3b","about":["01a29398-03fc-74b8-b3a4-6315e08513f3","01a29397-fedd-72ed-9008-e6fc4d12e2c0"],"data":{"groupId":"01a29398-03fc-74b8-b3a4-6315e08513f3","member":{"type":"user","id":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"},"window":{}}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 17, 0, '6053a0b8-343a-59d8-afe8-3ce70df24b3b', 'membership.window-changed', '{01a29398-03fc-74b8-b3a4-6315e08513f3,01a29397-fedd-72ed-9008-e6fc4d12e2c0}', '{"type":"membership.window-changed","version":1,"subject":"6053a0b8-343a-59d8-afe8-3ce70df24b3b","about":["01a29398-03fc-74b8-b3a4-6315e08513f3","01a29397-fedd-72ed-9008-e6fc4d12e2c0"],"data":{"groupId":"01a29398-03fc-74b8-b3a4-6315e08513f3","member":{"type":"user","id":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"},"window":{"until":"2999-01-02T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 18, 0, 'f7a590dd-d6d8-5e30-99a6-9c536125aab4', 'assignment.granted', '{01a29398-0443-77c7-8518-5cea38f72f94,01a29398-03fc-74b8-b3a4-6315e08513f3}', '{"type":"assignment.granted","version":1,"subject":"f7a590dd-d6d8-5e30-99a6-9c536125aab4","about":["01a29398-0443-77c7-8518-5cea38f72f94","01a29398-03fc-74b8-b3a4-6315e08513f3"],"data":{"roleId":"01a29398-0443-77c7-8518-5cea38f72f94","holder":{"type":"group","id":"01a29398-03fc-74b8-b3a4-6315e08513f3"},"window":{}}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 19, 0, 'f7a590dd-d6d8-5e30-99a6-9c536125aab4', 'assignment.window-changed', '{01a29398-0443-77c7-8518-5cea38f72f94,01a29398-03fc-74b8-b3a4-6315e08513f3}', '{"type":"assignment.window-changed","version":1,"subject":"f7a590dd-d6d8-5e30-99a6-9c536125aab4","about":["01a29398-0443-77c7-8518-5cea38f72f94","01a29398-03fc-74b8-b3a4-6315e08513f3"],"data":{"roleId":"01a29398-0443-77c7-8518-5cea38f72f94","holder":{"type":"group","id":"01a29398-03fc-74b8-b3a4-6315e08513f3"},"window":{"until":"2999-01-02T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 20, 0, '6053a0b8-343a-59d8-afe8-3ce70df24b3b', 'membership.removed', '{01a29398-03fc-74b8-b3a4-6315e08513f3,01a29397-fedd-72ed-9008-e6fc4d12e2c0}', '{"type":"membership.removed","version":1,"subject":"6053a0b8-343a-59d8-afe8-3ce70df24b3b","about":["01a29398-03fc-74b8-b3a4-6315e08513f3","01a29397-fedd-72ed-9008-e6fc4d12e2c0"],"data":{"groupId":"01a29398-03fc-74b8-b3a4-6315e08513f3","member":{"type":"user","id":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"}}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 22, 0, 'f7a590dd-d6d8-5e30-99a6-9c536125aab4', 'assignment.revoked', '{01a29398-0443-77c7-8518-5cea38f72f94,01a29398-03fc-74b8-b3a4-6315e08513f3}', '{"type":"assignment.revoked","version":1,"subject":"f7a590dd-d6d8-5e30-99a6-9c536125aab4","about":["01a29398-0443-77c7-8518-5cea38f72f94","01a29398-03fc-74b8-b3a4-6315e08513f3"],"data":{"roleId":"01a29398-0443-77c7-8518-5cea38f72f94","holder":{"type":"group","id":"01a29398-03fc-74b8-b3a4-6315e08513f3"}}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 23, 0, 'f7a590dd-d6d8-5e30-99a6-9c536125aab4', 'assignment.granted', '{01a29398-0443-77c7-8518-5cea38f72f94,01a29398-03fc-74b8-b3a4-6315e08513f3}', '{"type":"assignment.granted","version":1,"subject":"f7a590dd-d6d8-5e30-99a6-9c536125aab4","about":["01a29398-0443-77c7-8518-5cea38f72f94","01a29398-03fc-74b8-b3a4-6315e08513f3"],"data":{"roleId":"01a29398-0443-77c7-8518-5cea38f72f94","holder":{"type":"group","id":"01a29398-03fc-74b8-b3a4-6315e08513f3"},"window":{"until":"2999-01-02T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 24, 0, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 'user.deleted', NULL, '{"type":"user.deleted","version":1,"subject":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","data":{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 25, 0, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 'user.restored', NULL, '{"type":"user.restored","version":1,"subject":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","data":{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"}},"sealed":{"username":"caXa0qiglLmQcC8os93_hv5NIJkURr3vR0CR3A6kl_o","externalId":"0lrtc8kYSc1HxDdxmnd3gUy8WolBbuS1u4v8YX7hGSU","displayName":"3JIomXV3cOxOJUz05Yu_zsP3EQye-gT-aIwjt_Pq_fI","name":"BNO94XsDtYbQ-JO-mNdDdqLKRiOM4TLjJILJ8mMNiww","emails":"EVU2fkmRG-hWdmg4nsgYWfu6b2bIik69adtliCMVWS8","phoneNumbers":"UJGosbxYHMIR2KsGyTgNco9HGtvoUxIXGdZYJ2K6n-0","addresses":"7VSbdZB3rI4XePaXBE98ylEEJIDlMSAqSa2ZR9o6VvM","attributes":"r4Poa49dV9VPdo4sWmpk4E6nBxK7BzoYm3myHcvZIls","profile":"5WS5P6hBM2LM6tX5u3nt3taIdDeVhZxb-VkjIVAnZEM"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 26, 0, '01a29398-03fc-74b8-b3a4-6315e08513f3', 'group.deleted', NULL, '{"type":"group.deleted","version":1,"subject":"01a29398-03fc-74b8-b3a4-6315e08513f3","data":{"groupId":"01a29398-03fc-74b8-b3a4-6315e08513f3"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 27, 0, '01a29398-03fc-74b8-b3a4-6315e08513f3', 'group.restored', NULL, '{"type":"group.restored","version":1,"subject":"01a29398-03fc-74b8-b3a4-6315e08513f3","data":{"groupId":"01a29398-03fc-74b8-b3a4-6315e08513f3","name":"Staff","externalId":"G-1","description":"Everyone"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 28, 0, '01a29398-0443-77c7-8518-5cea38f72f94', 'role.deleted', NULL, '{"type":"role.deleted","version":1,"subject":"01a29398-0443-77c7-8518-5cea38f72f94","data":{"roleId":"01a29398-0443-77c7-8518-5cea38f72f94"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 29, 0, '01a29398-0443-77c7-8518-5cea38f72f94', 'role.restored', NULL, '{"type":"role.restored","version":1,"subject":"01a29398-0443-77c7-8518-5cea38f72f94","data":{"roleId":"01a29398-0443-77c7-8518-5cea38f72f94","name":"Approver","description":"Approves","supportsNesting":true}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 30, 0, '01a29398-067b-73df-8604-961b570134c3', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a29398-067b-73df-8604-961b570134c3","data":{"userId":"01a29398-067b-73df-8604-961b570134c3","emails":[],"phoneNumbers":[],"addresses":[],"attributes":{},"enablement":{"enabled":true}},"sealed":{"username":"op0X9lZKUqEIdEcCnvOOx93udjdw3Boknq2DBkWKr10"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 30, 1, '01a29398-067b-73df-8604-961b570134c3', 'user.password-changed', NULL, '{"type":"user.password-changed","version":1,"subject":"01a29398-067b-73df-8604-961b570134c3","data":{"userId":"01a29398-067b-73df-8604-961b570134c3"},"sealed":{"hash":"ILLX9wBaqYfGcq6YV4RFJ4LDHLBXPVSeUz55bs2FtkY"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 31, 0, '01a29398-067b-73df-8604-961b570134c3', 'user.password-rehashed', NULL, '{"type":"user.password-rehashed","version":1,"subject":"01a29398-067b-73df-8604-961b570134c3","data":{"userId":"01a29398-067b-73df-8604-961b570134c3"},"sealed":{"hash":"xUunLfudjberX8Pu5TSM7oYH4WX6aZ1RPG9wrXwJIOE"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 32, 0, '01a29398-07a7-7555-99b8-c7ba958a3cd9', 'invitation.offered', NULL, '{"type":"invitation.offered","version":1,"subject":"01a29398-07a7-7555-99b8-c7ba958a3cd9","data":{"invitationId":"01a29398-07a7-7555-99b8-c7ba958a3cd9","terms":{"description":"Interns"}},"sealed":{"code":"TqSC3qvqC5UTpEAOBHQIghQnAM6LkkrOUR13VaKjdgI"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 33, 0, '01a29398-07a7-7555-99b8-c7ba958a3cd9', 'invitation.redefined', NULL, '{"type":"invitation.redefined","version":1,"subject":"01a29398-07a7-7555-99b8-c7ba958a3cd9","data":{"invitationId":"01a29398-07a7-7555-99b8-c7ba958a3cd9","terms":{"description":"Interns","maxUses":5}}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 34, 0, '01a29398-07a7-7555-99b8-c7ba958a3cd9', 'invitation.redeemed', '{01a29398-07e5-750e-9456-1a6b66266b3c}', '{"type":"invitation.redeemed","version":1,"subject":"01a29398-07a7-7555-99b8-c7ba958a3cd9","about":["01a29398-07e5-750e-9456-1a6b66266b3c"],"data":{"invitationId":"01a29398-07a7-7555-99b8-c7ba958a3cd9","userId":"01a29398-07e5-750e-9456-1a6b66266b3c"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 34, 1, '01a29398-07e5-750e-9456-1a6b66266b3c', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a29398-07e5-750e-9456-1a6b66266b3c","data":{"userId":"01a29398-07e5-750e-9456-1a6b66266b3c","emails":[],"phoneNumbers":[],"addresses":[],"attributes":{},"enablement":{"enabled":true}},"sealed":{"username":"gQUWIAFSowVOUzJ6A93Yb3S03OUbTH103RmHgqTVsRY"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 34, 2, '01a29398-07e5-750e-9456-1a6b66266b3c', 'user.password-changed', NULL, '{"type":"user.password-changed","version":1,"subject":"01a29398-07e5-750e-9456-1a6b66266b3c","data":{"userId":"01a29398-07e5-750e-9456-1a6b66266b3c"},"sealed":{"hash":"zJlY95jZdhaAGKn2Rn5zFZrYiHrxEZIKBGXQ6n_CjMU"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 35, 0, '01a29398-07a7-7555-99b8-c7ba958a3cd9', 'invitation.withdrawn', NULL, '{"type":"invitation.withdrawn","version":1,"subject":"01a29398-07a7-7555-99b8-c7ba958a3cd9","data":{"invitationId":"01a29398-07a7-7555-99b8-c7ba958a3cd9"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 36, 0, '01a29398-08c6-7704-9940-67568b381f64', 'api-key.issued', NULL, '{"type":"api-key.issued","version":1,"subject":"01a29398-08c6-7704-9940-67568b381f64","data":{"apiKeyId":"01a29398-08c6-7704-9940-67568b381f64","name":"HR","scopes":["write"]},"sealed":{"token":"5CcAmGFFuKg0AWxar_E1yh08oWaJyABIHa1iZM2u19U"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 37, 0, '01a29398-08c6-7704-9940-67568b381f64', 'api-key.revoked', NULL, '{"type":"api-key.revoked","version":1,"subject":"01a29398-08c6-7704-9940-67568b381f64","data":{"apiKeyId":"01a29398-08c6-7704-9940-67568b381f64"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 38, 0, '01a29398-08fb-76b1-ab5e-7aedb0167a0d', 'webhook.created', NULL, '{"type":"webhook.created","version":1,"subject":"01a29398-08fb-76b1-ab5e-7aedb0167a0d","data":{"webhookId":"01a29398-08fb-76b1-ab5e-7aedb0167a0d","origin":"https://receiver.example","feed":"events","types":["tenant.erased"]}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 39, 0, '01a29398-08fb-76b1-ab5e-7aedb0167a0d', 'webhook.changed', NULL, '{"type":"webhook.changed","version":1,"subject":"01a29398-08fb-76b1-ab5e-7aedb0167a0d","data":{"webhookId":"01a29398-08fb-76b1-ab5e-7aedb0167a0d","origin":"https://receiver.example","types":["tenant.erased"],"paused":true,"alsoChanged":[]}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 40, 0, '01a29398-08fb-76b1-ab5e-7aedb0167a0d', 'webhook.deleted', NULL, '{"type":"webhook.deleted","version":1,"subject":"01a29398-08fb-76b1-ab5e-7aedb0167a0d","data":{"webhookId":"01a29398-08fb-76b1-ab5e-7aedb0167a0d"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 41, 0, '01a29398-0962-7201-9106-1b46d0ef0303', 'scheduled-change.scheduled', '{01a29397-fedd-72ed-9008-e6fc4d12e2c0}', '{"type":"scheduled-change.scheduled","version":1,"subject":"01a29398-0962-7201-9106-1b46d0ef0303","about":["01a29397-fedd-72ed-9008-e6fc4d12e2c0"],"data":{"scheduledChangeId":"01a29398-0962-7201-9106-1b46d0ef0303","effectiveAt":"2026-12-20T13:16:14.322800Z","commands":[{"method":"PATCH","path":"/users/01a29397-fedd-72ed-9008-e6fc4d12e2c0","userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"}],"timeZone":"UTC","scopes":["admin"],"userIds":["01a29397-fedd-72ed-9008-e6fc4d12e2c0"],"appointees":[]},"sealed":{"commands.0.body":"pBf5-D6T19XdBUtOBVNQ1REddY4XQOEtTciaR8KsdGU"},"owners":{"commands.0.body":["01a29397-fedd-72ed-9008-e6fc4d12e2c0"]}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 42, 0, '01a29398-09a7-7256-990f-849ab4aa587f', 'scheduled-change.scheduled', NULL, '{"type":"scheduled-change.scheduled","version":1,"subject":"01a29398-09a7-7256-990f-849ab4aa587f","data":{"scheduledChangeId":"01a29398-09a7-7256-990f-849ab4aa587f","effectiveAt":"2026-12-20T13:16:14.322800Z","commands":[{"method":"POST","path":"/groups"}],"timeZone":"UTC","scopes":["admin"],"userIds":[],"appointees":[]},"sealed":{"commands.0.body":"OCz2tNT8NBfHYlPtmkT8M0Ued0M2gmI5ONbcVtS5LyY"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 43, 0, '01a29398-09b4-73b1-8e87-71472c4c2ef0', 'group.created', NULL, '{"type":"group.created","version":1,"subject":"01a29398-09b4-73b1-8e87-71472c4c2ef0","data":{"groupId":"01a29398-09b4-73b1-8e87-71472c4c2ef0","name":"Clash"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 44, 0, '01a29398-09e2-76f8-aab7-2aecf8c70b59', 'scheduled-change.scheduled', '{01a29397-fedd-72ed-9008-e6fc4d12e2c0}', '{"type":"scheduled-change.scheduled","version":1,"subject":"01a29398-09e2-76f8-aab7-2aecf8c70b59","about":["01a29397-fedd-72ed-9008-e6fc4d12e2c0"],"data":{"scheduledChangeId":"01a29398-09e2-76f8-aab7-2aecf8c70b59","effectiveAt":"2026-12-20T13:16:14.322800Z","commands":[{"method":"DELETE","path":"/users/01a29397-fedd-72ed-9008-e6fc4d12e2c0","userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"}],"timeZone":"UTC","scopes":["admin"],"userIds":["01a29397-fedd-72ed-9008-e6fc4d12e2c0"],"appointees":[]}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 45, 0, '01a29398-09e2-76f8-aab7-2aecf8c70b59', 'scheduled-change.cancelled', '{01a29397-fedd-72ed-9008-e6fc4d12e2c0}', '{"type":"scheduled-change.cancelled","version":1,"subject":"01a29398-09e2-76f8-aab7-2aecf8c70b59","about":["01a29397-fedd-72ed-9008-e6fc4d12e2c0"],"data":{"scheduledChangeId":"01a29398-09e2-76f8-aab7-2aecf8c70b59","userIds":["01a29397-fedd-72ed-9008-e6fc4d12e2c0"]}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 46, 0, '01a29398-0ac9-76ad-8d77-6792c1f81ed9', 'scheduled-change.scheduled', '{01a29398-0a10-7652-84ec-11191ed1e79b}', '{"type":"scheduled-change.scheduled","version":1,"subject":"01a29398-0ac9-76ad-8d77-6792c1f81ed9","about":["01a29398-0a10-7652-84ec-11191ed1e79b"],"data":{"scheduledChangeId":"01a29398-0ac9-76ad-8d77-6792c1f81ed9","effectiveAt":"2999-01-01T00:00:00Z","commands":[{"method":"POST","path":"/users","userId":"01a29398-0a10-7652-84ec-11191ed1e79b"}],"timeZone":"UTC","scopes":["admin"],"userIds":["01a29398-0a10-7652-84ec-11191ed1e79b"],"appointees":[]},"sealed":{"commands.0.body":"NuqmCkuHmVI0niXIsFqJbY9Gu-Z-cfwHoqugRVYC-SE","commands.0.passwordHash":"DKzZepWdgvcdZxG-K12LHL8sI2L3g72nmH7c3Sj252Y"},"owners":{"commands.0.body":["01a29398-0a10-7652-84ec-11191ed1e79b"],"commands.0.passwordHash":["01a29398-0a10-7652-84ec-11191ed1e79b"]}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 47, 0, '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 'user.display-name-changed', NULL, '{"type":"user.display-name-changed","version":1,"subject":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","data":{"userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"},"sealed":{"displayName":"L6LDHV3FwvMOULpGwbuY0Ue-DwzEb8edVNB7omdELe8"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 47, 1, '01a29398-0962-7201-9106-1b46d0ef0303', 'scheduled-change.applied', '{01a29397-fedd-72ed-9008-e6fc4d12e2c0}', '{"type":"scheduled-change.applied","version":1,"subject":"01a29398-0962-7201-9106-1b46d0ef0303","about":["01a29397-fedd-72ed-9008-e6fc4d12e2c0"],"data":{"scheduledChangeId":"01a29398-0962-7201-9106-1b46d0ef0303","userIds":["01a29397-fedd-72ed-9008-e6fc4d12e2c0"]}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 48, 0, '01a29398-09a7-7256-990f-849ab4aa587f', 'scheduled-change.failed', NULL, '{"type":"scheduled-change.failed","version":1,"subject":"01a29398-09a7-7256-990f-849ab4aa587f","data":{"scheduledChangeId":"01a29398-09a7-7256-990f-849ab4aa587f","userIds":[],"errors":[{"field":"name","code":"group.name-taken","message":"Another group has this name"}]}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 49, 0, '01a29397-fd17-73c1-92ea-731a5760d41c', 'tenant.deactivated', NULL, '{"type":"tenant.deactivated","version":1,"subject":"01a29397-fd17-73c1-92ea-731a5760d41c","data":{"tenantId":"01a29397-fd17-73c1-92ea-731a5760d41c"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 50, 0, '01a29397-fd17-73c1-92ea-731a5760d41c', 'tenant.activated', NULL, '{"type":"tenant.activated","version":1,"subject":"01a29397-fd17-73c1-92ea-731a5760d41c","data":{"tenantId":"01a29397-fd17-73c1-92ea-731a5760d41c"}}');
INSERT INTO public.event VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 51, 0, '01a29398-0b3e-7145-acad-d31ac87c03b8', 'api-key.issued', NULL, '{"type":"api-key.issued","version":1,"subject":"01a29398-0b3e-7145-acad-d31ac87c03b8","data":{"apiKeyId":"01a29398-0b3e-7145-acad-d31ac87c03b8","name":"Kept","scopes":["read"]},"sealed":{"token":"451BX8oGijVWok9_2wCrA_qYDMpzJNH9mD3pCLDGgXc"}}');
INSERT INTO public.event VALUES ('01a29398-181c-71e8-b6cb-efe4a4e5e610', 1, 0, '01a29398-181c-71e8-b6cb-efe4a4e5e610', 'tenant.provisioned', NULL, '{"type":"tenant.provisioned","version":1,"subject":"01a29398-181c-71e8-b6cb-efe4a4e5e610","data":{"tenantId":"01a29398-181c-71e8-b6cb-efe4a4e5e610","name":"tenant 02f7ed92-6fa8-4cdb-a5ce-e9310b22a4c6","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12}}}');
INSERT INTO public.event VALUES ('01a29398-181c-71e8-b6cb-efe4a4e5e610', 1, 1, 'f80f20d5-5483-5a3f-b206-aaa6d9f4b6ef', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"f80f20d5-5483-5a3f-b206-aaa6d9f4b6ef","data":{"roleId":"f80f20d5-5483-5a3f-b206-aaa6d9f4b6ef","name":"Administrator","description":"May do everything in this tenant","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a29398-181c-71e8-b6cb-efe4a4e5e610', 1, 2, '493fc01f-8740-58d2-a245-0da4ea3b6e45', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"493fc01f-8740-58d2-a245-0da4ea3b6e45","data":{"roleId":"493fc01f-8740-58d2-a245-0da4ea3b6e45","name":"Auditor","description":"May read this tenant at any moment, and change nothing","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a29398-181c-71e8-b6cb-efe4a4e5e610', 2, 0, '01a29398-183f-704a-98ba-f0f3a2d50354', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a29398-183f-704a-98ba-f0f3a2d50354","data":{"userId":"01a29398-183f-704a-98ba-f0f3a2d50354","emails":[],"phoneNumbers":[],"addresses":[],"attributes":{},"enablement":{"enabled":true}},"sealed":{"username":"eAx6TBnbP3twYX0euKLaqvjGaXaX_8NtqPaP02CBwos"}}');
INSERT INTO public.event VALUES ('01a29398-181c-71e8-b6cb-efe4a4e5e610', 3, 0, '01a29398-181c-71e8-b6cb-efe4a4e5e610', 'tenant.deactivated', NULL, '{"type":"tenant.deactivated","version":1,"subject":"01a29398-181c-71e8-b6cb-efe4a4e5e610","data":{"tenantId":"01a29398-181c-71e8-b6cb-efe4a4e5e610"}}');
INSERT INTO public.event VALUES ('01a29398-181c-71e8-b6cb-efe4a4e5e610', 4, 0, '01a29398-181c-71e8-b6cb-efe4a4e5e610', 'tenant.erased', NULL, '{"type":"tenant.erased","version":1,"subject":"01a29398-181c-71e8-b6cb-efe4a4e5e610","data":{"tenantId":"01a29398-181c-71e8-b6cb-efe4a4e5e610"}}');
INSERT INTO public.event VALUES ('00000000-0000-0000-0000-000000000000', 1, 0, '01a29398-18c5-7538-893d-00df93110ba3', 'restore.completed', NULL, '{"type":"restore.completed","version":1,"subject":"01a29398-18c5-7538-893d-00df93110ba3","data":{"restoreId":"01a29398-18c5-7538-893d-00df93110ba3","tenantId":"01a29398-181c-71e8-b6cb-efe4a4e5e610","revision":4,"hash":"90648d77878da1e194ea689d9bcb3508099c16625604c4f9e37d30337ce58971"}}');


--
-- Data for Name: flyway_schema_history; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.flyway_schema_history VALUES (1, '1', 'log', 'SQL', 'V1__log.sql', -661653254, 'postgres', '2026-12-20 19:00:38.404928', 40, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'read models', 'SQL', 'V2__read_models.sql', 1137421033, 'postgres', '2026-12-20 19:00:38.509256', 124, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'sign ins', 'SQL', 'V3__sign_ins.sql', -1364287284, 'postgres', '2026-12-20 19:00:38.664747', 18, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'feeds', 'SQL', 'V4__feeds.sql', -357615416, 'postgres', '2026-12-20 19:00:38.698821', 35, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'imports', 'SQL', 'V5__imports.sql', 140983669, 'postgres', '2026-12-20 19:00:38.752579', 11, true);
INSERT INTO public.flyway_schema_history VALUES (6, '6', 'planning', 'SQL', 'V6__planning.sql', 953127619, 'postgres', '2026-12-20 19:00:38.779654', 18, true);


--
-- Data for Name: group_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.group_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-03fc-74b8-b3a4-6315e08513f3', 12, 13, '2026-12-20 13:15:42.973171+00', '2026-12-20 13:15:42.973171+00', '2026-12-20 13:15:43.019163+00', '{"id":"01a29398-03fc-74b8-b3a4-6315e08513f3","name":"Crew","exists":true}', NULL, 'crew', 'Crew', NULL, 'crew');
INSERT INTO public.group_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-03fc-74b8-b3a4-6315e08513f3', 13, 26, '2026-12-20 13:15:42.973171+00', '2026-12-20 13:15:43.019163+00', '2026-12-20 13:15:43.377649+00', '{"id":"01a29398-03fc-74b8-b3a4-6315e08513f3","name":"Staff","externalId":"G-1","description":"Everyone","exists":true}', NULL, 'staff', 'Staff', 'G-1', 'staff');
INSERT INTO public.group_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-03fc-74b8-b3a4-6315e08513f3', 26, 26, '2026-12-20 13:15:42.973171+00', '2026-12-20 13:15:43.377649+00', '2026-12-20 13:15:43.377649+00', '{"id":"01a29398-03fc-74b8-b3a4-6315e08513f3","name":"Staff","externalId":"G-1","description":"Everyone","exists":false}', NULL, 'staff', 'Staff', 'G-1', 'staff');
INSERT INTO public.group_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-03fc-74b8-b3a4-6315e08513f3', 27, 9223372036854775807, '2026-12-20 13:15:42.973171+00', '2026-12-20 13:15:43.392955+00', NULL, '{"id":"01a29398-03fc-74b8-b3a4-6315e08513f3","name":"Staff","externalId":"G-1","description":"Everyone","exists":true}', NULL, 'staff', 'Staff', 'G-1', 'staff');
INSERT INTO public.group_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-09b4-73b1-8e87-71472c4c2ef0', 43, 9223372036854775807, '2026-12-20 13:15:44.437537+00', '2026-12-20 13:15:44.437537+00', NULL, '{"id":"01a29398-09b4-73b1-8e87-71472c4c2ef0","name":"Clash","exists":true}', NULL, 'clash', 'Clash', NULL, 'clash');


--
-- Data for Name: head; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.head VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 51, '2026-12-20 13:16:14.833354+00', '\x23d23a5e595abff23d6cb81c0c43573a2af6870106a2f179ee55dfcc2a4e052b', '\x23d23a5e595abff23d6cb81c0c43573a2af6870106a2f179ee55dfcc2a4e052b', '2999-01-01 00:00:00+00', 4);
INSERT INTO public.head VALUES ('01a29398-181c-71e8-b6cb-efe4a4e5e610', 4, '2026-12-20 13:15:48.191155+00', '\x90648d77878da1e194ea689d9bcb3508099c16625604c4f9e37d30337ce58971', '\x90648d77878da1e194ea689d9bcb3508099c16625604c4f9e37d30337ce58971', NULL, 1);
INSERT INTO public.head VALUES ('00000000-0000-0000-0000-000000000000', 1, '2026-12-20 13:16:18.29222+00', '\x517e41241f974dc5147a882f41bf75712d4323b0cf75f44ce019d58b450d79e0', '\x', NULL, 0);


--
-- Data for Name: import; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.import VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-063e-7221-9f34-ee1d9c8ac0a6', '{"id":"01a29398-063e-7221-9f34-ee1d9c8ac0a6","status":"done","dryRun":false,"rows":1,"checkedRows":1,"appliedThroughRow":1,"created":1,"updated":0,"unchanged":0,"rejected":0,"readAs":{"format":"keycloak","columns":[{"header":"id","readAs":"externalId"},{"header":"username","readAs":"username"},{"header":"firstName","readAs":"givenName"},{"header":"lastName","readAs":"familyName"},{"header":"email","readAs":"email"},{"header":"enabled","readAs":"enabled"},{"header":"attributes","readAs":"attributes"},{"header":"groups","readAs":"groups"},{"header":"realmRoles","readAs":"roles"},{"header":"clientRoles","readAs":"roles"},{"header":"credentials","readAs":"password"}],"notes":["The roles of Keycloak''s own clients, such as account and realm-management, are left out"]},"startedAt":"2026-12-20T13:15:43.522138Z","errors":[]}', '2026-12-20 13:15:43.629827+00');


--
-- Data for Name: import_error; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.installation VALUES ('\xaa5cf12cf3cd4cdba780b3c8b5187bd41d7824f6b0924772a3fe175754bdcdbf');


--
-- Data for Name: invitation_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.invitation_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-07a7-7555-99b8-c7ba958a3cd9', 32, 33, '2026-12-20 13:15:43.913907+00', '2026-12-20 13:15:43.913907+00', '2026-12-20 13:15:43.934775+00', '{"id":"01a29398-07a7-7555-99b8-c7ba958a3cd9","terms":{"description":"Interns"},"uses":0,"code":"BNPzCszF2q0D320ouSQy_t7MTiTPBj7bkK2-IH_Qj38","exists":true}', NULL);
INSERT INTO public.invitation_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-07a7-7555-99b8-c7ba958a3cd9', 33, 34, '2026-12-20 13:15:43.913907+00', '2026-12-20 13:15:43.934775+00', '2026-12-20 13:15:44.15826+00', '{"id":"01a29398-07a7-7555-99b8-c7ba958a3cd9","terms":{"description":"Interns","maxUses":5},"uses":0,"code":"BNPzCszF2q0D320ouSQy_t7MTiTPBj7bkK2-IH_Qj38","exists":true}', NULL);
INSERT INTO public.invitation_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-07a7-7555-99b8-c7ba958a3cd9', 34, 35, '2026-12-20 13:15:43.913907+00', '2026-12-20 13:15:44.15826+00', '2026-12-20 13:15:44.181537+00', '{"id":"01a29398-07a7-7555-99b8-c7ba958a3cd9","terms":{"description":"Interns","maxUses":5},"uses":1,"code":"BNPzCszF2q0D320ouSQy_t7MTiTPBj7bkK2-IH_Qj38","exists":true}', NULL);
INSERT INTO public.invitation_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-07a7-7555-99b8-c7ba958a3cd9', 35, 35, '2026-12-20 13:15:43.913907+00', '2026-12-20 13:15:44.181537+00', '2026-12-20 13:15:44.181537+00', '{"id":"01a29398-07a7-7555-99b8-c7ba958a3cd9","terms":{"description":"Interns","maxUses":5},"uses":1,"code":"BNPzCszF2q0D320ouSQy_t7MTiTPBj7bkK2-IH_Qj38","exists":false}', NULL);


--
-- Data for Name: kafka_relay; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: membership_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.membership_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '6053a0b8-343a-59d8-afe8-3ce70df24b3b', 16, 17, '2026-12-20 13:15:43.103508+00', '2026-12-20 13:15:43.103508+00', '2026-12-20 13:15:43.127981+00', '{"container":"01a29398-03fc-74b8-b3a4-6315e08513f3","member":{"type":"user","id":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"},"window":{},"exists":true}', NULL, '01a29398-03fc-74b8-b3a4-6315e08513f3', '01a29397-fedd-72ed-9008-e6fc4d12e2c0', false, '(,)');
INSERT INTO public.membership_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '6053a0b8-343a-59d8-afe8-3ce70df24b3b', 17, 20, '2026-12-20 13:15:43.103508+00', '2026-12-20 13:15:43.127981+00', '2026-12-20 13:15:43.198986+00', '{"container":"01a29398-03fc-74b8-b3a4-6315e08513f3","member":{"type":"user","id":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":true}', NULL, '01a29398-03fc-74b8-b3a4-6315e08513f3', '01a29397-fedd-72ed-9008-e6fc4d12e2c0', false, '(,"2999-01-02 00:00:00+00")');
INSERT INTO public.membership_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '6053a0b8-343a-59d8-afe8-3ce70df24b3b', 20, 20, '2026-12-20 13:15:43.103508+00', '2026-12-20 13:15:43.198986+00', '2026-12-20 13:15:43.198986+00', '{"container":"01a29398-03fc-74b8-b3a4-6315e08513f3","member":{"type":"user","id":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":false}', NULL, '01a29398-03fc-74b8-b3a4-6315e08513f3', '01a29397-fedd-72ed-9008-e6fc4d12e2c0', false, '(,"2999-01-02 00:00:00+00")');
INSERT INTO public.membership_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '6053a0b8-343a-59d8-afe8-3ce70df24b3b', 21, 9223372036854775807, '2026-12-20 13:15:43.103508+00', '2026-12-20 13:15:43.237063+00', NULL, '{"container":"01a29398-03fc-74b8-b3a4-6315e08513f3","member":{"type":"user","id":"01a29397-fedd-72ed-9008-e6fc4d12e2c0"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":true}', NULL, '01a29398-03fc-74b8-b3a4-6315e08513f3', '01a29397-fedd-72ed-9008-e6fc4d12e2c0', false, '(,"2999-01-02 00:00:00+00")');


--
-- Data for Name: personal; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 1, -1, '{"origin.address":{"salt":"O8GNDCczG0XJ71JioARWdQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"HdsY7Vo-2Q4An5MJRJvkJw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 2, -1, '{"origin.address":{"salt":"7ThBLa8j_ootlUkgjq0Q0Q","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"sgFNhsWjbacLdDNbhM_9vA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 3, -1, '{"origin.address":{"salt":"RIz56wqv-nJ34g3AAdh3Vw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"TONAGB7h4TLuCFetFhQBBw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 4, -1, '{"origin.address":{"salt":"QQRUGpCWpiA21d1oJK-2Yg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"zc_lpR5LJBrzBVL5UFORZQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 4, 0, '{"username":{"salt":"DIfwJDCEinzVO09SBS5p5w","json":"\"ada.king\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 4, 1, '{"externalId":{"salt":"ULWefyUIw4PVe4B3yY70hQ","json":"\"李\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 4, 2, '{"displayName":{"salt":"JVgbQc_xUHgP8dyC6KBc9A","json":"\"李\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 4, 3, '{"name":{"salt":"6-5fzjtwPa-9SIbsWTXQ5Q","json":"{\"givenName\":\"李\"}"}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 4, 4, '{"emails":{"salt":"gYPYIrEKOPpNYvYLZV7IAw","json":"[{\"value\":\"李@example.com\",\"primary\":true}]"}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 4, 5, '{"phoneNumbers":{"salt":"syGgYR61QCSyYQQJpudxBw","json":"[{\"value\":\"+90 232 555 0100\",\"type\":\"李\"}]"}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 4, 6, '{"addresses":{"salt":"3Itvr7lzBVR2XVEJ6L53-g","json":"[{\"locality\":\"李\"}]"}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 4, 7, '{"attributes":{"salt":"oTQWrOwSK66cdqQxHO3JWQ","json":"{\"desk\":\"李\"}"}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 4, 8, '{"profile":{"salt":"GZjKO_ybeStnTSqAjQ6How","json":"{\"ims\":[{\"value\":\"李\"}]}"}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 3, 1, '{ "hash" : {"withheld":"replaced"} }');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 5, -1, '{"origin.address":{"salt":"7drSrfbIKRDvH3jSJvr-Ow","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"37Il3ZWtBKPinxYGET3g3Q","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 5, 1, '{"hash":{"salt":"bn0r7yISxJ2ctWg_c3ZgHA","json":"\"$argon2id$v=19$m=19456,t=2,p=1$c0jOSS7djv5W6c4d7vHOPw$NAfZTlV6Sq9ldESvWN36Dlq+tqZelXxx7IbZY9ckbdM\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 6, -1, '{"origin.address":{"salt":"e5r33Vc0CBegfGIyppChbw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"r-5aTQ47JweyvUZ6_KyDUQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 7, -1, '{"origin.address":{"salt":"qyWZY4rU-SmCtwu9eJprvg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"L49zj0wYTKNTGjps4ygjUw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 3, 0, '{"username":{"withheld":"expunged"},"externalId":{"withheld":"expunged"},"displayName":{"withheld":"expunged"},"name":{"withheld":"expunged"},"emails":{"withheld":"expunged"},"phoneNumbers":{"withheld":"expunged"},"addresses":{"withheld":"expunged"},"attributes":{"withheld":"expunged"},"profile":{"withheld":"expunged"}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 8, -1, '{"origin.address":{"salt":"XxfJvQxfma3qOSkct91LVA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"I1uU7pj18_XOiZxmk_sEgw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 9, -1, '{"origin.address":{"salt":"b0tGiq1czhw_E7zlA6ilLQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"ut288ADUSJTgy0wPcTDRXQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 10, -1, '{"origin.address":{"salt":"5BX5Wu9BAOboO-EzPomtEw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"s06runWycSyrVk0YQVLUdA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 9, 0, '{"username":{"withheld":"erased"}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 11, -1, '{"origin.address":{"salt":"1QauuPBcwnnFA_V7ObPGWQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"Wq0EaKJgGVz4cKNK9wMIEA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 12, -1, '{"origin.address":{"salt":"ZLLrPW5AvBFT3G_uKfvNwg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"eAxV2Hv86jdhh1clYOXGWQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 13, -1, '{"origin.address":{"salt":"x67R9N9NVkBiNgEsb-eztQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"CJICUqvzhZPRgF1QatTfvg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 14, -1, '{"origin.address":{"salt":"Jv0kTM5mATOheCMhfSsrLg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"dz8G2OXZvZsmuWBrnGe_oA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 15, -1, '{"origin.address":{"salt":"GDr1Fu6fMa63rJHDmTQMpQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"zPgSWQR1JdGJdfNZQ3UL3g","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 16, -1, '{"origin.address":{"salt":"WSZiOTmJizPK4rlHsCprmg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"uwwFsc_t-3WHr0c42y3HZg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 17, -1, '{"origin.address":{"salt":"_cxP_X9L5f-nB3tVXNDRiQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"ygKLOrEL0XW9i4YUE7X9Hw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 18, -1, '{"origin.address":{"salt":"1gPLZ6GXQoqlUiWTRTm9vA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"7fyb6aiPLO0C-32EWmGTgw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 19, -1, '{"origin.address":{"salt":"xD9nOdBp2RjMeFRLyzoN7A","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"fxDSpntNdva7pTTgbtmfRw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 20, -1, '{"origin.address":{"salt":"G1_WsHc-O66eb9sb8d0KMw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"jMp4zGCR9VicIjn-F3pzdQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 21, -1, '{"origin.address":{"salt":"uNSReC26aIi1LYSpxXXk8w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"3Dd-Z0x3XStzYFASSrgTSQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 22, -1, '{"origin.address":{"salt":"47qyzXLlVbm-YfGjCaE96Q","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"GsrT8HFWDWsmFAUQ12FujA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 23, -1, '{"origin.address":{"salt":"S8T3wYIM5szMGhCgVN4QPw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"ly57MP_GCFpcM8aI6tKMrg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 24, -1, '{"origin.address":{"salt":"eAwwZ795KW7_fAKe3nYRCQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"jMUkapJipkfRMykdhG0bVQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 25, -1, '{"origin.address":{"salt":"BcbBzPV-CPGKvaDi1VcCtg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"AS_0mMLdj5AK-O3D27kmgw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 25, 0, '{"username":{"salt":"w-RM5D96pinTf2dUep8DDA","json":"\"ada.king\""},"externalId":{"salt":"Yd3ctCkxn999c4I0DKGMUg","json":"\"李\""},"displayName":{"salt":"cJoadF6aYLekJTU7L1DPzQ","json":"\"李\""},"name":{"salt":"5e4-FYMqSgNF1XPfX3xeyA","json":"{\"givenName\":\"李\"}"},"emails":{"salt":"QpwgkUAI5Ryg0CszaYEffA","json":"[{\"value\":\"李@example.com\",\"primary\":true}]"},"phoneNumbers":{"salt":"ZR6F0YYexEmzHnTqXl89Rw","json":"[{\"value\":\"+90 232 555 0100\",\"type\":\"李\"}]"},"addresses":{"salt":"OZDt4xj9bZEglNupT2E-hg","json":"[{\"locality\":\"李\"}]"},"attributes":{"salt":"2OTRyFmLlZk_acMf9j9o7Q","json":"{\"desk\":\"李\"}"},"profile":{"salt":"MHx0y9eTWUawlps07n8I8w","json":"{\"ims\":[{\"value\":\"李\"}]}"}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 26, -1, '{"origin.address":{"salt":"MTnqWUWfHYX4C_ckUxp-rA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"JLebYoE_DHcu-pObN1Aw3g","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 27, -1, '{"origin.address":{"salt":"E8y0qsCRURcycMvDsS24Xg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"O0lx_OhAcYHyqaj_5fv_sw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 28, -1, '{"origin.address":{"salt":"VVT0hZYcVNDDDmNJZCWuIg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"e49C4R9pr_qjWKFB80FudA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 29, -1, '{"origin.address":{"salt":"eQ7JPYgV30xYiELMgIh9lg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"pYuAUnnKtyvW58FE7aAq4w","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 30, -1, '{"origin.address":{"salt":"_GgE6PjZBLF4NSxezsRv2w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"WpUgrQ1wjQV3yJFe14M0gw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 30, 0, '{"username":{"salt":"Y_UMQMXVQMYYN_n5OSLD0A","json":"\"migrated\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 31, -1, '{"origin.address":{"salt":"aRNrzAgMbZ4o32LlLQ4ctQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"kSqeP8rI2vVWCZEjgAouQQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 31, 0, '{"hash":{"salt":"GKcLmgR64DisZyH6Xbw37Q","json":"\"$argon2id$v=19$m=19456,t=2,p=1$6bLTYNEp2dJwCsn8+T4y2w$7Dg5yDz284SQ/um5Qe++iS1EZp1HBJO+ViiYdI/yv/Y\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 30, 1, '{ "hash" : {"withheld":"replaced"} }');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 32, -1, '{"origin.address":{"salt":"B1QCo_SfqzGYC6zxlSl8Fg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"G2A6vNDFsKrJhV08Pej6SQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 32, 0, '{"code":{"salt":"UwfbyXN4EZFWGavKzrVZOQ","json":"\"BNPzCszF2q0D320ouSQy_t7MTiTPBj7bkK2-IH_Qj38\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 33, -1, '{"origin.address":{"salt":"fj9E-Ttd3xnDvt19B10yBA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"9h34LcOpbE5ITpE2CR5-HA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 34, -1, '{"origin.address":{"salt":"zzzE1ZiTwzDEEvlS-aZl6w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"tRDjIZFrJ1hRJZzdaHGjyw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 34, 1, '{"username":{"salt":"2HI_zsSzfp6OmCYD_9zeFQ","json":"\"intern\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 34, 2, '{"hash":{"salt":"sQXQOYVaiMGaQK9oL6_-Mg","json":"\"$argon2id$v=19$m=19456,t=2,p=1$O+Lzt212mHStoi0zyOZtng$nNYJn9liWfS1gz0ju4BetLkHEIPB7S3c3iW8iOdwMPU\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 35, -1, '{"origin.address":{"salt":"EddhrQ6350xD3E1SRIEGXA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"nh1eiDwdLGPBHvIusXm09g","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 36, -1, '{"origin.address":{"salt":"FzXgy4pate5baquZ1EN0Dg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"g-RMnmf-2uRzB7J9pa0vGg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 36, 0, '{"token":{"salt":"ya5nVZpCz5K1UwEDya3H7Q","json":"\"55W03k3eOn9kU12zCycm6lLYwZ3N0Lryeq8Geid4DN4\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 37, -1, '{"origin.address":{"salt":"03qbkujEmay7VEUdSP3DUw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"HVOsnD6mxKT82KRmRad7Ww","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 38, -1, '{"origin.address":{"salt":"qwGqYyUOldhxWBS-NNNulA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"mp0orAR4zO3i4BRlmWc-gA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 39, -1, '{"origin.address":{"salt":"5XpvEt6vqCCW--hXMHR5WA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"9JWQdAY0aWzOFjr_6UWf7w","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 40, -1, '{"origin.address":{"salt":"vvG5m6_kSgiAS508eap56w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"4cbVlxJ3qr1BIZaoBLmh7w","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 41, -1, '{"origin.address":{"salt":"vYTpMIAWWFsJOVI9dUhHWg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"dxP82LcPkpjuWJDdEsA8mg","json":"\"Java-http-client/17.0.15\""},"reason":{"salt":"Yohyxyn6e4ALf4uY28t-NQ","json":"\"Planned\""},"context":{"salt":"I11V77yjJE6G-w0uXrZXGA","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 42, -1, '{"origin.address":{"salt":"frshaMItxFtzkzkfMH_Piw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"eS6rP5e_9HiZboXjsIpj-g","json":"\"Java-http-client/17.0.15\""},"reason":{"salt":"VOfg-mvr6B4VQGTFXyCJyA","json":"\"Planned\""},"context":{"salt":"B0jVZIs_jMhjKOTZ94vYCg","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 43, -1, '{"origin.address":{"salt":"ndh65y5VjBaQUOb_ruOJFQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"1c5Sq7qnJTa4DhpXWuBNqQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 44, -1, '{"origin.address":{"salt":"OOVD_iYn60iiAh7hJBdGwA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"mrB8GwTLiuaAdNeJUlZbNQ","json":"\"Java-http-client/17.0.15\""},"reason":{"salt":"jyerDwlE_TkDJ3LhxLW4sw","json":"\"Planned\""},"context":{"salt":"8jfki8Brs9Mjfycon0HYvA","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 45, -1, '{"origin.address":{"salt":"e3a0lLq6fKHEFYSHVZ-7cw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"LQJy8ZJ9wTRDJa-aTFOPCg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 46, -1, '{"origin.address":{"salt":"mx9AfdqPvU6uG6Oz6s1LRg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"nG4yR22A6U3xLX1sptokDQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 46, 0, '{"commands.0.body":{"salt":"jCYcMHvDmzj2vmVhi5EpjA","json":"{\"username\":\"future\",\"id\":\"01a29398-0a10-7652-84ec-11191ed1e79b\"}"},"commands.0.passwordHash":{"salt":"joYzr1URnnwdP4YiLgcCsg","json":"\"$argon2id$v=19$m=19456,t=2,p=1$z6Up61h6GLx72EvR0Y9xFA$aCOW1tTOWxAO8jCmXCyxnPAGl61y1+4KvBDoWI3oU6w\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 47, -1, '{"reason":{"salt":"Sa3SAsoUorOZcw7BUNllFA","json":"\"Planned\""},"context":{"salt":"O1Lwgm5XzsuYT-UCAtQe_g","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 47, 0, '{"displayName":{"salt":"LvCrls0q182OLUuxGJJLSw","json":"\"Countess\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 48, -1, '{"reason":{"salt":"OlwUHka3zMZV1a9Q8hV8uw","json":"\"Planned\""},"context":{"salt":"lpgw95hV6fsvhxuie1ouXw","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 41, 0, '{ "commands.0.body" : {"salt":"AUsV6k6_cpbh8CfakLvAcg","json":"{\"displayName\":\"Countess\"}"} }');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 42, 0, '{ "commands.0.body" : {"salt":"qlH8KEwGZ9qPiyt30vfCbQ","json":"{\"name\":\"Clash\",\"id\":\"01a29398-0985-7596-98b6-e8520752c1a8\"}"} }');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 49, -1, '{"origin.address":{"salt":"dU1YQJ0yqQEuUk2XtzmdrQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"HZARpYDLxPju2eFFfHrItQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 50, -1, '{"origin.address":{"salt":"5N5jJj7wRWC10B-VV32f_w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"z_0Q9_RRlu8OF7SyMVLIXA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 51, -1, '{"origin.address":{"salt":"CdmpnAyINgFI6OmP83jRiQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"Bg04aH29RF2ris26ZCDpZw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 51, 0, '{"token":{"salt":"1vpiuhgk1lWWzW0ZeLf-dA","json":"\"RQzt_amsWkJjbrzZaU-5fzj8RgLmckGgnthcpyuWWsE\""}}');
INSERT INTO public.personal VALUES ('01a29398-181c-71e8-b6cb-efe4a4e5e610', 1, -1, '{ "origin.address" : {"withheld":"erased"}, "origin.userAgent" : {"withheld":"erased"} }');
INSERT INTO public.personal VALUES ('01a29398-181c-71e8-b6cb-efe4a4e5e610', 2, -1, '{ "origin.address" : {"withheld":"erased"}, "origin.userAgent" : {"withheld":"erased"} }');
INSERT INTO public.personal VALUES ('01a29398-181c-71e8-b6cb-efe4a4e5e610', 2, 0, '{ "username" : {"withheld":"erased"} }');
INSERT INTO public.personal VALUES ('01a29398-181c-71e8-b6cb-efe4a4e5e610', 3, -1, '{ "origin.address" : {"withheld":"erased"}, "origin.userAgent" : {"withheld":"erased"} }');
INSERT INTO public.personal VALUES ('01a29398-181c-71e8-b6cb-efe4a4e5e610', 4, -1, '{"origin.address":{"salt":"ASEpCztdf8olFrGJEzO0fg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"0sEFRIXRoG6KOueYA6D_Mw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('00000000-0000-0000-0000-000000000000', 1, -1, '{"origin.address":{"salt":"-2fc8iOpyOmfY_Dojpt66g","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"UFA0RvHwA4R97n3PW6bUnw","json":"\"Java-http-client/17.0.15\""}}');


--
-- Data for Name: redaction_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.redaction_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-0239-71d6-990c-ad786e63a7ec', 6, 7, '2026-12-20 13:15:42.523361+00', '2026-12-20 13:15:42.523361+00', '2026-12-20 13:15:42.630345+00', '{"id":"01a29398-0239-71d6-990c-ad786e63a7ec","userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","to":"2999-01-02T00:00:00Z","values":[{"revision":3,"position":0,"field":"username"},{"revision":3,"position":0,"field":"externalId"},{"revision":3,"position":0,"field":"displayName"},{"revision":3,"position":0,"field":"name"},{"revision":3,"position":0,"field":"emails"},{"revision":3,"position":0,"field":"phoneNumbers"},{"revision":3,"position":0,"field":"addresses"},{"revision":3,"position":0,"field":"attributes"},{"revision":3,"position":0,"field":"profile"}],"exists":true}', NULL, '01a29397-fedd-72ed-9008-e6fc4d12e2c0');
INSERT INTO public.redaction_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-0239-71d6-990c-ad786e63a7ec', 7, 7, '2026-12-20 13:15:42.523361+00', '2026-12-20 13:15:42.630345+00', '2026-12-20 13:15:42.630345+00', '{"id":"01a29398-0239-71d6-990c-ad786e63a7ec","userId":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","to":"2999-01-02T00:00:00Z","values":[{"revision":3,"position":0,"field":"username"},{"revision":3,"position":0,"field":"externalId"},{"revision":3,"position":0,"field":"displayName"},{"revision":3,"position":0,"field":"name"},{"revision":3,"position":0,"field":"emails"},{"revision":3,"position":0,"field":"phoneNumbers"},{"revision":3,"position":0,"field":"addresses"},{"revision":3,"position":0,"field":"attributes"},{"revision":3,"position":0,"field":"profile"}],"exists":false}', NULL, '01a29397-fedd-72ed-9008-e6fc4d12e2c0');


--
-- Data for Name: reply; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: restore_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.restore_version VALUES ('00000000-0000-0000-0000-000000000000', '01a29398-18c5-7538-893d-00df93110ba3', 1, 9223372036854775807, '2026-12-20 13:16:18.29222+00', '2026-12-20 13:16:18.29222+00', NULL, '{"id":"01a29398-18c5-7538-893d-00df93110ba3","tenantId":"01a29398-181c-71e8-b6cb-efe4a4e5e610","revision":4,"hash":"90648d77878da1e194ea689d9bcb3508099c16625604c4f9e37d30337ce58971"}', NULL);


--
-- Data for Name: role_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.role_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '85d458a5-6264-5402-907e-b3858db580b7', 1, 9223372036854775807, '2026-12-20 13:15:41.236237+00', '2026-12-20 13:15:41.236237+00', NULL, '{"id":"85d458a5-6264-5402-907e-b3858db580b7","name":"Administrator","description":"May do everything in this tenant","supportsNesting":false,"exists":true}', NULL, 'administrator', 'Administrator', 'administrator');
INSERT INTO public.role_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', 'd68d6f43-ee68-51bb-a628-a2628d56aa0b', 1, 9223372036854775807, '2026-12-20 13:15:41.236237+00', '2026-12-20 13:15:41.236237+00', NULL, '{"id":"d68d6f43-ee68-51bb-a628-a2628d56aa0b","name":"Auditor","description":"May read this tenant at any moment, and change nothing","supportsNesting":false,"exists":true}', NULL, 'auditor', 'Auditor', 'auditor');
INSERT INTO public.role_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-0443-77c7-8518-5cea38f72f94', 14, 15, '2026-12-20 13:15:43.043209+00', '2026-12-20 13:15:43.043209+00', '2026-12-20 13:15:43.06288+00', '{"id":"01a29398-0443-77c7-8518-5cea38f72f94","name":"Signer","supportsNesting":false,"exists":true}', NULL, 'signer', 'Signer', 'signer');
INSERT INTO public.role_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-0443-77c7-8518-5cea38f72f94', 15, 28, '2026-12-20 13:15:43.043209+00', '2026-12-20 13:15:43.06288+00', '2026-12-20 13:15:43.427297+00', '{"id":"01a29398-0443-77c7-8518-5cea38f72f94","name":"Approver","description":"Approves","supportsNesting":true,"exists":true}', NULL, 'approver', 'Approver', 'approver');
INSERT INTO public.role_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-0443-77c7-8518-5cea38f72f94', 28, 28, '2026-12-20 13:15:43.043209+00', '2026-12-20 13:15:43.427297+00', '2026-12-20 13:15:43.427297+00', '{"id":"01a29398-0443-77c7-8518-5cea38f72f94","name":"Approver","description":"Approves","supportsNesting":true,"exists":false}', NULL, 'approver', 'Approver', 'approver');
INSERT INTO public.role_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-0443-77c7-8518-5cea38f72f94', 29, 9223372036854775807, '2026-12-20 13:15:43.043209+00', '2026-12-20 13:15:43.450055+00', NULL, '{"id":"01a29398-0443-77c7-8518-5cea38f72f94","name":"Approver","description":"Approves","supportsNesting":true,"exists":true}', NULL, 'approver', 'Approver', 'approver');
INSERT INTO public.role_version VALUES ('01a29398-181c-71e8-b6cb-efe4a4e5e610', '493fc01f-8740-58d2-a245-0da4ea3b6e45', 1, 9223372036854775807, '2026-12-20 13:15:48.130726+00', '2026-12-20 13:15:48.130726+00', NULL, '{"id":"493fc01f-8740-58d2-a245-0da4ea3b6e45","name":"Auditor","description":"May read this tenant at any moment, and change nothing","supportsNesting":false,"exists":true}', NULL, 'auditor', 'Auditor', 'auditor');
INSERT INTO public.role_version VALUES ('01a29398-181c-71e8-b6cb-efe4a4e5e610', 'f80f20d5-5483-5a3f-b206-aaa6d9f4b6ef', 1, 9223372036854775807, '2026-12-20 13:15:48.130726+00', '2026-12-20 13:15:48.130726+00', NULL, '{"id":"f80f20d5-5483-5a3f-b206-aaa6d9f4b6ef","name":"Administrator","description":"May do everything in this tenant","supportsNesting":false,"exists":true}', NULL, 'administrator', 'Administrator', 'administrator');


--
-- Data for Name: scheduled_change_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.scheduled_change_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-09e2-76f8-aab7-2aecf8c70b59', 44, 45, '2026-12-20 13:15:44.482012+00', '2026-12-20 13:15:44.482012+00', '2026-12-20 13:15:44.501281+00', '{"id":"01a29398-09e2-76f8-aab7-2aecf8c70b59","effectiveAt":"2026-12-20T13:16:14.322800Z","size":1,"userIds":["01a29397-fedd-72ed-9008-e6fc4d12e2c0"],"appointees":[],"status":"pending","errors":[]}', NULL, '2026-12-20 13:16:14.3228+00', 'PENDING', '{01a29397-fedd-72ed-9008-e6fc4d12e2c0}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-09e2-76f8-aab7-2aecf8c70b59', 45, 9223372036854775807, '2026-12-20 13:15:44.482012+00', '2026-12-20 13:15:44.501281+00', NULL, '{"id":"01a29398-09e2-76f8-aab7-2aecf8c70b59","effectiveAt":"2026-12-20T13:16:14.322800Z","size":1,"userIds":["01a29397-fedd-72ed-9008-e6fc4d12e2c0"],"appointees":[],"status":"cancelled","errors":[]}', NULL, '2026-12-20 13:16:14.3228+00', 'CANCELLED', '{01a29397-fedd-72ed-9008-e6fc4d12e2c0}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-0ac9-76ad-8d77-6792c1f81ed9', 46, 9223372036854775807, '2026-12-20 13:15:44.713502+00', '2026-12-20 13:15:44.713502+00', NULL, '{"id":"01a29398-0ac9-76ad-8d77-6792c1f81ed9","effectiveAt":"2999-01-01T00:00:00Z","size":1,"userIds":["01a29398-0a10-7652-84ec-11191ed1e79b"],"appointees":[],"status":"pending","errors":[]}', NULL, '2999-01-01 00:00:00+00', 'PENDING', '{01a29398-0a10-7652-84ec-11191ed1e79b}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-0962-7201-9106-1b46d0ef0303', 41, 47, '2026-12-20 13:15:44.355049+00', '2026-12-20 13:15:44.355049+00', '2026-12-20 13:16:14.3228+00', '{"id":"01a29398-0962-7201-9106-1b46d0ef0303","effectiveAt":"2026-12-20T13:16:14.322800Z","size":1,"userIds":["01a29397-fedd-72ed-9008-e6fc4d12e2c0"],"appointees":[],"status":"pending","errors":[]}', NULL, '2026-12-20 13:16:14.3228+00', 'PENDING', '{01a29397-fedd-72ed-9008-e6fc4d12e2c0}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-09a7-7256-990f-849ab4aa587f', 42, 48, '2026-12-20 13:15:44.423649+00', '2026-12-20 13:15:44.423649+00', '2026-12-20 13:16:14.3228+00', '{"id":"01a29398-09a7-7256-990f-849ab4aa587f","effectiveAt":"2026-12-20T13:16:14.322800Z","size":1,"userIds":[],"appointees":[],"status":"pending","errors":[]}', NULL, '2026-12-20 13:16:14.3228+00', 'PENDING', '{}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-0962-7201-9106-1b46d0ef0303', 47, 9223372036854775807, '2026-12-20 13:15:44.355049+00', '2026-12-20 13:16:14.3228+00', NULL, '{"id":"01a29398-0962-7201-9106-1b46d0ef0303","effectiveAt":"2026-12-20T13:16:14.322800Z","size":1,"userIds":["01a29397-fedd-72ed-9008-e6fc4d12e2c0"],"appointees":[],"status":"applied","errors":[]}', NULL, '2026-12-20 13:16:14.3228+00', 'APPLIED', '{01a29397-fedd-72ed-9008-e6fc4d12e2c0}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-09a7-7256-990f-849ab4aa587f', 48, 9223372036854775807, '2026-12-20 13:15:44.423649+00', '2026-12-20 13:16:14.3228+00', NULL, '{"id":"01a29398-09a7-7256-990f-849ab4aa587f","effectiveAt":"2026-12-20T13:16:14.322800Z","size":1,"userIds":[],"appointees":[],"status":"failed","errors":[{"field":"name","code":"group.name-taken","message":"Another group has this name"}]}', NULL, '2026-12-20 13:16:14.3228+00', 'FAILED', '{}', '{}');


--
-- Data for Name: sequenced; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sequenced VALUES ('EVENTS', 1, '01a29397-fd17-73c1-92ea-731a5760d41c', 1, 2);
INSERT INTO public.sequenced VALUES ('EVENTS', 2, '01a29397-fd17-73c1-92ea-731a5760d41c', 3, 9);
INSERT INTO public.sequenced VALUES ('ACCESS_EVENTS', 1, '01a29397-fd17-73c1-92ea-731a5760d41c', 1, 13);
INSERT INTO public.sequenced VALUES ('EVENTS', 3, '01a29397-fd17-73c1-92ea-731a5760d41c', 10, 30);
INSERT INTO public.sequenced VALUES ('EVENTS', 4, '01a29397-fd17-73c1-92ea-731a5760d41c', 31, 51);
INSERT INTO public.sequenced VALUES ('ACCESS_EVENTS', 2, '01a29397-fd17-73c1-92ea-731a5760d41c', 14, 15);
INSERT INTO public.sequenced VALUES ('EVENTS', 5, '00000000-0000-0000-0000-000000000000', 1, 1);
INSERT INTO public.sequenced VALUES ('EVENTS', 6, '01a29398-181c-71e8-b6cb-efe4a4e5e610', 1, 4);


--
-- Data for Name: session; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.session VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-06e6-77e1-941c-33eb688bf521', '4D6jIhl-pOs-9tMQa4-2kdsjKBEHhicOQ6F1OodULrA', '01a29398-067b-73df-8604-961b570134c3', 30, '2026-12-20 21:15:43.688733+00');


--
-- Data for Name: sign_in; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sign_in VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '2026-12-20 13:15:43.720754+00', '01a29398-06e9-7638-8acc-cb725728dbda', 'succeeded', '01a29398-067b-73df-8604-961b570134c3', 'sJQ8wTO0v2G', '127.0.0.1', 'Java-http-client/17.0.15');


--
-- Data for Name: tenant_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tenant_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29397-fd17-73c1-92ea-731a5760d41c', 1, 2, '2026-12-20 13:15:41.236237+00', '2026-12-20 13:15:41.236237+00', '2026-12-20 13:15:41.50461+00', '{"id":"01a29397-fd17-73c1-92ea-731a5760d41c","name":"tenant 777edec4-139c-478a-8239-9583c2d422e4","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12},"active":true,"erased":false}', NULL, 'tenant 777edec4-139c-478a-8239-9583c2d422e4', true);
INSERT INTO public.tenant_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29397-fd17-73c1-92ea-731a5760d41c', 2, 49, '2026-12-20 13:15:41.236237+00', '2026-12-20 13:15:41.50461+00', '2026-12-20 13:16:14.77918+00', '{"id":"01a29397-fd17-73c1-92ea-731a5760d41c","name":"every 01a29397-fd17-73c1-92ea-731a5760d41c","description":"Has every event","policy":{"timeZone":"UTC","allowUsernameChange":true,"minimumPasswordLength":12},"active":true,"erased":false}', NULL, 'every 01a29397-fd17-73c1-92ea-731a5760d41c', true);
INSERT INTO public.tenant_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29397-fd17-73c1-92ea-731a5760d41c', 49, 50, '2026-12-20 13:15:41.236237+00', '2026-12-20 13:16:14.77918+00', '2026-12-20 13:16:14.799021+00', '{"id":"01a29397-fd17-73c1-92ea-731a5760d41c","name":"every 01a29397-fd17-73c1-92ea-731a5760d41c","description":"Has every event","policy":{"timeZone":"UTC","allowUsernameChange":true,"minimumPasswordLength":12},"active":false,"erased":false}', NULL, 'every 01a29397-fd17-73c1-92ea-731a5760d41c', false);
INSERT INTO public.tenant_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29397-fd17-73c1-92ea-731a5760d41c', 50, 9223372036854775807, '2026-12-20 13:15:41.236237+00', '2026-12-20 13:16:14.799021+00', NULL, '{"id":"01a29397-fd17-73c1-92ea-731a5760d41c","name":"every 01a29397-fd17-73c1-92ea-731a5760d41c","description":"Has every event","policy":{"timeZone":"UTC","allowUsernameChange":true,"minimumPasswordLength":12},"active":true,"erased":false}', NULL, 'every 01a29397-fd17-73c1-92ea-731a5760d41c', true);
INSERT INTO public.tenant_version VALUES ('01a29398-181c-71e8-b6cb-efe4a4e5e610', '01a29398-181c-71e8-b6cb-efe4a4e5e610', 1, 3, '2026-12-20 13:15:48.130726+00', '2026-12-20 13:15:48.130726+00', '2026-12-20 13:15:48.176684+00', '{"id":"01a29398-181c-71e8-b6cb-efe4a4e5e610","name":"tenant 02f7ed92-6fa8-4cdb-a5ce-e9310b22a4c6","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12},"active":true,"erased":false}', NULL, 'tenant 02f7ed92-6fa8-4cdb-a5ce-e9310b22a4c6', true);
INSERT INTO public.tenant_version VALUES ('01a29398-181c-71e8-b6cb-efe4a4e5e610', '01a29398-181c-71e8-b6cb-efe4a4e5e610', 3, 4, '2026-12-20 13:15:48.130726+00', '2026-12-20 13:15:48.176684+00', '2026-12-20 13:15:48.191155+00', '{"id":"01a29398-181c-71e8-b6cb-efe4a4e5e610","name":"tenant 02f7ed92-6fa8-4cdb-a5ce-e9310b22a4c6","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12},"active":false,"erased":false}', NULL, 'tenant 02f7ed92-6fa8-4cdb-a5ce-e9310b22a4c6', false);
INSERT INTO public.tenant_version VALUES ('01a29398-181c-71e8-b6cb-efe4a4e5e610', '01a29398-181c-71e8-b6cb-efe4a4e5e610', 4, 9223372036854775807, '2026-12-20 13:15:48.130726+00', '2026-12-20 13:15:48.191155+00', NULL, '{"id":"01a29398-181c-71e8-b6cb-efe4a4e5e610","name":"tenant 02f7ed92-6fa8-4cdb-a5ce-e9310b22a4c6","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12},"active":false,"erased":true}', NULL, 'tenant 02f7ed92-6fa8-4cdb-a5ce-e9310b22a4c6', false);


--
-- Data for Name: unsequenced; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: user_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.user_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 4, 5, '2026-12-20 13:15:42.004931+00', '2026-12-20 13:15:42.119508+00', '2026-12-20 13:15:42.452077+00', '{"id":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":false,"until":"2999-07-01T00:00:00Z"},"hasPassword":false,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', 'empty');
INSERT INTO public.user_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 3, 4, '2026-12-20 13:15:42.004931+00', '2026-12-20 13:15:42.004931+00', '2026-12-20 13:15:42.119508+00', '{"id":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true}', '[{"field":"addresses","cause":"expunged"},{"field":"attributes","cause":"expunged"},{"field":"displayName","cause":"expunged"},{"field":"emails","cause":"expunged"},{"field":"externalId","cause":"expunged"},{"field":"name","cause":"expunged"},{"field":"phoneNumbers","cause":"expunged"},{"field":"profile","cause":"expunged"},{"field":"username","cause":"expunged"}]', '', NULL, NULL, '', '(,)');
INSERT INTO public.user_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 5, 8, '2026-12-20 13:15:42.004931+00', '2026-12-20 13:15:42.452077+00', '2026-12-20 13:15:42.722289+00', '{"id":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', '(,"2999-07-01 00:00:00+00")');
INSERT INTO public.user_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-0357-72c7-b7e2-b90644e04256', 9, 11, '2026-12-20 13:15:42.808146+00', '2026-12-20 13:15:42.808146+00', '2026-12-20 13:15:42.886753+00', '{"id":"01a29398-0357-72c7-b7e2-b90644e04256","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":false,"exists":true}', '[{"field":"username","cause":"erased"}]', '', NULL, NULL, '', '(,)');
INSERT INTO public.user_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-0357-72c7-b7e2-b90644e04256', 11, 11, '2026-12-20 13:15:42.808146+00', '2026-12-20 13:15:42.886753+00', '2026-12-20 13:15:42.886753+00', '{"id":"01a29398-0357-72c7-b7e2-b90644e04256","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":false,"exists":false}', '[{"field":"username","cause":"erased"}]', '', NULL, NULL, '', '(,)');
INSERT INTO public.user_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 8, 24, '2026-12-20 13:15:42.004931+00', '2026-12-20 13:15:42.722289+00', '2026-12-20 13:15:43.327194+00', '{"id":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', '(,"2999-07-01 00:00:00+00")');
INSERT INTO public.user_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 24, 24, '2026-12-20 13:15:42.004931+00', '2026-12-20 13:15:43.327194+00', '2026-12-20 13:15:43.327194+00', '{"id":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":false}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', '(,"2999-07-01 00:00:00+00")');
INSERT INTO public.user_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-067b-73df-8604-961b570134c3', 30, 31, '2026-12-20 13:15:43.613583+00', '2026-12-20 13:15:43.613583+00', '2026-12-20 13:15:43.891762+00', '{"id":"01a29398-067b-73df-8604-961b570134c3","username":"migrated","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true}', NULL, 'migrated', NULL, NULL, 'migrated', '(,)');
INSERT INTO public.user_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-067b-73df-8604-961b570134c3', 31, 9223372036854775807, '2026-12-20 13:15:43.613583+00', '2026-12-20 13:15:43.891762+00', NULL, '{"id":"01a29398-067b-73df-8604-961b570134c3","username":"migrated","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true}', NULL, 'migrated', NULL, NULL, 'migrated', '(,)');
INSERT INTO public.user_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-07e5-750e-9456-1a6b66266b3c', 34, 9223372036854775807, '2026-12-20 13:15:44.15826+00', '2026-12-20 13:15:44.15826+00', NULL, '{"id":"01a29398-07e5-750e-9456-1a6b66266b3c","username":"intern","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true}', NULL, 'intern', NULL, NULL, 'intern', '(,)');
INSERT INTO public.user_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 25, 47, '2026-12-20 13:15:42.004931+00', '2026-12-20 13:15:43.345059+00', '2026-12-20 13:16:14.3228+00', '{"id":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', '(,"2999-07-01 00:00:00+00")');
INSERT INTO public.user_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29397-fedd-72ed-9008-e6fc4d12e2c0', 47, 9223372036854775807, '2026-12-20 13:15:42.004931+00', '2026-12-20 13:16:14.3228+00', NULL, '{"id":"01a29397-fedd-72ed-9008-e6fc4d12e2c0","username":"ada.king","externalId":"李","person":{"displayName":"Countess","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
countess
李
李@example.com', '(,"2999-07-01 00:00:00+00")');
INSERT INTO public.user_version VALUES ('01a29398-181c-71e8-b6cb-efe4a4e5e610', '01a29398-183f-704a-98ba-f0f3a2d50354', 2, 9223372036854775807, '2026-12-20 13:15:48.161245+00', '2026-12-20 13:15:48.161245+00', NULL, '{"id":"01a29398-183f-704a-98ba-f0f3a2d50354","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":false,"exists":true}', '[{"field":"username","cause":"erased"}]', '', NULL, NULL, '', '(,)');


--
-- Data for Name: webhook_delivery; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: webhook_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhook_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-08fb-76b1-ab5e-7aedb0167a0d', 38, 39, '2026-12-20 13:15:44.254637+00', '2026-12-20 13:15:44.254637+00', '2026-12-20 13:15:44.277034+00', '{"id":"01a29398-08fb-76b1-ab5e-7aedb0167a0d","origin":"https://receiver.example","feed":"events","types":["tenant.erased"],"paused":false,"exists":true}', NULL);
INSERT INTO public.webhook_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-08fb-76b1-ab5e-7aedb0167a0d', 39, 40, '2026-12-20 13:15:44.254637+00', '2026-12-20 13:15:44.277034+00', '2026-12-20 13:15:44.304367+00', '{"id":"01a29398-08fb-76b1-ab5e-7aedb0167a0d","origin":"https://receiver.example","feed":"events","types":["tenant.erased"],"paused":true,"exists":true}', NULL);
INSERT INTO public.webhook_version VALUES ('01a29397-fd17-73c1-92ea-731a5760d41c', '01a29398-08fb-76b1-ab5e-7aedb0167a0d', 40, 40, '2026-12-20 13:15:44.254637+00', '2026-12-20 13:15:44.304367+00', '2026-12-20 13:15:44.304367+00', '{"id":"01a29398-08fb-76b1-ab5e-7aedb0167a0d","origin":"https://receiver.example","feed":"events","types":["tenant.erased"],"paused":true,"exists":false}', NULL);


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


