package dev.assay.internal.planner.rules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.report.History;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** The oracle's log of a campaign, as entries of its history. */
public final class LogEntries {
    private LogEntries() {}

    /** In the order of the log. */
    public static List<History.Entry> of(List<AnswersRecorded.Answer> log, ToIntFunction<String> attemptsOrdered) {
        Map<String, String> standing = new HashMap<>();
        List<History.Entry> entries = new ArrayList<>();
        for (AnswersRecorded.Answer answer : log) {
            String id = requireNonNull(answer.itemId());
            String value = requireNonNullElse(answer.value(), "");
            String earlier = requireNonNullElse(standing.put(id, value), "");
            // After a restore, the oracle may have done a test that the planner never came to order.
            boolean shared = answer.source() != null
                    || (answer.attempt() == 0
                            && answer.kind() == AnswersRecorded.Kind.RESULT
                            && attemptsOrdered.applyAsInt(id) == 0)
                    || answer.attempt() > attemptsOrdered.applyAsInt(id);
            if (!answer.repeatsProblem()) {
                entries.add(new History.Entry(
                        answer.at(),
                        shared
                                ? History.Event.SHARED
                                : History.Event.parse(answer.kind().label()),
                        id,
                        value,
                        answer.sequence(),
                        answer.attempt(),
                        requireNonNullElse(answer.source(), answer.by()),
                        requireNonNullElse(
                                answer.reason(),
                                shared && answer.doubt() != null
                                        ? answer.doubt().reason()
                                        : ""),
                        earlier.equals(value) ? "" : earlier));
            }
        }
        return entries;
    }
}
