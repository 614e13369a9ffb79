package dev.assay.internal.reporting;

import dev.assay.internal.engine.belief.MeasuredBeliefs;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.formats.table.Export;
import dev.assay.internal.model.Facet;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Sets;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is measured, what is expected and what comes next, for every item of a screen. Nothing is proven by it. */
public final class Predictions {

    private static final MathContext SHOWN = new MathContext(4);

    final Problem problem;
    final List<Facet> facets;
    private final Ledger ledger;
    private final @Nullable MeasuredBeliefs beliefs;
    private final BitSet next;
    private final BitSet planned;

    public Predictions(Ledger ledger, long seed, int[] next, int[] plan) {
        problem = ledger.problem();
        if (problem.constraints().passOrFail()) {
            throw new InvalidInputException("predictions and heat maps are for screens, and this is a kidney pool.");
        }
        this.ledger = ledger;
        this.next = Sets.of(next);
        planned = Sets.of(plan);
        facets = Facet.kinds(problem).stream()
                .map(kind -> Facet.of(problem, kind))
                .toList();
        beliefs = MeasuredBeliefs.hasReadings(ledger) ? new MeasuredBeliefs(ledger, seed) : null;
    }

    OptionalLong reading(int item) {
        return ledger.resultOf(item);
    }

    /** Its reading, or else its expected score. Empty while nothing has been measured. */
    OptionalLong score(int item) {
        return reading(item).isPresent() || beliefs == null
                ? reading(item)
                : OptionalLong.of(Math.round(beliefs.expected(item).mean()));
    }

    boolean isNext(int item) {
        return next.get(item);
    }

    boolean isPlanned(int item) {
        return planned.get(item);
    }

    String shown(long score) {
        return problem.units().value(score).round(SHOWN).stripTrailingZeros().toPlainString();
    }

    /** The best first. */
    public Export table() {
        long[] scores = IntStream.range(0, problem.size())
                .mapToLong(item -> score(item).orElse(0))
                .toArray();
        return new Export(
                Stream.of(
                                List.of("id"),
                                facets.stream().map(Facet::kind).toList(),
                                List.of(
                                        "measured",
                                        "readings",
                                        "predicted",
                                        "predicted_low",
                                        "predicted_high",
                                        "next",
                                        "in_plan"))
                        .flatMap(List::stream)
                        .toList(),
                IntStream.range(0, problem.size())
                        .boxed()
                        .sorted(Comparator.comparingLong(item -> -scores[item]))
                        .map(this::row)
                        .toList());
    }

    private List<String> row(int item) {
        String id = problem.item(item).id();
        List<String> row = new ArrayList<>(List.of(id));
        facets.forEach(facet -> row.add(facet.level(item)));
        row.add(
                reading(item).isPresent()
                        ? problem.domain(item).format(reading(item).getAsLong())
                        : "");
        row.add(
                reading(item).isPresent()
                        ? problem.screen().replicates().getOrDefault(id, 1).toString()
                        : "0");
        int sign = problem.units().least() ? -1 : 1;
        MeasuredBeliefs.Expected expected = beliefs == null ? null : beliefs.expected(item);
        Item range = problem.item(item);
        IntStream.of(0, -sign, sign)
                .forEach(side -> row.add(
                        expected == null
                                ? ""
                                : shown(Math.max(
                                        range.low(), Math.min(range.high(), Math.round(expected.end(side)))))));
        row.addAll(List.of(isNext(item) ? "yes" : "", isPlanned(item) ? "yes" : ""));
        return row;
    }

    public String heatMap() {
        return new HeatMap(this).svg();
    }
}
