package dev.assay.internal.cli.commands;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.cli.client.Client;
import dev.assay.internal.contract.http.Selection;
import dev.assay.internal.model.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

    @Option(names = "--so-far", description = "The best plan now, without stopping anything.")
    private boolean soFar;

    @Option(
            names = "--if-fails",
            paramLabel = "ITEM",
            description = "The best plan now if this test failed. Nothing is changed. May be repeated.")
    private List<String> failing = new ArrayList<>();

    @Option(
            names = "--if-leaves",
            paramLabel = "NAME",
            description =
                    "The same if this participant left. Where a name fits two people, use one of the next four. May be repeated.")
    private List<String> leaving = new ArrayList<>();

    @Mixin
    private PeopleFlags people;

    @Option(
            names = "--problem",
            paramLabel = "FILE",
            description =
                    "Also save the problem that the plan was made for, which 'assay verify' takes. A programme's run has no other file.")
    private @Nullable Path problem;

    @Override
    public void run() {
        output.checkFolders();
        Client client = server.client();
        Selection supposed = people.with(failing, leaving, null);
        if (soFar || !supposed.selectsNothing()) {
            if (patient || revision != null) {
                throw new InvalidInputException(
                        "the plan so far is no revision, and is not waited for. Leave out --wait and --revision.");
            }
            output.printSoFar(terminal, client, id, supposed);
            saveProblem(client, null);
            return;
        }
        JsonNode report = patient && revision == null
                ? ResultWaiter.await(client, id, terminal, () -> {})
                : client.result(id, revision);
        output.print(terminal, client, id, report);
        saveProblem(client, report.path("revision").asInt());
    }

    private void saveProblem(Client client, @Nullable Integer ofRevision) {
        if (problem != null) {
            ReportOutput.save(client.campaigns().problem(id, ofRevision), problem);
        }
    }
}
