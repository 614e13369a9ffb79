package dev.assay.internal.formats.table;

import dev.assay.internal.contract.options.FirstLine;
import dev.assay.internal.formats.read.NameSpellings;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Works out what the columns of a problem's table are: from the option columns, from their names, and from the table's shape. */
public final class ColumnRoles {
    static final String USES = "uses:";
    static final String CAPACITY = "capacity";

    /** Columns that say whether a row counts, or does not. */
    static final String ALLOWED = "allowed";

    static final String FORBIDDEN = "forbidden";

    private static final Pattern VALUE = Pattern.compile(
            "(\\w+_)?(value|score|rating|profit|benefit|utility|gain|points|revenue|worth|npv|payoff|reward|yield|affinity|similarity|suitability)(_\\w+)?");
    private static final Pattern SIZE = Pattern.compile("(weight|size|mass|volume|cost)(_\\w+)?");
    private static final Pattern YES =
            Pattern.compile("(is_)?(compatible|eligible|allowed|available|feasible|included?|active|possible)\\??");
    private static final Pattern NO =
            Pattern.compile("(is_)?(incompatible|ineligible|forbidden|excluded?|blocked|unavailable)\\??");
    private static final Pattern COUNT =
            Pattern.compile("(max_)?(quantity|qty|count|copies|units)|(\\w+_)?(capacity|quota|slots)");
    private static final Pattern NUMBERING =
            Pattern.compile("|unnamed.*|#|no\\.?|nr\\.?|index|row|line|(\\w+_)?(id|number|code|year|phone|zip)");

    private final Reading reading;
    private final List<Sheet> sheets;
    private Columns columns;

    private ColumnRoles(Reading reading, Columns usual) {
        this.reading = reading;
        sheets = Headers.sheets(reading.input);
        columns = usual.choosing(given(reading.options.columns(), usual));
    }

    private static Map<String, String> given(List<String> texts, Columns usual) {
        Map<String, String> roles = new HashMap<>();
        for (String pair : texts.stream()
                .flatMap(text -> Stream.of(text.split(",(?=[^,=]+=)")))
                .toList()) {
            String[] parts = pair.split("=", 2);
            String name = Columns.plain(Lines.clean(parts[parts.length - 1]));
            String role =
                    usual.usual(parts[0].strip().equals("uses") ? USES + parts[parts.length - 1] : parts[0].strip());
            boolean known = usual.knows(role)
                    || PeopleColumns.knows(role)
                    || role.matches("ignore|" + ALLOWED + "|" + FORBIDDEN);
            if (parts.length < 2
                    || name.isEmpty()
                    || !known
                    || role.endsWith(":")
                    || roles.put(name, role.equals("ignore") ? Columns.IGNORED + name : role) != null) {
                throw new InvalidInputException(
                        "columns (" + pair
                                + ") must give each column one role, like left=Applicant,right=Job,value=Rating. docs/formats.md lists the roles.");
            }
        }
        return roles;
    }

    /** Empty if the file has no header that fits, and no shape that says what it is. */
    static Optional<Table> open(Reading reading, Columns usual) {
        ColumnRoles roles = new ColumnRoles(reading, usual);
        List<Glimpse> tops = Glimpse.all(reading.input, roles.sheets);
        Optional<Glimpse> top = tops.stream()
                .filter(roles::fits)
                .findFirst()
                .or(() -> tops.stream().findFirst());
        boolean named = Headers.has(reading.input, roles.sheets, roles.columns);
        if (top.isPresent() && (!named || roles.fits(top.get()))) {
            Optional<Table> matrix =
                    named || !reading.options.columns().isEmpty() ? Optional.empty() : roles.matrix(top.get(), usual);
            roles.requireGivenColumns(top.get());
            if (matrix.isPresent()) {
                return matrix;
            }
            roles.findResources(top.get());
            roles.takeByPlace(top.get());
            if (roles.fits(top.get())) {
                roles.findOthers(top.get());
            }
        }
        return Headers.has(reading.input, roles.sheets, roles.columns)
                ? Optional.of(new Table(reading.input, roles.sheets, roles.columns, reading.faults))
                : Optional.empty();
    }

