package dev.assay.internal.formats.lists;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.contract.programme.Listing;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.hla.WhoFile;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.table.Export;
import dev.assay.internal.formats.table.Headers;
import dev.assay.internal.formats.table.Sheet;
import dev.assay.internal.formats.table.Table;
import dev.assay.internal.formats.table.Xlsx;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Lists of people as a register keeps them. A register is read by writing it out as lists again, so that it means just what they would.
 *
 * @param tables the antigens and the WHO's files that came with them
 */
public record Listings(List<Listing> people, List<Input> tables, List<String> notices) {
    public static final String ANTIGENS = "antigens.csv";

    private static final String REGISTER = "the register";

    /** Without people, if the files are only tables of antigens. */
    public static Listings read(List<Input> files, ReadOptions options) {
        if (files.stream().allMatch(Listings::isReference)) {
            return new Listings(
                    List.of(),
                    files.stream()
                            .map(file -> WhoFile.of(file).isPresent()
                                    ? underItsOwnName(file)
                                    : antigens(List.of(Map.entry(
                                            file,
                                            Headers.find(file, Headers.sheets(file), ListFiles.SPLITS, new Faults(file))
                                                    .sheet()))))
                            .toList(),
                    List.of());
        }
        Input together = files.get(0).withTables(files.subList(1, files.size()));
        Reading reading =
                new Reading(options.encoding().map(together::withCodePage).orElse(together), options, Set.of());
        if (files.get(0).startsWith('{') || !PeopleLists.recognises(reading)) {
            throw reading.faults.fatal(
                    0,
                    "a register needs lists of donors and recipients, with their blood groups and antigens. "
                            + ListFiles.needs() + " A pool of arcs goes from run to run with 'submit --after'.");
        }
        ListFiles sorted = new ListFiles(reading);
        List<Listing> people = PeopleLists.people(reading, sorted).listings();
        return new Listings(
                people,
                Stream.concat(
                                sorted.reference.stream().map(Listings::underItsOwnName),
                                sorted.splits.isEmpty() ? Stream.empty() : Stream.of(antigens(sorted.splits)))
                        .toList(),
                Stream.concat(
                                reading.input.tables().stream().flatMap(file -> file.notices().stream()),
                                reading.notices().stream())
                        .distinct()
                        .toList());
    }

    /** Whether it is a table of antigens or one of the WHO's files, which list nobody. */
    public static boolean isReference(Input file) {
        return WhoFile.of(file).isPresent()
                || (Headers.has(file, Headers.sheets(file), ListFiles.SPLITS)
                        && (!Xlsx.recognises(file) || Headers.sheets(file).size() == 1));
    }

    private static Input underItsOwnName(Input file) {
        return Input.of(WhoFile.of(file).orElseThrow().fileName(), file.bytes());
    }

    private static Input antigens(List<Map.Entry<Input, Sheet>> tables) {
        List<List<String>> rows = new ArrayList<>();
        for (Map.Entry<Input, Sheet> table : tables) {
            Faults faults = new Faults(table.getKey(), table.getValue().name());
            new Table(table.getKey(), List.of(table.getValue()), ListFiles.SPLITS, faults)
                    .each((row, line) -> rows.add(List.of(row.required("broad"), row.required("split"))));
            faults.throwIfAny();
        }
        return csv(ANTIGENS, List.of("broad", "split"), rows);
    }

    private static Input csv(String name, List<String> header, List<List<String>> rows) {
        return Input.of(name, new Export(header, rows).asFile("table.csv"));
    }

    /** The roles that somebody on this side can have, in the order of a form. */
    public static List<String> roles(String side) {
        return Stream.of(Field.values())
                .filter(field -> !Set.of(Field.ID, Field.DONOR, Field.RECIPIENT, Field.IDENTIFIER)
                                .contains(field)
                        && (field.whose == Field.Whose.EITHER
                                || field.whose.label().equals(side)))
                .map(Field::label)
                .toList();
    }

    /**
     * The pool of those who take part, by these options.
     *
     * @param failedPairs donors, each with their own recipient, whose crossmatch has failed
     */
    public ProblemFile pool(Settings settings, Set<List<String>> failedPairs) {
        ReadOptions options = options(settings);
        ProblemFile file = namingPeople(() -> ProblemFile.read(written(), options, failedPairs));
        return new ProblemFile(
                file.problem(),
                file.format(),
                file.notices(),
                List.of(),
                new ProblemFile.Source(
                        ReadOptions.from(settings.without(Catalogue.COLUMNS)),
                        file.source().again()));
    }

    /** The same people as reading would give them, after cells have been typed by hand. */
    public List<Listing> checked(Settings settings) {
        Reading reading = new Reading(written(), options(settings), Set.of());
        return namingPeople(
                () -> PeopleLists.people(reading, new ListFiles(reading)).listings());
    }

    /** As kept options, so that one about somebody who has left is passed over. */
    private static ReadOptions options(Settings settings) {
        return ReadOptions.from(
                Settings.NONE,
                settings.without(Catalogue.COLUMNS, Catalogue.ENCODING).with(Catalogue.EXACT_NAMES, true));
    }

    private Input written() {
        return list(Listing.DONOR, Listing.PAIRED_WITH, "hla")
                .withTables(Stream.concat(Stream.of(list(Listing.RECIPIENT, "unacceptable")), tables.stream())
                        .toList())
                .withCodePage(UTF_8);
    }

    private List<Listing> of(String side) {
        return people.stream().filter(person -> person.side().equals(side)).toList();
    }

    private Input list(String side, String... needed) {
        Map<String, Integer> widths = new TreeMap<>(Map.of(Listing.BLOOD_GROUP, 1));
        Stream.of(needed).forEach(role -> widths.put(role, 1));
        of(side).forEach(person -> person.cells()
                .keySet()
                .forEach(role -> widths.merge(role, cells(person, role).size(), Math::max)));
        List<String> header = new ArrayList<>(List.of(side));
        widths.forEach((role, width) -> header.addAll(Collections.nCopies(width, role)));
        return csv(
                REGISTER + " of " + side + "s",
                header,
                of(side).stream()
                        .map(person -> {
                            List<String> row = new ArrayList<>(List.of(person.name()));
                            widths.forEach((role, width) -> Stream.concat(
                                            cells(person, role).stream(), Stream.generate(() -> ""))
                                    .limit(width)
                                    .forEach(row::add));
                            return row;
                        })
                        .toList());
    }

    /** A line break in a cell parts names as a comma does, and would shift the lines by which faults find their people. */
    private static List<String> cells(Listing person, String role) {
        return (role.startsWith("hla") || role.startsWith("unacceptable")
                        ? person.cells().getOrDefault(role, List.of())
                        : List.of(person.cell(role)))
                .stream().map(cell -> cell.replaceAll("\\R", " ")).toList();
    }

    /** Nobody has seen the lines of these lists, so a fault is placed by its person. */
    private <T> T namingPeople(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    Pattern.compile(REGISTER + " of (\\w+)s, line (\\d+)(?:, column \\w+ \\('(.*?)'\\))?")
                            .matcher(String.valueOf(e.getMessage()))
                            .replaceAll(place -> Matcher.quoteReplacement(of(place.group(1)).stream()
                                            .skip(Math.max(0, Integer.parseInt(place.group(2)) - 2))
                                            .findFirst()
                                            .map(Listing::title)
                                            .orElse(REGISTER)
                                    + (place.group(3) == null ? "" : ", " + place.group(3)))),
                    e);
        }
    }
}
