package dev.assay.internal.planner.console;

import dev.assay.internal.contract.report.ProgrammeReport;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Packing;
import dev.assay.internal.model.Problem;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plan in its own terms. Of its lists, those that do not suit the problem are empty. */
public record PlanView(
        Report report, List<ExchangePicture> exchanges, List<Pair> pairs, List<Bar> resources, List<Bar> items) {
    /** An edge of a matching. */
    public record Pair(List<String> ends, String value) {}

    /** An amount, and how much would fill its bar. */
    public record Bar(String name, String amount, String whole) {}

    static PlanView of(Report report, Supplier<Problem> stored) {
        if (report.cycles() != null && report.chains() != null) {
            return new PlanView(
                    report,
                    Stream.concat(pictures(report, false), pictures(report, true))
                            .toList(),
                    List.of(),
                    List.of(),
                    List.of());
        }
        Problem problem = stored.get();
        List<String> ids = report.selected();
        List<List<String>> ends =
                Report.pairs(problem, ids.stream().mapToInt(problem::indexOf).toArray());
        if (ends != null) {
            return new PlanView(
                    report,
                    List.of(),
                    IntStream.range(0, ids.size())
                            .mapToObj(i -> new Pair(
                                    ends.get(i), report.selectedValues().get(i).toPlainString()))
                            .toList(),
                    List.of(),
                    List.of());
        }
        String most = report.selectedValues().stream()
                .max(Comparator.naturalOrder())
                .orElse(BigDecimal.ONE)
                .toPlainString();
        return new PlanView(
                report,
                List.of(),
                List.of(),
                problem.constraints() instanceof Packing packing
                        ? use(packing, ids.stream().mapToInt(problem::indexOf))
                        : List.of(),
                IntStream.range(0, ids.size())
                        .mapToObj(i -> new Bar(
                                ids.get(i), report.selectedValues().get(i).toPlainString(), most))
                        .toList());
    }

    private static Stream<ExchangePicture> pictures(Report report, boolean chains) {
        ProgrammeReport programme = report.programme();
        return report.numbered(chains).entrySet().stream()
                .map(exchange -> ExchangePicture.of(
                        (chains ? "Chain " : "Cycle ") + exchange.getKey(),
                        exchange.getValue(),
                        chains,
                        programme == null ? List.of() : programme.notesOn(exchange.getKey(), chains),
                        programme != null
                                && programme
                                        .locked()
                                        .contains(exchange.getValue().get(0).id())));
    }

    private static List<Bar> use(Packing packing, IntStream selected) {
        long[] used = new long[packing.capacities().length];
        selected.forEach(item -> IntStream.range(0, packing.uses()[item].length)
                .forEach(i -> used[packing.uses()[item][i]] += packing.amounts()[item][i]));
        return IntStream.range(0, used.length)
                .mapToObj(resource -> new Bar(
                        packing.resources().get(resource),
                        Decimals.text(used[resource]),
                        Decimals.text(packing.capacities()[resource])))
                .toList();
    }

    int length() {
        return Stream.of(exchanges, pairs, resources, items)
                .mapToInt(List::size)
                .max()
                .orElseThrow();
    }

    PlanView part(int from, int count) {
        return new PlanView(
                report,
                cut(exchanges, from, count),
                cut(pairs, from, count),
                cut(resources, from, count),
                cut(items, from, count));
    }

    private static <T> List<T> cut(List<T> list, int from, int count) {
        return list.stream().skip(from).limit(count).toList();
    }

    public String size() {
        return Wording.size(report);
    }

    public String guarantee() {
        return Wording.guarantee(report);
    }

    public Optional<String> likelihood() {
        return Wording.likelihood(report);
    }

    public Optional<String> readings() {
        return Wording.readings(report);
    }

    public String effort() {
        return Wording.effort(report);
    }

    public String ending() {
        return Wording.ending(report);
    }

    public String solversWord() {
        return Wording.solversWord(report);
    }

    public Optional<String> shortfall() {
        return Wording.shortfall(report);
    }

    public String review() {
        return Wording.REVIEW;
    }
}
