package dev.assay.internal.formats.lists;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.formats.table.GivenRoles;
import dev.assay.internal.formats.table.Headers;
import dev.assay.internal.formats.table.Mapping;
import dev.assay.internal.formats.table.Sheet;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One list of people, with a role for each of its columns. It is proposed from the headings and the option columns.
 *
 * @param whose the people that it lists. Either, if a row has a donor and their recipient
 * @param roles by column. One that is ignored, or still needs a role, is not here
 */
record ListTable(Input input, Mapping mapping, Field.Whose whose, SortedMap<Integer, ListRole> roles) {
    /** With the header that names most. Empty if no row near the top of these sheets looks like that of a list. */
    static Optional<ListTable> find(Input input, List<Sheet> sheets, GivenRoles given) {
        List<ListTable> found = sheets.stream()
                .flatMap(sheet -> Headers.candidates(input, sheet).stream())
                .map(header -> new ListTable(input, header, Field.Whose.EITHER, named(header, given)))
                .filter(list -> Stream.of(Field.DONOR, Field.RECIPIENT, Field.ID, Field.BLOOD_GROUP)
                                .anyMatch(list::has)
                        && list.roles.size() > 1)
                .toList();
        // A header may take two lines. One further down would make a title of the people above it.
        int first = found.stream()
                .filter(ListTable::isPlainlyOfPeople)
                .mapToInt(list -> list.mapping.line())
                .min()
                .orElse(Integer.MAX_VALUE);
        return found.stream()
                .filter(list -> list.mapping.line() - 1 <= first)
                .max(Comparator.<ListTable>comparingInt(list -> list.roles.size())
                        .thenComparingInt(list -> -list.mapping.line()));
    }

    static SortedMap<Integer, ListRole> named(Mapping header, GivenRoles given) {
        SortedMap<Integer, ListRole> roles = new TreeMap<>();
        for (int column = 0; column < header.headings().size(); column++) {
            int place = column;
            ListRole.of(given.of(header, column).orElse(header.headings().get(column)))
                    .ifPresent(role -> roles.put(place, role));
        }
        return roles;
    }

    boolean has(Field field) {
        return roles.values().stream().anyMatch(role -> role.field() == field);
    }

    boolean has(Field.Whose side, Field field) {
        return roles.values().stream().anyMatch(role -> role.field() == field && role.whose() == side);
    }

    /** A table of arcs may have such columns too, for its own use. */
    boolean isPlainlyOfPeople() {
        return has(Field.BLOOD_GROUP)
                && (has(Field.HLA) || has(Field.UNACCEPTABLE))
                && Stream.of(Field.DONOR, Field.RECIPIENT, Field.ID).anyMatch(this::has)
                && !Stream.of(Field.DONOR, Field.RECIPIENT, Field.PAIRED_WITH).allMatch(this::has);
    }

    private Field.Whose listed() {
        boolean twoGroups = roles.values().stream()
                        .filter(role -> role.field() == Field.BLOOD_GROUP)
                        .count()
                > 1;
        if (has(Field.DONOR) && (twoGroups || has(Field.Whose.DONOR, Field.HLA)) && has(Field.UNACCEPTABLE)) {
            return Field.Whose.EITHER;
        }
        return !has(Field.UNACCEPTABLE)
                        && (has(Field.DONOR) || has(Field.PAIRED_WITH) || (has(Field.ID) && has(Field.HLA)))
                ? Field.Whose.DONOR
                : Field.Whose.RECIPIENT;
    }

    /** Gives every column to one person, and lets antigens run on under blank headings. */
    ListTable settled(GivenRoles given) {
        Field.Whose listed = listed();
        Mapping whole = mapping.overAllCells(faults());
        SortedMap<Integer, ListRole> settled = new TreeMap<>();
        List<String> labels = new ArrayList<>();
        Optional<ListRole> before = Optional.empty();
        for (int column = 0; column < whole.headings().size(); column++) {
            boolean blank = whole.headings().get(column).isEmpty();
            Optional<ListRole> role = blank
                            && before.filter(left -> left.field().runsOn()).isPresent()
                    ? before
                    : Optional.ofNullable(roles.get(column))
                            .flatMap(listed == Field.Whose.EITHER ? ofPair(column) : named -> ofList(named, listed));
            boolean ignored = whole.roles().get(column).equals(Mapping.IGNORE)
                    || given.of(whole, column).filter(Mapping.IGNORE::equals).isPresent();
            int place = column;
            role.ifPresent(found -> settled.put(place, found));
            labels.add(role.map(found -> label(place, found, listed)).orElse(ignored ? Mapping.IGNORE : ""));
            before = role;
        }
        return new ListTable(input, whole.with(labels), listed, settled);
    }

