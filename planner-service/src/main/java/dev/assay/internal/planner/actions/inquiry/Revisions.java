package dev.assay.internal.planner.actions.inquiry;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.assay.internal.contract.report.History;
import dev.assay.internal.contract.report.PlanChanges;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.planner.actions.report.CampaignReports;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.service.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says what changed between two revisions of a plan, and why. */
@ApplicationScoped
public class Revisions {
    private static final int MOST_CAUSES = 200;

    private static final Set<History.Event> VOIDING = EnumSet.of(
            History.Event.CORRECTION,
            History.Event.RETRACTION,
            History.Event.EXPIRED,
            History.Event.LEFT,
            History.Event.WITHDRAWN,
            History.Event.DECIDED,
            History.Event.REINSTATED,
            History.Event.LOCKED,
            History.Event.UNLOCKED,
            History.Event.CONTINUED,
            History.Event.OPTION);

    private final PlannerStore store;
    private final CampaignReports reports;

    Revisions(PlannerStore store, CampaignReports reports) {
        this.store = store;
        this.reports = reports;
    }

    /** Without numbers, the last and the one before it. */
    public PlanChanges changes(String id, @Nullable Integer from, @Nullable Integer to) {
        List<Instant> times = store.query(
                tables -> tables.documents(tables.campaigns().get(id).id()).reportTimes());
        if (times.size() < 2) {
            throw Refusal.conflict("The campaign has " + Wording.count(times.size(), "revision")
                    + ", so there is nothing to compare yet.");
        }
        Report after = reports.typed(id, requireNonNullElse(to, times.size()));
        Report before = reports.typed(id, requireNonNullElse(from, Math.max(1, after.revision() - 1)));
        if (before.revision() >= after.revision()) {
            throw new InvalidInputException("Compare an earlier revision with a later one.");
        }
        List<History.Entry> entries = reports.happenings(id).stream()
                .filter(entry -> VOIDING.contains(entry.event())
                        || (entry.event() == History.Event.SHARED
                                && !entry.earlier().isEmpty()))
                .filter(entry -> Instant.parse(entry.at()).isAfter(times.get(before.revision() - 1))
                        && !Instant.parse(entry.at()).isAfter(times.get(after.revision() - 1)))
                .toList();
        Map<String, String> news = newAnswers(before, after);
        List<String> causes = new ArrayList<>(entries.stream()
                .filter(entry -> !leftWithSomebody(entry))
                .limit(MOST_CAUSES)
                .map(Revisions::cause)
                .toList());
        if (!news.isEmpty()) {
            causes.add(Wording.count(news.size(), "new answer") + " came in.");
        }
        entries.forEach(entry -> whatBefell(entry).ifPresent(words -> news.put(entry.id(), words)));
        return PlanChanges.between(before, after, news, causes);
    }

    private static Map<String, String> newAnswers(Report before, Report after) {
        Set<String> answered = before.queries().stream()
                .filter(query -> query.value() != null)
                .map(Report.Asked::id)
                .collect(Collectors.toSet());
        Map<String, String> news = new HashMap<>();
        for (Report.Asked query : after.queries()) {
            if (query.value() != null && !answered.contains(query.id())) {
                news.put(
                        query.id(),
                        "came back as "
                                + requireNonNullElse(
                                        query.outcome(), query.value().toPlainString()));
            }
        }
        return news;
    }

    private static boolean leftWithSomebody(History.Entry entry) {
        return entry.event() == History.Event.WITHDRAWN && !entry.value().isEmpty();
    }

    private static Optional<String> whatBefell(History.Entry entry) {
        return Optional.ofNullable(
                switch (entry.event()) {
                    case CORRECTION -> "was corrected to " + entry.outcome();
                    case RETRACTION -> "had its answer retracted or suspended";
                    case SHARED ->
                        entry.value().isEmpty()
                                ? "was suspended by " + entry.by()
                                : "was corrected to " + entry.outcome();
                    case EXPIRED -> "had a known result that no longer counts";
                    case WITHDRAWN -> leftWithSomebody(entry) ? "left with " + entry.value() : "was withdrawn";
                    default -> null;
                });
    }

    private static String cause(History.Entry entry) {
        return Stream.of(
                                entry.what() + (entry.id().isEmpty() ? "" : ":"),
                                entry.id(),
                                entry.outcome(),
                                entry.by().isEmpty() ? "" : "by " + entry.by())
                        .filter(words -> !words.isEmpty())
                        .collect(joining(" "))
                + (entry.reason().isEmpty() ? "" : ". Reason: " + entry.reason());
    }
}
