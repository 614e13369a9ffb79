package dev.assay.internal.contract.http;

import dev.assay.internal.contract.report.Wording;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a run follows on from an earlier campaign. People are named with their roles, and answers by their items' ids.
 *
 * @param joined people, or items where the problem names no people
 * @param aged passes that are too old, and can be tested again
 * @param unfit answers that do not count, since they are suspended or the item has changed
 */
public record Succession(
        String after,
        List<String> joined,
        List<String> left,
        List<String> carried,
        List<String> aged,
        List<String> unfit,
        List<String> notes) {
    /** The parameter by which a client that has read a file itself says with which options, as JSON, so that the next run can keep them. */
    public static final String READ_WITH = "read-with";

    private static final int MOST_NAMED = 20;

    public List<String> lines() {
        return Stream.concat(
                        Stream.of(
                                line("Joined", joined),
                                line("Left", left),
                                line("Answers that carry over", carried),
                                line("Answers that have aged", aged),
                                line("Answers that are suspended, or no longer fit", unfit)),
                        notes.stream())
                .toList();
    }

    private static String line(String title, List<String> names) {
        return title + ": "
                + (names.isEmpty() ? "none." : names.size() + " (" + Wording.some(names, MOST_NAMED) + ").");
    }
}
