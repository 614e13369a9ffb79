package dev.assay.internal.engine.campaign;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Merits;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Seeds;
import dev.assay.internal.model.Units;
import dev.assay.internal.model.options.CampaignOption;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.OptionScope;
import dev.assay.internal.model.options.ScreenOptions;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.model.options.StrategyName;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** How a campaign is run. These are the options of the scope {@code PLANNING}, checked against each other. */
public final class Options {
    public static final long UNLIMITED = Long.MAX_VALUE;
    private static final BigDecimal HIGHEST_CONFIDENCE = new BigDecimal("0.9999");

    private final StrategyName strategy;
    private final long epsilon;
    private final long rounds;
    private final long budget;
    private final Optional<Long> iterations;
    private final long seed;
    private final boolean sparsify;
    private final Optional<Long> colours;
    private final boolean scaleByWidth;
    private final boolean allowViolation;
    private final boolean stepwise;
    private final long replanAt;
    private final Optional<BigDecimal> confidence;
    private final Optional<Boolean> learn;
    private final Settings given;
    private final Units units;

    /** Takes the options of its scope, and leaves the others to the caller. */
    public Options(Settings settings) {
        this(settings, Units.PLAIN);
    }

    private Options(Settings settings, Units units) {
        this.units = units;
        given = settings.within(OptionScope.PLANNING);
        strategy = settings.get(Catalogue.STRATEGY);
        epsilon = settings.get(Catalogue.EPSILON);
        rounds = settings.given(Catalogue.ROUNDS).orElse(UNLIMITED);
        budget = settings.given(Catalogue.BUDGET).orElse(UNLIMITED);
        iterations = settings.given(Catalogue.ITERATIONS);
        seed = settings.get(Catalogue.SEED);
        colours = settings.given(Catalogue.COLOURS);
        sparsify = settings.get(Catalogue.SPARSIFY) || colours.isPresent();
        scaleByWidth = settings.get(Catalogue.SCALE_BY_WIDTH);
        allowViolation = settings.get(Catalogue.ALLOW_VIOLATION);
        stepwise = settings.get(Catalogue.STEPWISE);
        replanAt = settings.get(Catalogue.REPLAN_AT);
        confidence = settings.given(Catalogue.CONFIDENCE).map(Decimals::decimal);
        learn = settings.get(Catalogue.NO_LEARN) ? Optional.of(false) : settings.given(Catalogue.LEARN);
        if (settings.get(Catalogue.NO_LEARN) && settings.get(Catalogue.LEARN)) {
            throw new InvalidInputException("learn and no-learn contradict each other. Give one.");
        }
        if (confidence.filter(given -> given.compareTo(HIGHEST_CONFIDENCE) > 0).isPresent()) {
            throw new InvalidInputException("confidence above " + HIGHEST_CONFIDENCE
                    + " takes too many drawn worlds. Leave it out, and get a proof.");
        }
        checkStrategy();
    }

    private void checkStrategy() {
        if (!strategy.isThePapers() && iterations.isPresent()) {
            throw new InvalidInputException(
                    "iterations is for the paper's strategies. Choose one, or limit the rounds instead.");
        }
        if (!strategy.isThePapers() && (sparsify || scaleByWidth)) {
            throw new InvalidInputException(
                    "sparsify, colours and scale-by-width are for the paper's strategies. Choose one, or leave them out.");
        }
        if (strategy != StrategyName.FRUGAL && plateShares().isPresent()) {
            throw new InvalidInputException("plate-shares is for the strategy frugal. Leave it out.");
        }
        if (strategy.isThePapers() && batch().isPresent()) {
            throw new InvalidInputException(
                    "the paper's strategies choose the size of a round themselves. Leave out batch.");
        }
        if (strategy != StrategyName.FRUGAL && stepwise) {
            throw new InvalidInputException("stepwise is for the strategy frugal. Leave it out.");
        }
    }

    public static Options of(Map<String, String> given) {
        return new Options(Settings.checked(given, Catalogue.of(OptionScope.PLANNING)));
    }

    /** The form in which options are stored and sent. */
    public Map<String, String> given() {
        return given.texts();
    }

