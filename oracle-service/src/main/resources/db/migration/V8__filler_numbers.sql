-- The numbers that an HL7 lab has given its orders. A lab may use one again, so it can have several references.
CREATE TABLE filler_numbers (
    lab text NOT NULL,
    number text NOT NULL,
    reference text NOT NULL,
    campaign_id text NOT NULL,
    PRIMARY KEY (lab, number, reference)
);
CREATE INDEX filler_numbers_of_campaign ON filler_numbers (campaign_id);
