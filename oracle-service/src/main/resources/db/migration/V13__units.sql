-- By which low and high are scores, as JSON. Null where they are the user's own values.
ALTER TABLE orders ADD COLUMN units text;
