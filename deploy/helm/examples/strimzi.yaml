# For a Strimzi cluster "events" in the same namespace, with a TLS listener that uses SCRAM, and a KafkaUser "assay".
kafka:
  bootstrapServers: events-kafka-bootstrap:9093
  ca: {name: events-cluster-ca-cert, key: ca.crt}
  sasl:
    mechanism: SCRAM-SHA-512
    jaasConfig: {name: assay, key: sasl.jaas.config}
    username: assay
    password: {name: assay, key: password}
