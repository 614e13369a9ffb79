package dev.assay.internal.formats;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.internal.formats.table.Csv;
import dev.assay.internal.formats.table.Export;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.InvalidInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest {
    private static final List<List<String>> ROWS = List.of(
            List.of("id", "left", "right", "low", "high", "p"),
            List.of("007", "Zoë", "café, bar", "0.5", "1234.5", "0.7"),
            List.of("7", "Zoë", "Zoë", "0", "1.125", "0.25"),
            List.of("a;b", "José", "café, bar", "1", "3", "1"));
    private static final String CLEAN = Samples.text(
            Samples.read("clean.csv", Csv.write(ROWS.get(0), ROWS.stream().skip(1))));

    @Test
    void aCleanTableIsReadAsItIsWritten() {
        assertThat(CLEAN)
                .contains(
                        "{\"id\":\"007\",\"low\":0.5,\"high\":1234.5,\"p\":0.7,\"vertices\":[\"Zoë (left)\",\"café, bar\"]}",
                        "\"high\":1.125",
                        "Zoë (right)");
    }

    @Test
    void aFileAsPeopleSaveItGivesTheSameProblem() throws IOException {
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            String charset = pick(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
            String text = typed(random);
            if (charset.startsWith("UTF-16") || (charset.equals("UTF-8") && random.nextBoolean())) {
                text = "\uFEFF" + java.text.Normalizer.normalize(text, java.text.Normalizer.Form.NFD);
            }
            byte[] bytes = random.nextBoolean() ? Samples.gzip(text.getBytes(charset)) : text.getBytes(charset);
            assertThat(Samples.text(Samples.file(pick(random, "t.csv", "t.txt", "t"), bytes)
                            .problem()))
                    .as(text)
                    .isEqualTo(CLEAN);
        }
    }

    private static String typed(Random random) {
        String delimiter = pick(random, ",", ";", "\t");
        String end = pick(random, "\n", "\r\n", "\r");
        boolean commas = random.nextBoolean();
        boolean extra = random.nextBoolean();
        StringBuilder text = new StringBuilder(pick(
                random,
                "",
                "Bids, spring round" + end + end,
                "sep=" + delimiter + end,
                "Maximize value" + delimiter + end));
        for (List<String> row : ROWS) {
            List<String> cells = new ArrayList<>(row);
            if (row == ROWS.get(0)) {
                cells.replaceAll(name -> pick(random, name, name.toUpperCase(Locale.ROOT), " " + name + " "));
            } else {
                cells.set(
                        5,
                        random.nextBoolean()
                                ? row.get(5)
                                : new BigDecimal(row.get(5)).movePointRight(2) + pick(random, "%", " %"));
                cells.subList(3, 6).replaceAll(number -> commas ? number.replace('.', ',') : number);
            }
            if (extra) {
                cells.add(2, row == ROWS.get(0) ? "Notes" : "see" + end + "below");
            }
            text.append(cells.stream()
                            .map(cell -> cell.contains(delimiter) || cell.contains(end) || random.nextInt(5) == 0
                                    ? "\"" + cell + "\""
                                    : cell)
                            .collect(joining(delimiter)))
                    .append(end)
                    .append(pick(random, "", "", end, delimiter.repeat(5) + end));
        }
        return text.toString();
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static byte[] workbook(Consumer<Worksheet> change) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            workbook.newWorksheet("Read me").value(0, 0, "The bids are on the next sheet");
            Worksheet sheet = workbook.newWorksheet("Bids");
            sheet.value(0, 1, "Spring round");
            for (int row = 0; row < ROWS.size(); row++) {
                for (int column = 0; column < 6; column++) {
                    String cell = ROWS.get(row).get(column);
                    if (cell.matches("[\\d.]+")) {
                        sheet.value(row + 2, column + 1, Double.parseDouble(cell));
                    } else {
                        sheet.value(row + 2, column + 1, cell);
                    }
                }
            }
            sheet.style(3, 1).format("000").set();
            sheet.value(3, 6, Math.nextUp(0.7));
            sheet.style(3, 6).format("0%").set();
            sheet.style(3, 5).format("#,##0.00 \"days\";[Red]-0").set();
            change.accept(sheet);
        }
        return bytes.toByteArray();
    }

    @Test
    void aWorkbookGivesWhatItShows() throws IOException {
        assertThat(Samples.text(
                        Samples.file("renamed.csv", workbook(sheet -> {})).problem()))
                .isEqualTo(CLEAN);
        byte[] dated = workbook(sheet -> {
            sheet.style(4, 5).format("d-mmm").set();
            sheet.formula(5, 5, "1+1");
        });
        assertThatThrownBy(() -> Samples.file("t.xlsx", dated))
                .hasMessageContainingAll("line 5: the cell under 'high' holds a date", "line 6");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "from;to;high/a;b;1.234|could group thousands",
                "from,to,high/a,b,1,5|more cells than the header",
                "from,to,hihg/a,b,1|Did you mean 'high'",
                "lefd,right/a,b|Did you mean 'left'",
                "id,use:time/a,1|Did you mean 'uses:time'",
                "from,to,weight,score/a,b,1,2|two columns both give 'high'",
                "from,to,left,right/a,b,c,d|several kinds",
                "donor,recipient/a,b|paired_with",
                "id,uses:time/a,1|capacity",
                "from,to/a,\"b/c,d|line 2: a quotation mark"
            })
    void whatIsAmbiguousIsRefusedWithItsCause(String table, String cause) {
        assertThatThrownBy(() -> Samples.read("t.csv", table.replace('/', '\n')))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void allFaultsComeInOneGoEachWithItsLine() {
        assertThatThrownBy(
                        () -> Samples.read(
                                "t.csv",
                                "id,from,to,low,high,p\na,1,2,0,1,1\n\na,1,3,0,1,1\nb,1,4,3,2,1\nc,1,5,-1,1,1\nd,1,6,0,1,70\ne,1,,0,1,1\n"))
                .hasMessageContainingAll(
                        "line 4: the id 'a' is already used on line 2",
                        "line 5: item 'b' has low",
                        "line 6: low (-1) is negative",
                        "line 7: item 'd' has p",
                        "line 8: the cell under 'to' is empty");
    }

    @Test
    void kidneyAndPackingTablesCarryAllTheirColumns() {
        assertThat(
                        Samples.text(
                                Samples.read(
                                        "k.tsv",
                                        "Donor\tRecipient\tPaired with\tcPRA\tknown\tpatient\nd1\tr2\tr1\t85\t\tP2\nd2\tr1\tr2\t0.1\tCompatible\t\nd3\tr1\t\t\t\t\nd4\t\tr2\n")))
                .contains(
                        "{\"id\":\"d3\"}",
                        "{\"id\":\"d4\",\"pairedWith\":\"r2\"}",
                        "\"p\":0.5,\"donor\":\"d1\",\"recipient\":\"r2\",\"identifiers\":{\"patient\":\"P2\"}",
                        "\"p\":0.95,\"donor\":\"d2\",\"recipient\":\"r1\",\"known\":\"pass\"");
        assertThat(Samples.text(
                        Samples.read("p.csv", "uses: Lab time;ID;value;Uses:cash\n1,5;a;4;\n1.000,5;Capacity;;2.000")))
                .contains("{\"Lab time\":1000.5,\"cash\":2000}", "\"uses\":{\"Lab time\":1.5}");
    }

    @Test
    void anExportHoldsNoFormulaAndComesBackAsItWas() {
        String alphabet = "=+-@';,\"\t\n 07é";
        for (int seed = 0; seed < 200; seed++) {
            List<String> ids = new Random(seed)
                    .ints(8)
                    .mapToObj(stream -> Lines.clean(new Random(stream)
                                    .ints(5, 0, alphabet.length())
                                    .mapToObj(index -> alphabet.substring(index, index + 1))
                                    .collect(joining())
                            + "x"))
                    .toList();
            Export sheet = new Export(
                    List.of("id", "value"),
                    ids.stream().map(id -> List.of(id, "pass")).toList());
            assertThat(sheet.csv()).doesNotContainPattern("[;\\t\\n]\"? *[=+\\-@]");
            for (String name : seed < 20 ? List.of("s.csv", "s.xlsx") : List.of("s.csv")) {
                assertThat(AnswerSheet.read(Input.of(name, sheet.asFile(name))))
                        .extracting(AnswerSheet.FilledRow::id)
                        .isEqualTo(ids);
            }
        }
    }
}
