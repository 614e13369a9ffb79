package dev.assay.internal.oracle.bridge.fhir;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.context.PerformanceOptionsEnum;
import ca.uhn.fhir.parser.ErrorHandlerAdapter;
import ca.uhn.fhir.parser.json.BaseJsonLikeValue.ScalarType;
import ca.uhn.fhir.parser.json.BaseJsonLikeValue.ValueType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.internal.contract.json.Json;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.DomainResource;
import org.hl7.fhir.r4.model.Resource;

/** HAPI's parser, which starts with the first use of this class. It is lenient, and logs nothing of what it reads. */
final class FhirJson {
    private static final FhirContext CONTEXT = FhirContext.forR4();
    private static final String DAMAGED = "damaged";
    /** Leniency drops what is malformed. Without one of these, the rest of a result could pass for all of it. */
    private static final Pattern VITAL =
            Pattern.compile("value.*|comparator|component|interpretation|status|code|coding"
                    + "|result|hasMember|output|conclusionCode|contained|basedOn|subject|specimen|reference");

    static {
        CONTEXT.setPerformanceOptions(PerformanceOptionsEnum.DEFERRED_MODEL_SCANNING);
    }

    private FhirJson() {}

    static String write(Resource resource) {
        return CONTEXT.newJsonParser()
                .setParserErrorHandler(new ErrorHandlerAdapter())
                .setStripVersionsFromReferences(false)
                .encodeResourceToString(resource);
    }

    /** Empty if it is no FHIR resource at all. */
    static Optional<Resource> read(byte[] body) {
        try {
            return read(Json.MAPPER.readTree(body));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Whether something that matters could not be read, so that nothing may be concluded from the rest. */
    static boolean damaged(Resource resource) {
        return resource.getUserData(DAMAGED) != null
                || (resource instanceof DomainResource domain && domain.hasModifierExtension());
    }

    private static Optional<Resource> read(JsonNode tree) {
        if (!(tree instanceof ObjectNode object)) {
            return Optional.empty();
        }
        // Each entry is parsed alone, so that a broken one does not take the others with it.
        JsonNode entries = object.path("entry");
        boolean bundled = object.path("resourceType").asText().equals("Bundle");
        if (bundled) {
            object.remove("entry");
        }
        // A narrative says nothing new, and its XHTML is often malformed.
        object.remove("text");
        object.path("contained").forEach(inner -> {
            if (inner instanceof ObjectNode contained) {
                contained.remove("text");
            }
        });
        Optional<Resource> resource = parse(object)
                .or(() -> parse(object.retain("resourceType", "id")).map(FhirJson::markDamaged));
        if (resource.orElse(null) instanceof Bundle bundle) {
            if (!entries.isArray() && !entries.isMissingNode() && !entries.isNull()) {
                markDamaged(bundle);
            }
            entries.forEach(entry -> read(entry.path("resource"))
                    .ifPresent(inner -> bundle.addEntry()
                            .setResource(inner)
                            .setFullUrl(entry.path("fullUrl").asText())));
        }
        return resource;
    }

    private static Optional<Resource> parse(ObjectNode object) {
        Faults faults = new Faults();
        try {
            Resource resource = (Resource)
                    CONTEXT.newJsonParser().setParserErrorHandler(faults).parseResource(Json.write(object));
            return Optional.of(faults.vital ? markDamaged(resource) : resource);
        } catch (RuntimeException e) {
            // HAPI throws several kinds, and their messages quote the resource.
            return Optional.empty();
        }
    }

    private static Resource markDamaged(Resource resource) {
        resource.setUserData(DAMAGED, true);
        return resource;
    }

    private static final class Faults extends ErrorHandlerAdapter {
        private boolean vital;

        @Override
        public void incorrectJsonType(
                IParseLocation location,
                String element,
                ValueType expected,
                ScalarType expectedScalar,
                ValueType found,
                ScalarType foundScalar) {
            vital |= found != ValueType.NULL && VITAL.matcher(element).matches();
        }

        @Override
        public void unexpectedRepeatingElement(IParseLocation location, String element) {
            vital |= VITAL.matcher(element).matches();
        }

        @Override
        public void unknownElement(IParseLocation location, String element) {
            vital |= element.startsWith("value");
        }
    }
}
