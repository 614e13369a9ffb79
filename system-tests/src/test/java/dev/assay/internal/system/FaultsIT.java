package dev.assay.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Campaigns under seeded faults. The run is short unless {@code system-tests/faults} asks for a long one. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FaultsIT {
    private enum Fault {
        KILL_PLANNER,
        KILL_ORACLE,
        KILL_ROUNDING,
        FREEZE,
        KILL_BROKER,
        CRASH_DATABASE,
        REPLAY,
        JUNK,
        LOSE_TOPICS,
        RESTORE
    }

    private static final int CAMPAIGNS = Integer.getInteger("assay.campaigns", 8);
    private static final int FAULTS = Integer.getInteger("assay.faults", Fault.values().length);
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
        cluster = new Cluster(folder, workload.lab.settings() + "assay.catch-up.after=2s\n");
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
        List<Fault> faults = IntStream.range(0, FAULTS)
                .mapToObj(number -> Fault.values()[number % Fault.values().length])
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(faults, RANDOM);
        int amidWork = 0;
        for (int done = 0; done < FAULTS; done++) {
            while (workload.submitted() * FAULTS < (done + 1) * CAMPAIGNS) {
                workload.submit(cluster, RANDOM.nextInt(1_000_000));
            }
            Thread.sleep(RANDOM.nextInt(2000));
            amidWork += cluster.database
                    .query("SELECT 1 FROM planner.campaigns WHERE state <> 'finished' LIMIT 1")
                    .size();
            inflict(faults.get(done));
        }
        workload.audit(cluster);
        awaitDeadLetters();
        System.out.printf(
                "%d campaigns finished through %d faults, %d of them while a campaign was open: %s.%n%d answers were acknowledged, and all kept. The lab got %d orders, and %d repeats under the same reference.%n",
                CAMPAIGNS,
                FAULTS,
                amidWork,
                faults.stream().collect(Collectors.groupingBy(fault -> fault, TreeMap::new, Collectors.counting())),
                workload.answers(),
                workload.lab.references().size(),
                workload.lab.deliveries.size() - workload.lab.references().size());
    }

    /** After a restore, Kafka holds answers to orders that the planner has yet to place again, and rightly refuses. */
    private void awaitDeadLetters() {
        Cluster.patiently()
                .untilAsserted(() -> assertThat(cluster.broker.read("assay.dead-letters").stream()
                                .filter(letter -> !workload.forgotOrdersOf(letter.key())
                                        || !new String(
                                                        letter.headers()
                                                                .lastHeader("dead-letter-reason")
                                                                .value(),
                                                        UTF_8)
                                                .contains("unknown orders"))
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
