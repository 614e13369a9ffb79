# For promtool. Each alert has a case that fires and one that does not, mostly beside another release that is in trouble.
rule_files: [../helm/alerts.yaml]
tests:
  - name: AssayDown fires for rounding alone
    interval: 1m
    input_series:
      - {series: 'assay_up{job="assay",component="planner"}', values: '1+0x20'}
      - {series: 'assay_up{job="assay",component="oracle"}', values: '1+0x20'}
      - {series: 'assay_up{job="other",component="rounding"}', values: '1+0x20'}
    alert_rule_test:
      - alertname: AssayDown
        eval_time: 10m
        exp_alerts: [{exp_labels: {severity: critical, job: assay, component: rounding}, exp_annotations: {summary: No replica of one of the three services is reporting.}}]
  - name: AssayDown is silent
    interval: 1m
    input_series:
      - {series: 'assay_up{job="assay",component="planner"}', values: '1+0x20'}
      - {series: 'assay_up{job="assay",component="oracle"}', values: '1+0x20'}
      - {series: 'assay_up{job="assay",component="rounding"}', values: '1+0x20'}
    alert_rule_test:
      - alertname: AssayDown
        eval_time: 10m
  - name: AssayDatabaseUnreachable fires
    interval: 1m
    input_series:
      - {series: 'assay_outbox_age_seconds{job="assay"}', values: 'NaN NaN NaN NaN NaN NaN NaN NaN'}
    alert_rule_test:
      - alertname: AssayDatabaseUnreachable
        eval_time: 7m
        exp_alerts: [{exp_labels: {severity: critical}, exp_annotations: {summary: A service cannot read its database.}}]
  - name: AssayDatabaseUnreachable is silent
    interval: 1m
    input_series:
      - {series: 'assay_outbox_age_seconds{job="assay"}', values: '0+0x10'}
      - {series: 'assay_outbox_age_seconds{job="other"}', values: 'NaN NaN NaN NaN NaN NaN NaN NaN'}
    alert_rule_test:
      - alertname: AssayDatabaseUnreachable
        eval_time: 7m
  - name: AssayDeadLetters fires on a rise
    interval: 1m
    input_series:
      - {series: 'assay_dead_letters_total{job="assay"}', values: '0+0x40 1+0x5'}
    alert_rule_test:
      - alertname: AssayDeadLetters
        eval_time: 43m
        exp_alerts: [{exp_labels: {severity: warning}, exp_annotations: {summary: A record could not be handled.}}]
  - name: AssayDeadLetters fires for one before the first scrape
    interval: 1m
    input_series:
      - {series: 'assay_dead_letters_total{job="assay"}', values: '1+0x5'}
    alert_rule_test:
      - alertname: AssayDeadLetters
        eval_time: 3m
        exp_alerts: [{exp_labels: {severity: warning}, exp_annotations: {summary: A record could not be handled.}}]
  - name: AssayDeadLetters is silent for an old one
    interval: 1m
    input_series:
      - {series: 'assay_dead_letters_total{job="assay"}', values: '1+0x60'}
      - {series: 'assay_dead_letters_total{job="other"}', values: '0+1x60'}
    alert_rule_test:
      - alertname: AssayDeadLetters
        eval_time: 50m
  - name: AssayBrokerUnreachable fires
    interval: 1m
    input_series:
      - {series: 'assay_broker_silent_seconds{job="assay"}', values: '90+0x10'}
    alert_rule_test:
      - alertname: AssayBrokerUnreachable
        eval_time: 10m
        exp_alerts: [{exp_labels: {severity: critical}, exp_annotations: {summary: A service cannot reach Kafka.}}]
  - name: AssayBrokerUnreachable is silent
    interval: 1m
    input_series:
      - {series: 'assay_broker_silent_seconds{job="assay"}', values: '5+0x10'}
      - {series: 'assay_broker_silent_seconds{job="other"}', values: '90+0x10'}
    alert_rule_test:
      - alertname: AssayBrokerUnreachable
        eval_time: 10m
  - name: AssayOutboxStuck fires
    interval: 1m
    input_series:
      - {series: 'assay_outbox_age_seconds{job="assay"}', values: '200+0x10'}
    alert_rule_test:
      - alertname: AssayOutboxStuck
        eval_time: 10m
        exp_alerts: [{exp_labels: {severity: critical}, exp_annotations: {summary: Events are not reaching Kafka.}}]
  - name: AssayOutboxStuck is silent
    interval: 1m
    input_series:
      - {series: 'assay_outbox_age_seconds{job="assay"}', values: '3+0x10'}
      - {series: 'assay_outbox_age_seconds{job="other"}', values: '200+0x10'}
    alert_rule_test:
      - alertname: AssayOutboxStuck
        eval_time: 10m
  - name: AssayCampaignStuck fires
    interval: 1m
    input_series:
      - {series: 'assay_campaigns_busy_seconds{job="assay"}', values: '2000+0x10'}
    alert_rule_test:
      - alertname: AssayCampaignStuck
        eval_time: 10m
        exp_alerts: [{exp_labels: {severity: warning}, exp_annotations: {summary: A campaign has been planning or rounding for half an hour.}}]
  - name: AssayCampaignStuck is silent
    interval: 1m
    input_series:
      - {series: 'assay_campaigns_busy_seconds{job="assay"}', values: '100+0x10'}
      - {series: 'assay_campaigns_busy_seconds{job="other"}', values: '2000+0x10'}
    alert_rule_test:
      - alertname: AssayCampaignStuck
        eval_time: 10m
  - name: AssayCampaignFailed fires
    interval: 1m
    input_series:
      - {series: 'assay_campaigns_failed_lately{job="assay"}', values: '1+0x1'}
    alert_rule_test:
      - alertname: AssayCampaignFailed
        eval_time: 1m
        exp_alerts: [{exp_labels: {severity: warning}, exp_annotations: {summary: A campaign has failed in the last hour.}}]
  - name: AssayCampaignFailed is silent
    interval: 1m
    input_series:
      - {series: 'assay_campaigns_failed_lately{job="assay"}', values: '0+0x1'}
      - {series: 'assay_campaigns_failed_lately{job="other"}', values: '1+0x1'}
    alert_rule_test:
      - alertname: AssayCampaignFailed
        eval_time: 1m
  - name: AssayAnswersSuspended fires
    interval: 1m
    input_series:
      - {series: 'assay_queries_suspended{job="assay"}', values: '1+0x20'}
    alert_rule_test:
      - alertname: AssayAnswersSuspended
        eval_time: 20m
        exp_alerts: [{exp_labels: {severity: warning}, exp_annotations: {summary: Answers are in doubt and wait for a person.}}]
  - name: AssayAnswersSuspended is silent
    interval: 1m
    input_series:
      - {series: 'assay_queries_suspended{job="assay"}', values: '0+0x20'}
      - {series: 'assay_queries_suspended{job="other"}', values: '1+0x20'}
    alert_rule_test:
      - alertname: AssayAnswersSuspended
        eval_time: 20m
  - name: AssayLabUnreachable fires
    interval: 1m
    input_series:
      - {series: 'assay_orders_undelivered_seconds{job="assay"}', values: '2000+0x10'}
    alert_rule_test:
      - alertname: AssayLabUnreachable
        eval_time: 10m
        exp_alerts: [{exp_labels: {severity: warning}, exp_annotations: {summary: A lab has not taken an order for half an hour.}}]
  - name: AssayLabUnreachable is silent
    interval: 1m
    input_series:
      - {series: 'assay_orders_undelivered_seconds{job="assay"}', values: '60+0x10'}
      - {series: 'assay_orders_undelivered_seconds{job="other"}', values: '2000+0x10'}
    alert_rule_test:
      - alertname: AssayLabUnreachable
        eval_time: 10m
  - name: AssayNotificationsStuck fires
    interval: 1m
    input_series:
      - {series: 'assay_notifications_undelivered_seconds{job="assay"}', values: '2000+0x10'}
    alert_rule_test:
      - alertname: AssayNotificationsStuck
        eval_time: 10m
        exp_alerts: [{exp_labels: {severity: warning}, exp_annotations: {summary: A notification has not been taken for half an hour.}}]
  - name: AssayNotificationsStuck is silent
    interval: 1m
    input_series:
      - {series: 'assay_notifications_undelivered_seconds{job="assay"}', values: '0+0x10'}
      - {series: 'assay_notifications_undelivered_seconds{job="other"}', values: '2000+0x10'}
    alert_rule_test:
      - alertname: AssayNotificationsStuck
        eval_time: 10m
  - name: AssayQueriesOverdue fires
    interval: 1m
    input_series:
      - {series: 'assay_queries_overdue{job="assay"}', values: '2+0x70'}
    alert_rule_test:
      - alertname: AssayQueriesOverdue
        eval_time: 70m
        exp_alerts: [{exp_labels: {severity: info}, exp_annotations: {summary: Tests are past their deadline.}}]
  - name: AssayQueriesOverdue is silent
    interval: 1m
    input_series:
      - {series: 'assay_queries_overdue{job="assay"}', values: '0+0x70'}
      - {series: 'assay_queries_overdue{job="other"}', values: '2+0x70'}
    alert_rule_test:
      - alertname: AssayQueriesOverdue
        eval_time: 70m
  - name: AssayResultsHeld fires
    interval: 1m
    input_series:
      - {series: 'assay_results_held{job="assay"}', values: '1+0x1450'}
    alert_rule_test:
      - alertname: AssayResultsHeld
        eval_time: 1450m
        exp_alerts: [{exp_labels: {severity: info}, exp_annotations: {summary: Results have been waiting for a person for a day.}}]
  - name: AssayResultsHeld is silent
    interval: 1m
    input_series:
      - {series: 'assay_results_held{job="assay"}', values: '0+0x1450'}
      - {series: 'assay_results_held{job="other"}', values: '1+0x1450'}
    alert_rule_test:
      - alertname: AssayResultsHeld
        eval_time: 1450m
