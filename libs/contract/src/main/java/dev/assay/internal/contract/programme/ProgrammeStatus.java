package dev.assay.internal.contract.programme;

import static java.util.stream.Collectors.joining;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.report.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A programme as it stands.
 *
 * @param options its rules, mapping and lab
 * @param people how many are in each state
 * @param runs the latest first
 * @param exchanges what the latest run proposes, and all that has been scheduled
 */
public record ProgrammeStatus(
        String name,
        boolean simulated,
        Map<String, String> options,
        Map<String, Long> people,
        List<Run> runs,
        List<Offered> exchanges) {
    /** A run, and its campaign. */
    public record Run(int number, String day, CampaignStatus campaign) {}

    /** An exchange on its way from offer to transplant.
     *
     * @param state proposed, scheduled, in doubt, partly done, done or fell through
     * @param note the day on which it was done, or why it fell through
     */
    public record Offered(int run, String campaignId, List<String> transplants, String state, String note) {
        /** Whether it has got that far. */
        public boolean scheduled() {
            return !state.equals("proposed");
        }
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>(simulated ? List.of(Wording.SIMULATED) : List.of());
        lines.add("Programme " + name + ": "
                + (people.isEmpty()
                        ? "nobody yet"
                        : people.entrySet().stream()
                                .map(state -> state.getValue() + " " + state.getKey())
                                .collect(joining(", ")))
                + ".");
        options.forEach((option, value) -> lines.add("  --" + option + " " + value.replace('\n', ',')));
        runs.forEach(run -> lines.add(
                "Run " + run.number + " of " + run.day + ", " + run.campaign.id() + ": " + run.campaign.activity()));
        exchanges.forEach(exchange ->
                lines.add("Run " + exchange.run + ", " + exchange.state + ": " + String.join(", ", exchange.transplants)
                        + (exchange.note.isEmpty() ? "" : " (" + exchange.note + ")")));
        return lines;
    }
}
