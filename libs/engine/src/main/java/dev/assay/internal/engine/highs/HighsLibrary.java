package dev.assay.internal.engine.highs;

import com.sun.jna.Callback;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The functions of {@code highs_c_api.h} that Assay uses, directly mapped. Only {@link Highs} calls them. */
@SuppressWarnings("checkstyle:MethodName")
final class HighsLibrary {
    static final int ERROR = -1;
    static final int MAXIMISE = -1;
    static final int SIMPLEX_INTERRUPT = 1;
    static final int MIP_INTERRUPT = 6;

    /** {@code HighsCCallbackType}. The first field of {@code reply} is the flag that interrupts. */
    interface Listener extends Callback {
        void invoke(int type, Pointer message, Pointer progress, Pointer reply, Pointer user);
    }

    static {
        StrayOutput.divert();
        Native.register(HighsLibrary.class, NativeLoader.load());
        if (Highs_getSizeofHighsInt(null) != Integer.BYTES) {
            throw new IllegalStateException("This HiGHS was built with HIGHSINT64. Use a build with 32-bit indexes.");
        }
    }

    private HighsLibrary() {}

    static native int Highs_getSizeofHighsInt(@Nullable Pointer highs);

    static native Pointer Highs_create();

    static native void Highs_destroy(Pointer highs);

    static native int Highs_run(Pointer highs);

    static native int Highs_clearSolver(Pointer highs);

    static native int Highs_zeroAllClocks(Pointer highs);

    static native int Highs_setBoolOptionValue(Pointer highs, String option, int value);

    static native int Highs_setIntOptionValue(Pointer highs, String option, int value);

    static native int Highs_setDoubleOptionValue(Pointer highs, String option, double value);

    static native int Highs_setStringOptionValue(Pointer highs, String option, String value);

    static native int Highs_changeObjectiveSense(Pointer highs, int sense);

    static native int Highs_addCols(
            Pointer highs,
            int count,
            double[] costs,
            double[] lower,
            double[] upper,
            int entries,
            int[] starts,
            int[] rows,
            double[] values);

    static native int Highs_addRows(
            Pointer highs,
            int count,
            double[] lower,
            double[] upper,
            int entries,
            int[] starts,
            int[] columns,
            double[] values);

    static native int Highs_deleteColsByMask(Pointer highs, int[] mask);

    static native int Highs_deleteRowsByMask(Pointer highs, int[] mask);

    static native int Highs_changeColsCostByRange(Pointer highs, int from, int to, double[] costs);

    static native int Highs_changeColsBoundsByRange(Pointer highs, int from, int to, double[] lower, double[] upper);

    static native int Highs_changeRowsBoundsBySet(Pointer highs, int count, int[] rows, double[] lower, double[] upper);

    static native int Highs_changeColsIntegralityByRange(Pointer highs, int from, int to, int[] integrality);

    static native int Highs_getModelStatus(Pointer highs);

    static native int Highs_getSolution(
            Pointer highs,
            double[] columnValues,
            double @Nullable [] columnDuals,
            double @Nullable [] rowValues,
            double @Nullable [] rowDuals);

    static native int Highs_setSolution(
            Pointer highs,
            double[] columnValues,
            double @Nullable [] rowValues,
            double @Nullable [] columnDuals,
            double @Nullable [] rowDuals);

    static native int Highs_getBasis(Pointer highs, int[] columnStatus, int[] rowStatus);

    static native int Highs_setBasis(Pointer highs, int[] columnStatus, int[] rowStatus);

    static native int Highs_getIntInfoValue(Pointer highs, String name, int[] value);

    static native int Highs_getDoubleInfoValue(Pointer highs, String name, double[] value);

    static native int Highs_setCallback(Pointer highs, Listener listener, @Nullable Pointer user);

    static native int Highs_startCallback(Pointer highs, int type);
}
