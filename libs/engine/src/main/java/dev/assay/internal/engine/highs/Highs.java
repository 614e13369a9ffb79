package dev.assay.internal.engine.highs;

import static dev.assay.internal.engine.highs.HighsLibrary.ERROR;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One HiGHS model of the form: maximise c·x subject to Ax ≤ b and bounds on x. Changes keep the basis, so the next run
 * starts warm. Use it from one thread at a time, and close it: its memory is native.
 */
public final class Highs implements AutoCloseable {
    /** How a run ended. */
    public enum Status {
        OPTIMAL,
        INFEASIBLE,
        LIMIT,
        FAILED
    }

    /** Column values and row duals. The duals of a solved LP are at least 0, up to the solver's tolerance. */
    public record Solution(double[] values, double[] duals) {}

    /** The status of each column and row in a simplex basis. */
    public record Basis(int[] columns, int[] rows) {
        public boolean hasColumn(int column) {
            return columns[column] == 1;
        }

        public boolean hasSlack(int row) {
            return rows[row] == 1;
        }
    }

    /** Effort is limited by work done. The clock is only a safety net. */
    private static final double SAFETY_NET_SECONDS = 120;

    /** Smaller LPs end within moments, and calling back on every pivot would slow them markedly. */
    private static final int INTERRUPTIBLE_ROWS = 400;

    /** One trampoline serves all models: HiGHS calls back on the thread that runs it. */
    private static final ThreadLocal<Highs> RUNNING = new ThreadLocal<>();

    private static final HighsLibrary.Listener LISTENER = (type, message, progress, reply, user) ->
            reply.setInt(0, RUNNING.get().shouldStop(type) ? 1 : 0);

    private final Cancellation cancellation;
    private @Nullable Pointer handle = HighsLibrary.Highs_create();
    private int columns;
    private int rows;
    private boolean integer;
    private boolean yields;
    private long stepsLeft = Long.MAX_VALUE;

    public Highs(Cancellation cancellation) {
        this.cancellation = cancellation;
        set("output_flag", false);
        set("threads", 1);
        set("time_limit", SAFETY_NET_SECONDS);
        require(HighsLibrary.Highs_changeObjectiveSense(handle(), HighsLibrary.MAXIMISE), "set the sense");
        require(HighsLibrary.Highs_setCallback(handle(), LISTENER, null), "set the callback");
        require(HighsLibrary.Highs_startCallback(handle(), HighsLibrary.MIP_INTERRUPT), "start the callback");
    }

    public void set(String option, boolean value) {
        require(HighsLibrary.Highs_setBoolOptionValue(handle(), option, value ? 1 : 0), "set " + option);
    }

    public void set(String option, int value) {
        require(HighsLibrary.Highs_setIntOptionValue(handle(), option, value), "set " + option);
    }

    public void set(String option, double value) {
        require(HighsLibrary.Highs_setDoubleOptionValue(handle(), option, value), "set " + option);
    }

    public void set(String option, String value) {
        require(HighsLibrary.Highs_setStringOptionValue(handle(), option, value), "set " + option);
    }

    /** Limits how often a MIP may pass its own limit checks: a measure of work that, unlike nodes, covers the root. */
    public void limitMipSteps(long steps) {
        stepsLeft = steps;
    }

    /** Lets a hurry end the simplex method too, as a limit would. */
    public void yieldToHurry() {
        yields = true;
    }

