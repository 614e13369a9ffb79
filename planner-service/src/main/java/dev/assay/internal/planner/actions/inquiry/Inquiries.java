package dev.assay.internal.planner.actions.inquiry;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.http.Impact;
import dev.assay.internal.contract.http.Selection;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.report.Estimates;
import dev.assay.internal.contract.report.Explanation;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.contract.report.PlanChanges;
import dev.assay.internal.contract.report.ProgrammeReport;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Scenario;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.campaign.QueryState;
import dev.assay.internal.formats.proof.ProofWriter;
import dev.assay.internal.model.Departure;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Tests;
import dev.assay.internal.planner.actions.campaign.Standing;
import dev.assay.internal.planner.actions.record.SharedDecisions;
import dev.assay.internal.planner.actions.report.CampaignReports;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.CampaignState;
import dev.assay.internal.planner.rules.Departures;
import dev.assay.internal.planner.rules.People;
import dev.assay.internal.planner.rules.RunDecision;
import dev.assay.internal.planner.store.Campaigns;
import dev.assay.internal.planner.store.Journal;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.planner.store.PlannerTables;
import dev.assay.internal.planner.store.Proofs;
import dev.assay.internal.reporting.BestNow;
import dev.assay.internal.reporting.Edition;
import dev.assay.internal.reporting.Explainer;
import dev.assay.internal.reporting.Reports;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Answers questions about a campaign's plan, and changes nothing. */
@ApplicationScoped
public class Inquiries {
    private final PlannerStore store;
    private final SideSolves solves;

    Inquiries(PlannerStore store, SideSolves solves) {
        this.store = store;
        this.solves = solves;
    }

    /** The best plan now, if the selected items failed and the selected people left. */
    public Report soFar(String id, Selection suppose) {
        Standing standing = solves.standing(id);
        if (suppose.selectsNothing()) {
            return soFar(standing);
        }
        List<Departure> named = Departure.of(standing.problem(), suppose.people(), suppose.itemIds());
        List<Departure> people =
                named.stream().filter(each -> each.role().isPresent()).toList();
        Map<String, String> news = new HashMap<>();
        people.forEach(person ->
                person.itemIds().forEach(item -> news.put(item, "would leave with " + person.title())));
        suppose.itemIds().forEach(item -> news.put(item, "would fail"));
        Report now = soFar(standing);
        Ledger ledger = BestNow.supposing(
                standing.ledger(),
                suppose.itemIds(),
                people.stream().flatMap(person -> person.itemIds().stream()).toList(),
                people.stream().flatMap(person -> person.donors().stream()).toList());
        ledger.holdTo(indexes(standing, now));
        Outcome outcome = best(standing, ledger);
        List<String> words = named.stream()
                .map(each -> each.title() + (each.role().isPresent() ? " leaves" : " fails"))
                .toList();
        Edition edition = edition(standing);
        PlanChanges changes = PlanChanges.between(
                now,
                Reports.of(outcome, Estimates.NONE, edition.supposing(new Scenario(words, null), now)),
                news,
                List.of());
        return Reports.of(outcome, Estimates.NONE, edition.supposing(new Scenario(words, changes), now));
    }

    /** The plan so far, with its proof. */
    public StreamingOutput proofSoFar(String id) {
        Standing standing = solves.standing(id);
        Outcome outcome = best(standing, standing.ledger());
        String report = Json.write(Reports.of(outcome, Estimates.NONE, edition(standing)));
        byte[] proof = Proofs.Stored.of(standing.problem(), outcome.bound().proof(), outcome.options())
                .zipped();
        return out -> ProofWriter.join(report, proof, out);
    }

    public Explanation why(String id, String name) {
        return explain(
                id, (standing, explainer) -> solves.run(standing, cancellation -> explainer.of(name, cancellation)));
    }

    public Explanation unmatched(String id) {
        return explain(id, (standing, explainer) -> explainer.unmatched());
    }

    private Explanation explain(String id, BiFunction<Standing, Explainer, List<Explanation.Subject>> question) {
        Standing standing = solves.standing(id);
        Campaign campaign = standing.campaign();
        boolean finished = campaign.state() == CampaignState.FINISHED;
        Optional<Report> last = finished ? Optional.of(revision(campaign)) : Optional.empty();
        int[] plan = last.map(report -> indexes(standing, report))
                .orElseGet(() -> best(standing, standing.ledger()).solution().items());
        int[] late = last.filter(report -> campaign.late().answers() > 0)
                .map(report -> answeredSince(standing.ledger(), report))
                .orElse(new int[0]);
        Explainer.Background background = new Explainer.Background(
                store.query(tables -> departures(tables, standing)),
                late,
                late.length == 0 ? late : ifBetter(standing, plan));
        return new Explanation(
                finished ? campaign.progress().revisions() : 0,
                campaign.simulated(),
                question.apply(standing, new Explainer(standing.ledger(), plan, background)));
    }

