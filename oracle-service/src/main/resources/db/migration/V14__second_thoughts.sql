-- The lab's page lists lost samples and dismissed results, so that either can be taken back.
CREATE INDEX orders_lost ON orders (lab, recorded_at) WHERE state = 'failed';
CREATE INDEX findings_dismissed ON findings (number) WHERE dismissed_by IS NOT NULL;
