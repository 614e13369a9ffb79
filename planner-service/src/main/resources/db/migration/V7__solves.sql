-- A row is here while a solve runs, or after its process has died. The subject is a campaign or a preview.
CREATE TABLE solves (
    subject     text NOT NULL,
    stage       text NOT NULL,
    attempts    integer NOT NULL,
    holder      text NOT NULL,
    lease_until timestamptz NOT NULL,
    PRIMARY KEY (subject, stage)
);

ALTER TABLE campaigns
    ADD COLUMN items integer NOT NULL DEFAULT 0,
    -- When it last went from any other state to planning or rounding.
    ADD COLUMN busy_since timestamptz NOT NULL DEFAULT now();
-- An item takes about eight bytes of a stored problem.
UPDATE campaigns SET items = octet_length(document) / 8, busy_since = changed_at FROM problems WHERE campaign_id = id;
CREATE INDEX campaigns_waiting ON campaigns (serial) WHERE state = 'waiting';

ALTER TABLE previews ADD COLUMN items integer NOT NULL DEFAULT 0;

CREATE INDEX campaigns_failed ON campaigns (changed_at) WHERE state = 'failed';
