package dev.assay.internal.cli.commands;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Who answers a campaign's queries, and what is done when they do not. */
final class LabFlags extends Flags {
    @Option(names = "--oracle", paramLabel = "NAME", description = "simulated (default), manual, or a configured lab.")
    @Nullable
    String oracle;

    @Option(
            names = "--delay",
            paramLabel = "MILLIS",
            description = "How long the simulated oracle takes over a test (default 0).")
    @Nullable
    String delay;

    @Option(names = "--name", paramLabel = "TEXT", description = "The campaign's name in lists (default: the file's).")
    @Nullable
    String name;

    @Option(
            names = "--deadline",
            paramLabel = "TIME",
            description = "How long a test may take before it is overdue, like 5d, 36h or 10s (default 7d).")
    @Nullable
    String deadline;

    @Option(
            names = "--on-deadline",
            paramLabel = "WHAT",
            description = "wait for a person (default), retry or abandon.")
    @Nullable
    String onDeadline;

    @Option(
            names = "--attempts",
            paramLabel = "N",
            description = "With retry: how often a test is ordered before it is abandoned (default 2).")
    @Nullable
    String attempts;

    @Option(
            names = "--pass-valid-for",
            paramLabel = "TIME",
            description = "How long a pass holds, like 30d. Then it is tested again, or suspended (default: for ever).")
    @Nullable
    String passValidFor;

    @Option(
            names = "--replan-at",
            paramLabel = "SHARE",
            description = "Plan on once this share of a round is in (default 1).")
    @Nullable
    String replanAt;

    @Option(names = "--approve", description = "Hold each round until a person approves it.")
    boolean approve;

    @Option(
            names = "--mishaps",
            paramLabel = "LIST",
            description =
                    "How the simulated oracle misbehaves: all, or some of late,twice,wrong,retracted,conflicting,failed,never.")
    @Nullable
    String mishaps;

    @Option(
            names = "--mishap-rate",
            paramLabel = "SHARE",
            description = "The share of tests with a mishap (default 0.2).")
    @Nullable
    String mishapRate;
}
