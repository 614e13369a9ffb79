package dev.assay.internal.formats.program;

import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Limits;
import dev.assay.internal.model.Conflicts;
import dev.assay.internal.model.Constraints;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.Names;
import dev.assay.internal.model.Packing;
import dev.assay.internal.model.Problem;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes a program as a packing problem, however its signs are written, or says which rows and columns stand in the way. */
final class PackingProgram {
    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    private record Resource(String name, long capacity, int[] items, long[] amounts) {}

    private final Program program;
    private final Reading reading;
    private final List<Resource> resources = new ArrayList<>();
    /** The columns that some row keeps below 2. */
    private final BitSet capped = new BitSet();

    private PackingProgram(Program program) {
        this.program = program;
        reading = program.reading;
    }

    static Problem of(Program program) {
        PackingProgram packing = new PackingProgram(program);
        Faults faults = program.reading.faults;
        faults.throwIfAny();
        program.constraints.forEach(row -> faults.at(row.line, () -> packing.row(row)));
        IntStream.range(0, program.columns.size())
                .forEach(index -> faults.at(program.columns.get(index).line, () -> packing.column(index)));
        return program.reading.finish(packing::constraints);
    }

    private void row(Program.Constraint row) {
        Map<Integer, BigDecimal> terms = new TreeMap<>();
        IntStream.range(0, row.columns.size())
                .forEach(i -> terms.merge(row.columns.getInt(i), row.coefficients.get(i), BigDecimal::add));
        terms.values().removeIf(coefficient -> coefficient.signum() == 0);
        Set<Integer> signs = terms.values().stream().map(BigDecimal::signum).collect(Collectors.toSet());
        if (row.lower == null && row.upper == null) {
            return;
        }
        if (signs.size() > 1) {
            throw Program.notPacking("row '" + row.name + "' has coefficients of both signs");
        }
        boolean flipped = signs.contains(-1);
        BigDecimal least = flipped ? negated(row.upper) : row.lower;
        BigDecimal most = flipped ? negated(row.lower) : row.upper;
        if (least != null && least.signum() > 0) {
            throw Program.notPacking("row '" + row.name + "' "
                    + (most != null && least.compareTo(most) == 0
                            ? "is an equation"
                            : "demands a least amount, as a covering row does"));
        }
        if (most != null && most.signum() < 0) {
            throw Program.notPacking("row '" + row.name + "' can never hold");
        }
        if (most != null && !terms.isEmpty()) {
            resources.add(resource(row.name, most, terms));
        }
    }

    private static @Nullable BigDecimal negated(@Nullable BigDecimal number) {
        return number == null ? null : number.negate();
    }

    /** A row with more than six places is multiplied until it has six, which changes nothing. */
    private Resource resource(String name, BigDecimal capacity, Map<Integer, BigDecimal> terms) {
        int shift = Math.max(
                0, terms.values().stream().mapToInt(BigDecimal::scale).max().orElse(0) - Decimals.PLACES);
        terms.forEach((column, amount) -> {
            if (amount.abs().multiply(TWO).compareTo(capacity) > 0) {
                capped.set(column);
            }
        });
        return new Resource(
                name,
                Decimals.scaled(
                        capacity.movePointRight(shift).setScale(Decimals.PLACES, RoundingMode.FLOOR),
                        "the limit of row '" + name + "'"),
                terms.keySet().stream().mapToInt(Integer::intValue).toArray(),
                terms.values().stream()
                        .mapToLong(amount -> Decimals.scaled(
                                amount.abs().movePointRight(shift), "a coefficient of row '" + name + "'"))
                        .toArray());
    }

    private void column(int index) {
        Program.Column column = program.columns.get(index);
        String name = "column '" + column.name + "'";
        if (!column.integer) {
            throw Program.notPacking(name + " is continuous, not binary");
        }
        if (column.lower == null || column.lower.signum() != 0 || (column.upper != null && column.upper.signum() < 0)) {
            throw Program.notPacking(name + " does not range from 0");
        }
        if (column.upper == null && column.binaryUnlessBounded) {
            reading.noticeOnce(
                    "Integer columns without bounds, '" + column.name + "' first, are taken as binary.", "unbounded");
        } else if ((column.upper == null || column.upper.compareTo(TWO) >= 0) && !capped.get(index)) {
            throw Program.notPacking(name + " is a general integer, not binary");
        }
        BigDecimal gain = program.maximise ? column.objective : column.objective.negate();
        if (gain.signum() < 0) {
            throw Program.notPacking(name + " has a negative value (the objective is "
                    + (program.maximise ? "maximised" : "minimised") + ")");
        }
        if (column.upper != null && column.upper.compareTo(BigDecimal.ONE) < 0) {
            resources.add(new Resource("bound of " + column.name, 0, new int[] {index}, new long[] {Decimals.ONE}));
        }
        reading.add(column.line, column.name, Decimals.scaled(gain, "the value of " + name));
    }

    /** In the form with the strongest relaxation: conflicts, a matching, or else resources. */
    private Constraints constraints() {
        if (!resources.isEmpty() && resources.stream().allMatch(PackingProgram::isConflict)) {
            return new Conflicts(resources.stream().map(Resource::items).toArray(int[][]::new));
        }
        int[] counts = new int[program.columns.size()];
        resources.forEach(resource -> Arrays.stream(resource.items()).forEach(item -> counts[item]++));
        int[][] uses = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        long[][] amounts = Arrays.stream(counts).mapToObj(long[]::new).toArray(long[][]::new);
        Names names = new Names();
        for (Resource resource : resources) {
            int index = names.intern(
                    names.find(resource.name()) < 0 ? resource.name() : resource.name() + " #" + names.size());
            for (int i = 0; i < resource.items().length; i++) {
                int item = resource.items()[i];
                int place = uses[item].length - counts[item]--;
                uses[item][place] = index;
                amounts[item][place] = resource.amounts()[i];
            }
        }
        long[] capacities = resources.stream().mapToLong(Resource::capacity).toArray();
        boolean matching = Arrays.stream(amounts)
                .allMatch(column -> column.length >= 2
                        && column.length <= Limits.EDGE
                        && Arrays.stream(column).allMatch(amount -> amount == Decimals.ONE));
        return matching
                ? new Hypergraph(
                        names.list(),
                        Arrays.stream(capacities)
                                .mapToInt(capacity -> (int) Math.min(Limits.ITEMS, capacity / Decimals.ONE))
                                .toArray(),
                        uses)
                : new Packing(names.list(), capacities, uses, amounts);
    }

    private static boolean isConflict(Resource row) {
        return row.amounts().length == 2
                && Math.max(row.amounts()[0], row.amounts()[1]) <= row.capacity()
                && row.amounts()[0] + row.amounts()[1] > row.capacity();
    }
}
