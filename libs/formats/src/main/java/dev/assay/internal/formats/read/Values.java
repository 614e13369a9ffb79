package dev.assay.internal.formats.read;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Takes a file's numbers as millionths, and says once what it has rounded or left out. */
public final class Values {
    /** Digits beyond these are the noise of binary fractions. */
    private static final MathContext MEANT = new MathContext(13);

    /** If all values are below this, six places say too little of them. */
    private static final long LEAST_SCALE = 1_000;

    private static final int MOST_PLACES = 400;

    private boolean rounded;
    private long largest;
    private int negatives;
    private int firstNegative;

    /** Without the noise of binary fractions, if that leaves it at most six places. */
    public static BigDecimal denoised(BigDecimal number) {
        if (number.scale() <= Decimals.PLACES) {
            return number;
        }
        if (number.scale() > MOST_PLACES) {
            throw new InvalidInputException("a number (" + number + ") has too many decimal places. Round it.");
        }
        BigDecimal meant = number.round(MEANT).stripTrailingZeros();
        return meant.scale() <= Decimals.PLACES && number.precision() > MEANT.getPrecision() + 1
                ? meant
                : number.stripTrailingZeros();
    }

    public static BigDecimal nearest(BigDecimal number) {
        return toPlaces(number, RoundingMode.HALF_EVEN);
    }

    private static BigDecimal toPlaces(BigDecimal number, RoundingMode mode) {
        BigDecimal meant = denoised(number);
        return meant.scale() <= Decimals.PLACES ? meant : meant.setScale(Decimals.PLACES, mode);
    }

    /** What an item is worth. It is not negative. */
    public long value(BigDecimal number, String name) {
        long value = Decimals.scaled(number.signum() < 0 ? number : nearest(number), name);
        rounded |= denoised(number).scale() > Decimals.PLACES;
        largest = Math.max(largest, value);
        return value;
    }

    /** An answer is rounded as values are, so that one at an item's best stays in its range. */
    public static String answer(String plain) {
        return plain.matches("\\d*\\.\\d{7,}") ? nearest(new BigDecimal(plain)).toPlainString() : plain;
    }

    /** It is rounded up, so that no budget is exceeded. */
    public static long cost(BigDecimal number, String name) {
        return Decimals.scaled(toPlaces(number, RoundingMode.UP), name);
    }

    /** Whether an item of this value is never worth choosing. The caller then leaves it out. */
    public boolean leavesOut(BigDecimal value, int line) {
        if (value.signum() < 0 && negatives++ == 0) {
            firstNegative = line;
        }
        return value.signum() < 0;
    }

    void finish(Reading reading) {
        if (rounded && largest < LEAST_SCALE && !reading.options.unit()) {
            reading.faults.add(
                    0,
                    "its values are all below 0.001, and Assay keeps six decimal places. Give them in a smaller unit.");
        } else if (rounded) {
            reading.notice(
                    "Values are rounded to six decimal places. Plan and certificate are of the rounded ones, so they may be off by 0.0000005 for each item of a plan.");
        }
        if (negatives > 0 && reading.size() == 0) {
            reading.faults.add(
                    firstNegative,
                    "every value is negative, so nothing is worth choosing. Assay maximises: write values so that more is better.");
        } else if (negatives > 0) {
            reading.notice("Left out, as never worth choosing: " + negatives + " of negative value, first on line "
                    + firstNegative + ".");
        }
    }
}
