package dev.assay.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LifecycleTest {
    /** Ann can do either job, and Bob only the audit. */
    private static final Problem JOBS = Problem.matching(List.of(
            Edge.of(Candidate.of("aa", 5), "ann", "audit"),
            Edge.of(Candidate.of("ab", 4), "ann", "build"),
            Edge.of(Candidate.of("ba", 3), "bob", "audit")));

    private static final Options EXACT = Options.defaults().epsilon(0);

    @TempDir
    Path folder;

    private static Result passAll(Campaign campaign) {
        for (List<String> round = campaign.ask(); !round.isEmpty(); round = campaign.ask()) {
            round.forEach(id -> campaign.tell(id, true));
        }
        return campaign.finish();
    }

    @Test
    void correctionsAndWithdrawalsReopenItAndLeaveEarlierResultsAlone() {
        try (Campaign campaign = Campaign.start(JOBS, EXACT)) {
            assertThat(List.of(campaign.value(), campaign.upperBound()))
                    .map(BigDecimal::intValue)
                    .containsExactly(0, 7);
            Result first = passAll(campaign);
            String report = first.toJson();
            assertThat(first.selected()).containsExactly("ab", "ba");

            campaign.correct("ab", 1);
            assertThat(campaign.upperBound()).isEqualByComparingTo("5");
            assertThat(passAll(campaign).selected()).containsExactly("aa");
            campaign.withdrawParticipant("ann");
            assertThat(passAll(campaign).selected()).containsExactly("ba");
            campaign.retract("ba");
            assertThat(List.of(campaign.value(), campaign.upperBound()))
                    .map(BigDecimal::intValue)
                    .containsExactly(0, 3);
            assertThat(first.toJson()).isEqualTo(report);
        }
    }

    @Test
    void aResumedCampaignHasItsAnswersAndAsksNothingTwice() throws IOException {
        Path file = folder.resolve("saved.json");
        List<String> round;
        try (Campaign campaign = Campaign.start(JOBS, EXACT.strategy(Strategy.PAPER_ADAPTIVE))) {
            round = campaign.ask();
            campaign.tell(round.get(0), true);
            campaign.withdraw("aa");
            campaign.save(file);
        }
        try (Campaign campaign = Campaign.resume(JOBS, file)) {
            assertThat(campaign.ask()).isEqualTo(round.subList(1, round.size()));
            Result result = passAll(campaign);
            assertThat(result.queryCount()).isEqualTo(2);
            assertThat(result.toJson()).contains("paper-adaptive", "\"withdrawn\":[\"aa\"]");
        }
        Problem other = Problem.matching(List.of(Edge.of(Candidate.of("aa", 5), "ann", "audit")));
        assertThatThrownBy(() -> Campaign.resume(other, file)).hasMessageContaining("another problem");
        assertThatThrownBy(() -> Campaign.resume(JOBS, Files.writeString(file, "{\"format\":")))
                .isExactlyInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aSolveIsCancelledFromAnotherThreadAndTheCampaignGoesOn() throws IOException {
        AtomicReference<Campaign> victim = new AtomicReference<>();
        List<String> ids = List.of("a", "b", "c");
        Problem problem = Problem.matroids(
                ids.stream().map(id -> Candidate.of(id, 1)).toList(), List.of(Matroid.of(ids, chosen -> {
                    Optional.ofNullable(victim.getAndSet(null))
                            .ifPresent(campaign ->
                                    CompletableFuture.runAsync(campaign::cancel).join());
                    return chosen.size() < 3;
                })));
        try (Campaign campaign = Campaign.start(problem, EXACT)) {
            victim.set(campaign);
            assertThatThrownBy(() -> passAll(campaign)).isInstanceOf(CancellationException.class);
            campaign.save(folder.resolve("saved.json"));
            assertThat(passAll(campaign).value()).isEqualByComparingTo("2");
        }
        try (Campaign campaign = Campaign.resume(problem, folder.resolve("saved.json"))) {
            assertThat(passAll(campaign).value()).isEqualByComparingTo("2");
        }
    }

    @Test
    void aChainStartsAtItsAltruistAndItsProofHoldsOnlyForItsProblem() throws IOException {
        List<Arc> arcs =
                List.of(Arc.of(Candidate.of("second", 1), "d1", "r2"), Arc.of(Candidate.of("first", 1), "alt", "r1"));
        Problem pool = Problem.kidneyExchange(arcs, Map.of("d1", "r1"), 3, 3);
        Path proof = folder.resolve("proof.json");
        try (Campaign campaign = Campaign.start(pool, EXACT)) {
            Result result = passAll(campaign);
            assertThat(result.chains()).containsExactly(List.of(arcs.get(1), arcs.get(0)));
            assertThat(result.cycles()).isEmpty();
            result.writeProof(proof);
        }
        pool.write(folder.resolve("pool.json"));
        assertThat(Problem.read(folder.resolve("pool.json")).faultsOf(proof)).isEmpty();
        assertThat(Problem.kidneyExchange(arcs, Map.of("d1", "r1"), 3, 1).faultsOf(proof))
                .isNotEmpty();
    }

    @Test
    void everyExampleIsReadAndTogetherTheyAreOfEveryFamily() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("assay.root"), "examples"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".json"))
                            .map(file -> Problem.read(file).family()))
                    .containsOnly(Family.values());
        }
    }

    @Test
    void noInternalExceptionGetsOut() {
        Candidate one = Candidate.of("a", 1);
        try (Campaign campaign = Campaign.start(JOBS, EXACT)) {
            String asked = campaign.ask().get(0);
            List<ThrowingCallable> mistakes = List.of(
                    () -> Candidate.of("", 1),
                    () -> one.low(2),
                    () -> one.p(7),
                    () -> one.cost(-1),
                    () -> Matroid.graphic(Map.of("a", List.of("u"))),
                    () -> Problem.stableSet(List.of(one, one), List.of()),
                    () -> Problem.packing(List.of(one), Map.of(), Map.of()),
                    () -> Problem.matroids(List.of(one), List.of(Matroid.uniform(List.of("b"), 1))),
                    () -> Problem.read(folder.resolve("none.csv")),
                    () -> JOBS.knowing(folder),
                    () -> JOBS.faultsOf(folder.resolve("none")),
                    () -> EXACT.epsilon(1),
                    () -> ReadOptions.defaults().p(0),
                    () -> Campaign.start(JOBS, EXACT.sparsify(true)),
                    () -> Campaign.start(JOBS, Map.of("bugdet", 1)),
                    () -> campaign.tell(asked, 99),
                    () -> campaign.retract(asked),
                    () -> campaign.withdraw("none"),
                    () -> campaign.withdrawDonor("ann"));
            assertThat(mistakes)
                    .allSatisfy(
                            mistake -> assertThatThrownBy(mistake).isExactlyInstanceOf(IllegalArgumentException.class));
        }
    }
}
