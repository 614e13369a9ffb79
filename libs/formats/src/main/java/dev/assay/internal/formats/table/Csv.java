package dev.assay.internal.formats.table;

import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Limits;
import dev.assay.internal.formats.text.Lines;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;

/** Delimited text. What is written will not run as formulas in a spreadsheet, and reads back as it was. */
public final class Csv {
    /** Also after a semicolon or tab, at which some spreadsheets split. Apostrophes count, so that guarding can be undone. */
    private static final Pattern RISKY = Pattern.compile("(^|[;\\t\\r\\n])(?=[' \"]*+[=+\\-@])");

    private static final Pattern GUARDED = Pattern.compile("(^|[;\\t\\r\\n])'(?=[' \"]*+[=+\\-@])");

    private Csv() {}

    public static String write(List<String> header, Stream<List<String>> rows) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(
                text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
            printer.printRecord(header.stream().map(Csv::inert));
            for (Iterator<List<String>> each = rows.iterator(); each.hasNext(); ) {
                printer.printRecord(each.next().stream().map(Csv::inert));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static String inert(String cell) {
        return RISKY.matcher(cell).replaceAll("$1'");
    }

    /** The text as each delimiter would split it. */
    static List<Sheet> sheets(Input input) {
        // What is no text is refused as that, and not as a table with no header.
        input.head();
        return ",;\t|"
                .chars()
                .<Sheet>mapToObj(delimiter -> new Delimited(input, (char) delimiter))
                .toList();
    }

    private record Delimited(Input input, char delimiter) implements Sheet {
        @Override
        public void each(Faults faults, Visitor visitor) {
            int line = 1;
            Bounded text = new Bounded(input.reader());
            try (CSVParser parser = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(delimiter)
                    .setIgnoreEmptyLines(false)
                    .setIgnoreSurroundingSpaces(true)
                    .get()
                    .parse(text)) {
                for (CSVRecord row : parser) {
                    text.sinceRow = 0;
                    faults.keepWatch(line, row.size());
                    String[] own = row.values();
                    Arrays.setAll(
                            own,
                            column -> Lines.clean(
                                    own[column].indexOf('\'') < 0
                                            ? own[column]
                                            : GUARDED.matcher(own[column]).replaceAll("$1")));
                    List<String> cells = Arrays.asList(own);
                    if (cells.stream().anyMatch(cell -> !cell.isEmpty()) && !visitor.row(cells, line)) {
                        return;
                    }
                    line = (int) parser.getCurrentLineNumber() + 1;
                }
            } catch (IOException | UncheckedIOException e) {
                throw faults.fatal(
                        line,
                        "a quotation mark is misplaced or never closed, or the row is longer than " + Limits.LINE_LENGTH
                                + " characters. Correct it.");
            }
        }

        @Override
        public Numerals numerals() {
            return delimiter == ',' ? Numerals.POINT : Numerals.EITHER;
        }
    }

    /** Gives up on an endless row before it fills the memory. */
    private static final class Bounded extends java.io.FilterReader {
        private int sinceRow;

        Bounded(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            sinceRow += read;
            if (sinceRow > Limits.LINE_LENGTH) {
                throw new IOException("The row is too long");
            }
            return read;
        }
    }
}
