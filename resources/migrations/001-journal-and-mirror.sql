-- Times are seconds since 1970, money is minor units, and flags are 0 or 1.
-- A column marked "personal" passes through the workspace's sealer, so SQL may not look inside it.

-- What cannot be rebuilt: the journal, and what people entered.

CREATE TABLE settings (
    name TEXT PRIMARY KEY,
    value TEXT NOT NULL
);

CREATE TABLE payloads (
    id {{serial}},
    customer_id TEXT,
    body {{blob}} NOT NULL -- personal; zstd
);

-- One row for each event, and for each bare object from a file.
CREATE TABLE journal (
    seq {{serial}},
    id TEXT NOT NULL UNIQUE,
    payload_id BIGINT NOT NULL,
    type TEXT, -- null for a bare object
    created BIGINT,
    object_id TEXT,
    customer_id TEXT,
    kind TEXT, -- null unless the row is a version of a mirrored object
    rank_final INTEGER,
    rank_stage BIGINT,
    outcome TEXT NOT NULL,
    note TEXT
);
CREATE INDEX journal_by_object ON journal (object_id);
CREATE INDEX journal_by_customer ON journal (customer_id);
CREATE INDEX events_by_time ON journal (COALESCE(created, 0)) WHERE type IS NOT NULL;
CREATE INDEX events_by_type ON journal (type) WHERE type IS NOT NULL;
CREATE INDEX journal_by_outcome ON journal (outcome, COALESCE(created, 0));

CREATE TABLE deliveries (
    seq {{serial}},
    journal_seq BIGINT NOT NULL,
    at BIGINT NOT NULL,
    via TEXT NOT NULL,
    payload_id BIGINT -- null for a repeat
);
CREATE INDEX deliveries_by_entry ON deliveries (journal_seq);

CREATE TABLE links (
    customer_id TEXT NOT NULL,
    app_id TEXT NOT NULL,
    user_id TEXT NOT NULL,
    PRIMARY KEY (customer_id, app_id)
);
CREATE INDEX links_by_user ON links (user_id);

CREATE TABLE grants (
    seq {{serial}},
    app_id TEXT NOT NULL,
    user_id TEXT NOT NULL,
    tier TEXT NOT NULL,
    created BIGINT NOT NULL,
    ends BIGINT NOT NULL,
    reason {{blob}} -- personal
);
CREATE INDEX grants_by_user ON grants (user_id);

CREATE TABLE app_users (
    app_id TEXT NOT NULL,
    user_id TEXT NOT NULL,
    email_print {{blob}},
    PRIMARY KEY (user_id, app_id)
);
CREATE INDEX app_users_by_email ON app_users (email_print);

-- The mirror: the newest version of each object.

CREATE TABLE objects (
    id TEXT NOT NULL,
    kind TEXT NOT NULL,
    journal_id TEXT NOT NULL,
    contested INTEGER NOT NULL, -- whether even an older version could change the result
    rank_final INTEGER NOT NULL,
    rank_second BIGINT NOT NULL,
    rank_stage BIGINT NOT NULL,
    completed {{blob}}, -- personal; zstd. Only where older versions added to the newest.
    tied TEXT,
    partial INTEGER NOT NULL,
    customer_id TEXT,
    parent_id TEXT,
    user_id TEXT,
    status TEXT,
    created BIGINT,
    PRIMARY KEY (id, kind)
);
CREATE INDEX objects_by_customer ON objects (customer_id) WHERE customer_id IS NOT NULL;
CREATE INDEX objects_by_user ON objects (user_id) WHERE user_id IS NOT NULL;
CREATE INDEX payments_by_parent ON objects (parent_id) WHERE kind IN ('charge', 'refund');
CREATE INDEX open_checkouts ON objects (created) WHERE kind = 'checkout.session' AND status = 'open';
CREATE INDEX objects_in_doubt ON objects (id) WHERE tied IS NOT NULL OR partial = 1;

CREATE TABLE invoices (
    id TEXT PRIMARY KEY,
    customer_id TEXT,
    subscription_id TEXT,
    number TEXT,
    status TEXT,
    deleted INTEGER NOT NULL,
    currency TEXT,
    total BIGINT NOT NULL,
    amount_due BIGINT NOT NULL,
    amount_remaining BIGINT NOT NULL,
    due_date BIGINT,
    created BIGINT
);
CREATE INDEX invoices_by_time ON invoices (COALESCE(created, 0), id);
CREATE INDEX invoices_by_customer ON invoices (customer_id);
CREATE INDEX invoices_by_subscription ON invoices (subscription_id);

-- Standings: what the rules made of the mirror, kept only for sorting and filtering.

-- Also holds the customers that other objects name, before Stripe has told of them.
CREATE TABLE customers (
    id TEXT PRIMARY KEY,
    name {{blob}}, -- personal
    email {{blob}}, -- personal
    email_print {{blob}},
    deleted INTEGER NOT NULL DEFAULT 0,
    created BIGINT,
    revision BIGINT NOT NULL DEFAULT 0,
    -- When the columns below, and the customer's rows in the tables below, stop being true.
    valid_until BIGINT,
    problem TEXT,
    app_id TEXT,
    user_id TEXT,
    tier TEXT,
    state TEXT,
    is_founder INTEGER,
    amount BIGINT,
    currency TEXT,
    period_end BIGINT,
    interval_unit TEXT,
    interval_count BIGINT
);
CREATE INDEX customers_by_time ON customers (COALESCE(created, 0), id);
CREATE INDEX customers_by_email ON customers (email_print) WHERE email_print IS NOT NULL;
CREATE INDEX customers_by_revision ON customers (revision);
CREATE INDEX customers_by_validity ON customers (valid_until) WHERE valid_until IS NOT NULL;

CREATE TABLE subscriptions (
    id TEXT PRIMARY KEY,
    customer_id TEXT NOT NULL,
    status TEXT NOT NULL,
    created BIGINT,
    app_id TEXT,
    user_id TEXT,
    tier TEXT,
    state TEXT,
    is_founder INTEGER,
    amount BIGINT,
    currency TEXT,
    period_end BIGINT,
    interval_unit TEXT,
    interval_count BIGINT,
    price_id TEXT,
    quantity BIGINT,
    ends_at BIGINT
);
CREATE INDEX subscriptions_by_time ON subscriptions (COALESCE(created, 0), id);
CREATE INDEX subscriptions_by_customer ON subscriptions (customer_id);

CREATE TABLE memberships (
    customer_id TEXT NOT NULL,
    app_id TEXT,
    user_id TEXT,
    state TEXT NOT NULL
);
CREATE INDEX memberships_by_customer ON memberships (customer_id);
CREATE INDEX memberships_by_user ON memberships (user_id);

-- The prices, products and payments that a customer's standing was worked out from.
CREATE TABLE dependencies (
    customer_id TEXT NOT NULL,
    object_id TEXT NOT NULL,
    PRIMARY KEY (customer_id, object_id)
);
CREATE INDEX dependencies_by_object ON dependencies (object_id);

CREATE TABLE findings (
    customer_id TEXT NOT NULL,
    kind TEXT NOT NULL,
    objects TEXT NOT NULL,
    app_id TEXT,
    user_id TEXT,
    since BIGINT
);
CREATE INDEX findings_by_customer ON findings (customer_id);
