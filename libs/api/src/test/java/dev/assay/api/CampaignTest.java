package dev.assay.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CampaignTest {
    private static final List<Candidate> CANDIDATES =
            List.of(Candidate.of("a", 3), Candidate.of("b", 4.5), Candidate.of("c", 3));

    /** In each, b excludes a and c, which go together. */
    static List<Problem> problems() {
        return List.of(
                Problem.packing(
                        CANDIDATES,
                        Map.of("a", Map.of("r", 1), "b", Map.of("r", 1.5), "c", Map.of("r", 1)),
                        Map.of("r", 2)),
                Problem.matching(List.of(
                        Edge.of(CANDIDATES.get(0), "1", "2"),
                        Edge.of(CANDIDATES.get(1), "2", "3"),
                        Edge.of(CANDIDATES.get(2), "3", "4"))),
                Problem.stableSet(CANDIDATES, List.of(List.of("a", "b"), List.of("b", "c"))),
                Problem.matroids(
                        CANDIDATES,
                        List.of(
                                Matroid.of(Set.of("a", "b"), chosen -> chosen.size() < 2),
                                Matroid.graphic(Map.of("b", List.of("u", "v"), "c", List.of("v", "u"))))),
                Problem.kidneyExchange(
                        List.of(
                                Arc.of(CANDIDATES.get(0), "d1", "r1"),
                                Arc.of(CANDIDATES.get(1), "d1", "r2"),
                                Arc.of(CANDIDATES.get(2), "d2", "r2")),
                        Map.of(),
                        3,
                        3));
    }

    private static Result run(Problem problem, Set<String> good) {
        try (Campaign campaign = Campaign.start(problem, Map.of("epsilon", 0))) {
            for (List<String> round = campaign.ask(); !round.isEmpty(); round = campaign.ask()) {
                round.forEach(id -> campaign.tell(id, good.contains(id)));
            }
            return campaign.finish();
        }
    }

    @ParameterizedTest
    @MethodSource("problems")
    void thePlanFollowsTheAnswers(Problem problem) {
        assertThat(run(problem, Set.of("a", "b", "c")).selected()).containsExactly("a", "c");
        Result result = run(problem, Set.of("a", "b"));
        assertThat(result.selected()).containsExactly("b");
        assertThat(result.value()).isEqualByComparingTo("4.5").isEqualByComparingTo(result.upperBound());
        assertThat(result.whyStopped()).isEqualTo(StopReason.CERTIFIED);
    }

    @Test
    void badAnswersAreRefusedAndAnEarlyFinishIsHonest() {
        try (Campaign campaign = Campaign.start(problems().get(1), Map.of())) {
            List<String> round = campaign.ask();
            assertThatThrownBy(() -> campaign.tell(round.get(0), 99))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("out of range");
            assertThatThrownBy(() -> campaign.tell("nobody", 1)).hasMessageContaining("has not been asked for");
            assertThat(campaign.ask()).isEqualTo(round);

            Result result = campaign.finish();
            assertThat(result.whyStopped()).isEqualTo(StopReason.STOPPED);
            assertThat(result.upperBound()).isEqualByComparingTo("6");
        }
    }

    @Test
    void aResultSaysWhenItsBoundRestsOnTheUsersOwnMatroid() {
        Result own = run(problems().get(3), Set.of("a", "c"));
        Result builtIn = run(problems().get(2), Set.of("a", "c"));
        assertThat(List.of(own.boundRestsOnOwnMatroid(), builtIn.boundRestsOnOwnMatroid()))
                .containsExactly(true, false);
        assertThat(own.toString()).contains("rests on your own Matroid.of");
        assertThat(builtIn.toString()).contains("worth 6").doesNotContain("rests");
    }

    @Test
    void distributionsGiveALikelyBoundAndGroupsAreLearned() {
        List<Edge> stated = new ArrayList<>();
        List<Edge> unstated = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            Candidate candidate = Candidate.of("c" + i, 100)
                    .group("site", i % 2 == 0 ? "north" : "south")
                    .cost(1);
            unstated.add(Edge.of(candidate, "job" + i / 10, "c" + i));
            stated.add(Edge.of(
                    i == 0 ? candidate.outcomes(Map.of(40, 0.5, 70, 0.5)) : candidate.normal(i % 2 == 0 ? 70 : 30, 3),
                    "job" + i / 10,
                    "c" + i));
        }

        Result likely = measured(stated, Map.of("confidence", 0.9));
        Result learned = measured(unstated, Map.of("budget", 20, "rounds", 2));

        assertThat(likely.whyStopped()).isEqualTo(StopReason.LIKELY);
        assertThat(likely.likelyBound().orElseThrow()).isBetween(likely.value(), likely.upperBound());
        assertThat(learned.likelyBound()).isEmpty();
        assertThat(learned.forecast().orElseThrow().learned())
                .anyMatch(sentence -> sentence.startsWith("site north does better"));
    }

    private static Result measured(List<Edge> edges, Map<String, ?> options) {
        try (Campaign campaign = Campaign.start(Problem.matching(edges), options)) {
            for (List<String> round = campaign.ask(); !round.isEmpty(); round = campaign.ask()) {
                round.forEach(id -> campaign.tell(id, Integer.parseInt(id.substring(1)) % 2 == 0 ? 70 : 30));
                assertThat(campaign.forecast()).isPresent();
            }
            return campaign.finish();
        }
    }
}
