# A secret is always given by reference, as {name: SECRET, key: KEY}. See docs/deploy.md.

image:
  # Required. Build it from the Dockerfile, and push it to your own registry.
  repository: ""
  # The chart's appVersion if empty.
  tag: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

kafka:
  # Required.
  bootstrapServers: ""
  tls: true
  # ca: a secret with the authority's certificate in PEM, if Java does not trust it already.
  # sasl:
  #   mechanism: SCRAM-SHA-512
  #   jaasConfig: a secret with the whole sasl.jaas.config
  #   username, and password as a secret: for KEDA, which cannot read that
  # For topics that do not exist yet. Partitions limit how many replicas can share the work.
  topics:
    partitions: 6
    replication: 3
    retentionDays: 14

database:
  # Required.
  host: ""
  port: 5432
  name: assay
  sslMode: verify-full
  # ca: as for Kafka.
  # username, password: secrets, and required. The user must be able to create schemas.

auth:
  # serviceToken: a secret of 24 or more characters, and required. The services show it to one another.
  # Static tokens by their holders' names, each as {roles: [coordinator], secret: {name: SECRET, key: KEY}}.
  tokens: {}
  # oidc:
  #   url: https://login.example.org/realms/hospital
  #   clientId: assay
  #   clientSecret: a secret
  #   rolesClaim: groups

# Settings for all services, by their names in a properties file. Each service can have its own too.
settings: {}
# The same, with values from secrets.
secretSettings: {}

# Half of a service's memory limit is heap, and the rest is for HiGHS and the JVM. 4Gi plans a million edges.
planner:
  replicas: 2
  # How far KEDA may scale.
  maxReplicas: 6
  resources:
    requests: {cpu: "1", memory: 4Gi}
    limits: {memory: 4Gi}
  javaOptions: ""
  settings: {}
  secretSettings: {}
  # Secrets to mount at /etc/assay/NAME, such as a lab's key store.
  secretFiles: []

oracle:
  replicas: 2
  maxReplicas: 6
  resources:
    requests: {cpu: 250m, memory: 1Gi}
    limits: {memory: 1Gi}
  javaOptions: ""
  # The labs go here.
  settings: {}
  secretSettings: {}
  secretFiles: []
  # The hl7.listen-port of each HL7 lab.
  labPorts: []

rounding:
  replicas: 2
  maxReplicas: 6
  resources:
    requests: {cpu: 500m, memory: 3Gi}
    limits: {memory: 3Gi}
  javaOptions: ""
  settings: {}
  secretSettings: {}
  secretFiles: []

ingress:
  enabled: false
  className: ""
  # Your controller may need one to allow large uploads.
  annotations: {}
  plannerHost: ""
  oracleHost: ""
  # The secret with the certificate for both hosts. If empty, the controller's default serves.
  tlsSecret: ""

# Each list holds NetworkPolicy peers. The services may always reach one another as they need to.
networkPolicy:
  enabled: true
  # Who may reach planner and oracle, such as the ingress controller.
  clients: []
  # Who may reach the oracle's labPorts.
  labs: []
  # Who may fetch metrics, such as Prometheus and KEDA.
  monitors: []
  # Egress rules for DNS, Kafka, PostgreSQL, OIDC and the labs. If there are none, egress is open.
  egress: []

# Scaling on consumer lag, and on the oracle's backlog. It needs KEDA 2.14 or later.
autoscaling:
  enabled: false
  lagThreshold: 10
  # Your own TriggerAuthentication for Kafka, with its tls and sasl. If empty, one is made from the values under kafka.
  authentication: ""
  # Which of auth.tokens KEDA shows to read the backlog; monitoring.token if empty. Without either, only lag counts.
  token: ""
  ordersPerReplica: 1000

# A PodMonitor and the alert rules, which need the Prometheus operator, and a dashboard.
monitoring:
  enabled: false
  # Which of auth.tokens Prometheus shows. It needs the role viewer.
  token: ""
  labels: {}
  # By which Grafana finds the dashboard's ConfigMap; grafana_dashboard: "1" if empty.
  dashboardLabels: {}

tracing:
  # An OTLP/HTTP collector, such as http://collector:4318. If empty, nothing is traced.
  endpoint: ""

podAnnotations: {}
nodeSelector: {}
tolerations: []
