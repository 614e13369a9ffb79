package dev.assay.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Files as people keep them. A slash ends a line. What is expected is the best plan's value, which is found here by trying all. */
class UsersFilesTest {
    private static ProblemFile file(String file, @Nullable String options, String... more) {
        return Samples.file(
                "file",
                (file.replace("N/A", "N\0A").replace('/', '\n').replace('\0', '/') + "\n").getBytes(UTF_8),
                Stream.concat(Stream.ofNullable(options).flatMap(words -> Stream.of(words.split(" "))), Stream.of(more))
                        .toArray(String[]::new));
    }

    private static Problem read(String file, @Nullable String options) {
        return file(file, options).problem();
    }

    private static String optimum(Problem problem) {
        return Decimals.text(IntStream.range(0, 1 << problem.size())
                .mapToObj(set -> BitSet.valueOf(new long[] {set}).stream().toArray())
                .filter(plan -> problem.constraints().violation(plan).isEmpty())
                .mapToLong(plan -> Arrays.stream(plan)
                        .mapToLong(item -> problem.item(item).high())
                        .sum())
                .max()
                .orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
   id,value,uses:kg/a,4,2/b,3,2/Grand total:,7,4/capacity,,4 | | 7
   id,value,uses:kg/a,4,2/b,3,2/,7,/capacity,,4/Figures from finance | | 7
   id,value,uses:kg/a,4,1/Subtotal,4,/b,3,1/c,1,1/Subtotal,4,/Sum,8,/capacity,,3 | | 8
   id,value,uses:kg/a,4,2/Total,9,2/capacity,,4 | exact-names true | 13
   left,right,value/a,x,4/left,right,value/b,y,3/Total,,7/Source: HR | | 7
   left,right/a,x/Left,Right/b,y/Source: HR, 2024 | | 2
   left,right,value/Total,x,4/b,y,3 | | 7
   Student,Project/Ann,Alpha/Bob,Alpha | as bipartite | 1
   Name,Wish/Ann,Alpha/Bob,Alpha | as bipartite first-line header | 1
   Name,Wish/Ann,Alpha/Bob,Alpha | as bipartite first-line edge | 2
   5 4/1 2 5/2 3 1/1 3 2/3 4 1 | as matching | 6
   3/1 2/2 3 | as matching | 1
   donor,recipient,paired_with/d1,r2,altruist/d2,r3,r2/d3,-,r3 | | 2
   donor,recipient,paired_with/d1,r2,N/A/d2,r3,R2/d3,NA,r3 | | 2
   donor,recipient,paired_with/1,2,1.0/2,1,2.0/3,1, | | 2
   donor,recipient,paired_with,compatible/d1,r2,r1,yes/d2,r1,r2,no | | 0
   left,right,value/Team A,x,7/team  a,y,5/Te\u200Bam A,z,4 | | 7
   left,right,value/Team A,x,7/team a,y,5 | exact-names true | 12
   from,to,value/1,2,7/1.0,3,5 | | 7
   left,right,value/a,x,7/b,-,/c,N/A,2 | | 7
   ,left,right,value/0,a,x,7/1,a,x,7.0 | left-capacity 2 right-capacity 2 | 7
   id,value,weight,uses:staff/a,10,5,1/b,7,4,1/capacity,,7,3 | | 10
   id,value,cost,uses:staff/a,10,5,1/b,7,4,1/capacity,,7,3 | columns uses=cost | 10
   Project,Profit,Cost,Staff/a,10,5,1/b,7,4,1/c,1,1,1/capacity,,10,2 | | 17
   item,value,weight/a,10,5/b,7,4 | capacity 8 | 10
   left,right,Value (EUR)/a,x,€7.50/a,y,"€1,200.00" | | 1200
   left;right;value/a;x;7,5 €/b;y;−2 € | | 7.5
   left,right,value,Eligible/a,x,7,no/a,y,2,YES | | 2
   left,right,value,quantity/a,x,7,1 | | 7
   left,right,value,quantity/a,x,7,3 | columns ignore=quantity | 7
   Who,What,Rank,value/a,x,7,1 | columns left=Who,right=what,value=Rank | 7
   left,right,score/a,x,NA/b,y,0.5 | forbid-blanks true | 0.5
   left,right,score/a,x,x/b,y,0.5 | | 0.5
   id,value,uses:kg/a,10,5/b,7,4/c,6,3/capacity,,9/,,/Altogether,23, | columns ignore-row=Altogether | 17
   id,value,uses:kg/a,1,1/b,2,1/c,3,2/capacity,,2 | columns item-row=c | 3
   id,value,uses:kg/a,1,1/b,2,1/c,3,1/capacity,,2 | | 5
   left,right,value/a,x,4/b,y,3/Insgesamt,,7 | | 7
   left,right,value/a,x,4/a,y,1/a,Total,5/b,x,2/b,y,6/b,Total,8 | | 10
   left,right,value,Konflikt/a,x,9,ja/a,y,2,nein | columns forbidden=Konflikt | 2
   Bidder,Paper,Bid/a,1,conflict/a,2,yes/b,2,maybe/b,1,conflict | columns left=Bidder,right=Paper,forbidden:conflict=Bid | 1
   left,right,value,Remarks,Sent,Why/a,x,4,new,2026-01-02,he asked for it/b,y,3,new,2026-01-02,she knows the client | | 7
   left,right,value/a,x,85%/b,y,40 | | 125
   left,right,value/a,x,85%/b,y,0.4 | | 1.25
   id,value,uses:time/a,5,60%/b,4,50/capacity,,100 | | 5
   Reviewer,p1,p2,p3,Max load/Ann,0.9,0.2,0.4,2/Bob,0.3,0.8,0.5,1 | columns capacity=Max_load | 2.1
   Reviewer,p1,p2,p3,Max load/Ann,0.9,0.2,0.4,2/Bob,0.3,0.8,0.5,1 | columns ignore=Max_load | 1.7
   ,Tax,Audit/Ann,9,2/Bob,8,3/Places,2,1 | columns capacity-row=Places | 17
   Scores/Worker,J1,J2,J3,Total/a,7,x,1,8/b,6,-,,6/Total,13,,1,14 | | 7
   ;J1;J2/a;7,5;1/b;6;X | | 7.5
   ,J1,J2,Notes/a,7,5,new/b,6,, | | 11
            Worker,J1,J2/a,7,5/b,6, | | 11
   ,J1,J2/a,yes,yes/b,yes,no | | 2
   ,a,b,c/a,0,3,1/b,3,0,5/c,1,5,0 | as matching | 5
   id,value,uses:x/a,1,0.1/b,1,0.20000000000000004/capacity,,0.3 | | 2
   id,value,uses:x/a,1,0.6666666666666667/b,1,0.6666666666666667/c,1,0.6666666666666667/capacity,,2 | | 3
   id,value,uses:x/a,1,0.5000001/b,1,0.5/capacity,,1 | | 1
   id,value,uses:x/a,1,0.0000004/b,1,0.0000004/c,-3,0/capacity,,0.0000007 | | 1
   a b {}/b c {'weight': 4, 'colour': 'dark red'}/c d {'weight': np.float64(3.5)} | as matching | 4.5
   %%MatrixMarket matrix array real general/2 3/1/2/0/9/-4/3 | | 10
   %%MatrixMarket matrix array real symmetric/2 2/1/5/2 | as bipartite | 10
   %%MatrixMarket matrix coordinate real skew-symmetric/3 3 2/2 1 4/3 2 -6 | as bipartite | 6
   %%MatrixMarket matrix coordinate real general/1 2 3/1 1 4/1 2 3/1 1 -2 | | 3
   Max/a - b + 5/st/a + b <= 1/Bin/a b/End | | 6
   Max/2 a + 3 b + 4 f/st/a + b + f <= 2/Bounds/f = 1/__dummy = 0/Bin/a b f/End | | 7
   Max/2 a + 7 ONE/st/r: a <= 1/c: ONE = 1/Bin/a/End | | 9
   NAME/OBJNAME g/ROWS/ N free/ N g/ L r/COLUMNS/ a free 9 g 2/ a r 1/RHS/ rhs g -3 r 1/BOUNDS/ BV b a/ENDATA | sense max | 5
   """)
    void anOrdinaryFileGivesTheResultOfACleanOne(String file, @Nullable String options, String optimum) {
        Problem problem = read(file, options);

        assertThat(optimum(problem)).isEqualTo(optimum);
        assertThat(Samples.text(Samples.read("again", Samples.text(problem)))).isEqualTo(Samples.text(problem));
        List<String> mapping = file(file, options).mapping();
        if (!mapping.isEmpty()) {
            assertThat(Samples.text(file(file, options, "columns", String.join("\n", mapping))
                            .problem()))
                    .as("by its saved mapping, %s", mapping)
                    .isEqualTo(Samples.text(problem));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
   id,value,uses:kg/a,4,2/Total,9,2/capacity,,4 | | line 3 | item-row=Total
   id,value,uses:kg/a,10,5/b,7,4/c,6,3/capacity,,9/,,/Altogether,23, | | line 7 | ignore-row=Altogether
   id,value,uses:kg/Alles,23,9/a,10,5/b,7,4/c,6,3/capacity,,9 | | line 2 | ignore-row=Alles
   id,value,uses:kg/a,4,2/b,3,1/Yhteensä,7,3/c,1,1/capacity,,3 | | line 4 | sum of the rows above
   id,value,uses:kg/a,4,2/b,3,1/c,1,1/Moyenne,2.667,1.333/capacity,,3 | | line 5 | ignore-row=Moyenne
   id,value,uses:kg/a,10,5/b,7,4/c,6,3/capacity,,9/Best so far,17, | | line 6 | stands apart
   Name,Tax,Audit,Law/Ann,9,2,4/Bob,3,8,5/Cy,1,6,7/Demand,1,1,2 | | line 5 | capacity-row=Demand
   left,right,value/a,x,4/b,y,3/c,z,1/all,all,8 | | line 5 | ignore-row=all all
   left,right,value/a,x,4/a,y,1/a,Alle,5/b,x,2/b,y,6/b,Alle,8 | | line 4 | ignore-row=* Alle
   left,right,score,conflit/a,x,9,oui/a,y,2,non | | column D ('conflit') | forbidden=conflit
   left,right,score,zakaz/a,x,9,tak/a,y,2,nie | | holds only tak, nie | ignore=zakaz
   left,right,score,coi/a,x,9,x/a,y,2, | | column D | ignore=coi
   left,right,score,km,status/a,x,9,12,ill/a,y,2,7,well | | column D | --columns ignore=km,ignore=status
   left,right,score,Bid/a,x,9,conflict | columns forbidden:conflcit=Bid | holds only conflict | Correct the code
   left,right,yield/a,x,85/a,y, | | --forbid-blanks | --untested-up-to
   Reviewer,p1,p2,p3,Load/Ann,5,2,4,2/Bob,3,1,5,1 | | 'Load') is named unlike | capacity=Load
   Name,Tax,Audit,Law,Hours/Ann,0.9,0.2,0.4,2/Bob,0.3,0.8,0.5,1 | | 'Hours') has numbers unlike | ignore=Hours
   Name,Tax,Audit,Gesamt,Law/Ann,9,2,15,4/Bob,3,8,16,5 | | 'Gesamt') is the sum | scores=Gesamt
   ,Tax,Audit,Law/Ann,90,72,64/Bob,83,88,75/Places,2,1,1 | | line 4 | capacity-row=Places
   ,Tax,Audit,Away/Ann,9,2,ja/Bob,3,8,nein | | column D | ignore=Away
   donor,recipient,paired_with,known/a,x,,1 | | line 2 | Write pass or fail
   schema: 3/donors:/  d1:/    age: 4 | | YAML | JSON
   # DATA TYPE: soi/1: 2,1 | | ranking | left,right,value
   {"directed": false, "nodes": [], "links": []} | | NetworkX | edge list
   [{"left": "a"}] | | JSON list | CSV
   PAR1 | | Parquet | CSV
   id,value,uses:kg/a,4,2/b,,2/capacity,,4 | | line 3 | no 'value'
   left,right,value/a,x,4/Second floor/b,y,3 | | line 3 | only one cell
   Name,Wish/Ann,Alpha/Bob,Alpha | as bipartite | line 1 | first-line
   3 2/1 2/2 3 | as matching | line 1 | first-line
   a \1 4 | as stable-set | line 1 | two names
            a b 4/b c | as matching | line 2 | option unit
   left,right,value/NA,x,4 | | line 2 | exact-names
   left,right,value/a,x,4/A,y,4 | | line 3 | exact-names
   left,right,value/a,x,4/a,x,5 | left-capacity 2 right-capacity 2 | line 3 | own id
   donor,recipient,paired_with,p/d,r,,0.5/d,r,,0.6 | | line 3 | own id
   id,weight,uses:kg/a,4,2/capacity,9,4 | | under 'weight' | columns uses=weight
   left,right,Distance/a,x,4 | | line 1 | columns value=Distance
   left,right,Rating,Profit/a,x,4,5 | | value=Rating | value=Profit
   left,right,value,quantity/a,x,7,3 | | line 2 | columns ignore=quantity
   left,right,value,compatible/a,x,7,maybe | | line 2 | yes or no
   left,right,Rating/a,x,lots | | line 2 | Rating (lots)
   left,right,value/a,x,$4/b,y,€5 | | line 3 | one currency
   left,right,value/a,x,0.0000004 | | file | smaller unit
   left,right,value/a,x,-4 | | line 2 | maximises
   Applicant,Job,Note/a,x,fine | | line 1 | columns, like left=Applicant,right=Job
   Applicant,Job/a,x | columns left=Who,right=Job | line 1 | the columns are Applicant, Job
   name,value,weight/a,4,2 | | file | option capacity
   ,J1,J2/a,x,/b,,x | | line 1 | allow a pair or forbid it
   ,J1,J2/a,about 7,5/b,6,1 | | line 2 | not a number
            donor,recipient,paired_with,centre/a,B,A,North/b,A,B,north | centre-limit North:cycle=2 | 'north' | alike
            ,a,b/a,0,3/b,3,0 | | line 1 | option as
   NAME/ROWS/ N g/COLUMNS/ a g 2/ b g -1/BOUNDS/ BV x a/ BV x b/ENDATA | | line 5 | option sense
   Max/a - 5/st/a <= 1/Bin/a/End | | file | constant
   Max/a/st/i: a = 1 -> b <= 0/Bin/a b/End | | line 4 | indicator
   max: 3x + 2y;/c1: x + y <= 1;/bin x, y; | | file | lp_solve
   <?xml version="1.0"?>/<data> | | XML | JSON
   """)
    void whatIsTrulyAmbiguousIsRefusedWithItsPlaceAndRemedy(
            String file, @Nullable String options, String place, String remedy) {
        assertThatThrownBy(() -> read(file, options))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(place, remedy);
    }

    @ParameterizedTest
    @CsvSource({"1, 85, 0.95", "1, 0.85, 0.5", "1, 85%, 0.95", "100%, 85, 0.5"})
    void theScaleOfCpraIsTheColumns(String first, String second, double chance) {
        assertThat(read("donor,recipient,paired_with,cpra/a,x,," + first + "/a,y,," + second, null)
                        .item(0)
                        .p())
                .isEqualTo(chance);
    }

    @Test
    void aDonorsOwnRowIsNoSumWhateverItsScore() {
        Problem problem = read("donor,recipient,paired_with,score/d1,r2,r1,1/d2,r3,r2,1/d3,,r3,2", null);

        assertThat(((KidneyPool) problem.constraints()).donors()).containsExactly("d1", "d2", "d3");
    }

    @Test
    void aMergedNameCountsForEachOfItsRowsAndHiddenRowsGetANotice() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Bids");
            sheet.value(0, 0, "Spring round");
            sheet.range(0, 0, 0, 2).merge();
            IntStream.range(0, 3)
                    .forEach(column -> sheet.value(
                            1, column, List.of("left", "right", "value").get(column)));
            sheet.value(2, 0, "ann");
            sheet.range(2, 0, 3, 0).merge();
            for (int row = 2; row < 4; row++) {
                sheet.value(row, 1, "job" + row);
                sheet.value(row, 2, row);
            }
            sheet.hideRow(3);
        }
        ProblemFile file = Samples.file("bids.xlsx", bytes.toByteArray());

