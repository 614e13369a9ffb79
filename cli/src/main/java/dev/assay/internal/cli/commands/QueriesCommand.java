package dev.assay.internal.cli.commands;

import com.fasterxml.jackson.databind.JsonNode;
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
            description = "Only those that are out, overdue, answered, abandoned, suspended or needless.")
    private String state = "";

    @Override
    public void run() {
        List<JsonNode> queries = server.client().queries(id, state);
        terminal.content(
                Map.of("queries", queries),
                () -> Csv.write(
                        COLUMNS,
                        queries.stream()
                                .map(query -> COLUMNS.stream()
                                        .map(column -> query.path(column).asText(""))
                                        .toList())));
    }
}
