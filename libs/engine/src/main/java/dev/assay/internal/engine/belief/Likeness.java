package dev.assay.internal.engine.belief;

import dev.assay.internal.model.Facet;
import dev.assay.internal.model.Screen;
import dev.assay.internal.model.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** How far apart the levels of one facet are by their descriptors, in each of a few respects. A distance averages about 1 over all pairs. */
final class Likeness {
    /** Up to so many columns, each is a respect of its own, so that its weight is learned. */
    private static final int FEW = 6;
    /** Among more levels than this, the columns are projected onto so many random directions, which keeps distances roughly. */
    private static final int MANY_LEVELS = 2000;

    private static final int DIRECTIONS = 48;

    final Facet facet;
    /** By respect and level. */
    private final float[][][] points;
    /** The distances, where the levels are few. */
    private final float[][][] tables;

    Likeness(Facet facet, Screen.@Nullable Descriptors table) {
        this.facet = facet;
        List<List<double[]>> columns = new ArrayList<>();
        List<double[]> numbers = new ArrayList<>();
        for (int column = 0; table != null && column < table.columns().size(); column++) {
            int place = column;
            List<String> cells = facet.levels().stream()
                    .map(table.rows()::get)
                    .map(row -> row == null ? "" : row.get(place))
                    .toList();
            Optional<double[]> numeric = numbers(cells);
            List<double[]> coordinates = numeric.map(List::of).orElseGet(() -> words(cells));
            if (variance(coordinates) > 0) {
                numeric.ifPresent(numbers::add);
                columns.add(scaled(coordinates));
            }
        }
        // Columns that share a unit, as principal components do, are also compared as they stand.
        points = (columns.size() <= FEW
                        ? columns.stream()
                        : Stream.of(columns.stream().flatMap(List::stream).toList(), numbers)
                                .filter(all -> !all.isEmpty())
                                .map(Likeness::scaled))
                .map(this::byLevel)
                .toArray(float[][][]::new);
        int tabled = facet.levels().size() > MANY_LEVELS ? 0 : facet.levels().size();
        tables = new float[points.length][tabled][tabled];
        for (int respect = 0; respect < points.length; respect++) {
            for (int level = 0; level < tabled; level++) {
                for (int other = 0; other < level; other++) {
                    tables[respect][level][other] = measured(respect, level, other);
                    tables[respect][other][level] = tables[respect][level][other];
                }
            }
        }
    }

    /** Less their mean, at which a missing one is put. Empty if some cell is a word. */
    private static Optional<double[]> numbers(List<String> cells) {
        try {
            double[] numbers = cells.stream()
                    .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                    .toArray();
            double mean =
                    Arrays.stream(numbers).filter(Double::isFinite).average().orElse(0);
            boolean vary =
                    Arrays.stream(numbers).filter(Double::isFinite).distinct().count() > 1;
            return Optional.of(Arrays.stream(numbers)
                    .map(number -> vary && Double.isFinite(number) ? number - mean : 0)
                    .toArray());
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** One coordinate for each of the commonest words that several levels have. */
    private static List<double[]> words(List<String> cells) {
        return cells.stream()
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.groupingBy(cell -> cell, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(word -> word.getValue() > 1)
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(DIRECTIONS)
                .map(word -> cells.stream()
                        .mapToDouble(cell -> cell.equals(word.getKey()) ? 1 : 0)
                        .toArray())
                .toList();
    }

    private static double variance(List<double[]> coordinates) {
        return coordinates.stream().mapToDouble(StatUtils::populationVariance).sum();
    }

    private static List<double[]> scaled(List<double[]> coordinates) {
        double spread = Math.sqrt(2 * variance(coordinates));
        return coordinates.stream()
                .map(column ->
                        Arrays.stream(column).map(number -> number / spread).toArray())
                .toList();
    }

    private float[][] byLevel(List<double[]> coordinates) {
        int levels = facet.levels().size();
        boolean projected = levels > MANY_LEVELS && coordinates.size() > DIRECTIONS;
        float[][] byLevel = new float[levels][projected ? DIRECTIONS : coordinates.size()];
        for (int column = 0; column < coordinates.size(); column++) {
            float sign = projected && Seeds.uniform(Seeds.derive(1, column)) < 0.5 ? -1 : 1;
            for (int level = 0; level < levels; level++) {
                byLevel[level][column % byLevel[level].length] +=
                        sign * (float) coordinates.get(column)[level];
            }
        }
        return byLevel;
    }

    int respects() {
        return points.length;
    }

    /** Squared. */
    float distance(int respect, int level, int other) {
        float[][] table = tables[respect];
        return table.length > 0 ? table[level][other] : measured(respect, level, other);
    }

    private float measured(int respect, int level, int other) {
        float[] first = points[respect][level];
        float[] second = points[respect][other];
        float sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += (first[i] - second[i]) * (first[i] - second[i]);
        }
        return sum;
    }

    /** A facet with one level, or with nothing that two items share, says nothing. */
    boolean tells() {
        return facet.levels().size() > 1 && (respects() > 0 || facet.levels().size() < facet.of().length);
    }
}
