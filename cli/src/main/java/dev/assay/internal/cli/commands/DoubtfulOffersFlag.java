package dev.assay.internal.cli.commands;

import dev.assay.internal.formats.table.DoubtfulOffersTable;
import dev.assay.internal.model.Problem;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Lists the offers that a pool leaves out only for doubt. */
final class DoubtfulOffersFlag {
    @Option(
            names = "--doubtful-offers",
            paramLabel = "FILE",
            description =
                    "Also save the offers that are left out only for doubt, each with the typing that would settle it.")
    @Nullable
    Path file;

    void save(Supplier<Problem> problem) {
        if (file != null) {
            ReportOutput.save(DoubtfulOffersTable.of(problem.get()), file);
        }
    }
}
