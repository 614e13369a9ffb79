package dev.assay.internal.oracle.bridge.fhir;

import dev.assay.internal.oracle.actions.Refused;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.hl7.fhir.r4.model.DiagnosticReport;
import org.hl7.fhir.r4.model.DomainResource;
import org.hl7.fhir.r4.model.Observation;
import org.hl7.fhir.r4.model.Reference;
import org.hl7.fhir.r4.model.Resource;
import org.hl7.fhir.r4.model.ServiceRequest;
import org.hl7.fhir.r4.model.Task;

/** The resources that a lab has for one attempt at one moment, with who lists whom, and what could not be had. */
final class Snapshot {
    /** An Observation or DiagnosticReport, and the resource in which its links to {@code #id} are found. */
    record Fetched(String key, DomainResource resource, String containerKey, DomainResource container) {}

    private static final int MOST_RESULTS = 1000;

    final List<Task> tasks = new ArrayList<>();
    final List<ServiceRequest> requests = new ArrayList<>();
    /** Links that led nowhere. */
    final Set<String> missing = new TreeSet<>();
    /** Sentences for a person. */
    final Set<String> troubles = new TreeSet<>();

    private final LinkedResources linked;
    private final Map<String, Fetched> entries = new TreeMap<>();
    private final Map<String, Set<String>> holders = new HashMap<>();
    private final Deque<Fetched> unfollowed = new ArrayDeque<>();

    Snapshot(LinkedResources linked) {
        this.linked = linked;
    }

    Collection<Fetched> entries() {
        return entries.values();
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    /** The reports and panels that list a result, directly or through a panel, the nearest first. */
    List<Fetched> above(Fetched entry) {
        List<String> keys = new ArrayList<>(List.of(entry.key()));
        for (int next = 0; next < keys.size(); next++) {
            holders.getOrDefault(keys.get(next), Set.of()).stream()
                    .filter(key -> !keys.contains(key))
                    .forEachOrdered(keys::add);
        }
        return keys.stream().skip(1).filter(this::has).map(entries::get).toList();
    }

    /** One step's failure is noted, and does not hide what the others find. */
    void attempt(Runnable step) {
        try {
            step.run();
        } catch (Refused e) {
            troubles.add(String.valueOf(e.getMessage()));
        }
    }

    void add(DomainResource resource) {
        String key = Links.key(resource);
        add(new Fetched(key, resource, key, resource));
    }

    private void add(Fetched entry) {
        if (FhirJson.damaged(entry.resource())) {
            troubles.add(entry.key() + " cannot be read.");
        } else if (entries.size() >= MOST_RESULTS) {
            troubles.add("The order has more than " + MOST_RESULTS + " results.");
        } else if (entries.putIfAbsent(entry.key(), entry) == null) {
            unfollowed.add(entry);
        }
    }

    /** Adds whatever the Tasks, reports and panels lead to. */
    void followLinks() {
        for (Task task : tasks) {
            Fetched owner = new Fetched(Links.key(task), task, Links.key(task), task);
            for (Task.TaskOutputComponent output : task.getOutput()) {
                // An output may as well be a document.
                if (output.getValue() instanceof Reference link
                        && (isResult(Links.key(link))
                                || Links.contained(task, Links.key(link))
                                        .filter(Snapshot::isResult)
                                        .isPresent())) {
                    attempt(() -> follow(owner, link));
                }
            }
        }
        while (!unfollowed.isEmpty()) {
            Fetched owner = unfollowed.remove();
            List<Reference> links = owner.resource() instanceof DiagnosticReport report
                    ? report.getResult()
                    : ((Observation) owner.resource()).getHasMember();
            links.forEach(link -> attempt(() -> follow(owner, link)));
        }
    }

    private void follow(Fetched owner, Reference reference) {
        String link = Links.text(reference.getReference());
        boolean inside = link.startsWith("#");
        String key = inside ? owner.containerKey() + link : Links.key(link);
        if (link.isEmpty()) {
            throw new Refused(owner.key() + " lists a result without a link.");
        }
        if (!has(key) && !missing.contains(key)) {
            Optional<Resource> found = inside ? Links.contained(owner.container(), link) : linked.read(link);
            if (found.isEmpty()) {
                missing.add(key);
            } else if (found.get() instanceof DomainResource result && isResult(result)) {
                if (inside) {
                    add(new Fetched(key, result, owner.containerKey(), owner.container()));
                } else {
                    key = Links.key(result);
                    add(result);
                }
            }
        }
        holders.computeIfAbsent(key, unused -> new TreeSet<>()).add(owner.key());
    }

    static boolean isResult(String key) {
        return key.matches("(DiagnosticReport|Observation)/[^#]*");
    }

    static boolean isResult(Resource resource) {
        return resource instanceof DiagnosticReport || resource instanceof Observation;
    }
}
