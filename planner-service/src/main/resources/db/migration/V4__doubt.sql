-- JSON. A query has the doubt of its entry with the highest sequence number.
ALTER TABLE answers ADD COLUMN doubt text;
ALTER TABLE queries ADD COLUMN doubt text;
CREATE INDEX queries_in_doubt ON queries (campaign_id) WHERE doubt IS NOT NULL;

-- JSON. Null for a query that was asked before orders named their sides.
ALTER TABLE queries ADD COLUMN sides text;

ALTER TABLE queries ADD COLUMN withdrawn boolean NOT NULL DEFAULT false;
UPDATE queries SET withdrawn = true FROM actions
WHERE actions.campaign_id = queries.campaign_id AND actions.item_id = queries.item_id AND event = 'withdrawn';

-- Known passes that hold only for a time.
CREATE TABLE known_passes (
    campaign_id text NOT NULL REFERENCES campaigns ON DELETE CASCADE,
    item_id     text NOT NULL,
    holds_until timestamptz NOT NULL,
    expired     boolean NOT NULL DEFAULT false,
    PRIMARY KEY (campaign_id, item_id)
);
CREATE INDEX known_passes_due ON known_passes (holds_until) WHERE NOT expired;
