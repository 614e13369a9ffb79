package dev.assay.internal.oracle.bridge.fhir;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.oracle.actions.Postponed;
import dev.assay.internal.oracle.actions.Refused;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.Party;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.hl7.fhir.r4.model.CodeableConcept;
import org.hl7.fhir.r4.model.Coding;
import org.hl7.fhir.r4.model.DateTimeType;
import org.hl7.fhir.r4.model.Identifier;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.Reference;
import org.hl7.fhir.r4.model.ServiceRequest;
import org.hl7.fhir.r4.model.Specimen;
import org.hl7.fhir.r4.model.Task;

/** Places and cancels orders. Each resource is made by conditional create, so that sending it again orders nothing twice. */
record FhirOrders(Dialect dialect, FhirClient client) {
    private static final Set<String> NOT_BEGUN = Set.of("draft", "requested", "received", "accepted", "ready");
    static final Set<String> ENDED = Set.of("rejected", "failed", "cancelled", "entered-in-error");

    /** The Task comes last, since it is what a lab acts on. */
    void place(Order order) {
        Identifier identifier =
                dialect.identifier(Dialect.ORDER, order.reference().toString());
        ServiceRequest request = new ServiceRequest()
                .addIdentifier(identifier)
                .setStatus(ServiceRequest.ServiceRequestStatus.ACTIVE)
                .setIntent(ServiceRequest.ServiceRequestIntent.ORDER)
                .setPriority(ServiceRequest.ServiceRequestPriority.ROUTINE)
                .setAuthoredOnElement(authored(order))
                .setCode(new CodeableConcept(new Coding(dialect.codeSystem(), dialect.orderCode(), null)))
                .setRequester(new Reference().setDisplay("Assay"))
                .setSubject(new Reference().setDisplay(order.itemId()));
        request.addNote().setText("Item " + order.itemId().replaceAll("\\p{Punct}", "\\\\$0"));
        try {
            addPeople(order, request);
        } catch (Postponed e) {
            // Whatever became of a Patient or Specimen, nothing has been ordered.
            throw Postponed.declined(String.valueOf(e.getMessage())).pausing(e.pause());
        }
        String placed = client.createOnce(request, identifier);
        // FHIR names the request to fulfil in focus, and OpenELIS looks for it in basedOn.
        Task task = new Task()
                .addIdentifier(identifier)
                .setStatus(Task.TaskStatus.REQUESTED)
                .setIntent(Task.TaskIntent.ORDER)
                .setPriority(Task.TaskPriority.ROUTINE)
                .setAuthoredOnElement(authored(order))
                .setFor(request.getSubject())
                .setFocus(new Reference(placed))
                .addBasedOn(new Reference(placed));
        dialect.owner().ifPresent(owner -> task.setOwner(new Reference(owner)));
        try {
            client.createOnce(task, identifier);
        } catch (Refused e) {
            tidy(identifier, e);
            throw e;
        }
    }

    private static DateTimeType authored(Order order) {
        return new DateTimeType(order.placedAt().truncatedTo(ChronoUnit.MILLIS).toString());
    }

    /** A request without its Task must not stay active, or the next attempt would be a second one. */
    private void tidy(Identifier identifier, Refused refusal) {
        try {
            if (client.find(Task.class, identifier).isEmpty()) {
                revoke(identifier);
            }
        } catch (Refused | Postponed e) {
            refusal.addSuppressed(e);
        }
    }

    private void addPeople(Order order, ServiceRequest request) {
        Map<String, String> rest = new TreeMap<>(order.identifiers());
        rest.values().removeIf(String::isBlank);
        Map<String, String> specimens = new TreeMap<>(order.specimens());
        specimens.values().removeIf(String::isBlank);
        rest.keySet().removeAll(specimens.keySet());
        rest.remove(Party.PATIENT);
        Map<Party, String> patients = new LinkedHashMap<>();
        for (Party party : order.parties()) {
            Identifier identifier = dialect.identifier(party.idKind(), party.id());
            String link = client.createOnce(patient(party, identifier, rest), identifier);
            patients.put(party, link);
            Reference person = new Reference(link).setIdentifier(identifier);
            if (party.isPatient()) {
                request.setSubject(person);
            } else {
                rest.remove(party.idKind());
                request.addSupportingInfo(person.setDisplay(party.role()));
            }
            if (!party.name().isEmpty()) {
                request.addNote().setText((party.role() + " " + party.name()).replaceAll("\\p{Punct}", "\\\\$0"));
            }
        }
        specimens.forEach((kind, value) -> {
            Identifier identifier = dialect.identifier(kind, value);
            Specimen specimen = new Specimen().addIdentifier(identifier);
            if (kind.equals("specimen")) {
                specimen.setSubject(request.getSubject());
            }
            patients.forEach((party, link) -> {
                if (kind.toLowerCase(Locale.ROOT).matches(Pattern.quote(party.role()) + "([-_ ].*)?specimen")
                        || (party.isPatient() && kind.equals("patient-specimen"))) {
                    specimen.setSubject(new Reference(link));
                }
            });
            request.addSpecimen(new Reference(client.createOnce(specimen, identifier)).setDisplay(kind));
        });
        rest.forEach((kind, value) -> request.addSupportingInfo(
                new Reference().setDisplay(kind).setIdentifier(dialect.identifier(kind, value))));
    }

    /** What finds a place is taken out of {@code rest}. A malformed birth date stays there, and so reaches the lab as text. */
    private static Patient patient(Party party, Identifier identifier, Map<String, String> rest) {
        Patient patient = new Patient().addIdentifier(identifier);
        party.details().forEach((kind, value) -> {
            if (!value.isBlank() && Demographics.put(patient, kind, value)) {
                rest.remove(party.role() + "-" + kind);
                if (party.isPatient()) {
                    rest.remove(kind, value);
                }
            }
        });
        return patient;
    }

    /** @throws Refused if work has begun, or the lab does not let the order be changed */
    void cancel(String reference) {
        Identifier identifier = dialect.identifier(Dialect.ORDER, reference);
        for (Task task : client.find(Task.class, identifier)) {
            String status = status(task);
            if (ENDED.contains(status)) {
                continue;
            }
            if (!NOT_BEGUN.contains(status) || FhirJson.damaged(task)) {
                throw new Refused("The lab's Task is " + status + ", so it is too late to cancel it.");
            }
            if (client.update(task.setStatus(Task.TaskStatus.CANCELLED)).orElse(null) instanceof Task kept
                    && !ENDED.contains(status(kept))) {
                throw new Refused("The lab has kept its Task " + status(kept) + ".");
            }
        }
        revoke(identifier);
    }

    private void revoke(Identifier identifier) {
        for (ServiceRequest request : client.find(ServiceRequest.class, identifier)) {
            if (Links.text(request.getStatusElement().getValueAsString()).matches("draft|active|on-hold")) {
                client.update(request.setStatus(ServiceRequest.ServiceRequestStatus.REVOKED));
            }
        }
    }

    static String status(Task task) {
        return requireNonNullElse(task.getStatusElement().getValueAsString(), "unknown");
    }
}
