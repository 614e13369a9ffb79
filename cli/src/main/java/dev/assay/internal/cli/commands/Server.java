package dev.assay.internal.cli.commands;

import dev.assay.internal.cli.client.Client;
import dev.assay.internal.cli.client.Destination;
import dev.assay.internal.cli.stack.OwnStack;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The running stack that a command talks to. */
final class Server {
    @Option(
            names = "--url",
            paramLabel = "URL",
            defaultValue = "${env:ASSAY_URL}",
            description =
                    "The planner's address (default: ASSAY_URL, or your own running stack, or http://127.0.0.1:8080).")
    private @Nullable String url;

    Client client() {
        Destination destination = destination(Destination.givenToken());
        return new Client(destination.url(), destination.token());
    }

    Destination destination(String givenToken) {
        return Destination.choose(Optional.ofNullable(url), givenToken, OwnStack.running());
    }
}
