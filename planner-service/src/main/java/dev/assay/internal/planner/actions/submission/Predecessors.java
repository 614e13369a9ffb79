package dev.assay.internal.planner.actions.submission;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.events.Suspension;
import dev.assay.internal.contract.http.Succession;
import dev.assay.internal.contract.report.RuleFlags;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.read.RuleOptions;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Member;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.options.CampaignOption;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.ChainEnd;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.planner.actions.campaign.WarmPlanners;
import dev.assay.internal.planner.actions.record.OracleClient;
import dev.assay.internal.planner.actions.record.Relations;
import dev.assay.internal.planner.rules.Ageing;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.Enrolments;
import dev.assay.internal.planner.rules.Exclusions;
import dev.assay.internal.planner.rules.People;
import dev.assay.internal.planner.rules.RunDecision;
import dev.assay.internal.planner.store.PlannerStore;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;

/** What a new run has from the one before it: its options and rules, and what is known and decided of its people. */
@ApplicationScoped
public class Predecessors {
    /**
     * How a run would start.
     *
     * @param problem with what is known from elsewhere as known results, and what cannot be had at its worst. Only for a preview
     */
    public record Outlook(Problem problem, Succession succession) {}

    private static final int MOST_NAMED = 20;

    private final PlannerStore store;
    private final WarmPlanners planners;
    private final OracleClient oracle;
    private final Relations relations;

    Predecessors(PlannerStore store, WarmPlanners planners, OracleClient oracle, Relations relations) {
        this.store = store;
        this.planners = planners;
        this.oracle = oracle;
        this.relations = relations;
    }

    Optional<Campaign> earlier(Settings settings) {
        return settings.given(Catalogue.AFTER)
                .map(id -> store.query(tables -> tables.campaigns().get(id)));
    }

    /** The options of the run before, if the settings name one. */
    public Settings kept(Settings own) {
        return earlier(own)
                .map(campaign -> {
                    if (campaign.ties().run() != null) {
                        throw new InvalidInputException("That campaign is a run of the programme '"
                                + campaign.ties().programmeName() + "'. Start the next run there.");
                    }
                    if (own.given(Catalogue.ORACLE)
                            .filter(lab -> lab.equals(OrdersPlaced.Lab.SIMULATED) != campaign.simulated())
                            .isPresent()) {
                        throw new InvalidInputException(
                                campaign.simulated()
                                        ? "The earlier campaign was simulated, so its answers cannot carry over to a real lab. Leave out the option after."
                                        : "The earlier campaign had a real lab, so no simulated run can follow it. Leave out the option oracle to keep its lab, or preview the run.");
                    }
                    return store.query(tables -> tables.campaigns().keptOptions(campaign.id()));
                })
                .orElse(Settings.NONE);
    }

    /** The rules that the earlier run had from its file hold too, where neither the new file nor an option gives others. */
    public ProblemFile withKeptRules(Settings settings, ProblemFile file) {
        Optional<Problem> before = earlier(settings).map(campaign -> planners.problem(campaign.id()));
        if (before.isPresent()
                && before.get().constraints().getClass()
                        != file.problem().constraints().getClass()) {
            throw new InvalidInputException("The campaign " + settings.texts().get(Catalogue.AFTER.name())
                    + " is of another kind of problem, so its answers cannot carry over. Leave out the option after.");
        }
        if (before.isEmpty()
                || !(before.get().constraints() instanceof KidneyPool old)
                || !(file.problem().constraints() instanceof KidneyPool next)) {
            return file;
        }
        Map<String, String> rules = new TreeMap<>();
        if (next.programme().objective().isEmpty()
                && !old.programme().objective().isEmpty()) {
            rules.put(
                    Catalogue.OBJECTIVE.name(), String.join(",", old.programme().objective()));
        }
        if (old.programme().bridge() && !next.programme().bridge()) {
            rules.put(Catalogue.CHAIN_END.name(), ChainEnd.BRIDGE.label());
        }
        if (next.programme().limits().isEmpty()) {
            Optional.ofNullable(RuleFlags.centreLimits(old.programme()))
                    .ifPresent(limits -> rules.put(Catalogue.CENTRE_LIMIT.name(), String.join("\n", limits)));
        }
        rules.keySet().removeAll(settings.texts().keySet());
        // A file that says nothing of a cap cannot be told from one that states the default, so only a stricter cap is
        // kept.
        KidneyPool capped = next.withLimits(
                cap(settings, Catalogue.MAX_CYCLE, old.maxCycle(), next.maxCycle()),
                cap(settings, Catalogue.MAX_CHAIN, old.maxChain(), next.maxChain()));
        Settings kept = new Settings(rules)
                .with(Catalogue.MAX_CYCLE, capped.maxCycle())
                .with(Catalogue.MAX_CHAIN, capped.maxChain());
        return rules.isEmpty()
                ? file.then((problem, notices) -> problem.with(capped))
                : file.then(new RuleOptions(kept)::apply);
    }

