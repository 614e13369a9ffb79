package dev.assay.internal.model.options;

import static dev.assay.internal.model.options.CampaignOption.Default.OFF;
import static dev.assay.internal.model.options.CampaignOption.Default.described;
import static dev.assay.internal.model.options.CampaignOption.Default.value;
import static dev.assay.internal.model.options.OptionScope.PLANNING;
import static dev.assay.internal.model.options.OptionScope.PREVIEW;
import static dev.assay.internal.model.options.OptionScope.READING;
import static dev.assay.internal.model.options.OptionScope.RUNNING;
import static dev.assay.internal.model.options.OptionScope.SHEET;
import static dev.assay.internal.model.options.OptionType.amount;
import static dev.assay.internal.model.options.OptionType.chance;
import static dev.assay.internal.model.options.OptionType.charset;
import static dev.assay.internal.model.options.OptionType.choice;
import static dev.assay.internal.model.options.OptionType.date;
import static dev.assay.internal.model.options.OptionType.duration;
import static dev.assay.internal.model.options.OptionType.durationOrForever;
import static dev.assay.internal.model.options.OptionType.flag;
import static dev.assay.internal.model.options.OptionType.identifier;
import static dev.assay.internal.model.options.OptionType.repeated;
import static dev.assay.internal.model.options.OptionType.share;
import static dev.assay.internal.model.options.OptionType.subset;
import static dev.assay.internal.model.options.OptionType.text;
import static dev.assay.internal.model.options.OptionType.whole;

import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.exchange.Levels;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Every option, declared once. The command's flags, the HTTP parameters with their OpenAPI, the console's form, the Java API's
 * options and {@code docs/options.md} are all made from this, in this order.
 */
public final class Catalogue {
    private static final List<CampaignOption<?>> ALL = new ArrayList<>();
    private static final int MOST_PER_VERTEX = 5_000_000;
    public static final int MOST_ATTEMPTS = 20;
    public static final int LONGEST_NAME = 200;
    public static final Duration CROSSMATCH_HOLDS = Duration.ofDays(90);

