-- Campaigns of which the oracle may not have heard everything. That of a deleted one stays until it has.
CREATE TABLE reminders (
    campaign_id text PRIMARY KEY,
    stamp       text NOT NULL DEFAULT gen_random_uuid(),
    noted_at    timestamptz NOT NULL DEFAULT now(),
    waits_from  timestamptz NOT NULL DEFAULT now(),
    tries       integer NOT NULL DEFAULT 0
);

-- The latest request for a solve, of a campaign or a preview.
CREATE TABLE jobs (
    campaign_id text PRIMARY KEY,
    envelope    bytea NOT NULL,
    waits_from  timestamptz NOT NULL DEFAULT now(),
    tries       integer NOT NULL DEFAULT 0
);

CREATE INDEX campaigns_solving ON campaigns (changed_at) WHERE state IN ('planning', 'rounding');
CREATE INDEX submissions_of_campaign ON submissions (campaign_id);

-- The time in which a campaign without an idempotency key could be deleted and leave no row in submissions.
CREATE TABLE untraced_deletions AS
SELECT installed_on::timestamptz AS since, now() AS until FROM flyway_schema_history WHERE version = '1';

-- Campaigns that only the oracle has, as after a restore.
CREATE TABLE strays (
    campaign_id text PRIMARY KEY
);
