package dev.assay.internal.formats.hla;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The alleles that a person may have. Not safe for several threads. */
public final class Typing {
    /** How the mismatches of one donor compare with those of another. */
    public enum Match {
        BETTER,
        NO_BETTER,
        UNKNOWN
    }

    private static final List<Gene> MATCHED = List.of(Gene.A, Gene.B, Gene.DRB1);
    private static final Obstacle NONE = Obstacle.certain("");

    /** For each gene, what its copies may be. An untyped one may be anything. */
    private final Function<Gene, List<AlleleSet>> copies;

    private final Set<String> epitopes;
    private final Meanings meanings;
    private final String text;
    private final Map<Gene, List<AlleleSet>> known = new EnumMap<>(Gene.class);
    private final Map<Gene, Set<Set<String>>> antigens = new EnumMap<>(Gene.class);

    /** By the antibody's number, since thousands of recipients share a few hundred. */
    private @Nullable Obstacle[] verdicts = new Obstacle[0];

    Typing(Function<Gene, List<AlleleSet>> copies, Set<String> epitopes, Meanings meanings, String text) {
        this.text = text;
        this.copies = copies;
        this.epitopes = epitopes;
        this.meanings = meanings;
    }

    /** What was stated, the same however it was spelt, ordered or spread over columns. */
    public String text() {
        return text;
    }

    private List<AlleleSet> at(Gene gene) {
        return known.computeIfAbsent(gene, copies);
    }

    /** Empty only if none of these can bind any allele that the person may have. Otherwise one certain obstacle, or a doubt for each remedy. */
    public List<Obstacle> obstacles(List<Antibody> antibodies) {
        List<Obstacle> doubts = List.of();
        for (Antibody antibody : antibodies) {
            Obstacle found = verdict(antibody);
            if (!found.reason().isEmpty() && found.isCertain()) {
                return List.of(found);
            }
            if (!found.isCertain()
                    && doubts.stream().noneMatch(other -> other.remedy().equals(found.remedy()))) {
                doubts = new ArrayList<>(doubts);
                doubts.add(found);
            }
        }
        return doubts;
    }

    private Obstacle verdict(Antibody antibody) {
        if (antibody.number >= verdicts.length) {
            verdicts = Arrays.copyOf(verdicts, 2 * antibody.number + 1);
        }
        Obstacle verdict = verdicts[antibody.number];
        if (verdict == null) {
            verdict = NONE;
            for (List<AlleleSet> chains : antibody.targets) {
                Obstacle found = against(antibody.name, chains);
                if (!found.reason().isEmpty() && (verdict.reason().isEmpty() || found.isCertain())) {
                    verdict = found;
                }
            }
            verdicts[antibody.number] = verdict;
        }
        return verdict;
    }

    /** Two chains may pair whichever parent each came from, so it is enough to have both. */
    private Obstacle against(String antibody, List<AlleleSet> chains) {
        List<String> had = new ArrayList<>();
        Obstacle doubt = null;
        for (AlleleSet chain : chains) {
            AlleleSet met = null;
            for (AlleleSet copy : at(chain.gene())) {
                met = copy.meets(chain) && (met == null || copy.liesWithin(chain)) ? copy : met;
            }
            if (epitopes.contains(chain.name())) {
                had.add(chain.name());
            } else if (met == null) {
                return NONE;
            } else if (met.liesWithin(chain)) {
                had.add(met.name());
            } else {
                doubt = doubt(antibody, chain, met);
            }
        }
        String names = String.join(" and ", had);
        return doubt != null
                ? doubt
                : Obstacle.certain("the donor has " + names
                        + (names.equals(antibody)
                                ? ", which is unacceptable"
                                : ", and " + antibody + " is unacceptable"));
    }

    private static Obstacle doubt(String antibody, AlleleSet chain, AlleleSet copy) {
        String gene = "HLA-" + copy.gene();
        if (copy.kind() == AlleleSet.Kind.UNTYPED) {
            return new Obstacle(
                    antibody + " is unacceptable, and the donor is not fully typed at " + gene,
                    "type both of the donor's alleles at " + gene);
        }
        String reason =
                "the donor has " + copy.name() + ", which cannot be told apart from the unacceptable " + antibody;
        if (copy.kind() == AlleleSet.Kind.NEW || chain.kind() == AlleleSet.Kind.NEW) {
            return new Obstacle(
                    reason,
                    "give the WHO's files that have " + (copy.kind() == AlleleSet.Kind.NEW ? copy : chain).name()
                            + ", with --hla-reference");
        }
        return new Obstacle(
                reason,
                copy.kind() == AlleleSet.Kind.ALLELE
                        ? "type the donor's " + copy.name() + " by serology, and write its antigen after it in brackets"
                        : "type the donor at " + gene + " to two fields");
    }

    /** Whether one donor has fewer mismatched antigens than another with this recipient, at those of A, B and DR where all are typed. */
    public Match compare(Typing donor, Typing other) {
        List<Gene> typed = MATCHED.stream()
                .filter(gene -> Stream.of(this, donor, other)
                        .noneMatch(each -> each.antigensAt(gene).isEmpty()))
                .toList();
        if (mismatches(donor, typed, false) < mismatches(other, typed, true)) {
            return Match.BETTER;
        }
        return typed.isEmpty() || mismatches(donor, typed, true) < mismatches(other, typed, false)
                ? Match.UNKNOWN
                : Match.NO_BETTER;
    }

    private long mismatches(Typing donor, List<Gene> genes, boolean sureOnly) {
        return genes.stream()
                .mapToLong(gene -> donor.antigensAt(gene).stream()
                        .filter(given -> antigensAt(gene).stream()
                                .noneMatch(own -> sureOnly ? !Collections.disjoint(own, given) : own.equals(given)))
                        .count())
                .sum();
    }

    /** For each copy that is expressed, the splits that it may be. Empty if the gene is not typed. */
    private Set<Set<String>> antigensAt(Gene gene) {
        return antigens.computeIfAbsent(
                gene,
                unused -> at(gene).stream().anyMatch(copy -> copy.kind() == AlleleSet.Kind.UNTYPED)
                        ? Set.of()
                        : at(gene).stream()
                                .map(copy -> meanings.at(gene).antigensOf(copy.usual()).stream()
                                        .flatMap(antigen -> meanings.serology.finest(antigen).stream())
                                        .collect(Collectors.toSet()))
                                .filter(splits -> !splits.isEmpty())
                                .collect(Collectors.toSet()));
    }
}
