package dev.assay.internal.oracle.rules;

import dev.assay.internal.model.InvalidInputException;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How one test's numbers become pass or fail. What lies between the two limits is the grey zone, and goes to a person.
 *
 * @param unit the one that results must be in; empty if they have none
 */
public record Threshold(String unit, Range pass, Range fail) {
    /** A number, or all those on one side of it. */
    public record Range(String comparator, BigDecimal number) {
        private static final Pattern FORM = Pattern.compile(
                "(<=|>=|<|>|=|) ?([+-]?(?:\\d{1,30}(?:\\.\\d{1,30})?|\\.\\d{1,30})(?:[eE][+-]?\\d{1,3})?)");

        public static Optional<Range> parse(String text) {
            Matcher parts = FORM.matcher(text.strip().replace("≤", "<=").replace("≥", ">="));
            return parts.matches()
                    ? Optional.of(
                            new Range(parts.group(1).equals("=") ? "" : parts.group(1), new BigDecimal(parts.group(2))))
                    : Optional.empty();
        }

        /** −1 for those below the number, 1 for those above, and 0 for the number alone. */
        private int side() {
            return comparator.isEmpty() ? 0 : comparator.startsWith("<") ? -1 : 1;
        }

        private boolean closed() {
            return comparator.isEmpty() || comparator.endsWith("=");
        }

        /** Whether every number that the other range allows is in this one. */
        boolean includes(Range other) {
            int beyond = side() * other.number.compareTo(number);
            return (other.side() == 0 || other.side() == side())
                    && (beyond > 0 || (beyond == 0 && (closed() || !other.closed())));
        }
    }

    public Threshold {
        int gap = pass.side() * pass.number.compareTo(fail.number);
        if (pass.side() * fail.side() != -1 || gap < 0 || (gap == 0 && pass.closed() && fail.closed())) {
            throw new IllegalArgumentException("The limits must point apart, and not overlap");
        }
    }

    /**
     * The word pass or fail.
     *
     * @throws InvalidInputException if the result is neither
     */
    String judge(Range result, String resultUnit) {
        if (!resultUnit.equals(unit)) {
            throw new InvalidInputException("its unit (" + resultUnit + ") is not its threshold's (" + unit + ").");
        }
        if (pass.includes(result) == fail.includes(result)) {
            throw new InvalidInputException("it is, or may be, in the grey zone.");
        }
        return pass.includes(result) ? "pass" : "fail";
    }
}
