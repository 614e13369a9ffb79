package dev.assay.internal.formats.hla;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads typings and antibodies, by what Assay knows and what the user adds. The facts are those of the IPD-IMGT/HLA database
 * (Barker and others, 2023). Not safe for several threads.
 */
public final class Nomenclature {
    private static final Pattern NO_ANTIBODY =
            Pattern.compile("(?i)(neg(ative)?|none|nil|no)( (hla )?(antibodies|detected|found|known))*\\.?|0");

    /** No lab reports a strength so low, so such a number in brackets is meant as an antigen. */
    private static final Pattern ANTIGEN_NUMBERS = Pattern.compile("[1-9]\\d?([ ,/.]+\\d\\d?)*");

    private final Meanings meanings;
    private final LabTable lab = new LabTable();
    private final Map<List<Object>, Antibody> antibodies = new HashMap<>();

    /** With any of the {@link WhoFile WHO's files}. */
    public Nomenclature(List<Input> reference) {
        Alleles alleles = Alleles.builtIn();
        Serology serology = new Serology();
        for (WhoFile kind : WhoFile.values()) {
            reference.stream()
                    .filter(file -> WhoFile.of(file).equals(Optional.of(kind)))
                    .forEach(file -> kind.addTo(alleles, serology, file));
        }
        meanings = new Meanings(alleles, serology);
    }

    /** A row of a lab's own table. All must be added before any typing or antibody is read. */
    public void addSplits(String broad, String splits) {
        // The WHO's table of splits has rows for Dw, a cellular typing to which there are no antibodies.
        if (broad.matches("(?i)(HLA-)?Dw\\d+")) {
            return;
        }
        for (Notation.Word outer : words(Notation.of(broad, null))) {
            List<AlleleSet> outerSets = outer.name() == null ? List.of() : meanings.of(outer.name());
            for (Notation.Word inner : words(Notation.of(splits, outer.name()))) {
                lab.add(outer.text(), outerSets, inner.text(), bound(inner));
            }
        }
    }

    public TypingCells typing() {
        return new TypingCells(meanings, lab);
    }

    /**
     * Those of a cell's antibodies that count.
     *
     * @param locus that of the cell's column, if it has one
     * @param cutoff an antibody is left out if its strength is given, and is surely below this
     */
    public List<Antibody> antibodies(String cell, @Nullable Locus locus, double cutoff) {
        List<Antibody> found = new ArrayList<>();
        if (NO_ANTIBODY.matcher(cell).matches()) {
            return found;
        }
        for (List<Notation.Entry> entries :
                Notation.of(locus == null ? cell : locus.spelt(cell), locus == null ? null : locus.context())) {
            entries.forEach(entry -> found.addAll(antibodies(entry, cutoff)));
        }
        return found;
    }

    private List<Antibody> antibodies(Notation.Entry entry, double cutoff) {
        List<Notation.Word> words = new ArrayList<>(entry.words());
        double strength = Double.NEGATIVE_INFINITY;
        for (String aside : entry.asides()) {
            OptionalDouble most = Strength.most(aside);
            if (most.isEmpty() || ANTIGEN_NUMBERS.matcher(aside).matches() || isRareFormOf(words.get(0), aside)) {
                words.addAll(further(entry.words().get(entry.words().size() - 1), aside, most.isPresent()));
            } else {
                strength = Math.max(strength, most.getAsDouble());
            }
        }
        List<Antibody> named = isPair(words)
                ? List.of(antibody(words))
                : words.stream().map(word -> antibody(List.of(word))).toList();
        return strength > Double.NEGATIVE_INFINITY && strength < cutoff ? List.of() : named;
    }

    /** As in A2 (203). Taken as an antigen it counts, which is the safe way to err. */
    private boolean isRareFormOf(Notation.Word head, String aside) {
        return bound(head).stream()
                .anyMatch(set -> meanings.serology.within(set.name()).contains(set.gene().prefix + aside));
    }

    /** What brackets add to an antibody. The broad antigen of A24(9) adds nothing. */
    private List<Notation.Word> further(Notation.Word head, String aside, boolean couldBeStrength) {
        List<AlleleSet> own = bound(head);
        List<Notation.Word> further = new ArrayList<>();
        for (Notation.Word word : wordsIn(aside, head)) {
            List<AlleleSet> inner;
            try {
                inner = bound(word);
            } catch (InvalidInputException e) {
                throw couldBeStrength ? unclear(head, aside) : e;
            }
            if (own.stream()
                    .noneMatch(set -> inner.stream()
                            .anyMatch(other -> set.meets(other)
                                    || set.gene().pairsWith(other.gene())
                                    || (set.gene() == Gene.DRB1 && Gene.SECOND_DR.contains(other.gene()))))) {
                throw couldBeStrength ? unclear(head, aside) : contradiction(head, aside);
            }
            // The antigen of an allele may be what is meant, so that one counts.
            if (own.stream()
                    .anyMatch(set -> set.kind() != AlleleSet.Kind.ANTIGEN
                            || inner.stream().noneMatch(set::liesWithin))) {
                further.add(word);
            }
        }
        return further;
    }

    private boolean isPair(List<Notation.Word> words) {
        return words.size() == 2
                && words.stream().allMatch(word -> word.name() != null)
                && words.get(0)
                        .required()
                        .gene()
                        .pairsWith(words.get(1).required().gene());
    }

    private Antibody antibody(List<Notation.Word> chains) {
        List<Object> key = chains.stream()
                .<Object>map(word -> requireNonNullElse(word.name(), word.text()))
                .toList();
        return antibodies.computeIfAbsent(key, unused -> {
            List<List<AlleleSet>> sets = chains.stream()
                    .map(word -> lab.within(word.text(), bound(word)))
                    .toList();
            return new Antibody(
                    antibodies.size(),
                    chains.stream()
                            .map(word -> bound(word).stream()
                                    .map(AlleleSet::name)
                                    .findFirst()
                                    .orElse(word.text()))
                            .collect(joining(" with ")),
                    sets.get(0).stream()
                            .flatMap(first -> sets.size() == 1
                                    ? Stream.of(List.of(first))
                                    : sets.get(1).stream().map(second -> List.of(first, second)))
                            .toList());
        });
    }

    /** Empty for a name of the lab's own. */
    private List<AlleleSet> bound(Notation.Word word) {
        if (word.name() == null && lab.defines(word.text())) {
            return List.of();
        }
        Name name = word.required();
        // An antibody cannot be to a null allele, so the protein of that name is meant.
        return meanings.boundBy(
                name.suffix().equals("N") && name.isAllele()
                        ? new Name(name.written(), name.locus(), name.star(), name.fields(), "", "")
                        : name);
    }

    private static List<Notation.Word> words(List<List<Notation.Entry>> genotypes) {
        return genotypes.stream()
                .flatMap(List::stream)
                .flatMap(entry -> entry.words().stream())
                .toList();
    }

    /** A bare number in brackets is an antigen at the locus of the name before them. */
    static List<Notation.Word> wordsIn(String aside, Notation.Word head) {
        return words(Notation.of(aside, new Name("", head.required().locus(), false, List.of(), "", "")));
    }

    static InvalidInputException contradiction(Notation.Word head, String aside) {
        return new InvalidInputException("'" + head.text() + " (" + aside
                + ")' contradicts itself, since the one is no form of the other. Correct it.");
    }

    private static InvalidInputException unclear(Notation.Word head, String aside) {
        return new InvalidInputException("in '" + head.text() + " (" + aside
                + ")', the number could be a strength or a wrong broad antigen. Correct it, or write (MFI " + aside
                + ").");
    }
}
