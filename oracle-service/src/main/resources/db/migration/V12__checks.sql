-- Which of an arc's checks an order is of. Null where an item has only its own test, which is the same as a crossmatch.
ALTER TABLE orders ADD COLUMN check_name text;
CREATE INDEX orders_of_checks ON orders (campaign_id, lab) WHERE check_name IS NOT NULL;

-- Worklists that need no setting up: one for each check and centre.
CREATE TABLE desks (name text PRIMARY KEY);

CREATE OR REPLACE VIEW same_subject AS
SELECT o.order_id, other.order_id AS other_id, other.attempt > 0 OR other.decision IS NOT NULL AS informative
FROM orders o
JOIN people a ON (a.campaign_id, a.person) = (o.campaign_id, o.first_person)
JOIN people b ON (b.campaign_id, b.person) = (o.campaign_id, o.second_person)
JOIN people a2 ON a2.alias = a.alias AND a2.campaign_id <> o.campaign_id
JOIN people b2 ON b2.alias = b.alias AND b2.campaign_id = a2.campaign_id
JOIN orders other ON (other.campaign_id, other.first_person, other.second_person) = (a2.campaign_id, a2.person, b2.person)
WHERE coalesce(other.check_name, 'crossmatch') = coalesce(o.check_name, 'crossmatch');
