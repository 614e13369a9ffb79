-- Adds to the released database three copies of its finished campaign, each as a lost event would have left it.
DO $$
DECLARE
    original text := (SELECT id FROM planner.campaigns WHERE name = 'released-finished');
    copy text;
    relation text;
BEGIN
    FOREACH copy IN ARRAY ARRAY['missed', 'stuck', 'deleted-without-key'] LOOP
        FOREACH relation IN ARRAY ARRAY['planner.campaigns', 'planner.problems', 'planner.rounds', 'planner.queries',
                'planner.answers', 'planner.reports', 'oracle.campaigns', 'oracle.orders', 'oracle.answers'] LOOP
            EXECUTE format($sql$
                INSERT INTO %1$s OVERRIDING SYSTEM VALUE
                SELECT (jsonb_populate_record(t, jsonb_build_object('id', $2, 'campaign_id', $2, 'name', $2,
                    'serial', -length($2), 'order_id', left($2, 1) || (to_jsonb(t) ->> 'order_id')))).*
                FROM %1$s t WHERE $1 IN (to_jsonb(t) ->> 'id', to_jsonb(t) ->> 'campaign_id')$sql$, relation)
            USING original, copy;
        END LOOP;
    END LOOP;
END $$;

WITH retracted AS (
    UPDATE oracle.orders SET state = 'retracted', sequence = 2
    WHERE campaign_id = 'missed' AND item_id =
        (SELECT report::json #>> '{selected,0}' FROM planner.reports WHERE campaign_id = 'missed')
    RETURNING order_id)
INSERT INTO oracle.answers SELECT 'missed', order_id, 2, 1, 'retraction', NULL, 'api', now() FROM retracted;

UPDATE planner.campaigns SET state = 'rounding', revisions = 0 WHERE id = 'stuck';
DELETE FROM planner.reports WHERE campaign_id = 'stuck';

DELETE FROM planner.campaigns WHERE id = 'deleted-without-key';
