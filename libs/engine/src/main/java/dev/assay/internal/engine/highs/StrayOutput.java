package dev.assay.internal.engine.highs;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;

/**
 * HiGHS has a few {@code printf} calls that no option silences. This points C's {@code stdout} at standard error, for the whole
 * process. Java writes to the descriptor itself, and is not affected.
 */
final class StrayOutput {
    private StrayOutput() {}

    static void divert() {
        if (Platform.isLinux() || Platform.isMac()) {
            NativeLibrary process = NativeLibrary.getProcess();
            process.getGlobalVariableAddress(Platform.isMac() ? "__stdoutp" : "stdout")
                    .setPointer(
                            0,
                            process.getGlobalVariableAddress(Platform.isMac() ? "__stderrp" : "stderr")
                                    .getPointer(0));
        }
    }
}
