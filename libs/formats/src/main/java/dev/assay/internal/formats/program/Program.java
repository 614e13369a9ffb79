package dev.assay.internal.formats.program;

import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.text.Limits;
import dev.assay.internal.formats.text.Spelling;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Names;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A linear program as its file states it. Bounds that are null are infinite. */
final class Program {
    /** A variable. */
    static final class Column {
        final String name;
        final int line;
        BigDecimal objective = BigDecimal.ZERO;

        @Nullable
        BigDecimal lower = BigDecimal.ZERO;

        @Nullable
        BigDecimal upper;

        boolean integer;
        /** MPS has it that a marked column without bounds is binary. */
        boolean binaryUnlessBounded;

        Column(String name, int line) {
            this.name = name;
            this.line = line;
        }

        boolean allows(BigDecimal value) {
            return (lower == null || lower.compareTo(value) <= 0)
                    && (upper == null || upper.compareTo(value) >= 0)
                    && (!integer || value.stripTrailingZeros().scale() <= 0);
        }

        void makeBinary() {
            integer = true;
            lower = lower == null ? BigDecimal.ZERO : lower.max(BigDecimal.ZERO);
            upper = upper == null ? BigDecimal.ONE : upper.min(BigDecimal.ONE);
        }
    }

    /** A constraint. A column may come more than once, and its coefficients then add up. */
    static final class Constraint {
        final String name;
        final int line;
        final IntArrayList columns = new IntArrayList(2);
        final List<BigDecimal> coefficients = new ArrayList<>(2);

        @Nullable
        BigDecimal lower;

        @Nullable
        BigDecimal upper;

        Constraint(String name, int line) {
            this.name = name;
            this.line = line;
        }
    }

    static final String INDICATORS =
            "it has indicator rows, which Assay does not read. Where one only says that two columns exclude each other, write it as x + y <= 1.";

    private static final BigDecimal INFINITE = new BigDecimal("1e20");
    private static final int MOST_PLACES = 40;

    final Reading reading;
    final List<Column> columns = new ArrayList<>();
    final List<Constraint> constraints = new ArrayList<>();
    boolean maximise;
    boolean senseStated;
    BigDecimal constant = BigDecimal.ZERO;
    private final Names columnNames = new Names();
    private long entries;

    Program(Reading reading) {
        this.reading = reading;
    }

    void state(boolean maximising) {
        maximise = maximising;
        senseStated = true;
    }

    /** The column's index. It is added if it is new. */
    int column(String name, int line) {
        int index = columnNames.intern(name);
        if (index == columns.size()) {
            columns.add(new Column(name, line));
        }
        reading.faults.orFatal(line, () -> Limits.count(columns.size(), Limits.ITEMS, "columns"));
        return index;
    }

    Column existing(String name) {
        if (columnNames.find(name) < 0) {
            throw new InvalidInputException("there is no column '" + name + "'. "
                    + Spelling.hint(name, columnNames.list(), "Add it, or remove the reference."));
        }
        return columns.get(columnNames.find(name));
    }

    Constraint constraint(String name, int line) {
        constraints.add(new Constraint(name, line));
        reading.faults.orFatal(line, () -> Limits.count(constraints.size(), Limits.NAMES, "rows"));
        return constraints.get(constraints.size() - 1);
    }

    void entry(Constraint constraint, int column, BigDecimal coefficient) {
        reading.faults.orFatal(0, () -> Limits.count(++entries, Limits.ENTRIES, "coefficients"));
        constraint.columns.add(column);
        constraint.coefficients.add(coefficient);
    }

    static BigDecimal number(String text) {
        if (text.equals("1")) {
            return BigDecimal.ONE;
        }
        if (text.matches("(?i)[+-]?inf(inity)?")) {
            return text.startsWith("-") ? INFINITE.negate() : INFINITE;
        }
        BigDecimal number = text.length() > 2 * MOST_PLACES
                ? null
                : Decimals.number(text, "a coefficient or bound").stripTrailingZeros();
        if (number == null || number.scale() > MOST_PLACES) {
            throw new InvalidInputException("a number has too many digits. Round it.");
        }
        return number.min(INFINITE).max(INFINITE.negate());
    }

    /** Null for a limit that is none. */
    static @Nullable BigDecimal upperLimit(BigDecimal limit) {
        return limit.compareTo(INFINITE) >= 0 ? null : limit;
    }

    static @Nullable BigDecimal lowerLimit(BigDecimal limit) {
        return limit.negate().compareTo(INFINITE) >= 0 ? null : limit;
    }

    static InvalidInputException notPacking(String why) {
        return new InvalidInputException(why + ", so this is no packing program.");
    }
}
