package dev.assay.internal.formats.hla;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every allele with an unambiguous antigen, and every P and G group, against what the WHO's tables alone say. */
class WhoTablesTest {
    private static final Map<String, String> PREFIXES = Map.of(
            "A*", "A", "B*", "B", "C*", "Cw", "DRB1*", "DR", "DRB3*", "DR", "DRB4*", "DR", "DRB5*", "DR", "DQB1*",
            "DQ");
    private static final Set<String> WITHOUT_ANTIGENS = Set.of("DQA1*", "DPA1*", "DPB1*");

    private final Map<String, String> broadOf = new HashMap<>();
    private final Map<String, String> antigenOf = new TreeMap<>();
    private final Map<String, Set<String>> antigensAt = new HashMap<>();
    private final Map<String, Set<String>> proteinsOf = new HashMap<>();
    private final Map<String, List<Antibody>> antibodies = new HashMap<>();
    private final List<String> forbidden = new ArrayList<>();
    private Nomenclature names;
    private int good;
    private int lost;

    @ParameterizedTest
    @ValueSource(strings = {"default", "splits", "reference"})
    void noOfferIsForbiddenAndFewGoodOnesAreLost(String knowledge) {
        names = new Nomenclature(knowledge.equals("reference") ? WhoFile.in(WhoTables.folder()) : List.of());
        readTables(knowledge.equals("splits"));
        antigenOf.keySet().forEach(allele -> tryAntigens(allele, List.of(allele)));
        requireFewLost("alleles against antigens", 100_000);
        List<String[]> groups = Stream.of("hla_nom_p.txt", "hla_nom_g.txt")
                .flatMap(file -> WhoTables.rows(file).stream())
                .filter(row -> !row[2].isEmpty() && (PREFIXES.containsKey(row[0]) || WITHOUT_ANTIGENS.contains(row[0])))
                .toList();
        groups.forEach(row -> tryAntigens(row[0] + row[2], members(row)));
        requireFewLost("groups against antigens", 20_000);
        groups.forEach(row -> tryAlleles(row[0] + row[2], members(row)));
        requireFewLost("groups against alleles", 400_000);
    }

    private void readTables(boolean asSplits) {
        for (String[] row : WhoTables.rows("rel_ser_ser.txt")) {
            List<String> inner = Stream.of((row[2] + "/" + row[3]).split("/"))
                    .filter(number -> !number.isEmpty())
                    .map(number -> row[0] + number)
                    .toList();
            inner.forEach(antigen -> broadOf.put(antigen, row[0] + row[1]));
            if (asSplits) {
                names.addSplits(row[0] + row[1], String.join(" ", inner));
            }
        }
        for (String[] row : WhoTables.rows("rel_dna_ser.txt")) {
            if (PREFIXES.containsKey(row[0]) && row[2].matches("[1-9]\\d*")) {
                String antigen = PREFIXES.get(row[0]) + row[2];
                antigenOf.put(row[0] + row[1], antigen);
                antigensAt.computeIfAbsent(row[0], unused -> new TreeSet<>()).addAll(lineage(antigen));
            }
            if (!row[1].endsWith("N")) {
                proteinsOf
                        .computeIfAbsent(row[0] + row[1].split(":")[0], unused -> new HashSet<>())
                        .add(protein(row[0] + row[1]));
            }
        }
    }

    private static List<String> members(String[] group) {
        return Stream.of(group[1].split("/"))
                .filter(allele -> !allele.endsWith("N"))
                .map(allele -> group[0] + allele)
                .toList();
    }

    private static String protein(String allele) {
        return allele.replaceFirst("(:\\d+).*", "$1");
    }

    private List<String> lineage(String antigen) {
        return Stream.iterate(antigen, Objects::nonNull, broadOf::get).toList();
    }

    private Typing typing(String name) {
        TypingCells cells = names.typing();
        cells.add(name, null);
        return cells.finish();
    }

    /** An antibody to a split of the allele's own antigen is neither forbidden nor good. */
    private void tryAntigens(String name, List<String> alleles) {
        Set<String> own =
                alleles.stream().map(antigenOf::get).filter(Objects::nonNull).collect(Collectors.toSet());
        Typing typing = typing(name);
        for (String antibody : own.isEmpty() ? Set.<String>of() : antigensAt.get(name.replaceFirst("\\*.*", "*"))) {
            boolean binds = own.stream().anyMatch(antigen -> lineage(antigen).contains(antibody));
            if (binds || Collections.disjoint(lineage(antibody), own)) {
                tally(name, typing, antibody, binds);
            }
        }
    }

    /** Against each member, and each other protein of its family. */
    private void tryAlleles(String group, List<String> alleles) {
        Set<String> own = alleles.stream().map(WhoTablesTest::protein).collect(Collectors.toSet());
        Typing typing = typing(group);
        Stream.concat(own.stream(), proteinsOf.getOrDefault(group.split(":")[0], Set.of()).stream())
                .distinct()
                .forEach(antibody -> tally(group, typing, antibody, own.contains(antibody)));
    }

    private void tally(String name, Typing typing, String antibody, boolean binds) {
        boolean offered = typing.obstacles(
                        antibodies.computeIfAbsent(antibody, unused -> names.antibodies(antibody, null, 0)))
                .isEmpty();
        if (binds && offered) {
            forbidden.add(name + " against " + antibody);
        }
        good += binds ? 0 : 1;
        lost += binds || offered ? 0 : 1;
    }

    private void requireFewLost(String what, int leastTried) {
        System.out.println(what + ": " + lost + " of " + good + " good offers lost");
        assertThat(forbidden).isEmpty();
        assertThat(good).isGreaterThan(leastTried);
        assertThat(100 * lost).as(what).isLessThanOrEqualTo(good);
        good = 0;
        lost = 0;
    }
}
