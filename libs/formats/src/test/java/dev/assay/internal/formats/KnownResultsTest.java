package dev.assay.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Problem;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Results as labs give them. A slash ends a line. */
class KnownResultsTest {
    private static final ProblemFile SCREEN = Samples.file(
            "screen.csv",
            "Ligand,Solvent,low,high\nL1,S1,0,100\nL1,S2,0,100\nL2,S1,0,100\n".getBytes(UTF_8),
            "columns",
            "left=Ligand,right=Solvent");

    private static Problem knowing(String sheet) {
        return SCREEN.knowing(Input.of("known.csv", sheet.replace('/', '\n').getBytes(UTF_8)))
                .problem();
    }

    /** Each item's least and most, with a question mark if it can still be tested. */
    private static String ranges(Problem problem) {
        return IntStream.range(0, problem.size())
                .mapToObj(item -> Decimals.text(problem.worstCase()[item]) + "-"
                        + Decimals.text(problem.bestCase()[item]) + (problem.testable(item) ? "?" : ""))
                .collect(joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,value/L1~S1,85%/l1~s2,40 | 85-85 40-40 0-100?
            left,right,value/L1,S1,85/l1,S2,40 | 85-85 40-40 0-100?
            Solvent;Ligand;Yield (%);Date tested/S1;L1;85,0 %;3 Dec 2026/S2;L1;40; | 85-85 40-40 0-100?
            ,S1,S2/L1,85,40/L2,,- | 85-85 40-40 0-100?
            Solvent,L1,L2/S1,85,/S2,40, | 85-85 40-40 0-100?
            id,value/L1~S1,ND/L1~S2,<LOD/L2~S1,< 0.5 | 0-100 0-100 0-0.5
            ,S1,S2/L1,>99%,n.d./L2,<0, | 99-100 0-100 0-0
            """)
    void everyLayoutIsTakenAndALimitLeavesARange(String sheet, String ranges) {
        assertThat(ranges(knowing(sheet))).isEqualTo(ranges);
        assertThat(ranges(Samples.read("stored.json", Samples.text(knowing(sheet)))))
                .isEqualTo(ranges);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,value,date/L1~S1,85,soon | line 2: the date (soon)
            id,value,valid/L1~S1,85,no | ignore=valid
            id,value/L1~S1,>101 | out of range
            id,value/L1~S1,85/L1~S1,ND | another known result
            """)
    void whatCouldBeMisreadIsRefused(String sheet, String fault) {
        assertThatThrownBy(() -> knowing(sheet)).hasMessageContaining(fault);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "0", "+", "ND"})
    void aCrossmatchTakesAWord(String result) {
        ProblemFile pool = Samples.file("pool.csv", "donor,paired_with,recipient\nd,,r\n".getBytes(UTF_8));
        assertThatThrownBy(() ->
                        pool.knowing(Input.of("known.csv", ("donor,recipient,result\nd,r," + result).getBytes(UTF_8))))
                .hasMessageContaining("Write pass or fail");
    }

    @ParameterizedTest
    @ValueSource(strings = {"left,right,yield\nL1,S1,85%\nL1,S2,\nL2,S1,<2\nL2,S2,x", ",S1,S2\nL1,85,\nL2,<2,x"})
    void aHalfFilledTableKeepsItsResultsAndItsUntestedPairs(String table) {
        assertThat(ranges(Samples.read("yields.csv", table, "untested-up-to", "100")))
                .isEqualTo("85-85 0-100? 0-2");
    }
}
