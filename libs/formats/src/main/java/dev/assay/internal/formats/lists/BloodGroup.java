package dev.assay.internal.formats.lists;

import dev.assay.internal.model.InvalidInputException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An ABO group. The rhesus factor does not bear on a kidney.
 *
 * @param subtype of A: 1 or 2, or 0 if it is not given
 */
record BloodGroup(boolean a, int subtype, boolean b) {
    private static final Pattern RHESUS =
            Pattern.compile("\\(?(RH\\(?D?\\)?|D)?([+−–-](VE)?|POS(ITIVE)?|NEG(ATIVE)?)\\)?$");

    static BloodGroup parse(String text) {
        String plain = RHESUS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)
                        .toUpperCase(Locale.ROOT)
                        .replaceAll("\\s", ""))
                .replaceFirst("")
                .replace('0', 'O');
        if (!plain.matches("O|B|A[12]?B?")) {
            throw new InvalidInputException("the blood group '" + text + "' is unknown. Write O, A, B or AB.");
        }
        return new BloodGroup(
                plain.contains("A"), plain.contains("1") ? 1 : plain.contains("2") ? 2 : 0, plain.contains("B"));
    }

    /** From a cell that lists them. */
    static List<BloodGroup> parseAll(String cell) {
        return Stream.of((cell.matches("(?i)any|all") ? "O A B AB" : cell).split("(?i)([\\s,;/|&]|\\b(and|or)\\b)+"))
                .filter(word -> !word.isEmpty())
                .map(BloodGroup::parse)
                .toList();
    }

    boolean givesTo(BloodGroup recipient) {
        return (!a || recipient.a) && (!b || recipient.b);
    }

    /** Whatever the subtype. */
    boolean isLike(BloodGroup other) {
        return a == other.a && b == other.b;
    }

    @Override
    public String toString() {
        return a || b ? (a ? "A" : "") + (subtype > 0 ? subtype : "") + (b ? "B" : "") : "O";
    }
}
