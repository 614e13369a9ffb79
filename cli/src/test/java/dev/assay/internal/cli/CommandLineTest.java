package dev.assay.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.cli.stack.Ports;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.OptionScope;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    private static final String POOL = Path.of(System.getProperty("assay.root"), "examples/kidney-pool.json")
            .toString();

    @TempDir
    Path folder;

    @Test
    void aPersonSeesRoundsAndThenThePlanInTheirOwnTerms() {
        Call call = Call.of("simulate", POOL);
        assertThat(call.err()).startsWith("Round 1: ");
        assertThat(call.text()).contains("gives to", "possible tests", "% of the best possible", "ended certified");
    }

    @ParameterizedTest
    @CsvSource({
        "--epsilon 1,epsilon",
        "--epsilon x,epsilon",
        "--p 0,p (",
        "--strategy best,frugal",
        "--rounds -1,rounds",
        "--max-cycle 2.5,max-cycle",
        "--epsilom 0,--epsilon",
        "--truth nowhere.csv,nowhere.csv",
        "--trials 0,trials"
    })
    void aBadOptionIsNamed(String options, String expected) {
        assertThat(Call.of("simulate", POOL, List.of(options.split(" "))).refusal())
                .contains(expected);
    }

    @Test
    void aTruthMustBeCompleteAndInRange() throws IOException {
        String first =
                Call.of("simulate", POOL, "--json").json().at("/queries/0/id").asText();
        Path truth = Files.writeString(folder.resolve("truth.csv"), "id,value\n" + first + ",7\nnobody,1\n");
        assertThat(Call.of("simulate", POOL, "--truth", truth).refusal())
                .contains("line 2", "out of range", "line 3", "nobody", "have no value");
    }

    @Test
    void withoutAStackTheExitStatusIsOne() {
        Call call = Call.of("list", "--url", "http://127.0.0.1:" + Ports.free());
        assertThat(call.status()).isEqualTo(1);
        assertThat(call.err()).contains("assay up");
    }

    @Test
    void usersTextCannotDriveTheTerminal() throws IOException {
        Path file = Files.writeString(folder.resolve("p.json"), """
                {"format": "assay/1", "kind": "matching", "items": [{"id": "a\\u001b[2Jb", "low": 1, "vertices": [1, 2]}]}""");
        assertThat(Call.of("simulate", file).text()).contains("[2Jb").doesNotContain("\u001b");
    }

    @Test
    void aConvertedFileGivesTheSameCampaignAndItsPlanIsSaved() throws IOException {
        Path table = Files.writeString(
                folder.resolve("bids.csv"), "left;right;score;p\n=ann;audit;5;100%\nbob;audit;3,5;100%\n");
        Path converted = Files.writeString(
                folder.resolve("bids.json"),
                Call.of("convert", table, "--right-capacity", 2).text());
        assertThat(Call.of("simulate", converted, "--plan", folder.resolve("plan.csv"))
                        .text())
                .isEqualTo(Call.of("simulate", table, "--right-capacity", 2).text());
        assertThat(folder.resolve("plan.csv"))
                .content(UTF_8)
                .contains(
                        "id,value,left,right,guarantee,notice\n'=ann~audit,5,'=ann,audit,",
                        "\nbob~audit,3.5,bob,audit,",
                        "SIMULATED");
    }

    @Test
    void everyOptionIsAFlagOfSubmitWithItsHelp() {
        String help = Call.of("submit", "--help").text().replaceAll("\\s", "");
        assertThat(Catalogue.of(OptionScope.READING, OptionScope.PLANNING, OptionScope.RUNNING))
                .allSatisfy(option -> assertThat(help).contains("--" + option.name()));
        assertThat(help).contains("--epsilon=SHARE", "Default:0.05.");
    }
}
