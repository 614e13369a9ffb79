package dev.assay.internal.formats.table;

import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.InvalidInputException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The roles that the user has given with the option columns, each written as ROLE=NAME. */
public final class GivenRoles {
    private static final Pattern BETWEEN = Pattern.compile(",(?=\\s*\\p{L}[^,=]*=)");
    private static final Pattern MARKS = Pattern.compile("[\\s\\p{Z}\\p{Cc},=]+");
    private static final Pattern JOINS = Pattern.compile("[ _-]+");

    /** By the key of the name. */
    private final Map<String, String> roles = new LinkedHashMap<>();

    private final Map<String, String> unused = new LinkedHashMap<>();

    public GivenRoles(List<String> texts) {
        for (String pair : texts.stream().flatMap(BETWEEN::splitAsStream).toList()) {
            String[] parts = pair.split("=", 2);
            String name = key(parts[parts.length - 1]);
            String role = parts[0].strip();
            if (parts.length < 2
                    || name.isEmpty()
                    || !roles.computeIfAbsent(name, absent -> role).equals(role)) {
                throw new InvalidInputException(
                        "columns (" + pair
                                + ") must give each column one role, like left=Applicant,right=Job,value=Rating. docs/formats.md lists the roles.");
            }
            unused.put(name, parts[1].strip());
        }
    }

    /** Without the marks that the option itself uses. */
    static String plain(String name) {
        return MARKS.matcher(name).replaceAll(" ").strip();
    }

    /** Names with the same key are one. */
    static String key(String name) {
        return JOINS.matcher(plain(Lines.clean(name)).toLowerCase(Locale.ROOT)).replaceAll("_");
    }

    public Collection<String> roles() {
        return roles.values();
    }

    public Optional<String> of(String name) {
        return Optional.ofNullable(roles.isEmpty() ? null : roles.get(key(name)));
    }

    /** By the column's label, or by its heading alone. */
    public Optional<String> of(Mapping table, int column) {
        return roles.isEmpty()
                ? Optional.empty()
                : of(table.label(column)).or(() -> of(table.headings().get(column)));
    }

    /** Notes that the file has something of this name. */
    public void found(String name) {
        unused.remove(key(name));
    }

    public void found(Mapping table) {
        for (int column = 0; !unused.isEmpty() && column < table.headings().size(); column++) {
            found(table.label(column));
            found(table.headings().get(column));
        }
    }

    /** A name that nothing has may be a slip for one that the user relies on. One that is only to be ignored may be absent. */
    public Optional<String> missing() {
        return unused.entrySet().stream()
                .filter(name -> !Mapping.IGNORE.equals(roles.get(name.getKey())))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** The option, ready to paste into a shell. */
    public static String option(List<String> pairs) {
        return "--columns '" + String.join(",", pairs).replace("'", "'\\''") + "'";
    }
}
