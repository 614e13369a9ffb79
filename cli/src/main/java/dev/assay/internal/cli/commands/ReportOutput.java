package dev.assay.internal.cli.commands;

import dev.assay.internal.formats.json.Json;
import dev.assay.internal.formats.report.Export;
import dev.assay.internal.formats.report.Report;
import dev.assay.internal.formats.report.Wording;
import dev.assay.internal.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Prints a report, and on request saves its plan as a table. */
final class ReportOutput {
    @Option(
            names = "--plan",
            paramLabel = "FILE",
            description = "Also save the plan as a table: a workbook if FILE ends in .xlsx, else CSV.")
    private @Nullable Path file;

    /** A server's report is passed on as it is, with any fields that this version does not know. */
    void print(Terminal terminal, Object report) {
        Supplier<Report> typed =
                () -> report instanceof Report own ? own : Json.MAPPER.convertValue(report, Report.class);
        terminal.result(report, () -> Wording.lines(typed.get()));
        if (file != null) {
            save(Export.ofPlan(typed.get()), file);
        }
    }

    static void save(Export table, Path file) {
        try {
            Files.write(file, table.asFile(file.toString()));
        } catch (IOException e) {
            throw new InvalidInputException(file + ": it cannot be written. Check that its folder exists.", e);
        }
    }
}
