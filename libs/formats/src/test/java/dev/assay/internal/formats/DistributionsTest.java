package dev.assay.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Distribution;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Prior;
import dev.assay.internal.model.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionsTest {
    private static String json(String fields) {
        return "{\"format\": \"assay/1\", \"kind\": \"stable-set\", \"conflicts\": [], \"items\": [{\"id\": \"a\", "
                + fields + "}]}";
    }

    @Test
    void aTableStatesNormalsAndGroupsAndTheyLastThroughConversion() {
        Problem problem =
                Samples.read("t.csv", "left,right,high,mean,sd,group:site\na,x,100,55.5,12,North\nb,x,100,,,\n");

        assertThat(problem.item(0).prior())
                .isEqualTo(new Prior(true, Optional.of(new Distribution.Normal(55.5, 12)), Map.of("site", "North")));
        assertThat(problem.item(1).prior()).isEqualTo(Prior.UNSTATED);
        assertThat(Samples.read("t.json", Samples.text(problem)).items()).isEqualTo(problem.items());
    }

    @Test
    void outcomesGiveTheRangeUnlessItIsStated() {
        Problem problem =
                Samples.read("t.json", json("\"outcomes\": [{\"value\": 7, \"p\": 0.2}, {\"value\": 3, \"p\": 0.8}]"));

        assertThat(List.of(problem.item(0).low(), problem.item(0).high()))
                .containsExactly(3 * Decimals.ONE, 7 * Decimals.ONE);
        assertThat(Samples.read("t.json", Samples.text(problem)).items()).isEqualTo(problem.items());
    }

    @Test
    void oddsAreStatedOnlyByTheFileOrTheOption() {
        String table = "left,right,value\na,x,3\n";

        assertThat(Samples.read("t.csv", table).statesOdds()).isFalse();
        assertThat(Samples.read("t.csv", table, "p", "0.5").statesOdds()).isTrue();
        assertThat(Samples.read("t.csv", "left,right,high,mean,sd\na,x,9,3,1\n", "p", "1")
                        .item(0)
                        .prior())
                .isEqualTo(Prior.CHANCE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   "mean": 3, "sd": 1 | needs high
   "high": 9, "mean": 3, "sd": -1 | sd 0 or more
   "high": 9, "mean": 3 | sd
   "high": 9, "p": 0.5, "mean": 3, "sd": 1 | Keep one
   "outcomes": [{"value": 1, "p": 0.5}] | add up to 0.5
   "low": 0, "high": 2, "outcomes": [{"value": 3, "p": 1}] | outside its range
   "groups": {"site": ""} | groups
   """)
    void whatCannotBeMeantIsRefused(String fields, String cause) {
        assertThatThrownBy(() -> Samples.read("t.json", json(fields)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}
