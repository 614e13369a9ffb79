package dev.assay.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.formats.table.Xlsx;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Workbooks with formulas that have been worked out, which the library for writing cannot make. */
final class Workbooks {
    private Workbooks() {}

    /** A slash ends a row. A cell like SUM(B2:B3)=7 is a formula with its value. */
    static byte[] of(String table) throws IOException {
        StringBuilder xml = new StringBuilder(
                "<worksheet xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"><sheetData>");
        String[] rows = table.split("/");
        for (int row = 1; row <= rows.length; row++) {
            xml.append("<row r=\"" + row + "\">");
            char column = 'A';
            for (String cell : rows[row - 1].split(",")) {
                xml.append("<c r=\"" + column++ + row + "\""
                        + (cell.contains("=")
                                ? "><f>" + cell.replace("=", "</f><v>") + "</v>"
                                : cell.matches("\\d+")
                                        ? "><v>" + cell + "</v>"
                                        : " t=\"inlineStr\"><is><t>" + cell + "</t></is>")
                        + "</c>");
            }
            xml.append("</row>");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile plain = ZipFile.builder()
                        .setByteArray(Xlsx.write(List.of("x"), List.of()))
                        .get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry entry : Collections.list(plain.getEntries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(
                        entry.getName().endsWith("sheet1.xml")
                                ? (xml + "</sheetData></worksheet>").getBytes(UTF_8)
                                : plain.getInputStream(entry).readAllBytes());
            }
        }
        return bytes.toByteArray();
    }
}
