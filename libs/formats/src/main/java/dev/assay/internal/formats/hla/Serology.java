package dev.assay.internal.formats.hla;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How antigens lie within one another, which bear Bw4 or Bw6, and which go with DR51, DR52 or DR53. */
final class Serology {
    static final String BW4 = "Bw4";
    static final String BW6 = "Bw6";

    /** A broad antigen, and then its splits. Whoever has it has one of them. */
    private static final String SPLITS = """
            A9 A23 A24, A10 A25 A26 A34 A66, A19 A29 A30 A31 A32 A33 A74, A28 A68 A69, B5 B51 B52, B12 B44 B45, B14 B64 B65,
            B15 B62 B63 B75 B76 B77, B16 B38 B39, B17 B57 B58, B21 B49 B50, B22 B54 B55 B56, B40 B60 B61, B70 B71 B72,
            Cw3 Cw9 Cw10, DQ1 DQ5 DQ6, DQ3 DQ7 DQ8 DQ9, DR2 DR15 DR16, DR3 DR17 DR18, DR5 DR11 DR12, DR6 DR13 DR14""";

    /** An antigen, and then its associated ones: rare forms of it, which only named alleles make. */
    private static final String ASSOCIATED = """
            A2 A203 A210, A24 A2403, B7 B703, B21 B4005, B27 B2708, B39 B3901 B3902, B51 B5102 B5103, DR1 DR103,
            DR14 DR1403 DR1404""";

    /** What lies within one of these bears the same, unless it is listed itself. */
    private static final Map<String, List<String>> BEARERS = Map.of(
            BW4,
            words("A9 A25 A32 B5 B13 B17 B27 B37 B38 B44 B47 B49 B53 B59 B63 B77"),
            BW6,
            words(
                    "B7 B8 B14 B18 B22 B2708 B35 B39 B40 B4005 B41 B42 B45 B46 B48 B50 B62 B67 B70 B73 B75 B76 B78 B81 B82 B83"));

    /** Alleles that are reported to differ from their antigen in this. They are taken to bear either. */
    private static final Set<String> ODD_BEARERS = Set.copyOf(words("""
            A*01:95 A*02:81 A*02:87 A*02:112 A*02:124 A*02:129 A*02:136 A*03:152 A*29:13 A*31:07 A*31:08 A*31:10 A*33:21 A*68:36
            B*07:27 B*07:36 B*07:38 B*07:81 B*08:02 B*08:03 B*08:52 B*08:78 B*13:09 B*13:39 B*15:23 B*15:24 B*15:36 B*15:43
            B*15:87 B*15:89 B*15:115 B*18:09 B*18:54 B*18:67 B*27:12 B*27:18 B*27:26 B*27:33 B*27:40 B*27:42 B*27:44 B*37:05
            B*37:11 B*37:14 B*40:13 B*40:19 B*40:47 B*40:96 B*40:109 B*40:110 B*40:117 B*44:46 B*44:75 B*44:90 B*44:129
            B*44:131 B*47:02 B*47:03 B*48:18 B*56:07 B*56:21 B*57:12"""));

    private static final Map<Gene, List<String>> LINKED =
            Map.of(Gene.DRB5, words("DR2"), Gene.DRB3, words("DR3 DR5 DR6"), Gene.DRB4, words("DR4 DR7 DR9"));

    private final Map<String, List<String>> splits = new HashMap<>();
    private final Map<String, List<String>> associated = new HashMap<>();
    private final Map<String, String> parents = new HashMap<>();

    Serology() {
        for (String row : SPLITS.split(",", -1)) {
            words(row).stream().skip(1).forEach(split -> add(splits, words(row).get(0), split));
        }
        for (String row : ASSOCIATED.split(",", -1)) {
            words(row).stream()
                    .skip(1)
                    .forEach(rare -> add(associated, words(row).get(0), rare));
        }
    }

    private static List<String> words(String text) {
        return List.of(text.strip().split("\\s+"));
    }

    private void add(Map<String, List<String>> relation, String outer, String inner) {
        if (!within(outer).contains(inner) && !within(inner).contains(outer)) {
            relation.computeIfAbsent(outer, unused -> new ArrayList<>()).add(inner);
            parents.putIfAbsent(inner, outer);
        }
    }

    /** An antigen that is newer than these tables counts as a split, since any allele of the outer one may turn out to make it. */
    void learn(String outer, String inner) {
        add(splits, outer, inner);
    }

    boolean places(String antigen) {
        return parents.containsKey(antigen) || splits.containsKey(antigen);
    }

    /** Itself, its splits and its associated antigens, at any depth. */
    Set<String> within(String antigen) {
        Set<String> all = new LinkedHashSet<>(List.of(antigen));
        Stream.of(splits, associated)
                .flatMap(relation -> relation.getOrDefault(antigen, List.of()).stream())
                .forEach(inner -> all.addAll(within(inner)));
        return all;
    }

    /** Itself and its splits: what it may turn out to be, short of a rare form. */
    Set<String> orSplits(String antigen) {
        Set<String> all = new LinkedHashSet<>(List.of(antigen));
        splits.getOrDefault(antigen, List.of()).forEach(split -> all.addAll(orSplits(split)));
        return all;
    }

    /** The splits that it may be, as mismatches are counted. A rare form counts as its antigen. */
    Set<String> finest(String antigen) {
        String outer = parents.get(antigen);
        return outer != null && associated.getOrDefault(outer, List.of()).contains(antigen)
                ? finest(outer)
                : orSplits(antigen).stream()
                        .filter(each -> !splits.containsKey(each))
                        .collect(Collectors.toSet());
    }

    /** A broad antigen whose splits differ bears neither, and they speak for it. A B antigen that is not known here may bear either. */
    boolean bears(String antigen, String epitope) {
        for (String each = antigen; each != null; each = parents.get(each)) {
            for (Map.Entry<String, List<String>> bearers : BEARERS.entrySet()) {
                if (bearers.getValue().contains(each)) {
                    return bearers.getKey().equals(epitope);
                }
            }
        }
        return antigen.startsWith(Gene.B.prefix) && !splits.containsKey(antigen);
    }

    static Set<Protein> oddBearers(Gene gene) {
        return ODD_BEARERS.stream()
                .filter(allele -> allele.startsWith(gene + "*"))
                .map(allele -> Protein.of(gene, allele.substring(allele.indexOf('*') + 1)))
                .collect(Collectors.toSet());
    }

    /** The DR antigens that nearly always come with this gene. */
    Set<String> linkedTo(Gene secondDr) {
        return LINKED.getOrDefault(secondDr, List.of()).stream()
                .flatMap(broad -> within(broad).stream())
                .collect(Collectors.toSet());
    }
}
