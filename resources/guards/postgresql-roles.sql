-- Who may do what. Each role has all that the one before it has. A new table is readable by viewers, and
-- writable by nobody until it is named here.

REVOKE ALL ON SCHEMA "{{schema}}" FROM PUBLIC;
REVOKE ALL ON ALL TABLES IN SCHEMA "{{schema}}" FROM PUBLIC;

DO $$
DECLARE
    kind text;
    access CONSTANT text := '"{{schema}}_access"';
    viewers CONSTANT text := '"{{schema}}_viewer", "{{schema}}_support", "{{schema}}_admin"';
    support CONSTANT text := '"{{schema}}_support", "{{schema}}_admin"';
    admins CONSTANT text := '"{{schema}}_admin"';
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

    -- Support takes events in, and fixes. It can add to the journal, but never take from it.
    EXECUTE 'GRANT INSERT ON payloads, journal, deliveries, audit, audit_endings, backups, purge_marks, usage_reports,
        grants, settings TO ' || support;
    EXECUTE 'GRANT UPDATE ON usage_reports, grants, settings TO ' || support;
    EXECUTE 'GRANT UPDATE (payload_id, type, created, object_id, customer_id, kind, rank_final, rank_stage, outcome, note)
        ON journal TO ' || support;
    EXECUTE 'GRANT UPDATE (problem, outages, due, delivered, given_up) ON endpoints TO ' || support;
    EXECUTE 'GRANT INSERT, UPDATE, DELETE ON
        objects, invoices, payments, customers, subscriptions, memberships, dependencies, findings, exceptions,
        mrr_spans, row_findings, stripe_findings, app_rows, table_links, rows_to_keep,
        links, app_users, checkout_customers, dismissals, reviews, unsettled,
        replies, spot_holds, tallies, forwards, transcripts, refusals TO ' || support;

    -- Admins decide the apps, where data is sent, and who is purged.
    EXECUTE 'GRANT INSERT, UPDATE, DELETE ON endpoints, users_tables TO ' || admins;
    EXECUTE 'GRANT INSERT ON purges, purged_users TO ' || admins;
    EXECUTE 'GRANT UPDATE (body) ON payloads TO ' || admins;
    EXECUTE 'GRANT UPDATE (reason, details) ON audit TO ' || admins;
    EXECUTE 'GRANT UPDATE (message) ON audit_endings TO ' || admins;

    -- The apps are one row among those that a sync writes.
    ALTER TABLE settings ENABLE ROW LEVEL SECURITY;
    DROP POLICY IF EXISTS reading ON settings;
    DROP POLICY IF EXISTS working ON settings;
    DROP POLICY IF EXISTS deciding ON settings;
    CREATE POLICY reading ON settings FOR SELECT USING (TRUE);
    CREATE POLICY working ON settings TO "{{schema}}_support", "{{schema}}_admin"
        USING (name IN ('account', 'sync', 'repaired_up_to', 'clock_lead', 'last_reconcile', 'secrets_revision')
               OR starts_with(name, 'failed_creation/'));
    CREATE POLICY deciding ON settings TO "{{schema}}_admin" USING (name IN ('apps', 'last_endpoint'));
END $$;
