package dev.assay.internal.planner.actions.programme;

import static dev.assay.internal.model.Weights.ABSENT;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.programme.Listing;
import dev.assay.internal.contract.programme.PeriodReport;
import dev.assay.internal.contract.programme.PersonRecord;
import dev.assay.internal.contract.programme.ProgrammeEvent;
import dev.assay.internal.contract.programme.ProgrammeStatus;
import dev.assay.internal.contract.programme.Registered;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.formats.text.Dates;
import dev.assay.internal.model.Member;
import dev.assay.internal.model.Problem;
import dev.assay.internal.planner.actions.campaign.Standing;
import dev.assay.internal.planner.actions.campaign.WarmPlanners;
import dev.assay.internal.planner.actions.inquiry.Inquiries;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.CampaignState;
import dev.assay.internal.planner.rules.RunDecision;
import dev.assay.internal.planner.rules.Ties;
import dev.assay.internal.planner.rules.Transplant;
import dev.assay.internal.planner.rules.register.Achievements;
import dev.assay.internal.planner.rules.register.Census;
import dev.assay.internal.planner.rules.register.Edits;
import dev.assay.internal.planner.rules.register.ProgrammeRecord;
import dev.assay.internal.planner.store.Journal;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.planner.store.PlannerTables;
import dev.assay.internal.service.auth.Caller;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads standing programmes, for routes and pages. */
@ApplicationScoped
public class ProgrammeViews {
    private final PlannerStore store;
    private final WarmPlanners planners;
    private final Inquiries inquiries;
    private final Caller caller;

    ProgrammeViews(PlannerStore store, WarmPlanners planners, Inquiries inquiries, Caller caller) {
        this.store = store;
        this.planners = planners;
        this.inquiries = inquiries;
        this.caller = caller;
    }

    /** Those that the caller may see. */
    public List<String> names() {
        return store.query(tables -> tables.programmes().names()).stream()
                .filter(name -> caller.limit().map(own -> own.contains(name)).orElse(true))
                .toList();
    }

    public ProgrammeStatus status(String name) {
        return store.snapshot(tables -> {
            ProgrammeRecord record = tables.programmes().get(name);
            List<ProgrammeStatus.Run> runs = new ArrayList<>();
            List<ProgrammeStatus.Offered> exchanges = new ArrayList<>();
            for (Campaign campaign : record.runs()) {
                Ties.Run run = requireNonNull(campaign.ties().run());
                CampaignStatus status = tables.campaigns().brief(campaign);
                runs.add(0, new ProgrammeStatus.Run(run.number(), run.day().toString(), status));
                exchanges.addAll(0, exchanges(tables, campaign, status, record.transplants()));
            }
            return new ProgrammeStatus(
                    name,
                    record.simulated(),
                    record.options().texts(),
                    standings(record).stream()
                            .collect(Collectors.groupingBy(Registered::state, TreeMap::new, Collectors.counting())),
                    runs,
                    exchanges);
        });
    }

    private List<ProgrammeStatus.Offered> exchanges(
            PlannerTables tables, Campaign campaign, CampaignStatus status, List<Transplant> transplants) {
        Ties.Run run = requireNonNull(campaign.ties().run());
        Journal journal = tables.journal(campaign.id());
        Set<String> locked = journal.now(History.Event.LOCKED);
        Map<String, LocalDate> days = transplants.stream()
                .filter(done -> done.campaignId().equals(campaign.id()) && done.itemId() != null)
                .collect(Collectors.toMap(Transplant::id, Transplant::day));
        List<ProgrammeStatus.Offered> all = new ArrayList<>();
        BiConsumer<List<String>, List<String>> add = (arcs, state) ->
                all.add(new ProgrammeStatus.Offered(run.number(), campaign.id(), arcs, state.get(0), state.get(1)));
        if (!run.followed() && campaign.state() == CampaignState.FINISHED) {
            tables.documents(campaign.id()).lastReport().orElseThrow().parts().keySet().stream()
                    .filter(arcs -> Collections.disjoint(arcs, locked))
                    .forEach(arcs -> add.accept(List.copyOf(arcs), List.of("proposed", "")));
        }
        if (!locked.isEmpty()) {
            Problem problem = planners.problem(tables, campaign.id());
            problem
                    .constraints()
                    .parts(locked.stream().mapToInt(problem::indexOf).sorted().toArray())
                    .stream()
                    .map(problem::ids)
                    .forEach(arcs -> add.accept(arcs, progress(arcs, days, status)));
        }
        days.forEach((arc, day) -> {
            if (!locked.contains(arc)) {
                add.accept(List.of(arc), List.of("done", day.toString()));
            }
        });
        journal.all(History.Event.FELL_THROUGH)
                .forEach(entry ->
                        add.accept(List.of(entry.value().split(", ")), List.of("fell through", entry.reason())));
        return all;
    }

    /** A locked exchange's state, and the note on it. */
    private static List<String> progress(List<String> arcs, Map<String, LocalDate> days, CampaignStatus status) {
        List<String> done = arcs.stream().filter(days::containsKey).toList();
        if (!Collections.disjoint(arcs, status.lockedInDoubt())) {
            return List.of("in doubt", "DO NOT GO AHEAD");
        }
        if (done.size() == arcs.size()) {
            return List.of(
                    "done",
                    done.stream()
                            .map(arc -> String.valueOf(days.get(arc)))
                            .distinct()
                            .collect(joining(", ")));
        }
        return done.isEmpty() ? List.of("scheduled", "") : List.of("partly done", "done: " + String.join(", ", done));
    }

