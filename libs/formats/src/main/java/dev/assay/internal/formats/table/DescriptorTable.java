package dev.assay.internal.formats.table;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.formats.read.NameIndex;
import dev.assay.internal.formats.read.NameSpellings;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Limits;
import dev.assay.internal.model.Facet;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Screen;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a table whose first column has names, and whose others describe them in numbers or words. */
public final class DescriptorTable {
    private static final int MOST_CELLS = 50_000_000;
    private static final int MOST_NAMED = 10;

    private DescriptorTable() {}

    /** Without a name, the heading of the first column says what is described. */
    public static Problem apply(Problem problem, @Nullable String name, Input input, Consumer<String> notices) {
        Faults faults = new Faults(input);
        if (problem.constraints().passOrFail()) {
            throw faults.fatal(0, "descriptors are for screens, and this is a kidney pool. Leave them out.");
        }
        Mapping header = TableTop.of(input)
                .orElseThrow(() ->
                        faults.fatal(0, "it needs a header, a column of names and one or more that describe them."))
                .asHeader();
        String written = requireNonNullElse(name, header.headings().get(0));
        Facet facet = Facet.of(problem, written.matches("(?i)items?|id") ? Facet.ITEM : Facet.kind(problem, written));
        NameIndex levels = new NameIndex(facet.levels(), false);
        int width = header.headings().size();
        Limits.count((long) width * facet.levels().size(), MOST_CELLS, "descriptors");
        Map<String, List<String>> rows = new TreeMap<>();
        new Table(
                        header.with(IntStream.range(0, width)
                                .mapToObj(column -> column == 0 ? "name" : "descriptor")
                                .toList()),
                        "descriptor"::equals,
                        faults)
                .each((row, line) -> {
                    int level = levels.find(row.text(0));
                    if (level >= 0) {
                        List<String> cells = IntStream.range(1, width)
                                .mapToObj(column -> cell(row, column))
                                .toList();
                        if (!cells.equals(rows.computeIfAbsent(facet.levels().get(level), unused -> cells))) {
                            throw new InvalidInputException(
                                    "'" + row.text(0) + "' is described otherwise further up. Keep one row.");
                        }
                    }
                });
        if (rows.isEmpty()) {
            faults.add(
                    0,
                    "its first column names no " + facet.kind() + " of the problem, such as '"
                            + facet.levels().stream().findFirst().orElse("") + "'. Put the names there.");
        }
        List<String> missing = facet.levels().stream()
                .filter(level -> !rows.containsKey(level))
                .toList();
        if (!missing.isEmpty()) {
            notices.accept("These have no descriptors, and are taken to be average: "
                    + Wording.some(missing, MOST_NAMED) + ".");
        }
        if (problem.statesOdds()) {
            notices.accept("The problem states its odds, so the descriptors are not used.");
        }
        return faults.finish(() -> problem.with(problem.screen()
                .describing(
                        facet.kind(), new Screen.Descriptors(header.headings().subList(1, width), rows))));
    }

    private static String cell(Table.Row row, int column) {
        String text = row.text(column);
        return NameSpellings.mayBeMissing(text)
                ? ""
                : Numbers.isNumber(text) ? row.plain(column) : text.toLowerCase(Locale.ROOT);
    }
}
