-- The console's form for a new campaign, with its files. Once it has started its campaign, only the link to that is left.
CREATE TABLE drafts (
    id text PRIMARY KEY,
    owner text NOT NULL,
    fields text NOT NULL,
    campaign_id text REFERENCES campaigns ON DELETE CASCADE,
    changed_at timestamptz NOT NULL DEFAULT now()
);

CREATE INDEX drafts_campaign ON drafts (campaign_id);

CREATE TABLE draft_files (
    serial bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    draft_id text NOT NULL REFERENCES drafts ON DELETE CASCADE,
    use text NOT NULL,
    name text NOT NULL,
    content bytea NOT NULL
);

CREATE INDEX draft_files_draft ON draft_files (draft_id);

-- The tests that were struck out and could improve the plan that stands.
ALTER TABLE campaigns ADD COLUMN struck_out text[] NOT NULL DEFAULT '{}';
