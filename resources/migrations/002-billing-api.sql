-- Usage that apps reported. It cannot be rebuilt.
CREATE TABLE usage_reports (
    seq {{serial}},
    id TEXT NOT NULL UNIQUE, -- also the meter event's identifier at Stripe
    app_id TEXT NOT NULL,
    user_id TEXT NOT NULL,
    customer_id TEXT NOT NULL,
    event_name TEXT NOT NULL,
    quantity BIGINT NOT NULL,
    at BIGINT NOT NULL,
    state TEXT NOT NULL,
    tries BIGINT NOT NULL,
    unsure_since BIGINT, -- the first try that Stripe may have acted on
    note TEXT
);
CREATE INDEX unsent_usage ON usage_reports (state, tries, seq) WHERE state <> 'sent';

-- The first reply to each Idempotency-Key.
CREATE TABLE replies (
    id TEXT PRIMARY KEY, -- a digest of app, caller and key
    request TEXT NOT NULL, -- a digest
    app_id TEXT,
    user_id TEXT,
    at BIGINT NOT NULL,
    status INTEGER NOT NULL,
    body {{blob}} -- personal
);
CREATE INDEX replies_by_time ON replies (at);

-- Spots of limited plans, from the moment they are promised until Stripe has made their checkout.
CREATE TABLE spot_holds (
    id {{serial}},
    app_id TEXT NOT NULL,
    plan_id TEXT NOT NULL,
    user_id TEXT NOT NULL,
    ends BIGINT NOT NULL
);

-- When the app gave the email, so that an older token cannot bring back an older one.
ALTER TABLE app_users ADD COLUMN vouched BIGINT NOT NULL DEFAULT 0;

CREATE INDEX catalog_objects ON objects (kind) WHERE kind IN ('product', 'price');
