{{- range $service := list "planner" "oracle" "rounding" }}
{{- $this := dict "root" $ "service" $service }}
{{- $own := get $.Values $service }}
{{- $authorities := dict "kafka-ca" $.Values.kafka.ca "database-ca" (eq $service "rounding" | ternary nil $.Values.database.ca) }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "assay.metadata" $this | nindent 2 }}
spec:
  {{- if not $.Values.autoscaling.enabled }}
  replicas: {{ $own.replicas }}
  {{- end }}
  strategy:
    # Two versions must never run together.
    type: Recreate
  selector:
    matchLabels:
      {{- include "assay.selector" $this | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "assay.selector" $this | nindent 8 }}
      annotations:
        {{- dict "checksum/settings" (include "assay.properties" $this | sha256sum) | merge (deepCopy $.Values.podAnnotations) | toYaml | nindent 8 }}
    spec:
      automountServiceAccountToken: false
      # Variables such as ASSAY_ORACLE_PORT would be taken for settings.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 45
      imagePullSecrets: {{ toJson $.Values.image.pullSecrets }}
      nodeSelector: {{ toJson $.Values.nodeSelector }}
      tolerations: {{ toJson $.Values.tolerations }}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              {{- include "assay.selector" $this | nindent 14 }}
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: {{ $service }}
          image: {{ printf "%s:%s" $.Values.image.repository ($.Values.image.tag | default $.Chart.AppVersion) | quote }}
          imagePullPolicy: {{ $.Values.image.pullPolicy }}
          args: [{{ $service }}]
          ports:
            - {name: http, containerPort: 8080}
            {{- range $own.labPorts }}
            - {name: hl7-{{ . }}, containerPort: {{ . }}}
            {{- end }}
          env:
            - {name: QUARKUS_CONFIG_LOCATIONS, value: /etc/assay/settings/assay.properties}
            - {name: ASSAY_JAVA_OPTS, value: {{ $own.javaOptions | quote }}}
            # Otherwise glibc keeps what each solving thread has freed.
            - {name: MALLOC_ARENA_MAX, value: "2"}
            {{- range $name, $secret := include "assay.secretSettings" $this | fromYaml }}
            - name: {{ include "assay.variable" $name }}
              valueFrom:
                secretKeyRef: {{ toJson $secret }}
            {{- end }}
          resources: {{ toJson $own.resources }}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 15
            timeoutSeconds: 10
            failureThreshold: 4
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            periodSeconds: 10
            timeoutSeconds: 10
          lifecycle:
            # Gives the cluster time to stop sending requests here.
            preStop:
              exec: {command: [sleep, "5"]}
          volumeMounts:
            - {name: scratch, mountPath: /tmp}
            - {name: settings, mountPath: /etc/assay/settings, readOnly: true}
            {{- range $name, $secret := $authorities }}
            {{- if $secret }}
            - {name: {{ $name }}, mountPath: /etc/assay/{{ $name }}, readOnly: true}
            {{- end }}
            {{- end }}
            {{- range $index, $name := $own.secretFiles }}
            - {name: files-{{ $index }}, mountPath: /etc/assay/{{ $name }}, readOnly: true}
            {{- end }}
      volumes:
        - name: scratch
          emptyDir: {sizeLimit: 4Gi}
        - name: settings
          configMap: {name: {{ include "assay.name" $this | quote }}}
        {{- range $name, $secret := $authorities }}
        {{- with $secret }}
        - name: {{ $name }}
          secret:
            secretName: {{ .name | quote }}
            items: [{key: {{ .key | quote }}, path: ca.crt}]
        {{- end }}
        {{- end }}
        {{- range $index, $name := $own.secretFiles }}
        - name: files-{{ $index }}
          secret: {secretName: {{ $name | quote }}}
        {{- end }}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  {{- include "assay.metadata" $this | nindent 2 }}
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      {{- include "assay.selector" $this | nindent 6 }}
{{- end }}
