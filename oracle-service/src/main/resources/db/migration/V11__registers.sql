-- The standing programme whose run it is, by which roles are limited.
ALTER TABLE campaigns ADD COLUMN programme_name text;

-- A register can change a person's profile during a run, so each profile has its own time, in milliseconds.
ALTER TABLE people ADD COLUMN stated_at bigint;
UPDATE people SET stated_at = coalesce((SELECT opened_at FROM campaigns WHERE id = campaign_id), 0);
ALTER TABLE people DROP CONSTRAINT people_pkey, ADD PRIMARY KEY (campaign_id, person, alias, stated_at);
