package dev.assay.internal.formats.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.assay.internal.contract.report.LevelResult;
import dev.assay.internal.contract.report.Origin;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Wording;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plan as a table. Each row also says what it is a plan of, so that no part of it can be taken for another plan. */
public final class PlanTable {
    private PlanTable() {}

    public static Export of(Report report) {
        Export plan = report.cycles() == null ? items(report) : transplants(report);
        Map<String, String> about = about(report);
        List<String> header = new ArrayList<>(plan.header());
        about.keySet().forEach(column -> header.add(unique(column, header)));
        // Without a row, an empty plan could not say that it is empty, nor why.
        List<List<String>> rows = plan.rows().isEmpty()
                ? List.of(Collections.nCopies(plan.header().size(), ""))
                : plan.rows();
        Set<String> locked = report.programme() == null
                ? Set.of()
                : Set.copyOf(report.programme().locked());
        if (report.cycles() != null) {
            header.add("locked");
        }
        return new Export(
                header,
                rows.stream()
                        .map(row -> Stream.of(
                                        row,
                                        about.values(),
                                        report.cycles() == null
                                                ? List.<String>of()
                                                : List.of(locked.contains(row.get(0)) ? "yes" : "no"))
                                .flatMap(Collection::stream)
                                .toList())
                        .toList());
    }

    /** Without an extension. It holds only letters, digits and hyphens, so it is safe in a header. */
    public static String fileName(String what, Report report) {
        Origin origin = report.campaign();
        return fileName(
                        what,
                        origin == null
                                ? ""
                                : origin.name() + " "
                                        + origin.id()
                                                .substring(
                                                        0,
                                                        Math.min(8, origin.id().length())),
                        report.simulated())
                + (report.scenario() == null ? "-revision-" + report.revision() : "-so-far")
                + (origin == null ? "" : "-" + origin.madeAt().substring(0, "2026-01-31".length()))
                + (report.superseded() ? "-superseded" : "");
    }

    public static String fileName(String what, String campaign, boolean simulated) {
        return ((simulated ? "SIMULATED " : "") + what + " "
                        + Normalizer.normalize(campaign, Normalizer.Form.NFD).replaceAll("\\p{M}", ""))
                .replaceAll("[^A-Za-z0-9]+", " ")
                .strip()
                .replaceFirst("^(.{60}).*(.{9})$", "$1$2")
                .replace(' ', '-');
    }

    private static Map<String, String> about(Report report) {
        Map<String, String> about = new LinkedHashMap<>();
        Origin origin = report.campaign();
        if (origin != null) {
            about.put("campaign", origin.name() + " (" + origin.id() + ")");
            about.put("revision", report.scenario() == null ? Integer.toString(report.revision()) : "so far");
            about.put("date", origin.madeAt());
        }
        about.put(
                "guarantee",
                (report.levels() == null
                                ? Wording.guarantee(report)
                                : report.levels().stream()
                                        .map(LevelResult::sentence)
                                        .collect(joining("; ", "", ".")))
                        + Wording.readings(report).map(note -> " " + note).orElse("")
                        + (report.scenario() == null ? " " + Wording.ending(report) : "")
                        + (report.boundRestsOnSolver() ? " " + Wording.solversWord(report) : ""));
        about.put(
                "notice",
                Stream.of(
                                report.selected().isEmpty() ? List.of(Wording.EMPTY) : List.<String>of(),
                                Wording.cautions(report),
                                report.programme() == null
                                        ? List.<String>of()
                                        : report.programme().warnings(),
                                List.of(Wording.REVIEW))
                        .flatMap(List::stream)
                        .collect(joining(" ")));
        return about;
    }

    private static String unique(String column, List<String> taken) {
        return taken.stream().anyMatch(column::equalsIgnoreCase) ? unique(column + "_", taken) : column;
    }

    private static Export items(Report report) {
        List<String> header = new ArrayList<>(List.of("id", "value"));
        List<List<String>> pairs = report.sides() == null ? null : report.pairs();
        requireNonNullElse(report.sides(), List.<String>of()).forEach(side -> header.add(unique(side, header)));
        return new Export(
                header,
                IntStream.range(0, report.selected().size())
                        .mapToObj(i -> Stream.concat(
                                        Stream.of(
                                                report.selected().get(i),
                                                report.selectedValues().get(i).toPlainString()),
                                        pairs == null ? Stream.empty() : pairs.get(i).stream())
                                .toList())
                        .toList());
    }

    private static Export transplants(Report report) {
        Map<String, String> values = new HashMap<>();
        IntStream.range(0, report.selected().size())
                .forEach(i -> values.put(
                        report.selected().get(i), report.selectedValues().get(i).toPlainString()));
        List<List<String>> rows = new ArrayList<>();
        for (boolean chains : List.of(false, true)) {
            report.numbered(chains)
                    .forEach((number, exchange) -> exchange.forEach(transplant -> rows.add(List.of(
                            transplant.id(),
                            requireNonNull(values.get(transplant.id())),
                            (chains ? "chain " : "cycle ") + number,
                            transplant.donor(),
                            transplant.recipient()))));
        }
        // Scripts read the rows of a plain pool's plan as transplants, so only a programme's has these too.
        if (report.levels() != null && report.programme() != null) {
            report.programme()
                    .chainEnds()
                    .forEach(end -> rows.add(List.of(
                            "",
                            "",
                            end.chain() == 0 ? "no chain" : "chain " + end.chain(),
                            end.donor(),
                            "(" + end.to() + ")")));
        }
        return new Export(List.of("id", "value", "exchange", "donor", "recipient"), rows);
    }
}
