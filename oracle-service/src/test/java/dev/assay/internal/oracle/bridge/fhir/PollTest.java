package dev.assay.internal.oracle.bridge.fhir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.assay.internal.oracle.rules.Finding;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PollTest {
    private static final String BOTH = "'result':[{'reference':'Observation/t'},{'reference':'Observation/b'}]";

    private final MockServer lab = new MockServer();
    private final List<Finding> heard = new ArrayList<>();
    private Dialect dialect = MockServer.dialect("T", "B");
    private int second = 10;

    PollTest() {
        new FhirOrders(dialect, lab.client).place(MockServer.ORDER);
        save("Observation/t", "final", test("T", "neg"));
        save("Observation/b", "final", test("B", "neg"));
        save("DiagnosticReport/r", "final", BOTH);
    }

    @AfterEach
    void stop() {
        lab.close();
    }

    private static String test(String code, String value) {
        return "'code':{'coding':[{'code':'" + code + "'}]},'valueString':'" + value + "'";
    }

    private void save(String key, String status, String elements) {
        lab.put(
                key,
                "'meta':{'lastUpdated':'2026-03-01T09:00:" + second++ + "Z'},'status':'" + status
                        + "','basedOn':[{'reference':'ServiceRequest/a-1'}]," + elements);
    }

    private List<Finding> once() {
        List<Finding> news = new ArrayList<>(new Poll(dialect, lab.client, "a-1", List.copyOf(heard))
                .run(MockServer.ORDER)
                .findings());
        news.removeAll(heard);
        heard.addAll(news);
        return news;
    }

    /** What a poll adds. A second one must add nothing. */
    private List<String> news() {
        List<Finding> news = once();
        assertThat(once()).isEmpty();
        return news.stream()
                .map(each ->
                        each.code() + ":" + each.part() + ":" + each.status().label())
                .toList();
    }

    @Test
    void savingTheSameAgainIsNoNews() {
        assertThat(news()).containsOnly("T:t:final", "B:b:final");
        save("Observation/t", "final", test("T", "neg"));
        assertThat(news()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "entered-in-error,withdrawn",
        "cancelled,failed",
        "corrected,corrected",
        "amended,corrected",
        "partial,withdrawn"
    })
    void aReportsStatusReachesItsResults(String status, String expected) {
        news();
        save("DiagnosticReport/r", status, BOTH);
        assertThat(news()).contains("T:t:" + expected, "B:b:" + expected);
    }

    @ParameterizedTest
    @CsvSource({"Observation/t,T:t:withdrawn", "DiagnosticReport/r,B:b:withdrawn", "Task/a-1,::withdrawn"})
    void whatIsDeletedIsWithdrawn(String key, String expected) {
        news();
        lab.resources.remove(key);
        assertThat(news()).contains(expected);
    }

    @Test
    void whatIsUnlinkedIsWithdrawnButNotWhatASearchMisses() {
        news();
        lab.answers.put("GET DiagnosticReport", new MockServer.Answer(200, "{'resourceType':'Bundle'}"));
        assertThat(news()).isEmpty();
        save("DiagnosticReport/r", "final", "'result':[{'reference':'Observation/b'}]");
        assertThat(news()).containsOnly("T:t:withdrawn");
    }

    @Test
    void aCorrectionAsANewObservationTakesTheOldOnesPart() {
        news();
        save("Observation/t", "entered-in-error", test("T", "neg"));
        save("Observation/u", "corrected", test("T", "pos"));
        assertThat(news()).containsOnly("T:t:corrected");
    }

    @Test
    void anUnreadableResultHoldsTheOthersBackOrSuspendsThem() {
        save("Observation/x", "final", "'component':'pos'");
        assertThat(news()).containsOnly("T:t:preliminary", "B:b:preliminary");
        lab.resources.remove("Observation/x");
        assertThat(news()).containsOnly("T:t:final", "B:b:final");
        save("Observation/x", "final", "'component':'pos'");
        assertThat(news()).containsOnly(":unreadable:withdrawn");
        lab.resources.remove("Observation/x");
        assertThat(news()).containsOnly("T:t:final", "B:b:final");
    }

    @Test
    void withoutCodesComponentsGoUnderTheOrderedTest() {
        dialect = MockServer.dialect();
        save(
                "Observation/t",
                "final",
                "'code':{'text':'XM'},'component':[{" + test("T", "neg") + "},{" + test("T", "pos") + "}]");
        assertThat(news()).containsOnly("XM:t/T:final", "XM:t/T/2:final", "B:b:final");
    }

    @Test
    void aStrangerIsNamedEvenWithTheSameNumberInAnotherSystem() {
        lab.put("Patient/x", "'identifier':[{'system':'urn:other','value':'P7'}]");
        save(
                "Observation/t",
                "final",
                test("T", "neg") + ",'subject':{'reference':'Patient/x'},'specimen':{'reference':'Specimen/x'}");
        save(
                "Observation/b",
                "final",
                test("B", "neg") + ",'subject':{'reference':'Patient/P7'},'specimen':{'reference':'Specimen/S3'}");
        assertThat(once())
                .extracting(Finding::code, Finding::patients, Finding::specimens)
                .containsOnly(
                        tuple("T", List.of("Patient/x", "urn:other|P7"), List.of("Specimen/x")),
                        tuple("B", List.of(), List.of()));
    }

    @Test
    void anOldOrderIsPolledForAsLongAsItsAnswerCounts() {
        assertThat(FhirBridge.nextLook(Duration.ofMinutes(2), false, false)).contains(Duration.ofMinutes(30));
        assertThat(FhirBridge.nextLook(Duration.ofMinutes(2), true, true)).contains(Duration.ofMinutes(450));
        assertThat(FhirBridge.nextLook(Duration.ofMinutes(2), true, false)).isEmpty();
    }
}
