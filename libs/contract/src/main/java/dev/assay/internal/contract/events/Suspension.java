package dev.assay.internal.contract.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;

/**
 * Why an order's answer is suspended. It stands until a later entry of the item has none.
 *
 * @param reason a sentence for a person
 * @param results what has been said of the test, a line each, to be shown side by side. They quote the lab
 * @param aged whether nothing speaks against the pass but its age, so that a new test settles it
 * @param remediable of an item that its campaign has not ordered: whether it needs no person, since a test would settle it
 */
public record Suspension(
        String reason,
        List<String> results,
        boolean aged,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean remediable) {}
