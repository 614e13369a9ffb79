package dev.assay.internal.formats.read;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.formats.text.Spelling;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Programme;
import dev.assay.internal.model.exchange.Level;
import dev.assay.internal.model.exchange.Levels;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.ChainEnd;
import dev.assay.internal.model.options.Settings;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The options that give a kidney pool its programme's rules. They override the file's. {@code own} are those not kept from an earlier run. */
public record RuleOptions(Settings settings, Settings own) {
    /** Keeps the checker's sums within a long. */
    private static final long HIGHEST_SCORE = 100_000 * Decimals.ONE;

    /** Fallbacks are worked out over all sets of dropouts. */
    private static final int LONGEST_WITH_FALLBACKS = 6;

    private static final Pattern LIMIT = Pattern.compile("(cycle|chain|transplants) *= *(\\d{1,6})");

    public RuleOptions(Settings settings) {
        this(settings, settings);
    }

    public boolean given() {
        return Stream.of(
                        Catalogue.OBJECTIVE,
                        Catalogue.REQUIRE,
                        Catalogue.DROPOUT,
                        Catalogue.CHAIN_END,
                        Catalogue.CHAIN_END_VALUE,
                        Catalogue.CENTRE_LIMIT,
                        Catalogue.AS_OF,
                        Catalogue.EXPLAIN)
                .anyMatch(option -> settings.given(option).isPresent());
    }

    public LocalDate asOf() {
        return settings.given(Catalogue.AS_OF).orElseGet(() -> LocalDate.now(ZoneId.systemDefault()));
    }

    /** 0 if none is given, below which no strength lies. */
    public double mfiCutoff() {
        return (double) settings.given(Catalogue.MFI_CUTOFF).orElse(0L) / Decimals.ONE;
    }

    public List<String> explained() {
        return settings.given(Catalogue.EXPLAIN).orElse(List.of());
    }

    /** Tells {@code notices} what the user should know of the result. */
    public Problem apply(Problem read, Consumer<String> notices) {
        Problem problem = ScreenReader.apply(CheckReader.apply(read, settings), settings);
        if (!(problem.constraints() instanceof KidneyPool pool)) {
            if (given()) {
                throw new InvalidInputException(
                        "objective, require, dropout, chain ends, centre-limit, as-of and explain are for kidney pools, and this is none. Leave them out.");
            }
            return problem;
        }
        Programme stated = pool.programme();
        List<String> objective = settings.given(Catalogue.OBJECTIVE)
                .map(text -> Levels.expanded(List.of(text.strip().split(" *, *", -1))))
                .orElse(stated.objective());
        KidneyPool ruled = capped(pool, objective)
                .with(new Programme(
                        objective,
                        donors(pool),
                        recipients(pool),
                        settings.given(Catalogue.CHAIN_END)
                                .map(end -> end == ChainEnd.BRIDGE)
                                .orElse(stated.bridge()),
                        limits(stated),
                        objective.contains(Levels.WAITING_DAYS.name())
                                        && (stated.asOf() == null
                                                || settings.given(Catalogue.AS_OF)
                                                        .isPresent())
                                ? asOf()
                                : stated.asOf(),
                        stated.doubtfulOffers(),
                        stated.profiles()));
        Problem result =
                given() || !Objects.equals(ruled.programme().asOf(), stated.asOf()) ? problem.with(ruled) : problem;
        check(result, ruled, notices);
        return result;
    }

    private KidneyPool capped(KidneyPool pool, List<String> objective) {
        boolean uk = settings.given(Catalogue.OBJECTIVE).isPresent() && objective.equals(Levels.UK);
        return pool.withLimits(
                settings.given(Catalogue.MAX_CYCLE)
                        .map(Long::intValue)
                        .orElse(uk ? Math.min(Levels.UK_CYCLE, pool.maxCycle()) : pool.maxCycle()),
                settings.given(Catalogue.MAX_CHAIN)
                        .map(Long::intValue)
                        .orElse(uk ? Math.min(Levels.UK_CHAIN, pool.maxChain()) : pool.maxChain()));
    }

    private Map<String, Programme.Donor> donors(KidneyPool pool) {
        Long usual = settings.given(Catalogue.CHAIN_END_VALUE).orElse(null);
        return pool.donors().stream().collect(Collectors.toMap(name -> name, name -> {
            Programme.Donor donor = pool.programme().donor(name);
            return new Programme.Donor(
                    donor.age(), donor.centre(), donor.statedEndValue() == null ? usual : donor.statedEndValue());
        }));
    }

    private Map<String, Programme.Recipient> recipients(KidneyPool pool) {
        Set<String> names = Set.copyOf(pool.recipients());
        Set<String> required = settings.given(Catalogue.REQUIRE).orElse(List.of()).stream()
                .flatMap(text -> names.contains(text) ? Stream.of(text) : Stream.of(text.split(" *, *")))
                .collect(Collectors.toCollection(TreeSet::new));
        // One who was required in the run before may have left since.
        required.stream()
                .filter(name ->
                        !names.contains(name) && own.given(Catalogue.REQUIRE).isPresent())
                .findFirst()
                .ifPresent(name -> {
                    throw new InvalidInputException("require names '" + name + "', who is no recipient of this pool. "
                            + Spelling.hint(name, pool.recipients(), "Name one as the file does."));
                });
        Optional<Double> dropout = settings.given(Catalogue.DROPOUT).map(share -> (double) share / Decimals.ONE);
        return names.stream().collect(Collectors.toMap(name -> name, name -> {
            Programme.Recipient recipient = pool.programme().recipient(name);
            return new Programme.Recipient(
                    recipient.required() || required.contains(name),
                    dropout.orElse(recipient.dropout()),
                    recipient.centre(),
                    recipient.listed(),
                    recipient.exchangeOnlyIf());
        }));
    }

