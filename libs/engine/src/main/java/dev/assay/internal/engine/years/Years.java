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
import dev.assay.internal.model.TruthSampler;
import dev.assay.internal.model.exchange.Exchange;
import dev.assay.internal.model.exchange.Situation;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Runs a programme under one policy, and carries out every plan. A test is paid for before its result is seen, even if that result is
 * a real one. A fail holds for good, and a pass for its time. It costs one campaign for each run.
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
        for (int arc :
                IntStream.range(0, truth.length).filter(problem::uncertain).toArray()) {
            timeline.result(problem.item(arc).id())
                    .ifPresent(passed -> truth[arc] = passed ? problem.item(arc).high() : ABSENT);
        }
        Outcome outcome = Simulation.run(
                problem,
                options.withDefaultsFor(problem),
                truth,
                cancellation,
                round -> round.queries()
                        .forEach(query -> results.put(
                                problem.item(query.item()).id(),
                                new Result(truth[query.item()] != ABSENT, moment.day()))));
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
            draft.arc(withResult(moment.pool().item(arc), moment.day()), pool.donorName(arc), pool.recipientName(arc));
        }
        return draft.build(pool.maxCycle(), pool.maxChain(), pool.programme());
    }

    private Item withResult(Item arc, LocalDate today) {
        Result known = results.get(arc.id());
        if (known == null
                || (known.passed
                        && Duration.ofDays(ChronoUnit.DAYS.between(known.day, today))
                                        .compareTo(passHolds)
                                >= 0)) {
            return arc;
        }
        return arc.withKnown(known.passed ? arc.high() : ABSENT);
    }
}
