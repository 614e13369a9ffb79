package dev.assay.internal.planner.flow;

import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Settings;
import dev.assay.internal.messaging.events.OrdersPlaced;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Problem;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Reads which lab a campaign names, and how the simulated one is to behave. A campaign never supplies an address. */
record LabChoice(String name, Optional<String> truth, Optional<Long> delay, Optional<OrdersPlaced.Mishaps> mishaps) {
    private static final String SIMULATED = "simulated";
    private static final String NAME = "[\\w-]{1,64}";

    LabChoice {
        if (!name.matches(NAME) || !truth.orElse("none").matches(NAME)) {
            throw new InvalidInputException("oracle and truth are short names of letters, digits and hyphens.");
        }
        if (!name.equals(SIMULATED) && (truth.isPresent() || delay.isPresent() || mishaps.isPresent())) {
            throw new InvalidInputException("truth, delay and mishaps are for the simulated oracle. Leave them out.");
        }
    }

    static LabChoice from(Settings settings) {
        long rate = settings.decimal("mishap-rate").orElse(Decimals.ONE / 5);
        if (rate > Decimals.ONE) {
            throw new InvalidInputException("mishap-rate (" + Decimals.text(rate) + ") must be at most 1.");
        }
        return new LabChoice(
                settings.text("oracle").orElse(SIMULATED),
                settings.text("truth"),
                settings.whole("delay", 0, Duration.ofDays(30).toMillis()),
                settings.text("mishaps")
                        .map(names -> new OrdersPlaced.Mishaps(mishaps(names), (double) rate / Decimals.ONE)));
    }

    private static List<OrdersPlaced.Mishap> mishaps(String names) {
        List<OrdersPlaced.Mishap> all = List.of(OrdersPlaced.Mishap.values());
        List<String> labels = all.stream().map(OrdersPlaced.Mishap::label).toList();
        List<String> wanted = names.equals("all") ? labels : List.of(names.split(" *, *", -1));
        if (!labels.containsAll(wanted)) {
            throw new InvalidInputException(
                    "mishaps (" + names + ") must be all, or some of " + String.join(",", labels) + ".");
        }
        return all.stream().filter(mishap -> wanted.contains(mishap.label())).toList();
    }

    OrdersPlaced.Lab lab(Problem problem, Options options, Ageing ageing) {
        return new OrdersPlaced.Lab(
                name,
                name.equals(SIMULATED)
                        ? new OrdersPlaced.Simulation(
                                options.seed(),
                                problem.otherwise() == Otherwise.UNIFORM,
                                truth.orElse(null),
                                delay.orElse(0L),
                                mishaps.orElse(null))
                        : null,
                ageing.validMillis());
    }
}
