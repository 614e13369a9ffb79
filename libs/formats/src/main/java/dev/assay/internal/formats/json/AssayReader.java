package dev.assay.internal.formats.json;

import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.text.Dates;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Spelling;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Problem;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads {@code assay/1}, as {@code assay-1.schema.json} describes it. */
public final class AssayReader {
    static final String FORMAT = "assay/1";
    static final List<Kind<?>> KINDS =
            List.of(new PackingKind(), new MatchingKind(), new KidneyKind(), new StableSetKind(), new MatroidKind());

    private static final List<String> TOP_KEYS =
            List.of("$schema", "format", "kind", "description", "otherwise", "items");
    private static final List<String> ITEM_KEYS =
            List.of("id", "low", "high", "p", "cost", "known", "knownAt", "identifiers");

    private AssayReader() {}

    public static Problem read(JsonDocument document, Reading reading) {
        String format = document.scalar("format", Node::text, "");
        if (!format.equals(FORMAT)) {
            throw reading.faults.fatal(
                    document.line("format"),
                    (format.isEmpty() ? "'format' is missing" : "the format '" + format + "' is unknown")
                            + ". Write \"format\": \"" + FORMAT + "\".");
        }
        Kind<?> kind = kind(document, reading);
        document.only(Stream.concat(TOP_KEYS.stream(), kind.topKeys().stream()).toList());
        Otherwise otherwise = document.scalar("otherwise", AssayReader::otherwise, Otherwise.LOW);
        if (!document.get("items").present()) {
            reading.faults.add(1, "'items' is missing. Give it as a list.");
        }
        Kind.Parser parser = kind.parser(document, reading);
        Set<String> itemKeys =
                Stream.concat(ITEM_KEYS.stream(), kind.itemKeys().stream()).collect(Collectors.toSet());
        document.elements("items", (item, line) -> {
            reading.faults.at(line, () -> item.only(itemKeys));
            if (item.json().isObject()) {
                item(item, line, parser, reading);
                extras(item, line, kind.type() == KidneyPool.class, reading);
            }
        });
        return reading.finish(parser.finish(), otherwise);
    }

    private static Kind<?> kind(JsonDocument document, Reading reading) {
        String name = document.scalar("kind", Node::text, "");
        List<String> names = KINDS.stream().map(Kind::name).toList();
        if (!names.contains(name)) {
            throw reading.faults.fatal(
                    document.line("kind"),
                    (name.isEmpty() ? "'kind' is missing. " : "the kind '" + name + "' is unknown. ")
                            + Spelling.hint(name, names, "Use one of: " + String.join(", ", names) + "."));
        }
        return KINDS.get(names.indexOf(name));
    }

    private static Otherwise otherwise(Node node) {
        return switch (node.text()) {
            case "low" -> Otherwise.LOW;
            case "uniform" -> Otherwise.UNIFORM;
            default -> throw new InvalidInputException("'otherwise' (" + node.text() + ") must be low or uniform.");
        };
    }

    private static void item(Node item, int line, Kind.Parser parser, Reading reading) {
        Faults faults = reading.faults;
        String implied = faults.or(line, () -> parser.item(item), "?");
        String id =
                item.get("id").present() || implied.isEmpty() ? item.get("id").text() : reading.freshId(implied);
        long low = faults.or(line, () -> item.get("low").or(Node::amount, 0L), 0L);
        long high = faults.or(line, () -> item.get("high").or(Node::amount, Decimals.ONE), low);
        Double p = item.get("p").present()
                ? faults.or(line, () -> item.get("p").number().doubleValue(), 1.0)
                : null;
        reading.add(
                line, id, low, high, p, faults.or(line, () -> item.get("cost").or(Node::amount, Decimals.ONE), 0L));
    }

    private static void extras(Node item, int line, boolean passOrFail, Reading reading) {
        Node known = item.get("known");
        if (known.present()) {
            reading.known(line, known.json().isNumber() ? known.number().toString() : known.text(), passOrFail);
        }
        if (item.get("knownAt").present()) {
            reading.amend(
                    line,
                    added -> added.withKnownAt(
                            Optional.of(Dates.parse(item.get("knownAt").text()))));
        }
        if (item.get("identifiers").present()) {
            reading.amend(
                    line,
                    added -> added.withIdentifiers(item.get("identifiers").members().stream()
                            .collect(Collectors.toMap(Node::name, Node::text))));
        }
    }
}
