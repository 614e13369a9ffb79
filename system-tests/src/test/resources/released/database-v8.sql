SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA oracle;
CREATE SCHEMA planner;
CREATE FUNCTION planner.delete_queries() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'planner'
    AS $$
BEGIN
    DELETE FROM answers WHERE campaign_id = OLD.id;
    DELETE FROM queries WHERE campaign_id = OLD.id;
    RETURN NULL;
END $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE oracle.answers (
    campaign_id text NOT NULL,
    order_id text NOT NULL,
    sequence integer NOT NULL,
    attempt integer NOT NULL,
    kind text NOT NULL,
    value text,
    recorded_by text NOT NULL,
    recorded_at timestamp with time zone NOT NULL,
    doubt text,
    reason text
);
CREATE TABLE oracle.campaigns (
    id text NOT NULL,
    deleted boolean DEFAULT false NOT NULL,
    simulation text,
    name text
);
CREATE TABLE oracle.cancellations (
    campaign_id text NOT NULL,
    order_id text NOT NULL,
    attempt integer NOT NULL
);
CREATE TABLE oracle.errands (
    lab text NOT NULL,
    reference text NOT NULL,
    kind text NOT NULL,
    due_at timestamp with time zone NOT NULL,
    tries integer DEFAULT 0 NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT errands_kind_check CHECK ((kind = ANY (ARRAY['cancel'::text, 'poll'::text])))
);
CREATE TABLE oracle.findings (
    number bigint NOT NULL,
    digest text NOT NULL,
    lab text NOT NULL,
    reference text NOT NULL,
    campaign_id text,
    item_id text,
    finding text NOT NULL,
    verdict text NOT NULL,
    held boolean NOT NULL,
    dismissed_by text,
    received_at timestamp with time zone DEFAULT now() NOT NULL,
    reading text
);
ALTER TABLE oracle.findings ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME oracle.findings_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE oracle.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE oracle.lab_topics (
    lab text NOT NULL,
    topic_id text NOT NULL
);
CREATE TABLE oracle.orders (
    order_id text NOT NULL,
    serial bigint NOT NULL,
    campaign_id text NOT NULL,
    lab text NOT NULL,
    attempt integer NOT NULL,
    item_id text NOT NULL,
    round integer NOT NULL,
    "position" integer NOT NULL,
    low bigint NOT NULL,
    high bigint NOT NULL,
    p double precision NOT NULL,
    pass_or_fail boolean NOT NULL,
    reason text NOT NULL,
    identifiers text NOT NULL,
    placed_at timestamp with time zone DEFAULT now() NOT NULL,
    state text DEFAULT 'open'::text NOT NULL,
    value text,
    value_attempt integer DEFAULT 0 NOT NULL,
    sequence integer DEFAULT 0 NOT NULL,
    due_at timestamp with time zone,
    tries integer DEFAULT 0 NOT NULL,
    sides text,
    pass_valid_millis bigint,
    doubt text,
    decision text,
    lost_attempt integer DEFAULT 0 NOT NULL,
    review_at timestamp with time zone,
    declined_tries integer DEFAULT 0 NOT NULL,
    distribution text,
    deadline timestamp with time zone,
    CONSTRAINT orders_state_check CHECK ((state = ANY (ARRAY['open'::text, 'answered'::text, 'failed'::text, 'retracted'::text, 'cancelled'::text])))
);
ALTER TABLE oracle.orders ALTER COLUMN serial ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME oracle.orders_serial_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE oracle.outbox (
    id bigint NOT NULL,
    campaign_id text NOT NULL,
    envelope bytea NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    claimed_until timestamp with time zone DEFAULT '-infinity'::timestamp with time zone NOT NULL
);
ALTER TABLE ONLY oracle.outbox ALTER COLUMN envelope SET STORAGE EXTERNAL;
ALTER TABLE oracle.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME oracle.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE oracle.paces (
    lab text NOT NULL,
    next_at timestamp with time zone NOT NULL
);
CREATE TABLE oracle.reminders (
    campaign_id text NOT NULL,
    stamp text DEFAULT gen_random_uuid() NOT NULL,
    noted_at timestamp with time zone DEFAULT now() NOT NULL,
    waits_from timestamp with time zone DEFAULT now() NOT NULL,
    tries integer DEFAULT 0 NOT NULL
);
CREATE TABLE oracle.truths (
    truth_id text NOT NULL,
    item_id text NOT NULL,
    value text NOT NULL
);
CREATE TABLE planner.actions (
    campaign_id text NOT NULL,
    serial bigint NOT NULL,
    event text NOT NULL,
    item_id text NOT NULL,
    number integer NOT NULL,
    attempt integer NOT NULL,
    done_by text NOT NULL,
    done_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    value text DEFAULT ''::text NOT NULL,
    reason text DEFAULT ''::text NOT NULL,
    earlier text DEFAULT ''::text NOT NULL
);
ALTER TABLE planner.actions ALTER COLUMN serial ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME planner.actions_serial_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE planner.answers (
    campaign_id text NOT NULL,
    order_id text NOT NULL,
    sequence integer NOT NULL,
    attempt integer NOT NULL,
    kind text NOT NULL,
    value text,
    recorded_by text NOT NULL,
    recorded_at timestamp with time zone NOT NULL,
    doubt text,
    reason text
);
CREATE TABLE planner.campaigns (
    id text NOT NULL,
    serial bigint NOT NULL,
    name text NOT NULL,
    family text NOT NULL,
    setup text NOT NULL,
    state text NOT NULL,
    version bigint DEFAULT 1 NOT NULL,
    stop_requested boolean DEFAULT false NOT NULL,
    rounds integer DEFAULT 0 NOT NULL,
    query_count integer DEFAULT 0 NOT NULL,
    order_count integer DEFAULT 0 NOT NULL,
    spent bigint DEFAULT 0 NOT NULL,
    open_queries integer DEFAULT 0 NOT NULL,
    awaiting_approval boolean DEFAULT false NOT NULL,
    revisions integer DEFAULT 0 NOT NULL,
    value bigint DEFAULT 0 NOT NULL,
    upper_bound bigint,
    bound_rests_on_solver boolean DEFAULT false NOT NULL,
    stop_reason text,
    failure text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    changed_at timestamp with time zone DEFAULT now() NOT NULL,
    proof_digest text,
    estimates text,
    appraisal_due boolean DEFAULT false NOT NULL,
    late_answers integer DEFAULT 0 NOT NULL,
    late_value bigint,
    superseded_unseen integer,
    items integer DEFAULT 0 NOT NULL,
    busy_since timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT campaigns_state_check CHECK ((state = ANY (ARRAY['planning'::text, 'waiting'::text, 'rounding'::text, 'finished'::text, 'failed'::text])))
);
ALTER TABLE planner.campaigns ALTER COLUMN serial ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME planner.campaigns_serial_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE planner.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE planner.jobs (
    campaign_id text NOT NULL,
    envelope bytea NOT NULL,
    waits_from timestamp with time zone DEFAULT now() NOT NULL,
    tries integer DEFAULT 0 NOT NULL
);
CREATE TABLE planner.known_passes (
    campaign_id text NOT NULL,
    item_id text NOT NULL,
    holds_until timestamp with time zone NOT NULL,
    expired boolean DEFAULT false NOT NULL,
    carried text,
    source_order text
);
CREATE TABLE planner.notifications (
    campaign_id text NOT NULL,
    kind text NOT NULL,
    mark text NOT NULL,
    channel text NOT NULL,
    id text DEFAULT gen_random_uuid() NOT NULL,
    number integer NOT NULL,
    simulated boolean NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    due_at timestamp with time zone DEFAULT now(),
    tries integer DEFAULT 0 NOT NULL
);
CREATE TABLE planner.outbox (
    id bigint NOT NULL,
    campaign_id text NOT NULL,
    envelope bytea NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    claimed_until timestamp with time zone DEFAULT '-infinity'::timestamp with time zone NOT NULL
);
ALTER TABLE ONLY planner.outbox ALTER COLUMN envelope SET STORAGE EXTERNAL;
ALTER TABLE planner.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME planner.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE planner.payloads (
    campaign_id text NOT NULL,
    digest text NOT NULL,
    content bytea NOT NULL
);
CREATE TABLE planner.previews (
    id text NOT NULL,
    document bytea NOT NULL,
    options text NOT NULL,
    trials integer NOT NULL,
    done integer DEFAULT 0 NOT NULL,
    result text,
    failure text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    campaign_id text,
    items integer DEFAULT 0 NOT NULL
);
CREATE TABLE planner.problems (
    campaign_id text NOT NULL,
    document bytea NOT NULL
);
CREATE TABLE planner.proofs (
    campaign_id text NOT NULL,
    digest text NOT NULL,
    content bytea NOT NULL
);
CREATE TABLE planner.proposals (
    campaign_id text NOT NULL,
    round text NOT NULL
);
CREATE TABLE planner.queries (
    campaign_id text NOT NULL,
    "position" integer NOT NULL,
    order_id text NOT NULL,
    attempt integer DEFAULT 1 NOT NULL,
    item integer NOT NULL,
    item_id text NOT NULL,
    round integer NOT NULL,
    reason text NOT NULL,
    low bigint NOT NULL,
    high bigint NOT NULL,
    pass_or_fail boolean NOT NULL,
    p double precision NOT NULL,
    cost bigint NOT NULL,
    identifiers text,
    due_at timestamp with time zone NOT NULL,
    enforced boolean NOT NULL,
    given_up boolean DEFAULT false NOT NULL,
    sequence integer DEFAULT 0 NOT NULL,
    answer bigint,
    dead_attempt integer DEFAULT 0 NOT NULL,
    state text DEFAULT 'out'::text NOT NULL,
    doubt text,
    sides text,
    withdrawn boolean DEFAULT false NOT NULL,
    distribution text,
    needless boolean DEFAULT false NOT NULL,
    CONSTRAINT queries_state_check CHECK ((state = ANY (ARRAY['out'::text, 'answered'::text, 'abandoned'::text])))
);
CREATE TABLE planner.reminders (
    campaign_id text NOT NULL,
    stamp text DEFAULT gen_random_uuid() NOT NULL,
    noted_at timestamp with time zone DEFAULT now() NOT NULL,
    waits_from timestamp with time zone DEFAULT now() NOT NULL,
    tries integer DEFAULT 0 NOT NULL
);
CREATE TABLE planner.reports (
    campaign_id text NOT NULL,
    revision integer NOT NULL,
    report text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    proof_digest text
);
CREATE TABLE planner.retry_keys (
    campaign_id text NOT NULL,
    key_digest text NOT NULL
);
CREATE TABLE planner.rounds (
    campaign_id text NOT NULL,
    number integer NOT NULL,
    queries integer NOT NULL,
    value bigint NOT NULL,
    upper_bound bigint NOT NULL,
    iterations bigint NOT NULL,
    note text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE planner.solves (
    subject text NOT NULL,
    stage text NOT NULL,
    attempts integer NOT NULL,
    holder text NOT NULL,
    lease_until timestamp with time zone NOT NULL
);
CREATE TABLE planner.strays (
    campaign_id text NOT NULL
);
CREATE TABLE planner.submissions (
    key_digest text NOT NULL,
    request_digest text NOT NULL,
    campaign_id text NOT NULL
);
CREATE TABLE planner.successions (
    campaign_id text NOT NULL,
    summary text NOT NULL
);
CREATE TABLE planner.untraced_deletions (
    since timestamp with time zone,
    until timestamp with time zone
);
INSERT INTO oracle.answers VALUES ('11026087-3516-4694-8ae9-e50e57c06b0e', 'dicuntcg8uqt42g0', 1, 1, 'result', 'pass', 'local', '2026-12-30 04:22:52.924769+00', NULL, NULL);
INSERT INTO oracle.answers VALUES ('11026087-3516-4694-8ae9-e50e57c06b0e', 'mq4dlpbpvll5ndri', 1, 1, 'result', 'pass', 'local', '2026-12-30 04:22:52.924769+00', NULL, NULL);
INSERT INTO oracle.answers VALUES ('11026087-3516-4694-8ae9-e50e57c06b0e', 'ggo28kjk20jh3o4t', 1, 1, 'result', 'pass', 'local', '2026-12-30 04:22:52.924769+00', NULL, NULL);
INSERT INTO oracle.answers VALUES ('11026087-3516-4694-8ae9-e50e57c06b0e', 'jom2u37p94ft521f', 1, 1, 'result', 'pass', 'local', '2026-12-30 04:22:52.924769+00', NULL, NULL);
INSERT INTO oracle.answers VALUES ('08a701db-e547-48c9-9fcc-c2f91d0bb7b9', 'deqtp96gu1uukf50', 1, 1, 'result', 'pass', 'local', '2026-12-30 04:23:19.567191+00', NULL, NULL);
INSERT INTO oracle.answers VALUES ('08a701db-e547-48c9-9fcc-c2f91d0bb7b9', 'o1vlgc38hih6rdqc', 1, 1, 'result', 'pass', 'local', '2026-12-30 04:23:19.567191+00', NULL, NULL);
INSERT INTO oracle.answers VALUES ('08a701db-e547-48c9-9fcc-c2f91d0bb7b9', 'dh33kbgecmrf92b3', 1, 1, 'result', 'pass', 'local', '2026-12-30 04:23:19.567191+00', NULL, NULL);
INSERT INTO oracle.answers VALUES ('08a701db-e547-48c9-9fcc-c2f91d0bb7b9', 'dc61lotifjs2trvj', 1, 1, 'result', 'pass', 'local', '2026-12-30 04:23:19.567191+00', NULL, NULL);
INSERT INTO oracle.answers VALUES ('47faaf97-48ea-4d8d-b882-94c149fce4d5', 'itbqdl7db7uftuar', 1, 1, 'result', 'fail', 'local', '2026-12-30 04:23:27.59464+00', NULL, NULL);
INSERT INTO oracle.answers VALUES ('47faaf97-48ea-4d8d-b882-94c149fce4d5', 'pimcha1bqev85qd3', 1, 1, 'result', 'pass', 'local', '2026-12-30 04:23:27.59464+00', NULL, NULL);
INSERT INTO oracle.answers VALUES ('47faaf97-48ea-4d8d-b882-94c149fce4d5', 'itbqdl7db7uftuar', 2, 1, 'correction', 'pass', 'local', '2026-12-30 04:23:30.677919+00', NULL, NULL);
INSERT INTO oracle.campaigns VALUES ('11026087-3516-4694-8ae9-e50e57c06b0e', false, NULL, 'spring');
INSERT INTO oracle.campaigns VALUES ('3bf06508-8ff6-45f4-894c-2411ec2bca3f', true, NULL, NULL);
INSERT INTO oracle.campaigns VALUES ('08a701db-e547-48c9-9fcc-c2f91d0bb7b9', false, NULL, 'declined');
INSERT INTO oracle.campaigns VALUES ('47faaf97-48ea-4d8d-b882-94c149fce4d5', false, NULL, 'open');
INSERT INTO oracle.flyway_schema_history VALUES (0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"oracle"', NULL, 'postgres', '2026-12-30 04:22:41.775488', 0, true);
INSERT INTO oracle.flyway_schema_history VALUES (1, '1', 'orders', 'SQL', 'db/migration/V1__orders.sql', -7531183, 'postgres', '2026-12-30 04:22:41.835748', 49, true);
INSERT INTO oracle.flyway_schema_history VALUES (2, '2', 'catching up', 'SQL', 'db/migration/V2__catching_up.sql', 582342594, 'postgres', '2026-12-30 04:22:41.947768', 18, true);
INSERT INTO oracle.flyway_schema_history VALUES (3, '3', 'doubt', 'SQL', 'db/migration/V3__doubt.sql', -354484018, 'postgres', '2026-12-30 04:22:41.998257', 33, true);
INSERT INTO oracle.flyway_schema_history VALUES (4, '4', 'distributions', 'SQL', 'db/migration/V4__distributions.sql', 722874319, 'postgres', '2026-12-30 04:22:42.073868', 5, true);
INSERT INTO oracle.flyway_schema_history VALUES (5, '5', 'worklists', 'SQL', 'db/migration/V5__worklists.sql', 1974150282, 'postgres', '2026-12-30 04:22:42.10193', 17, true);
INSERT INTO oracle.flyway_schema_history VALUES (6, '6', 'large rounds', 'SQL', 'db/migration/V6__large_rounds.sql', -1077196667, 'postgres', '2026-12-30 04:22:42.133004', 22, true);
INSERT INTO oracle.orders OVERRIDING SYSTEM VALUE VALUES ('mq4dlpbpvll5ndri', 2, '11026087-3516-4694-8ae9-e50e57c06b0e', 'manual', 1, 'D2>R1', 1, 2, 0, 1000000, 0.9, true, 'would confirm cycle D1>R2, D2>R1 (up to 2 more)', '{}', '2026-12-30 04:22:52.405672+00', 'answered', 'pass', 1, 1, NULL, 0, '{"donor":"D2","recipient":"R1"}', NULL, NULL, '{"value":1000000,"attempt":1,"at":1798604572919,"covers":0}', 0, NULL, 0, NULL, '2027-01-06 04:22:51.132364+00');
INSERT INTO oracle.orders OVERRIDING SYSTEM VALUE VALUES ('ggo28kjk20jh3o4t', 3, '11026087-3516-4694-8ae9-e50e57c06b0e', 'manual', 1, 'D3>R4', 1, 3, 0, 1000000, 0.9, true, 'would confirm cycle D3>R4, D4>R3 (up to 2 more)', '{}', '2026-12-30 04:22:52.405672+00', 'answered', 'pass', 1, 1, NULL, 0, '{"donor":"D3","recipient":"R4"}', NULL, NULL, '{"value":1000000,"attempt":1,"at":1798604572920,"covers":0}', 0, NULL, 0, NULL, '2027-01-06 04:22:51.132364+00');
INSERT INTO oracle.orders OVERRIDING SYSTEM VALUE VALUES ('dicuntcg8uqt42g0', 1, '11026087-3516-4694-8ae9-e50e57c06b0e', 'manual', 1, 'D1>R2', 1, 1, 0, 1000000, 0.9, true, 'would confirm cycle D1>R2, D2>R1 (up to 2 more)', '{}', '2026-12-30 04:22:52.405672+00', 'answered', 'pass', 1, 1, NULL, 0, '{"donor":"D1","recipient":"R2"}', NULL, NULL, '{"value":1000000,"attempt":1,"at":1798604572883,"covers":0}', 0, NULL, 0, NULL, '2027-01-06 04:22:51.132364+00');
INSERT INTO oracle.orders OVERRIDING SYSTEM VALUE VALUES ('jom2u37p94ft521f', 4, '11026087-3516-4694-8ae9-e50e57c06b0e', 'manual', 1, 'D4>R3', 1, 4, 0, 1000000, 0.9, true, 'would confirm cycle D3>R4, D4>R3 (up to 2 more)', '{}', '2026-12-30 04:22:52.405672+00', 'answered', 'pass', 1, 1, NULL, 0, '{"donor":"D4","recipient":"R3"}', NULL, NULL, '{"value":1000000,"attempt":1,"at":1798604572920,"covers":0}', 0, NULL, 0, NULL, '2027-01-06 04:22:51.132364+00');
INSERT INTO oracle.orders OVERRIDING SYSTEM VALUE VALUES ('dc61lotifjs2trvj', 12, '08a701db-e547-48c9-9fcc-c2f91d0bb7b9', 'manual', 1, 'D4>R3', 1, 4, 0, 1000000, 0.9, true, 'would confirm cycle D3>R4, D4>R3 (up to 2 more)', '{}', '2026-12-30 04:23:17.573425+00', 'answered', 'pass', 1, 1, NULL, 0, '{"donor":"D4","recipient":"R3"}', NULL, NULL, '{"value":1000000,"attempt":1,"at":1798604599567,"covers":0}', 0, NULL, 0, NULL, '2027-01-06 04:23:17.538267+00');
INSERT INTO oracle.orders OVERRIDING SYSTEM VALUE VALUES ('dh33kbgecmrf92b3', 11, '08a701db-e547-48c9-9fcc-c2f91d0bb7b9', 'manual', 1, 'D3>R4', 1, 3, 0, 1000000, 0.9, true, 'would confirm cycle D3>R4, D4>R3 (up to 2 more)', '{}', '2026-12-30 04:23:17.573425+00', 'answered', 'pass', 1, 1, NULL, 0, '{"donor":"D3","recipient":"R4"}', NULL, NULL, '{"value":1000000,"attempt":1,"at":1798604599566,"covers":0}', 0, NULL, 0, NULL, '2027-01-06 04:23:17.538267+00');
INSERT INTO oracle.orders OVERRIDING SYSTEM VALUE VALUES ('deqtp96gu1uukf50', 9, '08a701db-e547-48c9-9fcc-c2f91d0bb7b9', 'manual', 1, 'D1>R2', 1, 1, 0, 1000000, 0.9, true, 'would confirm cycle D1>R2, D2>R1 (up to 2 more)', '{}', '2026-12-30 04:23:17.573425+00', 'answered', 'pass', 1, 1, NULL, 0, '{"donor":"D1","recipient":"R2"}', NULL, NULL, '{"value":1000000,"attempt":1,"at":1798604599566,"covers":0}', 0, NULL, 0, NULL, '2027-01-06 04:23:17.538267+00');
INSERT INTO oracle.orders OVERRIDING SYSTEM VALUE VALUES ('o1vlgc38hih6rdqc', 10, '08a701db-e547-48c9-9fcc-c2f91d0bb7b9', 'manual', 1, 'D2>R1', 1, 2, 0, 1000000, 0.9, true, 'would confirm cycle D1>R2, D2>R1 (up to 2 more)', '{}', '2026-12-30 04:23:17.573425+00', 'answered', 'pass', 1, 1, NULL, 0, '{"donor":"D2","recipient":"R1"}', NULL, NULL, '{"value":1000000,"attempt":1,"at":1798604599566,"covers":0}', 0, NULL, 0, NULL, '2027-01-06 04:23:17.538267+00');
INSERT INTO oracle.orders OVERRIDING SYSTEM VALUE VALUES ('rhlkim0t5glelv0t', 16, '47faaf97-48ea-4d8d-b882-94c149fce4d5', 'manual', 1, 'D4>R3', 1, 4, 0, 1000000, 0.9, true, 'would confirm cycle D3>R4, D4>R3 (up to 2 more)', '{}', '2026-12-30 04:23:25.564281+00', 'open', NULL, 0, 0, NULL, 0, '{"donor":"D4","recipient":"R3"}', NULL, NULL, NULL, 0, NULL, 0, NULL, '2027-01-06 04:23:25.522383+00');
INSERT INTO oracle.orders OVERRIDING SYSTEM VALUE VALUES ('pimcha1bqev85qd3', 14, '47faaf97-48ea-4d8d-b882-94c149fce4d5', 'manual', 1, 'D2>R1', 1, 2, 0, 1000000, 0.9, true, 'would confirm cycle D1>R2, D2>R1 (up to 2 more)', '{}', '2026-12-30 04:23:25.564281+00', 'answered', 'pass', 1, 1, NULL, 0, '{"donor":"D2","recipient":"R1"}', NULL, NULL, '{"value":1000000,"attempt":1,"at":1798604607594,"covers":0}', 0, NULL, 0, NULL, '2027-01-06 04:23:25.522383+00');
INSERT INTO oracle.orders OVERRIDING SYSTEM VALUE VALUES ('itbqdl7db7uftuar', 13, '47faaf97-48ea-4d8d-b882-94c149fce4d5', 'manual', 1, 'D1>R2', 1, 1, 0, 1000000, 0.9, true, 'would confirm cycle D1>R2, D2>R1 (up to 2 more)', '{}', '2026-12-30 04:23:25.564281+00', 'answered', 'pass', 1, 2, NULL, 0, '{"donor":"D1","recipient":"R2"}', NULL, NULL, '{"value":1000000,"attempt":1,"at":1798604610677,"covers":0}', 0, NULL, 0, NULL, '2027-01-06 04:23:25.522383+00');
INSERT INTO oracle.orders OVERRIDING SYSTEM VALUE VALUES ('grem9aqpdkf2jmbf', 15, '47faaf97-48ea-4d8d-b882-94c149fce4d5', 'manual', 2, 'D3>R4', 1, 3, 0, 1000000, 0.9, true, 'would confirm cycle D3>R4, D4>R3 (up to 2 more)', '{}', '2026-12-30 04:23:32.270258+00', 'open', NULL, 0, 0, NULL, 0, '{"donor":"D3","recipient":"R4"}', NULL, NULL, NULL, 0, NULL, 0, NULL, '2027-01-06 04:23:32.224369+00');
INSERT INTO planner.actions OVERRIDING SYSTEM VALUE VALUES ('8861b92a-3609-419c-808e-e7dbd70976f4', 1, 'locked', 'D1>R2', 0, 0, 'local', '2026-12-30 04:23:02.108695+00', '', '', '');
INSERT INTO planner.actions OVERRIDING SYSTEM VALUE VALUES ('8861b92a-3609-419c-808e-e7dbd70976f4', 2, 'locked', 'D2>R1', 0, 0, 'local', '2026-12-30 04:23:02.109124+00', '', '', '');
INSERT INTO planner.actions OVERRIDING SYSTEM VALUE VALUES ('8861b92a-3609-419c-808e-e7dbd70976f4', 3, 'superseded', '', 1, 0, '', '2026-12-30 04:23:02.127761+00', '', '', '');
INSERT INTO planner.actions OVERRIDING SYSTEM VALUE VALUES ('08a701db-e547-48c9-9fcc-c2f91d0bb7b9', 4, 'withdrawn', 'D1>R2', 0, 0, 'local', '2026-12-30 04:23:21.13447+00', '', 'by the surgeon', '');
INSERT INTO planner.actions OVERRIDING SYSTEM VALUE VALUES ('08a701db-e547-48c9-9fcc-c2f91d0bb7b9', 5, 'superseded', '', 1, 0, '', '2026-12-30 04:23:21.158571+00', '', '', '');
INSERT INTO planner.actions OVERRIDING SYSTEM VALUE VALUES ('47faaf97-48ea-4d8d-b882-94c149fce4d5', 6, 'retried', 'D3>R4', 0, 2, 'local', '2026-12-30 04:23:32.22604+00', '', '', '');
INSERT INTO planner.answers VALUES ('11026087-3516-4694-8ae9-e50e57c06b0e', 'dicuntcg8uqt42g0', 1, 1, 'result', 'pass', 'local', '2026-12-30 04:22:52.924769+00', NULL, NULL);
INSERT INTO planner.answers VALUES ('11026087-3516-4694-8ae9-e50e57c06b0e', 'mq4dlpbpvll5ndri', 1, 1, 'result', 'pass', 'local', '2026-12-30 04:22:52.924769+00', NULL, NULL);
INSERT INTO planner.answers VALUES ('11026087-3516-4694-8ae9-e50e57c06b0e', 'ggo28kjk20jh3o4t', 1, 1, 'result', 'pass', 'local', '2026-12-30 04:22:52.924769+00', NULL, NULL);
INSERT INTO planner.answers VALUES ('11026087-3516-4694-8ae9-e50e57c06b0e', 'jom2u37p94ft521f', 1, 1, 'result', 'pass', 'local', '2026-12-30 04:22:52.924769+00', NULL, NULL);
INSERT INTO planner.answers VALUES ('08a701db-e547-48c9-9fcc-c2f91d0bb7b9', 'deqtp96gu1uukf50', 1, 1, 'result', 'pass', 'local', '2026-12-30 04:23:19.567191+00', NULL, NULL);
INSERT INTO planner.answers VALUES ('08a701db-e547-48c9-9fcc-c2f91d0bb7b9', 'o1vlgc38hih6rdqc', 1, 1, 'result', 'pass', 'local', '2026-12-30 04:23:19.567191+00', NULL, NULL);
INSERT INTO planner.answers VALUES ('08a701db-e547-48c9-9fcc-c2f91d0bb7b9', 'dh33kbgecmrf92b3', 1, 1, 'result', 'pass', 'local', '2026-12-30 04:23:19.567191+00', NULL, NULL);
INSERT INTO planner.answers VALUES ('08a701db-e547-48c9-9fcc-c2f91d0bb7b9', 'dc61lotifjs2trvj', 1, 1, 'result', 'pass', 'local', '2026-12-30 04:23:19.567191+00', NULL, NULL);
INSERT INTO planner.answers VALUES ('47faaf97-48ea-4d8d-b882-94c149fce4d5', 'itbqdl7db7uftuar', 1, 1, 'result', 'fail', 'local', '2026-12-30 04:23:27.59464+00', NULL, NULL);
INSERT INTO planner.answers VALUES ('47faaf97-48ea-4d8d-b882-94c149fce4d5', 'pimcha1bqev85qd3', 1, 1, 'result', 'pass', 'local', '2026-12-30 04:23:27.59464+00', NULL, NULL);
INSERT INTO planner.answers VALUES ('47faaf97-48ea-4d8d-b882-94c149fce4d5', 'itbqdl7db7uftuar', 2, 1, 'correction', 'pass', 'local', '2026-12-30 04:23:30.677919+00', NULL, NULL);
INSERT INTO planner.campaigns OVERRIDING SYSTEM VALUE VALUES ('11026087-3516-4694-8ae9-e50e57c06b0e', 1, 'spring', 'kidney-exchange', '{"options":{"epsilon":"0"},"policy":{"deadlineMillis":604800000,"onDeadline":"WAIT","attempts":2,"approve":false},"lab":{"name":"manual","simulation":null,"passValidMillis":null,"campaignName":null},"warnings":[],"submittedBy":"root","after":null}', 'finished', 2, false, 1, 4, 4, 4000000, 0, false, 1, 4000000, 4000000, false, 'certified', NULL, '2026-12-30 04:22:50.502032+00', '2026-12-30 04:22:54.057917+00', 'cd24dc73d96b4d7d2365ed697bc31b7d01b63bc4724fa1016b9b23dd64772740', NULL, false, 0, NULL, NULL, 4, '2026-12-30 04:22:54.057917+00');
INSERT INTO planner.campaigns OVERRIDING SYSTEM VALUE VALUES ('8861b92a-3609-419c-808e-e7dbd70976f4', 2, 'summer', 'kidney-exchange', '{"options":{"epsilon":"0"},"policy":{"deadlineMillis":604800000,"onDeadline":"WAIT","attempts":2,"approve":false},"lab":{"name":"manual","simulation":null,"passValidMillis":null,"campaignName":null},"warnings":[],"submittedBy":"root","after":"11026087-3516-4694-8ae9-e50e57c06b0e"}', 'finished', 2, false, 0, 0, 0, 0, 0, false, 2, 4000000, 4000000, false, 'certified', NULL, '2026-12-30 04:22:58.653212+00', '2026-12-30 04:23:02.085546+00', 'cd24dc73d96b4d7d2365ed697bc31b7d01b63bc4724fa1016b9b23dd64772740', NULL, false, 0, NULL, 1, 4, '2026-12-30 04:23:02.085546+00');
INSERT INTO planner.campaigns OVERRIDING SYSTEM VALUE VALUES ('265e9217-633c-46c8-845e-3f2721246fa6', 4, 'orphan', 'kidney-exchange', '{"options":{"epsilon":"0"},"policy":{"deadlineMillis":604800000,"onDeadline":"WAIT","attempts":2,"approve":false},"lab":{"name":"manual","simulation":null,"passValidMillis":null,"campaignName":null},"warnings":[],"submittedBy":"root","after":"3bf06508-8ff6-45f4-894c-2411ec2bca3f"}', 'finished', 1, false, 0, 0, 0, 0, 0, false, 1, 4000000, 4000000, false, 'certified', NULL, '2026-12-30 04:23:12.551148+00', '2026-12-30 04:23:12.551148+00', 'cd24dc73d96b4d7d2365ed697bc31b7d01b63bc4724fa1016b9b23dd64772740', NULL, false, 0, NULL, NULL, 4, '2026-12-30 04:23:12.551148+00');
INSERT INTO planner.campaigns OVERRIDING SYSTEM VALUE VALUES ('08a701db-e547-48c9-9fcc-c2f91d0bb7b9', 5, 'declined', 'kidney-exchange', '{"options":{"epsilon":"0"},"policy":{"deadlineMillis":604800000,"onDeadline":"WAIT","attempts":2,"approve":false},"lab":{"name":"manual","simulation":null,"passValidMillis":null,"campaignName":null},"warnings":[],"submittedBy":"root","after":null}', 'finished', 3, false, 1, 4, 4, 4000000, 0, false, 2, 2000000, 2000000, false, 'certified', NULL, '2026-12-30 04:23:17.446851+00', '2026-12-30 04:23:21.117593+00', '30e3ec83e5af4251fd1166db8ab86a7de44030a621e446d7f56568e093ab72f2', NULL, false, 0, NULL, 1, 4, '2026-12-30 04:23:21.117593+00');
INSERT INTO planner.campaigns OVERRIDING SYSTEM VALUE VALUES ('47faaf97-48ea-4d8d-b882-94c149fce4d5', 6, 'open', 'kidney-exchange', '{"options":{"epsilon":"0"},"policy":{"deadlineMillis":604800000,"onDeadline":"WAIT","attempts":2,"approve":false},"lab":{"name":"manual","simulation":null,"passValidMillis":null,"campaignName":null},"warnings":[],"submittedBy":"root","after":null}', 'waiting', 4, false, 1, 4, 5, 5000000, 2, false, 0, 2000000, 4000000, false, NULL, NULL, '2026-12-30 04:23:25.437056+00', '2026-12-30 04:23:32.214817+00', 'cd24dc73d96b4d7d2365ed697bc31b7d01b63bc4724fa1016b9b23dd64772740', NULL, false, 0, NULL, NULL, 4, '2026-12-30 04:23:32.214817+00');
INSERT INTO planner.campaigns OVERRIDING SYSTEM VALUE VALUES ('f7174be4-def5-4ade-b959-ba365064730d', 7, 'proposed', 'kidney-exchange', '{"options":{"epsilon":"0"},"policy":{"deadlineMillis":604800000,"onDeadline":"WAIT","attempts":2,"approve":true},"lab":{"name":"manual","simulation":null,"passValidMillis":null,"campaignName":null},"warnings":[],"submittedBy":"root","after":null}', 'waiting', 1, false, 0, 0, 0, 0, 0, true, 0, 0, 4000000, false, NULL, NULL, '2026-12-30 04:23:34.738187+00', '2026-12-30 04:23:34.738187+00', 'cd24dc73d96b4d7d2365ed697bc31b7d01b63bc4724fa1016b9b23dd64772740', NULL, false, 0, NULL, NULL, 4, '2026-12-30 04:23:34.738187+00');
INSERT INTO planner.flyway_schema_history VALUES (0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"planner"', NULL, 'postgres', '2026-12-30 04:22:41.226438', 0, true);
INSERT INTO planner.flyway_schema_history VALUES (1, '1', 'campaigns', 'SQL', 'db/migration/V1__campaigns.sql', 1047132052, 'postgres', '2026-12-30 04:22:41.296853', 50, true);
INSERT INTO planner.flyway_schema_history VALUES (2, '2', 'catching up', 'SQL', 'db/migration/V2__catching_up.sql', 1627175674, 'postgres', '2026-12-30 04:22:41.43699', 14, true);
INSERT INTO planner.flyway_schema_history VALUES (3, '3', 'proofs', 'SQL', 'db/migration/V3__proofs.sql', 381589065, 'postgres', '2026-12-30 04:22:41.493743', 9, true);
INSERT INTO planner.flyway_schema_history VALUES (4, '4', 'doubt', 'SQL', 'db/migration/V4__doubt.sql', -1340485299, 'postgres', '2026-12-30 04:22:41.530248', 20, true);
INSERT INTO planner.flyway_schema_history VALUES (5, '5', 'beliefs', 'SQL', 'db/migration/V5__beliefs.sql', -2056184306, 'postgres', '2026-12-30 04:22:41.57579', 4, true);
INSERT INTO planner.flyway_schema_history VALUES (6, '6', 'coordination', 'SQL', 'db/migration/V6__coordination.sql', 1248386424, 'postgres', '2026-12-30 04:22:41.602795', 22, true);
INSERT INTO planner.flyway_schema_history VALUES (7, '7', 'solves', 'SQL', 'db/migration/V7__solves.sql', 511482506, 'postgres', '2026-12-30 04:22:41.646066', 16, true);
INSERT INTO planner.flyway_schema_history VALUES (8, '8', 'large rounds', 'SQL', 'db/migration/V8__large_rounds.sql', -1631674964, 'postgres', '2026-12-30 04:22:41.686276', 18, true);
INSERT INTO planner.jobs VALUES ('47faaf97-48ea-4d8d-b882-94c149fce4d5', '\x7b22746f706963223a2261737361792e706c616e6e696e67222c226b6579223a2234376661616639372d343865612d346438642d623838322d393463313439666365346435222c2268656164657273223a7b2263655f736f75726365223a222f61737361792f706c616e6e6572222c22636f6e74656e742d74797065223a226170706c69636174696f6e2f6a736f6e222c2263655f74696d65223a22323032362d31322d33305430343a32333a33302e3732323932343432335a222c2263655f74797065223a226465762e61737361792e706c616e6e696e672e726571756573746564222c2263655f7370656376657273696f6e223a22312e30222c2263655f6964223a2232353238393465622d313030392d343036332d383333642d613136356636343131363231222c227472616365706172656e74223a2230302d34376661616639373438656134643864623838323934633134396663653464352d383261333563643766376439333330642d3031227d2c2264617461223a2265794a6a5957317759576c6e626b6c6b496a6f694e44646d5957466d4f5463744e44686c595330305a44686b4c5749344f4449744f54526a4d5451355a6d4e6c4e47513149697769646d567963326c76626949364d33303d227d', '2026-12-30 04:23:30.704644+00', 0);
INSERT INTO planner.jobs VALUES ('f7174be4-def5-4ade-b959-ba365064730d', '\x7b22746f706963223a2261737361792e706c616e6e696e67222c226b6579223a2266373137346265342d646566352d346164652d623935392d626133363530363437333064222c2268656164657273223a7b2263655f736f75726365223a222f61737361792f706c616e6e6572222c22636f6e74656e742d74797065223a226170706c69636174696f6e2f6a736f6e222c2263655f74696d65223a22323032362d31322d33305430343a32333a33342e3734303131303538305a222c2263655f74797065223a226465762e61737361792e706c616e6e696e672e726571756573746564222c2263655f7370656376657273696f6e223a22312e30222c2263655f6964223a2233346566343030372d353432612d343063612d386566312d306165366464306130376535222c227472616365706172656e74223a2230302d66373137346265346465663534616465623935396261333635303634373330642d623935396261333635303634373330642d3031227d2c2264617461223a2265794a6a5957317759576c6e626b6c6b496a6f695a6a63784e7a52695a5451745a47566d4e5330305957526c4c5749354e546b74596d457a4e6a55774e6a51334d7a426b49697769646d567963326c76626949364d58303d227d', '2026-12-30 04:23:34.738187+00', 0);
INSERT INTO planner.known_passes VALUES ('8861b92a-3609-419c-808e-e7dbd70976f4', 'D1>R2', 'infinity', false, 'pass', 'dicuntcg8uqt42g0');
INSERT INTO planner.known_passes VALUES ('8861b92a-3609-419c-808e-e7dbd70976f4', 'D2>R1', 'infinity', false, 'pass', 'mq4dlpbpvll5ndri');
INSERT INTO planner.known_passes VALUES ('8861b92a-3609-419c-808e-e7dbd70976f4', 'D3>R4', 'infinity', false, 'pass', 'ggo28kjk20jh3o4t');
INSERT INTO planner.known_passes VALUES ('8861b92a-3609-419c-808e-e7dbd70976f4', 'D4>R3', 'infinity', false, 'pass', 'jom2u37p94ft521f');
INSERT INTO planner.known_passes VALUES ('265e9217-633c-46c8-845e-3f2721246fa6', 'D1>R2', 'infinity', false, 'pass', 'k70mhaadsdfgjudf');
INSERT INTO planner.known_passes VALUES ('265e9217-633c-46c8-845e-3f2721246fa6', 'D2>R1', 'infinity', false, 'pass', 'f7k9a4tmub5ah60i');
INSERT INTO planner.known_passes VALUES ('265e9217-633c-46c8-845e-3f2721246fa6', 'D3>R4', 'infinity', false, 'pass', 'oogj70tapbhptbp8');
INSERT INTO planner.known_passes VALUES ('265e9217-633c-46c8-845e-3f2721246fa6', 'D4>R3', 'infinity', false, 'pass', '34guup97325it280');
INSERT INTO planner.problems VALUES ('11026087-3516-4694-8ae9-e50e57c06b0e', '\x1f8b08000000000000ff75903b0e833010447b4e81b64649f834a170939c80264544618113560483c04510e2eed9b5048a41941e8fdececc04afb66fa481d407390c723c8710783ed4a84bd66a2cb51aad54b6baed07129f9eef4f80f40f77724327b157e5034d454a16c24c80d510ed0c916b887786d835243b430273ce211bf9bd551235658a97f7587cd4f2ee55811d2a6d6c6a8e1640c681323e9a2560296854b3ab25acafc237750aa922a497d33500bbc1d27bc573ed4dab48d86bc7008ee10036bbc582f205700ce00a0e8056f91f3e11b6e53180f10e8076cf67ef0791050e2a12020000');
INSERT INTO planner.problems VALUES ('8861b92a-3609-419c-808e-e7dbd70976f4', '\x1f8b08000000000000ffa591416b84301085effe0a99b3bbd549ba450f42697f81140a2d7b086bb6066b5c8cd0cae27fef4cc085205ebac7993ce67befe50ae77ee8d408450cca39353d64904431b4c6d6bc6b4d6df5e457756ffbc1d1f2338ae32b187a875752c3459941d7ef666c68536530d3819b0057020c05622510a140ae0412e6239becd4ef4ba38c254f6299a7d3b75ee6419fccc5683b7ad76c2d818a0d550cad24f82b66d4dd2a56e9758df9a24c19458422dde709f80e96dcb7f31c9bcfb6b6ff2133548873cbf84cd502a678d865b813e95b2a0bc4e211f739caa743fe1166c5d29bdce63226e072a6fbb9a2a43612d8e672610197e5f77365e9bf629bcb9880cb46fec73dced11f71a51cd2ee020000');
INSERT INTO planner.problems VALUES ('265e9217-633c-46c8-845e-3f2721246fa6', '\x1f8b08000000000000ffa591416b84301085effe0a99b3bb8d4990ad07a1747f81140a2d7b086b5a076b5c54d8cae27fef4cc085205ebac7993ce67befe5065f5ddf9a11f218cc3098e92985248aa14157f1aec1cad9c9afaace75fd40cbcf288e6f80f40e4752c3c5606fab771c6bda9429cc74e02e902b810c056a2550a140af041ae6139b6ccdef6b6dd09127b5ccd3f9c72e736fcf7841eb46ef9aad2550b2a192a1a5067f0547dbae62155e57e337654a2922e462ff9c80ef60c97d3fcfb1f96ce3ba2b99a1428661195fa85a904266bb54ee9478133a972a1787bdd49938641f6156597893db5cc6045ccef4385715d44602db5c2e2ce0b2fc71ae2efc576c73191370d9c8ffb8a739fa03d19f7e09ee020000');
INSERT INTO planner.problems VALUES ('08a701db-e547-48c9-9fcc-c2f91d0bb7b9', '\x1f8b08000000000000ff75903b0e833010447b4e81b64649f834a170939c80264544618113560483c04510e2eed9b5048a41941e8fdececc04afb66fa481d407390c723c8710783ed4a84bd66a2cb51aad54b6baed07129f9eef4f80f40f77724327b157e5034d454a16c24c80d510ed0c916b887786d835243b430273ce211bf9bd551235658a97f7587cd4f2ee55811d2a6d6c6a8e1640c681323e9a2560296854b3ab25acafc237750aa922a497d33500bbc1d27bc573ed4dab48d86bc7008ee10036bbc582f205700ce00a0e8056f91f3e11b6e53180f10e8076cf67ef0791050e2a12020000');
INSERT INTO planner.problems VALUES ('47faaf97-48ea-4d8d-b882-94c149fce4d5', '\x1f8b08000000000000ff75903b0e833010447b4e81b64649f834a170939c80264544618113560483c04510e2eed9b5048a41941e8fdececc04afb66fa481d407390c723c8710783ed4a84bd66a2cb51aad54b6baed07129f9eef4f80f40f77724327b157e5034d454a16c24c80d510ed0c916b887786d835243b430273ce211bf9bd551235658a97f7587cd4f2ee55811d2a6d6c6a8e1640c681323e9a2560296854b3ab25acafc237750aa922a497d33500bbc1d27bc573ed4dab48d86bc7008ee10036bbc582f205700ce00a0e8056f91f3e11b6e53180f10e8076cf67ef0791050e2a12020000');
INSERT INTO planner.problems VALUES ('f7174be4-def5-4ade-b959-ba365064730d', '\x1f8b08000000000000ff75903b0e833010447b4e81b64649f834a170939c80264544618113560483c04510e2eed9b5048a41941e8fdececc04afb66fa481d407390c723c8710783ed4a84bd66a2cb51aad54b6baed07129f9eef4f80f40f77724327b157e5034d454a16c24c80d510ed0c916b887786d835243b430273ce211bf9bd551235658a97f7587cd4f2ee55811d2a6d6c6a8e1640c681323e9a2560296854b3ab25acafc237750aa922a497d33500bbc1d27bc573ed4dab48d86bc7008ee10036bbc582f205700ce00a0e8056f91f3e11b6e53180f10e8076cf67ef0791050e2a12020000');
INSERT INTO planner.proofs VALUES ('11026087-3516-4694-8ae9-e50e57c06b0e', 'cd24dc73d96b4d7d2365ed697bc31b7d01b63bc4724fa1016b9b23dd64772740', '\x1f8b08000000000000ff7d8fc10ac2301044ff65ceab665341c86778951e826c21903621898894fc7badc44b2bee6596b7cc0c3b630869b405063667fb3ac414c27062102466e7c304a308b9488461420acf0c739b91e4eea29369755e19953648ef51b74767d49e5092c827747cf8e2a27792d61275546df47769ca9af4f6c8979fec5fc8bbbafda3884953d7d7be2ed0e120f812010000');
INSERT INTO planner.proofs VALUES ('8861b92a-3609-419c-808e-e7dbd70976f4', 'cd24dc73d96b4d7d2365ed697bc31b7d01b63bc4724fa1016b9b23dd64772740', '\x1f8b08000000000000ff7d8fc10ac2301044ff65ceab665341c86778951e826c21903621898894fc7badc44b2bee6596b7cc0c3b630869b405063667fb3ac414c27062102466e7c304a308b9488461420acf0c739b91e4eea29369755e19953648ef51b74767d49e5092c827747cf8e2a27792d61275546df47769ca9af4f6c8979fec5fc8bbbafda3884953d7d7be2ed0e120f812010000');
INSERT INTO planner.proofs VALUES ('265e9217-633c-46c8-845e-3f2721246fa6', 'cd24dc73d96b4d7d2365ed697bc31b7d01b63bc4724fa1016b9b23dd64772740', '\x1f8b08000000000000ff7d8fc10ac2301044ff65ceab665341c86778951e826c21903621898894fc7badc44b2bee6596b7cc0c3b630869b405063667fb3ac414c27062102466e7c304a308b9488461420acf0c739b91e4eea29369755e19953648ef51b74767d49e5092c827747cf8e2a27792d61275546df47769ca9af4f6c8979fec5fc8bbbafda3884953d7d7be2ed0e120f812010000');
INSERT INTO planner.proofs VALUES ('08a701db-e547-48c9-9fcc-c2f91d0bb7b9', 'cd24dc73d96b4d7d2365ed697bc31b7d01b63bc4724fa1016b9b23dd64772740', '\x1f8b08000000000000ff7d8fc10ac2301044ff65ceab665341c86778951e826c21903621898894fc7badc44b2bee6596b7cc0c3b630869b405063667fb3ac414c27062102466e7c304a308b9488461420acf0c739b91e4eea29369755e19953648ef51b74767d49e5092c827747cf8e2a27792d61275546df47769ca9af4f6c8979fec5fc8bbbafda3884953d7d7be2ed0e120f812010000');
INSERT INTO planner.proofs VALUES ('08a701db-e547-48c9-9fcc-c2f91d0bb7b9', '30e3ec83e5af4251fd1166db8ab86a7de44030a621e446d7f56568e093ab72f2', '\x1f8b08000000000000ff9d8fc10a02310c44ff65ce519bae20f433bc4a0f45b250e86e4b5b1159faefba522fbb377399f04266920563cc93ab3070a5b8d721e518c7138320a9f8106718452855120c13727c1698db822c779fbcccebe695d16883f41e0d7b7446b3849a45bea6d323549f8297bc86a8a3eaa57f4d57d6f4ff506f6df9f2b9a13fa68849d3609b6d6fa2b7a3051b010000');
INSERT INTO planner.proofs VALUES ('47faaf97-48ea-4d8d-b882-94c149fce4d5', 'cd24dc73d96b4d7d2365ed697bc31b7d01b63bc4724fa1016b9b23dd64772740', '\x1f8b08000000000000ff7d8fc10ac2301044ff65ceab665341c86778951e826c21903621898894fc7badc44b2bee6596b7cc0c3b630869b405063667fb3ac414c27062102466e7c304a308b9488461420acf0c739b91e4eea29369755e19953648ef51b74767d49e5092c827747cf8e2a27792d61275546df47769ca9af4f6c8979fec5fc8bbbafda3884953d7d7be2ed0e120f812010000');
INSERT INTO planner.proofs VALUES ('f7174be4-def5-4ade-b959-ba365064730d', 'cd24dc73d96b4d7d2365ed697bc31b7d01b63bc4724fa1016b9b23dd64772740', '\x1f8b08000000000000ff7d8fc10ac2301044ff65ceab665341c86778951e826c21903621898894fc7badc44b2bee6596b7cc0c3b630869b405063667fb3ac414c27062102466e7c304a308b9488461420acf0c739b91e4eea29369755e19953648ef51b74767d49e5092c827747cf8e2a27792d61275546df47769ca9af4f6c8979fec5fc8bbbafda3884953d7d7be2ed0e120f812010000');
INSERT INTO planner.proposals VALUES ('f7174be4-def5-4ade-b959-ba365064730d', '{"queries":[{"item":0,"reason":"would confirm cycle D1>R2, D2>R1 (up to 2 more)"},{"item":1,"reason":"would confirm cycle D1>R2, D2>R1 (up to 2 more)"},{"item":2,"reason":"would confirm cycle D3>R4, D4>R3 (up to 2 more)"},{"item":3,"reason":"would confirm cycle D3>R4, D4>R3 (up to 2 more)"}],"value":0,"upperBound":4000000,"iterations":0,"note":""}');
INSERT INTO planner.queries VALUES ('11026087-3516-4694-8ae9-e50e57c06b0e', 1, 'dicuntcg8uqt42g0', 1, 0, 'D1>R2', 1, 'would confirm cycle D1>R2, D2>R1 (up to 2 more)', 0, 1000000, true, 0.9, 1000000, '{}', '2027-01-06 04:22:51.132+00', false, false, 1, 1000000, 0, 'answered', NULL, '{"donor":"D1","recipient":"R2"}', false, NULL, false);
INSERT INTO planner.queries VALUES ('11026087-3516-4694-8ae9-e50e57c06b0e', 2, 'mq4dlpbpvll5ndri', 1, 1, 'D2>R1', 1, 'would confirm cycle D1>R2, D2>R1 (up to 2 more)', 0, 1000000, true, 0.9, 1000000, '{}', '2027-01-06 04:22:51.132+00', false, false, 1, 1000000, 0, 'answered', NULL, '{"donor":"D2","recipient":"R1"}', false, NULL, false);
INSERT INTO planner.queries VALUES ('11026087-3516-4694-8ae9-e50e57c06b0e', 3, 'ggo28kjk20jh3o4t', 1, 2, 'D3>R4', 1, 'would confirm cycle D3>R4, D4>R3 (up to 2 more)', 0, 1000000, true, 0.9, 1000000, '{}', '2027-01-06 04:22:51.132+00', false, false, 1, 1000000, 0, 'answered', NULL, '{"donor":"D3","recipient":"R4"}', false, NULL, false);
INSERT INTO planner.queries VALUES ('11026087-3516-4694-8ae9-e50e57c06b0e', 4, 'jom2u37p94ft521f', 1, 3, 'D4>R3', 1, 'would confirm cycle D3>R4, D4>R3 (up to 2 more)', 0, 1000000, true, 0.9, 1000000, '{}', '2027-01-06 04:22:51.132+00', false, false, 1, 1000000, 0, 'answered', NULL, '{"donor":"D4","recipient":"R3"}', false, NULL, false);
INSERT INTO planner.queries VALUES ('08a701db-e547-48c9-9fcc-c2f91d0bb7b9', 2, 'o1vlgc38hih6rdqc', 1, 1, 'D2>R1', 1, 'would confirm cycle D1>R2, D2>R1 (up to 2 more)', 0, 1000000, true, 0.9, 1000000, '{}', '2027-01-06 04:23:17.538+00', false, false, 1, 1000000, 0, 'answered', NULL, '{"donor":"D2","recipient":"R1"}', false, NULL, false);
INSERT INTO planner.queries VALUES ('08a701db-e547-48c9-9fcc-c2f91d0bb7b9', 3, 'dh33kbgecmrf92b3', 1, 2, 'D3>R4', 1, 'would confirm cycle D3>R4, D4>R3 (up to 2 more)', 0, 1000000, true, 0.9, 1000000, '{}', '2027-01-06 04:23:17.538+00', false, false, 1, 1000000, 0, 'answered', NULL, '{"donor":"D3","recipient":"R4"}', false, NULL, false);
INSERT INTO planner.queries VALUES ('08a701db-e547-48c9-9fcc-c2f91d0bb7b9', 4, 'dc61lotifjs2trvj', 1, 3, 'D4>R3', 1, 'would confirm cycle D3>R4, D4>R3 (up to 2 more)', 0, 1000000, true, 0.9, 1000000, '{}', '2027-01-06 04:23:17.538+00', false, false, 1, 1000000, 0, 'answered', NULL, '{"donor":"D4","recipient":"R3"}', false, NULL, false);
INSERT INTO planner.queries VALUES ('08a701db-e547-48c9-9fcc-c2f91d0bb7b9', 1, 'deqtp96gu1uukf50', 1, 0, 'D1>R2', 1, 'would confirm cycle D1>R2, D2>R1 (up to 2 more)', 0, 1000000, true, 0.9, 1000000, '{}', '2027-01-06 04:23:17.538+00', false, true, 1, 1000000, 0, 'answered', NULL, '{"donor":"D1","recipient":"R2"}', true, NULL, false);
INSERT INTO planner.queries VALUES ('47faaf97-48ea-4d8d-b882-94c149fce4d5', 4, 'rhlkim0t5glelv0t', 1, 3, 'D4>R3', 1, 'would confirm cycle D3>R4, D4>R3 (up to 2 more)', 0, 1000000, true, 0.9, 1000000, '{}', '2027-01-06 04:23:25.522383+00', false, false, 0, NULL, 0, 'out', NULL, '{"donor":"D4","recipient":"R3"}', false, NULL, false);
INSERT INTO planner.queries VALUES ('47faaf97-48ea-4d8d-b882-94c149fce4d5', 2, 'pimcha1bqev85qd3', 1, 1, 'D2>R1', 1, 'would confirm cycle D1>R2, D2>R1 (up to 2 more)', 0, 1000000, true, 0.9, 1000000, '{}', '2027-01-06 04:23:25.522+00', false, false, 1, 1000000, 0, 'answered', NULL, '{"donor":"D2","recipient":"R1"}', false, NULL, false);
INSERT INTO planner.queries VALUES ('47faaf97-48ea-4d8d-b882-94c149fce4d5', 1, 'itbqdl7db7uftuar', 1, 0, 'D1>R2', 1, 'would confirm cycle D1>R2, D2>R1 (up to 2 more)', 0, 1000000, true, 0.9, 1000000, '{}', '2027-01-06 04:23:25.522+00', false, false, 2, 1000000, 0, 'answered', NULL, '{"donor":"D1","recipient":"R2"}', false, NULL, false);
INSERT INTO planner.queries VALUES ('47faaf97-48ea-4d8d-b882-94c149fce4d5', 3, 'grem9aqpdkf2jmbf', 2, 2, 'D3>R4', 1, 'would confirm cycle D3>R4, D4>R3 (up to 2 more)', 0, 1000000, true, 0.9, 1000000, '{}', '2027-01-06 04:23:32.224+00', false, false, 0, NULL, 0, 'out', NULL, '{"donor":"D3","recipient":"R4"}', false, NULL, false);
INSERT INTO planner.reports VALUES ('11026087-3516-4694-8ae9-e50e57c06b0e', 1, '{"family":"kidney-exchange","strategy":"frugal","stopReason":"certified","value":4,"upperBound":4,"certifiedRatio":1,"rounds":1,"queryCount":4,"queryCost":4,"possibleQueries":4,"revision":1,"superseded":false,"simulated":false,"campaign":{"id":"11026087-3516-4694-8ae9-e50e57c06b0e","name":"spring","madeAt":"2026-12-30T04:22:56Z"},"target":1,"withdrawn":[],"suspended":[],"expired":[],"method":"the planner''s search","boundRestsOnSolver":false,"provenBound":4,"selected":["D1>R2","D2>R1","D3>R4","D4>R3"],"selectedValues":[1,1,1,1],"cycles":[[{"id":"D1>R2","donor":"D1","recipient":"R2"},{"id":"D2>R1","donor":"D2","recipient":"R1"}],[{"id":"D3>R4","donor":"D3","recipient":"R4"},{"id":"D4>R3","donor":"D4","recipient":"R3"}]],"chains":[],"exchangeNumbers":{"cycles":[1,2],"chains":[],"lastCycle":2,"lastChain":0},"programme":{"chainEnds":[],"fallbacks":[],"required":[],"unmatched":[],"locked":[],"lockedInDoubt":[],"withdrawnDonors":[]},"progress":[{"round":1,"queries":4,"value":0,"upperBound":4,"note":""}],"queries":[{"id":"D1>R2","round":1,"value":1,"outcome":"pass","reason":"would confirm cycle D1>R2, D2>R1 (up to 2 more)"},{"id":"D2>R1","round":1,"value":1,"outcome":"pass","reason":"would confirm cycle D1>R2, D2>R1 (up to 2 more)"},{"id":"D3>R4","round":1,"value":1,"outcome":"pass","reason":"would confirm cycle D3>R4, D4>R3 (up to 2 more)"},{"id":"D4>R3","round":1,"value":1,"outcome":"pass","reason":"would confirm cycle D3>R4, D4>R3 (up to 2 more)"}]}', '2026-12-30 04:22:56.422274+00', 'cd24dc73d96b4d7d2365ed697bc31b7d01b63bc4724fa1016b9b23dd64772740');
INSERT INTO planner.reports VALUES ('8861b92a-3609-419c-808e-e7dbd70976f4', 1, '{"family":"kidney-exchange","strategy":"frugal","stopReason":"certified","value":4,"upperBound":4,"certifiedRatio":1,"rounds":0,"queryCount":0,"queryCost":0,"possibleQueries":0,"revision":1,"superseded":false,"simulated":false,"campaign":{"id":"8861b92a-3609-419c-808e-e7dbd70976f4","name":"summer","madeAt":"2026-12-30T04:23:01Z"},"target":1,"withdrawn":[],"suspended":[],"expired":[],"carried":{"D1>R2":"pass","D2>R1":"pass","D3>R4":"pass","D4>R3":"pass"},"method":"the planner''s search","boundRestsOnSolver":false,"provenBound":4,"selected":["D1>R2","D2>R1","D3>R4","D4>R3"],"selectedValues":[1,1,1,1],"cycles":[[{"id":"D1>R2","donor":"D1","recipient":"R2"},{"id":"D2>R1","donor":"D2","recipient":"R1"}],[{"id":"D3>R4","donor":"D3","recipient":"R4"},{"id":"D4>R3","donor":"D4","recipient":"R3"}]],"chains":[],"exchangeNumbers":{"cycles":[1,2],"chains":[],"lastCycle":2,"lastChain":0},"programme":{"chainEnds":[],"fallbacks":[],"required":[],"unmatched":[],"locked":[],"lockedInDoubt":[],"withdrawnDonors":[]},"progress":[],"queries":[]}', '2026-12-30 04:23:01.900683+00', 'cd24dc73d96b4d7d2365ed697bc31b7d01b63bc4724fa1016b9b23dd64772740');
INSERT INTO planner.reports VALUES ('8861b92a-3609-419c-808e-e7dbd70976f4', 2, '{"family":"kidney-exchange","strategy":"frugal","stopReason":"certified","value":4,"upperBound":4,"certifiedRatio":1,"rounds":0,"queryCount":0,"queryCost":0,"possibleQueries":0,"revision":2,"superseded":false,"simulated":false,"campaign":{"id":"8861b92a-3609-419c-808e-e7dbd70976f4","name":"summer","madeAt":"2026-12-30T04:23:02Z"},"target":1,"withdrawn":[],"suspended":[],"expired":[],"carried":{"D1>R2":"pass","D2>R1":"pass","D3>R4":"pass","D4>R3":"pass"},"method":"the planner''s search","boundRestsOnSolver":false,"provenBound":4,"selected":["D1>R2","D2>R1","D3>R4","D4>R3"],"selectedValues":[1,1,1,1],"cycles":[[{"id":"D1>R2","donor":"D1","recipient":"R2"},{"id":"D2>R1","donor":"D2","recipient":"R1"}],[{"id":"D3>R4","donor":"D3","recipient":"R4"},{"id":"D4>R3","donor":"D4","recipient":"R3"}]],"chains":[],"exchangeNumbers":{"cycles":[1,2],"chains":[],"lastCycle":2,"lastChain":0},"programme":{"chainEnds":[],"fallbacks":[],"required":[],"unmatched":[],"locked":["D1>R2","D2>R1"],"lockedInDoubt":[],"withdrawnDonors":[]},"progress":[],"queries":[]}', '2026-12-30 04:23:02.366856+00', 'cd24dc73d96b4d7d2365ed697bc31b7d01b63bc4724fa1016b9b23dd64772740');
INSERT INTO planner.reports VALUES ('265e9217-633c-46c8-845e-3f2721246fa6', 1, '{"family":"kidney-exchange","strategy":"frugal","stopReason":"certified","value":4,"upperBound":4,"certifiedRatio":1,"rounds":0,"queryCount":0,"queryCost":0,"possibleQueries":0,"revision":1,"superseded":false,"simulated":false,"campaign":{"id":"265e9217-633c-46c8-845e-3f2721246fa6","name":"orphan","madeAt":"2026-12-30T04:23:12Z"},"target":1,"withdrawn":[],"suspended":[],"expired":[],"carried":{"D1>R2":"pass","D2>R1":"pass","D3>R4":"pass","D4>R3":"pass"},"method":"the planner''s search","boundRestsOnSolver":false,"provenBound":4,"selected":["D1>R2","D2>R1","D3>R4","D4>R3"],"selectedValues":[1,1,1,1],"cycles":[[{"id":"D1>R2","donor":"D1","recipient":"R2"},{"id":"D2>R1","donor":"D2","recipient":"R1"}],[{"id":"D3>R4","donor":"D3","recipient":"R4"},{"id":"D4>R3","donor":"D4","recipient":"R3"}]],"chains":[],"exchangeNumbers":{"cycles":[1,2],"chains":[],"lastCycle":2,"lastChain":0},"programme":{"chainEnds":[],"fallbacks":[],"required":[],"unmatched":[],"locked":[],"lockedInDoubt":[],"withdrawnDonors":[]},"progress":[],"queries":[]}', '2026-12-30 04:23:12.924692+00', 'cd24dc73d96b4d7d2365ed697bc31b7d01b63bc4724fa1016b9b23dd64772740');
INSERT INTO planner.reports VALUES ('08a701db-e547-48c9-9fcc-c2f91d0bb7b9', 1, '{"family":"kidney-exchange","strategy":"frugal","stopReason":"certified","value":4,"upperBound":4,"certifiedRatio":1,"rounds":1,"queryCount":4,"queryCost":4,"possibleQueries":4,"revision":1,"superseded":false,"simulated":false,"campaign":{"id":"08a701db-e547-48c9-9fcc-c2f91d0bb7b9","name":"declined","madeAt":"2026-12-30T04:23:19Z"},"target":1,"withdrawn":[],"suspended":[],"expired":[],"method":"the planner''s search","boundRestsOnSolver":false,"provenBound":4,"selected":["D1>R2","D2>R1","D3>R4","D4>R3"],"selectedValues":[1,1,1,1],"cycles":[[{"id":"D1>R2","donor":"D1","recipient":"R2"},{"id":"D2>R1","donor":"D2","recipient":"R1"}],[{"id":"D3>R4","donor":"D3","recipient":"R4"},{"id":"D4>R3","donor":"D4","recipient":"R3"}]],"chains":[],"exchangeNumbers":{"cycles":[1,2],"chains":[],"lastCycle":2,"lastChain":0},"programme":{"chainEnds":[],"fallbacks":[],"required":[],"unmatched":[],"locked":[],"lockedInDoubt":[],"withdrawnDonors":[]},"progress":[{"round":1,"queries":4,"value":0,"upperBound":4,"note":""}],"queries":[{"id":"D1>R2","round":1,"value":1,"outcome":"pass","reason":"would confirm cycle D1>R2, D2>R1 (up to 2 more)"},{"id":"D2>R1","round":1,"value":1,"outcome":"pass","reason":"would confirm cycle D1>R2, D2>R1 (up to 2 more)"},{"id":"D3>R4","round":1,"value":1,"outcome":"pass","reason":"would confirm cycle D3>R4, D4>R3 (up to 2 more)"},{"id":"D4>R3","round":1,"value":1,"outcome":"pass","reason":"would confirm cycle D3>R4, D4>R3 (up to 2 more)"}]}', '2026-12-30 04:23:19.781381+00', 'cd24dc73d96b4d7d2365ed697bc31b7d01b63bc4724fa1016b9b23dd64772740');
INSERT INTO planner.reports VALUES ('08a701db-e547-48c9-9fcc-c2f91d0bb7b9', 2, '{"family":"kidney-exchange","strategy":"frugal","stopReason":"certified","value":2,"upperBound":2,"certifiedRatio":1,"rounds":1,"queryCount":4,"queryCost":4,"possibleQueries":4,"revision":2,"superseded":false,"simulated":false,"campaign":{"id":"08a701db-e547-48c9-9fcc-c2f91d0bb7b9","name":"declined","madeAt":"2026-12-30T04:23:21Z"},"target":1,"withdrawn":["D1>R2"],"suspended":[],"expired":[],"method":"the planner''s search","boundRestsOnSolver":false,"provenBound":2,"selected":["D3>R4","D4>R3"],"selectedValues":[1,1],"cycles":[[{"id":"D3>R4","donor":"D3","recipient":"R4"},{"id":"D4>R3","donor":"D4","recipient":"R3"}]],"chains":[],"exchangeNumbers":{"cycles":[2],"chains":[],"lastCycle":2,"lastChain":0},"programme":{"chainEnds":[],"fallbacks":[],"required":[],"unmatched":[],"locked":[],"lockedInDoubt":[],"withdrawnDonors":[]},"progress":[{"round":1,"queries":4,"value":0,"upperBound":4,"note":""}],"queries":[{"id":"D1>R2","round":1,"value":1,"outcome":"pass","reason":"would confirm cycle D1>R2, D2>R1 (up to 2 more)"},{"id":"D2>R1","round":1,"value":1,"outcome":"pass","reason":"would confirm cycle D1>R2, D2>R1 (up to 2 more)"},{"id":"D3>R4","round":1,"value":1,"outcome":"pass","reason":"would confirm cycle D3>R4, D4>R3 (up to 2 more)"},{"id":"D4>R3","round":1,"value":1,"outcome":"pass","reason":"would confirm cycle D3>R4, D4>R3 (up to 2 more)"}]}', '2026-12-30 04:23:21.364396+00', '30e3ec83e5af4251fd1166db8ab86a7de44030a621e446d7f56568e093ab72f2');
INSERT INTO planner.retry_keys VALUES ('47faaf97-48ea-4d8d-b882-94c149fce4d5', '7b09f53be0d16e19002e44f46b8ce26b4ca875c417c9eb7253425f4a273be801');
INSERT INTO planner.rounds VALUES ('11026087-3516-4694-8ae9-e50e57c06b0e', 1, 4, 0, 4000000, 0, '', '2026-12-30 04:22:51.113862+00');
INSERT INTO planner.rounds VALUES ('08a701db-e547-48c9-9fcc-c2f91d0bb7b9', 1, 4, 0, 4000000, 0, '', '2026-12-30 04:23:17.537327+00');
INSERT INTO planner.rounds VALUES ('47faaf97-48ea-4d8d-b882-94c149fce4d5', 1, 4, 0, 4000000, 0, '', '2026-12-30 04:23:25.51905+00');
INSERT INTO planner.submissions VALUES ('4368daaa0e5646c3acc77b202f97b8ed9a79805504e5ff480be100b136bf610d', 'c7eccc834ddbc6de84b9259ce787676be4082dec860719a3fa75ba631165b7c8', '11026087-3516-4694-8ae9-e50e57c06b0e');
INSERT INTO planner.submissions VALUES ('51c0fc84f6ceeef565cbe653520932fb20c6ac63bc33c9a533f3419b2b5a5ec6', 'fb8b49d94b78548203cc38d0554adc21a6de4142c3be16d99b4fc821f05909db', '8861b92a-3609-419c-808e-e7dbd70976f4');
INSERT INTO planner.submissions VALUES ('865a784159d13d9d5cbd8b1575700df8a27b13b1bc90864b4df339096e01c265', 'd558398f549e4ed34dccd717e9d2b839b5b11f90472a511a28ee9e03f87e4876', '3bf06508-8ff6-45f4-894c-2411ec2bca3f');
INSERT INTO planner.submissions VALUES ('3c7cdacbf264f18c62c8e800d9da2613f5f1643a5abe647c18098be7ea611770', '673e586b7823e367cebd0b81b14dc250e349fb586851cba212e78060bf837992', '265e9217-633c-46c8-845e-3f2721246fa6');
INSERT INTO planner.submissions VALUES ('7f910e3d00d5cdd9a6854fa622174904f76fc1b273d16df2f057e29522de1192', '85b381adbff9f7534e602e69b73e72a97a20aeca8e8661b40e80c53ef87d370e', '08a701db-e547-48c9-9fcc-c2f91d0bb7b9');
INSERT INTO planner.submissions VALUES ('ba1b681f0313286990aec79158dbb6b18cc598c3fc6100591300fa9229dd39a8', 'e2e8158fd3030c8f5bb16e9c446dba364c2a83ff63d0c3ccb19a973f1c545a6e', '47faaf97-48ea-4d8d-b882-94c149fce4d5');
INSERT INTO planner.submissions VALUES ('d36793e2e836b71f181caaa63b9b7e5b6977ff4c124f436d86ee18246fee4b05', 'd27fb3baebb329853ca24f4b7ccb6494a31902bf328003e848947553eae58540', 'f7174be4-def5-4ade-b959-ba365064730d');
INSERT INTO planner.successions VALUES ('8861b92a-3609-419c-808e-e7dbd70976f4', '{"after":"11026087-3516-4694-8ae9-e50e57c06b0e","joined":[],"left":[],"carried":["D1>R2","D2>R1","D3>R4","D4>R3"],"aged":[],"unfit":[],"notes":[]}');
INSERT INTO planner.successions VALUES ('265e9217-633c-46c8-845e-3f2721246fa6', '{"after":"3bf06508-8ff6-45f4-894c-2411ec2bca3f","joined":[],"left":[],"carried":["D1>R2","D2>R1","D3>R4","D4>R3"],"aged":[],"unfit":[],"notes":[]}');
INSERT INTO planner.untraced_deletions VALUES ('2026-12-30 04:22:41.296853+00', '2026-12-30 04:22:41.455078+00');
SELECT pg_catalog.setval('oracle.findings_number_seq', 1, false);
SELECT pg_catalog.setval('oracle.orders_serial_seq', 17, true);
SELECT pg_catalog.setval('oracle.outbox_id_seq', 9, true);
SELECT pg_catalog.setval('planner.actions_serial_seq', 6, true);
SELECT pg_catalog.setval('planner.campaigns_serial_seq', 7, true);
SELECT pg_catalog.setval('planner.outbox_id_seq', 29, true);
ALTER TABLE ONLY oracle.answers
    ADD CONSTRAINT answers_pkey PRIMARY KEY (campaign_id, order_id, sequence);
ALTER TABLE ONLY oracle.campaigns
    ADD CONSTRAINT campaigns_pkey PRIMARY KEY (id);
ALTER TABLE ONLY oracle.cancellations
    ADD CONSTRAINT cancellations_pkey PRIMARY KEY (campaign_id, order_id, attempt);
ALTER TABLE ONLY oracle.errands
    ADD CONSTRAINT errands_pkey PRIMARY KEY (reference, kind);
ALTER TABLE ONLY oracle.findings
    ADD CONSTRAINT findings_digest_key UNIQUE (digest);
ALTER TABLE ONLY oracle.findings
    ADD CONSTRAINT findings_pkey PRIMARY KEY (number);
ALTER TABLE ONLY oracle.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY oracle.lab_topics
    ADD CONSTRAINT lab_topics_pkey PRIMARY KEY (lab);
ALTER TABLE ONLY oracle.orders
    ADD CONSTRAINT orders_campaign_id_item_id_key UNIQUE (campaign_id, item_id);
ALTER TABLE ONLY oracle.orders
    ADD CONSTRAINT orders_pkey PRIMARY KEY (order_id);
ALTER TABLE ONLY oracle.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY oracle.paces
    ADD CONSTRAINT paces_pkey PRIMARY KEY (lab);
ALTER TABLE ONLY oracle.reminders
    ADD CONSTRAINT reminders_pkey PRIMARY KEY (campaign_id);
ALTER TABLE ONLY oracle.truths
    ADD CONSTRAINT truths_pkey PRIMARY KEY (truth_id, item_id);
ALTER TABLE ONLY planner.actions
    ADD CONSTRAINT actions_pkey PRIMARY KEY (campaign_id, serial);
ALTER TABLE ONLY planner.answers
    ADD CONSTRAINT answers_pkey PRIMARY KEY (campaign_id, order_id, sequence);
ALTER TABLE ONLY planner.campaigns
    ADD CONSTRAINT campaigns_pkey PRIMARY KEY (id);
ALTER TABLE ONLY planner.campaigns
    ADD CONSTRAINT campaigns_serial_key UNIQUE (serial);
ALTER TABLE ONLY planner.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY planner.jobs
    ADD CONSTRAINT jobs_pkey PRIMARY KEY (campaign_id);
ALTER TABLE ONLY planner.known_passes
    ADD CONSTRAINT known_passes_pkey PRIMARY KEY (campaign_id, item_id);
ALTER TABLE ONLY planner.notifications
    ADD CONSTRAINT notifications_id_key UNIQUE (id);
ALTER TABLE ONLY planner.notifications
    ADD CONSTRAINT notifications_pkey PRIMARY KEY (campaign_id, kind, mark, channel);
ALTER TABLE ONLY planner.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY planner.payloads
    ADD CONSTRAINT payloads_pkey PRIMARY KEY (campaign_id, digest);
ALTER TABLE ONLY planner.previews
    ADD CONSTRAINT previews_pkey PRIMARY KEY (id);
ALTER TABLE ONLY planner.problems
    ADD CONSTRAINT problems_pkey PRIMARY KEY (campaign_id);
ALTER TABLE ONLY planner.proofs
    ADD CONSTRAINT proofs_pkey PRIMARY KEY (campaign_id, digest);
ALTER TABLE ONLY planner.proposals
    ADD CONSTRAINT proposals_pkey PRIMARY KEY (campaign_id);
ALTER TABLE ONLY planner.queries
    ADD CONSTRAINT queries_campaign_id_position_key UNIQUE (campaign_id, "position");
ALTER TABLE ONLY planner.queries
    ADD CONSTRAINT queries_pkey PRIMARY KEY (order_id);
ALTER TABLE ONLY planner.reminders
    ADD CONSTRAINT reminders_pkey PRIMARY KEY (campaign_id);
ALTER TABLE ONLY planner.reports
    ADD CONSTRAINT reports_pkey PRIMARY KEY (campaign_id, revision);
ALTER TABLE ONLY planner.retry_keys
    ADD CONSTRAINT retry_keys_pkey PRIMARY KEY (campaign_id, key_digest);
ALTER TABLE ONLY planner.rounds
    ADD CONSTRAINT rounds_pkey PRIMARY KEY (campaign_id, number);
ALTER TABLE ONLY planner.solves
    ADD CONSTRAINT solves_pkey PRIMARY KEY (subject, stage);
ALTER TABLE ONLY planner.strays
    ADD CONSTRAINT strays_pkey PRIMARY KEY (campaign_id);
ALTER TABLE ONLY planner.submissions
    ADD CONSTRAINT submissions_pkey PRIMARY KEY (key_digest);
ALTER TABLE ONLY planner.successions
    ADD CONSTRAINT successions_pkey PRIMARY KEY (campaign_id);
CREATE INDEX answers_latest ON oracle.answers USING btree (recorded_at) WHERE (recorded_by <> 'lab simulated'::text);
CREATE INDEX errands_due ON oracle.errands USING btree (lab, due_at);
CREATE INDEX findings_held ON oracle.findings USING btree (number) WHERE held;
CREATE INDEX findings_of_order ON oracle.findings USING btree (campaign_id, item_id);
CREATE INDEX flyway_schema_history_s_idx ON oracle.flyway_schema_history USING btree (success);
CREATE INDEX orders_due ON oracle.orders USING btree (lab, due_at) WHERE (due_at IS NOT NULL);
CREATE INDEX orders_open ON oracle.orders USING btree (lab, serial) WHERE (state = 'open'::text);
CREATE INDEX orders_to_review ON oracle.orders USING btree (review_at) WHERE (review_at IS NOT NULL);
CREATE INDEX campaigns_failed ON planner.campaigns USING btree (changed_at) WHERE (state = 'failed'::text);
CREATE INDEX campaigns_in_need ON planner.campaigns USING btree (serial) WHERE (awaiting_approval OR (state = 'failed'::text) OR (late_value IS NOT NULL) OR (superseded_unseen IS NOT NULL));
CREATE INDEX campaigns_planning ON planner.campaigns USING btree (serial) WHERE (state = 'planning'::text);
CREATE INDEX campaigns_solving ON planner.campaigns USING btree (changed_at) WHERE (state = ANY (ARRAY['planning'::text, 'rounding'::text]));
CREATE INDEX campaigns_to_appraise ON planner.campaigns USING btree (serial) WHERE appraisal_due;
CREATE INDEX campaigns_waiting ON planner.campaigns USING btree (serial) WHERE (state = 'waiting'::text);
CREATE INDEX flyway_schema_history_s_idx ON planner.flyway_schema_history USING btree (success);
CREATE INDEX known_passes_by_source ON planner.known_passes USING btree (source_order) WHERE (source_order IS NOT NULL);
CREATE INDEX known_passes_due ON planner.known_passes USING btree (holds_until) WHERE (NOT expired);
CREATE INDEX notifications_due ON planner.notifications USING btree (channel, due_at) WHERE (due_at IS NOT NULL);
CREATE INDEX queries_due ON planner.queries USING btree (due_at) WHERE ((state = 'out'::text) AND enforced);
CREATE INDEX queries_in_doubt ON planner.queries USING btree (campaign_id) WHERE (doubt IS NOT NULL);
CREATE INDEX queries_needless ON planner.queries USING btree (campaign_id) WHERE ((state = 'out'::text) AND needless);
CREATE INDEX queries_out ON planner.queries USING btree (campaign_id, due_at, round) WHERE (state = 'out'::text);
CREATE INDEX submissions_of_campaign ON planner.submissions USING btree (campaign_id);
CREATE TRIGGER delete_queries AFTER DELETE ON planner.campaigns FOR EACH ROW EXECUTE FUNCTION planner.delete_queries();
ALTER TABLE ONLY oracle.cancellations
    ADD CONSTRAINT cancellations_campaign_id_fkey FOREIGN KEY (campaign_id) REFERENCES oracle.campaigns(id);
ALTER TABLE ONLY oracle.findings
    ADD CONSTRAINT findings_campaign_id_fkey FOREIGN KEY (campaign_id) REFERENCES oracle.campaigns(id);
ALTER TABLE ONLY planner.actions
    ADD CONSTRAINT actions_campaign_id_fkey FOREIGN KEY (campaign_id) REFERENCES planner.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY planner.known_passes
    ADD CONSTRAINT known_passes_campaign_id_fkey FOREIGN KEY (campaign_id) REFERENCES planner.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY planner.notifications
    ADD CONSTRAINT notifications_campaign_id_fkey FOREIGN KEY (campaign_id) REFERENCES planner.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY planner.payloads
    ADD CONSTRAINT payloads_campaign_id_fkey FOREIGN KEY (campaign_id) REFERENCES planner.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY planner.previews
    ADD CONSTRAINT previews_campaign_id_fkey FOREIGN KEY (campaign_id) REFERENCES planner.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY planner.problems
    ADD CONSTRAINT problems_campaign_id_fkey FOREIGN KEY (campaign_id) REFERENCES planner.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY planner.proofs
    ADD CONSTRAINT proofs_campaign_id_fkey FOREIGN KEY (campaign_id) REFERENCES planner.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY planner.proposals
    ADD CONSTRAINT proposals_campaign_id_fkey FOREIGN KEY (campaign_id) REFERENCES planner.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY planner.reports
    ADD CONSTRAINT reports_campaign_id_fkey FOREIGN KEY (campaign_id) REFERENCES planner.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY planner.retry_keys
    ADD CONSTRAINT retry_keys_campaign_id_fkey FOREIGN KEY (campaign_id) REFERENCES planner.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY planner.rounds
    ADD CONSTRAINT rounds_campaign_id_fkey FOREIGN KEY (campaign_id) REFERENCES planner.campaigns(id) ON DELETE CASCADE;
ALTER TABLE ONLY planner.successions
    ADD CONSTRAINT successions_campaign_id_fkey FOREIGN KEY (campaign_id) REFERENCES planner.campaigns(id) ON DELETE CASCADE;
