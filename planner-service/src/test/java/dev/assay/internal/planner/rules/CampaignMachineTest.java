package dev.assay.internal.planner.rules;

import static dev.assay.internal.planner.rules.CampaignState.FAILED;
import static dev.assay.internal.planner.rules.CampaignState.FINISHED;
import static dev.assay.internal.planner.rules.CampaignState.PLANNING;
import static dev.assay.internal.planner.rules.CampaignState.ROUNDING;
import static dev.assay.internal.planner.rules.CampaignState.WAITING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.model.Conflicts;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.options.StopReason;
import dev.assay.internal.planner.rules.CampaignEvent.News;
import dev.assay.internal.planner.rules.CampaignEvent.Outstanding;
import dev.assay.internal.planner.rules.CampaignProgress.Figures;
import dev.assay.internal.planner.rules.CampaignProgress.Spending;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CampaignMachineTest {
    private static final Figures FIGURES = new Figures(5, 9L, false, null);
    private static final CampaignEvent.ChosenRound TWO_TESTS = new CampaignEvent.ChosenRound(
            new Problem(
                    List.of(new Item("a", 0, 5, 0.5, 3), new Item("b", 0, 4, 0.5, 4)),
                    new Conflicts(new int[0][]),
                    Otherwise.LOW),
            new Decision.Ask(List.of(new Query(0, ""), new Query(1, "")), 0, 9, 0, ""));

    private CampaignProgress now = new CampaignProgress(
            PLANNING, 1, false, false, 0, 0, new Spending(0, 0, 0, 0), Figures.UNKNOWN, null, null);

    /** Returns the names of its effects. */
    private List<String> take(CampaignEvent event) {
        CampaignMachine.Transition transition = CampaignMachine.next(now, event);
        now = transition.progress();
        return transition.effects().stream()
                .map(effect -> effect instanceof CampaignEffect.Note note
                        ? note.event().label()
                        : effect.getClass().getSimpleName())
                .toList();
    }

    private List<String> hear(News news, int open) {
        return take(new CampaignEvent.QueriesChanged(news, new Outstanding(open, false)));
    }

    private void finish(StopReason reason) {
        take(new CampaignEvent.AskingEnded(now.version(), FIGURES, reason, new FinalState(new byte[0], null), 0));
        take(new CampaignEvent.PlanChecked(now.version(), FIGURES, reason));
    }

    @Test
    void aRoundIsPaidForAndWaitedForAndThenThePlanIsRounded() {
        assertThat(take(new CampaignEvent.RoundChosen(1, TWO_TESTS, false))).containsExactly("PlaceRound");
        assertThat(now.spending()).isEqualTo(new Spending(1, 2, 2, 7));
        assertThat(hear(News.ANSWERS, 1)).isEmpty();
        assertThat(now.state()).isEqualTo(WAITING);
        assertThat(hear(News.ANSWERS, 0)).containsExactly("RequestPlanning");
        assertThat(take(new CampaignEvent.AskingEnded(
                        3, FIGURES, StopReason.BUDGET, new FinalState(new byte[0], null), 0)))
                .containsExactly("RequestRounding");
        assertThat(now.state()).isEqualTo(ROUNDING);
        take(new CampaignEvent.PlanChecked(3, FIGURES, StopReason.BUDGET));
        assertThat(List.of(now.state(), now.revisions())).containsExactly(FINISHED, 1);
    }

    @Test
    void onlyTheProposalThatWasSeenIsApprovedAndOnlyOnce() {
        assertThat(take(new CampaignEvent.RoundChosen(1, TWO_TESTS, true))).containsExactly("ProposeRound");
        assertThat(now.spending().cost()).isZero();
        assertThat(take(new CampaignEvent.Approved(2, TWO_TESTS, "me"))).isEmpty();
        assertThat(take(new CampaignEvent.Approved(1, TWO_TESTS, "me"))).containsExactly("approved", "PlaceRound");
        assertThat(take(new CampaignEvent.Approved(1, TWO_TESTS, "me"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "CERTIFIED,ANSWERS,false", "CERTIFIED,SUSPENSION_ENDED,false", "CERTIFIED,REVISION,true",
                "CERTIFIED,ACTION,true",
        "BUDGET,ANSWERS,true", "STOPPED,ANSWERS,false", "STOPPED,SUSPENSION_ENDED,true", "STOPPED,REVISION,true"
    })
    void aFinishedCampaignReopensOnlyForWhatMatters(StopReason reason, News news, boolean reopens) {
        if (reason == StopReason.STOPPED) {
            take(new CampaignEvent.StopRequested("me"));
        }
        finish(reason);

        assertThat(hear(news, 0)).isEqualTo(reopens ? List.of("superseded", "RequestPlanning") : List.of());
        assertThat(now.figures()).isEqualTo(news == News.REVISION ? Figures.UNKNOWN : FIGURES);
    }

    @Test
    void aStopCancelsWhatIsOutAndAFailureWaitsForAPerson() {
        take(new CampaignEvent.RoundChosen(1, TWO_TESTS, false));
        assertThat(take(new CampaignEvent.StopRequested("me")))
                .containsExactly("stopped", "CancelOpenOrders", "RequestPlanning");
        assertThat(take(new CampaignEvent.StopRequested("me"))).isEmpty();
        take(new CampaignEvent.SolveFailed(PLANNING, 2, "no memory"));
        assertThat(hear(News.REVISION, 0)).isEmpty();
        assertThat(List.of(now.state(), now.failure())).containsExactly(FAILED, "no memory");
        assertThat(take(new CampaignEvent.Resumed("me", new Outstanding(0, true))))
                .containsExactly("resumed", "RepeatOpenOrders", "RequestPlanning");
        assertThat(now.failure()).isNull();
    }

    @Test
    void noSolveThatWasStartedBeforeARevisionEverCounts() {
        Set<CampaignState> reached = EnumSet.noneOf(CampaignState.class);
        Random random = new Random(1);
        long revisedAt = 0;
        for (int step = 0; step < 5000; step++) {
            long version = now.version() - random.nextInt(2);
            List<CampaignEvent> results = List.of(
                    new CampaignEvent.RoundChosen(version, TWO_TESTS, random.nextBoolean()),
                    new CampaignEvent.Approved(version, TWO_TESTS, "me"),
                    new CampaignEvent.AnswersAwaited(version, FIGURES, List.of("a"), now.openQueries()),
                    new CampaignEvent.AskingEnded(
                            version, FIGURES, StopReason.BUDGET, new FinalState(new byte[0], null), 0),
                    new CampaignEvent.PlanChecked(version, FIGURES, StopReason.BUDGET),
                    new CampaignEvent.SolveFailed(ROUNDING, version, "why"));
            int choice = random.nextInt(results.size() + 2);
            CampaignProgress before = now;
            if (choice < results.size()) {
                List<String> effects = take(results.get(choice));
                assertThat(version > revisedAt || (effects.isEmpty() && now.equals(before)))
                        .isTrue();
            } else if (choice == results.size()) {
                revisedAt = now.version();
                hear(News.REVISION, random.nextInt(2));
                assertThat(now.state()).isIn(PLANNING, FAILED);
            } else {
                take(new CampaignEvent.Resumed("me", new Outstanding(0, true)));
            }
            reached.add(now.state());
        }
        assertThat(reached).containsOnly(CampaignState.values());
    }

    @Test
    void aFirstAnswerInterruptsNoSolveButADecisionToWaitThatMissedItIsMadeAgain() {
        take(new CampaignEvent.RoundChosen(1, TWO_TESTS, false));
        take(new CampaignEvent.RoundChosen(replanned(2), TWO_TESTS, false));
        long version = replanned(3);

        assertThat(hear(News.ANSWERS, 2)).isEmpty();
        assertThat(take(new CampaignEvent.RoundChosen(version, TWO_TESTS, false)))
                .containsExactly("PlaceRound");
        assertThat(now.openQueries()).isEqualTo(4);

        version = replanned(1);
        hear(News.ANSWERS, 0);
        assertThat(take(new CampaignEvent.AnswersAwaited(version, FIGURES, List.of(), 1)))
                .containsExactly("RequestPlanning");
        assertThat(take(new CampaignEvent.Retried(1, 3))).containsExactly("RequestPlanning");
        assertThat(hear(News.REVISION, 0)).containsExactly("RequestPlanning");
    }

    private long replanned(int open) {
        take(new CampaignEvent.QueriesChanged(News.ANSWERS, new Outstanding(open, true)));
        return now.version();
    }
}
