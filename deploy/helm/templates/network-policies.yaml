{{- $policy := .Values.networkPolicy }}
{{- if $policy.enabled }}
{{- if and .Values.ingress.enabled (not $policy.clients) }}
{{- fail "Name your ingress controller in networkPolicy.clients, or it cannot reach the services." }}
{{- end }}
{{- $callers := dict "planner" (list "rounding" "oracle") "oracle" (list "planner") }}
{{- range $service := list "planner" "oracle" "rounding" }}
{{- $this := dict "root" $ "service" $service }}
{{- $peers := $policy.monitors }}
{{- with get $callers $service }}
{{- $peers = concat $peers $policy.clients }}
{{- range . }}
{{- $caller := dict "podSelector" (dict "matchLabels" (include "assay.selector" (dict "root" $ "service" .) | fromYaml)) }}
{{- $peers = concat $peers (list $caller) }}
{{- end }}
{{- end }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "assay.metadata" $this | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "assay.selector" $this | nindent 6 }}
  policyTypes: [Ingress{{ if $policy.egress }}, Egress{{ end }}]
  {{- /* A rule without peers would let everybody in. */}}
  ingress:
    {{- with $peers }}
    - from: {{ toJson . }}
      ports: [{port: http}]
    {{- end }}
    {{- if $policy.labs }}
    {{- range (get $.Values $service).labPorts }}
    - from: {{ toJson $policy.labs }}
      ports: [{port: {{ . }}}]
    {{- end }}
    {{- end }}
  {{- with $policy.egress }}
  egress:
    - to:
        - podSelector:
            matchLabels:
              {{- include "assay.selector" (dict "root" $ "service" "") | nindent 14 }}
    {{- toYaml . | nindent 4 }}
  {{- end }}
{{- end }}
{{- end }}
