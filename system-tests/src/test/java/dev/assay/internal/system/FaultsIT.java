package dev.assay.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Campaigns under seeded faults. The run is short unless {@code system-tests/faults} asks for a long one. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@EnabledIfSystemProperty(named = "assay.thorough", matches = "true", disabledReason = "takes five minutes")
class FaultsIT {
    /** Each with how often it comes in 250. Those that start processes take the longest. */
    private enum Fault {
        KILL_PLANNER(5),
        KILL_ORACLE(5),
        KILL_ROUNDING(2),
        FREEZE(35),
        KILL_BROKER(3),
        CRASH_DATABASE(10),
        REPLAY(10),
        JUNK(90),
        LOSE_TOPICS(4),
        RESTORE(1),
        FREEZE_DATABASE(26),
        FULL_DISK(56),
        RESET_OFFSETS(1),
        REBALANCE_IN_LONG_SOLVE(1),
        DEADLY_SOLVE(1);

        final int share;

        Fault(int share) {
            this.share = share;
        }
    }

    private static final int CAMPAIGNS = Integer.getInteger("assay.campaigns", 8);
    private static final int FAULTS = Integer.getInteger("assay.faults", Fault.RESET_OFFSETS.ordinal());
    /** The distribution of an earlier release, from which the run starts with an upgrade. */
    private static final String RELEASE = System.getProperty("assay.release", "");

    private static final Map<String, String> GROUPS = new TreeMap<>(Map.of(
            "assay.query-requests",
            "assay-oracle",
            "assay.query-results",
            "assay-planner-results",
            "assay.planning",
            "assay-planner-planning",
            "assay.final-states",
            "assay-rounding",
            "assay.solutions",
            "assay-planner-solutions"));

    private static final Random RANDOM = new Random(Long.getLong("assay.seed", 1));
    /** The type of an event on each topic. */
    private static final Map<String, String> TYPES = new TreeMap<>(Map.of(
            "assay.query-requests",
            "orders.placed",
            "assay.query-results",
            "answers.recorded",
            "assay.planning",
            "planning.requested",
            "assay.final-states",
            "final-state.reached",
            "assay.solutions",
            "solution.found"));

    @TempDir(cleanup = org.junit.jupiter.api.io.CleanupMode.ON_SUCCESS)
    static Path folder;

    private static Workload workload;
    private static Cluster cluster;
    private final Set<String> junk = new HashSet<>();

    @BeforeAll
    static void start() throws Exception {
        workload = new Workload(folder);
        cluster = new Cluster(
                folder,
                workload.lab.settings() + "assay.catch-up.after=2s\nassay.database.socket-seconds=4\n",
                RELEASE.isEmpty() ? Workspace.DISTRIBUTION : Path.of(RELEASE));
        cluster.awaitStarted();
        workload.serve(cluster);
    }

    @AfterAll
    static void stop() {
        workload.close();
        if (cluster != null) {
            cluster.close();
        }
    }

    @Test
    @Order(1)
    void noFaultLosesAnAnswerRepeatsATestOrFalsifiesAPlan() throws Exception {
        List<Fault> faults = faults();
        if (!RELEASE.isEmpty()) {
            upgrade();
        }
        int amidWork = 0;
        for (int done = 0; done < FAULTS; done++) {
            while (workload.submitted() * FAULTS < (done + 1) * CAMPAIGNS) {
                workload.submit(cluster, RANDOM.nextInt(1_000_000));
                workload.followSome(cluster);
            }
            Thread.sleep(RANDOM.nextInt(FAULTS > 100 ? 500 : 2000));
            amidWork += cluster.database
                    .query("SELECT 1 FROM planner.campaigns WHERE state <> 'finished' LIMIT 1")
                    .size();
            Files.writeString(
                    folder.resolve("faults.log"),
                    Instant.now() + " " + faults.get(done) + "\n",
                    java.nio.file.StandardOpenOption.CREATE,
                    java.nio.file.StandardOpenOption.APPEND);
            inflict(faults.get(done));
        }
        workload.audit(cluster);
        awaitDeadLetters();
        System.out.printf(
                "%d campaigns finished through %d faults, %d of them while a campaign was open: %s.%n%s The lab got %d orders, and %d repeats under the same reference.%n",
                workload.submitted(),
                FAULTS,
                amidWork,
                faults.stream().collect(Collectors.groupingBy(fault -> fault, TreeMap::new, Collectors.counting())),
                workload.summary(),
                workload.lab.references().size(),
                workload.lab.deliveries.size() - workload.lab.references().size());
    }

