package dev.assay.internal.cli.commands;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.cli.client.Client;
import dev.assay.internal.cli.support.Failure;
import dev.assay.internal.cli.support.Pause;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Wording;
import java.util.List;

/** Waits for a campaign's result, with a line for each round. */
final class ResultWaiter {
    private ResultWaiter() {}

    /** {@code health} runs before each look, and throws if waiting has become pointless. */
    static JsonNode await(Client client, String id, Terminal terminal, Runnable health) {
        int shown = 0;
        int announced = -1;
        for (long pause = 50; ; pause = Math.min(500, pause + 10)) {
            health.run();
            CampaignStatus status = client.status(id);
            List<Report.Round> rounds = requireNonNullElse(status.progress(), List.of());
            for (; shown < rounds.size(); shown++) {
                terminal.note(Wording.round(rounds.get(shown)));
            }
            if (status.awaitingApproval() && announced != shown) {
                announced = shown;
                terminal.note(status.activity());
            }
            try {
                if (status.ended()) {
                    return client.result(id, null);
                }
            } catch (Failure e) {
                // A correction may have reopened it just now.
                if (client.status(id).equals(status)) {
                    throw e;
                }
            }
            Pause.millis(pause);
        }
    }
}
