package dev.assay.internal.formats.text;

import dev.assay.internal.contract.json.Json;
import dev.assay.internal.model.InvalidInputException;

/** How much a file may hold. Past a limit it is refused before memory is spent on it. */
public final class Limits {
    /** Also once unzipped. */
    public static final int BYTES = 512 << 20;

    public static final int ITEMS = 5_000_000;

    /** Vertices, rows or participants. */
    public static final int NAMES = 5_000_000;

    /** Coefficients of a program, or conflicts. */
    public static final int ENTRIES = 20_000_000;

    /** Vertices in one edge. */
    public static final int EDGE = 1000;

    public static final int NESTING = Json.NESTING;
    public static final int LINE_LENGTH = 1 << 20;

    private Limits() {}

    public static InvalidInputException tooLarge() {
        return new InvalidInputException("it is larger than " + (BYTES >> 20) + " MB, unzipped. Split the problem.");
    }

    /** Checks a count, whether it is real or only claimed by a header. */
    public static int count(long count, int limit, String what) {
        if (count > limit) {
            throw new InvalidInputException(
                    "it has more than " + limit + " " + what + ", which is the limit. Split the problem.");
        }
        return (int) count;
    }

    /** A count that a header claims. */
    public static int claimed(String text, int limit, String what) {
        String digits = Lines.trim(text);
        if (!digits.matches("\\d+")) {
            throw new InvalidInputException(
                    "the number of " + what + " (" + digits + ") is not a whole number. Correct it.");
        }
        return count(digits.length() > 18 ? Long.MAX_VALUE : Long.parseLong(digits), limit, what);
    }
}
