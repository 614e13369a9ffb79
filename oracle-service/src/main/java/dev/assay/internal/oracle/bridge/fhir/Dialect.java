package dev.assay.internal.oracle.bridge.fhir;

import dev.assay.internal.oracle.bridge.FhirSettings;
import dev.assay.internal.oracle.bridge.Lab;
import dev.assay.internal.oracle.bridge.LabSettings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hl7.fhir.r4.model.CodeableConcept;
import org.hl7.fhir.r4.model.Coding;
import org.hl7.fhir.r4.model.Identifier;
import org.hl7.fhir.r4.model.Quantity;

/**
 * The settings that say how one lab names things.
 *
 * @param units those of its thresholds
 */
record Dialect(
        String orderCode,
        String codeSystem,
        List<String> codes,
        List<String> ignoredCodes,
        Set<String> units,
        Map<String, String> systems,
        Optional<String> owner) {
    /** The kind of identifier that an attempt's reference is. */
    static final String ORDER = "order";

    static Dialect of(Lab lab) {
        LabSettings.LabKeys settings = lab.settings();
        return new Dialect(
                lab.orderCode(),
                settings.codeSystem().orElse("http://loinc.org"),
                settings.codes().orElse(List.of()),
                settings.ignoreCodes().orElse(List.of()),
                settings.thresholds().values().stream()
                        .flatMap(threshold -> threshold.unit().stream())
                        .collect(Collectors.toSet()),
                settings.systems(),
                FhirSettings.of(lab).owner());
    }

    String system(String kind) {
        return systems.getOrDefault(kind, "urn:assay:" + kind.replaceAll("\\s", "%20"));
    }

    Identifier identifier(String kind, String value) {
        return new Identifier().setSystem(system(kind)).setValue(value);
    }

    /** The same value in another system is somebody else's. */
    boolean is(Identifier identifier, String kind, String value) {
        return Links.text(identifier.getValue()).strip().equalsIgnoreCase(value.strip())
                && (!identifier.hasSystem() || identifier.getSystem().equals(system(kind)));
    }

    /** Whether an order waits for this test. */
    boolean needs(String code) {
        return codes.isEmpty()
                ? orderCode.equalsIgnoreCase(code)
                : codes.stream().anyMatch(code::equalsIgnoreCase);
    }

    boolean names(String code) {
        return needs(code) || ignoredCodes.stream().anyMatch(code::equalsIgnoreCase);
    }

    /** Of several codings, one that the settings name. Never empty, which would stand for the whole order. */
    String code(CodeableConcept concept) {
        List<String> all = Stream.concat(
                        concept.getCoding().stream().map(Coding::getCode), Stream.of(Links.text(concept.getText())))
                .map(code -> Links.text(code).strip())
                .filter(code -> !code.isEmpty())
                .toList();
        return Stream.of(all.stream().filter(this::needs), all.stream().filter(this::names), all.stream())
                .flatMap(choice -> choice)
                .findFirst()
                .orElse("?");
    }

    /** A quantity has its unit as a code and as text. */
    String unit(Quantity quantity) {
        String text = Links.text(quantity.getUnit());
        return quantity.hasCode() && units.stream().noneMatch(text::equalsIgnoreCase) ? quantity.getCode() : text;
    }
}
