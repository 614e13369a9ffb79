package dev.assay.internal.system;

import com.fasterxml.jackson.databind.JsonNode;
import com.marcnuri.helm.Helm;
import com.marcnuri.helm.TemplateCommand;
import dev.assay.internal.contract.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.StreamSupport;
import org.yaml.snakeyaml.Yaml;

/** What the Helm chart renders, as the release {@code assay}. */
record Chart(List<JsonNode> objects) {
    static final Path FOLDER = Workspace.ROOT.resolve("deploy/helm");
    static final List<String> SERVICES = List.of("planner", "oracle", "rounding");

    static Path example(String name) {
        return FOLDER.resolve("examples/" + name + ".yaml");
    }

    /** With all the example values, and then these. */
    static Chart of(Map<String, Object> values) throws IOException {
        Map<String, Object> all = new HashMap<>();
        for (String name : List.of("strimzi", "cloudnative-pg", "site")) {
            all.putAll(new Yaml().load(Files.readString(example(name))));
        }
        return render(all, values);
    }

    /** The keys of {@code values} are paths, as for {@code --set}. */
    static Chart render(Map<String, Object> file, Map<String, Object> values) throws IOException {
        Path written = Files.writeString(Files.createTempFile("values", ".yaml"), Json.write(file));
        try {
            TemplateCommand command =
                    new Helm(FOLDER).template().withName("assay").withValuesFile(written);
            values.forEach(command::set);
            return new Chart(
                    StreamSupport.stream(new Yaml().loadAll(command.call()).spliterator(), false)
                            .filter(Objects::nonNull)
                            .<JsonNode>map(Json.MAPPER::valueToTree)
                            .toList());
        } finally {
            Files.delete(written);
        }
    }

    List<JsonNode> all(String kind) {
        return objects.stream()
                .filter(object -> object.get("kind").asText().equals(kind))
                .toList();
    }

    JsonNode get(String kind, String name) {
        return all(kind).stream()
                .filter(object -> object.at("/metadata/name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    JsonNode pod(String service) {
        return get("Deployment", "assay-" + service).at("/spec/template/spec");
    }
}
