package dev.assay.internal.formats;

import static dev.assay.internal.model.Weights.ABSENT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Programme;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeopleListsTest {
    private static final String DONORS = "donor,paired_with,blood_group,hla";
    private static final String RECIPIENTS = "recipient,blood_group,unacceptable";

    /** A slash with spaces round it ends a line. */
    private static ProblemFile read(String donors, String recipients, String... settings) {
        return Samples.lists(
                Map.of("donors.csv", donors.replace(" / ", "\n"), "recipients.csv", recipients.replace(" / ", "\n")),
                settings);
    }

    private static String explained(ProblemFile file) {
        return file.notices().get(file.notices().size() - 1);
    }

    private static Input known(String rows) {
        return Input.of("known.csv", ("id,value\n" + rows.replace(" / ", "\n")).getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   Donor ID,Recipient ID,ABO,HLA-A 1,HLA-A 2,B_1,B_2 / D1,R1,A+,1,2,7,8 / D2,R2,B Pos,03:01,,35,44 / N,,O,24,3,7, | Recipient ID,ABO,Unacceptable antigens / R1,B,A24 / R2,A,B44
   ID,Paired with,Blood type,A,B / D1,R1,A,"1, 2",7 8 / D2,R2,B,3,35/44 / N,altruist,O,24 3,7 | ID,Blood type,Unacceptable A,UA B / R1,B,24,Negative / R2,A,-,44
   donor,paired_with,hla,,,,blood_group / D1,R1,A1,A2,B7,B8,A / D2,R2,A3,,B35,B44,B / N,,A3,B7,,A24,O | recipient,blood_group,unacceptable / R1,B,B18,B27,A24 / R2,A,,,B44
   Donor,Donor ABO,Donor HLA,Recipient,Recipient ABO,Antibodies / D1,A,A1 B7,R1,B,A24 / D2,B,A3 B44,R2,A,B44 / N,O,A24 B7,,, | ''
   Patient ID,ABO,HLA,Unacceptable,Donor ID,ABO,HLA / R1,B,A3,A24,D1,A,A1 B7 / R2,A,A24,B44,D2,B,A3 B44 / NA,,,,N,O,A24 B7 | ''
   donor,recipient,donor_blood_group,recipient_blood_group,hla,unacceptable / D1,R1,A,B,A1 B7,A24 / D2,R2,B,A,A3 B44,B44 / N,,O,,A24 B7, | ''
   """)
    void everyLayoutGivesTheSamePool(String donors, String recipients) {
        assertThat(Samples.ids(read(donors, recipients).problem())).containsExactly("D1>R2", "D2>R1", "N>R2");
    }

    @Test
    void aRecipientHasARowForEachOfTheirDonors() {
        String pairs =
                "Donor,Donor ABO,Donor HLA,Recipient,Recipient ABO,Antibodies / D1,A,A1,R1,B,A24 / D2,B,A3,R2,A, / D3,A,A2,r1,,";
        assertThat(Samples.ids(read(pairs, "").problem())).containsExactly("D1>R2", "D2>R1", "D3>R2");
        assertThatThrownBy(() -> read(pairs + "A3", ""))
                .hasMessageContaining("line 4, column F ('Antibodies'): it differs from line 2");
    }

    @Test
    void columnsWithNoRoleAreNamedTogetherWithTheOptionThatMendsIt() {
        String donors = "Name,paired_with,blood_group,hla,\"Smoker (1=yes, 0=no)\",Empty / D,,O,A1,1,";
        String recipients = RECIPIENTS + ",excluded,,Doctor's note / R,A,,yes,x,y";
        String option = "ignore=Smoker (1 yes 0 no),ignore=excluded,ignore=#5,ignore=Doctor's note";
        assertThatThrownBy(() -> read(donors, recipients, "columns", "donor=Name"))
                .hasMessageContaining("recipients.csv, line 1: column E holds something, but has no heading")
                .hasMessageEndingWith("--columns '" + option.replace("'", "'\\''") + "'");
        assertThat(Samples.ids(read(donors, recipients, "columns", "donor=Name\n" + option)
                        .problem()))
                .containsExactly("D>R");
    }

    @Test
    void antigensThatRunOnCannotBeIgnoredByTheirPlace() {
        assertThat(read(DONORS + " / D,,O,A1", RECIPIENTS + ", / R,A,A2,A1", "columns", "ignore=#4")
                        .problem()
                        .size())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   age | 71 | max_donor_age | 55 | the donor is 71, and the recipient accepts none over 55
   age | 55 | Max donor age | 55 | has the arc
   age | 20 | min_donor_age | 25 | accepts none under 25
   age | NA | min_donor_age | 25 | To settle it, give the donor's age
   DOB | 2 Jan 1970 | max_donor_age | 55 | has the arc
   DOB | 1970-01-01 | max_donor_age | 55 | the donor is 56
   DOB | 03/04/1980 | max_donor_age | 55 | To settle it, give the donor's age
   status | On-Hold | status | active | the donor is on hold
   status | '' | status | TRANSPLANTED | the recipient is transplanted
   age | 40 | refused_donors | d | has refused this donor
   age | 40 | acceptable_blood_groups | O B | accepts only the blood groups O, B, and the donor's is A
   age | 40 | acceptable_blood_groups | O;A2 | To settle it, type the donor's blood group as A1 or A2
   age | 40 | mfi_cutoff | 800 | A1, which is unacceptable
   age | 40 | mfi_cutoff | '' | has the arc
   """)
    void eachRuleOfAPatientIsKeptAndExplained(
            String ofDonor, String has, String ofRecipient, String wants, String reason) {
        ProblemFile file = read(
                DONORS + "," + ofDonor + " / D,,A,A1," + has,
                RECIPIENTS + "," + ofRecipient + " / R,A,A1 (800)," + wants,
                "explain",
                "D>R",
                "as-of",
                "2026-01-01",
                "mfi-cutoff",
                "1000");
        assertThat(explained(file)).contains(reason);
        assertThat(file.problem().size()).isEqualTo(reason.equals("has the arc") ? 1 : 0);
        assertThat(Programme.of(file.problem()).countDoubtfulOffers())
                .isEqualTo(reason.startsWith("To settle") ? 1 : 0);
    }

    @Test
    void theDonorOfSomebodyWhoTakesNoPartIsNoAltruist() {
        ProblemFile file = read(
                DONORS + " / D1,R1,O,A1", RECIPIENTS + ",status / R1,?,pending,withdrawn / R2,A,,", "explain", "D1>R2");
        assertThat(((KidneyPool) file.problem().constraints()).donors()).isEmpty();
        assertThat(explained(file)).contains("own recipient is withdrawn");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   '' | Own>R Young>R | 1
   better-match | Own>R Old>R | 0
   any | Own>R Young>R Old>R Ageless>R | 0
   """)
    void aCompatiblePairIsOfferedOnlyWhatIsBetter(String rule, String arcs, int doubtful) {
        ProblemFile file = read(
                DONORS
                        + ",age / Own,R,O,A1 A2 B7 B8,50 / Young,,O,A3 A11 B7 B8,49 / Old,,O,A1 A24 B7 B44,50 / Ageless,,O,A3 A2 B7 B8,",
                RECIPIENTS + ",hla,exchange_only_if / R,A,,A*01:01 A*24:02 B44 B35," + rule);
        assertThat(Samples.ids(file.problem())).containsExactly(arcs.split(" "));
        assertThat(Programme.of(file.problem()).countDoubtfulOffers()).isEqualTo(doubtful);
        assertThat(Programme.of(Samples.read("p.json", Samples.text(file.problem()))))
                .isEqualTo(Programme.of(file.problem()));
        Problem failed =
                file.knowing(known("young>r,pass")).knowing(known("Own>R,fail")).problem();
        assertThat(Samples.ids(failed)).containsExactly("Own>R", "Young>R", "Old>R", "Ageless>R");
        assertThat(failed.possibleQueries()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   d1>rossi | taken
   D1 > ROSSI | taken
   D1->Rossi | taken
   D1>R1 | have no arc: D1>R1 (fail)
   D7>Rossi | the problem lacks: D7>Rossi
   Rossi>D1 | Did you mean 'D1>Rossi'
   D01>Rossi | Did you mean 'D1>Rossi'
   D1>Rosi | Did you mean 'D1>Rossi'
   D1-Rossi | Did you mean 'D1>Rossi'
   """)
    void aKnownFailIsTakenOrNamed(String id, String outcome) {
        ProblemFile file = read(DONORS + " / D1,R1,A,A1", RECIPIENTS + " / R1,B, / Rossi,A,");
        if (outcome.startsWith("Did")) {
            assertThatThrownBy(() -> file.knowing(known(id + ",fail")))
                    .hasMessageContainingAll("known.csv, line 2", outcome);
        } else if (outcome.equals("taken")) {
            assertThat(file.knowing(known(id + ",fail")).problem().bestCase()).containsExactly(ABSENT);
        } else {
            assertThat(explained(file.knowing(known(id + ",fail")))).contains(outcome);
        }
    }

    @Test
    void aWorkbookHasDatesMergedHeadingsAndSheetsThatFaultsName() throws IOException {
        assertThat(workbook("A2", "Ask the lab").item(0).identifiers()).containsEntry("donor-birth-date", "1980-02-29");
        assertThat(workbook("A1", "").size()).isZero();
        assertThatThrownBy(() -> workbook("A5", ""))
                .hasMessageContaining("sheet 'Patients', line 2, column D: 'A5' is no antigen");
        assertThatThrownBy(() -> workbook("A2", "r")).hasMessageContaining("--columns 'ignore=sheet Notes'");
    }

    private static Problem workbook(String secondAntibody, String note) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            Worksheet donors = sheet(workbook, "Donors", DONORS + ",Date of birth", "D,,O,A1");
            donors.value(1, 4, LocalDate.of(1980, 2, 29));
            donors.style(1, 4).format("dd/mm/yyyy").set();
            sheet(workbook, "Patients", RECIPIENTS, "R,A,A3," + secondAntibody)
                    .range(0, 2, 0, 3)
                    .merge();
            sheet(workbook, "Notes", note);
        }
        return Samples.file("lists.xlsx", bytes.toByteArray()).problem();
    }

    private static Worksheet sheet(Workbook workbook, String name, String... rows) {
        Worksheet sheet = workbook.newWorksheet(name);
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split(",");
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
        return sheet;
    }

    @Test
    void bloodGroupsDecideAndAllThatIsSaidOfPeopleIsKept() {
        Problem problem = read(
                        "Donor;Paired with;ABO;HLA;Age;Lab id;Centre\nD1;R1;A+;A1;41;77;North\nD2;R2;B neg;A1;;;\nN;;0;A1;;;South\n",
                        "recipient,blood_group,unacceptable,cpra,specimen,required,dropout,centre,exchange_only_if\nR1,B,,1,s-1,yes,10%,North\nR2,AB,none,>99,,,,South,any\n",
                        "centre-limit",
                        "North:cycle=2")
                .problem();
        Programme programme = ((KidneyPool) problem.constraints()).programme();

        assertThat(Samples.ids(problem)).containsExactly("D1>R2", "D2>R1", "D2>R2", "N>R1", "N>R2");
        assertThat(problem.items()).extracting(Item::p).containsExactly(0.5, 0.95, 0.5, 0.95, 0.5);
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
   D,R9,O,A1 | R,A, | donors.csv, line 2, column B ('paired_with'): there is no recipient 'R9'
   D,R,Q,A1 | R,A, | column C ('blood_group'): the blood group 'Q' is unknown
   D,R,O,A1 | R,A,MICA5 | recipients.csv, line 2, column C ('unacceptable'): 'MICA5' is no antigen
   D,R,O,A1 A2 A3 | R,A, | donors.csv, line 2, column D ('hla'): the typing has A1, A2, A3
   D,R,O,A1 | R,A,,paused | column D ('status'): the status 'paused' is unknown
   D,R,O,A1 | R,A,,,E | column E ('refused_donors'): there is no donor 'E'
   D,R,O,A1 / d,R,O,A1 | R,A, | donors.csv, line 3, column A ('donor'): 'd' and 'D' may be one name
   """)
    void faultsNameTheirFileAndLine(String donor, String recipient, String fault) {
        assertThatThrownBy(() -> read(
                        "donor,paired_with,blood_group,hla\n" + donor,
                        RECIPIENTS + ",status,refused_donors\n" + recipient))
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
