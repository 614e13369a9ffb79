package dev.assay.internal.oracle.bridge.fhir;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.model.Domain;
import dev.assay.internal.oracle.bridge.LabHttp;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.OrderState;
import dev.assay.internal.oracle.rules.Reference;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;

/** A FHIR server without HAPI. It ignores what is searched for, as FHIR allows. JSON is written with single quotes. */
final class MockServer implements AutoCloseable {
    record Answer(int status, String body) {}

    static final Order ORDER = new Order(
            new Reference("a", 1),
            1,
            "campaign",
            "lab",
            "3>7",
            1,
            0,
            new Domain(0, 1, true),
            0.5,
            "",
            Map.of(
                    "patient",
                    "P7",
                    "specimen",
                    "S7",
                    "donor",
                    "D3",
                    "donor-specimen",
                    "S3",
                    "family-name",
                    "Roe",
                    "birth-date",
                    "1980-02-30",
                    "donor-birth-date",
                    "19751231",
                    "donor-sex",
                    "F"),
            Map.of("donor", "3", "recipient", "7"),
            Instant.EPOCH,
            1,
            0,
            null,
            null,
            new Order.Progress(OrderState.OPEN, null, 0, 0, null));

    final Map<String, String> resources = new ConcurrentSkipListMap<>();
    /** By method and path, what is answered instead. */
    final Map<String, Answer> answers = new ConcurrentHashMap<>();

    final FhirClient client;
    private final HttpServer server;

    MockServer() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", exchange -> {
            Answer answer = answer(exchange);
            byte[] body = answer.body().replace('\'', '"').getBytes(UTF_8);
            // Closing spares each reply the wait for a delayed acknowledgement.
            exchange.getResponseHeaders().add("Connection", "close");
            exchange.sendResponseHeaders(answer.status(), body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        HttpClient http =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        client = new FhirClient(
                URI.create("http://127.0.0.1:" + server.getAddress().getPort()),
                request -> http.sendAsync(request.get().build(), HttpResponse.BodyHandlers.ofByteArray())
                        .thenApply(reply -> new LabHttp.Reply(reply.statusCode(), reply.headers(), reply.body()))
                        .join(),
                new Credentials(Optional.empty(), Optional.empty()));
    }

    static Dialect dialect(String... codes) {
        return new Dialect("XM", "urn:lab", List.of(codes), List.of(), Set.of(), Map.of(), Optional.empty());
    }

    void put(String key, String elements) {
        resources.put(
                key, "{'resourceType':'%s','id':'%s',%s}".formatted(key.split("/")[0], key.split("/")[1], elements));
    }

    JsonNode get(String key) throws IOException {
        return Json.MAPPER.readTree(resources.get(key).replace('\'', '"'));
    }

    private Answer answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath().substring(1);
        String method = exchange.getRequestMethod();
        String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        if (answers.containsKey(method + " " + path)) {
            return answers.get(method + " " + path);
        }
        if (method.equals("POST")) {
            String key = path + "/"
                    + exchange.getRequestHeaders().getFirst("If-None-Exist").replaceFirst(".*%7C", "");
            resources.putIfAbsent(key, "{'id':'" + key.split("/")[1] + "'," + body.substring(1));
            return new Answer(201, resources.get(key));
        }
        if (method.equals("PUT")) {
            resources.put(path, body);
        }
        if (path.contains("/")) {
            return new Answer(resources.containsKey(path) ? 200 : 410, resources.getOrDefault(path, "{}"));
        }
        return new Answer(
                200,
                resources.entrySet().stream()
                        .filter(entry -> entry.getKey().startsWith(path + "/"))
                        .map(entry -> "{'resource':" + entry.getValue() + "}")
                        .collect(Collectors.joining(
                                ",", "{'resourceType':'Bundle','type':'searchset','entry':[", "]}")));
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
