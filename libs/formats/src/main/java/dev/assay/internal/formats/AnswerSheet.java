package dev.assay.internal.formats;

import dev.assay.internal.formats.read.NameSpellings;
import dev.assay.internal.formats.table.GivenRoles;
import dev.assay.internal.formats.table.Mapping;
import dev.assay.internal.formats.table.ResultColumns;
import dev.assay.internal.formats.table.Table;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Limits;
import dev.assay.internal.formats.text.Spelling;
import dev.assay.internal.model.Check;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Problem;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A table of answers or truths. It is taken whole or not at all. */
public final class AnswerSheet {
    /**
     * One filled-in row. Only its query can say whether the value is valid.
     *
     * @param id as written, or if the row names only its two sides, the id that such an item usually has
     * @param sides those two; otherwise empty
     * @param check empty if the row names none
     * @param reference the order's; empty if the sheet has none
     */
    public record FilledRow(
            String id,
            List<String> sides,
            String check,
            String value,
            String reference,
            Optional<Instant> date,
            int line) {
        public String testId() {
            return Check.testId(id, check);
        }
    }

    private AnswerSheet() {}

    /** Rows with no value yet are left out. */
    public static List<FilledRow> read(Input input) {
        Faults faults = new Faults(input);
        List<FilledRow> entries = read(input, faults);
        return faults.finish(() -> entries);
    }

    /** The same, leaving the faults for the caller to add to. */
    public static List<FilledRow> read(Input input, Faults faults) {
        return read(ResultColumns.propose(input, List.of(), new GivenRoles(List.of()), faults), false, faults);
    }

    /** Of several dates in a row, the earliest counts, so that no pass is taken for younger than it is. */
    static List<FilledRow> read(Mapping mapping, boolean dated, Faults faults) {
        List<FilledRow> entries = new ArrayList<>();
        Table table = new Table(mapping, "value"::equals, faults);
        int[] dates = mapping.columnsWith(role -> dated && role.equals(ResultColumns.DATE));
        table.each((row, line) -> {
            String cell = row.text("value");
            if (!cell.isEmpty() && !(NameSpellings.isMissing(cell) && !table.has("id"))) {
                List<String> sides = table.has("id") ? List.of() : List.of(row.required("left"), row.required("right"));
                entries.add(new FilledRow(
                        table.has("id")
                                ? row.required("id")
                                : String.join(table.shown("left").equalsIgnoreCase("donor") ? ">" : "~", sides),
                        sides,
                        row.text("check"),
                        Check.answer(row.result("value"), row.text("check")),
                        row.text("reference"),
                        Arrays.stream(dates)
                                .filter(column -> !row.isEmpty(column))
                                .mapToObj(row::date)
                                .min(Comparator.naturalOrder()),
                        line));
            }
            if (entries.size() > Limits.ITEMS) {
                throw faults.fatal(
                        line, "there are more than " + Limits.ITEMS + " rows, which is the limit. Split the sheet.");
            }
        });
        return entries;
    }

    /** The true answer to every test, by their places. Any that could be asked must be there. */
    public static long[] truth(Input input, Problem problem) {
        Faults faults = new Faults(input);
        long[] truth = problem.bestAnswers();
        BitSet given = new BitSet();
        ItemFinder finder = new ItemFinder(problem, false);
        for (FilledRow entry :
                read(ResultColumns.propose(input, finder.sides(), new GivenRoles(List.of()), faults), false, faults)) {
            faults.at(entry.line(), () -> {
                int[] items = finder.find(entry)
                        .filter(found -> found.length > 0)
                        .orElseThrow(() -> new InvalidInputException("the problem has no item '" + entry.testId()
                                + "'. "
                                + Spelling.hint(
                                        entry.id(),
                                        problem.items().stream().map(Item::id).toList(),
                                        "Use the problem's own ids.")));
                for (int item : Arrays.stream(items)
                        .filter(each -> !problem.item(each).censored())
                        .toArray()) {
                    int place = problem.tests().place(item);
                    boolean repeated = given.get(place);
                    given.set(place);
                    long value = problem.domain(item).parse(finder.inUnits(entry.value()));
                    if (problem.uncertain(item) && repeated && truth[place] != value) {
                        throw new InvalidInputException("'" + entry.id() + "' has another value further up. Keep one.");
                    }
                    truth[place] = problem.uncertain(item) ? value : truth[place];
                }
            });
        }
        int[] missing = problem.tests()
                .all()
                .filter(item ->
                        problem.testable(item) && !given.get(problem.tests().place(item)))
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
