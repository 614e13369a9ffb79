package dev.assay.internal.oracle.bridge.fhir;

import dev.assay.internal.oracle.rules.Finding;
import org.jspecify.annotations.Nullable;

/**
 * What a resource says now, before it is set against what was heard. Its finding has the time that the lab states.
 *
 * @param changed when the server last changed it or its report: a lab may correct a result without touching {@code issued}
 * @param heldBack whether it is preliminary only because its report is
 */
record Draft(Origin origin, Finding finding, @Nullable Long changed, boolean heldBack) {
    String code() {
        return finding.code();
    }

    /** Whether the lab has taken it back. */
    boolean ended() {
        return finding.status() == Finding.Status.WITHDRAWN || finding.status() == Finding.Status.FAILED;
    }
}
