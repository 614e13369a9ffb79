package dev.assay.internal.oracle.bridge;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.formats.json.Json;
import dev.assay.internal.formats.json.Node;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.oracle.answers.Finding;
import dev.assay.internal.oracle.store.Order;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The JSON that webhook and Kafka labs get and send. */
public final class LabJson {
    public static final String PLACED = "dev.assay.lab.order.placed";
    public static final String CANCELLED = "dev.assay.lab.order.cancelled";

    /** An order. The lab does each reference once, however often it comes. */
    public record Request(
            String reference,
            String itemId,
            Map<String, String> identifiers,
            List<String> codes,
            boolean passOrFail,
            BigDecimal low,
            BigDecimal high) {
        public static Request of(Order order, Lab lab) {
            return new Request(
                    order.reference().toString(),
                    order.itemId(),
                    order.identifiers(),
                    lab.desk().vocabulary().codes(),
                    order.domain().passOrFail(),
                    Decimals.decimal(order.domain().low()),
                    Decimals.decimal(order.domain().high()));
        }
    }

    private static final List<String> STATUSES = List.of("preliminary", "final", "corrected", "withdrawn", "failed");

    private LabJson() {}

    /** Reads {@code {"results": [...]}}, which a webhook has inside {@code data}. */
    public static List<Finding> findings(String messageId, byte[] body) {
        JsonNode message;
        try {
            message = Json.MAPPER.readTree(body);
        } catch (IOException e) {
            throw new InvalidInputException("The body is not JSON.");
        }
        return new Node("the message", message.has("data") ? message.get("data") : message)
                .get("results").list().stream()
                        .map(result -> finding(messageId, result))
                        .toList();
    }

    private static Finding finding(String messageId, Node result) {
        // A status that is missing or misspelt must not turn a preliminary result into a final one.
        String status = result.get("status").text();
        if (!STATUSES.contains(status)) {
            throw new InvalidInputException("A result's status must be one of: " + String.join(", ", STATUSES) + ".");
        }
        JsonNode value = result.get("value").json();
        return Finding.of(
                messageId,
                result.get("reference").text(),
                result.get("code").or(Node::text, ""),
                Finding.Status.valueOf(status.toUpperCase(Locale.ROOT)),
                value.isNumber() ? value.decimalValue().toString() : null,
                value.isTextual() || value.isBoolean() ? List.of(value.asText()) : List.of(),
                result.get("issued").present() ? millis(result.get("issued").text()) : null);
    }

    private static long millis(String time) {
        try {
            return OffsetDateTime.parse(time).toInstant().toEpochMilli();
        } catch (DateTimeParseException | ArithmeticException e) {
            throw new InvalidInputException("'issued' must be a time like 2026-03-01T09:30:00Z.", e);
        }
    }
}
