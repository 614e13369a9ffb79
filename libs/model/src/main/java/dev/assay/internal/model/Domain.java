package dev.assay.internal.model;

import static dev.assay.internal.model.Weights.ABSENT;

import java.util.Locale;

/**
 * The answers that one query can have. A pass-or-fail item's answer is {@code high}, or {@link Weights#ABSENT} for a
 * fail.
 */
public record Domain(long low, long high, boolean passOrFail) {
    public long worst() {
        return passOrFail ? ABSENT : low;
    }

    public boolean contains(long answer) {
        return passOrFail ? answer == ABSENT || answer == high : low <= answer && answer <= high;
    }

    /** Reads an answer as a person writes it. One outside the range is refused, never clamped. */
    public long parse(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "pass", "compatible" -> high;
            case "fail", "incompatible" -> worst();
            case "positive", "negative" ->
                throw new InvalidInputException("the answer (" + text
                        + ") is ambiguous, since a positive crossmatch means incompatible. Write pass or fail.");
            default -> fromNumber(Decimals.parse(text, "the answer"));
        };
    }

    private long fromNumber(long value) {
        if (passOrFail && high == 0) {
            throw new InvalidInputException("a number cannot say how an arc of score 0 fared. Write pass or fail.");
        }
        long answer = passOrFail && value == 0 ? ABSENT : value;
        if (!contains(answer)) {
            String allowed = passOrFail
                    ? "Write pass (or " + Decimals.text(high) + ") or fail (or 0)."
                    : "It must lie between " + Decimals.text(low) + " and " + Decimals.text(high) + ".";
            throw new InvalidInputException("the answer (" + Decimals.text(value) + ") is out of range. " + allowed);
        }
        return answer;
    }

    /** The inverse of {@link #parse}. */
    public String format(long answer) {
        if (passOrFail) {
            return answer == ABSENT ? "fail" : "pass";
        }
        return Decimals.text(answer);
    }

    /** The answers that it can have, in words. */
    public String allowed() {
        return passOrFail ? "pass or fail" : Decimals.text(low) + " to " + Decimals.text(high);
    }
}
