package dev.assay.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.formats.graph.DimacsReader;
import dev.assay.internal.formats.graph.EdgeListReader;
import dev.assay.internal.formats.graph.MatrixMarketReader;
import dev.assay.internal.formats.json.AssayReader;
import dev.assay.internal.formats.json.AssayWriter;
import dev.assay.internal.formats.json.JsonDocument;
import dev.assay.internal.formats.kidney.ArcExplanation;
import dev.assay.internal.formats.kidney.KepReader;
import dev.assay.internal.formats.kidney.KidneySolverReader;
import dev.assay.internal.formats.kidney.PrefLibReader;
import dev.assay.internal.formats.lists.PeopleLists;
import dev.assay.internal.formats.program.LpReader;
import dev.assay.internal.formats.program.MpsReader;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.table.DescriptorTable;
import dev.assay.internal.formats.table.GivenRoles;
import dev.assay.internal.formats.table.ItemTable;
import dev.assay.internal.formats.table.Mapping;
import dev.assay.internal.formats.table.Xlsx;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Programme;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.ScreenOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A problem as read from a user's file, with what the user should know about the reading. */
public record ProblemFile(Problem problem, String format, List<String> notices, List<String> mapping, Source source) {
    /**
     * What later steps need of the reading.
     *
     * @param again for lists with compatible pairs: reads them anew, given those of the pairs whose own crossmatch has failed
     */
    public record Source(ReadOptions options, Optional<Function<Set<List<String>>, ProblemFile>> again) {}

    private record Format(
            String name, String extensions, Predicate<Reading> recogniser, Function<Reading, Problem> reader) {
        static Format of(
                String name, String extensions, Predicate<Input> recogniser, Function<Reading, Problem> reader) {
            return new Format(name, extensions, reading -> recogniser.test(reading.input), reader);
        }
    }

    private static final int MOST_NOTICES = 12;

    private static final Format WORKBOOK = Format.of("xlsx", "xlsx", Xlsx::recognises, ItemTable::read);
    private static final Format LISTS =
            new Format("lists of donors and recipients", "", PeopleLists::recognises, PeopleLists::read);
    private static final Format TABLE = new Format("table", "", ItemTable::recognises, ItemTable::read);
    private static final Format EDGE_LIST =
            Format.of("edge list", "edges|edgelist|el", EdgeListReader::recognises, EdgeListReader::read);

    /** The first that recognises a file's content reads it. Failing that the name decides, mostly to say what is wrong. */
    private static final List<Format> FORMATS = List.of(
            LISTS,
            WORKBOOK,
            Format.of("JSON", "json", JsonDocument::recognises, ProblemFile::json),
            Format.of("PrefLib", "wmd", PrefLibReader::recognises, PrefLibReader::read),
            Format.of("Matrix Market", "mtx", MatrixMarketReader::recognises, MatrixMarketReader::read),
            Format.of("DIMACS", "col|clq|gph|dimacs", DimacsReader::recognises, DimacsReader::read),
            Format.of("MPS", "mps", MpsReader::recognises, MpsReader::read),
            TABLE,
            Format.of("CPLEX LP", "lp", LpReader::recognises, LpReader::read),
            Format.of("kidney_solver", "input|ndds", KidneySolverReader::recognises, KidneySolverReader::read));

    private static Problem json(Reading reading) {
        JsonDocument document = new JsonDocument(reading.input, reading.faults);
        return KepReader.recognises(document) ? KepReader.read(document, reading) : AssayReader.read(document, reading);
    }

    private static Optional<Format> formatOf(Reading reading) {
        Input input = reading.input;
        return FORMATS.stream()
                .filter(format -> format.recogniser().test(reading))
                .findFirst()
                .or(() -> Stream.concat(FORMATS.stream(), Stream.of(EDGE_LIST))
                        .filter(format -> !input.extension().isEmpty()
                                && input.extension().matches(format.extensions()))
                        .findFirst());
    }