    public boolean hurried() {
        return cancellation.hurried();
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    /** Adds columns that range from 0 to {@code upper}. */
    public void addColumns(SparseVectors added, double upper) {
        int count = added.count();
        if (count > 0) {
            require(
                    HighsLibrary.Highs_addCols(
                            handle(),
                            count,
                            added.heads.toDoubleArray(),
                            new double[count],
                            filled(count, upper),
                            added.indexes.size(),
                            added.starts.toIntArray(),
                            added.indexes.toIntArray(),
                            added.values.toDoubleArray()),
                    "add columns");
            columns += count;
        }
    }

    public void addRows(SparseVectors added) {
        int count = added.count();
        if (count > 0) {
            require(
                    HighsLibrary.Highs_addRows(
                            handle(),
                            count,
                            filled(count, Double.NEGATIVE_INFINITY),
                            added.heads.toDoubleArray(),
                            added.indexes.size(),
                            added.starts.toIntArray(),
                            added.indexes.toIntArray(),
                            added.values.toDoubleArray()),
                    "add rows");
            rows += count;
        }
        if (rows >= INTERRUPTIBLE_ROWS) {
            require(HighsLibrary.Highs_startCallback(handle(), HighsLibrary.SIMPLEX_INTERRUPT), "start the callback");
        }
    }

    /** The remaining columns keep their order. */
    public void deleteColumns(BitSet doomed) {
        require(HighsLibrary.Highs_deleteColsByMask(handle(), mask(doomed, columns)), "delete columns");
        columns -= doomed.cardinality();
    }

    /** The remaining rows keep their order. */
    public void deleteRows(BitSet doomed) {
        require(HighsLibrary.Highs_deleteRowsByMask(handle(), mask(doomed, rows)), "delete rows");
        rows -= doomed.cardinality();
    }

    public void setCosts(double[] costs) {
        requireLength(costs.length, columns);
        if (columns > 0) {
            require(HighsLibrary.Highs_changeColsCostByRange(handle(), 0, columns - 1, costs), "change costs");
        }
    }

    public void setColumnBounds(double[] lower, double[] upper) {
        requireLength(lower.length, columns);
        requireLength(upper.length, columns);
        if (columns > 0) {
            require(
                    HighsLibrary.Highs_changeColsBoundsByRange(handle(), 0, columns - 1, lower, upper),
                    "change bounds");
        }
    }

    public void setRowLimits(double[] limits) {
        setRowRanges(filled(rows, Double.NEGATIVE_INFINITY), limits);
    }

    public void setRowRanges(double[] lower, double[] limits) {
        requireLength(lower.length, rows);
        requireLength(limits.length, rows);
        if (rows > 0) {
            require(
                    HighsLibrary.Highs_changeRowsBoundsBySet(
                            handle(), rows, IntStream.range(0, rows).toArray(), lower, limits),
                    "change row limits");
        }
    }

    /** Turns the model into a MIP in all its columns, and offers it a feasible point to start from. */
    public void requireIntegers(double[] start) {
        requireLength(start.length, columns);
        integer = true;
        int[] kinds = new int[columns];
        Arrays.fill(kinds, 1);
        if (columns > 0) {
            require(
                    HighsLibrary.Highs_changeColsIntegralityByRange(handle(), 0, columns - 1, kinds),
                    "require integers");
            require(HighsLibrary.Highs_setSolution(handle(), start, null, null, null), "set the start");
        }
    }

    /**
     * Solves, and solves again from cold if a warm start fails.
     *
     * @throws CancellationException if cancelled before or during the run
     */
    public Status run() {
        Status status = runOnce();
        if (status == Status.FAILED && !integer) {
            require(HighsLibrary.Highs_clearSolver(handle()), "clear the solver");
            status = runOnce();
        }
        return status;
    }

    private Status runOnce() {
        cancellation.check();
        // The time limit is otherwise spent across all runs of one handle.
        HighsLibrary.Highs_zeroAllClocks(handle());
        RUNNING.set(this);
        int result;
        try {
            result = HighsLibrary.Highs_run(handle());
        } finally {
            RUNNING.remove();
        }
        cancellation.check();
        return result == ERROR
                ? Status.FAILED
                : switch (HighsLibrary.Highs_getModelStatus(handle())) {
                    case 6, 7 -> Status.OPTIMAL; // Empty, optimal.
                    case 8 -> Status.INFEASIBLE;
                    case 13, 14, 16, 17 -> Status.LIMIT; // Time, iterations, nodes, interruption.
                    default -> Status.FAILED;
                };
    }

    private boolean shouldStop(int callback) {
        boolean branching = callback == HighsLibrary.MIP_INTERRUPT;
        return cancellation.requested() || (branching && stepsLeft-- <= 0) || ((branching || yields) && hurried());
    }

    /** The last run's point; zeros where it has none. Valid only until the model changes. */
    public Solution solution() {
        Solution solution = new Solution(new double[columns], new double[rows]);
        if (columns > 0) {
            require(
                    HighsLibrary.Highs_getSolution(
                            handle(), solution.values(), null, null, integer ? null : solution.duals()),
                    "read the solution");
        }
        return solution;
    }

    /** A MIP's proven bound, which unlike its "optimal" objective includes the remaining gap. */
    public double mipBound() {
        double[] value = new double[1];
        return HighsLibrary.Highs_getDoubleInfoValue(handle(), "mip_dual_bound", value) == 0
                ? value[0]
                : Double.POSITIVE_INFINITY;
    }

    /** The pivots of the last run. */
    public int simplexIterations() {
        int[] value = new int[1];
        HighsLibrary.Highs_getIntInfoValue(handle(), "simplex_iteration_count", value);
        return value[0];
    }

    /** The basis of the last run, which must have ended optimal. */
    public Basis basis() {
        Basis basis = new Basis(new int[columns], new int[rows]);
        require(HighsLibrary.Highs_getBasis(handle(), basis.columns(), basis.rows()), "read the basis");
        return basis;
    }

    /** Returns to an earlier basis. Columns added since start at 0. */
    public void restore(Basis basis) {
        requireLength(basis.rows().length, rows);
        require(
                HighsLibrary.Highs_setBasis(handle(), Arrays.copyOf(basis.columns(), columns), basis.rows()),
                "set the basis");
    }

    @Override
    public void close() {
        if (handle != null) {
            HighsLibrary.Highs_destroy(handle);
            handle = null;
        }
    }

    private Pointer handle() {
        if (handle == null) {
            throw new IllegalStateException("This HiGHS model is closed");
        }
        return handle;
    }

    private static int[] mask(BitSet chosen, int length) {
        return IntStream.range(0, length)
                .map(index -> chosen.get(index) ? 1 : 0)
                .toArray();
    }

    private static double[] filled(int length, double value) {
        double[] array = new double[length];
        Arrays.fill(array, value);
        return array;
    }

    /** Native code would read past a short array. */
    private static void requireLength(int length, int expected) {
        if (length != expected) {
            throw new IllegalArgumentException("Expected " + expected + " entries, but got " + length);
        }
    }

    private static void require(int result, String action) {
        if (result == ERROR) {
            throw new IllegalStateException("HiGHS could not " + action);
        }
    }

    /** Loads the library now, so that a service without one never becomes ready. */
    public static void load() {
        HighsLibrary.Highs_destroy(HighsLibrary.Highs_create());
    }
}
