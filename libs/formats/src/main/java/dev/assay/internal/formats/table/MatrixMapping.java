package dev.assay.internal.formats.table;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.text.Limits;
import dev.assay.internal.formats.text.Lines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Proposes which rows and columns of a matrix hold scores. One that is unlike the others may be a sum or a limit, and is asked about. */
final class MatrixMapping {
    static final String NAMES = "names";
    static final String SCORES = "scores";
    static final String CAPACITY_ROW = "capacity-row";
    static final Set<String> ROLES = Set.of(NAMES, SCORES, ColumnRoles.CAPACITY, CAPACITY_ROW);

    /** With an empty corner, one cell in so many may be faulty, and is then reported as that. */
    private static final int STRAYS = 4;

    private final Reading reading;
    private final GivenRoles given;
    private final OpenQuestions questions;
    private final int side;
    private final List<String> roles;
    private final SortedMap<Integer, String> ignored = new TreeMap<>();
    private final SortedMap<Integer, Margins.Line> columns = new TreeMap<>();
    private final SortedMap<Integer, Margins.Line> rows = new TreeMap<>();
    private final Mapping header;
    private int capacityLine;

    private MatrixMapping(Reading reading, GivenRoles given, OpenQuestions questions, Mapping header, int side) {
        this.reading = reading;
        this.given = given;
        this.questions = questions;
        this.header = header;
        this.side = side;
        roles = new ArrayList<>(header.roles());
    }

    /** The matrix as a table with a row for each pair. Empty if it is none. */
    static Optional<Mapping> propose(TableTop top, Reading reading, GivenRoles given, OpenQuestions questions) {
        Mapping header = top.asHeader();
        int side = IntStream.range(0, top.header().size())
                .filter(column -> given.of(header, column).equals(Optional.of(NAMES)))
                .findFirst()
                .orElseGet(() -> (int) IntStream.range(0, top.header().size())
                        .takeWhile(column -> top.header().get(column).isEmpty()
                                && top.column(column).stream().allMatch(String::isEmpty))
                        .count());
        MatrixMapping matrix = new MatrixMapping(reading, given, questions, header, side);
        for (int column = 0; column < top.header().size(); column++) {
            boolean texts = top.column(column).stream().anyMatch(cell -> !Matrix.isEntry(cell))
                    && top.column(column).stream().noneMatch(Numbers::isNumber);
            boolean empty = top.header().get(column).isEmpty()
                    && top.column(column).stream().allMatch(String::isEmpty);
            matrix.roles.set(
                    column,
                    given.of(header, column)
                            .orElse(
                                    column == side
                                            ? NAMES
                                            : ExtraLines.isTotal(top.header().get(column))
                                                    ? Mapping.IGNORE
                                                    : texts || empty || column < side ? "" : SCORES));
        }
        return given.roles().stream().anyMatch(ROLES::contains) || matrix.looksLikeOne(top)
                ? Optional.of(matrix.complete(top))
                : Optional.empty();
    }

    /** A header with a word in its corner and two more could be that of an edge list, unless those two are named alike. */
    private boolean looksLikeOne(TableTop top) {
        int[] scored = header.with(roles).columnsWith(SCORES::equals);
        List<String> names = Arrays.stream(scored).mapToObj(top.header()::get).toList();
        String corner = top.header().get(side);
        List<String> cells = top.rows().stream()
                .filter(row -> !row.get(side).isEmpty())
                .flatMap(row -> Arrays.stream(scored).mapToObj(row::get))
                .toList();
        boolean alike = names.stream().map(Margins::stem).distinct().count() < names.size()
                && names.stream().noneMatch(Numbers::isNumber)
                && reading.options.as().isEmpty();
        // A list whose second name has no role is no matrix with a column of remarks.
        boolean secondName = !corner.isEmpty()
                && !alike
                && side + 1 < roles.size()
                && roles.get(side + 1).isEmpty();
        return names.size() >= 2
                && !names.contains("")
                && !secondName
                && !namesOtherRoles(names)
                && (corner.isEmpty() || (!Numbers.isNumber(corner) && (names.size() > 2 || alike)))
                && cells.stream().filter(cell -> !Matrix.isEntry(cell)).count()
                        <= (corner.isEmpty() ? cells.size() / STRAYS : 0)
                && (corner.isEmpty()
                        || alike
                        || ColumnRoles.capacityRow(header, reading).isEmpty());
    }

    private boolean namesOtherRoles(List<String> headings) {
        return given.roles().stream()
                        .anyMatch(role -> !role.startsWith(Mapping.IGNORE) && !role.equals(GivenRoles.ITEM_ROW))
                || headings.stream()
                        .anyMatch(name -> ColumnRoles.named(ColumnRoles.VALUE, name)
                                || ColumnRoles.named(ColumnRoles.SIZE, name));
    }

