-- Event ids fall anywhere in an index, so each costs a page of its own to write. Places in the journal do not.
ALTER TABLE transcripts ADD COLUMN journal_seq BIGINT; -- only for a request that stored its event
DROP INDEX transcripts_by_event;
CREATE INDEX transcripts_by_event ON transcripts (event_id) WHERE journal_seq IS NULL;
CREATE INDEX transcripts_by_entry ON transcripts (journal_seq) WHERE journal_seq IS NOT NULL;

CREATE INDEX invoices_by_number ON invoices (LOWER(number));
CREATE INDEX subscriptions_by_price ON subscriptions (price_id) WHERE price_id IS NOT NULL;

-- So that events are counted by outcome without reading their rows.
DROP INDEX journal_by_outcome;
CREATE INDEX events_by_outcome ON journal (outcome, COALESCE(created, 0)) WHERE type IS NOT NULL;
CREATE INDEX failed_entries ON journal (customer_id) WHERE outcome = 'failed';
