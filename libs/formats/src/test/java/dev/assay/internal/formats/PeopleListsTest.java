package dev.assay.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.internal.contract.options.Settings;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Programme;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeopleListsTest {
    private static final String SPLITS = "broad,split\nA9,A23 A24\nB15,B62 B63\nB62,B*15:01\nBw4,B63 B44\n";

    private static ProblemFile read(String donors, String recipients, String antigens, String... settings) {
        Map<String, String> given = new HashMap<>();
        IntStream.range(0, settings.length / 2).forEach(i -> given.put(settings[2 * i], settings[2 * i + 1]));
        return ProblemFile.read(
                Input.together(Stream.of(
                                Map.entry("recipients.csv", recipients),
                                Map.entry("donors.csv", donors),
                                Map.entry("antigens.csv", antigens))
                        .filter(file -> !file.getValue().isEmpty())
                        .map(file -> Input.of(file.getKey(), file.getValue().getBytes(UTF_8)))
                        .toList()),
                ReadOptions.from(new Settings(given)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   A1\u00A0A3 | A2 | has the arc
   A2 | hla-a2 | has A2, which is unacceptable
   A*02:01 | A2 | has A*02:01, and A2 is unacceptable
   A*02:01:01G | A*0201 | has A*02:01, which is unacceptable
   A*02:01 | A*02:03 | has the arc
   A2 | A*02:03 | cannot be told apart
   A24 | A9 | has A24, and A9 is unacceptable
   A*23:01 | A9 | A9 is unacceptable
   A9 | A24 | cannot be told apart
   A9 | A*24:02 | cannot be told apart
   A23 | A24 | has the arc
   B*15:01 | B62 | B62 is unacceptable
   B*15:01 | B63 | has the arc
   B*15:17 | B63 | cannot be told apart
   B63 | B*15:17 | cannot be told apart
   B60 | B40 | no table of antigens gives the splits of B40
   B*44:02 | Bw4 | Bw4 is unacceptable
   B15 | Bw4 | cannot be told apart
   B7 | Bw4 | has the arc
   B7 | Bw6 | not typed for Bw
   A1 | DR4 | not typed for DR
   DRB1*04:01 | DR4 | DR4 is unacceptable
   DR4 | DR53 | not typed for DR51/52/53
   DRB4*01:01 | DR53 | DR53 is unacceptable
   C*07:02 | Cw7 | C7 is unacceptable
   """)
    void anArcNeedsAntigensThatAreKnownToFit(String type, String unacceptable, String explanation) {
        ProblemFile file = read(
                "donor,paired_with,blood_group,hla\nD,,O," + type,
                "recipient,blood_group,unacceptable\nR,A," + unacceptable,
                SPLITS,
                "explain",
                "D>R");

        assertThat(file.notices().get(file.notices().size() - 1)).contains(explanation);
        assertThat(file.problem().size()).isEqualTo(explanation.equals("has the arc") ? 1 : 0);
        assertThat(String.join(" ", file.notices()).contains("cannot be compared"))
                .isEqualTo(explanation.matches("(cannot|no table|not typed).*"));
    }

    @Test
    void bloodGroupsDecideAndAllThatIsSaidOfPeopleIsKept() {
        Problem problem = read(
                        "Donor;Paired with;ABO;HLA;Age;Lab id;Centre\nD1;R1;A+;A1;41;77;North\nD2;R2;B neg;A1;;;\nN;;0;A1;;;South\n",
                        "recipient,blood_group,unacceptable,cpra,specimen,required,dropout,centre\nR1,B,,1,s-1,yes,10%,North\nR2,AB,none,85,,,,South\n",
                        "",
                        "centre-limit",
                        "North:cycle=2")
                .problem();
        Programme programme = ((KidneyPool) problem.constraints()).programme();

        assertThat(Samples.ids(problem)).containsExactly("D1>R2", "D2>R1", "N>R1", "N>R2");
        assertThat(problem.items()).extracting(Item::p).containsExactly(0.5, 0.95, 0.95, 0.5);
        assertThat(problem.item(0).identifiers()).isEqualTo(Map.of("donor", "77"));
        assertThat(problem.item(1).identifiers()).isEqualTo(Map.of("recipient-specimen", "s-1"));
        assertThat(programme.recipient("R1")).isEqualTo(new Programme.Recipient(true, 0.1, "North"));
        assertThat(List.of(programme.donor("D1").age(), programme.donor("N").centre()))
                .containsExactly(41.0, "South");
        assertThat(((KidneyPool) Samples.read("p.json", Samples.text(problem)).constraints()).programme())
                .isEqualTo(programme);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   D,R9,O,A1 | R,A, | donors.csv, line 2: there is no recipient 'R9'
   D,R,Q,A1 | R,A, | the blood group 'Q' is unknown
   D,R,O,A1 | R,A,MICA5 | recipients.csv, line 2: 'MICA5' is no antigen
   D,R,O,A203 | R,A, | could be an antigen or an allele
   """)
    void faultsNameTheirFileAndLine(String donor, String recipient, String fault) {
        assertThatThrownBy(() -> read(
                        "donor,paired_with,blood_group,hla\n" + donor,
                        "recipient,blood_group,unacceptable\n" + recipient,
                        ""))
                .hasMessageContaining(fault);
    }

    @Test
    void oneListAloneSaysWhatIsMissing() {
        assertThatThrownBy(() -> Samples.read("d.csv", "donor,paired_with,blood_group,hla\nD,,O,A1\n"))
                .hasMessageContaining("--recipients");
    }

    @Test
    void aTableOfArcsHasRulesInColumnsAndOptionsOverrideThem() {
        String table = "donor,paired_with,recipient,age,required,dropout\nD1,R1,R2,old,yes,0.1\nD2,R2,R1,50,,0.2\n";
        Programme programme = ((KidneyPool) Samples.read("t.csv", table).constraints()).programme();

        assertThat(programme.recipients())
                .isEqualTo(Map.of(
                        "R1",
                        new Programme.Recipient(false, 0.1, null),
                        "R2",
                        new Programme.Recipient(true, 0.2, null)));
        assertThatThrownBy(() -> Samples.read("t.csv", table, "objective", "uk"))
                .hasMessageContaining("line 2")
                .hasMessageContaining("age");
        KidneyPool ruled = (KidneyPool)
                Samples.read("t.csv", table.replace("old", "60"), "objective", "uk", "require", "R1", "dropout", "0.3")
                        .constraints();
        assertThat(ruled.programme().required()).containsExactly("R1", "R2");
        assertThat(List.of(ruled.maxChain(), ruled.programme().recipient("R2").dropout()))
                .containsExactly(2, 0.3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   objective | transplant | no level 'transplant'
   objective | uk,three-ways | twice
   require | R7 | no recipient
   centre-limit | North | must be like
   centre-limit | North:chain=1 | nobody is of it
   explain | D1 | like D1>R2
   """)
    void aRuleThatCannotBeMeantIsRefused(String option, String value, String fault) {
        assertThatThrownBy(
                        () -> Samples.read("t.csv", "donor,paired_with,recipient\nD1,R1,R2\nD2,R2,R1\n", option, value))
                .hasMessageContaining(fault);
    }
}
