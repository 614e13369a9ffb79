package dev.assay.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Problem;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Campaigns of several families, and the lab that answers them by webhook. The lab knows each test by a patient's number
 * that no other has, and does each reference once, as any lab must. To a repeated order it sends its results again.
 * Some of those are first wrong, or contradicted, and then corrected.
 */
final class Workload implements AutoCloseable {
    private record Saying(String status, boolean right) {}

    private record Run(String id, String file, String prefix, Truth truth, int budget) {}

    private static final List<String> KINDS = List.of("kidney", "bipartite", "knapsack", "matching", "packing");
    private static final Instant FIRST_ISSUED = Instant.now();
    private static final List<Saying> RIGHT = List.of(new Saying("final", true));
    private static final List<Saying> CORRECTED = List.of(new Saying("final", false), new Saying("corrected", true));
    private static final List<Saying> CONTRADICTED =
            List.of(new Saying("final", true), new Saying("final", false), new Saying("corrected", true));
    private static final int LONGEST_TEST_MILLIS = 4000;

    private static final int AMPLE = 100_000;

    final WebhookLab lab = new WebhookLab("lab", Map.of("codes", TestLab.T_CELL, "timeout", "2s"));
    private final Path folder;
    private final List<Run> runs = new ArrayList<>();
    /** The prefixes of the patients who are in two runs. */
    private final Set<String> shared = ConcurrentHashMap.newKeySet();

    /** These go by patient. */
    private final Map<String, String> truths = new ConcurrentHashMap<>();

    private final Map<String, String> opposites = new ConcurrentHashMap<>();
    /** Results that the lab has yet to get acknowledged. */
    private final AtomicInteger unsaid = new AtomicInteger();

    private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();
    /** Those whose orders a restore has lost. */
    private final Set<String> forgotten = ConcurrentHashMap.newKeySet();

    private final Set<Integer> begun = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService bench = Executors.newScheduledThreadPool(8);

    private volatile boolean slow;
    private int settled;
    private int proofs;

    Workload(Path folder) throws Exception {
        this.folder = folder;
    }

    void serve(Cluster cluster) {
        bench.scheduleWithFixedDelay(
                () -> IntStream.range(0, lab.deliveries.size())
                        .filter(begun::add)
                        .mapToObj(lab.deliveries::get)
                        .forEach(order -> begin(cluster, order)),
                0,
                100,
                TimeUnit.MILLISECONDS);
    }

    private void begin(Cluster cluster, TestLab.Delivery order) {
        unsaid.addAndGet(sayings(order.patient()).size());
        bench.schedule(
                () -> report(cluster, order, 0, order.reference().hashCode()),
                Math.floorMod(order.patient().hashCode() * 7919, LONGEST_TEST_MILLIS * (slow ? 10 : 1)),
                TimeUnit.MILLISECONDS);
    }

    private static List<Saying> sayings(String patient) {
        int luck = Math.floorMod(patient.hashCode(), 23);
        return luck == 0 ? CONTRADICTED : luck == 1 ? CORRECTED : RIGHT;
    }

    /** Tries the replicas in turn until one acknowledges, and then goes on to what it says next. */
    private void report(Cluster cluster, TestLab.Delivery order, int step, int turn) {
        List<Saying> sayings = sayings(order.patient());
        String value = (sayings.get(step).right() ? truths : opposites).get(order.patient());
        if (!lab.tryToPost(
                cluster.api("oracle" + (turn & 1)).url(),
                order.reference(),
                sayings.get(step).status(),
                value,
                FIRST_ISSUED.plusSeconds(step))) {
            bench.schedule(() -> report(cluster, order, step, turn + 1), 500, TimeUnit.MILLISECONDS);
            return;
        }
        acknowledged.add(order.patient());
        unsaid.decrementAndGet();
        if (step + 1 < sayings.size()) {
            bench.schedule(
                    () -> report(cluster, order, step + 1, turn + 1), LONGEST_TEST_MILLIS / 2, TimeUnit.MILLISECONDS);
        }
    }

