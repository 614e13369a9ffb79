package dev.assay.internal.planner.actions.programme;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.http.Reasons;
import dev.assay.internal.contract.programme.Listing;
import dev.assay.internal.contract.programme.PersonEdit;
import dev.assay.internal.contract.programme.RegisterUpdate;
import dev.assay.internal.contract.record.Forgetting;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.formats.lists.Listings;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.exchange.Levels;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.OptionScope;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.planner.actions.campaign.LockedCampaign;
import dev.assay.internal.planner.actions.campaign.WarmPlanners;
import dev.assay.internal.planner.actions.control.CampaignControl;
import dev.assay.internal.planner.actions.record.OracleClient;
import dev.assay.internal.planner.actions.record.RegisterFollower;
import dev.assay.internal.planner.actions.record.Relations;
import dev.assay.internal.planner.actions.submission.Predecessors;
import dev.assay.internal.planner.actions.submission.Submissions;
import dev.assay.internal.planner.actions.submission.Upload;
import dev.assay.internal.planner.rules.CampaignEvent;
import dev.assay.internal.planner.rules.CampaignState;
import dev.assay.internal.planner.rules.LabChoice;
import dev.assay.internal.planner.rules.Pseudonym;
import dev.assay.internal.planner.rules.RunDecision;
import dev.assay.internal.planner.rules.register.Edits;
import dev.assay.internal.planner.rules.register.ProgrammeRecord;
import dev.assay.internal.planner.rules.register.Roster;
import dev.assay.internal.planner.rules.register.Uptake;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.planner.store.PlannerTables;
import dev.assay.internal.service.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Keeps a programme's rules and people. Every change reaches its runs in the same transaction. {@code by} is who makes it. */
@ApplicationScoped
public class Registrar {
    private final PlannerStore store;
    private final WarmPlanners planners;
    private final Relations relations;
    private final Predecessors predecessors;
    private final CampaignControl control;
    private final OracleClient oracle;

    Registrar(
            PlannerStore store,
            WarmPlanners planners,
            Relations relations,
            Predecessors predecessors,
            CampaignControl control,
            OracleClient oracle) {
        this.store = store;
        this.planners = planners;
        this.relations = relations;
        this.predecessors = predecessors;
        this.control = control;
        this.oracle = oracle;
    }

    /** The same again does nothing. */
    public void create(String name, Map<String, String> given, Upload upload, String by) {
        if (!name.matches("[\\w-]{1,64}")) {
            throw new InvalidInputException(
                    "A programme's name (" + name + ") has up to 64 letters, digits and hyphens, such as north-west.");
        }
        Settings own = Settings.checked(given, Submissions.OPTIONS);
        Settings options = checked(own.over(predecessors.kept(own)));
        Listings lists = Listings.read(upload.files(), ReadOptions.from(options));
        store.run(tables -> {
            tables.decisions().lock();
            Optional<Settings> existing = tables.programmes().options(name);
            if (existing.filter(options::equals).isPresent()) {
                return;
            }
            if (!tables.programmes()
                    .insert(
                            name,
                            own.given(Catalogue.AFTER)
                                    .map(id -> tables.campaigns().get(id).ties().programme())
                                    .orElseGet(() -> UUID.randomUUID().toString()))) {
                throw Refusal.conflict(
                        existing.isPresent()
                                ? "There is a programme '" + name
                                        + "' already, with other options. Change those, or choose another name."
                                : "That campaign has been taken over by another programme.");
            }
            tables.programmes().saveOptions(name, options, day(options), by);
            take(tables, tables.programmes().get(name), lists, upload, options, by);
        });
    }

    private Settings checked(Settings options) {
        if (new Options(options).strategy().isThePapers()) {
            throw new InvalidInputException("The paper's strategies know no programme's rules. Choose another.");
        }
        options.given(Catalogue.OBJECTIVE)
                .ifPresent(levels -> Levels.expanded(List.of(levels.strip().split(" *, *", -1))));
        String lab = LabChoice.from(options).name();
        List<String> labs = oracle.labs();
        if (!labs.contains(lab)) {
            throw new InvalidInputException(
                    "There is no lab '" + lab + "'. Use one of: " + String.join(", ", labs) + ".");
        }
        return options;
    }

