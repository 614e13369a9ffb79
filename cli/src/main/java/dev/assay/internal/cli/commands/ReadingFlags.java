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

    /** With further options, over those that are given. */
    ProblemFile readWith(Settings more) {
        return read(more.over(withMapping()), Settings.NONE);
    }

    /** With the options that are kept from the run before. */
    ProblemFile read(Settings kept) {
        return read(withMapping(), kept);
    }

    private ProblemFile read(Settings own, Settings kept) {
        ProblemFile problem =
                described(ProblemFile.read(Input.of(file).withTables(tables()), ReadOptions.from(own, kept)));
        return known == null ? problem : problem.knowing(open(known));
    }
}
