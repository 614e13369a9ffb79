package dev.assay.internal.planner.actions.report;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.internal.contract.http.Proposal;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.contract.report.Origin;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Scenario;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.formats.history.HistoryFile;
import dev.assay.internal.formats.proof.ProofWriter;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Problem;
import dev.assay.internal.planner.actions.campaign.WarmPlanners;
import dev.assay.internal.planner.actions.record.LogFollower;
import dev.assay.internal.planner.actions.record.OracleClient;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.CampaignState;
import dev.assay.internal.planner.rules.LogEntries;
import dev.assay.internal.planner.rules.QueryRow;
import dev.assay.internal.planner.store.Campaigns;
import dev.assay.internal.planner.store.Documents;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.planner.store.PlannerTables;
import dev.assay.internal.planner.store.Proofs;
import dev.assay.internal.reporting.Edition;
import dev.assay.internal.service.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.StreamingOutput;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads what a campaign has on record: its proposal, its reports and its history. */
@ApplicationScoped
public class CampaignReports {
    /** Orders, actions and the oracle's entries as far as the campaign has followed them, oldest first. */
    private record Past(Campaign campaign, List<History.Entry> entries) {}

    private final PlannerStore store;
    private final WarmPlanners planners;
    private final OracleClient oracle;
    private final LogFollower log;

    CampaignReports(PlannerStore store, WarmPlanners planners, OracleClient oracle, LogFollower log) {
        this.oracle = oracle;
        this.log = log;
        this.store = store;
        this.planners = planners;
    }

    public Proposal proposal(String id) {
        return findProposal(id).orElseThrow(() -> Refusal.conflict("No round is waiting for approval."));
    }

    public Optional<Proposal> findProposal(String id) {
        Problem problem = planners.problem(id);
        return store.snapshot(tables -> {
            Campaign campaign = tables.campaigns().get(id);
            if (!campaign.progress().awaitingApproval()) {
                return Optional.empty();
            }
            List<Query> queries = tables.documents(id).proposal().orElseThrow().queries();
            return Optional.of(new Proposal(
                    campaign.version(),
                    campaign.progress().spending().rounds() + 1,
                    Decimals.decimal(
                            problem.cost(queries.stream().mapToInt(Query::item).toArray())),
                    queries.stream()
                            .map(query ->
                                    new Proposal.Test(problem.item(query.item()).id(), query.reason()))
                            .toList()));
        });
    }

    /** As JSON. Without a revision, the one that stands. */
    public String report(String id, @Nullable Integer revision) {
        return store.snapshot(tables -> {
            Campaign campaign = tables.campaigns().get(id);
            boolean finished = campaign.state() == CampaignState.FINISHED;
            if (revision == null && !finished) {
                throw Refusal.conflict(whyNoReport(campaign));
            }
            int wanted = requireNonNullElse(revision, campaign.progress().revisions());
            String report = tables.documents(id)
                    .report(wanted)
                    .map(stored -> completed(stored, campaign, tables))
                    .orElseThrow(() -> Refusal.notFound("There is no revision " + wanted + ". The campaign has "
                            + campaign.progress().revisions() + "."));
            if (!finished || wanted != campaign.progress().revisions()) {
                return Json.write(Json.read(report, ObjectNode.class).put("superseded", true));
            }
            // A suspension can come and go while the plan stands, so it is not stored with it.
            List<String> suspended = tables.queries(id).withSuspension().stream()
                    .filter(QueryRow::suspended)
                    .map(row -> row.item().id())
                    .toList();
            return suspended.isEmpty()
                    ? report
                    : Json.write(Json.read(report, ObjectNode.class).putPOJO("suspended", suspended));
        });
    }

    /** One that an earlier release stored gains the fields that it lacks. */
    private static String completed(String stored, Campaign campaign, PlannerTables tables) {
        Report report = Json.read(stored, Report.class);
        return report.campaign() != null
                ? stored
                : Json.write(Json.read(Json.write(report), ObjectNode.class)
                        .put("simulated", campaign.simulated())
                        .putPOJO(
                                "campaign",
                                new Origin(
                                        campaign.id(),
                                        campaign.name(),
                                        tables.documents(campaign.id())
                                                .reportTimes()
                                                .get(report.revision() - 1)
                                                .toString())));
    }

