package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.report.Explanation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code assay why}. */
@Command(
        name = "why",
        description = "Say why a participant or item is in the plan, or is not. Without a name, list the unmatched.")
public final class WhyCommand extends CampaignCommand {
    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "NAME",
            description = "A participant's name, or an item's id.")
    private String name = "";

    @Override
    public void run() {
        Explanation why = server.client().inquiries().why(id, name);
        terminal.result(why, why::lines);
    }
}
