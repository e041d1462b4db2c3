-- Run after each migration. The audit log only grows, except that a purge, while it runs, may blank text.
-- The grants already keep every role from the rest. These triggers hold for the owner too.

CREATE OR REPLACE FUNCTION guard_audit() RETURNS trigger LANGUAGE plpgsql
SET search_path = "{{schema}}", pg_temp AS $$
DECLARE
    texts CONSTANT text[] := '{reason, details, message}';
    purge audit;
BEGIN
    IF TG_OP = 'INSERT' THEN
        -- The last outcome counts, so one more would change a result.
        IF TG_TABLE_NAME = 'audit_endings' AND EXISTS (
            SELECT FROM audit_endings WHERE audit_id = to_jsonb(NEW) ->> 'audit_id' AND result <> 'unknown') THEN
            RAISE 'the audit log cannot be changed';
        END IF;
        NEW.database_user := session_user;
        RETURN NEW;
    END IF;

    SELECT * INTO purge FROM audit ORDER BY seq DESC LIMIT 1;
    IF TG_OP = 'UPDATE' AND purge.action = 'purge' AND purge.database_user = session_user
        AND NOT EXISTS (SELECT FROM audit_endings WHERE audit_id = purge.id)
        AND to_jsonb(OLD) ->> 'id' IS DISTINCT FROM purge.id
        AND to_jsonb(NEW) - texts = to_jsonb(OLD) - texts
        AND NOT jsonb_strip_nulls(to_jsonb(NEW)) ?| texts THEN
        RETURN NEW;
    END IF;
    RAISE 'the audit log cannot be changed';
END $$;

CREATE OR REPLACE TRIGGER guards_rows BEFORE INSERT OR UPDATE OR DELETE ON audit
FOR EACH ROW EXECUTE FUNCTION guard_audit();
CREATE OR REPLACE TRIGGER guards_rows BEFORE INSERT OR UPDATE OR DELETE ON audit_endings
FOR EACH ROW EXECUTE FUNCTION guard_audit();
CREATE OR REPLACE TRIGGER guards_table BEFORE TRUNCATE ON audit EXECUTE FUNCTION guard_audit();
CREATE OR REPLACE TRIGGER guards_table BEFORE TRUNCATE ON audit_endings EXECUTE FUNCTION guard_audit();

-- Written with each request, and worth no wait for the disk.
ALTER TABLE tallies SET UNLOGGED;
