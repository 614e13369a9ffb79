package dev.assay.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code verify PROBLEM HISTORY}, on histories that are written out here. */
class HistoryFilesTest {
    private static final String PROBLEM = """
            {"format": "assay/1", "kind": "packing", "capacities": {"r": 2}, "items": [
             {"id": "a", "high": 90000000000, "uses": {"r": 1}}, {"id": "b", "high": 80000000000, "uses": {"r": 1}},
             {"id": "c", "high": 1, "uses": {"r": 1}}]}""";
    private static final String EVENTS = """
            t,option,budget,2,,,
            t,ordered,a,,1,1,
            t,ordered,b,,1,1,
            t,result,a,90000000000,1,1,
            t,result,b,80000000000,1,1,
            t,plan,certified,170000000000,1,,
            t,bound,,170000000000,1,,
            t,selected,a,90000000000,1,,
            t,selected,b,80000000000,1,,
            """;

    @TempDir
    Path folder;

    /** The digest is that of the problem in its plain form, as release 8f5e4b0 wrote it. */
    private static String submitted(Path problem, Object... options) {
        byte[] plain = Assay.call("convert", problem, List.of(options))
                .text()
                .replaceAll(", ?\"pAssumed\": ?true", "")
                .getBytes(UTF_8);
        return "t,submitted,id,"
                + HexFormat.of()
                        .formatHex(assertDoesNotThrow(() -> MessageDigest.getInstance("SHA-256"))
                                .digest(plain)) + ",,,\n";
    }

    private Assay verify(Path problem, String events, Object... options) throws IOException {
        return Assay.call(
                "verify",
                problem,
                Files.writeString(folder.resolve("history.csv"), "at,event,id,value,number,attempt,by\n" + events),
                List.of(options));
    }

    private Path problem() throws IOException {
        return Files.writeString(folder.resolve("problem.json"), PROBLEM);
    }

    private static String fault(Assay call) {
        assertThat(call.status()).as(call.out() + call.err()).isEqualTo(1);
        return call.out();
    }

    @Test
    void totalsMayBeLargerThanAnyOneValue() throws IOException {
        assertThat(verify(problem(), submitted(problem()) + EVENTS).text()).contains("Verified", "170000000000");
    }

    @Test
    void theHistoryMustBeOfThisProblem() throws IOException {
        assertThat(fault(verify(problem(), submitted(problem(), "--p", 0.9) + EVENTS)))
                .contains("another problem");
        assertThat(fault(verify(problem(), EVENTS))).contains("another problem");
    }

    @Test
    void everyResultIsPaidForOrWasKnown() throws IOException {
        String start = submitted(problem());
        String unordered = EVENTS.replace("t,ordered,a,,1,1,\n", "");
        String known = unordered.replace("t,result,a,90000000000,1,1,", "t,known,a,90000000000,,,");
        Path sheet = Files.writeString(folder.resolve("known.csv"), "id,value\na,90000000000\n");

        assertThat(fault(verify(problem(), start + unordered))).contains("'a'", "never ordered");
        assertThat(fault(verify(problem(), start + EVENTS + "t,result,a,90000000000,2,2,\n")))
                .contains("never ordered");
        assertThat(fault(verify(problem(), start + EVENTS + "t,retried,a,,,2,\n")))
                .contains("budget");
        assertThat(fault(verify(problem(), start + known))).contains("another problem");
        assertThat(verify(problem(), submitted(problem(), "--known", sheet) + known)
                        .text())
                .startsWith("Verified");
    }

    @Test
    void theSolversFalseBoundIsRefuted() throws IOException {
        Path problem = Workspace.shared("../cases/engine/false-bound-8-items.json");
        assertThat(fault(verify(problem, submitted(problem) + "t,plan,stopped,0,1,,\nt,bound,,140,1,,\n")))
                .contains("a plan could be worth 159");
    }
}
