package dev.assay.internal.formats.hla;

import static java.util.stream.Collectors.joining;

import dev.assay.internal.model.InvalidInputException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers one person's typing from the cells that hold it. One that contradicts itself is refused. */
public final class TypingCells {
    /** In the place of a second antigen: the first is there twice. */
    private static final Pattern BLANK = Pattern.compile("(?i)x|blank|none");

    private static final Pattern NOT_TYPED =
            Pattern.compile("(?i)\\?+|n[./]?[atd]\\.?|#n/a|nan|not (typed|tested|done)|unknown");

    private final Meanings meanings;
    private final LabTable lab;
    private final Map<Gene, List<AlleleSet>> stated = new EnumMap<>(Gene.class);
    private final Set<Gene> open = EnumSet.noneOf(Gene.class);
    private final Map<String, List<AlleleSet>> epitopes = new TreeMap<>();

    TypingCells(Meanings meanings, LabTable lab) {
        this.meanings = meanings;
        this.lab = lab;
    }

    /** {@code locus} is that of the cell's column, if it has one. */
    public void add(String cell, @Nullable Locus locus) {
        if (NOT_TYPED.matcher(cell).matches()) {
            open.addAll(locus == null || locus.name().startsWith("BW") ? List.of() : locus.genes.subList(0, 1));
            return;
        }
        Map<Gene, List<AlleleSet>> merged = new EnumMap<>(Gene.class);
        for (List<Notation.Entry> genotype :
                Notation.of(locus == null ? cell : locus.spelt(cell), locus == null ? null : locus.context())) {
            genotype.stream()
                    .flatMap(entry -> copies(entry, locus))
                    .collect(Collectors.groupingBy(AlleleSet::gene))
                    .forEach((gene, copies) -> merged.merge(gene, atMostTwo(copies), TypingCells::either));
        }
        merged.forEach((gene, copies) -> stated.merge(
                gene,
                copies,
                (earlier, later) -> atMostTwo(
                        Stream.concat(earlier.stream(), later.stream()).toList())));
    }

    private static List<AlleleSet> either(List<AlleleSet> first, List<AlleleSet> second) {
        return List.of(
                first.get(0).or(second.get(0)), first.get(first.size() - 1).or(second.get(second.size() - 1)));
    }

    /** One for each gene that the entry names. */
    private Stream<AlleleSet> copies(Notation.Entry entry, @Nullable Locus locus) {
        Map<Gene, AlleleSet> copies = new EnumMap<>(Gene.class);
        for (Notation.Word word : entry.words()) {
            if (!BLANK.matcher(word.text()).matches()) {
                List<AlleleSet> meant = meanings.of(word.required());
                if (locus != null && !locus.genes.contains(meant.get(0).gene())) {
                    throw new InvalidInputException(
                            "'" + word.text() + "' is of another locus. Move it to its own column.");
                }
                take(meant, copies);
            }
        }
        for (String aside : entry.asides()) {
            narrow(copies, entry, aside);
        }
        return copies.values().stream();
    }

    private void take(List<AlleleSet> meant, Map<Gene, AlleleSet> copies) {
        if (meant.get(0).kind() == AlleleSet.Kind.EPITOPE) {
            epitopes.put(meant.get(0).name(), meant);
        } else {
            copies.merge(meant.get(0).gene(), lab.widened(meant.get(0)), AlleleSet::or);
        }
    }

    /** Brackets say the same in other terms, as in A24(9), B14 (B64, B65) or B*15:01 (B62). DR4 (DR53) adds a gene. */
    private void narrow(Map<Gene, AlleleSet> copies, Notation.Entry entry, String aside) {
        Notation.Word head = entry.words().get(0);
        Map<Gene, AlleleSet> inner = new EnumMap<>(Gene.class);
        for (Notation.Word word : Nomenclature.wordsIn(aside, head)) {
            List<AlleleSet> meant = meanings.of(word.required());
            if (!Gene.SECOND_DR.contains(meant.get(0).gene())
                    || copies.containsKey(meant.get(0).gene())) {
                if (copies.values().stream().noneMatch(copy -> meant.stream().anyMatch(copy::meets))) {
                    throw Nomenclature.contradiction(head, aside);
                }
            }
            take(meant, inner);
        }
        inner.forEach((gene, set) -> copies.merge(gene, set, AlleleSet::and));
    }

