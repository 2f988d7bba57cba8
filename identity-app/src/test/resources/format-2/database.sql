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


--
-- Name: secret; Type: DOMAIN; Schema: public; Owner: -
--

CREATE DOMAIN public.secret AS text;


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
-- Name: create_twin_ahead(text); Type: PROCEDURE; Schema: public; Owner: -
--

CREATE PROCEDURE public.create_twin_ahead(IN original text)
    LANGUAGE plpgsql
    AS $$
DECLARE
    twin text := original || '_ahead';
    restricted record;
BEGIN
    EXECUTE format('CREATE UNLOGGED TABLE %I (LIKE %I INCLUDING DEFAULTS INCLUDING GENERATED INCLUDING INDEXES)', twin, original);
    FOR restricted IN
        SELECT indexrelid::regclass AS index, conname, substring(pg_get_indexdef(indexrelid) FROM ' USING .*') AS definition
        FROM pg_index LEFT JOIN pg_constraint ON conindid = indexrelid
        WHERE indrelid = quote_ident(twin)::regclass AND indisunique
    LOOP
        EXECUTE CASE WHEN restricted.conname IS NULL THEN format('DROP INDEX %s', restricted.index)
                     ELSE format('ALTER TABLE %I DROP CONSTRAINT %I', twin, restricted.conname) END;
        EXECUTE format('CREATE INDEX ON %I %s', twin, restricted.definition);
    END LOOP;
END $$;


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
    search text NOT NULL,
    owners uuid[],
    requestable boolean,
    ruled boolean,
    applying_rule boolean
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
-- Name: is_named_to_decide(uuid, bigint, uuid); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.is_named_to_decide(tenant uuid, revision bigint, person uuid) RETURNS boolean
    LANGUAGE sql STABLE
    AS $$
    SELECT EXISTS (SELECT FROM (SELECT * FROM role_version WHERE owners @> ARRAY[person] OFFSET 0) v
                   WHERE tenant_id = tenant AND from_revision = (
                       SELECT max(from_revision) FROM role_version WHERE tenant_id = tenant AND id = v.id AND from_revision <= revision))
        OR EXISTS (SELECT FROM (SELECT * FROM group_version WHERE owners @> ARRAY[person] OFFSET 0) v
                   WHERE tenant_id = tenant AND from_revision = (
                       SELECT max(from_revision) FROM group_version WHERE tenant_id = tenant AND id = v.id AND from_revision <= revision))
        OR EXISTS (SELECT FROM review_version
                   WHERE tenant_id = tenant AND reviewer = person AND from_revision <= revision AND to_revision > revision) $$;


--
-- Name: link_origin(uuid, uuid, bigint); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.link_origin(tenant uuid, link uuid, as_of bigint) RETURNS SETOF bigint
    LANGUAGE sql STABLE
    AS $$
    SELECT revision FROM event
    WHERE tenant_id = tenant AND stream_id = link AND revision <= as_of AND type IN ('membership.added', 'assignment.granted')
    ORDER BY revision DESC LIMIT 1 $$;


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
    search text NOT NULL,
    actions text[] COLLATE pg_catalog."C",
    resource_ids text[] COLLATE pg_catalog."C",
    owners uuid[],
    requestable boolean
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
-- Name: show_rows_ahead(text[]); Type: PROCEDURE; Schema: public; Owner: -
--

CREATE PROCEDURE public.show_rows_ahead(IN originals text[])
    LANGUAGE plpgsql
    AS $_$
DECLARE
    original text;
    successor text;
BEGIN
    FOREACH original IN ARRAY originals LOOP
        CONTINUE WHEN to_regclass(format('pg_temp.%I', original)) IS NOT NULL;
        successor := format(
            'FROM %I a WHERE (a.tenant_id, a.id) = (v.tenant_id, v.id) AND a.from_revision > v.from_revision ORDER BY a.from_revision LIMIT 1',
            original || '_ahead');
        EXECUTE format(
            'CREATE TEMPORARY VIEW %1$I AS SELECT %3$s FROM (TABLE %1$I UNION ALL TABLE %2$I) v', original, original || '_ahead',
            (SELECT string_agg(CASE attname
                WHEN 'to_revision' THEN format(
                    'CASE WHEN superseded_at IS NULL THEN coalesce((SELECT a.from_revision %s), to_revision) ELSE to_revision END AS to_revision',
                    successor)
                WHEN 'superseded_at' THEN format('coalesce(superseded_at, (SELECT a.changed_at %s)) AS superseded_at', successor)
                ELSE quote_ident(attname) END, ', ' ORDER BY attnum)
             FROM pg_attribute WHERE attrelid = quote_ident(original)::regclass AND attnum > 0 AND NOT attisdropped));
    END LOOP;
