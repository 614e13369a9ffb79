package dev.assay.internal.cli.commands;

import dev.assay.internal.cli.client.Client;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code assay result}. */
@Command(name = "result", description = "Print a campaign's report.")
public final class ResultCommand extends CampaignCommand {
    @Option(names = "--wait", description = "Wait for the campaign to finish.")
    private boolean patient;

    @Mixin
    private ReportOutput output;

    @Option(
            names = "--revision",
            paramLabel = "N",
            description = "An earlier report, which a correction has superseded.")
    private @Nullable Integer revision;

    @Override
    public void run() {
        output.checkFolders();
        Client client = server.client();
        output.print(
                terminal,
                client,
                id,
                revision != null
                        ? client.revision(id, revision)
                        : patient ? ResultWaiter.await(client, id, terminal, () -> {}) : client.result(id));
    }
}
