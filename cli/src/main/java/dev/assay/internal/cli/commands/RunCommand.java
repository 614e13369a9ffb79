package dev.assay.internal.cli.commands;

import dev.assay.internal.cli.client.Client;
import dev.assay.internal.cli.client.Destination;
import dev.assay.internal.cli.stack.Stack;
import dev.assay.internal.model.options.Settings;
import java.util.UUID;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code assay run}. */
@Command(
        name = "run",
        description = "Run one campaign through the real pipeline, on a stack that is started and stopped for it.")
public final class RunCommand implements Runnable {
    @Mixin
    private ReadingFlags reading;

    @Mixin
    private OptionFlags.Planning campaign;

    @Mixin
    private TruthFlag truth;

    @Mixin
    private InfrastructureFlags infrastructure;

    @Mixin
    private ReportOutput output;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        output.checkFolders();
        Submission submission = Submission.prepare(reading, campaign, truth, Settings.NONE, terminal);
        terminal.note("Starting the broker, the database and the three services.");
        try (Stack stack = Stack.temporary(infrastructure.external())) {
            Client client = new Client(stack.plannerUrl(), stack.token().orElseGet(Destination::givenToken));
            String id = submission.send(client, UUID.randomUUID().toString()).id();
            output.print(terminal, client, id, ResultWaiter.await(client, id, terminal, stack::checkAlive));
        }
    }
}