    public Options with(String name, Object value) {
        Map<String, String> changed = new TreeMap<>(given());
        changed.put(name, value.toString());
        return of(changed);
    }

    /** For a new campaign. A kidney plan that stops short leaves patients out, so there the target is the best, unless another is given. */
    public Options withDefaultsFor(Problem problem) {
        return problem.constraints() instanceof KidneyPool
                        && given.given(Catalogue.EPSILON).isEmpty()
                ? with(Catalogue.EPSILON.name(), 0)
                : this;
    }

    /** The strategy plan-and-test, with the same target, limits and seed. */
    public Options asTodaysPractice() {
        Map<String, String> kept = new TreeMap<>(given());
        kept.keySet()
                .retainAll(Stream.of(
                                Catalogue.EPSILON,
                                Catalogue.ROUNDS,
                                Catalogue.BUDGET,
                                Catalogue.SEED,
                                ScreenOptions.BATCH)
                        .map(CampaignOption::name)
                        .toList());
        return of(kept).with(Catalogue.STRATEGY.name(), StrategyName.PLAN_AND_TEST.label());
    }

    public StrategyName strategy() {
        return strategy;
    }

    public double epsilon() {
        return (double) epsilon / Decimals.ONE;
    }

    public BigDecimal exactEpsilon() {
        return Decimals.decimal(epsilon);
    }

    /** The share of the bound that certifies a plan: 1 − ε. */
    public BigDecimal certifyingShare() {
        return Decimals.decimal(Decimals.ONE - epsilon);
    }

    public boolean certifies(long value, long bound) {
        return certifies(Merits.of(value), Merits.of(bound));
    }

    public boolean certifies(Merits merits, Merits bounds) {
        return merits.covers(target(bounds));
    }

    /** The least merits that this bound certifies. */
    public Merits target(Merits bounds) {
        return units.target(bounds, certifyingShare());
    }

    /** With its target in this problem's own units. */
    public Options in(Problem problem) {
        return units.equals(problem.units()) ? this : new Options(given, problem.units());
    }

    public Optional<Long> batch() {
        return given.given(ScreenOptions.BATCH);
    }

    /** The side or group of which a round has only one. */
    public Optional<String> plateShares() {
        return given.given(ScreenOptions.PLATE_SHARES);
    }

    /** The most rounds, or {@link #UNLIMITED}. */
    public long rounds() {
        return rounds;
    }

    /** The most total query cost in millionths, or {@link #UNLIMITED}. */
    public long budget() {
        return budget;
    }

    /** In place of the paper's T. */
    public Optional<Long> iterations() {
        return iterations;
    }

    /** Whether the paper's Algorithm 4 is run around its strategy. */
    public boolean sparsify() {
        return sparsify;
    }

    /** In place of the paper's number of colours. */
    public Optional<Long> colours() {
        return colours;
    }

    /** Whether queries are drawn as in the paper's 4.1.4. */
    public boolean scaleByWidth() {
        return scaleByWidth;
    }

    public boolean allowViolation() {
        return allowViolation;
    }

    /** Whether an exchange is tested one arc at a time, which saves tests and costs rounds. */
    public boolean stepwise() {
        return stepwise;
    }

    /** Whether planning may go on while queries are out. */
    public boolean replansEarly() {
        return replanAt < Decimals.ONE;
    }

    /** Whether enough of a round is in for that. */
    public boolean replansWith(long stillOut, long roundSize) {
        return replansEarly() && (roundSize - stillOut) * Decimals.ONE >= replanAt * roundSize;
    }

    /** The probability at which a plan is good enough without a proof. */
    public Optional<BigDecimal> confidence() {
        return confidence;
    }

    /** Whether beliefs are fitted to the answers. */
    public boolean learns(Problem problem) {
        return learn.orElse(!problem.statesOdds());
    }

    /** A check's stated chance is only that of an average centre and donor, so it is refined unless that is forbidden. */
    public boolean learnsChecks() {
        return learn.orElse(true);
    }

    public long seed() {
        return seed;
    }

    /** The seed of the planner's randomness in a round, apart from the simulated oracle's. */
    public long plannerSeed(int round) {
        return Seeds.derive(Seeds.derive(seed, "planner"), round);
    }
}
