-- A kidney plan's transplants and levels, as JSON. Other plans have only their value.
ALTER TABLE campaigns ADD COLUMN standing text, ADD COLUMN late_standing text;
ALTER TABLE rounds ADD COLUMN standing text;

-- A report gives the fewest three-ways as a count, and a standing as a merit below 0, in millionths.
UPDATE campaigns SET standing = (
    SELECT json_build_object(
        'transplants', json_array_length(last.report -> 'selected'),
        'levels', (
            SELECT coalesce(json_agg(json_build_object(
                'name', level ->> 'name',
                'merit', (unit * (level ->> 'value')::numeric)::bigint,
                'bound', (unit * (level ->> 'bound')::numeric)::bigint) ORDER BY rank), '[]')
            FROM json_array_elements(last.report -> 'levels') WITH ORDINALITY AS levels (level, rank),
                 LATERAL (SELECT CASE level ->> 'name' WHEN 'three-ways' THEN -1000000 ELSE 1000000 END) AS units (unit)))::text
    FROM (SELECT report::json FROM reports WHERE campaign_id = campaigns.id ORDER BY revision DESC LIMIT 1) AS last)
WHERE family = 'kidney-exchange' AND state = 'finished';

-- The others, and late answers that only a lower level would have shown, are looked at again.
UPDATE campaigns SET appraisal_due = true, late_value = NULL
WHERE family = 'kidney-exchange' AND (state <> 'finished' OR late_answers > 0);