    /** A typing may give an allele and its antigen, or a split and its broad antigen. The coarser name is then no further copy. */
    private static List<AlleleSet> atMostTwo(List<AlleleSet> named) {
        List<AlleleSet> all = named.stream().distinct().toList();
        if (all.size() <= 2) {
            return all;
        }
        List<AlleleSet> finest = all.stream()
                .filter(copy -> all.stream()
                        .noneMatch(finer ->
                                finer.possible().cardinality() < copy.possible().cardinality() && finer.meets(copy)))
                .toList();
        if (finest.size() > 2) {
            throw tooMany(finest, "HLA-" + all.get(0).gene());
        }
        return finest.size() == 2 ? finest : all;
    }

    private static InvalidInputException tooMany(List<AlleleSet> copies, String locus) {
        return new InvalidInputException(
                "the typing has " + copies.stream().map(AlleleSet::name).collect(joining(", ")) + " at " + locus
                        + ", but a person has at most two. Correct it.");
    }

    public Typing finish() {
        List<AlleleSet> secondDr = Gene.SECOND_DR.stream()
                .flatMap(gene -> stated.getOrDefault(gene, List.of()).stream()
                        .filter(AlleleSet::sure)
                        .limit(1))
                .toList();
        if (secondDr.size() > 2) {
            throw tooMany(secondDr, "DR51, DR52 and DR53");
        }
        epitopes.forEach((epitope, bearers) -> {
            if (bearers.stream()
                    .noneMatch(bearing -> (bearing.gene() == Gene.B
                                    ? copies(Gene.B)
                                    : stated.getOrDefault(Gene.A, List.of()))
                            .stream().anyMatch(bearing::meets))) {
                throw new InvalidInputException("the typing contradicts itself: it has " + epitope
                        + ", which none of its antigens bears. Correct it, or give the alleles.");
            }
        });
        String text = Stream.concat(
                        stated.values().stream().flatMap(List::stream).map(AlleleSet::name), epitopes.keySet().stream())
                .distinct()
                .sorted()
                .collect(joining(" "));
        return new Typing(this::copies, epitopes.keySet(), meanings, text.isEmpty() ? "untyped" : text);
    }

    /** One antigen alone is there twice, as labs mean it. A null allele alone leaves the other copy open. */
    private List<AlleleSet> copies(Gene gene) {
        List<AlleleSet> copies = new ArrayList<>(stated.getOrDefault(gene, List.of()));
        if (Gene.SECOND_DR.contains(gene)) {
            List<AlleleSet> haplotypes = copies(Gene.DRB1);
            List<AlleleSet> linked =
                    haplotypes.stream().filter(copy -> goesWith(copy, gene)).toList();
            boolean twice = haplotypes.size() == 1 && copies.stream().noneMatch(AlleleSet::sure);
            if (copies.size() < linked.size() * (twice ? 2 : 1)) {
                copies.add(inferred(gene, linked.get(0), copies.isEmpty()));
            }
        } else if (copies.isEmpty()
                || (copies.size() == 1
                        && (open.contains(gene) || copies.get(0).possible().isEmpty()))) {
            copies.add(meanings.at(gene).any("", AlleleSet.Kind.UNTYPED, false));
        }
        return copies;
    }

    private AlleleSet inferred(Gene secondDr, AlleleSet linked, boolean untyped) {
        boolean sure = untyped
                && linked.sure()
                && meanings.serology
                        .linkedTo(secondDr)
                        .containsAll(meanings.at(Gene.DRB1).antigensOf(linked.usual()));
        return meanings.at(secondDr)
                .any(linked.name() + ", which goes with " + secondDr.antigen(0), AlleleSet.Kind.UNTYPED, sure);
    }

    /** By its antigen, or for an allele by its family too. */
    private boolean goesWith(AlleleSet copy, Gene secondDr) {
        Readings drb1 = meanings.at(Gene.DRB1);
        Set<String> linked = meanings.serology.linkedTo(secondDr);
        return copy.usual().intersects(drb1.making(linked))
                || (copy.kind() != AlleleSet.Kind.ANTIGEN
                        && linked.stream()
                                .map(antigen -> Integer.parseInt(antigen.substring(Gene.DRB1.prefix.length())))
                                .filter(drb1::hasFamily)
                                .anyMatch(family -> copy.usual().intersects(drb1.ofFamily(family))));
    }
}
