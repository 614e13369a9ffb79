package dev.assay.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.assay.internal.contract.json.Json;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** Verifies and signs with the Standard Webhooks project's own library. */
final class WebhookLab extends TestLab {
    private static final String SECRET =
            "whsec_" + Base64.getEncoder().encodeToString("a secret that only this test knows".getBytes(UTF_8));

    private static final Instant STARTED = Instant.now();

    /** Statuses with which to turn the next requests away. */
    final Queue<Integer> rebuffs = new ConcurrentLinkedQueue<>();

    final List<Long> arrivalNanos = new CopyOnWriteArrayList<>();
    private final com.standardwebhooks.Webhook webhook = new com.standardwebhooks.Webhook(SECRET);
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final Map<String, Object> extraSettings;
    String resultsUrl;

    WebhookLab(String name, Map<String, Object> extraSettings) throws Exception {
        super(name);
        this.extraSettings = extraSettings;
        server.createContext("/orders", this::take);
        server.start();
    }

    @Override
    Map<String, Object> ownSettings() {
        Map<String, Object> settings = new HashMap<>(Map.of(
                "type",
                "webhook",
                "url",
                "http://127.0.0.1:" + server.getAddress().getPort() + "/orders",
                "webhook.secrets",
                "whsec_" + "A".repeat(32) + "," + SECRET));
        settings.putAll(extraSettings);
        return settings;
    }

    @Override
    void connect(RunningStack stack) {
        resultsUrl = stack.oracleUrl() + "/api/v1/labs/" + name + "/results";
    }

    private void take(HttpExchange exchange) {
        try (exchange) {
            arrivalNanos.add(System.nanoTime());
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            webhook.verify(body, java.net.http.HttpHeaders.of(exchange.getRequestHeaders(), (key, value) -> true));
            JsonNode message = Json.read(body, JsonNode.class);
            String reference = message.at("/data/reference").asText();
            assertThat(exchange.getRequestHeaders().getFirst("webhook-id")).endsWith("_" + reference);
            Integer rebuff = rebuffs.poll();
            if (rebuff != null) {
                exchange.getResponseHeaders().add("Retry-After", "2");
            } else if (message.get("type").asText().endsWith("placed")) {
                deliveries.add(new Delivery(
                        reference, message.at("/data/identifiers/patient").asText()));
            } else {
                cancelled.add(reference);
            }
            exchange.sendResponseHeaders(rebuff == null ? 204 : rebuff, -1);
        } catch (Exception | AssertionError e) {
            complaints.add(e);
        }
    }

    static String message(String reference, String status, Map<String, String> results) {
        return Json.write(Map.of(
                "data",
                Map.of(
                        "results",
                        results.entrySet().stream()
                                .map(result -> Map.of(
                                        "reference",
                                        reference,
                                        "status",
                                        status,
                                        "code",
                                        result.getKey(),
                                        "value",
                                        result.getValue()))
                                .toList())));
    }

    /** Sends everything twice. */
    @Override
    void report(String reference, String status, Map<String, String> results) throws Exception {
        String id = UUID.randomUUID().toString();
        String body = message(reference, status, results)
                .replace("\"status\"", "\"issued\":\"" + Instant.now() + "\",\"status\"");
        assertThat(List.of(post(id, Instant.now(), body, body), post(id, Instant.now(), body, body)))
                .containsOnly(204);
    }

    boolean tryToPost(String oracleUrl, String reference, String value) {
        return tryToPost(oracleUrl, reference, "final", value, STARTED);
    }

    /** Says whether the oracle at this address has acknowledged the result. */
    boolean tryToPost(String oracleUrl, String reference, String status, String value, Instant issued) {
        String body = Json.write(Map.of(
                "results",
                List.of(Map.of(
                        "reference",
                        reference,
                        "status",
                        status,
                        "issued",
                        issued.toString(),
                        "value",
                        value.matches("pass|fail") ? value : new BigDecimal(value)))));
        try {
            return post(
                            oracleUrl + "/api/v1/labs/" + name + "/results",
                            reference + "-" + issued.toEpochMilli(),
                            Instant.now(),
                            body,
                            body)
                    == 204;
        } catch (Exception e) {
            return false;
        }
    }

    int post(String id, Instant time, String signed, String sent) throws Exception {
        return post(resultsUrl, id, time, signed, sent);
    }

    private int post(String url, String id, Instant time, String signed, String sent) throws Exception {
        return Web.send(
                        "POST",
                        url,
                        sent,
                        "Content-Type",
                        "application/json",
                        "webhook-id",
                        id,
                        "webhook-timestamp",
                        Long.toString(time.getEpochSecond()),
                        "webhook-signature",
                        webhook.sign(id, time.getEpochSecond(), signed))
                .statusCode();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
