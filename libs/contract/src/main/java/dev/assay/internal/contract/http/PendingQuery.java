package dev.assay.internal.contract.http;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.assay.internal.model.Check;
import dev.assay.internal.model.Role;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A test that waits for its answer, as the oracle's API shows it and as a row of the sheet that is filled in. */
public record PendingQuery(
        String id,
        String campaignId,
        String orderId,
        int attempt,
        String reference,
        int round,
        BigDecimal low,
        BigDecimal high,
        boolean passOrFail,
        String reason,
        Map<String, String> identifiers,
        Map<String, String> sides,
        @Nullable String campaignName,
        @Nullable String dueAt,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String check) {
    public static final List<String> HEADER =
            List.of("id", "value", "allowed", "round", "reason", "identifiers", "reference", "between", "due");

    /** Its id with its check. */
    public String testId() {
        return Check.testId(id, check);
    }

    /** Whether it is a question for a person, and no test of samples. */
    public boolean reviews() {
        return Check.isOther(check);
    }

    /** Empty unless it has one. */
    public String donor() {
        return sides.getOrDefault(Role.DONOR.label(), "");
    }

    public String allowed() {
        return passOrFail ? "pass or fail" : low.toPlainString() + " to " + high.toPlainString();
    }

    public List<String> cells() {
        return List.of(
                id,
                "",
                allowed(),
                Integer.toString(round),
                reason,
                material(),
                reference,
                between(),
                requireNonNullElse(dueAt, ""));
    }

    /** The identifiers on one line. */
    public String material() {
        return inOneLine(identifiers);
    }

    /** Such as the donor and the recipient, on one line. */
    public String between() {
        return inOneLine(sides);
    }

    private static String inOneLine(Map<String, String> named) {
        return new TreeMap<>(named)
                .entrySet().stream()
                        .map(entry -> entry.getKey().replaceFirst("^vertex ", "member ") + " " + entry.getValue())
                        .collect(joining(", "));
    }

    /** Tells campaigns apart, even those of one name. */
    public String campaign() {
        return (requireNonNullElse(campaignName, "") + " #" + campaignId.substring(0, Math.min(campaignId.length(), 8)))
                .strip();
    }
}
