package dev.assay.internal.oracle.bridge.fhir;

import dev.assay.internal.oracle.actions.Refused;
import dev.assay.internal.oracle.bridge.fhir.Snapshot.Fetched;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.Party;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hl7.fhir.r4.model.DiagnosticReport;
import org.hl7.fhir.r4.model.DomainResource;
import org.hl7.fhir.r4.model.Identifier;
import org.hl7.fhir.r4.model.Observation;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.Reference;
import org.hl7.fhir.r4.model.Resource;
import org.hl7.fhir.r4.model.Specimen;

/** Finds out whom and what a result names, where that is not the order's own patient and specimens. */
final class Subjects {
    /** A stranger's identifiers carry their system, so that the same value in another system cannot match the order's. */
    record Named(List<String> patients, List<String> specimens) {}

    private static final int MOST_PARENTS = 5;

    private final Dialect dialect;
    private final LinkedResources linked;
    private final List<Party> parties;
    private final Map<String, String> specimens;
    private final List<Reference> ownSubjects = new ArrayList<>();
    private final List<Reference> ownSpecimens = new ArrayList<>();
    private final Map<String, Optional<Resource>> fetched = new HashMap<>();

    /** A sample has no order, so that all it names is told. */
    Subjects(Dialect dialect, LinkedResources linked, Optional<Order> order, Snapshot snapshot) {
        this.dialect = dialect;
        this.linked = linked;
        parties = order.map(Order::parties).orElse(List.of());
        specimens = order.map(Order::specimens).orElse(Map.of());
        snapshot.requests.forEach(request -> {
            ownSubjects.add(request.getSubject());
            ownSpecimens.addAll(request.getSpecimen());
        });
        if (ownSubjects.isEmpty()) {
            snapshot.tasks.forEach(task -> ownSubjects.add(task.getFor()));
        }
    }

    /** Of a result and whatever lists it. A stranger in any one of them is not made up for by the others. */
    Named of(List<Fetched> entries) {
        List<List<String>> people = new ArrayList<>();
        List<String> samples = new ArrayList<>();
        for (Fetched entry : entries) {
            List<Reference> links;
            if (entry.resource() instanceof Observation observation) {
                people.add(patient(observation.getSubject(), entry.container()));
                links = observation.hasSpecimen() ? List.of(observation.getSpecimen()) : List.of();
            } else {
                DiagnosticReport report = (DiagnosticReport) entry.resource();
                people.add(patient(report.getSubject(), entry.container()));
                links = report.getSpecimen();
            }
            for (Reference link : links) {
                if (!link.isEmpty() && !isOwnSpecimen(link, entry.container(), MOST_PARENTS)) {
                    Optional<Specimen> specimen = resolve(link, entry.container(), Specimen.class);
                    specimen.map(found -> patient(found.getSubject(), entry.container()))
                            .ifPresent(people::add);
                    // Where the order names no specimen, the lab takes its own.
                    if (!specimens.isEmpty() || ownSubjects.isEmpty()) {
                        samples.addAll(labels(
                                link, specimen.map(Specimen::getIdentifier).orElse(List.of())));
                    }
                }
            }
        }
        return new Named(
                people.stream().filter(ids -> !ids.isEmpty()).findFirst().orElse(List.of()), samples);
    }

    private List<String> patient(Reference link, DomainResource container) {
        if (link.isEmpty()) {
            return List.of();
        }
        if (link.hasIdentifier() && contradicts(link.getIdentifier())) {
            return labels(link, List.of());
        }
        if (ownSubjects.stream().anyMatch(own -> same(own, link))) {
            return List.of();
        }
        List<Identifier> identifiers = link.hasReference()
                ? resolve(link, container, Patient.class)
                        .map(Patient::getIdentifier)
                        .orElse(List.of())
                : List.of(link.getIdentifier());
        return identifiers.stream().anyMatch(this::isParty) ? List.of() : labels(link, identifiers);
    }

    private boolean isParty(Identifier identifier) {
        return parties.stream().anyMatch(party -> dialect.is(identifier, party.idKind(), party.id()));
    }

    private boolean contradicts(Identifier identifier) {
        return !isParty(identifier)
                && parties.stream()
                        .anyMatch(party -> dialect.system(party.idKind()).equals(identifier.getSystem()));
    }

    /** One of the order's, a copy of it, or an aliquot that the lab took from it. */
    private boolean isOwnSpecimen(Reference link, DomainResource container, int parents) {
        if (link.hasIdentifier() && !isSpecimen(link.getIdentifier()) && isInOurSystem(link.getIdentifier())) {
            return false;
        }
        if (link.hasReference()
                ? ownSpecimens.stream().anyMatch(own -> same(own, link))
                : isSpecimen(link.getIdentifier())) {
            return true;
        }
        return resolve(link, container, Specimen.class)
                .filter(specimen -> patient(specimen.getSubject(), container).isEmpty())
                .filter(specimen -> specimen.getIdentifier().stream().anyMatch(this::isSpecimen)
                        || (parents > 0
                                && specimen.hasParent()
                                && specimen.getParent().stream()
                                        .allMatch(parent -> isOwnSpecimen(parent, container, parents - 1))))
                .isPresent();
    }

    private boolean isSpecimen(Identifier identifier) {
        return specimens.entrySet().stream().anyMatch(own -> dialect.is(identifier, own.getKey(), own.getValue()));
    }

    private boolean isInOurSystem(Identifier identifier) {
        return specimens.keySet().stream()
                .map(dialect::system)
                .anyMatch(system -> system.equals(identifier.getSystem()));
    }

    /** An absolute link may be to another server's resource of the same id, so it has to be read. */
    private static boolean same(Reference own, Reference link) {
        return link.hasReference()
                ? !link.getReference().startsWith("#")
                        && Links.versionless(link.getReference())
                                .equals(Links.versionless(Links.text(own.getReference())))
                : !link.hasIdentifier()
                        && link.hasDisplay()
                        && link.getDisplay().equals(own.getDisplay());
    }

    private <R extends Resource> Optional<R> resolve(Reference reference, DomainResource container, Class<R> type) {
        String link = Links.text(reference.getReference());
        Optional<Resource> found = link.isEmpty() || link.startsWith("#")
                ? Links.contained(container, link)
                : fetched.computeIfAbsent(link, this::fetch);
        return found.filter(type::isInstance).map(type::cast);
    }

    private Optional<Resource> fetch(String link) {
        try {
            return linked.read(link);
        } catch (Refused e) {
            // Then nothing shows that it is the order's.
            return Optional.empty();
        }
    }

    private static List<String> labels(Reference link, List<Identifier> identifiers) {
        List<String> labels = Stream.concat(
                        Stream.ofNullable(link.getReference()).map(Links::versionless),
                        Stream.concat(Stream.of(link.getIdentifier()), identifiers.stream())
                                .filter(Identifier::hasValue)
                                .map(identifier -> Links.text(identifier.getSystem()) + "|" + identifier.getValue()))
                .toList();
        return labels.isEmpty() ? List.of("\"" + Links.text(link.getDisplay()) + "\"") : labels;
    }
}
