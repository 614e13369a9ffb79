package dev.assay.internal.model;

import static dev.assay.internal.model.Weights.ABSENT;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The answers that one query can have. A pass-or-fail item's answer is {@code high}, or {@link Weights#ABSENT} for a
 * fail.
 */
public record Domain(long low, long high, boolean passOrFail, Units units) {
    private static final Pattern NOT_DETECTED =
            Pattern.compile("(?i)n\\.?d\\.?|not detected|undetected|b[dq]l|blo[dq]|(<|below) *(l?lo[dq]|m?dl)");
    private static final Pattern PERCENT = Pattern.compile("([<>≤≥]?=?) *(\\d{1,20}(?:\\.\\d{1,20})?) *%");

    public Domain(long low, long high, boolean passOrFail) {
        this(low, high, passOrFail, Units.PLAIN);
    }

    /** The smallest value that it can have, as its user writes it. */
    public BigDecimal smallest() {
        return units.value(units.least() ? high : low);
    }

    public BigDecimal largest() {
        return units.value(units.least() ? low : high);
    }

    public long worst() {
        return passOrFail ? ABSENT : low;
    }

    public boolean contains(long answer) {
        return passOrFail ? answer == ABSENT || answer == high : low <= answer && answer <= high;
    }

    /** Whether it is a result like ND, &lt;LOD or &gt;99, which gives only a limit. */
    public static boolean isCensored(String text) {
        return NOT_DETECTED.matcher(text).matches() || text.matches("[<>≤≥]=? *[\\d.].*");
    }

    /** Without a percent sign. In points, as where values run from 0 to 100, 85% is 85. Otherwise it is 0.85. */
    public static String inUnits(String text, boolean inPoints) {
        Matcher percent = PERCENT.matcher(text);
        return !percent.matches()
                ? text
                : percent.group(1)
                        + new BigDecimal(percent.group(2))
                                .movePointLeft(inPoints ? 0 : 2)
                                .toPlainString();
    }

    /** What is left of it after a result that gives only a limit. With no number, that is all of it. */
    Domain narrowedBy(String text) {
        if (NOT_DETECTED.matcher(text).matches()) {
            return this;
        }
        long limit = units.score(
                Decimals.number(text.replaceFirst("^.=?", ""), "the limit of detection"), "the limit of detection");
        boolean below = text.matches("[<≤].*") != units.least();
        if (below ? limit < low : limit > high) {
            throw outOfRange(text);
        }
        return new Domain(below ? low : Math.max(low, limit), below ? Math.min(high, limit) : high, false, units);
    }

    /** Reads an answer from a person, a sheet or a route. Labs write 1 for a positive crossmatch, which is a fail, so that takes a word. */
    public long parseGiven(String text) {
        if (passOrFail && !text.strip().matches("(?i)pass|fail|(in)?compatible|positive|negative")) {
            throw new InvalidInputException(
                    "the answer (" + text
                            + ") is no result of a crossmatch, for which labs use numbers and marks both ways. Write pass or fail.");
        }
        if (isCensored(text.strip())) {
            throw new InvalidInputException(
                    "the answer (" + text
                            + ") gives only a limit of detection, which a running campaign cannot record. "
                            + "Abandon the test, so that it counts as its least for the plan and its most for the bound, or give it as a known result of the next run.");
        }
        return parse(inUnits(text.strip(), largest().compareTo(BigDecimal.ONE) > 0));
    }

    /** Reads an answer that Assay wrote, or a simulated truth. One outside the range is refused, never clamped. */
    public long parse(String text) {
        return !units.plain()
                ? fromNumber(units.score(Decimals.number(text, "the answer"), "the answer"))
                : switch (text.strip().toLowerCase(Locale.ROOT)) {
                    case "pass", "compatible" -> high;
                    case "fail", "incompatible" -> worst();
                    case "positive", "negative" ->
                        throw new InvalidInputException(
                                "the answer (" + text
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
            throw outOfRange(units.value(value).toPlainString());
        }
        return answer;
    }

    private InvalidInputException outOfRange(String answer) {
        return new InvalidInputException("the answer (" + answer + ") is out of range. "
                + (passOrFail
                        ? "Write pass or fail."
                        : "It must lie between " + smallest().toPlainString() + " and "
                                + largest().toPlainString() + ". If it is right, have the range widened."));
    }

    /** The inverse of {@link #parse}. */
    public String format(long answer) {
        if (passOrFail) {
            return answer == ABSENT ? "fail" : "pass";
        }
        return units.value(answer).toPlainString();
    }

    /** Of replicates' scores. */
    public static long mean(List<Long> scores) {
        return scores.get(0)
                + Math.round(scores.stream()
                        .mapToDouble(score -> (double) (score - scores.get(0)))
                        .average()
                        .orElseThrow());
    }

    /** The answers that it can have, in words. */
    public String allowed() {
        return passOrFail
                ? "pass or fail"
                : smallest().toPlainString() + " to " + largest().toPlainString();
    }
}
