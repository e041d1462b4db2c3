-- Run after each migration. The audit log only grows, except that a purge, while it runs, may blank text.

DROP TRIGGER IF EXISTS audit_keeps_its_rows;
CREATE TRIGGER audit_keeps_its_rows BEFORE DELETE ON audit
BEGIN SELECT RAISE(ABORT, 'the audit log cannot be changed'); END;

DROP TRIGGER IF EXISTS endings_keep_their_rows;
CREATE TRIGGER endings_keep_their_rows BEFORE DELETE ON audit_endings
BEGIN SELECT RAISE(ABORT, 'the audit log cannot be changed'); END;

DROP TRIGGER IF EXISTS audit_keeps_its_facts;
CREATE TRIGGER audit_keeps_its_facts BEFORE UPDATE OF
    seq, id, created, operator, action, object_id, customer_id, app_id, user_id, database_user, outline ON audit
BEGIN SELECT RAISE(ABORT, 'the audit log cannot be changed'); END;

DROP TRIGGER IF EXISTS endings_keep_their_facts;
CREATE TRIGGER endings_keep_their_facts BEFORE UPDATE OF
    seq, audit_id, at, result, request_ids, database_user ON audit_endings
BEGIN SELECT RAISE(ABORT, 'the audit log cannot be changed'); END;

DROP VIEW IF EXISTS running_purges;
CREATE VIEW running_purges AS SELECT seq FROM audit
WHERE seq = (SELECT MAX(seq) FROM audit) AND action = 'purge'
    AND NOT EXISTS (SELECT 1 FROM audit_endings WHERE audit_id = audit.id);

DROP TRIGGER IF EXISTS audit_keeps_its_text;
CREATE TRIGGER audit_keeps_its_text BEFORE UPDATE OF reason, details ON audit
WHEN NEW.reason IS NOT NULL OR NEW.details IS NOT NULL
    OR NOT EXISTS (SELECT 1 FROM running_purges WHERE seq > OLD.seq)
BEGIN SELECT RAISE(ABORT, 'the audit log cannot be changed'); END;

DROP TRIGGER IF EXISTS endings_keep_their_text;
CREATE TRIGGER endings_keep_their_text BEFORE UPDATE OF message ON audit_endings
WHEN NEW.message IS NOT NULL OR NOT EXISTS (SELECT 1 FROM running_purges)
BEGIN SELECT RAISE(ABORT, 'the audit log cannot be changed'); END;
