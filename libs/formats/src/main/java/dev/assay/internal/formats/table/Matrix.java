package dev.assay.internal.formats.table;

import dev.assay.internal.contract.options.GraphUse;
import dev.assay.internal.formats.read.NameSpellings;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.text.Faults;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Scores with names down the side and along the top, seen as a table with a row for each pair. A blank or a mark forbids the pair. */
final class Matrix implements Sheet {
    private static final Pattern FORBIDDEN = Pattern.compile("(?iu)x+|[×✗✘*/]|no?|false|-?inf|forbidden");
    private static final Pattern REMARKS = Pattern.compile("(?i)(note|comment|remark)s?");
    private static final Pattern ALLOWED = Pattern.compile("(?iu)y(es)?|true|[✓✔]");

    /** With an empty corner, one cell in so many may be faulty, and is then reported as that. */
    private static final int STRAYS = 4;

    private final Glimpse top;
    private final int side;
    private final List<String> header;

    private Matrix(Glimpse top, int side, List<String> header) {
        this.top = top;
        this.side = side;
        this.header = header;
    }

    /** A header with a word in its corner and two more could be that of an edge list, unless those two are named alike. */
    static Optional<Matrix> of(Glimpse top, Reading reading) {
        int side = (int) IntStream.range(0, top.header().size())
                .takeWhile(column -> top.header().get(column).isEmpty()
                        && top.column(column).stream().allMatch(String::isEmpty))
                .count();
        int[] columns = IntStream.range(side + 1, top.header().size())
                .filter(column -> isOfScores(top.header().get(column)))
                .toArray();
        List<String> names = Arrays.stream(columns).mapToObj(top.header()::get).toList();
        String corner = top.header().get(side);
        List<String> cells = top.rows().stream()
                .filter(row -> !row.get(side).isEmpty())
                .flatMap(row -> Arrays.stream(columns).mapToObj(row::get))
                .toList();
        boolean alike = names.stream()
                                .map(name -> name.replaceAll("\\d+|\\b\\w$", ""))
                                .distinct()
                                .count()
                        == 1
                && names.stream().noneMatch(Numbers::isNumber)
                && reading.options.as().isEmpty();
        if (names.size() < 2
                || names.contains("")
                || !(corner.isEmpty() || (!Numbers.isNumber(corner) && (names.size() > 2 || alike)))
                || cells.stream().filter(cell -> !isEntry(cell)).count()
                        > (corner.isEmpty() ? cells.size() / STRAYS : 0)) {
            return Optional.empty();
        }
        if (cells.stream().allMatch(Matrix::isGap)) {
            throw reading.faults.fatal(
                    top.line,
                    "it is a matrix with no scores, and a mark could allow a pair or forbid it. Write 1 or yes where a pair is allowed.");
        }
        boolean mirrored = names.stream()
                        .limit(top.rows().size())
                        .toList()
                        .equals(top.column(side).stream().limit(names.size()).toList())
                && !names.stream().allMatch(Numbers::isNumber);
        if (mirrored && reading.options.as().isEmpty()) {
            throw reading.faults.fatal(
                    top.line,
                    "the matrix has the same names down the side and along the top. Say with the option as whether they are two sides (bipartite) or one (matching).");
        }
        boolean twoSides = reading.options.as().orElse(GraphUse.BIPARTITE) == GraphUse.BIPARTITE;
        return Optional.of(
                new Matrix(top, side, twoSides ? List.of("left", "right", "value") : List.of("from", "to", "value")));
    }

    private static boolean isOfScores(String column) {
        return !ExtraLines.isTotal(column) && !REMARKS.matcher(column).matches();
    }

    private static boolean isEntry(String cell) {
        return isGap(cell) || ALLOWED.matcher(cell).matches() || cell.startsWith(UNUSABLE) || Numbers.isNumber(cell);
    }

    private static boolean isGap(String cell) {
        return NameSpellings.mayBeMissing(cell) || FORBIDDEN.matcher(cell).matches();
    }

    @Override
    public void each(Faults faults, Visitor visitor) {
        List<String> names = top.header();
        top.sheet.each(faults, (cells, line) -> {
            if (line <= top.line) {
                return line < top.line || visitor.row(header, line);
            }
            String name = side < cells.size() ? cells.get(side) : "";
            if (cells.stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty())) {
                faults.add(
                        line,
                        "the row has more cells than there are names along the top. Add the name, or an empty cell in the corner.");
            }
            if (ExtraLines.isTotal(name)
                    || cells.subList(0, Math.min(cells.size(), names.size())).equals(names)) {
                return true;
            }
            return IntStream.range(side + 1, Math.min(cells.size(), names.size()))
                    .filter(column -> !isGap(cells.get(column))
                            && isOfScores(names.get(column))
                            && !(header.contains("from") && names.get(column).equals(name)))
                    .allMatch(column -> visitor.row(
                            List.of(
                                    name,
                                    names.get(column),
                                    ALLOWED.matcher(cells.get(column)).matches() ? "1" : cells.get(column)),
                            line));
        });
    }

    @Override
    public Numerals numerals() {
        return top.sheet.numerals();
    }

    @Override
    public List<String> notices() {
        return Stream.concat(
                        Stream.of("It is read as a matrix of scores, in which a blank or a mark forbids a pair."),
                        top.sheet.notices().stream())
                .toList();
    }
}
