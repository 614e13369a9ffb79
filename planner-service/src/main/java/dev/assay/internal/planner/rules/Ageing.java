package dev.assay.internal.planner.rules;

import static java.util.Objects.requireNonNull;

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

    /** When each known pass stops counting, by item. One with no date could be of any age, and is refused. */
    public Map<String, Instant> ends(Problem problem, Instant now) {
        Map<String, Instant> ends = new LinkedHashMap<>();
        for (Item item : passes(problem)) {
            Instant date = item.knownAt()
                    .orElseThrow(
                            () -> new InvalidInputException(
                                    "The known pass of '" + item.id()
                                            + "' has no date, and passes hold only for a time. Give each its date in the known results, or leave it out."));
            if (date.isAfter(now.plus(LEEWAY))) {
                throw new InvalidInputException(
                        "The known result of '" + item.id() + "' has a date in the future (" + date + "). Correct it.");
            }
            ends.put(item.id(), date.plusMillis(requireNonNull(validMillis)));
        }
        return ends;
    }

    private List<Item> passes(Problem problem) {
        return IntStream.range(0, applies() ? problem.size() : 0)
                .filter(problem::knownToPass)
                .mapToObj(problem::item)
                .toList();
    }
}
