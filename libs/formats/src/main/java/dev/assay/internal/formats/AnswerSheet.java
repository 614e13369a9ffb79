package dev.assay.internal.formats;

import dev.assay.internal.formats.read.Values;
import dev.assay.internal.formats.table.Columns;
import dev.assay.internal.formats.table.Table;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Limits;
import dev.assay.internal.formats.text.Spelling;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Problem;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A table {@code id,value} of answers or truths. It is taken whole or not at all. */
public final class AnswerSheet {
    /** One filled-in row. Only its query can say whether the value is valid. The order's reference is empty if the sheet has none. */
    public record FilledRow(String id, String value, String reference, int line) {}

    private static final Columns COLUMNS = new Columns(
            List.of(List.of("id", "value")),
            List.of("reference"),
            Map.of("answer", "value", "result", "value"),
            Set.of("value"));

    private AnswerSheet() {}

    /** Rows with no value yet are left out. */
    public static List<FilledRow> read(Input input) {
        Faults faults = new Faults(input);
        List<FilledRow> entries = read(input, faults);
        return faults.finish(() -> entries);
    }

    /** The same, leaving the faults for the caller to add to. */
    public static List<FilledRow> read(Input input, Faults faults) {
        List<FilledRow> entries = new ArrayList<>();
        new Table(input, COLUMNS, faults).each((row, line) -> {
            if (!row.text("value").isEmpty()) {
                entries.add(new FilledRow(
                        row.required("id"), Values.answer(row.plain("value")), row.text("reference"), line));
            }
            if (entries.size() > Limits.ITEMS) {
                throw faults.fatal(
                        line, "there are more than " + Limits.ITEMS + " rows, which is the limit. Split the sheet.");
            }
        });
        return entries;
    }

    /** The column {@code date}, by line. It is none of {@link #COLUMNS}, so that a column "rate" is not refused as a slip for it. */
    static Map<Integer, Instant> dates(Input input, Faults faults) {
        Map<Integer, Instant> dates = new HashMap<>();
        Table table = new Table(input, COLUMNS, faults);
        if (table.has("date")) {
            table.each((row, line) -> {
                if (!row.text("value").isEmpty() && !row.isEmpty(table.indexOf("date"))) {
                    dates.put(line, row.date(table.indexOf("date")));
                }
            });
        }
        return faults.finish(() -> dates);
    }

    /** The true value of every item. Any item that could be asked must be there. */
    public static long[] truth(Input input, Problem problem) {
        Faults faults = new Faults(input);
        long[] truth = problem.bestCase();
        BitSet given = new BitSet();
        for (FilledRow entry : read(input, faults)) {
            faults.at(entry.line(), () -> {
                int item = problem.indexOf(entry.id());
                if (item < 0) {
                    throw new InvalidInputException("the problem has no item '" + entry.id() + "'. "
                            + Spelling.hint(
                                    entry.id(),
                                    problem.items().stream().map(Item::id).toList(),
                                    "Use the problem's own ids."));
                }
                boolean repeated = given.get(item);
                given.set(item);
                long value = problem.domain(item).parse(entry.value());
                if (problem.uncertain(item)) {
                    if (repeated && truth[item] != value) {
                        throw new InvalidInputException("'" + entry.id() + "' has another value further up. Keep one.");
                    }
                    truth[item] = value;
                }
            });
        }
        int[] missing = IntStream.range(0, problem.size())
                .filter(item -> problem.uncertain(item) && !given.get(item))
                .toArray();
        if (missing.length > 0) {
            faults.add(
                    0,
                    missing.length + " items have no value, '"
                            + problem.item(missing[0]).id() + "' first. Add a row for each.");
        }
        return faults.finish(() -> truth);
    }
}
