package dev.assay.internal.oracle.bridge.fhir;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hl7.fhir.r4.model.CodeableConcept;
import org.hl7.fhir.r4.model.Coding;
import org.hl7.fhir.r4.model.IntegerType;
import org.hl7.fhir.r4.model.Quantity;
import org.hl7.fhir.r4.model.Range;
import org.hl7.fhir.r4.model.Ratio;
import org.hl7.fhir.r4.model.Type;
import org.jspecify.annotations.Nullable;

/** The value of an Observation, of a component or of a conclusion. */
record FhirValue(@Nullable String number, String comparator, String unit, List<String> terms) {
    static FhirValue of(Dialect dialect, @Nullable Type value, CodeableConcept absence, List<CodeableConcept> flags) {
        List<String> terms = new ArrayList<>();
        String number = null;
        String comparator = "";
        String unit = "";
        if (value instanceof Quantity quantity) {
            String sign = Links.text(quantity.getComparatorElement().getValueAsString());
            if (quantity.getValue() != null && sign.matches("[<>]=?|")) {
                number = quantity.getValue().toPlainString();
                comparator = sign;
                unit = dialect.unit(quantity);
            } else {
                terms.add(text(quantity));
            }
        } else if (value instanceof IntegerType integer && integer.getValue() != null) {
            number = integer.getValue().toString();
        } else if (value != null) {
            terms.addAll(terms(value));
        }
        terms.addAll(terms(absence));
        flags.forEach(flag -> terms.addAll(terms(flag)));
        terms.removeIf(String::isBlank);
        return new FhirValue(number, comparator, unit, terms);
    }

    static FhirValue of(String word) {
        return new FhirValue(null, "", "", List.of(word));
    }

    boolean isEmpty() {
        return number == null && terms.isEmpty();
    }

    private static List<String> terms(Type value) {
        if (value instanceof CodeableConcept concept) {
            return Stream.of(
                            concept.getCoding().stream().map(Coding::getCode),
                            concept.getCoding().stream().map(Coding::getDisplay),
                            Stream.ofNullable(concept.getText()))
                    .flatMap(words -> words.map(Links::text))
                    .toList();
        }
        if (value instanceof Ratio titre) {
            return List.of(text(titre.getNumerator()) + ":" + text(titre.getDenominator()));
        }
        if (value instanceof Range range) {
            return List.of(text(range.getLow()) + " to " + text(range.getHigh()));
        }
        return List.of(value.isPrimitive() ? Links.text(value.primitiveValue()) : "a " + value.fhirType());
    }

    private static String text(Quantity quantity) {
        return (Links.text(quantity.getComparatorElement().getValueAsString())
                        + Links.text(quantity.getValueElement().getValueAsString()) + " "
                        + Links.text(quantity.getUnit()))
                .strip();
    }
}
