package dev.assay.internal.contract.report;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.assay.internal.model.Programme;
import dev.assay.internal.model.exchange.Levels;
import dev.assay.internal.model.options.CampaignOption;
import dev.assay.internal.model.options.Catalogue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules that a kidney plan was made under, as the flags that give them. */
public final class RuleFlags {
    private RuleFlags() {}

    /** Each like North:cycle=2,transplants=10. Null if there are none. */
    public static @Nullable List<String> centreLimits(Programme programme) {
        List<String> all = new ArrayList<>();
        programme
                .limits()
                .forEach((centre, limits) -> all.add(centre + ":"
                        + Stream.of(
                                        Map.entry("cycle", limits.cycle()),
                                        Map.entry("chain", limits.chain()),
                                        Map.entry("transplants", limits.transplants()))
                                .filter(limit -> limit.getValue() != Programme.Limits.ANY)
                                .map(limit -> limit.getKey() + "=" + limit.getValue())
                                .collect(joining(","))));
        return all.isEmpty() ? null : all;
    }

    /** Ready to paste into a shell. */
    public static String of(@Nullable List<LevelResult> levels, ProgrammeReport programme) {
        List<String> objective = requireNonNullElse(levels, List.<LevelResult>of()).stream()
                .map(LevelResult::name)
                .filter(Levels::isOffered)
                .toList();
        return Stream.of(
                        flags(
                                Catalogue.OBJECTIVE,
                                Stream.of(objective.equals(Levels.UK) ? "uk" : String.join(",", objective))),
                        flags(Catalogue.REQUIRE, programme.required().stream()),
                        flags(Catalogue.MAX_CYCLE, Stream.ofNullable(programme.maxCycle())),
                        flags(Catalogue.MAX_CHAIN, Stream.ofNullable(programme.maxChain())),
                        flags(
                                Catalogue.CENTRE_LIMIT,
                                Stream.ofNullable(programme.centreLimits()).flatMap(List::stream)),
                        flags(
                                Catalogue.CHAIN_END,
                                programme.chainEnds().stream()
                                        .map(ProgrammeReport.ChainEnd::to)
                                        .filter("bridge"::equals)
                                        .distinct()),
                        flags(Catalogue.AS_OF, Stream.ofNullable(programme.asOf())))
                .flatMap(flags -> flags)
                .collect(joining(" "));
    }

    private static Stream<String> flags(CampaignOption<?> option, Stream<?> values) {
        return values.map(Object::toString)
                .filter(value -> !value.isEmpty())
                .map(value -> "--" + option.name() + " " + Wording.shellWord(value));
    }
}
