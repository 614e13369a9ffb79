{{- if .Values.monitoring.enabled }}
{{- $this := dict "root" $ "service" "" }}
{{- $token := get .Values.auth.tokens .Values.monitoring.token | required "monitoring.token must name one of auth.tokens." }}
{{- $metadata := dict "labels" .Values.monitoring.labels | merge (include "assay.metadata" $this | fromYaml) }}
{{- $job := printf "%s/%s" (.Release.Namespace | default "default") .Release.Name }}
apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  {{- toYaml $metadata | nindent 2 }}
spec:
  selector:
    matchLabels:
      {{- include "assay.selector" $this | nindent 6 }}
  podMetricsEndpoints:
    - port: http
      path: /q/metrics
      authorization:
        credentials: {{ toJson $token.secret }}
      relabelings:
        - {action: replace, targetLabel: job, replacement: {{ $job | quote }}}
---
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  {{- toYaml $metadata | nindent 2 }}
spec:
  {{- .Files.Get "alerts.yaml" | replace `job="assay"` (printf `job="%s"` $job) | fromYaml | toYaml | nindent 2 }}
---
apiVersion: v1
kind: ConfigMap
metadata:
  {{- dict "labels" (.Values.monitoring.dashboardLabels | default (dict "grafana_dashboard" "1")) | merge (include "assay.metadata" (dict "root" $ "service" "dashboard") | fromYaml) | toYaml | nindent 2 }}
data:
  {{ $job | replace "/" "-" }}.json: |
    {{- .Files.Get "dashboard.json" | replace `job=\"assay\"` (printf `job=\"%s\"` $job) | replace `"Assay"` (printf `"Assay: %s"` $job) | nindent 4 }}
{{- end }}
