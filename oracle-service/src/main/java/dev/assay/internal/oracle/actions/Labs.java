package dev.assay.internal.oracle.actions;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.messaging.Worker;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.Vocabulary;
import dev.assay.internal.oracle.store.OracleStore;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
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
import java.util.TreeSet;

/** The labs by name, each with a worker of its own, so that one lab's outage holds up no other. */
@ApplicationScoped
public class Labs {
    /** The limits and the recorder of a lab that is set up. */
    public record Remote(ResultRecorder recorder, int maxOpenOrders, Duration timeout, Duration firstRetry) {}

    public static final String MANUAL = "manual";

    private final Map<String, Bridge> bridges = new TreeMap<>();
    private final Map<String, Worker> workers = new HashMap<>();
    private final Map<String, Dispatcher> dispatchers = new HashMap<>();
    private final Map<String, ResultRecorder> recorders = new HashMap<>();
    private final OracleStore store;

    Labs(OracleStore store, AnswerRecorder answers) {
        this.store = store;
        add(new Dispatcher(store, SimulatedLab.NAME, new SimulatedLab(store, answers), Optional.empty()));
        add(new Dispatcher(store, MANUAL, new ManualBridge(), Optional.empty()));
    }

    public LabDesk desk(String name, double requestsPerSecond) {
        return new LabDesk(store, name, requestsPerSecond);
    }

    public ResultRecorder recorder(String name, Vocabulary vocabulary) {
        return new ResultRecorder(store, name, vocabulary);
    }

    /** Call it while the service starts, before any order comes. */
    public void add(String name, Bridge bridge, Remote lab) {
        recorders.put(name, lab.recorder());
        add(new Dispatcher(store, name, bridge, Optional.of(lab).filter(unused -> bridge.remote())));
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

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void resendWhatIsLost() {
        bridges.values().forEach(Bridge::resendIfLost);
    }

    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void serveDesks() {
        store.update(tables -> tables.dispatches().markSentToDesks(names()));
    }

    /** Those that are set up, and the centres' desks. */
    public Set<String> worklists() {
        Set<String> all = new TreeSet<>(names());
        all.addAll(store.query(tables -> tables.orders().desks()));
        return all;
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
    public static final class ManualBridge implements Bridge {
        @Override
        public void send(List<Order> orders) {}

        @Override
        public boolean remote() {
            return false;
        }
    }
}
