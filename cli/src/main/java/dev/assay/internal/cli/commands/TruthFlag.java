package dev.assay.internal.cli.commands;

import dev.assay.internal.formats.AnswerSheet;
import dev.assay.internal.model.Problem;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the simulated oracle answers. */
final class TruthFlag {
    @Option(
            names = "--truth",
            paramLabel = "FILE",
            description = "A table id,value of what the simulated oracle answers (default: drawn from the seed).")
    @Nullable
    Path file;

    Optional<long[]> read(Problem problem, ReadingFlags reading) {
        return Optional.ofNullable(file).map(path -> AnswerSheet.truth(reading.open(path), problem));
    }
}
