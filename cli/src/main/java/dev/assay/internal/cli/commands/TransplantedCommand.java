package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Surgery;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code assay transplanted}. */
@Command(name = "transplanted", description = "Record that an exchange has been done, or a chain as far as somebody.")
public final class TransplantedCommand extends CampaignCommand {
    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "NAME",
            description = "For each exchange, one of its transplants, donors or recipients.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--date", paramLabel = "DATE", description = "The day on which it was done (default: today).")
    private @Nullable String date;

    @Option(names = "--only", description = "Just the named transplant was done, and not the rest of its exchange.")
    private boolean only;

    @Option(
            names = "--undo",
            description =
                    "Take back what was recorded by mistake; of a chain, from NAME on. The exchange stays locked.")
    private boolean undo;

    @Override
    public void run() {
        CampaignStatus status = server.client().control().transplanted(id, new Surgery(names, date, only, undo));
        terminal.result(
                status,
                () -> List.of((undo ? "Taken back." : "Recorded.") + " Done in this run: "
                        + (status.transplanted().isEmpty() ? "none" : String.join(", ", status.transplanted())) + "."));
    }
}
