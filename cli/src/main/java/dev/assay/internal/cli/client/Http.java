package dev.assay.internal.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.cli.support.Failure;
import dev.assay.internal.cli.support.Pause;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** One service's HTTP API, with its errors turned into the command's. */
final class Http {
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private static final int ATTEMPTS = 3;

    private final String base;
    private final String token;

    /** An empty token is not sent. */
    Http(String url, String token) {
        this.token = token;
        base = url.replaceFirst("/+$", "");
        try {
            HttpRequest.newBuilder(URI.create(base));
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(
                    "the address (" + url + ") is no HTTP URL. Write it like http://127.0.0.1:8080.", e);
        }
    }

    static String escape(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    static String query(Map<String, String> parameters) {
        return parameters.entrySet().stream()
                .map(entry -> escape(entry.getKey()) + "=" + escape(entry.getValue()))
                .collect(joining("&", "?", ""));
    }

    HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + "/api/v1" + path))
                .timeout(Duration.ofMinutes(10))
                .header(
                        "Assay-User",
                        escape(System.getenv().getOrDefault("ASSAY_USER", System.getProperty("user.name"))));
        return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
    }

    JsonNode get(String path) {
        return json(request(path));
    }

    JsonNode post(String path, Object body) {
        return json(request(path)
                .headers(
                        "Content-Type",
                        "application/json",
                        "Idempotency-Key",
                        UUID.randomUUID().toString())
                .POST(HttpRequest.BodyPublishers.ofString(Json.write(body))));
    }

    /** All pages of a list. */
    <T> List<T> pages(String path, Map<String, String> filter, Class<T> type) {
        List<T> items = new ArrayList<>();
        for (String after = ""; ; ) {
            JsonNode page = get(path + query(filter) + "&limit=5000" + after);
            page.path("items").forEach(item -> items.add(Json.MAPPER.convertValue(item, type)));
            if (!page.hasNonNull("next")) {
                return items;
            }
            after = "&after=" + page.get("next").asLong();
        }
    }

    JsonNode json(HttpRequest.Builder request) {
        try {
            return Json.MAPPER.readTree(bytes(request));
        } catch (IOException e) {
            throw new Failure(base + " does not answer as Assay does. Check --url.", e);
        }
    }

    byte[] bytes(HttpRequest.Builder request) {
        HttpResponse<byte[]> response = send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        requireSuccess(response.statusCode(), response.body());
        return response.body();
    }

    /** For a body that may be too large for memory. */
    void download(HttpRequest.Builder request, OutputStream out) throws IOException {
        HttpResponse<InputStream> response = send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
        try (InputStream body = response.body()) {
            requireSuccess(response.statusCode(), response.statusCode() < 300 ? new byte[0] : body.readAllBytes());
            body.transferTo(out);
        }
    }

    private void requireSuccess(int status, byte[] body) {
        if (status < 300) {
            return;
        }
        String detail = status == 401
                ? base
                        + " wants you to sign in. Put a valid token in ASSAY_TOKEN, or leave that unset if you started the stack with 'assay up' and no sign-in."
                : detail(status, body);
        throw Set.of(400, 404, 410, 413, 422).contains(status)
                ? new InvalidInputException(detail)
                : new Failure(detail);
    }

    private String detail(int status, byte[] body) {
        String fallback = base + " answered with status " + status + ".";
        try {
            return Json.MAPPER.readTree(body).path("detail").asText(fallback);
        } catch (IOException e) {
            return fallback;
        }
    }

    /** Every request of this client is safe to repeat. */
    private <T> HttpResponse<T> send(HttpRequest request, HttpResponse.BodyHandler<T> body) {
        for (int attempt = 1; ; attempt++) {
            try {
                HttpResponse<T> response = CLIENT.send(request, body);
                if ((response.statusCode() != 503 && response.statusCode() != 429) || attempt == ATTEMPTS) {
                    return response;
                }
            } catch (IOException e) {
                if (attempt == ATTEMPTS) {
                    throw new Failure(
                            "nothing answers at " + base
                                    + ". Start a stack with 'assay up', or give its address with --url.",
                            e);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new Failure("interrupted.", e);
            }
            Pause.millis(300L * attempt);
        }
    }
}
