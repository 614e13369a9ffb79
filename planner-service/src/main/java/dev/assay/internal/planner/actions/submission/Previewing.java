package dev.assay.internal.planner.actions.submission;

import dev.assay.internal.contract.events.Event;
import dev.assay.internal.contract.events.PreviewRequested;
import dev.assay.internal.contract.http.PreviewStatus;
import dev.assay.internal.contract.http.Totals;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.planning.Planner;
import dev.assay.internal.engine.simulation.Trials;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.json.AssayWriter;
import dev.assay.internal.messaging.Logs;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.options.CampaignOption;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.CheckOptions;
import dev.assay.internal.model.options.OptionScope;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.planner.actions.control.Steering;
import dev.assay.internal.planner.actions.inquiry.SideSolves;
import dev.assay.internal.planner.rules.Ageing;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.Policy;
import dev.assay.internal.planner.rules.register.ProgrammeRecord;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.planner.store.Previews;
import dev.assay.internal.planner.store.StoredAttempts;
import dev.assay.internal.reporting.PolicyTrials;
import dev.assay.internal.reporting.PreviewFigures;
import dev.assay.internal.service.Refusal;
import dev.assay.internal.service.solves.Solves;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Runs previews in the background. They have a topic and workers of their own, so that they hold up no campaign. */
@ApplicationScoped
public class Previewing {
    private static final Logger LOG = Logger.getLogger(Previewing.class);
    private static final int USUAL_TRIALS = 20;
    private static final int MOST_TRIALS = 1000;

    private final PlannerStore store;
    private final UploadReader uploads;
    private final Predecessors predecessors;
    private final SideSolves campaigns;
    private final int mostAtOnce;
    private final Solves solves;
    /** The trials done, by preview. */
    private final Map<String, AtomicInteger> running = new ConcurrentHashMap<>();

    Previewing(
            PlannerStore store,
            UploadReader uploads,
            Predecessors predecessors,
            SideSolves campaigns,
            Solves solves,
            @ConfigProperty(name = "assay.limits.previews") int mostAtOnce) {
        this.solves = solves;
        this.predecessors = predecessors;
        this.campaigns = campaigns;
        this.uploads = uploads;

        this.store = store;
        this.mostAtOnce = mostAtOnce;
    }

    public PreviewStatus start(Upload upload, Map<String, String> given) {
        List<CampaignOption<?>> taken =
                new ArrayList<>(Catalogue.of(OptionScope.READING, OptionScope.PLANNING, OptionScope.PREVIEW));
        taken.addAll(List.of(Catalogue.NAME, Catalogue.AFTER, Catalogue.ORACLE, Catalogue.PASS_VALID_FOR));
        Intake intake = uploads.read(upload, given, taken);
        Settings settings = intake.settings();
        Options options = new Options(settings).withDefaultsFor(intake.file().problem());
        int trials = trials(settings);
        Problem read = Ageing.of(settings, intake.file().problem())
                .withoutOldPasses(intake.file().problem(), store.now());
        Problem problem = predecessors
                .outlook(settings, read)
                .map(Predecessors.Outlook::problem)
                .orElse(read);
        Planner.familyFor(problem, options);
        Planner.requireAnEnd(problem, options);
        Trials.requireSomethingToDrawFrom(new Ledger(problem), options);
        return start(new Previews.Job(
                AssayWriter.zipped(problem),
                null,
                problem.size(),
                new Settings(options.given()).with(CheckOptions.CURVE, settings.get(CheckOptions.CURVE)),
                trials,
                null,
                false));
    }

    /** Of a campaign that goes on with these totals. Its figures count what has been done. */
    public PreviewStatus start(String campaignId, Totals totals, Map<String, String> given) {
        Campaign campaign = store.query(tables -> tables.campaigns().get(campaignId));
        return start(new Previews.Job(
                new byte[0],
                campaignId,
                campaign.items(),
                Steering.withTotals(campaign, totals),
                trials(Settings.checked(given, Catalogue.of(OptionScope.PREVIEW)))));
    }

