package dev.assay.internal.cli.commands;

import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.options.Settings;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The problem file, and how to understand it. */
final class ReadingFlags extends CompanionFlags {
    @Parameters(index = "0", paramLabel = "FILE", description = "The problem, in any format of docs/formats.md.")
    Path file;

    ProblemFile read() {
        return read(Settings.NONE);
    }

    /** With the options that are kept from the run before. */
    ProblemFile read(Settings kept) {
        ProblemFile problem =
                ProblemFile.read(Input.of(file).withTables(tables()), ReadOptions.from(withMapping(), kept));
        return known == null ? problem : problem.knowing(open(known));
    }
}
