package dev.assay.internal.formats.hla;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Numbers the readings of one gene's proteins. A reading is a protein together with one antigen that it may make. Most proteins have
 * one. A protein whose split is not known has one for each, so it meets an antibody to any of them, while those splits do not meet
 * one another.
 */
final class Readings {
    private final Gene gene;
    private final Alleles alleles;
    private final Serology serology;
    private final List<String> antigenOf = new ArrayList<>();
    private final Map<String, BitSet> byAntigen = new HashMap<>();

    /** For each family, where the readings of each of its proteins start, and where the last one's end. */
    private final Map<Integer, int[]> starts = new HashMap<>();

    /** Of an antigen that the WHO gives, or a split of it. The others are an expert's, or an odd Bw4 or Bw6. */
    private final BitSet main = new BitSet();

    /** Of a split that nobody has assigned, but that the protein's broad antigen allows. */
    private final BitSet guessed = new BitSet();

    private final BitSet odd = new BitSet();

    Readings(Gene gene, Alleles alleles, Serology serology) {
        this.gene = gene;
        this.alleles = alleles;
        this.serology = serology;
        Set<Protein> oddBearers = Serology.oddBearers(gene);
        alleles.families(gene).forEach((family, newest) -> {
            Alleles.Antigens usual = Alleles.usualOf(gene, family);
            int[] first = new int[newest + 2];
            for (int number = 1; number <= newest; number++) {
                Protein protein = new Protein(gene, family, number);
                Alleles.Antigens antigens = alleles.exceptions.getOrDefault(protein, usual);
                first[number] = antigenOf.size();
                antigens.main().forEach(this::addWithSplits);
                main.set(first[number], antigenOf.size());
                antigens.also().forEach(this::addWithSplits);
                if (oddBearers.contains(protein)) {
                    odd.set(antigenOf.size());
                    antigenOf.add("");
                }
            }
            first[newest + 1] = antigenOf.size();
            starts.put(family, first);
        });
    }

    private void addWithSplits(String antigen) {
        for (String each : serology.orSplits(antigen)) {
            guessed.set(antigenOf.size(), !each.equals(antigen));
            byAntigen.computeIfAbsent(each, unused -> new BitSet()).set(antigenOf.size());
            antigenOf.add(each);
        }
    }

    private BitSet of(Stream<Protein> proteins) {
        BitSet readings = new BitSet();
        proteins.forEach(protein -> {
            int[] first = requireNonNull(starts.get(protein.family()));
            readings.set(first[protein.number()], first[protein.number() + 1]);
        });
        return readings;
    }

    BitSet making(Collection<String> antigens) {
        BitSet readings = new BitSet();
        antigens.stream().filter(byAntigen::containsKey).map(byAntigen::get).forEach(readings::or);
        return readings;
    }

    Set<String> antigensOf(BitSet readings) {
        return byAntigen.entrySet().stream()
                .filter(antigen -> antigen.getValue().intersects(readings))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    private static BitSet both(BitSet first, BitSet second) {
        BitSet both = (BitSet) first.clone();
        both.and(second);
        return both;
    }

    private AlleleSet set(String name, AlleleSet.Kind kind, BitSet possible, BitSet usual) {
        return new AlleleSet(name, kind, gene, possible, usual, !possible.isEmpty());
    }

    boolean hasFamily(int family) {
        return starts.containsKey(family);
    }

    /** Empty if no allele makes it. Labs write B15 for any B*15, so that name stands for B70 too. */
    Optional<AlleleSet> antigen(String name) {
        List<String> meant = name.equals("B15") ? List.of(name, "B70") : List.of(name);
        BitSet possible = making(
                meant.stream().flatMap(each -> serology.within(each).stream()).toList());
        return possible.isEmpty()
                ? Optional.empty()
                : Optional.of(set(name, AlleleSet.Kind.ANTIGEN, possible, making(serology.orSplits(name))));
    }

    AlleleSet bearing(String epitope) {
        BitSet bearers = making(byAntigen.keySet().stream()
                .filter(antigen -> serology.bears(antigen, epitope))
                .toList());
        return set(epitope, AlleleSet.Kind.EPITOPE, AlleleSet.union(bearers, odd), bearers);
    }

    /** A new allele may be any of its family. */
    AlleleSet allele(Protein protein) {
        if (!alleles.knows(protein)) {
            AlleleSet family = family(protein.toString(), protein.family());
            return new AlleleSet(family.name(), AlleleSet.Kind.NEW, gene, family.possible(), family.usual(), true);
        }
        BitSet readings = of(Stream.of(protein));
        return set(protein.toString(), AlleleSet.Kind.ALLELE, readings, both(readings, main));
    }

    AlleleSet nullAllele(String name) {
        return set(name, AlleleSet.Kind.ALLELE, new BitSet(), new BitSet());
    }

    BitSet ofFamily(int family) {
        int[] first = requireNonNull(starts.get(family));
        BitSet readings = new BitSet();
        readings.set(first[1], first[first.length - 1]);
        return readings;
    }

    /** With what shares a P group with one of it, since typing at this level cannot tell those apart. */
    AlleleSet family(String name, int family) {
        BitSet own = ofFamily(family);
        BitSet possible = AlleleSet.union(
                own,
                of(alleles.pGroups.entrySet().stream()
                        .filter(member -> member.getKey().gene() == gene
                                && member.getKey().family() == family)
                        .map(Map.Entry::getValue)
                        .filter(Collections.newSetFromMap(new IdentityHashMap<>())::add)
                        .flatMap(Set::stream)));
        possible.andNot(odd);
        BitSet usual = making(Alleles.usualOf(gene, family).main().stream()
                .flatMap(antigen -> serology.orSplits(antigen).stream())
                .toList());
        return set(name, AlleleSet.Kind.SEVERAL, possible, both(own, usual));
    }

    /** Its members show an antibody the same face. So where the splits of some are known, the others are not guessed at. */
    AlleleSet group(String name, Protein first, Set<Protein> members) {
        BitSet possible = of(Stream.concat(members.stream(), alleles.ungrouped(gene, first.family())));
        BitSet assigned = of(members.stream().filter(alleles.exceptions::containsKey));
        if (assigned.isEmpty()) {
            return set(name, AlleleSet.Kind.SEVERAL, possible, both(possible, main));
        }
        BitSet ruledOut = both(of(members.stream()), guessed);
        ruledOut.andNot(making(antigensOf(assigned)));
        possible.andNot(ruledOut);
        return set(name, AlleleSet.Kind.SEVERAL, possible, both(possible, making(antigensOf(both(assigned, main)))));
    }

    /** Any allele of the gene. */
    AlleleSet any(String name, AlleleSet.Kind kind, boolean sure) {
        BitSet all = new BitSet();
        all.set(0, antigenOf.size());
        return new AlleleSet(name, kind, gene, all, all, sure);
    }
}
