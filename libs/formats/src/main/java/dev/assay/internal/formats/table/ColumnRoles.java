package dev.assay.internal.formats.table;

import dev.assay.internal.formats.read.NameSpellings;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.model.options.FirstLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Proposes roles for the columns of a table of items, from the option columns, the headings and the table's shape. */
final class ColumnRoles {
    static final String USES = "uses:";
    static final String CAPACITY = "capacity";

    /** How often a row can be taken, which must be once. */
    static final String QUANTITY = "quantity";

    static final Pattern VALUE = Pattern.compile(
            "(\\w+_)?(value|score|rating|profit|benefit|utility|gain|points|revenue|worth|npv|payoff|reward|yield|affinity|similarity|suitability)");
    static final Pattern SIZE = Pattern.compile("weight|size|mass|volume|cost");
    private static final Pattern YES =
            Pattern.compile("(is_)?(compatible|eligible|allowed|available|feasible|included?|active|possible)\\??");
    private static final Pattern NO =
            Pattern.compile("(is_)?(incompatible|ineligible|forbidden|excluded?|blocked|unavailable)\\??");

    private final Reading reading;
    private final Columns columns;
    private final GivenRoles given;
    private final Mapping header;
    private final List<String> roles;

    /** It starts from the roles that the user has given, and those that headings name outright. */
    ColumnRoles(Reading reading, Columns columns, GivenRoles given, Mapping header) {
        this.reading = reading;
        this.columns = columns;
        this.given = given;
        this.header = header;
        roles = new ArrayList<>(IntStream.range(0, header.headings().size())
                .mapToObj(column -> given.of(header, column)
                        .map(role -> meant(role, column))
                        .orElse(""))
                .toList());
        List<String> chosen = List.copyOf(roles);
        for (int column : others().toArray()) {
            String usual = columns.canonical(heading(column));
            roles.set(
                    column,
                    chosen.contains(usual) && columns.knows(usual)
                            ? Mapping.IGNORE
                            : usual.equals(Mapping.IGNORE) ? "" : usual);
        }
    }

    private String meant(String role, int column) {
        return role.equals("uses") ? USES + heading(column) : columns.canonical(role);
    }

    Mapping mapping() {
        return header.with(List.copyOf(roles));
    }

    private String heading(int column) {
        return header.headings().get(column);
    }

    /** The columns for which the user has given no role. */
    private IntStream others() {
        return IntStream.range(0, roles.size())
                .filter(column -> given.of(header, column).isEmpty());
    }

    static boolean named(Pattern pattern, String heading) {
        return pattern.matcher(Columns.stem(Columns.plain(heading))).matches();
    }

    private boolean fits() {
        return !columns.shapesOf(roles).isEmpty();
    }

    ColumnRoles complete() {
        if (!fits() || roles.stream().anyMatch(role -> role.startsWith(USES))) {
            boolean marked = fits();
            capacityRow(header, reading)
                    .ifPresentOrElse(limits -> takeLimits(limits, marked), () -> takeKnapsack(marked));
        }
        List<Integer> values = new ArrayList<>();
        for (int column : others().filter(each ->
                        !columns.knows(roles.get(each)) && !roles.get(each).equals(Mapping.IGNORE))
                .toArray()) {
            String ofStem = columns.canonical(Columns.stem(Columns.plain(heading(column))));
            if (named(YES, heading(column)) || named(NO, heading(column))) {
                roles.set(column, named(YES, heading(column)) ? Marks.ALLOWED : Marks.FORBIDDEN);
            } else if (ofStem.equals("high") || named(VALUE, heading(column))) {
                values.add(column);
            } else if (columns.numeric().contains(ofStem) && !roles.contains(ofStem)) {
                roles.set(column, ofStem);
            }
        }
        if (values.size() == 1 && !roles.contains("high")) {
            roles.set(values.get(0), "high");
        }
        return this;
    }

    /** With the option as, a header of two names and perhaps a score is that of a list of edges. */
    ColumnRoles takeByPlace(TableTop top) {
        boolean scored = roles.size() == 3
                && !Numbers.isNumber(heading(2))
                && !NameSpellings.mayBeMissing(heading(2))
                && top.isNumeric(2);
        if (!fits()
                && reading.options.as().isPresent()
                && reading.options.firstLine().orElse(FirstLine.HEADER) == FirstLine.HEADER
                && !header.headings().contains("")
                && (scored || (roles.size() == 2 && Xlsx.recognises(reading.input)))) {
            roles.set(0, "from");
            roles.set(1, "to");
        }
        return this;
    }

    static Optional<List<String>> capacityRow(Mapping header, Reading reading) {
        List<List<String>> found = new ArrayList<>();
        header.sheet()
                .each(
                        reading.faults,
                        (cells, line) -> line <= header.line()
                                || cells.stream().noneMatch(CAPACITY::equalsIgnoreCase)
                                || !found.add(cells));
        return found.stream().findFirst();
    }

    /** Whatever has a limit in the row of capacities is a resource. {@code marked} if other columns say that they are. */
    private void takeLimits(List<String> limits, boolean marked) {
        for (int column : others().filter(each -> each < limits.size()).toArray()) {
            String limit = limits.get(column);
            String role = roles.get(column);
            if (limit.equalsIgnoreCase(CAPACITY) && !roles.contains("id")) {
                roles.set(column, "id");
            } else if (Numbers.isNumber(limit) && !named(ColumnContent.NUMBERING, heading(column))) {
                boolean ofTests = role.equals("cost") && marked;
                boolean ofWorth = named(VALUE, heading(column)) || (role.equals("high") && !hasOtherValue(column));
                if ((ofTests || ofWorth) && !limit.matches("0(\\.0*)?")) {
                    throw reading.faults.fatal(
                            0,
                            "the row of capacities has " + limit + " under '" + heading(column) + "', which is "
                                    + (ofTests
                                            ? "the cost of a test. To limit that, give the option budget"
                                            : "what an item is worth")
                                    + ". If it is a limit on the plan, give the option columns uses=" + heading(column)
                                    + ". Otherwise empty the cell.");
                }
                if (!ofTests && !ofWorth && (!columns.knows(role) || named(SIZE, heading(column)))) {
                    roles.set(column, USES + heading(column));
                }
            }
        }
    }

    private boolean hasOtherValue(int column) {
        return IntStream.range(0, roles.size())
                .anyMatch(
                        other -> other != column && (roles.get(other).equals("high") || named(VALUE, heading(other))));
    }

    /** Without a row of capacities, for the option capacity. */
    private void takeKnapsack(boolean marked) {
        int[] sizes = others().filter(column -> named(SIZE, heading(column))).toArray();
        if (!marked
                && sizes.length == 1
                && hasOtherValue(sizes[0])
                && reading.options.as().isEmpty()) {
            roles.set(sizes[0], USES + heading(sizes[0]));
        }
        if (fits() && !roles.contains("id")) {
            others().filter(column -> roles.get(column).matches("name|item|project"))
                    .findFirst()
                    .ifPresent(column -> roles.set(column, "id"));
        }
    }
}
