package dev.assay.internal.oracle.bridge.fhir;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.oracle.actions.Postponed;
import dev.assay.internal.oracle.actions.Refused;
import dev.assay.internal.oracle.bridge.LabHttp;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hl7.fhir.r4.model.OperationOutcome;
import org.hl7.fhir.r4.model.Resource;

/** A reply, understood by its status and by the errors in its OperationOutcome, if it has one. */
record FhirReply(LabHttp.Reply reply, Optional<Resource> resource) {
    /** FHIR's transient and security issues, and an edit conflict: none is a fault of the request. */
    private static final Set<String> PASSING = Set.of(
            "transient",
            "lock-error",
            "no-store",
            "exception",
            "timeout",
            "incomplete",
            "throttled",
            "conflict",
            "security",
            "login",
            "unknown",
            "expired",
            "forbidden",
            "suppressed");
    /** With these, it is the issue that tells whether the request itself is at fault. */
    private static final Set<Integer> AMBIGUOUS = Set.of(200, 403, 409, 412);
    /** Servers give this code to any error at all. */
    private static final String UNSPECIFIC = "processing";

    static FhirReply of(LabHttp.Reply reply) {
        return new FhirReply(reply, FhirJson.read(reply.body()));
    }

    int status() {
        return reply.status();
    }

    boolean succeeded() {
        return status() / 100 == 2 && errors().isEmpty();
    }

    boolean absent() {
        return status() == 404 || status() == 410;
    }

    boolean says(String code) {
        return codes().contains(code);
    }

    /** Whether the same request will never succeed. */
    boolean refused() {
        List<String> codes = codes();
        if (!codes.isEmpty() && PASSING.containsAll(codes)) {
            return false;
        }
        return status() == 400
                || status() == 422
                || (AMBIGUOUS.contains(status())
                        && codes.stream().anyMatch(code -> status() == 200 || !code.equals(UNSPECIFIC)));
    }

    FhirReply orThrow() {
        if (succeeded()) {
            return this;
        }
        if (refused()) {
            throw refusal();
        }
        if (status() / 100 == 2) {
            throw new Postponed("it reported a passing fault");
        }
        if (status() == 400 || status() == 422) {
            throw Postponed.declined("it reported a passing fault, with status " + status());
        }
        reply.orThrow();
        return this;
    }

    Refused refusal() {
        String issues = errors().stream()
                .map(issue -> (code(issue) + " " + Links.text(issue.getDetails().getText()) + " "
                                + Links.text(issue.getDiagnostics()))
                        .replaceAll("\\s+", " ")
                        .strip())
                .collect(Collectors.joining("; "));
        return new Refused("HTTP " + status() + ": " + (issues.isEmpty() ? new String(reply.body(), UTF_8) : issues));
    }

    private List<String> codes() {
        return errors().stream().map(FhirReply::code).toList();
    }

    private static String code(OperationOutcome.OperationOutcomeIssueComponent issue) {
        return requireNonNullElse(issue.getCodeElement().getValueAsString(), UNSPECIFIC);
    }

    private List<OperationOutcome.OperationOutcomeIssueComponent> errors() {
        return resource.orElse(null) instanceof OperationOutcome outcome
                ? outcome.getIssue().stream()
                        .filter(issue -> issue.getSeverity() == OperationOutcome.IssueSeverity.ERROR
                                || issue.getSeverity() == OperationOutcome.IssueSeverity.FATAL)
                        .toList()
                : List.of();
    }
}
