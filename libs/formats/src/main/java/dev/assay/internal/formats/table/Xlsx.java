package dev.assay.internal.formats.table;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Limits;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Excel workbooks. Every cell is written as text, so none is a formula and 007 stays 007. */
public final class Xlsx {
    public static final String MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final int MOST_ROWS = 1_048_575;
    private static final int MOST_SHEETS = 50;
    private static final int LONGEST_TIME_IN_DAYS = 100;
    private static final int LAST_DAY = 400_000;
    /** What Excel shows of a number. The digits beyond are the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern DATE_FORMAT = Pattern.compile(
            "[^\"\\[]*(?:(?:\"[^\"]*\"|\\[[^]]*])[^\"\\[]*){0,9}?(?<![\\\\_*])[dmyh].*", Pattern.CASE_INSENSITIVE);

    private Xlsx() {}

    public static byte[] write(List<String> header, List<List<String>> rows) {
        Limits.count(rows.size(), MOST_ROWS, "rows for a workbook");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Assay", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Assay");
            for (int row = 0; row <= rows.size(); row++) {
                List<String> cells = row == 0 ? header : rows.get(row - 1);
                for (int column = 0; column < cells.size(); column++) {
                    if (!cells.get(column).isEmpty()) {
                        sheet.value(row, column, cells.get(column));
                    }
                }
            }
            sheet.range(0, 0, 0, header.size() - 1).style().bold().set();
            sheet.freezePane(0, 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static boolean recognises(Input input) {
        return input.startsWith('P', 'K', 3, 4) || isOld(input);
    }

    private static boolean isOld(Input input) {
        return input.startsWith(0xD0, 0xCF, 0x11, 0xE0);
    }

    /** Those that are not hidden. */
    static List<Sheet> sheets(Input input, Faults faults) {
        if (isOld(input)) {
            throw faults.fatal(0, "it is an old .xls workbook, or has a password. Save it as .xlsx, without one.");
        }
        if (new String(input.bytes(), 0, Math.min(input.bytes().length, 200), StandardCharsets.ISO_8859_1)
                        .contains("opendocument")
                || input.extension().equals("ods")) {
            throw faults.fatal(
                    0, "it is an OpenDocument spreadsheet (.ods), which Assay does not read. Save it as .xlsx or CSV.");
        }
        if (unzippedSize(input, faults) > Limits.BYTES) {
            throw Limits.tooLarge().at(input.name());
        }
        try (ReadableWorkbook workbook = open(input)) {
            List<Sheet> sheets = new ArrayList<>();
            for (var sheet : workbook.getSheets()
                    .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                    .limit(MOST_SHEETS)
                    .toList()) {
                sheets.add(new Tab(input, sheet.getName(), sheet.getIndex(), SheetLayout.of(input, sheet.getId())));
            }
            return sheets;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw damaged(faults, 0);
        }
    }

    /** Counted, since the sizes that an archive states may be false. */
    private static long unzippedSize(Input input, Faults faults) {
        long size = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = archive(input)) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream content = zip.getInputStream(entry)) {
                    for (int read = 0; read >= 0 && size <= Limits.BYTES; read = content.read(buffer)) {
                        size += read;
                    }
                }
            }
            return size;
        } catch (IOException | RuntimeException | LinkageError e) {
            throw damaged(faults, 0);
        }
    }

    static ZipFile archive(Input input) throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(
                        new org.apache.commons.compress.utils.SeekableInMemoryByteChannel(input.bytes()))
                .get();
    }

    private static ReadableWorkbook open(Input input) throws IOException {
        return new ReadableWorkbook(new ByteArrayInputStream(input.bytes()), new ReadingOptions(true, true));
    }

    private static InvalidInputException damaged(Faults faults, int line) {
        return faults.fatal(line, "it is no .xlsx workbook, or is damaged. Save it again.");
    }

    private record Tab(Input input, String name, int index, SheetLayout layout) implements Sheet {
        @Override
        public void each(Faults faults, Visitor visitor) {
            int line = 0;
            BiFunction<List<String>, Integer, List<String>> merged = layout.filler();
            try (ReadableWorkbook workbook = open(input);
                    Stream<org.dhatim.fastexcel.reader.Row> rows =
                            workbook.getSheet(index).orElseThrow().openStream()) {
                for (Iterator<org.dhatim.fastexcel.reader.Row> each = rows.iterator(); each.hasNext(); ) {
                    org.dhatim.fastexcel.reader.Row row = each.next();
                    line = row.getRowNum();
                    List<String> own = row.stream()
                            .map(cell -> isPlaceholder(cell) ? Sheet.UNUSABLE : text(cell))
                            .toList();
                    List<String> cells = merged.apply(own, line);
                    if (own.stream().anyMatch(cell -> !cell.isEmpty()) && !visitor.row(cells, line)) {
                        return;
                    }
                }
            } catch (InvalidInputException e) {
                throw e;
            } catch (IOException | RuntimeException e) {
                throw damaged(faults, line);
            }
        }

        private boolean isPlaceholder(@Nullable Cell cell) {
            return layout.uncalculated()
                    && cell != null
                    && cell.getFormula() != null
                    && text(cell).equals("0");
        }

        @Override
        public List<String> notices() {
            List<String> notices = new ArrayList<>();
            if (layout.hiddenRows() > 0) {
                notices.add("Hidden or filtered rows count like the others, and the sheet has " + layout.hiddenRows()
                        + ". Delete any that should not.");
            }
            if (layout.merges().stream().anyMatch(merge -> merge.bottom() > merge.top())) {
                notices.add("A merged cell counts for each of its rows.");
            }
            return notices;
        }

        @Override
        public Numerals numerals() {
            return Numerals.MACHINE;
        }
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        // A formula that was never worked out has no value, which must not pass for an empty cell.
        if (cell.getType() == CellType.ERROR || (cell.getType() == CellType.FORMULA && cell.getValue() == null)) {
            return Sheet.UNUSABLE;
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return Lines.clean(cell.getText());
        }
        String format = requireNonNullElse(cell.getDataFormatString(), "");
        int builtIn = requireNonNullElse(cell.getDataFormatId(), 0);
        if (Math.abs((long) number.scale()) > 400) {
            return Sheet.UNUSABLE;
        }
        if ((builtIn >= 14 && builtIn <= 22) || DATE_FORMAT.matcher(format).matches()) {
            // A time of day, or a length of time, is what a spreadsheet makes of 02:01.
            boolean day = number.doubleValue() > LONGEST_TIME_IN_DAYS && number.doubleValue() < LAST_DAY;
            return Sheet.UNUSABLE + (day ? cell.asDate().toLocalDate() : "");
        }
        String plain = (number.scale() > 0 ? number.round(SHOWN) : number)
                .stripTrailingZeros()
                .toPlainString();
        return format.matches("0+") && plain.matches("\\d+")
                ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain
                : plain;
    }
}
