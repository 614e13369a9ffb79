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
        ProtocolKeys<LabSettings.FhirKeys> keys =
                new ProtocolKeys<>(lab, lab.settings().fhir(), lab.settings());
        return new FhirSettings(
                keys.get("token", LabSettings.FhirKeys::token),
                keys.get("token-url", LabSettings.FhirKeys::tokenUrl),
                keys.get("client-id", LabSettings.FhirKeys::clientId),
                keys.get("client-secret", LabSettings.FhirKeys::clientSecret),
                keys.get("scope", LabSettings.FhirKeys::scope),
                keys.get("owner", LabSettings.FhirKeys::owner),
                keys.get("poll-interval", LabSettings.FhirKeys::pollInterval).orElse(Duration.ofMinutes(2)),
                keys.get("poll-for", LabSettings.FhirKeys::pollFor).orElse(Duration.ofDays(30)));
    }
}
