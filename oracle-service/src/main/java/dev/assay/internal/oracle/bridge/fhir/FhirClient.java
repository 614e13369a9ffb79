package dev.assay.internal.oracle.bridge.fhir;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.oracle.actions.Postponed;
import dev.assay.internal.oracle.actions.Refused;
import dev.assay.internal.oracle.bridge.LabHttp;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.Identifier;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.Resource;
import org.hl7.fhir.r4.model.Specimen;

/** The few FHIR interactions that ordering needs. It goes nowhere but to the lab's own origin, which alone sees its token. */
final class FhirClient implements LinkedResources {
    private static final String MEDIA_TYPE = "application/fhir+json";
    private static final int MOST_PAGES = 100;

    private final URI base;
    private final Function<Supplier<HttpRequest.Builder>, LabHttp.Reply> http;
    private final Credentials credentials;

    FhirClient(URI url, Function<Supplier<HttpRequest.Builder>, LabHttp.Reply> http, Credentials credentials) {
        base = URI.create(url.toString().replaceFirst("/*$", "/"));
        this.http = http;
        this.credentials = credentials;
    }

    static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    private static String query(Identifier identifier) {
        return "identifier=" + encoded(escaped(identifier.getSystem()) + "|" + escaped(identifier.getValue()));
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\|,$]", "\\\\$0");
    }

    /** Creates the resource unless one with this identifier is there, and returns a reference to it. */
    String createOnce(Resource resource, Identifier identifier) {
        String type = resource.fhirType();
        FhirReply outcome = send(
                base.resolve(type),
                request -> request.headers("Content-Type", MEDIA_TYPE, "If-None-Exist", query(identifier))
                        .POST(HttpRequest.BodyPublishers.ofString(FhirJson.write(resource))));
        if (outcome.refused() || outcome.says("duplicate") || outcome.status() == 409 || outcome.status() == 412) {
            return existing(resource, identifier, outcome);
        }
        return outcome.orThrow()
                .reply()
                .headers()
                .firstValue("Location")
                .map(Links::key)
                .filter(key -> key.startsWith(type + "/"))
                .or(() -> find(resource.getClass(), identifier).stream()
                        .findFirst()
                        .map(Links::key))
                .orElseThrow(() -> new Postponed("it does not show what it has just created"));
    }

    /** A server may answer a repeat with an error, and a "duplicate" may be of something else. Only a search tells. */
    private String existing(Resource resource, Identifier identifier, FhirReply outcome) {
        List<? extends Resource> found = find(resource.getClass(), identifier);
        if (found.size() > 1 && (resource instanceof Patient || resource instanceof Specimen)) {
            throw new Refused("The lab has several of " + resource.fhirType() + " with this identifier.");
        }
        if (!found.isEmpty()) {
            return Links.key(found.get(0));
        }
        outcome.orThrow();
        throw outcome.refusal();
    }

    /** Unless the lab has changed the resource since it was read. Returns what the lab sends back. */
    Optional<Resource> update(Resource resource) {
        FhirReply outcome = send(own(Links.key(resource)), request -> {
            if (resource.getMeta().hasVersionId()) {
                request.header("If-Match", "W/\"" + resource.getMeta().getVersionId() + "\"");
            }
            return request.header("Content-Type", MEDIA_TYPE)
                    .PUT(HttpRequest.BodyPublishers.ofString(FhirJson.write(resource)));
        });
        if (outcome.status() == 403 || outcome.status() == 405 || outcome.status() == 501 || outcome.status() == 404) {
            throw new Refused("The lab allows no update (HTTP " + outcome.status() + ").");
        }
        return outcome.status() == 410 ? Optional.empty() : outcome.orThrow().resource();
    }

    /** A server that ignores the search must not pass other resources off as this one. */
    <R extends Resource> List<R> find(Class<R> type, Identifier identifier) {
        return search(type, query(identifier)).stream()
                .filter(resource -> carries(resource, identifier))
                .toList();
    }

    static boolean carries(Resource resource, Identifier identifier) {
        return resource.getNamedProperty("identifier").getValues().stream()
                .anyMatch(value -> value instanceof Identifier other
                        && identifier.getValue().equalsIgnoreCase(other.getValue())
                        && (!other.hasSystem() || other.getSystem().equals(identifier.getSystem())));
    }

    /** All pages. Entries of other types, which a server may include, are left out. */
    <R extends Resource> List<R> search(Class<R> type, String query) {
        List<R> found = new ArrayList<>();
        Optional<URI> next = Optional.of(base.resolve(type.getSimpleName() + "?" + query));
        for (int page = 0; next.isPresent(); page++) {
            if (page == MOST_PAGES) {
                throw new Refused("A search has more than " + MOST_PAGES + " pages.");
            }
            Bundle bundle = page(next.get());
            bundle.getEntry().stream()
                    .map(Bundle.BundleEntryComponent::getResource)
                    .filter(type::isInstance)
                    .map(type::cast)
                    .forEach(found::add);
            next = Optional.ofNullable(bundle.getLink("next")).map(link -> own(Links.text(link.getUrl())));
        }
        return found;
    }

    /** Searches as a poll does, but reads no further than the first page. */
    void probe(String type, Identifier identifier) {
        page(base.resolve(type + "?" + query(identifier)));
    }

    private Bundle page(URI uri) {
        if (send(uri, HttpRequest.Builder::GET).orThrow().resource().orElse(null) instanceof Bundle bundle
                && !FhirJson.damaged(bundle)) {
            return bundle;
        }
        throw new Postponed("its reply to a search is no FHIR Bundle in JSON");
    }

    @Override
    public Optional<Resource> read(String link) {
        URI target = own(Links.versionless(link));
        FhirReply outcome = send(target, HttpRequest.Builder::GET);
        if (outcome.status() == 500) {
            // Once may be chance.
            outcome = send(target, HttpRequest.Builder::GET);
        }
        if (outcome.absent()) {
            return Optional.empty();
        }
        if (outcome.status() == 403 || outcome.status() == 500) {
            throw new Refused(Links.key(link) + " cannot be read (HTTP " + outcome.status() + ").");
        }
        return Optional.of(outcome.orThrow()
                .resource()
                .filter(resource -> Links.key(link).startsWith(resource.fhirType() + "/"))
                .orElseThrow(() -> new Refused(Links.key(link) + " cannot be read.")));
    }

    /** A link from the lab. Stopping at a foreign one would pass part of the results off as all of them. */
    private URI own(String link) {
        URI target;
        try {
            target = base.resolve(link.replace("|", "%7C"));
        } catch (IllegalArgumentException e) {
            throw new Refused("The lab's reply has a malformed link.");
        }
        if (!base.getScheme().equalsIgnoreCase(target.getScheme())
                || !base.getHost().equalsIgnoreCase(target.getHost())
                || port(base) != port(target)) {
            throw new Refused("The lab's reply links to another origin, which is not followed.");
        }
        return target;
    }

    private static int port(URI uri) {
        return uri.getPort() >= 0 ? uri.getPort() : uri.getScheme().equalsIgnoreCase("https") ? 443 : 80;
    }

    private FhirReply send(URI uri, UnaryOperator<HttpRequest.Builder> method) {
        HttpRequest.Builder request = method.apply(HttpRequest.newBuilder(uri)
                .headers("Accept", MEDIA_TYPE, "Cache-Control", "no-cache", "Prefer", "handling=strict"));
        credentials.token().ifPresent(token -> request.header("Authorization", "Bearer " + token));
        FhirReply outcome = FhirReply.of(http.apply(() -> request));
        if (outcome.status() == 401 || outcome.says("expired") || outcome.says("login")) {
            credentials.forget();
        }
        return outcome;
    }
}
