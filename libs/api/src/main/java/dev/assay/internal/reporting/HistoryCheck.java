package dev.assay.internal.reporting;

import dev.assay.internal.audit.Audit;
import dev.assay.internal.audit.CheckedBound;
import dev.assay.internal.audit.Evidence;
import dev.assay.internal.audit.Proof;
import dev.assay.internal.audit.Rejection;
import dev.assay.internal.contract.report.Goal;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.contract.report.LevelResult;
import dev.assay.internal.contract.report.Verification;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.engine.campaign.ClaimChecker;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.families.Families;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Optimum;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.formats.history.HistoryFile;
import dev.assay.internal.formats.proof.Expiry;
import dev.assay.internal.formats.proof.StatedFigures;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Merits;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Programme;
import dev.assay.internal.model.Standing;
import dev.assay.internal.model.Tests;
import dev.assay.internal.model.Units;
import dev.assay.internal.model.exchange.Level;
import dev.assay.internal.model.exchange.Levels;
import dev.assay.internal.model.options.StopReason;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a history's last plan and bound afresh, from the problem and the answers. A history holds no proof, so unless one is
 * given the solvers are asked to find it. Only what the checker accepts counts.
 */
public final class HistoryCheck {
    private final History history;
    private final Problem problem;
    private final List<String> faults = new ArrayList<>();
    private long proven;
    private @Nullable List<LevelResult> levels;

    private HistoryCheck(Problem problem, History history) {
        this.problem = problem;
        this.history = history;
    }

    /** {@code proofFor} gives the proof that the user has brought, if any. */
    public static Verification of(Problem given, History history, Function<Problem, Optional<Proof>> proofFor) {
        History.Entry plan = history.of(History.Event.PLAN)
                .max(Comparator.comparingInt(History.Entry::number))
                .orElseThrow(() -> new InvalidInputException(
                        "the history holds no plan yet. Export it once the campaign has finished."));
        try {
            // Only a pass can expire. A fail goes if it was carried over, or if the history says what became of it.
            Set<String> replaced = history.entries().stream()
                    .filter(entry -> given.tests().find(entry.id()) >= 0
                            && switch (entry.event()) {
                                case KNOWN ->
                                    !entry.by().isEmpty()
                                            && given.item(given.tests().find(entry.id()))
                                                    .known()
                                                    .isEmpty();
                                case CORRECTION, RETRACTION, SHARED -> true;
                                default -> false;
                            })
                    .map(History.Entry::id)
                    .collect(Collectors.toSet());
            List<String> expired =
                    history.of(History.Event.EXPIRED).map(History.Entry::id).toList();
            Problem problem = Expiry.apply(
                    submitted(given, history)
                            .forgetting(
                                    expired.stream().filter(replaced::contains).toList()),
                    expired);
            return new HistoryCheck(problem, history).check(plan, proofFor.apply(problem));
        } catch (Rejection e) {
            return Verification.failed(String.valueOf(e.getMessage()));
        }
    }

    /** Results that were known beforehand are part of the problem, so its digest vouches for them. */
    private static Problem submitted(Problem given, History history) {
        Map<Integer, Item> items = new HashMap<>();
        history.of(History.Event.KNOWN)
                .filter(entry -> given.tests().find(entry.id()) >= 0)
                .forEach(entry -> {
                    int item = given.tests().find(entry.id());
                    long answer = answer(given, item, entry.value());
                    Rejection.unless(
                            items.computeIfAbsent(item, given::item).known().orElse(answer) == answer,
                            "The known result of '" + entry.id() + "' is not the problem's");
                    items.put(item, given.item(item).withKnown(answer));
                });
        Problem problem = given.changing(items.values());
        Rejection.unless(
                history.of(History.Event.SUBMITTED)
                        .map(History.Entry::value)
                        .toList()
                        .equals(List.of(HistoryFile.digest(problem))),
                "The history is of another problem. Give the file that was submitted, with the same --p and other options for reading it");
        return problem;
    }

