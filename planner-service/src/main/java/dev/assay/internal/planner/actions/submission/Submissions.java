package dev.assay.internal.planner.actions.submission;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.contract.events.PlanningRequested;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.options.Catalogue;
import dev.assay.internal.contract.options.OptionScope;
import dev.assay.internal.contract.options.Settings;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.strategy.Planner;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.json.AssayWriter;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.messaging.Batch;
import dev.assay.internal.model.Problem;
import dev.assay.internal.planner.actions.campaign.WarmPlanners;
import dev.assay.internal.planner.rules.Ageing;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.LabChoice;
import dev.assay.internal.planner.rules.Policy;
import dev.assay.internal.planner.rules.SecondCore;
import dev.assay.internal.planner.store.Campaigns;
import dev.assay.internal.planner.store.KnownPasses;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.planner.store.PlannerTables;
import dev.assay.internal.service.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Starts campaigns. */
@ApplicationScoped
public class Submissions {
    /** A campaign, and whether this request made it or only repeated the one that did. */
    public record Submitted(CampaignStatus status, boolean created) {}

    private final PlannerStore store;

    private final UploadReader uploads;
    private final Predecessors predecessors;
    private final WarmPlanners planners;
    private final int mostPlanning;

    Submissions(
            PlannerStore store,
            UploadReader uploads,
            Predecessors predecessors,
            WarmPlanners planners,
            @ConfigProperty(name = "assay.limits.planning") int mostPlanning) {
        this.planners = planners;
        this.predecessors = predecessors;
        this.uploads = uploads;
        this.mostPlanning = mostPlanning;
        this.store = store;
    }

    /** The same key with the same file and settings gives the same campaign, however often it is sent. */
    public Submitted submit(Upload upload, Map<String, String> given, @Nullable String idempotencyKey, String by) {
        Settings settings =
                Settings.checked(given, Catalogue.of(OptionScope.READING, OptionScope.PLANNING, OptionScope.RUNNING));
        String name = settings.given(Catalogue.NAME).orElseGet(upload::name);
        ReadOptions reading = ReadOptions.from(settings);
        Options options = new Options(settings);
        Policy policy = Policy.from(settings);
        LabChoice choice = LabChoice.from(settings);
        Ageing ageing = predecessors.ageing(settings);
        predecessors.requireFitFor(settings, choice.name());

        ProblemFile file = uploads.read(upload, reading);
        Optional<Predecessors.Inheritance> inheritance = predecessors.inherit(settings, file.problem());
        Problem problem = inheritance.map(taken -> taken.carry().problem()).orElseGet(file::problem);
        Map<String, Instant> passesEnd = ageing.ends(problem, store.now());
        List<String> warnings = Stream.of(file.notices(), predecessors.notices(settings))
                .flatMap(List::stream)
                .toList();
        Campaign.Setup setup = new Campaign.Setup(
                options.given(),
                policy,
                choice.lab(problem, options, ageing),
                warnings,
                by,
                settings.given(Catalogue.AFTER).orElse(null));
        Supplier<byte[]> writing = SecondCore.start(problem.size(), () -> AssayWriter.zipped(problem));
        String family = Planner.familyFor(problem, options).name();
        String request = Payload.digest((upload.digest() + Json.write(new TreeMap<>(given))).getBytes(UTF_8));
        byte[] document = writing.get();
        String id = UUID.randomUUID().toString();

        return store.call(tables -> {
            Campaigns campaigns = tables.campaigns();
            String owner = idempotencyKey == null ? id : claim(tables, idempotencyKey, request, id);
            if (owner.equals(id)) {
                if (campaigns.countPlanning() >= mostPlanning) {
                    throw new Refusal(429, "Too many campaigns are being planned. Try again shortly.");
                }
                campaigns.insert(id, name, family, problem.size(), setup);
                tables.documents(id).saveProblem(document);
                if (setup.knownResultsLapse()) {
                    KnownPasses passes = tables.knownPasses(id);
                    passes.insert(passesEnd);
                    inheritance.ifPresent(taken -> taken.save(tables, id));
                    passes.expire();
                }
                planners.expect(id, problem, options);
                tables.emit(new PlanningRequested(id, 1));
            }
            return new Submitted(
                    campaigns
                            .find(owner)
                            .map(campaigns::brief)
                            .orElseThrow(
                                    () -> new Refusal(
                                            410,
                                            "The campaign with this idempotency key has been deleted. Use a new key to start it again.")),
                    owner.equals(id));
        });
    }

    /** Returns the campaign that the key belongs to. */
    private static String claim(PlannerTables tables, String key, String request, String id) {
        String digest = Payload.digest(key.getBytes(UTF_8));
        Batch.write(
                tables.sql(), "INSERT INTO submissions VALUES (?, ?, ?) ON CONFLICT DO NOTHING", digest, request, id);
        return Batch.read(
                        tables.sql(),
                        row -> row.getString(1),
                        "SELECT campaign_id FROM submissions WHERE key_digest = ? AND request_digest = ?",
                        digest,
                        request)
                .stream()
                .findFirst()
                .orElseThrow(() -> Refusal.conflict(
                        "This idempotency key was used with another file or other options. Use a new key."));
    }
}
