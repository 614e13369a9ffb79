package dev.assay.internal.oracle.bridge.fhir;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.contract.json.Json;
import dev.assay.internal.oracle.rules.Finding;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Findings as the first release stored them, migrated on a real database and then polled again. */
class OriginMigrationTest {
    private static final List<Finding> MIGRATED = new ArrayList<>();

    @BeforeAll
    static void migrate() throws IOException {
        try (EmbeddedPostgres database = EmbeddedPostgres.start();
                Handle sql = Jdbi.open(database.getPostgresDatabase())) {
            Flyway.configure()
                    .dataSource(database.getPostgresDatabase())
                    .target("8")
                    .load()
                    .migrate();
            sql.execute("INSERT INTO errands VALUES ('east', 'a-1', 'poll', now())");
            store(sql, "east", "a-1", "t/1", "T");
            store(sql, "east", "a-1", "p/1", "B");
            store(sql, "east", "a-1", "p/1", "B 2");
            store(sql, "east", "sera-1", "x/1", "T");
            store(sql, "east", "sera-1", "y/", "T");
            store(sql, "east", "known-1", "c/", "T");
            store(sql, "east", "known-1", "fhir DiagnosticReport/r#c T DiagnosticReport/r ", "T");
            store(sql, "webhook", "other-1", "batch/7", "T");
            Flyway.configure()
                    .dataSource(database.getPostgresDatabase())
                    .target("9")
                    .load()
                    .migrate();
            sql.select("SELECT finding FROM findings ORDER BY number")
                    .mapTo(String.class)
                    .forEach(json -> MIGRATED.add(Json.read(json, Finding.class)));
        }
    }

    private static void store(Handle sql, String lab, String reference, String messageId, String code) {
        String finding = Json.write(Map.of(
                "messageId",
                messageId,
                "reference",
                reference,
                "code",
                code,
                "status",
                "final",
                "terms",
                List.of("neg"),
                "issued",
                1));
        sql.execute(
                "INSERT INTO findings (digest, lab, reference, finding, verdict, held) VALUES (?, ?, ?, ?, '{}', false)",
                finding,
                lab,
                reference,
                finding);
    }

    private static List<Finding> of(String reference) {
        return MIGRATED.stream()
                .filter(finding -> finding.reference().equals(reference))
                .toList();
    }

    @Test
    void aPollKnowsThemAgainAndWithdrawsNone() {
        try (MockServer lab = new MockServer()) {
            Dialect dialect = MockServer.dialect("T", "B", "B 2");
            new FhirOrders(dialect, lab.client).place(MockServer.ORDER);
            String head = "'status':'final','basedOn':[{'reference':'ServiceRequest/a-1'}],";
            String test = "'code':{'coding':[{'code':'%s'}]},'valueString':'neg'";
            lab.put("Observation/t", head + test.formatted("T"));
            lab.put(
                    "Observation/p",
                    head + "'code':{'text':'XM'},'component':[{" + test.formatted("B") + "},{" + test.formatted("B 2")
                            + "}]");

            assertThat(new Poll(dialect, lab.client, "a-1", of("a-1"))
                            .run(MockServer.ORDER)
                            .findings())
                    .containsExactlyInAnyOrderElementsOf(of("a-1"));
        }
    }

    @Test
    void twoObservationsOfOneTestGetAPartEach() {
        assertThat(of("sera-1")).extracting(Finding::part).containsExactly("x", "y");
    }

    @Test
    void whatALaterPollHasLearntIsUsed() {
        assertThat(Origin.of(of("known-1").get(0))).isEqualTo(new Origin("DiagnosticReport/r#c", "T", "", ""));
    }

    @Test
    void anotherProtocolsIdsAreLeftAlone() {
        assertThat(of("other-1")).extracting(Finding::messageId).containsExactly("batch/7");
    }
}
