-- JSON: the likely bound, the forecast and what was learned, as of the last solve.
ALTER TABLE campaigns ADD COLUMN estimates text;

-- JSON. Null unless the problem states one.
ALTER TABLE queries ADD COLUMN distribution text;
