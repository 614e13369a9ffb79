package dev.assay.internal.formats.table;

import dev.assay.internal.contract.http.PendingQuery;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Domain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Proposes roles for a sheet of results, which names each item by its id, by its two sides, or as a matrix. */
public final class ResultColumns {
    public static final String DATE = "date";

    private static final List<String> SIDES = List.of("left", "right");
    private static final Pattern DATED = Pattern.compile("(\\w+_)?(date|day|datum)(_\\w+)?|tested(_on|_at)?");

    /** Assay's own worklists have further columns, which say nothing new. */
    private static final Set<String> OWN = Set.copyOf(PendingQuery.HEADER);

    private ResultColumns() {}

    /** {@code sides} are what the problem's own file calls its two sides, if it has names for them. */
    public static Mapping propose(Input input, List<String> sides, GivenRoles given, Faults faults) {
        Map<String, String> aliases = new HashMap<>(Map.of(
                "answer",
                "value",
                "result",
                "value",
                "donor",
                "left",
                "recipient",
                "right",
                "from",
                "left",
                "to",
                "right"));
        IntStream.range(0, sides.size()).forEach(side -> aliases.put(Columns.plain(sides.get(side)), SIDES.get(side)));
        Columns columns = new Columns(
                List.of(List.of("id", "value"), List.of("left", "right", "value")),
                List.of("reference", "check"),
                aliases,
                Set.of("value"));
        List<Sheet> sheets = Headers.sheets(input);
        Optional<Mapping> named = Headers.best(input, sheets, columns, header -> named(header, columns, given), faults);
        if (named.isPresent()) {
            Mapping mapping = named.get();
            Headers.check(mapping, columns, faults);
            return mapping;
        }
        return TableTop.all(input, sheets).stream()
                .findFirst()
                .flatMap(ResultColumns::matrix)
                .orElseThrow(() -> faults.fatal(
                        0,
                        "it has no header with the columns id,value or left,right,value, and is no matrix. Add one."));
    }

    private static Mapping named(Mapping header, Columns columns, GivenRoles given) {
        List<String> roles = new ArrayList<>();
        for (int column = 0; column < header.headings().size(); column++) {
            String heading = Columns.stem(Columns.plain(header.headings().get(column)));
            boolean ignored = given.of(header, column).equals(Optional.of(Mapping.IGNORE));
            roles.add(
                    DATED.matcher(heading).matches() && !heading.contains("birth") && !ignored
                            ? DATE
                            : ignored && !columns.knows(columns.canonical(heading))
                                    ? Mapping.IGNORE
                                    : columns.canonical(heading));
        }
        // An id says it all, and a worklist has the sides beside it.
        roles.replaceAll(role -> roles.contains("id") && SIDES.contains(role) ? Mapping.IGNORE : role);
        int[] others = header.with(roles)
                .columnsWith(role ->
                        !columns.knows(role) && !role.isEmpty() && !role.equals(DATE) && !role.equals(Mapping.IGNORE));
        if (!roles.contains("value") && others.length == 1) {
            roles.set(others[0], "value");
        }
        return header.with(roles);
    }

    /** Of known results. A column of yes and no, or of a few codes, may say that a result does not hold. */
    public static void requireRoles(Mapping mapping, Faults faults) {
        OpenQuestions questions = new OpenQuestions(faults);
        int[] open = mapping.columnsWith(role -> !role.matches("id|left|right|check|value|date|ignore")
                && !OWN.contains(role)
                && !role.matches("well|retest|group:.*"));
        ColumnContent.of(mapping, open, faults).forEach((column, content) -> {
            if (content.needsDecision(mapping.headings().get(column))) {
                questions.ask(
                        mapping.line(),
                        mapping.place(column) + " holds " + content.codes()
                                + ", and has no role. Remove any result that it rules out.",
                        Mapping.IGNORE + "=" + mapping.label(column));
            }
        });
        questions.refuseIfAny();
    }

    /** Names down the side and along the top. */
    private static Optional<Mapping> matrix(TableTop top) {
        List<String> names = top.header();
        if (names.stream().skip(1).anyMatch(String::isEmpty)
                || (names.size() < 3 && !names.get(0).isEmpty())
                || top.rows().stream().flatMap(row -> row.stream().skip(1)).anyMatch(cell -> !isResult(cell))) {
            return Optional.empty();
        }
        Sheet pairs = new Sheet() {
            @Override
            public void each(Faults faults, Visitor visitor) {
                top.sheet.each(
                        faults,
                        (cells, line) -> line <= top.line
                                || IntStream.range(1, cells.size())
                                        .allMatch(column -> visitor.row(
                                                List.of(
                                                        cells.get(0),
                                                        column < names.size() ? names.get(column) : "",
                                                        cells.get(column)),
                                                line)));
            }

            @Override
            public Numerals numerals() {
                return top.sheet.numerals();
            }
        };
        List<String> roles = List.of("left", "right", "value");
        return Optional.of(new Mapping(pairs, top.line, roles, roles));
    }

    private static boolean isResult(String cell) {
        return Matrix.isEntry(cell)
                || Domain.isCensored(cell)
                || cell.matches("(?i)pass|fail|(in)?compatible|positive|negative");
    }
}
