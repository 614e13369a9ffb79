package dev.assay.internal.planner.actions.control;

import dev.assay.internal.contract.http.Reasons;
import dev.assay.internal.contract.http.Selection;
import dev.assay.internal.contract.http.Surgery;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.formats.text.Dates;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Sets;
import dev.assay.internal.planner.actions.campaign.LockedCampaign;
import dev.assay.internal.planner.actions.campaign.Standing;
import dev.assay.internal.planner.actions.record.Relations;
import dev.assay.internal.planner.actions.record.SharedDecisions;
import dev.assay.internal.planner.rules.CampaignEvent;
import dev.assay.internal.planner.rules.Operations;
import dev.assay.internal.planner.rules.Ties;
import dev.assay.internal.planner.rules.Transplant;
import dev.assay.internal.planner.store.Documents;
import dev.assay.internal.service.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An exchange's way from offer to transplant: it is locked, and then done or released. {@code by} is who says so, for the history. */
@ApplicationScoped
public class Scheduling {
    private final Relations relations;

    Scheduling(Relations relations) {
        this.relations = relations;
    }

    /**
     * Keeps these exchanges of the last plan in every later one, and their people out of every other run. Each goes by one of its transplants or people.
     *
     * @param seen if given, the revision that the person had before them
     */
    public void lock(String id, List<String> names, @Nullable Integer seen, String by) {
        relations.decide(id, (campaign, others) -> {
            if (seen != null && seen != campaign.campaign().progress().revisions()) {
                throw Refusal.conflict("There is a newer plan than the one that you looked at. Look at it again.");
            }
            if (Optional.ofNullable(campaign.campaign().ties().run())
                    .filter(Ties.Run::followed)
                    .isPresent()) {
                throw Refusal.conflict("A later run of the programme has started. Lock the exchange there.");
            }
            Ledger ledger = ledger(others);
            try {
                change(
                        campaign,
                        History.Event.LOCKED,
                        CampaignControl.requireSome(names).stream()
                                .flatMap(name -> ledger.problem().ids(ledger.lock(name)).stream())
                                .toList(),
                        by);
                campaign.journal()
                        .noteChecks(ledger.problem(), ledger.commitments().lockedArcs());
            } catch (IllegalStateException e) {
                throw Refusal.conflict(e.getMessage() + ". Wait for the next plan.");
            }
        });
    }

    /** The start of a chain that has been done stays locked. */
    public void unlock(String id, List<String> names, @Nullable String given, String by) {
        String reason = Reasons.checked(given);
        relations.decide(id, (campaign, others) -> {
            Ledger ledger = ledger(others);
            Set<String> done = campaign.journal().done();
            Set<String> released = new LinkedHashSet<>();
            for (String name : CampaignControl.requireSome(names)) {
                int[] arcs = ledger.copy().unlock(name);
                List<String> all = ledger.problem().ids(arcs);
                List<String> left =
                        all.stream().filter(arc -> !done.contains(arc)).toList();
                if (left.isEmpty()) {
                    throw Refusal.conflict("The exchange with '" + name
                            + "' has been done. If that was recorded by mistake, undo it first.");
                }
                if (released.addAll(
                        ledger.sureSituation().pool.fromAltruist(arcs[0])
                                ? all.stream().dropWhile(done::contains).toList()
                                : all)) {
                    campaign.journal()
                            .noteInFull(
                                    History.Event.FELL_THROUGH,
                                    List.of(left.get(0)),
                                    String.join(", ", left),
                                    "",
                                    reason,
                                    by);
                }
            }
            change(campaign, History.Event.UNLOCKED, List.copyOf(released), by);
        });
    }

