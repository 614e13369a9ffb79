ALTER TABLE campaigns
    -- The last page of its log at the oracle that it has followed.
    ADD COLUMN place bigint NOT NULL DEFAULT 0,
    -- The id of the first run of its programme.
    ADD COLUMN programme text,
    -- Whether its programme has another run.
    ADD COLUMN related boolean NOT NULL DEFAULT false,
    -- What the oracle has been told of it beside its orders.
    ADD COLUMN enrolled text NOT NULL DEFAULT 'NOTHING' CHECK (enrolled IN ('NOTHING', 'KNOWN_RESULTS', 'PEOPLE')),
    -- Whether it has yet to be enrolled, or to follow a decision of another run. It is not planned meanwhile.
    ADD COLUMN unsettled boolean NOT NULL DEFAULT true,
    -- Digests of its people's identifiers.
    ADD COLUMN identifiers text[] NOT NULL DEFAULT '{}',
    -- JSON: the options for reading and running that the next run keeps.
    ADD COLUMN kept_options text,
    ADD COLUMN lab_missing boolean NOT NULL DEFAULT false;

-- A simulated run that followed a real one starts a programme of its own.
WITH RECURSIVE runs AS (
    SELECT id, setup::json ->> 'after' AS before, setup::json -> 'lab' ->> 'name' = 'simulated' AS simulated FROM campaigns
), links AS (
    SELECT id, before FROM runs r
    WHERE before IS NOT NULL AND NOT EXISTS (SELECT FROM runs WHERE id = r.before AND simulated <> r.simulated)
), roots AS (
    SELECT id, id AS root, 0 AS depth FROM runs
    UNION ALL SELECT roots.id, before, depth + 1 FROM roots JOIN links ON links.id = root
)
UPDATE campaigns c SET programme = first.root, related = first.root <> c.id OR c.id IN (SELECT before FROM links)
FROM (SELECT DISTINCT ON (id) id, root FROM roots ORDER BY id, depth DESC) first WHERE first.id = c.id;

-- As a user writes it.
CREATE FUNCTION in_words(millis bigint) RETURNS text LANGUAGE sql STRICT AS $$
    SELECT millis / size || unit FROM (VALUES (86400000, 'd'), (3600000, 'h'), (60000, 'm'), (1000, 's')) units (size, unit)
    WHERE millis % size = 0 ORDER BY size DESC LIMIT 1 $$;
UPDATE campaigns SET kept_options = json_strip_nulls(json_build_object(
    'oracle', setup::json -> 'lab' ->> 'name',
    'deadline', in_words((setup::json -> 'policy' ->> 'deadlineMillis')::bigint),
    'on-deadline', lower(setup::json -> 'policy' ->> 'onDeadline'),
    'attempts', setup::json -> 'policy' ->> 'attempts',
    'approve', nullif(setup::json -> 'policy' ->> 'approve', 'false'),
    'pass-valid-for', in_words((setup::json -> 'lab' ->> 'passValidMillis')::bigint)))::text;
DROP FUNCTION in_words;
ALTER TABLE campaigns ALTER COLUMN programme SET NOT NULL, ALTER COLUMN kept_options SET NOT NULL;
CREATE INDEX campaigns_unsettled ON campaigns (serial) WHERE unsettled;
CREATE INDEX campaigns_of_programme ON campaigns (programme) WHERE related;
CREATE INDEX campaigns_identified ON campaigns (serial) WHERE identifiers <> '{}';
CREATE INDEX campaigns_without_lab ON campaigns (serial) WHERE lab_missing;

-- The oracle's last change that has been seen.
CREATE TABLE oracle_mark AS SELECT 0::bigint AS mark;

-- A row of round 0 has not been ordered. It refers to a result from elsewhere, and is unasked if that gives it no answer.
ALTER TABLE queries
    DROP CONSTRAINT queries_state_check,
    ADD CHECK (state IN ('unasked', 'out', 'answered', 'abandoned')),
    -- Of its last entry in the oracle's log.
    ADD COLUMN source text,
    ADD COLUMN heard_at timestamptz,
    -- Whether its sample was lost or refused, and no person has seen to that.
    ADD COLUMN loss_unseen boolean NOT NULL DEFAULT false;
UPDATE queries q SET heard_at = recorded_at,
    loss_unseen = kind = 'failure' AND a.attempt = q.attempt AND (SELECT state FROM campaigns WHERE id = q.campaign_id) <> 'finished'
