-- Filters that people have named. They hold no search text, and cannot be rebuilt.
CREATE TABLE saved_filters (
    table_name TEXT NOT NULL,
    name TEXT NOT NULL,
    terms TEXT NOT NULL, -- JSON
    PRIMARY KEY (table_name, name)
);
