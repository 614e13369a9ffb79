package dev.assay.internal.planner.console;

import dev.assay.internal.contract.report.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A cycle or chain drawn round a circle: a node for each recipient, with their donors, and an arrow for each transplant. */
public record ExchangePicture(
        String title,
        List<Person> people,
        List<Gift> gifts,
        List<Report.Transplant> transplants,
        List<String> notes,
        boolean locked) {
    /** A node. Its label is cut to fit; the list beside the picture has the whole names. */
    public record Person(long x, long y, String label, boolean altruist) {}

    /** An arrow's curve and head, as SVG paths. */
    public record Gift(String curve, String head) {}

    private static final double CENTRE_X = 120;
    private static final double CENTRE_Y = 90;
    private static final double ORBIT = 60;
    private static final int LONGEST_LABEL = 6;

    static ExchangePicture of(
            String title, List<Report.Transplant> transplants, boolean chain, List<String> notes, boolean locked) {
        List<String> names = new ArrayList<>(
                transplants.stream().map(Report.Transplant::recipient).toList());
        names.add(0, chain ? transplants.get(0).donor() : names.remove(names.size() - 1));
        double step = 2 * Math.PI / names.size();
        double clearance = Math.min(0.46, 0.4 * step);
        double start = names.size() == 2 ? Math.PI : -Math.PI / 2;
        return new ExchangePicture(
                title,
                IntStream.range(0, names.size())
                        .mapToObj(place -> person(start + place * step, names.get(place), chain && place == 0))
                        .toList(),
                IntStream.range(0, transplants.size())
                        .mapToObj(
                                place -> gift(start + place * step + clearance, start + (place + 1) * step - clearance))
                        .toList(),
                transplants,
                notes,
                locked);
    }

    public String firstArc() {
        return transplants.get(0).id();
    }

    /** Nodes shrink where there are many. */
    public long radius() {
        return Math.min(24, 120 / people.size());
    }

    private static Person person(double angle, String name, boolean altruist) {
        int length = name.codePointCount(0, name.length());
        return new Person(
                Math.round(CENTRE_X + ORBIT * Math.cos(angle)),
                Math.round(CENTRE_Y + ORBIT * Math.sin(angle)),
                length <= LONGEST_LABEL
                        ? name
                        : "…" + name.substring(name.offsetByCodePoints(0, length - LONGEST_LABEL + 2)),
                altruist);
    }

    private static Gift gift(double from, double to) {
        return new Gift(
                "M" + point(from, ORBIT) + "A60 60 0 " + (to - from > Math.PI ? 1 : 0) + " 1 " + point(to, ORBIT),
                "M" + point(to - 0.14, ORBIT - 5) + "L" + point(to, ORBIT) + "L" + point(to - 0.13, ORBIT + 5));
    }

    private static String point(double angle, double radius) {
        return String.format(
                Locale.ROOT, "%.1f %.1f", CENTRE_X + radius * Math.cos(angle), CENTRE_Y + radius * Math.sin(angle));
    }

    public List<String> arcs() {
        return transplants.stream().map(Report.Transplant::id).toList();
    }
}
