package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.report.Summary;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.reporting.Summaries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code assay check}. */
@Command(
        name = "check",
        description =
                "Show what is understood of a file: mapping, family, sizes, guarantee, warnings and the paper's T.")
public final class CheckCommand implements Runnable {
    @Mixin
    private ReadingFlags reading;

    @Mixin
    private OptionFlags.Planning campaign;

    @Option(
            names = "--save-mapping",
            paramLabel = "FILE",
            description = "Also save a table's mapping, to change it and give it again with --mapping.")
    private @Nullable Path mappingFile;

    @Mixin
    private DoubtfulOffersFlag doubtful;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        ProblemFile file = reading.read();
        Summary summary = Summaries.of(file, campaign.options());
        doubtful.save(file::problem);
        if (mappingFile != null) {
            try {
                Files.write(mappingFile, file.mapping());
            } catch (IOException e) {
                throw new InvalidInputException(
                        mappingFile + ": it cannot be written. Check that its folder exists.", e);
            }
        }
        terminal.warn(summary.warnings());
        terminal.result(summary, summary::lines);
    }
}
