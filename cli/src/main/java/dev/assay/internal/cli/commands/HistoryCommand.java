package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.report.History;
import dev.assay.internal.formats.history.HistoryFile;
import dev.assay.internal.formats.table.Csv;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code assay history}. */
@Command(name = "history", description = "Print all that has happened in a campaign, as CSV or JSON.")
public final class HistoryCommand extends CampaignCommand {
    @Option(names = "--answers", description = "Only the answers that stand, as id,value,date: what --known takes.")
    private boolean answers;

    @Override
    public void run() {
        History history = server.client().campaigns().history(id);
        if (answers) {
            Map<String, String> dates = history.dates();
            terminal.content(
                    Map.of("answers", history.answers(), "dates", dates),
                    () -> Csv.write(
                            List.of("id", "value", "date"),
                            history.answers().entrySet().stream()
                                    .map(answer -> List.of(
                                            answer.getKey(),
                                            answer.getValue(),
                                            dates.getOrDefault(answer.getKey(), "")))));
        } else {
            terminal.content(history, () -> HistoryFile.csv(history));
        }
    }
}