    private static Map<String, String> departures(PlannerTables tables, Standing standing) {
        Campaign campaign = standing.campaign();
        Journal journal = tables.journal(campaign.id());
        Set<String> keptOut = journal.keptOut(History.Event.WITHDRAWN);
        Map<String, RunDecision> elsewhere = new HashMap<>();
        if (!keptOut.isEmpty()) {
            People people = new People(standing.problem(), campaign.ties().programme(), campaign.simulated());
            elsewhere.putAll(
                    SharedDecisions.exclusions(tables, campaign, people).items());
            elsewhere.keySet().retainAll(keptOut);
        }
        return Departures.inWords(journal.withdrawals(), elsewhere);
    }

    private static int[] answeredSince(Ledger ledger, Report report) {
        Set<String> counted = report.queries().stream()
                .filter(query -> query.value() != null)
                .map(Report.Asked::testId)
                .collect(Collectors.toCollection(HashSet::new));
        counted.addAll(
                requireNonNullElse(report.carried(), Map.<String, String>of()).keySet());
        Tests tests = ledger.problem().tests();
        return tests.all()
                .filter(test -> ledger.answerOf(test).isPresent() && !counted.contains(tests.id(test)))
                .toArray();
    }

    /** The best plan now; empty unless it beats this one. */
    private int[] ifBetter(Standing standing, int[] plan) {
        Outcome best = best(standing, standing.ledger());
        Ledger ledger = standing.ledger();
        return best.merits()
                        .beats(ledger.rating(ledger.pessimistic()).apply(plan).merits())
                ? best.solution().items()
                : new int[0];
    }

    /** It speaks of the last revision, which people may be acting on, and of the plan so far. */
    public Impact withdrawal(String id, Selection selection) {
        Standing standing = solves.standing(id);
        Problem problem = standing.problem();
        List<Departure> departures = Departure.of(problem, selection.people(), selection.itemIds());
        Set<String> leaving = departures.stream()
                .flatMap(each -> each.itemIds().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        problem.ids(standing.ledger().withdrawn()).forEach(leaving::remove);
        Set<String> donors =
                departures.stream().flatMap(each -> each.donors().stream()).collect(Collectors.toSet());
        Stream<Report> plans = Stream.concat(
                Stream.of(standing.campaign())
                        .filter(campaign -> campaign.progress().revisions() > 0)
                        .map(this::revision),
                Stream.of(standing)
                        .filter(now -> now.campaign().state() != CampaignState.FINISHED)
                        .map(this::soFar));
        return new Impact(
                departures.stream().map(Departure::title).toList(),
                leaving.size(),
                leaving.stream()
                        .filter(item -> standing.ledger().has(problem.indexOf(item), QueryState.OUT))
                        .toList(),
                plans.flatMap(plan -> broken(plan, leaving, donors)).distinct().toList());
    }

    private static Stream<String> broken(Report plan, Set<String> leaving, Set<String> donors) {
        Optional<ProgrammeReport> programme = Optional.ofNullable(plan.programme());
        List<String> locked = programme.map(ProgrammeReport::locked).orElse(List.of());
        return Stream.concat(
                plan.parts().entrySet().stream()
                        .filter(part -> part.getKey().stream().anyMatch(leaving::contains))
                        .map(part -> part.getValue()
                                + (part.getKey().stream().anyMatch(locked::contains) ? ", which is locked" : "")),
                programme.stream()
                        .flatMap(rules -> rules.chainEnds().stream())
                        .filter(end -> donors.contains(end.donor()))
                        .map(ProgrammeReport.ChainEnd::sentence));
    }

    private Report revision(Campaign campaign) {
        return Json.read(
                store.query(tables -> tables.documents(campaign.id())
                                .report(campaign.progress().revisions()))
                        .orElseThrow(() -> Campaigns.missing(campaign.id())),
                Report.class);
    }

    private static int[] indexes(Standing standing, Report report) {
        return report.selected().stream().mapToInt(standing.problem()::indexOf).toArray();
    }

    private Report soFar(Standing standing) {
        return Reports.of(best(standing, standing.ledger()), Estimates.NONE, edition(standing));
    }

    private Outcome best(Standing standing, Ledger ledger) {
        return solves.run(
                standing, cancellation -> BestNow.of(ledger, standing.campaign().options(), cancellation));
    }

    private Edition edition(Standing standing) {
        return store.query(tables -> CampaignReports.edition(
                tables, standing.campaign(), standing.ledger(), standing.expired(), new Scenario(List.of(), null)));
    }
}
