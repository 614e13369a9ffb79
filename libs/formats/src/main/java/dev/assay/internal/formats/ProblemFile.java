package dev.assay.internal.formats;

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
import dev.assay.internal.formats.table.ItemTable;
import dev.assay.internal.formats.table.Xlsx;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A problem as read from a user's file, with what the user should know about the reading. */
public record ProblemFile(Problem problem, String format, List<String> notices) {
    private record Format(
            String name, String extensions, Predicate<Input> recogniser, Function<Reading, Problem> reader) {}

    private static final int MOST_NOTICES = 12;

    private static final Format WORKBOOK = new Format("xlsx", "xlsx", Xlsx::recognises, ItemTable::read);
    private static final Format LISTS =
            new Format("lists of donors and recipients", "", PeopleLists::recognises, PeopleLists::read);
    private static final Format TABLE = new Format("table", "", ItemTable::recognises, ItemTable::read);
    private static final Format EDGE_LIST =
            new Format("edge list", "edges|edgelist|el", EdgeListReader::recognises, EdgeListReader::read);

    /** The first that recognises a file's content reads it. Failing that the name decides, mostly to say what is wrong. */
    private static final List<Format> FORMATS = List.of(
            LISTS,
            WORKBOOK,
            new Format("JSON", "json", JsonDocument::recognises, ProblemFile::json),
            new Format("PrefLib", "wmd", PrefLibReader::recognises, PrefLibReader::read),
            new Format("Matrix Market", "mtx", MatrixMarketReader::recognises, MatrixMarketReader::read),
            new Format("DIMACS", "col|clq|gph|dimacs", DimacsReader::recognises, DimacsReader::read),
            new Format("MPS", "mps", MpsReader::recognises, MpsReader::read),
            TABLE,
            new Format("CPLEX LP", "lp", LpReader::recognises, LpReader::read),
            new Format("kidney_solver", "input|ndds", KidneySolverReader::recognises, KidneySolverReader::read));

    private static Problem json(Reading reading) {
        JsonDocument document = new JsonDocument(reading.input, reading.faults);
        return KepReader.recognises(document) ? KepReader.read(document, reading) : AssayReader.read(document, reading);
    }

    private static Optional<Format> formatOf(Input input) {
        return FORMATS.stream()
                .filter(format -> format.recogniser().test(input))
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
                                    && !EDGE_LIST.recogniser().test(reading.input))) {
                        throw ItemTable.unrecognised(reading);
                    }
                    return Map.entry(EDGE_LIST, EDGE_LIST.reader().apply(reading));
                });
    }

    /** An option that would be passed over may be just what the user relies on. */
    private static void refuseUnsuitedOptions(Format format, Reading reading) {
        ReadOptions options = reading.options;
        if ((!options.columns().isEmpty() || options.capacity().isPresent())
                && !List.of(TABLE, WORKBOOK).contains(format)) {
            throw reading.faults.fatal(
                    0,
                    "the options columns and capacity are for tables of items, and its format is " + format.name()
                            + ". Leave them out.");
        }
        if (options.sense().isPresent() && !format.extensions().matches("mps|lp")) {
            throw reading.faults.fatal(0, "the option sense is for MPS and LP files. Leave it out.");
        }
    }

    /**
     * Tells the format by content and name, and reads it.
     *
     * @throws InvalidInputException with all the faults found, each at its line
     */
    public static ProblemFile read(Input file, ReadOptions options) {
        Input input = file.withCodePage(options.encoding().orElse(null));
        Reading reading = new Reading(input, options);
        if (input.bytes().length == 0) {
            throw reading.faults.fatal(0, "it is empty. Check that it was saved.");
        }
        Unsupported.refuse(reading);
        Optional<Format> known = formatOf(input);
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
        return new ProblemFile(problem, format.name(), notices);
    }

    /** Opens what {@link AssayWriter#zipped} wrote. */
    public static Problem stored(byte[] document) {
        return read(Input.of("the stored problem", document), ReadOptions.NONE).problem();
    }

    public ProblemFile knowing(Input sheet) {
        return knowing(sheet, false);
    }

    /**
     * With results that are known beforehand. The sheet may be an earlier campaign's, and so name other items too.
     *
     * @param passesAge if not, nothing depends on the dates, and those that cannot be read are only worth a notice
     */
    public ProblemFile knowing(Input sheet, boolean passesAge) {
        Faults faults = new Faults(sheet);
        List<Item> items = new ArrayList<>(problem.items());
        List<AnswerSheet.FilledRow> entries = AnswerSheet.read(sheet);
        List<String> all = new ArrayList<>(notices);
        Map<Integer, Instant> dates = new HashMap<>();
        try {
            dates.putAll(AnswerSheet.dates(sheet, new Faults(sheet)));
        } catch (InvalidInputException e) {
            if (passesAge) {
                throw e;
            }
            all.add("The known results' dates are left out, since not all are like 2026-03-14.");
        }
        List<AnswerSheet.FilledRow> relevant = entries.stream()
                .filter(entry -> problem.indexOf(entry.id()) >= 0)
                .toList();
        for (AnswerSheet.FilledRow entry : relevant) {
            int index = problem.indexOf(entry.id());
            faults.at(entry.line(), () -> {
                long answer = problem.domain(index).parse(entry.value());
                if (items.get(index).known().orElse(answer) != answer) {
                    throw new InvalidInputException(
                            "'" + entry.id() + "' has another known result elsewhere. Keep one.");
                }
                Item item = items.get(index);
                Optional<Instant> latest = Stream.concat(
                                item.knownAt().stream(), Stream.ofNullable(dates.get(entry.line())))
                        .max(Comparator.naturalOrder());
                items.set(index, item.withKnown(answer).withKnownAt(latest));
            });
        }
        all.add(relevant.size() + " of the " + entries.size() + " known results are for items of this problem.");
        return faults.finish(() -> new ProblemFile(problem.with(items), format, List.copyOf(all)));
    }
}