    /** Of a programme's years under these options: its real ones in a replay, and else generated ones. */
    public PreviewStatus startYears(String programme, boolean replay, Map<String, String> given) {
        Settings settings = Settings.checked(given, replay ? PolicyTrials.REPLAY_OPTIONS : PolicyTrials.YEARS_OPTIONS);
        ProgrammeRecord record = store.query(tables -> tables.programmes().get(programme));
        Studies.requirePossible(record, replay, settings);
        return start(new Previews.Job(
                new byte[0],
                null,
                record.lastRun().map(Campaign::items).orElse(0),
                settings,
                trials(settings.with(Catalogue.TRIALS, PolicyTrials.trials(settings))),
                programme,
                replay));
    }

    private static int trials(Settings settings) {
        int trials = settings.given(Catalogue.TRIALS).map(Long::intValue).orElse(USUAL_TRIALS);
        if (trials > MOST_TRIALS) {
            throw new InvalidInputException(
                    "trials (" + trials + ") must be at most " + MOST_TRIALS + " here. 'assay simulate' takes more.");
        }
        return trials;
    }

    /** With the cancelled tests out again, as continuing would have them. */
    private Ledger continued(String campaignId, Options options) {
        Ledger ledger = campaigns.standing(campaignId).ledger();
        Policy.affordable(
                        store.query(tables -> tables.queries(campaignId).cancelled()),
                        options.budget() - ledger.spent())
                .forEach(row -> ledger.repeat(row.index()));
        return ledger;
    }

    private PreviewStatus start(Previews.Job job) {
        String id = UUID.randomUUID().toString();
        return store.call(tables -> {
            Previews previews = tables.previews();
            if (previews.countUnfinished() >= mostAtOnce) {
                throw new Refusal(429, "Too many previews are running. Try again shortly, or delete one.");
            }
            previews.insert(id, job);
            tables.emit(new PreviewRequested(id));
            return previews.get(id);
        });
    }

    public void take(Event event, BooleanSupplier revoked) {
        store.query(tables -> tables.previews().unfinished(event.campaignId())).ifPresent(job -> {
            String id = event.campaignId();
            Cancellation cancellation = new Cancellation();
            // Each core runs a trial.
            long size = (long) job.items()
                    * Math.min(job.trials(), Runtime.getRuntime().availableProcessors());
            solves.run(new Solves.Job(
                    size,
                    StoredAttempts.ofPreview(store, id),
                    revoked,
                    cancellation::request,
                    () -> run(id, job, cancellation),
                    reason -> store.update(tables -> tables.previews().fail(id, "The preview failed: " + reason))));
        });
    }

    private void run(String id, Previews.Job job, Cancellation cancellation) {
        AtomicInteger done = new AtomicInteger();
        running.put(id, done);
        try {
            Record preview = job.programme() != null
                    ? new Studies(store, job.programme())
                            .estimate(job.replay(), job.settings(), cancellation, done::incrementAndGet)
                    : PreviewFigures.of(
                            job.campaignId() == null
                                    ? new Ledger(ProblemFile.stored(job.document()))
                                    : continued(job.campaignId(), job.options()),
                            job.options(),
                            job.trials(),
                            job.settings().get(CheckOptions.CURVE),
                            cancellation,
                            done::incrementAndGet);
            store.update(tables -> tables.previews().finish(id, preview));
        } catch (RuntimeException | Error e) {
            if (cancellation.requested() || Unavailable.explains(e)) {
                throw new Unavailable("The preview", e);
            }
            if (!(e instanceof InvalidInputException)) {
                LOG.errorf(Logs.redacted(e), "Preview %s failed", id);
            }
            store.update(tables -> tables.previews()
                    .fail(id, "The preview failed: " + (e instanceof InvalidInputException ? e.getMessage() : e)));
        } finally {
            running.remove(id);
        }
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void recordProgress() {
        running.forEach((id, done) -> store.update(tables -> tables.previews().advance(id, done.get())));
    }

    @Scheduled(every = "1h", delayed = "1m")
    void expire() {
        store.update(tables -> tables.previews().expire());
    }

    public PreviewStatus status(String id) {
        return store.query(tables -> tables.previews().get(id));
    }

    /** Of one programme's estimate. */
    public PreviewStatus status(String programme, String id) {
        if (!store.query(tables -> tables.programmes().nameOf(id)).equals(Optional.of(programme))) {
            throw Refusal.notFound("The programme has no such estimate. They are kept for a day.");
        }
        return status(id);
    }

    public void delete(String id) {
        store.update(tables -> tables.previews().delete(id));
    }
}
