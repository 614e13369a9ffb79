package dev.assay.internal.contract.report;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.assay.internal.model.Member;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Why somebody or something is in a plan, or is not.
 *
 * @param revision of that plan; 0 for the best plan so far
 * @param subjects all that have the name, such as a donor and a recipient
 */
public record Explanation(int revision, boolean simulated, List<Subject> subjects) {
    /** The short answer. */
    public enum Verdict {
        IN_PLAN,
        WITHDRAWN,
        /** Answers that came after the plan was made would bring them in. */
        LATE_ANSWER,
        /** Their locked exchange is in doubt. */
        LOCKED,
        /** No plan could have them, even if every test passed. */
        NO_OPTION,
        /** They had options, and all are gone. */
        FAILED,
        /** What is left of their options rests on tests without an answer. */
        UNTESTED,
        /** They could be included, in place of others. */
        DISPLACED;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * One participant or item. The lists name its own tests, and are empty in a list of the unmatched.
     *
     * @param role item, recipient, donor, altruist, left, right or participant
     * @param cost how much less the best plan found with it is sure of; on a ranked objective, on the first level that differs
     */
    public record Subject(
            String name,
            String role,
            Verdict verdict,
            String reason,
            List<String> passed,
            List<String> failed,
            List<String> untested,
            @Nullable BigDecimal cost) {
        public String title() {
            return new Member(role, name, new int[0]).title();
        }
    }

    private static final int MOST_NAMED = 20;

    public List<String> lines() {
        List<String> lines = new ArrayList<>(simulated ? List.of(Wording.SIMULATED) : List.of());
        lines.add(revision == 0 ? "In the best plan so far:" : "In revision " + revision + ":");
        for (Subject subject : subjects) {
            lines.add(subject.title() + ": " + subject.reason);
            name("Went well", subject.passed, lines);
            name("Failed", subject.failed, lines);
            name("Untested", subject.untested, lines);
        }
        if (subjects.isEmpty()) {
            lines.add("Nobody is unmatched.");
        }
        return lines;
    }

    private static void name(String title, List<String> ids, List<String> lines) {
        if (!ids.isEmpty()) {
            lines.add("  " + title + ": " + Wording.some(ids, MOST_NAMED));
        }
    }
}
