package dev.assay.internal.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.contract.http.ProblemDetails;
import dev.assay.internal.model.InvalidInputException;
import jakarta.ws.rs.core.Response;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

class ErrorRepliesTest {
    @Test
    void aUsersMistakeIsExplained() {
        assertThat(ErrorReplies.of(new InvalidInputException("Mend it.")))
                .isEqualTo(new ProblemDetails("about:blank", "Bad Request", 400, "Mend it."));
        assertThat(ErrorReplies.of(Refusal.conflict("Too late.")).status()).isEqualTo(409);
    }

    @Test
    void anyOtherFailureQuotesNothingAndAnOutageSaysWhenToComeBack() {
        ProblemDetails bug = ErrorReplies.of(new IllegalStateException("patient 7"));
        Response outage = ErrorReplies.response(
                ErrorReplies.of(new IllegalStateException(new SQLException("patient 7", "08006"))));

        assertThat(bug.status()).isEqualTo(500);
        assertThat(bug.detail() + outage.getEntity()).doesNotContain("patient");
        assertThat(outage.getStatus()).isEqualTo(503);
        assertThat(outage.getHeaderString("Retry-After")).isEqualTo("5");
    }
}
