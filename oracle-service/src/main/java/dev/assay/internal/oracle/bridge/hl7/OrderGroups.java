package dev.assay.internal.oracle.bridge.hl7;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts a message's segments into reports. ORU has ORC, OBR, OBX, SPM; OUL has SPM, OBR, ORC, OBX; labs have others. */
final class OrderGroups {
    private static final Set<String> OF_ORDERS = Set.of("ORC", "OBR");

    private final Segment absent = Segment.absent();
    private final List<Segment> segments;
    private final boolean specimenFirst;
    private final boolean requestFirst;
    private final boolean onePatient;
    private final List<OrderGroup> reports = new ArrayList<>();
    private final List<Segment> leadingSpecimens = new ArrayList<>();
    /** Holds the observations that stand under no order. */
    private final OrderGroup strays = new OrderGroup(absent);

    private OrderGroup current = strays;
    private Segment pid = absent;
    private @Nullable Segment specimen;
    private boolean patientsUnclear;

    OrderGroups(Hl7Message message) {
        segments = message.segments();
        specimenFirst = segments.stream()
                .filter(segment -> segment.is("SPM") || OF_ORDERS.contains(segment.name()))
                .limit(1)
                .anyMatch(segment -> segment.is("SPM"));
        requestFirst = message.header().code(9).equals("OUL")
                && !message.header().get(9, 2).equals("R21");
        onePatient = message.named("PID").count() <= 1;
        if (onePatient) {
            pid = message.named("PID").findFirst().orElse(absent);
        }
        for (int i = 0; i < segments.size(); i++) {
            take(i);
        }
        patientsUnclear |= !onePatient && (lacksReport() || reports.stream().anyMatch(report -> !report.pid.is("PID")));
        linkFamilies();
    }

    List<OrderGroup> all() {
        return reports;
    }

    List<OrderGroup.Observation> strays() {
        return strays.observations;
    }

    /** Whether several PIDs stand so that it is not plain whose results are whose. */
    boolean patientsUnclear() {
        return patientsUnclear;
    }

    private void take(int index) {
        Segment segment = segments.get(index);
        switch (segment.name()) {
            case "PID" -> {
                if (!onePatient) {
                    patientsUnclear |= lacksReport();
                    pid = segment;
                    current = strays;
                    specimen = null;
                    leadingSpecimens.clear();
                }
            }
            case "ORC" -> join(followsItsRequest(index)).orc = segment;
            case "OBR" ->
                join(current.orc.is("ORC")
                                && !current.obr.is("OBR")
                                && (current.observations.isEmpty() || agree(current.orc, segment)))
                        .obr = segment;
            case "SPM" -> specimen(segment);
            case "OBX" -> current.observations.add(new OrderGroup.Observation(segment, specimen));
            default -> {}
        }
    }

    private boolean lacksReport() {
        return pid.is("PID")
                && (reports.isEmpty() || !reports.get(reports.size() - 1).pid.equals(pid));
    }

    private void specimen(Segment spm) {
        specimen = spm;
        if (!specimenFirst) {
            current.specimens.add(spm);
            return;
        }
        if (!current.equals(strays)) {
            leadingSpecimens.clear();
        }
        leadingSpecimens.add(spm);
        current = strays;
    }

    private OrderGroup join(boolean theCurrent) {
        specimen = null;
        if (!theCurrent) {
            current = new OrderGroup(absent);
            current.pid = pid;
            current.specimens.addAll(leadingSpecimens);
            reports.add(current);
        }
        return current;
    }

    private boolean followsItsRequest(int index) {
        Segment orc = segments.get(index);
        if (!current.obr.is("OBR") || current.orc.is("ORC")) {
            return false;
        }
        Segment next = index + 1 < segments.size() ? segments.get(index + 1) : absent;
        if (current.observations.isEmpty() && (requestFirst || next.is("OBX"))) {
            return true;
        }
        return agree(orc, current.obr) && !(next.is("OBR") && agree(orc, next));
    }

    /** Whether neither the placer's nor the filler's number tells them apart. */
    private static boolean agree(Segment orc, Segment obr) {
        return IntStream.of(2, 3)
                .allMatch(field -> orc.get(field).isEmpty()
                        || obr.get(field).isEmpty()
                        || orc.get(field).equalsIgnoreCase(obr.get(field)));
    }

    /** A report without a placer number belongs with the one whose filler number it shares. */
    private void linkFamilies() {
        Map<String, OrderGroup> byPlacer = new HashMap<>();
        Map<String, OrderGroup> byFiller = new HashMap<>();
        for (OrderGroup report : reports) {
            report.placers().forEach(number -> byPlacer.putIfAbsent(number, report));
            if (report.isChild() || !report.placers().isEmpty()) {
                report.fillers().forEach(number -> byFiller.putIfAbsent(number, report));
            }
        }
        for (OrderGroup report : reports) {
            List<String> fillers =
                    report.isChild() || !report.placers().isEmpty() ? report.parentFillers() : report.fillers();
            report.parent = Stream.concat(
                            fillers.stream().map(byFiller::get),
                            report.parentPlacers().stream().map(byPlacer::get))
                    .filter(other -> other != null && !other.equals(report))
                    .findFirst()
                    .orElse(null);
        }
    }
}
