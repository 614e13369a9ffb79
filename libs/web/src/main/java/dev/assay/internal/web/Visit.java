package dev.assay.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.net.URLEncoder;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the layout needs to know of the request at hand. */
@RequestScoped
@Named("visit")
public class Visit {
    private final HttpServerRequest request;

    Visit(HttpServerRequest request) {
        this.request = request;
    }

    public String confirmation() {
        return Done.named(request.getParam("done")).map(done -> done.sentence).orElse("");
    }

    /** The name of what is confirmed, for a page that will load itself again. */
    public String done() {
        return Done.named(request.getParam("done")).map(Done::name).orElse("");
    }

    /** For {@code aria-current}. */
    public String current(String path) {
        return request.path().equals(path) ? "page" : "false";
    }

    public boolean onLaterPage() {
        return request.getParam("after") != null;
    }

    /** This page with the same filters, from another place in its list; from the start for null. */
    public String from(@Nullable Object after) {
        return "?"
                + Stream.concat(
                                request.params().entries().stream()
                                        .filter(parameter ->
                                                parameter.getKey().matches("search|state|revision|fails|what|name")),
                                Stream.ofNullable(after).map(place -> Map.entry("after", place.toString())))
                        .map(parameter -> parameter.getKey() + "=" + URLEncoder.encode(parameter.getValue(), UTF_8))
                        .collect(joining("&"));
    }

    public String fromStart() {
        return from(null);
    }

    /** This page's filters and place. */
    public String view() {
        return from(request.getParam("after"));
    }
}