    /** For a file that says nothing of its format: a table by its shape, or else an edge list. */
    private static Map.Entry<Format, Problem> guess(Reading reading) {
        return ItemTable.readIfTable(reading)
                .map(problem -> Map.entry(TABLE, problem))
                .orElseGet(() -> {
                    if (!reading.options.columns().isEmpty()
                            || (reading.options.as().isEmpty()
                                    && !EDGE_LIST.recogniser().test(reading))) {
                        throw ItemTable.unrecognised(reading);
                    }
                    return Map.entry(EDGE_LIST, EDGE_LIST.reader().apply(reading));
                });
    }

    /** An option that would be passed over may be just what the user relies on. */
    private static void refuseUnsuitedOptions(Format format, Reading reading) {
        ReadOptions options = reading.options.own();
        if (options.rules().settings().given(Catalogue.MFI_CUTOFF).isPresent() && !format.equals(LISTS)) {
            throw reading.faults.fatal(0, "the option mfi-cutoff is for lists of donors and recipients. Leave it out.");
        }
        // The option columns may be meant for the sheet of known results, where it can only ignore.
        boolean roles = !new GivenRoles(options.columns()).roles().stream().allMatch(Mapping.IGNORE::equals);
        if (((roles && !format.equals(LISTS))
                        || options.capacity().isPresent()
                        || options.forbidBlanks()
                        || options.untestedUpTo().isPresent())
                && !List.of(TABLE, WORKBOOK).contains(format)) {
            throw reading.faults.fatal(
                    0,
                    "the options columns, capacity, forbid-blanks and untested-up-to are for tables of items, and its format is "
                            + format.name() + ". Leave them out.");
        }
        boolean table = List.of(TABLE, WORKBOOK).contains(format);
        if (options.sense().isPresent() && !format.extensions().matches("mps|lp") && !table) {
            throw reading.faults.fatal(0, "the option sense is for MPS and LP files, and for tables. Leave it out.");
        }
        if (!table
                && Stream.of(ScreenOptions.CHOOSE, ScreenOptions.SCALE)
                        .anyMatch(option ->
                                options.rules().settings().given(option).isPresent())) {
            throw reading.faults.fatal(0, "the options choose and scale are for tables. Leave them out.");
        }
    }

    /**
     * Tells the format by content and name, and reads it.
     *
     * @throws InvalidInputException with all the faults found, each at its line
     */
    public static ProblemFile read(Input file, ReadOptions options) {
        return read(file, options, Set.of());
    }

    /** For a problem that came from no file. */
    public static ProblemFile of(Problem problem) {
        return new ProblemFile(problem, "", List.of(), List.of(), new Source(ReadOptions.NONE, Optional.empty()));
    }

    /** {@code failedPairs} are donors, each with their own recipient, whose crossmatch is known to have failed. */
    public static ProblemFile read(Input file, ReadOptions options, Set<List<String>> failedPairs) {
        Input input = options.encoding().map(file::withCodePage).orElse(file);
        Reading reading = new Reading(input, options, failedPairs);
        if (input.bytes().length == 0) {
            throw reading.faults.fatal(0, "it is empty. Check that it was saved.");
        }
        Unsupported.refuse(reading);
        Optional<Format> known = formatOf(reading);
        if (input.tables().size() > 1 && !known.equals(Optional.of(LISTS))) {
            throw Input.tooMany();
        }
        Map.Entry<Format, Problem> read =
                known.map(each -> Map.entry(each, each.reader().apply(reading))).orElseGet(() -> guess(reading));
        Format format = read.getKey();
        refuseUnsuitedOptions(format, reading);
        List<String> notices = new ArrayList<>();
        Problem problem = options.rules().apply(read.getValue(), notices::add);
        notices.addAll(input.notices());
        int[] misfits = problem.misfits();
        if (misfits.length > 0) {
            notices.add(misfits.length + " of the items can never fit and are left out, '"
                    + problem.item(misfits[0]).id() + "' first.");
        }
        if (!problem.constraints().passOrFail()
                && (options.maxCycle().isPresent() || options.maxChain().isPresent())) {
            notices.add("This is no kidney pool, so max-cycle and max-chain have no effect.");
        }
        notices.addAll(reading.notices());
        if (notices.size() > MOST_NOTICES) {
            int more = notices.size() - MOST_NOTICES;
            notices.subList(MOST_NOTICES, notices.size()).clear();
            notices.add("And " + more + " more notices.");
        }
        if (problem.constraints() instanceof KidneyPool pool) {
            options.rules().explained().forEach(arc -> notices.add(ArcExplanation.of(arc, pool, reading)));
        }
        boolean compatiblePairs = format.equals(LISTS)
                && Programme.of(problem).recipients().values().stream()
                        .anyMatch(recipient -> recipient.exchangeOnlyIf() != null);
        return new ProblemFile(
                problem,
                format.name(),
                notices,
                reading.mapping(),
                new Source(
                        options,
                        compatiblePairs ? Optional.of(failed -> read(file, options, failed)) : Optional.empty()));
    }

