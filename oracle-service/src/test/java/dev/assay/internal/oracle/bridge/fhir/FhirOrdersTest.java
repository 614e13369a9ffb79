package dev.assay.internal.oracle.bridge.fhir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.oracle.actions.Postponed;
import dev.assay.internal.oracle.actions.Refused;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FhirOrdersTest {
    private final MockServer lab = new MockServer();
    private final FhirOrders orders = new FhirOrders(MockServer.dialect(), lab.client);

    @AfterEach
    void stop() {
        lab.close();
    }

    private void answer(String request, int status, String issue) {
        lab.answers.put(
                request,
                new MockServer.Answer(
                        status,
                        "{'resourceType':'OperationOutcome','issue':[{'severity':'error','code':'" + issue + "'}]}"));
    }

    @Test
    void aTaskNamesItsRequestAsFocusAndAsBasis() throws IOException {
        orders.place(MockServer.ORDER);
        JsonNode task = lab.get("Task/a-1");
        assertThat(task.at("/focus/reference").asText()).isEqualTo("ServiceRequest/a-1");
        assertThat(task.at("/basedOn/0/reference").asText()).isEqualTo("ServiceRequest/a-1");
    }

    @Test
    void anOrderNamesBothSidesAndOutlastsAMalformedBirthDate() throws IOException {
        orders.place(MockServer.ORDER);
        JsonNode request = lab.get("ServiceRequest/a-1");
        assertThat(request.at("/subject/reference").asText()).isEqualTo("Patient/P7");
        assertThat(request.at("/supportingInfo/0/reference").asText()).isEqualTo("Patient/D3");
        assertThat(request.at("/supportingInfo/1/identifier/value").asText()).isEqualTo("1980-02-30");
        assertThat(lab.resources.get("Patient/P7"))
                .contains("\"family\":\"Roe\"")
                .doesNotContain("birthDate");
        assertThat(lab.resources.get("Patient/D3")).contains("\"birthDate\":\"1975-12-31\"", "\"gender\":\"female\"");
        assertThat(lab.get("Specimen/S3").at("/subject/reference").asText()).isEqualTo("Patient/D3");
        assertThat(lab.get("Specimen/S7").at("/subject/reference").asText()).isEqualTo("Patient/P7");
    }

    @ParameterizedTest
    @CsvSource({
        "422,business-rule,refused",
        "409,duplicate,refused",
        "403,business-rule,refused",
        "200,invalid,refused",
        "400,throttled,declined",
        "409,conflict,declined",
        "403,forbidden,declined",
        "500,exception,unsure"
    })
    void anErrorIsToldByStatusAndIssue(int status, String issue, String expected) {
        answer("POST Task", status, issue);
        Throwable thrown = catchThrowable(() -> orders.place(MockServer.ORDER));
        assertThat(thrown).isInstanceOf(expected.equals("refused") ? Refused.class : Postponed.class);
        assertThat(thrown instanceof Postponed later && later.wasDeclined()).isEqualTo(expected.equals("declined"));
        assertThat(lab.resources.get("ServiceRequest/a-1")).contains(expected.equals("refused") ? "revoked" : "active");
    }

    @Test
    void aRefusedRepeatIsNoRefusal() {
        orders.place(MockServer.ORDER);
        answer("POST Task", 422, "duplicate");
        assertThat(catchThrowable(() -> orders.place(MockServer.ORDER))).isNull();
    }

    @Test
    void aCancellationIsRefusedIfForbiddenOrLate() {
        orders.place(MockServer.ORDER);
        String task = lab.resources.get("Task/a-1");
        answer("PUT Task/a-1", 403, "forbidden");
        assertThatThrownBy(() -> orders.cancel("a-1")).isInstanceOf(Refused.class);
        lab.answers.clear();
        orders.cancel("a-1");
        assertThat(lab.resources.get("Task/a-1")).contains("cancelled");
        lab.resources.put("Task/a-1", task.replace("requested", "in-progress"));
        assertThatThrownBy(() -> orders.cancel("a-1")).isInstanceOf(Refused.class);
    }
}
