CREATE TABLE programmes (
    name    text PRIMARY KEY,
    -- What its runs have in the column programme.
    record  text NOT NULL UNIQUE,
    options text NOT NULL -- JSON
);

-- Tables of antigens, the WHO's files, and known results that wait for the next run.
CREATE TABLE programme_files (
    programme text NOT NULL REFERENCES programmes ON DELETE CASCADE,
    known     boolean NOT NULL,
    name      text NOT NULL,
    content   bytea NOT NULL,
    PRIMARY KEY (programme, known, name)
);

-- A row for each change of a person, or with the side 'rules', of the options. Only an erasure rewrites one.
CREATE TABLE register (
    programme text NOT NULL REFERENCES programmes ON DELETE CASCADE,
    serial    bigint GENERATED ALWAYS AS IDENTITY,
    side      text NOT NULL CHECK (side IN ('donor', 'recipient', 'rules')),
    name      text NOT NULL,
    cells     text NOT NULL, -- JSON
    -- False once the lists no longer have them. The cells are then the last that they had.
    listed    boolean NOT NULL,
    day       date NOT NULL,
    done_by   text NOT NULL,
    reason    text NOT NULL,
    done_at   timestamptz NOT NULL DEFAULT clock_timestamp(),
    PRIMARY KEY (programme, serial)
);

-- Digests of an erased person's name and identifier, so that a later upload cannot bring them back.
CREATE TABLE erased (
    programme text NOT NULL REFERENCES programmes ON DELETE CASCADE,
    digest    text NOT NULL,
    pseudonym text NOT NULL,
    PRIMARY KEY (programme, digest)
);

ALTER TABLE campaigns
    -- These are null unless it is a run of a standing programme.
    ADD COLUMN programme_name text REFERENCES programmes,
    ADD COLUMN run_number integer,
    ADD COLUMN run_day date,
    -- The register's last row that new people could join it by.
    ADD COLUMN register_serial bigint,
    -- When the register last changed its problem, in milliseconds. 0 for a problem that never changes.
    ADD COLUMN edition bigint NOT NULL DEFAULT 0,
    -- JSON: the offers and donors that the register no longer has.
    ADD COLUMN lapses text,
    -- Whether a later run of its programme has started.
    ADD COLUMN followed boolean NOT NULL DEFAULT false,
    ADD UNIQUE (programme_name, run_number);

-- The problem that it was made for, if that has changed since.
ALTER TABLE reports ADD COLUMN problem bytea;

CREATE TABLE transplants (
    campaign_id text NOT NULL REFERENCES campaigns ON DELETE CASCADE,
    donor       text NOT NULL,
    -- Both are null for a gift to the waiting list.
    item_id     text,
    recipient   text,
    -- The donor's own recipient; null for an altruist.
    partner     text,
    -- The recipient's donor who is to give next, in this programme.
    next_donor  text,
    day         date NOT NULL,
    done_by     text NOT NULL,
    done_at     timestamptz NOT NULL DEFAULT clock_timestamp(),
    PRIMARY KEY (campaign_id, donor)
);

ALTER TABLE decisions
    DROP CONSTRAINT decisions_kind_check,
    ADD CHECK (kind IN ('WITHDRAWN', 'DECLINED', 'SCHEDULED', 'TRANSPLANTED')),
    ADD COLUMN decided_at timestamptz NOT NULL DEFAULT clock_timestamp();

ALTER TABLE previews
    -- For a programme's years, in place of a document: whether they are its real ones or generated.
    ADD COLUMN programme_name text REFERENCES programmes ON DELETE CASCADE,
    ADD COLUMN replay boolean NOT NULL DEFAULT false;
