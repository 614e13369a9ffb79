-- By which low, high and the answer are scores, as JSON. Null where they are the user's own values.
ALTER TABLE queries ADD COLUMN units text;
