package dev.assay.internal.oracle.bridge;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Refuses at start-up a setting that would do nothing, so that nobody relies on it. */
public final class SettingsCheck {
    /** A setting, whether it has been given, and the types of lab that it is for. */
    private record Key(String name, boolean given, String types) {}

    // By the types that they are not for, so that they suit a new bridge too.
    private static final String REMOTE = "(?!manual).*";
    private static final String ADDRESSED = "(?!manual|kafka).*";
    private static final String CODED = "(?!manual|kafka|webhook).*";

    private SettingsCheck() {}

    public static void refuseUnsuited(Lab lab) {
        LabSettings.LabKeys entry = lab.settings();
        Stream.of(webhook("", entry), fhir("", entry), hl7("", entry))
                .flatMap(List::stream)
                .filter(Key::given)
                .findFirst()
                .ifPresent(key -> {
                    throw entry.type().equals(key.types())
                            ? lab.misconfigured(
                                    key.name(),
                                    "must be renamed to assay.labs." + lab.name() + "." + key.types() + "."
                                            + key.name())
                            : unsuited(lab, key);
                });
        Stream.of(
                        general(entry),
                        webhook("webhook.", entry.webhook()),
                        fhir("fhir.", entry.fhir()),
                        hl7("hl7.", entry.hl7()))
                .flatMap(List::stream)
                .filter(key -> key.given() && !entry.type().matches(key.types()))
                .findFirst()
                .ifPresent(key -> {
                    throw unsuited(lab, key);
                });
    }

    private static IllegalArgumentException unsuited(Lab lab, Key key) {
        return lab.misconfigured(
                key.name(),
                "does not apply to a lab of the type " + lab.settings().type() + ". Remove it");
    }

    private static List<Key> general(LabSettings.LabKeys entry) {
        return List.of(
                new Key("url", entry.url().isPresent(), ADDRESSED),
                new Key("timeout", entry.timeout().isPresent(), REMOTE),
                new Key("tls", entry.tls().isPresent(), ADDRESSED),
                new Key("max-open-orders", entry.maxOpenOrders().isPresent(), REMOTE),
                new Key("requests-per-second", entry.requestsPerSecond().isPresent(), REMOTE),
                new Key("first-retry", entry.firstRetry().isPresent(), REMOTE),
                new Key("codes", entry.codes().isPresent(), REMOTE),
                new Key("ignore-codes", entry.ignoreCodes().isPresent(), REMOTE),
                new Key("pass", entry.pass().isPresent(), REMOTE),
                new Key("fail", entry.fail().isPresent(), REMOTE),
                new Key("values", !entry.values().isEmpty(), REMOTE),
                new Key("thresholds", !entry.thresholds().isEmpty(), REMOTE),
                new Key("order-code", entry.orderCode().isPresent(), REMOTE),
                new Key("code-system", entry.codeSystem().isPresent(), CODED),
                new Key("systems", !entry.systems().isEmpty(), CODED));
    }

    private static List<Key> webhook(String group, LabSettings.WebhookKeys keys) {
        return ofType("webhook", group, Map.of("secrets", keys.secrets()));
    }

    private static List<Key> fhir(String group, LabSettings.FhirKeys keys) {
        return ofType(
                "fhir",
                group,
                Map.of(
                        "token",
                        keys.token(),
                        "token-url",
                        keys.tokenUrl(),
                        "client-id",
                        keys.clientId(),
                        "client-secret",
                        keys.clientSecret(),
                        "scope",
                        keys.scope(),
                        "owner",
                        keys.owner(),
                        "poll-interval",
                        keys.pollInterval(),
                        "poll-for",
                        keys.pollFor()));
    }

    private static List<Key> hl7(String group, LabSettings.Hl7Keys keys) {
        return ofType(
                "hl7",
                group,
                Map.of(
                        "listen-port",
                        keys.listenPort(),
                        "listen-host",
                        keys.listenHost(),
                        "trust-network",
                        keys.trustNetwork(),
                        "application",
                        keys.application(),
                        "facility",
                        keys.facility(),
                        "processing-id",
                        keys.processingId()));
    }

    private static List<Key> ofType(String type, String group, Map<String, Optional<?>> values) {
        return new TreeMap<>(values)
                .entrySet().stream()
                        .map(key -> new Key(group + key.getKey(), key.getValue().isPresent(), type))
                        .toList();
    }
}