    /** One of each kind first, as far as they go. */
    private static List<Fault> faults() {
        List<Fault> deck = new ArrayList<>(Stream.of(Fault.values())
                .flatMap(fault -> Collections.nCopies(fault.share, fault).stream())
                .toList());
        Collections.shuffle(deck, RANDOM);
        List<Fault> faults = new ArrayList<>(Stream.concat(
                        Stream.of(Fault.values()),
                        IntStream.range(0, FAULTS).mapToObj(number -> deck.get(number % deck.size())))
                .limit(FAULTS)
                .toList());
        Collections.shuffle(faults, RANDOM);
        return faults;
    }

    /** With the lab slowed, so that campaigns are open and results are on their way. */
    private void upgrade() throws IOException {
        workload.holdBack(true);
        for (int campaign = 0; campaign < 5; campaign++) {
            workload.submit(cluster, RANDOM.nextInt(1_000_000));
        }
        Cluster.patiently()
                .until(() -> !cluster.database
                        .query("SELECT 1 FROM planner.queries WHERE state = 'answered'")
                        .isEmpty());
        assertThat(cluster.database.query("SELECT 1 FROM planner.campaigns WHERE state <> 'finished'"))
                .as("open campaigns")
                .isNotEmpty();
        cluster.upgrade();
        workload.holdBack(false);
    }

    /** Of a campaign outside the workload, with a solve of many seconds. */
    private static String startLongSolve() throws IOException {
        Path file = Files.writeString(
                Files.createTempFile(folder, "long", ".json"),
                Assay.call("generate", "packing", "--size", 20_000).text());
        AtomicInteger turn = new AtomicInteger();
        return Cluster.patiently()
                .ignoreExceptions()
                .until(
                        () -> cluster.api("planner" + (turn.getAndIncrement() & 1))
                                .submit(file.toString(), "epsilon=0&oracle=manual"),
                        Objects::nonNull);
    }

    private static List<String> stateOf(String id) {
        return cluster.database.query("SELECT concat(state, ' ', failure) FROM planner.campaigns WHERE id = ?", id);
    }

    private static void delete(String id) {
        Cluster.patiently()
                .ignoreExceptions()
                .until(() -> stateOf(id).isEmpty()
                        || cluster.api("planner0")
                                        .send("DELETE", "/api/v1/campaigns/" + id, "")
                                        .statusCode()
                                == 204);
    }

    /** Whichever replica takes it up is killed, as the kernel would kill one that ran out of memory. */
    private static void deadlySolve() throws IOException {
        String id = startLongSolve();
        Cluster.patiently().until(() -> {
            if (cluster.database
                    .query("SELECT 1 FROM planner.solves WHERE subject = ? AND attempts > 3", id)
                    .isEmpty()) {
                cluster.solving(id).ifPresent(cluster::kill);
            }
            return !stateOf(id).get(0).startsWith("planning");
        });
        assertThat(stateOf(id).get(0)).startsWith("failed").contains("died 3 times");
        delete(id);
    }

    /** The other replica leaves the group, and joins it again. */
    private static void rebalanceInLongSolve() throws IOException {
        String id = startLongSolve();
        String solver = Cluster.patiently()
                .until(() -> cluster.solving(id), Optional::isPresent)
                .orElseThrow();
        cluster.restart(solver.equals("planner0") ? "planner1" : "planner0");
        assertThat(stateOf(id).get(0)).doesNotStartWith("failed");
        delete(id);
    }

