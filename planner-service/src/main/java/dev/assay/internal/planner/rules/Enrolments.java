package dev.assay.internal.planner.rules;

import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.record.Enrolment;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.ItemSides;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Tests;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A campaign as the oracle is told of it, in parts that each hold its record up only for a moment. */
public record Enrolments(
        String campaignId,
        String programme,
        Instant openedAt,
        OrdersPlaced.Lab lab,
        Problem problem,
        Ties.@Nullable Run run) {
    private static final int PART = 2000;

    /** What a campaign with this problem needs. */
    public static Ties.Enrolled needed(Problem problem, boolean related, boolean simulated) {
        if (related || People.areIdentified(problem, simulated)) {
            return Ties.Enrolled.PEOPLE;
        }
        return !problem.checks().known().isEmpty()
                        || problem.items().stream()
                                .anyMatch(item -> item.known().isPresent())
                ? Ties.Enrolled.KNOWN_RESULTS
                : Ties.Enrolled.NOTHING;
    }

    /**
     * Without people, only the tests that have known results. What is known of a pair holds for this run alone.
     *
     * @param vouched whether the campaign itself stands for a test's known result
     */
    public Stream<Enrolment> parts(Optional<People> people, Predicate<Item> vouched) {
        Tests tests = problem.tests();
        Map<OrdersPlaced.Lab, List<Integer>> byLab = new LinkedHashMap<>(Map.of(lab, new ArrayList<>()));
        tests.all()
                .filter(test -> run == null || !Pseudonym.isIn(tests.id(test)))
                .filter(test -> problem.item(test).known().isPresent()
                        ? !Tests.isOwn(test) || problem.constraints().fits(test)
                        : people.isPresent() && problem.testable(test) && !tests.isOfPair(test))
                .forEach(test -> byLab.computeIfAbsent(
                                Route.lab(Route.of(problem, test), lab), unused -> new ArrayList<>())
                        .add(test));
        ItemSides sides = new ItemSides(problem.constraints());
        return byLab.entrySet().stream()
                .flatMap(own -> IntStream.rangeClosed(
                                0, Math.max(0, own.getValue().size() - 1) / PART)
                        .mapToObj(part -> {
                            Set<Enrolment.Person> named = new LinkedHashSet<>(people.filter(
                                            all -> part == 0 && own.getKey().equals(lab))
                                    .map(People::withProfiles)
                                    .orElse(List.of()));
                            List<Enrolment.Subject> subjects = new ArrayList<>();
                            for (int test : own.getValue()
                                    .subList(
                                            part * PART, Math.min(own.getValue().size(), (part + 1) * PART))) {
                                List<Enrolment.Person> two = people.filter(all -> !tests.isOfPair(test))
                                        .map(all -> all.of(tests.subject(test)))
                                        .orElse(List.of());
                                Item item = problem.item(test);
                                named.addAll(two);
                                subjects.add(new Enrolment.Subject(
                                        QueryRow.unordered(campaignId, problem, test, false)
                                                .asOrder(sides.of(tests, test)),
                                        two.isEmpty() ? null : two.get(0).name(),
                                        two.isEmpty() ? null : two.get(1).name(),
                                        item.known().isPresent() && vouched.test(item)
                                                ? problem.domain(test)
                                                        .format(item.known().getAsLong())
                                                : null,
                                        // Where passes age, only a stored campaign has one with no date. It counts from
                                        // the submission.
                                        item.knownAt()
                                                .orElse(
                                                        own.getKey().passValidMillis() == null
                                                                ? Instant.EPOCH
                                                                : openedAt)
                                                .toEpochMilli()));
                            }
                            return new Enrolment(
                                    campaignId,
                                    programme,
                                    run == null ? null : run.programme(),
                                    openedAt.toEpochMilli(),
                                    Math.max(openedAt.toEpochMilli(), run == null ? 0 : run.edition()),
                                    own.getKey(),
                                    List.copyOf(named),
                                    subjects);
                        }));
    }
}
