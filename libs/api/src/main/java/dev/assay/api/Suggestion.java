package dev.assay.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.contract.report.Estimates;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Check;
import dev.assay.internal.reporting.NextBatch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The next tests of a screen, from its results so far. Nothing is kept from one call to the next, and nothing is simulated. Immutable. */
public final class Suggestion {
    private final NextBatch batch;

    private Suggestion(NextBatch batch) {
        this.batch = batch;
    }

    /**
     * For a problem that {@link Problem#knowing knows} its results so far. Several rows for one candidate are replicates. The budget counts those results,
     * and the rounds are the ones that are left.
     */
    public static Suggestion of(Problem problem, Options options) {
        return Boundary.call(() -> new Suggestion(
                new NextBatch(problem.model, dev.assay.internal.engine.campaign.Options.of(options.settings.texts()))));
    }

    /** As the command does it: the table holds measurements, and a reading outside its range widens that. */
    public static Suggestion of(
            Path table, ReadOptions reading, Map<String, Path> descriptors, Path results, Options options) {
        return of(
                Problem.of(() -> NextBatch.read(
                        more -> {
                            ProblemFile file = ProblemFile.read(
                                    Input.of(table),
                                    dev.assay.internal.formats.read.ReadOptions.from(more.over(reading.settings)));
                            for (Map.Entry<String, Path> each : descriptors.entrySet()) {
                                file = file.describedBy(each.getKey(), Input.of(each.getValue()));
                            }
                            return file;
                        },
                        Optional.of(Input.of(results)))),
                options);
    }

    /** What to test next, in the order of the wells. One that has a result already is a retest. Empty when nothing is worth testing. */
    public List<String> ids() {
        return batch.tests().stream()
                .map(test -> Check.testId(test.id(), test.check()))
                .toList();
    }

    /** The best plan that the results so far allow, with its proof. */
    public Result soFar() {
        return new Result(batch.soFar(), Estimates.NONE);
    }

    /** Writes the batch as a sheet to fill in, with wells and reasons: a workbook if the name ends in .xlsx, else CSV. */
    public void writeBatch(Path file) throws IOException {
        Boundary.write(file, out -> out.write(batch.sheet().asFile(file.toString())));
    }

    /** Likewise, what is expected of every candidate. */
    public void writePredictions(Path file) throws IOException {
        byte[] table = Boundary.call(() -> batch.predictions().table().asFile(file.toString()));
        Boundary.write(file, out -> out.write(table));
    }

    /** Writes what is measured, predicted and next, as SVG. */
    public void writeHeatMap(Path file) throws IOException {
        byte[] picture = Boundary.call(() -> batch.predictions().heatMap().getBytes(UTF_8));
        Boundary.write(file, out -> out.write(picture));
    }
}
