-- PostgreSQL fills these in itself. They are null in SQLite, which has no users.
ALTER TABLE audit ADD COLUMN database_user TEXT;
ALTER TABLE audit_endings ADD COLUMN database_user TEXT;
-- JSON: what was done and for how much, which is all that a purge leaves of `details`.
ALTER TABLE audit ADD COLUMN outline TEXT;

-- The customers whose details are not to be stored again.
CREATE TABLE purges (
    customer_id TEXT PRIMARY KEY,
    number BIGINT NOT NULL
);

CREATE TABLE purged_users (
    app_id TEXT NOT NULL,
    user_id TEXT NOT NULL,
    PRIMARY KEY (user_id, app_id)
);

-- Digests of their payments' ids and their emails, for events that name no customer, such as disputes.
CREATE TABLE purge_marks (
    print TEXT PRIMARY KEY
);

CREATE TABLE backups (
    path TEXT NOT NULL,
    computer TEXT NOT NULL,
    at BIGINT NOT NULL,
    last_seq BIGINT NOT NULL,
    last_purge BIGINT NOT NULL,
    PRIMARY KEY (path, computer, at)
);

-- Rate limits that a team's servers share. Losing them does no harm.
CREATE TABLE tallies (
    name TEXT PRIMARY KEY,
    value TEXT NOT NULL, -- JSON
    at BIGINT NOT NULL
);
