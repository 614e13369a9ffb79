package dev.assay.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.cli.stack.Ports;
import dev.assay.internal.contract.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yaml.snakeyaml.Yaml;

/** The Compose file's services as processes, with its commands and settings. Only addresses and paths are replaced. */
final class Compose implements AutoCloseable {
    final Image image;
    private final Path folder;
    private final Servers servers;
    private final JsonNode services = Json.MAPPER
            .valueToTree(new Yaml().load(Files.readString(Workspace.ROOT.resolve("docker-compose.yml"))))
            .get("services");
    /** From a port in the file to the one here. */
    private final Map<String, Integer> ports = new HashMap<>();

    Compose(Path folder) throws IOException {
        this.folder = folder;
        servers = new Servers(folder);
        image = new Image(Files.createDirectory(folder.resolve("image")));
        Stream.of("8080", "8081", "8082", "9092", "9093").forEach(port -> ports.put(port, Ports.free()));
        ports.put("5432", servers.databasePort);
    }

    /** Returns what it prints. */
    String firstRun() throws Exception {
        Files.createDirectories(image.path("/secrets"));
        assertThat(image.run("secrets", words(services.at("/secrets/entrypoint")), Map.of())
                        .waitFor())
                .as(() -> image.log("secrets"))
                .isZero();
        return image.log("secrets");
    }

    String secret(String name) throws IOException {
        return Files.readString(image.path("/secrets/" + name)).strip();
    }

    /** Sets them up as their images do from these variables. */
    Database startBrokerAndDatabase() throws Exception {
        servers.startBroker(
                environment("kafka").entrySet().stream()
                        .collect(Collectors.toMap(
                                variable -> variable.getKey()
                                        .substring("KAFKA_".length())
                                        .toLowerCase(Locale.ROOT)
                                        .replace('_', '.'),
                                Map.Entry::getValue)),
                List.of());
        Map<String, String> postgres = environment("postgres");
        return servers.createDatabase(
                postgres.get("POSTGRES_DB"),
                postgres.get("POSTGRES_USER"),
                Files.readString(Path.of(postgres.get("POSTGRES_PASSWORD_FILE")))
                        .strip(),
                null);
    }

    void start(String service) throws IOException {
        image.start(service, services.get(service).get("command"), environment(service));
    }

    void awaitHealthy(String service) {
        List<String> check = words(services.get(service).at("/healthcheck/test"));
        image.awaitProbe(
                service,
                () -> image.run("check", check.subList(1, check.size()), environment(service))
                                .waitFor()
                        == 0);
    }

    String url(String service) {
        return "http://127.0.0.1:" + environment(service).get("QUARKUS_HTTP_PORT");
    }

    String controllerAddress() {
        return "127.0.0.1:" + ports.get("9093");
    }

    Broker broker() {
        return Broker.of("127.0.0.1:" + ports.get("9092"), image.path("/secrets/kafka.properties"));
    }

    private static List<String> words(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }

    private Map<String, String> environment(String service) {
        return services.get(service).get("environment").properties().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, variable -> local(variable.getValue().asText())));
    }

    private String local(String value) {
        return Pods.onlyLoopback(Pattern.compile("\\b(808[012]|909[23]|5432)\\b")
                .matcher(value)
                .replaceAll(port -> ports.get(port.group()).toString())
                .replaceAll("(\\b(kafka|postgres|planner|oracle|localhost)|(?<=//))(?=:\\d)|0\\.0\\.0\\.0", "127.0.0.1")
                .replace("$$", "$")
                .replace("/secrets", image.path("/secrets").toString())
                .replace("/var/lib/kafka", folder.resolve("broker").toString()));
    }

    @Override
    public void close() {
        image.close();
        servers.close();
    }
}
