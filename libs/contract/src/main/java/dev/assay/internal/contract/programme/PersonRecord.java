package dev.assay.internal.contract.programme;

import dev.assay.internal.contract.report.Wording;
import java.util.ArrayList;
import java.util.List;

/**
 * All that a programme knows of one person.
 *
 * @param why what the latest run has for them, or why it has nothing
 * @param offers those of the latest run that still hold and have not failed
 * @param results of every run, the latest first
 * @param events declines, withdrawals, transplants and changes to their listing, the latest first
 */
public record PersonRecord(
        Registered person, String why, List<String> offers, List<Result> results, List<ProgrammeEvent> events) {
    /** One test of theirs. The outcome is pass, fail, out, suspended or no result. */
    public record Result(int run, String id, String outcome) {}

    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(
                person.listing().title() + ": " + person.meaning(),
                "Waited " + Wording.count(person.daysWaited(), "day") + ", from " + person.since() + "."));
        person.listing()
                .cells()
                .keySet()
                .forEach(role -> lines.add("  " + role + ": " + person.listing().cell(role)));
        lines.add(why);
        lines.add("Offers: " + (offers.isEmpty() ? "none" : String.join(", ", offers)) + ".");
        results.forEach(result -> lines.add("Run " + result.run + ": " + result.id + " " + result.outcome));
        events.forEach(event -> lines.add(event.line()));
        return lines;
    }
}
