package dev.assay.internal.formats.program;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.read.Resource;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Limits;
import dev.assay.internal.model.Conflicts;
import dev.assay.internal.model.Constraints;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Packing;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.options.Sense;
import java.math.BigDecimal;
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

    /** The id of the item that stands for the objective's constant. It is certain, and in every plan. */
    private static final String CONSTANT = "(constant)";

    private final Program program;
    private final Reading reading;
    private final List<Resource> resources = new ArrayList<>();
    /** The columns that some row keeps below 2. */
    private final BitSet capped = new BitSet();

    /** For each column, its item; -1 if it is fixed, or never worth choosing. */
    private final int[] items;

    private PackingProgram(Program program) {
        items = new int[program.columns.size()];
        this.program = program;
        reading = program.reading;
    }

    static Problem of(Program program) {
        PackingProgram packing = new PackingProgram(program);
        Faults faults = program.reading.faults;
        faults.throwIfAny();
        program.reading.options.sense().ifPresent(sense -> program.state(sense == Sense.MAX));
        program.constraints.forEach(packing::fixByEquation);
        packing.number();
        program.constraints.forEach(row -> faults.at(row.line, () -> packing.row(row)));
        IntStream.range(0, program.columns.size())
                .forEach(index -> faults.at(program.columns.get(index).line, () -> packing.column(index)));
        faults.throwIfAny();
        faults.at(0, packing::constant);
        return program.reading.finish(packing::constraints);
    }

    /** Modelling tools write a constant as a column that a row of its own holds at one value. */
    private void fixByEquation(Program.Constraint row) {
        if (row.columns.size() == 1
                && row.lower != null
                && row.upper != null
                && row.lower.compareTo(row.upper) == 0
                && row.coefficients.get(0).compareTo(BigDecimal.ONE) == 0) {
            Program.Column column = program.columns.get(row.columns.getInt(0));
            if (column.allows(row.lower)) {
                column.lower = row.lower;
                column.upper = row.lower;
            }
        }
    }

    private BigDecimal gain(Program.Column column) {
        return program.maximise ? column.objective : column.objective.negate();
    }

    private static BigDecimal fixedValue(Program.Column column) {
        return isFixed(column) ? requireNonNull(column.lower) : BigDecimal.ZERO;
    }

    /** A binary column that is fixed at 0 is an item that never fits. */
    private static boolean isFixed(Program.Column column) {
        return column.lower != null
                && column.upper != null
                && column.lower.compareTo(column.upper) == 0
                && (column.lower.signum() != 0 || !column.integer)
                && column.allows(column.lower);
    }

    private void number() {
        int next = 0;
        for (int index = 0; index < items.length; index++) {
            Program.Column column = program.columns.get(index);
            items[index] = isFixed(column) || gain(column).signum() < 0 ? -1 : next++;
        }
    }

    /** Only once the program is known to be a packing is its sense in question. */
    private void constant() {
        List<Program.Column> losing = program.columns.stream()
                .filter(column -> !isFixed(column) && gain(column).signum() < 0)
                .toList();
        if (!losing.isEmpty() && (!program.senseStated || (reading.size() == 0))) {
            throw reading.faults.fatal(
                    losing.get(0).line,
                    "column '" + losing.get(0).name + "' has a negative value, as the objective is "
                            + (program.maximise ? "maximised" : "minimised")
                            + (program.senseStated
                                    ? ", and none is worth choosing"
                                    : " where no OBJSENSE says otherwise")
                            + ". Give the option sense, max or min.");
        }
        losing.forEach(column -> reading.values.leavesOut(gain(column), column.line));
        BigDecimal constant = program.columns.stream()
                .map(column -> gain(column).multiply(fixedValue(column)))
                .reduce(program.maximise ? program.constant : program.constant.negate(), BigDecimal::add);
        program.columns.stream()
                .filter(column -> fixedValue(column).signum() != 0 && column.integer)
                .findFirst()
                .ifPresent(column -> reading.notice("Fixed columns, '" + column.name
                        + "' first, count in the constant and the limits, and are not listed in the plan."));
        if (constant.signum() < 0) {
            throw new InvalidInputException("the objective has a constant that takes "
                    + constant.negate().toPlainString() + " off every plan, and values cannot be negative. Remove it.");
        }
        if (constant.signum() > 0 && !reading.options.unit()) {
            long value = reading.values.value(constant, "the objective's constant");
            reading.add(0, reading.freshId(CONSTANT), value, value, null, 0);
            reading.notice("The objective's constant, " + Decimals.text(value)
                    + ", counts in value and bound, as the item " + CONSTANT + ".");
        }
    }

    private void row(Program.Constraint row) {
        Map<Integer, BigDecimal> terms = new TreeMap<>();
        IntStream.range(0, row.columns.size())
                .forEach(i -> terms.merge(row.columns.getInt(i), row.coefficients.get(i), BigDecimal::add));
        BigDecimal fixed = terms.entrySet().stream()
                .map(term -> term.getValue().multiply(fixedValue(program.columns.get(term.getKey()))))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        row.lower = row.lower == null ? null : row.lower.subtract(fixed);
        row.upper = row.upper == null ? null : row.upper.subtract(fixed);
        terms.entrySet().removeIf(term -> term.getValue().signum() == 0 || isFixed(program.columns.get(term.getKey())));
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

    private Resource resource(String name, BigDecimal capacity, Map<Integer, BigDecimal> terms) {

        terms.forEach((column, amount) -> {
            if (amount.abs().multiply(TWO).compareTo(capacity) > 0) {
                capped.set(column);
            }
        });
        List<Integer> kept =
                terms.keySet().stream().filter(column -> items[column] >= 0).toList();
        return Resource.of(
                name,
                capacity,
                kept.stream().mapToInt(column -> items[column]).toArray(),
                kept.stream()
                        .map(column -> requireNonNull(terms.get(column)).abs())
                        .toList());
    }

    private void column(int index) {
        Program.Column column = program.columns.get(index);
        String name = "column '" + column.name + "'";
        if (isFixed(column)) {
            return;
        }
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
        if (items[index] < 0) {
            return;
        }
        if (column.upper != null && column.upper.compareTo(BigDecimal.ONE) < 0) {
            resources.add(
                    new Resource("bound of " + column.name, 0, new int[] {items[index]}, new long[] {Decimals.ONE}, 0));
        }
        reading.add(column.line, column.name, reading.values.value(gain(column), "the value of " + name));
    }

    /** In the form with the strongest relaxation: conflicts, a matching, or else resources. */
    private Constraints constraints() {
        if (!resources.isEmpty() && resources.stream().allMatch(PackingProgram::isConflict)) {
            return new Conflicts(resources.stream().map(Resource::items).toArray(int[][]::new));
        }
        Packing packing = Resource.packing(resources, reading.size());
        boolean matching = Arrays.stream(packing.amounts())
                .allMatch(column -> column.length >= 2
                        && column.length <= Limits.EDGE
                        && Arrays.stream(column).allMatch(amount -> amount == Decimals.ONE));
        return matching
                ? new Hypergraph(
                        packing.resources(),
                        Arrays.stream(packing.capacities())
                                .mapToInt(capacity -> (int) Math.min(Limits.ITEMS, capacity / Decimals.ONE))
                                .toArray(),
                        packing.uses())
                : packing;
    }

    private static boolean isConflict(Resource row) {
        return row.amounts().length == 2
                && Math.max(row.amounts()[0], row.amounts()[1]) <= row.capacity()
                && row.amounts()[0] + row.amounts()[1] > row.capacity();
    }
}
