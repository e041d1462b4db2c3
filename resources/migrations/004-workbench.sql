-- Where events are forwarded to.
CREATE TABLE endpoints (
    id BIGINT PRIMARY KEY, -- never used again, since servers and secrets go by it
    url TEXT NOT NULL UNIQUE,
    types TEXT, -- null for all
    takes_live INTEGER NOT NULL,
    has_own_secret INTEGER NOT NULL,
    is_passing INTEGER NOT NULL, -- named by `serve --forward-to`, and used by that program alone
    problem TEXT,
    outages BIGINT NOT NULL DEFAULT 0, -- tries in a row that reached nobody
    due BIGINT NOT NULL DEFAULT 0,
    delivered BIGINT NOT NULL DEFAULT 0,
    given_up BIGINT NOT NULL DEFAULT 0
);

-- What is still to be forwarded. The body is kept here, since the journal may know the event in another form.
CREATE TABLE forwards (
    seq {{serial}},
    endpoint_id BIGINT NOT NULL,
    event_id TEXT NOT NULL,
    customer_id TEXT,
    body {{blob}} NOT NULL, -- personal; zstd
    queued BIGINT NOT NULL,
    tries BIGINT NOT NULL DEFAULT 0,
    due BIGINT NOT NULL DEFAULT 0
);
CREATE INDEX forwards_by_endpoint ON forwards (endpoint_id, seq, due);

-- Each request that brought an event here, or took it on.
CREATE TABLE transcripts (
    seq {{serial}},
    leg TEXT NOT NULL,
    event_id TEXT NOT NULL,
    customer_id TEXT,
    at BIGINT NOT NULL,
    status INTEGER NOT NULL,
    micros BIGINT NOT NULL,
    details {{blob}} NOT NULL -- personal; JSON
);
CREATE INDEX transcripts_by_event ON transcripts (event_id);
CREATE INDEX unstored_by_time ON transcripts (at) WHERE leg = 'received' AND status <> 200;
CREATE INDEX webhooks_by_time ON deliveries (at) WHERE via = 'webhook';

-- The latest requests that were turned away. Anyone can cause one, so their bodies are not kept.
CREATE TABLE refusals (
    seq {{serial}},
    id TEXT NOT NULL UNIQUE,
    created BIGINT NOT NULL,
    reason TEXT NOT NULL,
    event_id TEXT,
    status INTEGER NOT NULL,
    micros BIGINT NOT NULL,
    details {{blob}} NOT NULL -- personal; JSON
);
