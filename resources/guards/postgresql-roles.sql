-- Who may do what. Each role has all that the one before it has. Viewers read every table.

REVOKE ALL ON SCHEMA "{{schema}}" FROM PUBLIC;
REVOKE ALL ON ALL TABLES IN SCHEMA "{{schema}}" FROM PUBLIC;

DO $$
DECLARE
    kind text;
    access CONSTANT text := '"{{schema}}_access"';
    viewers CONSTANT text := '"{{schema}}_viewer", "{{schema}}_support", "{{schema}}_admin"';
BEGIN
    FOREACH kind IN ARRAY ARRAY['access', 'viewer', 'support', 'admin'] LOOP
        IF NOT EXISTS (SELECT FROM pg_roles WHERE rolname = '{{schema}}_' || kind) THEN
            BEGIN
                EXECUTE format('CREATE ROLE %I NOLOGIN', '{{schema}}_' || kind);
            EXCEPTION WHEN insufficient_privilege THEN
                RETURN; -- The workspace is then its owner's alone, and `doctor` says so.
            END;
        END IF;
    END LOOP;

    EXECUTE 'GRANT USAGE ON SCHEMA "{{schema}}" TO ' || access || ', ' || viewers;
    EXECUTE 'GRANT SELECT ON access TO ' || access;
    EXECUTE 'GRANT SELECT ON ALL TABLES IN SCHEMA "{{schema}}" TO ' || viewers;

    -- What support and admins may write, from core/store/schema.cpp.
    {{grants}}

    -- The apps are one row among those that a sync writes.
    ALTER TABLE settings ENABLE ROW LEVEL SECURITY;
    DROP POLICY IF EXISTS reading ON settings;
    DROP POLICY IF EXISTS working ON settings;
    DROP POLICY IF EXISTS deciding ON settings;
    CREATE POLICY reading ON settings FOR SELECT USING (TRUE);
    CREATE POLICY working ON settings TO "{{schema}}_support", "{{schema}}_admin"
        USING (name IN ('account', 'sync', 'repaired_up_to', 'clock_lead', 'last_reconcile', 'secrets_revision')
               OR starts_with(name, 'failed_creation/') OR starts_with(name, 'price_migration/'));
    CREATE POLICY deciding ON settings TO "{{schema}}_admin" USING (name IN ('apps', 'last_endpoint'));
END $$;
