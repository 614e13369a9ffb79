package dev.assay.internal.formats;

import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.table.GivenRoles;
import dev.assay.internal.formats.table.Mapping;
import dev.assay.internal.formats.table.Numbers;
import dev.assay.internal.formats.table.ResultColumns;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Domain;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Screen;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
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
    private final Map<Integer, List<Long>> readings = new TreeMap<>();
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
        return faults.finish(() -> known.withReplicates(problem.changing(known.items.values())));
    }

    static List<String> beyondRange(Problem problem, Input sheet, ReadOptions options) {
        ItemFinder finder = new ItemFinder(problem, options.exactNames());
        Faults faults = new Faults(sheet);
        Set<String> beyond = new TreeSet<>();
        Optional<BigDecimal> worst = Optional.empty();
        int sign = problem.units().least() ? -1 : 1;
        for (AnswerSheet.FilledRow entry : AnswerSheet.read(
                ResultColumns.propose(sheet, finder.sides(), new GivenRoles(options.columns()), faults),
                false,
                faults)) {
            String text = finder.inUnits(entry.value());
            for (int item : text.matches("[+-]?[\\d.]+([eE][+-]?\\d{1,3})?") && Numbers.isNumber(text)
                    ? finder.find(entry).orElse(new int[0])
                    : new int[0]) {
                BigDecimal value = new BigDecimal(text);
                int side = sign
                        * (value.compareTo(problem.domain(item).largest()) > 0
                                ? 1
                                : value.compareTo(problem.domain(item).smallest()) < 0 ? -1 : 0);
                if (side > 0) {
                    beyond.add("inf");
                } else if (side < 0
                        && worst.filter(other -> sign * other.compareTo(value) <= 0)
                                .isEmpty()) {
                    worst = Optional.of(value);
                }
            }
        }
        worst.ifPresent(value -> beyond.add(value.toPlainString()));
        return List.copyOf(beyond);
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
            Arrays.stream(found.get()).forEach(index -> items.put(index, with(index, entry)));
        }
    }

    /** Unless the noise is stated, it is the replicates' pooled standard deviation. */
    private Problem withReplicates(Problem known) {
        Screen screen = known.screen();
        Map<String, Integer> counts = new HashMap<>(screen.replicates());
        double squares = 0;
        int freedom = 0;
        for (Map.Entry<Integer, List<Long>> own : readings.entrySet()) {
            Item item = known.item(own.getKey());
            if (own.getValue().size() > 1) {
                counts.put(item.id(), own.getValue().size());
                squares += own.getValue().stream()
                        .mapToDouble(reading ->
                                Math.pow((double) (reading - item.known().orElseThrow()), 2))
                        .sum();
                freedom += own.getValue().size() - 1;
            }
        }
        return known.with(new Screen(
                screen.measured(),
                screen.units(),
                screen.noise() > 0 || freedom == 0 ? screen.noise() : Math.sqrt(squares / freedom),
                counts,
                screen.descriptors()));
    }

    private Item with(int index, AnswerSheet.FilledRow entry) {
        Item item = items.getOrDefault(index, problem.item(index));
        Item next = item.withResult(
                finder.inUnits(entry.value()), problem.constraints().passOrFail(), problem.units());
        if (problem.screen().measured()
                && problem.item(index).known().isEmpty()
                && !item.censored()
                && next.known().isPresent()) {
            List<Long> own = readings.computeIfAbsent(index, unused -> new ArrayList<>());
            own.add(next.known().getAsLong());
            item = item.withKnown(Domain.mean(own));
            next = item;
        }
        if (item.known().isPresent() && !next.known().equals(item.known())) {
            throw new InvalidInputException("'" + entry.id() + "' has another known result elsewhere. Keep one.");
        }
        return next.censored()
                ? next
                : next.withKnownAt(Stream.concat(item.knownAt().stream(), entry.date().stream())
                        .max(Comparator.naturalOrder()));
    }
}