    /** Lists may share a heading, such as ID, so its role is written as it would suit both. */
    private String label(int column, ListRole role, Field.Whose listed) {
        ListRole named = roles.getOrDefault(column, role);
        return named.field() == role.field() ? role.label(listed == Field.Whose.EITHER) : named.label(false);
    }

    private static Optional<ListRole> ofList(ListRole role, Field.Whose listed) {
        boolean donors = listed == Field.Whose.DONOR;
        Field field = switch (role.field()) {
            case ID -> donors ? Field.DONOR : Field.RECIPIENT;
            case RECIPIENT, PAIRED_WITH -> donors ? Field.PAIRED_WITH : Field.RECIPIENT;
            default -> role.field();
        };
        return field == role.field() ? role.of(listed) : Optional.of(new ListRole(listed, field, ""));
    }

    /** A heading that names no side is of the person whose columns it follows. A status or a centre is of the pair. */
    private Function<ListRole, Optional<ListRole>> ofPair(int column) {
        return role -> {
            if (role.field() == Field.PAIRED_WITH || role.field() == Field.ID) {
                return Optional.of(new ListRole(Field.Whose.RECIPIENT, Field.RECIPIENT, ""))
                        .filter(unused -> role.field() != Field.ID);
            }
            if (role.whose() != Field.Whose.EITHER
                    || (Set.of(Field.STATUS, Field.CENTRE).contains(role.field())
                            && roles.values().stream()
                                            .filter(other -> other.field() == role.field())
                                            .count()
                                    == 1)) {
                return Optional.of(role);
            }
            Field.Whose side = sideBefore(column);
            boolean donorHas = roles.keySet().stream()
                    .anyMatch(other -> requireNonNull(roles.get(other)).field() == role.field()
                            && sideBefore(other + 1) == Field.Whose.DONOR);
            if (side != Field.Whose.DONOR
                    && !donorHas
                    && Set.of(Field.HLA, Field.AGE).contains(role.field())) {
                // No list does without the donor's typing. A lone age could be of either, and so is for the user to
                // place.
                return role.of(Field.Whose.DONOR).filter(unused -> role.field() == Field.HLA);
            }
            return role.of(side).filter(unused -> side != Field.Whose.EITHER);
        };
    }

    private Field.Whose sideBefore(int column) {
        return roles.headMap(column).values().stream()
                .map(role -> role.field() == Field.PAIRED_WITH ? Field.Whose.RECIPIENT : role.whose())
                .reduce(Field.Whose.EITHER, (earlier, later) -> later == Field.Whose.EITHER ? earlier : later);
    }

    /** As the option columns takes it. Antigens that run on need no role of their own. */
    List<String> pairs() {
        return mapping.with(IntStream.range(0, mapping.roles().size())
                        .mapToObj(column -> mapping.headings().get(column).isEmpty() && roles.containsKey(column)
                                ? ""
                                : mapping.roles().get(column))
                        .toList())
                .pairs(role -> role);
    }

    Faults faults() {
        return new Faults(input, mapping.sheet().name());
    }

    /** Notes the columns that it lacks, or has twice. */
    void check(Faults faults) {
        Map<ListRole, Integer> seen = new HashMap<>();
        roles.forEach((column, role) -> {
            Integer first = seen.putIfAbsent(role, column);
            if (first != null && !role.field().runsOn()) {
                faults.add(
                        mapping.line(),
                        mapping.place(first) + " and " + mapping.place(column) + " both give "
                                + mapping.roles().get(column)
                                + ". Say which is meant, as with "
                                + GivenRoles.option(List.of(Mapping.IGNORE + "=" + mapping.label(column))) + ".");
            }
        });
        for (Field.Whose side : List.of(Field.Whose.DONOR, Field.Whose.RECIPIENT)) {
            List<Field> needed = side == Field.Whose.DONOR
                    ? List.of(Field.DONOR, Field.PAIRED_WITH, Field.BLOOD_GROUP, Field.HLA)
                    : List.of(Field.RECIPIENT, Field.BLOOD_GROUP, Field.UNACCEPTABLE);
            needed.stream()
                    .filter(field -> (whose == side || (whose == Field.Whose.EITHER && field != Field.PAIRED_WITH))
                            && !has(side, field))
                    .map(field -> new ListRole(side, field, "").label(whose == Field.Whose.EITHER))
                    .forEach(role -> faults.add(
                            mapping.line(),
                            "a list of " + side.label() + "s needs the column " + role
                                    + (role.equals("paired_with") ? ", which is empty for an altruist" : "")
                                    + ". Add it, or name yours with --columns '" + role + "=HEADING'."));
        }
    }
}
