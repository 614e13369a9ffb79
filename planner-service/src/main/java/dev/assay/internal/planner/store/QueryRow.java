package dev.assay.internal.planner.store;

import dev.assay.internal.contract.events.Doubt;
import java.util.List;
import dev.assay.internal.contract.http.QueryView;
import dev.assay.internal.contract.report.Report;

import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.contract.events.OrdersCancelled;
import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Domain;
import dev.assay.internal.model.Item;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;

/** A row of {@code queries}. {@code index} is the item's place in the problem. */
public record QueryRow(
        int position,
        String orderId,
        int index,
        Item item,
        boolean passOrFail,
        int round,
        String reason,
        Standing standing,
        Instant dueAt,
        boolean withdrawn) {
    public Domain domain() {
        return new Domain(item.low(), item.high(), passOrFail);
    }

    public Ledger.State state() {
        return standing.state();
    }

    public boolean out() {
        return state() == Ledger.State.OUT;
    }

    public boolean overdue() {
        return out() && dueAt.isBefore(Instant.now());
    }

    /** Whether its doubt waits for a person: not while it is being tested again, nor once it is withdrawn. */
    public boolean suspended() {
        return standing.doubt() != null && state() == Ledger.State.ABANDONED && !withdrawn;
    }

    public String stateLabel() {
        return state().name().toLowerCase(Locale.ROOT);
    }

    public QueryRow with(Standing changed) {
        return new QueryRow(position, orderId, index, item, passOrFail, round, reason, changed, dueAt, withdrawn);
    }

    public QueryRow retried(Instant due) {
        return new QueryRow(
                position, orderId, index, item, passOrFail, round, reason, standing.retried(), due, withdrawn);
    }

    OrdersPlaced.Order asOrder(Map<String, String> sides) {
        return new OrdersPlaced.Order(
                orderId,
                standing.attempt(),
                item.id(),
                round,
                position,
                Decimals.decimal(item.low()),
                Decimals.decimal(item.high()),
                item.p(),
                passOrFail,
                reason,
                item.identifiers().isEmpty() ? null : item.identifiers(),
                sides.isEmpty() ? null : sides);
    }

    public OrdersCancelled.Attempt asAttempt() {
        return new OrdersCancelled.Attempt(orderId, standing.attempt());
    }

    /** As a person would write it; empty without one. */
    public String answer() {
        return standing.answer().isPresent() ? domain().format(standing.answer().getAsLong()) : "";
    }

    public QueryView view() {
        Report.Asked asked = Report.Asked.of(
                item.id(), round, domain(), standing.answer(), reason);
        Doubt doubt = withdrawn ? null : standing.doubt();
        return new QueryView(
                asked.id(),
                orderId,
                standing.attempt(),
                round,
                stateLabel(),
                asked.value(),
                asked.outcome(),
                reason,
                dueAt.toString(),
                overdue(),
                suspended(),
                doubt == null ? null : doubt.reason(),
                doubt == null ? List.of() : doubt.results(),
                standing.sequence());
    }


}
