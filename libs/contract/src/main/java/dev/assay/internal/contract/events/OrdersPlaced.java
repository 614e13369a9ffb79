package dev.assay.internal.contract.events;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import dev.assay.internal.model.Units;
import dev.assay.internal.model.options.Mishap;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tests to be done. A round may come as several events. */
public record OrdersPlaced(String campaignId, Lab lab, List<Order> orders) implements Event {
    /**
     * Who is to answer: a name that the oracle's operator has configured, never an address.
     *
     * @param simulation for the simulated lab alone
     * @param passValidMillis how long a pass holds, if not for ever
     * @param campaignName for the lab's page
     * @param check which of an arc's checks the orders are of, where it has several
     * @param desk whether it is a centre's own worklist, which needs no setting up
     * @param units by which an order's low and high are scores, if they are not values
     */
    public record Lab(
            String name,
            @Nullable Simulation simulation,
            @Nullable Long passValidMillis,
            @Nullable String campaignName,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String check,

            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean desk,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Units units) {
        public static final String SIMULATED = "simulated";

        public Lab(
                String name,
                @Nullable Simulation simulation,
                @Nullable Long passValidMillis,
                @Nullable String campaignName) {
            this(name, simulation, passValidMillis, campaignName, null, false, null);
        }

        public Lab in(Units own) {
            return new Lab(name, simulation, passValidMillis, campaignName, check, desk, own.plain() ? null : own);
        }

        public Lab of(String campaign) {
            return new Lab(name, simulation, passValidMillis, campaign, check, desk, units);
        }

        public Units ownUnits() {
            return units == null ? Units.PLAIN : units;
        }
    }

    /**
     * How the simulated lab answers.
     *
     * @param uniform whether a draw that is not high is uniform below it, instead of low
     * @param truthId a truth uploaded to the oracle, in place of draws
     * @param mishaps the ways in which it misbehaves, if any
     */
    public record Simulation(
            long seed,
            boolean uniform,
            @Nullable String truthId,
            long delayMillis,
            @Nullable Mishaps mishaps) {}

    /** A share {@code rate} of the attempts goes wrong, each in one of these ways. */
    public record Mishaps(
            @JsonSerialize(contentUsing = ToStringSerializer.class)
            @JsonFormat(with = JsonFormat.Feature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
            List<Mishap> kinds,

            double rate) {}

    /**
     * One test. Its id stays the same for the campaign's item; a higher attempt asks for it to be done again.
     *
     * @param sides names by role: donor and recipient, left and right, or "vertex 1" and so on in a larger edge
     * @param distribution in place of {@code p}, where the problem states one
     * @param dueAt when this attempt is overdue
     */
    public record Order(
            String orderId,
            int attempt,
            String itemId,
            int round,
            int position,
            BigDecimal low,
            BigDecimal high,
            double p,
            boolean passOrFail,
            String reason,
            @Nullable Map<String, String> identifiers,
            @Nullable Map<String, String> sides,
            @Nullable StatedDistribution distribution,
            @Nullable String dueAt) {}
}
