-- Finds the customers, subscriptions and checkouts that name a user, under whichever metadata key an app
-- chooses. A row can outlive its value, so the rules of ownership decide.
CREATE TABLE metadata_prints (
    print TEXT NOT NULL, -- personal; the fingerprint of a key with its value
    object_id TEXT NOT NULL,
    PRIMARY KEY (print, object_id)
);

-- Each price that a lookup key has ever named.
CREATE TABLE lookup_keys (
    lookup_key TEXT NOT NULL,
    price_id TEXT NOT NULL,
    created BIGINT, -- the price's
    PRIMARY KEY (lookup_key, price_id)
);

ALTER TABLE payments ADD COLUMN uncaptured BIGINT NOT NULL DEFAULT 0;
DROP INDEX payments_by_parent;

-- Parts of a customer's summary.
ALTER TABLE customers ADD COLUMN product TEXT;
ALTER TABLE subscriptions ADD COLUMN product TEXT;
ALTER TABLE invoices ADD COLUMN clearing_until BIGINT;

-- The rules have changed.
UPDATE customers SET valid_until = 1 WHERE valid_until IS NULL OR valid_until > 1;
