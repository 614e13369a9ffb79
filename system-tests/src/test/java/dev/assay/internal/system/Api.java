package dev.assay.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.contract.json.Json;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A service's HTTP API, as a script with this token would use it. An empty token is not sent. */
record Api(String url, String token) {
    HttpResponse<String> send(String method, String path, String body, String... headers) {
        return Web.send(
                method,
                url + path,
                body,
                Assay.flatten(
                        List.of(headers), token.isEmpty() ? List.of() : List.of("Authorization", "Bearer " + token)));
    }

    int status(String path) {
        return send("GET", path, "").statusCode();
    }

    JsonNode get(String path) {
        return accepted(send("GET", "/api/v1" + path, ""));
    }

    JsonNode post(String path, Object body) {
        return accepted(send("POST", "/api/v1" + path, Json.write(body), "Content-Type", "application/json"));
    }

    private static JsonNode accepted(HttpResponse<String> response) {
        assertThat(response.statusCode()).as(response.body()).isBetween(200, 299);
        return response.body().isEmpty() ? Json.MAPPER.nullNode() : Web.json(response);
    }

    /** Sent again, the same file and options give the same campaign. */
    String submit(String file, String options) throws IOException {
        return accepted(send(
                        "POST",
                        "/api/v1/campaigns?" + options,
                        Files.readString(Path.of(file)),
                        "Content-Type",
                        "text/plain",
                        "Idempotency-Key",
                        file + options))
                .get("id")
                .asText();
    }

    String state(String id) {
        return get("/campaigns/" + id).get("state").asText();
    }

    JsonNode result(String id) {
        RunningStack.soon().until(() -> state(id).matches("finished|failed"));
        return get("/campaigns/" + id + "/result");
    }

    /** Of the oracle. */
    List<String> pending(String id) {
        return get("/campaigns/" + id + "/orders").get("items").findValuesAsText("id");
    }

    List<String> awaitPending(String id) {
        return RunningStack.soon().until(() -> pending(id), items -> !items.isEmpty());
    }

    void answer(String id, List<String> items, UnaryOperator<String> value) {
        post(
                "/campaigns/" + id + "/answers",
                Map.of(
                        "answers",
                        items.stream()
                                .map(item -> Map.of("id", item, "value", value.apply(item)))
                                .toList()));
    }
}
