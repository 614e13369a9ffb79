package dev.assay.internal.planner.store;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.engine.campaign.Settings;
import dev.assay.internal.model.InvalidInputException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What is done about queries that get no answer, and whether rounds wait for a person.
 *
 * @param attempts how often a test is ordered at most, where the policy is to retry
 */
public record Policy(long deadlineMillis, OnDeadline onDeadline, int attempts, boolean approve) {
    /** A failed or retracted test is retried if overdue ones are, and abandoned otherwise. */
    public enum OnDeadline {
        WAIT,
        RETRY,
        ABANDON
    }

    private static final Pattern DURATION = Pattern.compile("(\\d{1,5}) ?([smhd])");
    private static final Map<String, ChronoUnit> UNITS =
            Map.of("s", ChronoUnit.SECONDS, "m", ChronoUnit.MINUTES, "h", ChronoUnit.HOURS, "d", ChronoUnit.DAYS);
    static final int MOST_ATTEMPTS = 20;

    /** Takes the options that it knows, and leaves the other settings to the caller. */
    public static Policy from(Settings settings) {
        long deadline = millis("deadline", settings.text("deadline").orElse("7d"));
        String action = settings.text("on-deadline").orElse("wait");
        if (!action.matches("wait|retry|abandon")) {
            throw new InvalidInputException("on-deadline (" + action + ") must be wait, retry or abandon.");
        }
        return new Policy(
                deadline,
                OnDeadline.valueOf(action.toUpperCase(Locale.ROOT)),
                settings.whole("attempts", 1, MOST_ATTEMPTS).orElse(2L).intValue(),
                settings.flag("approve"));
    }

    /** Reads an option that is a length of time. */
    public static long millis(String option, String text) {
        Matcher duration = DURATION.matcher(text);
        if (!duration.matches() || Long.parseLong(duration.group(1)) == 0) {
            throw new InvalidInputException(
                    option + " (" + text + ") must be a time above 0. Write it like 5d, 36h, 30m or 10s.");
        }
        return Duration.of(Long.parseLong(duration.group(1)), requireNonNull(UNITS.get(duration.group(2))))
                .toMillis();
    }

    public boolean retriesAfter(int attempt) {
        return onDeadline == OnDeadline.RETRY && attempt < attempts;
    }

    /** For an order placed now. */
    public Instant due() {
        return Instant.now().plusMillis(deadlineMillis);
    }
}
