package dev.assay.internal.reporting;

import dev.assay.internal.contract.programme.PolicyEstimate;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.years.GeneratedYears;
import dev.assay.internal.engine.years.Timeline;
import dev.assay.internal.engine.years.Years;
import dev.assay.internal.formats.read.RuleOptions;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Seeds;
import dev.assay.internal.model.Spread;
import dev.assay.internal.model.options.CampaignOption;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.CheckOptions;
import dev.assay.internal.model.options.OptionScope;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.model.options.YearOptions;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs policies over a programme's years, in trials on common draws, and sums them up. */
public final class PolicyTrials {
    /** A way to run a programme.
     *
     * @param timeline for a trial's seed
     */
    public record Policy(String name, Settings settings, LongFunction<Timeline> timeline) {}

    public static final List<CampaignOption<?>> REPLAY_OPTIONS = Stream.concat(
                    Catalogue.of(OptionScope.READING, OptionScope.PLANNING, OptionScope.PREVIEW, OptionScope.REPLAY)
                            .stream()
                            .filter(option -> !option.equals(CheckOptions.CURVE)),
                    Stream.of(Catalogue.PASS_VALID_FOR))
            .toList();
    public static final List<CampaignOption<?>> YEARS_OPTIONS = Stream.concat(
                    REPLAY_OPTIONS.stream(), Catalogue.of(OptionScope.YEARS).stream())
            .toList();

    private static final long USUAL_TRIALS = 10;

    private PolicyTrials() {}

    public static int trials(Settings settings) {
        return settings.given(Catalogue.TRIALS).orElse(USUAL_TRIALS).intValue();
    }

    /** Generated people are of no centre, and none of them is required. */
    public static Policy generated(Settings settings) {
        Settings rules = settings.without(Catalogue.REQUIRE, Catalogue.CENTRE_LIMIT, Catalogue.EXPLAIN);
        return new Policy(
                "Over " + Wording.count(settings.get(YearOptions.YEARS), "generated year"),
                settings,
                seed -> new GeneratedYears(
                        settings,
                        (pool, day) -> new RuleOptions(rules.with(Catalogue.AS_OF, day))
                                .apply(
                                        settings.given(Catalogue.P)
                                                .map(pool::withP)
                                                .orElse(pool),
                                        notice -> {}),
                        seed));
    }

    /** One for each trial. It calls {@code finished}, from any thread, after each. */
    public static List<List<Years.Tally>> run(List<Policy> policies, Cancellation cancellation, Runnable finished) {
        Settings first = policies.get(0).settings();
        return IntStream.range(0, trials(first))
                .parallel()
                .mapToObj(trial -> {
                    long seed = Seeds.derive(Seeds.derive(first.get(Catalogue.SEED), "years"), trial);
                    List<Years.Tally> tallies = policies.stream()
                            .map(policy -> Years.run(
                                    policy.timeline.apply(seed),
                                    new Options(policy.settings.with(Catalogue.SEED, seed)),
                                    policy.settings
                                            .given(Catalogue.PASS_VALID_FOR)
                                            .orElse(Catalogue.CROSSMATCH_HOLDS),
                                    cancellation))
                            .toList();
                    finished.run();
                    return tallies;
                })
                .toList();
    }

    public static PolicyEstimate estimate(
            List<Policy> policies,
            PolicyEstimate.@Nullable Recorded recorded,
            List<String> notes,
            Cancellation cancellation,
            Runnable finished) {
        List<List<Years.Tally>> trials = run(policies, cancellation, finished);
        List<PolicyEstimate.Policy> figures = IntStream.range(0, policies.size())
                .mapToObj(place -> figures(
                        policies.get(place).name,
                        trials.stream().map(trial -> trial.get(place)).toList()))
                .toList();
        return new PolicyEstimate(
                true,
                trials.size(),
                figures.get(0).transplants(),
                figures,
                policies.size() < 2
                        ? null
                        : spread(
                                trials,
                                trial -> trial.get(0).transplants()
                                        - trial.get(1).transplants()),
                recorded,
                notes);
    }

    public static PolicyEstimate ofGenerated(Settings settings, Cancellation cancellation, Runnable finished) {
        return estimate(
                List.of(generated(settings)),
                null,
                List.of(
                        "The people are generated, after the UK's scheme. Every plan is taken to go ahead on the day of its run."),
                cancellation,
                finished);
    }

    private static PolicyEstimate.Policy figures(String name, List<Years.Tally> tallies) {
        return new PolicyEstimate.Policy(
                name,
                spread(tallies, Years.Tally::transplants),
                spread(tallies, Years.Tally::sensitised),
                spread(tallies, tally -> (double) tally.daysWaited() / Math.max(1, tally.transplants())),
                spread(tallies, Years.Tally::waiting),
                spread(tallies, Years.Tally::tests),
                spread(tallies, tally -> (double) tally.cost() / Decimals.ONE));
    }

    private static <T> Spread spread(List<T> trials, ToDoubleFunction<T> figure) {
        return Spread.of(trials.stream().mapToDouble(figure).toArray()).rounded();
    }
}
