package dev.assay.internal.cli.commands;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.cli.client.Client;
import dev.assay.internal.contract.http.QueryView;
import dev.assay.internal.contract.routes.CampaignApi;
import dev.assay.internal.formats.table.Csv;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code assay queries}. */
@Command(name = "queries", description = "Print a campaign's queries as CSV, with state and deadline.")
public final class QueriesCommand extends CampaignCommand {
    private static final List<String> COLUMNS =
            List.of("id", "state", "value", "outcome", "round", "attempt", "dueAt", "reason", "doubt");

    @Option(
            names = "--state",
            paramLabel = "STATE",
            description =
                    "Only those that are out, overdue, answered, abandoned, suspended, lost or needless. With known, the results that were not ordered in this run.")
    private String state = "";

    @Override
    public void run() {
        CampaignApi campaigns = server.client().campaigns();
        List<QueryView> queries = Client.all((after, limit) -> campaigns.queries(id, after, limit, state, ""));
        terminal.content(
                Map.of("queries", queries),
                () -> Csv.write(COLUMNS, queries.stream().map(QueriesCommand::cells)));
    }

    private static List<String> cells(QueryView query) {
        return List.of(
                query.id(),
                query.state(),
                query.value() == null ? "" : query.value().toPlainString(),
                requireNonNullElse(query.outcome(), ""),
                Integer.toString(query.round()),
                Integer.toString(query.attempt()),
                query.dueAt(),
                query.reason(),
                requireNonNullElse(query.doubt(), ""));
    }
}
