package dev.assay.internal.formats.table;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The numbers of a matrix's rows, or of its columns, gathered to tell one that is unlike the others. */
final class Margins {
    /** One row or column. */
    static final class Line {
        final String name;
        final DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
        int fractions;

        /** How many of its cells are the sum, or the mean, of the other cells across. */
        int sums;

        int means;
        int formulas;

        Line(String name) {
            this.name = name;
        }

        void add(double number) {
            numbers.accept(number);
            fractions += number % 1 == 0 ? 0 : 1;
        }

        /** {@code across} has all the numbers of the line that crosses this one here, this one included. */
        void compare(double number, DoubleSummaryStatistics across) {
            double others = across.getSum() - number;
            sums += Sums.isClose(number, others) ? 1 : 0;
            means += across.getCount() > 2
                            && across.getMin() < across.getMax()
                            && Sums.isClose(number, others / (across.getCount() - 1))
                    ? 1
                    : 0;
        }

        boolean isFormula() {
            return formulas > 0 && formulas >= numbers.getCount();
        }
    }

    private static final Pattern LIMIT = Pattern.compile("(\\w+_)?(capacity|quota|slots|limit)|max(imum)?(_\\w+)?");

    private Margins() {}

    /** Why this one of these lines may be no scores. Only the first, and the last two, are held to look like the rest. */
    static Optional<String> oddity(List<Line> lines, int place) {
        Line line = lines.get(place);
        long count = line.numbers.getCount();
        if (ColumnRoles.named(LIMIT, line.name)) {
            return Optional.of("is named like a limit");
        }
        if (lines.size() < 3 || count == 0) {
            return Optional.empty();
        }
        if (count > 1
                && line.numbers.getMax() > 0
                && (line.sums == count || (line.means == count && (count > 2 || line.fractions > 0)))) {
            return Optional.of("is the " + (line.sums == count ? "sum" : "mean") + " of the others");
        }
        if (place > 0 && place < lines.size() - 2) {
            return Optional.empty();
        }
        // Margins often come in twos, so its neighbour at the end is not counted among the rest.
        List<Line> rest = IntStream.range(0, lines.size() - (place > 0 && lines.size() > 4 ? 2 : 0))
                .filter(other -> other != place)
                .mapToObj(lines::get)
                .toList();
        Set<String> stems = rest.stream().map(other -> stem(other.name)).collect(Collectors.toSet());
        if (stems.size() == 1 && !stems.contains(stem(line.name))) {
            return Optional.of("is named unlike the others");
        }
        return Optional.of("has numbers unlike the others").filter(unused -> count > 1 && isUnlike(line, rest));
    }

    /** Without its number, or its last letter alone. */
    static String stem(String name) {
        return name.replaceAll("\\d+|\\b\\w$", "").strip().toLowerCase(Locale.ROOT);
    }

    /** Apart from theirs, whole beside fractions, small counts beside larger scores, or fractions beside whole numbers. */
    private static boolean isUnlike(Line line, List<Line> rest) {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        rest.forEach(other -> all.combine(other.numbers));
        long fractions = rest.stream().mapToLong(other -> other.fractions).sum();
        long count = line.numbers.getCount();
        if (all.getCount() < 4 || line.numbers.getMax() == 0) {
            return false;
        }
        double gap = Math.max(line.numbers.getMin() - all.getMax(), all.getMin() - line.numbers.getMax());
        return gap > (count > 2 ? 0 : (all.getMax() - all.getMin()) / 2)
                || (line.fractions == 0 && 4 * fractions > 3 * all.getCount())
                || (count > 2
                        && line.fractions == 0
                        && line.numbers.getMin() > 0
                        && line.numbers.getMax() <= Math.min((double) count, all.getAverage() / 2))
                || (count > 2 && fractions == 0 && 2L * line.fractions > count);
    }
}
