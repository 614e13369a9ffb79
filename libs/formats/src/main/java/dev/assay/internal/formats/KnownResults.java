package dev.assay.internal.formats;

import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.formats.kidney.ArcNames;
import dev.assay.internal.formats.read.NameIndex;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a problem's items the results that were known beforehand. The sheet may be an earlier campaign's, and so name other items too. */
final class KnownResults {
    private static final int MOST_NAMED = 20;

    private final Problem problem;
    private final boolean exactNames;
    private final List<Item> items;
    private final List<String> withoutArc = new ArrayList<>();
    private final List<String> strangers = new ArrayList<>();
    private @Nullable ArcNames arcs;
    private @Nullable NameIndex ids;
    private int taken;

    private KnownResults(Problem problem, boolean exactNames) {
        this.problem = problem;
        this.exactNames = exactNames;
        items = new ArrayList<>(problem.items());
    }

    static Problem apply(Problem problem, Input sheet, boolean exactNames, Consumer<String> notices) {
        KnownResults known = new KnownResults(problem, exactNames);
        Faults faults = new Faults(sheet);
        List<AnswerSheet.FilledRow> entries = AnswerSheet.read(sheet);
        Map<Integer, Instant> dates = AnswerSheet.dates(sheet, new Faults(sheet));
        entries.forEach(entry ->
                faults.at(entry.line(), () -> known.take(entry, Optional.ofNullable(dates.get(entry.line())))));
        notices.accept(known.taken + " of the " + entries.size() + " known results are for items of this problem.");
        if (!known.withoutArc.isEmpty()) {
            notices.accept("These known results are of people in the pool who have no arc: "
                    + Wording.some(known.withoutArc, MOST_NAMED) + ".");
        }
        if (!known.strangers.isEmpty()) {
            notices.accept("These known fails name somebody who is not in the pool: "
                    + Wording.some(known.strangers, MOST_NAMED) + ".");
        }
        return faults.finish(() -> problem.with(known.items));
    }

    private void take(AnswerSheet.FilledRow entry, Optional<Instant> date) {
        int[] found = find(entry);
        for (int index : found) {
            long answer = problem.domain(index).parse(entry.value());
            Item item = items.get(index);
            if (item.known().orElse(answer) != answer) {
                throw new InvalidInputException("'" + entry.id() + "' has another known result elsewhere. Keep one.");
            }
            items.set(
                    index,
                    item.withKnown(answer)
                            .withKnownAt(Stream.concat(item.knownAt().stream(), date.stream())
                                    .max(Comparator.naturalOrder())));
        }
        taken += Math.min(1, found.length);
    }

    private int[] find(AnswerSheet.FilledRow entry) {
        String id = entry.id();
        int item = problem.indexOf(id);
        if (item < 0) {
            ids = ids != null
                    ? ids
                    : new NameIndex(problem.items().stream().map(Item::id).toList(), exactNames);
            item = ids.find(id);
        }
        if (item >= 0 || !(problem.constraints() instanceof KidneyPool pool)) {
            return item < 0 ? new int[0] : new int[] {item};
        }
        arcs = arcs != null ? arcs : new ArcNames(pool, exactNames);
        Optional<int[]> between = arcs.named(id);
        if (between.filter(found -> found.length == 0).isPresent()) {
            withoutArc.add(id + " (" + entry.value() + ")");
        } else if (between.isEmpty() && !entry.value().matches("(?i)pass|compatible")) {
            // To pass over it could put a pair that has failed into the plan.
            arcs.meant(id).ifPresent(meant -> {
                throw new InvalidInputException("the result of '" + id
                        + "' fits no arc as it is written. Did you mean '" + meant + "'? If not, remove the row.");
            });
            strangers.add(id);
        }
        return between.orElse(new int[0]);
    }
}
