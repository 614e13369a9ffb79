package dev.assay.internal.formats.hla;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A gene whose proteins a recipient can have antibodies to. */
enum Gene {
    A("A"),
    B("B"),
    C("Cw"),
    DRB1("DR"),
    DRB3("DR"),
    DRB4("DR"),
    DRB5("DR"),
    DQA1("DQA"),
    DQB1("DQ"),
    DPA1("DPA"),
    DPB1("DP");

    /** Each makes one antigen, and most people lack one or two of them. */
    static final List<Gene> SECOND_DR = List.of(DRB5, DRB3, DRB4);

    private static final int FIRST_OF_SECOND_DR = 51;

    /** What the names of its antigens start with. */
    final String prefix;

    Gene(String prefix) {
        this.prefix = prefix;
    }

    static Optional<Gene> named(String name) {
        return Stream.of(values()).filter(gene -> gene.name().equals(name)).findFirst();
    }

    /** The gene that makes DR51, DR52 or DR53. */
    static Optional<Gene> ofSecondDr(int number) {
        return SECOND_DR.stream()
                .filter(gene -> gene.antigen(0).equals("DR" + number))
                .findFirst();
    }

    /** The antigen that a family of alleles is numbered after. Where the WHO has none, as for C*12, this name stands in. */
    String antigen(int family) {
        return prefix + (SECOND_DR.contains(this) ? FIRST_OF_SECOND_DR + SECOND_DR.indexOf(this) : family);
    }

    /** Whether the WHO names antigens for it. The others are known by their alleles alone. */
    boolean hasSerology() {
        return this != DQA1 && this != DPA1 && this != DPB1;
    }

    /** Whether the two make the two chains of one molecule. */
    boolean pairsWith(Gene other) {
        return this != other
                && (Set.of(DQA1, DQB1).containsAll(List.of(this, other))
                        || Set.of(DPA1, DPB1).containsAll(List.of(this, other)));
    }
}
