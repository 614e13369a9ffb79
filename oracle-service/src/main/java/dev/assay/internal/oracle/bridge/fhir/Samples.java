package dev.assay.internal.oracle.bridge.fhir;

import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.oracle.rules.Finding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.DomainResource;
import org.hl7.fhir.r4.model.Resource;
import org.hl7.fhir.r4.model.ServiceRequest;

/** Reads a file as a poll would read the same resources. Links lead only to what is in the file. */
final class Samples {
    private Samples() {}

    static List<Finding> translate(Dialect dialect, byte[] sample) {
        Resource root = FhirJson.read(sample)
                .filter(resource -> resource instanceof Bundle || Snapshot.isResult(resource))
                .orElseThrow(() -> new InvalidInputException(
                        "The sample is no FHIR R4 Observation, DiagnosticReport or Bundle in JSON."));
        List<Bundle.BundleEntryComponent> entries = root instanceof Bundle bundle
                ? bundle.getEntry()
                : List.of(new Bundle.BundleEntryComponent().setResource(root));
        Map<String, Resource> byLink = new HashMap<>();
        for (int place = 0; place < entries.size(); place++) {
            Resource resource = entries.get(place).getResource();
            if (resource.getIdPart() == null) {
                resource.setId("entry-" + (place + 1));
            }
            byLink.put(Links.key(resource), resource);
            byLink.put(Links.key(Links.text(entries.get(place).getFullUrl())), resource);
        }
        LinkedResources linked = link -> Optional.ofNullable(byLink.get(Links.key(link)));
        Snapshot snapshot = new Snapshot(linked);
        String reference = "";
        for (Bundle.BundleEntryComponent entry : entries) {
            if (entry.getResource() instanceof DomainResource result && Snapshot.isResult(result)) {
                snapshot.add(result);
            } else if (entry.getResource() instanceof ServiceRequest request) {
                reference = request.getIdentifier().stream()
                        .filter(identifier -> dialect.system(Dialect.ORDER).equals(identifier.getSystem()))
                        .map(identifier -> Links.text(identifier.getValue()))
                        .findFirst()
                        .orElse(reference);
            }
        }
        snapshot.followLinks();
        List<Draft> drafts = new Translation(
                        dialect, reference, snapshot, new Subjects(dialect, linked, Optional.empty(), snapshot))
                .drafts();
        if (!snapshot.troubles.isEmpty()) {
            throw new InvalidInputException(String.join(" ", snapshot.troubles));
        }
        if (drafts.isEmpty()) {
            throw new InvalidInputException(
                    "The sample holds no result. Put a report and the Observations that it lists into one Bundle.");
        }
        return drafts.stream().map(Draft::finding).toList();
    }
}
