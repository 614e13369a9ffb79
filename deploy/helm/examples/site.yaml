# What is a site's own, with every optional part switched on.
image:
  repository: images.example.org/assay

auth:
  serviceToken: {name: assay-secrets, key: service-token}
  oidc:
    url: https://login.example.org/realms/hospital
    clientId: assay
    clientSecret: {name: assay-secrets, key: oidc-client-secret}
  tokens:
    prometheus:
      roles: [viewer]
      secret: {name: assay-secrets, key: prometheus-token}
    north-lab:
      roles: ["lab:north-lab"]
      secret: {name: assay-secrets, key: north-lab-token}

planner:
  settings:
    assay.limits.previews: 2

oracle:
  settings:
    assay.labs.north-lab.type: manual

ingress:
  enabled: true
  className: traefik
  plannerHost: assay.example.org
  oracleHost: lab.assay.example.org
  tlsSecret: assay-tls

networkPolicy:
  clients:
    - namespaceSelector:
        matchLabels: {kubernetes.io/metadata.name: traefik}
  monitors:
    - namespaceSelector:
        matchLabels: {kubernetes.io/metadata.name: monitoring}
    - namespaceSelector:
        matchLabels: {kubernetes.io/metadata.name: keda}

autoscaling:
  enabled: true

monitoring:
  enabled: true
  token: prometheus

tracing:
  endpoint: http://collector.monitoring:4318