    /** To the end, it skips records for good. */
    private void resetOffsets() {
        awaitDeadLetters();
        String topic = List.copyOf(GROUPS.keySet()).get(RANDOM.nextInt(GROUPS.size()));
        boolean toStart = RANDOM.nextBoolean();
        cluster.without(
                GROUPS.get(topic).split("-", -1)[1],
                () -> cluster.broker.resetOffsets(GROUPS.get(topic), topic, toStart));
    }

    private void awaitDeadLetters() {
        Cluster.patiently()
                .untilAsserted(() -> assertThat(cluster.broker.read("assay.dead-letters").stream()
                                .map(ConsumerRecord::key)
                                .collect(Collectors.toSet()))
                        .as("dead letters")
                        .isEqualTo(junk));
    }

    /** One service is frozen first, so that the topics hold records that nobody has read. */
    private void loseTopics() throws InterruptedException {
        awaitDeadLetters();
        String service = Chart.SERVICES.get(RANDOM.nextInt(Chart.SERVICES.size()));
        cluster.freeze(service + 0);
        cluster.freeze(service + 1);
        Thread.sleep(RANDOM.nextInt(4000));
        cluster.broker.lose(TYPES.keySet());
    }

    private void restore() throws IOException, InterruptedException {
        cluster.backUp();
        Thread.sleep(RANDOM.nextInt(6000));
        cluster.killServices();
        List<String> lost = new ArrayList<>(Workload.patientsAsked(cluster));
        cluster.restore();
        lost.removeAll(Set.copyOf(Workload.patientsAsked(cluster)));
        workload.afterRestore(lost);
        cluster.restartServices();
    }

    private void inflict(Fault fault) throws IOException, InterruptedException {
        int replica = RANDOM.nextInt(2);
        switch (fault) {
            case KILL_PLANNER -> cluster.kill("planner" + replica);
            case KILL_ORACLE -> cluster.kill("oracle" + replica);
            case KILL_ROUNDING -> cluster.kill("rounding" + replica);
            case FREEZE -> cluster.freeze(Chart.SERVICES.get(RANDOM.nextInt(Chart.SERVICES.size())) + replica);
            case KILL_BROKER -> cluster.killBroker();
            case CRASH_DATABASE -> cluster.crashDatabase();
            case REPLAY -> TYPES.keySet().forEach(cluster::replay);
            case LOSE_TOPICS -> loseTopics();
            case RESTORE -> restore();
            case FREEZE_DATABASE -> cluster.freezeDatabase(RANDOM.nextInt(6000));
            case FULL_DISK -> cluster.fillDisk(RANDOM.nextInt(2000));
            case RESET_OFFSETS -> resetOffsets();
            case REBALANCE_IN_LONG_SOLVE -> rebalanceInLongSolve();
            case DEADLY_SOLVE -> deadlySolve();
            case JUNK ->
                TYPES.forEach((topic, type) -> {
                    String key = "junk-" + junk.size();
                    junk.add(key);
                    cluster.broker.send(
                            topic,
                            key,
                            "dev.assay." + type,
                            List.of("", "\0\uFFFF", "{\"campaignId\":", "[]", "{}")
                                    .get(RANDOM.nextInt(5)));
                });
        }
    }

    @Test
    @Order(2)
    void theAuditFailsOnceDeduplicationIsBroken() throws IOException {
        workload.submit(cluster, RANDOM.nextInt(1_000_000));
        workload.audit(cluster);
        // The oracle now takes an order that it already has for a new attempt.
        cluster.database.query("""
        CREATE FUNCTION forget() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
            UPDATE oracle.orders SET attempt = attempt + 1, state = 'open', tries = 0, due_at = now()
            WHERE order_id = NEW.order_id;
            RETURN NEW;
        END $$;
        CREATE TRIGGER forget BEFORE INSERT ON oracle.orders FOR EACH ROW EXECUTE FUNCTION forget()""");
        cluster.replay("assay.query-requests");
        Cluster.patiently().until(() -> !workload.patientsOrderedTwice().isEmpty());
        assertThatThrownBy(() -> workload.audit(cluster)).hasMessageContaining("tests ordered twice");
    }
}
