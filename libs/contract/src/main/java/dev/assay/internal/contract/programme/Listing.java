package dev.assay.internal.contract.programme;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What the lists say of one person.
 *
 * @param side donor or recipient
 * @param cells by role, such as blood_group. Antigens and refused donors may take several cells
 */
public record Listing(String side, String name, Map<String, List<String>> cells) {
    public static final String DONOR = "donor";
    public static final String RECIPIENT = "recipient";
    public static final String STATUS = "status";
    public static final String PAIRED_WITH = "paired_with";
    public static final String REFUSED_DONORS = "refused_donors";
    public static final String BLOOD_GROUP = "blood_group";
    public static final String CENTRE = "centre";
    public static final String CPRA = "cpra";
    public static final String LISTED = "listed";
    public static final String REQUIRED = "required";
    public static final String LAB_ID = "lab_id";

    public Listing {
        cells = Collections.unmodifiableMap(new TreeMap<>(cells));
    }

    public static String title(String side, String name) {
        return side + " " + name;
    }

    /** It tells them from everybody else. */
    public String title() {
        return title(side, name);
    }

    public boolean gives() {
        return side.equals(DONOR);
    }

    /** Empty if there is none. */
    public String cell(String role) {
        return String.join(role.equals(REFUSED_DONORS) ? ", " : " ", cells.getOrDefault(role, List.of()));
    }

    /** Without the role, if all values are blank. */
    public Listing with(String role, List<String> values) {
        Map<String, List<String>> changed = new TreeMap<>(cells);
        changed.put(role, values.stream().filter(value -> !value.isBlank()).toList());
        changed.values().removeIf(List::isEmpty);
        return new Listing(side, name, changed);
    }

    public Listing with(String role, String value) {
        return with(role, List.of(value));
    }

    public Listing named(String other) {
        return new Listing(side, other, cells);
    }

    /** Each cell that differs from an earlier listing's, in words. */
    public List<String> since(Listing before) {
        return Stream.concat(before.cells.keySet().stream(), cells.keySet().stream())
                .distinct()
                .sorted()
                .filter(role -> !cell(role).equals(before.cell(role)))
                .map(role -> role + " from " + before.shown(role) + " to " + shown(role))
                .toList();
    }

    private String shown(String role) {
        return cell(role).isEmpty() ? role.equals(STATUS) ? "active" : "nothing" : cell(role);
    }
}
