package dev.assay.internal.oracle.bridge.fhir;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.oracle.answers.Finding;
import dev.assay.internal.oracle.bridge.Bridge;
import dev.assay.internal.oracle.bridge.FhirSettings;
import dev.assay.internal.oracle.bridge.Lab;
import dev.assay.internal.oracle.bridge.Refused;
import dev.assay.internal.oracle.store.Errands;
import dev.assay.internal.oracle.store.Order;
import dev.assay.internal.oracle.store.Reference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Orders by ServiceRequest and Task. Polls for results, and goes on doing so after the answer, which may be corrected. */
public final class FhirBridge implements Bridge {
    /** Once an attempt is no longer awaited, it is polled this many times less often. */
    private static final int SETTLED = 15;

    private final Lab lab;
    private final FhirClient client;
    private final FhirOrders orders;

    public FhirBridge(Lab lab) {
        this.lab = lab;
        client = new FhirClient(lab);
        orders = new FhirOrders(lab, client);
        lab.orderCode();
    }

    @Override
    public void send(List<Order> batch) {
        for (Order order : batch) {
            // First, so that no crash can leave an order at the lab that nobody watches.
            lab.jdbi()
                    .useHandle(sql ->
                            new Errands(sql).watch(order, FhirSettings.of(lab).pollInterval()));
            orders.place(order);
        }
    }

    @Override
    public void cancel(String reference) {
        orders.cancel(reference);
    }

    @Override
    public Optional<Duration> poll(Order order, Reference attempt, Duration age) {
        try {
            for (JsonNode task : orders.find("Task", attempt.toString())) {
                lab.desk().receive(findings(task, attempt.toString()));
            }
        } catch (Refused e) {
            lab.desk().flag(order, String.valueOf(e.getMessage()), "The lab's results could not be fetched.");
        }
        if (order.state() == Order.State.OPEN && order.attempt() == attempt.attempt()) {
            return Optional.of(FhirSettings.of(lab).pollInterval());
        }
        return Optional.of(FhirSettings.of(lab).pollInterval().multipliedBy(SETTLED))
                .filter(interval -> age.compareTo(FhirSettings.of(lab).pollFor()) < 0);
    }

    private List<Finding> findings(JsonNode task, String reference) {
        Map<String, JsonNode> found = new LinkedHashMap<>();
        for (String request : task.path("basedOn").findValuesAsText("reference")) {
            for (String type : List.of("DiagnosticReport", "Observation")) {
                client.search(type, "based-on=" + FhirClient.encoded(request)).stream()
                        .filter(resource -> resource.path("basedOn").findValuesAsText("reference").stream()
                                .anyMatch(base -> key(base).equals(key(request))))
                        .forEach(resource ->
                                found.put(type + "/" + resource.path("id").asText(), resource));
            }
        }
        // Where one lab refers to another, results are based on a request of its own, and only links lead to them.
        follow(task.path("output"), task, found);
        Set<String> withdrawn = new HashSet<>();
        for (JsonNode report : ofType("DiagnosticReport", found)) {
            follow(report.path("result"), report, found);
            if (report.path("status").asText().equals("entered-in-error")) {
                report.path("result").findValuesAsText("reference").forEach(link -> withdrawn.add(key(link)));
            }
        }
        ofType("Observation", found).forEach(panel -> follow(panel.path("hasMember"), panel, found));
        Observations observations =
                new Observations(reference, lab.desk().vocabulary().codes());
        List<Finding> findings = new ArrayList<>();
        found.forEach((key, resource) -> {
            if (key.startsWith("Observation/")) {
                findings.addAll(observations.read(resource, withdrawn.contains(key)));
            }
        });
        findings.sort(Comparator.comparing(finding -> requireNonNullElse(finding.issued(), 0L)));
        if (task.path("status").asText().matches("rejected|failed|cancelled|entered-in-error")) {
            findings.add(Finding.ofOrder(
                    "task",
                    reference,
                    Finding.Status.FAILED,
                    task.path("status").asText()));
        }
        return findings;
    }

    private void follow(JsonNode links, JsonNode owner, Map<String, JsonNode> found) {
        for (String link : links.findValuesAsText("reference")) {
            if (link.startsWith("#")) {
                owner.path("contained")
                        .valueStream()
                        .filter(resource ->
                                link.equals("#" + resource.path("id").asText()))
                        .forEach(resource -> found.put(key(link), resource));
            } else if (key(link).matches("(DiagnosticReport|Observation)/.*") && !found.containsKey(key(link))) {
                client.read(link.replaceFirst("/_history/.*", ""))
                        .ifPresent(resource -> found.put(key(link), resource));
            }
        }
    }

    /** {@code Type/id} of a link, whether it is relative, absolute, to one version, or to a contained result. */
    private static String key(String link) {
        return link.startsWith("#")
                ? "Observation/" + link
                : link.replaceFirst("/_history/.*", "").replaceFirst(".*/([^/]+/[^/]+)$", "$1");
    }

    private static List<JsonNode> ofType(String type, Map<String, JsonNode> found) {
        return found.values().stream()
                .filter(resource -> resource.path("resourceType").asText().equals(type))
                .toList();
    }
}
