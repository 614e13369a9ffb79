package dev.assay.internal.contract.http;

import dev.assay.internal.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Why a person corrected or withdrew something, in their own words. */
public final class Reasons {
    public static final int LONGEST = 500;

    private Reasons() {}

    /** Empty if none is given. */
    public static String checked(@Nullable String reason) {
        String text = reason == null ? "" : reason.strip();
        if (text.length() > LONGEST || !text.matches("[^\\p{Cc}\\p{Cs}]*")) {
            throw new InvalidInputException("A reason must be one line of at most " + LONGEST + " characters.");
        }
        return text;
    }
}
