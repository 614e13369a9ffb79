package dev.assay.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import dev.assay.internal.contract.json.Json;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.fabric8.openshift.api.model.monitoring.v1.PodMonitor;
import io.fabric8.openshift.api.model.monitoring.v1.PrometheusRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;

class HelmChartTest {
    private static final Map<String, Class<?>> MODELS = Map.of(
            "v1 ConfigMap",
            ConfigMap.class,
            "v1 Service",
            Service.class,
            "apps/v1 Deployment",
            Deployment.class,
            "networking.k8s.io/v1 Ingress",
            Ingress.class,
            "networking.k8s.io/v1 NetworkPolicy",
            NetworkPolicy.class,
            "policy/v1 PodDisruptionBudget",
            PodDisruptionBudget.class,
            "monitoring.coreos.com/v1 PodMonitor",
            PodMonitor.class,
            "monitoring.coreos.com/v1 PrometheusRule",
            PrometheusRule.class);
    private static final Map<String, Object> SECRET = Map.of("name", "s", "key", "k");
    private static final Map<String, Object> LEAST = Map.of(
            "image",
            Map.of("repository", "assay"),
            "kafka",
            Map.of("bootstrapServers", "kafka:9092"),
            "database",
            Map.of("host", "postgres", "username", SECRET, "password", SECRET),
            "auth",
            Map.of("serviceToken", SECRET));

    /** Left to themselves, the models keep any field that they do not know. */
    private static final ObjectMapper STRICT = JsonMapper.builder()
            .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
            .annotationIntrospector(new JacksonAnnotationIntrospector() {
                @Override
                public Boolean hasAnySetter(Annotated member) {
                    return false;
                }
            })
            .build();

    private static Object parse(JsonNode object) {
        return STRICT.convertValue(
                object,
                MODELS.get(object.get("apiVersion").asText() + " "
                        + object.get("kind").asText()));
    }

    @Test
    void passesTheStrictLint(@TempDir Path copy) throws IOException {
        // This lint takes no values, so a copy of the chart gets the required ones.
        org.apache.commons.io.FileUtils.copyDirectory(Chart.FOLDER.toFile(), copy.toFile());
        Map<String, Map<String, Object>> values = new Yaml().load(Files.readString(copy.resolve("values.yaml")));
        new Yaml()
                .<Map<String, Map<String, Object>>>load(Json.write(LEAST))
                .forEach((part, own) -> values.get(part).putAll(own));
        Files.writeString(copy.resolve("values.yaml"), Json.write(values));
        LintResult result = new Helm(copy).lint().strict().call();
        assertThat(result.isFailed()).as(result.getMessages().toString()).isFalse();
    }

    @Test
    void everyObjectIsOneThatKubernetesKnows() throws IOException {
        Chart full = Chart.of(Map.of(
                "oracle.labPorts[0]",
                2575,
                "oracle.secretFiles[0]",
                "keys",
                "networkPolicy.labs[0].ipBlock.cidr",
                "192.0.2.0/24",
                "networkPolicy.egress[0].ports[0].port",
                53));
        for (Chart chart : List.of(Chart.render(LEAST, Map.of()), full)) {
            // KEDA's objects have no model here.
            chart.objects().stream()
                    .filter(object -> !object.get("apiVersion").asText().startsWith("keda.sh"))
                    .forEach(object -> assertThat(parse(object)).isNotNull());
        }
        assertThat(full.objects().stream()
                        .map(object -> object.get("kind").asText())
                        .distinct())
                .hasSize(MODELS.size() + 2);
        com.fasterxml.jackson.databind.node.ObjectNode misspelt =
                full.get("Deployment", "assay-planner").deepCopy();
        misspelt.withObject("/spec/template/spec").put("nodeSelecter", "");
        assertThatThrownBy(() -> parse(misspelt)).hasMessageContaining("nodeSelecter");
    }

    @Test
    void podsAreRestrictedAndSecretsAreOnlyReferredTo() throws IOException {
        Chart chart = Chart.of(Map.of());
        assertThat(chart.all("Secret")).isEmpty();
        for (String service : Chart.SERVICES) {
            JsonNode pod = chart.pod(service);
            assertThat(Stream.of(
                                    "/securityContext/runAsNonRoot",
                                    "/securityContext/seccompProfile/type",
                                    "/containers/0/securityContext/allowPrivilegeEscalation",
                                    "/containers/0/securityContext/readOnlyRootFilesystem",
                                    "/containers/0/securityContext/capabilities/drop/0")
                            .map(path -> pod.at(path).asText()))
                    .containsExactly("true", "RuntimeDefault", "false", "true", "ALL");
            assertThat(chart.get("ConfigMap", "assay-" + service)
                            .at("/data/assay.properties")
                            .asText()
                            .lines()
                            .filter(line -> line.matches("[^=]*(secret|password|service-token|jaas\\.config)=.*")))
                    .isNotEmpty()
                    .allMatch(line -> line.matches(".*=\\$\\{SECRET_\\w+}"));
        }
        assertThat(chart.get("ConfigMap", "assay-rounding").toString()).doesNotContain("datasource", "oidc");
    }

