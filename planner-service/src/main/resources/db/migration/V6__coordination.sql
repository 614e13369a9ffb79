ALTER TABLE campaigns
    -- Whether answers have come that the sure value does not count yet.
    ADD COLUMN appraisal_due boolean NOT NULL DEFAULT false,
    -- The answers since the last report, and what a plan with them would be sure of, if that is more.
    ADD COLUMN late_answers integer NOT NULL DEFAULT 0,
    ADD COLUMN late_value bigint,
    -- The last superseded revision, until a person says that they have seen to it.
    ADD COLUMN superseded_unseen integer;
UPDATE campaigns SET superseded_unseen = revisions WHERE revisions > 0 AND state <> 'finished';
CREATE INDEX campaigns_to_appraise ON campaigns (serial) WHERE appraisal_due;
CREATE INDEX campaigns_in_need ON campaigns (serial)
WHERE awaiting_approval OR state = 'failed' OR late_value IS NOT NULL OR superseded_unseen IS NOT NULL;

-- Whether every exchange that it was to complete has failed.
ALTER TABLE queries ADD COLUMN needless boolean NOT NULL DEFAULT false;

ALTER TABLE answers ADD COLUMN reason text;
ALTER TABLE actions
    ADD COLUMN value text NOT NULL DEFAULT '',
    ADD COLUMN reason text NOT NULL DEFAULT '',
    ADD COLUMN earlier text NOT NULL DEFAULT '';

-- An answer that is carried over from an earlier campaign holds only while the order that gave it says the same.
ALTER TABLE known_passes ADD COLUMN carried text, ADD COLUMN source_order text;
CREATE INDEX known_passes_by_source ON known_passes (source_order) WHERE source_order IS NOT NULL;

CREATE TABLE successions (
    campaign_id text PRIMARY KEY REFERENCES campaigns ON DELETE CASCADE,
    summary     text NOT NULL -- JSON
);

-- The campaign that a preview goes on from, in place of a document.
ALTER TABLE previews ADD COLUMN campaign_id text REFERENCES campaigns ON DELETE CASCADE;

-- The outbox of notifications. A row stays once it is sent, so that its need is announced only once.
CREATE TABLE notifications (
    campaign_id text NOT NULL REFERENCES campaigns ON DELETE CASCADE,
    kind        text NOT NULL,
    mark        text NOT NULL,
    channel     text NOT NULL,
    id          text NOT NULL DEFAULT gen_random_uuid() UNIQUE,
    number      integer NOT NULL,
    simulated   boolean NOT NULL,
    created_at  timestamptz NOT NULL DEFAULT now(),
    -- Null once it is sent.
    due_at      timestamptz DEFAULT now(),
    tries       integer NOT NULL DEFAULT 0,
    PRIMARY KEY (campaign_id, kind, mark, channel)
);
CREATE INDEX notifications_due ON notifications (channel, due_at) WHERE due_at IS NOT NULL;
