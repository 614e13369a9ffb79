package dev.assay.internal.oracle.bridge.fhir;

import java.util.Optional;
import org.hl7.fhir.r4.model.Resource;

/** Where linked resources are looked up: a lab's server, or a sample. */
interface LinkedResources {
    /**
     * Empty if it is not there.
     *
     * @throws Refused if this one resource cannot be had, though the lab is up
     */
    Optional<Resource> read(String link);
}
