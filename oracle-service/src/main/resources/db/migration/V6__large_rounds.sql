-- To check the key of each row takes a third of the time of a large round. Whoever adds one has locked its campaign, and a
-- campaign's row is never deleted.
ALTER TABLE orders DROP CONSTRAINT orders_campaign_id_fkey;
ALTER TABLE answers DROP CONSTRAINT answers_campaign_id_fkey;

-- An event is gone within a second, so compressing it is wasted.
ALTER TABLE outbox ALTER COLUMN envelope SET STORAGE EXTERNAL;

-- For a lab's latest results.
CREATE INDEX answers_latest ON answers (recorded_at) WHERE recorded_by <> 'lab simulated';
