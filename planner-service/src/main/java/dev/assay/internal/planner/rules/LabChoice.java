package dev.assay.internal.planner.rules;

import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.Settings;
import java.util.Optional;

/** Reads which lab a campaign names, and how the simulated one is to behave. A campaign never supplies an address. */
public record LabChoice(
        String name, Optional<String> truth, Optional<Long> delay, Optional<OrdersPlaced.Mishaps> mishaps) {
    private static final String SIMULATED = OrdersPlaced.Lab.SIMULATED;

    public LabChoice {
        if (!name.equals(SIMULATED) && (truth.isPresent() || delay.isPresent() || mishaps.isPresent())) {
            throw new InvalidInputException("truth, delay and mishaps are for the simulated oracle. Leave them out.");
        }
    }

    public static LabChoice from(Settings settings) {
        double rate = (double) settings.get(Catalogue.MISHAP_RATE) / Decimals.ONE;
        return new LabChoice(
                settings.get(Catalogue.ORACLE),
                settings.given(Catalogue.TRUTH),
                settings.given(Catalogue.DELAY),
                settings.given(Catalogue.MISHAPS).map(kinds -> new OrdersPlaced.Mishaps(kinds, rate)));
    }

    public OrdersPlaced.Lab lab(Problem problem, Options options, Ageing ageing) {
        if (name.equals(SIMULATED) && truth.isEmpty()) {
            problem.requireLimits();
        }
        if (!name.equals(SIMULATED)
                && problem.checks().others().stream().anyMatch(check -> SIMULATED.equals(check.lab()))) {
            throw new InvalidInputException(
                    "a campaign with a real lab cannot have a simulated check. Name another lab for it, or none.");
        }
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
                        ageing.validMillis(),
                        null)
                .in(problem.units());
    }
}
