package dev.assay.internal.formats.table;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as people write them: with a decimal comma or point, groups of thousands, a currency or a percent sign. */
public final class Numbers {
    private static final Pattern EITHER_WAY = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile(
            "[+-]?[1-9]\\d{0,2}([.,' \\u00A0\\u202F\\u2019])\\d{3}(?:\\1\\d{3}){0,6}(?:(?!\\1)[.,]\\d+)?");
    private static final Pattern FRACTION = Pattern.compile("[+-]?\\d*([.,])\\d+\\s*%?");

    private static final Pattern WHOLE = Pattern.compile("\\d+");
    private static final String CURRENCY = "(?:US|[ACR])?\\p{Sc}|EUR|USD|GBP|CHF";
    private static final Pattern MONEY =
            Pattern.compile("([+-]?)(" + CURRENCY + ")\\h?([+-]?\\d.*)|([+-]?\\d.*?)\\h?(" + CURRENCY + ")");

    private Numbers() {}

    /** Without a currency sign, and with a plain minus. */
    private static String bare(String written) {
        String text = written.replace('\u2212', '-');
        Matcher money = MONEY.matcher(text);
        return !money.matches() ? text : money.group(2) == null ? money.group(4) : money.group(1) + money.group(3);
    }

    static Optional<String> currencyOf(String cell) {
        Matcher money = MONEY.matcher(cell.length() > 100 || WHOLE.matcher(cell).matches() ? "" : cell);
        return money.matches() ? Optional.of(requireNonNullElse(money.group(2), money.group(5))) : Optional.empty();
    }

    /** Whether it is digits, perhaps with a point that cannot group thousands. Most cells are, and so need no pattern. */
    static boolean isPlain(String cell) {
        int point = cell.indexOf('.');
        if (point < 0) {
            return cell.length() <= 100 && Lines.isDigits(cell);
        }
        return cell.length() <= 100
                && (cell.length() - point != 4 || cell.charAt(0) == '0')
                && Lines.isDigits(cell.substring(0, point))
                && Lines.isDigits(cell.substring(point + 1));
    }

    /** However its marks are meant. */
    public static boolean isNumber(String cell) {
        if (isPlain(cell)) {
            return true;
        }
        try {
            Decimals.number(plain(cell, mark -> Optional.of(true)), "");
            return true;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    /**
     * The plain form of a number; any other text as it is.
     *
     * @param isDecimalMark settles whether a mark as in 1,234 is the decimal one; empty if nothing in the file shows it
     */
    public static String plain(String written, Function<Character, Optional<Boolean>> isDecimalMark) {
        if (written.length() > 100) {
            throw new InvalidInputException("a value is over 100 characters long. Correct it.");
        }
        if (Lines.isDigits(written)) {
            return written;
        }
        String text = bare(written);
        if (text.endsWith("%")) {
            return Decimals.number(
                            Lines.trim(text.substring(0, text.length() - 1)).replace(',', '.'), "the percentage")
                    .scaleByPowerOfTen(-2)
                    .toString();
        }
        if (EITHER_WAY.matcher(text).matches()) {
            char mark = text.charAt(text.length() - 4);
            boolean decimal = isDecimalMark
                    .apply(mark)
                    .orElseThrow(() -> new InvalidInputException(
                            "in " + text + ", the mark could be a decimal one or could group thousands. Write " + text
                                    + "0 or " + text.replace(String.valueOf(mark), "") + "."));
            return text.replace(String.valueOf(mark), decimal ? "." : "");
        }
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches()) {
            return text.replace(grouped.group(1), "").replace(',', '.');
        }
        return FRACTION.matcher(text).matches() ? text.replace(',', '.') : text;
    }

    /** For text in which a point is a decimal point. */
    public static String plain(String text) {
        return plain(text, mark -> mark == '.' ? Optional.of(true) : Optional.empty());
    }

    /** The decimal mark that a cell has beyond doubt. */
    static Optional<Character> markOf(String written) {
        String cell = written.length() > 100 ? "" : bare(written);
        Matcher fraction = FRACTION.matcher(cell);
        return fraction.matches() && !EITHER_WAY.matcher(cell).matches()
                ? Optional.of(fraction.group(1).charAt(0))
                : Optional.empty();
    }
}
