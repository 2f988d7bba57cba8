-- A forecast writes its rows to these twins of the log and the read models, and is rolled back. So it needs no lock that a
-- writer needs. A twin has its table's columns and indexes, but no unique one, since forecasts share their revisions.
-- A migration that alters one of the tables drops its twin and makes it again.
CREATE PROCEDURE create_twin_ahead(original text) LANGUAGE plpgsql AS $$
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

-- Hides each table, for this transaction, behind a view of its own name that adds the twin's rows. A version that is open
-- in the table ends where the twin has a later one. The view has no WHERE of its own, which would keep the planner from
-- reading both parts in the order of an index.
CREATE PROCEDURE show_rows_ahead(originals text[]) LANGUAGE plpgsql AS $$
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
END $$;

CREATE INDEX scheduled_by_revision ON scheduled_change_version (tenant_id, from_revision)
    WHERE status = 'PENDING' AND superseded_at IS NULL;
CREATE INDEX scheduled_to_appoint ON scheduled_change_version (tenant_id) WHERE status = 'PENDING' AND appointees <> '{}';

DO $$
DECLARE
    original text;
BEGIN
    FOR original IN
        SELECT tablename FROM pg_tables
        WHERE schemaname = current_schema() AND (tablename LIKE '%\_version' OR tablename IN ('change', 'event', 'personal'))
    LOOP
        CALL create_twin_ahead(original);
    END LOOP;
END $$;
