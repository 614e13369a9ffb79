package dev.assay.internal.reporting;

import dev.assay.internal.contract.report.Summary;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.planning.Planner;
import dev.assay.internal.engine.strategies.paper.PaperSetting;
import dev.assay.internal.engine.strategies.paper.PaperT;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Programme;
import java.util.stream.Stream;

/** Says what was understood of a problem file. */
public final class Summaries {
    private Summaries() {}

    public static Summary of(ProblemFile file, Options given) {
        Problem problem = file.problem();
        Options options = given.withDefaultsFor(problem);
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
                Programme.of(problem).countDoubtfulOffers(),
                file.mapping(),
                Stream.concat(file.notices().stream(), Stream.of(setting.note()).filter(note -> !note.isEmpty()))
                        .toList());
    }
}
