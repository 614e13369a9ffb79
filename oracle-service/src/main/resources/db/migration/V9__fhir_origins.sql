-- The first release kept only "id/version" of the Observation that a FHIR finding came from, and gave findings no part.
-- They get the message id that the bridge writes: "fhir SOURCE PIECE HOLDER TASK". Only FHIR labs are polled, and only a poll reads it.
WITH polled AS MATERIALIZED (
    SELECT number, lab, reference, finding::jsonb AS finding FROM findings
    WHERE lab IN (SELECT lab FROM errands WHERE kind = 'poll')
), said AS (
    SELECT *, finding ->> 'code' AS code, finding ->> 'messageId' AS message FROM polled
), old AS (
    SELECT *, split_part(message, '/', 1) AS id FROM said WHERE message ~ '^[^/\s%]+/[^/\s]*$'
), placed AS (
    SELECT old.*,
        -- A later poll may have said where the same result is. Otherwise, several codes in one Observation were its components.
        coalesce(split_part(later.message, ' ', 2), 'Observation/' || old.id) AS source,
        coalesce(split_part(later.message, ' ', 3), CASE
            WHEN min(old.code) OVER observation <> max(old.code) OVER observation
            THEN replace(replace(old.code, '%', '%25'), ' ', '%20') ELSE '' END) AS piece,
        -- Observations of one test must not share a part, or a correction of one would replace the other.
        min(old.id) OVER test <> max(old.id) OVER test AS shared,
        later.finding ->> 'part' AS later_part
    FROM old LEFT JOIN (
        SELECT DISTINCT ON (lab, reference, code, id) * FROM (
            SELECT *, regexp_replace(split_part(message, ' ', 2), '^Observation/|.*#', '') AS id FROM said WHERE message LIKE 'fhir %'
        ) known ORDER BY lab, reference, code, id, number
    ) later USING (lab, reference, code, id)
    WINDOW observation AS (PARTITION BY old.lab, old.reference, old.id), test AS (PARTITION BY old.lab, old.reference, old.code)
)
UPDATE findings SET finding = (placed.finding || jsonb_build_object(
    'messageId', 'fhir ' || source || ' ' || piece || '  ',
    'part', coalesce(later_part, CASE WHEN NOT shared THEN '' WHEN piece = '' THEN id ELSE id || '/' || code END)))::text
FROM placed WHERE placed.number = findings.number;
