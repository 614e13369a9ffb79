package dev.assay.internal.oracle.labs;

import dev.assay.internal.oracle.answers.Finding;
import dev.assay.internal.oracle.bridge.Bridge;
import dev.assay.internal.oracle.bridge.Lab;
import dev.assay.internal.oracle.bridge.Postponed;
import dev.assay.internal.oracle.bridge.Refused;
import dev.assay.internal.oracle.store.Errands;
import dev.assay.internal.oracle.store.Order;
import dev.assay.internal.oracle.store.Orders;
import dev.assay.internal.oracle.store.Reference;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** One lab's work: its orders, cancellations and polls. Each is claimed for a while, so a crash only makes it happen again. */
record Dispatcher(Jdbi jdbi, String name, Bridge bridge, Optional<Lab> remote) {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class);
    private static final int BATCH = 1000;
    private static final Duration LOCAL_LEASE = Duration.ofSeconds(5);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(1);
    /** Back-off doubles this many times at most. */
    private static final int DOUBLINGS = 9;

    private static final Duration CANCEL_FOR = Duration.ofDays(14);

    /** Says whether there may be more to do at once. */
    boolean work() {
        boolean sent = !paused() && remote.map(this::sendNext).orElseGet(this::sendBatch);
        boolean ran = !paused()
                && jdbi.withHandle(sql -> new Errands(sql).claim(name, lease()))
                        .map(this::run)
                        .orElse(false);
        return sent || ran;
    }

    private boolean paused() {
        return remote.filter(lab -> lab.pace().delay().compareTo(LONGEST_WAIT) > 0)
                .isPresent();
    }

    private Duration lease() {
        return remote.map(lab -> lab.timeout().multipliedBy(2).plus(LONGEST_WAIT))
                .orElse(LOCAL_LEASE);
    }

    private boolean sendBatch() {
        List<Order> due = jdbi.withHandle(sql -> new Orders(sql).claimDue(name, BATCH, LOCAL_LEASE));
        due.stream().collect(Collectors.groupingBy(Order::campaignId)).values().forEach(orders -> {
            bridge.send(orders);
            jdbi.useHandle(sql -> new Orders(sql).markSent(orders));
        });
        return due.size() >= BATCH;
    }

    private boolean sendNext(Lab lab) {
        Optional<Order> next = jdbi.inTransaction(sql -> new Orders(sql).claimNext(name, lab.maxOpenOrders(), lease()));
        next.ifPresent(order -> {
            try {
                deliver(lab, order);
                jdbi.useTransaction(sql -> markSent(sql, order));
            } catch (RuntimeException e) {
                Duration delay = backOff(e, order.tries());
                jdbi.useHandle(sql -> new Orders(sql)
                        .postpone(order, delay, e instanceof Postponed postponed && postponed.wasDeclined()));
            }
        });
        return next.isPresent();
    }

    private void deliver(Lab lab, Order order) {
        try {
            bridge.send(List.of(order));
        } catch (Refused e) {
            String remark = String.valueOf(e.getMessage());
            // A lab may refuse a repeat just because it has the order. To call that a failure could double the test.
            boolean cannotHaveIt = order.tries() == order.declinedTries() + 1;
            if (cannotHaveIt) {
                lab.desk()
                        .receive(List.of(Finding.ofOrder(
                                "refusal", order.reference().toString(), Finding.Status.FAILED, remark)));
            }
            lab.desk()
                    .flag(
                            order,
                            remark,
                            cannotHaveIt
                                    ? "The lab refused the order."
                                    : "The lab refused the order when it was sent again. Ask whether it has it.");
        }
    }

    private static void markSent(Handle sql, Order order) {
        Orders orders = new Orders(sql);
        orders.markSent(List.of(order));
        if (orders.byId(order.id())
                .filter(now -> now.attempt() == order.attempt() && now.state() != Order.State.CANCELLED)
                .isEmpty()) {
            new Errands(sql).recallAgain(order);
        }
    }

    private boolean run(Errands.Errand errand) {
        Duration age = Duration.between(errand.createdAt(), Instant.now());
        try {
            Optional<Duration> again = errand.cancellation()
                    ? cancel(errand, age)
                    : Reference.parse(errand.reference())
                            .flatMap(attempt -> jdbi.withHandle(sql -> new Orders(sql).byId(attempt.orderId()))
                                    .flatMap(order -> bridge.poll(order, attempt, age)));
            jdbi.useHandle(sql -> again.ifPresentOrElse(
                    delay -> new Errands(sql).repeat(errand, delay, 0), () -> new Errands(sql).done(errand)));
        } catch (RuntimeException e) {
            Duration delay = backOff(e, errand.tries());
            jdbi.useHandle(sql -> new Errands(sql).repeat(errand, delay, errand.tries()));
        }
        return true;
    }

    private Optional<Duration> cancel(Errands.Errand errand, Duration age) {
        try {
            if (age.compareTo(CANCEL_FOR) < 0) {
                bridge.cancel(errand.reference());
                return Optional.of(CANCEL_FOR.minus(age)).filter(left -> bridge.mayLoseWhatItTook());
            }
            if (!bridge.mayLoseWhatItTook()) {
                tell(errand, "", "The lab has not taken the cancellation in " + CANCEL_FOR.toDays() + " days.");
            }
        } catch (Refused e) {
            tell(
                    errand,
                    String.valueOf(e.getMessage()),
                    "The lab refused the cancellation, and may go on with the test.");
        }
        return Optional.empty();
    }

    private void tell(Errands.Errand errand, String remark, String reason) {
        remote.ifPresent(lab -> lab.desk().flag(errand.reference(), remark, reason));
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
        remote.ifPresent(lab -> lab.pace().pause(Collections.max(List.of(first, asked))));
        return first.multipliedBy(1L << Math.min(tries - 1, DOUBLINGS));
    }
}
