package dev.assay.internal.oracle.bridge.hl7;

import static dev.assay.internal.oracle.bridge.hl7.Wire.REF;
import static dev.assay.internal.oracle.bridge.hl7.Wire.segment;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.oracle.bridge.Hl7Settings;
import dev.assay.internal.oracle.rules.Party;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrdersTest {
    private static final Hl7Orders ORDERS =
            new Hl7Orders(new Hl7Settings(0, "", false, "LIS", "NORTH", "P"), "XM", "L", Map.of("patient", "MRN"));

    private static List<String> order(String item, Map<String, String> patient) {
        return List.of(ORDERS.placing(new Requisition(
                        REF,
                        item,
                        Instant.parse("2026-03-01T09:30:00Z"),
                        Map.of("patient", "P7", "donor-specimen", "S&3"),
                        List.of(
                                new Party("recipient", "7", "P7", "patient", patient),
                                new Party(
                                        "donor",
                                        "3",
                                        "c-d-3",
                                        Party.MADE_UP,
                                        Map.of("family-name", "Roe", "sex", "male", "birth-date", "19700102"))),
                        Map.of("donor-specimen", "S&3")))
                .split("\r"));
    }

    @Test
    void anOrderNamesBothSides() {
        List<String> order = order(
                "3>7", Map.of("family-name", "Müller^Doe", "given-name", "Jo", "birth-date", "1980-02-29", "sex", "F"));
        assertThat(order.get(0))
                .startsWith("MSH|^~\\&|ASSAY|ASSAY|LIS|NORTH|")
                .endsWith("||OML^O21^OML_O21|N" + REF + "|P|2.5.1||||||UNICODE UTF-8");
        assertThat(order.subList(1, order.size()))
                .containsExactly(
                        "PID|1||P7^^^MRN||Müller\\S\\Doe^Jo||19800229|F",
                        segment(
                                "NK1",
                                Map.of(
                                        1,
                                        "1",
                                        2,
                                        "Roe",
                                        3,
                                        "OTH^donor^HL70063",
                                        15,
                                        "M",
                                        16,
                                        "19700102",
                                        33,
                                        "c-d-3^^^ASSAY")),
                        "ORC|NW|" + REF + "^ASSAY|||||||20260301093000+0000",
                        "OBR|1|" + REF + "^ASSAY||XM^^L",
                        "NTE|1||item: 3>7",
                        "NTE|2||donor-specimen: S\\T\\3",
                        "NTE|3||recipient in the problem: 7",
                        "NTE|4||donor in the problem: 3",
                        "SPM|1|S\\T\\3&ASSAY||^donor-specimen");
        assertThat(ORDERS.cancelling(REF)).contains("|C" + REF + "|", "\rORC|CA|" + REF + "^ASSAY|");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1981-02-29", "03/04/1980", "03041980", "1980-13", "soon", ""})
    void whatIsNotPlainlyADateIsLeftOut(String date) {
        assertThat(order("x", Map.of("birth-date", date, "sex", "2"))).contains("PID|1||P7^^^MRN||^^^^^^U");
    }

    @Test
    void usersTextStaysOneValue() {
        assertThat(order("\\X|\r\n\u001C\\~#", Map.of()))
                .contains("NTE|1||item: \\E\\X\\F\\\\X0D\\\\X0A\\\\X1C\\\\E\\\\R\\#");
    }
}
