package dev.assay.internal.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JavaType;
import dev.assay.internal.cli.support.Failure;
import dev.assay.internal.cli.support.Pause;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.routes.Reply;
import dev.assay.internal.model.InvalidInputException;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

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

    /** Routes as a client. A library's client would add a REST stack to the start of every command that calls a service. */
    <A> A routes(Class<A> api) {
        return api.cast(Proxy.newProxyInstance(
                api.getClassLoader(), new Class<?>[] {api}, (proxy, route, arguments) -> call(route, arguments)));
    }

    private @Nullable Object call(Method route, @Nullable Object @Nullable [] arguments) throws IOException {
        HttpRequest.Builder request = RouteRequest.request(base, route, arguments)
                .timeout(Duration.ofMinutes(10))
                .header(
                        "Assay-User",
                        RouteRequest.escape(
                                System.getenv().getOrDefault("ASSAY_USER", System.getProperty("user.name"))));
        if (!token.isEmpty()) {
            request.header("Authorization", "Bearer " + token);
        }
        HttpResponse<InputStream> response = send(request.build());
        JavaType type = Json.MAPPER.constructType(route.getGenericReturnType());
        try {
            if (response.statusCode() >= 300) {
                throw refusal(response.statusCode(), bytes(response));
            }
            if (type.hasRawClass(Reply.class)) {
                Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
                response.headers().map().forEach((name, values) -> headers.put(name, String.join(", ", values)));
                return new Reply<>(response.statusCode(), headers, body(response, type.containedType(0)));
            }
            return body(response, type.hasRawClass(void.class) ? Json.MAPPER.constructType(byte[].class) : type);
        } catch (JsonProcessingException e) {
            throw notAssay(e);
        } catch (IOException e) {
            throw new Failure("the reply from " + base + " broke off. Try again.", e);
        }
    }

    Failure notAssay(JsonProcessingException cause) {
        return new Failure(base + " does not answer as Assay does. Check --url.", cause);
    }

    private static Object body(HttpResponse<InputStream> response, JavaType type) throws IOException {
        if (type.hasRawClass(StreamingOutput.class)) {
            // It may be too large for memory.
            return (StreamingOutput) out -> {
                try (InputStream body = response.body()) {
                    body.transferTo(out);
                }
            };
        }
        byte[] body = bytes(response);
        if (type.hasRawClass(byte[].class)) {
            return body;
        }
        return type.hasRawClass(String.class) ? new String(body, UTF_8) : Json.MAPPER.readValue(body, type);
    }

    private static byte[] bytes(HttpResponse<InputStream> response) throws IOException {
        try (InputStream body = response.body()) {
            return body.readAllBytes();
        }
    }

    private RuntimeException refusal(int status, byte[] body) {
        String detail = status == 401
                ? base
                        + " wants you to sign in. Put a valid token in ASSAY_TOKEN, or leave that unset if you started the stack with 'assay up' and no sign-in."
                : detail(status, body);
        return Set.of(400, 404, 410, 413, 422).contains(status)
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
    private HttpResponse<InputStream> send(HttpRequest request) {
        for (int attempt = 1; ; attempt++) {
            try {
                HttpResponse<InputStream> response = CLIENT.send(request, HttpResponse.BodyHandlers.ofInputStream());
                if ((response.statusCode() != 503 && response.statusCode() != 429) || attempt == ATTEMPTS) {
                    return response;
                }
                response.body().close();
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