END $_$;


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
-- Name: terms_beyond_ascii(text); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.terms_beyond_ascii(words text) RETURNS text[]
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
    SELECT ARRAY(SELECT unnest(ARRAY[this, this || coalesce(next, '')])
                 FROM unnest(string_to_array(words, NULL), (string_to_array(words, NULL))[2:]) AS pair (this, next)
                 WHERE octet_length(this) > 1) $$;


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
    enabled tstzrange NOT NULL,
    display_name text GENERATED ALWAYS AS (lower((((state)::json #>> '{person,displayName}'::text[]) COLLATE "und-x-icu"))) STORED COLLATE pg_catalog."C",
    given_name text GENERATED ALWAYS AS (lower((((state)::json #>> '{person,name,givenName}'::text[]) COLLATE "und-x-icu"))) STORED COLLATE pg_catalog."C",
    family_name text GENERATED ALWAYS AS (lower((((state)::json #>> '{person,name,familyName}'::text[]) COLLATE "und-x-icu"))) STORED COLLATE pg_catalog."C"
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
-- Name: access_request_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.access_request_version (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    from_revision bigint NOT NULL,
    to_revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    state text NOT NULL,
    withheld text,
    user_id uuid NOT NULL,
    container_id uuid NOT NULL,
    status text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY public.access_request_version ALTER COLUMN state SET STATISTICS 0;


--
-- Name: access_request_version_ahead; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.access_request_version_ahead (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    from_revision bigint NOT NULL,
    to_revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    state text NOT NULL,
    withheld text,
    user_id uuid NOT NULL,
    container_id uuid NOT NULL,
    status text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);


--
-- Name: account_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.account_version (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    from_revision bigint NOT NULL,
    to_revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    state text NOT NULL,
    withheld text,
    user_id uuid NOT NULL,
    has_factor boolean NOT NULL,
    links text[] COLLATE pg_catalog."C"
);
ALTER TABLE ONLY public.account_version ALTER COLUMN state SET STATISTICS 0;
ALTER TABLE ONLY public.account_version ALTER COLUMN links SET STATISTICS 0;


--
-- Name: account_version_ahead; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.account_version_ahead (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    from_revision bigint NOT NULL,
    to_revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    state text NOT NULL,
    withheld text,
    user_id uuid NOT NULL,
    has_factor boolean NOT NULL,
    links text[] COLLATE pg_catalog."C"
);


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
-- Name: api_key_version_ahead; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.api_key_version_ahead (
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


--
-- Name: assignment_version_ahead; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.assignment_version_ahead (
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
-- Name: change_ahead; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.change_ahead (
    tenant_id uuid NOT NULL,
    revision bigint NOT NULL,
    effective_at timestamp with time zone NOT NULL,
    actor_id uuid,
    event_count integer NOT NULL,
    body text NOT NULL,
    hash bytea NOT NULL
);


--
-- Name: client_session; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.client_session (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    session_id uuid NOT NULL,
    user_id uuid NOT NULL,
    client uuid NOT NULL,
    client_revision bigint NOT NULL,
    since timestamp with time zone NOT NULL,
    issuer text NOT NULL,
    review_at timestamp with time zone NOT NULL
);


--
-- Name: client_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.client_version (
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
    audiences text[] NOT NULL,
    origins text[] NOT NULL,
    service_user uuid
);


--
-- Name: client_version_ahead; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.client_version_ahead (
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
    audiences text[] NOT NULL,
    origins text[] NOT NULL,
    service_user uuid
);


--
-- Name: device_authorization; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.device_authorization (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    client uuid NOT NULL,
    code text NOT NULL,
    user_code text NOT NULL,
    address text NOT NULL,
    scope text NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    polled_at timestamp with time zone DEFAULT '1970-01-01 00:00:00+00'::timestamp with time zone NOT NULL,
    denied boolean DEFAULT false NOT NULL
);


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
-- Name: event_ahead; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.event_ahead (
    tenant_id uuid NOT NULL,
    revision bigint NOT NULL,
    "position" integer NOT NULL,
    stream_id uuid NOT NULL,
    type text NOT NULL,
    about uuid[],
    body text NOT NULL
);


--
-- Name: exception_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.exception_version (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    from_revision bigint NOT NULL,
    to_revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    state text NOT NULL,
    withheld text,
    separation_id uuid NOT NULL,
    user_id uuid NOT NULL
);
ALTER TABLE ONLY public.exception_version ALTER COLUMN state SET STATISTICS 0;


--
-- Name: exception_version_ahead; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.exception_version_ahead (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    from_revision bigint NOT NULL,
    to_revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    state text NOT NULL,
    withheld text,
    separation_id uuid NOT NULL,
    user_id uuid NOT NULL
);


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
-- Name: group_version_ahead; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.group_version_ahead (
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
    search text NOT NULL,
    owners uuid[],
    requestable boolean,
    ruled boolean,
    applying_rule boolean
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
-- Name: identity_provider_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.identity_provider_version (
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


--
-- Name: identity_provider_version_ahead; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.identity_provider_version_ahead (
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


--
-- Name: import; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.import (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    report text NOT NULL,
    seen_at timestamp with time zone NOT NULL,
    anonymous boolean DEFAULT false NOT NULL,
    key text,
    content text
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
    cursor_key public.secret NOT NULL,
    key_salt text DEFAULT encode(uuid_send(gen_random_uuid()), 'hex'::text) NOT NULL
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
-- Name: invitation_version_ahead; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.invitation_version_ahead (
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
-- Name: key_rotation_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.key_rotation_version (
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


--
-- Name: key_rotation_version_ahead; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.key_rotation_version_ahead (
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


--
-- Name: last_activity; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.last_activity (
    tenant_id uuid NOT NULL,
    user_id uuid NOT NULL,
    signed_in_at timestamp with time zone,
    active_at timestamp with time zone NOT NULL
)
WITH (fillfactor='80');


--
-- Name: logout_notice; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.logout_notice (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    tenant_id uuid NOT NULL,
    client uuid NOT NULL,
    session_id uuid NOT NULL,
    user_id uuid NOT NULL,
    issuer text NOT NULL,
    due_at timestamp with time zone DEFAULT '1970-01-01 00:00:00+00'::timestamp with time zone NOT NULL,
    attempts integer DEFAULT 0 NOT NULL
);


--
-- Name: mail; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.mail (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    user_id uuid,
    kind text NOT NULL,
    letter public.secret NOT NULL,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    due_at timestamp with time zone NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    last_error text
);
ALTER TABLE ONLY public.mail ALTER COLUMN letter SET STATISTICS 0;
ALTER TABLE ONLY public.mail ALTER COLUMN last_error SET STATISTICS 0;


--
-- Name: mailed_link; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.mailed_link (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    digest text NOT NULL,
    user_id uuid NOT NULL,
    revision bigint NOT NULL,
    address text,
    author text,
    expires_at timestamp with time zone NOT NULL
);


--
-- Name: membership_version_ahead; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.membership_version_ahead (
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


--
-- Name: notice_progress; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.notice_progress (
    tenant_id uuid NOT NULL,
    revision bigint NOT NULL
)
WITH (fillfactor='20');


--
-- Name: pending_totp; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.pending_totp (
    session_id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    user_id uuid NOT NULL,
    id uuid NOT NULL,
    seed public.secret NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY public.pending_totp ALTER COLUMN seed SET STATISTICS 0;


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
-- Name: personal_ahead; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.personal_ahead (
    tenant_id uuid NOT NULL,
    revision bigint NOT NULL,
    "position" integer NOT NULL,
    body text NOT NULL
);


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
-- Name: redaction_version_ahead; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.redaction_version_ahead (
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


--
-- Name: reply; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.reply (
    tenant_id uuid NOT NULL,
    key text NOT NULL,
    fingerprint text NOT NULL,
    outcome text NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    passwords text,
    revision bigint
);
ALTER TABLE ONLY public.reply ALTER COLUMN tenant_id SET (n_distinct=1);
ALTER TABLE ONLY public.reply ALTER COLUMN outcome SET STATISTICS 0;
ALTER TABLE ONLY public.reply ALTER COLUMN passwords SET STATISTICS 0;


--
-- Name: reset_request; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.reset_request (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    tenant_id uuid NOT NULL,
    at timestamp with time zone NOT NULL,
    address text NOT NULL,
    user_id uuid,
    language text,
    handled boolean DEFAULT false NOT NULL
);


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
-- Name: restore_version_ahead; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.restore_version_ahead (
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


--
-- Name: review_decision_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.review_decision_version (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    from_revision bigint NOT NULL,
    to_revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    state text NOT NULL,
    withheld text,
    review_id uuid NOT NULL,
    item_id uuid NOT NULL,
    outcome text NOT NULL
);
ALTER TABLE ONLY public.review_decision_version ALTER COLUMN state SET STATISTICS 0;
ALTER TABLE ONLY public.review_decision_version ALTER COLUMN item_id SET (n_distinct=-0.9);


--
-- Name: review_decision_version_ahead; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.review_decision_version_ahead (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    from_revision bigint NOT NULL,
    to_revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    state text NOT NULL,
    withheld text,
    review_id uuid NOT NULL,
    item_id uuid NOT NULL,
    outcome text NOT NULL
);


--
-- Name: review_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.review_version (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    from_revision bigint NOT NULL,
    to_revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    state text NOT NULL,
    withheld text,
    status text NOT NULL,
    due_at timestamp with time zone NOT NULL,
    reviewer uuid
);


--
-- Name: review_version_ahead; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.review_version_ahead (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    from_revision bigint NOT NULL,
    to_revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    state text NOT NULL,
    withheld text,
    status text NOT NULL,
    due_at timestamp with time zone NOT NULL,
    reviewer uuid
);


--
-- Name: revoked_token; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.revoked_token (
    id text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);


--
-- Name: role_version_ahead; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.role_version_ahead (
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
    search text NOT NULL,
    actions text[] COLLATE pg_catalog."C",
    resource_ids text[] COLLATE pg_catalog."C",
    owners uuid[],
    requestable boolean
);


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
-- Name: scheduled_change_version_ahead; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.scheduled_change_version_ahead (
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


--
-- Name: separation_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.separation_version (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    from_revision bigint NOT NULL,
    to_revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    state text NOT NULL,
    withheld text,
    name_key text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: separation_version_ahead; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.separation_version_ahead (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    from_revision bigint NOT NULL,
    to_revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    state text NOT NULL,
    withheld text,
    name_key text NOT NULL COLLATE pg_catalog."C"
);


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
    expires_at timestamp with time zone NOT NULL,
    own_changes bigint[] DEFAULT '{}'::bigint[] NOT NULL,
    authenticated_at timestamp with time zone NOT NULL,
    methods text[] DEFAULT '{pwd}'::text[] NOT NULL,
    door text DEFAULT 'api'::text NOT NULL,
    address text,
    user_agent text,
    pending boolean DEFAULT false NOT NULL,
    parent uuid
);


--
-- Name: session_watch; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.session_watch (
    tenant_id uuid NOT NULL,
    revision bigint NOT NULL,
    "position" bigint NOT NULL
)
WITH (fillfactor='20');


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
    user_agent text,
    client_id text,
    application text,
    methods text[] DEFAULT '{pwd}'::text[] NOT NULL
);


--
-- Name: signing_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.signing_keys (
    tenant_id uuid NOT NULL,
    revision bigint NOT NULL,
    signs_from timestamp with time zone NOT NULL,
    jwks public.secret NOT NULL
);
ALTER TABLE ONLY public.signing_keys ALTER COLUMN jwks SET STATISTICS 0;


--
-- Name: spent_challenge; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.spent_challenge (
    id text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);


--
-- Name: stored_secret; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.stored_secret (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    kind text NOT NULL,
    user_id uuid,
    value public.secret,
    counter bigint NOT NULL
);
ALTER TABLE ONLY public.stored_secret ALTER COLUMN value SET STATISTICS 0;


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
    active boolean NOT NULL,
    disables_inactive boolean
);


--
-- Name: tenant_version_ahead; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.tenant_version_ahead (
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
    active boolean NOT NULL,
    disables_inactive boolean
);


--
-- Name: token_family; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.token_family (
    id uuid NOT NULL,
    client_session uuid NOT NULL,
    scope text NOT NULL,
    authenticated_at timestamp with time zone NOT NULL,
    methods text[] NOT NULL,
    code text NOT NULL,
    redirect_uri text,
    code_challenge text,
    nonce text,
    expires_at timestamp with time zone NOT NULL,
    last_used_at timestamp with time zone NOT NULL,
    redeemed boolean DEFAULT false NOT NULL,
    offline boolean DEFAULT false NOT NULL,
    unused text[] DEFAULT '{}'::text[] NOT NULL,
    used text[] DEFAULT '{}'::text[] NOT NULL,
    used_at timestamp with time zone[] DEFAULT '{}'::timestamp with time zone[] NOT NULL
)
WITH (fillfactor='60');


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
-- Name: user_version_ahead; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.user_version_ahead (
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
    enabled tstzrange NOT NULL,
    display_name text GENERATED ALWAYS AS (lower((((state)::json #>> '{person,displayName}'::text[]) COLLATE "und-x-icu"))) STORED COLLATE pg_catalog."C",
    given_name text GENERATED ALWAYS AS (lower((((state)::json #>> '{person,name,givenName}'::text[]) COLLATE "und-x-icu"))) STORED COLLATE pg_catalog."C",
    family_name text GENERATED ALWAYS AS (lower((((state)::json #>> '{person,name,familyName}'::text[]) COLLATE "und-x-icu"))) STORED COLLATE pg_catalog."C"
);


--
-- Name: warning; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.warning (
    tenant_id uuid NOT NULL,
    subject_id uuid NOT NULL,
    other_id uuid NOT NULL,
    field text NOT NULL,
    code text NOT NULL,
    id uuid NOT NULL,
    message text NOT NULL,
    first_at timestamp with time zone NOT NULL,
    last_at timestamp with time zone NOT NULL,
    times bigint DEFAULT 1 NOT NULL
);


--
-- Name: webhook_delivery; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.webhook_delivery (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    url public.secret NOT NULL,
    secret public.secret NOT NULL,
    old_secret public.secret,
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
    lease_until timestamp with time zone,
    pause_on_gone boolean DEFAULT false NOT NULL
)
WITH (fillfactor='30');
ALTER TABLE ONLY public.webhook_delivery ALTER COLUMN url SET STATISTICS 0;
ALTER TABLE ONLY public.webhook_delivery ALTER COLUMN secret SET STATISTICS 0;
ALTER TABLE ONLY public.webhook_delivery ALTER COLUMN old_secret SET STATISTICS 0;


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
-- Name: webhook_version_ahead; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.webhook_version_ahead (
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


--
-- Data for Name: access_event; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.access_event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 1, '1f67a1c2-9b0e-53da-a1d8-a641ff5c8d7e', 'access.granted', '2500-01-01 00:00:02.694568+00', 10, 0, 1, '01a2aa77-3f03-7559-8f7e-2ea7abed3a40', '{"userId":"01a2aa77-3f03-7559-8f7e-2ea7abed3a40","roleId":"4dd509f8-a484-5a4d-9f15-bdf868b3c9e8","roleName":"Auditor","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 2, '89be1762-0e95-5e50-b174-57b999c7e247', 'access.revoked', '2500-01-01 00:00:02.799824+00', 11, 0, 1, '01a2aa77-3f03-7559-8f7e-2ea7abed3a40', '{"userId":"01a2aa77-3f03-7559-8f7e-2ea7abed3a40","roleId":"4dd509f8-a484-5a4d-9f15-bdf868b3c9e8","roleName":"Auditor","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 3, 'ea04247b-aaab-5869-8b69-dd308c49431f', 'access.granted', '2500-01-01 00:00:03.33562+00', 18, 0, 1, '01a2aa77-3916-7483-91b3-29b91f641f54', '{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54","roleId":"01a2aa77-40bc-75dd-a909-a453adf13388","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 4, 'dda87556-d7e2-5847-917c-49cbebdf8fcf', 'access.revoked', '2500-01-01 00:00:03.416372+00', 20, 0, 1, '01a2aa77-3916-7483-91b3-29b91f641f54', '{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54","roleId":"01a2aa77-40bc-75dd-a909-a453adf13388","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 5, '2144edfd-34e6-5441-9e13-1573706d4c83', 'access.granted', '2500-01-01 00:00:03.459185+00', 21, 0, 1, '01a2aa77-3916-7483-91b3-29b91f641f54', '{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54","roleId":"01a2aa77-40bc-75dd-a909-a453adf13388","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 6, '4b4f5c30-471b-5178-a9d1-e1eaa17d9530', 'access.revoked', '2500-01-01 00:00:03.563793+00', 22, 0, 1, '01a2aa77-3916-7483-91b3-29b91f641f54', '{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54","roleId":"01a2aa77-40bc-75dd-a909-a453adf13388","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 7, '4db58cef-ff9a-5a4a-bc3a-e89ca47d8215', 'access.granted', '2500-01-01 00:00:03.616903+00', 23, 0, 1, '01a2aa77-3916-7483-91b3-29b91f641f54', '{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54","roleId":"01a2aa77-40bc-75dd-a909-a453adf13388","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 8, 'f0c0cd7a-2d27-588b-9466-8fef898d3ff1', 'access.revoked', '2500-01-01 00:00:03.701184+00', 24, 0, 1, '01a2aa77-3916-7483-91b3-29b91f641f54', '{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54","roleId":"01a2aa77-40bc-75dd-a909-a453adf13388","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 9, '7e93908d-a0aa-5f9a-9c39-08a7c69731f7', 'access.granted', '2500-01-01 00:00:03.764304+00', 25, 0, 1, '01a2aa77-3916-7483-91b3-29b91f641f54', '{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54","roleId":"01a2aa77-40bc-75dd-a909-a453adf13388","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 10, '38ad5ab7-3ace-51e9-bf97-fbed92069a3d', 'access.revoked', '2500-01-01 00:00:03.860408+00', 26, 0, 1, '01a2aa77-3916-7483-91b3-29b91f641f54', '{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54","roleId":"01a2aa77-40bc-75dd-a909-a453adf13388","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 11, '694048c2-7aa9-51cf-b113-4c53261499aa', 'access.granted', '2500-01-01 00:00:03.928503+00', 27, 0, 1, '01a2aa77-3916-7483-91b3-29b91f641f54', '{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54","roleId":"01a2aa77-40bc-75dd-a909-a453adf13388","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 12, '4676b9f5-d7f7-52fa-9488-cabbf304004d', 'access.revoked', '2500-01-01 00:00:04.028408+00', 28, 0, 1, '01a2aa77-3916-7483-91b3-29b91f641f54', '{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54","roleId":"01a2aa77-40bc-75dd-a909-a453adf13388","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 13, '7c714a8a-3f44-5290-9a81-c2f995b659c7', 'access.granted', '2500-01-01 00:00:04.072407+00', 29, 0, 1, '01a2aa77-3916-7483-91b3-29b91f641f54', '{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54","roleId":"01a2aa77-40bc-75dd-a909-a453adf13388","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 14, '7b68532d-af67-5ddf-9018-c4fd1b3d7e19', 'access.revoked', '2500-01-01 00:00:36.140862+00', 49, 0, 1, '01a2aa77-3916-7483-91b3-29b91f641f54', '{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54","roleId":"01a2aa77-40bc-75dd-a909-a453adf13388","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 15, '407d1ec5-2cfb-59b2-a5eb-e7877bc8c445', 'access.granted', '2500-01-01 00:00:36.169985+00', 50, 0, 1, '01a2aa77-3916-7483-91b3-29b91f641f54', '{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54","roleId":"01a2aa77-40bc-75dd-a909-a453adf13388","roleName":"Approver","cause":"change"}');
INSERT INTO public.access_event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 16, '7febac96-dd15-5f0d-972c-07cd8ee074a3', 'access.granted', '2500-01-01 00:00:36.959603+00', 62, 0, 1, '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', '{"userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","roleId":"01a2aa77-4eda-72fd-8669-d331ce890786","roleName":"Wanted","cause":"change"}');


--
-- Data for Name: access_progress; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.access_progress VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 98, '2500-01-01 00:00:36.959603+00', 16, '2500-01-01 01:00:36.959603+00');
INSERT INTO public.access_progress VALUES ('00000000-0000-0000-0000-000000000000', 1, '1970-01-01 00:00:00+00', 0, NULL);
INSERT INTO public.access_progress VALUES ('01a2aa77-6d86-7099-93eb-0573d2074d31', 4, '2026-12-24 23:51:23.362424+00', 0, NULL);


--
-- Data for Name: access_request_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.access_request_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4f11-723f-9090-f44e677054b7', 57, 58, '2500-01-01 00:00:36.763699+00', '2500-01-01 00:00:36.763699+00', '2500-01-01 00:00:36.834558+00', '{"id":"01a2aa77-4f11-723f-9090-f44e677054b7","userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","roleId":"01a2aa77-4eda-72fd-8669-d331ce890786","duration":"PT1H","reason":"Work","expiresAt":"2500-01-15T00:00:36.763699Z","status":"pending"}', NULL, '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', '01a2aa77-4eda-72fd-8669-d331ce890786', 'PENDING', '2500-01-15 00:00:36.763699+00');
INSERT INTO public.access_request_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4f11-723f-9090-f44e677054b7', 58, 9223372036854775807, '2500-01-01 00:00:36.763699+00', '2500-01-01 00:00:36.834558+00', NULL, '{"id":"01a2aa77-4f11-723f-9090-f44e677054b7","userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","roleId":"01a2aa77-4eda-72fd-8669-d331ce890786","duration":"PT1H","reason":"Work","expiresAt":"2500-01-15T00:00:36.763699Z","status":"withdrawn"}', NULL, '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', '01a2aa77-4eda-72fd-8669-d331ce890786', 'WITHDRAWN', '2500-01-15 00:00:36.763699+00');
INSERT INTO public.access_request_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4f81-76a8-9f34-115922df3449', 59, 60, '2500-01-01 00:00:36.872317+00', '2500-01-01 00:00:36.872317+00', '2500-01-01 00:00:36.903234+00', '{"id":"01a2aa77-4f81-76a8-9f34-115922df3449","userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","roleId":"01a2aa77-4eda-72fd-8669-d331ce890786","duration":"PT1H","reason":"Work","expiresAt":"2500-01-15T00:00:36.872317Z","status":"pending"}', NULL, '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', '01a2aa77-4eda-72fd-8669-d331ce890786', 'PENDING', '2500-01-15 00:00:36.872317+00');
INSERT INTO public.access_request_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4f81-76a8-9f34-115922df3449', 60, 9223372036854775807, '2500-01-01 00:00:36.872317+00', '2500-01-01 00:00:36.903234+00', NULL, '{"id":"01a2aa77-4f81-76a8-9f34-115922df3449","userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","roleId":"01a2aa77-4eda-72fd-8669-d331ce890786","duration":"PT1H","reason":"Work","expiresAt":"2500-01-15T00:00:36.872317Z","status":"denied"}', NULL, '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', '01a2aa77-4eda-72fd-8669-d331ce890786', 'DENIED', '2500-01-15 00:00:36.872317+00');
INSERT INTO public.access_request_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4fc0-7503-b995-9fc0ca7b1d8b', 61, 62, '2500-01-01 00:00:36.935519+00', '2500-01-01 00:00:36.935519+00', '2500-01-01 00:00:36.959603+00', '{"id":"01a2aa77-4fc0-7503-b995-9fc0ca7b1d8b","userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","roleId":"01a2aa77-4eda-72fd-8669-d331ce890786","duration":"PT1H","reason":"Work","expiresAt":"2500-01-15T00:00:36.935519Z","status":"pending"}', NULL, '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', '01a2aa77-4eda-72fd-8669-d331ce890786', 'PENDING', '2500-01-15 00:00:36.935519+00');
INSERT INTO public.access_request_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4fc0-7503-b995-9fc0ca7b1d8b', 62, 9223372036854775807, '2500-01-01 00:00:36.935519+00', '2500-01-01 00:00:36.959603+00', NULL, '{"id":"01a2aa77-4fc0-7503-b995-9fc0ca7b1d8b","userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","roleId":"01a2aa77-4eda-72fd-8669-d331ce890786","duration":"PT1H","reason":"Work","expiresAt":"2500-01-15T00:00:36.935519Z","status":"approved","until":"2500-01-01T01:00:36.959603Z"}', NULL, '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', '01a2aa77-4eda-72fd-8669-d331ce890786', 'APPROVED', '2500-01-15 00:00:36.935519+00');


--
-- Data for Name: access_request_version_ahead; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: account_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.account_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 'bb7fcc57-a608-5341-8d17-10711c5cc3e5', 74, 75, '2500-01-01 00:00:38.139374+00', '2500-01-01 00:00:38.139374+00', '2500-01-01 00:01:08.196892+00', '{"userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","factors":[{"id":"01a2aa77-5446-75c7-85fe-3301f2aaf2a3","type":"totp","addedAt":"2500-01-01T00:00:38.139374Z"}],"links":[],"owesEnrolment":false}', NULL, '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', true, NULL);
INSERT INTO public.account_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 'bb7fcc57-a608-5341-8d17-10711c5cc3e5', 75, 76, '2500-01-01 00:00:38.139374+00', '2500-01-01 00:01:08.196892+00', '2500-01-01 00:01:08.235194+00', '{"userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","factors":[{"id":"01a2aa77-5446-75c7-85fe-3301f2aaf2a3","type":"totp","addedAt":"2500-01-01T00:00:38.139374Z"}],"links":[],"owesEnrolment":false}', NULL, '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', true, NULL);
INSERT INTO public.account_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 'bb7fcc57-a608-5341-8d17-10711c5cc3e5', 76, 79, '2500-01-01 00:00:38.139374+00', '2500-01-01 00:01:08.235194+00', '2500-01-01 00:01:08.318998+00', '{"userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","factors":[],"links":[],"owesEnrolment":false}', NULL, '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', false, NULL);
INSERT INTO public.account_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 'bb7fcc57-a608-5341-8d17-10711c5cc3e5', 79, 83, '2500-01-01 00:00:38.139374+00', '2500-01-01 00:01:08.318998+00', '2500-01-01 00:01:08.466999+00', '{"userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","factors":[],"links":[],"owesEnrolment":true}', NULL, '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', false, NULL);
INSERT INTO public.account_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 'bb7fcc57-a608-5341-8d17-10711c5cc3e5', 83, 84, '2500-01-01 00:00:38.139374+00', '2500-01-01 00:01:08.466999+00', '2500-01-01 00:01:08.501615+00', '{"userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","factors":[],"links":[{"issuer":"https://gone.example","sub":"outside-1","vouched":true,"addedAt":"2500-01-01T00:01:08.466999Z"}],"owesEnrolment":true}', NULL, '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', false, '{"https://gone.example outside-1"}');
INSERT INTO public.account_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 'bb7fcc57-a608-5341-8d17-10711c5cc3e5', 84, 88, '2500-01-01 00:00:38.139374+00', '2500-01-01 00:01:08.501615+00', '2500-01-01 00:01:08.656299+00', '{"userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","factors":[],"links":[],"owesEnrolment":true}', NULL, '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', false, NULL);
INSERT INTO public.account_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 'bb7fcc57-a608-5341-8d17-10711c5cc3e5', 88, 9223372036854775807, '2500-01-01 00:00:38.139374+00', '2500-01-01 00:01:08.656299+00', NULL, '{"userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","factors":[],"links":[{"issuer":"https://kept.example","sub":"outside-1","vouched":true,"addedAt":"2500-01-01T00:01:08.656299Z"}],"owesEnrolment":true}', NULL, '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', false, '{"https://kept.example outside-1"}');
INSERT INTO public.account_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '27791f33-db69-5577-b3c2-9417fa634ffd', 96, 9223372036854775807, '2500-01-01 00:01:15.193154+00', '2500-01-01 00:01:15.193154+00', NULL, '{"userId":"01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b","factors":[{"id":"01a2aa77-6fe2-7465-8bef-9c37591f2002","type":"totp","addedAt":"2500-01-01T00:01:15.193154Z"}],"links":[],"owesEnrolment":false}', NULL, '01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b', true, NULL);


--
-- Data for Name: account_version_ahead; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: api_key_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.api_key_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-48cc-7398-a454-d572fb0e3d8a', 36, 37, '2500-01-01 00:00:05.158235+00', '2500-01-01 00:00:05.158235+00', '2500-01-01 00:00:05.209021+00', '{"id":"01a2aa77-48cc-7398-a454-d572fb0e3d8a","name":"HR","scopes":["write"],"token":"7Fje1Vn89cL-ny-ysIzdfcxy9-6IGyBpgxdruvXLBF8","exists":true}', NULL);
INSERT INTO public.api_key_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-48cc-7398-a454-d572fb0e3d8a', 37, 37, '2500-01-01 00:00:05.158235+00', '2500-01-01 00:00:05.209021+00', '2500-01-01 00:00:05.209021+00', '{"id":"01a2aa77-48cc-7398-a454-d572fb0e3d8a","name":"HR","scopes":["write"],"token":"7Fje1Vn89cL-ny-ysIzdfcxy9-6IGyBpgxdruvXLBF8","exists":false}', NULL);
INSERT INTO public.api_key_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-7138-7475-b836-668feeb14a4d', 98, 9223372036854775807, '2500-01-01 00:01:45.503838+00', '2500-01-01 00:01:45.503838+00', NULL, '{"id":"01a2aa77-7138-7475-b836-668feeb14a4d","name":"Kept","scopes":["read"],"token":"wdG8KJrICcNQ1luCztLAuGnluBdY057TR9I7EKDV9xU","exists":true}', NULL);


--
-- Data for Name: api_key_version_ahead; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: assignment_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.assignment_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '3fbe6a31-dacc-5b65-a4e6-44f5e3646c22', 10, 9223372036854775807, '2500-01-01 00:00:02.694568+00', '2500-01-01 00:00:02.694568+00', NULL, '{"container":"4dd509f8-a484-5a4d-9f15-bdf868b3c9e8","member":{"type":"user","id":"01a2aa77-3f03-7559-8f7e-2ea7abed3a40"},"window":{},"exists":true}', NULL, '4dd509f8-a484-5a4d-9f15-bdf868b3c9e8', '01a2aa77-3f03-7559-8f7e-2ea7abed3a40', false, '(,)');
INSERT INTO public.assignment_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 'a35acc49-fc56-5478-8651-a64f12e30862', 18, 19, '2500-01-01 00:00:03.33562+00', '2500-01-01 00:00:03.33562+00', '2500-01-01 00:00:03.383207+00', '{"container":"01a2aa77-40bc-75dd-a909-a453adf13388","member":{"type":"group","id":"01a2aa77-400b-77d1-aca5-35ea6082ceff"},"window":{},"exists":true}', NULL, '01a2aa77-40bc-75dd-a909-a453adf13388', '01a2aa77-400b-77d1-aca5-35ea6082ceff', true, '(,)');
INSERT INTO public.assignment_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 'a35acc49-fc56-5478-8651-a64f12e30862', 19, 22, '2500-01-01 00:00:03.33562+00', '2500-01-01 00:00:03.383207+00', '2500-01-01 00:00:03.563793+00', '{"container":"01a2aa77-40bc-75dd-a909-a453adf13388","member":{"type":"group","id":"01a2aa77-400b-77d1-aca5-35ea6082ceff"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":true}', NULL, '01a2aa77-40bc-75dd-a909-a453adf13388', '01a2aa77-400b-77d1-aca5-35ea6082ceff', true, '(,"2999-01-02 00:00:00+00")');
INSERT INTO public.assignment_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 'a35acc49-fc56-5478-8651-a64f12e30862', 22, 22, '2500-01-01 00:00:03.33562+00', '2500-01-01 00:00:03.563793+00', '2500-01-01 00:00:03.563793+00', '{"container":"01a2aa77-40bc-75dd-a909-a453adf13388","member":{"type":"group","id":"01a2aa77-400b-77d1-aca5-35ea6082ceff"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":false}', NULL, '01a2aa77-40bc-75dd-a909-a453adf13388', '01a2aa77-400b-77d1-aca5-35ea6082ceff', true, '(,"2999-01-02 00:00:00+00")');
INSERT INTO public.assignment_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 'a35acc49-fc56-5478-8651-a64f12e30862', 23, 9223372036854775807, '2500-01-01 00:00:03.33562+00', '2500-01-01 00:00:03.616903+00', NULL, '{"container":"01a2aa77-40bc-75dd-a909-a453adf13388","member":{"type":"group","id":"01a2aa77-400b-77d1-aca5-35ea6082ceff"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":true}', NULL, '01a2aa77-40bc-75dd-a909-a453adf13388', '01a2aa77-400b-77d1-aca5-35ea6082ceff', true, '(,"2999-01-02 00:00:00+00")');
INSERT INTO public.assignment_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 'afbac462-d5d1-555e-891c-043ca730d473', 62, 9223372036854775807, '2500-01-01 00:00:36.959603+00', '2500-01-01 00:00:36.959603+00', NULL, '{"container":"01a2aa77-4eda-72fd-8669-d331ce890786","member":{"type":"user","id":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"},"window":{"until":"2500-01-01T01:00:36.959603Z"},"exists":true}', NULL, '01a2aa77-4eda-72fd-8669-d331ce890786', '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', false, '(,"2500-01-01 01:00:36.959603+00")');


--
-- Data for Name: assignment_version_ahead; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: change; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 1, '2500-01-01 00:00:00.51518+00', NULL, 3, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":1,"effectiveAt":"2500-01-01T00:00:00.515180Z","recordedAt":"2500-01-01T00:00:00.515180Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"IJToJiPN8XxUyL-m7PxVSo5r6oMhdkLSVvw6ji6G_7o","origin.userAgent":"QBxZm1s5-TEsUmJCj7sNOy9gfhQJheD7i5KvL_1s3lQ"}}', '\x2de899e8bfa617d12096674ea61e1f0081118ef4f7d1381a46b8ae33379e34bc');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 2, '2500-01-01 00:00:00.834378+00', NULL, 3, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":2,"effectiveAt":"2500-01-01T00:00:00.834378Z","recordedAt":"2500-01-01T00:00:00.834378Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"R7k5TnEs9Kang5IyVGVb_2meADtMAnqBDuPevP0_39s","origin.userAgent":"dWcTQmL5PC7fLe4kXW20U6um6zUEMeB18GApeKrYCww"}}', '\xb398b8408789a4b219b86bd9a221fb62da8e8e04bd35767ec6fe7a4bc46ac7a4');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 3, '2500-01-01 00:00:01.437313+00', NULL, 2, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":3,"effectiveAt":"2500-01-01T00:00:01.437313Z","recordedAt":"2500-01-01T00:00:01.437313Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"Cfen4jPnCGxsYWHlcZCZ1t-QVPoBg6F13-vf_6L1Dsg","origin.userAgent":"ji_LvrhcmsobgMcGMikjpGNb57_KuJ9-b0WMFCmheg8"}}', '\x5d4489abd6d343e5aa0dc05f8e11571edbc293955d093a53557292b43d06e937');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 4, '2500-01-01 00:00:01.594203+00', NULL, 12, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":4,"effectiveAt":"2500-01-01T00:00:01.594203Z","recordedAt":"2500-01-01T00:00:01.594203Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"OWqHYkEBOvksy8o0KzIcmHnji0VFt7Jrd5K8CE_SWQQ","origin.userAgent":"P5pMylGLY2iI25n-teXvMG_n2LsF5yNwMKfUyA8viEc"}}', '\xae454a48ede7692954c7273b3e13735f8851def34ac991e12fbecece5cb7eb1c');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 5, '2500-01-01 00:00:01.926233+00', NULL, 2, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":5,"effectiveAt":"2500-01-01T00:00:01.926233Z","recordedAt":"2500-01-01T00:00:01.926233Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"L55YPssmwr-yNbV3EBAtwMV-tpOxRz_E6P86cHT4-XU","origin.userAgent":"3vsna5OQ-fZkszdKar1XeZPH2VgC4vRBDBZHy-VivVo"}}', '\x9302dc6d2d85b5160b56bd14022b104842d6e79f1157c568ad871128e7ff7974');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 6, '2500-01-01 00:00:02.024287+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":6,"effectiveAt":"2500-01-01T00:00:02.024287Z","recordedAt":"2500-01-01T00:00:02.024287Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"173n271UXsW20QUzAwzos11YrmhkhJOr8oGsxkVLxEk","origin.userAgent":"Ji2tTCxRYLjqSNgVroHRJkYD9Bsrq6OGHlm4bdyBJ2c"}}', '\x71439df66e2503ca5f45ad02c021a4614ff9908ec295106562d9003b13c80769');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 7, '2500-01-01 00:00:02.32817+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":7,"effectiveAt":"2500-01-01T00:00:02.328170Z","recordedAt":"2500-01-01T00:00:02.328170Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"G1cKogvB0TLK-wpWq8shGTxwB5KbbAy-Si8WQRhMyvk","origin.userAgent":"B_Vg95jXY70oQJUL2ozX1WuVZ_KsfBpQkErb4pG8Two"}}', '\xfc37e34355e8cb48c0c75885e773febebdea62f9953778fcc52fbf8548f8a3be');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 8, '2500-01-01 00:00:02.508342+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":8,"effectiveAt":"2500-01-01T00:00:02.508342Z","recordedAt":"2500-01-01T00:00:02.508342Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"CHVvroXmvvPYfGGdTbbc1ECHM-aNsEEegKOjCmlyRSA","origin.userAgent":"Ec05vW1IypMZmHXJgIk_SrTYgKGKZvUOlk0VH7edFpM"}}', '\xc4eaea174503a63d4af77d2478a12ad09e27320524415d5cf18e6f551527195c');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 9, '2500-01-01 00:00:02.653969+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":9,"effectiveAt":"2500-01-01T00:00:02.653969Z","recordedAt":"2500-01-01T00:00:02.653969Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"rCfPrd75gPGZTW50NeVLDk6cmasxm1Uyh14iTb_sy3Q","origin.userAgent":"dt-f1KzlCzNq0sIkGvoQy3JnTb5FOlWuqsF7nzO0p5s"}}', '\x575e50e5ddc445e5b88b7bdadfef667590251848be939e17914587fa10a04118');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 10, '2500-01-01 00:00:02.694568+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":10,"effectiveAt":"2500-01-01T00:00:02.694568Z","recordedAt":"2500-01-01T00:00:02.694568Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"XvXjQJ02qKKE7xpiCO8o_VpI-EuWEgdpKqSeZg1r1Os","origin.userAgent":"VaAGQIMjY3NE6nRK2CDz78B1_OR5K6CF2ohrVOAXK4E"}}', '\x08afa40bf59826c6dceedd6cc92752d35b7a630839acf0a4efacce6ee9155910');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 11, '2500-01-01 00:00:02.799824+00', NULL, 2, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":11,"effectiveAt":"2500-01-01T00:00:02.799824Z","recordedAt":"2500-01-01T00:00:02.799824Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"RLj1hZJMjP9WW--IUzxTesMSSQsHPBRffffvwQHJ65k","origin.userAgent":"lqXMqiTYc6DbNmFOAvG5lwi6q9zIfkoRPLXu8nCbEak"}}', '\xf879e807b499fb9fd6530410b332e3872489dc4e4f09a7d7724e90ac775d7eca');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 12, '2500-01-01 00:00:02.926003+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":12,"effectiveAt":"2500-01-01T00:00:02.926003Z","recordedAt":"2500-01-01T00:00:02.926003Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"i6WLUD4kaJT_oEa6KLPCDPkSZzJdVBa-HNVQGmNB5A8","origin.userAgent":"Wco4jeJ3xyREiluFSgO0g9DNtivpXinxofUDoThKfPw"}}', '\xe58f8417064c5d08955b3667523464d8eb4b3509b72fbf1a7a84cd707a94af7c');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 13, '2500-01-01 00:00:03.016276+00', NULL, 3, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":13,"effectiveAt":"2500-01-01T00:00:03.016276Z","recordedAt":"2500-01-01T00:00:03.016276Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"2Z_7yMO6q_NeFVbN9JW2CehzH4C9H2v9cp1N2yJve-k","origin.userAgent":"IemZaCszMrNy6A91sirnnR7IMHWO6AciPDO6loumVus"}}', '\xfc0e9d813b565ffcd391905bf2429899f19e02a17e7d60284575db2df18cc2a6');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 14, '2500-01-01 00:00:03.097269+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":14,"effectiveAt":"2500-01-01T00:00:03.097269Z","recordedAt":"2500-01-01T00:00:03.097269Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"npER7G87RZOZOsPb_ZvVHB20I7zqhEXRi39FsUzb6PE","origin.userAgent":"EeFBGPUVNVJQn4R0I0e1PIzg1Xb8ch6nDQ2m7omPtgE"}}', '\xe14fc77971cc54eb902ae6cdc8e05a4122b165df1b33af070a8a8e7745a29e71');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 15, '2500-01-01 00:00:03.135413+00', NULL, 3, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":15,"effectiveAt":"2500-01-01T00:00:03.135413Z","recordedAt":"2500-01-01T00:00:03.135413Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"w0ct42GwcIwZP9pxPWMf0c354KXnXkHHTxMutuqlXDs","origin.userAgent":"OdUJ0xPdLoXwJRsfuLtxfk4PLOnt5H6kzwl3FksW8sw"}}', '\xbaec059f8737a915e89efb421807483de99357faca0d0e5cf527361f78f00c84');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 16, '2500-01-01 00:00:03.181159+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":16,"effectiveAt":"2500-01-01T00:00:03.181159Z","recordedAt":"2500-01-01T00:00:03.181159Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"ynn9fBQOafxGSpCbP_L70ktRZovwnKF5-6fpZZMOSUU","origin.userAgent":"z3g5B-cVwjl8iOWExxjx8NaYiyeeAzeFtie1eECakyU"}}', '\xb7655dc9965d3068e5f996f858fba2799e136bd81084d01854e997e0251ed217');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 17, '2500-01-01 00:00:03.23323+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":17,"effectiveAt":"2500-01-01T00:00:03.233230Z","recordedAt":"2500-01-01T00:00:03.233230Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"qRklgPG_c8nPMSKyZtcdRJrNrQmOwboYFYPO2iLvgy0","origin.userAgent":"6CYnYcRoDc9FVO-xCTh17gu-mtEQzUzYBBsWTZmgKT8"}}', '\x11d38d87743a31183b90c8225d99b0ed54adf0f27020025cccef09ed9fc35040');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 18, '2500-01-01 00:00:03.33562+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":18,"effectiveAt":"2500-01-01T00:00:03.335620Z","recordedAt":"2500-01-01T00:00:03.335620Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"IwJyRng0LgAYLk8MgMr2qbxCCI9WaTeM9EMZ6kqJ4lM","origin.userAgent":"UOfgTjh6Y8dbqOQ8Ojd4D_YAVkf84ZkFaWyepYowaio"}}', '\x96035c24c7dafbdfcae88c0b6a20c032a8eb16aa5602cc39d91cd295e12f6a22');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 19, '2500-01-01 00:00:03.383207+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":19,"effectiveAt":"2500-01-01T00:00:03.383207Z","recordedAt":"2500-01-01T00:00:03.383207Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"Ny6X1_uBHSwRPzqnbsDqhsf2HqUxUZaO5M-nnjH7RBQ","origin.userAgent":"hWR7k4e7mU-s1EdziNGgh_rds9tPlft0a2fpXVIh-Ps"}}', '\x8890c2d06369a0a2ee1226f7602ed173599a290b9632e029187f2f00eb611ac5');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 20, '2500-01-01 00:00:03.416372+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":20,"effectiveAt":"2500-01-01T00:00:03.416372Z","recordedAt":"2500-01-01T00:00:03.416372Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"jDuPCoap0cuGykZPp1bXqj_SmtnbmNa6Nxnpc-rKW0w","origin.userAgent":"wNP9MPAT2Tq5473fDmjADdV5xfBvUjuHwuTsjMPqPEY"}}', '\x4c68b28d629e47a86220edf3823ac5e293805a23d765bad63723d6182f286dda');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 21, '2500-01-01 00:00:03.459185+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":21,"effectiveAt":"2500-01-01T00:00:03.459185Z","recordedAt":"2500-01-01T00:00:03.459185Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":20},"sealed":{"origin.address":"S4pK65IXgMtfzMeiQIElww4Kr1n3dE8l1AzevnXae8Y","origin.userAgent":"rD-x0eSOh2ruW6RzBPECFsEBUUiLECzHtKVlEOeKTZ4"}}', '\x2a0a3d207f25112e36f36b1dda29cf3dfc9f5b916f6ba447640d152dc0764d29');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 22, '2500-01-01 00:00:03.563793+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":22,"effectiveAt":"2500-01-01T00:00:03.563793Z","recordedAt":"2500-01-01T00:00:03.563793Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"Fx7KMDiPydoUa4nSvglo8QNcy4jNe29rGozpLgIr9eM","origin.userAgent":"10KOztocYncqF3osEcJc8lqmQcBH3QYJ54tq8IDw6sQ"}}', '\xe1c94ac6f5efc2d6c3e461116e6bd1f4c65570d50f43b0d935bf63d3cddb5c82');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 25, '2500-01-01 00:00:03.764304+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":25,"effectiveAt":"2500-01-01T00:00:03.764304Z","recordedAt":"2500-01-01T00:00:03.764304Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":24},"sealed":{"origin.address":"zQWZbVUbnRdoUL3I9BdR0H6L_vIa4vmuSruJjf1xZyY","origin.userAgent":"oDISSVrpcGoqVOhV5FpjXoN0Oe-kX4-ddAVKeEv7NFE"}}', '\xcd666f18b5b2d89a6d1326e3661af3190848e98bd705904caac03c64df4c00eb');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 26, '2500-01-01 00:00:03.860408+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":26,"effectiveAt":"2500-01-01T00:00:03.860408Z","recordedAt":"2500-01-01T00:00:03.860408Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"LTA2YIc9xm4wFUMDVLtrbGnP7SJxlv7ooIOgRBJ4CuY","origin.userAgent":"fH4wvVolGXW3BW3bsm_f5UBCLDQN6j6u7XvfXWLszZ4"}}', '\x1bab89ec5e346b1a3ca7a65a292d67c33ee529e918c2038c24b0ad7a325d9414');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 27, '2500-01-01 00:00:03.928503+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":27,"effectiveAt":"2500-01-01T00:00:03.928503Z","recordedAt":"2500-01-01T00:00:03.928503Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":26},"sealed":{"origin.address":"v934qPk0wVK0840QYHDzKdAlBlIyxrTuq_qTDAAwGwc","origin.userAgent":"_NgrjITRBNC4Nfy7DD7sd5AJfNC2c5Wcti_wwcfxU6E"}}', '\xa216058b7a820b8e12312e3c365bb4fc0f1e429182ea312881c173034de71c27');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 28, '2500-01-01 00:00:04.028408+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":28,"effectiveAt":"2500-01-01T00:00:04.028408Z","recordedAt":"2500-01-01T00:00:04.028408Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"bB2Hwzoz9hmCk5GguJiBXtNy2489rmwMdd-wzerF1CI","origin.userAgent":"T5FEyp_1tcO2YXyZwhRq3oY8QyI5uDlsRbZ5eaCpEZQ"}}', '\xf5d530e1862d901bdcd4451a643aceb2a0aeb4246f67d2643209ff0ee9e1b865');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 29, '2500-01-01 00:00:04.072407+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":29,"effectiveAt":"2500-01-01T00:00:04.072407Z","recordedAt":"2500-01-01T00:00:04.072407Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":28},"sealed":{"origin.address":"JHxRFDIvHEVi1z7h5vWuM8sjZy_vqDBUKQkaaMZgPMQ","origin.userAgent":"UQzJvx7046ftpQ2XU0tlDOsLNh98jHepUhCA682fwrg"}}', '\x6193f050f753741fa1153e74fa5df71290269be60b9d699ddb702e9ab5ba903a');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 32, '2500-01-01 00:00:04.63918+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":32,"effectiveAt":"2500-01-01T00:00:04.639180Z","recordedAt":"2500-01-01T00:00:04.639180Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"SlFHliAVwPN_K6g6f8gSzEIzEXcQ5P6RuDeYSCNSivs","origin.userAgent":"7sc7OPguo3Sju8RQtC6TwOyUymFsw3iVcwmirC7Gjug"}}', '\x1166b6a22fe79d49e4ad9a91f3f87d18123e97a865f95986e35f0747ee1c4ee7');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 33, '2500-01-01 00:00:04.6789+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":33,"effectiveAt":"2500-01-01T00:00:04.678900Z","recordedAt":"2500-01-01T00:00:04.678900Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"xfLIZ_E7DIVZAUECL1Mi4lRvLF02qwoRIZma6z_gPpw","origin.userAgent":"KVhC-txLVqvMli81T4wmlgczSaMS_q1wpClJTnuiitY"}}', '\xe355e53a21dc7736159d039efb89d9516b90a72c9b2c891741bc69675de792d0');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 34, '2500-01-01 00:00:05.041909+00', '01a2aa77-473d-7794-be8d-9b8de6b85ce3', 3, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":34,"effectiveAt":"2500-01-01T00:00:05.041909Z","recordedAt":"2500-01-01T00:00:05.041909Z","data":{"actor":{"type":"user","id":"01a2aa77-473d-7794-be8d-9b8de6b85ce3"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"pU6ZciKLhnUL5SKJcYah5MprOTsUv4-BZ8D-66B7LhI","origin.userAgent":"ftS2MRjBw1DCfefzWexhW5rm71fjjpYreiF7_VUrFRk"},"owners":{"origin.address":["01a2aa77-473d-7794-be8d-9b8de6b85ce3"],"origin.userAgent":["01a2aa77-473d-7794-be8d-9b8de6b85ce3"]}}', '\x3c728009e1e1f296ccb410724dccc0a44de3a5e5b59385271e5cfbc6fb72013b');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 35, '2500-01-01 00:00:05.109562+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":35,"effectiveAt":"2500-01-01T00:00:05.109562Z","recordedAt":"2500-01-01T00:00:05.109562Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"q3t5MwIyZ2YNrVb3rehzGavxiTlDlgVtkoJe1BrxbaI","origin.userAgent":"M_ZKDx-IMhJOcVqgBNB1E8DQH4z7HgvDCMAOm9Su8nU"}}', '\xb35c021c518906a1592e2df3da8b16fdd0060a3443da27ee9893f7479fb1cae4');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 36, '2500-01-01 00:00:05.158235+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":36,"effectiveAt":"2500-01-01T00:00:05.158235Z","recordedAt":"2500-01-01T00:00:05.158235Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"zXby7JxjecVzyZGXCaHczHu39M3tRsJ89C2p_vwyJlg","origin.userAgent":"NmRxil1i2MzuJeX_kUOY8drqWNHVaxlXDB06l0xcG3M"}}', '\x33e5d9f6767b7631ad0a8ff60c70430ad13cdc844a2d29574cfa053625bde6b6');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 23, '2500-01-01 00:00:03.616903+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":23,"effectiveAt":"2500-01-01T00:00:03.616903Z","recordedAt":"2500-01-01T00:00:03.616903Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":22},"sealed":{"origin.address":"BHulOlPfZszz48QIsJ5mJ6KSiIwgPQabkOwAR53Tgbw","origin.userAgent":"Ig6MglKQcbWfT8L3CYxfotTnJqkTnCXBZq3lZEv5cz4"}}', '\x8c9507ca91c6601159cb0071a63f153feeaf0f754ce4c67d2d9476eed939beb7');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 24, '2500-01-01 00:00:03.701184+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":24,"effectiveAt":"2500-01-01T00:00:03.701184Z","recordedAt":"2500-01-01T00:00:03.701184Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"m5AqOQTIck8gaNmZZVpFavOiKdcxX9I2pJmntYm0cII","origin.userAgent":"ModTZW3kV62XV8sg-o8P4SZVEG0yOtpL9GzUf1JDE_k"}}', '\x05119fae5d79b09dbea82bfd094bcf738e66dfa177773fba524c22df5c3faf84');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 30, '2500-01-01 00:00:04.292887+00', NULL, 2, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":30,"effectiveAt":"2500-01-01T00:00:04.292887Z","recordedAt":"2500-01-01T00:00:04.292887Z","data":{"actor":{"type":"operator"},"origin":{"door":"import","node":"node-1"}},"sealed":{"origin.address":"72WKQgSi8K-1VC_zx23y--2hTXRnZ6jafe35d7mvYqM","origin.userAgent":"WLJI_WKIDhj8Y1WDk1HQwPiKgP8fTzB8PEHaj4oqPDg"}}', '\x0a6b0c24e9074046a9d85bc84ad2791818214056ef158d0e998abd943c0d4dfe');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 31, '2500-01-01 00:00:04.5624+00', '01a2aa77-4566-76ab-829d-59004556ace0', 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":31,"effectiveAt":"2500-01-01T00:00:04.562400Z","recordedAt":"2500-01-01T00:00:04.562400Z","data":{"actor":{"type":"user","id":"01a2aa77-4566-76ab-829d-59004556ace0"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"zGo_NmFuLVc_j0xjnaG6GJkqiwXWJd0AKLt913fAb9U","origin.userAgent":"0MrzYmZAuyTWnd1PnnzjhWpZlkU7_dt2FLQe0aV0tn4"},"owners":{"origin.address":["01a2aa77-4566-76ab-829d-59004556ace0"],"origin.userAgent":["01a2aa77-4566-76ab-829d-59004556ace0"]}}', '\x3ae654b47ae42d0cb96374bbce6aee9e92bc3ba6717ac35351eb09954bcf1472');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 37, '2500-01-01 00:00:05.209021+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":37,"effectiveAt":"2500-01-01T00:00:05.209021Z","recordedAt":"2500-01-01T00:00:05.209021Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"cpUXYQFSYJrkPPadmhQhS47hJXbPOXjLdb36cIsD_so","origin.userAgent":"Q8hIGlp97aBGj7R1uBOMZ0zVSp-ey6DIEpu2KQd-f30"}}', '\x3c129b130118f31989d66d38ec14efe626fcfb7529281834bbcfad7f2ec7930a');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 38, '2500-01-01 00:00:05.273848+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":38,"effectiveAt":"2500-01-01T00:00:05.273848Z","recordedAt":"2500-01-01T00:00:05.273848Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"pSKM3VUftBG3ZdMT-p0Wrxx_XfKE9R1koat68s9Ks9k","origin.userAgent":"Et_Q42prPeomU5zb54fmHZ55P8QZDnZ4ptpj0PSPhMM"}}', '\x13cbdb3c066ea37a905906727fea45947e95025030fad3362ccc6e9e1d6ae429');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 39, '2500-01-01 00:00:05.320282+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":39,"effectiveAt":"2500-01-01T00:00:05.320282Z","recordedAt":"2500-01-01T00:00:05.320282Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"jgUOvS-7OqfcwAeSBZWbgCxOjZ5nwDlwwUxYPXvKZLs","origin.userAgent":"Kqv6xsQ3x5zMF1KdnIofnAh5-zmD2YdY-WZ9l3xS2Ag"}}', '\x7f0469aad0a5e8020d2128e1de7527116297a23bf33b135eddd76841ec5957a8');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 45, '2500-01-01 00:00:05.890541+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":45,"effectiveAt":"2500-01-01T00:00:05.890541Z","recordedAt":"2500-01-01T00:00:05.890541Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"TCad4OPIJH6kk_bcvW79o77gZHYn48GR6YXOc4g3Fs0","origin.userAgent":"JudaliensQg248RfqIuvNG5kWLSUZ_CNaoKs-Ck1zEs"}}', '\x8be339a0fa3110abf4ec97a18d4281089a5a1724f5a72b848ac42aabc73c4c39');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 46, '2500-01-01 00:00:06.048884+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":46,"effectiveAt":"2500-01-01T00:00:06.048884Z","recordedAt":"2500-01-01T00:00:06.048884Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"qIDk-JrOWbcBOajDwAFwBvHsIhEb5Rcmm3abMWDv54M","origin.userAgent":"IiNH9OOyBJC-bSMpp8EzDllKXjD9bgtm709mB5hS1ms"}}', '\x735a2e61d3c907a1be7364722b99d89ab40303e2f9879f89201ede9221afe84f');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 47, '2500-01-01 00:00:35.420387+00', NULL, 2, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":47,"effectiveAt":"2500-01-01T00:00:35.420387Z","recordedAt":"2500-01-01T00:00:36.098860Z","data":{"actor":{"type":"operator"},"origin":{"door":"schedule","node":"node-1"}},"sealed":{"reason":"YjRuTvryCy7L5dGt9G8CQLxITwk5h7V9s8BpptBdQKY","context":"H-eAKvg-5EyLi-bce8DX60VgtHq44iEQFdrk0paSxf8"},"owners":{"reason":["01a2aa77-3916-7483-91b3-29b91f641f54"],"context":["01a2aa77-3916-7483-91b3-29b91f641f54"]}}', '\x19fd9eb897b781540f8574d64a8f03b8fa1ec0709781277e724a6041a76405eb');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 48, '2500-01-01 00:00:35.420387+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":48,"effectiveAt":"2500-01-01T00:00:35.420387Z","recordedAt":"2500-01-01T00:00:36.115823Z","data":{"actor":{"type":"operator"},"origin":{"door":"schedule","node":"node-1"}},"sealed":{"reason":"9Ws9jMSBRsCUiWxdFwS-fOxIDdJh_7ZKrpxwfB8QWlU","context":"ddjkgdPL3hpn5GRKst2VHmrlE8gYnEHRLpDv5bkgmcA"}}', '\x0469075bb942da7f44add302e99ba21d3549cc53d54a35c630b269647e8bfb42');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 50, '2500-01-01 00:00:36.169985+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":50,"effectiveAt":"2500-01-01T00:00:36.169985Z","recordedAt":"2500-01-01T00:00:36.169985Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"kurkBUZU9_4ajW36JNAJojZzcZpXNtL2sDi_o4gMLTE","origin.userAgent":"_qrThuliJRQLA-liyehOmFpl6jd9ZnDk9jYI352iLS0"}}', '\xe1773f9ab00aa518599906256a75776d040780df96246542cfca49a56b7b5d93');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 54, '2500-01-01 00:00:36.56499+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":54,"effectiveAt":"2500-01-01T00:00:36.564990Z","recordedAt":"2500-01-01T00:00:36.564990Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"ToHZl-JhpLSAs7rNwH7L4Z1fP9GFpCVO8f3xbT_-LMM","origin.userAgent":"s6xP4BQ_E6yLpRHkvXmuOz1LFYObWcqlaMTrVklpvFo"}}', '\x88f466b324664f6cbc7e96180a3c1d37d0c7a2541a9693deb39933e1a8dd19f9');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 55, '2500-01-01 00:00:36.601791+00', NULL, 4, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":55,"effectiveAt":"2500-01-01T00:00:36.601791Z","recordedAt":"2500-01-01T00:00:36.601791Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"yuY1C_s2Tz_Ac3tjGWG7zACw4RcVN4ehddZh15G89DE","origin.userAgent":"rH8dbFH4-BJolbHEgyYjlMKsykgIR92_WMLpYJpLdfU"}}', '\x1f98588de2013f9875d4b287f2e7f576c2b0d4665ff6434f4e25b9db949a6ded');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 56, '2500-01-01 00:00:36.705283+00', NULL, 2, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":56,"effectiveAt":"2500-01-01T00:00:36.705283Z","recordedAt":"2500-01-01T00:00:36.705283Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"DMQfMaeVw83u4Q5W2JbqLB5PW6y1WU2jKNevXyN4oB4","origin.userAgent":"XIP3zmZ5nQnqywaq4cg-5C0l_AIuA2Q0wz5y_odIOe8"}}', '\x5e098fc39519b2d987b6c87de31df32f2fbff0e218bb47620e8fc04ca99ef5c5');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 76, '2500-01-01 00:01:08.235194+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":76,"effectiveAt":"2500-01-01T00:01:08.235194Z","recordedAt":"2500-01-01T00:01:08.235194Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"tgXThkRwPR5iIlmsKby1O9fEz9R9UU52-tNzZtM2N9A","origin.userAgent":"G59SN9NWcHGsGbfrvU9EFny3cGSvKFyyfr-nouuN8e4"}}', '\x9a6b5805aa6810834182d673d453b6a3eb5b75cd7564bad14745e6f6db70140a');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 40, '2500-01-01 00:00:05.391562+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":40,"effectiveAt":"2500-01-01T00:00:05.391562Z","recordedAt":"2500-01-01T00:00:05.391562Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"GqA9IhI3tfrtf7wp-rmYL4VmNegWMgBh_6StS5_GGJk","origin.userAgent":"3JQrCmu_aq46hHUM2KLtmu_h5Ki1GCwD-__48pvXqIM"}}', '\xfe492bf33c65f00450531847ad518c12776c028371f632d924651a7cd5b8a7df');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 41, '2500-01-01 00:00:05.494831+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":41,"effectiveAt":"2500-01-01T00:00:05.494831Z","recordedAt":"2500-01-01T00:00:05.494831Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"jvzi4EQDEOts9u4KZaC38VeOXUmMmsx2XJIqNVPFdrU","origin.userAgent":"rgj78hTQKpwLVL9-WHWSgZJRwFJr0dQqhEGJ01qWXbo","reason":"fXVht9Z05hHgXLEX691_4vBsjIhXwQaJJW1B5KYp_4g","context":"FPOizmdnlwfEnvUzwO10wh0RbZQMgwpbLFieFx3bE94"},"owners":{"reason":["01a2aa77-3916-7483-91b3-29b91f641f54"],"context":["01a2aa77-3916-7483-91b3-29b91f641f54"]}}', '\x265df363785775d7ebba0e373d8a94d0b894ee1e52e3e54e8133fd4e8c2380cf');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 42, '2500-01-01 00:00:05.671873+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":42,"effectiveAt":"2500-01-01T00:00:05.671873Z","recordedAt":"2500-01-01T00:00:05.671873Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"BEE0lGJSHlAlK5_6REAgV4_H6qlfwJWckPCFKSEk528","origin.userAgent":"PtsVPRApS0O584C7WVwKLskV2RjvveGu9GO16tD-3XI","reason":"EytKfUDoFlHLcHoGzTe-D-_8tEZh0Eq7HPYWrMtk8r8","context":"CBNMv7kV0PWDmVElYrBH7qZKnhmxLx-jf--Idj4yk9o"}}', '\x70b2d6960b8a633e13a24bf6c71200e72b913160606f5b005309908bb49c671b');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 43, '2500-01-01 00:00:05.698469+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":43,"effectiveAt":"2500-01-01T00:00:05.698469Z","recordedAt":"2500-01-01T00:00:05.698469Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"grXjq0vqChvEBy9V-uSCzS3KU9TbTcejsXxDb_ZRjo8","origin.userAgent":"FKNxQJBQ4c1fpPzm-ItPeG-xQuNu8aeTsosUf2qWUn8"}}', '\xe0067823542510ba8810b0dbbae27194cffc40187a8017829537d232f91425ad');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 44, '2500-01-01 00:00:05.859305+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":44,"effectiveAt":"2500-01-01T00:00:05.859305Z","recordedAt":"2500-01-01T00:00:05.859305Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"u9FU9bxRlg-Ln5h6mCAwomb3Y1vu75qqem9h7zyxl5A","origin.userAgent":"UN6nXMYzPAolltTKmUD-pH9gpVztmfr2Q4TMOECIDb8","reason":"CeBLepToRXvuljnVBsViqv8Mpk70ToQG1gFKggkZBv8","context":"d4yLnwHN8YCd3sYq5GEwC-d88gN-wdEQovK3lgn510Q"},"owners":{"reason":["01a2aa77-3916-7483-91b3-29b91f641f54"],"context":["01a2aa77-3916-7483-91b3-29b91f641f54"]}}', '\xec2b0e911004daab1cc17d05652d0706164c787d69d9db2f758d08722ad2bd0b');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 49, '2500-01-01 00:00:36.140862+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":49,"effectiveAt":"2500-01-01T00:00:36.140862Z","recordedAt":"2500-01-01T00:00:36.140862Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"KTqOo7eepv7j7mEGoNaKdYDYm9NyR5YL5hblydHsVg8","origin.userAgent":"nl4CtaOs4trbqxYg7wO7eN6jcqaAhGbuYEfELOgrUuo"}}', '\x0931590086664ce5621372b800077fb516360c4a4d651360ecffc599dd9ee62a');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 51, '2500-01-01 00:00:36.329686+00', NULL, 2, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":51,"effectiveAt":"2500-01-01T00:00:36.329686Z","recordedAt":"2500-01-01T00:00:36.329686Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"eUZCGlhg2JsgtzipGGmy9ReNvRqu3aCfLGXZ7C-uW5E","origin.userAgent":"3q8ilf0azGKuRl4ytsn_K8IxqBF1JDMMQp8Mf1rG_8w"}}', '\x91cb0ffbc91c4c68d125a0b4795c339366cb24cde5bf38b22e76464c2f55f310');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 52, '2500-01-01 00:00:36.475805+00', NULL, 2, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":52,"effectiveAt":"2500-01-01T00:00:36.475805Z","recordedAt":"2500-01-01T00:00:36.475805Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"kNvtNWiF2Am1mUWl98524p-hTBy1hbxosC_YC5WPiRo","origin.userAgent":"NkLCDSUMfB98xLVMEvPG_vZVljCJE5ptsMOksrGsQPk"}}', '\xe07abfb95f862716bdaac32bbb177ce9f73620a901c9b7e6d77d7a2d15cc1ffe');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 53, '2500-01-01 00:00:36.530701+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":53,"effectiveAt":"2500-01-01T00:00:36.530701Z","recordedAt":"2500-01-01T00:00:36.530701Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"H_gWtFXUIToBmXeJsY8ii-QsyfFDHYt-HxyXBQ1464o","origin.userAgent":"qVVCXHNwLQGmPj27GZJIfRTnEeuFBE2BtFWZ4A70cO8"}}', '\xe1de2c71db30d0695ebe2510dc6223bb0ba3e0665c3546ccdb1eddcdcbe10a37');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 57, '2500-01-01 00:00:36.763699+00', '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":57,"effectiveAt":"2500-01-01T00:00:36.763699Z","recordedAt":"2500-01-01T00:00:36.763699Z","data":{"actor":{"type":"user","id":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"O4rAW6ffpltQR4XtiFDwLS60VeeZeWxGlUA2C9NvgAE","origin.userAgent":"Ue8g9u0NszplOn8yiyOGeGE0UsRmkOCd0wFEYQ_C6j8"},"owners":{"origin.address":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"],"origin.userAgent":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"]}}', '\x4da4ea7ae11fec83cf7f16a334954e1d6f1d553941baa125ee40c557f2f9cd1d');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 59, '2500-01-01 00:00:36.872317+00', '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":59,"effectiveAt":"2500-01-01T00:00:36.872317Z","recordedAt":"2500-01-01T00:00:36.872317Z","data":{"actor":{"type":"user","id":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"KR5a1sgxEBw8HPYPEWMQG2cObH8dH0uikrIDQEOxb1w","origin.userAgent":"XwUyUPVwtoZVPSPsNTnowYdgWiSVRRlWF5KP7CMTky8"},"owners":{"origin.address":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"],"origin.userAgent":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"]}}', '\x1aea19a5d81071b729ded1114cf90165802db5ba445549557acb72f05809b30c');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 60, '2500-01-01 00:00:36.903234+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":60,"effectiveAt":"2500-01-01T00:00:36.903234Z","recordedAt":"2500-01-01T00:00:36.903234Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"JsBz8-AI6ahxl3UYFIx-Q7tDANkK3hqgb7LSKcWu4wA","origin.userAgent":"W31YLBQhvDo5oeUGfCf7JVjOKvUTXGoi0eTJpr-v0I8"}}', '\x6742cdc6b1d04a0f3549875f3618951c72478638c749c97278caf1b1b723f7b5');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 61, '2500-01-01 00:00:36.935519+00', '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":61,"effectiveAt":"2500-01-01T00:00:36.935519Z","recordedAt":"2500-01-01T00:00:36.935519Z","data":{"actor":{"type":"user","id":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"dIZ_WREQeh7hKYPWwujSlpgxKUOXIwgZ2HLBuTvXCno","origin.userAgent":"E03Eo3ZPsLhO7mc1Zb43UTB5fiebutsKgtWAot-pjzA"},"owners":{"origin.address":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"],"origin.userAgent":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"]}}', '\x150bd5c87777fbbff08a5204c92d25d5dc409a3eaf1342af5bd42d188cd0e294');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 58, '2500-01-01 00:00:36.834558+00', '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":58,"effectiveAt":"2500-01-01T00:00:36.834558Z","recordedAt":"2500-01-01T00:00:36.834558Z","data":{"actor":{"type":"user","id":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"-6W6mXkp-HNyRqPZ5vTjkVmYKDqj0BGi017OIToPmY8","origin.userAgent":"7wAFaLjKmfIzS1ZZ5pvyE8-rXmMv0IICfm_UfbMT3AU"},"owners":{"origin.address":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"],"origin.userAgent":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"]}}', '\x9a92a57bd5e47675e42f92e24984b2ced3f65cf2cd856300ae2d501b6a1c4fa8');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 62, '2500-01-01 00:00:36.959603+00', NULL, 2, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":62,"effectiveAt":"2500-01-01T00:00:36.959603Z","recordedAt":"2500-01-01T00:00:36.959603Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"1lqtfAJArmTfAOKBSl1RQq3KQ8MxAUMjb3hbrjUe17U","origin.userAgent":"-coJRCIC49dGCrANUK9fXq7ujST6ZW95at_GXwXO2aI"}}', '\xa4fe524be374c75e2b3f2d36537c16dea8688bc9abf036eb610c6122c01d8605');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 63, '2500-01-01 00:00:37.009892+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":63,"effectiveAt":"2500-01-01T00:00:37.009892Z","recordedAt":"2500-01-01T00:00:37.009892Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"GCnH4vfEQkRnN4oM-ZzAjCkre6PU5C0MdzezOgbyDZg","origin.userAgent":"DQnUkjyM8pTtmZO_DSZc1okw2oitFnil9yibUeemX-0"}}', '\x1be0859c38b8024f1d3cffa665088888fbeee1b60eba20748579d8f2fd5ff8a4');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 64, '2500-01-01 00:00:37.047944+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":64,"effectiveAt":"2500-01-01T00:00:37.047944Z","recordedAt":"2500-01-01T00:00:37.047944Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"8qNRCpSzzL5y6j10jJvw1BHLQc43EHs5RWVVFl9ucB4","origin.userAgent":"lrktXw3pSOetNKzKCOkRd4EW2SHzh6axDm_fcsNFP94"}}', '\xd5888a0fc2bd3d5fedc67346b9852a33133d90352ff4189067f706ebb9742d21');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 65, '2500-01-01 00:00:37.091114+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":65,"effectiveAt":"2500-01-01T00:00:37.091114Z","recordedAt":"2500-01-01T00:00:37.091114Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"Rs5OMZRSe1UqcmdTTj63xNzDu8Z88JleLXXpK9B8EyU","origin.userAgent":"2SQd9XKLuSOSqayY4XfP_Rc1S26ubL6rT9Qi0rimydU"}}', '\x58ccb49d3eaf629bbe2325c01614df551e204d6e46d9fb01e16a294c6f57c294');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 66, '2500-01-01 00:00:37.129801+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":66,"effectiveAt":"2500-01-01T00:00:37.129801Z","recordedAt":"2500-01-01T00:00:37.129801Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"BOymTD_5xFber8ITdYQyQaI4nQ6hRZPjSqhjUqljhk4","origin.userAgent":"wHHaPjOPj_xMjXdmjJtJEomI_GlZWod4aLWB3EqHYnY"}}', '\xc403e63a52ca7bca00c971d0e8f36563b35b88324ea32159e7d62374e28cbd16');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 67, '2500-01-01 00:00:37.19469+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":67,"effectiveAt":"2500-01-01T00:00:37.194690Z","recordedAt":"2500-01-01T00:00:37.194690Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"Ji53nZQyuLasoeRwqFGIGfSRzmOBJ2xNFUevaSwiZ7Y","origin.userAgent":"jxjNUOPhq7OxJMeZtMOTNCOX9k7QxtgGDOspOIFEJ5A"}}', '\x7036b604ea02fadd19cb37f9d4626c28942a799298f06c13aafd297e50d651ea');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 68, '2500-01-01 00:00:37.234842+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":68,"effectiveAt":"2500-01-01T00:00:37.234842Z","recordedAt":"2500-01-01T00:00:37.234842Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":67},"sealed":{"origin.address":"cS7g_M8IIK_lVxOaLZirb7K_vPfUX5HJigUY3A4pxjM","origin.userAgent":"r0jlNV-aTvkrfmhcWEYNzQ94nFVNzeIgvziC0ot90TQ"}}', '\xc1e061cf199516606ed020ca547aee44c1b9b5763ccb2df543d1c0806f2de314');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 69, '2500-01-01 00:00:37.318404+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":69,"effectiveAt":"2500-01-01T00:00:37.318404Z","recordedAt":"2500-01-01T00:00:37.318404Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"7apA4Mqjl8pyvA_Tr_kF5emeCuhsM176tZBFSwN8Gaw","origin.userAgent":"vMvhA4YEgrZgMgUyQY52lAo3esMuEvponWLQJ0sknAw"}}', '\xf36cc22cdd97a1b32bfbccc4974fbf3f4c20e51c214f3a4075492d748e644263');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 70, '2500-01-01 00:00:37.373038+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":70,"effectiveAt":"2500-01-01T00:00:37.373038Z","recordedAt":"2500-01-01T00:00:37.373038Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"07IteqqyfYUtXhfm2QM8zGqGkfknxKwgtcSXg1r7G6I","origin.userAgent":"rWZLUDOkTFnV75POWSZDfANz104BePGzwmsNNR1SltA"}}', '\x6e7ed8f3946c5a97b53b254e64400c33044d6b26d4d1b9089d1f0c80ea3c4ebc');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 71, '2500-01-01 00:00:37.546676+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":71,"effectiveAt":"2500-01-01T00:00:37.546676Z","recordedAt":"2500-01-01T00:00:37.546676Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"0dhijo9L2Z7aQAq2k0Brjnx2NcR3O1vLFgy8VE5O7P4","origin.userAgent":"C5Vt9D-RRzfQqhydlh3AAU8lzQXirSGAOQ6aPI9r84E"}}', '\x5a6c2c557bee52d4ac8178bf74bdfce9ea80114b6880a1bf55a29e9a006ab49f');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 72, '2500-01-01 00:00:37.590506+00', '00000000-0000-0000-0000-000000000000', 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":72,"effectiveAt":"2500-01-01T00:00:37.590506Z","recordedAt":"2500-01-01T00:00:37.590506Z","data":{"actor":{"type":"system","id":"00000000-0000-0000-0000-000000000000"},"origin":{"door":"test","node":"node-1"}},"sealed":{"reason":"Te33t15vTSm7wREtV6_RjNvG2-gfxGV3kgANGwDojt0"}}', '\xb499cef5452afc145f0463767593b25b05228ed870c01854ba976ca70cff67be');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 73, '2500-01-01 00:00:37.700667+00', '00000000-0000-0000-0000-000000000000', 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":73,"effectiveAt":"2500-01-01T00:00:37.700667Z","recordedAt":"2500-01-01T00:00:37.700667Z","data":{"actor":{"type":"system","id":"00000000-0000-0000-0000-000000000000"},"origin":{"door":"review","node":"node-1"}},"sealed":{"reason":"7yXuCAv_kz-iQts2n2LR6DQAwtnTDjBcGq_9wjTamzs"}}', '\xa249ec9a77c1656c118e6841f25f22bb5ec58c34cf129677d8447528ebed80c1');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 74, '2500-01-01 00:00:38.139374+00', '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":74,"effectiveAt":"2500-01-01T00:00:38.139374Z","recordedAt":"2500-01-01T00:00:38.139374Z","data":{"actor":{"type":"user","id":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"3J86PHFlmE5WwNUZc6YXIMEuZ89ZlPOaxQ_nUefbX9M","origin.userAgent":"3TudKriJOX4IcePXLgvIE-eZ2IPjyR4LckIWGJg1WPM"},"owners":{"origin.address":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"],"origin.userAgent":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"]}}', '\x0eb24b80ec96795499649cd75c95dcc37faa11427ac02afbb5574d507c1452d9');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 75, '2500-01-01 00:01:08.196892+00', '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":75,"effectiveAt":"2500-01-01T00:01:08.196892Z","recordedAt":"2500-01-01T00:01:08.196892Z","data":{"actor":{"type":"user","id":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"S0VVz62_kAHPd1VlDNcXG1mVKluHfvAT3rzz5GA4vps","origin.userAgent":"JpLVaO3ewxJezYrg9pdh2WhHiy1LuaQTtmF5S8c_-Ns"},"owners":{"origin.address":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"],"origin.userAgent":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"]}}', '\x2e95e792cedb96e6dd7ac3bf39439fe8e07f8900c05a9919ab39dc2fa4a22b50');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 77, '2500-01-01 00:01:08.271517+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":77,"effectiveAt":"2500-01-01T00:01:08.271517Z","recordedAt":"2500-01-01T00:01:08.271517Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"AXkKzmypFqeh8FMi64hARc0tkNDR9kwgFp4Gr5_XGEU","origin.userAgent":"rz6oTS78lu6kDaKG3ucrd35D2RqoItoK2SDRR2XMW0s"}}', '\x4fac472b36cb7b322ba5ef409c6e669f4a8d895729ff51250c0e4bf1377284c5');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 81, '2500-01-01 00:01:08.361668+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":81,"effectiveAt":"2500-01-01T00:01:08.361668Z","recordedAt":"2500-01-01T00:01:08.361668Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"melREmdrpqTfpHMcOkF_kx3n2lNIKKAR6WpYMA9MEFU","origin.userAgent":"OZWJC4xhqZOHLoFrkll_W6DWkQLoAQvPuvS0Vr9WOeU"}}', '\x8b0f0721ce8f0de750ff273a252f0a37bbded012e52c17af9cacf0d0bb2cf2e5');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 84, '2500-01-01 00:01:08.501615+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":84,"effectiveAt":"2500-01-01T00:01:08.501615Z","recordedAt":"2500-01-01T00:01:08.501615Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"mdbR9TodHv-j8kev7fGk59KJ63iJoVTu1q9YpcFeSMw","origin.userAgent":"kpTpJjOBLMZBA8j5-mn-pnsAGGsiKOyUXgxQE18aGVE"}}', '\x7bd41b90b0a954d5692d8045947c9f7511e0466bbbdfcdb3ca55fae7e2c125e8');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 85, '2500-01-01 00:01:08.570516+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":85,"effectiveAt":"2500-01-01T00:01:08.570516Z","recordedAt":"2500-01-01T00:01:08.570516Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"eYImpER57WTs7Ovzye7VfSq5vrBafLfI2_61k9186WU","origin.userAgent":"fyD2TdCbnMgzRXjsJCLz07_onsIqO4MMcUlKSnu1QRE"}}', '\x7650354967d3371e798c7d3d41c39d117d00a58d588da1696ed6d1dd14e89ef6');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 89, '2500-01-01 00:01:08.689179+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":89,"effectiveAt":"2500-01-01T00:01:08.689179Z","recordedAt":"2500-01-01T00:01:08.689179Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"O2zBzcb5SF7z-OCv8jVbC8KsySpecdFPGT5GxVDF8lQ","origin.userAgent":"wTakMI2xBU66XpqEPDpkKOQkVem-a1HC5jnwDTE_HVE"}}', '\x103e9e9d7886cd123a000edb819d6e54fc9086d3fc74b54cc3fb54c7b243d957');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 92, '2500-01-01 00:01:08.863626+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":92,"effectiveAt":"2500-01-01T00:01:08.863626Z","recordedAt":"2500-01-01T00:01:08.863626Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"A43mMCLfqaIwzdBkpQFhrYhbxZSa-PMmFJcb4m7bupk","origin.userAgent":"o7XafRa8Z5wG0WdHg-AT1KzKee8Grfp_We8_d-YlSOA"}}', '\xd8d3724d949ef55d5889a43928d4b0c4cfd7eefccfacfc30dfd09561402e98fa');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 93, '2500-01-01 00:01:08.921252+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":93,"effectiveAt":"2500-01-01T00:01:08.921252Z","recordedAt":"2500-01-01T00:01:08.921252Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"},"reverts":92},"sealed":{"origin.address":"bsHmHxO2OyyNFveyQX3bBdAvZbvo6PNFKIc2YoIEPA0","origin.userAgent":"LMCIohyJS0AKBVQ2idr5kG9lKlUC7RlNju6fX9zBbkM"}}', '\xbaf2550ca05cf4e92a8c9a1f364ddf52acde9a4d4c12929ba6beb7998bfaad1a');
INSERT INTO public.change VALUES ('01a2aa77-6d86-7099-93eb-0573d2074d31', 1, '2026-12-24 23:51:23.283957+00', NULL, 3, '{"format":1,"tenant":"01a2aa77-6d86-7099-93eb-0573d2074d31","revision":1,"effectiveAt":"2026-12-24T23:51:23.283957Z","recordedAt":"2026-12-24T23:51:23.283957Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"127.0.0.1:0"}},"sealed":{"origin.address":"x_QLsrkLgDJ44SqPa5m1I1wRrXfMfn2m1JKcJds2yVg","origin.userAgent":"-MDp01rKg0uY2XCYsIhdBanKMa6de2zuDqKNUWY1vCI"}}', '\x9f7596833f3eefd19d3c12a343fc8e224f936e833c4b7ad144cc2a4b29a4ada1');
INSERT INTO public.change VALUES ('01a2aa77-6d86-7099-93eb-0573d2074d31', 2, '2026-12-24 23:51:23.331916+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-6d86-7099-93eb-0573d2074d31","revision":2,"effectiveAt":"2026-12-24T23:51:23.331916Z","recordedAt":"2026-12-24T23:51:23.331916Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"127.0.0.1:0"}},"sealed":{"origin.address":"f48xuWgRLb2YmvR8NpVNG0T0kmJwhWUALuZQC29ZlbA","origin.userAgent":"xrEhmrsWfYBwjaCYJ3DQ4U_9rcz6y0Px3E7at8RYLZc"}}', '\xea8caea8009a614e807bbbd0f6b8608c0608988737665599d2cdb00bb6ff1c94');
INSERT INTO public.change VALUES ('01a2aa77-6d86-7099-93eb-0573d2074d31', 3, '2026-12-24 23:51:23.362424+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-6d86-7099-93eb-0573d2074d31","revision":3,"effectiveAt":"2026-12-24T23:51:23.362424Z","recordedAt":"2026-12-24T23:51:23.362424Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"127.0.0.1:0"}},"sealed":{"origin.address":"VGSyIt5_f2Y4OSeXzpKaCgWKHV28jelRkpGbpvrBWNg","origin.userAgent":"s_L13En-NoHZ6l_ztjwNMr_s2TdjYpQJa-gkCP-DVkc"}}', '\xe0a3732a0e857b88f5be2395daa22b9306899f2c0f95cf5d600d5b45c7d7574d');
INSERT INTO public.change VALUES ('01a2aa77-6d86-7099-93eb-0573d2074d31', 4, '2026-12-24 23:51:23.387508+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-6d86-7099-93eb-0573d2074d31","revision":4,"effectiveAt":"2026-12-24T23:51:23.387508Z","recordedAt":"2026-12-24T23:51:23.387508Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"127.0.0.1:0"}},"sealed":{"origin.address":"ay5hr1B1laH7h1Iif88i1DX8opi9J9ne1ciW9HGBKTI","origin.userAgent":"ASKTh47QEJtKT1zdjX3SuFQJX6gAFqVGv-TgrSzpC8s"}}', '\xeb7b729b30b05ecbdca82f4daf8d194ecd686cba8cb9701b5c3f65033d7be275');
INSERT INTO public.change VALUES ('00000000-0000-0000-0000-000000000000', 1, '2500-01-01 00:01:14.853131+00', NULL, 1, '{"format":1,"tenant":"00000000-0000-0000-0000-000000000000","revision":1,"effectiveAt":"2500-01-01T00:01:14.853131Z","recordedAt":"2500-01-01T00:01:14.853131Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"EGouTdu0WI_ZXS8rsTFne4UDabYffz4Acl_6Fk9iwa8","origin.userAgent":"eX1qBOPxkWDsJqf0SMjxAcEnlQfImOgbzgbqUduXc5E"}}', '\xdde12e172af66252794b8a4e9431db12a52ab3e34d26f2c4071d23badac25366');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 97, '2500-01-01 00:01:45.214308+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":97,"effectiveAt":"2500-01-01T00:01:45.214308Z","recordedAt":"2500-01-01T00:01:45.214308Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"n9h4eDP50oqIVHgeHcwIs6CbcAnK0PcllIxcY260qiA","origin.userAgent":"y4L8aI10tNrh8RypzJRe0FbY9ACn9P1zJQv9Pf7hOg0"}}', '\xecd31a2e0ccb12cdce4727bed4dfea9447992f4780efc265ca7a961f22bc973a');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 78, '2500-01-01 00:01:08.292497+00', '00000000-0000-0000-0000-000000000000', 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":78,"effectiveAt":"2500-01-01T00:01:08.292497Z","recordedAt":"2500-01-01T00:01:08.292497Z","data":{"actor":{"type":"system","id":"00000000-0000-0000-0000-000000000000"},"origin":{"door":"test","node":"node-1"}},"sealed":{"reason":"lVg1OfSkxzkEO2fxD1gnxxDuRZZ5K7i7qY4TXkfWeBw"},"owners":{"reason":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"]}}', '\x8e5bae7992d40fa16e753b41ab2cf0df2243460acdc8726a78f03e4ace2f1668');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 79, '2500-01-01 00:01:08.318998+00', '00000000-0000-0000-0000-000000000000', 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":79,"effectiveAt":"2500-01-01T00:01:08.318998Z","recordedAt":"2500-01-01T00:01:08.318998Z","data":{"actor":{"type":"system","id":"00000000-0000-0000-0000-000000000000"},"origin":{"door":"test","node":"node-1"}},"sealed":{"reason":"FueV-gkAYVJ5ljYtaMc7E8nFRjaMToVdih78njCXmlQ"},"owners":{"reason":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"]}}', '\xf5c82a0834d55892eaec466c8575c6f15fe79e65ed01266ebc177b0215b4472c');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 80, '2500-01-01 00:01:08.334907+00', '00000000-0000-0000-0000-000000000000', 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":80,"effectiveAt":"2500-01-01T00:01:08.334907Z","recordedAt":"2500-01-01T00:01:08.334907Z","data":{"actor":{"type":"system","id":"00000000-0000-0000-0000-000000000000"},"origin":{"door":"test","node":"node-1"}},"sealed":{"reason":"8zt90F_D29GziHdwzsdmFJIO2XM1pVZrWMSfCSEk7dU"},"owners":{"reason":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"]}}', '\xd2233f56718c85046bbac0599d84f10a4bbb1b3ded94362d28225ce6a0132d49');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 82, '2500-01-01 00:01:08.411233+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":82,"effectiveAt":"2500-01-01T00:01:08.411233Z","recordedAt":"2500-01-01T00:01:08.411233Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"_tGxCIXNIwNHy13dZXXbOd77ieyf1KtqmiHSCzO1xCU","origin.userAgent":"C6Usr5kZvwo55hjOvqimF_-GsDaLd1-05H26RjBu3sg"}}', '\x988df5429baad6ae5146caf6697231975c0a173cd9c9703a43cc0d1eb8892294');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 83, '2500-01-01 00:01:08.466999+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":83,"effectiveAt":"2500-01-01T00:01:08.466999Z","recordedAt":"2500-01-01T00:01:08.466999Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"ySTHasejRBRgyMKIKPykQEotIN_TliNtxI6Fj36iHr4","origin.userAgent":"cbvgG5ggggT-RYTlSpnyXyRG8A-fV-X0dRdJk9imXIc"}}', '\x039163007865b045306709477af39efd773ded54238d22b93811dcd44e9b908f');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 86, '2500-01-01 00:01:08.599848+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":86,"effectiveAt":"2500-01-01T00:01:08.599848Z","recordedAt":"2500-01-01T00:01:08.599848Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"LfVxgB29ZvTx8ko0wDgbiEP_p1uL6yrn0JKWFPLbDmM","origin.userAgent":"Wl_CePj8M22ECYjRVpdUxjmPZ4XgZCXzYqm6xBkM5zY"}}', '\xe325893435cfc64f5174ac321e18f94ce57027ce900c55e9c6d5faf442cb8fcd');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 87, '2500-01-01 00:01:08.626269+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":87,"effectiveAt":"2500-01-01T00:01:08.626269Z","recordedAt":"2500-01-01T00:01:08.626269Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"I5Mos6lFL0wY0vw15wBmIMidCH2lpXdCWzj-3TQY2Bw","origin.userAgent":"MU0vP2tD-i4qI7AmPWf5AqB0wAOLhpFs6POEwVomrok"}}', '\x66057631d8073afdd9b763ace8cc083badb3b07b2ae88585c3a5b191e41387ef');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 88, '2500-01-01 00:01:08.656299+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":88,"effectiveAt":"2500-01-01T00:01:08.656299Z","recordedAt":"2500-01-01T00:01:08.656299Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"mPduzhM-zDqam9q3oWEVhJw-g5TrkriIsbBEISzatqw","origin.userAgent":"rA_ZmOCYQkDPT1j76XmjFtLb-owIN3O-jrpx8d0Sdp0"}}', '\xfe4bfc511e26420b11734599ea369125f7e54b6bf2a9656c333a0fa5cb5fdab7');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 90, '2500-01-01 00:01:08.72169+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":90,"effectiveAt":"2500-01-01T00:01:08.721690Z","recordedAt":"2500-01-01T00:01:08.721690Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"lWrfUyLGTF9WoTQ4obqNZv37XlUxEAf8oG6PN3t7ecg","origin.userAgent":"4uvASVSFiOfDurGw8Vs7Hl76VI-5nfixXXIFHE7jOC0"}}', '\xa4ca8c4c0a4202a485c85b20d01632afd63a24177b07f46fd94b04ab722cd8fc');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 91, '2500-01-01 00:01:08.776536+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":91,"effectiveAt":"2500-01-01T00:01:08.776536Z","recordedAt":"2500-01-01T00:01:08.776536Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"caRFcmBeMDdPYGLDpQsRVMJIJNEthusbYZ7URJS21Ak","origin.userAgent":"8SKWFdE5J-L3cDwEHnmxLkLC11Xkl35Yd-E6hx0McIA"}}', '\x596d016935328b94ab5392f7f11fc3da5c64cf73e150372acba6e8bc384b5d5a');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 94, '2500-01-01 00:01:09.601146+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":94,"effectiveAt":"2500-01-01T00:01:09.601146Z","recordedAt":"2500-01-01T00:01:09.601146Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"vL2WOMN-eQKNBWScyEALmqj_5shMIinuFI27ShYbNlQ","origin.userAgent":"JCvfmzXyHNVnFCI5QQxL_7eAR8Qlw839-nwfP-5spXA"}}', '\xd665cbe7c8f2d4d31121d07a2acf5990b65615ebe76d95010529ff0abc6610c4');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 95, '2500-01-01 00:01:15.025092+00', NULL, 2, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":95,"effectiveAt":"2500-01-01T00:01:15.025092Z","recordedAt":"2500-01-01T00:01:15.025092Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"vOK-mh9-Vi17Xr_fNluNr9WO-U2NaQ0gsFkOQq_QOfw","origin.userAgent":"CDNK4ElYWUdsoaSj1zRuA8DmU242LznBzgRyovG3GWo"}}', '\x3e837ad95cac7ea48fbea38b84665070ebca27eebe9e7af362cd720fb1015bdf');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 96, '2500-01-01 00:01:15.193154+00', '01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b', 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":96,"effectiveAt":"2500-01-01T00:01:15.193154Z","recordedAt":"2500-01-01T00:01:15.193154Z","data":{"actor":{"type":"user","id":"01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"HrUprzT3oDzIEsNcHsQBWK4hsOJgDtH22X1Rr-LThMI","origin.userAgent":"1vi3iTMNrDbdy0QQdEO9uaxFwVnTW9WR-MRWAipi3FY"},"owners":{"origin.address":["01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b"],"origin.userAgent":["01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b"]}}', '\xdb00b38e42a8959db74891ae537cf829f8266ee5cfd4c995b04917d0660cb880');
INSERT INTO public.change VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 98, '2500-01-01 00:01:45.503838+00', NULL, 1, '{"format":1,"tenant":"01a2aa77-3688-7289-a08a-52ca51af8b41","revision":98,"effectiveAt":"2500-01-01T00:01:45.503838Z","recordedAt":"2500-01-01T00:01:45.503838Z","data":{"actor":{"type":"operator"},"origin":{"door":"api","node":"node-1"}},"sealed":{"origin.address":"m47OA6-4wNmu0jvVK2PbXoe-sA6tjNQRA_EYFieopnM","origin.userAgent":"LU20PBdb-HsIZ4Qi1gaEHznPB-Q9KX8cBlHUv35GIBE"}}', '\x38d7e0981cc5a7b22b436c1a186a502ad4cbd5c99238f98c5bce6504eda76170');


