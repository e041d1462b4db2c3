-- Who has been told how a refund or credit ended. Until then the same one again is a repeat, at any age.
-- After a restore, an action can be known only from Stripe's objects, and have no audit entry.
CREATE TABLE outcome_notices (
    audit_id TEXT NOT NULL,
    operator TEXT NOT NULL,
    at BIGINT NOT NULL,
    reason_digest TEXT -- of the run that told them, which is then a repeat too
);
CREATE INDEX notices_by_action ON outcome_notices (audit_id);

-- An outcome that was found out later has a message, and one that was reported as unknown has an ending too.
INSERT INTO outcome_notices (audit_id, operator, at)
SELECT id, operator, created FROM audit
WHERE action IN ('refund', 'credit-note', 'credit-balance', 'cancel', 'cancel-duplicate', 'send-again')
    AND id NOT IN (SELECT audit_id FROM unsettled)
    AND id NOT IN (SELECT audit_id FROM audit_endings WHERE result = 'unknown' OR message IS NOT NULL);

-- The migration's code seals what the old column held, and writes it to the new one.
ALTER TABLE row_findings DROP COLUMN differences;
ALTER TABLE row_findings ADD COLUMN differences {{blob}}; -- personal; JSON

CREATE INDEX audit_by_user ON audit (user_id) WHERE user_id IS NOT NULL;

-- A customer with many subscriptions has its spans replaced a few subscriptions at a time.
DROP INDEX spans_by_customer;
CREATE INDEX spans_by_subscription ON mrr_spans (customer_id, subscription_id);

-- So that usage that no price bills becomes a finding.
UPDATE customers SET valid_until = 1
WHERE (valid_until IS NULL OR valid_until > 1) AND id IN (SELECT customer_id FROM usage_reports);
