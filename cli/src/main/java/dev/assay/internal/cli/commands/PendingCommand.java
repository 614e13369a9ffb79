package dev.assay.internal.cli.commands;

import dev.assay.internal.cli.client.Client;
import dev.assay.internal.cli.support.Pause;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.PendingQuery;
import dev.assay.internal.formats.table.Export;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code assay pending}. */
@Command(
        name = "pending",
        description = "Print the unanswered queries as CSV. Fill in the values, and hand it to 'assay answer'.")
public final class PendingCommand extends CampaignCommand {
    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Save them instead: as a workbook if FILE ends in .xlsx, else as CSV.")
    private @Nullable Path file;

    @Option(
            names = "--wait",
            description = "Wait until there are some, or the campaign has ended or needs an approval.")
    private boolean patient;

    private List<PendingQuery> fetch(Client client) {
        List<PendingQuery> pending = client.pending(id);
        while (patient && pending.isEmpty()) {
            CampaignStatus status = client.status(id);
            if (status.ended() || status.awaitingApproval()) {
                terminal.note(status.activity());
                break;
            }
            Pause.millis(200);
            pending = client.pending(id);
        }
        return pending;
    }

    @Override
    public void run() {
        List<PendingQuery> pending = fetch(server.client());
        if (file != null) {
            ReportOutput.save(Export.ofPending(pending), file);
        }
        terminal.content(
                Map.of("queries", pending),
                () -> file == null ? Export.ofPending(pending).csv() : "");
    }
}