    public List<Registered> people(String name) {
        return standings(store.snapshot(tables -> tables.programmes().get(name)));
    }

    private List<Registered> standings(ProgrammeRecord record) {
        Census census = record.census();
        Set<String> withdrawn = record.decided(RunDecision.Kind.WITHDRAWN, all -> true);
        Set<String> scheduled = record.decided(RunDecision.Kind.SCHEDULED, all -> true);
        LocalDate today = today(record);
        return record.roster().latest().stream()
                .map(last -> {
                    Listing person = last.listing();
                    String state = !census.takesPart(last)
                            ? census.state(last)
                            : withdrawn.contains(person.title())
                                    ? "withdrawn"
                                    : scheduled.stream().anyMatch(arc -> Edits.isOf(person, arc))
                                            ? "scheduled"
                                            : census.state(last);
                    LocalDate since = record.roster().since(person.title());
                    LocalDate until = census.transplantOf(person)
                            .map(Transplant::day)
                            .orElse(census.takesPart(last) || Census.WAITING.contains(state) ? today : last.day());
                    return new Registered(
                            person,
                            state,
                            since.toString(),
                            Math.max(0, ChronoUnit.DAYS.between(since, until)),
                            last.serial());
                })
                .toList();
    }

    public PersonRecord person(String name, String who) {
        ProgrammeRecord record = store.snapshot(tables -> tables.programmes().get(name));
        Listing person = record.roster().find(who).listing();
        Registered registered = standings(record).stream()
                .filter(each -> each.listing().equals(person))
                .findFirst()
                .orElseThrow();
        List<ProgrammeEvent> events = new ArrayList<>(record.roster().events(person.title()));
        events.addAll(decisions(record).stream()
                .filter(event -> List.of(person.name(), person.title()).contains(event.about())
                        || Stream.of(event.about().split(", ")).anyMatch(arc -> Edits.isOf(person, arc)))
                .toList());
        Optional<Campaign> run = record.lastRun();
        Optional<Member> member = run.stream()
                .flatMap(last -> Member.all(planners.problem(last.id()).constraints()).stream())
                .filter(each ->
                        each.name().equals(person.name()) && each.role().equals(Listing.RECIPIENT) != person.gives())
                .findFirst();
        return new PersonRecord(
                registered,
                member.map(found -> "Run " + record.runs().size() + ": "
                                + inquiries
                                        .why(run.orElseThrow().id(), found.title())
                                        .subjects()
                                        .get(0)
                                        .reason())
                        .orElse(run.isEmpty() ? "There has been no run yet." : "They are not in the latest run."),
                member.map(found -> offers(run.orElseThrow().id(), found)).orElse(List.of()),
                store.query(tables -> tables.runRecords(name).resultsOf(person)),
                latestFirst(events));
    }

    private List<String> offers(String id, Member member) {
        Problem problem = planners.problem(id);
        long[] possible = store.snapshot(tables -> Standing.of(tables, id, problem))
                .ledger()
                .optimistic();
        return problem.ids(Arrays.stream(member.items())
                .filter(arc -> possible[arc] != ABSENT)
                .toArray());
    }

    /** The latest first. */
    public List<ProgrammeEvent> history(String name) {
        ProgrammeRecord record = store.snapshot(tables -> tables.programmes().get(name));
        List<ProgrammeEvent> events =
                new ArrayList<>(store.query(tables -> tables.programmes().ruleChanges(name)));
        record.roster()
                .latest()
                .forEach(last ->
                        events.addAll(record.roster().events(last.listing().title())));
        events.addAll(decisions(record));
        return latestFirst(events);
    }

    private static List<ProgrammeEvent> latestFirst(List<ProgrammeEvent> events) {
        return events.stream()
                .sorted(Comparator.<ProgrammeEvent, Instant>comparing(event -> Instant.parse(event.recordedAt()))
                        .reversed())
                .toList();
    }

    private List<ProgrammeEvent> decisions(ProgrammeRecord record) {
        return Stream.concat(
                        store.query(tables -> tables.runRecords(record.name()).setbacks()).stream(),
                        record.transplants().stream()
                                .map(done -> new ProgrammeEvent(
                                        done.day().toString(),
                                        done.doneAt().toString(),
                                        done.itemId() == null ? "gave to the waiting list" : "transplanted",
                                        done.id(),
                                        "",
                                        done.doneBy())))
                .toList();
    }

    /** An end that is null or empty is open. */
    public PeriodReport report(String name, @Nullable String from, @Nullable String to) {
        return store.snapshot(tables -> {
            ProgrammeRecord record = tables.programmes().get(name);
            return new Achievements(record, day(from), day(to), today(record))
                    .report(
                            tables.runRecords(name).tested(),
                            tables.runRecords(name).setbacks());
        });
    }

    private static @Nullable LocalDate day(@Nullable String text) {
        return text == null || text.isBlank() ? null : LocalDate.ofInstant(Dates.parse(text.strip()), ZoneOffset.UTC);
    }

    /** Or the day of the last run, if that is dated ahead. */
    private LocalDate today(ProgrammeRecord record) {
        LocalDate today = LocalDate.ofInstant(store.now(), ZoneId.systemDefault());
        return record.lastRun()
                .map(run -> requireNonNull(run.ties().run()).day())
                .filter(today::isBefore)
                .orElse(today);
    }
}
