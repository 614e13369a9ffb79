# Assay on one machine: docker compose up --build. See docs/deploy.md.
name: assay

x-image: &image
  build: .
  read_only: true
  # HiGHS and JNA are unpacked here, and loaded.
  tmpfs: ["/tmp:exec,mode=1777"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

x-service: &service
  <<: *image
  restart: unless-stopped
  stop_grace_period: 30s
  volumes: ["secrets:/secrets:ro"]
  depends_on:
    secrets: {condition: service_completed_successfully}
    kafka: {condition: service_healthy}
    postgres: {condition: service_healthy}
  healthcheck:
    test: [CMD, /opt/assay/bin/healthy]
    interval: 10s
    timeout: 5s
    start_period: 2m

x-settings: &settings
  QUARKUS_CONFIG_LOCATIONS: /secrets/assay.properties
  QUARKUS_HTTP_HOST: 0.0.0.0
  QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/assay
  QUARKUS_DATASOURCE_USERNAME: assay
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  ASSAY_TOPICS_PARTITIONS: "2"
  ASSAY_TOPICS_REPLICATION: "1"
  ASSAY_TOPICS_RETENTION: P14D

services:
  secrets:
    <<: *image
    entrypoint: [/opt/assay/bin/first-run, /secrets]
    volumes: ["secrets:/secrets"]

  planner:
    <<: *service
    command: [planner]
    ports: ["127.0.0.1:8080:8080"]
    environment:
      <<: *settings
      QUARKUS_HTTP_PORT: "8080"
      ASSAY_ORACLE_URL: http://localhost:8081
      ASSAY_ORACLE_INTERNAL_URL: http://oracle:8081

  oracle:
    <<: *service
    command: [oracle]
    ports: ["127.0.0.1:8081:8081"]
    environment:
      <<: *settings
      QUARKUS_HTTP_PORT: "8081"
      ASSAY_PLANNER_URL: http://planner:8080

  rounding:
    <<: *service
    command: [rounding]
    environment:
      <<: *settings
      QUARKUS_HTTP_PORT: "8082"
      ASSAY_PLANNER_URL: http://planner:8080

  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    volumes: ["kafka:/var/lib/kafka/data", "secrets:/secrets:ro"]
    depends_on:
      secrets: {condition: service_completed_successfully}
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: BROKER://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: BROKER://kafka:9092
      # On Linux, every user of the host can reach a container's address, published or not.
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: BROKER:SASL_PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: BROKER
      KAFKA_SASL_ENABLED_MECHANISMS: PLAIN
      KAFKA_SASL_MECHANISM_INTER_BROKER_PROTOCOL: PLAIN
      KAFKA_CONFIG_PROVIDERS: file
      KAFKA_CONFIG_PROVIDERS_FILE_CLASS: org.apache.kafka.common.config.provider.FileConfigProvider
      KAFKA_LISTENER_NAME_BROKER_PLAIN_SASL_JAAS_CONFIG: $${file:/secrets/kafka.properties:sasl.jaas.config}
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_OFFSETS_TOPIC_NUM_PARTITIONS: "1"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      # With no second replica, a record is safe only once it is on disk.
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: "1"
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-cluster.sh, cluster-id, --bootstrap-server, "kafka:9092", --config, /secrets/kafka.properties]
      interval: 15s
      timeout: 15s
      start_period: 1m

  postgres:
    image: postgres:17.5
    restart: unless-stopped
    volumes: ["postgres:/var/lib/postgresql/data", "secrets:/secrets:ro"]
    depends_on:
      secrets: {condition: service_completed_successfully}
    environment:
      POSTGRES_DB: assay
      POSTGRES_USER: assay
      POSTGRES_PASSWORD_FILE: /secrets/database-password
    healthcheck:
      # Over TCP, which the server that only initialises the data does not listen on.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, assay]
      interval: 5s
      start_period: 1m

volumes:
  secrets:
  kafka:
  postgres:
