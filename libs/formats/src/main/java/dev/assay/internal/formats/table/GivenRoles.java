package dev.assay.internal.formats.table;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.InvalidInputException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The roles that the user has given with the option columns, each written as ROLE=NAME. */
public final class GivenRoles {
    static final String IGNORE_ROW = "ignore-row";
    static final String ITEM_ROW = "item-row";

    private static final String OF_A_ROW = "-row";
    private static final Pattern BETWEEN = Pattern.compile(",(?=\\s*\\p{L}[^,=]*=)");
    private static final Pattern MARKS = Pattern.compile("[\\s\\p{Z}\\p{Cc},=]+");
    private static final Pattern JOINS = Pattern.compile("[ _-]+");

    /** By the key of the name. That of a row ends in a mark which no key has. */
    private final Map<String, String> roles = new LinkedHashMap<>();

    private final Map<String, String> written = new HashMap<>();
    private final Map<String, String> unused = new LinkedHashMap<>();

    private final boolean namesRows;
    private final boolean namesPlaces;

    public GivenRoles(List<String> texts) {
        for (String pair : texts.stream().flatMap(BETWEEN::splitAsStream).toList()) {
            String[] parts = pair.split("=", 2);
            String role = parts[0].strip();
            String bare = key(parts[parts.length - 1]);
            String name = role.endsWith(OF_A_ROW) ? bare + "=" : bare;
            if (parts.length < 2
                    || bare.isEmpty()
                    || !roles.computeIfAbsent(name, absent -> role).equals(role)) {
                throw new InvalidInputException(
                        "columns (" + pair
                                + ") must give each column one role, like left=Applicant,right=Job,value=Rating. docs/formats.md lists the roles.");
            }
            written.put(name, parts[1].strip());
            if (!role.endsWith(OF_A_ROW)) {
                unused.put(name, parts[1].strip());
            }
        }
        namesRows = roles.size() > unused.size();
        namesPlaces = roles.keySet().stream().anyMatch(name -> name.contains("#"));
    }

    /** Both, as one option. Where they name the same thing, the later has its way. */
    public static List<String> overriding(List<String> earlier, List<String> later) {
        GivenRoles all = new GivenRoles(earlier);
        GivenRoles more = new GivenRoles(later);
        all.roles.putAll(more.roles);
        all.written.putAll(more.written);
        return all.pairs(role -> true);
    }

    /** Without the marks that the option itself uses. */
    public static String plain(String name) {
        return MARKS.matcher(name).replaceAll(" ").strip();
    }

    /** Names with the same key are one. */
    public static String key(String name) {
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
        return (namesPlaces ? of(table.label(column)) : Optional.<String>empty())
                .or(() -> of(table.headings().get(column)));
    }

    /** By the row's name, or by one of its two with a star for the other. */
    Optional<String> ofRow(String label, List<String> ends) {
        if (!namesRows) {
            return Optional.empty();
        }
        return Stream.concat(
                        Stream.of(label),
                        ends.size() == 2 ? Stream.of(ends.get(0) + " *", "* " + ends.get(1)) : Stream.empty())
                .map(name -> roles.get(key(name) + "="))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** Those with these roles, as they were given. */
    List<String> pairs(Predicate<String> wanted) {
        return roles.keySet().stream()
                .filter(name -> wanted.test(roles.get(name)))
                .map(name -> roles.get(name) + "=" + plain(requireNonNull(written.get(name))))
                .toList();
    }

    /** All but those of the columns with these labels. */
    public List<String> pairsBeyond(Collection<String> labels) {
        GivenRoles rest = new GivenRoles(pairs(role -> true));
        labels.forEach(label -> rest.roles.remove(key(label)));
        return rest.pairs(role -> true);
    }

    /** Notes that the file has something of this name. */
    public void found(String name) {
        unused.remove(key(name));
    }

    public void found(Mapping table) {
        for (int column = 0; !unused.isEmpty() && column < table.headings().size(); column++) {
            found(namesPlaces ? table.label(column) : "");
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
        return "--columns " + Wording.shellWord(String.join(",", pairs));
    }
}