FROM answers a WHERE (a.campaign_id, a.order_id, a.sequence) = (q.campaign_id, q.order_id, q.sequence) AND q.state = 'abandoned';
ALTER TABLE queries RENAME doubt TO suspension;
CREATE INDEX queries_lost ON queries (campaign_id) WHERE loss_unseen;

-- The campaign whose decision it follows from, if that is another.
ALTER TABLE actions ADD COLUMN source text NOT NULL DEFAULT '';
CREATE INDEX actions_by_event ON actions (campaign_id, event);

-- With no item, these two only mark when a plan's figures were voided.
INSERT INTO actions (campaign_id, event, item_id, number, attempt, done_by, done_at)
SELECT DISTINCT campaign_id, kind, '', 0, 0, '', recorded_at FROM answers WHERE kind IN ('correction', 'retraction');

-- The answers that release 0b76aac copied into a problem. One whose order is still there follows that order from now on.
CREATE TABLE copied_answers (
    campaign_id text NOT NULL REFERENCES campaigns ON DELETE CASCADE,
    item_id     text NOT NULL,
    has_source  boolean NOT NULL,
    PRIMARY KEY (campaign_id, item_id)
);
INSERT INTO copied_answers
SELECT k.campaign_id, k.item_id, EXISTS (
    SELECT FROM queries q JOIN campaigns source ON source.id = q.campaign_id WHERE order_id = source_order AND source.programme = c.programme)
FROM known_passes k JOIN campaigns c ON c.id = k.campaign_id WHERE carried IS NOT NULL;

-- One that was recalled a moment before the upgrade.
INSERT INTO actions (campaign_id, event, item_id, number, attempt, done_by)
SELECT campaign_id, 'expired', item_id, 0, 0, 'policy' FROM known_passes WHERE NOT expired AND holds_until <= now();

-- What runs have decided about people. A row outlives its campaign while another campaign may have those people.
CREATE TABLE decisions (
    campaign_id text NOT NULL,
    programme   text NOT NULL,
    kind        text NOT NULL CHECK (kind IN ('WITHDRAWN', 'DECLINED', 'SCHEDULED')),
    name        text NOT NULL,
    -- The aliases of its person, or of an item's two people.
    first       text[] NOT NULL,
    second      text[] NOT NULL,
    -- The same for all the arcs of a scheduled exchange, and else the name.
    exchange    text NOT NULL,
    decided_by  text NOT NULL,
    reason      text NOT NULL,
    -- Whether it holds only in its own run.
    lifted      boolean NOT NULL DEFAULT false,
    PRIMARY KEY (campaign_id, kind, name)
);

-- Release 8f5e4b0 kept no requests for solves, and no proofs. Such work is asked for afresh.
WITH again AS (
    UPDATE campaigns SET state = 'planning', version = version + 1, awaiting_approval = false
    WHERE (state IN ('planning', 'rounding') AND id NOT IN (SELECT campaign_id FROM jobs))
       OR (state = 'rounding' AND proof_digest IS NULL)
       OR (state <> 'failed' AND id IN (SELECT campaign_id FROM known_passes WHERE NOT expired AND holds_until <= now()))
    RETURNING id)
DELETE FROM jobs WHERE campaign_id IN (TABLE again);
INSERT INTO jobs (campaign_id, envelope)
SELECT id, convert_to(json_build_object('topic', 'assay.previews', 'key', id,
    'headers', json_build_object('ce_specversion', '1.0', 'ce_id', gen_random_uuid(), 'ce_source', '/assay/planner',
        'ce_type', 'dev.assay.preview.requested', 'content-type', 'application/json'),
    'data', replace(encode(convert_to(json_build_object('campaignId', id)::text, 'UTF8'), 'base64'), E'\n', ''))::text, 'UTF8')
FROM previews WHERE result IS NULL AND failure IS NULL ON CONFLICT DO NOTHING;

-- Nothing says whether that release's open orders have arrived.
INSERT INTO reminders (campaign_id) SELECT id FROM campaigns WHERE open_queries > 0 ON CONFLICT DO NOTHING;

CREATE OR REPLACE FUNCTION delete_queries() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
    DELETE FROM queries WHERE campaign_id = OLD.id;
    RETURN NULL;
END $$;
DROP TABLE answers, known_passes, untraced_deletions;
