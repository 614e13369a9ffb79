package dev.assay.internal.oracle.bridge.hl7;

import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.Party;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** As much of an order as a lab is told. */
record Requisition(
        String reference,
        String itemId,
        Instant placedAt,
        Map<String, String> identifiers,
        List<Party> parties,
        Map<String, String> specimens) {
    static Requisition of(Order order) {
        return new Requisition(
                order.reference().toString(),
                order.itemId(),
                order.placedAt(),
                order.identifiers(),
                order.parties(),
                order.specimens());
    }
}
