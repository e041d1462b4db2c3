-- The rows of the Payments table. A charge's status also depends on its refunds and disputes.
CREATE TABLE charges (
    id TEXT PRIMARY KEY,
    customer_id TEXT,
    payment_id TEXT, -- the payment intent, or the charge where there is none
    invoice_id TEXT, -- only in the API from before 2025-03-31
    created BIGINT,
    currency TEXT,
    amount BIGINT NOT NULL,
    decline_code TEXT,
    details {{blob}}, -- personal; JSON, with the card and the receipt's number
    last4_print TEXT, -- personal
    receipt_print TEXT, -- personal
    status TEXT,
    refunded BIGINT NOT NULL DEFAULT 0,
    refunded_at BIGINT
);
CREATE INDEX charges_by_time ON charges (COALESCE(created, 0), id);
CREATE INDEX charges_by_customer ON charges (customer_id);
CREATE INDEX charges_by_amount ON charges (amount, COALESCE(created, 0), currency);
CREATE INDEX charges_by_last4 ON charges (last4_print, COALESCE(created, 0));
CREATE INDEX charges_by_last4_and_amount ON charges (last4_print, amount, COALESCE(created, 0), currency);
CREATE INDEX charges_by_receipt ON charges (receipt_print) WHERE receipt_print IS NOT NULL;

CREATE TABLE disputes (
    id TEXT PRIMARY KEY,
    charge_id TEXT,
    customer_id TEXT, -- its charge's
    created BIGINT,
    currency TEXT,
    amount BIGINT NOT NULL,
    status TEXT,
    reason TEXT,
    respond_by BIGINT,
    awaits_response INTEGER NOT NULL
);
CREATE INDEX disputes_by_customer ON disputes (customer_id);
CREATE INDEX disputes_by_charge ON disputes (charge_id);

-- Parts of a customer's summary.
ALTER TABLE customers ADD COLUMN card {{blob}}; -- personal; JSON
ALTER TABLE customers ADD COLUMN card_expiry_print TEXT; -- personal
ALTER TABLE customers ADD COLUMN ends_at BIGINT;
ALTER TABLE subscriptions ADD COLUMN card {{blob}}; -- personal; JSON
ALTER TABLE subscriptions ADD COLUMN card_expiry_print TEXT; -- personal
ALTER TABLE invoices ADD COLUMN reversal TEXT; -- whether its money was refunded or disputed
UPDATE customers SET valid_until = 1 WHERE valid_until IS NULL OR valid_until > 1;

-- A workspace with nothing in it has nothing of the new kinds to catch up with.
INSERT INTO mirrored_kinds (kind, is_listed)
SELECT kind, 1 FROM (SELECT 'promotion_code' AS kind UNION SELECT 'payment_method' UNION SELECT 'tax_id') AS added
WHERE NOT EXISTS (SELECT 1 FROM journal);