    public static final CampaignOption<Double> P = add(
            "p",
            READING,
            chance(),
            described("as in the file"),
            "Chance that a test goes well",
            "The chance of success of every item, overriding the file.");
    public static final CampaignOption<Long> MAX_CYCLE = add(
            "max-cycle",
            READING,
            whole(0, KidneyPool.LONGEST),
            described("as in the file, or 3"),
            "Longest cycle",
            "Kidney exchange: the most transplants in a cycle.");
    public static final CampaignOption<Long> MAX_CHAIN = add(
            "max-chain",
            READING,
            whole(0, KidneyPool.LONGEST),
            described("as in the file, or 3"),
            "Longest chain",
            "Kidney exchange: the most transplants in a chain.");
    public static final CampaignOption<String> OBJECTIVE = add(
            "objective",
            READING,
            text(1000),
            described("as in the file, or the score"),
            "Ranked objective",
            "Kidney exchange: levels in rank order, with commas between. Give " + Levels.offered() + ".");
    public static final CampaignOption<List<String>> REQUIRE = add(
            "require",
            READING,
            repeated("RECIPIENT"),
            described("as in the file"),
            "Required recipients",
            "Kidney exchange: a recipient whose transplant comes before every level.");
    public static final CampaignOption<Long> DROPOUT = add(
            "dropout",
            READING,
            share(true, false),
            described("as in the file, or 0"),
            "Chance that a pair drops out",
            "Kidney exchange: the chance that a pair drops out after passing its tests, for expected-transplants. It overrides the file.");
    public static final CampaignOption<ChainEnd> CHAIN_END = add(
            "chain-end",
            READING,
            choice(ChainEnd.values()),
            described("as in the file, or waiting-list"),
            "A chain's last donor",
            "Kidney exchange: what becomes of a chain's last donor, and of an altruist with no chain.");
    public static final CampaignOption<Long> CHAIN_END_VALUE = add(
            "chain-end-value",
            READING,
            amount(),
            described("0"),
            "Value of a last donor",
            "Kidney exchange: what such a donor adds to the score, unless the file gives their end_value.");
    public static final CampaignOption<List<String>> CENTRE_LIMIT = add(
            "centre-limit",
            READING,
            repeated("LIMITS"),
            described("as in the file"),
            "Limits of centres",
            "Kidney exchange: the limits of a centre or country, like North:cycle=2,chain=1,transplants=10.");
    public static final CampaignOption<Long> MFI_CUTOFF = add(
            "mfi-cutoff",
            READING,
            amount(),
            described("none, so every antibody counts"),
            "Cutoff for antibodies",
            "Lists of people: an antibody whose strength is below this is acceptable, unless its recipient has their own mfi_cutoff.");
    public static final CampaignOption<LocalDate> AS_OF = add(
            "as-of",
            READING,
            date(),
            described("as in the file, or today"),
            "Date of the run",
            "Kidney exchange: the day up to which waiting-days, and ages from birth dates, are counted.");
    public static final CampaignOption<List<String>> EXPLAIN = add(
            "explain",
            READING,
            repeated("ARC"),
            described("none"),
            "Explain these arcs",
            "Kidney exchange: say why the pool has an arc, written as D1>R2, or lacks it.");
    public static final CampaignOption<GraphUse> AS = add(
            "as",
            READING,
            choice(GraphUse.values()),
            described("none"),
            "Use a graph as",
            "For a graph file: what is to be packed.");
    public static final CampaignOption<Long> LEFT_CAPACITY = add(
            "left-capacity",
            READING,
            whole(0, MOST_PER_VERTEX),
            described("1"),
            "Most pairs for each on the left",
            "Bipartite: how many edges each on the left takes.");
    public static final CampaignOption<Long> RIGHT_CAPACITY = add(
            "right-capacity",
            READING,
            whole(0, MOST_PER_VERTEX),
            described("1"),
            "Most pairs for each on the right",
            "Bipartite: how many edges each on the right takes.");
    public static final CampaignOption<List<String>> COLUMNS = add(
            "columns",
            READING,
            repeated("ROLE=NAME,..."),
            described("by their names"),
            "Your own column names",
            "Tables and lists of people: what your columns are, like left=Applicant,right=Job,value=Rating. A role may also be uses:RESOURCE, or ignore.");
    public static final CampaignOption<Boolean> FORBID_BLANKS = add(
            "forbid-blanks",
            READING,
            flag(),
            OFF,
            "A blank value forbids its pair",
            "A list of pairs: a pair whose value is blank cannot be had.");
    public static final CampaignOption<Long> UNTESTED_UP_TO = add(
            "untested-up-to",
            READING,
            amount(),
            described("none"),
            "A blank is untested, and worth up to",
            "A list or matrix of pairs: a blank value is not measured yet, and may be up to this. The other values are known results.");
    public static final CampaignOption<Long> CAPACITY = add(
            "capacity",
            READING,
            amount(),
            described("as in the file"),
            "Capacity of a knapsack",
            "A table with one resource, and no row of capacities: how much there is of it.");
    public static final CampaignOption<FirstLine> FIRST_LINE = add(
            "first-line",
            READING,
            choice(FirstLine.values()),
            described("by its looks"),
            "An edge list's first line",
            "Edge lists: what the first line is.");
    public static final CampaignOption<Sense> SENSE = add(
            "sense",
            READING,
            choice(Sense.values()),
            described("as in the file"),
            "Whether more or less is better",
            "Tables of pairs, plain tables and integer programs: which way the objective goes, overriding the file.");
    public static final CampaignOption<Boolean> EXACT_NAMES = add(
            "exact-names",
            READING,
            flag(),
            OFF,
            "Take names exactly as written",
            "Take names as written: case and spacing tell them apart, and NA or Total is a name like any other.");
    public static final CampaignOption<Charset> ENCODING = add(
            "encoding",
            READING,
            charset(),
            described("by its content"),
            "Code page, if accents look wrong",
            "The encoding of text files.");
    public static final CampaignOption<Boolean> UNIT =
            add("unit", READING, flag(), OFF, "Make every item worth 1", "Make every item worth 0 or 1.");

