package dev.assay.internal.reporting;

import static dev.assay.internal.model.Weights.ABSENT;
import static java.util.stream.Collectors.joining;

import dev.assay.internal.contract.report.Explanation.Subject;
import dev.assay.internal.contract.report.Explanation.Verdict;
import dev.assay.internal.contract.report.ProgrammeReport;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Member;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Sets;
import dev.assay.internal.model.Units;
import dev.assay.internal.model.exchange.Reach;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says why a participant or item is in a plan, or is not. */
public final class Explainer {
    /**
     * What only a campaign's record can say.
     *
     * @param departures for each withdrawn item, why, as a clause
     * @param lateTests those whose answers came after the plan was made
     * @param latePlan the plan with those answers, if it is better, and else empty
     */
    public record Background(Map<String, String> departures, int[] lateTests, int[] latePlan) {}

    private static final int MOST_NAMED = 5;

    private final Background background;
    private final Ledger ledger;
    private final Problem problem;
    private final int[] plan;
    private final BitSet selected;
    private final BitSet withdrawn;

    private final long[] pessimistic;
    private final BitSet locked;
    private final BitSet late;

    /** By name, the donors who give to the waiting list or stay on as bridge donors. */
    private final Map<String, ProgrammeReport.ChainEnd> ends = new HashMap<>();

    /** Whether an item could be in a plan, as each obstacle in turn is added: failures, withdrawals, locks, and missing answers. */
    private final IntPredicate ever;

    private final IntPredicate unfailed;
    private final IntPredicate remaining;

    private final IntPredicate still;
    private final IntPredicate now;

    public Explainer(Ledger ledger, int[] plan, Background background) {
        this.background = background;
        this.ledger = ledger;
        this.plan = plan.clone();
        problem = ledger.problem();
        selected = Sets.of(plan);
        withdrawn = Sets.of(ledger.withdrawn());

        pessimistic = ledger.pessimistic();
        locked = Sets.of(ledger.commitments().lockedArcs());
        late = Sets.of(background.latePlan);
        IntPredicate fits = problem.constraints()::fits;
        IntPredicate alive =
                fits.and(item -> Arrays.stream(problem.tests().of(item)).noneMatch(this::failed));
        IntPredicate present = alive.and(item -> !withdrawn.get(item));
        IntPredicate free = clearOfLocks();
        ever = usable(fits);
        unfailed = usable(alive);
        remaining = usable(present);
        still = usable(present.and(free));
        now = usable(free.and(
                item -> problem.constraints().passOrFail() ? pessimistic[item] != ABSENT : pessimistic[item] > 0));
        if (problem.constraints().passOrFail()) {
            ProgrammeReport.chainEnds(ledger.sureSituation(), plan).forEach(end -> ends.put(end.donor(), end));
        }
    }

    private boolean failed(int test) {
        return ledger.resultOf(test).orElse(problem.item(test).high())
                <= Math.min(0, problem.domain(test).worst());
    }

    private IntPredicate clearOfLocks() {
        if (!(problem.constraints() instanceof KidneyPool pool)) {
            return item -> true;
        }
        BitSet reserved = ledger.commitments().members(pool);
        return arc -> !reserved.get(pool.giver(arc)) && !reserved.get(pool.recipientOf()[arc]);
    }

    private IntPredicate usable(IntPredicate allowed) {
        long[] weights = IntStream.range(0, problem.size())
                .mapToLong(item -> allowed.test(item) ? problem.item(item).high() : ABSENT)
                .toArray();
        return problem.constraints().passOrFail()
                ? new Reach(ledger.situation(weights))::holds
                : item -> weights[item] > 0;
    }

    /** All that have this name, each with its tests, and with what including it would cost. */
    public List<Subject> of(String name, Cancellation cancellation) {
        List<Member> named = new ArrayList<>(Member.all(problem.constraints()).stream()
                .filter(member -> name.equals(member.name()) || name.equals(member.title()))
                .toList());
        if (problem.indexOf(name) >= 0) {
            named.add(new Member("item", name, new int[] {problem.indexOf(name)}));
        }
        if (named.isEmpty()) {
            throw new InvalidInputException(
                    "The problem has no participant or item '" + name + "'. Write the name as the file does.");
        }
        return named.stream().map(member -> explain(member, cancellation)).toList();
    }

