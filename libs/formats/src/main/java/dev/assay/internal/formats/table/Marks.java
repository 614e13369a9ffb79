package dev.assay.internal.formats.table;

import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.model.InvalidInputException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The columns that say whether a row counts. Each holds yes and no, unless its role names the codes, as in {@code forbidden:conflict}. */
final class Marks {
    static final String ALLOWED = "allowed";
    static final String FORBIDDEN = "forbidden";

    private static final Pattern ROLE = Pattern.compile("(" + ALLOWED + "|" + FORBIDDEN + ")(:.+)?");
    private static final Pattern YES =
            Pattern.compile("(?iu)y(es)?|t(rue)?|1(\\.0)?|[✓✔]|ok|compatible|ja|oui|s[iíì]|sim|да|是|wahr|vrai");
    private static final Pattern NO =
            Pattern.compile("(?iu)no?|f(alse)?|0(\\.0)?|[✗✘]|incompatible|nein|nee|nej|non|não|нет|否|falsch|faux");

    private final Mapping mapping;
    private final int[] columns;

    Marks(Mapping mapping, Reading reading) {
        this.mapping = mapping;
        columns = mapping.columnsWith(Marks::isMark);
        ColumnContent.of(mapping, mapping.columnsWith(role -> isMark(role) && role.contains(":")), reading.faults)
                .forEach((column, content) -> {
                    if (!content.mayHoldAny(codes(column))) {
                        throw reading.faults.fatal(
                                mapping.line(),
                                "the option columns gives " + mapping.roles().get(column) + ", but "
                                        + mapping.place(column) + " holds only " + content.codes()
                                        + ". Correct the code, or ignore the column.");
                    }
                });
    }

    static boolean isMark(String role) {
        return ROLE.matcher(role).matches();
    }

    static Optional<Boolean> meaning(String cell) {
        return YES.matcher(cell).matches()
                ? Optional.of(true)
                : NO.matcher(cell).matches() ? Optional.of(false) : Optional.empty();
    }

    private List<String> codes(int column) {
        String role = mapping.roles().get(column).toLowerCase(Locale.ROOT);
        return role.contains(":")
                ? List.of(role.substring(role.indexOf(':') + 1).split(" *\\| *"))
                : List.of();
    }

    boolean allow(Table.Row row) {
        for (int column : columns) {
            String cell = row.text(column);
            boolean allowing = mapping.roles().get(column).startsWith(ALLOWED);
            if (cell.isEmpty() && !allowing) {
                continue;
            }
            boolean marked = !codes(column).isEmpty()
                    ? codes(column).contains(cell.toLowerCase(Locale.ROOT))
                    : meaning(cell)
                            .orElseThrow(() -> new InvalidInputException(
                                    "'" + mapping.headings().get(column) + "' (" + cell
                                            + ") must be yes or no. Or name its codes with the option columns, like "
                                            + mapping.roles().get(column)
                                            + ":CODE=" + mapping.label(column) + ", or give ignore="
                                            + mapping.label(column) + "."));
            if (marked != allowing) {
                return false;
            }
        }
        return true;
    }
}
