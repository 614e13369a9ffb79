package dev.assay.internal.planner.rules;

import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.record.Enrolment;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.ItemSides;
import dev.assay.internal.model.Problem;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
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
        return problem.items().stream().anyMatch(item -> item.known().isPresent())
                ? Ties.Enrolled.KNOWN_RESULTS
                : Ties.Enrolled.NOTHING;
    }

    /**
     * Without people, only the items that have known results.
     *
     * @param vouched whether the campaign itself stands for an item's known result
     */
    public Stream<Enrolment> parts(Optional<People> people, Predicate<Item> vouched) {
        ItemSides sides = new ItemSides(problem.constraints());
        int[] items = IntStream.range(0, problem.size())
                .filter(item ->
                        run == null || !Pseudonym.isIn(problem.item(item).id()))
                .filter(item -> problem.item(item).known().isPresent()
                        ? problem.constraints().fits(item)
                        : people.isPresent() && problem.testable(item))
                .toArray();
        return IntStream.rangeClosed(0, Math.max(0, items.length - 1) / PART).mapToObj(part -> {
            Set<Enrolment.Person> named = new LinkedHashSet<>(
                    people.filter(all -> part == 0).map(People::withProfiles).orElse(List.of()));
            List<Enrolment.Subject> subjects = new ArrayList<>();
            for (int index : Arrays.copyOfRange(items, part * PART, Math.min(items.length, (part + 1) * PART))) {
                List<Enrolment.Person> two = people.map(all -> all.of(index)).orElse(List.of());
                Item item = problem.item(index);
                named.addAll(two);
                subjects.add(new Enrolment.Subject(
                        QueryRow.unordered(campaignId, problem, index, false).asOrder(sides.of(index)),
                        two.isEmpty() ? null : two.get(0).name(),
                        two.isEmpty() ? null : two.get(1).name(),
                        item.known().isPresent() && vouched.test(item)
                                ? problem.domain(index).format(item.known().getAsLong())
                                : null,
                        // Where passes age, only a stored campaign has one with no date. It counts from the submission.
                        item.knownAt()
                                .orElse(lab.passValidMillis() == null ? Instant.EPOCH : openedAt)
                                .toEpochMilli()));
            }
            return new Enrolment(
                    campaignId,
                    programme,
                    run == null ? null : run.programme(),
                    openedAt.toEpochMilli(),
                    Math.max(openedAt.toEpochMilli(), run == null ? 0 : run.edition()),
                    lab,
                    List.copyOf(named),
                    subjects);
        });
    }
}
