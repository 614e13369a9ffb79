package dev.assay.internal.oracle.store;

import dev.assay.internal.oracle.rules.Finding;
import dev.assay.internal.oracle.rules.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Why a finding is held, as it is stored. An earlier release also kept there what it had made of the finding.
 *
 * @param held why a person should look at it; null if nobody need
 */
record Verdict(String effect, long value, @Nullable String held) {
    static Verdict of(@Nullable String held) {
        return new Verdict("NONE", 0, held);
    }

    /** For a finding that an earlier release stored: a value that it took stays one, whatever the settings say now. */
    Reading earlier(Finding finding, Reading today) {
        if (finding.messageId().equals(Finding.NOTE)) {
            return Reading.NOTE;
        }
        if (!effect.equals("GIVES")) {
            return today;
        }
        boolean onlyTest =
                today.scope() == Reading.Scope.RELATED && today.needed().size() == 1;
        return new Reading(
                onlyTest ? Reading.Scope.TEST : today.scope(),
                onlyTest ? today.needed().get(0) : today.test(),
                today.needed(),
                value,
                null,
                false);
    }
}
