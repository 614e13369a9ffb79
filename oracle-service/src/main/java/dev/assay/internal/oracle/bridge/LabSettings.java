package dev.assay.internal.oracle.bridge;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithParentName;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The labs by name, under {@code assay.labs}, as they are written. docs/labs.md explains each setting. */
@ConfigMapping(prefix = "assay.labs")
public interface LabSettings {
    @WithParentName
    Map<String, LabKeys> byName();

    /** One lab. A protocol's settings stand in its group. They are inherited too, only so that one outside it is refused and not ignored. */
    interface LabKeys extends WebhookKeys, FhirKeys, Hl7Keys {
        String type();

        Optional<URI> url();

        Optional<Integer> maxOpenOrders();

        Optional<Double> requestsPerSecond();

        Optional<Duration> timeout();

        Optional<Duration> firstRetry();

        /** The name of one of Quarkus's TLS configurations. */
        Optional<String> tls();

        Optional<List<String>> codes();

        Optional<List<String>> ignoreCodes();

        Optional<String> orderCode();

        Optional<String> codeSystem();

        Optional<List<String>> pass();

        Optional<List<String>> fail();

        Map<String, String> values();

        Map<String, ThresholdKeys> thresholds();

        /** For each kind of identifier, its FHIR system or HL7 assigning authority. */
        Map<String, String> systems();

        WebhookKeys webhook();

        FhirKeys fhir();

        Hl7Keys hl7();
    }

    /** How one test's numbers are read. */
    interface ThresholdKeys {
        Optional<String> unit();

        String pass();

        String fail();
    }

    /** For the type webhook. */
    interface WebhookKeys {
        Optional<List<String>> secrets();
    }

    /** For the type fhir. */
    interface FhirKeys {
        Optional<String> token();

        Optional<URI> tokenUrl();

        Optional<String> clientId();

        Optional<String> clientSecret();

        Optional<String> scope();

        Optional<String> owner();

        Optional<Duration> pollInterval();

        Optional<Duration> pollFor();
    }

    /** For the type hl7. */
    interface Hl7Keys {
        Optional<Integer> listenPort();

        Optional<String> listenHost();

        Optional<Boolean> trustNetwork();

        Optional<String> application();

        Optional<String> facility();

        Optional<String> processingId();
    }
}
