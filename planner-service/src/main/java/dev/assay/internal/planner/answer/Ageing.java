package dev.assay.internal.planner.answer;

import dev.assay.internal.contract.options.Catalogue;
import dev.assay.internal.contract.options.Settings;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Problem;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How long a pass holds, if not for ever, and what follows for those that were known beforehand. */
public record Ageing(@Nullable Long validMillis) {
    /** A day's date may be ahead of UTC's. */
    private static final Duration LEEWAY = Duration.ofDays(1);

    public static Ageing from(Settings settings) {
        return new Ageing(
                settings.given(Catalogue.PASS_VALID_FOR).map(Duration::toMillis).orElse(null));
    }

    public boolean applies() {
        return validMillis != null;
    }

    /** When each known pass that has a date stops counting, by item. */
    public Map<String, Instant> ends(Problem problem, Instant now) {
        Map<String, Instant> ends = new LinkedHashMap<>();
        for (Item item : passes(problem)) {
            if (validMillis != null && item.knownAt().isPresent()) {
                Instant date = item.knownAt().get();
                if (date.isAfter(now.plus(LEEWAY))) {
                    throw new InvalidInputException("The known result of '" + item.id() + "' has a date in the future ("
                            + date + "). Correct it.");
                }
                ends.put(item.id(), date.plusMillis(validMillis));
            }
        }
        return ends;
    }

    public List<String> notices(Problem problem) {
        long undated = passes(problem).stream()
                .filter(item -> item.knownAt().isEmpty())
                .count();
        return undated == 0
                ? List.of()
                : List.of("Known passes without a date never grow too old, and there "
                        + (undated == 1 ? "is 1." : "are " + undated + "."));
    }

    private List<Item> passes(Problem problem) {
        return IntStream.range(0, applies() ? problem.size() : 0)
                .filter(problem::knownToPass)
                .mapToObj(problem::item)
                .toList();
    }
}
