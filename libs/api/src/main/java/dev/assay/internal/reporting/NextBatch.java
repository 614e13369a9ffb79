package dev.assay.internal.reporting;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.assay.internal.contract.report.Estimates;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Scenario;
import dev.assay.internal.engine.belief.MeasuredBeliefs;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.engine.estimate.Retests;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.planning.Planner;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.table.Export;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Bill;
import dev.assay.internal.model.Check;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Facet;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.ItemSides;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Seeds;
import dev.assay.internal.model.Tests;
import dev.assay.internal.model.Wells;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.ScreenOptions;
import dev.assay.internal.model.options.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The next tests of a problem whose results so far are all known ones. It keeps nothing and draws no result. The budget counts those results, and the
 * rounds are the ones that are left.
 */
public final class NextBatch {
    /** One test. It is a retest if its item has a reading already. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Test(
            String id,
            @Nullable String check,
            @Nullable String well,
            boolean retest,
            String reason,
            Map<String, String> settings) {}

    private static final int USUAL_RETESTS = 4;

    private final Ledger ledger;
    private final Options options;
    private final Cancellation cancellation = new Cancellation();
    private final Outcome soFar;
    private final List<Query> queries;

    public NextBatch(Problem problem, Options given) {
        ledger = new Ledger(problem);
        int[] done = problem.tests()
                .all()
                .filter(test -> problem.item(test).known().isPresent()
                        || problem.item(test).censored())
                .toArray();
        long spent = Arrays.stream(done)
                .mapToLong(test -> problem.tests().cost(test)
                        * problem.screen()
                                .replicates()
                                .getOrDefault(problem.item(test).id(), 1))
                .sum();
        Options own = given.withDefaultsFor(problem).with(Catalogue.SEED.name(), Seeds.derive(given.seed(), spent));
        options = given.budget() == Options.UNLIMITED
                ? own
                : own.with(Catalogue.BUDGET.name(), Decimals.text(Math.max(0, given.budget() - spent)));
        List<Query> fresh;
        try (Planner planner = new Planner(problem, options, cancellation)) {
            Decision decision = planner.next(ledger);
            fresh = decision instanceof Decision.Ask round ? round.queries() : List.of();
            soFar = planner.conclude(
                    ledger, decision instanceof Decision.Finish finish ? finish : planner.stop(ledger), cancellation);
        }
        queries = problem.screen().noise() > 0 && MeasuredBeliefs.hasReadings(ledger) && options.rounds() > 0
                ? withRetests(fresh)
                : fresh;
    }

    /**
     * Reads a screen with its results. A reading past the best end of the stated range shows that no limit is known, and one past the other end widens it.
     *
     * @param reading reads the table with these options
     */
    public static ProblemFile read(Function<Settings, ProblemFile> reading, Optional<Input> results) {
        Settings measured = Settings.NONE.with(ScreenOptions.MEASURED, true);
        ProblemFile table = reading.apply(measured);
        if (results.isEmpty()) {
            return table;
        }
        List<String> beyond = table.problem().screen().measured() && table.isTable()
                ? table.readingsBeyondRange(results.get())
                : List.of();
        return (beyond.isEmpty()
                        ? table
                        : reading.apply(measured.with(ScreenOptions.WIDEN, String.join("\n", beyond)))
                                .then((problem, notices) -> {
                                    notices.accept("Some readings lie outside the table's range. "
                                            + (beyond.contains("inf")
                                                    ? "So its limit is not trusted, and there is no bound until you state a wider one."
                                                    : "It is widened to hold them."));
                                    return problem;
                                }))
                .knowing(results.get());
    }

    private List<Query> withRetests(List<Query> fresh) {
        Problem problem = ledger.problem();
        Map<Integer, Query> byItem = fresh.stream().collect(Collectors.toMap(Query::item, query -> query));
        int[] first = fresh.stream().mapToInt(Query::item).toArray();
        int[] mixed = new Retests(ledger, options.seed(), cancellation)
                .mixed(
                        first,
                        IntStream.range(0, problem.size())
                                .filter(item -> problem.item(item).known().isPresent()),
                        options.batch().map(Long::intValue).orElse(Math.max(USUAL_RETESTS, first.length)));
        Optional<int[]> setting = options.plateShares()
                .map(kind -> Facet.of(problem, Facet.kind(problem, kind)).of());
        Bill bill = new Bill(problem);
        List<Query> all = new ArrayList<>();
        long left = options.budget();
        for (int item : IntStream.concat(Arrays.stream(mixed), Arrays.stream(first))
                .distinct()
                .toArray()) {
            if (all.size() < Math.max(mixed.length, first.length)
                    && bill.of(item) <= left
                    && setting.stream().allMatch(of -> of[item] == of[first.length > 0 ? first[0] : mixed[0]])) {
                left -= bill.add(item);
                all.add(byItem.getOrDefault(
                        item,
                        new Query(item, "a retest: with this noise, it is not clear whether it belongs in the plan")));
            }
        }
        return all;
    }

    public List<Test> tests() {
        Problem problem = ledger.problem();
        ItemSides sides = new ItemSides(problem.constraints());
        return IntStream.range(0, queries.size())
                .mapToObj(place -> {
                    Query query = queries.get(place);
                    Item item = problem.item(query.item());
                    String check = problem.tests().checkName(query.item());
                    Map<String, String> settings = new LinkedHashMap<>(sides.of(problem.tests(), query.item()));
                    item.prior().groups().forEach((kind, name) -> settings.put("group:" + kind, name));
                    return new Test(
                            Check.subjectOf(item.id(), check),
                            check,
                            options.batch().map(size -> Wells.name(place, size)).orElse(null),
                            item.known().isPresent(),
                            query.reason(),
                            settings);
                })
                .toList();
    }

    /** To be filled in, and added to the results. */
    public Export sheet() {
        List<Test> tests = tests();
        Map<String, Function<Test, @Nullable String>> columns = new LinkedHashMap<>();
        columns.put("id", Test::id);
        columns.put("value", test -> "");
        if (ledger.problem().tests().several()) {
            columns.put("check", Test::check);
        }
        options.batch().ifPresent(size -> columns.put("well", Test::well));
        tests.stream()
                .flatMap(test -> test.settings().keySet().stream())
                .distinct()
                .filter(kind -> !kind.startsWith("vertex"))
                .forEach(kind -> columns.put(kind, test -> test.settings().get(kind)));
        columns.put("reason", Test::reason);
        return new Export(
                List.copyOf(columns.keySet()),
                tests.stream()
                        .map(test -> columns.values().stream()
                                .map(cell -> requireNonNullElse(cell.apply(test), ""))
                                .toList())
                        .toList());
    }

    /** The best plan that the results so far allow. */
    public Outcome soFar() {
        return soFar;
    }

    /** It lists the results, so that its proof can be checked with the table alone. */
    public Report report() {
        Problem problem = ledger.problem();
        Map<String, String> results = new TreeMap<>();
        problem.tests()
                .all()
                .forEach(test -> problem.item(test)
                        .known()
                        .ifPresent(result -> results.put(
                                problem.item(test).id(), problem.domain(test).format(result))));
        return Reports.of(
                soFar,
                Estimates.NONE,
                new Edition(1, false, null, new Scenario(List.of(), null), List.of(), results, List.of()));
    }

    public Predictions predictions() {
        return new Predictions(
                ledger,
                options.seed(),
                queries.stream().mapToInt(Query::item).filter(Tests::isOwn).toArray(),
                soFar.solution().items());
    }
}
