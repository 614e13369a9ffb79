package dev.assay.internal.formats.hla;

import dev.assay.internal.model.InvalidInputException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gives each name the alleles that it stands for. A name that could be read in two ways is refused. */
final class Meanings {
    private static final int OLD_ALLELE_DIGITS = 4;

    final Serology serology;
    private final Alleles alleles;
    private final Map<Gene, Readings> readings = new EnumMap<>(Gene.class);
    private final Map<Name, List<AlleleSet>> known = new HashMap<>();

    Meanings(Alleles alleles, Serology serology) {
        this.alleles = alleles;
        this.serology = serology;
    }

    Readings at(Gene gene) {
        return readings.computeIfAbsent(gene, unused -> new Readings(gene, alleles, serology));
    }

    /** One set, but for Bw4, which is found at two genes. */
    List<AlleleSet> of(Name name) {
        return known.computeIfAbsent(name, this::meaning);
    }

    /** An antibody to a family, such as B*44, is one to the antigen that it is numbered after too. */
    List<AlleleSet> boundBy(Name name) {
        return of(name).stream()
                .map(set -> name.isAllele() && name.fields().size() == 1 && set.kind() == AlleleSet.Kind.SEVERAL
                        ? at(set.gene())
                                .antigen(set.gene().antigen(name.number(0)))
                                .map(antigen -> set.orPerhaps(antigen.possible()))
                                .orElse(set)
                        : set)
                .toList();
    }

    private List<AlleleSet> meaning(Name name) {
        if (name.fields().isEmpty()) {
            throw name.locus().matches("D[PQ][AB]1")
                    ? twoWays(name, "a gene, or its first family", name.gene() + "*01")
                    : new InvalidInputException(
                            "'" + name.written() + "' is only a locus. Name its antigens or alleles.");
        }
        if (name.locus().equals("BW")
                && !name.isAllele()
                && name.fields().get(0).matches("[46]")) {
            return name.number(0) == 4
                    ? List.of(at(Gene.B).bearing(Serology.BW4), at(Gene.A).bearing(Serology.BW4))
                    : List.of(at(Gene.B).bearing(Serology.BW6));
        }
        return List.of(name.isAllele() ? allele(name) : name.gene().hasSerology() ? antigen(name) : shorthand(name));
    }

    private AlleleSet antigen(Name name) {
        String digits = name.fields().get(0);
        Gene written = name.gene();
        Gene gene =
                written.prefix.equals("DR") ? Gene.ofSecondDr(name.number(0)).orElse(written) : written;
        if (!name.suffix().isEmpty()) {
            throw unknown(name);
        }
        if (Gene.SECOND_DR.contains(gene) && !gene.antigen(0).equals("DR" + digits)) {
            return family(name, gene, name.number(0));
        }
        return at(gene).antigen(gene.prefix + (digits.length() > 2 ? digits : name.number(0)))
                .orElseThrow(() -> digits.length() > 2
                                && asAllele(gene, digits).filter(alleles::knows).isPresent()
                        ? twoWays(
                                name,
                                "an antigen or an allele",
                                asAllele(gene, digits).orElseThrow().toString())
                        : unknown(name));
    }

    /** As alleles were written before they had colons. */
    private static Optional<Protein> asAllele(Gene gene, String digits) {
        return digits.length() < 3 || digits.endsWith("00")
                ? Optional.empty()
                : Optional.of(new Protein(gene, Integer.parseInt(digits) / 100, Integer.parseInt(digits) % 100));
    }

