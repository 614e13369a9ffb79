package dev.assay.internal.planner.rules;

import dev.assay.internal.contract.report.History;
import dev.assay.internal.model.options.StopReason;
import dev.assay.internal.planner.rules.CampaignEvent.ChosenRound;
import dev.assay.internal.planner.rules.CampaignEvent.News;
import dev.assay.internal.planner.rules.CampaignEvent.Outstanding;
import dev.assay.internal.planner.rules.CampaignProgress.Figures;
import dev.assay.internal.planner.rules.CampaignProgress.Spending;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A campaign's rules, as one pure function. {@code docs/architecture.md} has its diagram. */
public final class CampaignMachine {
    /** An event that does not apply leaves the progress as it was, and has no effects. */
    public record Transition(CampaignProgress progress, List<CampaignEffect> effects) {}

    private final List<CampaignEffect> effects = new ArrayList<>();
    private CampaignState state;
    private long version;
    private boolean stopRequested;
    private boolean awaitingApproval;
    private int openQueries;
    private int revisions;
    private Spending spending;
    private Figures figures;
    private @Nullable StopReason stopReason;
    private @Nullable String failure;

    private CampaignMachine(CampaignProgress before) {

        state = before.state();
        version = before.version();
        stopRequested = before.stopRequested();
        awaitingApproval = before.awaitingApproval();
        openQueries = before.openQueries();
        revisions = before.revisions();
        spending = before.spending();
        figures = before.figures();
        stopReason = before.stopReason();
        failure = before.failure();
    }

    public static Transition next(CampaignProgress progress, CampaignEvent event) {
        CampaignMachine machine = new CampaignMachine(progress);
        if (applies(event, progress)) {
            machine.take(event);
        }
        return machine.transition();
    }

    private static boolean applies(CampaignEvent event, CampaignProgress now) {
        if (event instanceof CampaignEvent.RoundChosen chosen) {
            return now.isAt(CampaignState.PLANNING, chosen.version());
        } else if (event instanceof CampaignEvent.SolveAdvanced advanced) {
            return now.isAt(CampaignState.PLANNING, advanced.version());
        } else if (event instanceof CampaignEvent.AnswersAwaited awaited) {
            return now.isAt(CampaignState.PLANNING, awaited.version());
        } else if (event instanceof CampaignEvent.AskingEnded ended) {
            return now.isAt(CampaignState.PLANNING, ended.version());
        } else if (event instanceof CampaignEvent.PlanChecked checked) {
            return now.isAt(CampaignState.ROUNDING, checked.version());
        } else if (event instanceof CampaignEvent.SolveFailed failed) {
            return now.isAt(failed.in(), failed.version());
        } else if (event instanceof CampaignEvent.Approved approved) {
            return now.isAt(CampaignState.WAITING, approved.version()) && now.awaitingApproval();
        } else if (event instanceof CampaignEvent.Appraised appraised) {
            return now.isAt(CampaignState.WAITING, appraised.version())
                    && now.figures().upperBound() != null;
        } else if (event instanceof CampaignEvent.OracleRefused) {
            return now.state() == CampaignState.WAITING;
        } else if (event instanceof CampaignEvent.StopRequested) {
            return !now.stopRequested();
        } else if (event instanceof CampaignEvent.Resumed) {
            return now.state() != CampaignState.FINISHED;
        }
        return !(event instanceof CampaignEvent.QueriesChanged changed && isLate(changed.news(), now));
    }

    /**
     * A late answer leaves plan and bound true. So it does not disturb a plan that is good enough, or that a person took, unless
     * it gives back what a suspension took from that plan.
     */
    private static boolean isLate(News news, CampaignProgress now) {
        boolean certified = now.stopReason() == StopReason.CERTIFIED;
        return now.state() == CampaignState.FINISHED
                && switch (news) {
                    case ANSWERS -> certified || now.stopRequested();
                    case SUSPENSION_ENDED -> certified;
                    case ACTION, REVISION -> false;
                };
    }

    private void take(CampaignEvent event) {
        if (event instanceof CampaignEvent.QueriesChanged changed) {
            hear(changed);
        } else if (event instanceof CampaignEvent.Retried retried) {
            spending = spending.withRetries(retried.count(), retried.cost());
            if (state == CampaignState.PLANNING && retried.count() > 0) {
                // The round that is being chosen counts on that money.
                moveOn(new Outstanding(openQueries, true), true);
            }
        } else if (event instanceof CampaignEvent.StopRequested stop) {
            stop(stop.by());
        } else if (event instanceof CampaignEvent.Resumed resumed) {
            resume(resumed);
        } else if (event instanceof CampaignEvent.Approved approved) {
            effects.add(new CampaignEffect.Note(History.Event.APPROVED, spending.rounds() + 1, approved.by()));
            offer(approved.round(), false);
        } else if (event instanceof CampaignEvent.Continued continued) {
            goOn(continued);
        } else if (event instanceof CampaignEvent.OwnTestsOrdered own) {
            extend(own.tests());
        } else if (event instanceof CampaignEvent.ProposalChanged changed) {
            voidWork(CampaignState.WAITING, openQueries);
            offer(changed.round(), true);
        } else {
            takeResult(event);
        }
    }