    public Report typed(String id, @Nullable Integer revision) {
        return Json.read(report(id, revision), Report.class);
    }

    /** Of the campaign's next revision, or with a scenario, of a plan that is none. */
    public static Edition edition(
            PlannerTables tables, Campaign campaign, Ledger ledger, List<String> expired, @Nullable Scenario scenario) {
        Map<String, String> carried =
                campaign.ties().reachBeyondOrders() ? carried(tables, campaign.id(), ledger.problem()) : Map.of();
        int revisions = campaign.progress().revisions();
        return new Edition(
                scenario == null ? revisions + 1 : 0,
                campaign.simulated(),
                new Origin(
                        campaign.id(),
                        campaign.name(),
                        tables.now().truncatedTo(ChronoUnit.SECONDS).toString()),
                scenario,
                expired.stream().filter(id -> !carried.containsKey(id)).toList(),
                carried,
                revisions == 0 || !ledger.problem().constraints().passOrFail()
                        ? List.of()
                        : tables.documents(campaign.id()).plans());
    }

    /** The answers that count, though the campaign neither ordered them nor has them from its user's file. */
    private static Map<String, String> carried(PlannerTables tables, String id, Problem problem) {
        Map<String, String> carried = tables.queries(id).unorderedAnswers();
        carried.keySet()
                .removeIf(
                        item -> problem.item(problem.tests().find(item)).known().isPresent());
        tables.journal(id).done().stream()
                .flatMap(arc -> problem.ids(problem.tests().of(problem.indexOf(arc))).stream())
                .filter(arc -> problem.item(problem.tests().find(arc)).known().isEmpty()
                        && tables.queries(id).byItem(List.of(arc)).stream().noneMatch(QueryRow::isOrdered))
                .forEach(arc -> carried.put(arc, "pass"));
        tables.documents(id).copiedAnswers().keySet().stream()
                .mapToInt(problem::indexOf)
                .forEach(item -> problem.item(item)
                        .known()
                        .ifPresent(answer -> carried.put(
                                problem.item(item).id(), problem.domain(item).format(answer))));
        return carried;
    }

    /** A report with its proof. Without a revision, the one that stands. */
    public StreamingOutput proofFile(String id, @Nullable Integer revision) {
        String report = report(id, revision);
        int found = Json.read(report, ObjectNode.class).path("revision").asInt();
        Proofs.Stored proof = store.query(tables -> tables.proofs(id).ofReport(found))
                .orElseThrow(
                        () -> Refusal.conflict(
                                "Revision " + found
                                        + " has no proof, since it is older than proofs are or somebody has been erased from it. Its history can still be checked."));
        return out -> ProofWriter.join(report, proof.zipped(), out);
    }

    private static String whyNoReport(Campaign campaign) {
        if (campaign.progress().failure() != null) {
            return "The campaign has failed. " + campaign.progress().failure();
        }
        return (campaign.progress().revisions() > 0
                        ? "Revision " + campaign.progress().revisions() + " is superseded. "
                        : "")
                + "The campaign is still " + campaign.state().label() + ". Wait for it to finish.";
    }

