package dev.assay.internal.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.reporting.NextBatch;
import dev.assay.internal.reporting.Predictions;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code assay suggest}. */
@Command(
        name = "suggest",
        description =
                "Print the next tests of a screen, from its table and the results so far. It starts no service, keeps nothing and simulates nothing.")
public final class SuggestCommand implements Runnable {
    /** What {@code --json} prints. */
    public record Suggestion(List<NextBatch.Test> queries, Report report) {}

    @Mixin
    private ReadingFlags reading;

    @Option(
            names = "--results",
            paramLabel = "FILE",
            description =
                    "The results so far: a table id,value or left,right,value, or a matrix. Several rows for one item are replicates.")
    private @Nullable Path results;

    @Mixin
    private OptionFlags.Planning campaign;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Save the batch instead of printing it: a workbook if FILE ends in .xlsx, else CSV.")
    private @Nullable Path output;

    @Option(
            names = "--predictions",
            paramLabel = "FILE",
            description = "Also save what is expected of every item, as a table.")
    private @Nullable Path predictions;

    @Option(
            names = "--heat-map",
            paramLabel = "FILE",
            description = "Also save a picture of what is measured, predicted and next. FILE ends in .svg or .html.")
    private @Nullable Path heatMap;

    @Mixin
    private ReportOutput plan;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        plan.checkFolders();
        requireOwnFiles();
        ProblemFile file =
                NextBatch.read(reading::readWith, Optional.ofNullable(results).map(reading::open));
        terminal.warn(file.notices());
        NextBatch batch = new NextBatch(file.problem(), campaign.options());
        Report report = batch.report();
        if (predictions != null || heatMap != null) {
            Predictions expected = batch.predictions();
            Optional.ofNullable(predictions).ifPresent(path -> ReportOutput.save(expected.table(), path));
            Optional.ofNullable(heatMap)
                    .ifPresent(path -> ReportOutput.save(
                            ((path.toString().endsWith("html")
                                                    ? "<!doctype html><meta charset=\"utf-8\"><title>Heat map</title>"
                                                    : "")
                                            + expected.heatMap())
                                    .getBytes(UTF_8),
                            path));
        }
        plan.save(report, batch.soFar());
        Optional.ofNullable(output).ifPresent(path -> ReportOutput.save(batch.sheet(), path));
        List<NextBatch.Test> tests = batch.tests();
        if (!report.selected().isEmpty()) {
            terminal.note("The plan so far: " + Wording.some(report.selected(), 5) + ". " + Wording.guarantee(report));
            Wording.readings(report).ifPresent(terminal::note);
        }
        terminal.note(
                tests.isEmpty()
                        ? "No more tests are suggested: "
                                + batch.soFar().stopReason().title() + "."
                        : "Next: " + Wording.count(tests.size(), "test") + ".");
        terminal.content(
                new Suggestion(tests, report),
                () -> output == null ? batch.sheet().csv() : "");
    }

    /** The results may be the only copy of days of work. */
    private void requireOwnFiles() {
        if (heatMap != null && !heatMap.toString().matches("(?is).*\\.(svg|html)")) {
            throw new InvalidInputException(
                    "the heat map is a picture in SVG. Give it a name that ends in .svg or .html.");
        }
        Set<Path> read = Stream.of(reading.file, results, reading.known)
                .flatMap(Stream::ofNullable)
                .map(path -> path.toAbsolutePath().normalize())
                .collect(Collectors.toSet());
        Stream.concat(Stream.of(output, predictions, heatMap).flatMap(Stream::ofNullable), plan.files())
                .filter(path -> read.contains(path.toAbsolutePath().normalize()))
                .findFirst()
                .ifPresent(path -> {
                    throw new InvalidInputException(
                            path + ": it is read, and would be overwritten. Name another file.");
                });
    }
}
