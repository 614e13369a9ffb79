package dev.assay.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
 * that no other has, and does each reference once, as any lab must. To a repeated order it sends its result again.
 */
final class Workload implements AutoCloseable {
    private record Run(String id, String prefix, Truth truth, int budget) {}

    private static final List<String> KINDS = List.of("kidney", "bipartite", "knapsack", "matching", "packing");
    private static final int LONGEST_TEST_MILLIS = 4000;

    final WebhookLab lab = new WebhookLab("lab", Map.of("codes", TestLab.T_CELL, "timeout", "2s"));
    private final Path folder;
    private final List<Run> runs = new ArrayList<>();
    /** These go by patient. */
    private final Map<String, String> truths = new ConcurrentHashMap<>();

    private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();
    /** Those whose orders a restore has lost. */
    private final Set<String> forgotten = ConcurrentHashMap.newKeySet();

    private final Set<Integer> begun = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService bench = Executors.newScheduledThreadPool(8);

    Workload(Path folder) throws Exception {
        this.folder = folder;
    }

    void serve(Cluster cluster) {
        bench.scheduleWithFixedDelay(
                () -> IntStream.range(0, lab.deliveries.size())
                        .filter(begun::add)
                        .mapToObj(lab.deliveries::get)
                        .forEach(order -> bench.schedule(
                                () -> report(cluster, order, order.reference().hashCode()),
                                Math.floorMod(order.patient().hashCode() * 7919, LONGEST_TEST_MILLIS),
                                TimeUnit.MILLISECONDS)),
                0,
                100,
                TimeUnit.MILLISECONDS);
    }

    /** Tries the replicas in turn until one acknowledges, and then never again. */
    private void report(Cluster cluster, TestLab.Delivery order, int turn) {
        if (lab.tryToPost(cluster.api("oracle" + (turn & 1)).url(), order.reference(), truths.get(order.patient()))) {
            acknowledged.add(order.patient());
        } else {
            bench.schedule(() -> report(cluster, order, turn + 1), 500, TimeUnit.MILLISECONDS);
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
        }
        int budget = number % 3 == 2 ? 12 : 100_000;
        AtomicInteger turn = new AtomicInteger(number);
        runs.add(new Run(
                Cluster.patiently()
                        .ignoreExceptions()
                        .until(
                                () -> cluster.api("planner" + (turn.getAndIncrement() & 1))
                                        .submit(file, "oracle=lab&budget=" + budget),
                                Objects::nonNull),
                prefix,
                truth,
                budget));
    }

    static List<String> patientsAsked(Cluster cluster) {
        return cluster.database.query("SELECT identifiers::json ->> 'patient' FROM planner.queries");
    }

    /** The lab is asked for all its results once more, as the manual says. */
    void afterRestore(List<String> lostOrders) {
        forgotten.addAll(lostOrders);
        begun.clear();
    }

    boolean forgotOrdersOf(String campaignId) {
        return runs.stream()
                .anyMatch(run -> run.id().equals(campaignId)
                        && !itemsOf(run, forgotten.stream()).isEmpty());
    }

    int submitted() {
        return runs.size();
    }

    int answers() {
        return acknowledged.size();
    }

    List<String> patientsOrderedTwice() {
        return lab.deliveries.stream()
                .distinct()
                .collect(Collectors.groupingBy(TestLab.Delivery::patient, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(count -> count.getValue() > 1)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Waits for every campaign to finish, and checks all that Assay promises. */
    void audit(Cluster cluster) {
        cluster.awaitStarted();
        Api planner = cluster.api("planner0");
        Cluster.patiently()
                .ignoreExceptions()
                .untilAsserted(
                        () -> assertThat(planner.get("/campaigns?limit=1000").findValuesAsText("state"))
                                .hasSize(runs.size())
                                .containsOnly("finished"));
        assertThat(lab.complaints).isEmpty();
        assertThat(patientsOrderedTwice()).as("tests ordered twice").isEmpty();
        // An order that a restore has lost counts only if the planner has come to place it again.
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
                    .containsExactlyInAnyOrderElementsOf(ordered);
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
        }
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
