package dev.assay.internal.planner.actions.submission;

import static java.util.stream.Collectors.joining;

import dev.assay.internal.contract.programme.PolicyEstimate;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.years.GeneratedYears;
import dev.assay.internal.engine.years.Timeline;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.model.options.YearOptions;
import dev.assay.internal.planner.rules.register.ProgrammeRecord;
import dev.assay.internal.planner.rules.register.RealYears;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.reporting.PolicyTrials;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Estimates what other options would have given a programme, or would give it in years to come. */
record Studies(PlannerStore store, String programme) {
    private record Past(ProgrammeRecord record, List<RealYears.Held> runs, Map<String, Boolean> results) {}

    static void requirePossible(ProgrammeRecord record, boolean replay, Settings given) {
        new Options(given.over(record.options()));
        given.given(YearOptions.INTERVAL).ifPresent(GeneratedYears::days);
        if (replay) {
            record.requireKnownNames(given);
            if (record.runs().isEmpty()) {
                throw new InvalidInputException(
                        "The programme has had no run, so there is nothing to replay. Simulate its years instead.");
            }
        }
    }

    PolicyEstimate estimate(boolean replay, Settings given, Cancellation cancellation, Runnable finished) {
        Past past = store.snapshot(tables -> new Past(
                tables.programmes().get(programme),
                tables.runRecords(programme).held(),
                tables.runRecords(programme).results()));
        ProgrammeRecord record = past.record;
        if (!replay) {
            return PolicyTrials.ofGenerated(given.over(record.options()), cancellation, finished);
        }
        Settings others = given.without(Catalogue.TRIALS, Catalogue.SEED);
        PolicyTrials.Policy own = policy(
                "With the programme's own options", past, given.without(others).over(record.options()));
        List<String> notes = new ArrayList<>(
                List.of(
                        "Real results are used where there are any, and the rest are drawn. Every test is paid for, and every plan goes ahead on the day of its run."));
        if (record.simulated()) {
            notes.add(0, Wording.SIMULATED);
        }
        if (!record.erased().isEmpty()) {
            notes.add("Those who have been erased are left out.");
        }
        return PolicyTrials.estimate(
                others.texts().isEmpty()
                        ? List.of(own)
                        : List.of(
                                policy(
                                        "With "
                                                + others.texts().entrySet().stream()
                                                        .map(option -> option.getKey() + " " + option.getValue())
                                                        .collect(joining(", ")),
                                        past,
                                        given.over(record.options())),
                                own),
                new PolicyEstimate.Recorded(
                        (int) record.transplants().stream()
                                .filter(done -> done.recipient() != null)
                                .count(),
                        record.runs().stream()
                                .mapToInt(run -> run.progress().spending().orders())
                                .sum()),
                notes,
                cancellation,
                finished);
    }

    private static PolicyTrials.Policy policy(String name, Past past, Settings settings) {
        Timeline years = new RealYears(past.record, past.runs, past.results, settings);
        return new PolicyTrials.Policy(name, settings, seed -> years);
    }
}
