-- Connections keep one plan for each query, whatever its parameters. These estimates are fixed so that the plan suits
-- the largest tenant: a tenant's id is taken to narrow nothing down, and the id of an entity nearly everything.
DO $$
DECLARE
    target record;
BEGIN
    FOR target IN
        SELECT table_name, column_name FROM information_schema.columns
        WHERE table_schema = current_schema()
          AND (table_name LIKE '%\_version' OR table_name IN ('change', 'event', 'personal', 'reply', 'access_event'))
          AND table_name <> 'tenant_version'
          AND column_name IN ('tenant_id', 'id', 'name_key', 'stream_id', 'member_id', 'container_id', 'revision')
    LOOP
        EXECUTE format('ALTER TABLE %I ALTER %I SET (n_distinct = %s)', target.table_name, target.column_name,
                       CASE target.column_name WHEN 'tenant_id' THEN 1 WHEN 'container_id' THEN -0.01 ELSE -0.9 END);
    END LOOP;
END $$;