    private static int cap(Settings settings, CampaignOption<Long> option, int old, int next) {
        return settings.given(option).isEmpty() && next == KidneyPool.DEFAULT_LENGTH ? Math.min(old, next) : next;
    }

    /** Empty unless the settings, with the kept ones, name an earlier campaign. Nothing of the new run is stored. */
    public Optional<Outlook> outlook(Settings settings, Problem next) {
        return earlier(settings).map(earlier -> {
            store.run(tables -> tables.ties().relate(earlier.id()));
            relations.settleAll();
            String id = UUID.randomUUID().toString();
            String programme = earlier.ties().programme();
            People people = new People(next, programme, earlier.simulated());
            OrdersPlaced.Lab lab = new OrdersPlaced.Lab(
                            settings.get(Catalogue.ORACLE),
                            null,
                            Ageing.of(settings, next).validMillis(),
                            null)
                    .in(next.units());
            return outlook(
                    earlier,
                    next,
                    oracle.rehearse(new Enrolments(id, programme, store.now(), lab, next, null)
                            .parts(Optional.of(people), item -> false)),
                    Exclusions.of(
                            people,
                            store.query(tables -> tables.decisions().ofOthers(id, programme, people.identifiers())),
                            List.of()));
        });
    }

    private Outlook outlook(
            Campaign earlier, Problem next, Map<String, AnswersRecorded.Answer> known, Exclusions excluded) {
        List<Item> items = new ArrayList<>();
        List<String> carried = new ArrayList<>();
        List<String> aged = new ArrayList<>();
        List<String> unfit = new ArrayList<>();
        for (int index : next.tests().all().toArray()) {
            Item item = next.item(index);
            AnswersRecorded.Answer entry = known.get(item.id());
            Suspension suspension = entry == null ? null : entry.doubt();
            if (entry != null && entry.value() != null) {
                long value = next.domain(index).parse(entry.value());
                requireAgreement(item, value, entry);
                if (item.known().isEmpty()) {
                    items.add(item.withKnown(value));
                    carried.add(item.id());
                }
            } else if (suspension != null) {
                (suspension.aged() ? aged : unfit).add(item.id());
            }
            if (!item.censored()
                    && (excluded.items().containsKey(item.id()) || (suspension != null && !suspension.remediable()))) {
                items.add(item.withKnown(next.domain(index).worst()));
            }
        }
        List<String> before = names(planners.problem(earlier.id()));
        List<String> after = names(next);
        return new Outlook(
                next.changing(items),
                new Succession(
                        earlier.id(),
                        without(after, before),
                        without(before, after),
                        carried,
                        aged,
                        unfit,
                        notes(excluded)));
    }

    /** The file's own result may differ only if it is newer. */
    private static void requireAgreement(Item item, long value, AnswersRecorded.Answer entry) {
        if (item.known().orElse(value) != value
                && item.knownAt().filter(Instant.parse(entry.at())::isBefore).isEmpty()) {
            throw new InvalidInputException(
                    "'" + item.id() + "' has a known result that differs from the earlier campaign's (" + entry.value()
                            + "). Correct one of them, or give the known one a later date.");
        }
    }

    private static List<String> names(Problem problem) {
        List<Member> members = Member.all(problem.constraints());
        return members.isEmpty()
                ? problem.items().stream().map(Item::id).toList()
                : members.stream().map(Member::title).toList();
    }

    private static List<String> without(List<String> names, List<String> others) {
        Set<String> excluded = new HashSet<>(others);
        return names.stream().filter(name -> !excluded.contains(name)).toList();
    }

    private static List<String> notes(Exclusions excluded) {
        Map<RunDecision.Kind, Set<String>> names = new EnumMap<>(RunDecision.Kind.class);
        excluded.people()
                .forEach((decision, here) -> names.computeIfAbsent(decision.kind(), unused -> new TreeSet<>())
                        .addAll(here));
        return names.entrySet().stream()
                .map(kind -> "These are " + kind.getKey().label() + " in another run, and take no part: "
                        + Wording.some(List.copyOf(kind.getValue()), MOST_NAMED) + ".")
                .toList();
    }
}
