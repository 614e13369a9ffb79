package dev.assay.internal.oracle.bridge.fhir;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.oracle.answers.Finding;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an Observation, and each of its components, as findings. */
public record Observations(String reference, List<String> codes) {
    /** {@code withdrawn} says that its report is. */
    public List<Finding> read(JsonNode observation, boolean withdrawn) {
        Finding.Status status = withdrawn
                ? Finding.Status.WITHDRAWN
                : status(observation.path("status").asText());
        String version = observation.path("id").asText() + "/"
                + observation.at("/meta/versionId").asText();
        boolean panel = observation.has("component") || observation.has("hasMember");
        if (observation.path("status").asText().equals("registered") && !withdrawn) {
            return List.of();
        }
        return Stream.concat(
                        Stream.of(observation).filter(whole -> !panel || codes.contains(code(whole))),
                        observation.path("component").valueStream())
                .map(part -> Finding.of(
                        version, reference, code(part), status, number(part), terms(part), issued(observation)))
                .toList();
    }

    private static Finding.Status status(String status) {
        return switch (status) {
            case "final" -> Finding.Status.FINAL;
            case "amended", "corrected" -> Finding.Status.CORRECTED;
            case "cancelled" -> Finding.Status.FAILED;
            case "entered-in-error" -> Finding.Status.WITHDRAWN;
            default -> Finding.Status.PRELIMINARY;
        };
    }

    /** Of several codings, one that the settings name. */
    private String code(JsonNode part) {
        List<String> all = part.at("/code/coding").findValuesAsText("code");
        return all.stream()
                .filter(codes::contains)
                .findFirst()
                .or(() -> all.stream().findFirst())
                .orElse(part.at("/code/text").asText("?"));
    }

    private static @Nullable String number(JsonNode part) {
        JsonNode value = part.has("valueInteger") ? part.get("valueInteger") : part.at("/valueQuantity/value");
        return value.isNumber() && !part.path("valueQuantity").has("comparator")
                ? value.decimalValue().toString()
                : null;
    }

    private static List<String> terms(JsonNode part) {
        List<String> terms = new ArrayList<>(List.of(
                part.path("valueString").asText(), part.path("valueBoolean").asText()));
        if (part.path("valueQuantity").has("comparator")) {
            terms.add(part.at("/valueQuantity/comparator").asText()
                    + part.at("/valueQuantity/value").asText());
        }
        Stream.concat(
                        Stream.of(part.path("valueCodeableConcept"), part.path("dataAbsentReason")),
                        part.path("interpretation").valueStream())
                .forEach(concept -> Stream.of("code", "display", "text")
                        .forEach(key -> terms.addAll(concept.findValuesAsText(key))));
        return terms;
    }

    /** The server's own time, if it keeps one: a lab may correct a result without touching {@code issued}. */
    private static @Nullable Long issued(JsonNode observation) {
        try {
            return OffsetDateTime.parse(observation
                            .at("/meta/lastUpdated")
                            .asText(observation.path("issued").asText()))
                    .toInstant()
                    .toEpochMilli();
        } catch (DateTimeParseException e) {
            return null;
        }
    }
}
