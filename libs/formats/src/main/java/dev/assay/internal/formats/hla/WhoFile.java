package dev.assay.internal.formats.hla;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.InvalidInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One of the WHO's tables, unchanged. What it says is added to what Assay knows. */
public enum WhoFile {
    // In the order in which they must be read.
    REL_SER_SER,
    REL_DNA_SER,
    HLA_NOM_P,
    HLA_NOM_G;

    private static final int UNAMBIGUOUS = 2;
    private static final int ASSUMED = 4;

    public String fileName() {
        return name().toLowerCase(Locale.ROOT) + ".txt";
    }

    /** By the line that each starts with. */
    public static Optional<WhoFile> of(Input input) {
        String head = new String(input.bytes(), 0, Math.min(input.bytes().length, 40), UTF_8);
        return Stream.of(values())
                .filter(file -> head.contains("# file: " + file.fileName()))
                .findFirst();
    }

    /** Those that this folder has. The one of alleles and their antigens must be there. */
    public static List<Input> in(Path folder) {
        Path tables = Files.isDirectory(folder.resolve("wmda")) ? folder.resolve("wmda") : folder;
        if (!Files.isRegularFile(tables.resolve(REL_DNA_SER.fileName()))) {
            throw new InvalidInputException(folder + ": it is no folder with the WHO's " + REL_DNA_SER.fileName()
                    + ". Name the folder wmda of an IPD-IMGT/HLA release.");
        }
        List<Input> files = Stream.of(values())
                .map(file -> tables.resolve(file.fileName()))
                .filter(Files::isRegularFile)
                .map(Input::of)
                .toList();
        files.stream().filter(file -> of(file).isEmpty()).findFirst().ifPresent(file -> {
            throw new Faults(file).fatal(1, "it does not start as the WHO's file does. Give that unchanged.");
        });
        return files;
    }

    void addTo(Alleles alleles, Serology serology, Input input) {
        Faults faults = new Faults(input);
        Map<Protein, Alleles.Antigens> assigned = new HashMap<>();
        Map<Protein, Alleles.Antigens> assumed = new HashMap<>();
        Lines.each(input, faults, (line, number) -> {
            if (line.startsWith("#")) {
                return;
            }
            String[] cells = line.split(";", -1);
            if (cells.length < (this == REL_DNA_SER ? ASSUMED + 2 : 3)) {
                throw new InvalidInputException(
                        "the line has too few fields. Give the WHO's file whole and unchanged.");
            }
            if (this == REL_SER_SER) {
                names(cells, 2, cells.length).forEach(inner -> serology.learn(cells[0] + cells[1], cells[0] + inner));
            }
            Optional<Gene> gene = this == REL_SER_SER ? Optional.empty() : Gene.named(cells[0].replace("*", ""));
            if (gene.isPresent() && this == REL_DNA_SER) {
                addAllele(alleles, Protein.of(gene.get(), cells[1]), cells, assigned, assumed);
            } else if (gene.isPresent()) {
                addGroup(alleles, gene.get(), cells[1], cells[2]);
            }
        });
        faults.throwIfAny();
        assumed.forEach(assigned::putIfAbsent);
        assigned.forEach((protein, antigens) -> addAntigens(alleles, serology, protein, antigens));
    }

    /** 0 stands for no antigen. */
    private static Stream<String> names(String[] cells, int from, int to) {
        return Arrays.stream(cells, from, to)
                .flatMap(cell -> Stream.of(cell.split("/")))
                .filter(name -> !name.isEmpty() && !name.equals("0"));
    }

    private static void addAllele(
            Alleles alleles,
            Protein protein,
            String[] cells,
            Map<Protein, Alleles.Antigens> assigned,
            Map<Protein, Alleles.Antigens> assumed) {
        Alleles.note(alleles.newest, protein);
        Function<Stream<String>, Set<String>> antigens = names -> names.map(name ->
                        name.equals("?") ? protein.gene().antigen(protein.family()) : protein.gene().prefix + name)
                .collect(Collectors.toSet());
        Set<String> main = antigens.apply(names(cells, UNAMBIGUOUS, ASSUMED + 1));
        if (!main.isEmpty() && protein.gene().hasSerology()) {
            (cells[ASSUMED].isEmpty() ? assigned : assumed)
                    .merge(
                            protein,
                            new Alleles.Antigens(main, antigens.apply(names(cells, ASSUMED + 1, cells.length))),
                            Alleles.Antigens::and);
        }
    }

    /** An antigen that no table places within another cannot take the place of the family's own. */
    private static void addAntigens(Alleles alleles, Serology serology, Protein protein, Alleles.Antigens antigens) {
        Alleles.Antigens usual = Alleles.usualOf(protein.gene(), protein.family());
        boolean placed = antigens.main().stream()
                .allMatch(antigen -> serology.places(antigen)
                        || alleles.families(protein.gene()).keySet().stream()
                                .anyMatch(
                                        family -> protein.gene().antigen(family).equals(antigen)));
        if (!antigens.equals(usual)) {
            alleles.exceptions.merge(protein, placed ? antigens : antigens.and(usual), Alleles.Antigens::and);
        }
    }

    private void addGroup(Alleles alleles, Gene gene, String members, String name) {
        Set<Protein> expressed = new HashSet<>();
        for (String allele : members.split("/", -1)) {
            Protein protein = Protein.of(gene, allele);
            Alleles.note(alleles.newest, protein);
            if (this == HLA_NOM_P) {
                Alleles.note(alleles.grouped, protein);
            }
            if (!allele.endsWith("N")) {
                expressed.add(protein);
            }
        }
        if (this == HLA_NOM_P && !name.isEmpty()) {
            // A group may keep the name of an allele that has since been renamed.
            expressed.add(Protein.of(gene, name));
            Alleles.note(alleles.newest, Protein.of(gene, name));
        }
        if (this == HLA_NOM_P && expressed.size() > 1) {
            alleles.addP(expressed);
        } else if (this == HLA_NOM_G && !name.isEmpty()) {
            expressed.addAll(alleles.gGroups.getOrDefault(gene + "*" + name, Set.of()));
            alleles.gGroups.put(gene + "*" + name, expressed);
        }
    }
}
