package dev.assay.internal.oracle.bridge.setup;

import dev.assay.internal.messaging.Sender;
import dev.assay.internal.messaging.TopicSetup;
import dev.assay.internal.oracle.actions.Bridge;
import dev.assay.internal.oracle.actions.Labs;
import dev.assay.internal.oracle.bridge.Lab;
import dev.assay.internal.oracle.bridge.LabSettings;
import dev.assay.internal.oracle.bridge.SettingsCheck;
import dev.assay.internal.oracle.bridge.VocabularySettings;
import dev.assay.internal.oracle.bridge.fhir.FhirBridge;
import dev.assay.internal.oracle.bridge.hl7.Hl7Bridge;
import dev.assay.internal.oracle.bridge.kafka.KafkaBridge;
import dev.assay.internal.oracle.bridge.webhook.WebhookBridge;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.tls.TlsConfigurationRegistry;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** Checks each lab's settings, and makes its bridge. */
@ApplicationScoped
public class LabSetup {
    /** Before the channels start. */
    void connect(
            @Observes @Priority(20) StartupEvent event,
            Labs labs,
            LabSettings settings,
            Sender sender,
            TopicSetup topics,
            TlsConfigurationRegistry tls) {
        Map<String, Function<Lab, Bridge>> types = new TreeMap<>(Map.of(
                Labs.MANUAL,
                lab -> new Labs.ManualBridge(),
                "webhook",
                WebhookBridge::new,
                "fhir",
                FhirBridge::new,
                "hl7",
                Hl7Bridge::new,
                "kafka",
                lab -> new KafkaBridge(lab, sender, topics)));
        settings.byName().forEach((name, entry) -> {
            double pace = entry.requestsPerSecond().orElse(5.0);
            Lab lab = new Lab(
                    name,
                    entry,
                    labs.desk(name, pace),
                    labs.recorder(name, VocabularySettings.of(name, entry)),
                    entry.tls().flatMap(tls::get));
            check(lab, pace, labs.names());
            Function<Lab, Bridge> type = Optional.ofNullable(types.get(entry.type()))
                    .orElseThrow(() -> lab.misconfigured("type", "must be one of " + types.keySet()));
            SettingsCheck.refuseUnsuited(lab);
            labs.add(
                    name,
                    type.apply(lab),
                    new Labs.Remote(lab.recorder(), lab.maxOpenOrders(), lab.timeout(), lab.firstRetry()));
        });
    }

    private static void check(Lab lab, double pace, Set<String> taken) {
        if (!lab.name().matches("[a-z0-9-]{1,40}") || taken.contains(lab.name())) {
            throw lab.misconfigured(
                    "type",
                    "is for a lab whose name is built in, or is not up to 40 small letters, digits and hyphens");
        }
        if (!(pace > 0) || lab.maxOpenOrders() < 1) {
            throw lab.misconfigured("requests-per-second", "and max-open-orders must be above 0");
        }
        if (lab.settings().tls().isPresent() && lab.tls().isEmpty()) {
            throw lab.misconfigured("tls", "names no configuration under quarkus.tls");
        }
    }
}
