package dev.assay.internal.formats.table;

import dev.assay.internal.model.Names;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds up the amounts of a table's rows, to tell a row that only restates the others. A blank is NaN. */
final class Sums {
    private record Row(int line, String label, double[] numbers) {}

    /** A sum may be shown rounded. */
    private static final double ROUNDING = 1e-3;

    /** With fewer, a value is too often their sum by chance. */
    private static final int FEWEST_OTHERS = 3;

    private final int value;
    private final double[] total;
    private final double[] run;
    private final int[] filled;
    private int count;
    private int runCount;
    private boolean varied;
    private boolean allUseSomething = true;
    private @Nullable Row first;
    private @Nullable Row last;

    /** Of a table of pairs: each row's line, two names and value, and the rows that the user has called items. */
    private final IntArrayList lines = new IntArrayList();

    private final List<IntArrayList> ends = List.of(new IntArrayList(), new IntArrayList());
    private final List<Names> names = List.of(new Names(), new Names());
    private final DoubleArrayList values = new DoubleArrayList();
    private final BitSet vouchedFor = new BitSet();

    /** {@code value} is the place of an item's worth among the amounts, or negative if there is none. */
    Sums(int amounts, int value) {
        this.value = value;
        total = new double[amounts];
        run = new double[amounts];
        filled = new int[amounts];
    }

    static boolean isClose(double number, double wanted) {
        return Math.abs(number - wanted) <= ROUNDING * Math.abs(wanted);
    }

    int count() {
        return count;
    }

    /** A row with an empty label is an item beyond doubt. */
    void add(int line, String label, List<String> between, double[] numbers) {
        for (int place = 0; place < numbers.length; place++) {
            if (!Double.isNaN(numbers[place])) {
                total[place] += numbers[place];
                run[place] += numbers[place];
                filled[place]++;
            }
        }
        count++;
        runCount++;
        allUseSomething = allUseSomething && !usesNothing(numbers);
        last = new Row(line, label, numbers);
        first = first == null ? last : first;
        varied |= !Arrays.equals(first.numbers(), numbers);
        if (between.size() == 2 && value >= 0 && !Double.isNaN(numbers[value])) {
            vouchedFor.set(lines.size(), label.isEmpty());
            lines.add(line);
            values.add(numbers[value]);
            IntStream.range(0, 2)
                    .forEach(side -> ends.get(side).add(names.get(side).intern(between.get(side))));
        }
    }

    /** After a subtotal. */
    void endRun() {
        Arrays.fill(run, 0);
        runCount = 0;
    }

    /** Whether these are the sums of at least so many rows: of all above, or of those since the last subtotal. Or else their means. */
    boolean restates(double[] numbers, int rows, boolean orMeans) {
        return (count >= rows
                        && (matches(numbers, place -> total[place])
                                || (orMeans && matches(numbers, place -> total[place] / count))))
                || (runCount >= rows
                        && (matches(numbers, place -> run[place])
                                || (orMeans && matches(numbers, place -> run[place] / runCount))));
    }

    private static boolean matches(double[] numbers, IntToDoubleFunction wanted) {
        return IntStream.range(0, numbers.length)
                .allMatch(
                        place -> Double.isNaN(numbers[place]) || isClose(numbers[place], wanted.applyAsDouble(place)));
    }

    /** Whether a match could hardly be chance: it is of several numbers, or the row lacks what all the others have. */
    boolean isTelling(double[] numbers) {
        return Arrays.stream(numbers).filter(number -> number > 0).count() > 1
                || IntStream.range(0, numbers.length)
                        .anyMatch(place -> Double.isNaN(numbers[place]) && filled[place] == count);
    }

    /** Whether it has only a value, where every row above has some other amount too. */
    boolean usesNothingUnlikeTheOthers(double[] numbers) {
        return count > 1 && allUseSomething && usesNothing(numbers);
    }

    private boolean usesNothing(double[] numbers) {
        return IntStream.range(0, numbers.length).allMatch(place -> place == value || Double.isNaN(numbers[place]));
    }

    /** Tells of a first or last row whose value is the sum of all the others, or whose several amounts are their means. */
    void atTheEdges(boolean namedAlone, BiConsumer<Integer, String> found) {
        for (Row row :
                Stream.of(first, last).filter(Objects::nonNull).distinct().toList()) {
            double[] numbers = row.numbers();
            int place = Math.max(0, value);
            boolean sum =
                    numbers.length > 0 && numbers[place] > 0 && isClose(numbers[place], total[place] - numbers[place]);
            boolean mean = namedAlone
                    && isTelling(numbers)
                    && Arrays.stream(numbers).anyMatch(number -> number % 1 > 0)
                    && varied
                    && matches(numbers, each -> (total[each] - numbers[each]) / (count - 1));
            if (count > FEWEST_OTHERS
                    && !row.label().isEmpty()
                    && (mean || (sum && (namedAlone || standsAlone(row.line()))))) {
                found.accept(row.line(), row.label());
            }
        }
    }

    /** Whether no other pair has either of its names. */
    private boolean standsAlone(int line) {
        int row = lines.indexOf(line);
        return row >= 0
                && ends.stream().allMatch(side -> side.indexOf(side.getInt(row)) == side.lastIndexOf(side.getInt(row)));
    }

    /** Tells of each row of a name that is paired with everybody on the other side, always with the sum of their other rows. */
    void throughout(BiConsumer<String, Integer> found) {
        for (int side = 0; side < 2; side++) {
            IntArrayList own = ends.get(side);
            IntArrayList other = ends.get(1 - side);
            int others = names.get(1 - side).size();
            double[] totals = new double[others];
            int[] positive = new int[others];
            for (int row = 0; row < lines.size(); row++) {
                totals[other.getInt(row)] += values.getDouble(row);
                positive[other.getInt(row)] += values.getDouble(row) > 0 ? 1 : 0;
            }
            int[] matched = new int[names.get(side).size()];
            int[] telling = new int[matched.length];
            for (int row = 0; row < lines.size(); row++) {
                if (!vouchedFor.get(row) && isClose(2 * values.getDouble(row), totals[other.getInt(row)])) {
                    matched[own.getInt(row)]++;
                    telling[own.getInt(row)] += positive[other.getInt(row)] >= FEWEST_OTHERS ? 1 : 0;
                }
            }
            for (int row = 0; row < lines.size(); row++) {
                if (matched[own.getInt(row)] == others && telling[own.getInt(row)] > 1) {
                    String name = names.get(side).list().get(own.getInt(row));
                    found.accept(side == 0 ? name + " *" : "* " + name, lines.getInt(row));
                }
            }
        }
    }
}
