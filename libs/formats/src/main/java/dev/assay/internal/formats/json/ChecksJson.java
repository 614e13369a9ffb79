package dev.assay.internal.formats.json;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.formats.read.CheckReader;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.text.Dates;
import dev.assay.internal.model.Check;
import dev.assay.internal.model.Checks;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Domain;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Tests;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The members {@code checks}, {@code sharedCosts} and {@code knownChecks} of {@code assay/1}. */
final class ChecksJson {
    static final List<String> KEYS = List.of("checks", "sharedCosts", "knownChecks");

    private ChecksJson() {}

    static Checks read(JsonDocument document, Reading reading) {
        List<Check> checks = new ArrayList<>();
        document.elements(
                "checks",
                (check, line) -> checks.add(CheckReader.check(
                        check.get("name").text(),
                        check.members().stream()
                                .filter(key -> !key.name().equals("name"))
                                .collect(Collectors.toMap(
                                        Node::name, key -> key.json().asText())))));
        Map<String, Long> shared = new HashMap<>();
        document.members("sharedCosts", (cost, line) -> shared.put(cost.name(), cost.amount()));
        Map<String, Checks.Known> known = new HashMap<>();
        document.elements("knownChecks", (result, line) -> {
            String check = result.only(List.of("id", "check", "known", "knownAt"))
                    .get("check")
                    .text();
            Checks.Known stated = new Checks.Known(
                    new Domain(0, Decimals.ONE, true)
                                    .parseGiven(Check.answer(result.get("known").text(), check))
                            != ABSENT,
                    Optional.of(result.get("knownAt")).filter(Node::present).map(date -> Dates.parse(date.text())));
            if (known.put(Check.testId(result.get("id").text(), check), stated) != null) {
                throw new InvalidInputException("this check has a known result further up. Keep one.");
            }
        });
        return reading.faults.or(document.line("checks"), () -> new Checks(checks, shared, known), Checks.NONE);
    }

    /** Refuses a known result that is of no check. */
    static Problem added(Problem problem, Checks checks, Reading reading) {
        Problem checked = reading.faults.or(0, () -> problem.with(checks), problem);
        checks.known().keySet().stream()
                .filter(id -> Tests.isOwn(checked.tests().find(id)))
                .forEach(id -> reading.faults.add(
                        0, "knownChecks names '" + id + "', which is no check of this pool. Correct or remove it."));
        return reading.faults.finish(() -> checked);
    }

    static Map<String, Object> write(Problem problem) {
        Checks checks = problem.checks();
        Map<String, Object> members = new TreeMap<>();
        if (!checks.others().isEmpty()) {
            members.put("checks", checks.others().stream().map(ChecksJson::write));
            members.put(
                    "knownChecks",
                    checks.known().keySet().stream()
                            .mapToInt(problem.tests()::find)
                            .filter(test -> !Tests.isOwn(test))
                            .mapToObj(test -> known(problem, test)));
        }
        if (!checks.sharedCosts().isEmpty()) {
            Map<String, BigDecimal> costs = new TreeMap<>();
            checks.sharedCosts().forEach((kind, cost) -> costs.put(kind, Decimals.decimal(cost)));
            members.put("sharedCosts", costs);
        }
        return members;
    }

    private static Map<String, Object> write(Check check) {
        Map<String, Object> keys = new TreeMap<>(Map.of(
                "name",
                check.name(),
                "cost",
                Decimals.decimal(check.cost()),
                "p",
                check.p(),
                "per",
                check.perPair() ? "pair" : "arc"));
        Optional.ofNullable(check.lab()).ifPresent(lab -> keys.put("lab", lab));
        Optional.ofNullable(check.deadline()).ifPresent(time -> keys.put("deadline", time));
        Optional.ofNullable(check.valid()).ifPresent(time -> keys.put("valid", time));
        return keys;
    }

    private static Map<String, Object> known(Problem problem, int test) {
        Item item = problem.item(test);
        String check = problem.tests().check(test).name();
        Map<String, Object> result = new TreeMap<>(Map.of(
                "id",
                Check.subjectOf(item.id(), check),
                "check",
                check,
                "known",
                problem.domain(test).format(item.known().orElseThrow())));
        item.knownAt().ifPresent(date -> result.put("knownAt", date.toString()));
        return result;
    }
}
