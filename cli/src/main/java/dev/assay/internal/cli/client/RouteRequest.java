package dev.assay.internal.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.routes.GivenOptions;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A call of a route's method, as the request that its JAX-RS annotations describe. */
final class RouteRequest {
    private final HttpRequest.Builder request = HttpRequest.newBuilder();
    private final Map<String, String> query = new TreeMap<>();
    private HttpRequest.BodyPublisher body = BodyPublishers.noBody();
    private String path;

    private RouteRequest(Method route) {
        path = Stream.of(route.getDeclaringClass().getAnnotation(Path.class), route.getAnnotation(Path.class))
                .filter(Objects::nonNull)
                .map(Path::value)
                .collect(joining("/"));
    }

    /** An argument that is null is not sent. */
    static HttpRequest.Builder request(String base, Method route, @Nullable Object @Nullable [] arguments)
            throws IOException {
        RouteRequest call = new RouteRequest(route);
        for (int i = 0; arguments != null && i < arguments.length; i++) {
            Object argument = arguments[i];
            if (argument != null) {
                call.add(route.getParameters()[i], argument);
            }
        }
        String verb = Stream.of(route.getAnnotations())
                .map(mark -> mark.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow()
                .value();
        return call.request.uri(URI.create(base + call.path + call.query())).method(verb, call.body);
    }

    static String escape(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    private void add(Parameter parameter, Object argument) throws IOException {
        PathParam inPath = parameter.getAnnotation(PathParam.class);
        QueryParam inQuery = parameter.getAnnotation(QueryParam.class);
        HeaderParam inHeader = parameter.getAnnotation(HeaderParam.class);
        if (inPath != null) {
            path = path.replaceFirst(
                    "\\{" + inPath.value() + "(:[^}]*)?}", Matcher.quoteReplacement(escape(argument.toString())));
        } else if (inQuery != null) {
            query.put(inQuery.value(), argument.toString());
        } else if (inHeader != null) {
            request.header(inHeader.value(), escape(argument.toString()));
        } else if (argument instanceof GivenOptions options) {
            query.putAll(options.byName());
        } else if (argument instanceof InputStream file) {
            // As bytes, so that the request can be repeated.
            body = BodyPublishers.ofByteArray(file.readAllBytes());
            request.header("Content-Type", "application/octet-stream");
        } else {
            body = BodyPublishers.ofString(Json.write(argument));
            request.header("Content-Type", "application/json");
        }
    }

    private String query() {
        return query.isEmpty()
                ? ""
                : query.entrySet().stream()
                        .map(entry -> escape(entry.getKey()) + "=" + escape(entry.getValue()))
                        .collect(joining("&", "?", ""));
    }
}
