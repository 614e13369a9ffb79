{{- if .Values.autoscaling.enabled }}
{{- $namespace := .Release.Namespace | default "default" }}
{{- $kafka := .Values.kafka }}
{{- /* KEDA runs in a namespace of its own, where a bare name means something else. */}}
{{- $brokers := list }}
{{- range splitList "," $kafka.bootstrapServers }}
{{- $brokers = append $brokers (regexReplaceAll "^([\\w-]+):" (trim .) (printf "${1}.%s.svc:" $namespace)) }}
{{- end }}
{{- $ownAuthentication := .Values.autoscaling.authentication }}
{{- $authentication := $ownAuthentication }}
{{- if and (not $ownAuthentication) (or $kafka.ca $kafka.sasl) }}
{{- $this := dict "root" $ "service" "kafka" }}
{{- $authentication = include "assay.name" $this }}
{{- with $kafka.sasl }}
{{- if or (eq .mechanism "OAUTHBEARER") (not (and .username .password)) }}
{{- fail "KEDA cannot read a JAAS configuration. Give kafka.sasl.username and kafka.sasl.password, or autoscaling.authentication." }}
{{- end }}
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "assay.metadata" $this | nindent 2 }}
data:
  username: {{ .username | quote }}
{{- end }}
---
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  {{- include "assay.metadata" $this | nindent 2 }}
spec:
  secretTargetRef:
    {{- with $kafka.ca }}
    - {{ dict "parameter" "ca" "name" .name "key" .key | toJson }}
    {{- end }}
    {{- with $kafka.sasl }}
    - {{ dict "parameter" "password" "name" .password.name "key" .password.key | toJson }}
  configMapTargetRef:
    - {parameter: username, name: {{ $authentication | quote }}, key: username}
    {{- end }}
{{- end }}
{{- $viewer := .Values.autoscaling.token | default .Values.monitoring.token }}
{{- if $viewer }}
{{- $token := get .Values.auth.tokens $viewer | required "autoscaling.token must name one of auth.tokens." }}
---
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  {{- include "assay.metadata" (dict "root" $ "service" "metrics") | nindent 2 }}
spec:
  secretTargetRef:
    - {{ dict "parameter" "token" "name" $token.secret.name "key" $token.secret.key | toJson }}
{{- end }}
{{- $work := dict
  "planner" (dict "topic" "assay.planning" "group" "assay-planner-planning")
  "oracle" (dict "topic" "assay.query-requests" "group" "assay-oracle")
  "rounding" (dict "topic" "assay.final-states" "group" "assay-rounding") }}
{{- range $service, $queue := $work }}
{{- $this := dict "root" $ "service" $service }}
{{- $own := get $.Values $service }}
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  {{- include "assay.metadata" $this | nindent 2 }}
spec:
  scaleTargetRef: {name: {{ include "assay.name" $this | quote }}}
  minReplicaCount: {{ $own.replicas }}
  maxReplicaCount: {{ max $own.replicas $own.maxReplicas }}
  triggers:
    - type: kafka
      metadata:
        bootstrapServers: {{ join "," $brokers | quote }}
        topic: {{ $queue.topic }}
        consumerGroup: {{ $queue.group }}
        lagThreshold: {{ $.Values.autoscaling.lagThreshold | quote }}
        offsetResetPolicy: earliest
        {{- /* KEDA refuses these two if the authentication has them too. */}}
        {{- if not $ownAuthentication }}
        tls: {{ $kafka.tls | ternary "enable" "disable" }}
        {{- with $kafka.sasl }}
        sasl: {{ get (dict "PLAIN" "plaintext" "SCRAM-SHA-256" "scram_sha256" "SCRAM-SHA-512" "scram_sha512") .mechanism }}
        {{- end }}
        {{- end }}
      {{- with $authentication }}
      authenticationRef: {name: {{ . | quote }}}
      {{- end }}
    {{- if and $viewer (eq $service "oracle") }}
    # The oracle acknowledges an order once it is stored, so its backlog is in the database.
    - type: metrics-api
      metadata:
        url: http://{{ include "assay.name" $this }}.{{ $namespace }}.svc:8080/q/metrics
        format: prometheus
        valueLocation: assay_orders_due
        targetValue: {{ $.Values.autoscaling.ordersPerReplica | default 1000 | int | quote }}
        authMode: bearer
      authenticationRef: {name: {{ include "assay.name" (dict "root" $ "service" "metrics") | quote }}}
    {{- end }}
{{- end }}
{{- end }}