    /** Every third has a budget that binds. */
    void submit(Cluster cluster, long seed) throws IOException {
        int number = runs.size();
        String prefix = number + "/";
        JsonNode problem = Assay.call("generate", KINDS.get(number % KINDS.size()), "--size", 30, "--seed", seed)
                .json();

        problem.get("items")
                .forEach(item -> ((ObjectNode) item)
                        .putObject("identifiers")
                        .put("patient", prefix + item.get("id").asText()));
        String file = Files.writeString(folder.resolve(number + ".json"), Json.write(problem))
                .toString();
        Truth truth = Truth.of(file, seed);
        for (int item = 0; item < truth.values().length; item++) {
            truths.put(
                    prefix + truth.problem().item(item).id(),
                    truth.of(truth.problem().item(item).id()));
            opposites.put(
                    prefix + truth.problem().item(item).id(),
                    truth.opposite(truth.problem().item(item).id()));
        }
        int budget = number % 3 == 2 ? 12 : AMPLE;
        runs.add(new Run(start(cluster, file, "oracle=lab&budget=" + budget), file, prefix, truth, budget));
    }

    /** Now and then, the next run of the campaign before last, which may still be open. The lab must not notice that there are two. */
    void followSome(Cluster cluster) {
        if (runs.size() % 4 == 3) {
            Run before = runs.get(runs.size() - 2);
            if (before.budget() == AMPLE) {
                shared.add(before.prefix());
                runs.add(new Run(
                        start(cluster, before.file(), "after=" + before.id()),
                        before.file(),
                        before.prefix(),
                        before.truth(),
                        AMPLE));
            }
        }
    }

    private String start(Cluster cluster, String file, String options) {
        AtomicInteger turn = new AtomicInteger(runs.size());
        return Cluster.patiently()
                .ignoreExceptions()
                .until(
                        () -> cluster.api("planner" + (turn.getAndIncrement() & 1))
                                .submit(file, options),
                        Objects::nonNull);
    }

    static List<String> patientsAsked(Cluster cluster) {
        return cluster.database.query("SELECT identifiers::json ->> 'patient' FROM planner.queries WHERE round > 0");
    }

    /** The lab is asked for all its results once more, as the manual says. */
    void afterRestore(List<String> lostOrders) {
        forgotten.addAll(lostOrders);
        begun.clear();
    }

    void holdBack(boolean wanted) {
        slow = wanted;
    }

    int submitted() {
        return runs.size();
    }

