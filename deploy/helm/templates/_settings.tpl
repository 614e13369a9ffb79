{{/* The settings that the chart works out for a service. */}}
{{- define "assay.plainSettings" -}}
{{- $oracle := printf "http://%s:8080" (include "assay.name" (dict "root" .root "service" "oracle")) }}
{{- $planner := printf "http://%s:8080" (include "assay.name" (dict "root" .root "service" "planner")) }}
{{- $service := .service }}
{{- with .root.Values }}
quarkus.http.host: 0.0.0.0
quarkus.http.port: 8080
kafka.bootstrap.servers: {{ .kafka.bootstrapServers | quote }}
kafka.security.protocol: {{ if .kafka.sasl }}SASL_{{ end }}{{ .kafka.tls | ternary "SSL" "PLAINTEXT" }}
{{- with .kafka.sasl }}
kafka.sasl.mechanism: {{ .mechanism }}
{{- end }}
{{- if .kafka.ca }}
kafka.ssl.truststore.type: PEM
kafka.ssl.truststore.location: /etc/assay/kafka-ca/ca.crt
{{- end }}
assay.topics.partitions: {{ .kafka.topics.partitions }}
assay.topics.replication: {{ .kafka.topics.replication }}
assay.topics.retention: P{{ .kafka.topics.retentionDays }}D
{{- with .tracing.endpoint }}
quarkus.otel.sdk.disabled: false
quarkus.otel.exporter.otlp.protocol: http/protobuf
quarkus.otel.exporter.otlp.endpoint: {{ . | quote }}
{{- end }}
{{- if ne $service "planner" }}
assay.planner-url: {{ $planner }}
{{- end }}
{{- if ne $service "rounding" }}
{{- with .database }}
{{- $trust := .ca | empty | ternary "sslfactory=org.postgresql.ssl.DefaultJavaSSLFactory" "sslrootcert=/etc/assay/database-ca/ca.crt" }}
quarkus.datasource.jdbc.url: jdbc:postgresql://{{ .host }}:{{ .port }}/{{ .name }}?sslmode={{ .sslMode }}{{ if hasPrefix "verify" .sslMode }}&{{ $trust }}{{ end }}
{{- end }}
{{- with .auth.oidc }}
assay.auth.oidc: true
quarkus.oidc.auth-server-url: {{ .url | quote }}
quarkus.oidc.client-id: {{ .clientId | quote }}
quarkus.oidc.roles.role-claim-path: {{ .rolesClaim | default "groups" | quote }}
{{- end }}
{{- if .ingress.enabled }}
quarkus.http.proxy.proxy-address-forwarding: true
{{- end }}
{{- end }}
{{- if eq $service "planner" }}
assay.oracle-internal-url: {{ $oracle }}
assay.oracle-url: {{ if .ingress.enabled }}https://{{ .ingress.oracleHost }}{{ else }}{{ $oracle }}{{ end }}
{{- end }}
{{- range $holder, $token := .auth.tokens }}
assay.auth.tokens.{{ $holder }}.roles: {{ join "," $token.roles | quote }}
{{- end }}
{{- end }}
{{- end }}

{{/* Its settings that come from secrets, the user's own included. */}}
{{- define "assay.secretSettings" -}}
{{- $values := .root.Values }}
{{- $secrets := dict "assay.auth.service-token" $values.auth.serviceToken }}
{{- range $holder, $token := $values.auth.tokens }}
{{- $_ := set $secrets (printf "assay.auth.tokens.%s.secret" $holder) $token.secret }}
{{- end }}
{{- with $values.kafka.sasl }}
{{- $_ := set $secrets "kafka.sasl.jaas.config" .jaasConfig }}
{{- end }}
{{- if ne .service "rounding" }}
{{- $_ := set $secrets "quarkus.datasource.username" $values.database.username }}
{{- $_ := set $secrets "quarkus.datasource.password" $values.database.password }}
{{- with $values.auth.oidc }}
{{- $_ := set $secrets "quarkus.oidc.credentials.secret" .clientSecret }}
{{- end }}
{{- end }}
{{- mergeOverwrite (deepCopy $secrets) (deepCopy $values.secretSettings) (deepCopy (get $values .service).secretSettings) | toYaml }}
{{- end }}

{{/* The variable that carries a secret setting. Its own name would lose the hyphens in a lab's or holder's name. */}}
{{- define "assay.variable" -}}
SECRET_{{ sha256sum . | trunc 12 | upper }}
{{- end }}

{{/* The whole properties file. Of two lines with one name, the later stands. */}}
{{- define "assay.properties" -}}
{{- range list (include "assay.plainSettings" . | fromYaml) .root.Values.settings (get .root.Values .service).settings }}
{{- range $name, $value := . }}
{{ $name }}={{ if kindIs "string" $value }}{{ $value | replace "\\" "\\\\" | replace "\n" "\\n" }}{{ else }}{{ toJson $value }}{{ end }}
{{- end }}
{{- end }}
{{- range $name, $_ := include "assay.secretSettings" . | fromYaml }}
{{ $name }}={{ printf "${%s}" (include "assay.variable" $name) }}
{{- end }}
{{- end }}
