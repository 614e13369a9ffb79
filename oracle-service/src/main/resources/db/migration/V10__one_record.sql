ALTER TABLE campaigns
    -- The place of the last page of its log.
    ADD COLUMN head bigint NOT NULL DEFAULT 0,
    -- Numbers the changes for a planner that asks what it has missed. Null from a change until the next such question.
    ADD COLUMN mark bigint,
    -- Both are null until it is enrolled. The time is in milliseconds.
    ADD COLUMN programme text,
    ADD COLUMN opened_at bigint;
CREATE INDEX campaigns_changed ON campaigns (mark);

-- What each campaign has been told, a page for each event. Append-only.
CREATE TABLE log (
    campaign_id text NOT NULL,
    place       bigint NOT NULL,
    page        bytea NOT NULL, -- JSON
    PRIMARY KEY (campaign_id, place)
);

INSERT INTO log
SELECT campaign_id, place, convert_to(json_strip_nulls(json_build_object(
    'campaignId', campaign_id, 'after', place - 1, 'place', place, 'answers', json_agg(entry ORDER BY turn)))::text, 'UTF8')
FROM (SELECT *, (turn - 1) / 1000 + 1 AS place FROM (
    SELECT a.campaign_id, row_number() OVER (PARTITION BY a.campaign_id ORDER BY a.sequence, o.position) AS turn,
        json_build_object('orderId', a.order_id, 'itemId', o.item_id, 'attempt', a.attempt, 'sequence', a.sequence,
            'kind', a.kind, 'value', a.value, 'by', a.recorded_by,
            'at', to_char(a.recorded_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"'),
            'doubt', a.doubt::json, 'reason', a.reason) AS entry
    FROM answers a JOIN orders o USING (order_id)) entries) pages
GROUP BY campaign_id, place;
UPDATE campaigns SET head = last FROM (SELECT campaign_id, max(place) AS last FROM log GROUP BY 1) pages WHERE campaign_id = id;

-- An item that has not been ordered has a row at attempt 0, if results from elsewhere may bear on it.
ALTER TABLE orders
    DROP CONSTRAINT orders_state_check,
    ADD CHECK (state IN ('unasked', 'open', 'answered', 'failed', 'suspended', 'retracted', 'cancelled')),
    -- The people whom it is about, if it shares its results.
    ADD COLUMN first_person text,
    ADD COLUMN second_person text,
    -- Of its last entry in the log.
    ADD COLUMN recorded_by text,
    ADD COLUMN recorded_at timestamptz;
UPDATE orders o SET recorded_by = a.recorded_by, recorded_at = a.recorded_at
FROM answers a WHERE a.order_id = o.order_id AND a.sequence = o.sequence;
ALTER TABLE orders RENAME doubt TO suspension;
UPDATE orders SET state = 'suspended' WHERE state = 'retracted' AND suspension IS NOT NULL;
CREATE INDEX orders_recorded ON orders (lab, recorded_at) WHERE state = 'answered' AND lab <> 'simulated';
CREATE INDEX orders_by_people ON orders (campaign_id, first_person, second_person) WHERE first_person IS NOT NULL;

-- A person's correction stands against what other runs had heard before it.
UPDATE orders o SET decision = (decision::jsonb || '{"overrules": true}')::text FROM answers a
WHERE a.order_id = o.order_id AND a.sequence = o.sequence AND a.kind = 'correction'
  AND a.recorded_by <> 'lab ' || o.lab AND o.decision IS NOT NULL;

DROP TABLE answers, reminders;

-- A row for each alias. Two people who share one are the same.
CREATE TABLE people (
    campaign_id text NOT NULL,
    person      text NOT NULL,
    alias       text NOT NULL,
    profile     text NOT NULL, -- JSON
    PRIMARY KEY (campaign_id, person, alias)
);
CREATE INDEX people_by_alias ON people (alias, campaign_id);

-- For each order, those of other campaigns that have the same subject. A pair may be here more than once.
CREATE VIEW same_subject AS
SELECT o.order_id, other.order_id AS other_id, other.attempt > 0 OR other.decision IS NOT NULL AS informative
FROM orders o
JOIN people a ON (a.campaign_id, a.person) = (o.campaign_id, o.first_person)
JOIN people b ON (b.campaign_id, b.person) = (o.campaign_id, o.second_person)
JOIN people a2 ON a2.alias = a.alias AND a2.campaign_id <> o.campaign_id
JOIN people b2 ON b2.alias = b.alias AND b2.campaign_id = a2.campaign_id
JOIN orders other ON (other.campaign_id, other.first_person, other.second_person) = (a2.campaign_id, a2.person, b2.person);

-- Whether the same lab already has the same test from another run of the programme, whose result will do for both.
CREATE FUNCTION waits_for_twin(own orders) RETURNS boolean LANGUAGE plpgsql STABLE SET search_path FROM CURRENT AS $$
BEGIN
    RETURN own.attempt = 1 AND own.tries = 0 AND EXISTS (
        SELECT FROM same_subject s JOIN orders twin ON twin.order_id = s.other_id JOIN campaigns c ON c.id = twin.campaign_id
        WHERE s.order_id = own.order_id AND twin.state = 'open' AND twin.lab = own.lab
          AND c.programme = (SELECT programme FROM campaigns WHERE id = own.campaign_id)
          AND (twin.attempt > 1 OR twin.tries > 0 OR (twin.placed_at, twin.serial) < (own.placed_at, own.serial)));
END $$;

ALTER TABLE findings
    -- Why a person should look at it, or had to.
    ADD COLUMN held_for text,
    -- What release 8f5e4b0 took it for. Its reading needs its lab's settings, so the oracle fills that in as it starts.
    ADD COLUMN earlier_value bigint;
UPDATE findings SET held_for = verdict::json ->> 'held',
    earlier_value = CASE WHEN reading IS NULL AND verdict::json ->> 'effect' = 'GIVES' THEN (verdict::json ->> 'value')::bigint END;
ALTER TABLE findings DROP COLUMN verdict;
CREATE INDEX findings_unread ON findings (number) WHERE reading IS NULL AND campaign_id IS NOT NULL;