    private List<String> roles(Glimpse top) {
        return top.header().stream().map(columns::canonical).toList();
    }

    private boolean fits(Glimpse top) {
        return !columns.shapesOf(roles(top)).isEmpty();
    }

    private void choose(String column, String role) {
        columns = columns.choosing(Map.of(Columns.plain(column), role));
    }

    private boolean isChosen(String column) {
        return columns.chosen().containsKey(Columns.plain(column));
    }

    private static boolean named(Pattern pattern, String column) {
        return pattern.matcher(Columns.stem(Columns.plain(column))).matches();
    }

    private void requireGivenColumns(Glimpse top) {
        columns.chosen().keySet().stream()
                .filter(name -> top.header().stream().map(Columns::plain).noneMatch(name::equals))
                .sorted()
                .findFirst()
                .ifPresent(name -> {
                    throw reading.faults.fatal(
                            top.line,
                            "the option columns names '" + name + "', but the columns are "
                                    + String.join(", ", top.header()) + ".");
                });
    }

    private Optional<Table> matrix(Glimpse top, Columns usual) {
        boolean roleNames = top.header().stream().skip(1).anyMatch(name -> named(VALUE, name) || named(SIZE, name))
                || capacityRow(top).isPresent();
        return roleNames
                ? Optional.empty()
                : Matrix.of(top, reading)
                        .map(matrix -> new Table(reading.input, List.of(matrix), usual, reading.faults));
    }

    /** Whatever has a limit in the row of capacities is a resource. */
    private void findResources(Glimpse top) {
        boolean marked = roles(top).stream().anyMatch(role -> role.startsWith(USES));
        if (fits(top) && !marked) {
            return;
        }
        Optional<List<String>> limits = capacityRow(top);
        List<String> header = top.header();
        for (int index = 0;
                limits.isPresent()
                        && index < Math.min(header.size(), limits.get().size());
                index++) {
            String cell = limits.get().get(index);
            if (cell.equalsIgnoreCase(CAPACITY) && !roles(top).contains("id")) {
                choose(header.get(index), "id");
            } else if (Numbers.isNumber(cell) && !isChosen(header.get(index)) && !named(NUMBERING, header.get(index))) {
                takeLimit(top, header.get(index), cell, marked);
            }
        }
        if (limits.isEmpty()) {
            findKnapsack(top, marked);
        }
    }

    /** Without a row of capacities, for the option capacity.  */
    private void findKnapsack(Glimpse top, boolean marked) {
        List<String> header = top.header();
        List<String> sizes = header.stream()
                .filter(name -> named(SIZE, name) && !isChosen(name))
                .toList();
        if (!marked
                && sizes.size() == 1
                && header.stream().anyMatch(name -> named(VALUE, name))
                && reading.options.as().isEmpty()) {
            choose(sizes.get(0), USES + sizes.get(0));
        }
        if (fits(top) && !roles(top).contains("id")) {
            header.stream()
                    .filter(name -> Columns.plain(name).matches("name|item|project"))
                    .findFirst()
                    .ifPresent(name -> choose(name, "id"));
        }
    }

    private void takeLimit(Glimpse top, String column, String limit, boolean marked) {
        String role = columns.canonical(column);
        boolean onlyValue = role.equals("high")
                && top.header().stream()
                        .noneMatch(other -> !other.equals(column)
                                && (columns.canonical(other).equals("high") || named(VALUE, other)));
        if (((role.equals("cost") && marked) || onlyValue || named(VALUE, column)) && !limit.matches("0(\\.0*)?")) {
            throw reading.faults.fatal(
                    0,
                    "the row of capacities has " + limit + " under '" + column + "', which is "
                            + (role.equals("cost")
                                    ? "the cost of a test. To limit that, give the option budget"
                                    : "what an item is worth")
                            + ". If it is a limit on the plan, give the option columns uses=" + column
                            + ". Otherwise empty the cell.");
        }
        if (!columns.knows(role) || (named(SIZE, column) && !onlyValue && !(role.equals("cost") && marked))) {
            choose(column, USES + column);
        }
    }

