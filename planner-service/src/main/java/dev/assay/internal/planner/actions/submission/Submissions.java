package dev.assay.internal.planner.actions.submission;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.contract.events.PlanningRequested;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Succession;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.planning.Planner;
import dev.assay.internal.formats.json.AssayWriter;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.options.CampaignOption;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.OptionScope;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.planner.actions.campaign.LockedCampaign;
import dev.assay.internal.planner.actions.campaign.WarmPlanners;
import dev.assay.internal.planner.actions.record.Relations;
import dev.assay.internal.planner.rules.Ageing;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.CampaignEvent;
import dev.assay.internal.planner.rules.CampaignState;
import dev.assay.internal.planner.rules.Enrolments;
import dev.assay.internal.planner.rules.LabChoice;
import dev.assay.internal.planner.rules.Policy;
import dev.assay.internal.planner.rules.SecondCore;
import dev.assay.internal.planner.rules.Ties;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.planner.store.PlannerTables;
import dev.assay.internal.service.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Starts campaigns. */
@ApplicationScoped
public class Submissions {
    /** A campaign, and whether this request made it or only repeated the one that did. */
    public record Submitted(CampaignStatus status, boolean created) {}

    /** Who asks for a campaign, and what it is called unless an option says. With one key, the same content gives the same campaign. */
    public record Request(
            String name, String content, @Nullable String key, String by) {}

    /** A run of a standing programme. {@code begin} is given the new campaign's id, in the transaction that stores it. */
    public record Sequel(String programmeId, Ties.Run run, BiConsumer<PlannerTables, String> begin) {}

    public static final List<CampaignOption<?>> OPTIONS =
            Catalogue.of(OptionScope.READING, OptionScope.PLANNING, OptionScope.RUNNING);

    private final PlannerStore store;
    private final Relations relations;

    private final UploadReader uploads;
    private final Predecessors predecessors;
    private final WarmPlanners planners;
    private final int mostPlanning;

    Submissions(
            PlannerStore store,
            UploadReader uploads,
            Predecessors predecessors,
            WarmPlanners planners,
            Relations relations,
            @ConfigProperty(name = "assay.limits.planning") int mostPlanning) {
        this.planners = planners;
        this.relations = relations;
        this.predecessors = predecessors;
        this.uploads = uploads;
        this.mostPlanning = mostPlanning;
        this.store = store;
    }

    /** The same key with the same file and settings gives the same campaign, however often it is sent. */
    public Submitted submit(Upload upload, Map<String, String> given, @Nullable String idempotencyKey, String by) {
        return submit(
                uploads.read(upload, given, OPTIONS),
                new Request(upload.name(), upload.digest() + Json.write(new TreeMap<>(given)), idempotencyKey, by),
                null);
    }

    /** The same for what has been read. {@code sequel} is null unless it is a run of a standing programme. */
    public Submitted submit(Intake intake, Request asked, @Nullable Sequel sequel) {
        String idempotencyKey = asked.key;
        Settings settings = intake.settings();
        Problem problem = intake.file().problem();
        Options options = new Options(settings).withDefaultsFor(problem);
        Ageing ageing = Ageing.of(settings, problem);
        ageing.requireDates(problem, store.now());
        Campaign.Setup setup = new Campaign.Setup(
                options.given(),
                Policy.from(settings),
                LabChoice.from(settings).lab(problem, options, ageing),
                intake.file().notices(),
                asked.by,
                settings.given(Catalogue.AFTER).orElse(null));
        Optional<Succession> succession =
                predecessors.outlook(settings, problem).map(Predecessors.Outlook::succession);
        Supplier<byte[]> writing = SecondCore.start(problem.size(), () -> AssayWriter.zipped(problem));
        Planner.requireAnEnd(problem, options);
        String family = Planner.familyFor(problem, options).name();
        String request = Payload.digest(asked.content.getBytes(UTF_8));
        byte[] document = writing.get();
        String id = UUID.randomUUID().toString();

        boolean related = succession.isPresent() || sequel != null;
        Ties ties = new Ties(
                sequel != null
                        ? sequel.programmeId
                        : predecessors
                                .earlier(settings)
                                .map(earlier -> earlier.ties().programme())
                                .orElse(id),
                related,
                Ties.Enrolled.NOTHING,
                Enrolments.needed(problem, related, setup.lab().simulation() != null) != Ties.Enrolled.NOTHING,
                0,
                sequel == null ? 0 : sequel.run.edition(),
                false,
                sequel == null ? null : sequel.run);
        String owner = store.call(tables -> {
            if (sequel != null) {
                tables.decisions().lock();
            }
            String claimed = idempotencyKey == null ? id : tables.campaigns().claim(idempotencyKey, request, id);
            if (claimed.equals(id)) {
                if (tables.campaigns().countPlanning() >= mostPlanning) {
                    throw new Refusal(429, "Too many campaigns are being planned. Try again shortly.");
                }
                tables.campaigns()
                        .insert(
                                id,
                                settings.given(Catalogue.NAME).orElse(asked.name),
                                family,
                                problem.size(),
                                setup,
                                ties,
                                kept(settings));
                tables.documents(id).saveProblem(document);
                Optional.ofNullable(sequel).ifPresent(next -> next.begin.accept(tables, id));
                succession.ifPresent(summary -> follow(tables, id, summary));
                planners.expect(id, problem, ties.edition(), options);
                if (!ties.unsettled()) {
                    tables.emit(new PlanningRequested(id, 1));
                }
            }
            return claimed;
        });
        if (ties.unsettled()) {
            relations.settleIfPossible();
        }
        return new Submitted(
                store.query(tables -> tables.campaigns().find(owner).map(tables.campaigns()::brief))
                        .orElseThrow(
                                () -> new Refusal(
                                        410,
                                        "The campaign with this idempotency key has been deleted. Use a new key to start it again.")),
                owner.equals(id));
    }

    /** Says what would carry over. Nothing is stored of the new run. */
    public Optional<Succession> rehearse(Intake intake) {
        return predecessors.outlook(intake.settings(), intake.file().problem()).map(Predecessors.Outlook::succession);
    }

    /** Those of one file, day or campaign are not kept. */
    private static Settings kept(Settings settings) {
        return settings.within(OptionScope.READING)
                .over(settings.within(OptionScope.RUNNING))
                .without(
                        Catalogue.NAME,
                        Catalogue.AFTER,
                        Catalogue.TRUTH,
                        Catalogue.AS_OF,
                        Catalogue.EXPLAIN,
                        Catalogue.ENCODING);
    }

    /** A finished run still follows all news, but leaves the ordering of tests to the next. */
    private static void follow(PlannerTables tables, String id, Succession succession) {
        LockedCampaign earlier = LockedCampaign.of(tables, succession.after());
        if (earlier.campaign().state() == CampaignState.FINISHED) {
            earlier.apply(new CampaignEvent.StopRequested("the next run"));
        }
        tables.documents(id).saveSuccession(succession);
    }
}
