package dev.assay.internal.formats.kidney;

import dev.assay.internal.formats.json.JsonDocument;
import dev.assay.internal.formats.json.Node;
import dev.assay.internal.formats.read.PoolBuilder;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.read.Sensitisation;
import dev.assay.internal.formats.table.Numbers;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Programme;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** kep_solver's JSON: schema 1, with its map {@code data}, and schemas 2 and 3, with donors and recipients as lists or maps. */
public final class KepReader {
    private static final List<String> CPRA_KEYS = List.of("cPRA", "cpra", "PRA", "pra");

    private final JsonDocument document;
    private final Reading reading;
    private final boolean first;
    private final PoolBuilder pool = new PoolBuilder();
    private final Sensitisation chances;
    private final Map<String, Programme.Donor> donors = new HashMap<>();
    private final Map<String, Programme.Recipient> recipients = new HashMap<>();

    private KepReader(JsonDocument document, Reading reading) {
        this.document = document;
        this.reading = reading;
        chances = new Sensitisation(reading);
        first = document.get("data").present();
    }

    public static boolean recognises(JsonDocument document) {
        return !document.get("format").present()
                && Stream.of("items", "columns", "nodes")
                        .noneMatch(key -> document.get(key).present())
                && !document.get("data").json().isArray()
                && Stream.of("data", "schema", "donors")
                        .anyMatch(key -> document.get(key).present());
    }

    public static Problem read(JsonDocument document, Reading reading) {
        KepReader reader = new KepReader(document, reading);
        int schema = document.scalar("schema", Node::count, 1);
        if (schema < 1 || schema > 3) {
            throw reading.faults.fatal(
                    document.line("schema"), "the schema " + schema + " is unknown. Save it in schema 1, 2 or 3.");
        }
        String donors = reader.first ? "data" : "donors";
        document.spelt(List.of(donors, "recipients"));
        if (!document.get(donors).present()) {
            throw reading.faults.fatal(1, "it has neither 'donors' nor 'data'. Add the donors.");
        }
        reader.each("recipients", reader::recipient);
        reader.each(donors, reader::donor);
        reading.faults.throwIfAny();
        reader.each(donors, reader::arcs);
        reader.pool.follow(new Programme(List.of(), reader.donors, reader.recipients, false, Map.of()));
        return reading.finish(() -> reader.pool.build(reading.options));
    }

    private interface Visitor {
        void visit(String id, Node node, int line);
    }

    private void each(String key, Visitor visitor) {
        if (document.get(key).json().isArray()) {
            document.elements(key, (node, line) -> visitor.visit(node.get("id").text(), node, line));
        } else {
            document.members(
                    key, (node, line) -> visitor.visit(node.get("id").or(Node::text, node.name()), node, line));
        }
    }

    private void recipient(String id, Node node, int line) {
        if (pool.hasRecipient(id)) {
            throw new InvalidInputException("the recipient '" + id + "' is listed twice. Keep one.");
        }
        pool.recipient(id);
        recipients.put(id, new Programme.Recipient(false, 0, centre(node)));
        CPRA_KEYS.stream().map(node::get).filter(Node::present).findFirst().ifPresent(cpra -> {
            BigDecimal figure =
                    cpra.json().isTextual() ? Decimals.number(Numbers.plain(cpra.text()), "cPRA") : cpra.number();
            boolean sign = cpra.json().asText().endsWith("%");
            // The later schemas always have a percentage.
            chances.add(id, first || sign ? figure : figure.scaleByPowerOfTen(-2), sign || !first);
        });
    }

    private void donor(String id, Node node, int line) {
        if (donors.put(id, new Programme.Donor(age(node), centre(node), null)) != null) {
            throw new InvalidInputException("the donor '" + id + "' is listed twice. Keep one.");
        }
        // A misspelt key would make an altruist of a paired donor, and the other schema's would too.
        node.spelt(List.of(key("sources", "paired_recipients"), key("matches", "outgoing_transplants")));
        List<String> partners = either(node, "sources", "paired_recipients").stream()
                .map(Node::text)
                .distinct()
                .toList();
        if (partners.size() > 1) {
            throw new InvalidInputException(
                    "donor '" + id + "' is paired with several recipients, which Assay does not model. Keep one.");
        }
        if (!partners.isEmpty() && node.get("altruistic").json().asBoolean()) {
            throw new InvalidInputException("donor '" + id + "' is both paired and altruistic. Keep one.");
        }
        pool.donor(id, partners.isEmpty() ? null : partners.get(0));
    }

    private void arcs(String id, Node node, int line) {
        for (Node match : either(node, "matches", "outgoing_transplants")) {
            reading.faults.at(line, () -> {
                String recipient = match.spelt(List.of("recipient", "score"))
                        .get("recipient")
                        .text();
                long score =
                        match.get("score").or(given -> reading.values.value(given.number(), "score"), Decimals.ONE);
                pool.arc(id, recipient);
                reading.add(
                        line, reading.freshId(id + ">" + recipient), 0, score, chances.chance(recipient), Decimals.ONE);
            });
        }
    }

    /** Only some objectives need it, and those say if it is unknown. */
    private static @Nullable Double age(Node donor) {
        return Stream.of("dage", "age")
                .map(key -> donor.get(key).json().asDouble(-1))
                .filter(Programme.Donor::isAge)
                .findFirst()
                .orElse(null);
    }

    private static @Nullable String centre(Node person) {
        return Stream.of("centre", "center", "country")
                .map(person::get)
                .filter(node -> node.json().isTextual() || node.json().isIntegralNumber())
                .map(Node::text)
                .findFirst()
                .orElse(null);
    }

    private String key(String early, String late) {
        return first ? early : late;
    }

    private static List<Node> either(Node node, String early, String late) {
        return node.get(node.get(early).present() ? early : late).or(Node::list, List.of());
    }
}
