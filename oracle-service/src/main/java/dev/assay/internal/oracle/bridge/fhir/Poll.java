package dev.assay.internal.oracle.bridge.fhir;

import dev.assay.internal.oracle.actions.Refused;
import dev.assay.internal.oracle.rules.Finding;
import dev.assay.internal.oracle.rules.Order;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hl7.fhir.r4.model.Base;
import org.hl7.fhir.r4.model.DiagnosticReport;
import org.hl7.fhir.r4.model.DomainResource;
import org.hl7.fhir.r4.model.Identifier;
import org.hl7.fhir.r4.model.Observation;
import org.hl7.fhir.r4.model.Reference;
import org.hl7.fhir.r4.model.Resource;
import org.hl7.fhir.r4.model.ServiceRequest;
import org.hl7.fhir.r4.model.Task;

/** One look at what a lab has for an attempt. */
final class Poll {
    /** {@code troubles} are for a person: what could not be fetched or read. */
    record Harvest(List<Finding> findings, Set<String> troubles, boolean taskless) {}

    private final Dialect dialect;
    private final FhirClient client;
    private final Identifier identifier;
    private final EarlierFindings heard;
    private final Snapshot snapshot;
    /** The order's ServiceRequest, and those that the lab has based on it. */
    private final Set<String> requests = new TreeSet<>();

    Poll(Dialect dialect, FhirClient client, String reference, List<Finding> heard) {
        this.dialect = dialect;
        this.client = client;
        this.heard = new EarlierFindings(heard);
        identifier = dialect.identifier(Dialect.ORDER, reference);
        snapshot = new Snapshot(client);
    }

    Harvest run(Order order) {
        Optional<String> lostTask = findOrder();
        for (String request : requests) {
            for (Class<? extends DomainResource> type : List.of(DiagnosticReport.class, Observation.class)) {
                snapshot.attempt(() -> basedOn(type, request).forEach(snapshot::add));
            }
        }
        snapshot.followLinks();
        confirmAbsences();
        snapshot.missing.stream()
                .filter(key -> !heard.wasFinal(key))
                .forEach(key -> snapshot.troubles.add(key + " is listed, but is not there."));
        Translation translation = new Translation(
                dialect, identifier.getValue(), snapshot, new Subjects(dialect, client, Optional.of(order), snapshot));
        List<Draft> drafts = new ArrayList<>(translation.drafts());
        lostTask.ifPresent(task -> drafts.add(translation.ofOrder(
                task,
                heard.answered() ? Finding.Status.WITHDRAWN : Finding.Status.FAILED,
                "The lab has deleted its Task.",
                null)));
        return new Harvest(
                new Continuity(heard, snapshot.troubles.isEmpty()).findings(drafts),
                snapshot.troubles,
                snapshot.tasks.isEmpty() && snapshot.troubles.isEmpty());
    }

    /** Returns the Task that results came under, if it is gone. */
    private Optional<String> findOrder() {
        snapshot.attempt(() -> snapshot.tasks.addAll(client.find(Task.class, identifier)));
        snapshot.attempt(() -> snapshot.requests.addAll(client.find(ServiceRequest.class, identifier)));
        Optional<String> known = heard.task().filter(task -> snapshot.tasks.isEmpty());
        known.ifPresent(key -> snapshot.attempt(() -> client.read(key)
                .filter(task -> FhirJson.damaged(task) || FhirClient.carries(task, identifier))
                .ifPresent(task -> snapshot.tasks.add((Task) task))));
        for (Task task : snapshot.tasks) {
            if (FhirJson.damaged(task)) {
                snapshot.troubles.add(Links.key(task) + " cannot be read.");
            }
            task.getBasedOn().stream()
                    .filter(Reference::hasReference)
                    .map(Links::key)
                    .forEach(requests::add);
        }
        snapshot.requests.stream().map(Links::key).forEach(requests::add);
        List.copyOf(requests).forEach(request -> requests.addAll(children(request)));
        return known.filter(task -> snapshot.tasks.isEmpty() && snapshot.troubles.isEmpty());
    }

    private List<String> children(String request) {
        try {
            return basedOn(ServiceRequest.class, request).stream()
                    .filter(child -> !FhirJson.damaged(child))
                    .map(Links::key)
                    .toList();
        } catch (Refused e) {
            // Not every server has this search. The Task's output leads to the same results.
            return List.of();
        }
    }

    private <R extends DomainResource> List<R> basedOn(Class<R> type, String request) {
        return client.search(type, "based-on=" + FhirClient.encoded(request)).stream()
                .filter(resource -> isBasedOn(resource, Set.of(request)))
                .toList();
    }

    /** A damaged resource may have lost its link. */
    private static boolean isBasedOn(Resource resource, Set<String> requests) {
        List<Base> links = resource.getNamedProperty("basedOn").getValues();
        return (FhirJson.damaged(resource) && links.isEmpty())
                || links.stream().anyMatch(link -> requests.contains(Links.key((Reference) link)));
    }

    /** A search may lag behind its server, so only a direct read shows that something is gone. */
    private void confirmAbsences() {
        for (String key : heard.resources()) {
            if (Snapshot.isResult(key) && !snapshot.has(key) && !snapshot.missing.contains(key)) {
                snapshot.attempt(() -> client.read(key)
                        .filter(resource -> isBasedOn(resource, requests))
                        .ifPresent(resource -> snapshot.add((DomainResource) resource)));
                snapshot.followLinks();
            }
        }
    }
}
