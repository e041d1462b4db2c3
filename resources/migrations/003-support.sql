-- What staff did. Rows are only ever added, and cannot be rebuilt.
CREATE TABLE audit (
    seq {{serial}},
    id TEXT NOT NULL UNIQUE,
    created BIGINT NOT NULL,
    operator TEXT NOT NULL,
    action TEXT NOT NULL,
    object_id TEXT NOT NULL,
    customer_id TEXT,
    app_id TEXT,
    user_id TEXT,
    reason {{blob}}, -- personal
    details {{blob}} -- personal; JSON
);
CREATE INDEX audit_by_object ON audit (object_id);
CREATE INDEX audit_by_customer ON audit (customer_id);

-- How each action ended. The last row of an action counts, and with none its outcome is unknown.
CREATE TABLE audit_endings (
    seq {{serial}},
    audit_id TEXT NOT NULL,
    at BIGINT NOT NULL,
    result TEXT NOT NULL,
    request_ids TEXT,
    message {{blob}} -- personal
);
CREATE INDEX endings_by_action ON audit_endings (audit_id);

-- Finds the actions with an unknown outcome without reading the whole log.
CREATE TABLE unsettled (
    audit_id TEXT PRIMARY KEY
);

-- The reason for each is in the audit log.
CREATE TABLE dismissals (
    finding_id TEXT PRIMARY KEY
);

CREATE TABLE checkout_customers (
    app_id TEXT NOT NULL,
    user_id TEXT NOT NULL,
    customer_id TEXT NOT NULL,
    PRIMARY KEY (app_id, user_id)
);

CREATE TABLE users_tables (
    app_id TEXT PRIMARY KEY,
    source TEXT NOT NULL,
    table_name TEXT, -- null for a CSV file
    columns TEXT NOT NULL, -- JSON
    writing TEXT NOT NULL
);

-- The apps' own tables, as last read.

CREATE TABLE app_rows (
    app_id TEXT NOT NULL,
    user_id TEXT NOT NULL,
    cells {{blob}} NOT NULL, -- personal; JSON
    PRIMARY KEY (app_id, user_id)
);

-- A link outlives its row, so that a table that was cut short lowers nobody's access.
CREATE TABLE table_links (
    customer_id TEXT NOT NULL,
    app_id TEXT NOT NULL,
    user_id TEXT NOT NULL,
    PRIMARY KEY (customer_id, app_id)
);
CREATE INDEX table_links_by_user ON table_links (user_id);

CREATE TABLE rows_to_keep (
    seq {{serial}},
    app_id TEXT NOT NULL,
    user_id TEXT NOT NULL
);

-- What reconciling found.

CREATE TABLE row_findings (
    app_id TEXT NOT NULL,
    user_id TEXT NOT NULL,
    kind TEXT NOT NULL,
    objects TEXT,
    customer_id TEXT,
    since BIGINT,
    differences TEXT NOT NULL, -- JSON
    PRIMARY KEY (app_id, user_id)
);
CREATE INDEX row_findings_by_customer ON row_findings (customer_id);

CREATE TABLE stripe_findings (
    object_id TEXT NOT NULL,
    object_kind TEXT NOT NULL,
    kind TEXT NOT NULL,
    app_id TEXT,
    user_id TEXT,
    customer_id TEXT,
    since BIGINT,
    read_at BIGINT NOT NULL,
    mirror_version TEXT, -- what Stripe's was compared with
    details {{blob}} NOT NULL, -- personal; JSON
    PRIMARY KEY (object_id, object_kind)
);
CREATE INDEX stripe_findings_by_customer ON stripe_findings (customer_id);

CREATE INDEX usage_by_customer ON usage_reports (customer_id, at);

ALTER TABLE memberships ADD COLUMN tier TEXT;
ALTER TABLE memberships ADD COLUMN is_founder INTEGER;
ALTER TABLE memberships ADD COLUMN period_end BIGINT;
UPDATE customers SET valid_until = 1 WHERE valid_until IS NULL OR valid_until > 1;
