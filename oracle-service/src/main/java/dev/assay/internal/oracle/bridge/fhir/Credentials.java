package dev.assay.internal.oracle.bridge.fhir;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.oracle.bridge.FhirSettings;
import dev.assay.internal.oracle.bridge.Lab;
import dev.assay.internal.oracle.bridge.LabHttp;
import dev.assay.internal.oracle.bridge.Postponed;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;

/** A lab's bearer token: a fixed one, or one that is fetched with OAuth's client credentials and kept until it expires. */
final class Credentials {
    private static final int USUAL_SECONDS = 300;

    private final Lab lab;
    private final LabHttp http;
    private String fetched = "";
    private Instant expiry = Instant.MIN;

    Credentials(Lab lab, LabHttp http) {
        this.lab = lab;
        this.http = http;
        // So that a missing setting stops the start, and not the first order.
        FhirSettings.of(lab).tokenUrl().ifPresent(url -> basic());
    }

    Optional<String> token() {
        return FhirSettings.of(lab)
                .tokenUrl()
                .map(url -> Instant.now().isBefore(expiry) ? fetched : fetch(url))
                .or(FhirSettings.of(lab)::token);
    }

    void forget() {
        expiry = Instant.MIN;
    }

    private String fetch(URI url) {
        String form = "grant_type=client_credentials"
                + FhirSettings.of(lab)
                        .scope()
                        .map(scope -> "&scope=" + FhirClient.encoded(scope))
                        .orElse("");
        LabHttp.Reply reply = http.send(() -> HttpRequest.newBuilder(url)
                .headers("Content-Type", "application/x-www-form-urlencoded", "Authorization", basic())
                .POST(HttpRequest.BodyPublishers.ofString(form)));
        if (reply.status() != 200) {
            throw new Postponed("its token endpoint answered with status " + reply.status());
        }
        JsonNode grant = FhirClient.json(reply);
        fetched = grant.path("access_token").asText();
        expiry = Instant.now().plusSeconds(grant.path("expires_in").asInt(USUAL_SECONDS) * 9L / 10);
        return fetched;
    }

    private String basic() {
        String pair = FhirClient.encoded(
                        lab.required("client-id", FhirSettings.of(lab).clientId())) + ":"
                + FhirClient.encoded(
                        lab.required("client-secret", FhirSettings.of(lab).clientSecret()));
        return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8));
    }
}
