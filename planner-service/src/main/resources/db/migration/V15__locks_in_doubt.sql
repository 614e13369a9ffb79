-- What needs a person looks at every campaign that has ever locked an exchange.
CREATE INDEX actions_locked ON actions (campaign_id) WHERE event = 'locked';