    /** Opens what {@link AssayWriter#zipped} wrote. */
    public static Problem stored(byte[] document) {
        return read(Input.of("the stored problem", document).withCodePage(UTF_8), ReadOptions.NONE)
                .problem();
    }

    /** With the problem that a further step makes of this one. The step may add notices. */
    public ProblemFile then(BiFunction<Problem, Consumer<String>, Problem> step) {
        List<String> all = new ArrayList<>(notices);
        Problem next = step.apply(problem, all::add);
        return new ProblemFile(
                next,
                format,
                List.copyOf(all),
                mapping,
                new Source(source.options(), source.again().map(again -> again.andThen(file -> file.then(step)))));
    }

    /** With a table that describes a side, a group or the items. Without a name, the heading of its first column says which. */
    public ProblemFile describedBy(@Nullable String name, Input table) {
        return then((before, notes) -> DescriptorTable.apply(before, name, table, notes));
    }

    public boolean isLists() {
        return format.equals(LISTS.name());
    }

    /** Whether it is a graph that could be put to several uses. */
    public boolean isGraph() {
        return format.matches("edge list|Matrix Market|DIMACS");
    }

    public boolean isProgram() {
        return format.matches("MPS|CPLEX LP");
    }

    public boolean isTable() {
        return format.equals(TABLE.name()) || format.equals(WORKBOOK.name());
    }

    /** What the option widen must be for these results to fit: inf for one past an item's best, and the value of one past its worst. */
    public List<String> readingsBeyondRange(Input sheet) {
        return KnownResults.beyondRange(problem, sheet, source.options());
    }

    /** Without the notices that start so. */
    public ProblemFile withoutNotice(String start) {
        return new ProblemFile(
                problem,
                format,
                notices.stream().filter(notice -> !notice.startsWith(start)).toList(),
                mapping,
                source);
    }

    /** With results that are known beforehand. A pair whose own crossmatch has failed is then a compatible pair no longer. */
    public ProblemFile knowing(Input sheet) {
        ReadOptions options = source.options();
        ProblemFile file = then((before, notes) -> KnownResults.apply(before, sheet, options, notes));
        return file.source
                .again()
                .filter(unused -> !file.failedPairs().isEmpty())
                .map(again -> again.apply(file.failedPairs()))
                .orElse(file);
    }

    private Set<List<String>> failedPairs() {
        KidneyPool pool = (KidneyPool) problem.constraints();
        return IntStream.range(0, problem.size())
                .filter(arc -> pool.giver(arc) == pool.recipientOf()[arc]
                        && problem.item(arc).known().isPresent()
                        && !problem.knownToPass(arc))
                .mapToObj(arc -> List.of(
                        pool.donors().get(pool.donorOf()[arc]),
                        pool.recipients().get(pool.recipientOf()[arc])))
                .collect(Collectors.toSet());
    }
}
