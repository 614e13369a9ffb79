package dev.assay.internal.formats.hla;

import static java.util.Objects.requireNonNullElse;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An antibody's strength, as its mean fluorescence intensity. */
final class Strength {
    private static final String NUMBER = "(\\d{1,3}(?:[.,' ]\\d{3})+|\\d+)(?:[.,](\\d{1,2}))?\\s*(k?)";
    private static final Pattern WRITTEN = Pattern.compile(
            "(?i)(?:MFI\\s*[:=]?\\s*)?([<>≤≥~≈]?)(=?)\\s*(?:" + NUMBER + "\\s*-\\s*)?" + NUMBER + "(\\+?)(?:\\s*MFI)?");

    private Strength() {}

    /** The most that it can be: of a range its top, and no limit for one like >20000. Empty if the text is no strength. */
    static OptionalDouble most(String text) {
        Matcher written = WRITTEN.matcher(text);
        if (!written.matches()) {
            return OptionalDouble.empty();
        }
        double number = Math.max(number(written, 3), number(written, 6));
        if (written.group(1).matches("[>≥]") || !written.group(9).isEmpty()) {
            return OptionalDouble.of(Double.POSITIVE_INFINITY);
        }
        return OptionalDouble.of(
                written.group(1).equals("<") && written.group(2).isEmpty() ? Math.nextDown(number) : number);
    }

    private static double number(Matcher written, int group) {
        return written.group(group) == null
                ? 0
                : Double.parseDouble(written.group(group).replaceAll("\\D", "") + "."
                                + requireNonNullElse(written.group(group + 1), "0"))
                        * (written.group(group + 2).isEmpty() ? 1 : 1000);
    }
}
