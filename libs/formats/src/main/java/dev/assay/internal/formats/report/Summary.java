package dev.assay.internal.formats.report;

import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.strategy.PaperSetting;
import dev.assay.internal.engine.strategy.PaperT;
import dev.assay.internal.engine.strategy.Planner;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.model.Problem;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What was understood of a problem file.
 *
 * @param paperIterations the paper's T; null at ε = 0, where there is none
 */
public record Summary(
        String format,
        String family,
        int items,
        int possibleQueries,
        String constraints,
        String rounding,
        String guarantee,
        @Nullable Long paperIterations,
        boolean paperIterationsCounted,
        List<String> warnings) {
    public static Summary of(ProblemFile file, Options options) {
        Problem problem = file.problem();
        Family family = Planner.familyFor(problem, options);
        PaperSetting setting = PaperSetting.of(problem, family, options, new Cancellation());
        PaperT iterations = setting.iterations();
        return new Summary(
                file.format(),
                family.name(),
                problem.size(),
                problem.possibleQueries(),
                problem.constraints().summary(),
                family.guarantee().method(),
                family.guarantee().text(),
                options.epsilon() == 0 ? null : iterations.value(),
                iterations.counted(),
                Stream.concat(file.notices().stream(), Stream.of(setting.note()).filter(note -> !note.isEmpty()))
                        .toList());
    }

    public List<String> lines() {
        String iterations = paperIterations == null
                ? "none at epsilon 0; its strategies run until nothing is left to ask"
                : paperIterations + (paperIterationsCounted ? " iterations" : " iterations, as an order of magnitude");
        return List.of(
                "Format:      " + format,
                "Family:      " + family,
                "Items:       " + items + ", of which " + possibleQueries + " could be tested",
                "Constraints: " + constraints,
                "Rounding:    " + rounding,
                "Guarantee:   " + guarantee,
                "Paper's T:   " + iterations);
    }
}
