package dev.assay.internal.oracle.actions;

import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.Profile;
import dev.assay.internal.oracle.rules.StoredFinding;
import dev.assay.internal.oracle.rules.Testimony;
import dev.assay.internal.oracle.store.OracleTables;
import dev.assay.internal.oracle.store.Subjects;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads all that has been heard of some orders' subjects, in any campaign. */
final class Testimonies {
    private final Collection<String> asked;
    private final Map<String, Set<String>> others;
    private final Map<String, Testimony> byOrder = new HashMap<>();

    Testimonies(OracleTables tables, Collection<String> orderIds) {
        asked = orderIds;
        Subjects subjects = tables.subjects();
        others = subjects.others(orderIds, false);
        Set<String> all = new HashSet<>(orderIds);
        others.values().forEach(all::addAll);
        Map<String, Subjects.Link> links = subjects.links(all);
        if (!links.isEmpty()) {
            // Held already, unless a campaign was enrolled while this waited for it.
            subjects.lock();
        }
        Collection<Order> orders = tables.orders().byIds(all).values();
        Map<String, List<StoredFinding>> findings = tables.findings().of(orders);
        Map<List<String>, List<Profile>> profiles = links.isEmpty() ? Map.of() : subjects.profiles(links.values());
        for (Order order : orders) {
            Subjects.Link link = links.get(order.id());
            List<StoredFinding> own = findings.getOrDefault(order.id(), List.of());
            byOrder.put(
                    order.id(),
                    link == null
                            ? new Testimony(order, own, "", "", Map.of())
                            : new Testimony(
                                    order,
                                    own,
                                    link.programme(),
                                    link.runName(),
                                    Stream.of(link.firstPerson(), link.secondPerson())
                                            .distinct()
                                            .collect(Collectors.toMap(
                                                    person -> person,
                                                    person -> profiles.getOrDefault(
                                                            List.of(link.campaignId(), person), List.of())))));
        }
    }

    /** Those of the orders that are still there. */
    List<Testimony> asked() {
        return of(asked);
    }

    List<Testimony> beside(Testimony own) {
        return of(others.getOrDefault(own.order().id(), Set.of()));
    }

    private List<Testimony> of(Collection<String> orderIds) {
        return orderIds.stream()
                .flatMap(id -> Stream.ofNullable(byOrder.get(id)))
                .toList();
    }
}