    @Test
    void withNoPeersNamedOnlyTheServicesReachOneAnother() throws IOException {
        Chart chart = Chart.render(LEAST, Map.of());
        assertThat(Chart.SERVICES.stream()
                        .map(service -> chart.get("NetworkPolicy", "assay-" + service)
                                .at("/spec/ingress")
                                .findValuesAsText("app.kubernetes.io/component")))
                .containsExactly(List.of("rounding", "oracle"), List.of("planner"), List.of());
        assertThat(chart.get("NetworkPolicy", "assay-rounding").at("/spec/ingress"))
                .isEmpty();
    }

    @Test
    void scalingWatchesGroupsThatExist() throws IOException {
        Chart chart = Chart.of(Map.of());
        for (String service : Chart.SERVICES) {
            JsonNode trigger = chart.get("ScaledObject", "assay-" + service).at("/spec/triggers/0/metadata");
            String topic = trigger.get("topic").asText();
            String channel = "mp.messaging.incoming." + topic.substring("assay.".length());
            assertThat(Files.readAllLines(
                            Workspace.ROOT.resolve(service + "-service/src/main/resources/application.properties")))
                    .contains(
                            channel + ".topic=" + topic,
                            channel + ".group.id="
                                    + trigger.get("consumerGroup").asText());
            assertThat(chart.get("Deployment", "assay-" + service).get("spec").has("replicas"))
                    .isFalse();
        }
    }

    @Test
    void kedaFindsTheBrokerFromItsOwnNamespaceAndSignsIn() throws IOException {
        Chart chart = Chart.of(Map.of());
        JsonNode triggers = chart.get("ScaledObject", "assay-oracle").at("/spec/triggers");
        assertThat(Stream.of(
                                "/0/metadata/bootstrapServers",
                                "/0/metadata/tls",
                                "/0/metadata/sasl",
                                "/1/metadata/valueLocation")
                        .map(path -> triggers.at(path).asText()))
                .containsExactly(
                        "events-kafka-bootstrap.default.svc:9093", "enable", "scram_sha512", "assay_orders_due");
        assertThat(chart.get(
                                "TriggerAuthentication",
                                triggers.at("/0/authenticationRef/name").asText())
                        .findValuesAsText("parameter"))
                .containsExactlyInAnyOrder("ca", "username", "password");
        JsonNode own = Chart.of(Map.of(
                        "autoscaling.authentication", "mine", "kafka.bootstrapServers", "kafka.example.org:9093"))
                .get("ScaledObject", "assay-planner");
        assertThat(own.toString())
                .contains("\"kafka.example.org:9093\"", "mine")
                .doesNotContain("tls", "sasl");
    }

    @Test
    void everyAlertAndPanelIsOfThisReleaseAlone() throws IOException {
        Chart chart = Chart.of(Map.of());
        JsonNode dashboard = Json.read(
                chart.get("ConfigMap", "assay-dashboard")
                        .at("/data/default-assay.json")
                        .asText(),
                JsonNode.class);
        for (JsonNode queries : List.of(chart.get("PrometheusRule", "assay"), dashboard)) {
            assertThat(queries.findValuesAsText("expr"))
                    .isNotEmpty()
                    .noneMatch(Pattern.compile("assay_\\w++(?!\\{job=\"default/assay\")")
                            .asPredicate());
        }
        assertThat(chart.get("PodMonitor", "assay").findValuesAsText("replacement"))
                .containsExactly("default/assay");
    }

    @Test
    void valuesThatAreMissingMisspeltOrPlainSecretsAreRefused() {
        assertThatThrownBy(() -> Chart.render(Map.of(), Map.of())).hasMessageContaining("serviceToken");
        Map.of(
                        "planner.replcas",
                        "replcas",
                        "database.password",
                        "password",
                        "ingress.enabled",
                        "networkPolicy.clients")
                .forEach((path, complaint) -> assertThatThrownBy(() -> Chart.render(LEAST, Map.of(path, true)))
                        .hasMessageContaining(complaint));
    }
}
