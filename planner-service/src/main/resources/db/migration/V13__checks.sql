-- Where a test goes and on what terms, as JSON. Null where an item has only its own test.
ALTER TABLE queries ADD COLUMN route text;

-- What a round's first attempts cost together, in millionths. A query's own cost is that of doing it alone.
ALTER TABLE rounds ADD COLUMN cost bigint;

-- The checks, beside its crossmatch, that a locked arc rests on.
CREATE TABLE lock_tests (
    campaign_id text NOT NULL REFERENCES campaigns ON DELETE CASCADE,
    item_id     text NOT NULL,
    test_id     text NOT NULL,
    PRIMARY KEY (campaign_id, item_id, test_id)
);
