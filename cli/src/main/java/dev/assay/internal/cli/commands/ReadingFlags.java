package dev.assay.internal.cli.commands;

import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.options.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The problem file, and how to understand it. */
final class ReadingFlags extends CompanionFlags {
    @Parameters(index = "0", paramLabel = "FILE", description = "The problem, in any format of docs/formats.md.")
    Path file;

    @Option(
            names = "--descriptors",
            paramLabel = "NAME=FILE",
            description =
                    "A table that describes left, right, a group or each item, in numbers or words. Its first column has their names. May be repeated.")
    private List<String> descriptors = new ArrayList<>();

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

    private ProblemFile described(ProblemFile problem) {
        ProblemFile described = problem;
        for (String given : descriptors) {
            String[] parts = given.split("=", 2);
            if (parts.length < 2) {
                throw new InvalidInputException("descriptors (" + given + ") must be like ligand=ligands.csv.");
            }
            described = described.describedBy(parts[0], open(Path.of(parts[1])));
        }
        return described;
    }
}