    /** Records what has been done, and locks its exchange. A repeat changes nothing, unless it gives another day. */
    public void transplanted(String id, Surgery surgery, String by) {
        List<String> names = CampaignControl.requireSome(Selection.names(surgery.names()));
        relations.decide(id, (campaign, others) -> {
            if (!others.people().problem().constraints().passOrFail()) {
                throw new InvalidInputException("Only a kidney pool has transplants.");
            }
            for (String name : names) {
                Ledger ledger = ledger(others);
                Operations.Found found = find(
                        campaign,
                        ledger,
                        new Operations(
                                id,
                                ledger.problem(),
                                ledger.sureSituation(),
                                day(campaign, surgery.date()),
                                by,
                                campaign.tables().now()),
                        name,
                        Boolean.TRUE.equals(surgery.only()));
                if (Boolean.TRUE.equals(surgery.undo())) {
                    undo(campaign, ledger, found, by);
                } else {
                    record(others, ledger, found, surgery.date() != null, by);
                }
            }
        });
    }

    /** A run that is itself dated ahead is a rehearsal, and takes any day. */
    private static LocalDate day(LockedCampaign campaign, @Nullable String given) {
        LocalDate today = LocalDate.ofInstant(campaign.tables().now(), ZoneId.systemDefault());
        LocalDate ofRun = Optional.ofNullable(campaign.campaign().ties().run())
                .map(Ties.Run::day)
                .filter(today::isBefore)
                .orElse(today);
        LocalDate day = given == null ? ofRun : LocalDate.ofInstant(Dates.parse(given), ZoneOffset.UTC);
        if (day.isAfter(today.plusDays(1)) && ofRun.equals(today)) {
            throw new InvalidInputException("The date (" + day
                    + ") is in the future. Lock an exchange that is scheduled, and record it once it is done.");
        }
        return day;
    }

    /** A person's name is looked for in the locks and the last plan. Only a transplant's id reaches back into plans that have been superseded. */
    private static Operations.Found find(
            LockedCampaign campaign, Ledger ledger, Operations operations, String name, boolean only) {
        Documents documents = campaign.tables().documents(campaign.id());
        Problem problem = ledger.problem();
        int revisions = campaign.campaign().progress().revisions();
        Supplier<Optional<Operations.Found>> earlier = () -> IntStream.iterate(
                        revisions - 1, revision -> revision > 0 && problem.indexOf(name) >= 0, revision -> revision - 1)
                .mapToObj(revision ->
                        Json.read(documents.report(revision).orElseThrow(), Report.class).selected().stream()
                                .mapToInt(problem::indexOf)
                                .toArray())
                .flatMap(plan -> operations.in(plan, name, only).stream())
                .findFirst();
        Supplier<Optional<Operations.Found>> recorded =
                () -> campaign.tables().transplants().ofCampaign(campaign.id()).stream()
                        .filter(done -> Arrays.asList(done.itemId(), done.donor(), done.recipient())
                                .contains(name))
                        .findFirst()
                        .map(done -> new Operations.Found(new int[0], List.of(done)));
        return operations
                .in(ledger.commitments().lockedArcs(), name, only)
                .or(recorded)
                .or(() -> operations.in(ledger.lastPlan(), name, only))
                .or(() -> revisions == 0 ? Optional.empty() : operations.ofIdleAltruist(ledger.lastPlan(), name))
                .or(earlier)
                .orElseThrow(
                        () -> new InvalidInputException(
                                "'" + name
                                        + "' is in no exchange that is locked, or in the last plan. Name one of an earlier plan by the id of a transplant."));
    }

