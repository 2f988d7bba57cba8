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

INSERT INTO public.access_event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 1, '4a7136dd-fcbc-5cbb-88cb-c1f2ea163339', 'access.granted', '2026-12-20 20:56:10.30101+00', 10, 0, 1, '01a2953d-932f-71f6-b300-546aadfb31d6', '{"userId":"01a2953d-932f-71f6-b300-546aadfb31d6","roleId":"39ed5978-714b-51d8-9665-931957bd4b06","roleName":"Auditor","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 2, '682ea371-eeb5-5522-ab69-e85e28c3b7f8', 'access.revoked', '2026-12-20 20:56:10.338211+00', 11, 0, 1, '01a2953d-932f-71f6-b300-546aadfb31d6', '{"userId":"01a2953d-932f-71f6-b300-546aadfb31d6","roleId":"39ed5978-714b-51d8-9665-931957bd4b06","roleName":"Auditor","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 3, '70f4da00-b2cb-57cc-bd8c-c08871161240', 'access.granted', '2026-12-20 20:56:10.532451+00', 18, 0, 1, '01a2953d-8fe9-745c-830f-11f6c4598185', '{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185","roleId":"01a2953d-93c5-778b-b63f-5a24d20580c2","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 4, '8eee98bb-8248-5f7c-a588-74036bff29b3', 'access.revoked', '2026-12-20 20:56:10.575392+00', 20, 0, 1, '01a2953d-8fe9-745c-830f-11f6c4598185', '{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185","roleId":"01a2953d-93c5-778b-b63f-5a24d20580c2","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 5, 'd518bf0c-f2aa-553a-bdb9-bfc2fcf36541', 'access.granted', '2026-12-20 20:56:10.601002+00', 21, 0, 1, '01a2953d-8fe9-745c-830f-11f6c4598185', '{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185","roleId":"01a2953d-93c5-778b-b63f-5a24d20580c2","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 6, '93e76739-1a66-5501-af43-de08b99eb051', 'access.revoked', '2026-12-20 20:56:10.645314+00', 22, 0, 1, '01a2953d-8fe9-745c-830f-11f6c4598185', '{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185","roleId":"01a2953d-93c5-778b-b63f-5a24d20580c2","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 7, '9f8951ff-32c9-5e49-8dae-20c536699cdc', 'access.granted', '2026-12-20 20:56:10.662719+00', 23, 0, 1, '01a2953d-8fe9-745c-830f-11f6c4598185', '{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185","roleId":"01a2953d-93c5-778b-b63f-5a24d20580c2","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 8, '24b9965c-2f50-5f93-9ef6-c880b19ba369', 'access.revoked', '2026-12-20 20:56:10.693142+00', 24, 0, 1, '01a2953d-8fe9-745c-830f-11f6c4598185', '{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185","roleId":"01a2953d-93c5-778b-b63f-5a24d20580c2","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 9, 'db26e952-623b-5034-950e-e90607fa07a8', 'access.granted', '2026-12-20 20:56:10.708173+00', 25, 0, 1, '01a2953d-8fe9-745c-830f-11f6c4598185', '{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185","roleId":"01a2953d-93c5-778b-b63f-5a24d20580c2","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 10, 'f457ec9d-e348-504c-9acf-91c51eaa4b91', 'access.revoked', '2026-12-20 20:56:10.742021+00', 26, 0, 1, '01a2953d-8fe9-745c-830f-11f6c4598185', '{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185","roleId":"01a2953d-93c5-778b-b63f-5a24d20580c2","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 11, '63650e64-9cf3-5785-9d86-595580d20507', 'access.granted', '2026-12-20 20:56:10.75845+00', 27, 0, 1, '01a2953d-8fe9-745c-830f-11f6c4598185', '{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185","roleId":"01a2953d-93c5-778b-b63f-5a24d20580c2","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 12, 'a2e9427c-a066-514d-a5b6-0658afdcb541', 'access.revoked', '2026-12-20 20:56:10.799315+00', 28, 0, 1, '01a2953d-8fe9-745c-830f-11f6c4598185', '{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185","roleId":"01a2953d-93c5-778b-b63f-5a24d20580c2","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 13, '16266edb-3fc0-5788-9a2d-b66561bc4878', 'access.granted', '2026-12-20 20:56:10.8138+00', 29, 0, 1, '01a2953d-8fe9-745c-830f-11f6c4598185', '{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185","roleId":"01a2953d-93c5-778b-b63f-5a24d20580c2","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 14, '8e5164cf-e685-58b7-b8a3-d5870cd4350a', 'access.revoked', '2026-12-20 20:56:41.848441+00', 49, 0, 1, '01a2953d-8fe9-745c-830f-11f6c4598185', '{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185","roleId":"01a2953d-93c5-778b-b63f-5a24d20580c2","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 15, '966e670b-2c8c-596b-a88a-50e2546ce0f7', 'access.granted', '2026-12-20 20:56:41.861329+00', 50, 0, 1, '01a2953d-8fe9-745c-830f-11f6c4598185', '{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185","roleId":"01a2953d-93c5-778b-b63f-5a24d20580c2","roleName":"Approver","cause":"change"}');


--
-- Data for Name: access_progress; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.access_progress VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 51, '2026-12-20 20:56:41.861329+00', 15, '2999-01-02 00:00:00+00');
INSERT INTO public.access_progress VALUES ('00000000-0000-0000-0000-000000000000', 1, '1970-01-01 00:00:00+00', 0, NULL);
INSERT INTO public.access_progress VALUES ('01a2953d-aaa7-77cd-b555-2ccfa313310b', 4, '2026-12-20 20:56:16.336278+00', 0, NULL);


--
-- Data for Name: api_key_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.api_key_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-9785-7339-b1a4-1c4837f47548', 36, 37, '2026-12-20 20:56:11.399692+00', '2026-12-20 20:56:11.399692+00', '2026-12-20 20:56:11.422485+00', '{"id":"01a2953d-9785-7339-b1a4-1c4837f47548","name":"HR","scopes":["write"],"token":"uDY7BY-Tt9Xg_3451Z2ZVlnHnJ8wH39SgIz8ASQDxIU","exists":true}', NULL);
INSERT INTO public.api_key_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-9785-7339-b1a4-1c4837f47548', 37, 37, '2026-12-20 20:56:11.399692+00', '2026-12-20 20:56:11.422485+00', '2026-12-20 20:56:11.422485+00', '{"id":"01a2953d-9785-7339-b1a4-1c4837f47548","name":"HR","scopes":["write"],"token":"uDY7BY-Tt9Xg_3451Z2ZVlnHnJ8wH39SgIz8ASQDxIU","exists":false}', NULL);
INSERT INTO public.api_key_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-995f-7367-8d65-8e7d21a6be0a', 51, 9223372036854775807, '2026-12-20 20:56:41.872219+00', '2026-12-20 20:56:41.872219+00', NULL, '{"id":"01a2953d-995f-7367-8d65-8e7d21a6be0a","name":"Kept","scopes":["read"],"token":"xhtD-k8SmDxVRD0H7fbu3O72Au-sJqGCA2iv-v-eOyE","exists":true}', NULL);


--
-- Data for Name: assignment_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.assignment_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '39297372-e6ac-5286-bc8a-adf5fa656a00', 10, 9223372036854775807, '2026-12-20 20:56:10.30101+00', '2026-12-20 20:56:10.30101+00', NULL, '{"container":"39ed5978-714b-51d8-9665-931957bd4b06","member":{"type":"user","id":"01a2953d-932f-71f6-b300-546aadfb31d6"},"window":{},"exists":true}', NULL, '39ed5978-714b-51d8-9665-931957bd4b06', '01a2953d-932f-71f6-b300-546aadfb31d6', false, '(,)');
INSERT INTO public.assignment_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '460394bb-bd26-5ffc-828e-38e624507895', 18, 19, '2026-12-20 20:56:10.532451+00', '2026-12-20 20:56:10.532451+00', '2026-12-20 20:56:10.547553+00', '{"container":"01a2953d-93c5-778b-b63f-5a24d20580c2","member":{"type":"group","id":"01a2953d-9389-758d-b410-e77ef8dd4aea"},"window":{},"exists":true}', NULL, '01a2953d-93c5-778b-b63f-5a24d20580c2', '01a2953d-9389-758d-b410-e77ef8dd4aea', true, '(,)');
INSERT INTO public.assignment_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '460394bb-bd26-5ffc-828e-38e624507895', 19, 22, '2026-12-20 20:56:10.532451+00', '2026-12-20 20:56:10.547553+00', '2026-12-20 20:56:10.645314+00', '{"container":"01a2953d-93c5-778b-b63f-5a24d20580c2","member":{"type":"group","id":"01a2953d-9389-758d-b410-e77ef8dd4aea"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":true}', NULL, '01a2953d-93c5-778b-b63f-5a24d20580c2', '01a2953d-9389-758d-b410-e77ef8dd4aea', true, '(,"2999-01-02 00:00:00+00")');
INSERT INTO public.assignment_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '460394bb-bd26-5ffc-828e-38e624507895', 22, 22, '2026-12-20 20:56:10.532451+00', '2026-12-20 20:56:10.645314+00', '2026-12-20 20:56:10.645314+00', '{"container":"01a2953d-93c5-778b-b63f-5a24d20580c2","member":{"type":"group","id":"01a2953d-9389-758d-b410-e77ef8dd4aea"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":false}', NULL, '01a2953d-93c5-778b-b63f-5a24d20580c2', '01a2953d-9389-758d-b410-e77ef8dd4aea', true, '(,"2999-01-02 00:00:00+00")');
INSERT INTO public.assignment_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '460394bb-bd26-5ffc-828e-38e624507895', 23, 9223372036854775807, '2026-12-20 20:56:10.532451+00', '2026-12-20 20:56:10.662719+00', NULL, '{"container":"01a2953d-93c5-778b-b63f-5a24d20580c2","member":{"type":"group","id":"01a2953d-9389-758d-b410-e77ef8dd4aea"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":true}', NULL, '01a2953d-93c5-778b-b63f-5a24d20580c2', '01a2953d-9389-758d-b410-e77ef8dd4aea', true, '(,"2999-01-02 00:00:00+00")');


