ALTER TABLE orders
    -- JSON: the names of the item's sides, by role.
    ADD COLUMN sides text,
    ADD COLUMN pass_valid_millis bigint,
    -- JSON: why the answer is suspended, while it is.
    ADD COLUMN doubt text,
    -- JSON: a person's last word.
    ADD COLUMN decision text,
    -- The attempt whose sample a person has reported lost.
    ADD COLUMN lost_attempt integer NOT NULL DEFAULT 0,
    -- When the rule is to be applied again, though nothing new may have been heard.
    ADD COLUMN review_at timestamptz,
    -- The tries at this attempt that the lab is sure not to have taken.
    ADD COLUMN declined_tries integer NOT NULL DEFAULT 0;

CREATE INDEX orders_to_review ON orders (review_at) WHERE review_at IS NOT NULL;

ALTER TABLE answers ADD COLUMN doubt text;

-- JSON: what the finding means by its lab's settings. Null until an older finding is first needed.
ALTER TABLE findings ADD COLUMN reading text;

DROP INDEX findings_of_attempt;
CREATE INDEX findings_of_order ON findings (campaign_id, item_id);

-- The last value or retraction is a decision, unless it follows from a lab's findings.
UPDATE orders o SET decision = json_build_object(
    'value', CASE WHEN a.value = 'pass' THEN o.high WHEN a.value = 'fail' THEN -1 ELSE (a.value::numeric * 1000000)::bigint END,
    'attempt', a.attempt,
    'at', (extract(epoch FROM a.recorded_at) * 1000)::bigint,
    'covers', coalesce((SELECT max(number) FROM findings f
                        WHERE f.campaign_id = o.campaign_id AND f.item_id = o.item_id AND f.received_at <= a.recorded_at), 0))::text
FROM (SELECT DISTINCT ON (order_id) * FROM answers WHERE kind <> 'failure' ORDER BY order_id, sequence DESC) a
WHERE a.order_id = o.order_id AND (a.recorded_by <> 'lab ' || o.lab OR NOT EXISTS (
    SELECT FROM findings f WHERE f.campaign_id = o.campaign_id AND f.item_id = o.item_id AND f.verdict::json ->> 'effect' = 'GIVES'));

-- A result that was only held may speak against a pass that still stands.
UPDATE orders o SET review_at = now()
WHERE EXISTS (SELECT FROM findings f WHERE f.campaign_id = o.campaign_id AND f.item_id = o.item_id AND f.held);