    public History history(String id) {
        Problem problem = planners.problem(id);
        Past past = past(id);
        Campaign campaign = past.campaign();
        String start = campaign.createdAt().toString();
        List<History.Entry> entries = new ArrayList<>();
        entries.add(new History.Entry(
                start,
                History.Event.SUBMITTED,
                id,
                HistoryFile.digest(problem),
                0,
                0,
                campaign.setup().submittedBy(),
                campaign.simulated() ? Wording.SIMULATED : "",
                ""));
        firstOptions(campaign, past.entries())
                .forEach((name, value) ->
                        entries.add(History.Entry.of(start, History.Event.OPTION, name, value, 0, 0, "")));
        Set<String> carried =
                store.query(tables -> tables.documents(id).copiedAnswers().keySet());
        for (int index :
                problem.tests().all().filter(test -> !problem.uncertain(test)).toArray()) {
            Item item = problem.item(index);
            if (item.known().isPresent()) {
                entries.add(History.Entry.of(
                        item.knownAt().map(Instant::toString).orElse(start),
                        History.Event.KNOWN,
                        item.id(),
                        problem.domain(index).format(item.known().getAsLong()),
                        0,
                        0,
                        carried.contains(item.id())
                                ? "campaign " + campaign.setup().after()
                                : ""));
            }
        }
        List<History.Entry> later = new ArrayList<>(past.entries());
        store.update(tables -> {
            Documents documents = tables.documents(id);
            List<Instant> times = documents.reportTimes();
            for (int revision = 1; revision <= campaign.progress().revisions(); revision++) {
                later.addAll(plan(
                        Json.read(documents.report(revision).orElseThrow(() -> Campaigns.missing(id)), Report.class),
                        times.get(revision - 1).toString()));
            }
        });
        entries.addAll(inTime(later));
        return new History(entries);
    }

    /** As they were before any new totals. */
    private static Map<String, String> firstOptions(Campaign campaign, List<History.Entry> journal) {
        Map<String, String> options = new TreeMap<>();
        journal.stream()
                .filter(entry -> entry.event() == History.Event.OPTION)
                .forEach(entry -> options.putIfAbsent(entry.id(), entry.earlier()));
        campaign.setup().options().forEach(options::putIfAbsent);
        options.values().removeIf(String::isEmpty);
        return options;
    }

    private static List<History.Entry> plan(Report report, String at) {
        List<History.Entry> entries = new ArrayList<>(List.of(
                History.Entry.of(
                        at,
                        History.Event.PLAN,
                        report.stopReason(),
                        report.value().toPlainString(),
                        report.revision(),
                        0,
                        ""),
                History.Entry.of(
                        at,
                        History.Event.BOUND,
                        "",
                        report.upperBound() == null ? "" : report.upperBound().toPlainString(),
                        report.revision(),
                        0,
                        "")));
        for (int i = 0; i < report.selected().size(); i++) {
            entries.add(History.Entry.of(
                    at,
                    History.Event.SELECTED,
                    report.selected().get(i),
                    report.selectedValues().get(i).toPlainString(),
                    report.revision(),
                    0,
                    ""));
        }
        return entries;
    }

    /** The oracle is asked outside the snapshot, since a long log takes a while. */
    private Past past(String id) {
        log.catchUp(id);
        Past own = store.snapshot(tables ->
                new Past(tables.campaigns().get(id), tables.journal(id).entries()));
        Map<String, Integer> attempts = own.entries().stream()
                .filter(entry -> entry.event() == History.Event.ORDERED || entry.event() == History.Event.RETRIED)
                .collect(Collectors.toMap(History.Entry::id, entry -> 1, Integer::sum));
        List<History.Entry> entries = new ArrayList<>(own.entries());
        entries.addAll(
                LogEntries.of(oracle.log(id, own.campaign().ties().place()), item -> attempts.getOrDefault(item, 0)));
        return new Past(own.campaign(), inTime(entries));
    }

    private static List<History.Entry> inTime(List<History.Entry> entries) {
        return entries.stream()
                .map(entry -> Map.entry(Instant.parse(entry.at()), entry))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    public List<History.Entry> happenings(String id) {
        return past(id).entries();
    }

    /** Those that match a search of item and event, newest first. Without a search, a person stands for the items that left with them. */
    public List<History.Entry> latest(String id, String search, int skipped, int limit) {
        String wanted = search.toLowerCase(Locale.ROOT);
        List<History.Entry> entries = happenings(id);
        return IntStream.range(0, entries.size())
                .mapToObj(back -> entries.get(entries.size() - 1 - back))
                .filter(entry -> wanted.isEmpty()
                        ? entry.event() != History.Event.DEPARTED
                                && (entry.event() != History.Event.WITHDRAWN
                                        || entry.value().isEmpty())
                        : entry.id().toLowerCase(Locale.ROOT).contains(wanted)
                                || entry.event().label().equals(wanted))
                .skip(skipped)
                .limit(limit)
                .toList();
    }
}
