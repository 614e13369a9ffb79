package dev.assay.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.table.Xlsx;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Limits;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ParsersTest {
    private static final List<String> JUNK = List.of(
            "",
            "-1",
            "0",
            "99999999999999999999",
            "1e999999999",
            "1e-999999999",
            "\n",
            " ",
            ",",
            ";",
            "\"",
            "#",
            "[",
            "{",
            "}",
            ":",
            "<=",
            "-",
            "é",
            "\0",
            "%",
            "null",
            "inf",
            "End");

    @ParameterizedTest
    @EnumSource
    void aRoundTripKeepsItemsValuesAndConstraints(Writing writing) throws IOException {
        for (int seed = 0; seed < 40; seed++) {
            Writing.Sample graph = Writing.Sample.draw(new Random(seed));
            byte[] bytes = writing.writer
                    .apply(graph)
                    .replace("\n", List.of("\n", "\r\n", "\r").get(seed % 3))
                    .getBytes(seed % 2 == 0 ? UTF_8 : StandardCharsets.UTF_16);
            Problem problem = Samples.file("nameless", seed % 5 == 0 ? Samples.gzip(bytes) : bytes, writing.settings)
                    .problem();
            assertThat(problem.items())
                    .extracting(item ->
                            item.id().replaceAll("[>~]", "-").replace("x", "") + " " + Decimals.text(item.high()))
                    .containsExactlyInAnyOrderElementsOf(
                            graph.lines(0, "%d-%d %d\n").lines().toList());
            if (problem.constraints() instanceof KidneyPool pool) {
                assertThat(IntStream.range(0, problem.size())
                                .mapToObj(arc -> pool.recipients().get(pool.pairedWith()[pool.donorOf()[arc]]) + ">"
                                        + pool.recipients().get(pool.recipientOf()[arc])))
                        .isEqualTo(Samples.ids(problem));
            } else {
                checkMatching(graph, problem);
            }
            assertThat(Samples.text(Samples.read("again", Samples.text(problem))))
                    .isEqualTo(Samples.text(problem));
        }
    }

    private static void checkMatching(Writing.Sample graph, Problem problem) {
        List<String> ids = Samples.ids(problem);
        for (int a = 0; a < problem.size(); a++) {
            for (int b = 0; b < a; b++) {
                boolean disjoint = Stream.of(a, b)
                                .flatMap(edge ->
                                        Stream.of(ids.get(edge).replace("x", "").split("~")))
                                .distinct()
                                .count()
                        == 4;
                assertThat(problem.constraints().violation(new int[] {a, b}).isEmpty())
                        .isEqualTo(disjoint);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void damagedInputGivesALocatedMessageOrAProblem(Writing writing) {
        for (int seed = 0; seed < 500; seed++) {
            Random random = new Random(seed);
            StringBuilder text = new StringBuilder(writing.writer.apply(Writing.Sample.draw(random)));
            for (int edit = random.nextInt(1, 4); edit > 0 && !text.isEmpty(); edit--) {
                int place = random.nextInt(text.length());
                text.replace(
                        place,
                        place + (random.nextInt(12) == 0 ? text.length() : random.nextInt(4)),
                        JUNK.get(random.nextInt(JUNK.size())));
            }
            requireMessageOrProblem(text.toString().getBytes(UTF_8), writing.settings);
        }
    }

    @Test
    void aDamagedWorkbookGivesAMessageOrAProblem() {
        for (int seed = 0; seed < 150; seed++) {
            byte[] bytes = Xlsx.write(List.of("from", "to"), List.of(List.of("a", "b")));
            Random random = new Random(seed);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            requireMessageOrProblem(bytes);
        }
    }

    private static void requireMessageOrProblem(byte[] bytes, String... settings) {
        Throwable thrown = catchThrowable(
                () -> Samples.text(Samples.file("damaged", bytes, settings).problem()));
        if (thrown != null) {
            assertThat(thrown)
                    .as(new String(bytes, UTF_8))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageStartingWith("damaged");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Max/obj: 3a + 2b/st/a + b <= 1/Bin/a b/End|stable-set",
                "MINIMIZE -3a - 2 b + 0c/SUBJECT TO r: -2 a -b -c>=-2.5/-1 <= a + b <= 5/a + b >= 0/BOUNDS/b <= 1/0 <= c <= 1/GENERALS a b c/END|packing",
                "NAME/OBJSENSE MAX/ROWS/ N o/ E r/COLUMNS/ a o 3 r 0.33333333/ b o 2 r 0.66666667/RHS/ r 0.9/RANGES/ r -2/BOUNDS/ BV a/ BV b/ENDATA|stable-set"
            })
    void aPackingProgramIsReadHoweverItsSignsAreWritten(String program, String kind) {
        Problem problem = Samples.read("program", program.replace('/', '\n'));
        assertThat(Samples.text(problem))
                .contains("\"kind\": \"" + kind + "\"", "{\"id\":\"a\",\"high\":3", "{\"id\":\"b\",\"high\":2");
        assertThat(problem.constraints().violation(new int[] {0, 1})).isPresent();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Min/a + b/st/a + b <= 1/Bin/a b/End|column 'a' has a negative value",
                "Max/a/st/r: a - b <= 1/Bin/a b/End|line 4: row 'r' has coefficients of both signs",
                "Max/a/st/a <= 1/End|column 'a' is continuous",
                "Max/a/st/a <= 2/Gen/a/End|general integer",
                "Max/a/st/a <= 1/Bin/a|cut short",
                "p edge 2 1/e 1 2|option as",
                "p edge 2000000000 1|limit",
                "%%MatrixMarket matrix coordinate pattern general/5 6 99999999999|limit",
                "2000000000,1/1,Pair 1|limit",
                "2000000000 0/-1 -1 -1|limit",
                "{\"data\": {\"1\": {\"source\": [1]}}}|Did you mean 'sources'",
                "{\"data\": {\"1\": {\"matches\": [{\"recipient\": 9}]}}}|no recipient '9'"
            })
    void aRefusalNamesItsCause(String file, String cause) {
        assertThatThrownBy(() -> Samples.read("file", file.replace('/', '\n')))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void cpraSetsTheChanceUnlessPIsGiven() {
        String pool =
                Writing.KEP_2.writer.apply(Writing.Sample.draw(new Random(1))).replace("85", "30");
        assertThat(Samples.read("pool", pool).items())
                .filteredOn(item -> item.id().endsWith(">1"))
                .extracting(Item::p)
                .containsOnly(0.8);
        assertThat(Samples.read("pool", pool, "p", "70%").items())
                .extracting(Item::p)
                .containsOnly(0.7);
        Input wmd = Input.of(
                "p.wmd",
                Writing.PREFLIB.writer.apply(Writing.Sample.draw(new Random(1))).getBytes(UTF_8));
        assertThat(ProblemFile.read(
                                Input.together(List.of(
                                        Input.of("p.dat", "Pair,Patient,%Pra\n2,O,0.5875\n".getBytes(UTF_8)), wmd)),
                                ReadOptions.NONE)
                        .problem()
                        .item(0)
                        .p())
                .isEqualTo(0.65);
    }

    @Test
    void whatUnzipsBeyondTheLimitIsRefused() throws IOException {
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        byte[] megabyte = new byte[1 << 20];
        byte[] member = Samples.gzip(megabyte);
        try (ZipOutputStream zip = new ZipOutputStream(workbook)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int written = 0; written <= Limits.BYTES >> 20; written++) {
                zip.write(megabyte);
                gzip.write(member);
            }
        }
        for (ByteArrayOutputStream bomb : List.of(workbook, gzip)) {
            assertThatThrownBy(() -> Samples.file("bomb", bomb.toByteArray()))
                    .hasMessageContaining("larger than 512 MB");
        }
    }
}
