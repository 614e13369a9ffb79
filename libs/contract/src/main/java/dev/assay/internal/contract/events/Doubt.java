package dev.assay.internal.contract.events;

import java.util.List;

/**
 * Why an order's answer is suspended. It stands until a later entry of the order's log has none.
 *
 * @param reason a sentence for a person
 * @param results what has been said of the test, a line each, to be shown side by side. They quote the lab
 * @param aged whether nothing speaks against the pass but its age, so that a new test settles it
 */
public record Doubt(String reason, List<String> results, boolean aged) {}
