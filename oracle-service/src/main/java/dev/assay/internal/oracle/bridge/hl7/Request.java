package dev.assay.internal.oracle.bridge.hl7;

import java.util.Locale;
import java.util.Optional;

/** An order or its cancellation. The control id follows from the attempt, so a lab can tell a message that comes again. */
record Request(String reference, boolean cancels) {
    String controlId() {
        return (cancels ? "C" : "N") + reference;
    }

    static Optional<Request> withControlId(String id) {
        String lower = id.toLowerCase(Locale.ROOT);
        return lower.matches("[nc].+") && References.isOurs(lower.substring(1))
                ? Optional.of(new Request(lower.substring(1), lower.startsWith("c")))
                : Optional.empty();
    }
}
