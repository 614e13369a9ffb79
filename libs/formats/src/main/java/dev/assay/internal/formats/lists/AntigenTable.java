package dev.assay.internal.formats.lists;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares antigens, by the user's table of which lie within which. Where two cannot be compared, it says so. */
final class AntigenTable {
    /** Why a donor cannot give. If it is not {@code certain}, finer typing or a fuller table might allow it. */
    record Obstacle(boolean certain, String reason) {}

    /** Antigens that are known to have splits. Which those are is for the user's table to say. */
    private static final Set<Antigen> BROAD = Set.copyOf(
            Antigen.parseAll("A9 A10 A19 A28 B5 B12 B14 B15 B16 B17 B21 B22 B40 B70 Cw3 DR2 DR3 DR5 DR6 DQ1 DQ3"));

    private final Map<Antigen, Set<Antigen>> parents = new HashMap<>();
    private final Set<Antigen> divided = new HashSet<>();
    private final Map<Antigen, Set<Antigen>> lineages = new HashMap<>();

    void add(Antigen broad, Antigen split) {
        parents.computeIfAbsent(split, unused -> new LinkedHashSet<>()).add(broad);
        divided.add(broad);
    }

    /** Itself, and all that it lies within. */
    private Set<Antigen> lineage(Antigen antigen) {
        return lineages.computeIfAbsent(antigen, unused -> {
            Set<Antigen> found = new LinkedHashSet<>();
            for (Deque<Antigen> next = new ArrayDeque<>(List.of(antigen)); !next.isEmpty(); ) {
                Antigen each = next.pop();
                if (found.add(each)) {
                    next.addAll(parents.getOrDefault(each, Set.of()));
                    if (each.isAllele()) {
                        next.add(each.coarser());
                    }
                }
            }
            return found;
        });
    }

    /** A certain obstacle goes before one that is not. */
    Optional<Obstacle> obstacle(List<Antigen> type, List<Antigen> unacceptable) {
        Obstacle doubt = null;
        for (Antigen antibody : unacceptable) {
            for (Antigen antigen : type) {
                if (lineage(antigen).contains(antibody)) {
                    return Optional.of(new Obstacle(
                            true,
                            "the donor has " + antigen
                                    + (antigen.equals(antibody)
                                            ? ", which is unacceptable"
                                            : ", and " + antibody + " is unacceptable")));
                }
                doubt = doubt != null ? doubt : doubt(antigen, antibody);
            }
            if (doubt == null && type.stream().noneMatch(antigen -> isTypedFor(antigen, antibody))) {
                doubt = new Obstacle(
                        false, antibody + " is unacceptable, and the donor is not typed for " + antibody.locus());
            }
        }
        return Optional.ofNullable(doubt);
    }

    /** An antigen such as Bw4 or DR52 follows from another locus, if the table says how. */
    private boolean isTypedFor(Antigen antigen, Antigen antibody) {
        return antigen.locus().equals(antibody.locus())
                || (divided.contains(antibody)
                        && antigen.locus()
                                .equals(Map.of("Bw", "B", Antigen.DR5X, "DR").get(antibody.locus())));
    }

    private @Nullable Obstacle doubt(Antigen antigen, Antigen antibody) {
        if (!antigen.locus().equals(antibody.locus())) {
            return divided.contains(antibody)
                            && divided.contains(antigen)
                            && parents.keySet().stream()
                                    .map(this::lineage)
                                    .anyMatch(within -> within.contains(antigen) && within.contains(antibody))
                    ? tooCoarse(antigen, antibody)
                    : null;
        }
        if (lineage(antibody).contains(antigen) || mayBeWithin(antigen, antibody) || mayBeWithin(antibody, antigen)) {
            return tooCoarse(antigen, antibody);
        }
        boolean sameGroup = antigen.fields().get(0).equals(antibody.fields().get(0));
        return sameGroup || (antigen.isAllele() && antibody.isAllele())
                ? null
                : Stream.of(antigen, antibody)
                        .map(AntigenTable::group)
                        .filter(group -> BROAD.contains(group) && !divided.contains(group))
                        .findFirst()
                        .map(broad -> new Obstacle(
                                false,
                                "the donor has " + antigen + " and " + antibody
                                        + " is unacceptable, but no table of antigens gives the splits of " + broad))
                        .orElse(null);
    }

    private static Obstacle tooCoarse(Antigen antigen, Antigen antibody) {
        return new Obstacle(
                false, "the donor has " + antigen + ", which cannot be told apart from the unacceptable " + antibody);
    }

    /** Alleles are numbered by their broad antigen, so unless the table places one, it may be of any split. */
    private boolean mayBeWithin(Antigen allele, Antigen split) {
        return allele.isAllele()
                && !split.isAllele()
                && lineage(split).contains(group(allele))
                && lineage(allele).stream()
                        .noneMatch(each -> !each.isAllele()
                                && !each.equals(group(allele))
                                && lineage(each).contains(group(allele)));
    }

    private static Antigen group(Antigen antigen) {
        return new Antigen(antigen.locus(), antigen.fields().subList(0, 1));
    }
}
