package dev.assay.internal.oracle.lab;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.messaging.Sender;
import dev.assay.internal.messaging.TopicSetup;
import dev.assay.internal.messaging.Worker;
import dev.assay.internal.oracle.OracleStore;
import dev.assay.internal.oracle.answer.AnswerRecorder;
import dev.assay.internal.oracle.answer.ResultRecorder;
import dev.assay.internal.oracle.answer.Vocabulary;
import dev.assay.internal.oracle.bridge.Bridge;
import dev.assay.internal.oracle.bridge.Lab;
import dev.assay.internal.oracle.bridge.LabSettings;
import dev.assay.internal.oracle.bridge.SettingsCheck;
import dev.assay.internal.oracle.bridge.VocabularySettings;
import dev.assay.internal.oracle.bridge.fhir.FhirBridge;
import dev.assay.internal.oracle.bridge.hl7.Hl7Bridge;
import dev.assay.internal.oracle.bridge.kafka.KafkaBridge;
import dev.assay.internal.oracle.bridge.simulated.SimulatedBridge;
import dev.assay.internal.oracle.bridge.webhook.WebhookBridge;
import dev.assay.internal.oracle.order.Order;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** The labs by name, each with a worker of its own, so that one lab's outage holds up no other. */
@ApplicationScoped
public class Labs {
    private static final String MANUAL = "manual";

    private final Map<String, Bridge> bridges = new TreeMap<>();
    private final Map<String, Worker> workers = new HashMap<>();
    private final Map<String, Dispatcher> dispatchers = new HashMap<>();
    private final Map<String, ResultRecorder> recorders = new HashMap<>();
    private final OracleStore store;

    Labs(
            OracleStore store,
            AnswerRecorder answers,
            LabSettings settings,
            Sender sender,
            TopicSetup topics,
            io.quarkus.tls.TlsConfigurationRegistry tls) {
        this.store = store;
        Map<String, Function<Lab, Bridge>> types = new TreeMap<>(Map.of(
                MANUAL,
                lab -> new ManualBridge(),
                "webhook",
                WebhookBridge::new,
                "fhir",
                FhirBridge::new,
                "hl7",
                Hl7Bridge::new,
                "kafka",
                lab -> new KafkaBridge(lab, sender, topics)));
        add(new Dispatcher(store, SimulatedBridge.NAME, new SimulatedBridge(store, answers), Optional.empty()));
        add(new Dispatcher(store, MANUAL, new ManualBridge(), Optional.empty()));
        settings.byName().forEach((name, entry) -> {
            Lab lab = new Lab(
                    name,
                    entry,
                    store,
                    new ResultRecorder(store, name, VocabularySettings.of(name, entry)),
                    entry.tls().flatMap(tls::get));
            check(lab);
            Function<Lab, Bridge> type = Optional.ofNullable(types.get(entry.type()))
                    .orElseThrow(() -> lab.misconfigured("type", "must be one of " + types.keySet()));
            SettingsCheck.refuseUnsuited(lab);
            Bridge bridge = type.apply(lab);
            recorders.put(name, lab.recorder());
            add(new Dispatcher(store, name, bridge, Optional.of(lab).filter(unused -> bridge.remote())));
        });
    }

    private void check(Lab lab) {
        if (!lab.name().matches("[a-z0-9-]{1,40}") || bridges.containsKey(lab.name())) {
            throw lab.misconfigured(
                    "type",
                    "is for a lab whose name is built in, or is not up to 40 small letters, digits and hyphens");
        }
        if (!(lab.pace().requestsPerSecond() > 0) || lab.maxOpenOrders() < 1) {
            throw lab.misconfigured("requests-per-second", "and max-open-orders must be above 0");
        }
        if (lab.settings().tls().isPresent() && lab.tls().isEmpty()) {
            throw lab.misconfigured("tls", "names no configuration under quarkus.tls");
        }
    }

    private void add(Dispatcher dispatcher) {
        bridges.put(dispatcher.name(), dispatcher.bridge());
        dispatchers.put(dispatcher.name(), dispatcher);
        workers.put(
                dispatcher.name(), new Worker("lab-" + dispatcher.name(), Duration.ofMillis(250), dispatcher::work));
    }

    void start(@Observes @Priority(5000) StartupEvent event) {
        workers.values().forEach(Worker::start);
    }

    void stop(@Observes @Priority(3) ShutdownEvent event) {
        workers.values().forEach(Worker::close);
        bridges.values().forEach(Bridge::close);
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(bridges.keySet());
    }

    public <B extends Bridge> Optional<B> bridge(String name, Class<B> type) {
        return Optional.ofNullable(bridges.get(name)).filter(type::isInstance).map(type::cast);
    }

    /** Also of a lab that is built in, or is no longer set up. */
    public ResultRecorder recorder(String name) {
        return recorders.getOrDefault(name, new ResultRecorder(store, name, Vocabulary.NONE));
    }

    /** For how long to claim new orders that are to be handed over. Zero for a remote lab, whose worker paces them. */
    public Duration claimFor(String name) {
        return bridge(name, Bridge.class).filter(bridge -> !bridge.remote()).isPresent()
                ? Dispatcher.LOCAL_LEASE
                : Duration.ZERO;
    }

    /** Claimed orders of one campaign. If this fails, the lab's worker finds them once the claim has run out. */
    public void handOver(String name, List<Order> orders) {
        if (!orders.isEmpty()) {
            requireNonNull(dispatchers.get(name)).send(orders);
        }
    }

    public void wake(String name) {
        Optional.ofNullable(workers.get(name)).ifPresent(Worker::wake);
    }

    /** Its orders wait on the worklist until a person answers. */
    private static final class ManualBridge implements Bridge {
        @Override
        public void send(List<Order> orders) {}

        @Override
        public boolean remote() {
            return false;
        }
    }
}