    private static void record(
            SharedDecisions others, Ledger ledger, Operations.Found found, boolean dated, String by) {
        LockedCampaign campaign = others.campaign();
        List<Transplant> before = campaign.tables().transplants().ofCampaign(campaign.id());
        BitSet locked = Sets.of(ledger.commitments().lockedArcs());
        int[] unlocked =
                Arrays.stream(found.arcs()).filter(arc -> !locked.get(arc)).toArray();
        Arrays.stream(unlocked).forEach(locked::set);
        if (ledger.problem().constraints().violation(locked.stream().toArray()).isPresent()) {
            throw Refusal.conflict(
                    "One of that exchange's people is in another one that is locked. Unlock that first.");
        }
        boolean inDoubt = !campaign.journal().lockedInDoubt().isEmpty();
        List<Transplant> news = found.done().stream()
                .filter(done -> before.stream().noneMatch(each -> each.id().equals(done.id())))
                .toList();
        for (Transplant done : news.isEmpty() && dated ? corrected(found, before) : news) {
            if (others.hasDoneElsewhere(done)
                    || before.stream()
                            .anyMatch(each -> !each.id().equals(done.id())
                                    && (each.donor().equals(done.donor())
                                            || (done.recipient() != null
                                                    && done.recipient().equals(each.recipient()))))) {
                throw Refusal.conflict("Somebody of '" + done.id()
                        + "' has received or given already. If that was recorded by mistake, undo it first.");
            }
            campaign.tables().transplants().save(done);
            campaign.journal()
                    .noteInFull(
                            done.itemId() == null ? History.Event.DONATED : History.Event.TRANSPLANTED,
                            List.of(done.id()),
                            done.day().toString(),
                            "",
                            "",
                            by);
        }
        campaign.journal().markWithdrawn();
        campaign.journal().noteChecks(ledger.problem(), unlocked);
        campaign.journal().noteItems(History.Event.LOCKED, ledger.problem().ids(unlocked), by);
        if (unlocked.length > 0 || (inDoubt && !news.isEmpty())) {
            campaign.queriesChanged(CampaignEvent.News.REVISION);
        }
    }

    /** A chain may have been done on several days, so there only the last transplant that is named takes the new one. */
    private static List<Transplant> corrected(Operations.Found found, List<Transplant> before) {
        Transplant last = found.done().get(found.done().size() - 1);
        return before.stream()
                .filter(each -> found.done().get(0).partner() == null
                        ? each.id().equals(last.id())
                        : found.done().stream().anyMatch(done -> done.id().equals(each.id())))
                .flatMap(each -> found.done().stream()
                        .filter(done ->
                                done.id().equals(each.id()) && !done.day().equals(each.day())))
                .toList();
    }

    /** Of a chain, from the name on. The exchange stays locked. */
    private static void undo(LockedCampaign campaign, Ledger ledger, Operations.Found found, String by) {
        Transplant named = found.done().get(found.done().size() - 1);
        List<String> ids = ledger.problem().ids(found.arcs());
        boolean chain = ids.size() > 0 && ledger.sureSituation().pool.fromAltruist(found.arcs()[0]);
        Set<String> wrong = Stream.concat(
                        chain
                                ? ids.stream().dropWhile(arc -> !arc.equals(named.id()))
                                : found.done().stream().map(Transplant::id),
                        Stream.of(named.id()))
                .collect(Collectors.toSet());
        List<Transplant> all = campaign.tables().transplants().ofCampaign(campaign.id());
        Set<String> received = all.stream()
                .filter(done -> wrong.contains(done.id()))
                .map(Transplant::recipient)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        List<Transplant> undone = all.stream()
                .filter(done ->
                        wrong.contains(done.id()) || (done.itemId() == null && received.contains(done.partner())))
                .toList();
        undone.forEach(campaign.tables().transplants()::delete);
        change(
                campaign,
                History.Event.UNDONE,
                undone.stream().map(Transplant::id).toList(),
                by);
        campaign.journal().markWithdrawn();
    }

    private static Ledger ledger(SharedDecisions decisions) {
        return Standing.of(
                        decisions.campaign().tables(),
                        decisions.campaign().id(),
                        decisions.people().problem())
                .ledger();
    }

    private static void change(LockedCampaign campaign, History.Event event, List<String> arcs, String by) {
        if (!arcs.isEmpty()) {
            campaign.journal().noteItems(event, arcs, by);
            campaign.queriesChanged(CampaignEvent.News.REVISION);
        }
    }
}
