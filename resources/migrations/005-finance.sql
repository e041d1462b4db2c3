-- The last word on each invoice. Who said it, and any note, are in the audit log.
CREATE TABLE reviews (
    invoice_id TEXT PRIMARY KEY,
    mark TEXT NOT NULL,
    print TEXT NOT NULL, -- the invoice's, as it was then
    audit_id TEXT NOT NULL
);

-- The mirror's amounts and dates, so that a report opens no payload.
ALTER TABLE invoices ADD COLUMN finalized_at BIGINT;
ALTER TABLE invoices ADD COLUMN paid_at BIGINT;
ALTER TABLE invoices ADD COLUMN voided_at BIGINT;
ALTER TABLE invoices ADD COLUMN written_off_at BIGINT;
ALTER TABLE invoices ADD COLUMN tax BIGINT NOT NULL DEFAULT 0;
ALTER TABLE invoices ADD COLUMN amount_paid BIGINT NOT NULL DEFAULT 0;
ALTER TABLE invoices ADD COLUMN attempts BIGINT NOT NULL DEFAULT 0;
ALTER TABLE invoices ADD COLUMN payment_id TEXT; -- only in the API from before 2025-03-31
DROP INDEX invoices_by_time;
CREATE INDEX invoices_by_time ON invoices (COALESCE(finalized_at, created, 0), id);
CREATE INDEX invoices_by_payment ON invoices (payment_id) WHERE payment_id IS NOT NULL;

-- Charges, refunds, disputes, credit notes, invoice payments, and one-time checkouts that have no invoice.
CREATE TABLE payments (
    id TEXT PRIMARY KEY,
    kind TEXT NOT NULL,
    customer_id TEXT,
    invoice_id TEXT,
    payment_id TEXT, -- the payment intent, or the charge where there is none
    status TEXT,
    currency TEXT,
    amount BIGINT NOT NULL,
    refunded BIGINT NOT NULL,
    before_payment BIGINT NOT NULL,
    at BIGINT,
    told_at BIGINT,
    voided_at BIGINT
);
CREATE INDEX payments_by_invoice ON payments (invoice_id) WHERE invoice_id IS NOT NULL;
CREATE INDEX payments_by_payment ON payments (payment_id) WHERE payment_id IS NOT NULL;
CREATE INDEX payments_by_kind ON payments (kind, at);

-- The rest is part of each customer's standing.

-- Changes whenever anything does that a reviewer looks at.
ALTER TABLE invoices ADD COLUMN print TEXT;

CREATE TABLE exceptions (
    object_id TEXT NOT NULL,
    kind TEXT NOT NULL,
    customer_id TEXT NOT NULL,
    PRIMARY KEY (object_id, kind)
);
CREATE INDEX exceptions_by_customer ON exceptions (customer_id);

CREATE TABLE mrr_spans (
    customer_id TEXT NOT NULL,
    subscription_id TEXT NOT NULL,
    app_id TEXT,
    currency TEXT,
    price_id TEXT,
    quantity BIGINT NOT NULL,
    starts BIGINT NOT NULL,
    ends BIGINT,
    mrr BIGINT, -- null if it cannot be valued
    is_estimated INTEGER NOT NULL
);
CREATE INDEX spans_by_customer ON mrr_spans (customer_id);

UPDATE customers SET valid_until = 1;