    private Mapping complete(TableTop top) {
        Arrays.stream(header.with(roles).columnsWith(SCORES::equals))
                .forEach(column ->
                        columns.put(column, new Margins.Line(top.header().get(column))));
        if (top.rows().stream()
                        .allMatch(row -> columns.keySet().stream().map(row::get).allMatch(Matrix::isGap))
                && reading.options.untestedUpTo().isEmpty()) {
            throw reading.faults.fatal(
                    top.line,
                    "it is a matrix with no scores, and a mark could allow a pair or forbid it. Write 1 or yes where a pair is allowed.");
        }
        requireFewEnough();
        gather();
        Set<String> along = columns.values().stream().map(line -> line.name).collect(Collectors.toSet());
        Set<String> down = rows.values().stream().map(line -> line.name).collect(Collectors.toSet());
        if (along.equals(down)
                && !along.stream().allMatch(Numbers::isNumber)
                && reading.options.as().isEmpty()) {
            throw reading.faults.fatal(
                    top.line,
                    "the matrix has the same names down the side and along the top. Say with the option as whether they are two sides (bipartite) or one (matching).");
        }
        questionColumns(down);
        questionRows(along);
        Mapping mapping = header.with(roles).ignoring(ignored);
        ColumnContent.of(mapping, mapping.columnsWith(String::isEmpty), reading.faults)
                .forEach((column, content) -> {
                    if (content.needsDecision(header.headings().get(column))) {
                        questions.ask(
                                header.line(),
                                header.place(column) + " holds " + content.codes() + ", which are no scores.",
                                Mapping.IGNORE + "=" + header.label(column));
                    }
                    roles.set(column, Mapping.IGNORE);
                });
        mapping = mapping.with(roles);
        reading.mappedBy(mapping.pairs(role -> role.equals(SCORES) ? "" : role));
        reading.mappedBy(given.pairs(role -> role.equals(SCORES) || role.equals(CAPACITY_ROW)));
        return new Matrix(mapping, capacityLine, reading).asPairs();
    }

    /** Before any cell is parsed, so that a matrix past the limit is refused quickly. */
    private void requireFewEnough() {
        int[] scored = columns.keySet().stream().mapToInt(Integer::intValue).toArray();
        long[] entries = {0};
        header.sheet().each(reading.faults, (cells, line) -> {
            for (int column : scored) {
                entries[0] += line > header.line()
                                && column < cells.size()
                                && !cells.get(column).isEmpty()
                                && Character.isDigit(cells.get(column).charAt(0))
                        ? 1
                        : 0;
            }
            reading.faults.orFatal(0, () -> Limits.count(entries[0], Limits.ITEMS, "items"));
            return true;
        });
    }

    /** Two passes, since a row is compared with the totals of the columns. */
    private void gather() {
        Table table = new Table(header, role -> true, reading.faults);
        eachRow(table, (row, line) -> {
            String name = row.raw(side);
            String role = given.ofRow(name, List.of())
                    .orElse(ExtraLines.isTotal(name) && !reading.options.exactNames() ? GivenRoles.IGNORE_ROW : "");
            capacityLine = role.equals(CAPACITY_ROW) ? line : capacityLine;
            if (role.equals(GivenRoles.IGNORE_ROW)
                    || (role.isEmpty()
                            && row.filled().size() == 1
                            && Lines.words(name).length > 2
                            && name.contains(":"))) {
                ignored.put(line, name);
            } else if (!role.equals(CAPACITY_ROW)) {
                Margins.Line own = new Margins.Line(name);
                rows.put(line, own);
                eachNumber(row, (column, number) -> {
                    own.add(number);
                    requireNonNull(columns.get(column)).add(number);
                    own.formulas += header.sheet().sumsItsColumn(line, column) ? 1 : 0;
                    requireNonNull(columns.get(column)).formulas +=
                            header.sheet().sumsItsRow(line, column) ? 1 : 0;
                });
            }
        });
        eachRow(
                table,
                (row, line) -> Optional.ofNullable(rows.get(line))
                        .ifPresent(own -> eachNumber(row, (column, number) -> {
                            Margins.Line crossing = requireNonNull(columns.get(column));
                            crossing.compare(number, own.numbers);
                            own.compare(number, crossing.numbers);
                        })));
    }

    private void eachRow(Table table, Table.Visitor visitor) {
        header.sheet().each(reading.faults, (cells, line) -> {
            if (header.reads(cells, line)) {
                visitor.row(table.row(cells), line);
            }
            return true;
        });
    }

    private void eachNumber(Table.Row row, BiConsumer<Integer, Double> visitor) {
        for (int column : columns.keySet()) {
            double number = row.approximate(column);
            if (!Double.isNaN(number)) {
                visitor.accept(column, number);
            }
        }
    }

    /** A name that is on both sides is somebody's. */
    private void questionColumns(Set<String> down) {
        columns.keySet()
                .removeIf(column -> given.of(header, column).isEmpty()
                        && requireNonNull(columns.get(column)).isFormula()
                        && roles.set(column, Mapping.IGNORE) != null);
        List<Margins.Line> lines = List.copyOf(columns.values());
        int place = 0;
        for (int column : columns.keySet()) {
            if (given.of(header, column).isEmpty() && !down.contains(lines.get(place).name)) {
                String label = header.label(column);
                Margins.oddity(lines, place)
                        .ifPresent(why -> questions.ask(
                                header.line(),
                                header.place(column) + " " + why
                                        + ". If it holds scores, give the option columns scores=" + label
                                        + ". If it is the most pairs for each row, give capacity=" + label + ".",
                                Mapping.IGNORE + "=" + label));
            }
            place++;
        }
    }

    private void questionRows(Set<String> along) {
        rows.forEach((line, row) -> {
            if (row.isFormula() && given.ofRow(row.name, List.of()).isEmpty()) {
                ignored.put(line, row.name);
            }
        });
        rows.keySet().removeAll(ignored.keySet());
        List<Margins.Line> lines = List.copyOf(rows.values());
        int place = 0;
        for (int line : rows.keySet()) {
            String name = GivenRoles.plain(lines.get(place).name);
            if (!name.isEmpty() && given.ofRow(name, List.of()).isEmpty() && !along.contains(lines.get(place).name)) {
                Margins.oddity(lines, place)
                        .ifPresent(why -> questions.ask(
                                line,
                                "the row '" + name + "' " + why + ". If it holds scores, give the option columns "
                                        + GivenRoles.ITEM_ROW + "=" + name
                                        + ". If it is the most pairs for each column, give " + CAPACITY_ROW + "=" + name
                                        + ".",
                                GivenRoles.IGNORE_ROW + "=" + name));
            }
            place++;
        }
    }
}