--
-- Data for Name: change; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 1, '2026-12-20 20:56:09.060235+00', NULL, 3, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":1,"effectiveAt":"2026-12-20T20:56:09.060235Z","recordedAt":"2026-12-20T20:56:09.060235Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"IuiG5azMhqvRlvObIBXlTwBRTyy0RNacmm0CmA2msTE","origin.userAgent":"bhgc7Rejwh765-HZaT_fjUTXJy28iCja_UP2R3zwxUw"}}', '\x621c26bbb3abbc07530672aa6a2707f8118f774df4588cf9611d2f8b564e221e');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 2, '2026-12-20 20:56:09.294951+00', NULL, 3, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":2,"effectiveAt":"2026-12-20T20:56:09.294951Z","recordedAt":"2026-12-20T20:56:09.294951Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"Ed2SONes7TE78HeQvNNeMllGavXOBCdV-ezUmzlvLH0","origin.userAgent":"unijZzHzmQn_wanYil4zGC-If_5eoDh2kwJ5Kb2D5KU"}}', '\x2779819ea8a046c2bdec109b725030032d764ab6a91701b743c868765c369d35');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 3, '2026-12-20 20:56:09.63409+00', NULL, 2, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":3,"effectiveAt":"2026-12-20T20:56:09.634090Z","recordedAt":"2026-12-20T20:56:09.634090Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"eEJw7_QoucCp23M0vfkkMfUDMPw5XbRBzzaeov8EtPA","origin.userAgent":"91y3Q-TI-nCOkmnindxJu4K7c8zMYi33x-Kfb0LpNYQ"}}', '\x2badbe2fa57ffbee2aa29f1985b2ed90f4652776b4aae12b26c53cd450b1ccb8');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 4, '2026-12-20 20:56:09.705096+00', NULL, 12, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":4,"effectiveAt":"2026-12-20T20:56:09.705096Z","recordedAt":"2026-12-20T20:56:09.705096Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"wMfBR2H9TW5_RIjVbw2nvm33Cd5UZGBVWmNEfFPZwq8","origin.userAgent":"-S7zo27L26H-tUvPygcLEMn7pza_0eSfGd8XPESJLYs"}}', '\xab8cf234d7264760b365eb01047f7482c94ecb07c40117986e74f80591d4d70f');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 5, '2026-12-20 20:56:10.010124+00', NULL, 2, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":5,"effectiveAt":"2026-12-20T20:56:10.010124Z","recordedAt":"2026-12-20T20:56:10.010124Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"X56wOz1xJr7pS1E-MrPxQg8MS5vNPPFFlGYrEShgm8g","origin.userAgent":"49uYjlpQvvkHgPGBhs7ht43VIqL-AAOGgyt-jfGVDr4"}}', '\x2023e17ceadbb64116feb65713b2a1197231c1cf125c60bf5a6543c1b05b86f6');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 6, '2026-12-20 20:56:10.063616+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":6,"effectiveAt":"2026-12-20T20:56:10.063616Z","recordedAt":"2026-12-20T20:56:10.063616Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"FLJGBvljvngy3mo-i6r3raH82D6Ldu6ei7GvVKR6YkE","origin.userAgent":"HmwhxV4X89Nssdh0ba7PMq6i6VGQpvw1KNPQReaR9UU"}}', '\x7b5d344b71730f2054c1610cb1978346effd215403c9535384198597212a1a38');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 7, '2026-12-20 20:56:10.168774+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":7,"effectiveAt":"2026-12-20T20:56:10.168774Z","recordedAt":"2026-12-20T20:56:10.168774Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"gvLDugZf6vcF7E4Wje7ewaoiBDxjtSyy-TNbgkcC1oA","origin.userAgent":"y1wJKQw0GhatFp1AhRzGwgnkABT3t5_aun7SoKB1W6g"}}', '\x3795197ce8511389720645c0606554e5371d5c5fd4cb89cfcd72b9ccc7b1f0a8');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 8, '2026-12-20 20:56:10.24436+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":8,"effectiveAt":"2026-12-20T20:56:10.244360Z","recordedAt":"2026-12-20T20:56:10.244360Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"JXIticKI6mkVYl7qYiUcIl-lI1rKDH5qO0hrDSYs-yw","origin.userAgent":"Ppbupi6zM2FI8QTqdwixxxry0rSFSOScJ71OF0cHYdQ"}}', '\xf5147dbfe80f4e812d655ee47bed7bfd37935e1e81faf7fcd6155ed12a95847b');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 9, '2026-12-20 20:56:10.288704+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":9,"effectiveAt":"2026-12-20T20:56:10.288704Z","recordedAt":"2026-12-20T20:56:10.288704Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"dsYtmTuODYDEhvnj9Pn3RKmQH8pbCLhs5YvujGeDWro","origin.userAgent":"kXlZ1crUWiHCuBGKf5i6eWoDSdkC5VQ9GlwnxI9cm-E"}}', '\x606cebeb926db5cf113ec683baee2ce1dcc29d18576c78bb145fd9c81657e4b5');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 10, '2026-12-20 20:56:10.30101+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":10,"effectiveAt":"2026-12-20T20:56:10.301010Z","recordedAt":"2026-12-20T20:56:10.301010Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"BynJfAm6mADr9RSIblrpyDQBIM66a826nmroYhdhf8U","origin.userAgent":"lCZOS2dFjOiBsIYTyPYbnX5W-m42Ln9dTjYiIG4eD5Y"}}', '\xd81d639fbc6f1fe32abde5e625fedf4b6a09bd319442c10beefce3adc8e74594');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 11, '2026-12-20 20:56:10.338211+00', NULL, 2, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":11,"effectiveAt":"2026-12-20T20:56:10.338211Z","recordedAt":"2026-12-20T20:56:10.338211Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"e3tHIR50eQY12_07pipXN7m1dF4ig_vPmiiRT9JLPVg","origin.userAgent":"ZRsyjqGfAIpuQmxBk634I3to1gb1LKwoS_jggMfY3fI"}}', '\x941be77a7da35b7f3ab8e7e2199c922dd2c4880ab564bdf0fc16e61efa6a18a6');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 12, '2026-12-20 20:56:10.380849+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":12,"effectiveAt":"2026-12-20T20:56:10.380849Z","recordedAt":"2026-12-20T20:56:10.380849Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"7xS52wcBnmNhpB21jEnHeSU-CflUvjCSfGLWqOLZnX4","origin.userAgent":"mXUPK81GZ0RPOZYJQbsJ_EDr2rZeImfLhrXVfgEbW-U"}}', '\x78849b59b5044c9ae922364ca49317de94a33d8bb5af9986ca88f8886c157db9');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 13, '2026-12-20 20:56:10.405287+00', NULL, 3, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":13,"effectiveAt":"2026-12-20T20:56:10.405287Z","recordedAt":"2026-12-20T20:56:10.405287Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"gN1RUqJex0_nQIpLwNyjlzCUOGynj3mNZzA95nN5Nvc","origin.userAgent":"2-1MSHAlQri3p4m4YjaH0qTmol3ETEDCTtQD1R7gkPE"}}', '\x6f9eb87505ecc5db78595792b4fe677dbd81cba89fc0b135064f7ae172082eb2');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 14, '2026-12-20 20:56:10.43838+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":14,"effectiveAt":"2026-12-20T20:56:10.438380Z","recordedAt":"2026-12-20T20:56:10.438380Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"728u9znGNGSqD3JN-i93Pq_rxdISRgKajnGYOXWivIQ","origin.userAgent":"6arQLRC0y1eT_r4XeBrJPuHvX-kHd-Ohe4_rIa8MSFg"}}', '\x7ef093a5fc0b1f1211ac9e49aa9722472c9e597cab6de54bb9d1d18c4d3f2e04');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 15, '2026-12-20 20:56:10.456891+00', NULL, 3, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":15,"effectiveAt":"2026-12-20T20:56:10.456891Z","recordedAt":"2026-12-20T20:56:10.456891Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"fiCwR5c2l2mGPjqnG2Xsa0mIt8iNZToq40Sh1udOR6M","origin.userAgent":"9m45_Vxy3IUpgoO9m96LKds54EeiNjzLu8QBUnh4jyc"}}', '\xbf5ed74d5b7275d7407b73b99e71f5bd73b3896e892e290942a0c34f3316cb10');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 16, '2026-12-20 20:56:10.491589+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":16,"effectiveAt":"2026-12-20T20:56:10.491589Z","recordedAt":"2026-12-20T20:56:10.491589Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"KcDOypUUpIcomee8ULI8K5IQIjLr9gAEOvtgtgSdvFA","origin.userAgent":"6f1q0qggu4SaQqTO0Wy-D2gspffF_7CA7WCxDFk7Kp8"}}', '\x2e06606136594766cdf58abe379535582a6c82a57300822fe1e0493e84cd006c');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 17, '2026-12-20 20:56:10.510607+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":17,"effectiveAt":"2026-12-20T20:56:10.510607Z","recordedAt":"2026-12-20T20:56:10.510607Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"GTh6MiV5dq3TEw4W4m-Gj3jZ5jEtwzSNqLburAZDEJQ","origin.userAgent":"HXnZYD7Jb_KYsMwYYfwHNCy06eAGti9RfxgBIFEV4AE"}}', '\x0aa7e103d37d5f53115a3222be7f23e9933967a274fec9a67efc2d9b8e827a8e');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 18, '2026-12-20 20:56:10.532451+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":18,"effectiveAt":"2026-12-20T20:56:10.532451Z","recordedAt":"2026-12-20T20:56:10.532451Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"z9rHYfT_P7D7hHsHS9DOKfPG0etIrYM6IxSXEKsL1gg","origin.userAgent":"NgdPJmYs0z9_Gxr8oRfaTF0WqVVdMCXkLIUmoVMW3Lw"}}', '\x6d7465fd880a246f2dba1e76b3b19efb8d781d320307d694190a20baa6d90000');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 19, '2026-12-20 20:56:10.547553+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":19,"effectiveAt":"2026-12-20T20:56:10.547553Z","recordedAt":"2026-12-20T20:56:10.547553Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"lIhu73V0T4q51jFSTqf76oYYWhkGpFpw3dyqEbb3n64","origin.userAgent":"o3lq87JtMiOloIzLFZ2brE9gj_HpSfDdJa-Zt-xyxvA"}}', '\x0eb9d1b2cc23f90c92947b0834952bdc0b14539685446afa036d2b067d124e61');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 20, '2026-12-20 20:56:10.575392+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":20,"effectiveAt":"2026-12-20T20:56:10.575392Z","recordedAt":"2026-12-20T20:56:10.575392Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"Bv7-zRYP8Llk4X7j6GD-U1-X1Vh55in2v6ZDV9_lZs0","origin.userAgent":"Pq3CuFoKqXs-Jvu76NdTpgTzADzk_oJs6TlS8GtVrl4"}}', '\xef634ba552154be37da030bb5059b93cc1743ae23715dc8b2bf139ba4916a080');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 21, '2026-12-20 20:56:10.601002+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":21,"effectiveAt":"2026-12-20T20:56:10.601002Z","recordedAt":"2026-12-20T20:56:10.601002Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":20},"sealed":{"origin.address":"eJy5nzCVQ3UHlD2yKJGBJMRAwvp2-KWwDGbVMzogAnU","origin.userAgent":"9yWAGXXXOZT98hPeBgZM5Klu40TdSAEbWWNRTiUrrPs"}}', '\xfad6403bb5511b4a55e282561814694d7928ca93ca8072a0c240e9866f9cced9');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 22, '2026-12-20 20:56:10.645314+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":22,"effectiveAt":"2026-12-20T20:56:10.645314Z","recordedAt":"2026-12-20T20:56:10.645314Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"UQFWQUuHdFjsjamGdkePdrxmiB6QMe8LOldku7Rl_QQ","origin.userAgent":"pHgMWiutDrpSlfHFbThdgMI3UZBT_21B7B-qcqtvLnU"}}', '\x5353aebb65f3b12952984676c08baf37281416ed5b930e15b234bdb9a15ae716');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 23, '2026-12-20 20:56:10.662719+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":23,"effectiveAt":"2026-12-20T20:56:10.662719Z","recordedAt":"2026-12-20T20:56:10.662719Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":22},"sealed":{"origin.address":"vd4awM0YBA-5urIlGF5Xde5YNQurUa1f7i6xWM0Sh5Y","origin.userAgent":"NeRaAJEBiiICtVHXa6555tBysfUg6hd9iSlgqvTBPkw"}}', '\xe8cd03a183fd226e454386255c9b080e2da57c06c78eebd3ec48d20e73ef011e');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 24, '2026-12-20 20:56:10.693142+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":24,"effectiveAt":"2026-12-20T20:56:10.693142Z","recordedAt":"2026-12-20T20:56:10.693142Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"0kKXXz9eUlR7TjpkMl0CZG7BKDtIqqJx4XDu_m7afvk","origin.userAgent":"9QCN2O4f60i1HcpUk-oUZwFhoH27tmctDb7H1cvbVYc"}}', '\x24943a511460e61929b2a7e31a97d600facb7bc0bf904f6fde6ca6a390e59a9a');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 25, '2026-12-20 20:56:10.708173+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":25,"effectiveAt":"2026-12-20T20:56:10.708173Z","recordedAt":"2026-12-20T20:56:10.708173Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":24},"sealed":{"origin.address":"UKCkE-K7u7VC1fGSDLLRODEPbm9K1Rf9QrGDa_8ZQb8","origin.userAgent":"ZEYMz7MWLkXYWy21pQY15OAVucj3AwHLsipttLYnZ5E"}}', '\x720d6d899304f125a9b17d17df348fee92944aa41636e1e8e30642ae9de7c49c');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 26, '2026-12-20 20:56:10.742021+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":26,"effectiveAt":"2026-12-20T20:56:10.742021Z","recordedAt":"2026-12-20T20:56:10.742021Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"zyZRDvEjjBU_B-ek8e-QPIYMlpMnrFo9mviCsyhp6u0","origin.userAgent":"9j7nwLTgLl3meaTLhNiy0fP2GgdyQPRJODpGSdvGbHM"}}', '\x39878d08c33d67e4a491b2655e82ce89c089acf39649ae82d93304007053d0b8');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 27, '2026-12-20 20:56:10.75845+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":27,"effectiveAt":"2026-12-20T20:56:10.758450Z","recordedAt":"2026-12-20T20:56:10.758450Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":26},"sealed":{"origin.address":"QU9pv5LIVokq5G2Nj-WLLfRAlsB9OeC0sYEG_h5DEqQ","origin.userAgent":"gpnjlu8wBLZv-r6jvqN8Ly18i4Tw_oV0tSNORUwqxhU"}}', '\x3c23d863ed26cef508242a4ada348763d85a401cb74600cfe0706c33703c02b5');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 28, '2026-12-20 20:56:10.799315+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":28,"effectiveAt":"2026-12-20T20:56:10.799315Z","recordedAt":"2026-12-20T20:56:10.799315Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"Dvqi8l-JRkpc4zassEa2voarYkC4tLkXdHNmR-9K3M8","origin.userAgent":"XCk5qazLnBlvlhJPYIfxvOtochChuBWc1SyoORX8hPE"}}', '\x41f349ea76d66843b2de675ba1c1e8f9b25dff67d23b86a7243afb667d86aec2');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 29, '2026-12-20 20:56:10.8138+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":29,"effectiveAt":"2026-12-20T20:56:10.813800Z","recordedAt":"2026-12-20T20:56:10.813800Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":28},"sealed":{"origin.address":"Anhl9xpz6IjIs1OwQo5HHO12ltmnCRdvwvgY981Eko0","origin.userAgent":"DcKZtldUPvkSpdDeIMpbBDdXfkd4I9NE3PLmMxT70fI"}}', '\x2790e2e70d4a7b94b66927f219728e0e6d2141784af14302395c369efa4ea527');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 30, '2026-12-20 20:56:10.93074+00', NULL, 2, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":30,"effectiveAt":"2026-12-20T20:56:10.930740Z","recordedAt":"2026-12-20T20:56:10.930740Z","data":{"actor":{"type":"operator"},"origin":{"door":"import","node":"node-1"}},"sealed":{"origin.address":"31WyZFdMwYS2MuUYggnjutusoib1058R1fuSjFf32Qg","origin.userAgent":"dkpNKWnBdvQ-xN-8pBP4okeJj9DklWUOj2IwSq4qV2c"}}', '\xc298b091b5b9bd0dca882c41de1c76a7e0e7c8c2ac2e42a4169178d3ca2b0d2b');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 31, '2026-12-20 20:56:11.139741+00', '01a2953d-95af-70f0-bc30-af60f0e802a4', 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":31,"effectiveAt":"2026-12-20T20:56:11.139741Z","recordedAt":"2026-12-20T20:56:11.139741Z","data":{"actor":{"type":"user","id":"01a2953d-95af-70f0-bc30-af60f0e802a4"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"3r4MxfKcIP9roJYxyjwZk8QhpsAZniXsn6XDiDJyRs8","origin.userAgent":"bFmquTAhIyf2CPG2VBqMiDLv7sXRMXdbGKmm8LCKcls"},"owners":{"origin.address":["01a2953d-95af-70f0-bc30-af60f0e802a4"],"origin.userAgent":["01a2953d-95af-70f0-bc30-af60f0e802a4"]}}', '\x0d586df6f66e7ae0891c858532d4a6a0cf5bf8c8ee02463ab261b10b9f544110');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 32, '2026-12-20 20:56:11.161979+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":32,"effectiveAt":"2026-12-20T20:56:11.161979Z","recordedAt":"2026-12-20T20:56:11.161979Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"C1m3XrZt0DwS4gPOQHhNABWzP3CNGLOGC_g-SVrBf6g","origin.userAgent":"Dws0kkb--Bj9ea6hjGlKSX2Oc5Llu63TKeG73fIzR-w"}}', '\xad0b5fbadee18414fec4453846694828be8fca9591df81749e9b7e9a8933b369');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 33, '2026-12-20 20:56:11.182465+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":33,"effectiveAt":"2026-12-20T20:56:11.182465Z","recordedAt":"2026-12-20T20:56:11.182465Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"dY1dAcUJ_QSwTqBFXbjtIGKI4dC1Cva4EZyQJO1wV_U","origin.userAgent":"45mvT4_mQtLUg95_7A7X7USntRY3jhVqmt9241CGndg"}}', '\x32b6c4b5991502e037ed1a10d62e1982d2cc4984763987431f924225485af559');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 34, '2026-12-20 20:56:11.354608+00', '01a2953d-96cc-756f-a251-8e6357b2c382', 3, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":34,"effectiveAt":"2026-12-20T20:56:11.354608Z","recordedAt":"2026-12-20T20:56:11.354608Z","data":{"actor":{"type":"user","id":"01a2953d-96cc-756f-a251-8e6357b2c382"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"PU12beOqIRojAxtYtZ_vU_8OJfPKQjfNNWpmWKDsbDQ","origin.userAgent":"cae8eTdeDZNGO3sS8_9hf_B9g6W3xRF_nMc2VfwbIkw"},"owners":{"origin.address":["01a2953d-96cc-756f-a251-8e6357b2c382"],"origin.userAgent":["01a2953d-96cc-756f-a251-8e6357b2c382"]}}', '\x064e997187a6233ee09901ed00c3306f2bdfbb83e654da429cb74093da99c5ce');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 35, '2026-12-20 20:56:11.380329+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":35,"effectiveAt":"2026-12-20T20:56:11.380329Z","recordedAt":"2026-12-20T20:56:11.380329Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"41dfKa8CyGqAaUG9qfRwG2k-EtdduwRasjq_9f8B2Bs","origin.userAgent":"9mgPXGEpG9WNI013T0jR5MjDoNYwEM_wleWnJ0F9-r4"}}', '\x3f723d1dfbef7955125ace12a4221ad30cd8c5c71c67b2493e6228f6b2551ae7');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 36, '2026-12-20 20:56:11.399692+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":36,"effectiveAt":"2026-12-20T20:56:11.399692Z","recordedAt":"2026-12-20T20:56:11.399692Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"VeYT4hx_gnClT4Vb3XpveikKDejKaKMPRiih0X-3AT4","origin.userAgent":"i1Q9zbbu38_n5enHvFe3a9VYwatx3Ou0BI0qvpZO0xw"}}', '\x94b4908c72b1ceabe76c2b2d4e172cc4a962a63bbd82ff0e93cb4f1a77a619da');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 37, '2026-12-20 20:56:11.422485+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":37,"effectiveAt":"2026-12-20T20:56:11.422485Z","recordedAt":"2026-12-20T20:56:11.422485Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"yEpdWO2GFVSzNDxJyXRlCRSFcvXz89NPrvSeKq__hTA","origin.userAgent":"Ibgmtc2t-0Uihh5BTALjNiIKnR4junEjqjmg3-PHov0"}}', '\x2bf18ad5b2bc15287ff2bec33dbd9a0d4527da232fda8d6c91a957971570f6ef');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 38, '2026-12-20 20:56:11.449403+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":38,"effectiveAt":"2026-12-20T20:56:11.449403Z","recordedAt":"2026-12-20T20:56:11.449403Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"1dB7jPwb_4kMRoelQ2p80OlNdcyIQKfEO2AizaHUSbw","origin.userAgent":"74rxDpui2hz55ppyD75y5Fb9PU3cHc_0vI_MOZADwBg"}}', '\x9e80fd5fd9661aad0b54cdab6d724a428883632d148d28ebf7086233cdf0a7fd');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 39, '2026-12-20 20:56:11.471986+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":39,"effectiveAt":"2026-12-20T20:56:11.471986Z","recordedAt":"2026-12-20T20:56:11.471986Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"Me3oH4cck59KK4oKJijnjUYUCJHnPupeWt8hO-ir57k","origin.userAgent":"XO4KLhkIxoB1YxkdGEvb3QV-SrXASWmIjQWNdfVHKog"}}', '\x72b3296a69b233eab539fbda6b129ebf82cafee2537411463c9b5cd3c1f430e4');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 40, '2026-12-20 20:56:11.4941+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":40,"effectiveAt":"2026-12-20T20:56:11.494100Z","recordedAt":"2026-12-20T20:56:11.494100Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"Vk62vHfYQwltIPTWzyeQ8adxYJjfXRGhHTOIWzX2ihk","origin.userAgent":"HxEoxyPTRHFlMeMBCnfo4w-x9e6gE2T6KXNUA2Br-pE"}}', '\xac19fede44c2e16eb5caee20a72c6187b8fee9b3245971f2d226715ae22006fe');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 41, '2026-12-20 20:56:11.529441+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":41,"effectiveAt":"2026-12-20T20:56:11.529441Z","recordedAt":"2026-12-20T20:56:11.529441Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"I2NbGrr-PmIblKFyAFG2exSVu2zj6emrIkco7zWduJA","origin.userAgent":"5BtUy1ja96wLTnRg2Sx9ABH1-bxbAmkFtgvzL52Z0bw","reason":"EwWEMKBRDQL8_GOtxHCUnOI_wYkB69sM90j0EIdNeKI","context":"VEms-FCaRwIoKiOQ2aKypOQ5niOPo1LKqsNfRGYNeYU"},"owners":{"reason":["01a2953d-8fe9-745c-830f-11f6c4598185"],"context":["01a2953d-8fe9-745c-830f-11f6c4598185"]}}', '\xd83093e1a51dce77186d1d2eabf496f86a92e3b2c61d5175a32b45112025d98b');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 42, '2026-12-20 20:56:11.606874+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":42,"effectiveAt":"2026-12-20T20:56:11.606874Z","recordedAt":"2026-12-20T20:56:11.606874Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"8-hURN4wkkPWjbHo7JA0okuQjp29P-uW62kBNXibimE","origin.userAgent":"O3Qo2tmUZnHLtwhrdN87H42z4GmAG_TdoO5nXWL-al4","reason":"ksq6XRSGVbOm6oQL4h33BigP9FXlA6a8HOpKr7WKt2o","context":"Xnx0jl-0FTt17HAPVRFYtifNT1fd6T6bpuXEyCn0NMc"}}', '\xda220a64c4a7712ae498a2367d7247494fab702fc2c079ce66565b4ed3283ff7');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 43, '2026-12-20 20:56:11.622287+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":43,"effectiveAt":"2026-12-20T20:56:11.622287Z","recordedAt":"2026-12-20T20:56:11.622287Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"A2P1kZeP-nm9F2BLCypSo9IPg8CyfrWBLtbRALjNToo","origin.userAgent":"u1j2pY10YavYFt5ZRuHmB4PbVDj30l0hKcTufPVjjLU"}}', '\x0d7dee1054c5613b4a9b364327c1e1b337c46d74160f31b69c872ecc3a360706');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 44, '2026-12-20 20:56:11.656032+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":44,"effectiveAt":"2026-12-20T20:56:11.656032Z","recordedAt":"2026-12-20T20:56:11.656032Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"VlrLybCMXqKyvh2nkaVrvT_hK6R9gLZDInODJ3e2ynI","origin.userAgent":"12JEQ7Z5pf_vND31Anrdgo4w-3IvWzRT215dtMzVVMk","reason":"RwS28ktIOOxUDUNzp9reA1-6P1BOPD5pMntK1KBljUg","context":"Cp1K-dO-qXy_ZMKR48TdM2GY6ikG9fykM9QmdZAL4Rk"},"owners":{"reason":["01a2953d-8fe9-745c-830f-11f6c4598185"],"context":["01a2953d-8fe9-745c-830f-11f6c4598185"]}}', '\xf8f3faf3a369f562e14aa73c109c644e31249d602061f916bef7d600e2db083e');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 45, '2026-12-20 20:56:11.682484+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":45,"effectiveAt":"2026-12-20T20:56:11.682484Z","recordedAt":"2026-12-20T20:56:11.682484Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"imyPxzx7Yit2sf3OuTpieZtASZOxsnVlqLF-nf918x0","origin.userAgent":"gZHugi8JboFsIkxs6QBRhVBJJOsH978EHbbecblhE10"}}', '\xb46d1de5bfb305af6d45cf02b985bc4e941835af1e2feb328b06e9f0dc073e03');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 46, '2026-12-20 20:56:11.816623+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":46,"effectiveAt":"2026-12-20T20:56:11.816623Z","recordedAt":"2026-12-20T20:56:11.816623Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"3Tdw4rrlgeUbvBpX6q-xclB0vGiWIAGCjboBRuCXDrk","origin.userAgent":"dP3x11Zj2WcRj3WVZ6isYi0-QawgTw5K6uttW2msKUg"}}', '\xd6e1b0c9523799e835e146f3a16bfc5ba0e7c6064920575f1e765b1e652b2af9');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 47, '2026-12-20 20:56:41.503654+00', NULL, 2, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":47,"effectiveAt":"2026-12-20T20:56:41.503654Z","recordedAt":"2026-12-20T20:56:41.834032Z","data":{"actor":{"type":"operator"},"origin":{"door":"schedule","node":"node-1"}},"sealed":{"reason":"EotrsfjG5qWKacR0fnqIA6iCgm59z9ZfCq4nMi72e1Y","context":"Ks4-bWBGOR0VjbZOwk1cQPqHCUQbTTmY0uAyIGyJ7WY"},"owners":{"reason":["01a2953d-8fe9-745c-830f-11f6c4598185"],"context":["01a2953d-8fe9-745c-830f-11f6c4598185"]}}', '\xb2be96ad77d0e5420aa1eff759b4dd2aa47783ab7eec9bd6a8b31103161d4db3');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 48, '2026-12-20 20:56:41.503654+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":48,"effectiveAt":"2026-12-20T20:56:41.503654Z","recordedAt":"2026-12-20T20:56:41.838629Z","data":{"actor":{"type":"operator"},"origin":{"door":"schedule","node":"node-1"}},"sealed":{"reason":"tctVWfSYENlrRqNQ7bZo9nvCQNjJINUuZtTfYVHkEvk","context":"gIxqFXc0Or5Yjlk1xlKHXqYy7COuNICZmdc_ICfSdjs"}}', '\xcc3e78c8e60be247b25a8806673d099158bbe72080f77daff5369223f99baf38');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 49, '2026-12-20 20:56:41.848441+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":49,"effectiveAt":"2026-12-20T20:56:41.848441Z","recordedAt":"2026-12-20T20:56:41.848441Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"mSYY_cIn337WMCM9dh2jbY178JETq6IDDO-RDSrLq28","origin.userAgent":"-r9Pm-peWtYO3EdAmm3k2bzXU41R2eLXOk1OiZ-bMEE"}}', '\xc026028de3b51a163131f13cb0e8045740360d5c5b86f0934f5fd8317da0bf6f');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 50, '2026-12-20 20:56:41.861329+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":50,"effectiveAt":"2026-12-20T20:56:41.861329Z","recordedAt":"2026-12-20T20:56:41.861329Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"RBbdSIZHnDAacZR_PGRf5WcnHlkb7uuOs86XZb-GOJc","origin.userAgent":"DWjHDXifZdsXvUrchtqQzSWlYbhKImFnYfq_bPP2F_k"}}', '\xf0d9dd8e92e389aec5eeb1b0f01a86cbf9d113c8910af000f9b6887069fbdc5a');
INSERT INTO public.change VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 51, '2026-12-20 20:56:41.872219+00', NULL, 1, '{"format":1,"tenant":"01a2953d-8e47-7412-b1ae-745203ce85b7","revision":51,"effectiveAt":"2026-12-20T20:56:41.872219Z","recordedAt":"2026-12-20T20:56:41.872219Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"3x_le7zvSAohfDiDDZNCfI0NhzsS7hty5g1zxuAZmxA","origin.userAgent":"drwpwVxEXWbqzdxH4Armi8saCh-CK7Tx8OWZF6zv0hI"}}', '\xe18207f90b61344e5708fb7ee19c9ddb97b8d6b8ad0e49ed077126740a5e8c16');
INSERT INTO public.change VALUES ('01a2953d-aaa7-77cd-b555-2ccfa313310b', 1, '2026-12-20 20:56:16.299644+00', NULL, 3, '{"format":1,"tenant":"01a2953d-aaa7-77cd-b555-2ccfa313310b","revision":1,"effectiveAt":"2026-12-20T20:56:16.299644Z","recordedAt":"2026-12-20T20:56:16.299644Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"127.0.0.1:0"}},"sealed":{"origin.address":"yjKEr3zfmySmZ0oGLAcSc7lJxNZabujHnDKdzD56KMw","origin.userAgent":"93gLIEfftgO2kadefSQb_krdB6N3l39vS6GqgNL6W68"}}', '\x78c7e2c3f42f324d54092ef341fd6e262c3b8c18442e5cd5bf3d516263157943');
INSERT INTO public.change VALUES ('01a2953d-aaa7-77cd-b555-2ccfa313310b', 2, '2026-12-20 20:56:16.32175+00', NULL, 1, '{"format":1,"tenant":"01a2953d-aaa7-77cd-b555-2ccfa313310b","revision":2,"effectiveAt":"2026-12-20T20:56:16.321750Z","recordedAt":"2026-12-20T20:56:16.321750Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"127.0.0.1:0"}},"sealed":{"origin.address":"FP38aYhbOWfYqn1M9c51RSUp-NYj43LCH4ajkNm_LHA","origin.userAgent":"wHwH1sNJHpzSjhTA_GcSfX1PlToJs2PFzosKGZL70TE"}}', '\xe6bed13775ed319cfbfda2e8ad4e0ce46213c2456e3c4ab15e16f70b6c7309b3');
INSERT INTO public.change VALUES ('01a2953d-aaa7-77cd-b555-2ccfa313310b', 3, '2026-12-20 20:56:16.336278+00', NULL, 1, '{"format":1,"tenant":"01a2953d-aaa7-77cd-b555-2ccfa313310b","revision":3,"effectiveAt":"2026-12-20T20:56:16.336278Z","recordedAt":"2026-12-20T20:56:16.336278Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"127.0.0.1:0"}},"sealed":{"origin.address":"TbvHrJzM3oNy8dW9UQA3W8-lZYPDFpgkajGhRg3PjKY","origin.userAgent":"eWhFQWqFQm0zC5yRsqGdtg9EHgQ5d6k-W5HgpcPjs-4"}}', '\xfc78a614c9840c9b468da8a1cfa84cfbccb98f20cb6b10042658822de3c51d8a');
INSERT INTO public.change VALUES ('01a2953d-aaa7-77cd-b555-2ccfa313310b', 4, '2026-12-20 20:56:16.349621+00', NULL, 1, '{"format":1,"tenant":"01a2953d-aaa7-77cd-b555-2ccfa313310b","revision":4,"effectiveAt":"2026-12-20T20:56:16.349621Z","recordedAt":"2026-12-20T20:56:16.349621Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"127.0.0.1:0"}},"sealed":{"origin.address":"FcX-ijW4BTJPDLZECb-OVTz0oJWBcuDevjmeYTLxdHU","origin.userAgent":"Iea7_xn6DaseZwBzMQMcW0wmWDbLG94qMOyyl0BwPSQ"}}', '\xd05aff994752053a2ae9cc80f09a9bfe03d62cb2feaa878602636f7db358c4dc');
INSERT INTO public.change VALUES ('00000000-0000-0000-0000-000000000000', 1, '2026-12-20 20:56:46.423076+00', NULL, 1, '{"format":1,"tenant":"00000000-0000-0000-0000-000000000000","revision":1,"effectiveAt":"2026-12-20T20:56:46.423076Z","recordedAt":"2026-12-20T20:56:46.423076Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"tk4TGIfi1LrSpmQQai2vVpK2Eu8nWdgdxsvniv0yskA","origin.userAgent":"Qtng3toqNQDLd0WLgoE6WF-sxd9gpIPC9jVuLxATpWw"}}', '\xefb5d07d7d15e26bcd3d28e082bf3b61c8bb285707cfabe7936ec5cafebf081f');


