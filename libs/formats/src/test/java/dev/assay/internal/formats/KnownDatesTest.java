package dev.assay.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.internal.contract.report.History;
import dev.assay.internal.formats.history.HistoryFile;
import dev.assay.internal.formats.json.AssayWriter;
import dev.assay.internal.formats.proof.Expiry;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Problem;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The dates of results that are known beforehand. */
class KnownDatesTest {
    private static final ProblemFile POOL =
            Samples.file("pool.csv", "id,donor,paired_with,recipient\nx,d1,r1,r2\ny,d2,r2,r1\n".getBytes(UTF_8));

    private static ProblemFile knowing(String sheet) {
        return POOL.knowing(Input.of("known.csv", sheet.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @CsvSource({
        "2026-03-14, 2026-03-14T00:00:00Z",
        "2026-03-14T09:30+02:00, 2026-03-14T07:30:00Z",
        "3 Dec 2026, 2026-12-03T00:00:00Z",
        "03-SEPT-2026, 2026-09-03T00:00:00Z",
        "December 3rd 2026, 2026-12-03T00:00:00Z",
        "3.12.2026, 2026-12-03T00:00:00Z",
        "12/13/2026 9:30, 2026-12-13T00:00:00Z"
    })
    void aDateIsStoredButLeavesTheDigestAlone(String written, Instant meant) {
        Problem dated =
                knowing("id,value,Date\nx,pass," + written + "\ny,fail,\n").problem();
        Problem stored = ProblemFile.stored(AssayWriter.zipped(dated));

        assertThat(stored.item(0).knownAt()).contains(meant);
        assertThat(stored.item(1).knownAt()).isEmpty();
        assertThat(HistoryFile.digest(stored))
                .isEqualTo(
                        HistoryFile.digest(knowing("id,value\nx,pass\ny,fail\n").problem()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"03/04/2026", "2026-02-30", "3 Dec 26", "46095", "+999999999-01-01"})
    void anUnclearDateIsRefused(String date) {
        String sheet = "id,value,date\nx,pass," + date + "\n";

        assertThatThrownBy(() -> knowing(sheet)).hasMessageContainingAll("known.csv", date, "2026-03-14");
    }

    @Test
    void onlyAPassCanExpire() {
        Problem problem = knowing("id,value\nx,pass\ny,fail\n").problem();

        assertThat(Expiry.apply(problem, List.of("x")).uncertain(0)).isTrue();
        assertThatThrownBy(() -> Expiry.apply(problem, List.of("y"))).hasMessageContaining("cannot expire");
    }

    @Test
    void aHistoryMakesNoAnswerYoungerThanItsTest() {
        History history = HistoryFile.read(Input.of("history.csv", """
                at,event,id,value,number,attempt,by
                2026-03-10T00:00:00Z,submitted,campaign,digest,,,
                2026-03-10T00:00:00Z,known,undated,pass,,,
                2026-03-01T00:00:00Z,known,dated,pass,,,
                2026-01-01T00:00:00Z,known,old,pass,,,
                2026-01-01T00:00:00Z,known,renewed,pass,,,
                2026-03-10T00:00:00Z,expired,old,,,,
                2026-03-10T00:00:00Z,expired,renewed,,,,
                2026-03-11T00:00:00Z,result,renewed,fail,1,1,
                2026-03-12T00:00:00Z,result,corrected,fail,1,1,
                2026-03-20T00:00:00Z,correction,corrected,pass,2,1,
                """.getBytes(UTF_8)));

        assertThat(history.answers())
                .isEqualTo(Map.of("undated", "pass", "dated", "pass", "renewed", "fail", "corrected", "pass"));
        assertThat(history.dates())
                .isEqualTo(Map.of(
                        "dated",
                        "2026-03-01T00:00:00Z",
                        "renewed",
                        "2026-03-11T00:00:00Z",
                        "corrected",
                        "2026-03-12T00:00:00Z"));
    }
}
