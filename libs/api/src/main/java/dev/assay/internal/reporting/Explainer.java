package dev.assay.internal.reporting;

import static dev.assay.internal.model.Weights.ABSENT;
import static java.util.stream.Collectors.joining;

import dev.assay.internal.contract.report.Explanation.Subject;
import dev.assay.internal.contract.report.Explanation.Verdict;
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
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Says why a participant or item is in a plan, or is not. */
public final class Explainer {
    private final Ledger ledger;
    private final Problem problem;
    private final int[] plan;
    private final BitSet selected;
    private final BitSet withdrawn;

    private final long[] pessimistic;
    /** Whether an item could be in a plan: if every test passed, if all that are left did, and as things stand. */
    private final IntPredicate ever;

    private final IntPredicate still;
    private final IntPredicate now;

    public Explainer(Ledger ledger, int[] plan) {
        this.ledger = ledger;
        this.plan = plan.clone();
        problem = ledger.problem();
        selected = Sets.of(plan);
        withdrawn = Sets.of(ledger.withdrawn());

        pessimistic = ledger.pessimistic();
        ever = usable(IntStream.range(0, problem.size())
                .mapToLong(item ->
                        problem.constraints().fits(item) ? problem.item(item).high() : ABSENT)
                .toArray());
        still = usable(ledger.optimistic());
        now = usable(pessimistic);
    }

    private IntPredicate usable(long[] weights) {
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
                .filter(member -> !any(member, selected::get))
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
        IntPredicate failed = item -> ledger.answerOf(item)
                        .orElse(problem.item(item)
                                .known()
                                .orElse(problem.item(item).high()))
                <= Math.min(0, problem.domain(item).worst());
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
        if (any(member, selected::get)) {
            return Verdict.IN_PLAN;
        }
        if (member.items().length > 0 && !any(member, item -> !withdrawn.get(item))) {
            return Verdict.WITHDRAWN;
        }
        if (!any(member, ever)) {
            return Verdict.NO_OPTION;
        }
        return !any(member, still) ? Verdict.FAILED : any(member, now) ? Verdict.DISPLACED : Verdict.UNTESTED;
    }

    private String reason(Member member) {
        boolean kidney = problem.constraints().passOrFail();
        return switch (verdict(member)) {
            case IN_PLAN ->
                "In the plan, by "
                        + problem.constraints().parts(plan).stream()
                                .filter(part -> Sets.of(part).intersects(Sets.of(member.items())))
                                .map(part -> problem.constraints().describe(part, problem.items()) + ", worth "
                                        + problem.units()
                                                .total(Plan.of(part, pessimistic)
                                                        .value())
                                                .toPlainString())
                                .collect(joining("; "))
                        + ".";
            case WITHDRAWN ->
                "Not in the plan: withdrawn, scheduled in another run, or left with no partner who is neither.";
            case NO_OPTION ->
                !kidney
                        ? "Not in the plan: no option fits and is worth anything."
                        : member.items().length == 0
                                ? "Not in the plan: there is no exchange at all, since nobody in the pool is compatible."
                                : "Not in the plan: there is no exchange at all that is short enough, even if every test passed.";
            case FAILED ->
                kidney
                        ? "Not in the plan: every possible exchange has a failed test, or somebody who has withdrawn or is locked."
                        : "Not in the plan: every option has turned out to be worth nothing, or is withdrawn.";
            case UNTESTED ->
                "Not in the plan: every " + (kidney ? "exchange" : "option")
                        + " that is left needs a test that has no answer.";
            case DISPLACED -> "Not in the plan, but could be included with no more tests, in place of others.";
        };
    }
}
