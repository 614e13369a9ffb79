package dev.assay.internal.oracle.bridge.hl7;

import static java.util.Objects.requireNonNullElse;

import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One order's share of a message: its ORC and OBR, either of which may be absent, with its specimens and observations. */
final class OrderGroup {
    private static final Pattern TIME = Pattern.compile("(\\d{12})(\\d{2})?(?:\\.(\\d+))?([+-]\\d{4})?");
    private static final int MOST_GENERATIONS = 10;

    /** An OBX, with the SPM that it follows directly, if any. */
    record Observation(Segment obx, @Nullable Segment specimen) {}

    final List<Observation> observations = new ArrayList<>();
    final List<Segment> specimens = new ArrayList<>();
    Segment orc;
    Segment obr;
    Segment pid;

    @Nullable
    OrderGroup parent;

    OrderGroup(Segment absent) {
        orc = absent;
        obr = absent;
        pid = absent;
    }

    List<String> placers() {
        return present(obr.get(2), orc.get(2));
    }

    List<String> fillers() {
        return present(obr.get(3), orc.get(3));
    }

    List<String> parentPlacers() {
        return present(obr.get(29, 1), orc.get(8, 1));
    }

    List<String> parentFillers() {
        return present(obr.get(29, 2), orc.get(8, 2));
    }

    /** The lab's numbers for it and for its forebears. */
    Stream<String> allFillers() {
        return lineage()
                .flatMap(report -> Stream.concat(report.fillers().stream(), report.parentFillers().stream()))
                .distinct();
    }

    boolean isChild() {
        return !parentPlacers().isEmpty() || !parentFillers().isEmpty();
    }

    private static List<String> present(String first, String second) {
        return Stream.of(first, second)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    /** Itself, and then its forebears within the message. */
    Stream<OrderGroup> lineage() {
        return Stream.iterate(this, Objects::nonNull, report -> report.parent).limit(MOST_GENERATIONS);
    }

    /** The attempts that it may be for. With none of Assay's form, it is the eldest placer number, for a person to see. */
    List<String> references() {
        List<String> numbers = lineage()
                .flatMap(report -> Stream.concat(report.placers().stream(), report.parentPlacers().stream()))
                .toList();
        Map<String, String> ours = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        numbers.stream().filter(References::isOurs).forEach(number -> ours.putIfAbsent(number, number));
        if (!ours.isEmpty()) {
            return List.copyOf(ours.values());
        }
        return List.of(numbers.isEmpty() ? "" : numbers.get(isChild() ? numbers.size() - 1 : 0));
    }

    /** OBR-25. */
    String status() {
        return inherited(25).toUpperCase(Locale.ROOT);
    }

    private String inherited(int field) {
        return lineage()
                .map(report -> report.obr.get(field))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    List<String> patients() {
        return Stream.concat(pid.all(3, 1).stream(), pid.all(2, 1).stream()).toList();
    }

    List<Segment> specimensOf(Observation observation) {
        Segment own = observation.specimen();
        return own != null
                ? List.of(own)
                : lineage()
                        .map(report -> report.specimens)
                        .filter(some -> !some.isEmpty())
                        .findFirst()
                        .orElse(List.of());
    }

    /**
     * OBR-22, and no other time: MSH-7 changes when a message is sent again, and the rest are not of the report. It only puts
     * one lab's results in order, so a time without a zone may as well be UTC.
     */
    @Nullable
    Long issued() {
        Matcher time = TIME.matcher(inherited(22));
        if (!time.matches()) {
            return null;
        }
        String full = time.group(1) + requireNonNullElse(time.group(2), "00") + "."
                + (requireNonNullElse(time.group(3), "") + "000").substring(0, 3)
                + requireNonNullElse(time.group(4), "+0000");
        try {
            return OffsetDateTime.parse(full, DateTimeFormatter.ofPattern("yyyyMMddHHmmss.SSSxx"))
                    .toInstant()
                    .toEpochMilli();
        } catch (DateTimeParseException e) {
            return null;
        }
    }
}
