-- Run by docker-compose.yml before each start of the service, as the superuser that the image made.
-- It gives the database to a role with no other right, on a new volume and on one that the superuser has filled.
\getenv password IDENTITY_DB_PASSWORD
SET identity.password = :'password';

DO $$
DECLARE
    statement text;
BEGIN
    IF to_regrole('identity_service') IS NULL THEN
        CREATE ROLE identity_service LOGIN;
    END IF;
    EXECUTE format('ALTER ROLE identity_service PASSWORD %L', current_setting('identity.password'));
    EXECUTE format('ALTER DATABASE %I OWNER TO identity_service', current_database());

    -- REASSIGN OWNED refuses the superuser that made the cluster. An extension's own objects stay with it.
    FOR statement IN
        SELECT format('ALTER TABLE %s OWNER TO identity_service', oid::regclass) FROM pg_class
        WHERE relnamespace = 'public'::regnamespace AND relkind = 'r' AND relowner = to_regrole(current_user)
        UNION ALL
        SELECT format('ALTER ROUTINE %s OWNER TO identity_service', oid::regprocedure) FROM pg_proc p
        WHERE pronamespace = 'public'::regnamespace AND proowner = to_regrole(current_user)
          AND NOT EXISTS (SELECT FROM pg_depend WHERE (classid, objid, deptype) = ('pg_proc'::regclass, p.oid, 'e'))
    LOOP
        EXECUTE statement;
    END LOOP;
END $$;

-- The service knows the password that the superuser began with. Without one, only the local socket lets it in.
ALTER ROLE CURRENT_USER PASSWORD NULL;
