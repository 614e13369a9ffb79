package dev.assay.internal.formats.lists;

import dev.assay.internal.model.InvalidInputException;
import java.util.Arrays;
import java.util.Locale;

/** An ABO group. The rhesus factor does not bear on a kidney. */
enum BloodGroup {
    O,
    A,
    B,
    AB;

    static BloodGroup parse(String text) {
        String plain = text.toUpperCase(Locale.ROOT)
                .replaceAll("\\s", "")
                .replaceFirst("(RHD?)?([+−-]|POS(ITIVE)?|NEG(ATIVE)?)$", "")
                .replaceFirst("^A[12]", "A")
                .replace('0', 'O');
        return Arrays.stream(values())
                .filter(group -> group.name().equals(plain))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidInputException("the blood group '" + text + "' is unknown. Write O, A, B or AB."));
    }

    boolean givesTo(BloodGroup recipient) {
        return this == O || this == recipient || recipient == AB;
    }
}
