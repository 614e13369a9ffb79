package dev.assay.internal.oracle.bridge;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.labs.LabOrder;
import dev.assay.internal.formats.json.Node;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.oracle.actions.ResultRecorder;
import dev.assay.internal.oracle.rules.Finding;
import dev.assay.internal.oracle.rules.Order;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The JSON that webhook and Kafka labs get and send. */
public final class LabJson {
    public static final String PLACED = "dev.assay.lab.order.placed";
    public static final String CANCELLED = "dev.assay.lab.order.cancelled";

    private static final List<String> STATUSES = List.of("preliminary", "final", "corrected", "withdrawn", "failed");

    private LabJson() {}

    public static LabOrder order(Order order, Lab lab) {
        return new LabOrder(
                order.reference().toString(),
                order.itemId(),
                order.parties().stream()
                        .map(party -> new LabOrder.Side(party.role(), party.name(), party.id(), party.details()))
                        .toList(),
                order.identifiers(),
                lab.recorder().vocabulary().codes(),
                order.domain().passOrFail(),
                order.domain().smallest(),
                order.domain().largest());
    }

    /**
     * Hands a message's results to the desk. One that cannot be read may be meant to take a pass back, so it is handed over as
     * an unclear one before the message is refused.
     */
    public static void receive(String messageId, byte[] body, ResultRecorder recorder) {
        List<Finding> findings = new ArrayList<>();
        List<InvalidInputException> faults = new ArrayList<>();
        for (Node result : results(body)) {
            try {
                findings.add(finding(messageId, result));
            } catch (InvalidInputException e) {
                faults.add(e);
                JsonNode json = result.json();
                if (json.path("reference").isTextual()) {
                    findings.add(Finding.of(
                            messageId,
                            json.path("reference").asText(),
                            json.path("code").asText(),
                            Finding.Status.FINAL,
                            null,
                            List.of("unreadable: " + json),
                            null));
                }
            }
        }
        recorder.receive(findings);
        if (!faults.isEmpty()) {
            throw faults.get(0);
        }
    }

    public static List<Finding> findings(String messageId, byte[] body) {
        return results(body).stream().map(result -> finding(messageId, result)).toList();
    }

    /** Reads {@code {"results": [...]}}, which a webhook may have inside {@code data}. */
    private static List<Node> results(byte[] body) {
        try {
            JsonNode message = Json.MAPPER.readTree(body);
            return new Node("the message", message.has("data") ? message.get("data") : message)
                    .get("results")
                    .list();
        } catch (IOException e) {
            throw new InvalidInputException("The body is not JSON.");
        }
    }

    private static Finding finding(String messageId, Node result) {
        // A status that is missing or misspelt must not turn a preliminary result into a final one.
        String status = result.get("status").text();
        if (!STATUSES.contains(status)) {
            throw new InvalidInputException("A result's status must be one of: " + String.join(", ", STATUSES) + ".");
        }
        String comparator = text(result, "comparator");
        if (!comparator.matches("([<>]=?)?")) {
            throw new InvalidInputException("A result's comparator must be one of <, <=, > and >=.");
        }
        JsonNode value = result.get("value").json();
        return Finding.of(
                        messageId,
                        result.get("reference").text(),
                        text(result, "code"),
                        Finding.Status.valueOf(status.toUpperCase(Locale.ROOT)),
                        value.isNumber() ? value.decimalValue().toString() : null,
                        value.isTextual() || value.isBoolean() ? List.of(comparator + value.asText()) : List.of(),
                        result.get("issued").present()
                                ? millis(result.get("issued").text())
                                : null)
                .inPart(text(result, "part"))
                .measured(comparator, text(result, "unit"))
                .about(named(result, "patient"), named(result, "specimen"));
    }

    private static String text(Node result, String key) {
        return result.get(key).or(Node::text, "");
    }

    /** By itself, or as the order has it among its identifiers. */
    private static List<String> named(Node result, String kind) {
        return List.of(
                text(result, kind), result.json().path("identifiers").path(kind).asText());
    }

    private static long millis(String time) {
        try {
            return OffsetDateTime.parse(time).toInstant().toEpochMilli();
        } catch (DateTimeParseException | ArithmeticException e) {
            throw new InvalidInputException("'issued' must be a time like 2026-03-01T09:30:00Z.", e);
        }
    }
}
