package dev.assay.internal.formats;

import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.table.GivenRoles;
import dev.assay.internal.formats.table.Mapping;
import dev.assay.internal.formats.table.ResultColumns;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Gives a problem's items the results that were known beforehand. The sheet may be an earlier campaign's, and so name other items too. */
final class KnownResults {
    private static final int MOST_NAMED = 20;

    private final Problem problem;
    private final ItemFinder finder;
    private final Map<Integer, Item> items = new HashMap<>();
    private final List<String> withoutArc = new ArrayList<>();
    private final List<String> strangers = new ArrayList<>();
    private int taken;

    private KnownResults(Problem problem, ReadOptions options) {
        this.problem = problem;
        finder = new ItemFinder(problem, options.exactNames());
    }

    static Problem apply(Problem problem, Input sheet, ReadOptions options, Consumer<String> notices) {
        KnownResults known = new KnownResults(problem, options);
        Faults faults = new Faults(sheet);
        Mapping mapping = ResultColumns.propose(sheet, known.finder.sides(), new GivenRoles(options.columns()), faults);
        ResultColumns.requireRoles(mapping, faults);
        List<AnswerSheet.FilledRow> entries = AnswerSheet.read(mapping, true, faults);
        entries.forEach(entry -> faults.at(entry.line(), () -> known.take(entry)));
        notices.accept(known.taken + " of the " + entries.size() + " known results are for items of this problem.");
        long censored = known.items.values().stream().filter(Item::censored).count();
        if (censored > 0) {
            notices.accept(censored
                    + " of them give only a limit, so they count as their least for the plan and their most for the bound. "
                    + "A number, as in <0.5, gives a tighter bound than ND.");
        }
        if (!known.withoutArc.isEmpty()) {
            notices.accept("These known results are of people in the pool who have no arc: "
                    + Wording.some(known.withoutArc, MOST_NAMED) + ".");
        }
        if (!known.strangers.isEmpty()) {
            notices.accept("These known results name somebody or something that the problem lacks: "
                    + Wording.some(known.strangers, MOST_NAMED) + ".");
        }
        return faults.finish(() -> problem.changing(known.items.values()));
    }

    private void take(AnswerSheet.FilledRow entry) {
        Optional<int[]> found = finder.find(entry);
        if (found.isEmpty()) {
            // To pass over it could put a pair that has failed into the plan.
            finder.meant(entry)
                    .filter(unused -> !entry.value().matches("(?i)pass|compatible"))
                    .ifPresent(meant -> {
                        throw new InvalidInputException(
                                "the result of '" + entry.id() + "' fits no arc as it is written. Did you mean '"
                                        + meant + "'? If not, remove the row.");
                    });
            strangers.add(entry.id());
        } else if (found.get().length == 0) {
            withoutArc.add(entry.id() + " (" + entry.value() + ")");
        } else {
            taken++;
            Arrays.stream(found.get())
                    .forEach(index -> items.put(index, with(items.getOrDefault(index, problem.item(index)), entry)));
        }
    }

    private Item with(Item item, AnswerSheet.FilledRow entry) {
        Item next = item.withResult(
                finder.inUnits(entry.value()), problem.constraints().passOrFail());
        if (item.known().isPresent() && !next.known().equals(item.known())) {
            throw new InvalidInputException("'" + entry.id() + "' has another known result elsewhere. Keep one.");
        }
        return next.censored()
                ? next
                : next.withKnownAt(Stream.concat(item.knownAt().stream(), entry.date().stream())
                        .max(Comparator.naturalOrder()));
    }
}
