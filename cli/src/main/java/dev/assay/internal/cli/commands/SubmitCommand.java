package dev.assay.internal.cli.commands;

import dev.assay.internal.cli.client.Client;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Succession;
import dev.assay.internal.formats.json.AssayWriter;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code assay submit}. */
@Command(name = "submit", description = "Start a campaign on a running stack, and print its id.")
public final class SubmitCommand implements Runnable {
    @Mixin
    private ReadingFlags reading;

    @Mixin
    private OptionFlags.Planning campaign;

    @Mixin
    private OptionFlags.Running lab;

    @Mixin
    private TruthFlag truth;

    @Option(
            names = "--idempotency-key",
            paramLabel = "KEY",
            description = "Submitting again with the same key gives the same campaign.")
    private String key = UUID.randomUUID().toString();

    @Option(
            names = "--dry-run",
            description = "With --after: only say who has joined and left, and which answers would carry over.")
    private boolean rehearsal;

    @Mixin
    private Server server;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        Settings running = lab.settings();
        String oracle = running.get(Catalogue.ORACLE);
        Settings kept = running.given(Catalogue.AFTER)
                .map(after -> new Settings(server.client().campaigns().keptOptions(after)))
                .orElse(Settings.NONE);
        Submission submission = Submission.prepare(reading, campaign, truth, kept, terminal);
        submission.settings().putAll(running.texts());
        Client client = server.client();
        List<String> labs = client.labs();
        if (running.given(Catalogue.ORACLE).isPresent() && !labs.contains(oracle)) {
            throw new InvalidInputException(
                    "there is no oracle '" + oracle + "'. Use one of: " + String.join(", ", labs) + ".");
        }
        if (rehearsal) {
            Succession succession = client.rehearseSuccession(
                    AssayWriter.zipped(submission.file().problem()), submission.settings());
            terminal.result(succession, succession::lines);
            return;
        }
        CampaignStatus status = submission.send(client, key);
        terminal.warn(status.warnings().stream()
                .filter(warning -> !submission.file().notices().contains(warning))
                .toList());
        String id = status.id();
        Map<String, Object> result = new LinkedHashMap<>(Map.of("id", id));
        if (status.after() != null) {
            Succession succession = client.inquiries().succession(id);
            succession.lines().forEach(terminal::note);
            result.put("succession", succession);
        }
        terminal.result(result, () -> List.of(id));
    }
}
