package dev.assay.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds who is meant by a name. A withdrawal cannot be undone, so a name is never guessed at. */
public final class Participants {
    private Participants() {}

    /**
     * The items that cannot be had once this person has left.
     *
     * @throws InvalidInputException if the name fits nobody, or two unrelated people
     */
    public static int[] involving(Constraints constraints, Role role, String name) {
        if (constraints instanceof KidneyPool pool) {
            return arcs(pool, role, name);
        }
        if (constraints instanceof Hypergraph graph) {
            int vertex = vertex(graph, role, name);
            return IntStream.range(0, graph.edges().length)
                    .filter(item -> Arrays.stream(graph.edges()[item]).anyMatch(end -> end == vertex))
                    .toArray();
        }
        throw nobody(role, name, "It names only items, so withdraw those by their ids.");
    }

    /** The donor whom this name takes out of a kidney pool, if it is a donor's. */
    public static Optional<String> donor(Constraints constraints, Role role, String name) {
        return Optional.of(name)
                .filter(each -> (role == Role.DONOR || role == Role.PARTICIPANT)
                        && constraints instanceof KidneyPool pool
                        && pool.donors().contains(each));
    }

    /** The arcs of the one exchange among these that has this arc, donor or recipient. {@code where} says what they are, for a refusal. */
    public static int[] exchange(Problem problem, int[] arcs, String name, String where) {
        if (!(problem.constraints() instanceof KidneyPool pool)) {
            throw new InvalidInputException("Only a kidney pool has exchanges to lock.");
        }
        List<int[]> found = pool.parts(arcs).stream()
                .filter(part -> Arrays.stream(part)
                        .anyMatch(arc -> List.of(
                                        problem.item(arc).id(),
                                        pool.donors().get(pool.donorOf()[arc]),
                                        pool.recipients().get(pool.recipientOf()[arc]))
                                .contains(name)))
                .toList();
        if (found.size() != 1) {
            throw new InvalidInputException(
                    "'" + name + "' is in " + (found.isEmpty() ? "no exchange " : "several exchanges ") + where
                            + ". Name one by the id of one of its transplants.");
        }
        return found.get(0);
    }

    /** A recipient takes their donors along. A donor leaves alone. */
    private static int[] arcs(KidneyPool pool, Role role, String name) {
        int donor =
                role == Role.DONOR || role == Role.PARTICIPANT ? pool.donors().indexOf(name) : -1;
        int recipient = role == Role.RECIPIENT || role == Role.PARTICIPANT
                ? pool.recipients().indexOf(name)
                : -1;
        if (donor < 0 && recipient < 0) {
            throw nobody(role, name, "Name a donor or a recipient as the file does, or withdraw items by their ids.");
        }
        if (donor >= 0 && recipient >= 0 && pool.pairedWith()[donor] != recipient) {
            int partner = pool.pairedWith()[donor];
            throw new InvalidInputException("The name '" + name + "' fits two unrelated people: a recipient, and "
                    + (partner == KidneyPool.ALTRUIST
                            ? "an altruistic donor"
                            : "the donor of recipient '" + pool.recipients().get(partner) + "'")
                    + ". Say which, with --donor or --recipient.");
        }
        return IntStream.range(0, pool.donorOf().length)
                .filter(arc -> pool.donorOf()[arc] == donor
                        || pool.recipientOf()[arc] == recipient
                        || (recipient >= 0 && pool.pairedWith()[pool.donorOf()[arc]] == recipient))
                .toArray();
    }

    private static int vertex(Hypergraph graph, Role role, String name) {
        if (role == Role.DONOR || role == Role.RECIPIENT) {
            throw nobody(role, name, "It is no kidney pool. Use --participant, --left or --right.");
        }
        List<String> vertices = graph.vertices();
        boolean onBothSides = !vertices.contains(name)
                && vertices.contains(Role.LEFT.qualify(name))
                && vertices.contains(Role.RIGHT.qualify(name));
        if (onBothSides && role == Role.PARTICIPANT) {
            throw new InvalidInputException(
                    "The name '" + name + "' fits one on each side. Say which, with --left or --right.");
        }
        String full = onBothSides ? role.qualify(name) : name;
        // A reader adds a prime where a qualified name clashes with one in the file, and either may have got it.
        if (vertices.contains(full + "'")
                && (full.endsWith(Role.LEFT.qualify("")) || full.endsWith(Role.RIGHT.qualify("")))) {
            throw new InvalidInputException(
                    "The name '" + full + "' fits two participants. Withdraw the items by their ids.");
        }
        int vertex = vertices.indexOf(full);
        if (vertex < 0 || (role != Role.PARTICIPANT && !isOnSide(graph, role, vertex))) {
            throw nobody(role, name, "Name them as the file does, or withdraw items by their ids.");
        }
        return vertex;
    }

    private static boolean isOnSide(Hypergraph graph, Role role, int vertex) {
        return graph.leftSide()
                        .orElseThrow(() ->
                                new InvalidInputException("The problem has no left and right side. Use --participant."))
                        .get(vertex)
                == (role == Role.LEFT);
    }

    private static InvalidInputException nobody(Role role, String name, String remedy) {
        String who = role == Role.LEFT || role == Role.RIGHT
                ? "participant '" + name + "' on the " + role.label()
                : role.label() + " '" + name + "'";
        return new InvalidInputException("The problem has no " + who + ". " + remedy);
    }
}