--
-- Data for Name: event; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 1, 0, '01a2953d-8e47-7412-b1ae-745203ce85b7', 'tenant.provisioned', NULL, '{"type":"tenant.provisioned","version":1,"subject":"01a2953d-8e47-7412-b1ae-745203ce85b7","data":{"tenantId":"01a2953d-8e47-7412-b1ae-745203ce85b7","name":"tenant d043b7ae-a95a-46a3-81dd-55aa2851078a","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12}}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 1, 1, '5fd6367b-0131-5dc4-a035-ae860c666589', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"5fd6367b-0131-5dc4-a035-ae860c666589","data":{"roleId":"5fd6367b-0131-5dc4-a035-ae860c666589","name":"Administrator","description":"May do everything in this tenant","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 1, 2, '39ed5978-714b-51d8-9665-931957bd4b06', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"39ed5978-714b-51d8-9665-931957bd4b06","data":{"roleId":"39ed5978-714b-51d8-9665-931957bd4b06","name":"Auditor","description":"May read this tenant at any moment, and change nothing","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 2, 0, '01a2953d-8e47-7412-b1ae-745203ce85b7', 'tenant.renamed', NULL, '{"type":"tenant.renamed","version":1,"subject":"01a2953d-8e47-7412-b1ae-745203ce85b7","data":{"tenantId":"01a2953d-8e47-7412-b1ae-745203ce85b7","name":"every 01a2953d-8e47-7412-b1ae-745203ce85b7"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 2, 1, '01a2953d-8e47-7412-b1ae-745203ce85b7', 'tenant.described', NULL, '{"type":"tenant.described","version":1,"subject":"01a2953d-8e47-7412-b1ae-745203ce85b7","data":{"tenantId":"01a2953d-8e47-7412-b1ae-745203ce85b7","description":"Has every event"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 2, 2, '01a2953d-8e47-7412-b1ae-745203ce85b7', 'tenant.policy-changed', NULL, '{"type":"tenant.policy-changed","version":1,"subject":"01a2953d-8e47-7412-b1ae-745203ce85b7","data":{"tenantId":"01a2953d-8e47-7412-b1ae-745203ce85b7","policy":{"timeZone":"UTC","allowUsernameChange":true,"minimumPasswordLength":12}}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 3, 0, '01a2953d-8fe9-745c-830f-11f6c4598185', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a2953d-8fe9-745c-830f-11f6c4598185","data":{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185","enablement":{"enabled":true}},"sealed":{"username":"Bg-nqnDHemIsWCE0jlf9L33RD7JvZqhnrc3RzltYih4","externalId":"n1jayqeFFpAc2b09w3lsyg5jqUdtMccvI88bRK74T_w","displayName":"GJuEbiXKR64a28r221rZSTMcWwIeplYrUUUwstEwgVM","name":"jGko6Q5F92f_3B4r3-M79-HBk6LYm6bXZZ01f8i8AgY","emails":"fLjDG_sa6u073xHRi_Syu2xhbgKcTi7miGbHfwc1LSo","phoneNumbers":"oytkKJfCkf-HwYKKxdCN4FbGoBKz6ZQ3EqQbZL7pJcA","addresses":"NiJhfmJvyACme8PSba03fDmFrxhzThYRMX8wW_EJpGQ","attributes":"npJxfHpjFk16A0UPVNXCzDMR8bP1K1ZGDcFqhj4zcso","profile":"65zV5YmSmkdOIVYB-4VI92eE8lKsYQ0rE91YXbcRzRE"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 3, 1, '01a2953d-8fe9-745c-830f-11f6c4598185', 'user.password-changed', NULL, '{"type":"user.password-changed","version":1,"subject":"01a2953d-8fe9-745c-830f-11f6c4598185","data":{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185"},"sealed":{"hash":"5_8z56gZ9dGtpn4xKuXcyRNWQoHAi6V22A1HNPtiEiM"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 4, 0, '01a2953d-8fe9-745c-830f-11f6c4598185', 'user.username-changed', NULL, '{"type":"user.username-changed","version":1,"subject":"01a2953d-8fe9-745c-830f-11f6c4598185","data":{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185"},"sealed":{"username":"rYuOkoSczWpF8vkUBzw2mMhZ1O6LQfqJ2UkhBXnt8f0"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 4, 1, '01a2953d-8fe9-745c-830f-11f6c4598185', 'user.external-id-changed', NULL, '{"type":"user.external-id-changed","version":1,"subject":"01a2953d-8fe9-745c-830f-11f6c4598185","data":{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185"},"sealed":{"externalId":"Hh3LClUIaDDj110pFrzUBqA6iNr6Um4AzxK2bRiUdKo"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 4, 2, '01a2953d-8fe9-745c-830f-11f6c4598185', 'user.display-name-changed', NULL, '{"type":"user.display-name-changed","version":1,"subject":"01a2953d-8fe9-745c-830f-11f6c4598185","data":{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185"},"sealed":{"displayName":"5PqMM6BLiDjmQvyTGsa24FljM_P9lA_RmHxas1-unjk"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 4, 3, '01a2953d-8fe9-745c-830f-11f6c4598185', 'user.name-changed', NULL, '{"type":"user.name-changed","version":1,"subject":"01a2953d-8fe9-745c-830f-11f6c4598185","data":{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185"},"sealed":{"name":"VBEteqZiTfdXWx7HgQc5txdusigeBschXQeh8Wj5R4E"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 4, 4, '01a2953d-8fe9-745c-830f-11f6c4598185', 'user.emails-changed', NULL, '{"type":"user.emails-changed","version":1,"subject":"01a2953d-8fe9-745c-830f-11f6c4598185","data":{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185"},"sealed":{"emails":"4FKpcvSnCkXT_Xxo-7V3aPCNyD3fLuJHr0wGPrOWV2Q"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 4, 5, '01a2953d-8fe9-745c-830f-11f6c4598185', 'user.phone-numbers-changed', NULL, '{"type":"user.phone-numbers-changed","version":1,"subject":"01a2953d-8fe9-745c-830f-11f6c4598185","data":{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185"},"sealed":{"phoneNumbers":"kHINm7Moi4aj4IYaAx_FHGeY0Pkx5dfaqm92_HMfpwk"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 4, 6, '01a2953d-8fe9-745c-830f-11f6c4598185', 'user.addresses-changed', NULL, '{"type":"user.addresses-changed","version":1,"subject":"01a2953d-8fe9-745c-830f-11f6c4598185","data":{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185"},"sealed":{"addresses":"DznywuvZn3S0uCzijhBmne84dmZk7_3jLeReNG4OhGI"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 4, 7, '01a2953d-8fe9-745c-830f-11f6c4598185', 'user.attributes-changed', NULL, '{"type":"user.attributes-changed","version":1,"subject":"01a2953d-8fe9-745c-830f-11f6c4598185","data":{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185"},"sealed":{"attributes":"rGRJNHTqtdulzDTFD4DJcY48O_PNYuYqRvPmDkABMQY"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 4, 8, '01a2953d-8fe9-745c-830f-11f6c4598185', 'user.profile-changed', NULL, '{"type":"user.profile-changed","version":1,"subject":"01a2953d-8fe9-745c-830f-11f6c4598185","data":{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185"},"sealed":{"profile":"RvrZsroA45tEggHIhRz5ozNKAw5f9IZ3CY-z6GtBhds"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 4, 9, '01a2953d-8fe9-745c-830f-11f6c4598185', 'user.window-changed', NULL, '{"type":"user.window-changed","version":1,"subject":"01a2953d-8fe9-745c-830f-11f6c4598185","data":{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185","window":{"until":"2999-07-01T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 4, 10, '01a2953d-8fe9-745c-830f-11f6c4598185', 'user.disabled', NULL, '{"type":"user.disabled","version":1,"subject":"01a2953d-8fe9-745c-830f-11f6c4598185","data":{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 4, 11, '01a2953d-8fe9-745c-830f-11f6c4598185', 'user.password-removed', NULL, '{"type":"user.password-removed","version":1,"subject":"01a2953d-8fe9-745c-830f-11f6c4598185","data":{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 5, 0, '01a2953d-8fe9-745c-830f-11f6c4598185', 'user.enabled', NULL, '{"type":"user.enabled","version":1,"subject":"01a2953d-8fe9-745c-830f-11f6c4598185","data":{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 5, 1, '01a2953d-8fe9-745c-830f-11f6c4598185', 'user.password-changed', NULL, '{"type":"user.password-changed","version":1,"subject":"01a2953d-8fe9-745c-830f-11f6c4598185","data":{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185"},"sealed":{"hash":"xgzO5mBK5wBdEWkzQ2Ux36P1UaDm_CCQLwc2PPErDHE"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 21, 0, 'e39fae74-942a-53d5-bfa3-b38617511c78', 'membership.added', '{01a2953d-9389-758d-b410-e77ef8dd4aea,01a2953d-8fe9-745c-830f-11f6c4598185}', '{"type":"membership.added","version":1,"subject":"e39fae74-942a-53d5-bfa3-b38617511c78","about":["01a2953d-9389-758d-b410-e77ef8dd4aea","01a2953d-8fe9-745c-830f-11f6c4598185"],"data":{"groupId":"01a2953d-9389-758d-b410-e77ef8dd4aea","member":{"type":"user","id":"01a2953d-8fe9-745c-830f-11f6c4598185"},"window":{"until":"2999-01-02T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 6, 0, '01a2953d-9248-7475-8b55-d4b0461db128', 'redaction.imposed', '{01a2953d-8fe9-745c-830f-11f6c4598185}', '{"type":"redaction.imposed","version":1,"subject":"01a2953d-9248-7475-8b55-d4b0461db128","about":["01a2953d-8fe9-745c-830f-11f6c4598185"],"data":{"redactionId":"01a2953d-9248-7475-8b55-d4b0461db128","userId":"01a2953d-8fe9-745c-830f-11f6c4598185","to":"2999-01-02T00:00:00Z","values":[{"revision":3,"position":0,"field":"username"},{"revision":3,"position":0,"field":"externalId"},{"revision":3,"position":0,"field":"displayName"},{"revision":3,"position":0,"field":"name"},{"revision":3,"position":0,"field":"emails"},{"revision":3,"position":0,"field":"phoneNumbers"},{"revision":3,"position":0,"field":"addresses"},{"revision":3,"position":0,"field":"attributes"},{"revision":3,"position":0,"field":"profile"}]}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 7, 0, '01a2953d-9248-7475-8b55-d4b0461db128', 'redaction.lifted', '{01a2953d-8fe9-745c-830f-11f6c4598185}', '{"type":"redaction.lifted","version":1,"subject":"01a2953d-9248-7475-8b55-d4b0461db128","about":["01a2953d-8fe9-745c-830f-11f6c4598185"],"data":{"redactionId":"01a2953d-9248-7475-8b55-d4b0461db128","userId":"01a2953d-8fe9-745c-830f-11f6c4598185"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 8, 0, '01a2953d-8fe9-745c-830f-11f6c4598185', 'user.expunged', NULL, '{"type":"user.expunged","version":1,"subject":"01a2953d-8fe9-745c-830f-11f6c4598185","data":{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185","to":"2999-01-02T00:00:00Z","values":[{"revision":3,"position":0,"field":"username"},{"revision":3,"position":0,"field":"externalId"},{"revision":3,"position":0,"field":"displayName"},{"revision":3,"position":0,"field":"name"},{"revision":3,"position":0,"field":"emails"},{"revision":3,"position":0,"field":"phoneNumbers"},{"revision":3,"position":0,"field":"addresses"},{"revision":3,"position":0,"field":"attributes"},{"revision":3,"position":0,"field":"profile"}]}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 9, 0, '01a2953d-932f-71f6-b300-546aadfb31d6', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a2953d-932f-71f6-b300-546aadfb31d6","data":{"userId":"01a2953d-932f-71f6-b300-546aadfb31d6","emails":[],"phoneNumbers":[],"addresses":[],"attributes":{},"enablement":{"enabled":true}},"sealed":{"username":"cUDmDh3HsdWkGW9iFWFWLg9lnjewEh_uV_28ZizWsNY"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 10, 0, '39297372-e6ac-5286-bc8a-adf5fa656a00', 'assignment.granted', '{39ed5978-714b-51d8-9665-931957bd4b06,01a2953d-932f-71f6-b300-546aadfb31d6}', '{"type":"assignment.granted","version":1,"subject":"39297372-e6ac-5286-bc8a-adf5fa656a00","about":["39ed5978-714b-51d8-9665-931957bd4b06","01a2953d-932f-71f6-b300-546aadfb31d6"],"data":{"roleId":"39ed5978-714b-51d8-9665-931957bd4b06","holder":{"type":"user","id":"01a2953d-932f-71f6-b300-546aadfb31d6"},"window":{}}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 11, 0, '01a2953d-932f-71f6-b300-546aadfb31d6', 'user.deleted', NULL, '{"type":"user.deleted","version":1,"subject":"01a2953d-932f-71f6-b300-546aadfb31d6","data":{"userId":"01a2953d-932f-71f6-b300-546aadfb31d6"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 11, 1, '01a2953d-932f-71f6-b300-546aadfb31d6', 'user.erased', NULL, '{"type":"user.erased","version":1,"subject":"01a2953d-932f-71f6-b300-546aadfb31d6","data":{"userId":"01a2953d-932f-71f6-b300-546aadfb31d6","values":1}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 12, 0, '01a2953d-9389-758d-b410-e77ef8dd4aea', 'group.created', NULL, '{"type":"group.created","version":1,"subject":"01a2953d-9389-758d-b410-e77ef8dd4aea","data":{"groupId":"01a2953d-9389-758d-b410-e77ef8dd4aea","name":"Crew"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 13, 0, '01a2953d-9389-758d-b410-e77ef8dd4aea', 'group.renamed', NULL, '{"type":"group.renamed","version":1,"subject":"01a2953d-9389-758d-b410-e77ef8dd4aea","data":{"groupId":"01a2953d-9389-758d-b410-e77ef8dd4aea","name":"Staff"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 13, 1, '01a2953d-9389-758d-b410-e77ef8dd4aea', 'group.external-id-changed', NULL, '{"type":"group.external-id-changed","version":1,"subject":"01a2953d-9389-758d-b410-e77ef8dd4aea","data":{"groupId":"01a2953d-9389-758d-b410-e77ef8dd4aea","externalId":"G-1"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 13, 2, '01a2953d-9389-758d-b410-e77ef8dd4aea', 'group.described', NULL, '{"type":"group.described","version":1,"subject":"01a2953d-9389-758d-b410-e77ef8dd4aea","data":{"groupId":"01a2953d-9389-758d-b410-e77ef8dd4aea","description":"Everyone"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 14, 0, '01a2953d-93c5-778b-b63f-5a24d20580c2', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"01a2953d-93c5-778b-b63f-5a24d20580c2","data":{"roleId":"01a2953d-93c5-778b-b63f-5a24d20580c2","name":"Signer","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 15, 0, '01a2953d-93c5-778b-b63f-5a24d20580c2', 'role.renamed', NULL, '{"type":"role.renamed","version":1,"subject":"01a2953d-93c5-778b-b63f-5a24d20580c2","data":{"roleId":"01a2953d-93c5-778b-b63f-5a24d20580c2","name":"Approver"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 15, 1, '01a2953d-93c5-778b-b63f-5a24d20580c2', 'role.described', NULL, '{"type":"role.described","version":1,"subject":"01a2953d-93c5-778b-b63f-5a24d20580c2","data":{"roleId":"01a2953d-93c5-778b-b63f-5a24d20580c2","description":"Approves"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 15, 2, '01a2953d-93c5-778b-b63f-5a24d20580c2', 'role.nesting-changed', NULL, '{"type":"role.nesting-changed","version":1,"subject":"01a2953d-93c5-778b-b63f-5a24d20580c2","data":{"roleId":"01a2953d-93c5-778b-b63f-5a24d20580c2","supportsNesting":true}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 16, 0, 'e39fae74-942a-53d5-bfa3-b38617511c78', 'membership.added', '{01a2953d-9389-758d-b410-e77ef8dd4aea,01a2953d-8fe9-745c-830f-11f6c4598185}', '{"type":"membership.added","version":1,"subject":"e39fae74-942a-53d5-bfa3-b38617511c78","about":["01a2953d-9389-758d-b410-e77ef8dd4aea","01a2953d-8fe9-745c-830f-11f6c4598185"],"data":{"groupId":"01a2953d-9389-758d-b410-e77ef8dd4aea","member":{"type":"user","id":"01a2953d-8fe9-745c-830f-11f6c4598185"},"window":{}}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 17, 0, 'e39fae74-942a-53d5-bfa3-b38617511c78', 'membership.window-changed', '{01a2953d-9389-758d-b410-e77ef8dd4aea,01a2953d-8fe9-745c-830f-11f6c4598185}', '{"type":"membership.window-changed","version":1,"subject":"e39fae74-942a-53d5-bfa3-b38617511c78","about":["01a2953d-9389-758d-b410-e77ef8dd4aea","01a2953d-8fe9-745c-830f-11f6c4598185"],"data":{"groupId":"01a2953d-9389-758d-b410-e77ef8dd4aea","member":{"type":"user","id":"01a2953d-8fe9-745c-830f-11f6c4598185"},"window":{"until":"2999-01-02T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 18, 0, '460394bb-bd26-5ffc-828e-38e624507895', 'assignment.granted', '{01a2953d-93c5-778b-b63f-5a24d20580c2,01a2953d-9389-758d-b410-e77ef8dd4aea}', '{"type":"assignment.granted","version":1,"subject":"460394bb-bd26-5ffc-828e-38e624507895","about":["01a2953d-93c5-778b-b63f-5a24d20580c2","01a2953d-9389-758d-b410-e77ef8dd4aea"],"data":{"roleId":"01a2953d-93c5-778b-b63f-5a24d20580c2","holder":{"type":"group","id":"01a2953d-9389-758d-b410-e77ef8dd4aea"},"window":{}}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 19, 0, '460394bb-bd26-5ffc-828e-38e624507895', 'assignment.window-changed', '{01a2953d-93c5-778b-b63f-5a24d20580c2,01a2953d-9389-758d-b410-e77ef8dd4aea}', '{"type":"assignment.window-changed","version":1,"subject":"460394bb-bd26-5ffc-828e-38e624507895","about":["01a2953d-93c5-778b-b63f-5a24d20580c2","01a2953d-9389-758d-b410-e77ef8dd4aea"],"data":{"roleId":"01a2953d-93c5-778b-b63f-5a24d20580c2","holder":{"type":"group","id":"01a2953d-9389-758d-b410-e77ef8dd4aea"},"window":{"until":"2999-01-02T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 20, 0, 'e39fae74-942a-53d5-bfa3-b38617511c78', 'membership.removed', '{01a2953d-9389-758d-b410-e77ef8dd4aea,01a2953d-8fe9-745c-830f-11f6c4598185}', '{"type":"membership.removed","version":1,"subject":"e39fae74-942a-53d5-bfa3-b38617511c78","about":["01a2953d-9389-758d-b410-e77ef8dd4aea","01a2953d-8fe9-745c-830f-11f6c4598185"],"data":{"groupId":"01a2953d-9389-758d-b410-e77ef8dd4aea","member":{"type":"user","id":"01a2953d-8fe9-745c-830f-11f6c4598185"}}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 22, 0, '460394bb-bd26-5ffc-828e-38e624507895', 'assignment.revoked', '{01a2953d-93c5-778b-b63f-5a24d20580c2,01a2953d-9389-758d-b410-e77ef8dd4aea}', '{"type":"assignment.revoked","version":1,"subject":"460394bb-bd26-5ffc-828e-38e624507895","about":["01a2953d-93c5-778b-b63f-5a24d20580c2","01a2953d-9389-758d-b410-e77ef8dd4aea"],"data":{"roleId":"01a2953d-93c5-778b-b63f-5a24d20580c2","holder":{"type":"group","id":"01a2953d-9389-758d-b410-e77ef8dd4aea"}}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 23, 0, '460394bb-bd26-5ffc-828e-38e624507895', 'assignment.granted', '{01a2953d-93c5-778b-b63f-5a24d20580c2,01a2953d-9389-758d-b410-e77ef8dd4aea}', '{"type":"assignment.granted","version":1,"subject":"460394bb-bd26-5ffc-828e-38e624507895","about":["01a2953d-93c5-778b-b63f-5a24d20580c2","01a2953d-9389-758d-b410-e77ef8dd4aea"],"data":{"roleId":"01a2953d-93c5-778b-b63f-5a24d20580c2","holder":{"type":"group","id":"01a2953d-9389-758d-b410-e77ef8dd4aea"},"window":{"until":"2999-01-02T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 24, 0, '01a2953d-8fe9-745c-830f-11f6c4598185', 'user.deleted', NULL, '{"type":"user.deleted","version":1,"subject":"01a2953d-8fe9-745c-830f-11f6c4598185","data":{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 25, 0, '01a2953d-8fe9-745c-830f-11f6c4598185', 'user.restored', NULL, '{"type":"user.restored","version":1,"subject":"01a2953d-8fe9-745c-830f-11f6c4598185","data":{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185","enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"}},"sealed":{"username":"y2i0OPhUxsiw6Wc-_8e89biRLJL7hLzjghAysKDwgS4","externalId":"pe1MY56dix0CPcbQj3auI2KfyRpqh0_zkQxxrS84fDU","displayName":"3st8u7mmlWrpQvdISoso8WB60sCXbx9sfsxFwXdyQoA","name":"iZ18Wg3SrtyK4d-I_gN-eNsM3S5ziNif8fu0uW3Jpb4","emails":"pu_LEyw2Nr5H_PET0r8QSgtNuV63FScCtn4w8PUsS28","phoneNumbers":"8LpbDZ-Z5LBfk8zP1WtLVz246YIhWdcaeARJDuegoSI","addresses":"0H6Ngl9niyT62HU-46oZMVEfe1Lakq-bGAKaC1o9DME","attributes":"-g304HIRC_lUXzMA6opHuqBDvmZ6qsQNVknSWx3HO88","profile":"ip9iCJYDcOC4hqSZPKiBSmwm7N1kG6yH3yzNH0IGKgc"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 26, 0, '01a2953d-9389-758d-b410-e77ef8dd4aea', 'group.deleted', NULL, '{"type":"group.deleted","version":1,"subject":"01a2953d-9389-758d-b410-e77ef8dd4aea","data":{"groupId":"01a2953d-9389-758d-b410-e77ef8dd4aea"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 27, 0, '01a2953d-9389-758d-b410-e77ef8dd4aea', 'group.restored', NULL, '{"type":"group.restored","version":1,"subject":"01a2953d-9389-758d-b410-e77ef8dd4aea","data":{"groupId":"01a2953d-9389-758d-b410-e77ef8dd4aea","name":"Staff","externalId":"G-1","description":"Everyone"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 28, 0, '01a2953d-93c5-778b-b63f-5a24d20580c2', 'role.deleted', NULL, '{"type":"role.deleted","version":1,"subject":"01a2953d-93c5-778b-b63f-5a24d20580c2","data":{"roleId":"01a2953d-93c5-778b-b63f-5a24d20580c2"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 29, 0, '01a2953d-93c5-778b-b63f-5a24d20580c2', 'role.restored', NULL, '{"type":"role.restored","version":1,"subject":"01a2953d-93c5-778b-b63f-5a24d20580c2","data":{"roleId":"01a2953d-93c5-778b-b63f-5a24d20580c2","name":"Approver","description":"Approves","supportsNesting":true}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 30, 0, '01a2953d-95af-70f0-bc30-af60f0e802a4', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a2953d-95af-70f0-bc30-af60f0e802a4","data":{"userId":"01a2953d-95af-70f0-bc30-af60f0e802a4","emails":[],"phoneNumbers":[],"addresses":[],"attributes":{},"enablement":{"enabled":true}},"sealed":{"username":"kgreGk9lW1dbvW__YvM81dbjHy2AiCHtwTDO0IrTZdA"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 30, 1, '01a2953d-95af-70f0-bc30-af60f0e802a4', 'user.password-changed', NULL, '{"type":"user.password-changed","version":1,"subject":"01a2953d-95af-70f0-bc30-af60f0e802a4","data":{"userId":"01a2953d-95af-70f0-bc30-af60f0e802a4"},"sealed":{"hash":"LP2bQfgsd5sgAqy273ALcKrqoF8MKN5cylCfbeIdztQ"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 31, 0, '01a2953d-95af-70f0-bc30-af60f0e802a4', 'user.password-rehashed', NULL, '{"type":"user.password-rehashed","version":1,"subject":"01a2953d-95af-70f0-bc30-af60f0e802a4","data":{"userId":"01a2953d-95af-70f0-bc30-af60f0e802a4"},"sealed":{"hash":"tBLHtAkNlEU4yTH-wC-Vzegf9YPClVO3QuBB_imrabs"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 32, 0, '01a2953d-9698-7567-bd30-1fd0bdeda17b', 'invitation.offered', NULL, '{"type":"invitation.offered","version":1,"subject":"01a2953d-9698-7567-bd30-1fd0bdeda17b","data":{"invitationId":"01a2953d-9698-7567-bd30-1fd0bdeda17b","terms":{"description":"Interns"}},"sealed":{"code":"HaqquwD8XJP4NMvjZ5BxTYP80JFLg1SNs2Y6BZdtUIk"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 33, 0, '01a2953d-9698-7567-bd30-1fd0bdeda17b', 'invitation.redefined', NULL, '{"type":"invitation.redefined","version":1,"subject":"01a2953d-9698-7567-bd30-1fd0bdeda17b","data":{"invitationId":"01a2953d-9698-7567-bd30-1fd0bdeda17b","terms":{"description":"Interns","maxUses":5}}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 34, 0, '01a2953d-9698-7567-bd30-1fd0bdeda17b', 'invitation.redeemed', '{01a2953d-96cc-756f-a251-8e6357b2c382}', '{"type":"invitation.redeemed","version":1,"subject":"01a2953d-9698-7567-bd30-1fd0bdeda17b","about":["01a2953d-96cc-756f-a251-8e6357b2c382"],"data":{"invitationId":"01a2953d-9698-7567-bd30-1fd0bdeda17b","userId":"01a2953d-96cc-756f-a251-8e6357b2c382"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 34, 1, '01a2953d-96cc-756f-a251-8e6357b2c382', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a2953d-96cc-756f-a251-8e6357b2c382","data":{"userId":"01a2953d-96cc-756f-a251-8e6357b2c382","emails":[],"phoneNumbers":[],"addresses":[],"attributes":{},"enablement":{"enabled":true}},"sealed":{"username":"DfIqyFmkDo2LtThYQU4zQy2stvxhkM8Flc5YvXFkfd4"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 34, 2, '01a2953d-96cc-756f-a251-8e6357b2c382', 'user.password-changed', NULL, '{"type":"user.password-changed","version":1,"subject":"01a2953d-96cc-756f-a251-8e6357b2c382","data":{"userId":"01a2953d-96cc-756f-a251-8e6357b2c382"},"sealed":{"hash":"tmfaxK9JrBOpbBWnTc2RaA0YwbXrSK8ljczKTEVN3wo"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 35, 0, '01a2953d-9698-7567-bd30-1fd0bdeda17b', 'invitation.withdrawn', NULL, '{"type":"invitation.withdrawn","version":1,"subject":"01a2953d-9698-7567-bd30-1fd0bdeda17b","data":{"invitationId":"01a2953d-9698-7567-bd30-1fd0bdeda17b"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 36, 0, '01a2953d-9785-7339-b1a4-1c4837f47548', 'api-key.issued', NULL, '{"type":"api-key.issued","version":1,"subject":"01a2953d-9785-7339-b1a4-1c4837f47548","data":{"apiKeyId":"01a2953d-9785-7339-b1a4-1c4837f47548","name":"HR","scopes":["write"]},"sealed":{"token":"I6Vn3-UQn7H5JwM8d0_EvjxmvC9d8U1044N6_90GR_M"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 37, 0, '01a2953d-9785-7339-b1a4-1c4837f47548', 'api-key.revoked', NULL, '{"type":"api-key.revoked","version":1,"subject":"01a2953d-9785-7339-b1a4-1c4837f47548","data":{"apiKeyId":"01a2953d-9785-7339-b1a4-1c4837f47548"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 38, 0, '01a2953d-97b6-7168-a11d-2e118ff6ade9', 'webhook.created', NULL, '{"type":"webhook.created","version":1,"subject":"01a2953d-97b6-7168-a11d-2e118ff6ade9","data":{"webhookId":"01a2953d-97b6-7168-a11d-2e118ff6ade9","origin":"https://receiver.example","feed":"events","types":["tenant.erased"]}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 39, 0, '01a2953d-97b6-7168-a11d-2e118ff6ade9', 'webhook.changed', NULL, '{"type":"webhook.changed","version":1,"subject":"01a2953d-97b6-7168-a11d-2e118ff6ade9","data":{"webhookId":"01a2953d-97b6-7168-a11d-2e118ff6ade9","origin":"https://receiver.example","types":["tenant.erased"],"paused":true,"alsoChanged":[]}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 40, 0, '01a2953d-97b6-7168-a11d-2e118ff6ade9', 'webhook.deleted', NULL, '{"type":"webhook.deleted","version":1,"subject":"01a2953d-97b6-7168-a11d-2e118ff6ade9","data":{"webhookId":"01a2953d-97b6-7168-a11d-2e118ff6ade9"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 41, 0, '01a2953d-9808-75e9-b4ec-4b75dd0a2264', 'scheduled-change.scheduled', '{01a2953d-8fe9-745c-830f-11f6c4598185}', '{"type":"scheduled-change.scheduled","version":1,"subject":"01a2953d-9808-75e9-b4ec-4b75dd0a2264","about":["01a2953d-8fe9-745c-830f-11f6c4598185"],"data":{"scheduledChangeId":"01a2953d-9808-75e9-b4ec-4b75dd0a2264","effectiveAt":"2026-12-20T20:56:41.503654Z","commands":[{"method":"PATCH","path":"/users/01a2953d-8fe9-745c-830f-11f6c4598185","userId":"01a2953d-8fe9-745c-830f-11f6c4598185"}],"timeZone":"UTC","scopes":["admin"],"userIds":["01a2953d-8fe9-745c-830f-11f6c4598185"],"appointees":[]},"sealed":{"commands.0.body":"UJhSv684p_Pbd3r0gk4XaYle5ok8Fp1pdnnVd5ZwgW0"},"owners":{"commands.0.body":["01a2953d-8fe9-745c-830f-11f6c4598185"]}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 42, 0, '01a2953d-9857-771b-892c-a79aa9af10f0', 'scheduled-change.scheduled', NULL, '{"type":"scheduled-change.scheduled","version":1,"subject":"01a2953d-9857-771b-892c-a79aa9af10f0","data":{"scheduledChangeId":"01a2953d-9857-771b-892c-a79aa9af10f0","effectiveAt":"2026-12-20T20:56:41.503654Z","commands":[{"method":"POST","path":"/groups"}],"timeZone":"UTC","scopes":["admin"],"userIds":[],"appointees":[]},"sealed":{"commands.0.body":"vISbgfvD55HqJHq6wE0uoALkTJvuUJq_JGK_093Zgjs"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 43, 0, '01a2953d-9865-72ea-bdd8-cea13e18b848', 'group.created', NULL, '{"type":"group.created","version":1,"subject":"01a2953d-9865-72ea-bdd8-cea13e18b848","data":{"groupId":"01a2953d-9865-72ea-bdd8-cea13e18b848","name":"Clash"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 44, 0, '01a2953d-9888-7021-bdce-48cff19455df', 'scheduled-change.scheduled', '{01a2953d-8fe9-745c-830f-11f6c4598185}', '{"type":"scheduled-change.scheduled","version":1,"subject":"01a2953d-9888-7021-bdce-48cff19455df","about":["01a2953d-8fe9-745c-830f-11f6c4598185"],"data":{"scheduledChangeId":"01a2953d-9888-7021-bdce-48cff19455df","effectiveAt":"2026-12-20T20:56:41.503654Z","commands":[{"method":"DELETE","path":"/users/01a2953d-8fe9-745c-830f-11f6c4598185","userId":"01a2953d-8fe9-745c-830f-11f6c4598185"}],"timeZone":"UTC","scopes":["admin"],"userIds":["01a2953d-8fe9-745c-830f-11f6c4598185"],"appointees":[]}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 45, 0, '01a2953d-9888-7021-bdce-48cff19455df', 'scheduled-change.cancelled', '{01a2953d-8fe9-745c-830f-11f6c4598185}', '{"type":"scheduled-change.cancelled","version":1,"subject":"01a2953d-9888-7021-bdce-48cff19455df","about":["01a2953d-8fe9-745c-830f-11f6c4598185"],"data":{"scheduledChangeId":"01a2953d-9888-7021-bdce-48cff19455df","userIds":["01a2953d-8fe9-745c-830f-11f6c4598185"]}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 46, 0, '01a2953d-9928-76df-be06-23c3683e2ae8', 'scheduled-change.scheduled', '{01a2953d-98cc-75be-bd00-476b5ef0bfe9}', '{"type":"scheduled-change.scheduled","version":1,"subject":"01a2953d-9928-76df-be06-23c3683e2ae8","about":["01a2953d-98cc-75be-bd00-476b5ef0bfe9"],"data":{"scheduledChangeId":"01a2953d-9928-76df-be06-23c3683e2ae8","effectiveAt":"2999-01-01T00:00:00Z","commands":[{"method":"POST","path":"/users","userId":"01a2953d-98cc-75be-bd00-476b5ef0bfe9"}],"timeZone":"UTC","scopes":["admin"],"userIds":["01a2953d-98cc-75be-bd00-476b5ef0bfe9"],"appointees":[]},"sealed":{"commands.0.body":"-W9QBydTlxZmnxa2NVrMHHKwsDDGoxyqoXKLN6IA2pw","commands.0.passwordHash":"ZmvheJAKzy92MkQ_ftdT2TWLFKzfYF0cWJYL2HeSBqI"},"owners":{"commands.0.body":["01a2953d-98cc-75be-bd00-476b5ef0bfe9"],"commands.0.passwordHash":["01a2953d-98cc-75be-bd00-476b5ef0bfe9"]}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 47, 0, '01a2953d-8fe9-745c-830f-11f6c4598185', 'user.display-name-changed', NULL, '{"type":"user.display-name-changed","version":1,"subject":"01a2953d-8fe9-745c-830f-11f6c4598185","data":{"userId":"01a2953d-8fe9-745c-830f-11f6c4598185"},"sealed":{"displayName":"op-myzEb-nb0d14j49n6mVq_iD2NNuf7Phu-91zKsfY"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 47, 1, '01a2953d-9808-75e9-b4ec-4b75dd0a2264', 'scheduled-change.applied', '{01a2953d-8fe9-745c-830f-11f6c4598185}', '{"type":"scheduled-change.applied","version":1,"subject":"01a2953d-9808-75e9-b4ec-4b75dd0a2264","about":["01a2953d-8fe9-745c-830f-11f6c4598185"],"data":{"scheduledChangeId":"01a2953d-9808-75e9-b4ec-4b75dd0a2264","userIds":["01a2953d-8fe9-745c-830f-11f6c4598185"]}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 48, 0, '01a2953d-9857-771b-892c-a79aa9af10f0', 'scheduled-change.failed', NULL, '{"type":"scheduled-change.failed","version":1,"subject":"01a2953d-9857-771b-892c-a79aa9af10f0","data":{"scheduledChangeId":"01a2953d-9857-771b-892c-a79aa9af10f0","userIds":[],"errors":[{"field":"name","code":"group.name-taken","message":"Another group has this name"}]}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 49, 0, '01a2953d-8e47-7412-b1ae-745203ce85b7', 'tenant.deactivated', NULL, '{"type":"tenant.deactivated","version":1,"subject":"01a2953d-8e47-7412-b1ae-745203ce85b7","data":{"tenantId":"01a2953d-8e47-7412-b1ae-745203ce85b7"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 50, 0, '01a2953d-8e47-7412-b1ae-745203ce85b7', 'tenant.activated', NULL, '{"type":"tenant.activated","version":1,"subject":"01a2953d-8e47-7412-b1ae-745203ce85b7","data":{"tenantId":"01a2953d-8e47-7412-b1ae-745203ce85b7"}}');
INSERT INTO public.event VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 51, 0, '01a2953d-995f-7367-8d65-8e7d21a6be0a', 'api-key.issued', NULL, '{"type":"api-key.issued","version":1,"subject":"01a2953d-995f-7367-8d65-8e7d21a6be0a","data":{"apiKeyId":"01a2953d-995f-7367-8d65-8e7d21a6be0a","name":"Kept","scopes":["read"]},"sealed":{"token":"F28CGv1HkYw4DMGUu-On1uEMYVDkN51cTrQhzTdR_Rs"}}');
INSERT INTO public.event VALUES ('01a2953d-aaa7-77cd-b555-2ccfa313310b', 1, 0, '01a2953d-aaa7-77cd-b555-2ccfa313310b', 'tenant.provisioned', NULL, '{"type":"tenant.provisioned","version":1,"subject":"01a2953d-aaa7-77cd-b555-2ccfa313310b","data":{"tenantId":"01a2953d-aaa7-77cd-b555-2ccfa313310b","name":"tenant af59fd09-db4a-4014-b0c0-d7af8fd939a6","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12}}}');
INSERT INTO public.event VALUES ('01a2953d-aaa7-77cd-b555-2ccfa313310b', 1, 1, 'e44a8ff1-5246-5b99-9fa0-e12210eb0584', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"e44a8ff1-5246-5b99-9fa0-e12210eb0584","data":{"roleId":"e44a8ff1-5246-5b99-9fa0-e12210eb0584","name":"Administrator","description":"May do everything in this tenant","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a2953d-aaa7-77cd-b555-2ccfa313310b', 1, 2, '240537e4-0938-59f0-a52f-c44c95bc1121', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"240537e4-0938-59f0-a52f-c44c95bc1121","data":{"roleId":"240537e4-0938-59f0-a52f-c44c95bc1121","name":"Auditor","description":"May read this tenant at any moment, and change nothing","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a2953d-aaa7-77cd-b555-2ccfa313310b', 2, 0, '01a2953d-aabf-74d5-b618-7271642864cc', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a2953d-aabf-74d5-b618-7271642864cc","data":{"userId":"01a2953d-aabf-74d5-b618-7271642864cc","emails":[],"phoneNumbers":[],"addresses":[],"attributes":{},"enablement":{"enabled":true}},"sealed":{"username":"FsfaIdV3FJGnHQQ2B8sS1T5OUBRO9ybNEw8LfaB-Eos"}}');
INSERT INTO public.event VALUES ('01a2953d-aaa7-77cd-b555-2ccfa313310b', 3, 0, '01a2953d-aaa7-77cd-b555-2ccfa313310b', 'tenant.deactivated', NULL, '{"type":"tenant.deactivated","version":1,"subject":"01a2953d-aaa7-77cd-b555-2ccfa313310b","data":{"tenantId":"01a2953d-aaa7-77cd-b555-2ccfa313310b"}}');
INSERT INTO public.event VALUES ('01a2953d-aaa7-77cd-b555-2ccfa313310b', 4, 0, '01a2953d-aaa7-77cd-b555-2ccfa313310b', 'tenant.erased', NULL, '{"type":"tenant.erased","version":1,"subject":"01a2953d-aaa7-77cd-b555-2ccfa313310b","data":{"tenantId":"01a2953d-aaa7-77cd-b555-2ccfa313310b"}}');
INSERT INTO public.event VALUES ('00000000-0000-0000-0000-000000000000', 1, 0, '01a2953d-ab28-7722-887e-31d5b9a4e197', 'restore.completed', NULL, '{"type":"restore.completed","version":1,"subject":"01a2953d-ab28-7722-887e-31d5b9a4e197","data":{"restoreId":"01a2953d-ab28-7722-887e-31d5b9a4e197","tenantId":"01a2953d-aaa7-77cd-b555-2ccfa313310b","revision":4,"hash":"d05aff994752053a2ae9cc80f09a9bfe03d62cb2feaa878602636f7db358c4dc"}}');


--
-- Data for Name: flyway_schema_history; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.flyway_schema_history VALUES (1, '1', 'log', 'SQL', 'V1__log.sql', -661653254, 'postgres', '2026-12-21 02:41:07.098869', 35, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'read models', 'SQL', 'V2__read_models.sql', 1137421033, 'postgres', '2026-12-21 02:41:07.170164', 62, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'sign ins', 'SQL', 'V3__sign_ins.sql', -1364287284, 'postgres', '2026-12-21 02:41:07.249324', 9, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'feeds', 'SQL', 'V4__feeds.sql', -357615416, 'postgres', '2026-12-21 02:41:07.267026', 12, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'imports', 'SQL', 'V5__imports.sql', 140983669, 'postgres', '2026-12-21 02:41:07.288896', 5, true);
INSERT INTO public.flyway_schema_history VALUES (6, '6', 'planning', 'SQL', 'V6__planning.sql', 953127619, 'postgres', '2026-12-21 02:41:07.304278', 15, true);


--
-- Data for Name: group_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.group_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-9389-758d-b410-e77ef8dd4aea', 12, 13, '2026-12-20 20:56:10.380849+00', '2026-12-20 20:56:10.380849+00', '2026-12-20 20:56:10.405287+00', '{"id":"01a2953d-9389-758d-b410-e77ef8dd4aea","name":"Crew","exists":true}', NULL, 'crew', 'Crew', NULL, 'crew');
INSERT INTO public.group_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-9389-758d-b410-e77ef8dd4aea', 13, 26, '2026-12-20 20:56:10.380849+00', '2026-12-20 20:56:10.405287+00', '2026-12-20 20:56:10.742021+00', '{"id":"01a2953d-9389-758d-b410-e77ef8dd4aea","name":"Staff","externalId":"G-1","description":"Everyone","exists":true}', NULL, 'staff', 'Staff', 'G-1', 'staff');
INSERT INTO public.group_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-9389-758d-b410-e77ef8dd4aea', 26, 26, '2026-12-20 20:56:10.380849+00', '2026-12-20 20:56:10.742021+00', '2026-12-20 20:56:10.742021+00', '{"id":"01a2953d-9389-758d-b410-e77ef8dd4aea","name":"Staff","externalId":"G-1","description":"Everyone","exists":false}', NULL, 'staff', 'Staff', 'G-1', 'staff');
INSERT INTO public.group_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-9389-758d-b410-e77ef8dd4aea', 27, 9223372036854775807, '2026-12-20 20:56:10.380849+00', '2026-12-20 20:56:10.75845+00', NULL, '{"id":"01a2953d-9389-758d-b410-e77ef8dd4aea","name":"Staff","externalId":"G-1","description":"Everyone","exists":true}', NULL, 'staff', 'Staff', 'G-1', 'staff');
INSERT INTO public.group_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-9865-72ea-bdd8-cea13e18b848', 43, 9223372036854775807, '2026-12-20 20:56:11.622287+00', '2026-12-20 20:56:11.622287+00', NULL, '{"id":"01a2953d-9865-72ea-bdd8-cea13e18b848","name":"Clash","exists":true}', NULL, 'clash', 'Clash', NULL, 'clash');


--
-- Data for Name: head; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.head VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 51, '2026-12-20 20:56:41.872219+00', '\xe18207f90b61344e5708fb7ee19c9ddb97b8d6b8ad0e49ed077126740a5e8c16', '\xe18207f90b61344e5708fb7ee19c9ddb97b8d6b8ad0e49ed077126740a5e8c16', '2999-01-01 00:00:00+00', 4);
INSERT INTO public.head VALUES ('01a2953d-aaa7-77cd-b555-2ccfa313310b', 4, '2026-12-20 20:56:16.349621+00', '\xd05aff994752053a2ae9cc80f09a9bfe03d62cb2feaa878602636f7db358c4dc', '\xd05aff994752053a2ae9cc80f09a9bfe03d62cb2feaa878602636f7db358c4dc', NULL, 1);
INSERT INTO public.head VALUES ('00000000-0000-0000-0000-000000000000', 1, '2026-12-20 20:56:46.423076+00', '\xefb5d07d7d15e26bcd3d28e082bf3b61c8bb285707cfabe7936ec5cafebf081f', '\x', NULL, 0);


--
-- Data for Name: import; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.import VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-9575-71d1-8b11-8761a18134f7', '{"id":"01a2953d-9575-71d1-8b11-8761a18134f7","status":"done","dryRun":false,"rows":1,"checkedRows":1,"appliedThroughRow":1,"created":1,"updated":0,"unchanged":0,"rejected":0,"layout":{"format":"keycloak","columns":[{"header":"id","readAs":"externalId"},{"header":"username","readAs":"username"},{"header":"firstName","readAs":"givenName"},{"header":"lastName","readAs":"familyName"},{"header":"email","readAs":"email"},{"header":"enabled","readAs":"enabled"},{"header":"attributes","readAs":"attributes"},{"header":"groups","readAs":"groups"},{"header":"realmRoles","readAs":"roles"},{"header":"clientRoles","readAs":"roles"},{"header":"credentials","readAs":"password"}],"notes":["The roles of Keycloak''s own clients, such as account and realm-management, are left out"]},"startedAt":"2026-12-20T20:56:10.851425Z","errors":[]}', '2026-12-20 20:56:10.941021+00');


--
-- Data for Name: import_error; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.installation VALUES ('\x80a35a7329304bc29dcf434afa447d240a5f4a97d91546518b4a3d3838d8827d');


--
-- Data for Name: invitation_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.invitation_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-9698-7567-bd30-1fd0bdeda17b', 32, 33, '2026-12-20 20:56:11.161979+00', '2026-12-20 20:56:11.161979+00', '2026-12-20 20:56:11.182465+00', '{"id":"01a2953d-9698-7567-bd30-1fd0bdeda17b","terms":{"description":"Interns"},"uses":0,"code":"32A9UzKR7B6ilGS0QEVwVYI6EfGOUmEUQQV6VnaAiGM","exists":true}', NULL);
INSERT INTO public.invitation_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-9698-7567-bd30-1fd0bdeda17b', 33, 34, '2026-12-20 20:56:11.161979+00', '2026-12-20 20:56:11.182465+00', '2026-12-20 20:56:11.354608+00', '{"id":"01a2953d-9698-7567-bd30-1fd0bdeda17b","terms":{"description":"Interns","maxUses":5},"uses":0,"code":"32A9UzKR7B6ilGS0QEVwVYI6EfGOUmEUQQV6VnaAiGM","exists":true}', NULL);
INSERT INTO public.invitation_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-9698-7567-bd30-1fd0bdeda17b', 34, 35, '2026-12-20 20:56:11.161979+00', '2026-12-20 20:56:11.354608+00', '2026-12-20 20:56:11.380329+00', '{"id":"01a2953d-9698-7567-bd30-1fd0bdeda17b","terms":{"description":"Interns","maxUses":5},"uses":1,"code":"32A9UzKR7B6ilGS0QEVwVYI6EfGOUmEUQQV6VnaAiGM","exists":true}', NULL);
INSERT INTO public.invitation_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-9698-7567-bd30-1fd0bdeda17b', 35, 35, '2026-12-20 20:56:11.161979+00', '2026-12-20 20:56:11.380329+00', '2026-12-20 20:56:11.380329+00', '{"id":"01a2953d-9698-7567-bd30-1fd0bdeda17b","terms":{"description":"Interns","maxUses":5},"uses":1,"code":"32A9UzKR7B6ilGS0QEVwVYI6EfGOUmEUQQV6VnaAiGM","exists":false}', NULL);


--
-- Data for Name: kafka_relay; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: membership_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.membership_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 'e39fae74-942a-53d5-bfa3-b38617511c78', 16, 17, '2026-12-20 20:56:10.491589+00', '2026-12-20 20:56:10.491589+00', '2026-12-20 20:56:10.510607+00', '{"container":"01a2953d-9389-758d-b410-e77ef8dd4aea","member":{"type":"user","id":"01a2953d-8fe9-745c-830f-11f6c4598185"},"window":{},"exists":true}', NULL, '01a2953d-9389-758d-b410-e77ef8dd4aea', '01a2953d-8fe9-745c-830f-11f6c4598185', false, '(,)');
INSERT INTO public.membership_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 'e39fae74-942a-53d5-bfa3-b38617511c78', 17, 20, '2026-12-20 20:56:10.491589+00', '2026-12-20 20:56:10.510607+00', '2026-12-20 20:56:10.575392+00', '{"container":"01a2953d-9389-758d-b410-e77ef8dd4aea","member":{"type":"user","id":"01a2953d-8fe9-745c-830f-11f6c4598185"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":true}', NULL, '01a2953d-9389-758d-b410-e77ef8dd4aea', '01a2953d-8fe9-745c-830f-11f6c4598185', false, '(,"2999-01-02 00:00:00+00")');
INSERT INTO public.membership_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 'e39fae74-942a-53d5-bfa3-b38617511c78', 20, 20, '2026-12-20 20:56:10.491589+00', '2026-12-20 20:56:10.575392+00', '2026-12-20 20:56:10.575392+00', '{"container":"01a2953d-9389-758d-b410-e77ef8dd4aea","member":{"type":"user","id":"01a2953d-8fe9-745c-830f-11f6c4598185"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":false}', NULL, '01a2953d-9389-758d-b410-e77ef8dd4aea', '01a2953d-8fe9-745c-830f-11f6c4598185', false, '(,"2999-01-02 00:00:00+00")');
INSERT INTO public.membership_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 'e39fae74-942a-53d5-bfa3-b38617511c78', 21, 9223372036854775807, '2026-12-20 20:56:10.491589+00', '2026-12-20 20:56:10.601002+00', NULL, '{"container":"01a2953d-9389-758d-b410-e77ef8dd4aea","member":{"type":"user","id":"01a2953d-8fe9-745c-830f-11f6c4598185"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":true}', NULL, '01a2953d-9389-758d-b410-e77ef8dd4aea', '01a2953d-8fe9-745c-830f-11f6c4598185', false, '(,"2999-01-02 00:00:00+00")');


--
-- Data for Name: personal; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 1, -1, '{"origin.address":{"salt":"nSDOfviaO_QHJdyZ196QRw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"mullauks_9pndBOTe5yMpA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 2, -1, '{"origin.address":{"salt":"QO45gYl37VvcMYHCGhob5Q","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"WJJ5G0GpWHl1bCSGj5eGPw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 3, -1, '{"origin.address":{"salt":"ZtNp4RVHoLNjrvBaFBim0w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"ENvYS5cPQsBNYvNWu-VBsw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 4, -1, '{"origin.address":{"salt":"pAPCIpgouEb6znN-HbabWQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"VJt01y1EAonChCBAKiitqQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 4, 0, '{"username":{"salt":"Rw8ItQRA4MqWW36twURCKQ","json":"\"ada.king\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 4, 1, '{"externalId":{"salt":"ZBqVSgzFaiPKKg1cUVT1DQ","json":"\"李\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 4, 2, '{"displayName":{"salt":"Kc9gEsRqgdWV5mI32F6Hsw","json":"\"李\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 4, 3, '{"name":{"salt":"WdwcsFu67geCAyN9E1c2mQ","json":"{\"givenName\":\"李\"}"}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 4, 4, '{"emails":{"salt":"tuaJbGyJU2emdq4xcFtUYA","json":"[{\"value\":\"李@example.com\",\"primary\":true}]"}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 4, 5, '{"phoneNumbers":{"salt":"-MUNfucpY3cndFxaGkYJ9w","json":"[{\"value\":\"+90 232 555 0100\",\"type\":\"李\"}]"}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 4, 6, '{"addresses":{"salt":"LAb3dd7ZZc74_gVuEXbU3A","json":"[{\"locality\":\"李\"}]"}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 4, 7, '{"attributes":{"salt":"2GUwwO4zqGMSRYEovvXioA","json":"{\"desk\":\"李\"}"}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 4, 8, '{"profile":{"salt":"v5h4JJGSIDCak3scw8dkNQ","json":"{\"ims\":[{\"value\":\"李\"}]}"}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 3, 1, '{ "hash" : {"withheld":"replaced"} }');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 5, -1, '{"origin.address":{"salt":"7Tkoiruz40xnLUUyhXaefw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"rdpl3tYJPXMNO-ngBw9blg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 5, 1, '{"hash":{"salt":"AlcQ6mx8R0RUP1Ws9Yr7WQ","json":"\"$argon2id$v=19$m=19456,t=2,p=1$sNjWI05uD+CROVKnVgjBhQ$WNhylFeMRhWK9+RB37k2v8vB/+zcoKNASRjh1GeERDk\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 6, -1, '{"origin.address":{"salt":"ZR_n27ueZ1bVQ89ex-9cCQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"doYWFCd5YuvtO-m2QR_6VA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 7, -1, '{"origin.address":{"salt":"k0vDtJKavJ1q2YdgFBQxDw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"4xs_g66hvf08kHw3BqIPaQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 3, 0, '{"username":{"withheld":"expunged"},"externalId":{"withheld":"expunged"},"displayName":{"withheld":"expunged"},"name":{"withheld":"expunged"},"emails":{"withheld":"expunged"},"phoneNumbers":{"withheld":"expunged"},"addresses":{"withheld":"expunged"},"attributes":{"withheld":"expunged"},"profile":{"withheld":"expunged"}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 8, -1, '{"origin.address":{"salt":"ROvjSeWoSks-T1ZDdK9yNQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"4ujzjJWKCEsyGfqmA23_YA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 9, -1, '{"origin.address":{"salt":"cxMVJpK5SrBVPwdulUGz1w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"XrIsEWjVdv7nilxjBWJF1w","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 10, -1, '{"origin.address":{"salt":"Pg_BTjl4K3jKHplFKbHuYQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"NSUr4Vry_ZhdqNuPKSNPgg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 9, 0, '{"username":{"withheld":"erased"}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 11, -1, '{"origin.address":{"salt":"CEFvXPbiMuCPu68HsCi2Dw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"xwGmU4AWx9ZDhV6WqX8poA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 12, -1, '{"origin.address":{"salt":"9NeEbNodrZj74FgN-MFBzQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"HsBGxEPlLSTIiABpj8Mpyw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 13, -1, '{"origin.address":{"salt":"SeXTwgshQ_gyhBnqb2sbHQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"rE2f21NK_guWsygJu496ag","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 14, -1, '{"origin.address":{"salt":"tsphl_L_4qR4nYWkBizZuw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"sFw58jQLc4aanVW46LN5RQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 15, -1, '{"origin.address":{"salt":"_JknORKSFFcfQeAB4sWuDQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"aQi5EukeLVERx5vUNZ7ugQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 16, -1, '{"origin.address":{"salt":"ALRyn9Xwvw6-sVm2KegteQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"rXrurW0bpmDZL0HbbrJ27A","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 17, -1, '{"origin.address":{"salt":"IOMeKGGMUTrdwe6T09Gfpw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"7_oBYtBIU31Y9o7xe6JBNQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 18, -1, '{"origin.address":{"salt":"aih7HEbyqsYFXKkqswYQSg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"VJ9mo3LRyZUG5d1rsUm7tQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 19, -1, '{"origin.address":{"salt":"YHGoz1b0pKVWIR8XaXODew","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"5qt9dRKBQRriGk6RYFE9rQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 20, -1, '{"origin.address":{"salt":"flN4_bEdF5odoMURqWVYkg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"Km3deOr-k3q4yK5EL0CHtg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 21, -1, '{"origin.address":{"salt":"e_BpVy7WnafAdbQnmLGgKw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"dz0ytSI9X2VAKiaofaglnw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 22, -1, '{"origin.address":{"salt":"RtjiTyuP-t1x5Im4qEuiRw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"cYOXofFYtTxa044Ct2jMXw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 23, -1, '{"origin.address":{"salt":"T2Kp3tlgNL9LGXH3u3dvcA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"OKnmCpfZRhVLJhP53FVQhA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 24, -1, '{"origin.address":{"salt":"xmE6tXLv6FiH0J0irb9bZQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"gfJ-q1xht1pmMJj_DhJUpA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 25, -1, '{"origin.address":{"salt":"NTWdUfL2BgsCkqrRB7hjtA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"_Hne5WuwIY1BugHqG-aKjg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 25, 0, '{"username":{"salt":"pDjt9DHSVxgkMZo0bb8fVQ","json":"\"ada.king\""},"externalId":{"salt":"OLl6P8UJfYdz4n2RGsU2og","json":"\"李\""},"displayName":{"salt":"xyv4AdJ9DXKKo5GSN-vwww","json":"\"李\""},"name":{"salt":"taHUSODWP1bX0-43q7z4og","json":"{\"givenName\":\"李\"}"},"emails":{"salt":"Cyilyh_ewJRG5RPXn_9EkQ","json":"[{\"value\":\"李@example.com\",\"primary\":true}]"},"phoneNumbers":{"salt":"7YQ3oiAKMGpiJVOvhzL5iw","json":"[{\"value\":\"+90 232 555 0100\",\"type\":\"李\"}]"},"addresses":{"salt":"pKlT1lgmiFU7aBVU7WMt3w","json":"[{\"locality\":\"李\"}]"},"attributes":{"salt":"mFP8ijS3waaODdPFPKSOKw","json":"{\"desk\":\"李\"}"},"profile":{"salt":"z5ubgXzNrzDf-TP1IUkaGA","json":"{\"ims\":[{\"value\":\"李\"}]}"}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 26, -1, '{"origin.address":{"salt":"xK095QUOrSIzeWfquMJkKA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"C-1lzsmiPRfjDrw7ZSJs6g","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 27, -1, '{"origin.address":{"salt":"0o1AvfcpgTuE9EBUiKSR5A","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"0NPzhv8Ahm1b5UyfanMBSg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 28, -1, '{"origin.address":{"salt":"iughURZASagPuXRfrzYgtg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"QcneXx5HTlxynYqIw3oZhA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 29, -1, '{"origin.address":{"salt":"I7FCZq-WjIGyyVUEPmD5Ng","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"TB_fmbxWAQCOGZAoNVYL5w","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 30, -1, '{"origin.address":{"salt":"pfZ_MrKstCzf6peoj0r7Dw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"gDAsqp4rI6FxjSRGN7SK1Q","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 30, 0, '{"username":{"salt":"-an4NwddJVyY5he4aud2Ug","json":"\"migrated\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 31, -1, '{"origin.address":{"salt":"kMOUOqQ_mxILEAVZr64T_g","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"D89Yta9z3DLdF9szkiMqJA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 31, 0, '{"hash":{"salt":"rORCrrgPo4z0gj2FcGx78Q","json":"\"$argon2id$v=19$m=19456,t=2,p=1$L6QKa/7C7cQ1rCX0pJFcIw$yLpbtp1aMbNFGw2vtnni3ThCZYPDDLI7x63N2Y5IyaU\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 30, 1, '{ "hash" : {"withheld":"replaced"} }');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 32, -1, '{"origin.address":{"salt":"RHmaHJD_3CgiRvNUjKwhaw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"-8FDFqVf5TCmli_2uVL27A","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 32, 0, '{"code":{"salt":"PTxYsqe-1X4fLkxWqigCTg","json":"\"32A9UzKR7B6ilGS0QEVwVYI6EfGOUmEUQQV6VnaAiGM\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 33, -1, '{"origin.address":{"salt":"ICv2_IrNYt1ISkaQ998P1g","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"ftYMuT7SgAnudShqGSMi0g","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 34, -1, '{"origin.address":{"salt":"0uSmEC1xYhchNu9HMQBLNg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"Hq7_q3C6YXT-oEChhso5jg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 34, 1, '{"username":{"salt":"o9MVXE2Y876DbdqCGjIIwQ","json":"\"intern\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 34, 2, '{"hash":{"salt":"UeopOJwjPAA9I-emEnewSw","json":"\"$argon2id$v=19$m=19456,t=2,p=1$QUkbPoT7l/88qo7lOAX9eQ$5q+7M2s+uOEsSVH05FBNzVUQy8tK2GZW6HO1uAtNJfE\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 35, -1, '{"origin.address":{"salt":"ka9FK9u6PDsHqKugW5rw1w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"xaYcu74g525mEV3UX3gAAg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 36, -1, '{"origin.address":{"salt":"75svnoCyx4_OrYYqwMpPqw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"4N-XTPUCp-pYEKGrQADCgg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 36, 0, '{"token":{"salt":"Pru2z4TQ1MNykWIr4u-lbg","json":"\"uDY7BY-Tt9Xg_3451Z2ZVlnHnJ8wH39SgIz8ASQDxIU\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 37, -1, '{"origin.address":{"salt":"CkVlYyb8jFNLH-UFY8-7Sg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"qdFIgntamlFvr2dUWpLbiw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 38, -1, '{"origin.address":{"salt":"UyYj7GO48OkgIXYBifZbqg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"Wc3Z4KqSnzaOb7XuV03uRg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 39, -1, '{"origin.address":{"salt":"xXbnZERmhQ3-qkqqBEE46g","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"ptammSFOWO-mYqun1Mqxjg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 40, -1, '{"origin.address":{"salt":"oel5eNLXCHpLjOn4UYd6NQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"Ea6aSITwzrDPBoQhWN4UfA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 41, -1, '{"origin.address":{"salt":"h7HkGhMU-Ky1_Hzg88ujXg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"l_EsSmWxMpA6h5C_L--VMQ","json":"\"Java-http-client/17.0.15\""},"reason":{"salt":"cBvMfjmq6qdL57BRqHh20g","json":"\"Planned\""},"context":{"salt":"00oEvHhXG3l8YZVA6kcT4w","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 42, -1, '{"origin.address":{"salt":"uUlK5pgaJBZSN_Gmkp9IYg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"tnBp1xgvJ-Rgwy_lg2tgog","json":"\"Java-http-client/17.0.15\""},"reason":{"salt":"S4KgXp7Eo-WJ3tzQoFe3TA","json":"\"Planned\""},"context":{"salt":"2hhO0iq-F6RugHaIxpZggg","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 43, -1, '{"origin.address":{"salt":"Fc5-ETI8JPaoivOq-XlOFA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"y5UbgLfxq0WwtGRLdf0Bxw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 44, -1, '{"origin.address":{"salt":"FneXcxr6avmrGT1VWdj7MA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"w261pXA5A4mJsQT6g9FfUw","json":"\"Java-http-client/17.0.15\""},"reason":{"salt":"8UxQLZbzyR8nZNX3By7RQg","json":"\"Planned\""},"context":{"salt":"r6z6kUn2qxe4T2jWNgg9mw","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 45, -1, '{"origin.address":{"salt":"cZvMMPSuvRWbRlBsDowk0w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"9UDogGh3aJK3ADQu_tP1Lg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 46, -1, '{"origin.address":{"salt":"F2zZuyugOybCgj3lRdT-wg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"HuOoi0LJDVSwafdy9112sw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 46, 0, '{"commands.0.body":{"salt":"9_sMHZBZcARHSzi32xNTRA","json":"{\"username\":\"future\",\"id\":\"01a2953d-98cc-75be-bd00-476b5ef0bfe9\"}"},"commands.0.passwordHash":{"salt":"25FRR5nT4lOTRA2NpY8lnQ","json":"\"$argon2id$v=19$m=19456,t=2,p=1$rzAUUpJaYqYxt//W3bj6Jg$ovtI54uGd+ov/0g58Rkje6QEQKT1OVsJlqgiPP+PhMU\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 47, -1, '{"reason":{"salt":"j3ms7FgcosuTPIOhe8u9JQ","json":"\"Planned\""},"context":{"salt":"jzJssFdrvDfOgKT4N64EIA","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 47, 0, '{"displayName":{"salt":"Ak_BqGrJI63SkkHvIdqY4Q","json":"\"Countess\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 48, -1, '{"reason":{"salt":"UBDzKGxiT_lrQPKQekI2Pw","json":"\"Planned\""},"context":{"salt":"0qejOQbWbDo_TcbbEpZqHQ","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 41, 0, '{ "commands.0.body" : {"salt":"NLC98TrVN_wqZN1OBp8g0w","json":"{\"displayName\":\"Countess\"}"} }');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 42, 0, '{ "commands.0.body" : {"salt":"V_9DJfzF-99djwvJJgeVQA","json":"{\"name\":\"Clash\",\"id\":\"01a2953d-982f-7242-8577-3cd78ad9ec10\"}"} }');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 49, -1, '{"origin.address":{"salt":"oaKmbPI6qYcCLFtLuxWVNg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"GwDQ3ZKEYVxfeNLzcYYnyg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 50, -1, '{"origin.address":{"salt":"aN-5zNUJTIYfSFkEziqnVg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"Id28PUwycM0pCdxYZYs4lw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 51, -1, '{"origin.address":{"salt":"mkqa37qGghUK6E-WtbMJyg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"TZEevwZc95CJcm3QTA-VRA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', 51, 0, '{"token":{"salt":"fWNszBS8LStPZz3uW1a6rg","json":"\"xhtD-k8SmDxVRD0H7fbu3O72Au-sJqGCA2iv-v-eOyE\""}}');
INSERT INTO public.personal VALUES ('01a2953d-aaa7-77cd-b555-2ccfa313310b', 1, -1, '{ "origin.address" : {"withheld":"erased"}, "origin.userAgent" : {"withheld":"erased"} }');
INSERT INTO public.personal VALUES ('01a2953d-aaa7-77cd-b555-2ccfa313310b', 2, -1, '{ "origin.address" : {"withheld":"erased"}, "origin.userAgent" : {"withheld":"erased"} }');
INSERT INTO public.personal VALUES ('01a2953d-aaa7-77cd-b555-2ccfa313310b', 2, 0, '{ "username" : {"withheld":"erased"} }');
INSERT INTO public.personal VALUES ('01a2953d-aaa7-77cd-b555-2ccfa313310b', 3, -1, '{ "origin.address" : {"withheld":"erased"}, "origin.userAgent" : {"withheld":"erased"} }');
INSERT INTO public.personal VALUES ('01a2953d-aaa7-77cd-b555-2ccfa313310b', 4, -1, '{"origin.address":{"salt":"kO9Fv9cnWeg6_S9tbAB2kQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"VoqYMmIzVEpWWzA3BMob5A","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('00000000-0000-0000-0000-000000000000', 1, -1, '{"origin.address":{"salt":"nJxoxNCRgznGrhcCD0dyUQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"fOrWXhrXhg59NAJlNM6T3Q","json":"\"Java-http-client/17.0.15\""}}');


--
-- Data for Name: redaction_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.redaction_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-9248-7475-8b55-d4b0461db128', 6, 7, '2026-12-20 20:56:10.063616+00', '2026-12-20 20:56:10.063616+00', '2026-12-20 20:56:10.168774+00', '{"id":"01a2953d-9248-7475-8b55-d4b0461db128","userId":"01a2953d-8fe9-745c-830f-11f6c4598185","to":"2999-01-02T00:00:00Z","values":[{"revision":3,"position":0,"field":"username"},{"revision":3,"position":0,"field":"externalId"},{"revision":3,"position":0,"field":"displayName"},{"revision":3,"position":0,"field":"name"},{"revision":3,"position":0,"field":"emails"},{"revision":3,"position":0,"field":"phoneNumbers"},{"revision":3,"position":0,"field":"addresses"},{"revision":3,"position":0,"field":"attributes"},{"revision":3,"position":0,"field":"profile"}],"exists":true}', NULL, '01a2953d-8fe9-745c-830f-11f6c4598185');
INSERT INTO public.redaction_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-9248-7475-8b55-d4b0461db128', 7, 7, '2026-12-20 20:56:10.063616+00', '2026-12-20 20:56:10.168774+00', '2026-12-20 20:56:10.168774+00', '{"id":"01a2953d-9248-7475-8b55-d4b0461db128","userId":"01a2953d-8fe9-745c-830f-11f6c4598185","to":"2999-01-02T00:00:00Z","values":[{"revision":3,"position":0,"field":"username"},{"revision":3,"position":0,"field":"externalId"},{"revision":3,"position":0,"field":"displayName"},{"revision":3,"position":0,"field":"name"},{"revision":3,"position":0,"field":"emails"},{"revision":3,"position":0,"field":"phoneNumbers"},{"revision":3,"position":0,"field":"addresses"},{"revision":3,"position":0,"field":"attributes"},{"revision":3,"position":0,"field":"profile"}],"exists":false}', NULL, '01a2953d-8fe9-745c-830f-11f6c4598185');


--
-- Data for Name: reply; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: restore_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.restore_version VALUES ('00000000-0000-0000-0000-000000000000', '01a2953d-ab28-7722-887e-31d5b9a4e197', 1, 9223372036854775807, '2026-12-20 20:56:46.423076+00', '2026-12-20 20:56:46.423076+00', NULL, '{"id":"01a2953d-ab28-7722-887e-31d5b9a4e197","tenantId":"01a2953d-aaa7-77cd-b555-2ccfa313310b","revision":4,"hash":"d05aff994752053a2ae9cc80f09a9bfe03d62cb2feaa878602636f7db358c4dc"}', NULL);


--
-- Data for Name: role_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.role_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '5fd6367b-0131-5dc4-a035-ae860c666589', 1, 9223372036854775807, '2026-12-20 20:56:09.060235+00', '2026-12-20 20:56:09.060235+00', NULL, '{"id":"5fd6367b-0131-5dc4-a035-ae860c666589","name":"Administrator","description":"May do everything in this tenant","supportsNesting":false,"exists":true}', NULL, 'administrator', 'Administrator', 'administrator');
INSERT INTO public.role_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '39ed5978-714b-51d8-9665-931957bd4b06', 1, 9223372036854775807, '2026-12-20 20:56:09.060235+00', '2026-12-20 20:56:09.060235+00', NULL, '{"id":"39ed5978-714b-51d8-9665-931957bd4b06","name":"Auditor","description":"May read this tenant at any moment, and change nothing","supportsNesting":false,"exists":true}', NULL, 'auditor', 'Auditor', 'auditor');
INSERT INTO public.role_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-93c5-778b-b63f-5a24d20580c2', 14, 15, '2026-12-20 20:56:10.43838+00', '2026-12-20 20:56:10.43838+00', '2026-12-20 20:56:10.456891+00', '{"id":"01a2953d-93c5-778b-b63f-5a24d20580c2","name":"Signer","supportsNesting":false,"exists":true}', NULL, 'signer', 'Signer', 'signer');
INSERT INTO public.role_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-93c5-778b-b63f-5a24d20580c2', 15, 28, '2026-12-20 20:56:10.43838+00', '2026-12-20 20:56:10.456891+00', '2026-12-20 20:56:10.799315+00', '{"id":"01a2953d-93c5-778b-b63f-5a24d20580c2","name":"Approver","description":"Approves","supportsNesting":true,"exists":true}', NULL, 'approver', 'Approver', 'approver');
INSERT INTO public.role_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-93c5-778b-b63f-5a24d20580c2', 28, 28, '2026-12-20 20:56:10.43838+00', '2026-12-20 20:56:10.799315+00', '2026-12-20 20:56:10.799315+00', '{"id":"01a2953d-93c5-778b-b63f-5a24d20580c2","name":"Approver","description":"Approves","supportsNesting":true,"exists":false}', NULL, 'approver', 'Approver', 'approver');
INSERT INTO public.role_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-93c5-778b-b63f-5a24d20580c2', 29, 9223372036854775807, '2026-12-20 20:56:10.43838+00', '2026-12-20 20:56:10.8138+00', NULL, '{"id":"01a2953d-93c5-778b-b63f-5a24d20580c2","name":"Approver","description":"Approves","supportsNesting":true,"exists":true}', NULL, 'approver', 'Approver', 'approver');
INSERT INTO public.role_version VALUES ('01a2953d-aaa7-77cd-b555-2ccfa313310b', '240537e4-0938-59f0-a52f-c44c95bc1121', 1, 9223372036854775807, '2026-12-20 20:56:16.299644+00', '2026-12-20 20:56:16.299644+00', NULL, '{"id":"240537e4-0938-59f0-a52f-c44c95bc1121","name":"Auditor","description":"May read this tenant at any moment, and change nothing","supportsNesting":false,"exists":true}', NULL, 'auditor', 'Auditor', 'auditor');
INSERT INTO public.role_version VALUES ('01a2953d-aaa7-77cd-b555-2ccfa313310b', 'e44a8ff1-5246-5b99-9fa0-e12210eb0584', 1, 9223372036854775807, '2026-12-20 20:56:16.299644+00', '2026-12-20 20:56:16.299644+00', NULL, '{"id":"e44a8ff1-5246-5b99-9fa0-e12210eb0584","name":"Administrator","description":"May do everything in this tenant","supportsNesting":false,"exists":true}', NULL, 'administrator', 'Administrator', 'administrator');


--
-- Data for Name: scheduled_change_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.scheduled_change_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-9888-7021-bdce-48cff19455df', 44, 45, '2026-12-20 20:56:11.656032+00', '2026-12-20 20:56:11.656032+00', '2026-12-20 20:56:11.682484+00', '{"id":"01a2953d-9888-7021-bdce-48cff19455df","effectiveAt":"2026-12-20T20:56:41.503654Z","size":1,"userIds":["01a2953d-8fe9-745c-830f-11f6c4598185"],"appointees":[],"status":"pending","errors":[]}', NULL, '2026-12-20 20:56:41.503654+00', 'PENDING', '{01a2953d-8fe9-745c-830f-11f6c4598185}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-9888-7021-bdce-48cff19455df', 45, 9223372036854775807, '2026-12-20 20:56:11.656032+00', '2026-12-20 20:56:11.682484+00', NULL, '{"id":"01a2953d-9888-7021-bdce-48cff19455df","effectiveAt":"2026-12-20T20:56:41.503654Z","size":1,"userIds":["01a2953d-8fe9-745c-830f-11f6c4598185"],"appointees":[],"status":"cancelled","errors":[]}', NULL, '2026-12-20 20:56:41.503654+00', 'CANCELLED', '{01a2953d-8fe9-745c-830f-11f6c4598185}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-9928-76df-be06-23c3683e2ae8', 46, 9223372036854775807, '2026-12-20 20:56:11.816623+00', '2026-12-20 20:56:11.816623+00', NULL, '{"id":"01a2953d-9928-76df-be06-23c3683e2ae8","effectiveAt":"2999-01-01T00:00:00Z","size":1,"userIds":["01a2953d-98cc-75be-bd00-476b5ef0bfe9"],"appointees":[],"status":"pending","errors":[]}', NULL, '2999-01-01 00:00:00+00', 'PENDING', '{01a2953d-98cc-75be-bd00-476b5ef0bfe9}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-9808-75e9-b4ec-4b75dd0a2264', 41, 47, '2026-12-20 20:56:11.529441+00', '2026-12-20 20:56:11.529441+00', '2026-12-20 20:56:41.503654+00', '{"id":"01a2953d-9808-75e9-b4ec-4b75dd0a2264","effectiveAt":"2026-12-20T20:56:41.503654Z","size":1,"userIds":["01a2953d-8fe9-745c-830f-11f6c4598185"],"appointees":[],"status":"pending","errors":[]}', NULL, '2026-12-20 20:56:41.503654+00', 'PENDING', '{01a2953d-8fe9-745c-830f-11f6c4598185}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-9857-771b-892c-a79aa9af10f0', 42, 48, '2026-12-20 20:56:11.606874+00', '2026-12-20 20:56:11.606874+00', '2026-12-20 20:56:41.503654+00', '{"id":"01a2953d-9857-771b-892c-a79aa9af10f0","effectiveAt":"2026-12-20T20:56:41.503654Z","size":1,"userIds":[],"appointees":[],"status":"pending","errors":[]}', NULL, '2026-12-20 20:56:41.503654+00', 'PENDING', '{}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-9808-75e9-b4ec-4b75dd0a2264', 47, 9223372036854775807, '2026-12-20 20:56:11.529441+00', '2026-12-20 20:56:41.503654+00', NULL, '{"id":"01a2953d-9808-75e9-b4ec-4b75dd0a2264","effectiveAt":"2026-12-20T20:56:41.503654Z","size":1,"userIds":["01a2953d-8fe9-745c-830f-11f6c4598185"],"appointees":[],"status":"applied","errors":[]}', NULL, '2026-12-20 20:56:41.503654+00', 'APPLIED', '{01a2953d-8fe9-745c-830f-11f6c4598185}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-9857-771b-892c-a79aa9af10f0', 48, 9223372036854775807, '2026-12-20 20:56:11.606874+00', '2026-12-20 20:56:41.503654+00', NULL, '{"id":"01a2953d-9857-771b-892c-a79aa9af10f0","effectiveAt":"2026-12-20T20:56:41.503654Z","size":1,"userIds":[],"appointees":[],"status":"failed","errors":[{"field":"name","code":"group.name-taken","message":"Another group has this name"}]}', NULL, '2026-12-20 20:56:41.503654+00', 'FAILED', '{}', '{}');


--
-- Data for Name: sequenced; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sequenced VALUES ('EVENTS', 1, '01a2953d-8e47-7412-b1ae-745203ce85b7', 1, 3);
INSERT INTO public.sequenced VALUES ('ACCESS_EVENTS', 1, '01a2953d-8e47-7412-b1ae-745203ce85b7', 1, 6);
INSERT INTO public.sequenced VALUES ('EVENTS', 2, '01a2953d-8e47-7412-b1ae-745203ce85b7', 4, 25);
INSERT INTO public.sequenced VALUES ('ACCESS_EVENTS', 2, '01a2953d-8e47-7412-b1ae-745203ce85b7', 7, 13);
INSERT INTO public.sequenced VALUES ('EVENTS', 3, '01a2953d-8e47-7412-b1ae-745203ce85b7', 26, 45);
INSERT INTO public.sequenced VALUES ('ACCESS_EVENTS', 3, '01a2953d-8e47-7412-b1ae-745203ce85b7', 14, 15);
INSERT INTO public.sequenced VALUES ('EVENTS', 4, '01a2953d-8e47-7412-b1ae-745203ce85b7', 46, 51);
INSERT INTO public.sequenced VALUES ('EVENTS', 5, '00000000-0000-0000-0000-000000000000', 1, 1);
INSERT INTO public.sequenced VALUES ('EVENTS', 6, '01a2953d-aaa7-77cd-b555-2ccfa313310b', 1, 4);


--
-- Data for Name: session; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.session VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-95eb-73ec-aa22-448dc1472ec9', 'E-RW9IS7LjwhbnsYrTjdShzXV22fb0gapJWQSf8VtSs', '01a2953d-95af-70f0-bc30-af60f0e802a4', 30, '2026-12-21 04:56:10.970413+00');


--
-- Data for Name: sign_in; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sign_in VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '2026-12-20 20:56:10.990887+00', '01a2953d-95ef-7737-9319-5f54fa1fdf41', 'succeeded', '01a2953d-95af-70f0-bc30-af60f0e802a4', 'Z9d7Tk5JyJO', '127.0.0.1', 'Java-http-client/17.0.15');


--
-- Data for Name: tenant_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tenant_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-8e47-7412-b1ae-745203ce85b7', 1, 2, '2026-12-20 20:56:09.060235+00', '2026-12-20 20:56:09.060235+00', '2026-12-20 20:56:09.294951+00', '{"id":"01a2953d-8e47-7412-b1ae-745203ce85b7","name":"tenant d043b7ae-a95a-46a3-81dd-55aa2851078a","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12},"active":true,"erased":false}', NULL, 'tenant d043b7ae-a95a-46a3-81dd-55aa2851078a', true);
INSERT INTO public.tenant_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-8e47-7412-b1ae-745203ce85b7', 2, 49, '2026-12-20 20:56:09.060235+00', '2026-12-20 20:56:09.294951+00', '2026-12-20 20:56:41.848441+00', '{"id":"01a2953d-8e47-7412-b1ae-745203ce85b7","name":"every 01a2953d-8e47-7412-b1ae-745203ce85b7","description":"Has every event","policy":{"timeZone":"UTC","allowUsernameChange":true,"minimumPasswordLength":12},"active":true,"erased":false}', NULL, 'every 01a2953d-8e47-7412-b1ae-745203ce85b7', true);
INSERT INTO public.tenant_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-8e47-7412-b1ae-745203ce85b7', 49, 50, '2026-12-20 20:56:09.060235+00', '2026-12-20 20:56:41.848441+00', '2026-12-20 20:56:41.861329+00', '{"id":"01a2953d-8e47-7412-b1ae-745203ce85b7","name":"every 01a2953d-8e47-7412-b1ae-745203ce85b7","description":"Has every event","policy":{"timeZone":"UTC","allowUsernameChange":true,"minimumPasswordLength":12},"active":false,"erased":false}', NULL, 'every 01a2953d-8e47-7412-b1ae-745203ce85b7', false);
INSERT INTO public.tenant_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-8e47-7412-b1ae-745203ce85b7', 50, 9223372036854775807, '2026-12-20 20:56:09.060235+00', '2026-12-20 20:56:41.861329+00', NULL, '{"id":"01a2953d-8e47-7412-b1ae-745203ce85b7","name":"every 01a2953d-8e47-7412-b1ae-745203ce85b7","description":"Has every event","policy":{"timeZone":"UTC","allowUsernameChange":true,"minimumPasswordLength":12},"active":true,"erased":false}', NULL, 'every 01a2953d-8e47-7412-b1ae-745203ce85b7', true);
INSERT INTO public.tenant_version VALUES ('01a2953d-aaa7-77cd-b555-2ccfa313310b', '01a2953d-aaa7-77cd-b555-2ccfa313310b', 1, 3, '2026-12-20 20:56:16.299644+00', '2026-12-20 20:56:16.299644+00', '2026-12-20 20:56:16.336278+00', '{"id":"01a2953d-aaa7-77cd-b555-2ccfa313310b","name":"tenant af59fd09-db4a-4014-b0c0-d7af8fd939a6","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12},"active":true,"erased":false}', NULL, 'tenant af59fd09-db4a-4014-b0c0-d7af8fd939a6', true);
INSERT INTO public.tenant_version VALUES ('01a2953d-aaa7-77cd-b555-2ccfa313310b', '01a2953d-aaa7-77cd-b555-2ccfa313310b', 3, 4, '2026-12-20 20:56:16.299644+00', '2026-12-20 20:56:16.336278+00', '2026-12-20 20:56:16.349621+00', '{"id":"01a2953d-aaa7-77cd-b555-2ccfa313310b","name":"tenant af59fd09-db4a-4014-b0c0-d7af8fd939a6","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12},"active":false,"erased":false}', NULL, 'tenant af59fd09-db4a-4014-b0c0-d7af8fd939a6', false);
INSERT INTO public.tenant_version VALUES ('01a2953d-aaa7-77cd-b555-2ccfa313310b', '01a2953d-aaa7-77cd-b555-2ccfa313310b', 4, 9223372036854775807, '2026-12-20 20:56:16.299644+00', '2026-12-20 20:56:16.349621+00', NULL, '{"id":"01a2953d-aaa7-77cd-b555-2ccfa313310b","name":"tenant af59fd09-db4a-4014-b0c0-d7af8fd939a6","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12},"active":false,"erased":true}', NULL, 'tenant af59fd09-db4a-4014-b0c0-d7af8fd939a6', false);


--
-- Data for Name: unsequenced; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: user_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.user_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-8fe9-745c-830f-11f6c4598185', 4, 5, '2026-12-20 20:56:09.63409+00', '2026-12-20 20:56:09.705096+00', '2026-12-20 20:56:10.010124+00', '{"id":"01a2953d-8fe9-745c-830f-11f6c4598185","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":false,"until":"2999-07-01T00:00:00Z"},"hasPassword":false,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', 'empty');
INSERT INTO public.user_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-8fe9-745c-830f-11f6c4598185', 3, 4, '2026-12-20 20:56:09.63409+00', '2026-12-20 20:56:09.63409+00', '2026-12-20 20:56:09.705096+00', '{"id":"01a2953d-8fe9-745c-830f-11f6c4598185","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true}', '[{"field":"addresses","cause":"expunged"},{"field":"attributes","cause":"expunged"},{"field":"displayName","cause":"expunged"},{"field":"emails","cause":"expunged"},{"field":"externalId","cause":"expunged"},{"field":"name","cause":"expunged"},{"field":"phoneNumbers","cause":"expunged"},{"field":"profile","cause":"expunged"},{"field":"username","cause":"expunged"}]', '', NULL, NULL, '', '(,)');
INSERT INTO public.user_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-8fe9-745c-830f-11f6c4598185', 5, 8, '2026-12-20 20:56:09.63409+00', '2026-12-20 20:56:10.010124+00', '2026-12-20 20:56:10.24436+00', '{"id":"01a2953d-8fe9-745c-830f-11f6c4598185","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', '(,"2999-07-01 00:00:00+00")');
INSERT INTO public.user_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-932f-71f6-b300-546aadfb31d6', 9, 11, '2026-12-20 20:56:10.288704+00', '2026-12-20 20:56:10.288704+00', '2026-12-20 20:56:10.338211+00', '{"id":"01a2953d-932f-71f6-b300-546aadfb31d6","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":false,"exists":true}', '[{"field":"username","cause":"erased"}]', '', NULL, NULL, '', '(,)');
INSERT INTO public.user_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-932f-71f6-b300-546aadfb31d6', 11, 11, '2026-12-20 20:56:10.288704+00', '2026-12-20 20:56:10.338211+00', '2026-12-20 20:56:10.338211+00', '{"id":"01a2953d-932f-71f6-b300-546aadfb31d6","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":false,"exists":false}', '[{"field":"username","cause":"erased"}]', '', NULL, NULL, '', '(,)');
INSERT INTO public.user_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-8fe9-745c-830f-11f6c4598185', 8, 24, '2026-12-20 20:56:09.63409+00', '2026-12-20 20:56:10.24436+00', '2026-12-20 20:56:10.693142+00', '{"id":"01a2953d-8fe9-745c-830f-11f6c4598185","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', '(,"2999-07-01 00:00:00+00")');
INSERT INTO public.user_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-8fe9-745c-830f-11f6c4598185', 24, 24, '2026-12-20 20:56:09.63409+00', '2026-12-20 20:56:10.693142+00', '2026-12-20 20:56:10.693142+00', '{"id":"01a2953d-8fe9-745c-830f-11f6c4598185","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":false}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', '(,"2999-07-01 00:00:00+00")');
INSERT INTO public.user_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-95af-70f0-bc30-af60f0e802a4', 30, 31, '2026-12-20 20:56:10.93074+00', '2026-12-20 20:56:10.93074+00', '2026-12-20 20:56:11.139741+00', '{"id":"01a2953d-95af-70f0-bc30-af60f0e802a4","username":"migrated","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true}', NULL, 'migrated', NULL, NULL, 'migrated', '(,)');
INSERT INTO public.user_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-95af-70f0-bc30-af60f0e802a4', 31, 9223372036854775807, '2026-12-20 20:56:10.93074+00', '2026-12-20 20:56:11.139741+00', NULL, '{"id":"01a2953d-95af-70f0-bc30-af60f0e802a4","username":"migrated","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true}', NULL, 'migrated', NULL, NULL, 'migrated', '(,)');
INSERT INTO public.user_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-96cc-756f-a251-8e6357b2c382', 34, 9223372036854775807, '2026-12-20 20:56:11.354608+00', '2026-12-20 20:56:11.354608+00', NULL, '{"id":"01a2953d-96cc-756f-a251-8e6357b2c382","username":"intern","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true}', NULL, 'intern', NULL, NULL, 'intern', '(,)');
INSERT INTO public.user_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-8fe9-745c-830f-11f6c4598185', 25, 47, '2026-12-20 20:56:09.63409+00', '2026-12-20 20:56:10.708173+00', '2026-12-20 20:56:41.503654+00', '{"id":"01a2953d-8fe9-745c-830f-11f6c4598185","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', '(,"2999-07-01 00:00:00+00")');
INSERT INTO public.user_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-8fe9-745c-830f-11f6c4598185', 47, 9223372036854775807, '2026-12-20 20:56:09.63409+00', '2026-12-20 20:56:41.503654+00', NULL, '{"id":"01a2953d-8fe9-745c-830f-11f6c4598185","username":"ada.king","externalId":"李","person":{"displayName":"Countess","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
countess
李
李@example.com', '(,"2999-07-01 00:00:00+00")');
INSERT INTO public.user_version VALUES ('01a2953d-aaa7-77cd-b555-2ccfa313310b', '01a2953d-aabf-74d5-b618-7271642864cc', 2, 9223372036854775807, '2026-12-20 20:56:16.32175+00', '2026-12-20 20:56:16.32175+00', NULL, '{"id":"01a2953d-aabf-74d5-b618-7271642864cc","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":false,"exists":true}', '[{"field":"username","cause":"erased"}]', '', NULL, NULL, '', '(,)');


--
-- Data for Name: webhook_delivery; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: webhook_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhook_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-97b6-7168-a11d-2e118ff6ade9', 38, 39, '2026-12-20 20:56:11.449403+00', '2026-12-20 20:56:11.449403+00', '2026-12-20 20:56:11.471986+00', '{"id":"01a2953d-97b6-7168-a11d-2e118ff6ade9","origin":"https://receiver.example","feed":"events","types":["tenant.erased"],"paused":false,"exists":true}', NULL);
INSERT INTO public.webhook_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-97b6-7168-a11d-2e118ff6ade9', 39, 40, '2026-12-20 20:56:11.449403+00', '2026-12-20 20:56:11.471986+00', '2026-12-20 20:56:11.4941+00', '{"id":"01a2953d-97b6-7168-a11d-2e118ff6ade9","origin":"https://receiver.example","feed":"events","types":["tenant.erased"],"paused":true,"exists":true}', NULL);
INSERT INTO public.webhook_version VALUES ('01a2953d-8e47-7412-b1ae-745203ce85b7', '01a2953d-97b6-7168-a11d-2e118ff6ade9', 40, 40, '2026-12-20 20:56:11.449403+00', '2026-12-20 20:56:11.4941+00', '2026-12-20 20:56:11.4941+00', '{"id":"01a2953d-97b6-7168-a11d-2e118ff6ade9","origin":"https://receiver.example","feed":"events","types":["tenant.erased"],"paused":true,"exists":false}', NULL);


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


