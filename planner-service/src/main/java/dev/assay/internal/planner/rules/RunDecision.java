package dev.assay.internal.planner.rules;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.contract.record.Enrolment;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.model.Member;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What one run has decided about people, which holds in every run that has them.
 *
 * @param name the person's or the item's, in the run that decided
 * @param first the aliases of the person, or of an item's first person
 * @param second those of an item's second person
 * @param exchange the same for all the arcs of a scheduled exchange, and else the name
 */
public record RunDecision(
        String campaignId,
        Kind kind,
        String name,
        List<String> first,
        List<String> second,
        String exchange,
        String decidedBy,
        String reason) {
    /** A person has withdrawn, an offer has been turned down, a transplant is in a locked exchange or has been done, or the register has changed. */
    public enum Kind {
        WITHDRAWN,
        DECLINED,
        SCHEDULED,
        TRANSPLANTED,
        UNLISTED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Stands for all that a programme's register has taken out. It is never stored. */
    public static final RunDecision REGISTER =
            new RunDecision("register", Kind.UNLISTED, "the register", List.of(), List.of(), "", "the register", "");

    /** For the history. */
    public String inWords() {
        return kind == Kind.UNLISTED
                ? "The register no longer has it."
                : "In campaign " + campaignId + (reason.isEmpty() ? "." : ": " + reason);
    }

    /** A run's own, from the entries of its history that say who left, what was withdrawn by itself, and what is locked now, and from its transplants. */
    public static List<RunDecision> of(
            String campaignId, People people, List<History.Entry> entries, List<Transplant> transplants) {
        Problem problem = people.problem();
        int[] locked = entries.stream()
                .filter(entry -> entry.event() == History.Event.LOCKED)
                .mapToInt(entry -> problem.indexOf(entry.id()))
                .sorted()
                .toArray();
        Map<Integer, String> exchanges = new HashMap<>();
        if (locked.length > 0) {
            problem.constraints()
                    .parts(locked)
                    .forEach(part -> Arrays.stream(part)
                            .forEach(arc ->
                                    exchanges.put(arc, problem.item(part[0]).id())));
        }
        List<RunDecision> decisions = new ArrayList<>(
                transplants.stream().map(done -> of(people, done)).toList());
        Set<String> done = transplants.stream().map(Transplant::itemId).collect(Collectors.toSet());
        for (History.Entry entry : entries) {
            if (entry.event() == History.Event.LEFT) {
                IntStream.range(0, people.members().size())
                        .filter(member -> isMeant(people.members().get(member), entry))
                        .mapToObj(people::person)
                        .forEach(person -> decisions.add(new RunDecision(
                                campaignId,
                                Kind.WITHDRAWN,
                                person.name(),
                                person.aliases(),
                                List.of(),
                                person.name(),
                                entry.by(),
                                entry.reason())));
            } else if (!done.contains(entry.id())) {
                int item = problem.indexOf(entry.id());
                List<Enrolment.Person> two = people.of(item);
                boolean scheduled = entry.event() == History.Event.LOCKED;
                decisions.add(new RunDecision(
                        campaignId,
                        scheduled ? Kind.SCHEDULED : Kind.DECLINED,
                        entry.id(),
                        two.get(0).aliases(),
                        two.get(1).aliases(),
                        scheduled ? requireNonNull(exchanges.get(item)) : entry.id(),
                        entry.by(),
                        entry.reason()));
            }
        }
        return decisions;
    }

    /** A gift to the waiting list has no second person. */
    public static RunDecision of(People people, Transplant done) {
        List<Enrolment.Person> two = done.itemId() == null
                ? List.of(people.donor(done.donor()))
                : people.of(people.problem().indexOf(done.itemId()));
        return new RunDecision(
                done.campaignId(),
                Kind.TRANSPLANTED,
                done.id(),
                two.get(0).aliases(),
                two.size() > 1 ? two.get(1).aliases() : List.of(),
                done.id(),
                done.doneBy(),
                "");
    }

    private static boolean isMeant(Member member, History.Entry left) {
        return (member.name().equals(left.id()) || member.title().equals(left.id()))
                && (left.value().equals(Role.PARTICIPANT.label())
                        || left.value().equals(member.role().replace("altruist", "donor")));
    }
}
