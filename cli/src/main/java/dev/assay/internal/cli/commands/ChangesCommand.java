package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.report.PlanChanges;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code assay changes}. */
@Command(name = "changes", description = "Say what changed between two revisions of the plan, and why.")
public final class ChangesCommand extends CampaignCommand {
    @Option(
            names = "--from",
            paramLabel = "N",
            description = "The earlier revision. Default: the one before the later.")
    private @Nullable Integer from;

    @Option(names = "--to", paramLabel = "N", description = "The later revision. Default: the last.")
    private @Nullable Integer to;

    @Override
    public void run() {
        PlanChanges changes = server.client().inquiries().changes(id, from, to);
        terminal.result(
                changes,
                () -> Stream.concat(
                                Stream.of("From revision " + changes.from() + " to revision " + changes.to() + ":"),
                                changes.lines().stream())
                        .toList());
    }
}