    /** They hold from the next run on. One that is given empty is dropped. */
    public void changeRules(String name, Map<String, String> given, String by) {
        Settings dropped = new Settings(given);
        Settings kept = Settings.checked(
                given.entrySet().stream()
                        .filter(option -> !option.getValue().isBlank())
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)),
                Submissions.OPTIONS);
        if (kept.given(Catalogue.AFTER).isPresent()) {
            throw new InvalidInputException("after is for a new programme. Leave it out.");
        }
        checked(kept.over(
                store.<Settings>query(tables -> tables.programmes().get(name).options())
                        .without(dropped)));
        change(name, (tables, before) -> {
            Settings options = kept.over(before.options().without(dropped));
            tables.programmes().saveOptions(name, options, day(Settings.NONE), by);
            if (!before.runs().isEmpty() && tables.programmes().get(name).simulated() != before.simulated()) {
                throw Refusal.conflict(
                        "Simulated and real results never meet. Make a new programme for the other kind of lab.");
            }
            return follow(tables, name, day(options));
        });
    }

    /**
     * Takes in whole lists. Reading options that are given hold from now on, but for the date and the encoding.
     *
     * @param seen if given, they are refused unless the register is still as a rehearsal has found it
     */
    public RegisterUpdate update(
            String name, Upload upload, Map<String, String> given, boolean rehearsal, @Nullable Long seen, String by) {
        if (upload.files().isEmpty() && upload.known().isEmpty()) {
            throw new InvalidInputException("Give the lists of donors and recipients.");
        }
        Settings own = Settings.checked(given, Catalogue.of(OptionScope.READING));
        Settings options = store.query(tables -> tables.programmes().get(name)).options();
        Listings lists = Listings.read(upload.files(), ReadOptions.from(own, options));
        return change(name, (tables, before) -> {
            if (seen != null && seen != before.roster().serial()) {
                throw Refusal.conflict(
                        "The register has changed since you looked. Look at what these lists would change again.");
            }
            Supplier<RegisterUpdate> work = () -> {
                tables.programmes()
                        .saveOptions(
                                name,
                                own.without(Catalogue.AS_OF, Catalogue.ENCODING, Catalogue.EXPLAIN)
                                        .over(before.options()),
                                day(own.over(options)),
                                by);
                return take(tables, before, lists, upload, own.over(options), by);
            };
            return rehearsal ? tables.undone(work).unstored() : work.get();
        });
    }

    private RegisterUpdate take(
            PlannerTables tables, ProgrammeRecord before, Listings lists, Upload upload, Settings settings, String by) {
        Uptake uptake = lists.people().isEmpty()
                ? Uptake.ofNobody(before)
                : Uptake.ofLists(before, lists.people(), settings.get(Catalogue.EXACT_NAMES));
        lists.tables().forEach(table -> tables.programmes().saveFile(before.name(), false, table));
        upload.known().ifPresent(sheet -> tables.programmes().saveFile(before.name(), true, sheet));
        tables.programmes().append(before.name(), uptake.entries(), day(settings), by, "");
        return uptake.summary(follow(tables, before.name(), day(settings)), lists.notices());
    }

    public RegisterUpdate edit(String name, PersonEdit edit, String by) {
        String reason = Reasons.checked(edit.reason());
        return change(name, (tables, before) -> {
            Roster.Change last = before.roster().find(requireNonNullElse(edit.name(), ""));
            if (edit.seen() != null && edit.seen() != last.serial()) {
                throw Refusal.conflict(
                        last.listing().title() + " has been changed since you looked. Look at them again.");
            }
            Uptake uptake = Uptake.ofOne(before, Edits.apply(before, last, requireNonNullElse(edit.cells(), Map.of())));
            tables.programmes().append(name, uptake.entries(), day(Settings.NONE), by, reason);
            return uptake.summary(follow(tables, name, day(Settings.NONE)), List.of());
        });
    }

    /** First they leave, so that no run asks anything more of them. Then the oracle forgets them, and last the planner, so a failure can be repeated. */
    public void erase(String name, String who, String by) {
        Listing person = change(name, (tables, before) -> {
            Roster.Change last = before.roster().find(who);
            if (before.decided(RunDecision.Kind.SCHEDULED, all -> true).stream()
                    .anyMatch(arc -> Edits.isOf(last.listing(), arc))) {
                throw Refusal.conflict(
                        last.listing().title() + " is in a scheduled exchange. Record or unlock that first.");
            }
            if (last.listed() || before.census().takesPart(last)) {
                tables.programmes()
                        .append(
                                name,
                                List.of(new Uptake.Entry(last.listing().with(Listing.STATUS, "withdrawn"), false)),
                                day(Settings.NONE),
                                by,
                                "");
            }
            follow(tables, name, day(Settings.NONE));
            return last.listing();
        });
        if (Pseudonym.isIn(person.name())) {
            return;
        }
        relations.settleAll();
        ProgrammeRecord record = store.query(tables -> tables.programmes().get(name));
        String pseudonym =
                Pseudonym.numbered(record.roster().of(person.title()).get(0).serial());
        record.runs()
                .forEach(run -> oracle.forget(new Forgetting(
                        run.id(),
                        person.title(),
                        new Pseudonym(person, pseudonym, planners.problem(run.id())).items())));
        change(name, (tables, before) -> {
            before.runs().forEach(run -> eraseFrom(LockedCampaign.of(tables, run.id()), person, pseudonym));
            tables.erasures(name)
                    .fromRegister(
                            person,
                            pseudonym,
                            Uptake.keys(person, before.options().get(Catalogue.EXACT_NAMES)).stream()
                                    .map(before::digest)
                                    .toList());
            return person;
        });
    }

    private void eraseFrom(LockedCampaign run, Listing person, String pseudonym) {
        Problem problem = planners.problem(run.tables(), run.id());
        KidneyPool pool = (KidneyPool) problem.constraints();
        if ((person.gives() ? pool.donors() : pool.recipients()).contains(person.name())) {
            run.tables()
                    .erasures(requireNonNull(run.campaign().ties().programmeName()))
                    .fromRun(
                            run.id(),
                            person,
                            new Pseudonym(person, pseudonym, problem),
                            problem,
                            run.tables().now().toEpochMilli());
            if (run.campaign().state() != CampaignState.FINISHED
                    || !requireNonNull(run.campaign().ties().run()).followed()) {
                LockedCampaign.of(run.tables(), run.id()).queriesChanged(CampaignEvent.News.REVISION);
            }
        } else {
            run.tables()
                    .erasures(requireNonNull(run.campaign().ties().programmeName()))
                    .fromNotes(run.id(), new Pseudonym(person, pseudonym, problem));
        }
    }

    public void delete(String name) {
        relations.settleAll();
        change(name, (tables, before) -> {
            before.runs().forEach(run -> control.erase(tables, run.id()));
            tables.programmes().delete(name);
            return before;
        });
    }

    private <T> T change(String name, BiFunction<PlannerTables, ProgrammeRecord, T> work) {
        T result = store.call(tables -> {
            tables.decisions().lock();
            return work.apply(tables, tables.programmes().get(name));
        });
        relations.settleIfPossible();
        return result;
    }

    /** Refuses a register that gives no pool by the rules. */
    private ProgrammeRecord follow(PlannerTables tables, String name, LocalDate day) {
        ProgrammeRecord record = tables.programmes().get(name);
        if (record.roster().serial() > 0) {
            record.pool(record.census().listings(), record.options(), record.notBefore(day));
        }
        new RegisterFollower(tables, planners, record).follow();
        return record;
    }

    private LocalDate day(Settings settings) {
        return settings.given(Catalogue.AS_OF)
                .orElseGet(() -> LocalDate.ofInstant(store.now(), ZoneId.systemDefault()));
    }
}
