package dev.assay.internal.planner.flow;

import dev.assay.internal.formats.history.HistoryFile;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.formats.proof.ProofWriter;
import dev.assay.internal.contract.http.Proposal;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Problem;
import dev.assay.internal.planner.store.Campaign;
import dev.assay.internal.planner.store.Campaigns;
import dev.assay.internal.planner.store.Documents;
import dev.assay.internal.planner.store.Journal;
import dev.assay.internal.planner.store.Proofs;
import dev.assay.internal.planner.store.Queries;
import dev.assay.internal.planner.store.QueryRow;
import dev.assay.internal.service.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.StreamingOutput;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Reads what a campaign has on record: its proposal, its reports and its history. */
@ApplicationScoped
public class Records {
    private final Jdbi jdbi;
    private final Workbenches workbenches;

    Records(Jdbi jdbi, Workbenches workbenches) {
        this.jdbi = jdbi;
        this.workbenches = workbenches;
    }

    public Proposal proposal(String id) {
        return findProposal(id).orElseThrow(() -> Refusal.conflict("No round is waiting for approval."));
    }

    public Optional<Proposal> findProposal(String id) {
        Problem problem = workbenches.problem(id);
        return snapshot(sql -> {
            Campaign campaign = new Campaigns(sql).get(id);
            if (!campaign.awaitingApproval()) {
                return Optional.empty();
            }
            List<Query> queries = new Documents(sql, id).proposal().queries();
            return Optional.of(new Proposal(
                    campaign.version(),
                    campaign.rounds() + 1,
                    Decimals.decimal(queries.stream()
                            .mapToLong(query -> problem.item(query.item()).cost())
                            .sum()),
                    queries.stream()
                            .map(query ->
                                    new Proposal.Test(problem.item(query.item()).id(), query.reason()))
                            .toList()));
        });
    }

    /** As JSON. Without a revision, the one that stands. */
    public String report(String id, @Nullable Integer revision) {
        return snapshot(sql -> {
            Campaign campaign = new Campaigns(sql).get(id);
            boolean finished = campaign.state() == Campaign.State.FINISHED;
            if (revision == null && !finished) {
                throw Refusal.conflict(whyNoReport(campaign));
            }
            int wanted = requireNonNullElse(revision, campaign.revisions());
            String report = new Documents(sql, id)
                    .report(wanted)
                    .orElseThrow(() -> Refusal.notFound(
                            "There is no revision " + wanted + ". The campaign has " + campaign.revisions() + "."));
            if (!finished || wanted != campaign.revisions()) {
                return Json.write(Json.read(report, ObjectNode.class).put("superseded", true));
            }
            // A doubt can come and go while the plan stands, so it is not stored with it.
            List<String> suspended = new Queries(sql, id)
                    .inDoubt().stream()
                            .filter(QueryRow::suspended)
                            .map(row -> row.item().id())
                            .toList();
            return suspended.isEmpty()
                    ? report
                    : Json.write(Json.read(report, ObjectNode.class).putPOJO("suspended", suspended));
        });
    }

    /** A report with its proof. Without a revision, the one that stands. */
    public StreamingOutput proofFile(String id, @Nullable Integer revision) {
        String report = report(id, revision);
        int found = Json.read(report, ObjectNode.class).path("revision").asInt();
        Proofs.Stored proof = jdbi.withHandle(sql -> new Proofs(sql, id).ofReport(found))
                .orElseThrow(() -> Refusal.conflict("Revision " + found
                        + " was finished before Assay kept proofs. Check its history with 'assay verify' instead."));
        return out -> ProofWriter.join(report, proof.zipped(), out);
    }

    private static String whyNoReport(Campaign campaign) {
        if (campaign.failure() != null) {
            return "The campaign has failed. " + campaign.failure();
        }
        return (campaign.revisions() > 0 ? "Revision " + campaign.revisions() + " is superseded. " : "")
                + "The campaign is still " + campaign.state().label() + ". Wait for it to finish.";
    }

    public History history(String id) {
        Problem problem = workbenches.problem(id);
        String digest = HistoryFile.digest(problem);
        return snapshot(sql -> {
            Campaign campaign = new Campaigns(sql).get(id);
            String start = campaign.createdAt().toString();
            List<History.Entry> entries = new ArrayList<>();
            entries.add(new History.Entry(
                    start,
                    History.Event.SUBMITTED,
                    id,
                    digest,
                    0,
                    0,
                    campaign.setup().submittedBy()));
            campaign.setup()
                    .options()
                    .forEach((name, value) ->
                            entries.add(new History.Entry(start, History.Event.OPTION, name, value, 0, 0, "")));
            IntStream.range(0, problem.size())
                    .forEach(item -> problem.item(item)
                            .known()
                            .ifPresent(answer -> entries.add(new History.Entry(
                                    problem.item(item)
                                            .knownAt()
                                            .map(Instant::toString)
                                            .orElse(start),
                                    History.Event.KNOWN,
                                    problem.item(item).id(),
                                    problem.domain(item).format(answer),
                                    0,
                                    0,
                                    ""))));
            int givenAtStart = entries.size();
            entries.addAll(new Journal(sql, id).entries());
            Documents documents = new Documents(sql, id);
            List<Instant> times = documents.reportTimes();
            for (int revision = 1; revision <= times.size(); revision++) {
                entries.addAll(plan(
                        Json.read(documents.report(revision).orElseThrow(), Report.class),
                        times.get(revision - 1).toString()));
            }
            entries.subList(givenAtStart, entries.size())
                    .sort(Comparator.comparing(entry -> Instant.parse(entry.at())));
            return new History(entries);
        });
    }

    private static List<History.Entry> plan(Report report, String at) {
        List<History.Entry> entries = new ArrayList<>(List.of(
                new History.Entry(
                        at,
                        History.Event.PLAN,
                        report.stopReason(),
                        report.value().toPlainString(),
                        report.revision(),
                        0,
                        ""),
                new History.Entry(
                        at, History.Event.BOUND, "", report.upperBound().toPlainString(), report.revision(), 0, "")));
        for (int i = 0; i < report.selected().size(); i++) {
            entries.add(new History.Entry(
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

    private <T> T snapshot(Function<Handle, T> reading) {
        return jdbi.inTransaction(
                org.jdbi.v3.core.transaction.TransactionIsolationLevel.REPEATABLE_READ, reading::apply);
    }
}
