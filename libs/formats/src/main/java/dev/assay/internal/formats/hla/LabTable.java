package dev.assay.internal.formats.hla;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What a lab says lies within what. It only ever makes a name stand for more, so it can take no guard away. */
final class LabTable {
    /** An outer name may be the lab's own, such as that of a cross-reactive group. It then stands for nothing but its rows. */
    private record Row(String outer, List<AlleleSet> outerSets, String inner, List<AlleleSet> innerSets) {}

    private final List<Row> rows = new ArrayList<>();
    private final IdentityHashMap<AlleleSet, AlleleSet> widened = new IdentityHashMap<>();

    void add(String outer, List<AlleleSet> outerSets, String inner, List<AlleleSet> innerSets) {
        rows.add(new Row(outer, outerSets, inner, innerSets));
    }

    boolean defines(String name) {
        return rows.stream().anyMatch(row -> row.outer().equalsIgnoreCase(name));
    }

    /** These, and all that the table puts within them or within this name, at any depth. */
    List<AlleleSet> within(String name, List<AlleleSet> sets) {
        List<AlleleSet> all = new ArrayList<>(sets);
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.add(name);
        List<Row> left = new ArrayList<>(rows);
        for (int before = -1; left.size() != before; ) {
            before = left.size();
            for (Iterator<Row> each = left.iterator(); each.hasNext(); ) {
                Row row = each.next();
                if (names.contains(row.outer())
                        || (!row.outerSets().isEmpty()
                                && row.outerSets().stream()
                                        .allMatch(outer -> all.stream().anyMatch(outer::liesWithin)))) {
                    each.remove();
                    names.add(row.inner());
                    // An allele that is covered already would only bring along the other antigens that it may make.
                    all.addAll(row.innerSets().stream()
                            .filter(inner -> all.stream()
                                    .noneMatch(inner.kind() == AlleleSet.Kind.ALLELE ? inner::meets : inner::equals))
                            .toList());
                }
            }
        }
        return all;
    }

    /** For a typing. */
    AlleleSet widened(AlleleSet typed) {
        return rows.isEmpty()
                ? typed
                : widened.computeIfAbsent(
                        typed,
                        unused -> within(typed.name(), List.of(typed)).stream()
                                .filter(set -> set.gene() == typed.gene() && set.kind() != AlleleSet.Kind.EPITOPE)
                                .reduce(typed, (sum, set) -> sum.orPerhaps(set.possible())));
    }
}
