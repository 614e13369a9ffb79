package dev.assay.internal.oracle.actions;

import dev.assay.internal.oracle.rules.Finding;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.OrderState;
import dev.assay.internal.oracle.rules.Reference;
import dev.assay.internal.oracle.store.FollowUps;
import dev.assay.internal.oracle.store.OracleStore;
import dev.assay.internal.oracle.store.OracleTables;
import dev.assay.internal.oracle.store.Orders;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/** One lab's work: its orders, cancellations and polls. Each is claimed for a while, so a crash only makes it happen again. */
record Dispatcher(OracleStore store, String name, Bridge bridge, Optional<Labs.Remote> remote) {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class);
    private static final int BATCH = 1000;
    static final Duration LOCAL_LEASE = Duration.ofSeconds(5);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(1);
    /** Back-off doubles this many times at most. */
    private static final int DOUBLINGS = 9;

    private static final Duration CANCEL_FOR = Duration.ofDays(14);

    /** Says whether there may be more to do at once. */
    boolean work() {
        boolean sent = !paused() && remote.map(this::sendNext).orElseGet(this::sendBatch);
        boolean ran = !paused()
                && store.query(tables -> tables.followUps().claim(name, lease()))
                        .map(this::run)
                        .orElse(false);
        return sent || ran;
    }

    private boolean paused() {
        return remote.filter(
                        lab -> store.query(tables -> tables.pace(name).delay()).compareTo(LONGEST_WAIT) > 0)
                .isPresent();
    }

    private Duration lease() {
        return remote.map(lab -> lab.timeout().multipliedBy(2).plus(LONGEST_WAIT))
                .orElse(LOCAL_LEASE);
    }

    private boolean sendBatch() {
        List<Order> due = store.query(tables -> tables.dispatches().claimDue(name, BATCH, LOCAL_LEASE));
        due.stream().collect(Collectors.groupingBy(Order::campaignId)).values().forEach(this::send);
        return due.size() >= BATCH;
    }

    void send(List<Order> ofOneCampaign) {
        bridge.send(ofOneCampaign);
        store.update(tables -> tables.dispatches().markSent(ofOneCampaign));
    }

    private boolean sendNext(Labs.Remote lab) {
        Optional<Order> next = store.call(tables -> tables.dispatches().claimNext(name, lab.maxOpenOrders(), lease()));
        next.ifPresent(order -> {
            try {
                deliver(lab, order);
                store.run(tables -> markSent(tables, order));
            } catch (RuntimeException e) {
                Duration delay = backOff(e, order.tries());
                store.update(tables -> tables.dispatches()
                        .postpone(order, delay, e instanceof Postponed postponed && postponed.wasDeclined()));
            }
        });
        return next.isPresent();
    }

    private void deliver(Labs.Remote lab, Order order) {
        try {
            bridge.send(List.of(order));
        } catch (Refused e) {
            String remark = String.valueOf(e.getMessage());
            // A lab may refuse a repeat just because it has the order. To call that a failure could double the test.
            boolean cannotHaveIt = order.tries() == order.declinedTries() + 1;
            if (cannotHaveIt) {
                lab.recorder()
                        .receive(List.of(Finding.ofOrder(
                                "refusal", order.reference().toString(), Finding.Status.FAILED, remark)));
            }
            lab.recorder()
                    .flag(
                            order,
                            remark,
                            cannotHaveIt
                                    ? "The lab refused the order."
                                    : "The lab refused the order when it was sent again. Ask whether it has it.");
        }
    }

    private static void markSent(OracleTables tables, Order order) {
        Orders orders = tables.orders();
        tables.dispatches().markSent(List.of(order));
        if (orders.byId(order.id())
                .filter(now -> now.attempt() == order.attempt() && now.state() != OrderState.CANCELLED)
                .isEmpty()) {
            tables.followUps().recall(order.lab(), order.reference());
        }
    }

    private boolean run(FollowUps.FollowUp followUp) {
        Duration age = Duration.between(followUp.createdAt(), store.now());
        try {
            Optional<Duration> again = followUp.cancellation()
                    ? cancel(followUp, age)
                    : Reference.parse(followUp.reference())
                            .flatMap(attempt -> store.query(
                                            tables -> tables.orders().byId(attempt.orderId()))
                                    .flatMap(order -> bridge.poll(order, attempt, age)));
            store.update(tables -> again.ifPresentOrElse(
                    delay -> tables.followUps().repeat(followUp, delay, 0),
                    () -> tables.followUps().done(followUp)));
        } catch (RuntimeException e) {
            Duration delay = backOff(e, followUp.tries());
            store.update(tables -> tables.followUps().repeat(followUp, delay, followUp.tries()));
        }
        return true;
    }

    private Optional<Duration> cancel(FollowUps.FollowUp followUp, Duration age) {
        try {
            if (age.compareTo(CANCEL_FOR) < 0) {
                bridge.cancel(followUp.reference());
                return Optional.of(CANCEL_FOR.minus(age)).filter(left -> bridge.mayLoseWhatItTook());
            }
            if (!bridge.mayLoseWhatItTook()) {
                tell(followUp, "", "The lab has not taken the cancellation in " + CANCEL_FOR.toDays() + " days.");
            }
        } catch (Refused e) {
            tell(
                    followUp,
                    String.valueOf(e.getMessage()),
                    "The lab refused the cancellation, and may go on with the test.");
        }
        return Optional.empty();
    }

    private void tell(FollowUps.FollowUp followUp, String remark, String reason) {
        remote.ifPresent(lab -> lab.recorder().flag(followUp.reference(), remark, reason));
    }

    /** Rests the whole lab for a moment, or for as long as it has asked. Returns when this one thing is to be tried again. */
    private Duration backOff(RuntimeException failure, int tries) {
        Duration first = remote.map(lab -> lab.firstRetry()).orElse(LOCAL_LEASE);
        Duration asked = failure instanceof Postponed postponed ? postponed.pause() : Duration.ZERO;
        LOG.warnf(
                "The lab %s will be tried again, since %s",
                name,
                failure instanceof Postponed
                        ? failure.getMessage()
                        : "of " + failure.getClass().getName() + " at "
                                + Arrays.stream(failure.getStackTrace())
                                        .limit(3)
                                        .toList());
        remote.ifPresent(lab ->
                store.update(tables -> tables.pace(name).pause(Collections.max(List.of(first, asked)))));
        return first.multipliedBy(1L << Math.min(tries - 1, DOUBLINGS));
    }
}
