package dev.assay.internal.oracle.bridge;

import java.net.URI;
import java.time.Duration;
import java.util.Optional;

/** A FHIR lab's own settings, with their defaults. */
public record FhirSettings(
        Optional<String> token,
        Optional<URI> tokenUrl,
        Optional<String> clientId,
        Optional<String> clientSecret,
        Optional<String> scope,
        Optional<String> owner,
        Duration pollInterval,
        Duration pollFor) {
    public static FhirSettings of(Lab lab) {
        LabSettings.FhirKeys keys = lab.settings().fhir();
        return new FhirSettings(
                keys.token(),
                keys.tokenUrl(),
                keys.clientId(),
                keys.clientSecret(),
                keys.scope(),
                keys.owner(),
                keys.pollInterval().orElse(Duration.ofMinutes(2)),
                keys.pollFor().orElse(Duration.ofDays(30)));
    }
}
