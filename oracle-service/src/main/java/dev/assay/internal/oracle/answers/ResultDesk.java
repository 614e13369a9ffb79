package dev.assay.internal.oracle.answers;

import dev.assay.internal.messaging.Outbox;
import dev.assay.internal.oracle.store.Errands;
import dev.assay.internal.oracle.store.KnownCampaigns;
import dev.assay.internal.oracle.store.Order;
import dev.assay.internal.oracle.store.Orders;
import dev.assay.internal.oracle.store.Reference;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/** Takes one lab's results. Each is stored, and then the {@link AnswerRule} is asked what its order's answer is. */
public record ResultDesk(Outbox outbox, String lab, Vocabulary vocabulary) {
    /** The message id of what is shown to a person, but is no result. */
    static final String NOTE = "flag";

    /** Returns once all are stored. Whatever has been said before changes nothing. */
    public void receive(List<Finding> message) {
        message.stream()
                .collect(Collectors.groupingBy(Finding::reference, LinkedHashMap::new, Collectors.toList()))
                .forEach((reference, findings) -> outbox.run(transaction -> take(transaction, reference, findings)));
    }

    /** All that this lab has said of an attempt, by which a bridge can tell that something has vanished. */
    public List<Finding> heard(Order order, Reference attempt) {
        return outbox.call(transaction -> new Findings(transaction.sql())
                .of(order, vocabulary).stream()
                        .filter(heard -> heard.attempt() == attempt.attempt()
                                && heard.reading().scope() != Reading.Scope.NOTE)
                        .map(Heard::finding)
                        .toList());
    }

    /** Shows a person something about an order that is no result. */
    public void flag(Order order, String remark, String reason) {
        flag(order.reference().toString(), remark, reason);
    }

    /** Without an order, as after its campaign was deleted, the lab's own words are not kept: they may name a patient. */
    public void flag(String reference, String remark, String reason) {
        outbox.run(transaction -> {
            Optional<Order> order = locked(transaction.sql(), reference);
            // The reason is its part, so that two notes with the same remark are both kept.
            Finding note = Finding.ofOrder(NOTE, reference, Finding.Status.FAILED, order.isPresent() ? remark : "")
                    .inPart(reason);
            new Findings(transaction.sql()).add(lab, order.orElse(null), reference, note, Reading.NOTE, reason);
        });
    }

    /** Applies the rule again to one of this lab's orders, whose campaign is locked, since time has passed. */
    public void review(Outbox.Transaction transaction, Order order) {
        conclude(transaction, order, "Assay");
    }

    private Optional<Order> locked(Handle sql, String reference) {
        // Read again once the campaign is locked.
        return Reference.parse(reference)
                .flatMap(wanted -> new Orders(sql)
                        .byId(wanted.orderId())
                        .filter(found -> found.lab().equals(lab) && new KnownCampaigns(sql).lock(found.campaignId()))
                        .flatMap(found -> new Orders(sql).byId(found.id()))
                        .filter(found -> wanted.attempt() <= found.attempt()));
    }

    private void take(Outbox.Transaction transaction, String written, List<Finding> message) {
        Findings findings = new Findings(transaction.sql());
        Order order = locked(transaction.sql(), written).orElse(null);
        if (order == null) {
            message.forEach(finding -> findings.add(lab, null, written, finding, Reading.NOTE, "It matches no order."));
            return;
        }
        Map<Finding, Heard> known = findings.of(order, vocabulary).stream()
                .collect(
                        Collectors.toMap(heard -> heard.finding().content(), heard -> heard, (first, second) -> first));
        boolean news = false;
        for (Finding finding : message) {
            Reading reading = vocabulary.read(finding, order);
            Heard earlier = known.get(finding.content());
            if (earlier == null) {
                findings.forgetUnmatched(lab, finding);
                findings.add(lab, order, Reference.parse(written).orElseThrow().toString(), finding, reading, null);
                news = true;
            } else if (!earlier.counts() && !earlier.reading().equals(reading)) {
                // The settings have been mended since it first came.
                findings.reread(earlier, reading);
                news = true;
            }
        }
        // All of a message is stored before anything is concluded, since half a correction may be wrong.
        if (news) {
            conclude(transaction, order, "lab " + lab);
        }
    }

    private void conclude(Outbox.Transaction transaction, Order order, String by) {
        Findings findings = new Findings(transaction.sql());
        Ruling ruling = AnswerRule.rule(
                order, findings.of(order, vocabulary), Instant.now().toEpochMilli());
        findings.hold(order, ruling.held());
        Revision.store(transaction, List.of(Revision.of(order, ruling)), by);
        // An earlier attempt that answers after all makes the present one needless.
        if (ruling.value().isPresent() && ruling.attempt() < order.attempt()) {
            new Errands(transaction.sql()).recall(List.of(order));
        }
    }
}
