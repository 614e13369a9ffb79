package dev.assay.internal.formats;

import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.table.Xlsx;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Lines;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Names the formats that people bring and Assay does not read, with the way to convert each. */
final class Unsupported {
    /** A format, by how its files start. */
    private record Format(String start, String message) {
        boolean opens(String head) {
            return Pattern.compile(start, Pattern.DOTALL).matcher(head).lookingAt();
        }
    }

    private static final String EXPORT = ", which Assay does not read. Export its table as CSV or .xlsx.";
    private static final String UNPACK = ", which Assay does not open. Unpack it first.";

    /** By their bytes, each as one character. */
    private static final List<Format> BINARY = List.of(
            new Format("%PDF-", "it is a PDF" + EXPORT),
            new Format("PAR1", "it is a Parquet file" + EXPORT),
            new Format("ARROW1", "it is an Arrow or Feather file" + EXPORT),
            new Format("SQLite format 3", "it is an SQLite database" + EXPORT),
            new Format("\\x89HDF|MATLAB \\d", "it is an HDF5 or MATLAB file" + EXPORT),
            new Format("\\x93NUMPY|\\x80[\\x02-\\x05]", "it is a NumPy array or a Python pickle" + EXPORT),
            new Format("RD[AX]\\d\n|X\n\\x00", "it is a file of R's" + EXPORT),
            new Format("\\x28\\xB5\\x2F\\xFD", "it is packed with zstd" + UNPACK),
            new Format("7z\\xBC\\xAF|Rar!|.{257}ustar", "it is a 7z, RAR or tar archive" + UNPACK));

    private static final List<Format> TEXT = List.of(
            new Format(
                    "(?i)<(\\?xml|!doctype|html|data|table|workbook)\\b",
                    "it is XML or HTML, which Assay does not read. Export a kidney pool as kep_solver's JSON, and anything else as .xlsx or CSV."),
            new Format(
                    "(?i)(/\\*.{0,2000}?\\*/\\s*)?(max|min)(imi[sz]e)?\\s*:[^;:]*;",
                    "it is in lp_solve's LP format, and Assay reads CPLEX's. Convert it with 'lp_solve -S1 -parse FILE -wfmps FILE.mps'."),
            new Format("\\[\\s*[\\[{]", "it is a JSON list, as pandas and other tools write a table" + EXPORT),
            new Format(
                    "(#[^\n]*\n){0,20}# DATA TYPE: ?([st]o[ci]|cat)\\b",
                    "it is a PrefLib ranking, which orders choices and gives them no values. Write a table left,right,value with a score for each choice."),
            new Format(
                    "(#[^\n]*\n|\\s*\n){0,20}(%YAML|---\\s*\n\\s*(- )?[\\w\"']+:|([\\w\"']+:[^\n,;\t]*\n){0,20}[\\w\"']+:[ \r]*\n *(- |[ ][^\n]*:))",
                    "it is YAML, which Assay does not read. Save a kidney pool as kep_solver's JSON, and anything else as assay/1 or CSV."));

    private Unsupported() {}

    static void refuse(Reading reading) {
        Input input = reading.input;
        String bytes = new String(input.bytes(), 0, Math.min(input.bytes().length, 512), StandardCharsets.ISO_8859_1);
        BINARY.stream()
                .filter(format -> format.opens(bytes))
                .findFirst()
                .or(() -> TEXT.stream()
                        .filter(format -> !Xlsx.recognises(input) && format.opens(Lines.trim(input.head())))
                        .findFirst())
                .ifPresent(format -> {
                    throw reading.faults.fatal(0, format.message());
                });
    }
}