    public static final CampaignOption<Long> EPSILON = add(
            "epsilon",
            PLANNING,
            share(true, false),
            value("0.05"),
            "Allowed shortfall",
            "Stop once the plan is proven within this share of the best. In kidney exchange it is 0 unless given.");
    public static final CampaignOption<Long> ROUNDS = add(
            "rounds",
            PLANNING,
            whole(0, Integer.MAX_VALUE),
            described("no limit"),
            "Most rounds",
            "The most rounds. A round is a batch of tests that go out together.");
    public static final CampaignOption<Long> BUDGET = add(
            "budget",
            PLANNING,
            amount(),
            described("no limit"),
            "Budget",
            "The most that all tests may cost. One costs 1, unless the file says otherwise.");
    public static final CampaignOption<StrategyName> STRATEGY = add(
            "strategy", PLANNING, choice(StrategyName.values()), value("frugal"), "Strategy", "How tests are chosen.");
    public static final CampaignOption<Long> CONFIDENCE = add(
            "confidence",
            PLANNING,
            share(false, false),
            described("none"),
            "Confidence",
            "Also stop once the plan is within epsilon of the best with this probability, under the stated distributions. That is likely, not proven.");
    public static final CampaignOption<Long> REPLAN_AT = add(
            "replan-at",
            PLANNING,
            share(false, true),
            value("1"),
            "Plan on early",
            "Plan on once this share of a round is in.");
    public static final CampaignOption<Long> SEED = add(
            "seed",
            PLANNING,
            whole(Long.MIN_VALUE, Long.MAX_VALUE),
            value("1"),
            "Seed",
            "Seeds the planner and the simulated lab.");
    public static final CampaignOption<Long> ITERATIONS = add(
            "iterations",
            PLANNING,
            whole(0, Long.MAX_VALUE),
            described("the paper's T"),
            "Iterations",
            "Paper's strategies: how often queries are drawn.");
    public static final CampaignOption<Long> COLOURS = add(
            "colours",
            PLANNING,
            whole(1, Long.MAX_VALUE),
            described("the paper's number"),
            "Colours",
            "Paper's strategies: sparsify with this many colours.");
    public static final CampaignOption<Boolean> LEARN = add(
            "learn",
            PLANNING,
            flag(),
            OFF,
            "Learn, starting from the stated odds",
            "Learn from the answers which groups of items do well, starting from the stated odds. Where none are stated, it does so unasked.");
    public static final CampaignOption<Boolean> NO_LEARN = add(
            "no-learn",
            PLANNING,
            flag(),
            OFF,
            "Never learn",
            "Learn nothing from the answers, even where no odds are stated.");
    public static final CampaignOption<Boolean> STEPWISE = add(
            "stepwise",
            PLANNING,
            flag(),
            OFF,
            "One arc at a time",
            "Test an exchange one arc at a time: fewer tests, more rounds.");
    public static final CampaignOption<Boolean> SPARSIFY = add(
            "sparsify",
            PLANNING,
            flag(),
            OFF,
            "Sparsify",
            "Paper's strategies: merge vertices at random first (its Algorithm 4).");
    public static final CampaignOption<Boolean> SCALE_BY_WIDTH = add(
            "scale-by-width",
            PLANNING,
            flag(),
            OFF,
            "Scale by width",
            "Paper's strategies: draw from the LP with no cap on x, with probability x / w.");
    public static final CampaignOption<Boolean> ALLOW_VIOLATION = add(
            "allow-violation",
            PLANNING,
            flag(),
            OFF,
            "Also give a relaxed plan",
            "Matroid with bounds: also give a relaxedPlan, which may break them a little.");

