package dev.assay.internal.planner.rules;

import dev.assay.internal.contract.record.Enrolment;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Member;
import dev.assay.internal.model.Participants;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Role;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What other runs' decisions take out of a run. A pure function of them, of its people, and of its own locks.
 *
 * @param items by id, each with a decision that excludes it
 * @param donors those who can end no chain, by name
 * @param people for each decision, the names of the people and items that it is about here
 */
public record Exclusions(
        Map<String, RunDecision> items, Map<String, RunDecision> donors, Map<RunDecision, Set<String>> people) {
    public static Exclusions of(People people, List<RunDecision> decisions, Collection<String> lockedHere) {
        Exclusions all = new Exclusions(new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
        if (decisions.isEmpty()) {
            return all;
        }
        Problem problem = people.problem();
        Map<String, List<RunDecision>> declined = byAlias(
                decisions.stream().filter(decision -> decision.kind() == RunDecision.Kind.DECLINED),
                RunDecision::first);
        for (int item = 0; item < problem.size() && !declined.isEmpty(); item++) {
            String id = problem.item(item).id();
            List<Enrolment.Person> two = people.of(item);
            about(declined, two.get(0))
                    .filter(decision -> isOf(decision, two))
                    .forEach(decision -> all.add(decision, id, List.of(id)));
        }
        // The same exchange may be locked in two runs.
        Map<String, List<RunDecision>> personal = byAlias(
                decisions.stream()
                        .filter(decision -> decision.kind() == RunDecision.Kind.WITHDRAWN
                                || (decision.kind() != RunDecision.Kind.DECLINED
                                        && lockedHere.stream()
                                                .noneMatch(arc -> isOf(decision, people.of(problem.indexOf(arc)))))),
                decision -> Stream.concat(decision.first().stream(), decision.second().stream())
                        .toList());
        for (int place = 0; place < people.members().size(); place++) {
            Member member = people.members().get(place);
            about(personal, people.person(place)).forEach(decision -> all.add(decision, problem, member));
        }
        return all;
    }

    private static Map<String, List<RunDecision>> byAlias(
            Stream<RunDecision> decisions, Function<RunDecision, List<String>> aliases) {
        Map<String, List<RunDecision>> byAlias = new HashMap<>();
        decisions.forEach(decision -> aliases.apply(decision)
                .forEach(alias -> byAlias.computeIfAbsent(alias, unused -> new ArrayList<>())
                        .add(decision)));
        return byAlias;
    }

    private static Stream<RunDecision> about(Map<String, List<RunDecision>> byAlias, Enrolment.Person person) {
        return person.aliases().stream()
                .flatMap(alias -> byAlias.getOrDefault(alias, List.of()).stream())
                .distinct();
    }

    private static boolean isOf(RunDecision decision, List<Enrolment.Person> two) {
        return !Collections.disjoint(decision.first(), two.get(0).aliases())
                && !Collections.disjoint(decision.second(), two.get(1).aliases());
    }

    /** A recipient takes their donors' offers along. */
    private void add(RunDecision decision, Problem problem, Member member) {
        add(
                decision,
                member.name(),
                problem.ids(
                        member.role().equals("recipient")
                                ? Participants.involving(problem.constraints(), Role.RECIPIENT, member.name())
                                : member.items()));
        if (member.role().matches("donor|altruist")) {
            donors.putIfAbsent(member.name(), decision);
            if (decision.kind() == RunDecision.Kind.TRANSPLANTED) {
                releaseFellows(decision, problem, member.name());
            }
        }
    }

    /** A pair gives once. */
    private void releaseFellows(RunDecision decision, Problem problem, String given) {
        KidneyPool pool = (KidneyPool) problem.constraints();
        int partner = pool.pairedWith()[pool.donors().indexOf(given)];
        IntStream.range(0, pool.donors().size())
                .filter(donor -> partner != KidneyPool.ALTRUIST && pool.pairedWith()[donor] == partner)
                .mapToObj(pool.donors()::get)
                .forEach(fellow -> {
                    donors.putIfAbsent(fellow, decision);
                    problem.ids(Participants.involving(pool, Role.DONOR, fellow))
                            .forEach(id -> items.putIfAbsent(id, decision));
                });
    }

    /** With what the register has taken out. */
    public Exclusions and(Lapses lapses) {
        lapses.items().forEach(id -> items.putIfAbsent(id, RunDecision.REGISTER));
        lapses.donors().forEach(name -> donors.putIfAbsent(name, RunDecision.REGISTER));
        return this;
    }

    private void add(RunDecision decision, String name, List<String> itemIds) {
        people.computeIfAbsent(decision, unused -> new TreeSet<>()).add(name);
        itemIds.forEach(id -> items.putIfAbsent(id, decision));
    }
}
