package dev.assay.internal.formats.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.text.Dates;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Spelling;
import dev.assay.internal.model.Checks;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Distribution;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Screen;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads {@code assay/1}, as {@code assay-1.schema.json} describes it. */
public final class AssayReader {
    static final String FORMAT = "assay/1";
    static final List<Kind<?>> KINDS =
            List.of(new PackingKind(), new MatchingKind(), new KidneyKind(), new StableSetKind(), new MatroidKind());

    private static final List<String> TOP_KEYS =
            List.of("$schema", "format", "kind", "description", "otherwise", "items");
    private static final List<String> ITEM_KEYS = List.of(
            "id",
            "low",
            "high",
            "p",
            "cost",
            "known",
            "knownAt",
            "censored",
            "identifiers",
            "mean",
            "sd",
            "outcomes",
            "groups",
            "pAssumed");

    private static final String NO_SCREEN =
            "'screen' is not as 'assay convert' writes it. Give the table and its options instead.";

    private AssayReader() {}

    public static Problem read(JsonDocument document, Reading reading) {
        String format = document.scalar("format", Node::text, "");
        if (format.isEmpty() && !document.get("items").present()) {
            throw reading.faults.fatal(
                    0,
                    "it is " + foreign(document) + ". Assay reads its own JSON, which has \"format\": \"" + FORMAT
                            + "\", and kep_solver's. Export anything else as a table or an edge list.");
        }
        if (!format.equals(FORMAT)) {
            throw reading.faults.fatal(
                    document.line("format"),
                    (format.isEmpty() ? "'format' is missing" : "the format '" + format + "' is unknown")
                            + ". Write \"format\": \"" + FORMAT + "\".");
        }
        Kind<?> kind = kind(document, reading);
        document.only(Stream.of(TOP_KEYS, kind.topKeys(), ChecksJson.KEYS, List.of("screen"))
                .flatMap(List::stream)
                .toList());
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
        Checks checks = ChecksJson.read(document, reading);
        ObjectNode screen = Json.MAPPER.valueToTree(Screen.NONE);
        document.members("screen", (member, line) -> screen.set(member.name(), member.json()));
        reading.faults.at(document.line("screen"), () -> reading.measures(screen(screen)));
        return ChecksJson.added(reading.finish(parser.finish(), otherwise), checks, reading);
    }

    private static Screen screen(ObjectNode stated) {
        try {
            Screen screen = Json.MAPPER.treeToValue(stated, Screen.class);
            if (screen.units() != null
                    && screen.noise() >= 0
                    && screen.replicates().values().stream().allMatch(count -> count != null && count > 0)
                    && screen.descriptors().values().stream().allMatch(AssayReader::isWhole)) {
                return screen;
            }
        } catch (JsonProcessingException e) {
            throw new InvalidInputException(NO_SCREEN, e);
        }
        throw new InvalidInputException(NO_SCREEN);
    }

    private static boolean isWhole(Screen.@Nullable Descriptors table) {
        return table != null
                && table.columns() != null
                && table.rows() != null
                && table.rows().values().stream()
                        .allMatch(row ->
                                row != null && row.size() == table.columns().size() && !row.contains(null));
    }

    /** By the key that gives it away. */
    private static String foreign(JsonDocument document) {
        return Stream.of(
                        Map.entry("selected", "a report or a proof, and no problem"),
                        Map.entry("nodes", "a graph in node-link JSON, as NetworkX and D3 write it"),
                        Map.entry("columns", "a table in the JSON of pandas"),
                        Map.entry("variables", "a program in the JSON of another tool, such as PuLP or MathOptFormat"),
                        Map.entry("resourceType", "a FHIR resource"))
                .filter(sign -> document.get(sign.getKey()).present())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("the JSON of another tool");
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
        Function<Node, Long> worth = node -> reading.values.value(node.number(), node.name());
        Optional<Distribution> distribution = faults.or(line, () -> distribution(item), Optional.empty());
        Optional<Distribution.Outcomes> outcomes =
                distribution.filter(Distribution.Outcomes.class::isInstance).map(Distribution.Outcomes.class::cast);
        long low = faults.or(
                line,
                () -> item.get("low")
                        .or(worth, outcomes.map(Distribution.Outcomes::least).orElse(0L)),
                0L);
        long high = faults.or(
                line,
                () -> item.get("high")
                        .or(worth, outcomes.map(Distribution.Outcomes::most).orElse(Decimals.ONE)),
                low);
        Double p = item.get("p").present()
                ? faults.or(line, () -> item.get("p").number().doubleValue(), 1.0)
                : null;
        boolean assumed = item.get("pAssumed").json().asBoolean() && Objects.equals(p, Item.DEFAULT_P);
        reading.add(
                line,
                id,
                low,
                high,
                assumed ? null : p,
                faults.or(line, () -> item.get("cost").or(Node::amount, Decimals.ONE), 0L));
        distribution.ifPresent(stated -> reading.distribution(line, () -> stated));
    }

    private static Optional<Distribution> distribution(Node item) {
        boolean normal = item.get("mean").present() || item.get("sd").present();
        if (Stream.of(normal, item.get("outcomes").present(), item.get("p").present())
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new InvalidInputException("an item has either p, or mean and sd, or outcomes. Keep one.");
        }
        if (normal && !item.get("high").present()) {
            throw new InvalidInputException(
                    "with mean and sd, an item needs high: the most that it can be worth. Add it.");
        }
        if (normal) {
            return Optional.of(new Distribution.Normal(
                    item.get("mean").number().doubleValue(),
                    item.get("sd").number().doubleValue()));
        }
        return Optional.of(item.get("outcomes"))
                .filter(Node::present)
                .map(outcomes -> new Distribution.Outcomes(outcomes.list().stream()
                        .map(outcome -> {
                            outcome.only(Set.of("value", "p"));
                            return new Distribution.Outcome(
                                    outcome.get("value").amount(),
                                    outcome.get("p").number().doubleValue());
                        })
                        .toList()));
    }

    private static void extras(Node item, int line, boolean passOrFail, Reading reading) {
        Node known = item.get("known");
        if (known.present()) {
            reading.known(line, known.json().isNumber() ? known.number().toString() : known.text(), passOrFail);
        }
        if (item.get("censored").json().asBoolean()) {
            reading.amend(line, added -> added.censoredTo(added.low(), added.high()));
        }
        if (item.get("knownAt").present()) {
            reading.amend(
                    line,
                    added -> added.withKnownAt(
                            Optional.of(Dates.parse(item.get("knownAt").text()))));
        }
        if (item.get("groups").present()) {
            reading.amend(
                    line,
                    added -> added.withPrior(added.prior()
                            .in(item.get("groups").members().stream()
                                    .collect(Collectors.toMap(Node::name, Node::text)))));
        }
        if (item.get("identifiers").present()) {
            reading.amend(
                    line,
                    added -> added.withIdentifiers(item.get("identifiers").members().stream()
                            .collect(Collectors.toMap(Node::name, Node::text))));
        }
    }
}