    public static final CampaignOption<String> NAME = add(
            "name",
            RUNNING,
            text(LONGEST_NAME),
            described("the file's"),
            "Campaign name",
            "The campaign's name in lists.");
    public static final CampaignOption<String> ORACLE = add(
            "oracle",
            RUNNING,
            identifier(),
            value("simulated"),
            "Lab",
            "Who answers: simulated, manual, or a lab that is set up.");
    public static final CampaignOption<String> AFTER = add(
            "after",
            RUNNING,
            identifier(),
            described("none"),
            "The run before",
            "The id of an earlier campaign, whose results, decisions, rules, options and lab hold for this run too.");
    public static final CampaignOption<Duration> DEADLINE = add(
            "deadline",
            RUNNING,
            duration(),
            value("7d"),
            "Time until a test is overdue",
            "How long a test may take, like 5d, 36h or 10s.");
    public static final CampaignOption<OnDeadline> ON_DEADLINE = add(
            "on-deadline",
            RUNNING,
            choice(OnDeadline.values()),
            value("wait"),
            "When a test is overdue",
            "What is done about an overdue test.");
    public static final CampaignOption<Duration> PASS_VALID_FOR = add(
            "pass-valid-for",
            RUNNING,
            durationOrForever(),
            described("90d for a crossmatch with a real lab, and else forever"),
            "Time that a pass holds",
            "How long a pass holds, like 30d, or forever. Then it is tested again, or suspended.");
    public static final CampaignOption<Boolean> APPROVE = add(
            "approve",
            RUNNING,
            flag(),
            OFF,
            "Let me approve each round before it goes out",
            "Hold each round until a person approves it.");
    public static final CampaignOption<Long> ATTEMPTS = add(
            "attempts",
            RUNNING,
            whole(1, MOST_ATTEMPTS),
            value("2"),
            "Most attempts",
            "With retry: how often a test is ordered before it is abandoned.");
    public static final CampaignOption<Long> DELAY = add(
            "delay",
            RUNNING,
            whole(0, Duration.ofDays(30).toMillis()),
            described("none"),
            "Simulated delay",
            "The milliseconds that the simulated lab takes over a test.");
    public static final CampaignOption<List<Mishap>> MISHAPS = add(
            "mishaps",
            RUNNING,
            subset(Mishap.values(), Mishap::label),
            described("none"),
            "Simulated mishaps",
            "How the simulated lab misbehaves.");
    public static final CampaignOption<Long> MISHAP_RATE = add(
            "mishap-rate",
            RUNNING,
            share(true, true),
            value("0.2"),
            "Share of mishaps",
            "The share of tests with a mishap.");
    public static final CampaignOption<String> TRUTH = add(
            "truth",
            RUNNING,
            identifier(),
            described("drawn from the seed"),
            "Stored truth",
            "The id of what the simulated lab is to answer, as stored at the oracle. On the command line, a table id,value.");

    public static final CampaignOption<Long> TRIALS = add(
            "trials",
            PREVIEW,
            whole(1, 100_000),
            described("one campaign on the command line, and 20 on the services, which take up to 1000"),
            "Trials",
            "Repeat over this many drawn truths, and give means and ranges.");

    public static final CampaignOption<Boolean> CORRECT = add(
            "correct",
            SHEET,
            flag(),
            OFF,
            "These are corrections",
            "Mark the answers as corrections, which replace earlier ones.");
    public static final CampaignOption<String> REASON = add(
            "reason", SHEET, text(500), described("none"), "Reason", "Why the answers are corrected, for the history.");
    public static final CampaignOption<Charset> SHEET_ENCODING = add(
            "encoding",
            SHEET,
            charset(),
            described("by its content"),
            "Code page",
            "The encoding of a sheet that is text.");
    public static final CampaignOption<String> SHEET_NAME = add(
            "name",
            SHEET,
            text(4096),
            value("the sheet"),
            "Name",
            "What messages call the sheet. On the command line, its file's name.");

    private Catalogue() {}

    private static <T> CampaignOption<T> add(
            String name,
            OptionScope scope,
            OptionType<T> type,
            CampaignOption.Default absent,
            String title,
            String help) {
        CampaignOption<T> option = new CampaignOption<>(name, scope, type, title, help, absent);
        ALL.add(option);
        return option;
    }

    public static List<CampaignOption<?>> of(OptionScope... scopes) {
        return Stream.of(ALL, CheckOptions.ALL, ScreenOptions.ALL, YearOptions.ALL)
                .flatMap(List::stream)
                .filter(option -> List.of(scopes).contains(option.scope()))
                .toList();
    }
}
