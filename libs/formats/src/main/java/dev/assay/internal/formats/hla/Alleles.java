package dev.assay.internal.formats.hla;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which alleles there are, the antigens of those that are exceptions, and the P and G groups. */
final class Alleles {
    /**
     * The antigens that a protein may make.
     *
     * @param also those that experts have seen it react as, beside the WHO's own
     */
    record Antigens(Set<String> main, Set<String> also) {
        Antigens and(Antigens other) {
            return new Antigens(union(main, other.main), union(also, other.also));
        }

        private static Set<String> union(Set<String> first, Set<String> second) {
            return Stream.concat(first.stream(), second.stream()).collect(Collectors.toCollection(TreeSet::new));
        }
    }

    /** For each gene and family, the number of its newest protein. */
    final Map<Gene, SortedMap<Integer, Integer>> newest = new EnumMap<>(Gene.class);

    /** The same, as far as the groups are known. A newer protein may be in any group of its family. */
    final Map<Gene, SortedMap<Integer, Integer>> grouped = new EnumMap<>(Gene.class);

    final Map<Protein, Antigens> exceptions = new HashMap<>();

    /** By each of their members. */
    final Map<Protein, Set<Protein>> pGroups = new HashMap<>();

    /** By name. One that is not here has the proteins of its P group. */
    final Map<String, Set<Protein>> gGroups = new HashMap<>();

    /** Reads the lines that the resource describes at its top. */
    static Alleles builtIn() {
        Alleles alleles = new Alleles();
        try (BufferedReader lines = new BufferedReader(
                new InputStreamReader(requireNonNull(Alleles.class.getResourceAsStream("alleles.txt")), UTF_8))) {
            lines.lines().filter(line -> !line.startsWith("#")).forEach(line -> alleles.take(line.split(" ")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return alleles;
    }

    private void take(String[] words) {
        Gene gene = Gene.valueOf(words[1]);
        List<String> rest = List.of(words).subList(3, words.length);
        switch (words[0]) {
            case "newest" ->
                range(words[2]).forEach(family -> {
                    Protein protein = new Protein(gene, family, Integer.parseInt(rest.get(0)));
                    note(newest, protein);
                    note(grouped, protein);
                });
            case "makes" -> {
                Antigens antigens = new Antigens(antigens(words[2], false), antigens(words[2], true));
                proteins(gene, rest).forEach(protein -> exceptions.put(protein, antigens));
            }
            case "P" -> addP(proteins(gene, rest));
            default -> gGroups.put(gene + "*" + words[2], proteins(gene, rest));
        }
    }

    private static Set<String> antigens(String list, boolean doubtful) {
        return Stream.of(list.split(","))
                .filter(name -> name.endsWith("?") == doubtful)
                .map(name -> name.replace("?", ""))
                .collect(Collectors.toSet());
    }

    private static IntStream range(String text) {
        int dash = text.indexOf('-');
        return IntStream.rangeClosed(
                Integer.parseInt(dash < 0 ? text : text.substring(0, dash)),
                Integer.parseInt(text.substring(dash + 1)));
    }

    private static Set<Protein> proteins(Gene gene, List<String> words) {
        Set<Protein> proteins = new HashSet<>();
        int family = 0;
        for (String word : words) {
            int colon = word.indexOf(':');
            family = colon < 0 ? family : Integer.parseInt(word.substring(0, colon));
            for (int number : range(word.substring(colon + 1)).toArray()) {
                proteins.add(new Protein(gene, family, number));
            }
        }
        return proteins;
    }

    static void note(Map<Gene, SortedMap<Integer, Integer>> numbers, Protein protein) {
        numbers.computeIfAbsent(protein.gene(), unused -> new TreeMap<>())
                .merge(protein.family(), protein.number(), Math::max);
    }

    /** Groups only ever grow, so that a later table takes no guard away. */
    void addP(Set<Protein> members) {
        Set<Protein> all = new HashSet<>(members);
        members.stream()
                .filter(pGroups::containsKey)
                .map(this::pGroup)
                .filter(Collections.newSetFromMap(new IdentityHashMap<>())::add)
                .forEach(all::addAll);
        all.forEach(member -> pGroups.put(member, all));
    }

    Set<Protein> pGroup(Protein member) {
        return pGroups.getOrDefault(member, Set.of(member));
    }

    SortedMap<Integer, Integer> families(Gene gene) {
        return newest.getOrDefault(gene, Collections.emptySortedMap());
    }

    boolean knows(Protein protein) {
        return protein.number() <= families(protein.gene()).getOrDefault(protein.family(), 0);
    }

    /** Those of this family that may be in any of its groups. */
    Stream<Protein> ungrouped(Gene gene, int family) {
        return IntStream.rangeClosed(
                        grouped.getOrDefault(gene, Collections.emptySortedMap()).getOrDefault(family, 0) + 1,
                        families(gene).getOrDefault(family, 0))
                .mapToObj(number -> new Protein(gene, family, number));
    }

    /** What a family's alleles make, but for the exceptions. Those of B70 are numbered among those of B15. */
    static Antigens usualOf(Gene gene, int family) {
        return new Antigens(
                gene == Gene.B && family == 15 ? Set.of("B15", "B70") : Set.of(gene.antigen(family)), Set.of());
    }
}
