package dev.assay.internal.planner.rules;

import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.options.StopReason;
import dev.assay.internal.planner.rules.CampaignProgress.Figures;
import dev.assay.internal.reporting.BestNow;
import java.util.List;

/** What can happen to a campaign. The result of a solve names the version that it was started for, and as {@code openSeen} how many queries it took to be out. */
public sealed interface CampaignEvent {
    /** What a change to a campaign's queries does to its plan and bound. */
    enum News {
        /** First answers, or their lack. Plan and bound stay true. */
        ANSWERS,
        /** The same, but an answer gives back what a suspension took. */
        SUSPENSION_ENDED,
        /** A person or a policy has retried or abandoned tests, or work has been lost. */
        ACTION,
        /** A correction, a retraction, a withdrawal or an expiry. Plan and bound may be untrue. */
        REVISION
    }

    /** The queries that are out, and whether enough of the last round is in to plan on. */
    record Outstanding(int open, boolean enoughIsIn) {}

    /** A round that planning has chosen. */
    record ChosenRound(Problem problem, Decision.Ask ask, long cost) {
        public ChosenRound(Problem problem, Decision.Ask ask) {
            this(problem, ask, problem.cost(ask.tests()));
        }
    }

    /** The stored queries have changed. */
    record QueriesChanged(News news, Outstanding outstanding) implements CampaignEvent {}

    /** Further attempts have been ordered. */
    record Retried(int count, long cost) implements CampaignEvent {}

    /** A person wants no more tests. */
    record StopRequested(String by) implements CampaignEvent {}

    /** A person wants a failed or stuck campaign to go on. */
    record Resumed(String by, Outstanding outstanding) implements CampaignEvent {}

    /** A person sends out the round that was proposed at this version. */
    record Approved(long version, ChosenRound round, String by) implements CampaignEvent {}

    /** A person has changed the totals, or wants a stopped campaign to go on. {@code reopens} says whether that could change a finished plan. */
    record Continued(String by, boolean reopens, Outstanding outstanding) implements CampaignEvent {}

    /** A person orders tests of their own choosing. They join the last round. */
    record OwnTestsOrdered(ChosenRound tests) implements CampaignEvent {}

    /** A person has changed the proposed round, which waits for approval still. */
    record ProposalChanged(ChosenRound round) implements CampaignEvent {}

    /** With the answers that are in, a plan is sure of this. */
    record Appraised(long version, BestNow.Sure plan) implements CampaignEvent {}

    /** Planning goes on, and has got this far. */
    record SolveAdvanced(long version, Figures figures) implements CampaignEvent {}

    /** Planning has found tests to do. */
    record RoundChosen(long version, ChosenRound round, boolean needsApproval) implements CampaignEvent {}

    /** Planning waits for answers, among them those to these aged passes, which are to be ordered again. */
    record AnswersAwaited(long version, Figures figures, List<String> renewed, int openSeen) implements CampaignEvent {}

    /** Planning has nothing more to ask. */
    record AskingEnded(long version, Figures figures, StopReason reason, FinalState state, int openSeen)
            implements CampaignEvent {}

    /** The checker has accepted the rounded plan. */
    record PlanChecked(long version, Figures figures, StopReason reason) implements CampaignEvent {}

    /** Planning or rounding has failed. */
    record SolveFailed(CampaignState in, long version, String reason) implements CampaignEvent {}

    /** The oracle cannot serve the campaign. */
    record OracleRefused(String reason) implements CampaignEvent {}
}
