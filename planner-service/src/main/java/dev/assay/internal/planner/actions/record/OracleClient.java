package dev.assay.internal.planner.actions.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.service.auth.Tokens;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** What the console needs of the oracle, which alone takes answers. */
@ApplicationScoped
public class OracleClient {
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(5))
            .build();
    private final String url;
    private final Tokens tokens;

    OracleClient(@ConfigProperty(name = "assay.oracle-internal-url") String url, Tokens tokens) {
        this.url = url;
        this.tokens = tokens;
    }

    public List<String> labs() {
        return call(request("/labs")).valueStream().map(JsonNode::asText).toList();
    }

    /** Without a value, the answer is retracted. With the sequence number that was seen, it is refused if there is news. */
    public void correct(
            String campaignId, String itemId, Optional<String> value, OptionalInt seen, String reason, String by) {
        Map<String, Object> answer = new TreeMap<>(
                Map.of("id", itemId, "reason", reason, "kind", value.isPresent() ? "correction" : "retraction"));
        value.ifPresent(given -> answer.put("value", given));
        seen.ifPresent(sequence -> answer.put("sequence", sequence));
        call(request("/campaigns/" + URLEncoder.encode(campaignId, UTF_8) + "/answers")
                .headers("Content-Type", "application/json", "Assay-User", URLEncoder.encode(by, UTF_8))
                .POST(HttpRequest.BodyPublishers.ofString(Json.write(Map.of("answers", List.of(answer))))));
    }

    private HttpRequest.Builder request(String path) {
        return tokens.sign(
                HttpRequest.newBuilder(URI.create(url + "/api/v1" + path)).timeout(Duration.ofSeconds(30)));
    }

    private JsonNode call(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
            if (response.statusCode() == 400 || response.statusCode() == 404) {
                throw new InvalidInputException(
                        Json.MAPPER.readTree(response.body()).path("detail").asText());
            }
            if (response.statusCode() != 200) {
                throw new Unavailable("The oracle", null);
            }
            return Json.MAPPER.readTree(response.body());
        } catch (IOException e) {
            throw new Unavailable("The oracle", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Unavailable("The oracle", e);
        }
    }
}
