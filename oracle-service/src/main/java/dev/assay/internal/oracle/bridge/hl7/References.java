package dev.assay.internal.oracle.bridge.hl7;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tells Assay's references from a lab's own numbers, by their form. Whether the order exists is for the desk to say. */
final class References {
    private static final Pattern FORM = Pattern.compile("(?i)(?<![a-z0-9])[a-v0-9]{16}-[1-9]\\d{0,5}(?![a-z0-9])");

    private References() {}

    static boolean isOurs(String number) {
        return FORM.matcher(number).matches();
    }

    /** Wherever they stand in a text that cannot be read. */
    static List<String> within(String text) {
        return FORM.matcher(text)
                .results()
                .map(found -> found.group().toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
    }
}
