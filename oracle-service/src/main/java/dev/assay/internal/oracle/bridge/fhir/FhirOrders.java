package dev.assay.internal.oracle.bridge.fhir;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.internal.formats.json.Json;
import dev.assay.internal.oracle.bridge.FhirSettings;
import dev.assay.internal.oracle.bridge.Lab;
import dev.assay.internal.oracle.store.Order;
import java.util.List;
import java.util.Locale;

/** Makes the resources of an order, each by conditional create, so that sending it again orders nothing twice. */
record FhirOrders(Lab lab, FhirClient client) {
    private static final String PATIENT = "patient";

    String system(String identifier) {
        return lab.settings().systems().getOrDefault(identifier, "urn:assay:" + identifier);
    }

    /** The Task comes last, since it is what a lab acts on. */
    void place(Order order) {
        ObjectNode subject = object();
        String patient = order.identifiers().get(PATIENT);
        if (patient == null) {
            subject.put("display", order.itemId());
        } else {
            subject.put("reference", client.createOnce(resource("Patient", PATIENT, patient)));
        }
        ObjectNode request = ordered("ServiceRequest", order, "active").set("subject", subject);
        request.putObject("code")
                .putArray("coding")
                .addObject()
                .put("system", lab.settings().codeSystem().orElse("http://loinc.org"))
                .put("code", lab.orderCode());
        request.putObject("requester").put("display", "Assay");
        request.putArray("note")
                .addObject()
                .put("text", "Item " + order.itemId().replaceAll("\\p{Punct}", "\\\\$0"));
        order.identifiers().forEach((kind, value) -> {
            if (kind.toLowerCase(Locale.ROOT).endsWith("specimen")) {
                ObjectNode specimen = resource("Specimen", kind, value);
                // Any other is somebody else's, such as the donor's.
                if (kind.equals("specimen")) {
                    specimen.set("subject", subject);
                }
                request.withArrayProperty("specimen")
                        .addObject()
                        .put("reference", client.createOnce(specimen))
                        .put("display", kind);
            } else if (!kind.equals(PATIENT)) {
                request.withArrayProperty("supportingInfo")
                        .addObject()
                        .put("display", kind)
                        .putObject("identifier")
                        .put("system", system(kind))
                        .put("value", value);
            }
        });
        ObjectNode task = ordered("Task", order, "requested").set("for", subject);
        task.putArray("basedOn").addObject().put("reference", client.createOnce(request));
        FhirSettings.of(lab).owner().ifPresent(owner -> task.putObject("owner").put("reference", owner));
        client.createOnce(task);
    }

    /** Work that the lab has begun is left alone. */
    void cancel(String reference) {
        List<JsonNode> tasks = find("Task", reference);
        if (tasks.stream()
                .allMatch(task ->
                        task.path("status").asText().matches("draft|requested|received|accepted|ready|cancelled"))) {
            tasks.forEach(task -> close(task, "cancelled"));
            find("ServiceRequest", reference).forEach(request -> close(request, "revoked"));
        }
    }

    private void close(JsonNode resource, String status) {
        if (!resource.path("status").asText().equals(status)) {
            client.update(((ObjectNode) resource).put("status", status));
        }
    }

    /** A server that ignores the search must not pass other orders off as this one. */
    List<JsonNode> find(String type, String reference) {
        return client.search(type, FhirClient.identifier(system("order"), reference)).stream()
                .filter(resource -> resource.path("identifier")
                        .valueStream()
                        .anyMatch(
                                identifier -> identifier.path("value").asText().equals(reference)))
                .toList();
    }

    private ObjectNode ordered(String type, Order order, String status) {
        return resource(type, "order", order.reference().toString())
                .put("status", status)
                .put("intent", "order")
                .put("priority", "routine")
                .put("authoredOn", order.placedAt().toString());
    }

    private ObjectNode resource(String type, String kind, String identifier) {
        ObjectNode resource = object().put("resourceType", type);
        resource.putArray("identifier").addObject().put("system", system(kind)).put("value", identifier);
        return resource;
    }

    private static ObjectNode object() {
        return Json.MAPPER.createObjectNode();
    }
}