        assertThat(Samples.ids(file.problem())).containsExactly("ann~job2", "ann~job3");
        assertThat(file.notices())
                .anyMatch(notice -> notice.startsWith("Hidden"))
                .anyMatch(notice -> notice.contains("merged"));
    }

    @Test
    void aFormulaOverItsColumnOrRowIsAMarginWhateverItIsCalled() throws IOException {
        String list = "id,value,uses:kg/a,4,2/b,3,2/capacity,,4/Best,MAX(B2:B3)=4,MAX(C2:C3)=2";
        String matrix = ",Tax,Audit,Best/Ann,9,2,MAX(B2:C2)=9/Bob,3,8,MAX(B3:C3)=8/Worst,MIN(B2:B3)=3,MIN(C2:C3)=2";
        assertThat(Samples.ids(Samples.file("t.xlsx", Workbooks.of(list)).problem()))
                .containsExactly("a", "b");
        assertThat(Samples.ids(Samples.file("t.xlsx", Workbooks.of(matrix)).problem()))
                .containsExactly("Ann~Tax", "Ann~Audit", "Bob~Tax", "Bob~Audit");
    }

    @Test
    void aCellPastTheLimitIsRefused() throws IOException {
        byte[] workbook = Workbooks.of("left,right,value/a," + "x".repeat(2 << 20) + ",1");
        assertThatThrownBy(() -> Samples.file("t.xlsx", workbook)).hasMessageContaining("a cell holds more than 1 MB");
    }

    @Test
    void aFileThatNobodyWaitsForIsNotReadToItsEnd() {
        Input input = Input.of("t.csv", ("left,right,value\n" + "a,x,1\n".repeat(10_000)).getBytes(UTF_8));
        assertThatThrownBy(() -> ProblemFile.read(input.whileWanted(() -> false), ReadOptions.NONE))
                .hasMessageContaining("has left");
    }

    @ParameterizedTest
    @CsvSource({"'\"schema\": 2, \"donors\"', 0.95", "'\"data\"', 0.5"})
    void kepSolversLaterSchemasHaveCpraInPercentAndComePacked(String donors, double chance) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XZOutputStream packed = new XZOutputStream(bytes, new LZMA2Options())) {
            packed.write(("{" + donors
                            + ": {\"d\": {\"matches\": [{\"recipient\": \"r\"}]}}, \"recipients\": {\"r\": {\"cPRA\": 1}}}")
                    .getBytes(UTF_8));
        }
        assertThat(Samples.file("pool.json.xz", bytes.toByteArray())
                        .problem()
                        .item(0)
                        .p())
                .isEqualTo(chance);
    }
}