    /** DP and DQA have no antigens, so labs shorten their alleles: DP4, DPB13, DQA05, and DP401 for DPB1*04:01. */
    private AlleleSet shorthand(Name name) {
        Gene gene = name.gene();
        String digits = name.fields().get(0);
        if (name.locus().length() == 3 && !name.locus().endsWith("W") && digits.matches("1\\d{2,}")) {
            throw twoWays(name, "of " + gene + " or of " + name.locus(), gene + "*04:01");
        }
        if (!name.suffix().isEmpty()) {
            throw unknown(name);
        }
        Optional<Protein> allele = asAllele(gene, digits)
                .filter(alleles::knows)
                .filter(protein -> digits.startsWith("0") || gene != Gene.DPB1 || protein.number() <= 2);
        if (allele.isEmpty()) {
            return family(name, gene, name.number(0));
        }
        AlleleSet group = at(gene).group(allele.get().toString(), allele.get(), alleles.pGroup(allele.get()));
        // DPB1*401:01 exists too, and costs no offer to cover.
        return digits.startsWith("0") || !at(gene).hasFamily(name.number(0))
                ? group
                : group.orPerhaps(at(gene).ofFamily(name.number(0)));
    }

    private AlleleSet family(Name name, Gene gene, int family) {
        if (!at(gene).hasFamily(family)) {
            throw unknown(name);
        }
        return at(gene).family(gene + "*" + Protein.field(family), family);
    }

    private AlleleSet allele(Name name) {
        Gene gene = name.gene();
        String first = name.fields().get(0);
        boolean colonless = name.fields().size() == 1
                && first.length() == OLD_ALLELE_DIGITS
                && name.code().isEmpty();
        if (colonless && !first.startsWith("0") && at(gene).hasFamily(name.number(0))) {
            throw twoWays(name, "a family or an allele", gene + "*" + first.substring(0, 2) + ":" + first.substring(2));
        }
        if (name.fields().size() == 1 && !colonless) {
            return firstField(name, gene);
        }
        Protein protein = colonless
                ? asAllele(gene, first).orElseThrow(() -> unknown(name))
                : new Protein(gene, name.number(0), name.number(1));
        if (!at(gene).hasFamily(protein.family()) || protein.number() == 0) {
            throw unknown(name);
        }
        if (!name.star() && !alleles.knows(protein)) {
            throw twoWays(name, "a new allele, or an antigen with its strength", protein + " or A2 (3000)");
        }
        if (name.suffix().equals("N")) {
            return at(gene).nullAllele(protein + "N");
        }
        return name.suffix().matches("[PG]") && alleles.knows(protein)
                ? group(name, protein)
                : at(gene).allele(protein);
    }

    /** Only the NMDP's table says what a code stands for. At DPB1 a code often reaches into other families. */
    private AlleleSet firstField(Name name, Gene gene) {
        if (!name.suffix().isEmpty()) {
            throw unknown(name);
        }
        AlleleSet family = family(name, gene, name.number(0));
        return gene == Gene.DPB1 && !name.code().matches("(XX)?")
                ? family.orPerhaps(
                        at(gene).any("", AlleleSet.Kind.SEVERAL, true).possible())
                : family;
    }

    private AlleleSet group(Name name, Protein first) {
        String third = name.fields().size() > 2 ? ":" + Protein.field(name.number(2)) : "";
        String label = first + third + name.suffix();
        Set<Protein> members = new HashSet<>(alleles.gGroups.getOrDefault(label, alleles.pGroup(first)));
        members.add(first);
        if (label.equals(first + "G")) {
            members.addAll(alleles.gGroups.getOrDefault(first + ":01G", Set.of()));
        }
        return at(first.gene()).group(label, first, members);
    }

    private static InvalidInputException twoWays(Name name, String ways, String clear) {
        return new InvalidInputException(
                "'" + name.written() + "' could be " + ways + ". Write it in full, like " + clear + ".");
    }

    private static InvalidInputException unknown(Name name) {
        return unknown(name.written());
    }

    static InvalidInputException unknown(String written) {
        return new InvalidInputException(
                "'" + written
                        + "' is no antigen or allele that Assay knows. Write it like A2 or A*02:01. If it is new, give the WHO's files with --hla-reference.");
    }
}