--
-- Data for Name: change_ahead; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: client_session; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.client_session VALUES ('01a2aa77-70da-7544-8a1d-fb797c477850', '01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-70ce-763b-8092-eac1f6e6b5a8', '01a2aa77-3916-7483-91b3-29b91f641f54', '01a2aa77-7017-712a-b9f1-2ce653a15906', 97, '2500-01-01 00:01:45.398573+00', 'http://localhost:41563/oidc/01a2aa77-3688-7289-a08a-52ca51af8b41', '2500-01-01 08:01:45.397269+00');


--
-- Data for Name: client_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.client_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-5699-7567-b8b5-bf7a6d23f9a1', 89, 90, '2500-01-01 00:01:08.689179+00', '2500-01-01 00:01:08.689179+00', '2500-01-01 00:01:08.72169+00', '{"id":"01a2aa77-5699-7567-b8b5-bf7a6d23f9a1","clientId":"01a2aa77-5699-7567-b8b5-bf7a6d23f9a1","type":"confidential","settings":{"name":"Wiki","redirectUris":["https://app.example/callback"],"postLogoutRedirectUris":[],"requirePkce":true,"allowDeviceFlow":true,"audience":"01a2aa77-5699-7567-b8b5-bf7a6d23f9a1","accessTokenSeconds":300,"accessTokenType":"rfc9068","signingAlgorithm":"RS256"},"secret":"vdX9UIumXKSaftrm0m-w67veaU1TMm9_FzUXoNyhspE","exists":true}', NULL, '01a2aa77-5699-7567-b8b5-bf7a6d23f9a1', '{01a2aa77-5699-7567-b8b5-bf7a6d23f9a1}', '{https://app.example}', NULL);
INSERT INTO public.client_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-5699-7567-b8b5-bf7a6d23f9a1', 90, 91, '2500-01-01 00:01:08.689179+00', '2500-01-01 00:01:08.72169+00', '2500-01-01 00:01:08.776536+00', '{"id":"01a2aa77-5699-7567-b8b5-bf7a6d23f9a1","clientId":"01a2aa77-5699-7567-b8b5-bf7a6d23f9a1","type":"confidential","settings":{"name":"Wiki","redirectUris":["https://app.example/callback"],"postLogoutRedirectUris":[],"requirePkce":true,"allowDeviceFlow":true,"audience":"another","accessTokenSeconds":300,"accessTokenType":"rfc9068","signingAlgorithm":"RS256"},"secret":"vdX9UIumXKSaftrm0m-w67veaU1TMm9_FzUXoNyhspE","exists":true}', NULL, '01a2aa77-5699-7567-b8b5-bf7a6d23f9a1', '{01a2aa77-5699-7567-b8b5-bf7a6d23f9a1,another}', '{https://app.example}', NULL);
INSERT INTO public.client_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-5699-7567-b8b5-bf7a6d23f9a1', 91, 92, '2500-01-01 00:01:08.689179+00', '2500-01-01 00:01:08.776536+00', '2500-01-01 00:01:08.863626+00', '{"id":"01a2aa77-5699-7567-b8b5-bf7a6d23f9a1","clientId":"01a2aa77-5699-7567-b8b5-bf7a6d23f9a1","type":"confidential","settings":{"name":"Wiki","redirectUris":["https://app.example/callback"],"postLogoutRedirectUris":[],"requirePkce":true,"allowDeviceFlow":true,"audience":"another","accessTokenSeconds":300,"accessTokenType":"rfc9068","signingAlgorithm":"RS256"},"secret":"3ZlykAuy0MHOHDDGI76iQxeRJ7ptEMxCfatD_8J5Wxw","previousSecret":"vdX9UIumXKSaftrm0m-w67veaU1TMm9_FzUXoNyhspE","previousSecretUntil":"2500-01-02T00:01:08.776536Z","exists":true}', NULL, '01a2aa77-5699-7567-b8b5-bf7a6d23f9a1', '{01a2aa77-5699-7567-b8b5-bf7a6d23f9a1,another}', '{https://app.example}', NULL);
INSERT INTO public.client_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-5699-7567-b8b5-bf7a6d23f9a1', 92, 92, '2500-01-01 00:01:08.689179+00', '2500-01-01 00:01:08.863626+00', '2500-01-01 00:01:08.863626+00', '{"id":"01a2aa77-5699-7567-b8b5-bf7a6d23f9a1","clientId":"01a2aa77-5699-7567-b8b5-bf7a6d23f9a1","type":"confidential","settings":{"name":"Wiki","redirectUris":["https://app.example/callback"],"postLogoutRedirectUris":[],"requirePkce":true,"allowDeviceFlow":true,"audience":"another","accessTokenSeconds":300,"accessTokenType":"rfc9068","signingAlgorithm":"RS256"},"secret":"3ZlykAuy0MHOHDDGI76iQxeRJ7ptEMxCfatD_8J5Wxw","previousSecret":"vdX9UIumXKSaftrm0m-w67veaU1TMm9_FzUXoNyhspE","previousSecretUntil":"2500-01-02T00:01:08.776536Z","exists":false}', NULL, '01a2aa77-5699-7567-b8b5-bf7a6d23f9a1', '{01a2aa77-5699-7567-b8b5-bf7a6d23f9a1,another}', '{https://app.example}', NULL);
INSERT INTO public.client_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-5699-7567-b8b5-bf7a6d23f9a1', 93, 9223372036854775807, '2500-01-01 00:01:08.689179+00', '2500-01-01 00:01:08.921252+00', NULL, '{"id":"01a2aa77-5699-7567-b8b5-bf7a6d23f9a1","clientId":"01a2aa77-5699-7567-b8b5-bf7a6d23f9a1","type":"confidential","settings":{"name":"Wiki","redirectUris":["https://app.example/callback"],"postLogoutRedirectUris":[],"requirePkce":true,"allowDeviceFlow":true,"audience":"another","accessTokenSeconds":300,"accessTokenType":"rfc9068","signingAlgorithm":"RS256"},"secret":"3ZlykAuy0MHOHDDGI76iQxeRJ7ptEMxCfatD_8J5Wxw","previousSecret":"vdX9UIumXKSaftrm0m-w67veaU1TMm9_FzUXoNyhspE","previousSecretUntil":"2500-01-02T00:01:08.776536Z","exists":true}', NULL, '01a2aa77-5699-7567-b8b5-bf7a6d23f9a1', '{01a2aa77-5699-7567-b8b5-bf7a6d23f9a1,another}', '{https://app.example}', NULL);
INSERT INTO public.client_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-7017-712a-b9f1-2ce653a15906', 97, 9223372036854775807, '2500-01-01 00:01:45.214308+00', '2500-01-01 00:01:45.214308+00', NULL, '{"id":"01a2aa77-7017-712a-b9f1-2ce653a15906","clientId":"01a2aa77-7017-712a-b9f1-2ce653a15906","type":"confidential","settings":{"name":"Wiki","redirectUris":["https://app.example/callback"],"postLogoutRedirectUris":[],"requirePkce":true,"allowDeviceFlow":true,"audience":"01a2aa77-7017-712a-b9f1-2ce653a15906","accessTokenSeconds":300,"accessTokenType":"rfc9068","signingAlgorithm":"RS256"},"secret":"9NmUAgWthwmM78RZKxni7oFLM7PK4FstoklT6HjvG7c","exists":true}', NULL, '01a2aa77-7017-712a-b9f1-2ce653a15906', '{01a2aa77-7017-712a-b9f1-2ce653a15906}', '{https://app.example}', NULL);


--
-- Data for Name: client_version_ahead; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: device_authorization; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: event; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 1, 0, '01a2aa77-3688-7289-a08a-52ca51af8b41', 'tenant.provisioned', NULL, '{"type":"tenant.provisioned","version":2,"subject":"01a2aa77-3688-7289-a08a-52ca51af8b41","data":{"tenantId":"01a2aa77-3688-7289-a08a-52ca51af8b41","name":"tenant 886941b9-e727-4cb3-acec-34b0144eed59","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12}}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 1, 1, 'd5af8ffc-6470-5ff0-ab7b-ec4a3d776e08', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"d5af8ffc-6470-5ff0-ab7b-ec4a3d776e08","data":{"roleId":"d5af8ffc-6470-5ff0-ab7b-ec4a3d776e08","name":"Administrator","description":"May do everything in this tenant","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 1, 2, '4dd509f8-a484-5a4d-9f15-bdf868b3c9e8', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"4dd509f8-a484-5a4d-9f15-bdf868b3c9e8","data":{"roleId":"4dd509f8-a484-5a4d-9f15-bdf868b3c9e8","name":"Auditor","description":"May read this tenant at any moment, and change nothing","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 2, 0, '01a2aa77-3688-7289-a08a-52ca51af8b41', 'tenant.renamed', NULL, '{"type":"tenant.renamed","version":1,"subject":"01a2aa77-3688-7289-a08a-52ca51af8b41","data":{"tenantId":"01a2aa77-3688-7289-a08a-52ca51af8b41","name":"every 01a2aa77-3688-7289-a08a-52ca51af8b41"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 2, 1, '01a2aa77-3688-7289-a08a-52ca51af8b41', 'tenant.described', NULL, '{"type":"tenant.described","version":1,"subject":"01a2aa77-3688-7289-a08a-52ca51af8b41","data":{"tenantId":"01a2aa77-3688-7289-a08a-52ca51af8b41","description":"Has every event"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 2, 2, '01a2aa77-3688-7289-a08a-52ca51af8b41', 'tenant.policy-changed', NULL, '{"type":"tenant.policy-changed","version":2,"subject":"01a2aa77-3688-7289-a08a-52ca51af8b41","data":{"tenantId":"01a2aa77-3688-7289-a08a-52ca51af8b41","policy":{"timeZone":"UTC","allowUsernameChange":true,"minimumPasswordLength":12}}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 3, 0, '01a2aa77-3916-7483-91b3-29b91f641f54', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a2aa77-3916-7483-91b3-29b91f641f54","data":{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54","enablement":{"enabled":true}},"sealed":{"username":"eY4dHzaNH2occvJY1NhfYpgTi_kBZWbIFyUrXoFL2Co","externalId":"KJSKZ_srf-MTGDqUN_nglfDarHzjCdZ8NLQ09nLb1Z4","displayName":"oS5P_2d5dSYabZ48zqL7Z498eFeCYxjUmGDRrvvz7gc","name":"8VxdDcBdhxgb1ZV5OherLdJXhSxTOvBtNH6YFVoj1Jc","emails":"VdAXYB0tyBc7FlLnTixq8VDshp1ZMZv9RadLd8jWEB4","phoneNumbers":"x8DsFp0RcPj61NTPn0sr3w_wAoi5miD5AMRIOJDRfiU","addresses":"nmifowIIT51Ui-ALjdmIGUr2uCJERj38JKH_PwkkDMI","attributes":"vX6wmr-3QQcvV8FdqIr2TStQXnQwSIZt43RhyNVcYg4","profile":"Y3f8jU1QCp2X7LidCPK5JneIHWFILjgS9RaPKjOQxzs"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 3, 1, '01a2aa77-3916-7483-91b3-29b91f641f54', 'user.password-changed', NULL, '{"type":"user.password-changed","version":1,"subject":"01a2aa77-3916-7483-91b3-29b91f641f54","data":{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54"},"sealed":{"hash":"zDeFeXy-j6nOEfX6PVS_kH4NgyVSWT6c2cNHRcS5uUs"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 4, 0, '01a2aa77-3916-7483-91b3-29b91f641f54', 'user.username-changed', NULL, '{"type":"user.username-changed","version":1,"subject":"01a2aa77-3916-7483-91b3-29b91f641f54","data":{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54"},"sealed":{"username":"7uyyYog8R9liffUIkDX2Fk2ZC1pYNxNUbxXocRqwr2g"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 4, 1, '01a2aa77-3916-7483-91b3-29b91f641f54', 'user.external-id-changed', NULL, '{"type":"user.external-id-changed","version":1,"subject":"01a2aa77-3916-7483-91b3-29b91f641f54","data":{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54"},"sealed":{"externalId":"mYTfbQoZCHpyLSWlDRoHfqAIholhsskZq-R1TERc9aY"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 4, 2, '01a2aa77-3916-7483-91b3-29b91f641f54', 'user.display-name-changed', NULL, '{"type":"user.display-name-changed","version":1,"subject":"01a2aa77-3916-7483-91b3-29b91f641f54","data":{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54"},"sealed":{"displayName":"eyt2xfrifQXZiqGDFhSwJfJcKTmtjC_j4h_9iwjusd4"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 4, 3, '01a2aa77-3916-7483-91b3-29b91f641f54', 'user.name-changed', NULL, '{"type":"user.name-changed","version":1,"subject":"01a2aa77-3916-7483-91b3-29b91f641f54","data":{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54"},"sealed":{"name":"p1p9ItPvsRj5l00UGyJdQpAI14ux24adw11ou5nhwtM"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 4, 4, '01a2aa77-3916-7483-91b3-29b91f641f54', 'user.emails-changed', NULL, '{"type":"user.emails-changed","version":1,"subject":"01a2aa77-3916-7483-91b3-29b91f641f54","data":{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54"},"sealed":{"emails":"WgXA4-3LYwRE7MzrLQOtCrj5Tw0xM3q502Z-gNoZ9No"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 4, 5, '01a2aa77-3916-7483-91b3-29b91f641f54', 'user.phone-numbers-changed', NULL, '{"type":"user.phone-numbers-changed","version":1,"subject":"01a2aa77-3916-7483-91b3-29b91f641f54","data":{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54"},"sealed":{"phoneNumbers":"GMTiLKNb5W0JI3KxXb4rJgJ7V5Xmr7DRf1xu3s7LuG8"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 4, 6, '01a2aa77-3916-7483-91b3-29b91f641f54', 'user.addresses-changed', NULL, '{"type":"user.addresses-changed","version":1,"subject":"01a2aa77-3916-7483-91b3-29b91f641f54","data":{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54"},"sealed":{"addresses":"R_GJsgi3Lhs7Cd9dDEWgyd5L7WQ0cuDVVIINMtfxMzM"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 4, 7, '01a2aa77-3916-7483-91b3-29b91f641f54', 'user.attributes-changed', NULL, '{"type":"user.attributes-changed","version":1,"subject":"01a2aa77-3916-7483-91b3-29b91f641f54","data":{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54"},"sealed":{"attributes":"Elgri5NxLhPEtWiHSbW_oAm1aSuSkDlFv-mjeFMkKXU"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 4, 8, '01a2aa77-3916-7483-91b3-29b91f641f54', 'user.profile-changed', NULL, '{"type":"user.profile-changed","version":1,"subject":"01a2aa77-3916-7483-91b3-29b91f641f54","data":{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54"},"sealed":{"profile":"99Dgt88tgOknXkbmKoFG7NcYvjPReeBinfD1UQ2deLU"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 4, 9, '01a2aa77-3916-7483-91b3-29b91f641f54', 'user.window-changed', NULL, '{"type":"user.window-changed","version":1,"subject":"01a2aa77-3916-7483-91b3-29b91f641f54","data":{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54","window":{"until":"2999-07-01T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 4, 10, '01a2aa77-3916-7483-91b3-29b91f641f54', 'user.disabled', NULL, '{"type":"user.disabled","version":1,"subject":"01a2aa77-3916-7483-91b3-29b91f641f54","data":{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 4, 11, '01a2aa77-3916-7483-91b3-29b91f641f54', 'user.password-removed', NULL, '{"type":"user.password-removed","version":1,"subject":"01a2aa77-3916-7483-91b3-29b91f641f54","data":{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 5, 0, '01a2aa77-3916-7483-91b3-29b91f641f54', 'user.enabled', NULL, '{"type":"user.enabled","version":1,"subject":"01a2aa77-3916-7483-91b3-29b91f641f54","data":{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 5, 1, '01a2aa77-3916-7483-91b3-29b91f641f54', 'user.password-changed', NULL, '{"type":"user.password-changed","version":1,"subject":"01a2aa77-3916-7483-91b3-29b91f641f54","data":{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54"},"sealed":{"hash":"1xUJCyIKkSKzqfT3KonfWUoSW-2i2TmfnQOtp9-zFqc"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 7, 0, '01a2aa77-3c8a-7125-aff9-c2de6cb46e96', 'redaction.lifted', '{01a2aa77-3916-7483-91b3-29b91f641f54}', '{"type":"redaction.lifted","version":1,"subject":"01a2aa77-3c8a-7125-aff9-c2de6cb46e96","about":["01a2aa77-3916-7483-91b3-29b91f641f54"],"data":{"redactionId":"01a2aa77-3c8a-7125-aff9-c2de6cb46e96","userId":"01a2aa77-3916-7483-91b3-29b91f641f54"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 15, 0, '01a2aa77-40bc-75dd-a909-a453adf13388', 'role.renamed', NULL, '{"type":"role.renamed","version":1,"subject":"01a2aa77-40bc-75dd-a909-a453adf13388","data":{"roleId":"01a2aa77-40bc-75dd-a909-a453adf13388","name":"Approver"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 6, 0, '01a2aa77-3c8a-7125-aff9-c2de6cb46e96', 'redaction.imposed', '{01a2aa77-3916-7483-91b3-29b91f641f54}', '{"type":"redaction.imposed","version":1,"subject":"01a2aa77-3c8a-7125-aff9-c2de6cb46e96","about":["01a2aa77-3916-7483-91b3-29b91f641f54"],"data":{"redactionId":"01a2aa77-3c8a-7125-aff9-c2de6cb46e96","userId":"01a2aa77-3916-7483-91b3-29b91f641f54","to":"2999-01-02T00:00:00Z","values":[{"revision":3,"position":0,"field":"username"},{"revision":3,"position":0,"field":"externalId"},{"revision":3,"position":0,"field":"displayName"},{"revision":3,"position":0,"field":"name"},{"revision":3,"position":0,"field":"emails"},{"revision":3,"position":0,"field":"phoneNumbers"},{"revision":3,"position":0,"field":"addresses"},{"revision":3,"position":0,"field":"attributes"},{"revision":3,"position":0,"field":"profile"}]}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 8, 0, '01a2aa77-3916-7483-91b3-29b91f641f54', 'user.expunged', NULL, '{"type":"user.expunged","version":1,"subject":"01a2aa77-3916-7483-91b3-29b91f641f54","data":{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54","to":"2999-01-02T00:00:00Z","values":[{"revision":3,"position":0,"field":"username"},{"revision":3,"position":0,"field":"externalId"},{"revision":3,"position":0,"field":"displayName"},{"revision":3,"position":0,"field":"name"},{"revision":3,"position":0,"field":"emails"},{"revision":3,"position":0,"field":"phoneNumbers"},{"revision":3,"position":0,"field":"addresses"},{"revision":3,"position":0,"field":"attributes"},{"revision":3,"position":0,"field":"profile"}]}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 9, 0, '01a2aa77-3f03-7559-8f7e-2ea7abed3a40', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a2aa77-3f03-7559-8f7e-2ea7abed3a40","data":{"userId":"01a2aa77-3f03-7559-8f7e-2ea7abed3a40","emails":[],"phoneNumbers":[],"addresses":[],"attributes":{},"enablement":{"enabled":true}},"sealed":{"username":"sVpM8z5Yr3LpsN2fTVn06E5ijee8cpgyW8pihJ-3mfM"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 10, 0, '3fbe6a31-dacc-5b65-a4e6-44f5e3646c22', 'assignment.granted', '{4dd509f8-a484-5a4d-9f15-bdf868b3c9e8,01a2aa77-3f03-7559-8f7e-2ea7abed3a40}', '{"type":"assignment.granted","version":1,"subject":"3fbe6a31-dacc-5b65-a4e6-44f5e3646c22","about":["4dd509f8-a484-5a4d-9f15-bdf868b3c9e8","01a2aa77-3f03-7559-8f7e-2ea7abed3a40"],"data":{"roleId":"4dd509f8-a484-5a4d-9f15-bdf868b3c9e8","holder":{"type":"user","id":"01a2aa77-3f03-7559-8f7e-2ea7abed3a40"},"window":{}}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 11, 0, '01a2aa77-3f03-7559-8f7e-2ea7abed3a40', 'user.deleted', NULL, '{"type":"user.deleted","version":1,"subject":"01a2aa77-3f03-7559-8f7e-2ea7abed3a40","data":{"userId":"01a2aa77-3f03-7559-8f7e-2ea7abed3a40"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 11, 1, '01a2aa77-3f03-7559-8f7e-2ea7abed3a40', 'user.erased', NULL, '{"type":"user.erased","version":2,"subject":"01a2aa77-3f03-7559-8f7e-2ea7abed3a40","data":{"userId":"01a2aa77-3f03-7559-8f7e-2ea7abed3a40","values":1}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 12, 0, '01a2aa77-400b-77d1-aca5-35ea6082ceff', 'group.created', NULL, '{"type":"group.created","version":1,"subject":"01a2aa77-400b-77d1-aca5-35ea6082ceff","data":{"groupId":"01a2aa77-400b-77d1-aca5-35ea6082ceff","name":"Crew"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 13, 0, '01a2aa77-400b-77d1-aca5-35ea6082ceff', 'group.renamed', NULL, '{"type":"group.renamed","version":1,"subject":"01a2aa77-400b-77d1-aca5-35ea6082ceff","data":{"groupId":"01a2aa77-400b-77d1-aca5-35ea6082ceff","name":"Staff"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 13, 1, '01a2aa77-400b-77d1-aca5-35ea6082ceff', 'group.external-id-changed', NULL, '{"type":"group.external-id-changed","version":1,"subject":"01a2aa77-400b-77d1-aca5-35ea6082ceff","data":{"groupId":"01a2aa77-400b-77d1-aca5-35ea6082ceff","externalId":"G-1"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 13, 2, '01a2aa77-400b-77d1-aca5-35ea6082ceff', 'group.described', NULL, '{"type":"group.described","version":1,"subject":"01a2aa77-400b-77d1-aca5-35ea6082ceff","data":{"groupId":"01a2aa77-400b-77d1-aca5-35ea6082ceff","description":"Everyone"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 14, 0, '01a2aa77-40bc-75dd-a909-a453adf13388', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"01a2aa77-40bc-75dd-a909-a453adf13388","data":{"roleId":"01a2aa77-40bc-75dd-a909-a453adf13388","name":"Signer","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 16, 0, 'f959dee1-ce0a-53cd-8a3d-6877c8fad5b8', 'membership.added', '{01a2aa77-400b-77d1-aca5-35ea6082ceff,01a2aa77-3916-7483-91b3-29b91f641f54}', '{"type":"membership.added","version":1,"subject":"f959dee1-ce0a-53cd-8a3d-6877c8fad5b8","about":["01a2aa77-400b-77d1-aca5-35ea6082ceff","01a2aa77-3916-7483-91b3-29b91f641f54"],"data":{"groupId":"01a2aa77-400b-77d1-aca5-35ea6082ceff","member":{"type":"user","id":"01a2aa77-3916-7483-91b3-29b91f641f54"},"window":{}}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 17, 0, 'f959dee1-ce0a-53cd-8a3d-6877c8fad5b8', 'membership.window-changed', '{01a2aa77-400b-77d1-aca5-35ea6082ceff,01a2aa77-3916-7483-91b3-29b91f641f54}', '{"type":"membership.window-changed","version":1,"subject":"f959dee1-ce0a-53cd-8a3d-6877c8fad5b8","about":["01a2aa77-400b-77d1-aca5-35ea6082ceff","01a2aa77-3916-7483-91b3-29b91f641f54"],"data":{"groupId":"01a2aa77-400b-77d1-aca5-35ea6082ceff","member":{"type":"user","id":"01a2aa77-3916-7483-91b3-29b91f641f54"},"window":{"until":"2999-01-02T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 18, 0, 'a35acc49-fc56-5478-8651-a64f12e30862', 'assignment.granted', '{01a2aa77-40bc-75dd-a909-a453adf13388,01a2aa77-400b-77d1-aca5-35ea6082ceff}', '{"type":"assignment.granted","version":1,"subject":"a35acc49-fc56-5478-8651-a64f12e30862","about":["01a2aa77-40bc-75dd-a909-a453adf13388","01a2aa77-400b-77d1-aca5-35ea6082ceff"],"data":{"roleId":"01a2aa77-40bc-75dd-a909-a453adf13388","holder":{"type":"group","id":"01a2aa77-400b-77d1-aca5-35ea6082ceff"},"window":{}}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 19, 0, 'a35acc49-fc56-5478-8651-a64f12e30862', 'assignment.window-changed', '{01a2aa77-40bc-75dd-a909-a453adf13388,01a2aa77-400b-77d1-aca5-35ea6082ceff}', '{"type":"assignment.window-changed","version":1,"subject":"a35acc49-fc56-5478-8651-a64f12e30862","about":["01a2aa77-40bc-75dd-a909-a453adf13388","01a2aa77-400b-77d1-aca5-35ea6082ceff"],"data":{"roleId":"01a2aa77-40bc-75dd-a909-a453adf13388","holder":{"type":"group","id":"01a2aa77-400b-77d1-aca5-35ea6082ceff"},"window":{"until":"2999-01-02T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 20, 0, 'f959dee1-ce0a-53cd-8a3d-6877c8fad5b8', 'membership.removed', '{01a2aa77-400b-77d1-aca5-35ea6082ceff,01a2aa77-3916-7483-91b3-29b91f641f54}', '{"type":"membership.removed","version":1,"subject":"f959dee1-ce0a-53cd-8a3d-6877c8fad5b8","about":["01a2aa77-400b-77d1-aca5-35ea6082ceff","01a2aa77-3916-7483-91b3-29b91f641f54"],"data":{"groupId":"01a2aa77-400b-77d1-aca5-35ea6082ceff","member":{"type":"user","id":"01a2aa77-3916-7483-91b3-29b91f641f54"}}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 21, 0, 'f959dee1-ce0a-53cd-8a3d-6877c8fad5b8', 'membership.added', '{01a2aa77-400b-77d1-aca5-35ea6082ceff,01a2aa77-3916-7483-91b3-29b91f641f54}', '{"type":"membership.added","version":1,"subject":"f959dee1-ce0a-53cd-8a3d-6877c8fad5b8","about":["01a2aa77-400b-77d1-aca5-35ea6082ceff","01a2aa77-3916-7483-91b3-29b91f641f54"],"data":{"groupId":"01a2aa77-400b-77d1-aca5-35ea6082ceff","member":{"type":"user","id":"01a2aa77-3916-7483-91b3-29b91f641f54"},"window":{"until":"2999-01-02T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 22, 0, 'a35acc49-fc56-5478-8651-a64f12e30862', 'assignment.revoked', '{01a2aa77-40bc-75dd-a909-a453adf13388,01a2aa77-400b-77d1-aca5-35ea6082ceff}', '{"type":"assignment.revoked","version":1,"subject":"a35acc49-fc56-5478-8651-a64f12e30862","about":["01a2aa77-40bc-75dd-a909-a453adf13388","01a2aa77-400b-77d1-aca5-35ea6082ceff"],"data":{"roleId":"01a2aa77-40bc-75dd-a909-a453adf13388","holder":{"type":"group","id":"01a2aa77-400b-77d1-aca5-35ea6082ceff"}}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 52, 1, '01a2aa77-40bc-75dd-a909-a453adf13388', 'role.ownership-changed', '{01a2aa77-473d-7794-be8d-9b8de6b85ce3}', '{"type":"role.ownership-changed","version":1,"subject":"01a2aa77-40bc-75dd-a909-a453adf13388","about":["01a2aa77-473d-7794-be8d-9b8de6b85ce3"],"data":{"roleId":"01a2aa77-40bc-75dd-a909-a453adf13388","owners":["01a2aa77-473d-7794-be8d-9b8de6b85ce3"]}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 15, 1, '01a2aa77-40bc-75dd-a909-a453adf13388', 'role.described', NULL, '{"type":"role.described","version":1,"subject":"01a2aa77-40bc-75dd-a909-a453adf13388","data":{"roleId":"01a2aa77-40bc-75dd-a909-a453adf13388","description":"Approves"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 15, 2, '01a2aa77-40bc-75dd-a909-a453adf13388', 'role.nesting-changed', NULL, '{"type":"role.nesting-changed","version":1,"subject":"01a2aa77-40bc-75dd-a909-a453adf13388","data":{"roleId":"01a2aa77-40bc-75dd-a909-a453adf13388","supportsNesting":true}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 23, 0, 'a35acc49-fc56-5478-8651-a64f12e30862', 'assignment.granted', '{01a2aa77-40bc-75dd-a909-a453adf13388,01a2aa77-400b-77d1-aca5-35ea6082ceff}', '{"type":"assignment.granted","version":1,"subject":"a35acc49-fc56-5478-8651-a64f12e30862","about":["01a2aa77-40bc-75dd-a909-a453adf13388","01a2aa77-400b-77d1-aca5-35ea6082ceff"],"data":{"roleId":"01a2aa77-40bc-75dd-a909-a453adf13388","holder":{"type":"group","id":"01a2aa77-400b-77d1-aca5-35ea6082ceff"},"window":{"until":"2999-01-02T00:00:00Z"}}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 24, 0, '01a2aa77-3916-7483-91b3-29b91f641f54', 'user.deleted', NULL, '{"type":"user.deleted","version":1,"subject":"01a2aa77-3916-7483-91b3-29b91f641f54","data":{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 30, 0, '01a2aa77-4566-76ab-829d-59004556ace0', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a2aa77-4566-76ab-829d-59004556ace0","data":{"userId":"01a2aa77-4566-76ab-829d-59004556ace0","emails":[],"phoneNumbers":[],"addresses":[],"attributes":{},"enablement":{"enabled":true}},"sealed":{"username":"6iIznQcxsQk2VyeGTRzfFNtUcloz_dBBz494jiNclzM"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 30, 1, '01a2aa77-4566-76ab-829d-59004556ace0', 'user.password-changed', NULL, '{"type":"user.password-changed","version":1,"subject":"01a2aa77-4566-76ab-829d-59004556ace0","data":{"userId":"01a2aa77-4566-76ab-829d-59004556ace0"},"sealed":{"hash":"rpIGjlFY8y1CymxChhp2xFO0XISWhVnmfvDtEMxgy20"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 31, 0, '01a2aa77-4566-76ab-829d-59004556ace0', 'user.password-rehashed', NULL, '{"type":"user.password-rehashed","version":1,"subject":"01a2aa77-4566-76ab-829d-59004556ace0","data":{"userId":"01a2aa77-4566-76ab-829d-59004556ace0"},"sealed":{"hash":"dJZVGrjtT9bndMmNsis0Q4nlGV8fr4TuLoJZYm2M7Ug"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 37, 0, '01a2aa77-48cc-7398-a454-d572fb0e3d8a', 'api-key.revoked', NULL, '{"type":"api-key.revoked","version":1,"subject":"01a2aa77-48cc-7398-a454-d572fb0e3d8a","data":{"apiKeyId":"01a2aa77-48cc-7398-a454-d572fb0e3d8a"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 38, 0, '01a2aa77-493c-7079-b0b4-fdfaea3ebd8f', 'webhook.created', NULL, '{"type":"webhook.created","version":1,"subject":"01a2aa77-493c-7079-b0b4-fdfaea3ebd8f","data":{"webhookId":"01a2aa77-493c-7079-b0b4-fdfaea3ebd8f","origin":"https://receiver.example","feed":"events","types":["tenant.erased"]}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 39, 0, '01a2aa77-493c-7079-b0b4-fdfaea3ebd8f', 'webhook.changed', NULL, '{"type":"webhook.changed","version":1,"subject":"01a2aa77-493c-7079-b0b4-fdfaea3ebd8f","data":{"webhookId":"01a2aa77-493c-7079-b0b4-fdfaea3ebd8f","origin":"https://receiver.example","types":["tenant.erased"],"paused":true,"alsoChanged":[]}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 45, 0, '01a2aa77-4b8d-713f-99d7-195126a6caad', 'scheduled-change.cancelled', '{01a2aa77-3916-7483-91b3-29b91f641f54}', '{"type":"scheduled-change.cancelled","version":1,"subject":"01a2aa77-4b8d-713f-99d7-195126a6caad","about":["01a2aa77-3916-7483-91b3-29b91f641f54"],"data":{"scheduledChangeId":"01a2aa77-4b8d-713f-99d7-195126a6caad","userIds":["01a2aa77-3916-7483-91b3-29b91f641f54"]}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 46, 0, '01a2aa77-4c4a-77d7-bd1d-92ce2885e737', 'scheduled-change.scheduled', '{01a2aa77-4bdb-7107-9050-b85a75e77d84}', '{"type":"scheduled-change.scheduled","version":2,"subject":"01a2aa77-4c4a-77d7-bd1d-92ce2885e737","about":["01a2aa77-4bdb-7107-9050-b85a75e77d84"],"data":{"scheduledChangeId":"01a2aa77-4c4a-77d7-bd1d-92ce2885e737","effectiveAt":"2999-01-01T00:00:00Z","commands":[{"method":"POST","path":"/users","userId":"01a2aa77-4bdb-7107-9050-b85a75e77d84"}],"timeZone":"UTC","scopes":["admin"],"userIds":["01a2aa77-4bdb-7107-9050-b85a75e77d84"],"appointees":[]},"sealed":{"commands.0.body":"QEuz-l-oDUEeMmItXgtUiLfVye4lIHUb5VsM8iUVt6g","commands.0.passwordHash":"OscKrJcqfvvf5DH9D6mSgPVoKct-E4OQtyWIh1mcQ2Q"},"owners":{"commands.0.body":["01a2aa77-4bdb-7107-9050-b85a75e77d84"],"commands.0.passwordHash":["01a2aa77-4bdb-7107-9050-b85a75e77d84"]}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 47, 0, '01a2aa77-3916-7483-91b3-29b91f641f54', 'user.display-name-changed', NULL, '{"type":"user.display-name-changed","version":1,"subject":"01a2aa77-3916-7483-91b3-29b91f641f54","data":{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54"},"sealed":{"displayName":"6fTQKfmn5vI7ciyqKIhcwmPUXZ0X9Plf_ev22XLkAyA"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 47, 1, '01a2aa77-4a1f-76ab-807f-76d90547e992', 'scheduled-change.applied', '{01a2aa77-3916-7483-91b3-29b91f641f54}', '{"type":"scheduled-change.applied","version":1,"subject":"01a2aa77-4a1f-76ab-807f-76d90547e992","about":["01a2aa77-3916-7483-91b3-29b91f641f54"],"data":{"scheduledChangeId":"01a2aa77-4a1f-76ab-807f-76d90547e992","userIds":["01a2aa77-3916-7483-91b3-29b91f641f54"]}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 48, 0, '01a2aa77-4ad2-752b-8b23-63093355c220', 'scheduled-change.failed', NULL, '{"type":"scheduled-change.failed","version":1,"subject":"01a2aa77-4ad2-752b-8b23-63093355c220","data":{"scheduledChangeId":"01a2aa77-4ad2-752b-8b23-63093355c220","userIds":[],"errors":[{"field":"name","code":"group.name-taken","message":"Another group has this name"}]}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 50, 0, '01a2aa77-3688-7289-a08a-52ca51af8b41', 'tenant.activated', NULL, '{"type":"tenant.activated","version":1,"subject":"01a2aa77-3688-7289-a08a-52ca51af8b41","data":{"tenantId":"01a2aa77-3688-7289-a08a-52ca51af8b41"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 54, 0, '01a2aa77-4e4b-7796-94c1-b0b4f39b2d48', 'group.created', NULL, '{"type":"group.created","version":1,"subject":"01a2aa77-4e4b-7796-94c1-b0b4f39b2d48","data":{"groupId":"01a2aa77-4e4b-7796-94c1-b0b4f39b2d48","name":"Ruled"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 55, 0, '01a2aa77-4e4b-7796-94c1-b0b4f39b2d48', 'group.rule-changed', NULL, '{"type":"group.rule-changed","version":1,"subject":"01a2aa77-4e4b-7796-94c1-b0b4f39b2d48","data":{"groupId":"01a2aa77-4e4b-7796-94c1-b0b4f39b2d48","rule":"userName eq \"grace\""}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 55, 1, '01a2aa77-4e4b-7796-94c1-b0b4f39b2d48', 'group.rule-applying', NULL, '{"type":"group.rule-applying","version":1,"subject":"01a2aa77-4e4b-7796-94c1-b0b4f39b2d48","data":{"groupId":"01a2aa77-4e4b-7796-94c1-b0b4f39b2d48","since":"2500-01-01T00:00:36.601791Z"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 55, 2, '341d21a1-ba9a-5311-8952-b5e042c80abe', 'membership.added', '{01a2aa77-4e4b-7796-94c1-b0b4f39b2d48,01a2aa77-4cfc-76d6-ad90-85bcd56f5a17}', '{"type":"membership.added","version":1,"subject":"341d21a1-ba9a-5311-8952-b5e042c80abe","about":["01a2aa77-4e4b-7796-94c1-b0b4f39b2d48","01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"],"data":{"groupId":"01a2aa77-4e4b-7796-94c1-b0b4f39b2d48","member":{"type":"user","id":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"},"window":{}}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 55, 3, '01a2aa77-4e4b-7796-94c1-b0b4f39b2d48', 'group.rule-applied', NULL, '{"type":"group.rule-applied","version":1,"subject":"01a2aa77-4e4b-7796-94c1-b0b4f39b2d48","data":{"groupId":"01a2aa77-4e4b-7796-94c1-b0b4f39b2d48"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 56, 0, '01a2aa77-4eda-72fd-8669-d331ce890786', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"01a2aa77-4eda-72fd-8669-d331ce890786","data":{"roleId":"01a2aa77-4eda-72fd-8669-d331ce890786","name":"Wanted","supportsNesting":true}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 56, 1, '01a2aa77-4eda-72fd-8669-d331ce890786', 'role.ownership-changed', NULL, '{"type":"role.ownership-changed","version":1,"subject":"01a2aa77-4eda-72fd-8669-d331ce890786","data":{"roleId":"01a2aa77-4eda-72fd-8669-d331ce890786","owners":[],"requestable":{"maxDuration":"P1D"}}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 25, 0, '01a2aa77-3916-7483-91b3-29b91f641f54', 'user.restored', NULL, '{"type":"user.restored","version":1,"subject":"01a2aa77-3916-7483-91b3-29b91f641f54","data":{"userId":"01a2aa77-3916-7483-91b3-29b91f641f54","enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"}},"sealed":{"username":"-yYCPMjbhB5xYCnx4Dpj8E9ab1JBfScQibk6T8Iwt5Y","externalId":"ElJOp5pSRfEzN-kdCVf7vl_nw99EmSfmRB9qvtsbQpY","displayName":"nRI9hdWLTw8sLc-qTnWy2HpQmtn4rT_wJ_9qyevLnRQ","name":"qmaECMw4qi8yrNxKFy_nLCwmutmrJbfYX06ejWglIMQ","emails":"9l392Tc5ufProCZg787UjalBXs74uWyHNxSGwZFsUqc","phoneNumbers":"eqKx-pRvyT_6RLQVfEEv0QSAZRsMpPUe8CJ2VcvP08A","addresses":"DnXb5ftehd4wtbK7PjW65tKlFQlPn4uELQX2aDJh0Ok","attributes":"ONaXbxU6dYloMRv0bqcRyuiuOmb771e-Y43ESqMpKH0","profile":"28E6wYZCJmb3yVCnx8TOfgyWq-JxrgmBkAz1tOkH_eI"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 26, 0, '01a2aa77-400b-77d1-aca5-35ea6082ceff', 'group.deleted', NULL, '{"type":"group.deleted","version":1,"subject":"01a2aa77-400b-77d1-aca5-35ea6082ceff","data":{"groupId":"01a2aa77-400b-77d1-aca5-35ea6082ceff"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 27, 0, '01a2aa77-400b-77d1-aca5-35ea6082ceff', 'group.restored', NULL, '{"type":"group.restored","version":1,"subject":"01a2aa77-400b-77d1-aca5-35ea6082ceff","data":{"groupId":"01a2aa77-400b-77d1-aca5-35ea6082ceff","name":"Staff","externalId":"G-1","description":"Everyone"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 28, 0, '01a2aa77-40bc-75dd-a909-a453adf13388', 'role.deleted', NULL, '{"type":"role.deleted","version":1,"subject":"01a2aa77-40bc-75dd-a909-a453adf13388","data":{"roleId":"01a2aa77-40bc-75dd-a909-a453adf13388"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 29, 0, '01a2aa77-40bc-75dd-a909-a453adf13388', 'role.restored', NULL, '{"type":"role.restored","version":2,"subject":"01a2aa77-40bc-75dd-a909-a453adf13388","data":{"roleId":"01a2aa77-40bc-75dd-a909-a453adf13388","name":"Approver","description":"Approves","supportsNesting":true}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 32, 0, '01a2aa77-46c6-72ca-9c0f-4e1d5afb2caa', 'invitation.offered', NULL, '{"type":"invitation.offered","version":2,"subject":"01a2aa77-46c6-72ca-9c0f-4e1d5afb2caa","data":{"invitationId":"01a2aa77-46c6-72ca-9c0f-4e1d5afb2caa","terms":{"description":"Interns"}},"sealed":{"code":"GacWpDUDJsepKK3OCqSVLtVXbuWIFMfZ0cHfPI23XCA"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 33, 0, '01a2aa77-46c6-72ca-9c0f-4e1d5afb2caa', 'invitation.redefined', NULL, '{"type":"invitation.redefined","version":2,"subject":"01a2aa77-46c6-72ca-9c0f-4e1d5afb2caa","data":{"invitationId":"01a2aa77-46c6-72ca-9c0f-4e1d5afb2caa","terms":{"description":"Interns","maxUses":5}}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 34, 0, '01a2aa77-46c6-72ca-9c0f-4e1d5afb2caa', 'invitation.redeemed', '{01a2aa77-473d-7794-be8d-9b8de6b85ce3}', '{"type":"invitation.redeemed","version":1,"subject":"01a2aa77-46c6-72ca-9c0f-4e1d5afb2caa","about":["01a2aa77-473d-7794-be8d-9b8de6b85ce3"],"data":{"invitationId":"01a2aa77-46c6-72ca-9c0f-4e1d5afb2caa","userId":"01a2aa77-473d-7794-be8d-9b8de6b85ce3"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 34, 1, '01a2aa77-473d-7794-be8d-9b8de6b85ce3', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a2aa77-473d-7794-be8d-9b8de6b85ce3","data":{"userId":"01a2aa77-473d-7794-be8d-9b8de6b85ce3","emails":[],"phoneNumbers":[],"addresses":[],"attributes":{},"enablement":{"enabled":true}},"sealed":{"username":"rPAiEq4n2iXyYxZtOwvCWiZ8Et0k_pHw01sc2r0qYHI"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 34, 2, '01a2aa77-473d-7794-be8d-9b8de6b85ce3', 'user.password-changed', NULL, '{"type":"user.password-changed","version":1,"subject":"01a2aa77-473d-7794-be8d-9b8de6b85ce3","data":{"userId":"01a2aa77-473d-7794-be8d-9b8de6b85ce3"},"sealed":{"hash":"f39BzVFdkveYUVca7RNCQdmSHYTWM3uaAK3JuPlczXE"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 35, 0, '01a2aa77-46c6-72ca-9c0f-4e1d5afb2caa', 'invitation.withdrawn', NULL, '{"type":"invitation.withdrawn","version":1,"subject":"01a2aa77-46c6-72ca-9c0f-4e1d5afb2caa","data":{"invitationId":"01a2aa77-46c6-72ca-9c0f-4e1d5afb2caa"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 36, 0, '01a2aa77-48cc-7398-a454-d572fb0e3d8a', 'api-key.issued', NULL, '{"type":"api-key.issued","version":1,"subject":"01a2aa77-48cc-7398-a454-d572fb0e3d8a","data":{"apiKeyId":"01a2aa77-48cc-7398-a454-d572fb0e3d8a","name":"HR","scopes":["write"]},"sealed":{"token":"Xt_v64RDeHldBf2DApl4qZ5bWspNC7iXtf7iLGx3hZc"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 40, 0, '01a2aa77-493c-7079-b0b4-fdfaea3ebd8f', 'webhook.deleted', NULL, '{"type":"webhook.deleted","version":1,"subject":"01a2aa77-493c-7079-b0b4-fdfaea3ebd8f","data":{"webhookId":"01a2aa77-493c-7079-b0b4-fdfaea3ebd8f"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 41, 0, '01a2aa77-4a1f-76ab-807f-76d90547e992', 'scheduled-change.scheduled', '{01a2aa77-3916-7483-91b3-29b91f641f54}', '{"type":"scheduled-change.scheduled","version":2,"subject":"01a2aa77-4a1f-76ab-807f-76d90547e992","about":["01a2aa77-3916-7483-91b3-29b91f641f54"],"data":{"scheduledChangeId":"01a2aa77-4a1f-76ab-807f-76d90547e992","effectiveAt":"2500-01-01T00:00:35.420387Z","commands":[{"method":"PATCH","path":"/users/01a2aa77-3916-7483-91b3-29b91f641f54","userId":"01a2aa77-3916-7483-91b3-29b91f641f54"}],"timeZone":"UTC","scopes":["admin"],"userIds":["01a2aa77-3916-7483-91b3-29b91f641f54"],"appointees":[]},"sealed":{"commands.0.body":"2XkqEheyDJxJhI4A5LtyQCy8aGPZSHgMiMkrmORQSPE"},"owners":{"commands.0.body":["01a2aa77-3916-7483-91b3-29b91f641f54"]}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 42, 0, '01a2aa77-4ad2-752b-8b23-63093355c220', 'scheduled-change.scheduled', NULL, '{"type":"scheduled-change.scheduled","version":2,"subject":"01a2aa77-4ad2-752b-8b23-63093355c220","data":{"scheduledChangeId":"01a2aa77-4ad2-752b-8b23-63093355c220","effectiveAt":"2500-01-01T00:00:35.420387Z","commands":[{"method":"POST","path":"/groups"}],"timeZone":"UTC","scopes":["admin"],"userIds":[],"appointees":[]},"sealed":{"commands.0.body":"D4fj5mOBoGlQNUKRbbWsx2rjydCzekhl6aIsIAi8DTQ"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 43, 0, '01a2aa77-4aeb-73b8-967d-f2ed9f1957b3', 'group.created', NULL, '{"type":"group.created","version":1,"subject":"01a2aa77-4aeb-73b8-967d-f2ed9f1957b3","data":{"groupId":"01a2aa77-4aeb-73b8-967d-f2ed9f1957b3","name":"Clash"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 44, 0, '01a2aa77-4b8d-713f-99d7-195126a6caad', 'scheduled-change.scheduled', '{01a2aa77-3916-7483-91b3-29b91f641f54}', '{"type":"scheduled-change.scheduled","version":2,"subject":"01a2aa77-4b8d-713f-99d7-195126a6caad","about":["01a2aa77-3916-7483-91b3-29b91f641f54"],"data":{"scheduledChangeId":"01a2aa77-4b8d-713f-99d7-195126a6caad","effectiveAt":"2500-01-01T00:00:35.420387Z","commands":[{"method":"DELETE","path":"/users/01a2aa77-3916-7483-91b3-29b91f641f54","userId":"01a2aa77-3916-7483-91b3-29b91f641f54"}],"timeZone":"UTC","scopes":["admin"],"userIds":["01a2aa77-3916-7483-91b3-29b91f641f54"],"appointees":[]}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 49, 0, '01a2aa77-3688-7289-a08a-52ca51af8b41', 'tenant.deactivated', NULL, '{"type":"tenant.deactivated","version":1,"subject":"01a2aa77-3688-7289-a08a-52ca51af8b41","data":{"tenantId":"01a2aa77-3688-7289-a08a-52ca51af8b41"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 51, 0, '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","data":{"userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","emails":[],"phoneNumbers":[],"addresses":[],"attributes":{},"enablement":{"enabled":true}},"sealed":{"username":"9iHq103e50QrV85w6B-rWrCLz9juPkZrRXLKUo_lbkU"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 51, 1, '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', 'user.password-changed', NULL, '{"type":"user.password-changed","version":1,"subject":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","data":{"userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"},"sealed":{"hash":"rAK4wgqnC5IGrAmyHJRpreldurmzuJX1DHYXdIBAyOE"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 52, 0, '01a2aa77-40bc-75dd-a909-a453adf13388', 'role.permissions-changed', NULL, '{"type":"role.permissions-changed","version":1,"subject":"01a2aa77-40bc-75dd-a909-a453adf13388","data":{"roleId":"01a2aa77-40bc-75dd-a909-a453adf13388","permissions":[{"resource":"invoice","action":"approve"}]}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 53, 0, '01a2aa77-400b-77d1-aca5-35ea6082ceff', 'group.ownership-changed', '{01a2aa77-473d-7794-be8d-9b8de6b85ce3}', '{"type":"group.ownership-changed","version":1,"subject":"01a2aa77-400b-77d1-aca5-35ea6082ceff","about":["01a2aa77-473d-7794-be8d-9b8de6b85ce3"],"data":{"groupId":"01a2aa77-400b-77d1-aca5-35ea6082ceff","owners":["01a2aa77-473d-7794-be8d-9b8de6b85ce3"]}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 57, 0, '01a2aa77-4f11-723f-9090-f44e677054b7', 'access-request.made', '{01a2aa77-4cfc-76d6-ad90-85bcd56f5a17,01a2aa77-4eda-72fd-8669-d331ce890786}', '{"type":"access-request.made","version":1,"subject":"01a2aa77-4f11-723f-9090-f44e677054b7","about":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","01a2aa77-4eda-72fd-8669-d331ce890786"],"data":{"requestId":"01a2aa77-4f11-723f-9090-f44e677054b7","userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","roleId":"01a2aa77-4eda-72fd-8669-d331ce890786","duration":"PT1H","expiresAt":"2500-01-15T00:00:36.763699Z"},"sealed":{"reason":"NCbnpKk2COoIjwiJkRl6YQ8vYmaJbIQDf4M3JtUQHsM"},"owners":{"reason":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"]}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 59, 0, '01a2aa77-4f81-76a8-9f34-115922df3449', 'access-request.made', '{01a2aa77-4cfc-76d6-ad90-85bcd56f5a17,01a2aa77-4eda-72fd-8669-d331ce890786}', '{"type":"access-request.made","version":1,"subject":"01a2aa77-4f81-76a8-9f34-115922df3449","about":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","01a2aa77-4eda-72fd-8669-d331ce890786"],"data":{"requestId":"01a2aa77-4f81-76a8-9f34-115922df3449","userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","roleId":"01a2aa77-4eda-72fd-8669-d331ce890786","duration":"PT1H","expiresAt":"2500-01-15T00:00:36.872317Z"},"sealed":{"reason":"9ucdS8x9AxRn4LTFP6r1NWTbzZh2lmjJdU0WpFXS0Gk"},"owners":{"reason":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"]}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 60, 0, '01a2aa77-4f81-76a8-9f34-115922df3449', 'access-request.denied', '{01a2aa77-4cfc-76d6-ad90-85bcd56f5a17,01a2aa77-4eda-72fd-8669-d331ce890786}', '{"type":"access-request.denied","version":1,"subject":"01a2aa77-4f81-76a8-9f34-115922df3449","about":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","01a2aa77-4eda-72fd-8669-d331ce890786"],"data":{"requestId":"01a2aa77-4f81-76a8-9f34-115922df3449","userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","roleId":"01a2aa77-4eda-72fd-8669-d331ce890786"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 61, 0, '01a2aa77-4fc0-7503-b995-9fc0ca7b1d8b', 'access-request.made', '{01a2aa77-4cfc-76d6-ad90-85bcd56f5a17,01a2aa77-4eda-72fd-8669-d331ce890786}', '{"type":"access-request.made","version":1,"subject":"01a2aa77-4fc0-7503-b995-9fc0ca7b1d8b","about":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","01a2aa77-4eda-72fd-8669-d331ce890786"],"data":{"requestId":"01a2aa77-4fc0-7503-b995-9fc0ca7b1d8b","userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","roleId":"01a2aa77-4eda-72fd-8669-d331ce890786","duration":"PT1H","expiresAt":"2500-01-15T00:00:36.935519Z"},"sealed":{"reason":"3omlz6EY6BRl4WHU8YtTEWAoyKilm6-P9JY5yCDG62c"},"owners":{"reason":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"]}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 58, 0, '01a2aa77-4f11-723f-9090-f44e677054b7', 'access-request.withdrawn', '{01a2aa77-4cfc-76d6-ad90-85bcd56f5a17,01a2aa77-4eda-72fd-8669-d331ce890786}', '{"type":"access-request.withdrawn","version":1,"subject":"01a2aa77-4f11-723f-9090-f44e677054b7","about":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","01a2aa77-4eda-72fd-8669-d331ce890786"],"data":{"requestId":"01a2aa77-4f11-723f-9090-f44e677054b7","userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","roleId":"01a2aa77-4eda-72fd-8669-d331ce890786"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 62, 0, '01a2aa77-4fc0-7503-b995-9fc0ca7b1d8b', 'access-request.approved', '{01a2aa77-4cfc-76d6-ad90-85bcd56f5a17,01a2aa77-4eda-72fd-8669-d331ce890786}', '{"type":"access-request.approved","version":1,"subject":"01a2aa77-4fc0-7503-b995-9fc0ca7b1d8b","about":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","01a2aa77-4eda-72fd-8669-d331ce890786"],"data":{"requestId":"01a2aa77-4fc0-7503-b995-9fc0ca7b1d8b","userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","roleId":"01a2aa77-4eda-72fd-8669-d331ce890786","until":"2500-01-01T01:00:36.959603Z"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 62, 1, 'afbac462-d5d1-555e-891c-043ca730d473', 'assignment.granted', '{01a2aa77-4eda-72fd-8669-d331ce890786,01a2aa77-4cfc-76d6-ad90-85bcd56f5a17}', '{"type":"assignment.granted","version":1,"subject":"afbac462-d5d1-555e-891c-043ca730d473","about":["01a2aa77-4eda-72fd-8669-d331ce890786","01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"],"data":{"roleId":"01a2aa77-4eda-72fd-8669-d331ce890786","holder":{"type":"user","id":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"},"window":{"until":"2500-01-01T01:00:36.959603Z"}}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 63, 0, '01a2aa77-5007-7388-8107-de076b74560a', 'separation.created', NULL, '{"type":"separation.created","version":1,"subject":"01a2aa77-5007-7388-8107-de076b74560a","data":{"separationId":"01a2aa77-5007-7388-8107-de076b74560a","name":"Two","roles":["01a2aa77-4eda-72fd-8669-d331ce890786","01a2aa77-40bc-75dd-a909-a453adf13388"],"mode":"refuse"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 64, 0, '01a2aa77-5007-7388-8107-de076b74560a', 'separation.changed', NULL, '{"type":"separation.changed","version":1,"subject":"01a2aa77-5007-7388-8107-de076b74560a","data":{"separationId":"01a2aa77-5007-7388-8107-de076b74560a","name":"Apart","roles":["01a2aa77-4eda-72fd-8669-d331ce890786","01a2aa77-40bc-75dd-a909-a453adf13388"],"mode":"refuse"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 65, 0, '01a2aa77-5057-76c7-96b3-be95d30c5ae5', 'separation-exception.granted', '{01a2aa77-4cfc-76d6-ad90-85bcd56f5a17,01a2aa77-5007-7388-8107-de076b74560a}', '{"type":"separation-exception.granted","version":1,"subject":"01a2aa77-5057-76c7-96b3-be95d30c5ae5","about":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","01a2aa77-5007-7388-8107-de076b74560a"],"data":{"exceptionId":"01a2aa77-5057-76c7-96b3-be95d30c5ae5","separationId":"01a2aa77-5007-7388-8107-de076b74560a","userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","until":"2999-01-02T00:00:00Z"},"sealed":{"reason":"snmCjdeq9lE9i3PBrZckSFTeNdO5wVEqEoJpXMjZ88w"},"owners":{"reason":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"]}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 66, 0, '01a2aa77-5057-76c7-96b3-be95d30c5ae5', 'separation-exception.withdrawn', '{01a2aa77-4cfc-76d6-ad90-85bcd56f5a17,01a2aa77-5007-7388-8107-de076b74560a}', '{"type":"separation-exception.withdrawn","version":1,"subject":"01a2aa77-5057-76c7-96b3-be95d30c5ae5","about":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","01a2aa77-5007-7388-8107-de076b74560a"],"data":{"exceptionId":"01a2aa77-5057-76c7-96b3-be95d30c5ae5","separationId":"01a2aa77-5007-7388-8107-de076b74560a","userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 67, 0, '01a2aa77-5007-7388-8107-de076b74560a', 'separation.deleted', NULL, '{"type":"separation.deleted","version":1,"subject":"01a2aa77-5007-7388-8107-de076b74560a","data":{"separationId":"01a2aa77-5007-7388-8107-de076b74560a","name":"Apart"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 68, 0, '01a2aa77-5007-7388-8107-de076b74560a', 'separation.restored', NULL, '{"type":"separation.restored","version":1,"subject":"01a2aa77-5007-7388-8107-de076b74560a","data":{"separationId":"01a2aa77-5007-7388-8107-de076b74560a","name":"Apart","roles":["01a2aa77-4eda-72fd-8669-d331ce890786","01a2aa77-40bc-75dd-a909-a453adf13388"],"mode":"refuse"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 69, 0, '01a2aa77-513c-7123-96c2-4d2a9c04b8cb', 'review.opened', '{01a2aa77-4eda-72fd-8669-d331ce890786}', '{"type":"review.opened","version":1,"subject":"01a2aa77-513c-7123-96c2-4d2a9c04b8cb","about":["01a2aa77-4eda-72fd-8669-d331ce890786"],"data":{"reviewId":"01a2aa77-513c-7123-96c2-4d2a9c04b8cb","terms":{"name":"Yearly","roles":["01a2aa77-4eda-72fd-8669-d331ce890786"],"reviewer":"owners","due":"2999-01-02T00:00:00Z","undecided":"keep"},"pinnedRevision":69,"pinnedAt":"2500-01-01T00:00:37.318404Z"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 70, 0, '01a2aa77-513c-7123-96c2-4d2a9c04b8cb', 'review.changed', NULL, '{"type":"review.changed","version":1,"subject":"01a2aa77-513c-7123-96c2-4d2a9c04b8cb","data":{"reviewId":"01a2aa77-513c-7123-96c2-4d2a9c04b8cb","terms":{"name":"Yearly","roles":["01a2aa77-4eda-72fd-8669-d331ce890786"],"reviewer":"owners","due":"2998-01-02T00:00:00Z","undecided":"keep"}}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 71, 0, '01a2aa77-5233-72d3-9399-42f1a4710652', 'review-item.decided', '{01a2aa77-4cfc-76d6-ad90-85bcd56f5a17,01a2aa77-4eda-72fd-8669-d331ce890786,01a2aa77-513c-7123-96c2-4d2a9c04b8cb}', '{"type":"review-item.decided","version":1,"subject":"01a2aa77-5233-72d3-9399-42f1a4710652","about":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","01a2aa77-4eda-72fd-8669-d331ce890786","01a2aa77-513c-7123-96c2-4d2a9c04b8cb"],"data":{"decisionId":"01a2aa77-5233-72d3-9399-42f1a4710652","reviewId":"01a2aa77-513c-7123-96c2-4d2a9c04b8cb","itemId":"afbac462-d5d1-555e-891c-043ca730d473","userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","roleId":"01a2aa77-4eda-72fd-8669-d331ce890786","verdict":"keep","outcome":"kept","byDefault":false},"sealed":{"reason":"rilFsmYEjQafyJIjthI_RGllB1pz-QVBXZgbqYuK36k"},"owners":{"reason":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"]}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 72, 0, '01a2aa77-513c-7123-96c2-4d2a9c04b8cb', 'review.closing', NULL, '{"type":"review.closing","version":1,"subject":"01a2aa77-513c-7123-96c2-4d2a9c04b8cb","data":{"reviewId":"01a2aa77-513c-7123-96c2-4d2a9c04b8cb"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 73, 0, '01a2aa77-513c-7123-96c2-4d2a9c04b8cb', 'review.closed', NULL, '{"type":"review.closed","version":1,"subject":"01a2aa77-513c-7123-96c2-4d2a9c04b8cb","data":{"reviewId":"01a2aa77-513c-7123-96c2-4d2a9c04b8cb"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 74, 0, 'bb7fcc57-a608-5341-8d17-10711c5cc3e5', 'factor.added', '{01a2aa77-4cfc-76d6-ad90-85bcd56f5a17}', '{"type":"factor.added","version":1,"subject":"bb7fcc57-a608-5341-8d17-10711c5cc3e5","about":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"],"data":{"userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","factorId":"01a2aa77-5446-75c7-85fe-3301f2aaf2a3","type":"totp","addedAt":"2500-01-01T00:00:38.139374Z"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 75, 0, 'bb7fcc57-a608-5341-8d17-10711c5cc3e5', 'factor.recovery-codes-replaced', '{01a2aa77-4cfc-76d6-ad90-85bcd56f5a17}', '{"type":"factor.recovery-codes-replaced","version":1,"subject":"bb7fcc57-a608-5341-8d17-10711c5cc3e5","about":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"],"data":{"userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 76, 0, 'bb7fcc57-a608-5341-8d17-10711c5cc3e5', 'factor.removed', '{01a2aa77-4cfc-76d6-ad90-85bcd56f5a17}', '{"type":"factor.removed","version":1,"subject":"bb7fcc57-a608-5341-8d17-10711c5cc3e5","about":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"],"data":{"userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","factorId":"01a2aa77-5446-75c7-85fe-3301f2aaf2a3"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 77, 0, '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', 'user.emails-changed', NULL, '{"type":"user.emails-changed","version":1,"subject":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","data":{"userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"},"sealed":{"emails":"EzEF9Yov-4h0AR-BfVZyKiFU_PDE-GGwEl8iw2yhD3E"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 78, 0, '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', 'user.email-verified', NULL, '{"type":"user.email-verified","version":1,"subject":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","data":{"userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 79, 0, 'bb7fcc57-a608-5341-8d17-10711c5cc3e5', 'factor.enrolment-required', '{01a2aa77-4cfc-76d6-ad90-85bcd56f5a17}', '{"type":"factor.enrolment-required","version":1,"subject":"bb7fcc57-a608-5341-8d17-10711c5cc3e5","about":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"],"data":{"userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 80, 0, '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', 'user.new-password-required', NULL, '{"type":"user.new-password-required","version":1,"subject":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","data":{"userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 82, 0, '01a2aa77-5550-733b-be92-3ba07558e845', 'identity-provider.changed', NULL, '{"type":"identity-provider.changed","version":1,"subject":"01a2aa77-5550-733b-be92-3ba07558e845","data":{"providerId":"01a2aa77-5550-733b-be92-3ba07558e845","settings":{"name":"gone","issuer":"https://gone.example","clientId":"ledger","match":"username","claim":"preferred_username","domains":[],"createUsers":false,"required":false},"newSecret":false}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 83, 0, 'bb7fcc57-a608-5341-8d17-10711c5cc3e5', 'provider-link.added', '{01a2aa77-4cfc-76d6-ad90-85bcd56f5a17}', '{"type":"provider-link.added","version":1,"subject":"bb7fcc57-a608-5341-8d17-10711c5cc3e5","about":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"],"data":{"userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","issuer":"https://gone.example","vouched":true,"addedAt":"2500-01-01T00:01:08.466999Z"},"sealed":{"sub":"aET1Td8G4QUIKW0DEIDRBQziuFtLpary72HH2G0WjkE"},"owners":{"sub":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"]}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 86, 0, '01a2aa77-5640-72c4-ba9f-d3c4bcd76cf6', 'identity-provider.added', NULL, '{"type":"identity-provider.added","version":1,"subject":"01a2aa77-5640-72c4-ba9f-d3c4bcd76cf6","data":{"providerId":"01a2aa77-5640-72c4-ba9f-d3c4bcd76cf6","settings":{"name":"New","issuer":"https://kept.example","clientId":"ledger","match":"username","claim":"preferred_username","domains":[],"createUsers":false,"required":false}}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 87, 0, '01a2aa77-5640-72c4-ba9f-d3c4bcd76cf6', 'identity-provider.changed', NULL, '{"type":"identity-provider.changed","version":1,"subject":"01a2aa77-5640-72c4-ba9f-d3c4bcd76cf6","data":{"providerId":"01a2aa77-5640-72c4-ba9f-d3c4bcd76cf6","settings":{"name":"kept","issuer":"https://kept.example","clientId":"ledger","match":"username","claim":"preferred_username","domains":[],"createUsers":false,"required":false},"newSecret":false}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 88, 0, 'bb7fcc57-a608-5341-8d17-10711c5cc3e5', 'provider-link.added', '{01a2aa77-4cfc-76d6-ad90-85bcd56f5a17}', '{"type":"provider-link.added","version":1,"subject":"bb7fcc57-a608-5341-8d17-10711c5cc3e5","about":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"],"data":{"userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","issuer":"https://kept.example","vouched":true,"addedAt":"2500-01-01T00:01:08.656299Z"},"sealed":{"sub":"BTtuPSMeFQNepzrEOdzMoO0ODWMEtBaGmI2xEXAhiXA"},"owners":{"sub":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"]}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 90, 0, '01a2aa77-5699-7567-b8b5-bf7a6d23f9a1', 'client.changed', NULL, '{"type":"client.changed","version":1,"subject":"01a2aa77-5699-7567-b8b5-bf7a6d23f9a1","data":{"id":"01a2aa77-5699-7567-b8b5-bf7a6d23f9a1","settings":{"name":"Wiki","redirectUris":["https://app.example/callback"],"postLogoutRedirectUris":[],"requirePkce":true,"allowDeviceFlow":true,"audience":"another","accessTokenSeconds":300,"accessTokenType":"rfc9068","signingAlgorithm":"RS256"}}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 91, 0, '01a2aa77-5699-7567-b8b5-bf7a6d23f9a1', 'client.secret-rotated', NULL, '{"type":"client.secret-rotated","version":1,"subject":"01a2aa77-5699-7567-b8b5-bf7a6d23f9a1","data":{"id":"01a2aa77-5699-7567-b8b5-bf7a6d23f9a1","previousSecretUntil":"2500-01-02T00:01:08.776536Z"},"sealed":{"secret":"JrP4jHQ8syuaoqu7OwpQ5ARywFU-ieS9odwLzcjvC-Y"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 94, 0, '01a2aa77-5a28-752b-9ded-5b426f348755', 'signing-keys.rotated', NULL, '{"type":"signing-keys.rotated","version":1,"subject":"01a2aa77-5a28-752b-9ded-5b426f348755","data":{"id":"01a2aa77-5a28-752b-9ded-5b426f348755","signsFrom":"2500-01-01T00:01:09.601146Z","now":true}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 95, 0, '01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b","data":{"userId":"01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b","emails":[],"phoneNumbers":[],"addresses":[],"attributes":{},"enablement":{"enabled":true}},"sealed":{"username":"JvIqKbzU9wqpZZDMcEUnPWaNQSNQPbkBs8IeLe0nG4g"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 95, 1, '01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b', 'user.password-changed', NULL, '{"type":"user.password-changed","version":1,"subject":"01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b","data":{"userId":"01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b"},"sealed":{"hash":"WvP_q6i0qDVf8w0asRoTZKC8D2VeY1SN-hUC5BivCWo"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 96, 0, '27791f33-db69-5577-b3c2-9417fa634ffd', 'factor.added', '{01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b}', '{"type":"factor.added","version":1,"subject":"27791f33-db69-5577-b3c2-9417fa634ffd","about":["01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b"],"data":{"userId":"01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b","factorId":"01a2aa77-6fe2-7465-8bef-9c37591f2002","type":"totp","addedAt":"2500-01-01T00:01:15.193154Z"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 98, 0, '01a2aa77-7138-7475-b836-668feeb14a4d', 'api-key.issued', NULL, '{"type":"api-key.issued","version":1,"subject":"01a2aa77-7138-7475-b836-668feeb14a4d","data":{"apiKeyId":"01a2aa77-7138-7475-b836-668feeb14a4d","name":"Kept","scopes":["read"]},"sealed":{"token":"syfaX3zVz6g8WFWd-7_P4GOOMvanIgWwArecaUnlWxk"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 81, 0, '01a2aa77-5550-733b-be92-3ba07558e845', 'identity-provider.added', NULL, '{"type":"identity-provider.added","version":1,"subject":"01a2aa77-5550-733b-be92-3ba07558e845","data":{"providerId":"01a2aa77-5550-733b-be92-3ba07558e845","settings":{"name":"New","issuer":"https://gone.example","clientId":"ledger","match":"username","claim":"preferred_username","domains":[],"createUsers":false,"required":false}}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 84, 0, 'bb7fcc57-a608-5341-8d17-10711c5cc3e5', 'provider-link.removed', '{01a2aa77-4cfc-76d6-ad90-85bcd56f5a17}', '{"type":"provider-link.removed","version":1,"subject":"bb7fcc57-a608-5341-8d17-10711c5cc3e5","about":["01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"],"data":{"userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","issuer":"https://gone.example"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 85, 0, '01a2aa77-5550-733b-be92-3ba07558e845', 'identity-provider.removed', NULL, '{"type":"identity-provider.removed","version":1,"subject":"01a2aa77-5550-733b-be92-3ba07558e845","data":{"providerId":"01a2aa77-5550-733b-be92-3ba07558e845"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 89, 0, '01a2aa77-5699-7567-b8b5-bf7a6d23f9a1', 'client.registered', NULL, '{"type":"client.registered","version":1,"subject":"01a2aa77-5699-7567-b8b5-bf7a6d23f9a1","data":{"id":"01a2aa77-5699-7567-b8b5-bf7a6d23f9a1","clientId":"01a2aa77-5699-7567-b8b5-bf7a6d23f9a1","type":"confidential","settings":{"name":"Wiki","redirectUris":["https://app.example/callback"],"postLogoutRedirectUris":[],"requirePkce":true,"allowDeviceFlow":true,"audience":"01a2aa77-5699-7567-b8b5-bf7a6d23f9a1","accessTokenSeconds":300,"accessTokenType":"rfc9068","signingAlgorithm":"RS256"}},"sealed":{"secret":"uu1wWRoX1ObKVl-CHV7Q9mw6FdPGvQ0rje472fPUtGg"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 92, 0, '01a2aa77-5699-7567-b8b5-bf7a6d23f9a1', 'client.deleted', NULL, '{"type":"client.deleted","version":1,"subject":"01a2aa77-5699-7567-b8b5-bf7a6d23f9a1","data":{"id":"01a2aa77-5699-7567-b8b5-bf7a6d23f9a1"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 93, 0, '01a2aa77-5699-7567-b8b5-bf7a6d23f9a1', 'client.restored', NULL, '{"type":"client.restored","version":1,"subject":"01a2aa77-5699-7567-b8b5-bf7a6d23f9a1","data":{"id":"01a2aa77-5699-7567-b8b5-bf7a6d23f9a1","clientId":"01a2aa77-5699-7567-b8b5-bf7a6d23f9a1","type":"confidential","settings":{"name":"Wiki","redirectUris":["https://app.example/callback"],"postLogoutRedirectUris":[],"requirePkce":true,"allowDeviceFlow":true,"audience":"another","accessTokenSeconds":300,"accessTokenType":"rfc9068","signingAlgorithm":"RS256"}}}');
INSERT INTO public.event VALUES ('01a2aa77-6d86-7099-93eb-0573d2074d31', 1, 0, '01a2aa77-6d86-7099-93eb-0573d2074d31', 'tenant.provisioned', NULL, '{"type":"tenant.provisioned","version":2,"subject":"01a2aa77-6d86-7099-93eb-0573d2074d31","data":{"tenantId":"01a2aa77-6d86-7099-93eb-0573d2074d31","name":"tenant 7386a0a3-d99b-4c69-9fe1-145119a11424","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12}}}');
INSERT INTO public.event VALUES ('01a2aa77-6d86-7099-93eb-0573d2074d31', 1, 1, 'fc7f3de9-4f19-5ecb-8a8c-26f20cd4cf1b', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"fc7f3de9-4f19-5ecb-8a8c-26f20cd4cf1b","data":{"roleId":"fc7f3de9-4f19-5ecb-8a8c-26f20cd4cf1b","name":"Administrator","description":"May do everything in this tenant","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a2aa77-6d86-7099-93eb-0573d2074d31', 1, 2, 'd1adb84a-ada2-5fca-9e46-66fdb425d257', 'role.created', NULL, '{"type":"role.created","version":1,"subject":"d1adb84a-ada2-5fca-9e46-66fdb425d257","data":{"roleId":"d1adb84a-ada2-5fca-9e46-66fdb425d257","name":"Auditor","description":"May read this tenant at any moment, and change nothing","supportsNesting":false}}');
INSERT INTO public.event VALUES ('01a2aa77-6d86-7099-93eb-0573d2074d31', 2, 0, '01a2aa77-6dbd-7537-be8f-a1762cc802e8', 'user.registered', NULL, '{"type":"user.registered","version":1,"subject":"01a2aa77-6dbd-7537-be8f-a1762cc802e8","data":{"userId":"01a2aa77-6dbd-7537-be8f-a1762cc802e8","emails":[],"phoneNumbers":[],"addresses":[],"attributes":{},"enablement":{"enabled":true}},"sealed":{"username":"FLSsMocnoNFoZ8xpv9_4555D4ZqrcPBYIrLa2F1iACs"}}');
INSERT INTO public.event VALUES ('01a2aa77-6d86-7099-93eb-0573d2074d31', 3, 0, '01a2aa77-6d86-7099-93eb-0573d2074d31', 'tenant.deactivated', NULL, '{"type":"tenant.deactivated","version":1,"subject":"01a2aa77-6d86-7099-93eb-0573d2074d31","data":{"tenantId":"01a2aa77-6d86-7099-93eb-0573d2074d31"}}');
INSERT INTO public.event VALUES ('01a2aa77-6d86-7099-93eb-0573d2074d31', 4, 0, '01a2aa77-6d86-7099-93eb-0573d2074d31', 'tenant.erased', NULL, '{"type":"tenant.erased","version":1,"subject":"01a2aa77-6d86-7099-93eb-0573d2074d31","data":{"tenantId":"01a2aa77-6d86-7099-93eb-0573d2074d31"}}');
INSERT INTO public.event VALUES ('00000000-0000-0000-0000-000000000000', 1, 0, '01a2aa77-6eb1-76a2-a2e7-448173de4a02', 'restore.completed', NULL, '{"type":"restore.completed","version":1,"subject":"01a2aa77-6eb1-76a2-a2e7-448173de4a02","data":{"restoreId":"01a2aa77-6eb1-76a2-a2e7-448173de4a02","tenantId":"01a2aa77-6d86-7099-93eb-0573d2074d31","revision":4,"hash":"eb7b729b30b05ecbdca82f4daf8d194ecd686cba8cb9701b5c3f65033d7be275"}}');
INSERT INTO public.event VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 97, 0, '01a2aa77-7017-712a-b9f1-2ce653a15906', 'client.registered', NULL, '{"type":"client.registered","version":1,"subject":"01a2aa77-7017-712a-b9f1-2ce653a15906","data":{"id":"01a2aa77-7017-712a-b9f1-2ce653a15906","clientId":"01a2aa77-7017-712a-b9f1-2ce653a15906","type":"confidential","settings":{"name":"Wiki","redirectUris":["https://app.example/callback"],"postLogoutRedirectUris":[],"requirePkce":true,"allowDeviceFlow":true,"audience":"01a2aa77-7017-712a-b9f1-2ce653a15906","accessTokenSeconds":300,"accessTokenType":"rfc9068","signingAlgorithm":"RS256"}},"sealed":{"secret":"yxeiaGWi5xNAYjK9nBtU-cY2jMFc004iClN-DnPIf7k"}}');


--
-- Data for Name: event_ahead; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: exception_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.exception_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-5057-76c7-96b3-be95d30c5ae5', 65, 66, '2500-01-01 00:00:37.091114+00', '2500-01-01 00:00:37.091114+00', '2500-01-01 00:00:37.129801+00', '{"id":"01a2aa77-5057-76c7-96b3-be95d30c5ae5","separationId":"01a2aa77-5007-7388-8107-de076b74560a","userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","until":"2999-01-02T00:00:00Z","reason":"Alone","exists":true}', NULL, '01a2aa77-5007-7388-8107-de076b74560a', '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17');
INSERT INTO public.exception_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-5057-76c7-96b3-be95d30c5ae5', 66, 66, '2500-01-01 00:00:37.091114+00', '2500-01-01 00:00:37.129801+00', '2500-01-01 00:00:37.129801+00', '{"id":"01a2aa77-5057-76c7-96b3-be95d30c5ae5","separationId":"01a2aa77-5007-7388-8107-de076b74560a","userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","until":"2999-01-02T00:00:00Z","reason":"Alone","exists":false}', NULL, '01a2aa77-5007-7388-8107-de076b74560a', '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17');


--
-- Data for Name: exception_version_ahead; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: flyway_schema_history; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.flyway_schema_history VALUES (1, '1', 'log', 'SQL', 'V1__log.sql', -661653254, 'postgres', '2026-12-25 05:36:03.38204', 45, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'read models', 'SQL', 'V2__read_models.sql', 251846269, 'postgres', '2026-12-25 05:36:03.491845', 28, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'sign ins', 'SQL', 'V3__sign_ins.sql', -1364287284, 'postgres', '2026-12-25 05:36:03.538602', 8, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'feeds', 'SQL', 'V4__feeds.sql', -357615416, 'postgres', '2026-12-25 05:36:03.560643', 14, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'imports', 'SQL', 'V5__imports.sql', 140983669, 'postgres', '2026-12-25 05:36:03.630141', 11, true);
INSERT INTO public.flyway_schema_history VALUES (6, '6', 'planning', 'SQL', 'V6__planning.sql', 953127619, 'postgres', '2026-12-25 05:36:03.6545', 12, true);
INSERT INTO public.flyway_schema_history VALUES (7, '7', 'retries', 'SQL', 'V7__retries.sql', 1302374762, 'postgres', '2026-12-25 05:36:03.677836', 5, true);
INSERT INTO public.flyway_schema_history VALUES (8, '8', 'import headings', 'SQL', 'V8__import_headings.sql', -993969281, 'postgres', '2026-12-25 05:36:03.693809', 4, true);
INSERT INTO public.flyway_schema_history VALUES (9, '9', 'link origins', 'SQL', 'V9__link_origins.sql', -717023172, 'postgres', '2026-12-25 05:36:03.704058', 3, true);
INSERT INTO public.flyway_schema_history VALUES (10, '10', 'import retries', 'SQL', 'V10__import_retries.sql', -1069622987, 'postgres', '2026-12-25 05:36:03.714645', 8, true);
INSERT INTO public.flyway_schema_history VALUES (11, '11', 'search', 'SQL', 'V11__search.sql', -1228230698, 'postgres', '2026-12-25 05:36:03.730406', 14, true);
INSERT INTO public.flyway_schema_history VALUES (12, '12', 'warnings', 'SQL', 'V12__warnings.sql', -567296517, 'postgres', '2026-12-25 05:36:03.758345', 4, true);
INSERT INTO public.flyway_schema_history VALUES (13, '13', 'login', 'SQL', 'V13__login.sql', -769981561, 'postgres', '2026-12-25 05:36:03.77017', 27, true);
INSERT INTO public.flyway_schema_history VALUES (14, '14', 'factors', 'SQL', 'V14__factors.sql', -864819164, 'postgres', '2026-12-25 05:36:03.810445', 20, true);
INSERT INTO public.flyway_schema_history VALUES (15, '15', 'permissions', 'SQL', 'V15__permissions.sql', 54400467, 'postgres', '2026-12-25 05:36:03.839363', 3, true);
INSERT INTO public.flyway_schema_history VALUES (16, '16', 'governance', 'SQL', 'V16__governance.sql', 1350843608, 'postgres', '2026-12-25 05:36:03.847845', 18, true);
INSERT INTO public.flyway_schema_history VALUES (17, '17', 'forecasts', 'SQL', 'V17__forecasts.sql', 262619492, 'postgres', '2026-12-25 05:36:03.872585', 81, true);


--
-- Data for Name: group_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.group_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-400b-77d1-aca5-35ea6082ceff', 12, 13, '2500-01-01 00:00:02.926003+00', '2500-01-01 00:00:02.926003+00', '2500-01-01 00:00:03.016276+00', '{"id":"01a2aa77-400b-77d1-aca5-35ea6082ceff","name":"Crew","exists":true}', NULL, 'crew', 'Crew', NULL, 'crew', NULL, NULL, NULL, NULL);
INSERT INTO public.group_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-400b-77d1-aca5-35ea6082ceff', 13, 26, '2500-01-01 00:00:02.926003+00', '2500-01-01 00:00:03.016276+00', '2500-01-01 00:00:03.860408+00', '{"id":"01a2aa77-400b-77d1-aca5-35ea6082ceff","name":"Staff","externalId":"G-1","description":"Everyone","exists":true}', NULL, 'staff', 'Staff', 'G-1', 'staff', NULL, NULL, NULL, NULL);
INSERT INTO public.group_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-400b-77d1-aca5-35ea6082ceff', 26, 26, '2500-01-01 00:00:02.926003+00', '2500-01-01 00:00:03.860408+00', '2500-01-01 00:00:03.860408+00', '{"id":"01a2aa77-400b-77d1-aca5-35ea6082ceff","name":"Staff","externalId":"G-1","description":"Everyone","exists":false}', NULL, 'staff', 'Staff', 'G-1', 'staff', NULL, NULL, NULL, NULL);
INSERT INTO public.group_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4aeb-73b8-967d-f2ed9f1957b3', 43, 9223372036854775807, '2500-01-01 00:00:05.698469+00', '2500-01-01 00:00:05.698469+00', NULL, '{"id":"01a2aa77-4aeb-73b8-967d-f2ed9f1957b3","name":"Clash","exists":true}', NULL, 'clash', 'Clash', NULL, 'clash', NULL, NULL, NULL, NULL);
INSERT INTO public.group_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-400b-77d1-aca5-35ea6082ceff', 27, 53, '2500-01-01 00:00:02.926003+00', '2500-01-01 00:00:03.928503+00', '2500-01-01 00:00:36.530701+00', '{"id":"01a2aa77-400b-77d1-aca5-35ea6082ceff","name":"Staff","externalId":"G-1","description":"Everyone","exists":true}', NULL, 'staff', 'Staff', 'G-1', 'staff', NULL, NULL, NULL, NULL);
INSERT INTO public.group_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-400b-77d1-aca5-35ea6082ceff', 53, 9223372036854775807, '2500-01-01 00:00:02.926003+00', '2500-01-01 00:00:36.530701+00', NULL, '{"id":"01a2aa77-400b-77d1-aca5-35ea6082ceff","name":"Staff","externalId":"G-1","description":"Everyone","exists":true,"ownership":{"owners":["01a2aa77-473d-7794-be8d-9b8de6b85ce3"]}}', NULL, 'staff', 'Staff', 'G-1', 'staff', '{01a2aa77-473d-7794-be8d-9b8de6b85ce3}', NULL, NULL, NULL);
INSERT INTO public.group_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4e4b-7796-94c1-b0b4f39b2d48', 54, 55, '2500-01-01 00:00:36.56499+00', '2500-01-01 00:00:36.56499+00', '2500-01-01 00:00:36.601791+00', '{"id":"01a2aa77-4e4b-7796-94c1-b0b4f39b2d48","name":"Ruled","exists":true}', NULL, 'ruled', 'Ruled', NULL, 'ruled', NULL, NULL, NULL, NULL);
INSERT INTO public.group_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4e4b-7796-94c1-b0b4f39b2d48', 55, 9223372036854775807, '2500-01-01 00:00:36.56499+00', '2500-01-01 00:00:36.601791+00', NULL, '{"id":"01a2aa77-4e4b-7796-94c1-b0b4f39b2d48","name":"Ruled","exists":true,"rule":"userName eq \"grace\""}', NULL, 'ruled', 'Ruled', NULL, 'ruled', NULL, NULL, true, NULL);


--
-- Data for Name: group_version_ahead; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: head; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.head VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 98, '2500-01-01 00:01:45.503838+00', '\x38d7e0981cc5a7b22b436c1a186a502ad4cbd5c99238f98c5bce6504eda76170', '\x38d7e0981cc5a7b22b436c1a186a502ad4cbd5c99238f98c5bce6504eda76170', '2999-01-01 00:00:00+00', 4);
INSERT INTO public.head VALUES ('01a2aa77-6d86-7099-93eb-0573d2074d31', 4, '2026-12-24 23:51:23.387508+00', '\xeb7b729b30b05ecbdca82f4daf8d194ecd686cba8cb9701b5c3f65033d7be275', '\xeb7b729b30b05ecbdca82f4daf8d194ecd686cba8cb9701b5c3f65033d7be275', NULL, 1);
INSERT INTO public.head VALUES ('00000000-0000-0000-0000-000000000000', 1, '2500-01-01 00:01:14.853131+00', '\xdde12e172af66252794b8a4e9431db12a52ab3e34d26f2c4071d23badac25366', '\x', NULL, 0);


--
-- Data for Name: identity_provider_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.identity_provider_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-5550-733b-be92-3ba07558e845', 81, 82, '2500-01-01 00:01:08.361668+00', '2500-01-01 00:01:08.361668+00', '2500-01-01 00:01:08.411233+00', '{"id":"01a2aa77-5550-733b-be92-3ba07558e845","settings":{"name":"New","issuer":"https://gone.example","clientId":"ledger","match":"username","claim":"preferred_username","domains":[],"createUsers":false,"required":false},"exists":true}', NULL);
INSERT INTO public.identity_provider_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-5550-733b-be92-3ba07558e845', 82, 85, '2500-01-01 00:01:08.361668+00', '2500-01-01 00:01:08.411233+00', '2500-01-01 00:01:08.570516+00', '{"id":"01a2aa77-5550-733b-be92-3ba07558e845","settings":{"name":"gone","issuer":"https://gone.example","clientId":"ledger","match":"username","claim":"preferred_username","domains":[],"createUsers":false,"required":false},"exists":true}', NULL);
INSERT INTO public.identity_provider_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-5550-733b-be92-3ba07558e845', 85, 85, '2500-01-01 00:01:08.361668+00', '2500-01-01 00:01:08.570516+00', '2500-01-01 00:01:08.570516+00', '{"id":"01a2aa77-5550-733b-be92-3ba07558e845","settings":{"name":"gone","issuer":"https://gone.example","clientId":"ledger","match":"username","claim":"preferred_username","domains":[],"createUsers":false,"required":false},"exists":false}', NULL);
INSERT INTO public.identity_provider_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-5640-72c4-ba9f-d3c4bcd76cf6', 86, 87, '2500-01-01 00:01:08.599848+00', '2500-01-01 00:01:08.599848+00', '2500-01-01 00:01:08.626269+00', '{"id":"01a2aa77-5640-72c4-ba9f-d3c4bcd76cf6","settings":{"name":"New","issuer":"https://kept.example","clientId":"ledger","match":"username","claim":"preferred_username","domains":[],"createUsers":false,"required":false},"exists":true}', NULL);
INSERT INTO public.identity_provider_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-5640-72c4-ba9f-d3c4bcd76cf6', 87, 9223372036854775807, '2500-01-01 00:01:08.599848+00', '2500-01-01 00:01:08.626269+00', NULL, '{"id":"01a2aa77-5640-72c4-ba9f-d3c4bcd76cf6","settings":{"name":"kept","issuer":"https://kept.example","clientId":"ledger","match":"username","claim":"preferred_username","domains":[],"createUsers":false,"required":false},"exists":true}', NULL);


--
-- Data for Name: identity_provider_version_ahead; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: import; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.import VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4509-720a-942f-7372d00455a5', '{"id":"01a2aa77-4509-720a-942f-7372d00455a5","status":"done","dryRun":false,"rows":1,"checkedRows":1,"appliedThroughRow":1,"created":1,"updated":0,"unchanged":0,"rejected":0,"layout":{"format":"keycloak","columns":[{"header":"id","readAs":"externalId"},{"header":"username","readAs":"username"},{"header":"firstName","readAs":"givenName"},{"header":"lastName","readAs":"familyName"},{"header":"email","readAs":"email"},{"header":"enabled","readAs":"enabled"},{"header":"attributes","readAs":"attributes"},{"header":"groups","readAs":"groups"},{"header":"realmRoles","readAs":"roles"},{"header":"clientRoles","readAs":"roles"},{"header":"credentials","readAs":"password"}],"notes":["The roles of Keycloak''s own clients, such as account and realm-management, are left out"]},"leftOut":[],"startedAt":"2500-01-01T00:00:04.167783Z","errors":[]}', '2026-12-24 23:51:13.036992+00', false, NULL, NULL);


--
-- Data for Name: import_error; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.installation VALUES ('aes-gcm:1wdfTx7DJZwtk4EPDh14ECPYylX6KQS5NmTDMDpwsLpYmyy5eFcxHqlwYDzO55AIvmofZexAJ2C3/rglkiOQeeTW3g6xO5qb7/o+1rOSFnTNV15U/Gyo5pXeSNxYIvjD', 'ecf7bf37cfc7407d983fd6c938186bcb');


--
-- Data for Name: invitation_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.invitation_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-46c6-72ca-9c0f-4e1d5afb2caa', 32, 33, '2500-01-01 00:00:04.63918+00', '2500-01-01 00:00:04.63918+00', '2500-01-01 00:00:04.6789+00', '{"id":"01a2aa77-46c6-72ca-9c0f-4e1d5afb2caa","terms":{"description":"Interns"},"uses":0,"code":"kwWyQQWBXJ7no8CYtWSBTpdYh3QX8ItfFgTnwD9L2Ic","exists":true}', NULL);
INSERT INTO public.invitation_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-46c6-72ca-9c0f-4e1d5afb2caa', 33, 34, '2500-01-01 00:00:04.63918+00', '2500-01-01 00:00:04.6789+00', '2500-01-01 00:00:05.041909+00', '{"id":"01a2aa77-46c6-72ca-9c0f-4e1d5afb2caa","terms":{"description":"Interns","maxUses":5},"uses":0,"code":"kwWyQQWBXJ7no8CYtWSBTpdYh3QX8ItfFgTnwD9L2Ic","exists":true}', NULL);
INSERT INTO public.invitation_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-46c6-72ca-9c0f-4e1d5afb2caa', 34, 35, '2500-01-01 00:00:04.63918+00', '2500-01-01 00:00:05.041909+00', '2500-01-01 00:00:05.109562+00', '{"id":"01a2aa77-46c6-72ca-9c0f-4e1d5afb2caa","terms":{"description":"Interns","maxUses":5},"uses":1,"code":"kwWyQQWBXJ7no8CYtWSBTpdYh3QX8ItfFgTnwD9L2Ic","exists":true}', NULL);
INSERT INTO public.invitation_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-46c6-72ca-9c0f-4e1d5afb2caa', 35, 35, '2500-01-01 00:00:04.63918+00', '2500-01-01 00:00:05.109562+00', '2500-01-01 00:00:05.109562+00', '{"id":"01a2aa77-46c6-72ca-9c0f-4e1d5afb2caa","terms":{"description":"Interns","maxUses":5},"uses":1,"code":"kwWyQQWBXJ7no8CYtWSBTpdYh3QX8ItfFgTnwD9L2Ic","exists":false}', NULL);


--
-- Data for Name: invitation_version_ahead; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: kafka_relay; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: key_rotation_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.key_rotation_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-5a28-752b-9ded-5b426f348755', 94, 9223372036854775807, '2500-01-01 00:01:09.601146+00', '2500-01-01 00:01:09.601146+00', NULL, '{"id":"01a2aa77-5a28-752b-9ded-5b426f348755","signsFrom":"2500-01-01T00:01:09.601146Z","now":true}', NULL);


--
-- Data for Name: key_rotation_version_ahead; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: last_activity; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.last_activity VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4566-76ab-829d-59004556ace0', '2500-01-01 00:00:04.418637+00', '2500-01-01 00:00:04.418637+00');
INSERT INTO public.last_activity VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', '2500-01-01 00:00:36.369117+00', '2500-01-01 00:00:36.369117+00');
INSERT INTO public.last_activity VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b', '2500-01-01 00:01:15.046101+00', '2500-01-01 00:01:15.046101+00');
INSERT INTO public.last_activity VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-3916-7483-91b3-29b91f641f54', '2500-01-01 00:01:45.512875+00', '2500-01-01 00:01:45.512875+00');


--
-- Data for Name: logout_notice; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: mail; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: mailed_link; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: membership_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.membership_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 'f959dee1-ce0a-53cd-8a3d-6877c8fad5b8', 16, 17, '2500-01-01 00:00:03.181159+00', '2500-01-01 00:00:03.181159+00', '2500-01-01 00:00:03.23323+00', '{"container":"01a2aa77-400b-77d1-aca5-35ea6082ceff","member":{"type":"user","id":"01a2aa77-3916-7483-91b3-29b91f641f54"},"window":{},"exists":true}', NULL, '01a2aa77-400b-77d1-aca5-35ea6082ceff', '01a2aa77-3916-7483-91b3-29b91f641f54', false, '(,)');
INSERT INTO public.membership_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 'f959dee1-ce0a-53cd-8a3d-6877c8fad5b8', 17, 20, '2500-01-01 00:00:03.181159+00', '2500-01-01 00:00:03.23323+00', '2500-01-01 00:00:03.416372+00', '{"container":"01a2aa77-400b-77d1-aca5-35ea6082ceff","member":{"type":"user","id":"01a2aa77-3916-7483-91b3-29b91f641f54"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":true}', NULL, '01a2aa77-400b-77d1-aca5-35ea6082ceff', '01a2aa77-3916-7483-91b3-29b91f641f54', false, '(,"2999-01-02 00:00:00+00")');
INSERT INTO public.membership_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 'f959dee1-ce0a-53cd-8a3d-6877c8fad5b8', 20, 20, '2500-01-01 00:00:03.181159+00', '2500-01-01 00:00:03.416372+00', '2500-01-01 00:00:03.416372+00', '{"container":"01a2aa77-400b-77d1-aca5-35ea6082ceff","member":{"type":"user","id":"01a2aa77-3916-7483-91b3-29b91f641f54"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":false}', NULL, '01a2aa77-400b-77d1-aca5-35ea6082ceff', '01a2aa77-3916-7483-91b3-29b91f641f54', false, '(,"2999-01-02 00:00:00+00")');
INSERT INTO public.membership_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 'f959dee1-ce0a-53cd-8a3d-6877c8fad5b8', 21, 9223372036854775807, '2500-01-01 00:00:03.181159+00', '2500-01-01 00:00:03.459185+00', NULL, '{"container":"01a2aa77-400b-77d1-aca5-35ea6082ceff","member":{"type":"user","id":"01a2aa77-3916-7483-91b3-29b91f641f54"},"window":{"until":"2999-01-02T00:00:00Z"},"exists":true}', NULL, '01a2aa77-400b-77d1-aca5-35ea6082ceff', '01a2aa77-3916-7483-91b3-29b91f641f54', false, '(,"2999-01-02 00:00:00+00")');
INSERT INTO public.membership_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '341d21a1-ba9a-5311-8952-b5e042c80abe', 55, 9223372036854775807, '2500-01-01 00:00:36.601791+00', '2500-01-01 00:00:36.601791+00', NULL, '{"container":"01a2aa77-4e4b-7796-94c1-b0b4f39b2d48","member":{"type":"user","id":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17"},"window":{},"exists":true}', NULL, '01a2aa77-4e4b-7796-94c1-b0b4f39b2d48', '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', false, '(,)');


--
-- Data for Name: membership_version_ahead; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: notice_progress; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: pending_totp; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: personal; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 1, -1, '{"origin.address":{"salt":"TARxezD5TL2IU6kFBcyM8A","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"uBkOTItmdLqNBGiRDRXw2Q","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 2, -1, '{"origin.address":{"salt":"XDDcC-JeAVvGwC9DZvy0tw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"hNQHwhFQlbFnSR5cnLeW_g","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 3, -1, '{"origin.address":{"salt":"6z7HORWLVItk1_cNX1JkQw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"aNm5cj8-q8qllEadWQ9Rcw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 4, -1, '{"origin.address":{"salt":"iLtPF5wcfnkt3QGg2EWz-A","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"AZTNyve6N7O8ecgJMoTExA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 4, 0, '{"username":{"salt":"YxldDxN7cf3KAzjn7aeGvg","json":"\"ada.king\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 4, 1, '{"externalId":{"salt":"zkOjo0KMh2LIOAgBKhXFaQ","json":"\"李\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 4, 2, '{"displayName":{"salt":"-UoOlN4tOtcQO7wsaz-TxQ","json":"\"李\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 4, 3, '{"name":{"salt":"ktUSJ5BEWNMt3jSYT8ckHA","json":"{\"givenName\":\"李\"}"}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 4, 4, '{"emails":{"salt":"Gm9aSmCQZbgwxnXDR1W-og","json":"[{\"value\":\"李@example.com\",\"primary\":true}]"}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 4, 5, '{"phoneNumbers":{"salt":"5HG_OQWwMZZ7xg2xHAMd_w","json":"[{\"value\":\"+90 232 555 0100\",\"type\":\"李\"}]"}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 4, 6, '{"addresses":{"salt":"qm3qHKE0MUvELZh72NdCpg","json":"[{\"locality\":\"李\"}]"}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 4, 7, '{"attributes":{"salt":"8c9V_MsMUjyPutLmzPIAKw","json":"{\"desk\":\"李\"}"}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 4, 8, '{"profile":{"salt":"DOx9_hxuaJKyur7i3cUJLg","json":"{\"ims\":[{\"value\":\"李\"}]}"}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 3, 1, '{ "hash" : {"withheld":"replaced"} }');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 5, -1, '{"origin.address":{"salt":"ugLrW4bpgAYPEsWT_81egw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"pRGP6Mu3ex6P2EAwZTUAgg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 5, 1, '{"hash":{"salt":"AqjKPhMSrkH2PUSS57LW8w","json":"\"$argon2id$v=19$m=19456,t=2,p=1$4+bUkVMP2hSBmbQnWleGXg$kwE1hNbv2utHbgnd22dsN6ZpZErKrZ/13M4b9QiubGA\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 6, -1, '{"origin.address":{"salt":"Fe9HTRQeeKPKwogi9FsyMA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"os-3y3c_EfIqsKy8QKCQ8A","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 7, -1, '{"origin.address":{"salt":"C1t_sx5e1DDmULEKvQuPvg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"wAAZMIb0CoZEHqGYk8CsZw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 3, 0, '{"username":{"withheld":"expunged"},"externalId":{"withheld":"expunged"},"displayName":{"withheld":"expunged"},"name":{"withheld":"expunged"},"emails":{"withheld":"expunged"},"phoneNumbers":{"withheld":"expunged"},"addresses":{"withheld":"expunged"},"attributes":{"withheld":"expunged"},"profile":{"withheld":"expunged"}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 8, -1, '{"origin.address":{"salt":"rwtipZWO554qJpQ149t2BA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"fMBLaw1xWsfeyLQRVfUQow","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 9, -1, '{"origin.address":{"salt":"cCiNsWNC8TVmRRGMLcQf3w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"mFGc-J95Wz7O0tOd3swywA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 10, -1, '{"origin.address":{"salt":"WVpREoxIKo3OaP6XoeVB2A","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"ISkVnb0FgjVILf-t_M-GAw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 9, 0, '{"username":{"withheld":"erased"}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 11, -1, '{"origin.address":{"salt":"Dd_FivOuW8xUcdwdPfGzUQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"WtDFBJTEcHm66ZGz5VxIUg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 12, -1, '{"origin.address":{"salt":"ww3piOLAdrWuzh0MzXLF9g","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"GQbkpqX_8mnDQjZvVFwBag","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 13, -1, '{"origin.address":{"salt":"COHwBAYx574hS6t0m4nC-w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"c0nJ3YZolC3GYPeUXLhXkw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 83, 0, '{"sub":{"salt":"Qcr5aKgNw0QuhGmqHdvE1g","json":"\"outside-1\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 86, -1, '{"origin.address":{"salt":"B_wvqzk75meo8pTT8MW8lg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"ilO2UakgFOWs4TR7ecmOeg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 87, -1, '{"origin.address":{"salt":"vjhALyeQQH-HkLllAhx4YA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"jxQEA-9zJuHhFqwMB_rlQA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 88, -1, '{"origin.address":{"salt":"R_HPhKpkMB_ghoZbN34Jxw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"H3VZrzSNupa0H2JJSm8Sow","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 88, 0, '{"sub":{"salt":"UfdpUUk1kAv1i-nFfvV5Qw","json":"\"outside-1\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 90, -1, '{"origin.address":{"salt":"plYeVOEQGFnxchnSjNfb3Q","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"JAci7l7cW-JclW8NYfZLgA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 91, -1, '{"origin.address":{"salt":"ylcSpijZFpV3c_dkHXsIcg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"QYJCaBKTuiPbflMMcCMZDA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 91, 0, '{"secret":{"salt":"9CKo9hvrDE-GR6uHMywJ3g","json":"\"3ZlykAuy0MHOHDDGI76iQxeRJ7ptEMxCfatD_8J5Wxw\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 94, -1, '{"origin.address":{"salt":"MV1mKSzY_9yMlZtSxJFvKQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"wAZDFH9YbTaG1zP3mem3ig","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 95, -1, '{"origin.address":{"salt":"6t3AOEHeeSIn__W8dEdFww","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"X0r4jLEh8bbmzbWqROgj-Q","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 95, 0, '{"username":{"salt":"CBNQO4MZnNgUFBjzi9NDUw","json":"\"guarded\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 95, 1, '{"hash":{"salt":"1XCQQEhvZhWo1qenUY9Vgw","json":"\"$argon2id$v=19$m=19456,t=2,p=1$e6bSZYbIzgaj1OEg8nkE5g$eMNmUI5C97ECAlLrQlqZ1PXrk5WGpm1NbjThQjyvvmk\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 96, -1, '{"origin.address":{"salt":"CHLj9N_S1j0xvY2PQL_J1A","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"vir-ny0yZUw48Tg0dvCuBw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 98, -1, '{"origin.address":{"salt":"oe4aQ9cNJPPFOJV0ycoUaQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"JZwVcszNbjRK5Qm7U-AKzA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 98, 0, '{"token":{"salt":"1V7u3savprzSv1mP6wIklQ","json":"\"wdG8KJrICcNQ1luCztLAuGnluBdY057TR9I7EKDV9xU\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 14, -1, '{"origin.address":{"salt":"6fk9pNBwn_rU7a4rwzc9aw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"ffw8dBlXMftZu8O2SOVAsA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 16, -1, '{"origin.address":{"salt":"NZjpdzv2efBr5guyznDd_Q","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"Od1RlO7bg9gSv5tn9jhVuQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 17, -1, '{"origin.address":{"salt":"Jab3kqv0K0ljJ7gKfmPVwg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"DJAOuq3LmrgKnHOZeAtkJg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 18, -1, '{"origin.address":{"salt":"ZHeFzazFFgOtRyvkmk0bdA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"MwhNLXjqER8GO5a_QXGpGg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 19, -1, '{"origin.address":{"salt":"ZCnoykSJ4EQFSpjHqWAEKw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"g5LDtoqZy5mZyIm7c1zJiA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 20, -1, '{"origin.address":{"salt":"OnvB3kn41OtbgmCCR2r7cw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"lDNFUMd7kLw95bLesWFaaQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 21, -1, '{"origin.address":{"salt":"YAqmYKc_TWO-ozCYVoolJA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"p61VStNJHD6kMReroGUl0g","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 22, -1, '{"origin.address":{"salt":"xlNwYmkjHpnmz2ztovg3lg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"vPmcvEUvLS3rM_z7eyOxzw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 25, -1, '{"origin.address":{"salt":"5Txm_dw_lJVz25-Bj9MABg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"bixzXaKCx978oZ_f0kmr0w","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 25, 0, '{"username":{"salt":"0tTFt3n15_icpZ-2HVFV1Q","json":"\"ada.king\""},"externalId":{"salt":"4NFzUtVIh5Oxz6UdQ0mIvQ","json":"\"李\""},"displayName":{"salt":"0m436bx_O1ZjPxWSjbDLFQ","json":"\"李\""},"name":{"salt":"by5mcVwP3q6nQPRisqacFg","json":"{\"givenName\":\"李\"}"},"emails":{"salt":"LSjjJYBWv-ey9TnsmvbpaQ","json":"[{\"value\":\"李@example.com\",\"primary\":true}]"},"phoneNumbers":{"salt":"YxC46sK-FGPU6kihfiyMww","json":"[{\"value\":\"+90 232 555 0100\",\"type\":\"李\"}]"},"addresses":{"salt":"YpTYKgp3UfLncS7X0n8jmQ","json":"[{\"locality\":\"李\"}]"},"attributes":{"salt":"crAvH9t1upm1c6qpYOWlnA","json":"{\"desk\":\"李\"}"},"profile":{"salt":"JdklMVDZHMsz6qyVnXqFBA","json":"{\"ims\":[{\"value\":\"李\"}]}"}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 26, -1, '{"origin.address":{"salt":"RO-WhgVwh_0osrDFNk-Rmg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"xK3cjFFNj-BiT_efnZiuuA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 27, -1, '{"origin.address":{"salt":"MGrurkPdYmtC2zJw4tIkyw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"LmNbz4eB8LWKMf3epg2a-A","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 28, -1, '{"origin.address":{"salt":"-ebHwSs-gv829vLBK2Dhxg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"Qdp7yWyxsVQnrYAWMiGkTg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 29, -1, '{"origin.address":{"salt":"jIQ5OGq2f87vPRHAfJl2WA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"YGq3aNN7-tZu_NJ7NIPX6Q","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 32, -1, '{"origin.address":{"salt":"_lVGMWkEm1pa4TzWcmKG5A","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"j7F6Fo5AzSIpalhVHrlOWQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 32, 0, '{"code":{"salt":"AS7rFSYkOD-nrcjFRvUEfA","json":"\"kwWyQQWBXJ7no8CYtWSBTpdYh3QX8ItfFgTnwD9L2Ic\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 33, -1, '{"origin.address":{"salt":"em9YGTO6NACBsaIG_SCOjQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"tSHtjys7rFHF8-GI39pNYQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 34, -1, '{"origin.address":{"salt":"XRN6awGKSu-powWu7-YiUQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"49rpRQG-YnAiad1h14Wc-g","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 34, 1, '{"username":{"salt":"Cqmu9qQ3VQwzNpkiNq9UFA","json":"\"intern\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 34, 2, '{"hash":{"salt":"LwCFCTyCZulBfdyDR7T6uQ","json":"\"$argon2id$v=19$m=19456,t=2,p=1$yj1BGSiYeX+2JXT5UgBFUA$RDXrnigxBpQUERnX1sVjx7QsA6eJiUdt3D9M7z8GIKM\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 35, -1, '{"origin.address":{"salt":"hxILhH9b1ftoHMlmvht1WA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"HjtaZTZNC8EQQs2q_b2Xrw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 36, -1, '{"origin.address":{"salt":"NQc-EMvUmtWE9cUNFkpSwQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"5at8aBuhLoC2Yf6MJKZ4qQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 36, 0, '{"token":{"salt":"0jS6YJNAbcUcY2vJ4duI7A","json":"\"7Fje1Vn89cL-ny-ysIzdfcxy9-6IGyBpgxdruvXLBF8\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 40, -1, '{"origin.address":{"salt":"MrqAWNgpiiiI4I0rBOsQ-A","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"lw4ERskO6RadU7_uleXYpg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 41, -1, '{"origin.address":{"salt":"CaXKs61RDcmKx5g7oBDzjA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"_BbFUZiWPgzhJ22OkjHFag","json":"\"Java-http-client/17.0.15\""},"reason":{"salt":"4BIMeOy0IZIPYJWfs9dQQA","json":"\"Planned\""},"context":{"salt":"NG3sXXcg-4dCgtUEgkjZ7A","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 42, -1, '{"origin.address":{"salt":"pAnoh_stmTupwL2s4IqEoA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"C27ORFM49KhfMccKktUVag","json":"\"Java-http-client/17.0.15\""},"reason":{"salt":"0KDexgHYFs3cUnswpc5MqQ","json":"\"Planned\""},"context":{"salt":"yvklCqHVaj-ZzW8GYbQi5w","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 43, -1, '{"origin.address":{"salt":"xJZlEiVum5lCM9hr9nidGQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"BX4DtBKJjJxehm0ywW36rg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 44, -1, '{"origin.address":{"salt":"yEnKb4OmncBwS0dLMIJ8pw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"kTXWsRPhwncz8p9OiL5Khg","json":"\"Java-http-client/17.0.15\""},"reason":{"salt":"w98aBCTEYUcKPIYG_f0fAw","json":"\"Planned\""},"context":{"salt":"oyBAb9YIYqiMcAhuzDeCSw","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 41, 0, '{ "commands.0.body" : {"salt":"zFelCwwlAxE1gwW23SH6YA","json":"{\"displayName\":\"Countess\"}"} }');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 42, 0, '{ "commands.0.body" : {"salt":"t7GX_3FEoCLOidgmEshtlg","json":"{\"name\":\"Clash\",\"id\":\"01a2aa77-4a8d-7333-9fca-dd0f85cb0361\"}"} }');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 49, -1, '{"origin.address":{"salt":"YAz8NZkWOhiFEgk1Kr2WeQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"6caQdxWkwdAO9fKlCKWRtQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 15, -1, '{"origin.address":{"salt":"66ITjdfLiB2mVPP-LNT69w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"e8yIAXtLk8rRWDZ7bmKp7g","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 23, -1, '{"origin.address":{"salt":"NqZCoIlQAB3ME_5HAAerpw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"e_npYwTYJCNLGVfMxSsKdQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 24, -1, '{"origin.address":{"salt":"LqtJo1WKf0GStxk1VqNGKA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"qrwGWLT7FOKpztcyUsDQBQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 30, -1, '{"origin.address":{"salt":"u4kuL8KDnz_gsU-6-41e6g","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"RA9ixqzmJosUGnP0zn8NZA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 30, 0, '{"username":{"salt":"OCM97fgCQlNfxmC2mVvsJw","json":"\"migrated\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 31, -1, '{"origin.address":{"salt":"WFhKEWaFIfocrif2U_Xf5g","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"OfcXHP3Fx35iMfwpakiy_w","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 31, 0, '{"hash":{"salt":"hPkkv8b3tGEYesJB6YrSLw","json":"\"$argon2id$v=19$m=19456,t=2,p=1$ApdJ3Cn0Y7nS7Ook5zGBUQ$XQJr5nF+etYndflztwzwJVQSon9oc6bfH9/ERPdTUaI\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 30, 1, '{ "hash" : {"withheld":"replaced"} }');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 37, -1, '{"origin.address":{"salt":"dCMYAOJYg0wUTwnutP7ERg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"jN0NsrlwRbwRsTm1PbeiTQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 38, -1, '{"origin.address":{"salt":"bbmEEya2HeqvXbGVWNuzJg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"9WAKnPlIEVFR137_HQoLzA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 39, -1, '{"origin.address":{"salt":"AR1-kxl0tzt0FtWAScoWTA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"IVn-D5TlOTL0gW3z6pfxHA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 45, -1, '{"origin.address":{"salt":"LIPh7QrpnOCOA84ivS3A0Q","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"4g0kjMW7ZKLSI1YecpoSMA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 46, -1, '{"origin.address":{"salt":"L8Jc6PC-cFJZf3I4E98L3A","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"FUUpponWoBaapUV7RYWA5g","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 46, 0, '{"commands.0.body":{"salt":"nmSRJjJ5N1lGRy8f8ZovEQ","json":"{\"username\":\"future\",\"id\":\"01a2aa77-4bdb-7107-9050-b85a75e77d84\"}"},"commands.0.passwordHash":{"salt":"2fG3bWlamO6597td2l3y4g","json":"\"$argon2id$v=19$m=19456,t=2,p=1$hYU6K00gTGM3pOH4HDibMg$HR70gKDXUj/Z2sM1Hf0zmcYTzSv/eX+xhG3MMJ4sQH0\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 47, -1, '{"reason":{"salt":"zAlSbi5XTSNJ_NZtcrPjXQ","json":"\"Planned\""},"context":{"salt":"vDdt9XMDY2FMMk6U8x4_bQ","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 47, 0, '{"displayName":{"salt":"cODAcbBCwwI_Y8TOfyI6bw","json":"\"Countess\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 48, -1, '{"reason":{"salt":"W82vfUhD64SlxqN2z5N62w","json":"\"Planned\""},"context":{"salt":"8XXtEvFk26fWIaXyKMYOww","json":"{\"ticket\":\"HR-1\"}"}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 50, -1, '{"origin.address":{"salt":"LG152tRYtGXJOZV2Mx4jUQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"XogohKTVrsPU2xk5iNnkzQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 54, -1, '{"origin.address":{"salt":"Hguj2qvqu-Pc5zPjxNDANQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"K0TZSyTsGOVrpwQOTVQc4Q","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 55, -1, '{"origin.address":{"salt":"2ETDM6CIF2dGcbxHJIcr_A","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"V1WwLRf9Azmn1BiYRArTOA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 56, -1, '{"origin.address":{"salt":"mlgEQHxh5sewl6CHyJWCmA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"dgjqubQ_9eJAbICdRiNigg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 58, -1, '{"origin.address":{"salt":"r_qQQxL4x3LUfOo73RzUyQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"dmKB8BslGYineiwuOBA7hw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 62, -1, '{"origin.address":{"salt":"tkgNgNR5JDv1zdGGvR_bzQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"3SPGk3Vep-eiE0QVPeOq_A","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 63, -1, '{"origin.address":{"salt":"3DmxvodnVpnjYProhWzUWw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"k-Iu31U4BHMDxf4-HiFmSQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 64, -1, '{"origin.address":{"salt":"XEleo-bWGba0i_gvkdiQ-Q","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"CzTf2IMjAGgnRovPBgyJwg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 66, -1, '{"origin.address":{"salt":"_LEstlnSpjT6sBgXmVPsKQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"9NY7D5ErVNdCcl_rm7Aj3Q","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 67, -1, '{"origin.address":{"salt":"EsgRnXwKIKo5P0UqLKjyVg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"6OPmdFLJ-aRXXszWeRI_3w","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 70, -1, '{"origin.address":{"salt":"cuyB42ZUOqnTRA8z97yUAQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"0kzRTYAWQ25n4HK6bA8m3A","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 71, -1, '{"origin.address":{"salt":"ixa0PNnCYmN-Cf8gtByTFQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"47rc3taz9Nxp9NT0b-xFCg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 71, 0, '{"reason":{"salt":"MX9R5SQ7okCBmUk8Adn4pg","json":"\"Needed\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 72, -1, '{"reason":{"salt":"dMrz-2YJ7FQGzGJjfWgLJA","json":"\"A fixture\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 74, -1, '{"origin.address":{"salt":"5A6cJJo6MwTul8uqMoL4tA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"qfcZTN50H3ac5uu-JRTAFw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 75, -1, '{"origin.address":{"salt":"eLkV1s8nlQuxD3mVdKcW2A","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"ufJnN1S3QrP_cQevOZ7ZQQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 78, -1, '{"reason":{"salt":"4FL_8vgsc0CJQt8Cr1ErTg","json":"\"A fixture\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 79, -1, '{"reason":{"salt":"cNc9m818cOx3lsmIYjjgRA","json":"\"A fixture\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 80, -1, '{"reason":{"salt":"E8NbUhf12dQqumjh07bGmw","json":"\"A fixture\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 82, -1, '{"origin.address":{"salt":"T4B7Nt7ZjMOEfqbwzv3WFw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"lSJ4DfE5YXwQxL70sSeDDg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 83, -1, '{"origin.address":{"salt":"4EJaMNiyAka4iqZ8s_Xvww","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"Nq0cDf7ruFsz3lR_uHZ79g","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 51, -1, '{"origin.address":{"salt":"TO7a0cUJ6DFHCC_Sc1CgGg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"gsCopiXPCOEkTkFcIU0t8w","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 51, 0, '{"username":{"salt":"nLzSMfIE2Rdu0Rtim6UBYQ","json":"\"grace\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 51, 1, '{"hash":{"salt":"hr48O71H2Arq2i_fmIABXQ","json":"\"$argon2id$v=19$m=19456,t=2,p=1$XeJRuKlQkNZYl8mFvnK5pg$gjAnbOLgrx3qEEuxsgAJ3ICgk/Qm4I/9duj8hbF7SqE\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 52, -1, '{"origin.address":{"salt":"RuqD-0qWE9K9BoSDhKRHXQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"fvN6kfWQIL2b_PtW2qw7gQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 53, -1, '{"origin.address":{"salt":"1D4DlP5NCrYkPsqbfWy13Q","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"qA-D-UyJd3prEQcIEgIEzQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 57, -1, '{"origin.address":{"salt":"mquw1R0uFCNJ3Uz-cj9_cw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"eKMSQ050BMCCsZp8Q2pLCA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 57, 0, '{"reason":{"salt":"fNvsitHtT4B9jWsDWik4ZQ","json":"\"Work\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 59, -1, '{"origin.address":{"salt":"PECPSAt9v-8PlOivsdcq8w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"6xgRvAkqnoNSlY-y7u7UZg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 59, 0, '{"reason":{"salt":"BCBQNnpf0N_pC_i-Wv9_IA","json":"\"Work\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 60, -1, '{"origin.address":{"salt":"CU217Mg6_t9KRxReK2PXCA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"qI8T2n18Z4yFu_vxH1SPhw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 61, -1, '{"origin.address":{"salt":"mSmn-yx3YrYcswXR2DPueg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"cSddnb8Tbm-bTZeJe2VfcQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 61, 0, '{"reason":{"salt":"ABpPs0wJ3FKKEqQ4r0925Q","json":"\"Work\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 65, -1, '{"origin.address":{"salt":"tFl5F8-XCwnDmqzJD8hmcA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"ZFlo1G2U1CPAAtijiGqLMw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 65, 0, '{"reason":{"salt":"GmncaqT3ys16TF-9u4biWg","json":"\"Alone\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 68, -1, '{"origin.address":{"salt":"BjSmQcA-Oqh3rqU0J4tOug","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"17LTSLY38RM0KJWOS6gyxw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 69, -1, '{"origin.address":{"salt":"QvPCFrfehqvoPsOckJzVzw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"UqyNAeO6kvkxD568GxJdrg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 73, -1, '{"reason":{"salt":"hL5E_Ib5klhv0lHFu9tHLg","json":"\"The review is over\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 76, -1, '{"origin.address":{"salt":"wBgJF4uaALtFxlJ9FeXA3w","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"EK4__F4f4l23EU9jLkRfNg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 77, -1, '{"origin.address":{"salt":"hqR5toHJ4kMH-epZOtkU1A","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"wRSxE9_AoXinB7qSsTkV_Q","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 77, 0, '{"emails":{"salt":"b3FgwjZV0MJ3f-jjfkUJqA","json":"[{\"value\":\"grace@example.com\"}]"}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 81, -1, '{"origin.address":{"salt":"5KgpZzE7Kq95ecYZVhgpsQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"8t5VRoTkVG9QZiYXXZPOCA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 84, -1, '{"origin.address":{"salt":"xToeLf_-Km5mpxS3bH_OUg","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"BFSZdCU4PkFentMqyE0-aw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 85, -1, '{"origin.address":{"salt":"a0Behw24CwwSBob9UoykXQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"Y7fPzjphM9vbhh3KdD4Oaw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 89, -1, '{"origin.address":{"salt":"HPWEiaRAtRoVO3mhhe3naQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"Ciiu5pTb3VW29BQ85tkEXA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 89, 0, '{"secret":{"salt":"ptpsJfRAV4yHxVvnr0I1Ag","json":"\"vdX9UIumXKSaftrm0m-w67veaU1TMm9_FzUXoNyhspE\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 92, -1, '{"origin.address":{"salt":"HxAWV8HDF72mZZTgBxPaZw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"qyUOQ_vapoUCuTZ4oc-4XQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 93, -1, '{"origin.address":{"salt":"dQ6DS9tk6x8Nc2ChG_ogxw","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"tEG4P1CUU-Kej9SVnakTYw","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-6d86-7099-93eb-0573d2074d31', 1, -1, '{ "origin.address" : {"withheld":"erased"}, "origin.userAgent" : {"withheld":"erased"} }');
INSERT INTO public.personal VALUES ('01a2aa77-6d86-7099-93eb-0573d2074d31', 2, -1, '{ "origin.address" : {"withheld":"erased"}, "origin.userAgent" : {"withheld":"erased"} }');
INSERT INTO public.personal VALUES ('01a2aa77-6d86-7099-93eb-0573d2074d31', 2, 0, '{ "username" : {"withheld":"erased"} }');
INSERT INTO public.personal VALUES ('01a2aa77-6d86-7099-93eb-0573d2074d31', 3, -1, '{ "origin.address" : {"withheld":"erased"}, "origin.userAgent" : {"withheld":"erased"} }');
INSERT INTO public.personal VALUES ('01a2aa77-6d86-7099-93eb-0573d2074d31', 4, -1, '{"origin.address":{"salt":"fZUsEGLqwauY_tLh7rK_PA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"8Hf1A5QQm-iGL1s4FLTidA","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('00000000-0000-0000-0000-000000000000', 1, -1, '{"origin.address":{"salt":"_iHSPC86q9dBza3qwbD7EA","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"QbJhRINrwKtGI5ibqW-WYg","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 97, -1, '{"origin.address":{"salt":"qemHVwSSlfpTjcprswfQsQ","json":"\"127.0.0.1\""},"origin.userAgent":{"salt":"KMLIZJs8sk-wtS9WYsHCpQ","json":"\"Java-http-client/17.0.15\""}}');
INSERT INTO public.personal VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 97, 0, '{"secret":{"salt":"z7kG7zrJdPe1O1UeYPk2yQ","json":"\"9NmUAgWthwmM78RZKxni7oFLM7PK4FstoklT6HjvG7c\""}}');


--
-- Data for Name: personal_ahead; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: redaction_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.redaction_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-3c8a-7125-aff9-c2de6cb46e96', 6, 7, '2500-01-01 00:00:02.024287+00', '2500-01-01 00:00:02.024287+00', '2500-01-01 00:00:02.32817+00', '{"id":"01a2aa77-3c8a-7125-aff9-c2de6cb46e96","userId":"01a2aa77-3916-7483-91b3-29b91f641f54","to":"2999-01-02T00:00:00Z","values":[{"revision":3,"position":0,"field":"username"},{"revision":3,"position":0,"field":"externalId"},{"revision":3,"position":0,"field":"displayName"},{"revision":3,"position":0,"field":"name"},{"revision":3,"position":0,"field":"emails"},{"revision":3,"position":0,"field":"phoneNumbers"},{"revision":3,"position":0,"field":"addresses"},{"revision":3,"position":0,"field":"attributes"},{"revision":3,"position":0,"field":"profile"}],"exists":true}', NULL, '01a2aa77-3916-7483-91b3-29b91f641f54');
INSERT INTO public.redaction_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-3c8a-7125-aff9-c2de6cb46e96', 7, 7, '2500-01-01 00:00:02.024287+00', '2500-01-01 00:00:02.32817+00', '2500-01-01 00:00:02.32817+00', '{"id":"01a2aa77-3c8a-7125-aff9-c2de6cb46e96","userId":"01a2aa77-3916-7483-91b3-29b91f641f54","to":"2999-01-02T00:00:00Z","values":[{"revision":3,"position":0,"field":"username"},{"revision":3,"position":0,"field":"externalId"},{"revision":3,"position":0,"field":"displayName"},{"revision":3,"position":0,"field":"name"},{"revision":3,"position":0,"field":"emails"},{"revision":3,"position":0,"field":"phoneNumbers"},{"revision":3,"position":0,"field":"addresses"},{"revision":3,"position":0,"field":"attributes"},{"revision":3,"position":0,"field":"profile"}],"exists":false}', NULL, '01a2aa77-3916-7483-91b3-29b91f641f54');


--
-- Data for Name: redaction_version_ahead; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: reply; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: reset_request; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: restore_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.restore_version VALUES ('00000000-0000-0000-0000-000000000000', '01a2aa77-6eb1-76a2-a2e7-448173de4a02', 1, 9223372036854775807, '2500-01-01 00:01:14.853131+00', '2500-01-01 00:01:14.853131+00', NULL, '{"id":"01a2aa77-6eb1-76a2-a2e7-448173de4a02","tenantId":"01a2aa77-6d86-7099-93eb-0573d2074d31","revision":4,"hash":"eb7b729b30b05ecbdca82f4daf8d194ecd686cba8cb9701b5c3f65033d7be275"}', NULL);


--
-- Data for Name: restore_version_ahead; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: review_decision_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.review_decision_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-5233-72d3-9399-42f1a4710652', 71, 9223372036854775807, '2500-01-01 00:00:37.546676+00', '2500-01-01 00:00:37.546676+00', NULL, '{"id":"01a2aa77-5233-72d3-9399-42f1a4710652","reviewId":"01a2aa77-513c-7123-96c2-4d2a9c04b8cb","itemId":"afbac462-d5d1-555e-891c-043ca730d473","userId":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","verdict":"keep","outcome":"kept","byDefault":false,"reason":"Needed"}', NULL, '01a2aa77-513c-7123-96c2-4d2a9c04b8cb', 'afbac462-d5d1-555e-891c-043ca730d473', 'KEPT');


--
-- Data for Name: review_decision_version_ahead; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: review_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.review_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-513c-7123-96c2-4d2a9c04b8cb', 69, 70, '2500-01-01 00:00:37.318404+00', '2500-01-01 00:00:37.318404+00', '2500-01-01 00:00:37.373038+00', '{"id":"01a2aa77-513c-7123-96c2-4d2a9c04b8cb","terms":{"name":"Yearly","roles":["01a2aa77-4eda-72fd-8669-d331ce890786"],"reviewer":"owners","due":"2999-01-02T00:00:00Z","undecided":"keep"},"pinnedRevision":69,"pinnedAt":"2500-01-01T00:00:37.318404Z","status":"open"}', NULL, 'OPEN', '2999-01-02 00:00:00+00', NULL);
INSERT INTO public.review_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-513c-7123-96c2-4d2a9c04b8cb', 70, 72, '2500-01-01 00:00:37.318404+00', '2500-01-01 00:00:37.373038+00', '2500-01-01 00:00:37.590506+00', '{"id":"01a2aa77-513c-7123-96c2-4d2a9c04b8cb","terms":{"name":"Yearly","roles":["01a2aa77-4eda-72fd-8669-d331ce890786"],"reviewer":"owners","due":"2998-01-02T00:00:00Z","undecided":"keep"},"pinnedRevision":69,"pinnedAt":"2500-01-01T00:00:37.318404Z","status":"open"}', NULL, 'OPEN', '2998-01-02 00:00:00+00', NULL);
INSERT INTO public.review_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-513c-7123-96c2-4d2a9c04b8cb', 72, 73, '2500-01-01 00:00:37.318404+00', '2500-01-01 00:00:37.590506+00', '2500-01-01 00:00:37.700667+00', '{"id":"01a2aa77-513c-7123-96c2-4d2a9c04b8cb","terms":{"name":"Yearly","roles":["01a2aa77-4eda-72fd-8669-d331ce890786"],"reviewer":"owners","due":"2998-01-02T00:00:00Z","undecided":"keep"},"pinnedRevision":69,"pinnedAt":"2500-01-01T00:00:37.318404Z","status":"closing"}', NULL, 'CLOSING', '2998-01-02 00:00:00+00', NULL);
INSERT INTO public.review_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-513c-7123-96c2-4d2a9c04b8cb', 73, 9223372036854775807, '2500-01-01 00:00:37.318404+00', '2500-01-01 00:00:37.700667+00', NULL, '{"id":"01a2aa77-513c-7123-96c2-4d2a9c04b8cb","terms":{"name":"Yearly","roles":["01a2aa77-4eda-72fd-8669-d331ce890786"],"reviewer":"owners","due":"2998-01-02T00:00:00Z","undecided":"keep"},"pinnedRevision":69,"pinnedAt":"2500-01-01T00:00:37.318404Z","status":"closed"}', NULL, 'CLOSED', '2998-01-02 00:00:00+00', NULL);


--
-- Data for Name: review_version_ahead; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: revoked_token; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: role_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.role_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 'd5af8ffc-6470-5ff0-ab7b-ec4a3d776e08', 1, 9223372036854775807, '2500-01-01 00:00:00.51518+00', '2500-01-01 00:00:00.51518+00', NULL, '{"id":"d5af8ffc-6470-5ff0-ab7b-ec4a3d776e08","name":"Administrator","description":"May do everything in this tenant","supportsNesting":false,"exists":true}', NULL, 'administrator', 'Administrator', 'administrator', NULL, NULL, NULL, NULL);
INSERT INTO public.role_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '4dd509f8-a484-5a4d-9f15-bdf868b3c9e8', 1, 9223372036854775807, '2500-01-01 00:00:00.51518+00', '2500-01-01 00:00:00.51518+00', NULL, '{"id":"4dd509f8-a484-5a4d-9f15-bdf868b3c9e8","name":"Auditor","description":"May read this tenant at any moment, and change nothing","supportsNesting":false,"exists":true}', NULL, 'auditor', 'Auditor', 'auditor', NULL, NULL, NULL, NULL);
INSERT INTO public.role_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-40bc-75dd-a909-a453adf13388', 14, 15, '2500-01-01 00:00:03.097269+00', '2500-01-01 00:00:03.097269+00', '2500-01-01 00:00:03.135413+00', '{"id":"01a2aa77-40bc-75dd-a909-a453adf13388","name":"Signer","supportsNesting":false,"exists":true}', NULL, 'signer', 'Signer', 'signer', NULL, NULL, NULL, NULL);
INSERT INTO public.role_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-40bc-75dd-a909-a453adf13388', 15, 28, '2500-01-01 00:00:03.097269+00', '2500-01-01 00:00:03.135413+00', '2500-01-01 00:00:04.028408+00', '{"id":"01a2aa77-40bc-75dd-a909-a453adf13388","name":"Approver","description":"Approves","supportsNesting":true,"exists":true}', NULL, 'approver', 'Approver', 'approver', NULL, NULL, NULL, NULL);
INSERT INTO public.role_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-40bc-75dd-a909-a453adf13388', 28, 28, '2500-01-01 00:00:03.097269+00', '2500-01-01 00:00:04.028408+00', '2500-01-01 00:00:04.028408+00', '{"id":"01a2aa77-40bc-75dd-a909-a453adf13388","name":"Approver","description":"Approves","supportsNesting":true,"exists":false}', NULL, 'approver', 'Approver', 'approver', NULL, NULL, NULL, NULL);
INSERT INTO public.role_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-40bc-75dd-a909-a453adf13388', 29, 52, '2500-01-01 00:00:03.097269+00', '2500-01-01 00:00:04.072407+00', '2500-01-01 00:00:36.475805+00', '{"id":"01a2aa77-40bc-75dd-a909-a453adf13388","name":"Approver","description":"Approves","supportsNesting":true,"exists":true}', NULL, 'approver', 'Approver', 'approver', NULL, NULL, NULL, NULL);
INSERT INTO public.role_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-40bc-75dd-a909-a453adf13388', 52, 9223372036854775807, '2500-01-01 00:00:03.097269+00', '2500-01-01 00:00:36.475805+00', NULL, '{"id":"01a2aa77-40bc-75dd-a909-a453adf13388","name":"Approver","description":"Approves","supportsNesting":true,"exists":true,"permissions":[{"resource":"invoice","action":"approve"}],"ownership":{"owners":["01a2aa77-473d-7794-be8d-9b8de6b85ce3"]}}', NULL, 'approver', 'Approver', 'approver', '{"invoice
approve"}', NULL, '{01a2aa77-473d-7794-be8d-9b8de6b85ce3}', NULL);
INSERT INTO public.role_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4eda-72fd-8669-d331ce890786', 56, 9223372036854775807, '2500-01-01 00:00:36.705283+00', '2500-01-01 00:00:36.705283+00', NULL, '{"id":"01a2aa77-4eda-72fd-8669-d331ce890786","name":"Wanted","supportsNesting":true,"exists":true,"ownership":{"owners":[],"requestable":{"maxDuration":"P1D"}}}', NULL, 'wanted', 'Wanted', 'wanted', NULL, NULL, NULL, true);
INSERT INTO public.role_version VALUES ('01a2aa77-6d86-7099-93eb-0573d2074d31', 'd1adb84a-ada2-5fca-9e46-66fdb425d257', 1, 9223372036854775807, '2026-12-24 23:51:23.283957+00', '2026-12-24 23:51:23.283957+00', NULL, '{"id":"d1adb84a-ada2-5fca-9e46-66fdb425d257","name":"Auditor","description":"May read this tenant at any moment, and change nothing","supportsNesting":false,"exists":true}', NULL, 'auditor', 'Auditor', 'auditor', NULL, NULL, NULL, NULL);
INSERT INTO public.role_version VALUES ('01a2aa77-6d86-7099-93eb-0573d2074d31', 'fc7f3de9-4f19-5ecb-8a8c-26f20cd4cf1b', 1, 9223372036854775807, '2026-12-24 23:51:23.283957+00', '2026-12-24 23:51:23.283957+00', NULL, '{"id":"fc7f3de9-4f19-5ecb-8a8c-26f20cd4cf1b","name":"Administrator","description":"May do everything in this tenant","supportsNesting":false,"exists":true}', NULL, 'administrator', 'Administrator', 'administrator', NULL, NULL, NULL, NULL);


--
-- Data for Name: role_version_ahead; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: scheduled_change_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.scheduled_change_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4b8d-713f-99d7-195126a6caad', 44, 45, '2500-01-01 00:00:05.859305+00', '2500-01-01 00:00:05.859305+00', '2500-01-01 00:00:05.890541+00', '{"id":"01a2aa77-4b8d-713f-99d7-195126a6caad","effectiveAt":"2500-01-01T00:00:35.420387Z","size":1,"userIds":["01a2aa77-3916-7483-91b3-29b91f641f54"],"appointees":[],"status":"pending","errors":[]}', NULL, '2500-01-01 00:00:35.420387+00', 'PENDING', '{01a2aa77-3916-7483-91b3-29b91f641f54}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4b8d-713f-99d7-195126a6caad', 45, 9223372036854775807, '2500-01-01 00:00:05.859305+00', '2500-01-01 00:00:05.890541+00', NULL, '{"id":"01a2aa77-4b8d-713f-99d7-195126a6caad","effectiveAt":"2500-01-01T00:00:35.420387Z","size":1,"userIds":["01a2aa77-3916-7483-91b3-29b91f641f54"],"appointees":[],"status":"cancelled","errors":[]}', NULL, '2500-01-01 00:00:35.420387+00', 'CANCELLED', '{01a2aa77-3916-7483-91b3-29b91f641f54}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4c4a-77d7-bd1d-92ce2885e737', 46, 9223372036854775807, '2500-01-01 00:00:06.048884+00', '2500-01-01 00:00:06.048884+00', NULL, '{"id":"01a2aa77-4c4a-77d7-bd1d-92ce2885e737","effectiveAt":"2999-01-01T00:00:00Z","size":1,"userIds":["01a2aa77-4bdb-7107-9050-b85a75e77d84"],"appointees":[],"status":"pending","errors":[]}', NULL, '2999-01-01 00:00:00+00', 'PENDING', '{01a2aa77-4bdb-7107-9050-b85a75e77d84}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4a1f-76ab-807f-76d90547e992', 41, 47, '2500-01-01 00:00:05.494831+00', '2500-01-01 00:00:05.494831+00', '2500-01-01 00:00:35.420387+00', '{"id":"01a2aa77-4a1f-76ab-807f-76d90547e992","effectiveAt":"2500-01-01T00:00:35.420387Z","size":1,"userIds":["01a2aa77-3916-7483-91b3-29b91f641f54"],"appointees":[],"status":"pending","errors":[]}', NULL, '2500-01-01 00:00:35.420387+00', 'PENDING', '{01a2aa77-3916-7483-91b3-29b91f641f54}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4ad2-752b-8b23-63093355c220', 42, 48, '2500-01-01 00:00:05.671873+00', '2500-01-01 00:00:05.671873+00', '2500-01-01 00:00:35.420387+00', '{"id":"01a2aa77-4ad2-752b-8b23-63093355c220","effectiveAt":"2500-01-01T00:00:35.420387Z","size":1,"userIds":[],"appointees":[],"status":"pending","errors":[]}', NULL, '2500-01-01 00:00:35.420387+00', 'PENDING', '{}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4a1f-76ab-807f-76d90547e992', 47, 9223372036854775807, '2500-01-01 00:00:05.494831+00', '2500-01-01 00:00:35.420387+00', NULL, '{"id":"01a2aa77-4a1f-76ab-807f-76d90547e992","effectiveAt":"2500-01-01T00:00:35.420387Z","size":1,"userIds":["01a2aa77-3916-7483-91b3-29b91f641f54"],"appointees":[],"status":"applied","errors":[]}', NULL, '2500-01-01 00:00:35.420387+00', 'APPLIED', '{01a2aa77-3916-7483-91b3-29b91f641f54}', '{}');
INSERT INTO public.scheduled_change_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4ad2-752b-8b23-63093355c220', 48, 9223372036854775807, '2500-01-01 00:00:05.671873+00', '2500-01-01 00:00:35.420387+00', NULL, '{"id":"01a2aa77-4ad2-752b-8b23-63093355c220","effectiveAt":"2500-01-01T00:00:35.420387Z","size":1,"userIds":[],"appointees":[],"status":"failed","errors":[{"field":"name","code":"group.name-taken","message":"Another group has this name"}]}', NULL, '2500-01-01 00:00:35.420387+00', 'FAILED', '{}', '{}');


--
-- Data for Name: scheduled_change_version_ahead; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: separation_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.separation_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-5007-7388-8107-de076b74560a', 63, 64, '2500-01-01 00:00:37.009892+00', '2500-01-01 00:00:37.009892+00', '2500-01-01 00:00:37.047944+00', '{"id":"01a2aa77-5007-7388-8107-de076b74560a","name":"Two","roles":["01a2aa77-4eda-72fd-8669-d331ce890786","01a2aa77-40bc-75dd-a909-a453adf13388"],"mode":"refuse","exists":true}', NULL, 'two');
INSERT INTO public.separation_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-5007-7388-8107-de076b74560a', 64, 67, '2500-01-01 00:00:37.009892+00', '2500-01-01 00:00:37.047944+00', '2500-01-01 00:00:37.19469+00', '{"id":"01a2aa77-5007-7388-8107-de076b74560a","name":"Apart","roles":["01a2aa77-4eda-72fd-8669-d331ce890786","01a2aa77-40bc-75dd-a909-a453adf13388"],"mode":"refuse","exists":true}', NULL, 'apart');
INSERT INTO public.separation_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-5007-7388-8107-de076b74560a', 67, 67, '2500-01-01 00:00:37.009892+00', '2500-01-01 00:00:37.19469+00', '2500-01-01 00:00:37.19469+00', '{"id":"01a2aa77-5007-7388-8107-de076b74560a","name":"Apart","roles":["01a2aa77-4eda-72fd-8669-d331ce890786","01a2aa77-40bc-75dd-a909-a453adf13388"],"mode":"refuse","exists":false}', NULL, 'apart');
INSERT INTO public.separation_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-5007-7388-8107-de076b74560a', 68, 9223372036854775807, '2500-01-01 00:00:37.009892+00', '2500-01-01 00:00:37.234842+00', NULL, '{"id":"01a2aa77-5007-7388-8107-de076b74560a","name":"Apart","roles":["01a2aa77-4eda-72fd-8669-d331ce890786","01a2aa77-40bc-75dd-a909-a453adf13388"],"mode":"refuse","exists":true}', NULL, 'apart');


--
-- Data for Name: separation_version_ahead; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: sequenced; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sequenced VALUES ('EVENTS', 1, '01a2aa77-3688-7289-a08a-52ca51af8b41', 1, 2);
INSERT INTO public.sequenced VALUES ('EVENTS', 2, '01a2aa77-3688-7289-a08a-52ca51af8b41', 3, 4);
INSERT INTO public.sequenced VALUES ('EVENTS', 3, '01a2aa77-3688-7289-a08a-52ca51af8b41', 5, 11);
INSERT INTO public.sequenced VALUES ('ACCESS_EVENTS', 1, '01a2aa77-3688-7289-a08a-52ca51af8b41', 1, 9);
INSERT INTO public.sequenced VALUES ('EVENTS', 4, '01a2aa77-3688-7289-a08a-52ca51af8b41', 12, 26);
INSERT INTO public.sequenced VALUES ('ACCESS_EVENTS', 2, '01a2aa77-3688-7289-a08a-52ca51af8b41', 10, 13);
INSERT INTO public.sequenced VALUES ('EVENTS', 5, '01a2aa77-3688-7289-a08a-52ca51af8b41', 27, 33);
INSERT INTO public.sequenced VALUES ('EVENTS', 6, '01a2aa77-3688-7289-a08a-52ca51af8b41', 34, 45);
INSERT INTO public.sequenced VALUES ('ACCESS_EVENTS', 3, '01a2aa77-3688-7289-a08a-52ca51af8b41', 14, 15);
INSERT INTO public.sequenced VALUES ('EVENTS', 7, '01a2aa77-3688-7289-a08a-52ca51af8b41', 46, 60);
INSERT INTO public.sequenced VALUES ('ACCESS_EVENTS', 4, '01a2aa77-3688-7289-a08a-52ca51af8b41', 16, 16);
INSERT INTO public.sequenced VALUES ('EVENTS', 8, '01a2aa77-3688-7289-a08a-52ca51af8b41', 61, 73);
INSERT INTO public.sequenced VALUES ('EVENTS', 9, '01a2aa77-3688-7289-a08a-52ca51af8b41', 74, 93);
INSERT INTO public.sequenced VALUES ('EVENTS', 10, '01a2aa77-3688-7289-a08a-52ca51af8b41', 94, 94);
INSERT INTO public.sequenced VALUES ('EVENTS', 11, '00000000-0000-0000-0000-000000000000', 1, 1);
INSERT INTO public.sequenced VALUES ('EVENTS', 12, '01a2aa77-3688-7289-a08a-52ca51af8b41', 95, 95);
INSERT INTO public.sequenced VALUES ('EVENTS', 13, '01a2aa77-6d86-7099-93eb-0573d2074d31', 1, 4);
INSERT INTO public.sequenced VALUES ('EVENTS', 14, '01a2aa77-3688-7289-a08a-52ca51af8b41', 96, 98);


--
-- Data for Name: session; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.session VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-46b0-7563-b44c-978c90f12648', 'fYVhZ7YbQDKPABxCpwDyETuZ5Qi03Tq-5ecsVTOVbe8', '01a2aa77-4566-76ab-829d-59004556ace0', 30, '2500-01-01 08:00:04.615292+00', '{}', '2500-01-01 00:00:04.418637+00', '{pwd}', 'api', '127.0.0.1', 'Java-http-client/17.0.15', false, NULL);
INSERT INTO public.session VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4de8-718e-a685-6b97088618ed', 'p98Caf2DGdk6cNyD2nRTlEMPtyz_-iLTbIq5CFLNTHA', '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', 51, '2500-01-01 08:00:36.463299+00', '{}', '2500-01-01 00:00:36.369117+00', '{pwd,otp,mfa}', 'api', '127.0.0.1', 'Java-http-client/17.0.15', false, NULL);
INSERT INTO public.session VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-6fab-74b0-8f64-c5e617791eba', 'Jd9XLFUZnG8Kcz_4b8emcK5bYx0lFBYJ3jRy_xRp_Lw', '01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b', 95, '2500-01-01 08:01:15.105914+00', '{}', '2500-01-01 00:01:15.046101+00', '{pwd,otp,mfa}', 'api', '127.0.0.1', 'Java-http-client/17.0.15', false, NULL);
INSERT INTO public.session VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-70ce-763b-8092-eac1f6e6b5a8', 'Eaj4jLK3yp7gjoBDEX5f3nQlf5bR8P2yU43ySqqAjhY', '01a2aa77-3916-7483-91b3-29b91f641f54', 97, '2500-01-01 08:01:45.397269+00', '{}', '2500-01-01 00:01:45.31895+00', '{pwd}', 'login', '127.0.0.1', 'Java-http-client/17.0.15', false, NULL);
INSERT INTO public.session VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-718a-7525-9a9d-5c851cc71267', 'gQCwH3NBIxM7waMYbSr6-hFTXXWcGNmLshBBwFVH5Ew', '01a2aa77-3916-7483-91b3-29b91f641f54', 98, '2500-01-01 08:01:45.584959+00', '{}', '2500-01-01 00:01:45.512875+00', '{pwd}', 'api', '127.0.0.1', 'Java-http-client/17.0.15', false, NULL);


--
-- Data for Name: session_watch; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.session_watch VALUES ('00000000-0000-0000-0000-000000000000', 1, 0);
INSERT INTO public.session_watch VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 98, 16);


--
-- Data for Name: sign_in; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sign_in VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '2500-01-01 00:00:04.609101+00', '01a2aa77-46aa-74f5-a5ab-103fecd24e4f', 'succeeded', '01a2aa77-4566-76ab-829d-59004556ace0', 'JFjQhiUysaw', '127.0.0.1', 'Java-http-client/17.0.15', NULL, NULL, '{pwd}');
INSERT INTO public.sign_in VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '2500-01-01 00:00:36.462365+00', '01a2aa77-4de8-718e-a685-6b97088618ec', 'succeeded', '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', '8r_5SNvgyfS', '127.0.0.1', 'Java-http-client/17.0.15', NULL, NULL, '{pwd}');
INSERT INTO public.sign_in VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '2500-01-01 00:01:15.105347+00', '01a2aa77-6fab-74b0-8f64-c5e617791eb9', 'succeeded', '01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b', 'D5RfXt5Cxa5', '127.0.0.1', 'Java-http-client/17.0.15', NULL, NULL, '{pwd}');
INSERT INTO public.sign_in VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '2500-01-01 00:01:45.395099+00', '01a2aa77-70cc-709c-9ca8-1844cfd1113f', 'succeeded', '01a2aa77-3916-7483-91b3-29b91f641f54', 'Ott5o0VIKao', '127.0.0.1', 'Java-http-client/17.0.15', '01a2aa77-7017-712a-b9f1-2ce653a15906', 'Wiki', '{pwd}');
INSERT INTO public.sign_in VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '2500-01-01 00:01:45.584442+00', '01a2aa77-718a-7525-9a9d-5c851cc71266', 'succeeded', '01a2aa77-3916-7483-91b3-29b91f641f54', 'Ott5o0VIKao', '127.0.0.1', 'Java-http-client/17.0.15', NULL, NULL, '{pwd}');


--
-- Data for Name: signing_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.signing_keys VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 94, '1970-01-01 00:00:00+00', 'aes-gcm:QSW/mLagHTZjKRsAbP2xZD2RpDKO50F/AFiOjWmqMd7juI906s+6rvfwNXafjMsgBOR7zufzp1Ax2t0s1MZDVfS7e1BaVgQONjwr9HB/9WpKBZCqopZJYRoIlY7m6vZ1OrqQ6vNLCCQKWhIoe8tWYwtUsVrjSOXP1GSHQhUP8wxPHDR4MIBqLtPPpEqusRVzajYcuDmBI0qd8WZmfmlVFpbIZ2+Y/xW2e0NmQy0rOlkBIy4fCbWAsXST1/kcUxz5AbNJohznnBhp+6LWGEcVfFYb5eQg9xbPgQyLCaAnuTplEWHyiOLqHtcoC5ElcPQ3AOziiJP2Gggmxak+lA36x1Ah8e0rG+xu22hXPpxwVU571SuFOQ4qanFVkeb12RFeRKZ8cbE47xG9A9IzYC4OQYs8xNgXjJYNiNKxUC2TIONjx+eCvWIwBGrBVzhgkJsOURNbMcopWcp2aVHo+P65rureBeuLutZPSCu1TqYEIWR5oG0nvBanXuXGpEzzet90P5mUq1I2NmehmZg8g/dHMx9+g6Rru8kfhLhqM2RmvlUznznjjkDrBftZY2Jgo571tFWeQdExwti7qfnmB1BCUHs+og6+A6Ompz7FHYWTUSfwz0bGDIUiOniI8qptEFnwoedmKVbB/q/hGfaKh6aUyPBbP+X3k1msj7cEZMe6t59X8DAJR3neLgrQgIEJGtCkukfxjmR55XR8Xn3+6yHhVln8DzAlV9Sx1WiUPnpLd2jWo7xc1CHr1SXCHYZzd9JuLS8Gjlg/D57t+iaQvOolc5CT27w8q5kT8g7gi23jPhgca/yMBQtS4951TCIemv2eolb7nXiiQ6RY+EAnrcN9xIKceVk6UUXhXzRdL0L93N3OzBhQzC+pcl88beJQpM0YPMn79+3jtMel4PhW9+hvF6DZlEu95Y3q2A/Edf8vfqW4t25V43a3o+96W1PQ8MNqtXvh/SfOa5KSMtTEKHPwVPF4Hgp2N7NzJug3pN6JcNbPCIt8ZNd6bsgaPUjaIjf9JjdGjJSWLeY0VdO6Y3L1V50BhVPcxT0SGMpOUQlXILSJ5IvTgmSLzbkTf2vg2w1b0wTmZz0CDuPh/4BRU28R08bV3g2YwOSyvMIrq/dr/aCVCg1voInW+W+VBswUPk2KNfUruuoYgR1ck3Bhuna7Knj2MR4hjr7a0g0nl00CH+hz+5G5kfIWjtxWcEHH5fVi3efUWgel3iobGF6nScjpsMTlQnFIKlRzSz6+KDLj467vMK3hBmwL7zpaDV467lzrB7hqoN5Lgh+jOPqMzRc8R3oUMfUeUgGCqrO8wgx9BJPTeYkc2e+EIdXRNakdTOWrbzk0dYw5BWSKDu1ZwdJ8bUhZd52IwZyZ00ovFMqZ8FKdWrFZ9vFNhpWtPIMlPylpJka7fUEnqZ9O/5cBuaV4tfs+SGHCVOTHyuHHUtUz2XQLhfqFHUhGiHeMy/KGZYPEvMMVwtFF40fpVdaW9bklx+SBPprV410jbt6MzpjpxWIWZAJB22b/cCcBnbSo/FfrVNaEEK5xsvDD+HkBC0NdDGjc373BZKEq3MVVfik7ioqw4ZEH5V2PXgxaoQaouu9O30BOiC04WSaj4nMo7Bu2/q8zQkLfp5cOJHKC93OXuZYzI1f13S3Wh/6P2NTDerpVur1ZJuPefDy/uwwr39d2FLxG9DvCVeGyLeVQl1ROimXU/akjXW7vUIToq8SsciQmetg/19MBujTtd7xhXA+i8nH/pk4KmbmexawBtHl31/eJjfYW8c9Ecws8jaW0f3imhFKwlYQs6hMLNxGUCcoQ4V/JbivqsGNtVQOfpZyM2dwuvKgTgAp4hpeuLRQok7XeJ1F+X1o8MRib4vLWghiwi7Jkf0DtTgfPSbGmFAUsDDcEXvC3RSDHWLKlXlk2OpkiAPy4sbrMKRn/zSCW5Qjrfgdc+qocousNEu5FaCh9H+3lk1tb/2SSowWvCtfe3jrB3KwrXvXn+HPrJZBmMoyEK8EW49D7xjZl83E817aQoff44iKdij8Jau7gQMzpBXrKs1yzQRiZYp1m15PGuKlughUHFnTh20wY2GVcJyu5to0ckBNsl/WHd1/N6rqspjps111vRa0AHM0UvQ0317dmL8Js/IifDxdT3fRq4WLlbRbrgXoHjLKmsBn1zgvrFv1DM5U6lB9sPgfvyY2YmcMTDW47fTYWhnGKQ0UX74CdrgLRelfFyQzF51RZCLLiaQ8nPj68TAcUtmNguz7KBXzVP9k6JHxl3iIIHpM1bTE2mzKRM8MCNiFewI36d5RU75x237AaIWDt7JpJK3Unc6QiWdz4gQOMJ8CMCRrB+d3QI8Gtp4jXbNJhkf2T3o9CNKaZOLcNL4HAiRwhu2O8Qqdm8fwjRfPSpmjgHxY5/G3HrLQ4HM8UaH0mFkO6aMCzomMYt4BbxrngovHZsSgtAEo9PT0LqJ7A9yJw+NdiI2iBYtZSb6UQ47Nkz672OQOpYtbYoSZ5zG8n0MBVuLNo1565nZbn4KrwzBB+a+jTBBhhP8ZzpyIrSS9owUwTernU4AT2ZTukVq6JjLGpFXpU1g18lV7AbfnjLGV3g85Mhn641mcLptsw/oh5KtVJAeWIcA5Gx+fHYhMFVknr7Oe+qg4njio+LI8NzSs=');


--
-- Data for Name: spent_challenge; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: stored_secret; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.stored_secret VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-5640-72c4-ba9f-d3c4bcd76cf6', 'PROVIDER', NULL, 'aes-gcm:nIgrh4xxO7UFj5lHo1V6XMncCYEEQDAa4HQLOK4XwdBK65rLrWv4Ug==', 0);
INSERT INTO public.stored_secret VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-6fe2-7465-8bef-9c37591f2002', 'TOTP', '01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b', 'aes-gcm:/bZTU/DEy60Ki16YHYkByxIfvXJ5vWRCwoaVwOOTcWo+l+MgskTPt3Qq/BYUA4ZzBJg+lfmho7RK1+SNjQOpr5VxaHtbC8OkAsQEWs6mW4ellD87QLArPgNZfepPnR8VgQ3+LbUeRuu0VdIFN01H2u7ggxsZ6h317wQ5', 557507522);
INSERT INTO public.stored_secret VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '64cccf78-b1fd-5d32-a6b1-9738f7b23f6e', 'RECOVERY_CODE', '01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b', NULL, 0);
INSERT INTO public.stored_secret VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '1eab05b0-0340-5744-98f7-011da05853ed', 'RECOVERY_CODE', '01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b', NULL, 0);
INSERT INTO public.stored_secret VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 'fffc7b29-fa3a-524b-9afd-f2ab0320f949', 'RECOVERY_CODE', '01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b', NULL, 0);
INSERT INTO public.stored_secret VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '9807c5cd-c506-5e18-aa2d-8e5ab1e6723a', 'RECOVERY_CODE', '01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b', NULL, 0);
INSERT INTO public.stored_secret VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '34b85381-a579-5eb0-9e3f-9a1826b21884', 'RECOVERY_CODE', '01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b', NULL, 0);
INSERT INTO public.stored_secret VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 'a9523b1b-2141-52ac-a503-88193b374552', 'RECOVERY_CODE', '01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b', NULL, 0);
INSERT INTO public.stored_secret VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '8cac1c3c-d771-5817-9bb0-69a053b478c9', 'RECOVERY_CODE', '01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b', NULL, 0);
INSERT INTO public.stored_secret VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', 'd863cd7c-59e3-5f15-b211-ecd84214ef16', 'RECOVERY_CODE', '01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b', NULL, 0);
INSERT INTO public.stored_secret VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '82361176-ff30-5bfd-86c8-82eca65a962d', 'RECOVERY_CODE', '01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b', NULL, 0);
INSERT INTO public.stored_secret VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '024c6789-7c8a-5c66-b7c2-0d931999b5a0', 'RECOVERY_CODE', '01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b', NULL, 0);


--
-- Data for Name: tenant_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tenant_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-3688-7289-a08a-52ca51af8b41', 1, 2, '2500-01-01 00:00:00.51518+00', '2500-01-01 00:00:00.51518+00', '2500-01-01 00:00:00.834378+00', '{"id":"01a2aa77-3688-7289-a08a-52ca51af8b41","name":"tenant 886941b9-e727-4cb3-acec-34b0144eed59","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12},"active":true,"erased":false}', NULL, 'tenant 886941b9-e727-4cb3-acec-34b0144eed59', true, NULL);
INSERT INTO public.tenant_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-3688-7289-a08a-52ca51af8b41', 2, 49, '2500-01-01 00:00:00.51518+00', '2500-01-01 00:00:00.834378+00', '2500-01-01 00:00:36.140862+00', '{"id":"01a2aa77-3688-7289-a08a-52ca51af8b41","name":"every 01a2aa77-3688-7289-a08a-52ca51af8b41","description":"Has every event","policy":{"timeZone":"UTC","allowUsernameChange":true,"minimumPasswordLength":12},"active":true,"erased":false}', NULL, 'every 01a2aa77-3688-7289-a08a-52ca51af8b41', true, NULL);
INSERT INTO public.tenant_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-3688-7289-a08a-52ca51af8b41', 49, 50, '2500-01-01 00:00:00.51518+00', '2500-01-01 00:00:36.140862+00', '2500-01-01 00:00:36.169985+00', '{"id":"01a2aa77-3688-7289-a08a-52ca51af8b41","name":"every 01a2aa77-3688-7289-a08a-52ca51af8b41","description":"Has every event","policy":{"timeZone":"UTC","allowUsernameChange":true,"minimumPasswordLength":12},"active":false,"erased":false}', NULL, 'every 01a2aa77-3688-7289-a08a-52ca51af8b41', false, NULL);
INSERT INTO public.tenant_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-3688-7289-a08a-52ca51af8b41', 50, 9223372036854775807, '2500-01-01 00:00:00.51518+00', '2500-01-01 00:00:36.169985+00', NULL, '{"id":"01a2aa77-3688-7289-a08a-52ca51af8b41","name":"every 01a2aa77-3688-7289-a08a-52ca51af8b41","description":"Has every event","policy":{"timeZone":"UTC","allowUsernameChange":true,"minimumPasswordLength":12},"active":true,"erased":false}', NULL, 'every 01a2aa77-3688-7289-a08a-52ca51af8b41', true, NULL);
INSERT INTO public.tenant_version VALUES ('01a2aa77-6d86-7099-93eb-0573d2074d31', '01a2aa77-6d86-7099-93eb-0573d2074d31', 1, 3, '2026-12-24 23:51:23.283957+00', '2026-12-24 23:51:23.283957+00', '2026-12-24 23:51:23.362424+00', '{"id":"01a2aa77-6d86-7099-93eb-0573d2074d31","name":"tenant 7386a0a3-d99b-4c69-9fe1-145119a11424","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12},"active":true,"erased":false}', NULL, 'tenant 7386a0a3-d99b-4c69-9fe1-145119a11424', true, NULL);
INSERT INTO public.tenant_version VALUES ('01a2aa77-6d86-7099-93eb-0573d2074d31', '01a2aa77-6d86-7099-93eb-0573d2074d31', 3, 4, '2026-12-24 23:51:23.283957+00', '2026-12-24 23:51:23.362424+00', '2026-12-24 23:51:23.387508+00', '{"id":"01a2aa77-6d86-7099-93eb-0573d2074d31","name":"tenant 7386a0a3-d99b-4c69-9fe1-145119a11424","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12},"active":false,"erased":false}', NULL, 'tenant 7386a0a3-d99b-4c69-9fe1-145119a11424', false, NULL);
INSERT INTO public.tenant_version VALUES ('01a2aa77-6d86-7099-93eb-0573d2074d31', '01a2aa77-6d86-7099-93eb-0573d2074d31', 4, 9223372036854775807, '2026-12-24 23:51:23.283957+00', '2026-12-24 23:51:23.387508+00', NULL, '{"id":"01a2aa77-6d86-7099-93eb-0573d2074d31","name":"tenant 7386a0a3-d99b-4c69-9fe1-145119a11424","policy":{"timeZone":"UTC","allowUsernameChange":false,"minimumPasswordLength":12},"active":false,"erased":true}', NULL, 'tenant 7386a0a3-d99b-4c69-9fe1-145119a11424', false, NULL);


--
-- Data for Name: tenant_version_ahead; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: token_family; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.token_family VALUES ('fd4e6720-e450-5e49-9bb6-7ec779a141cf', '01a2aa77-70da-7544-8a1d-fb797c477850', 'openid offline_access', '2500-01-01 00:01:45.31895+00', '{pwd}', '0wYuVzySRkAfYLaTcaFIK3zWbEGLEh4QOzoW4nxe0AY', 'https://app.example/callback', 'y5UF_tmp_ICTDGza-Ou2vUvx2cu7DBN-Xwf_z0RDfTw', NULL, '2500-01-31 00:01:45.446957+00', '2500-01-01 00:01:45.410219+00', true, true, '{hx3kfjDp4CrKv8Niz-puxZ5-K_Gl6UEe2QzxLEkWumo}', '{}', '{}');


--
-- Data for Name: unsequenced; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: user_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.user_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-3916-7483-91b3-29b91f641f54', 4, 5, '2500-01-01 00:00:01.437313+00', '2500-01-01 00:00:01.594203+00', '2500-01-01 00:00:01.926233+00', '{"id":"01a2aa77-3916-7483-91b3-29b91f641f54","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":false,"until":"2999-07-01T00:00:00Z"},"hasPassword":false,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', 'empty', DEFAULT, DEFAULT, DEFAULT);
INSERT INTO public.user_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-3916-7483-91b3-29b91f641f54', 3, 4, '2500-01-01 00:00:01.437313+00', '2500-01-01 00:00:01.437313+00', '2500-01-01 00:00:01.594203+00', '{"id":"01a2aa77-3916-7483-91b3-29b91f641f54","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true}', '[{"field":"addresses","cause":"expunged"},{"field":"attributes","cause":"expunged"},{"field":"displayName","cause":"expunged"},{"field":"emails","cause":"expunged"},{"field":"externalId","cause":"expunged"},{"field":"name","cause":"expunged"},{"field":"phoneNumbers","cause":"expunged"},{"field":"profile","cause":"expunged"},{"field":"username","cause":"expunged"}]', '', NULL, NULL, '', '(,)', DEFAULT, DEFAULT, DEFAULT);
INSERT INTO public.user_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-3916-7483-91b3-29b91f641f54', 5, 8, '2500-01-01 00:00:01.437313+00', '2500-01-01 00:00:01.926233+00', '2500-01-01 00:00:02.508342+00', '{"id":"01a2aa77-3916-7483-91b3-29b91f641f54","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', '(,"2999-07-01 00:00:00+00")', DEFAULT, DEFAULT, DEFAULT);
INSERT INTO public.user_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-3f03-7559-8f7e-2ea7abed3a40', 9, 11, '2500-01-01 00:00:02.653969+00', '2500-01-01 00:00:02.653969+00', '2500-01-01 00:00:02.799824+00', '{"id":"01a2aa77-3f03-7559-8f7e-2ea7abed3a40","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":false,"exists":true}', '[{"field":"username","cause":"erased"}]', '', NULL, NULL, '', '(,)', DEFAULT, DEFAULT, DEFAULT);
INSERT INTO public.user_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-3f03-7559-8f7e-2ea7abed3a40', 11, 11, '2500-01-01 00:00:02.653969+00', '2500-01-01 00:00:02.799824+00', '2500-01-01 00:00:02.799824+00', '{"id":"01a2aa77-3f03-7559-8f7e-2ea7abed3a40","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":false,"exists":false}', '[{"field":"username","cause":"erased"}]', '', NULL, NULL, '', '(,)', DEFAULT, DEFAULT, DEFAULT);
INSERT INTO public.user_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-3916-7483-91b3-29b91f641f54', 8, 24, '2500-01-01 00:00:01.437313+00', '2500-01-01 00:00:02.508342+00', '2500-01-01 00:00:03.701184+00', '{"id":"01a2aa77-3916-7483-91b3-29b91f641f54","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', '(,"2999-07-01 00:00:00+00")', DEFAULT, DEFAULT, DEFAULT);
INSERT INTO public.user_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-3916-7483-91b3-29b91f641f54', 24, 24, '2500-01-01 00:00:01.437313+00', '2500-01-01 00:00:03.701184+00', '2500-01-01 00:00:03.701184+00', '{"id":"01a2aa77-3916-7483-91b3-29b91f641f54","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":false}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', '(,"2999-07-01 00:00:00+00")', DEFAULT, DEFAULT, DEFAULT);
INSERT INTO public.user_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4566-76ab-829d-59004556ace0', 30, 31, '2500-01-01 00:00:04.292887+00', '2500-01-01 00:00:04.292887+00', '2500-01-01 00:00:04.5624+00', '{"id":"01a2aa77-4566-76ab-829d-59004556ace0","username":"migrated","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true}', NULL, 'migrated', NULL, NULL, 'migrated', '(,)', DEFAULT, DEFAULT, DEFAULT);
INSERT INTO public.user_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4566-76ab-829d-59004556ace0', 31, 9223372036854775807, '2500-01-01 00:00:04.292887+00', '2500-01-01 00:00:04.5624+00', NULL, '{"id":"01a2aa77-4566-76ab-829d-59004556ace0","username":"migrated","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true}', NULL, 'migrated', NULL, NULL, 'migrated', '(,)', DEFAULT, DEFAULT, DEFAULT);
INSERT INTO public.user_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-473d-7794-be8d-9b8de6b85ce3', 34, 9223372036854775807, '2500-01-01 00:00:05.041909+00', '2500-01-01 00:00:05.041909+00', NULL, '{"id":"01a2aa77-473d-7794-be8d-9b8de6b85ce3","username":"intern","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true}', NULL, 'intern', NULL, NULL, 'intern', '(,)', DEFAULT, DEFAULT, DEFAULT);
INSERT INTO public.user_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-3916-7483-91b3-29b91f641f54', 25, 47, '2500-01-01 00:00:01.437313+00', '2500-01-01 00:00:03.764304+00', '2500-01-01 00:00:35.420387+00', '{"id":"01a2aa77-3916-7483-91b3-29b91f641f54","username":"ada.king","externalId":"李","person":{"displayName":"李","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
李
李@example.com', '(,"2999-07-01 00:00:00+00")', DEFAULT, DEFAULT, DEFAULT);
INSERT INTO public.user_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-3916-7483-91b3-29b91f641f54', 47, 9223372036854775807, '2500-01-01 00:00:01.437313+00', '2500-01-01 00:00:35.420387+00', NULL, '{"id":"01a2aa77-3916-7483-91b3-29b91f641f54","username":"ada.king","externalId":"李","person":{"displayName":"Countess","name":{"givenName":"李"},"emails":[{"value":"李@example.com","primary":true}],"phoneNumbers":[{"value":"+90 232 555 0100","type":"李"}],"addresses":[{"locality":"李"}],"attributes":{"desk":"李"},"profile":{"ims":[{"value":"李"}]}},"enablement":{"enabled":true,"until":"2999-07-01T00:00:00Z"},"hasPassword":true,"exists":true}', NULL, 'ada.king', '李', '{李@example.com}', 'ada.king
countess
李
李@example.com', '(,"2999-07-01 00:00:00+00")', DEFAULT, DEFAULT, DEFAULT);
INSERT INTO public.user_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', 51, 77, '2500-01-01 00:00:36.329686+00', '2500-01-01 00:00:36.329686+00', '2500-01-01 00:01:08.271517+00', '{"id":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","username":"grace","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true}', NULL, 'grace', NULL, NULL, 'grace', '(,)', DEFAULT, DEFAULT, DEFAULT);
INSERT INTO public.user_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', 77, 78, '2500-01-01 00:00:36.329686+00', '2500-01-01 00:01:08.271517+00', '2500-01-01 00:01:08.292497+00', '{"id":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","username":"grace","person":{"emails":[{"value":"grace@example.com"}],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true}', NULL, 'grace', NULL, '{grace@example.com}', 'grace
grace@example.com', '(,)', DEFAULT, DEFAULT, DEFAULT);
INSERT INTO public.user_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', 78, 80, '2500-01-01 00:00:36.329686+00', '2500-01-01 00:01:08.292497+00', '2500-01-01 00:01:08.334907+00', '{"id":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","username":"grace","person":{"emails":[{"value":"grace@example.com"}],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true,"emailVerified":true}', NULL, 'grace', NULL, '{grace@example.com}', 'grace
grace@example.com', '(,)', DEFAULT, DEFAULT, DEFAULT);
INSERT INTO public.user_version VALUES ('01a2aa77-6d86-7099-93eb-0573d2074d31', '01a2aa77-6dbd-7537-be8f-a1762cc802e8', 2, 9223372036854775807, '2026-12-24 23:51:23.331916+00', '2026-12-24 23:51:23.331916+00', NULL, '{"id":"01a2aa77-6dbd-7537-be8f-a1762cc802e8","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":false,"exists":true}', '[{"field":"username","cause":"erased"}]', '', NULL, NULL, '', '(,)', DEFAULT, DEFAULT, DEFAULT);
INSERT INTO public.user_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-4cfc-76d6-ad90-85bcd56f5a17', 80, 9223372036854775807, '2500-01-01 00:00:36.329686+00', '2500-01-01 00:01:08.334907+00', NULL, '{"id":"01a2aa77-4cfc-76d6-ad90-85bcd56f5a17","username":"grace","person":{"emails":[{"value":"grace@example.com"}],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true,"emailVerified":true,"owesPassword":true}', NULL, 'grace', NULL, '{grace@example.com}', 'grace
grace@example.com', '(,)', DEFAULT, DEFAULT, DEFAULT);
INSERT INTO public.user_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b', 95, 9223372036854775807, '2500-01-01 00:01:15.025092+00', '2500-01-01 00:01:15.025092+00', NULL, '{"id":"01a2aa77-6ecf-72b5-b4f6-54cc6c4f060b","username":"guarded","person":{"emails":[],"phoneNumbers":[],"addresses":[],"attributes":{}},"enablement":{"enabled":true},"hasPassword":true,"exists":true}', NULL, 'guarded', NULL, NULL, 'guarded', '(,)', DEFAULT, DEFAULT, DEFAULT);


--
-- Data for Name: user_version_ahead; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: warning; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: webhook_delivery; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: webhook_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhook_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-493c-7079-b0b4-fdfaea3ebd8f', 38, 39, '2500-01-01 00:00:05.273848+00', '2500-01-01 00:00:05.273848+00', '2500-01-01 00:00:05.320282+00', '{"id":"01a2aa77-493c-7079-b0b4-fdfaea3ebd8f","origin":"https://receiver.example","feed":"events","types":["tenant.erased"],"paused":false,"exists":true}', NULL);
INSERT INTO public.webhook_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-493c-7079-b0b4-fdfaea3ebd8f', 39, 40, '2500-01-01 00:00:05.273848+00', '2500-01-01 00:00:05.320282+00', '2500-01-01 00:00:05.391562+00', '{"id":"01a2aa77-493c-7079-b0b4-fdfaea3ebd8f","origin":"https://receiver.example","feed":"events","types":["tenant.erased"],"paused":true,"exists":true}', NULL);
INSERT INTO public.webhook_version VALUES ('01a2aa77-3688-7289-a08a-52ca51af8b41', '01a2aa77-493c-7079-b0b4-fdfaea3ebd8f', 40, 40, '2500-01-01 00:00:05.273848+00', '2500-01-01 00:00:05.391562+00', '2500-01-01 00:00:05.391562+00', '{"id":"01a2aa77-493c-7079-b0b4-fdfaea3ebd8f","origin":"https://receiver.example","feed":"events","types":["tenant.erased"],"paused":true,"exists":false}', NULL);


--
-- Data for Name: webhook_version_ahead; Type: TABLE DATA; Schema: public; Owner: -
--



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
-- Name: access_request_version access_request_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.access_request_version
    ADD CONSTRAINT access_request_version_pkey PRIMARY KEY (tenant_id, id, from_revision);


--
-- Name: account_version account_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.account_version
    ADD CONSTRAINT account_version_pkey PRIMARY KEY (tenant_id, id, from_revision);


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
-- Name: client_session client_session_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.client_session
    ADD CONSTRAINT client_session_pkey PRIMARY KEY (id);


--
-- Name: client_session client_session_session_id_client_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.client_session
    ADD CONSTRAINT client_session_session_id_client_key UNIQUE (session_id, client);


--
-- Name: client_version client_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.client_version
    ADD CONSTRAINT client_version_pkey PRIMARY KEY (tenant_id, id, from_revision);


--
-- Name: device_authorization device_authorization_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.device_authorization
    ADD CONSTRAINT device_authorization_pkey PRIMARY KEY (id);


--
-- Name: device_authorization device_authorization_tenant_id_user_code_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.device_authorization
    ADD CONSTRAINT device_authorization_tenant_id_user_code_key UNIQUE (tenant_id, user_code);


--
-- Name: event event_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.event
    ADD CONSTRAINT event_pkey PRIMARY KEY (tenant_id, revision, "position");


--
-- Name: exception_version exception_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.exception_version
    ADD CONSTRAINT exception_version_pkey PRIMARY KEY (tenant_id, id, from_revision);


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
-- Name: identity_provider_version identity_provider_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.identity_provider_version
    ADD CONSTRAINT identity_provider_version_pkey PRIMARY KEY (tenant_id, id, from_revision);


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
-- Name: key_rotation_version key_rotation_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.key_rotation_version
    ADD CONSTRAINT key_rotation_version_pkey PRIMARY KEY (tenant_id, id, from_revision);


--
-- Name: last_activity last_activity_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.last_activity
    ADD CONSTRAINT last_activity_pkey PRIMARY KEY (tenant_id, user_id);


--
-- Name: logout_notice logout_notice_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.logout_notice
    ADD CONSTRAINT logout_notice_pkey PRIMARY KEY (id);


--
-- Name: mail mail_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.mail
    ADD CONSTRAINT mail_pkey PRIMARY KEY (id);


--
-- Name: mailed_link mailed_link_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.mailed_link
    ADD CONSTRAINT mailed_link_pkey PRIMARY KEY (tenant_id, id);


--
-- Name: membership_version membership_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.membership_version
    ADD CONSTRAINT membership_version_pkey PRIMARY KEY (tenant_id, id, from_revision);


--
-- Name: notice_progress notice_progress_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.notice_progress
    ADD CONSTRAINT notice_progress_pkey PRIMARY KEY (tenant_id);


--
-- Name: pending_totp pending_totp_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.pending_totp
    ADD CONSTRAINT pending_totp_pkey PRIMARY KEY (session_id);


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
-- Name: reset_request reset_request_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reset_request
    ADD CONSTRAINT reset_request_pkey PRIMARY KEY (id);


--
-- Name: restore_version restore_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.restore_version
    ADD CONSTRAINT restore_version_pkey PRIMARY KEY (tenant_id, id, from_revision);


--
-- Name: review_decision_version review_decision_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.review_decision_version
    ADD CONSTRAINT review_decision_version_pkey PRIMARY KEY (tenant_id, id, from_revision);


--
-- Name: review_version review_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.review_version
    ADD CONSTRAINT review_version_pkey PRIMARY KEY (tenant_id, id, from_revision);


--
-- Name: revoked_token revoked_token_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.revoked_token
    ADD CONSTRAINT revoked_token_pkey PRIMARY KEY (id);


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
-- Name: separation_version separation_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.separation_version
    ADD CONSTRAINT separation_version_pkey PRIMARY KEY (tenant_id, id, from_revision);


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
-- Name: session_watch session_watch_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.session_watch
    ADD CONSTRAINT session_watch_pkey PRIMARY KEY (tenant_id);


--
-- Name: sign_in sign_in_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sign_in
    ADD CONSTRAINT sign_in_pkey PRIMARY KEY (tenant_id, at, id);


--
-- Name: signing_keys signing_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.signing_keys
    ADD CONSTRAINT signing_keys_pkey PRIMARY KEY (tenant_id, revision);


--
-- Name: spent_challenge spent_challenge_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.spent_challenge
    ADD CONSTRAINT spent_challenge_pkey PRIMARY KEY (id);


--
-- Name: stored_secret stored_secret_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stored_secret
    ADD CONSTRAINT stored_secret_pkey PRIMARY KEY (tenant_id, id);


--
-- Name: tenant_version tenant_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tenant_version
    ADD CONSTRAINT tenant_version_pkey PRIMARY KEY (tenant_id, id, from_revision);


--
-- Name: token_family token_family_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.token_family
    ADD CONSTRAINT token_family_pkey PRIMARY KEY (id);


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
-- Name: warning warning_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.warning
    ADD CONSTRAINT warning_pkey PRIMARY KEY (tenant_id, subject_id, other_id, field, code);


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
-- Name: access_request_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX access_request_by_user ON public.access_request_version USING btree (tenant_id, user_id);


--
-- Name: access_request_version_ahead_tenant_id_id_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX access_request_version_ahead_tenant_id_id_from_revision_idx ON public.access_request_version_ahead USING btree (tenant_id, id, from_revision);


--
-- Name: access_request_version_ahead_tenant_id_user_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX access_request_version_ahead_tenant_id_user_id_idx ON public.access_request_version_ahead USING btree (tenant_id, user_id);


--
-- Name: account_by_link; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX account_by_link ON public.account_version USING gin (links) WITH (fastupdate=off) WHERE (links IS NOT NULL);


--
-- Name: account_version_ahead_links_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX account_version_ahead_links_idx ON public.account_version_ahead USING gin (links) WITH (fastupdate=off) WHERE (links IS NOT NULL);


--
-- Name: account_version_ahead_tenant_id_id_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX account_version_ahead_tenant_id_id_from_revision_idx ON public.account_version_ahead USING btree (tenant_id, id, from_revision);


--
-- Name: account_version_ahead_tenant_id_user_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX account_version_ahead_tenant_id_user_id_idx ON public.account_version_ahead USING btree (tenant_id, user_id) WHERE has_factor;


--
-- Name: account_with_factor; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX account_with_factor ON public.account_version USING btree (tenant_id, user_id) WHERE has_factor;


--
-- Name: api_key_version_ahead_tenant_id_id_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX api_key_version_ahead_tenant_id_id_from_revision_idx ON public.api_key_version_ahead USING btree (tenant_id, id, from_revision);


--
-- Name: assignment_version_ahead_tenant_id_container_id_member_is_g_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX assignment_version_ahead_tenant_id_container_id_member_is_g_idx ON public.assignment_version_ahead USING btree (tenant_id, container_id, member_is_group, member_id);


--
-- Name: assignment_version_ahead_tenant_id_id_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX assignment_version_ahead_tenant_id_id_from_revision_idx ON public.assignment_version_ahead USING btree (tenant_id, id, from_revision);


--
-- Name: assignment_version_ahead_tenant_id_lower_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX assignment_version_ahead_tenant_id_lower_idx ON public.assignment_version_ahead USING btree (tenant_id, lower(validity)) WHERE (lower(validity) IS NOT NULL);


--
-- Name: assignment_version_ahead_tenant_id_member_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX assignment_version_ahead_tenant_id_member_id_idx ON public.assignment_version_ahead USING btree (tenant_id, member_id);


--
-- Name: assignment_version_ahead_tenant_id_upper_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX assignment_version_ahead_tenant_id_upper_idx ON public.assignment_version_ahead USING btree (tenant_id, upper(validity)) WHERE (upper(validity) IS NOT NULL);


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
-- Name: change_ahead_tenant_id_actor_id_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX change_ahead_tenant_id_actor_id_revision_idx ON public.change_ahead USING btree (tenant_id, actor_id, revision) WHERE (actor_id IS NOT NULL);


--
-- Name: change_ahead_tenant_id_effective_at_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX change_ahead_tenant_id_effective_at_revision_idx ON public.change_ahead USING btree (tenant_id, effective_at, revision);


--
-- Name: change_ahead_tenant_id_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX change_ahead_tenant_id_revision_idx ON public.change_ahead USING btree (tenant_id, revision);


--
-- Name: change_by_actor; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX change_by_actor ON public.change USING btree (tenant_id, actor_id, revision) WHERE (actor_id IS NOT NULL);


--
-- Name: change_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX change_by_time ON public.change USING btree (tenant_id, effective_at, revision);


--
-- Name: client_by_audience; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX client_by_audience ON public.client_version USING gin (audiences) WITH (fastupdate=off);


--
-- Name: client_by_name; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX client_by_name ON public.client_version USING btree (tenant_id, name_key, from_revision DESC);


--
-- Name: client_by_service_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX client_by_service_user ON public.client_version USING btree (tenant_id, service_user) WHERE (service_user IS NOT NULL);


--
-- Name: client_session_by_client; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX client_session_by_client ON public.client_session USING btree (client);


--
-- Name: client_session_by_review; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX client_session_by_review ON public.client_session USING btree (review_at);


--
-- Name: client_session_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX client_session_by_user ON public.client_session USING btree (tenant_id, user_id);


--
-- Name: client_version_ahead_audiences_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX client_version_ahead_audiences_idx ON public.client_version_ahead USING gin (audiences) WITH (fastupdate=off);


--
-- Name: client_version_ahead_tenant_id_id_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX client_version_ahead_tenant_id_id_from_revision_idx ON public.client_version_ahead USING btree (tenant_id, id, from_revision);


--
-- Name: client_version_ahead_tenant_id_name_key_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX client_version_ahead_tenant_id_name_key_from_revision_idx ON public.client_version_ahead USING btree (tenant_id, name_key, from_revision DESC);


--
-- Name: client_version_ahead_tenant_id_service_user_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX client_version_ahead_tenant_id_service_user_idx ON public.client_version_ahead USING btree (tenant_id, service_user) WHERE (service_user IS NOT NULL);


--
-- Name: device_authorization_by_client; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX device_authorization_by_client ON public.device_authorization USING btree (tenant_id, client);


--
-- Name: event_ahead_about_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX event_ahead_about_idx ON public.event_ahead USING gin (about) WHERE (about IS NOT NULL);


--
-- Name: event_ahead_tenant_id_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX event_ahead_tenant_id_revision_idx ON public.event_ahead USING btree (tenant_id, revision) WHERE (type = ANY (ARRAY['user.username-changed'::text, 'user.deleted'::text, 'user.restored'::text, 'group.renamed'::text, 'group.deleted'::text, 'group.restored'::text]));


--
-- Name: event_ahead_tenant_id_revision_position_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX event_ahead_tenant_id_revision_position_idx ON public.event_ahead USING btree (tenant_id, revision, "position");


--
-- Name: event_ahead_tenant_id_stream_id_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX event_ahead_tenant_id_stream_id_revision_idx ON public.event_ahead USING btree (tenant_id, stream_id, revision) WHERE (type = ANY (ARRAY['user.username-changed'::text, 'user.deleted'::text, 'user.restored'::text, 'group.renamed'::text, 'group.deleted'::text, 'group.restored'::text]));


--
-- Name: event_ahead_tenant_id_stream_id_revision_position_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX event_ahead_tenant_id_stream_id_revision_position_idx ON public.event_ahead USING btree (tenant_id, stream_id, revision, "position");


--
-- Name: event_by_about; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX event_by_about ON public.event USING gin (about) WHERE (about IS NOT NULL);


--
-- Name: event_by_stream; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX event_by_stream ON public.event USING btree (tenant_id, stream_id, revision, "position");


--
-- Name: exception_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX exception_by_user ON public.exception_version USING btree (tenant_id, user_id);


--
-- Name: exception_version_ahead_tenant_id_id_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX exception_version_ahead_tenant_id_id_from_revision_idx ON public.exception_version_ahead USING btree (tenant_id, id, from_revision);


--
-- Name: exception_version_ahead_tenant_id_user_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX exception_version_ahead_tenant_id_user_id_idx ON public.exception_version_ahead USING btree (tenant_id, user_id);


--
-- Name: flyway_schema_history_s_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);


--
-- Name: group_applying_rule; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX group_applying_rule ON public.group_version USING btree (tenant_id) WHERE (applying_rule AND (superseded_at IS NULL));


--
-- Name: group_by_external_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX group_by_external_id ON public.group_version USING btree (tenant_id, external_id) WHERE (external_id IS NOT NULL);


--
-- Name: group_by_name; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX group_by_name ON public.group_version USING btree (tenant_id, name_key, from_revision DESC);


--
-- Name: group_by_owner; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX group_by_owner ON public.group_version USING gin (owners) WITH (fastupdate=off) WHERE (owners IS NOT NULL);


--
-- Name: group_requestable; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX group_requestable ON public.group_version USING btree (tenant_id) WHERE requestable;


--
-- Name: group_version_ahead_owners_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX group_version_ahead_owners_idx ON public.group_version_ahead USING gin (owners) WITH (fastupdate=off) WHERE (owners IS NOT NULL);


--
-- Name: group_version_ahead_tenant_id_external_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX group_version_ahead_tenant_id_external_id_idx ON public.group_version_ahead USING btree (tenant_id, external_id) WHERE (external_id IS NOT NULL);


--
-- Name: group_version_ahead_tenant_id_id_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX group_version_ahead_tenant_id_id_from_revision_idx ON public.group_version_ahead USING btree (tenant_id, id, from_revision);


--
-- Name: group_version_ahead_tenant_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX group_version_ahead_tenant_id_idx ON public.group_version_ahead USING btree (tenant_id) WHERE requestable;


--
-- Name: group_version_ahead_tenant_id_idx1; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX group_version_ahead_tenant_id_idx1 ON public.group_version_ahead USING btree (tenant_id) WHERE (ruled AND (superseded_at IS NULL));


--
-- Name: group_version_ahead_tenant_id_idx2; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX group_version_ahead_tenant_id_idx2 ON public.group_version_ahead USING btree (tenant_id) WHERE (applying_rule AND (superseded_at IS NULL));


--
-- Name: group_version_ahead_tenant_id_name_key_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX group_version_ahead_tenant_id_name_key_from_revision_idx ON public.group_version_ahead USING btree (tenant_id, name_key, from_revision DESC);


--
-- Name: group_with_rule; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX group_with_rule ON public.group_version USING btree (tenant_id) WHERE (ruled AND (superseded_at IS NULL));


--
-- Name: head_by_next_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX head_by_next_due ON public.head USING btree (next_due) WHERE (next_due IS NOT NULL);


--
-- Name: identity_provider_version_ahead_tenant_id_id_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX identity_provider_version_ahead_tenant_id_id_from_revision_idx ON public.identity_provider_version_ahead USING btree (tenant_id, id, from_revision);


--
-- Name: import_by_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX import_by_key ON public.import USING btree (tenant_id, key) WHERE (key IS NOT NULL);


--
-- Name: import_error_by_line; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX import_error_by_line ON public.import_error USING btree (tenant_id, import_id, line, place);


--
-- Name: invitation_version_ahead_tenant_id_id_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invitation_version_ahead_tenant_id_id_from_revision_idx ON public.invitation_version_ahead USING btree (tenant_id, id, from_revision);


--
-- Name: key_rotation_version_ahead_tenant_id_id_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX key_rotation_version_ahead_tenant_id_id_from_revision_idx ON public.key_rotation_version_ahead USING btree (tenant_id, id, from_revision);


--
-- Name: logout_notice_by_client; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX logout_notice_by_client ON public.logout_notice USING btree (tenant_id, client, due_at);


--
-- Name: mail_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX mail_by_tenant ON public.mail USING btree (tenant_id, due_at);


--
-- Name: mail_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX mail_by_time ON public.mail USING btree (due_at);


--
-- Name: mailed_link_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX mailed_link_by_user ON public.mailed_link USING btree (tenant_id, user_id);


--
-- Name: membership_by_container; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX membership_by_container ON public.membership_version USING btree (tenant_id, container_id, member_is_group, member_id);


--
-- Name: membership_by_revision; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX membership_by_revision ON public.membership_version USING btree (tenant_id, container_id, from_revision) WHERE (from_revision > 0);


--
-- Name: membership_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX membership_by_time ON public.membership_version USING btree (tenant_id, changed_at) WHERE (changed_at IS NOT NULL);


--
-- Name: membership_version_ahead_tenant_id_changed_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX membership_version_ahead_tenant_id_changed_at_idx ON public.membership_version_ahead USING btree (tenant_id, changed_at) WHERE (changed_at IS NOT NULL);


--
-- Name: membership_version_ahead_tenant_id_container_id_from_revisi_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX membership_version_ahead_tenant_id_container_id_from_revisi_idx ON public.membership_version_ahead USING btree (tenant_id, container_id, from_revision) WHERE (from_revision > 0);


--
-- Name: membership_version_ahead_tenant_id_container_id_member_is_g_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX membership_version_ahead_tenant_id_container_id_member_is_g_idx ON public.membership_version_ahead USING btree (tenant_id, container_id, member_is_group, member_id);


--
-- Name: membership_version_ahead_tenant_id_id_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX membership_version_ahead_tenant_id_id_from_revision_idx ON public.membership_version_ahead USING btree (tenant_id, id, from_revision);


--
-- Name: membership_version_ahead_tenant_id_lower_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX membership_version_ahead_tenant_id_lower_idx ON public.membership_version_ahead USING btree (tenant_id, lower(validity)) WHERE (lower(validity) IS NOT NULL);


--
-- Name: membership_version_ahead_tenant_id_member_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX membership_version_ahead_tenant_id_member_id_idx ON public.membership_version_ahead USING btree (tenant_id, member_id);


--
-- Name: membership_version_ahead_tenant_id_upper_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX membership_version_ahead_tenant_id_upper_idx ON public.membership_version_ahead USING btree (tenant_id, upper(validity)) WHERE (upper(validity) IS NOT NULL);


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
-- Name: personal_ahead_context_in_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX personal_ahead_context_in_idx ON public.personal_ahead USING gin (public.context_in(body) jsonb_path_ops) WHERE (("position" = '-1'::integer) AND (public.context_in(body) IS NOT NULL));


--
-- Name: personal_ahead_tenant_id_revision_position_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX personal_ahead_tenant_id_revision_position_idx ON public.personal_ahead USING btree (tenant_id, revision, "position");


--
-- Name: personal_by_context; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX personal_by_context ON public.personal USING gin (public.context_in(body) jsonb_path_ops) WHERE (("position" = '-1'::integer) AND (public.context_in(body) IS NOT NULL));


--
-- Name: redaction_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX redaction_by_user ON public.redaction_version USING btree (tenant_id, user_id);


--
-- Name: redaction_version_ahead_tenant_id_id_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX redaction_version_ahead_tenant_id_id_from_revision_idx ON public.redaction_version_ahead USING btree (tenant_id, id, from_revision);


--
-- Name: redaction_version_ahead_tenant_id_user_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX redaction_version_ahead_tenant_id_user_id_idx ON public.redaction_version_ahead USING btree (tenant_id, user_id);


--
-- Name: relisting_by_revision; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX relisting_by_revision ON public.event USING btree (tenant_id, revision) WHERE (type = ANY (ARRAY['user.username-changed'::text, 'user.deleted'::text, 'user.restored'::text, 'group.renamed'::text, 'group.deleted'::text, 'group.restored'::text]));


--
-- Name: relisting_by_stream; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX relisting_by_stream ON public.event USING btree (tenant_id, stream_id, revision) WHERE (type = ANY (ARRAY['user.username-changed'::text, 'user.deleted'::text, 'user.restored'::text, 'group.renamed'::text, 'group.deleted'::text, 'group.restored'::text]));


--
-- Name: reply_by_expiry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX reply_by_expiry ON public.reply USING btree (expires_at);


--
-- Name: reset_request_by_address; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX reset_request_by_address ON public.reset_request USING btree (tenant_id, address);


--
-- Name: reset_request_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX reset_request_by_user ON public.reset_request USING btree (tenant_id, user_id);


--
-- Name: reset_request_waiting; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX reset_request_waiting ON public.reset_request USING btree (at) WHERE (NOT handled);


--
-- Name: restore_version_ahead_tenant_id_id_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX restore_version_ahead_tenant_id_id_from_revision_idx ON public.restore_version_ahead USING btree (tenant_id, id, from_revision);


--
-- Name: review_by_reviewer; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX review_by_reviewer ON public.review_version USING btree (tenant_id, reviewer) WHERE (reviewer IS NOT NULL);


--
-- Name: review_decision_by_item; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX review_decision_by_item ON public.review_decision_version USING btree (tenant_id, review_id, item_id);


--
-- Name: review_decision_version_ahead_tenant_id_id_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX review_decision_version_ahead_tenant_id_id_from_revision_idx ON public.review_decision_version_ahead USING btree (tenant_id, id, from_revision);


--
-- Name: review_decision_version_ahead_tenant_id_review_id_item_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX review_decision_version_ahead_tenant_id_review_id_item_id_idx ON public.review_decision_version_ahead USING btree (tenant_id, review_id, item_id);


--
-- Name: review_not_closed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX review_not_closed ON public.review_version USING btree (due_at) WHERE ((status <> 'CLOSED'::text) AND (superseded_at IS NULL));


--
-- Name: review_version_ahead_due_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX review_version_ahead_due_at_idx ON public.review_version_ahead USING btree (due_at) WHERE ((status <> 'CLOSED'::text) AND (superseded_at IS NULL));


--
-- Name: review_version_ahead_tenant_id_id_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX review_version_ahead_tenant_id_id_from_revision_idx ON public.review_version_ahead USING btree (tenant_id, id, from_revision);


--
-- Name: review_version_ahead_tenant_id_reviewer_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX review_version_ahead_tenant_id_reviewer_idx ON public.review_version_ahead USING btree (tenant_id, reviewer) WHERE (reviewer IS NOT NULL);


--
-- Name: role_by_action; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX role_by_action ON public.role_version USING gin (actions) WITH (fastupdate=off) WHERE (actions IS NOT NULL);


--
-- Name: role_by_name; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX role_by_name ON public.role_version USING btree (tenant_id, name_key, from_revision DESC);


--
-- Name: role_by_owner; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX role_by_owner ON public.role_version USING gin (owners) WITH (fastupdate=off) WHERE (owners IS NOT NULL);


--
-- Name: role_by_resource_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX role_by_resource_id ON public.role_version USING gin (resource_ids) WITH (fastupdate=off) WHERE (resource_ids IS NOT NULL);


--
-- Name: role_requestable; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX role_requestable ON public.role_version USING btree (tenant_id) WHERE requestable;


--
-- Name: role_version_ahead_actions_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX role_version_ahead_actions_idx ON public.role_version_ahead USING gin (actions) WITH (fastupdate=off) WHERE (actions IS NOT NULL);


--
-- Name: role_version_ahead_owners_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX role_version_ahead_owners_idx ON public.role_version_ahead USING gin (owners) WITH (fastupdate=off) WHERE (owners IS NOT NULL);


--
-- Name: role_version_ahead_resource_ids_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX role_version_ahead_resource_ids_idx ON public.role_version_ahead USING gin (resource_ids) WITH (fastupdate=off) WHERE (resource_ids IS NOT NULL);


--
-- Name: role_version_ahead_tenant_id_id_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX role_version_ahead_tenant_id_id_from_revision_idx ON public.role_version_ahead USING btree (tenant_id, id, from_revision);


--
-- Name: role_version_ahead_tenant_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX role_version_ahead_tenant_id_idx ON public.role_version_ahead USING btree (tenant_id) WHERE requestable;


--
-- Name: role_version_ahead_tenant_id_name_key_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX role_version_ahead_tenant_id_name_key_from_revision_idx ON public.role_version_ahead USING btree (tenant_id, name_key, from_revision DESC);


--
-- Name: role_version_ahead_tenant_id_to_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX role_version_ahead_tenant_id_to_revision_idx ON public.role_version_ahead USING btree (tenant_id, to_revision) WHERE (actions IS NOT NULL);


--
-- Name: role_with_permissions; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX role_with_permissions ON public.role_version USING btree (tenant_id, to_revision) WHERE (actions IS NOT NULL);


--
-- Name: scheduled_and_pending; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX scheduled_and_pending ON public.scheduled_change_version USING btree (tenant_id, due_at) WHERE ((status = 'PENDING'::text) AND (superseded_at IS NULL));


--
-- Name: scheduled_by_revision; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX scheduled_by_revision ON public.scheduled_change_version USING btree (tenant_id, from_revision) WHERE ((status = 'PENDING'::text) AND (superseded_at IS NULL));


--
-- Name: scheduled_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX scheduled_by_time ON public.scheduled_change_version USING btree (tenant_id, due_at, id);


--
-- Name: scheduled_change_version_ahead_tenant_id_due_at_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX scheduled_change_version_ahead_tenant_id_due_at_id_idx ON public.scheduled_change_version_ahead USING btree (tenant_id, due_at, id);


--
-- Name: scheduled_change_version_ahead_tenant_id_due_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX scheduled_change_version_ahead_tenant_id_due_at_idx ON public.scheduled_change_version_ahead USING btree (tenant_id, due_at) WHERE ((status = 'PENDING'::text) AND (superseded_at IS NULL));


--
-- Name: scheduled_change_version_ahead_tenant_id_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX scheduled_change_version_ahead_tenant_id_from_revision_idx ON public.scheduled_change_version_ahead USING btree (tenant_id, from_revision) WHERE ((status = 'PENDING'::text) AND (superseded_at IS NULL));


--
-- Name: scheduled_change_version_ahead_tenant_id_id_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX scheduled_change_version_ahead_tenant_id_id_from_revision_idx ON public.scheduled_change_version_ahead USING btree (tenant_id, id, from_revision);


--
-- Name: scheduled_change_version_ahead_tenant_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX scheduled_change_version_ahead_tenant_id_idx ON public.scheduled_change_version_ahead USING btree (tenant_id) WHERE ((status = 'PENDING'::text) AND (appointees <> '{}'::uuid[]));


--
-- Name: scheduled_to_appoint; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX scheduled_to_appoint ON public.scheduled_change_version USING btree (tenant_id) WHERE ((status = 'PENDING'::text) AND (appointees <> '{}'::uuid[]));


--
-- Name: separation_by_name; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX separation_by_name ON public.separation_version USING btree (tenant_id, name_key, from_revision DESC);


--
-- Name: separation_version_ahead_tenant_id_id_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX separation_version_ahead_tenant_id_id_from_revision_idx ON public.separation_version_ahead USING btree (tenant_id, id, from_revision);


--
-- Name: separation_version_ahead_tenant_id_name_key_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX separation_version_ahead_tenant_id_name_key_from_revision_idx ON public.separation_version_ahead USING btree (tenant_id, name_key, from_revision DESC);


--
-- Name: session_by_expiry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX session_by_expiry ON public.session USING btree (expires_at);


--
-- Name: session_by_parent; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX session_by_parent ON public.session USING btree (tenant_id, parent) WHERE (parent IS NOT NULL);


--
-- Name: session_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX session_by_user ON public.session USING btree (tenant_id, user_id, id);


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
-- Name: sign_in_of_nobody; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sign_in_of_nobody ON public.sign_in USING btree (tenant_id, at) WHERE (user_id IS NULL);


--
-- Name: stored_secret_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX stored_secret_by_user ON public.stored_secret USING btree (tenant_id, user_id);


--
-- Name: tenant_by_name; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tenant_by_name ON public.tenant_version USING btree (name_key);


--
-- Name: tenant_disabling_inactive; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tenant_disabling_inactive ON public.tenant_version USING btree (tenant_id) WHERE (disables_inactive AND (superseded_at IS NULL));


--
-- Name: tenant_name_is_unique; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX tenant_name_is_unique ON public.tenant_version USING btree (name_key) WHERE (superseded_at IS NULL);


--
-- Name: tenant_version_ahead_name_key_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tenant_version_ahead_name_key_idx ON public.tenant_version_ahead USING btree (name_key);


--
-- Name: tenant_version_ahead_name_key_idx1; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tenant_version_ahead_name_key_idx1 ON public.tenant_version_ahead USING btree (name_key) WHERE (superseded_at IS NULL);


--
-- Name: tenant_version_ahead_tenant_id_id_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tenant_version_ahead_tenant_id_id_from_revision_idx ON public.tenant_version_ahead USING btree (tenant_id, id, from_revision);


--
-- Name: tenant_version_ahead_tenant_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tenant_version_ahead_tenant_id_idx ON public.tenant_version_ahead USING btree (tenant_id) WHERE (disables_inactive AND (superseded_at IS NULL));


--
-- Name: token_family_by_client_session; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX token_family_by_client_session ON public.token_family USING btree (client_session);


--
-- Name: token_family_by_expiry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX token_family_by_expiry ON public.token_family USING btree (expires_at);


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
-- Name: user_by_search_beyond_ascii; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX user_by_search_beyond_ascii ON public.user_version USING gin (public.terms_beyond_ascii(search) COLLATE "C") WITH (gin_pending_list_limit='32768') WHERE (octet_length(search) > char_length(search));


--
-- Name: user_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX user_by_time ON public.user_version USING btree (tenant_id, changed_at) WHERE (changed_at IS NOT NULL);


--
-- Name: user_version_ahead_emails_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX user_version_ahead_emails_idx ON public.user_version_ahead USING gin (emails) WITH (fastupdate=off) WHERE (emails IS NOT NULL);


--
-- Name: user_version_ahead_search_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX user_version_ahead_search_idx ON public.user_version_ahead USING gin (search public.gin_trgm_ops) WITH (gin_pending_list_limit='32768');


--
-- Name: user_version_ahead_tenant_id_changed_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX user_version_ahead_tenant_id_changed_at_idx ON public.user_version_ahead USING btree (tenant_id, changed_at) WHERE (changed_at IS NOT NULL);


--
-- Name: user_version_ahead_tenant_id_external_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX user_version_ahead_tenant_id_external_id_idx ON public.user_version_ahead USING btree (tenant_id, external_id) WHERE (external_id IS NOT NULL);


--
-- Name: user_version_ahead_tenant_id_id_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX user_version_ahead_tenant_id_id_from_revision_idx ON public.user_version_ahead USING btree (tenant_id, id, from_revision);


--
-- Name: user_version_ahead_tenant_id_lower_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX user_version_ahead_tenant_id_lower_idx ON public.user_version_ahead USING btree (tenant_id, lower(enabled)) WHERE (lower(enabled) IS NOT NULL);


--
-- Name: user_version_ahead_tenant_id_name_key_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX user_version_ahead_tenant_id_name_key_from_revision_idx ON public.user_version_ahead USING btree (tenant_id, name_key, from_revision DESC);


--
-- Name: user_version_ahead_tenant_id_upper_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX user_version_ahead_tenant_id_upper_idx ON public.user_version_ahead USING btree (tenant_id, upper(enabled)) WHERE (upper(enabled) IS NOT NULL);


--
-- Name: user_version_ahead_terms_beyond_ascii_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX user_version_ahead_terms_beyond_ascii_idx ON public.user_version_ahead USING gin (public.terms_beyond_ascii(search) COLLATE "C") WITH (gin_pending_list_limit='32768') WHERE (octet_length(search) > char_length(search));


--
-- Name: user_version_tenant_id_lower_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX user_version_tenant_id_lower_idx ON public.user_version USING btree (tenant_id, lower(enabled)) WHERE (lower(enabled) IS NOT NULL);


--
-- Name: user_version_tenant_id_upper_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX user_version_tenant_id_upper_idx ON public.user_version USING btree (tenant_id, upper(enabled)) WHERE (upper(enabled) IS NOT NULL);


--
-- Name: warning_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX warning_by_time ON public.warning USING btree (tenant_id, last_at, id);


--
-- Name: webhook_version_ahead_tenant_id_id_from_revision_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX webhook_version_ahead_tenant_id_id_from_revision_idx ON public.webhook_version_ahead USING btree (tenant_id, id, from_revision);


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
-- Name: token_family token_family_client_session_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.token_family
    ADD CONSTRAINT token_family_client_session_fkey FOREIGN KEY (client_session) REFERENCES public.client_session(id) ON DELETE CASCADE;


--
-- PostgreSQL database dump complete
--