    private void takeResult(CampaignEvent event) {
        if (event instanceof CampaignEvent.Appraised appraised) {
            figures = figures.raisedTo(appraised.plan());
        } else if (event instanceof CampaignEvent.SolveAdvanced advanced) {
            figures = advanced.figures();
        } else if (event instanceof CampaignEvent.RoundChosen chosen) {
            offer(chosen.round(), chosen.needsApproval());
        } else if (missesAnswers(event)) {
            moveOn(new Outstanding(openQueries, true), true);
        } else if (event instanceof CampaignEvent.AnswersAwaited awaited) {
            await(awaited);
        } else if (event instanceof CampaignEvent.AskingEnded ended) {
            cancelOpenOrders("");
            conclude(CampaignState.ROUNDING, ended.figures(), ended.reason());
            effects.add(new CampaignEffect.RequestRounding(ended.state()));
        } else if (event instanceof CampaignEvent.PlanChecked checked) {
            conclude(CampaignState.FINISHED, checked.figures(), checked.reason());
            revisions++;
        } else if (event instanceof CampaignEvent.SolveFailed failed) {
            fail(failed.reason());
        } else {
            fail(((CampaignEvent.OracleRefused) event).reason());
        }
    }

    /** A round that is being chosen stays a true and useful one, whatever the first answers to open queries say. So those interrupt nothing. */
    private void hear(CampaignEvent.QueriesChanged changed) {
        if (changed.news() == News.REVISION) {
            figures = Figures.UNKNOWN;
        }
        if (state == CampaignState.PLANNING
                && changed.news() == News.ANSWERS
                && changed.outstanding().open() < openQueries) {
            openQueries = changed.outstanding().open();
        } else {
            moveOn(changed.outstanding(), changed.news() == News.REVISION);
        }
    }

    /** A decision to wait or to finish is made again if answers have come meanwhile. */
    private boolean missesAnswers(CampaignEvent result) {
        return (result instanceof CampaignEvent.AnswersAwaited awaited && awaited.openSeen() > openQueries)
                || (result instanceof CampaignEvent.AskingEnded ended && ended.openSeen() > openQueries);
    }

    /** Plans again, once enough answers are in. A finished campaign reopens. */
    private void moveOn(Outstanding outstanding, boolean atOnce) {
        if (state == CampaignState.FAILED) {
            return;
        }
        if (state == CampaignState.FINISHED) {
            effects.add(new CampaignEffect.Note(History.Event.SUPERSEDED, revisions, ""));
        }
        boolean plan = atOnce || outstanding.open() == 0 || outstanding.enoughIsIn() || state == CampaignState.PLANNING;
        voidWork(plan ? CampaignState.PLANNING : CampaignState.WAITING, outstanding.open());
        if (plan) {
            effects.add(new CampaignEffect.RequestPlanning());
        }
    }

    /** A campaign that is past asking keeps its plan. */
    private void stop(String by) {
        stopRequested = true;
        effects.add(new CampaignEffect.Note(History.Event.STOPPED, 0, by));
        if (state == CampaignState.PLANNING || state == CampaignState.WAITING) {
            cancelOpenOrders(by);
            moveOn(new Outstanding(0, true), true);
        }
    }

    private void resume(CampaignEvent.Resumed resumed) {
        effects.add(new CampaignEffect.Note(History.Event.RESUMED, 0, resumed.by()));
        effects.add(new CampaignEffect.RepeatOpenOrders());
        if (state == CampaignState.FAILED) {
            state = CampaignState.PLANNING;
            failure = null;
        }
        moveOn(resumed.outstanding(), false);
    }

    private void goOn(CampaignEvent.Continued continued) {
        effects.add(new CampaignEffect.Note(History.Event.CONTINUED, 0, continued.by()));
        if (state != CampaignState.FINISHED || stopRequested || continued.reopens()) {
            stopRequested = false;
            moveOn(continued.outstanding(), false);
        }
    }

    private void extend(ChosenRound tests) {
        int count = tests.ask().queries().size();
        if (spending.rounds() == 0) {
            effects.add(new CampaignEffect.PlaceRound(tests, spending));
            spending = spending.withRound(count, tests.cost());
        } else {
            effects.add(new CampaignEffect.ExtendRound(tests, spending));
            spending = spending.withMore(count, tests.cost());
        }
        moveOn(new Outstanding(openQueries + count, false), false);
    }

    private void offer(ChosenRound round, boolean forApproval) {
        state = CampaignState.WAITING;
        awaitingApproval = forApproval;
        figures = new Figures(
                round.ask().value(),
                round.ask().upperBound(),
                false,
                round.ask().standing());
        if (forApproval) {
            effects.add(new CampaignEffect.ProposeRound(round));
        } else {
            effects.add(new CampaignEffect.PlaceRound(round, spending));
            spending = spending.withRound(round.ask().queries().size(), round.cost());
            openQueries += round.ask().queries().size();
        }
    }

    private void await(CampaignEvent.AnswersAwaited awaited) {
        state = CampaignState.WAITING;
        figures = awaited.figures();
        if (!awaited.renewed().isEmpty()) {
            effects.add(new CampaignEffect.Renew(awaited.renewed()));
            voidWork(CampaignState.WAITING, openQueries + awaited.renewed().size());
        }
    }

    private void conclude(CampaignState next, Figures reached, StopReason reason) {
        state = next;
        figures = reached;
        stopReason = reason;
    }

    private void fail(String reason) {
        cancelOpenOrders("");
        voidWork(CampaignState.FAILED, 0);
        failure = reason;
    }

    private void cancelOpenOrders(String by) {
        if (openQueries > 0) {
            effects.add(new CampaignEffect.CancelOpenOrders(by));
            openQueries = 0;
        }
    }

    private void voidWork(CampaignState next, int open) {
        state = next;
        version++;
        openQueries = open;
        awaitingApproval = false;
    }

    private Transition transition() {
        return new Transition(
                new CampaignProgress(
                        state,
                        version,
                        stopRequested,
                        awaitingApproval,
                        openQueries,
                        revisions,
                        spending,
                        figures,
                        stopReason,
                        failure),
                List.copyOf(effects));
    }
}
