-- To check the key of each row takes a third of the time of a large round. Whoever adds one has locked its campaign,
-- so all that is left to do is to delete them with it.
ALTER TABLE queries DROP CONSTRAINT queries_campaign_id_fkey;
ALTER TABLE answers DROP CONSTRAINT answers_campaign_id_fkey;

CREATE FUNCTION delete_queries() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
    DELETE FROM answers WHERE campaign_id = OLD.id;
    DELETE FROM queries WHERE campaign_id = OLD.id;
    RETURN NULL;
END $$;

CREATE TRIGGER delete_queries AFTER DELETE ON campaigns FOR EACH ROW EXECUTE FUNCTION delete_queries();

-- A status counts the overdue and the needless among all that are out.
DROP INDEX queries_out;
CREATE INDEX queries_out ON queries (campaign_id, due_at, round) WHERE state = 'out';
CREATE INDEX queries_needless ON queries (campaign_id) WHERE state = 'out' AND needless;

-- An event is gone within a second, so compressing it is wasted.
ALTER TABLE outbox ALTER COLUMN envelope SET STORAGE EXTERNAL;