    private Verification check(History.Entry plan, Optional<Proof> proof) {
        int revision = plan.number();
        String statedBound = ofRevision(History.Event.BOUND, revision)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("the plan has no bound. Export the history again."))
                .value();
        Units units = problem.units();
        BigDecimal stated = Decimals.number(plan.value(), "the plan's value");
        BigDecimal claimed = statedBound.isEmpty() && !units.plain() ? null : Decimals.number(statedBound, "the bound");
        long value = units.plain() ? total(plan.value(), "the plan's value") : 0;
        long bound = units.plain() ? total(statedBound, "the bound") : 0;
        Options options = Options.of(history.of(History.Event.OPTION)
                .collect(Collectors.toMap(History.Entry::id, History.Entry::value, (first, second) -> second)));
        Evidence evidence = evidence();
        step(() -> Rejection.unless(
                ofRevision(History.Event.SUPERSEDED, revision).findAny().isEmpty(),
                "The plan is superseded, and no new revision has followed yet"));
        step(() -> checkOrders(options));
        // An answer that came after the campaign had finished can only have raised the value.
        Supplier<int[]> selected = () -> ofRevision(History.Event.SELECTED, revision)
                .mapToInt(entry -> index(entry.id()))
                .toArray();
        step(() -> new Audit(evidence).plan(selected.get(), value));
        boolean certified = plan.id().equals(StopReason.CERTIFIED.label());
        if (!units.plain()) {
            step(() -> StatedFigures.of(evidence, selected.get(), proof.orElseGet(() -> ownProof(evidence)))
                    .require(stated, claimed, certified ? options.certifyingShare() : BigDecimal.ZERO));
        } else if (!problem.ranked()) {
            step(() -> checkBound(evidence, bound, proof));
        } else if (faults.isEmpty()) {
            step(() -> checkLevels(
                    evidence, selected.get(), bound, certified ? Optional.of(options) : Optional.empty(), proof));
        }
        if (certified && !problem.ranked() && !options.certifies(value, bound)) {
            faults.add("The plan is called certified, but is not within epsilon of its bound.");
        }
        return new Verification(
                faults.isEmpty(),
                revision,
                stated,
                claimed,
                false,
                units.plain() ? Decimals.decimal(proven) : claimed,
                certified && faults.isEmpty(),
                options.certifyingShare(),
                levels,
                faults,
                warnings(evidence),
                List.of(
                        new Verification.Trusted(
                                List.of("entries"),
                                "the results, withdrawals, locks and options that the history lists, and that there are no others"),
                        new Verification.Trusted(
                                List.of("--proof"),
                                "the report in any proof file, of which only the proof itself is used here")),
                List.of(),
                Goal.of(units));
    }

    private Proof ownProof(Evidence evidence) {
        try (Solver solver = Families.of(problem).open(new Cancellation())) {
            return solver.solve(evidence.atBest(), Effort.THOROUGH, 0)
                    .bound()
                    .proof()
                    .get();
        }
    }

    private List<String> warnings(Evidence evidence) {

        Stream<String> simulated =
                history.of(History.Event.SUBMITTED).map(History.Entry::reason).filter(Wording.SIMULATED::equals);
        List<String> doubted = history.locked().stream()
                .filter(id -> !evidence.sureSituation().usable(index(id)))
                .toList();
        return Stream.concat(
                        simulated,
                        Stream.of(doubted)
                                .filter(arcs -> !arcs.isEmpty())
                                .map(arcs -> Wording.lockedInDoubt(arcs, List.of())))
                .toList();
    }

    private void step(Runnable check) {
        try {
            check.run();
        } catch (Rejection e) {
            faults.add(Verification.sentence(String.valueOf(e.getMessage())));
        }
    }

    private Stream<History.Entry> ofRevision(History.Event event, int revision) {
        return history.of(event).filter(entry -> entry.number() == revision);
    }

    private Evidence evidence() {
        Evidence evidence = new Evidence(problem);
        history.answers().forEach((id, answer) -> {
            int item = test(id);
            if (problem.item(item).known().isEmpty()) {
                evidence.answer(item, answer(problem, item, answer));
            }
        });
        history.withdrawn().forEach(id -> evidence.withdraw(index(id)));
        evidence.commit(history.locked().stream().mapToInt(this::index).toArray(), history.departed());
        return evidence;
    }

    /** Every attempt that a lab reported on was ordered, and so counts against the budget. */
    private void checkOrders(Options options) {
        Tests tests = problem.tests();
        int[] attempts = new int[tests.places()];
        history.of(History.Event.ORDERED).forEach(entry -> attempts[tests.place(test(entry.id()))]++);
        history.of(History.Event.RETRIED).forEach(entry -> attempts[tests.place(test(entry.id()))]++);
        // A result that came from elsewhere is corrected under no attempt.
        Set<String> unordered = Stream.concat(history.of(History.Event.KNOWN), history.of(History.Event.SHARED))
                .map(History.Entry::id)
                .collect(Collectors.toSet());
        history.entries().stream()
                .filter(entry -> entry.event().fromTheLab() && (entry.attempt() > 0 || !unordered.contains(entry.id())))
                .forEach(entry -> Rejection.unless(
                        Math.max(1, entry.attempt()) <= attempts[tests.place(test(entry.id()))],
                        "There is a result for '" + entry.id() + "' from a test that was never ordered"));
        BigDecimal cost = tests.all()
                .mapToObj(item -> BigDecimal.valueOf(problem.item(item).cost())
                        .multiply(BigDecimal.valueOf(attempts[tests.place(item)])))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        Rejection.unless(
                cost.compareTo(BigDecimal.valueOf(options.budget())) <= 0, "The tests cost more than the budget");
    }

    private void checkBound(Evidence evidence, long claimed, Optional<Proof> given) {
        long[] weights = evidence.atBest();
        ClaimChecker claims = new ClaimChecker(problem);
        if (given.isPresent()) {
            new Audit(evidence).bound(given.get(), claimed);
            proven = claimed;
            return;
        }
        try (Solver solver = Families.of(problem).open(new Cancellation())) {
            Optimum best = new Optimum(Plan.EMPTY, solver.relax(weights).bound());
            if (best.bound().value() > claimed) {
                best = solver.solve(weights, Effort.THOROUGH, 0);
            }
            if (best.bound().value() > claimed && best.plan().value() <= claimed) {
                best = solver.prove(weights, best, claimed);
            }
            long reached = claims.plan(best.plan().items(), weights).value();
            proven = Math.max(claimed, claims.bound(weights, best.bound()).value());
            Rejection.unless(reached <= claimed, "The bound is wrong: a plan could be worth " + Decimals.text(reached));
            Rejection.unless(
                    proven <= claimed,
                    "The bound is neither confirmed nor refuted: this check could prove only " + Decimals.text(proven)
                            + ". Give the campaign's own --proof too");
        }
    }

    /** A history states only the first level's bound. If it calls the plan certified, under these options, all levels must be. */
    private void checkLevels(
            Evidence evidence, int[] plan, long claimed, Optional<Options> certifying, Optional<Proof> given) {
        Audit audit = new Audit(evidence);
        Merits merits = audit.merits(plan);
        CheckedBound checked = audit.levels(
                given.orElseGet(() -> levelProof(
                        evidence,
                        merits,
                        certifying.map(Options::certifyingShare).orElse(BigDecimal.ONE))),
                merits);
        List<Level> named = Levels.of(Programme.of(problem));
        levels = LevelResult.of(Standing.of(problem, plan, merits, checked.merits()));
        proven = claimed;
        Rejection.unless(
                checked.merits().first() <= named.get(0).sign() * claimed
                        && certifying.stream().allMatch(options -> options.certifies(merits, checked.merits())),
                "The levels' bounds are not confirmed"
                        + (given.isPresent() ? "" : ". Give the campaign's own --proof too"));
    }

    private Proof levelProof(Evidence evidence, Merits merits, BigDecimal share) {
        try (Solver solver =
                Families.of(problem).keeping(evidence.commitments()).open(new Cancellation())) {
            return solver.boundBeside(
                            evidence.atBest(), new Solver.SurePlan(merits, evidence.atWorst(), share), Effort.THOROUGH)
                    .proof()
                    .get();
        }
    }

    private int test(String id) {
        return problem.tests().find(id) >= 0 ? problem.tests().find(id) : index(id);
    }

    private int index(String id) {
        Rejection.unless(problem.indexOf(id) >= 0, "The problem has no item '" + id + "'");
        return problem.indexOf(id);
    }

    private static long answer(Problem problem, int item, String text) {
        try {
            return problem.domain(item).parse(text);
        } catch (InvalidInputException e) {
            throw new Rejection("For '" + problem.item(item).id() + "', " + e.getMessage());
        }
    }

    private static long total(String text, String name) {
        return Decimals.total(Decimals.number(text, name), name);
    }
}
