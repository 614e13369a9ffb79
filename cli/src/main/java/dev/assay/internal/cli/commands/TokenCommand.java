package dev.assay.internal.cli.commands;

import dev.assay.internal.cli.client.Destination;
import dev.assay.internal.cli.support.Failure;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code assay token}. */
@Command(name = "token", description = "Print the token that 'assay up' has made for your running stack, for scripts.")
public final class TokenCommand implements Runnable {
    @Mixin
    private Server server;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        Destination destination = server.destination("");
        if (destination.token().isEmpty()) {
            throw new Failure(
                    "you run no stack at " + destination.url() + " that has made its own token. Start one with"
                            + " 'assay up', or give its address with --url. Where sign-in is set up, ask its operator for a token.");
        }
        terminal.result(destination, () -> List.of(destination.token()));
    }
}
