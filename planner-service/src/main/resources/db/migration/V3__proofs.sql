-- A proof is kept while its campaign or one of its reports refers to it.
CREATE TABLE proofs (
    campaign_id text NOT NULL REFERENCES campaigns ON DELETE CASCADE,
    digest      text NOT NULL,
    content     bytea NOT NULL, -- assay-proof/1, gzipped
    PRIMARY KEY (campaign_id, digest)
);

-- The proof of the last bound, from which any replica can go on.
ALTER TABLE campaigns ADD COLUMN proof_digest text;

-- Null for a report that was made before bounds had proofs.
ALTER TABLE reports ADD COLUMN proof_digest text;
