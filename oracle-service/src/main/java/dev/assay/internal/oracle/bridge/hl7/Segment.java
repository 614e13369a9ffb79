package dev.assay.internal.oracle.bridge.hl7;

import static java.util.Objects.requireNonNullElse;

import ca.uhn.hl7v2.HL7Exception;
import ca.uhn.hl7v2.model.GenericSegment;
import ca.uhn.hl7v2.model.Message;
import ca.uhn.hl7v2.model.Type;
import ca.uhn.hl7v2.parser.EncodingCharacters;
import ca.uhn.hl7v2.util.Terser;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A segment that HAPI has parsed, with its fields numbered as the standard has them. Whatever is absent is empty. */
final class Segment {
    private final GenericSegment parsed;

    private Segment(GenericSegment parsed) {
        this.parsed = parsed;
    }

    static Segment absent() {
        return new Segment(new GenericSegment(Hapi.blank(), ""));
    }

    static Segment parse(Message owner, String line, EncodingCharacters delimiters) throws HL7Exception {
        GenericSegment segment = new GenericSegment(owner, line.substring(0, 3));
        Hapi.PARSER.parse(segment, line, delimiters);
        return new Segment(segment);
    }

    String name() {
        return parsed.getName();
    }

    boolean is(String name) {
        return name().equals(name);
    }

    /** The first component of a field. */
    String get(int field) {
        return get(field, 1);
    }

    String get(int field, int component) {
        return get(field, component, 1);
    }

    String get(int field, int component, int subcomponent) {
        return repetitions(field).stream()
                .findFirst()
                .map(value -> value.get(component, subcomponent))
                .orElse("");
    }

    /** A code from one of HL7's tables, which some labs write in small letters. */
    String code(int field) {
        return get(field).toUpperCase(Locale.ROOT);
    }

    /** One component of each repetition that has it. */
    List<String> all(int field, int component) {
        return repetitions(field).stream()
                .map(value -> value.get(component, 1))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    List<Value> repetitions(int field) {
        try {
            return field > parsed.numFields()
                    ? List.of()
                    : Stream.of(parsed.getField(field)).map(Value::new).toList();
        } catch (HL7Exception e) {
            throw new IllegalArgumentException("There is no field " + field, e);
        }
    }

    /** One repetition of a field. */
    record Value(Type type) {
        String get(int component, int subcomponent) {
            String text = requireNonNullElse(
                            Terser.getPrimitive(type, component, subcomponent).getValue(), "")
                    .strip();
            // Two quotes are HL7's null.
            return text.equals("\"\"") ? "" : text;
        }

        /** With its subcomponents, so that an ampersand that the lab did not escape cuts nothing off. */
        String whole(int component) {
            return joined(Terser.numSubComponents(type, component), sub -> get(component, sub), "&");
        }

        String whole() {
            return joined(Terser.numComponents(type), this::whole, "^");
        }

        private static String joined(int count, Function<Integer, String> piece, String separator) {
            List<String> pieces = new ArrayList<>(
                    IntStream.rangeClosed(1, count).boxed().map(piece).toList());
            while (!pieces.isEmpty() && pieces.get(pieces.size() - 1).isEmpty()) {
                pieces.remove(pieces.size() - 1);
            }
            return String.join(separator, pieces);
        }
    }
}
