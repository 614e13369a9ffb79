-- JSON, for the simulated lab to draw from. Null unless the problem states one.
ALTER TABLE orders ADD COLUMN distribution text;
