-- JSON: the names of the item's sides, by role.
ALTER TABLE orders ADD COLUMN sides text;
