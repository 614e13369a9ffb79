package dev.assay.internal.formats;

import dev.assay.internal.formats.kidney.ArcNames;
import dev.assay.internal.formats.read.NameIndex;
import dev.assay.internal.formats.read.NameSpellings;
import dev.assay.internal.model.Check;
import dev.assay.internal.model.Domain;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.ItemSides;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Role;
import dev.assay.internal.model.Tests;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the tests that a row of results is about: by their id, or by whom they are between. Names are compared as in the problem's file. */
final class ItemFinder {
    private final Problem problem;
    private final boolean exactNames;
    private final boolean inPoints;
    private @Nullable NameIndex ids;
    private @Nullable ArcNames arcs;
    private @Nullable Map<List<String>, int[]> pairs;

    ItemFinder(Problem problem, boolean exactNames) {
        this.problem = problem;
        this.exactNames = exactNames;
        inPoints = IntStream.range(0, problem.size())
                .anyMatch(item -> problem.domain(item).largest().compareTo(BigDecimal.ONE) > 0);
    }

    List<String> sides() {
        return problem.constraints() instanceof Hypergraph graph ? graph.sides() : List.of();
    }

    /** A percentage is on the scale of the problem's values. */
    String inUnits(String value) {
        return Domain.inUnits(value, inPoints);
    }

    /** Empty if the problem has nothing of those names. Two people of a pool may have no arc. */
    Optional<int[]> find(AnswerSheet.FilledRow row) {
        Tests tests = problem.tests();
        int named = tests.find(row.testId());
        if (!Tests.isOwn(named)) {
            return Optional.of(new int[] {named});
        }
        if (!Check.isOther(row.check())) {
            return items(row);
        }
        Check check = problem.checks().others().stream()
                .filter(each -> each.name().equalsIgnoreCase(row.check()))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("the problem has no check '" + row.check()
                        + "'. Give it with the option check, or remove the row."));
        if (check.perPair() && !row.value().equalsIgnoreCase("pass")) {
            // To pass over it could put a pair that is not available into the plan.
            throw new InvalidInputException("the check '" + check.name() + "' is of pairs, and '" + row.id()
                    + "' is none. Name the recipient or the altruist as the pool does.");
        }
        return check.perPair()
                ? Optional.empty()
                : items(row)
                        .map(found -> Arrays.stream(found)
                                .map(arc -> tests.find(
                                        Check.testId(problem.item(arc).id(), check.name())))
                                .toArray());
    }

    private Optional<int[]> items(AnswerSheet.FilledRow row) {
        List<String> sides = row.sides();
        if (!sides.isEmpty()) {
            return problem.constraints() instanceof KidneyPool pool
                    ? arcs(pool).between(sides.get(0), sides.get(1))
                    : between(sides);
        }
        int item = problem.indexOf(row.id());
        if (item < 0) {
            ids = ids != null
                    ? ids
                    : new NameIndex(problem.items().stream().map(Item::id).toList(), exactNames);
            item = ids.find(row.id());
        }
        if (item >= 0) {
            return Optional.of(new int[] {item});
        }
        return problem.constraints() instanceof KidneyPool pool ? arcs(pool).named(row.id()) : Optional.empty();
    }

    /** The arc of a pool that a row which fits none may well be meant for. */
    Optional<String> meant(AnswerSheet.FilledRow row) {
        return problem.constraints() instanceof KidneyPool pool
                ? arcs(pool).meant(row.sides().isEmpty() ? row.id() : String.join(">", row.sides()))
                : Optional.empty();
    }

    private ArcNames arcs(KidneyPool pool) {
        arcs = arcs != null ? arcs : new ArcNames(pool, exactNames);
        return arcs;
    }

    /** The other way round too, as in a matrix that lies on its side, unless a name is on both sides. */
    private Optional<int[]> between(List<String> sides) {
        if (pairs == null) {
            pairs = new HashMap<>();
            ItemSides all = new ItemSides(problem.constraints());
            for (int item = 0; item < problem.size(); item++) {
                pairs.merge(keys(all.of(item).values()), new int[] {item}, (earlier, later) -> {
                    throw new InvalidInputException(
                            "several items are between the same names, or none is between two. Give results by id,value.");
                });
            }
        }
        int[] found = pairs.get(keys(sides));
        boolean mayTurn = !(problem.constraints() instanceof Hypergraph graph)
                || sides.stream().noneMatch(name -> graph.vertices().contains(Role.LEFT.qualify(name)));
        return Optional.ofNullable(
                found == null && mayTurn ? pairs.get(keys(List.of(sides.get(1), sides.get(0)))) : found);
    }

    private List<String> keys(Collection<String> names) {
        return names.stream()
                .map(name -> exactNames ? name : NameSpellings.key(name))
                .toList();
    }
}
