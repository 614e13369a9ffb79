package dev.assay.internal.model;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A question that each arc of a kidney pool must pass beside its crossmatch, such as a surgeon's review.
 *
 * @param cost in millionths
 * @param perPair whether it is asked of a pair or an altruist, and bears on all their arcs
 * @param lab who answers; null for the desk of the patient's centre
 * @param deadline like {@code 5d}, if it is not the campaign's. Likewise {@code valid}, for how long a pass holds
 */
public record Check(
        String name,
        long cost,
        double p,
        boolean perPair,
        @Nullable String lab,
        @Nullable String deadline,
        @Nullable String valid) {
    /** An arc's own test. */
    public static final String CROSSMATCH = "crossmatch";

    public Check {
        if (!name.matches("[a-z][a-z0-9-]{0,23}")) {
            throw new InvalidInputException("a check's name (" + name
                    + ") must be a word of up to 24 small letters, digits and hyphens, like review.");
        }
        if (cost < 0 || !(p > 0 && p <= 1)) {
            throw new InvalidInputException("the check '" + name
                    + "' needs a cost of 0 or more, and a p above 0 and at most 1. Write 70% as 0.7.");
        }
    }

    /** The id of a subject's test, like {@code D1>R2 [review]}. A crossmatch has its arc's id. */
    public static String testId(String subject, @Nullable String check) {
        return subject.endsWith(suffix(check)) ? subject : subject + suffix(check);
    }

    /** The inverse of {@link #testId}. */
    public static String subjectOf(String testId, @Nullable String check) {
        return testId.substring(0, testId.length() - suffix(check).length());
    }

    /** Whether it names a check, and not the crossmatch. */
    public static boolean isOther(@Nullable String check) {
        return check != null && !check.isEmpty() && !check.equalsIgnoreCase(CROSSMATCH);
    }

    private static String suffix(@Nullable String check) {
        return check != null && isOther(check) ? " [" + check.toLowerCase(Locale.ROOT) + "]" : "";
    }

    /** A surgeon's words as pass and fail. They never answer a crossmatch. */
    public static String answer(String given, @Nullable String check) {
        return !isOther(check)
                ? given
                : given.strip()
                        .replaceFirst("(?i)^(accept(ed)?|yes)$", "pass")
                        .replaceFirst("(?i)^(declined?|no)$", "fail");
    }
}
