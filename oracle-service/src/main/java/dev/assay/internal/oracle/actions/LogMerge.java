package dev.assay.internal.oracle.actions;

import dev.assay.internal.contract.events.AnswersRecorded.Answer;
import dev.assay.internal.contract.events.AnswersRecorded.Kind;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Brings an order's answer log up to the planner's copy, which has entries of its own only after a restore. */
final class LogMerge {
    private static final Comparator<Answer> IN_ORDER = Comparator.comparingInt(Answer::sequence);

    private LogMerge() {}

    /**
     * The entries to append to our log. After a restore the oracle may have used a sequence number anew, or a lower one
     * than the planner has. What it heard last must stand all the same, and is then said again under a number that is free.
     */
    static List<Answer> additions(List<Answer> ours, List<Answer> theirs, Instant now) {
        List<Answer> additions = new ArrayList<>(missing(ours, theirs));
        if (!ours.isEmpty() && !theirs.isEmpty()) {
            Answer our = standing(ours);
            Answer their = standing(theirs);
            if (their.sequence() == our.sequence()
                    ? !same(our, their)
                    : their.sequence() > our.sequence()
                            && firstHeard(our, theirs).isAfter(Instant.parse(their.at()))) {
                additions.add(new Answer(
                        our.orderId(),
                        our.attempt(),
                        their.sequence() + 1,
                        overruling(our, their),
                        our.value(),
                        our.by(),
                        now.toString(),
                        our.doubt(),
                        our.reason()));
            }
        }
        return additions;
    }

    /** The entries of {@code other} whose sequence numbers {@code log} lacks. */
    static List<Answer> missing(List<Answer> log, List<Answer> other) {
        Set<Integer> numbers = log.stream().map(Answer::sequence).collect(Collectors.toSet());
        return other.stream()
                .filter(entry -> !numbers.contains(entry.sequence()))
                .sorted(IN_ORDER)
                .toList();
    }

    static Answer standing(List<Answer> log) {
        return Collections.max(log, IN_ORDER);
    }

    /** A result that a lab sends once more is no newer than its first sending. */
    private static Instant firstHeard(Answer our, List<Answer> theirs) {
        return Instant.parse(theirs.stream()
                .filter(their -> same(our, their))
                .findFirst()
                .orElse(our)
                .at());
    }

    private static boolean same(Answer one, Answer other) {
        return one.sequence() == other.sequence()
                && one.attempt() == other.attempt()
                && one.kind() == other.kind()
                && Objects.equals(one.value(), other.value());
    }

    private static Kind overruling(Answer our, Answer their) {
        if (our.kind().hasValue()) {
            return Kind.CORRECTION;
        }
        return their.kind().hasValue() ? Kind.RETRACTION : our.kind();
    }
}
