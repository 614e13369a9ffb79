package dev.assay.internal.engine.campaign;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Seeds;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** How a campaign is run. Each option is declared here once, under the name that it has as a flag and in the HTTP API. */
public final class Options {
    public static final long UNLIMITED = Long.MAX_VALUE;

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
    private final Map<String, String> given;

    /** Takes the options that it knows, and leaves the other settings to the caller. */
    public Options(Settings settings) {
        Set<String> others = settings.given().keySet();
        strategy = settings.text("strategy").map(StrategyName::parse).orElse(StrategyName.FRUGAL);
        epsilon = settings.decimal("epsilon").orElse(Decimals.ONE / 20);
        rounds = settings.whole("rounds", 0, Integer.MAX_VALUE).orElse(UNLIMITED);
        budget = settings.decimal("budget").orElse(UNLIMITED);
        iterations = settings.whole("iterations", 0, Long.MAX_VALUE);
        seed = settings.whole("seed", Long.MIN_VALUE, Long.MAX_VALUE).orElse(1L);
        colours = settings.whole("colours", 1, Long.MAX_VALUE);
        sparsify = settings.flag("sparsify") || colours.isPresent();
        scaleByWidth = settings.flag("scale-by-width");
        allowViolation = settings.flag("allow-violation");
        stepwise = settings.flag("stepwise");
        replanAt = settings.decimal("replan-at").orElse(Decimals.ONE);
        given = new TreeMap<>(settings.given());
        given.keySet().removeAll(others);
        if (epsilon >= Decimals.ONE) {
            throw new InvalidInputException(
                    "epsilon (" + Decimals.text(epsilon) + ") must be below 1. Write 5% as 0.05.");
        }
        if (replanAt == 0 || replanAt > Decimals.ONE) {
            throw new InvalidInputException(
                    "replan-at (" + Decimals.text(replanAt) + ") must lie in (0, 1]. Write 80% as 0.8.");
        }
        checkStrategy();
    }

    private void checkStrategy() {
        if (strategy == StrategyName.FRUGAL && iterations.isPresent()) {
            throw new InvalidInputException(
                    "iterations is for the paper's strategies. Choose one, or limit the rounds instead.");
        }
        if (strategy == StrategyName.FRUGAL && (sparsify || scaleByWidth)) {
            throw new InvalidInputException(
                    "sparsify, colours and scale-by-width are for the paper's strategies. Choose one, or leave them out.");
        }
        if (strategy != StrategyName.FRUGAL && stepwise) {
            throw new InvalidInputException("stepwise is for the strategy frugal. Leave it out.");
        }
    }

    public static Options of(Map<String, String> given) {
        Settings settings = new Settings(given);
        Options options = new Options(settings);
        settings.refuseUnread();
        return options;
    }

    /** The form in which options are stored and sent. */
    public Map<String, String> given() {
        return Collections.unmodifiableMap(given);
    }

    public Options with(String name, Object value) {
        Map<String, String> changed = new TreeMap<>(given);
        changed.put(name, value.toString());
        return of(changed);
    }

    public StrategyName strategy() {
        return strategy;
    }

    public double epsilon() {
        return (double) epsilon / Decimals.ONE;
    }

    /** The least value that is at least (1 − ε) times this bound, exactly. */
    public long target(long bound) {
        return BigDecimal.valueOf(bound)
                .multiply(certifyingShare())
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
    }

    /** The highest bound against which this value is certified. */
    public long highestCertified(long value) {
        return BigDecimal.valueOf(value)
                .divide(certifyingShare(), 0, RoundingMode.FLOOR)
                .min(BigDecimal.valueOf(Long.MAX_VALUE))
                .longValueExact();
    }

    /** The share of the bound that certifies a plan: 1 − ε. */
    public BigDecimal certifyingShare() {
        return Decimals.decimal(Decimals.ONE - epsilon);
    }

    public boolean certifies(long value, long bound) {
        return value >= target(bound);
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

    public long seed() {
        return seed;
    }

    /** The seed of the planner's randomness in a round, apart from the simulated oracle's. */
    public long plannerSeed(int round) {
        return Seeds.derive(Seeds.derive(seed, "planner"), round);
    }
}
