package dev.assay.internal.oracle.actions;

import dev.assay.internal.oracle.rules.Finding;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.Reading;
import dev.assay.internal.oracle.rules.Reference;
import dev.assay.internal.oracle.rules.StoredFinding;
import dev.assay.internal.oracle.rules.Vocabulary;
import dev.assay.internal.oracle.store.Findings;
import dev.assay.internal.oracle.store.OracleStore;
import dev.assay.internal.oracle.store.OracleTables;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Takes one lab's results. Each is stored, and then the {@link SubjectRule} is asked what follows, in every campaign with its subject. */
public record ResultRecorder(OracleStore store, String lab, Vocabulary vocabulary) {

    /** Returns once all are stored. Whatever has been said before changes nothing. */
    public void receive(List<Finding> message) {
        message.stream()
                .collect(Collectors.groupingBy(Finding::reference, LinkedHashMap::new, Collectors.toList()))
                .forEach((reference, findings) -> store.run(tables -> take(tables, reference, findings)));
    }

    /** All that this lab has said of an attempt, by which a bridge can tell that something has vanished. */
    public List<Finding> heard(Order order, Reference attempt) {
        return store.call(tables -> tables.findings().of(order).stream()
                .filter(heard ->
                        heard.attempt() == attempt.attempt() && heard.reading().scope() != Reading.Scope.NOTE)
                .map(StoredFinding::finding)
                .toList());
    }

    /** Shows a person something about an order that is no result. */
    public void flag(Order order, String remark, String reason) {
        flag(order.reference().toString(), remark, reason);
    }

    /** Without an order, as after its campaign was deleted, the lab's own words are not kept: they may name a patient. */
    public void flag(String reference, String remark, String reason) {
        store.run(tables -> {
            Optional<Order> order = locked(tables, reference);
            // The reason is its part, so that two notes with the same remark are both kept.
            Finding note = Finding.ofOrder(
                            Finding.NOTE, reference, Finding.Status.FAILED, order.isPresent() ? remark : "")
                    .inPart(reason);
            tables.findings().add(lab, order.orElse(null), reference, note, Reading.NOTE, reason);
        });
    }

    private Optional<Order> locked(OracleTables tables, String reference) {
        // Read again once the campaign is locked.
        return Reference.parse(reference)
                .flatMap(wanted -> tables.orders()
                        .byId(wanted.orderId())
                        .filter(found -> found.lab().equals(lab))
                        .flatMap(found -> {
                            tables.campaigns().lock(found.campaignId());
                            return tables.orders().byId(found.id());
                        })
                        .filter(found -> wanted.attempt() <= found.attempt()));
    }

    private void take(OracleTables tables, String written, List<Finding> message) {
        Findings findings = tables.findings();
        Order order = locked(tables, written).orElse(null);
        if (order == null) {
            message.forEach(finding -> findings.add(lab, null, written, finding, Reading.NOTE, "It matches no order."));
            return;
        }
        Map<Finding, StoredFinding> known = findings.of(order).stream()
                .collect(
                        Collectors.toMap(heard -> heard.finding().content(), heard -> heard, (first, second) -> first));
        boolean news = false;
        for (Finding finding : message) {
            Reading reading = vocabulary.read(finding, order);
            StoredFinding earlier = known.get(finding.content());
            if (earlier == null) {
                findings.forgetUnmatched(lab, finding);
                findings.add(lab, order, Reference.parse(written).orElseThrow().toString(), finding, reading, null);
                news = true;
            } else if (!earlier.counts() && !earlier.reading().equals(reading)) {
                // The settings have been mended since it first came.
                findings.reread(earlier.number(), reading);
                news = true;
            }
        }
        // All of a message is stored before anything is concluded, since half a correction may be wrong.
        if (news) {
            OrderChanges changes = new OrderChanges(tables);
            changes.spread(List.of(order.id()), "lab " + lab);
            changes.publish();
        }
    }
}
