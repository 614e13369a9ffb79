package dev.assay.internal.planner.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.contract.events.OrdersCancelled;
import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.contract.events.StatedDistribution;
import dev.assay.internal.contract.events.Suspension;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.QueryView;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.engine.campaign.QueryState;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Domain;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Units;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row of {@code queries}. {@code index} is the test's number in the problem. In round 0 it has not been ordered, and refers to a result from elsewhere. */
public record QueryRow(
        int position,
        String orderId,
        int index,
        Item item,
        boolean passOrFail,
        int round,
        String reason,
        QueryProgress progress,
        Instant dueAt,
        boolean pastDue,
        boolean withdrawn,
        boolean needless,
        @Nullable Route route,
        Units units) {
    /** So that they come after all that were ordered. */
    private static final int FIRST_UNORDERED = 1_000_000_000;

    /** Sixteen characters: short enough for the order number of an HL7 message, with the attempt. */
    private static final int ORDER_ID_BITS = 80;

    /** It follows from campaign and item, so no test can be ordered twice. */
    public static String orderId(String campaignId, int item) {
        String digest = Payload.digest((campaignId + "/" + item).getBytes(UTF_8));
        // The bits that follow the first, whose place keeps leading zeros.
        return new BigInteger(digest.substring(0, ORDER_ID_BITS / 4 + 1), 16)
                .shiftRight(3)
                .setBit(ORDER_ID_BITS)
                .toString(32)
                .substring(1);
    }

    /** With the problem's own known result, unless that has expired. */
    public static QueryRow unordered(String campaignId, Problem problem, int index, boolean expired) {
        Item item = Route.ordered(problem, index);
        return new QueryRow(
                FIRST_UNORDERED + index,
                orderId(campaignId, index),
                index,
                item,
                problem.constraints().passOrFail(),
                0,
                "",
                QueryProgress.unordered(expired ? OptionalLong.empty() : item.known()),
                Instant.EPOCH,
                false,
                false,
                false,
                Route.of(problem, index),
                problem.units());
    }

    public boolean isOrdered() {
        return round > 0;
    }

    public static QueryRow ordered(
            int position,
            String orderId,
            Problem problem,
            Query query,
            int round,
            Function<@Nullable Route, Instant> due) {
        Route route = Route.of(problem, query.item());
        return new QueryRow(
                position,
                orderId,
                query.item(),
                Route.ordered(problem, query.item()),
                problem.constraints().passOrFail(),
                round,
                query.reason(),
                QueryProgress.ORDERED,
                due.apply(route),
                false,
                false,
                false,
                route,
                problem.units());
    }

    public Domain domain() {
        return new Domain(item.low(), item.high(), passOrFail, units);
    }

    public QueryState state() {
        return progress.state();
    }

    public boolean out() {
        return state() == QueryState.OUT;
    }

    public boolean overdue() {
        return out() && pastDue;
    }

    /** Whether its suspension waits for a person: not while it is being tested again, nor once it is withdrawn. */
    public boolean suspended() {
        return progress.suspension() != null && state() == QueryState.ABANDONED && !withdrawn;
    }

    /** Its reason, unless that has lapsed. */
    public String why() {
        if (!isOrdered() || (progress.source() != null && progress.answer().isPresent())) {
            return progress.suspension() != null
                    ? progress.suspension().reason()
                    : progress.source() == null
                            ? "Not ordered in this run. A person has had the last word."
                            : "From " + progress.source() + ".";
        }
        return needless && out() ? "No longer helps: every exchange that it was to complete has failed." : reason;
    }

    /** Whether its attempt has ended with no value, as when the sample is lost. */
    public boolean lost() {
        return isOrdered() && state() == QueryState.ABANDONED && progress.deadAttempt() >= progress.attempt();
    }

    /** Why it cannot be ordered again; empty if it can. */
    public String retryBar(CampaignStatus status) {
        if (withdrawn || status.stopped() || status.state().equals("failed")) {
            return "No retry: " + (withdrawn ? "withdrawn" : status.stopped() ? "stopped" : "the campaign has failed");
        }
        return status.budget()
                        .filter(total ->
                                total.subtract(status.queryCost()).compareTo(Decimals.decimal(item.cost())) < 0)
                        .isPresent()
                ? "No retry: the budget is spent"
                : "";
    }

    public String stateLabel() {
        return state().name().toLowerCase(Locale.ROOT);
    }

    public QueryRow with(QueryProgress changed) {
        return new QueryRow(
                position,
                orderId,
                index,
                item,
                passOrFail,
                round,
                reason,
                changed,
                dueAt,
                pastDue,
                withdrawn,
                needless,
                route,
                units);
    }

    /** The lab is told of it among the identifiers. */
    public QueryRow in(String well) {
        Map<String, String> identifiers = new HashMap<>(item.identifiers());
        identifiers.putIfAbsent("well", well);
        return new QueryRow(
                position,
                orderId,
                index,
                item.withIdentifiers(identifiers),
                passOrFail,
                round,
                reason,
                progress,
                dueAt,
                pastDue,
                withdrawn,
                needless,
                route,
                units);
    }

    public QueryRow retried(Instant due) {
        return new QueryRow(
                position,
                orderId,
                index,
                item,
                passOrFail,
                round,
                reason,
                progress.retried(),
                due,
                false,
                withdrawn,
                needless,
                route,
                units);
    }

    public OrdersPlaced.Order asOrder(Map<String, String> sides) {
        return new OrdersPlaced.Order(
                orderId,
                progress.attempt(),
                item.id(),
                round,
                position,
                Decimals.decimal(item.low()),
                Decimals.decimal(item.high()),
                item.p(),
                passOrFail,
                reason,
                item.identifiers().isEmpty() ? null : item.identifiers(),
                sides.isEmpty() ? null : sides,
                distribution().orElse(null),
                isOrdered() ? dueAt.toString() : null);
    }

    /** The orders that are made of these rows, by who answers them. */
    public static List<OrdersPlaced> placements(
            String campaignId, OrdersPlaced.Lab own, List<QueryRow> rows, List<OrdersPlaced.Order> orders) {
        Map<OrdersPlaced.Lab, List<OrdersPlaced.Order>> byLab = new LinkedHashMap<>();
        IntStream.range(0, rows.size())
                .forEach(place -> byLab.computeIfAbsent(
                                Route.lab(rows.get(place).route, own), unused -> new ArrayList<>())
                        .add(orders.get(place)));
        return byLab.entrySet().stream()
                .flatMap(lab -> Wire.batches(lab.getValue()).stream()
                        .map(batch -> new OrdersPlaced(campaignId, lab.getKey(), batch)))
                .toList();
    }

    public Optional<StatedDistribution> distribution() {
        return item.prior().distribution().map(StatedDistribution::of);
    }

    public OrdersCancelled.Attempt asAttempt() {
        return new OrdersCancelled.Attempt(orderId, progress.attempt());
    }

    /** As a person would write it; empty without one. */
    public String answer() {
        return progress.answer().isPresent() ? domain().format(progress.answer().getAsLong()) : "";
    }

    public QueryView view() {
        Report.Asked asked = Report.Asked.of(item.id(), null, round, domain(), progress.answer(), reason);
        Suspension suspension = withdrawn ? null : progress.suspension();
        return new QueryView(
                asked.id(),
                orderId,
                progress.attempt(),
                round,
                stateLabel(),
                asked.value(),
                asked.outcome(),
                why(),
                isOrdered() ? dueAt.toString() : "",
                overdue(),
                suspended(),
                suspension == null ? null : suspension.reason(),
                suspension == null ? List.of() : suspension.results(),
                progress.sequence(),
                needless && out());
    }
}
