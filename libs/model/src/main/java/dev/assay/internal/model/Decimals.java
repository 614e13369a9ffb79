package dev.assay.internal.model;

import java.math.BigDecimal;

/** Decimals of up to six places, held exactly as millionths in a {@code long}. */
public final class Decimals {
    public static final int PLACES = 6;
    public static final long ONE = 1_000_000;

    /** Leaves room in a {@code long} for the multiples of a weight that dual variables reach. */
    public static final long LARGEST = 100_000_000_000L * ONE;

    /** Leaves room in a {@code long} for the sum of two totals. */
    public static final long LARGEST_TOTAL = 40 * LARGEST;

    /** A whole number with fewer is below every limit. */
    private static final int SAFE_DIGITS = 10;

    private Decimals() {}

    /** Converts exactly or refuses; {@code name} says in the message what the number is. */
    public static long scaled(BigDecimal number, String name) {
        return scaled(number, name, LARGEST);
    }

    /** The same for a sum, which may be larger. */
    public static long total(BigDecimal number, String name) {
        return scaled(number, name, LARGEST_TOTAL);
    }

    private static long scaled(BigDecimal number, String name, long largest) {
        if (number.scale() == 0 && number.precision() < SAFE_DIGITS && number.signum() >= 0) {
            return number.longValue() * ONE;
        }
        BigDecimal limit = decimal(largest);
        if (number.signum() < 0) {
            throw new InvalidInputException(name + " (" + number + ") is negative. Use 0 or more.");
        }
        if (number.compareTo(limit) > 0) {
            throw new InvalidInputException(name + " (" + number + ") is above " + limit + ". Use a larger unit.");
        }
        if (number.scale() > PLACES && number.stripTrailingZeros().scale() > PLACES) {
            throw new InvalidInputException(name + " (" + number + ") has more than six decimal places. Round it.");
        }
        return number.signum() == 0 ? 0 : number.movePointRight(PLACES).longValueExact();
    }

    public static long parse(String text, String name) {
        return scaled(number(text, name), name);
    }

    public static BigDecimal number(String text, String name) {
        try {
            return new BigDecimal(text.strip());
        } catch (NumberFormatException e) {
            throw new InvalidInputException(name + " (" + text + ") is not a number. Write it like 12 or 0.5.", e);
        }
    }

    /** The shortest plain form: 79, not 79.000000 or 7.9E+1. */
    public static BigDecimal decimal(long scaled) {
        if (scaled % ONE == 0) {
            return BigDecimal.valueOf(scaled / ONE);
        }
        return BigDecimal.valueOf(scaled, PLACES).stripTrailingZeros();
    }

    public static String text(long scaled) {
        return decimal(scaled).toPlainString();
    }
}
