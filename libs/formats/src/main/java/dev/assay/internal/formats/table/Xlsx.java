package dev.assay.internal.formats.table;

import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Limits;
import dev.assay.internal.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Excel workbooks. Users' cells are written as text, so none is a formula and 007 stays 007. */
public final class Xlsx {
    public static final String MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final int MOST_ROWS = 1_048_575;
    private static final int MOST_SHEETS = 50;

    private Xlsx() {}

    public static byte[] write(List<String> header, List<List<String>> rows) {
        return write(Map.of("Assay", new Export(header, rows)), heading -> false);
    }

    /** With a sheet for each table. The columns of {@code figures} hold Assay's own numbers, which are written as numbers. */
    public static byte[] write(Map<String, Export> tables, Predicate<String> figures) {
        tables.values().forEach(table -> Limits.count(table.rows().size(), MOST_ROWS, "rows for a workbook"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Assay", "1.0")) {
            tables.forEach((name, table) -> fill(workbook.newWorksheet(name), table, figures));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, Export table, Predicate<String> figures) {
        for (int row = 0; row <= table.rows().size(); row++) {
            List<String> cells = row == 0 ? table.header() : table.rows().get(row - 1);
            for (int column = 0; column < cells.size(); column++) {
                String cell = cells.get(column);
                if (figures.test(table.header().get(column)) && cell.matches("-?\\d+(\\.\\d+)?")) {
                    sheet.value(row, column, new BigDecimal(cell));
                } else if (!cell.isEmpty()) {
                    sheet.value(row, column, cell);
                }
            }
        }
        sheet.range(0, 0, 0, table.header().size() - 1).style().bold().set();
        sheet.freezePane(0, 1);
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
            SheetLayout.requireShortTexts(input);
            List<Sheet> sheets = new ArrayList<>();
            for (var sheet : workbook.getSheets()
                    .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                    .limit(MOST_SHEETS)
                    .toList()) {
                sheets.add(new WorkbookSheet(
                        input, sheet.getName(), sheet.getIndex(), SheetLayout.of(input, sheet.getId())));
            }
            return sheets;
        } catch (InvalidInputException e) {
            throw e.at(input.name());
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

    static ReadableWorkbook open(Input input) throws IOException {
        return new ReadableWorkbook(new ByteArrayInputStream(input.bytes()), new ReadingOptions(true, true));
    }

    static InvalidInputException damaged(Faults faults, int line) {
        return faults.fatal(
                line, "it is a zip archive but no .xlsx workbook, or is damaged. Unpack it, or save it again.");
    }
}
