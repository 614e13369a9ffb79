package dev.assay.internal.formats.lists;

import dev.assay.internal.formats.table.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A row of a list of donors or of recipients.
 *
 * @param antigens a donor's type, or those that a recipient cannot accept
 * @param identifiers as a lab's order names them
 */
record Person(String name, int line, BloodGroup group, List<Antigen> antigens, Map<String, String> identifiers) {
    private static final String OWN_KIND = "identifier:";
    private static final String LAB_ID = "lab_id";
    static final List<String> IDENTIFIERS =
            List.of(LAB_ID, "specimen", "family_name", "given_name", "birth_date", "sex", OWN_KIND);

    /** The side is also the column of the name. */
    static Person of(String side, Table table, Table.Row row, int line, List<Antigen> antigens) {
        Map<String, String> identifiers = new HashMap<>();
        for (String column : table.columns()) {
            if ((IDENTIFIERS.contains(column) || column.startsWith(OWN_KIND))
                    && !row.text(column).isEmpty()) {
                identifiers.put(
                        column.equals(LAB_ID)
                                ? side
                                : side + "-"
                                        + (column.startsWith(OWN_KIND)
                                                ? column.substring(OWN_KIND.length())
                                                : column.replace('_', '-')),
                        row.text(column));
            }
        }
        return new Person(
                row.required(side), line, BloodGroup.parse(row.required("blood_group")), antigens, identifiers);
    }
}
