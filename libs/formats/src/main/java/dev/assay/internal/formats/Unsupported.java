package dev.assay.internal.formats;

import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.table.Xlsx;
import dev.assay.internal.formats.text.Lines;
import java.util.regex.Pattern;

/** Names the formats that people bring and Assay does not read, with the way to convert each. */
final class Unsupported {
    private static final Pattern XML = Pattern.compile("(?is)<(\\?xml|!doctype|html|data|table|workbook)\\b.*");
    private static final Pattern LP_SOLVE =
            Pattern.compile("(?is)(/\\*.{0,2000}?\\*/\\s*)?(max|min)(imi[sz]e)?\\s*:[^;:]*;.*");

    private Unsupported() {}

    static void refuse(Reading reading) {
        if (Xlsx.recognises(reading.input)) {
            return;
        }
        String head = Lines.trim(reading.input.head());
        if (XML.matcher(head).matches()) {
            throw reading.faults.fatal(
                    0,
                    "it is XML or HTML, which Assay does not read. Export a kidney pool as kep_solver's JSON, and anything else as .xlsx or CSV.");
        }
        if (LP_SOLVE.matcher(head).matches()) {
            throw reading.faults.fatal(
                    0,
                    "it is in lp_solve's LP format, and Assay reads CPLEX's. Convert it with 'lp_solve -S1 -parse FILE -wfmps FILE.mps'.");
        }
    }
}