    private Map<String, Programme.Limits> limits(Programme programme) {
        Map<String, Programme.Limits> limits = new HashMap<>(programme.limits());
        for (String text : settings.given(Catalogue.CENTRE_LIMIT).orElse(List.of())) {
            int colon = text.lastIndexOf(':');
            Map<String, Integer> stated = new HashMap<>();
            for (String part : text.substring(colon + 1).split(",", -1)) {
                Matcher limit = LIMIT.matcher(part.strip());
                if (colon <= 0
                        || !limit.matches()
                        || stated.put(limit.group(1), Integer.parseInt(limit.group(2))) != null) {
                    throw new InvalidInputException("centre-limit (" + text
                            + ") must be like North:cycle=2,chain=1,transplants=10, with any of the three.");
                }
            }
            String centre = text.substring(0, colon).strip();
            Programme.Limits before = limits.getOrDefault(centre, Programme.Limits.NONE);
            limits.put(
                    centre,
                    new Programme.Limits(
                            stated.getOrDefault("cycle", before.cycle()),
                            stated.getOrDefault("chain", before.chain()),
                            stated.getOrDefault("transplants", before.transplants())));
        }
        return limits;
    }

    private static void check(Problem problem, KidneyPool pool, Consumer<String> notices) {
        Programme programme = pool.programme();
        List<Level> levels = Levels.of(programme);
        boolean dropouts = programme.recipients().values().stream().anyMatch(recipient -> recipient.dropout() > 0);
        if (levels.contains(Levels.EXPECTED_TRANSPLANTS) && pool.maxCycle() > LONGEST_WITH_FALLBACKS) {
            throw new InvalidInputException(
                    "expected-transplants takes cycles of up to " + LONGEST_WITH_FALLBACKS + ". Lower max-cycle.");
        }
        if (problem.ranked()
                && LongStream.concat(
                                problem.items().stream().mapToLong(Item::high),
                                programme.donors().values().stream().mapToLong(Programme.Donor::endValue))
                        .anyMatch(score -> score > HIGHEST_SCORE)) {
            throw new InvalidInputException(
                    "with a programme's rules, scores may be up to " + Decimals.text(HIGHEST_SCORE)
                            + ". Rank the objectives instead of weighting them, or give the option unit.");
        }
        if (levels.contains(Levels.WAITING_DAYS)) {
            checkWaits(pool);
        }
        checkCentres(pool, notices);
        if (dropouts != levels.contains(Levels.EXPECTED_TRANSPLANTS)) {
            notices.accept(
                    dropouts
                            ? "Dropouts count only on the level expected-transplants, which the objective lacks."
                            : "No pair has a chance of dropping out, so expected-transplants is just the transplants. Give the option dropout.");
        }
        long ageless = pool.donors().stream()
                .filter(donor -> programme.donor(donor).age() == null)
                .count();
        if (levels.contains(Levels.UK_SCORE) && ageless > 0) {
            notices.accept(
                    "uk-score has no bonus for age where that is unknown, as for " + ageless + " of the donors.");
        }
        if (!levels.contains(Levels.SCORE)
                && programme.donors().values().stream().anyMatch(donor -> donor.endValue() > 0)) {
            notices.accept("End values count only on the level score, which the objective lacks.");
        }
    }

    private static void checkWaits(KidneyPool pool) {
        LocalDate asOf = requireNonNull(pool.programme().asOf());
        for (String name : pool.recipients()) {
            LocalDate listed = pool.programme().recipient(name).listed();
            if (listed == null
                    || listed.isAfter(asOf)
                    || listed.plusDays(HIGHEST_SCORE / Decimals.ONE).isBefore(asOf)) {
                throw new InvalidInputException(
                        "waiting-days needs the day from which each recipient has waited, up to " + asOf + ", and '"
                                + name + "' has " + requireNonNullElse(listed, "none")
                                + ". Give it in the column listed.");
            }
        }
    }

    private static void checkCentres(KidneyPool pool, Consumer<String> notices) {
        List<String> centres = IntStream.range(
                        0, pool.recipients().size() + pool.donors().size())
                .filter(member -> member < pool.recipients().size()
                        || pool.pairedWith()[member - pool.recipients().size()] == KidneyPool.ALTRUIST)
                .mapToObj(member -> requireNonNullElse(pool.centreOf(member), ""))
                .toList();
        pool.programme().limits().keySet().stream()
                .filter(centre -> !centres.contains(centre))
                .findFirst()
                .ifPresent(centre -> {
                    throw new InvalidInputException(
                            "there are limits for the centre '" + centre + "', but nobody is of it. "
                                    + Spelling.hint(centre, centres, "Give each pair's in the column centre."));
                });
        for (String limited : pool.programme().limits().keySet()) {
            centres.stream()
                    .filter(centre -> !centre.equals(limited) && letters(centre).equalsIgnoreCase(letters(limited)))
                    .findFirst()
                    .ifPresent(centre -> {
                        throw new InvalidInputException("the centres '" + limited + "' and '" + centre
                                + "' look like one, and only the first has limits. Write them alike.");
                    });
        }
        if (!pool.programme().limits().isEmpty() && centres.contains("")) {
            notices.accept(Collections.frequency(centres, "")
                    + " recipients and altruists are of no centre, so no centre's limits count them.");
        }
    }

    private static String letters(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
