package dev.assay.internal.oracle.bridge.hl7;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.oracle.bridge.Hl7Settings;
import dev.assay.internal.oracle.bridge.Lab;
import dev.assay.internal.oracle.store.Order;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Writes OML^O21. The control id follows from the attempt, so a lab can tell a message that comes again. */
record Hl7Orders(Lab lab) {
    String placing(Order order) {
        String reference = order.reference().toString();
        Map<String, String> identifiers = new TreeMap<>(order.identifiers());
        String patient = identifiers.remove("patient");
        List<String> specimens = identifiers.keySet().stream()
                .filter(kind -> kind.toLowerCase(Locale.ROOT).endsWith("specimen"))
                .toList();
        StringBuilder message = new StringBuilder(header(controlId("N", reference)));
        if (patient != null) {
            // A name is required, and Assay has none: U is "unspecified".
            message.append(Hl7Message.segment(
                    "PID", Map.of(1, "1", 3, Hl7Message.escape(patient) + "^^^" + authority("patient"), 5, "^^^^^^U")));
        }
        message.append(request("NW", reference, order.placedAt())).append(note(1, "item", order.itemId()));
        int notes = 1;
        for (Map.Entry<String, String> identifier : identifiers.entrySet()) {
            message.append(note(++notes, identifier.getKey(), identifier.getValue()));
        }
        for (int i = 0; i < specimens.size(); i++) {
            String kind = specimens.get(i);
            message.append(Hl7Message.segment(
                    "SPM",
                    Map.of(
                            1,
                            Integer.toString(i + 1),
                            2,
                            Hl7Message.escape(requireNonNull(identifiers.get(kind))) + "&" + authority(kind),
                            4,
                            "^" + kind)));
        }
        return message.toString();
    }

    String cancelling(String reference) {
        return header(controlId("C", reference)) + request("CA", reference, Instant.now());
    }

    private static String controlId(String action, String reference) {
        return action + reference;
    }

    private String header(String controlId) {
        return Hl7Message.header(
                Hl7Settings.of(lab).application(),
                Hl7Settings.of(lab).facility(),
                "OML^O21^OML_O21",
                controlId,
                Hl7Settings.of(lab).processingId());
    }

    private String request(String control, String reference, Instant time) {
        String placer = reference + "^ASSAY";
        return Hl7Message.segment("ORC", Map.of(1, control, 2, placer, 9, Hl7Message.time(time)))
                + Hl7Message.segment(
                        "OBR",
                        Map.of(
                                1,
                                "1",
                                2,
                                placer,
                                4,
                                Hl7Message.escape(lab.orderCode()) + "^^"
                                        + Hl7Message.escape(
                                                lab.settings().codeSystem().orElse("LN"))));
    }

    private static String note(int number, String name, String value) {
        return Hl7Message.segment(
                "NTE", Map.of(1, Integer.toString(number), 3, Hl7Message.escape(name + ": " + value)));
    }

    private String authority(String kind) {
        return Hl7Message.escape(lab.settings().systems().getOrDefault(kind, "ASSAY"));
    }
}
