package dev.assay.internal.formats.history;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.assay.internal.formats.json.AssayWriter;
import dev.assay.internal.formats.json.JsonDocument;
import dev.assay.internal.formats.json.Node;
import dev.assay.internal.formats.table.Columns;
import dev.assay.internal.formats.table.Csv;
import dev.assay.internal.formats.table.Table;
import dev.assay.internal.formats.table.Xlsx;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Everything that happened to a campaign, oldest first. With the problem, it is enough to recheck plan and bound. */
public record History(String format, List<Entry> entries) {
    public static final String FORMAT = "assay-history/1";
    private static final List<String> HEADER = List.of("at", "event", "id", "value", "number", "attempt", "by");

    /** What an entry records. */
    public enum Event {
        /** The value is the problem's digest. */
        SUBMITTED,
        /** The id is the option's name. */
        OPTION,
        /** Its time is that of the test if it has a date, and else that of the submission. */
        KNOWN,
        /** A known pass has grown too old, and counts no longer. */
        EXPIRED,
        APPROVED,
        ORDERED,
        RETRIED,
        ABANDONED,
        CANCELLED,
        WITHDRAWN,
        STOPPED,
        RESUMED,
        RESULT,
        CORRECTION,
        RETRACTION,
        FAILURE,
        /** The id is the stop reason. */
        PLAN,
        BOUND,
        SELECTED,
        SUPERSEDED;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        public static Event parse(String label) {
            return Arrays.stream(values())
                    .filter(event -> event.label().equals(label))
                    .findFirst()
                    .orElseThrow(() ->
                            new InvalidInputException("there is no event '" + label + "'. Export the history again."));
        }

        public boolean fromTheLab() {
            return this == RESULT || this == CORRECTION || this == RETRACTION || this == FAILURE;
        }
    }

    /**
     * Texts that do not apply are empty, and numbers 0.
     *
     * @param number the round of an order or approval, the sequence number of an answer, the revision of a plan
     */
    public record Entry(String at, Event event, String id, String value, int number, int attempt, String by) {
        List<String> cells() {
            return List.of(
                    at,
                    event.label(),
                    id,
                    value,
                    number == 0 ? "" : Integer.toString(number),
                    attempt == 0 ? "" : Integer.toString(attempt),
                    by);
        }
    }

    public History(List<Entry> entries) {
        this(FORMAT, entries);
    }

    /** Tells problems apart, whichever format they came in. Dates are left out, as they were before any were read. */
    public static String digest(Problem given) {
        Problem problem = given.items().stream().anyMatch(item -> item.knownAt().isPresent())
                ? given.with(given.items().stream()
                        .map(item -> item.withKnownAt(Optional.empty()))
                        .toList())
                : given;
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest(Input.of("the problem", AssayWriter.zipped(problem))
                                    .bytes()));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public String csv() {
        return Csv.write(HEADER, entries.stream().map(Entry::cells));
    }

    /** The answers that stand, by item. A later campaign can take them as known. */
    public Map<String, String> answers() {
        Map<String, String> answers = new LinkedHashMap<>();
        standing().forEach(entry -> answers.put(entry.id(), entry.value()));
        return answers;
    }

    /** When those answers were found, where that is known. A correction does not make its test any younger. */
    public Map<String, String> dates() {
        Map<List<Object>, String> first = new HashMap<>();
        entries.stream()
                .filter(entry -> entry.event().fromTheLab())
                .forEach(entry -> first.putIfAbsent(List.of(entry.id(), entry.attempt()), entry.at()));
        List<String> submitted = of(Event.SUBMITTED).map(Entry::at).toList();
        Map<String, String> dates = new LinkedHashMap<>();
        standing()
                .filter(entry -> entry.event().fromTheLab() || !submitted.contains(entry.at()))
                .forEach(entry ->
                        dates.put(entry.id(), first.getOrDefault(List.of(entry.id(), entry.attempt()), entry.at())));
        return dates;
    }

    private Stream<Entry> standing() {
        Set<String> expired = of(Event.EXPIRED).map(Entry::id).collect(Collectors.toSet());
        Map<String, Entry> latest = new LinkedHashMap<>();
        entries.stream()
                .filter(entry ->
                        entry.event().fromTheLab() || (entry.event() == Event.KNOWN && !expired.contains(entry.id())))
                .forEach(entry -> latest.merge(
                        entry.id(), entry, (first, second) -> second.number() > first.number() ? second : first));
        return latest.values().stream().filter(entry -> !entry.value().isEmpty());
    }

    public Stream<Entry> of(Event event) {
        return entries.stream().filter(entry -> entry.event() == event);
    }

    /** Reads either form. */
    public static History read(Input input) {
        Faults faults = new Faults(input);
        List<Entry> entries = new ArrayList<>();
        if (!Xlsx.recognises(input) && JsonDocument.recognises(input)) {
            JsonDocument document = new JsonDocument(input, faults);
            if (!document.scalar("format", Node::text, "").equals(FORMAT)) {
                throw faults.fatal(1, "it is no history. Export one with 'assay history'.");
            }
            document.elements(
                    "entries",
                    (node, line) -> entries.add(entry(HEADER.stream()
                            .map(key -> node.get(key).or(Node::text, ""))
                            .toList())));
        } else {
            new Table(input, Columns.of(HEADER), faults)
                    .each((row, line) ->
                            entries.add(entry(HEADER.stream().map(row::text).toList())));
        }
        return faults.finish(() -> new History(entries));
    }

    private static Entry entry(List<String> cells) {
        return new Entry(
                cells.get(0),
                Event.parse(cells.get(1)),
                cells.get(2),
                cells.get(3),
                count(cells.get(4)),
                count(cells.get(5)),
                cells.get(6));
    }

    private static int count(String cell) {
        return cell.isEmpty() ? 0 : (int) Lines.whole(cell, "a number");
    }
}
