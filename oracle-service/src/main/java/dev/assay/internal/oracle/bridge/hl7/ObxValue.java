package dev.assay.internal.oracle.bridge.hl7;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One value of an OBX. */
record ObxValue(@Nullable String number, String comparator, String unit, List<String> terms) {
    private static final Pattern QUANTITY =
            Pattern.compile("(?:([<>]=?)|=)? ?([+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?)");

    /** One for each repetition of OBX-5, and at least one. The flags of OBX-8 go with each. */
    static List<ObxValue> of(Segment obx) {
        List<ObxValue> readings = obx.repetitions(5).stream()
                .filter(value -> !value.whole().isEmpty())
                .map(value -> of(obx, value))
                .toList();
        return readings.isEmpty() ? List.of(new ObxValue(null, "", "", obx.all(8, 1))) : readings;
    }

    private static ObxValue of(Segment obx, Segment.Value value) {
        String type = obx.code(2);
        String unit = obx.get(6).isEmpty() ? obx.get(6, 2) : obx.get(6);
        String text = type.equals("SN") ? structured(value) : value.whole();
        Matcher quantity = QUANTITY.matcher(text);
        boolean numeric = type.equals("NM") || type.equals("SN");
        // In a text, only a unit or a comparator tells a number from a code.
        boolean measured = quantity.matches()
                && (numeric || (type.matches("ST|TX|FT") && (!unit.isEmpty() || quantity.group(1) != null)));
        List<String> terms = new ArrayList<>();
        if (!numeric) {
            IntStream.of(1, 2, 4, 5)
                    .mapToObj(value::whole)
                    .filter(term -> !term.isEmpty())
                    .forEach(terms::add);
        }
        if (numeric ? !(measured && quantity.start(2) == 0 && type.equals("NM")) : terms.isEmpty()) {
            terms.add(text);
        }
        terms.addAll(obx.all(8, 1));
        return measured
                ? new ObxValue(quantity.group(2), requireNonNullElse(quantity.group(1), ""), unit, terms)
                : new ObxValue(null, "", unit, terms);
    }

    /** Two numbers with nothing between them must not run together into one. */
    private static String structured(Segment.Value value) {
        boolean wellFormed = value.whole(1).matches("[<>=]*")
                && (value.whole(4).isEmpty() || !value.whole(3).isEmpty());
        return wellFormed ? value.whole(1) + value.whole(2) + value.whole(3) + value.whole(4) : value.whole();
    }

    boolean isEmpty() {
        return number == null && terms.isEmpty();
    }

    /** For a person only: no setting gives this a meaning. */
    ObxValue obscured(String why) {
        String shown = Stream.concat(Stream.ofNullable(number).map(value -> comparator + value), terms.stream())
                .distinct()
                .collect(joining(", "));
        return new ObxValue(null, "", "", List.of(why + (shown.isEmpty() ? "" : " (" + shown + ")")));
    }
}
