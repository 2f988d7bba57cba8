-- A forecast makes its own twins, as temporary tables. Shared ones look empty to the planner, which then takes any index,
-- and are full of other forecasts' dead rows.
DO $$
DECLARE
    twin regclass;
BEGIN
    FOR twin IN SELECT oid FROM pg_class WHERE relnamespace = current_schema()::regnamespace AND relkind = 'r' AND relname LIKE '%\_ahead' LOOP
        EXECUTE format('DROP TABLE %s', twin);
    END LOOP;
END $$;
DROP PROCEDURE create_twin_ahead, show_rows_ahead;

-- Hides a table, for this transaction, behind a view of its own name that adds the rows of a new twin. A version that is
-- open ends where the twin has a later one. The view has no WHERE of its own, which would keep the planner from reading
-- both parts in the order of an index.
CREATE PROCEDURE open_twin(original text) LANGUAGE plpgsql AS $$
DECLARE
    twin text := original || '_ahead';
    successor text := format(
        'FROM %I a WHERE (a.tenant_id, a.id) = (v.tenant_id, v.id) AND a.from_revision > v.from_revision ORDER BY a.from_revision LIMIT 1', twin);
BEGIN
    IF to_regclass(format('pg_temp.%I', twin)) IS NULL THEN
        EXECUTE format('CREATE TEMPORARY TABLE %I (LIKE %I INCLUDING DEFAULTS INCLUDING GENERATED)', twin, original);
        EXECUTE format(
            'CREATE TEMPORARY VIEW %1$I AS SELECT %3$s FROM (TABLE %1$I UNION ALL TABLE %2$I) v', original, twin,
            (SELECT string_agg(CASE attname
                WHEN 'to_revision' THEN format(
                    'CASE WHEN superseded_at IS NULL THEN coalesce((SELECT a.from_revision %s), to_revision) ELSE to_revision END AS to_revision',
                    successor)
                WHEN 'superseded_at' THEN format('coalesce(superseded_at, (SELECT a.changed_at %s)) AS superseded_at', successor)
                ELSE quote_ident(attname) END, ', ' ORDER BY attnum)
             FROM pg_attribute WHERE attrelid = quote_ident(original)::regclass AND attnum > 0 AND NOT attisdropped));
    END IF;
END $$;

-- Gives a twin an index on its table's key, since the service's connections shun sequential scans, and the others once it has
-- more rows than are quickly read. The planner must then learn that they are all one tenant's. No index is unique, since a
-- twin's superseded rows stay open.
CREATE PROCEDURE index_twin(original text) LANGUAGE plpgsql AS $$
DECLARE
    twin regclass := format('pg_temp.%I', original || '_ahead');
    large boolean := pg_relation_size(twin) > 16384;
    definition text;
BEGIN
    FOR definition IN
        SELECT substring(pg_get_indexdef(indexrelid) FROM ' USING .*') FROM pg_index
        WHERE indrelid = format('%I.%I', current_schema(), original)::regclass AND (indisprimary OR large)
        EXCEPT
        SELECT substring(pg_get_indexdef(indexrelid) FROM ' USING .*') FROM pg_index WHERE indrelid = twin
    LOOP
        EXECUTE format('CREATE INDEX ON %s %s', twin, definition);
    END LOOP;
    IF FOUND AND large THEN
        EXECUTE format('ANALYZE %s (tenant_id)', twin);
    END IF;
END $$;
