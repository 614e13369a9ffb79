package dev.assay.internal.formats.read;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Screen;
import dev.assay.internal.model.options.ScreenOptions;
import dev.assay.internal.model.options.Settings;
import java.util.List;
import java.util.Optional;

/** Reads the options that say how noisy a problem's readings are, and how far they may range. */
final class ScreenReader {
    private ScreenReader() {}

    static Problem apply(Problem given, Settings settings) {
        Problem problem = given;
        for (String text : settings.given(ScreenOptions.WIDEN).orElse(List.of())) {
            if (!text.equalsIgnoreCase("inf")) {
                problem = problem.widenedTo(problem.units().score(Decimals.number(text, "widen"), "widen"));
            } else if (problem.units().far() == 0) {
                throw new InvalidInputException(
                        "only a table of measurements can be read with no limit. Widen it to a number.");
            }
        }
        Optional<Long> noise = settings.given(ScreenOptions.NOISE);
        if (noise.isPresent() && problem.constraints().passOrFail()) {
            throw new InvalidInputException("a kidney arc passes or fails, and has no noise. Leave it out.");
        }
        Screen screen = problem.screen();
        boolean measured = screen.measured()
                || noise.isPresent()
                || (settings.get(ScreenOptions.MEASURED)
                        && !problem.statesOdds()
                        && !problem.constraints().passOrFail());
        return problem.with(new Screen(
                measured,
                screen.units(),
                noise.map(sd -> screen.units().difference((double) sd / Decimals.ONE))
                        .orElse(screen.noise()),
                screen.replicates(),
                screen.descriptors()));
    }
}
