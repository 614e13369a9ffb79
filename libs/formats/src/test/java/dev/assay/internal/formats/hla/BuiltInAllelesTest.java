package dev.assay.internal.formats.hla;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.formats.text.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Works the built-in facts out from the WHO's tables. With -Dassay.regenerate it writes them, for a new release of those. */
class BuiltInAllelesTest {
    private static final Path RESOURCE = Path.of("src/main/resources/dev/assay/internal/formats/hla/alleles.txt");
    private static final Comparator<Protein> ORDER =
            Comparator.comparing(Protein::gene).thenComparing(Protein::family).thenComparing(Protein::number);
    private static final String PREFACE = """
            # What Assay knows of HLA proteins. The facts are from IPD-IMGT/HLA %s, and BuiltInAllelesTest writes them.
            # A list like "2:1 9 66-68" is the proteins 02:01, 02:09, 02:66, 02:67 and 02:68.
            # newest GENE FAMILIES N     these families have proteins up to the number N
            # makes GENE ANTIGENS LIST   exceptions to a family's own antigen. One with a ? is an expert's reading
            # P GENE - LIST              proteins whose binding domains are the same
            # G GENE NAME LIST           the proteins of a G group, where they are not those of its P group
            """;

    @Test
    void theyAreThoseOfTheWhosTables() throws IOException {
        Alleles alleles = new Alleles();
        List<Input> files = WhoFile.in(WhoTables.folder());
        files.forEach(file -> WhoFile.of(file).orElseThrow().addTo(alleles, new Serology(), file));
        List<String> lines = new ArrayList<>();
        alleles.newest.forEach((gene, families) -> families.entrySet().stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getValue, TreeMap::new, Collectors.mapping(Map.Entry::getKey, Collectors.toList())))
                .forEach((newest, alike) ->
                        ranges(alike).forEach(range -> lines.add("newest " + gene + " " + range + " " + newest))));
        alleles.exceptions.keySet().stream()
                .collect(Collectors.groupingBy(
                        protein -> protein.gene() + " " + names(alleles.exceptions.get(protein)),
                        TreeMap::new,
                        Collectors.toSet()))
                .forEach((antigens, proteins) -> lines.add("makes " + antigens + " " + list(proteins)));
        alleles.pGroups.keySet().stream()
                .filter(protein -> protein.equals(Collections.min(alleles.pGroup(protein), ORDER)))
                .sorted(ORDER)
                .forEach(first -> lines.add("P " + first.gene() + " - " + list(alleles.pGroup(first))));
        new TreeMap<>(alleles.gGroups).forEach((name, proteins) -> {
            String[] parts = name.split("\\*");
            if (!proteins.isEmpty() && !proteins.equals(alleles.pGroup(Protein.of(Gene.valueOf(parts[0]), parts[1])))) {
                lines.add("G " + parts[0] + " " + parts[1] + " " + list(proteins));
            }
        });
        String version = files.get(0).head().replaceFirst("(?s).*?IPD-IMGT/HLA (\\S+).*", "$1");
        String text = PREFACE.formatted(version) + String.join("\n", lines) + "\n";
        if (System.getProperty("assay.regenerate") != null) {
            Files.writeString(RESOURCE, text);
        }
        assertThat(RESOURCE).hasContent(text);
    }

    private static String names(Alleles.Antigens antigens) {
        return Stream.concat(
                        antigens.main().stream().sorted(),
                        antigens.also().stream().sorted().map(name -> name + "?"))
                .collect(joining(","));
    }

    private static String list(Set<Protein> proteins) {
        return proteins.stream()
                .sorted(ORDER)
                .collect(Collectors.groupingBy(
                        Protein::family, TreeMap::new, Collectors.mapping(Protein::number, Collectors.toList())))
                .entrySet()
                .stream()
                .map(family -> family.getKey() + ":" + String.join(" ", ranges(family.getValue())))
                .collect(joining(" "));
    }

    private static List<String> ranges(List<Integer> rising) {
        List<String> ranges = new ArrayList<>();
        int first = 0;
        for (int last = 0; last < rising.size(); last++) {
            if (last + 1 == rising.size() || rising.get(last + 1) > rising.get(last) + 1) {
                ranges.add(rising.get(first) + (last > first ? "-" + rising.get(last) : ""));
                first = last + 1;
            }
        }
        return ranges;
    }
}
