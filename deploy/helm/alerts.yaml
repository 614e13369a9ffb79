# Prometheus alert rules, for the scrape job "assay". The chart puts in its release's own job.
# Every replica reports the same gauges, hence max. docs/operations.md says what to do.
groups:
  - name: assay
    rules:
      - alert: AssayDown
        expr: absent(assay_up{job="assay",component="planner"}) or absent(assay_up{job="assay",component="oracle"}) or absent(assay_up{job="assay",component="rounding"})
        for: 5m
        labels: {severity: critical}
        annotations: {summary: No replica of one of the three services is reporting.}
      - alert: AssayDatabaseUnreachable
        # A gauge that cannot be read is NaN, which differs from itself.
        expr: max(assay_outbox_age_seconds{job="assay"} != bool assay_outbox_age_seconds{job="assay"}) > 0
        for: 5m
        labels: {severity: critical}
        annotations: {summary: A service cannot read its database.}
      - alert: AssayBrokerUnreachable
        expr: max(assay_broker_silent_seconds{job="assay"}) > 60
        for: 2m
        labels: {severity: critical}
        annotations: {summary: A service cannot reach Kafka.}
      - alert: AssayOutboxStuck
        expr: max(assay_outbox_age_seconds{job="assay"}) > 120
        for: 5m
        labels: {severity: critical}
        annotations: {summary: Events are not reaching Kafka.}
      - alert: AssayDeadLetters
        # The second half is for one that came before a replica's first scrape.
        expr: sum(increase(assay_dead_letters_total{job="assay"}[30m]) > 0 or (assay_dead_letters_total{job="assay"} > 0 unless assay_dead_letters_total{job="assay"} offset 30m)) > 0
        labels: {severity: warning}
        annotations: {summary: A record could not be handled.}
      - alert: AssayCampaignStuck
        expr: max(assay_campaigns_busy_seconds{job="assay"}) > 1800
        for: 5m
        labels: {severity: warning}
        annotations: {summary: A campaign has been planning or rounding for half an hour.}
      - alert: AssayCampaignFailed
        expr: max(assay_campaigns_failed_lately{job="assay"}) > 0
        labels: {severity: warning}
        annotations: {summary: A campaign has failed in the last hour.}
      - alert: AssayAnswersSuspended
        expr: max(assay_queries_suspended{job="assay"}) > 0
        for: 15m
        labels: {severity: warning}
        annotations: {summary: Answers are in doubt and wait for a person.}
      - alert: AssayLabUnreachable
        expr: max(assay_orders_undelivered_seconds{job="assay"}) > 1800
        for: 5m
        labels: {severity: warning}
        annotations: {summary: A lab has not taken an order for half an hour.}
      - alert: AssayNotificationsStuck
        expr: max(assay_notifications_undelivered_seconds{job="assay"}) > 1800
        for: 5m
        labels: {severity: warning}
        annotations: {summary: A notification has not been taken for half an hour.}
      - alert: AssayQueriesOverdue
        expr: max(assay_queries_overdue{job="assay"}) > 0
        for: 1h
        labels: {severity: info}
        annotations: {summary: Tests are past their deadline.}
      - alert: AssayResultsHeld
        expr: max(assay_results_held{job="assay"}) > 0
        for: 1d
        labels: {severity: info}
        annotations: {summary: Results have been waiting for a person for a day.}
