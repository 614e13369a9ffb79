package dev.assay.internal.cli.commands;

import dev.assay.internal.engine.campaign.Settings;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.text.Input;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The problem file, and how to understand it. */
final class ReadingFlags extends Flags {
    @Parameters(index = "0", paramLabel = "FILE", description = "The problem, in any format of docs/formats.md.")
    Path file;

    @Option(names = "--p", paramLabel = "P", description = "The chance of success of every item, overriding the file.")
    @Nullable
    String p;

    @Option(
            names = "--max-cycle",
            paramLabel = "N",
            description = "Kidney exchange: most transplants in a cycle (default 3).")
    @Nullable
    String maxCycle;

    @Option(
            names = "--max-chain",
            paramLabel = "N",
            description = "Kidney exchange: most transplants in a chain (default 3).")
    @Nullable
    String maxChain;

    @Option(
            names = "--as",
            paramLabel = "USE",
            description = "For a graph file: matching, bipartite, stable-set or forest.")
    @Nullable
    String as;

    @Option(names = "--unit", description = "Make every item worth 0 or 1.")
    boolean unit;

    @Option(
            names = "--left-capacity",
            paramLabel = "N",
            description = "Bipartite: how many edges each on the left takes (default 1).")
    @Nullable
    String leftCapacity;

    @Option(
            names = "--right-capacity",
            paramLabel = "N",
            description = "Bipartite: how many edges each on the right takes (default 1).")
    @Nullable
    String rightCapacity;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of files that are not Unicode (default windows-1252).")
    @Nullable
    String encoding;

    @Option(
            names = "--known",
            paramLabel = "FILE",
            description =
                    "A table id,value of results known beforehand, which are not tested again. A column date is optional.")
    @Nullable
    Path known;

    ProblemFile read() {
        return read(false);
    }

    ProblemFile read(boolean passesAge) {
        ProblemFile problem = ProblemFile.read(Input.of(file), options());
        return known == null ? problem : problem.knowing(open(known), passesAge);
    }

    /** Another file that goes with the problem. */
    Input open(Path other) {
        return Input.of(other).withCodePage(options().encoding().orElse(null));
    }

    private ReadOptions options() {
        return ReadOptions.from(new Settings(given()));
    }
}
