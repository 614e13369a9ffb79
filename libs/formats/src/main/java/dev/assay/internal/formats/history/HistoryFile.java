package dev.assay.internal.formats.history;

import dev.assay.internal.contract.report.History;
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
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Prior;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Programme;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A history as a file, and the digest that ties it to its problem. */
public final class HistoryFile {
    private static final List<String> HEADER = List.of("at", "event", "id", "value", "number", "attempt", "by");
    /** An earlier release wrote no such columns. */
    private static final List<String> OPTIONAL = List.of("reason", "earlier");

    private HistoryFile() {}

    /** Tells problems apart, whichever format they came in. Dates, groups, distributions and the sides' names are left out: no proof rests on them, and a released digest had none. */
    public static String digest(Problem read) {
        Problem submitted = read.with(read.screen().bare());
        // Ages and centres matter only to a programme's rules.
        Problem given = submitted.constraints() instanceof KidneyPool pool
                        && !pool.programme().equals(Programme.NONE)
                ? submitted.with(pool.with(submitted.ranked() ? pool.programme().bare() : Programme.NONE))
                : submitted.constraints() instanceof Hypergraph graph
                                && !graph.sides().isEmpty()
                        ? submitted.with(graph.withSides(List.of()))
                        : submitted;
        Problem problem = given.items().stream()
                        .anyMatch(item ->
                                item.knownAt().isPresent() || !item.prior().equals(Prior.CHANCE))
                ? given.with(given.items().stream()
                        .map(item -> item.withKnownAt(Optional.empty()).withPrior(Prior.CHANCE))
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

    public static String csv(History history) {
        return Csv.write(
                Stream.concat(HEADER.stream(), OPTIONAL.stream()).toList(),
                history.entries().stream().map(HistoryFile::cells));
    }

    /** Reads either form. */
    public static History read(Input input) {
        Faults faults = new Faults(input);
        List<History.Entry> entries = new ArrayList<>();
        if (!Xlsx.recognises(input) && JsonDocument.recognises(input)) {
            JsonDocument document = new JsonDocument(input, faults);
            if (!document.scalar("format", Node::text, "").equals(History.FORMAT)) {
                throw faults.fatal(1, "it is no history. Export one with 'assay history'.");
            }
            document.elements(
                    "entries",
                    (node, line) -> entries.add(entry(Stream.concat(HEADER.stream(), OPTIONAL.stream())
                            .map(key -> node.get(key).or(Node::text, ""))
                            .toList())));
        } else {
            new Table(input, new Columns(List.of(HEADER), OPTIONAL, Map.of(), Set.of()), faults)
                    .each((row, line) -> entries.add(entry(Stream.concat(HEADER.stream(), OPTIONAL.stream())
                            .map(row::text)
                            .toList())));
        }
        return faults.finish(() -> new History(entries));
    }

    private static History.Entry entry(List<String> cells) {
        return new History.Entry(
                cells.get(0),
                History.Event.parse(cells.get(1)),
                cells.get(2),
                cells.get(3),
                count(cells.get(4)),
                count(cells.get(5)),
                cells.get(6),
                cells.get(7),
                cells.get(8));
    }

    private static int count(String cell) {
        return cell.isEmpty() ? 0 : (int) Lines.whole(cell, "a number");
    }

    private static List<String> cells(History.Entry entry) {
        return List.of(
                entry.at(),
                entry.event().label(),
                entry.id(),
                entry.value(),
                entry.number() == 0 ? "" : Integer.toString(entry.number()),
                entry.attempt() == 0 ? "" : Integer.toString(entry.attempt()),
                entry.by(),
                entry.reason(),
                entry.earlier());
    }
}
