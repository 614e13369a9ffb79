-- Both are null for what an earlier release ordered.
ALTER TABLE campaigns ADD COLUMN name text;
ALTER TABLE orders ADD COLUMN deadline timestamptz;

-- Why a person corrected or retracted it.
ALTER TABLE answers ADD COLUMN reason text;