    /** The people whom the plan leaves out, or else the items. A paired donor goes with their recipient. */
    public List<Subject> unmatched() {
        List<Member> members = Member.all(problem.constraints());
        return (members.isEmpty()
                        ? IntStream.range(0, problem.size())
                                .mapToObj(item ->
                                        new Member("item", problem.item(item).id(), new int[] {item}))
                        : members.stream().filter(member -> !member.role().equals("donor")))
                .filter(member -> verdict(member) != Verdict.IN_PLAN)
                .map(member -> new Subject(
                        member.name(),
                        member.role(),
                        verdict(member),
                        reason(member),
                        List.of(),
                        List.of(),
                        List.of(),
                        null))
                .toList();
    }

    private Subject explain(Member member, Cancellation cancellation) {
        Verdict verdict = verdict(member);
        Optional<Inclusion.Cost> cost = verdict == Verdict.DISPLACED
                ? new Inclusion(ledger, plan, cancellation).cost(member.items())
                : Optional.empty();
        int[] tests = tests(member);
        IntPredicate answered = item -> ledger.answerOf(item).isPresent() || !problem.uncertain(item);
        IntPredicate failed = this::failed;
        return new Subject(
                member.name(),
                member.role(),
                verdict,
                reason(member)
                        + (verdict == Verdict.DISPLACED
                                ? " " + cost.map(this::inWords).orElse("No plan was found that has room for that.")
                                : ""),
                ids(tests, answered.and(failed.negate())),
                ids(tests, answered.and(failed)),
                ids(tests, answered.negate()),
                cost.filter(found -> isInValues(found))
                        .map(found -> Decimals.decimal(found.amount()))
                        .orElse(null));
    }

    /** A difference of scores is one of values, unless they are compared by ratios or the plans differ in size. */
    private boolean isInValues(Inclusion.Cost cost) {
        Units units = problem.units();
        return units.step() == 0 || (!units.ratios() && Math.abs(cost.amount()) < units.step() / (plan.length + 1));
    }

    private String inWords(Inclusion.Cost cost) {
        if (cost.amount() != 0 && !isInValues(cost)) {
            return "The best plan found that does so is worse.";
        }
        return cost.amount() == 0
                ? "A plan that is just as good would do so."
                : "The best plan found that does so is " + (cost.amount() > 0 ? "worse" : "better") + " by "
                        + Decimals.text(Math.abs(cost.amount())) + " on " + cost.of() + ".";
    }

    /** A recipient in a cycle also needs their donors' tests. */
    private int[] tests(Member member) {
        IntStream given = IntStream.empty();
        if (member.role().equals("recipient") && problem.constraints() instanceof KidneyPool pool) {
            int recipient = pool.recipients().indexOf(member.name());
            given = IntStream.range(0, problem.size()).filter(arc -> pool.giver(arc) == recipient);
        }
        return IntStream.concat(Arrays.stream(member.items()), given)
                .filter(item -> !withdrawn.get(item))
                .flatMap(item -> Arrays.stream(problem.tests().of(item)))
                .distinct()
                .toArray();
    }

    private List<String> ids(int[] items, IntPredicate wanted) {
        return problem.ids(Arrays.stream(items).filter(wanted).toArray());
    }

    private static boolean any(Member member, IntPredicate test) {
        return Arrays.stream(member.items()).anyMatch(test);
    }

    private Verdict verdict(Member member) {
        if (any(member, selected::get)
                || end(member).filter(end -> end.chain() > 0 || !end.bridges()).isPresent()) {
            return Verdict.IN_PLAN;
        }
        if (any(member, late::get)) {
            return Verdict.LATE_ANSWER;
        }
        if (any(member, locked::get)) {
            return Verdict.LOCKED;
        }
        if (member.items().length > 0 && !any(member, item -> !withdrawn.get(item))) {
            return Verdict.WITHDRAWN;
        }
        if (!any(member, ever)) {
            return Verdict.NO_OPTION;
        }
        return !any(member, still) ? Verdict.FAILED : any(member, now) ? Verdict.DISPLACED : Verdict.UNTESTED;
    }

