package dev.assay.internal.contract.labs;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** An order. The lab does each reference once, however often it comes. */
public record LabOrder(
        String reference,
        String itemId,
        List<Side> sides,
        Map<String, String> identifiers,
        List<String> codes,
        boolean passOrFail,
        BigDecimal low,
        BigDecimal high) {

    /** One side of a test. */
    public record Side(String role, String name, String id, Map<String, String> details) {}
}
