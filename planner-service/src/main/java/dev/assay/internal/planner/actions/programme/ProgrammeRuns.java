package dev.assay.internal.planner.actions.programme;

import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.planner.actions.campaign.LockedCampaign;
import dev.assay.internal.planner.actions.submission.Intake;
import dev.assay.internal.planner.actions.submission.Submissions;
import dev.assay.internal.planner.rules.CampaignEvent;
import dev.assay.internal.planner.rules.CampaignProgress;
import dev.assay.internal.planner.rules.Ties;
import dev.assay.internal.planner.rules.register.ProgrammeRecord;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.planner.store.PlannerTables;
import dev.assay.internal.service.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Starts a programme's next run, from its register as it stands. */
@ApplicationScoped
public class ProgrammeRuns {
    private final PlannerStore store;
    private final Submissions submissions;

    ProgrammeRuns(PlannerStore store, Submissions submissions) {
        this.store = store;
        this.submissions = submissions;
    }

    /** The options that are given hold for this run alone. */
    public CampaignStatus start(
            String name, Map<String, String> given, Optional<Input> known, @Nullable String key, String by) {
        Settings own = Settings.checked(given, Submissions.OPTIONS);
        ProgrammeRecord record = store.snapshot(tables -> tables.programmes().get(name));
        Settings settings = own.over(record.options());
        requireRunnable(record, own, settings);
        LocalDate day = settings.given(Catalogue.AS_OF)
                .orElseGet(() -> LocalDate.ofInstant(store.now(), ZoneId.systemDefault()));
        ProblemFile file = record.pool(record.census().listings(), settings, record.notBefore(day));
        for (Input sheet : Stream.concat(
                        store.query(tables -> tables.programmes().files(name, true)).stream(), known.stream())
                .toList()) {
            file = file.knowing(sheet);
        }
        Ties.Run run =
                new Ties.Run(name, record.runs().size() + 1, day, store.now().toEpochMilli(), false);
        return submissions
                .submit(
                        new Intake(
                                record.lastRun()
                                        .map(last -> settings.with(Catalogue.AFTER, last.id()))
                                        .orElse(settings),
                                file.withoutNotice(Wording.BY_STATUS)),
                        new Submissions.Request(
                                name + ", run " + run.number(), name + Json.write(new TreeMap<>(given)), key, by),
                        new Submissions.Sequel(record.id(), run, (tables, id) -> begin(tables, id, record, run, by)))
                .status();
    }

    private static void requireRunnable(ProgrammeRecord record, Settings own, Settings settings) {
        if (record.roster().latest().stream().noneMatch(record.census()::takesPart)) {
            throw new InvalidInputException("Nobody in the register takes part. Give the programme its lists first.");
        }
        if (own.given(Catalogue.AFTER).isPresent()
                || settings.get(Catalogue.ORACLE).equals(OrdersPlaced.Lab.SIMULATED) != record.simulated()) {
            throw new InvalidInputException(
                    "A run follows the programme's last, with a lab of the same kind: simulated and real results never meet. Leave out after and oracle.");
        }
        record.requireKnownNames(settings);
    }

    /** The run before must have had its plan. If news has reopened it since, it asks nothing more. */
    private static void begin(PlannerTables tables, String id, ProgrammeRecord seen, Ties.Run run, String by) {
        ProgrammeRecord now = tables.programmes().get(seen.name());
        if (now.roster().serial() != seen.roster().serial()
                || !now.transplants().equals(seen.transplants())
                || now.runs().size() != seen.runs().size()) {
            throw Refusal.conflict("The programme has changed meanwhile. Look at it, and start the run again.");
        }
        now.lastRun().map(last -> LockedCampaign.of(tables, last.id())).ifPresent(last -> {
            CampaignProgress progress = last.campaign().progress();
            if (progress.revisions() == 0 && progress.mayOrder()) {
                throw Refusal.conflict("Run " + now.runs().size() + " (" + last.id()
                        + ") is still open, and follows the register. Let it finish, or stop it, before the next.");
            }
            last.apply(new CampaignEvent.StopRequested("the next run"));
        });
        tables.editions(id).begin(run, now.roster().serial());
        tables.programmes().dropKnown(seen.name());
        tables.programmes()
                .saveOptions(
                        seen.name(),
                        now.options().without(Catalogue.AFTER, Catalogue.AS_OF, Catalogue.NAME, Catalogue.EXPLAIN),
                        run.day(),
                        by);
    }
}
