package dev.assay.internal.planner.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.model.Check;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Profiles;
import dev.assay.internal.model.Tests;
import dev.assay.internal.model.options.Catalogue;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Where one test goes, and on what terms, in a pool whose arcs have several checks.
 *
 * @param subject the id of its arc, or the name of its pair
 * @param lab null for the campaign's
 * @param desk whether that is the worklist of the patient's centre
 * @param deadline null for the campaign's, and so is {@code valid}
 */
public record Route(
        String check,
        String subject,
        boolean ofPair,
        @Nullable String lab,
        boolean desk,
        @Nullable String deadline,
        @Nullable String valid) {
    private static final int LONGEST_CENTRE = 30;
    private static final int DIGEST = 6;
    private static final int LONGEST_DETAIL = 200;

    /** Null where each item has only its own test. */
    public static @Nullable Route of(Problem problem, int test) {
        Tests tests = problem.tests();
        if (Tests.isOwn(test)) {
            return tests.several() ? new Route(Check.CROSSMATCH, tests.id(test), false, null, false, null, null) : null;
        }
        Check check = tests.check(test);
        return new Route(
                check.name(),
                Check.subjectOf(tests.id(test), check.name()),
                tests.isOfPair(test),
                check.lab() != null
                        ? check.lab()
                        : check.name()
                                + centre(problem, test)
                                        .map(centre -> "-" + word(centre))
                                        .orElse(""),
                check.lab() == null,
                check.deadline(),
                check.valid());
    }

    private static Optional<String> centre(Problem problem, int test) {
        KidneyPool pool = (KidneyPool) problem.constraints();
        int subject = problem.tests().subject(test);
        return Optional.ofNullable(
                pool.centreOf(problem.tests().isOfPair(test) ? subject : pool.recipientOf()[subject]));
    }

    /** A name that loses anything gains a digest, so that two centres never share a desk. */
    private static String word(String centre) {
        String small = centre.toLowerCase(Locale.ROOT);
        String word = small.replaceAll("[^a-z0-9]+", "-");
        return word.length() <= LONGEST_CENTRE && word.equals(small.replace(' ', '-')) && !small.contains("-")
                ? word
                : word.substring(0, Math.min(word.length(), LONGEST_CENTRE)) + "-"
                        + Payload.digest(small.getBytes(UTF_8)).substring(0, DIGEST);
    }

    /** The test as it is ordered. Its cost is that of doing it alone. A review tells of the donor what a surgeon decides by, and not who they are. */
    public static Item ordered(Problem problem, int test) {
        Item item = problem.item(test);
        if (Tests.isOwn(test)) {
            return problem.checks().sharedCosts().isEmpty() ? item : item.withCost(problem.cost(test));
        }
        if (problem.tests().isOfPair(test)) {
            return item;
        }
        KidneyPool pool = (KidneyPool) problem.constraints();
        int arc = problem.tests().subject(test);
        Map<String, String> details = new TreeMap<>(problem.item(arc).identifiers());
        details.keySet().retainAll(People.OF_RECIPIENT);
        Optional.ofNullable(pool.programme().donor(pool.donorName(arc)).age())
                .ifPresent(age -> details.put("donor-age", Integer.toString(age.intValue())));
        Map<String, List<String>> profile =
                pool.programme().profiles().donors().getOrDefault(pool.donorName(arc), Map.of());
        Map.of("donor-blood-group", Profiles.BLOOD_GROUP, "donor-typing", Profiles.TYPING)
                .forEach((name, kind) -> {
                    String text = String.join(" ", profile.getOrDefault(kind, List.of()));
                    // A long typing goes on under further names.
                    for (int from = 0; from < text.length(); from += LONGEST_DETAIL) {
                        details.put(
                                name + (from == 0 ? "" : "-" + (from / LONGEST_DETAIL + 1)),
                                text.substring(from, Math.min(text.length(), from + LONGEST_DETAIL)));
                    }
                });
        return item.withIdentifiers(details);
    }

    /** Who answers, given the campaign's own lab. A simulated campaign simulates every check. */
    public static OrdersPlaced.Lab lab(@Nullable Route route, OrdersPlaced.Lab own) {
        if (route == null) {
            return own;
        }
        boolean elsewhere = own.simulation() == null;
        return new OrdersPlaced.Lab(
                elsewhere ? requireNonNullElse(route.lab, own.name()) : own.name(),
                own.simulation(),
                route.valid == null
                        ? own.passValidMillis()
                        : Ageing.of(Catalogue.PASS_VALID_FOR.parse(route.valid)).validMillis(),
                own.campaignName(),
                route.check,
                elsewhere && route.desk,
                own.units());
    }
}