    private Optional<ProgrammeReport.ChainEnd> end(Member member) {
        return Optional.ofNullable(member.role().matches("donor|altruist") ? ends.get(member.name()) : null);
    }

    private String reason(Member member) {
        boolean kidney = problem.constraints().passOrFail();
        String reason = switch (verdict(member)) {
            case IN_PLAN ->
                any(member, selected::get)
                        ? "In the plan, by " + parts(member, plan) + "."
                        : "In the plan: they "
                                + (end(member).orElseThrow().bridges()
                                        ? "end a chain, and stay on as a bridge donor."
                                        : end(member).orElseThrow().chain() > 0
                                                ? "end a chain, and give to the waiting list."
                                                : "start no chain, and give to the waiting list.");
            case LATE_ANSWER ->
                "Not in this plan, since " + lateAnswers(member)
                        + " after it was made. A new plan with the late answers would have "
                        + parts(member, background.latePlan) + ".";
            case LOCKED -> "Not in the plan: their locked exchange is in doubt, and they stay reserved for it.";
            case WITHDRAWN -> "Not in the plan: " + departures(member, member.items()) + ".";
            case NO_OPTION ->
                !kidney
                        ? "Not in the plan: no option fits and is worth anything."
                        : member.items().length == 0
                                ? "Not in the plan: there is no exchange at all, since nobody in the pool is compatible."
                                : "Not in the plan: there is no exchange at all that is short enough, even if every test passed.";
            case FAILED -> "Not in the plan: " + lastObstacle(member) + ".";
            case UNTESTED ->
                "Not in the plan: every " + (kidney ? "exchange" : "option")
                        + " that is left needs a test that has no answer.";
            case DISPLACED -> "Not in the plan, but could be included with no more tests, in place of others.";
        };
        return verdict(member) != Verdict.IN_PLAN && end(member).isPresent()
                ? reason + " They stay on as a bridge donor."
                : reason;
    }

    private Stream<int[]> partsWith(Member member, int[] items) {
        return problem.constraints().parts(items).stream()
                .filter(part -> Sets.of(part).intersects(Sets.of(member.items())));
    }

    private String parts(Member member, int[] items) {
        return partsWith(member, items)
                .map(part -> problem.constraints().describe(part, problem.items()) + ", worth "
                        + problem.units()
                                .total(Plan.of(part, pessimistic).value())
                                .toPlainString())
                .collect(joining("; "));
    }

    /** Those of their own exchange, or failing that, those that have made room for it. */
    private String lateAnswers(Member member) {
        Set<Integer> own = partsWith(member, background.latePlan)
                .flatMapToInt(Arrays::stream)
                .flatMap(item -> Arrays.stream(problem.tests().of(item)))
                .boxed()
                .collect(Collectors.toSet());
        List<String> ids = ids(background.lateTests, own::contains);
        return ids.isEmpty()
                ? "answers that make room for them came"
                : (ids.size() == 1 ? "the answer for " : "the answers for ") + Wording.some(ids, MOST_NAMED) + " came";
    }

    /** If they have left themselves, nothing else matters. */
    private String departures(Member member, int[] items) {
        List<String> causes = problem.ids(items).stream()
                .map(id -> background.departures.getOrDefault(id, id + " is withdrawn"))
                .distinct()
                .toList();
        return causes.stream()
                .filter(cause -> cause.startsWith(member.name() + " "))
                .findFirst()
                .orElseGet(() -> Wording.some(causes, MOST_NAMED));
    }

    /** What has taken their last option. */
    private String lastObstacle(Member member) {
        boolean kidney = problem.constraints().passOrFail();
        if (!any(member, unfailed)) {
            return kidney
                    ? "every possible exchange has a failed test"
                    : "every option has turned out to be worth nothing";
        }
        if (any(member, remaining)) {
            return "every exchange that is left needs somebody who is in a locked one";
        }
        int[] gone = Arrays.stream(member.items())
                .filter(unfailed.and(withdrawn::get))
                .toArray();
        return "every " + (kidney ? "exchange" : "option") + " that has not failed needs an offer that has gone"
                + (gone.length == 0 ? "" : " (" + departures(member, gone) + ")");
    }
}
