-- Campaigns of which the planner may not have heard everything.
CREATE TABLE reminders (
    campaign_id text PRIMARY KEY,
    stamp       text NOT NULL DEFAULT gen_random_uuid(),
    noted_at    timestamptz NOT NULL DEFAULT now(),
    waits_from  timestamptz NOT NULL DEFAULT now(),
    tries       integer NOT NULL DEFAULT 0
);

-- The broker's id of each Kafka lab's topic of orders. Under a new id, it has lost what was sent.
CREATE TABLE lab_topics (
    lab      text PRIMARY KEY,
    topic_id text NOT NULL
);
