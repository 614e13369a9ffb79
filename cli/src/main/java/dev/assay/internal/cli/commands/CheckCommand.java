package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.report.Summary;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.reporting.Summaries;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code assay check}. */
@Command(
        name = "check",
        description = "Show what is understood of a file: family, sizes, guarantee, warnings and the paper's T.")
public final class CheckCommand implements Runnable {
    @Mixin
    private ReadingFlags reading;

    @Mixin
    private OptionFlags.Planning campaign;

    @Mixin
    private DoubtfulOffersFlag doubtful;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        ProblemFile file = reading.read();
        Summary summary = Summaries.of(file, campaign.options());
        doubtful.save(file::problem);
        terminal.warn(summary.warnings());
        terminal.result(summary, summary::lines);
    }
}
