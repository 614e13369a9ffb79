package dev.assay.internal.formats.table;

import dev.assay.internal.contract.programme.PeriodReport;
import dev.assay.internal.contract.report.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** A programme's report as a workbook, with a sheet for each of its tables. */
public final class PeriodWorkbook {
    private static final Set<String> FIGURES = Set.of(
            "Value",
            "Transplants",
            "Still waiting",
            "Median days to a transplant",
            "Offers",
            "Days waited",
            "cPRA, in percent");

    private PeriodWorkbook() {}

    public static byte[] of(PeriodReport report) {
        Map<String, Export> sheets = new LinkedHashMap<>();
        List<List<String>> summary =
                new ArrayList<>(List.of(List.of("Programme " + report.programme(), report.period())));
        if (report.simulated()) {
            summary.add(List.of(Wording.SIMULATED, ""));
        }
        report.figures().forEach((title, figure) -> summary.add(List.of(title, figure)));
        sheets.put("Summary", new Export(List.of("Figure", "Value"), summary));
        report.breakdowns()
                .forEach((title, groups) -> sheets.put(
                        title,
                        new Export(
                                List.of(title, "Transplants", "Still waiting", "Median days to a transplant"),
                                groups.stream()
                                        .map(group -> cells(
                                                group.name(),
                                                group.transplants(),
                                                group.stillWaiting(),
                                                Objects.toString(group.medianWaitDays(), "")))
                                        .toList())));
        sheets.put(
                "Offers lost",
                new Export(
                        List.of("Kind", "Reason", "Offers"),
                        report.failures().stream()
                                .map(failure -> cells(failure.kind(), failure.reason(), failure.count()))
                                .toList()));
        sheets.put(
                "Transplants",
                new Export(
                        List.of(
                                "Day",
                                "Donor",
                                "Recipient",
                                "cPRA, in percent",
                                "Blood group",
                                "Centre",
                                "Days waited"),
                        report.received().stream()
                                .map(each -> cells(
                                        each.day(),
                                        each.donor(),
                                        each.name(),
                                        each.cpra(),
                                        each.bloodGroup(),
                                        each.centre(),
                                        each.daysWaited()))
                                .toList()));
        sheets.put(
                "Still waiting",
                new Export(
                        List.of("Recipient", "cPRA, in percent", "Blood group", "Centre", "Days waited"),
                        report.waiting().stream()
                                .map(each -> cells(
                                        each.name(), each.cpra(), each.bloodGroup(), each.centre(), each.daysWaited()))
                                .toList()));
        return Xlsx.write(sheets, FIGURES::contains);
    }

    private static List<String> cells(Object... values) {
        return Stream.of(values).map(Object::toString).toList();
    }
}
