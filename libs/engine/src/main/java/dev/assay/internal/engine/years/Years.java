package dev.assay.internal.engine.years;

import static dev.assay.internal.model.Weights.ABSENT;
import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.simulation.Simulation;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.PoolDraft;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Tests;
import dev.assay.internal.model.TruthSampler;
import dev.assay.internal.model.exchange.Exchange;
import dev.assay.internal.model.exchange.Situation;
import dev.assay.internal.model.options.Catalogue;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Runs a programme under one policy, and carries out every plan. A test is paid for before its result is seen, even if that result is
 * a real one. A fail holds for good, and a pass for its time. A check of a pair holds for one run. It costs one campaign for each run.
 */
public final class Years {
    /** What one trial gave.
     *
     * @param daysWaited by all who received, together
     * @param cost in millionths
     * @param waiting the recipients who are left after the last run
     */
    public record Tally(int transplants, int sensitised, long daysWaited, int tests, long cost, int waiting) {}

    private record Result(boolean passed, LocalDate day) {}

    private final Timeline timeline;
    private final Options options;
    private final Duration passHolds;
    private final Cancellation cancellation;
    private final Set<String> received = new HashSet<>();
    private final Set<String> given = new HashSet<>();
    private final Set<String> bridges = new HashSet<>();
    private final Map<String, Result> results = new HashMap<>();
    private Tally tally = new Tally(0, 0, 0, 0, 0, 0);

    private Years(Timeline timeline, Options options, Duration passHolds, Cancellation cancellation) {
        this.timeline = timeline;
        this.options = options;
        this.passHolds = passHolds;
        this.cancellation = cancellation;
    }

    /** The options' seed and an arc's id alone determine a drawn result, so policies with one seed meet the same truth. */
    public static Tally run(Timeline timeline, Options options, Duration passHolds, Cancellation cancellation) {
        Years years = new Years(timeline, options, passHolds, cancellation);
        timeline.moments().forEachOrdered(years::hold);
        return years.tally;
    }

    private void hold(Timeline.Moment moment) {
        Problem problem = remaining(moment);
        KidneyPool pool = (KidneyPool) problem.constraints();
        long[] truth = TruthSampler.truth(problem, options.seed());
        for (int test : problem.tests().all().filter(problem::uncertain).toArray()) {
            Item item = problem.item(test);
            timeline.result(item.id())
                    .ifPresent(passed -> truth[problem.tests().place(test)] = passed ? item.high() : ABSENT);
        }
        Outcome outcome = Simulation.run(
                problem,
                options.withDefaultsFor(problem),
                truth,
                cancellation,
                round -> Arrays.stream(round.tests())
                        .filter(test -> !problem.tests().isOfPair(test))
                        .forEach(test -> results.put(
                                problem.tests().id(test),
                                new Result(truth[problem.tests().place(test)] != ABSENT, moment.day()))));
        int[] plan = outcome.solution().items();
        carryOut(outcome.ledger().sureSituation(), plan);
        List<String> recipients =
                Arrays.stream(plan).mapToObj(pool::recipientName).toList();
        tally = new Tally(
                tally.transplants + plan.length,
                tally.sensitised
                        + (int) recipients.stream()
                                .filter(moment.sensitised()::contains)
                                .count(),
                tally.daysWaited
                        + recipients.stream()
                                .map(name -> requireNonNullElse(
                                        pool.programme().recipient(name).listed(), moment.day()))
                                .mapToLong(listed -> ChronoUnit.DAYS.between(listed, moment.day()))
                                .sum(),
                tally.tests + outcome.ledger().queryCount(),
                tally.cost + outcome.ledger().spent(),
                pool.recipients().size() - plan.length);
    }

    private void carryOut(Situation sure, int[] plan) {
        for (int[] arcs : sure.pool.parts(plan)) {
            for (int arc : arcs) {
                received.add(sure.pool.recipientName(arc));
                given.add(sure.pool.donorName(arc));
            }
            Exchange exchange = sure.exchange(arcs);
            if (exchange.isChain() && sure.pool.programme().bridge() && exchange.lastDonor() >= 0) {
                bridges.add(sure.pool.donors().get(exchange.lastDonor()));
            }
        }
    }

    private Problem remaining(Timeline.Moment moment) {
        KidneyPool pool = (KidneyPool) moment.pool().constraints();
        PoolDraft draft = new PoolDraft();
        pool.recipients().stream().filter(name -> !received.contains(name)).forEach(draft::recipient);
        for (int donor = 0; donor < pool.donors().size(); donor++) {
            String name = pool.donors().get(donor);
            String partner = bridges.contains(name) ? null : pool.partnerOf(donor);
            if (!given.contains(name) && !received.contains(partner)) {
                draft.donor(name, partner);
            }
        }
        for (int arc = 0; arc < moment.pool().size(); arc++) {
            draft.arc(moment.pool().item(arc), pool.donorName(arc), pool.recipientName(arc));
        }
        Problem problem = draft.build(pool.maxCycle(), pool.maxChain(), pool.programme())
                .with(moment.pool().checks());
        return problem.changing(results.entrySet().stream()
                .filter(known -> problem.tests().find(known.getKey()) >= 0)
                .map(known -> withResult(problem, problem.tests().find(known.getKey()), known.getValue(), moment.day()))
                .toList());
    }

    private Item withResult(Problem problem, int test, Result known, LocalDate today) {
        Item item = problem.item(test);
        Duration holds = Optional.ofNullable(
                        Tests.isOwn(test) ? null : problem.tests().check(test).valid())
                .map(Catalogue.PASS_VALID_FOR::parse)
                .orElse(passHolds);
        if (known.passed
                && Duration.ofDays(ChronoUnit.DAYS.between(known.day, today)).compareTo(holds) >= 0) {
            return item;
        }
        return item.withKnown(known.passed ? item.high() : ABSENT);
    }
}
