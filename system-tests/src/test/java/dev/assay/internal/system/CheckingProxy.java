package dev.assay.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** Stands in front of a service, and holds each of its responses to the OpenAPI document. No field may be undeclared. */
final class CheckingProxy implements AutoCloseable {
    final List<String> faults = new CopyOnWriteArrayList<>();
    final Set<String> operations = ConcurrentHashMap.newKeySet();

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    private final String target;
    private final JsonNode document;

    CheckingProxy(String target, JsonNode document) throws IOException {
        this.target = target;
        this.document = document.deepCopy();
        this.document
                .at("/components/schemas")
                .valueStream()
                .filter(schema -> schema.has("properties"))
                .forEach(schema -> ((ObjectNode) schema).put("additionalProperties", false));
        server.createContext("/", this::forward);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private void forward(HttpExchange exchange) throws IOException {
        try (exchange) {
            HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(target + exchange.getRequestURI()))
                    .method(
                            exchange.getRequestMethod(),
                            HttpRequest.BodyPublishers.ofByteArray(
                                    exchange.getRequestBody().readAllBytes()));
            Stream.of("Content-Type", "Accept", "Authorization", "Idempotency-Key")
                    .filter(exchange.getRequestHeaders()::containsKey)
                    .forEach(name ->
                            request.header(name, exchange.getRequestHeaders().getFirst(name)));
            HttpResponse<byte[]> response = client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                    .join();
            check(
                    exchange.getRequestMethod().toLowerCase(Locale.ROOT),
                    exchange.getRequestURI().getPath(),
                    response);
            Stream.of("Content-Type", "Content-Disposition")
                    .forEach(name -> response.headers()
                            .firstValue(name)
                            .ifPresent(value -> exchange.getResponseHeaders().add(name, value)));
            exchange.sendResponseHeaders(
                    response.statusCode(), response.body().length == 0 ? -1 : response.body().length);
            exchange.getResponseBody().write(response.body());
        }
    }

    private void check(String method, String path, HttpResponse<byte[]> response) {
        JsonNode operation = document.get("paths")
                .propertyStream()
                .filter(route -> path.matches(route.getKey().replaceAll("\\{\\w+}", "[^/]+")))
                .map(route -> route.getValue().path(method))
                .findFirst()
                .orElseThrow();
        String name = operation.path("operationId").asText();
        operations.add(name);
        JsonNode declared = operation.at("/responses/" + response.statusCode());
        if (declared.isMissingNode() && response.statusCode() >= 400) {
            declared = operation.at("/responses/default");
        }
        String type = response.headers().firstValue("Content-Type").orElse("").replaceFirst(";.*", "");
        Optional<JsonNode> content = declared.path("content")
                .propertyStream()
                .filter(each -> each.getKey().startsWith(type))
                .map(Map.Entry::getValue)
                .findFirst();
        if (declared.isMissingNode() || content.isPresent() == (response.body().length == 0)) {
            faults.add(name + " does not declare " + response.statusCode() + " " + type);
        } else if (type.endsWith("json")) {
            ObjectNode schema = content.orElseThrow().get("schema").deepCopy();
            schema.set("components", document.get("components"));
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                    .getSchema(schema.toString())
                    .validate(new String(response.body(), UTF_8), InputFormat.JSON)
                    .forEach(fault -> faults.add(name + ": " + fault));
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
