package dev.assay.internal.system;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * What must not be in a plan, given what people have done. It follows design rules and no code of the services, and it
 * claims only what is beyond doubt, so the services may be stricter.
 */
final class RecordModel {
    /** {@code lists} says how often each person had changed when it started. */
    record Run(String id, String programme, Map<String, Integer> lists) {}

    /** Without a value, a retraction. */
    private record Said(String programme, String arc, String value, boolean overrules, Map<String, Integer> lists) {}

    private final List<Run> runs = new ArrayList<>();
    private final List<Said> said = new ArrayList<>();
    private final Map<String, Set<String>> locks = new HashMap<>();
    private final Set<String> withdrawn = new HashSet<>();
    private Map<String, Integer> latestLists = Map.of();

    List<Run> runs() {
        return runs;
    }

    void started(Run run) {
        runs.add(run);
        latestLists = run.lists();
    }

    /** Every run has all the people, so nothing is erased before the last run is. */
    void deleted(Run run) {
        runs.remove(run);
        if (runs.isEmpty()) {
            said.clear();
            locks.clear();
            withdrawn.clear();
        }
    }

    void answered(Run run, String arc, String value) {
        said.add(new Said(run.programme(), arc, value, false, run.lists()));
    }

    /** Whoever corrects knows the latest lists. */
    void corrected(Run run, String arc, String value) {
        said.add(new Said(run.programme(), arc, value, true, latestLists));
    }

    Set<String> locks(Run run) {
        return locks.computeIfAbsent(run.id(), unused -> new TreeSet<>());
    }

    /** A person or an arc. */
    void withdrew(String name) {
        withdrawn.add(name);
    }

    /** Empty if the arc may be in that run's plan. */
    Optional<String> objection(Run run, String arc) {
        List<String> two = people(arc);
        if (withdrawn.contains(arc) || !Collections.disjoint(withdrawn, two)) {
            return Optional.of("it is withdrawn");
        }
        if (locks.entrySet().stream()
                .filter(other -> !other.getKey().equals(run.id()))
                .flatMap(other -> other.getValue().stream())
                .anyMatch(locked -> !Collections.disjoint(people(locked), two)
                        && !locks(run).contains(locked))) {
            return Optional.of("one of its people is in a locked exchange of another run");
        }
        List<Said> standing = standing(run, arc);
        if (standing.stream().anyMatch(each -> each.value().equals("fail"))) {
            return Optional.of("a fail stands");
        }
        return standing.stream()
                        .anyMatch(each -> each.value().equals("pass")
                                && each.programme().equals(run.programme())
                                && two.stream()
                                        .allMatch(person ->
                                                Objects.equals(each.lists().get(person), latestLists.get(person))))
                ? Optional.empty()
                : Optional.of("its programme has no pass of the people as they are now");
    }

    /** A correction overrules what its own programme had heard, and within that programme, what any other had. */
    private List<Said> standing(Run run, String arc) {
        List<Said> standing = new ArrayList<>();
        said.stream().filter(each -> each.arc().equals(arc)).forEach(next -> {
            standing.removeIf(earlier -> next.overrules()
                    && (next.programme().equals(earlier.programme())
                            || next.programme().equals(run.programme())));
            standing.add(next);
        });
        return standing;
    }

    private static List<String> people(String arc) {
        return List.of(arc.split(">", -1));
    }
}
