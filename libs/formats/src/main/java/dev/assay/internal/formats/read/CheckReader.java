package dev.assay.internal.formats.read;

import dev.assay.internal.model.Check;
import dev.assay.internal.model.Checks;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Facet;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.options.CampaignOption;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.CheckOptions;
import dev.assay.internal.model.options.Settings;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the options that give a problem its checks and shared costs. They override the file's, name by name. */
public final class CheckReader {
    private static final List<String> KEYS = List.of("cost", "p", "per", "lab", "deadline", "valid");

    private CheckReader() {}

    static Problem apply(Problem given, Settings settings) {
        Problem problem = given;
        Map<String, Check> checks = new LinkedHashMap<>();
        given.checks().others().forEach(check -> checks.put(check.name(), check));
        Set<String> named = new HashSet<>();
        for (String text : settings.given(CheckOptions.CHECK).orElse(List.of())) {
            String[] parts = text.split(" *: *", 2);
            String name = parts[0].toLowerCase(Locale.ROOT);
            Map<String, String> keys = pairs(
                    parts.length == 1 ? "" : parts[1], "check (" + text + ") must be like review:cost=0.05,p=0.7.");
            if (!named.add(name)) {
                throw new InvalidInputException("the check '" + name + "' is given twice. Put all its keys in one.");
            }
            if (Check.isOther(name) || name.isEmpty()) {
                checks.put(name, check(name, keys));
            } else {
                problem = withOwn(problem, keys);
            }
        }
        Map<String, Long> shared = new HashMap<>(given.checks().sharedCosts());
        for (String text : settings.given(CheckOptions.SHARED_COST).orElse(List.of())) {
            pairs(text, "shared-cost (" + text + ") must be like donor=1.")
                    .forEach((kind, cost) ->
                            shared.put(Facet.kind(given, kind), Decimals.parse(cost, "the shared cost")));
        }
        return problem.with(
                new Checks(List.copyOf(checks.values()), shared, given.checks().known()));
    }

    private static Map<String, String> pairs(String text, String fault) {
        Map<String, String> pairs = new HashMap<>();
        for (String part : text.isBlank() ? new String[0] : text.split(",", -1)) {
            String[] pair = part.strip().split(" *= *", -1);
            if (pair.length != 2 || pair[0].isEmpty() || pairs.put(pair[0], pair[1]) != null) {
                throw new InvalidInputException(fault);
            }
        }
        return pairs;
    }

    /** From its keys as they are written. */
    public static Check check(String name, Map<String, String> keys) {
        keys.keySet().stream().filter(key -> !KEYS.contains(key)).findFirst().ifPresent(key -> {
            throw new InvalidInputException("the check '" + name + "' has the unknown key '" + key + "'. The keys are "
                    + String.join(", ", KEYS) + ".");
        });
        if (!keys.getOrDefault("per", "arc").matches("arc|pair")) {
            throw new InvalidInputException("the check '" + name + "' must be per=arc or per=pair.");
        }

        return new Check(
                name,
                Decimals.parse(keys.getOrDefault("cost", "1"), "the cost of the check '" + name + "'"),
                Optional.ofNullable(keys.get("p")).map(Catalogue.P::parse).orElse(Item.DEFAULT_P),
                "pair".equals(keys.get("per")),
                checked(keys.get("lab"), Catalogue.ORACLE),
                checked(keys.get("deadline"), Catalogue.DEADLINE),
                checked(keys.get("valid"), Catalogue.PASS_VALID_FOR));
    }

    private static @Nullable String checked(@Nullable String text, CampaignOption<?> like) {
        if (text != null) {
            like.parse(text);
        }
        return text;
    }

    private static Problem withOwn(Problem problem, Map<String, String> keys) {
        Check own = check(Check.CROSSMATCH, keys);
        if (!Set.of("cost", "p").containsAll(keys.keySet())) {
            throw new InvalidInputException(
                    "the check crossmatch takes cost and p. Give its lab, deadline and validity as the options oracle, deadline and pass-valid-for.");
        }
        return problem.with(problem.items().stream()
                .map(item -> keys.containsKey("p") ? item.withP(own.p()) : item)
                .map(item -> keys.containsKey("cost") ? item.withCost(own.cost()) : item)
                .toList());
    }
}