    private Optional<List<String>> capacityRow(Glimpse top) {
        List<List<String>> found = new ArrayList<>();
        top.sheet.each(
                new Faults(reading.input),
                (cells, line) ->
                        line <= top.line || cells.stream().noneMatch(CAPACITY::equalsIgnoreCase) || !found.add(cells));
        return found.stream().findFirst();
    }

    /** With the option as, a header of two names and perhaps a score is that of a list of edges. */
    private void takeByPlace(Glimpse top) {
        List<String> header = top.header();
        boolean scored = header.size() == 3
                && !Numbers.isNumber(header.get(2))
                && !NameSpellings.mayBeMissing(header.get(2))
                && top.isNumeric(2);
        if (!fits(top)
                && reading.options.as().isPresent()
                && reading.options.firstLine().orElse(FirstLine.HEADER) == FirstLine.HEADER
                && !header.contains("")
                && (scored || (header.size() == 2 && Xlsx.recognises(reading.input)))) {
            choose(header.get(0), "from");
            choose(header.get(1), "to");
            reading.notice("Line " + top.line + " is taken as a header, with '" + header.get(0) + "' and '"
                    + header.get(1) + "' as the ends of each edge.");
        }
    }

    /** A column that plainly matters is read, or else refused. It is never passed over. */
    private void findOthers(Glimpse top) {
        List<String> scores = new ArrayList<>();
        List<String> numbers = new ArrayList<>();
        for (int index = 0; index < top.header().size(); index++) {
            String column = top.header().get(index);
            String ofStem = columns.usual(Columns.stem(Columns.plain(column)));
            if (hasRole(top, column)) {
                continue;
            }
            if (named(YES, column) || named(NO, column)) {
                choose(column, (named(YES, column) ? ALLOWED : FORBIDDEN) + ":" + column);
            } else if (columns.numeric().contains(ofStem)
                    && !ofStem.equals("high")
                    && !roles(top).contains(ofStem)) {
                choose(column, ofStem);
            } else if (top.isNumeric(index) && named(COUNT, column)) {
                requireOnes(top, index);
            } else if (named(VALUE, column) || ofStem.equals("high")) {
                scores.add(column);
            } else if (top.isNumeric(index) && mayBeValue(top, column)) {
                numbers.add(column);
            }
        }
        if (!roles(top).contains("high") && !reading.options.unit()) {
            chooseValue(top, scores, numbers);
        }
    }

    private boolean hasRole(Glimpse top, String column) {
        String role = columns.canonical(column);
        return columns.knows(role)
                || role.startsWith(Columns.IGNORED)
                || isChosen(column)
                || (roles(top).contains("donor") && PeopleColumns.knows(role));
    }

    /** Transplants usually count 1 each, and a slip of the keyboard has a message of its own. */
    private boolean mayBeValue(Glimpse top, String column) {
        return !named(NUMBERING, column)
                && !roles(top).contains("donor")
                && columns.meant(columns.canonical(column), roles(top)).isEmpty();
    }

    private void chooseValue(Glimpse top, List<String> scores, List<String> numbers) {
        if (scores.size() == 1) {
            choose(scores.get(0), "high");
            reading.notice("The column '" + scores.get(0) + "' is taken as what an item is worth, and more is better.");
        } else if (!scores.isEmpty() || !numbers.isEmpty()) {
            List<String> candidates = scores.isEmpty() ? numbers : scores;
            throw reading.faults.fatal(
                    top.line,
                    "no column is called value, but '" + String.join("' or '", candidates)
                            + "' may be what an item is worth. If more is better there, give the option columns value="
                            + candidates.get(0) + ". To make every item worth 1, give the option unit.");
        }
    }

    private void requireOnes(Glimpse top, int index) {
        String column = top.header().get(index);
        top.sheet.each(new Faults(reading.input), (cells, line) -> {
            if (line > top.line
                    && index < cells.size()
                    && Numbers.isNumber(cells.get(index))
                    && !cells.get(index).matches("1(\\.0*)?")) {
                throw reading.faults.fatal(
                        line,
                        "'" + column + "' is " + cells.get(index)
                                + ", but Assay takes a row once or not at all. Give each copy a row with its own id, or use left-capacity and right-capacity. If it does not matter, give the option columns ignore="
                                + column + ".");
            }
            return true;
        });
    }
}