    /** One run may order what another has cancelled, what a restore has made it forget, or what has no answer since the lab contradicted it. */
    List<String> patientsOrderedTwice() {
        return lab.deliveries.stream()
                .distinct()
                .filter(order -> shared.stream().noneMatch(order.patient()::startsWith)
                        || !(lab.cancelled.contains(order.reference())
                                || forgotten.contains(order.patient())
                                || sayings(order.patient()).equals(CONTRADICTED)))
                .collect(Collectors.groupingBy(TestLab.Delivery::patient, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(count -> count.getValue() > 1)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Waits for every campaign to finish, and checks all that Assay promises. */
    void audit(Cluster cluster) throws IOException {
        cluster.awaitStarted();
        Api planner = cluster.api("planner0");
        assertThat(patientsOrderedTwice()).as("tests ordered twice").isEmpty();
        Cluster.patiently().ignoreExceptions().untilAsserted(() -> {
            assertThat(List.of(unsaid.get(), lab.deliveries.size() - begun.size()))
                    .as("what the lab has yet to say")
                    .containsOnly(0);
            settleSuspended(cluster);
            assertThat(
                            cluster.database.query(
                                    "SELECT campaign_id FROM planner.reminders UNION SELECT id FROM planner.campaigns LEFT JOIN oracle.campaigns USING (id) WHERE unsettled OR place < head"))
                    .as("campaigns that are catching up")
                    .isEmpty();
            assertThat(planner.get("/campaigns?limit=1000").findValuesAsText("state"))
                    .hasSize(runs.size())
                    .containsOnly("finished");
        });
        assertThat(lab.complaints).isEmpty();
        assertThat(patientsOrderedTwice()).as("tests ordered twice").isEmpty();
        // An order that a restore has lost is paid for, and sure to count, only if the planner has placed it again.
        Set<String> excused = new HashSet<>(forgotten);
        patientsAsked(cluster).forEach(excused::remove);
        for (Run run : runs) {
            JsonNode report = planner.result(run.id());
            Map<String, String> answers = Json.MAPPER
                    .convertValue(planner.get("/campaigns/" + run.id() + "/history"), History.class)
                    .answers();
            List<String> ordered = itemsOf(
                    run,
                    lab.deliveries.stream()
                            .map(TestLab.Delivery::patient)
                            .filter(patient -> !excused.contains(patient)));
            assertThat(answers.keySet())
                    .as("acknowledged answers")
                    .containsAll(itemsOf(run, acknowledged.stream().filter(patient -> !excused.contains(patient))))
                    .containsAll(ordered)
                    .isSubsetOf(itemsOf(run, lab.deliveries.stream().map(TestLab.Delivery::patient)));
            answers.forEach(
                    (item, value) -> assertThat(value).isEqualTo(run.truth().of(item)));
            Problem problem = run.truth().problem();
            assertThat(ordered.stream()
                            .mapToLong(
                                    item -> problem.item(problem.indexOf(item)).cost())
                            .sum())
                    .as("cost at the lab")
                    .isLessThanOrEqualTo(run.budget() * Decimals.ONE);
            run.truth().check(report);
            checkProofs(planner, run, report.get("revision").asInt());
        }
    }

    /** As a coordinator would. A restore can leave a lab's correction to stand against what counts as a person's word. */
    private void settleSuspended(Cluster cluster) {
        for (Run run : runs) {
            for (String item : cluster.database.query(
                    "SELECT item_id FROM oracle.orders WHERE campaign_id = ? AND suspension IS NOT NULL", run.id())) {
                cluster.api("oracle0")
                        .post(
                                "/campaigns/" + run.id() + "/answers",
                                Map.of(
                                        "answers",
                                        List.of(Map.of(
                                                "id",
                                                item,
                                                "kind",
                                                "correction",
                                                "value",
                                                run.truth().of(item)))));
                settled++;
            }
        }
    }

    /** Of every revision. */
    private void checkProofs(Api planner, Run run, int revisions) throws IOException {
        for (int revision = 1; revision <= revisions; revision++) {
            HttpResponse<String> proof =
                    planner.send("GET", "/api/v1/campaigns/" + run.id() + "/proof.json?revision=" + revision, "");
            assertThat(Assay.call(
                                    "verify",
                                    run.file(),
                                    "--proof",
                                    Files.writeString(folder.resolve("proof.json"), proof.body()))
                            .text())
                    .startsWith("Verified");
            proofs++;
        }
    }

    String summary() {
        return "%d answers were acknowledged, and all kept; %d of them were corrected or contradicted, and a person settled %d. %d proofs were checked. %d runs followed another."
                .formatted(
                        acknowledged.size(),
                        acknowledged.stream()
                                .filter(patient -> sayings(patient).size() > 1)
                                .count(),
                        settled,
                        proofs,
                        shared.size());
    }

    private static List<String> itemsOf(Run run, Stream<String> patients) {
        return patients.filter(patient -> patient.startsWith(run.prefix()))
                .map(patient -> patient.substring(run.prefix().length()))
                .distinct()
                .toList();
    }

    @Override
    public void close() {
        bench.shutdownNow();
        lab.close();
    }
}
