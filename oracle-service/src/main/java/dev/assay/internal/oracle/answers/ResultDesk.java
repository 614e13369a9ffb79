package dev.assay.internal.oracle.answers;

import dev.assay.internal.messaging.Outbox;
import dev.assay.internal.oracle.store.KnownCampaigns;
import dev.assay.internal.oracle.store.Order;
import dev.assay.internal.oracle.store.Orders;
import dev.assay.internal.oracle.store.Reference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/** Takes one lab's results. Each is stored; those that add up to an answer go into the book, and doubtful ones to a person. */
public record ResultDesk(Outbox outbox, String lab, Vocabulary vocabulary) {
    /** Returns once all are stored. The same message a second time changes nothing. */
    public void receive(List<Finding> message) {
        message.stream()
                .distinct()
                .collect(Collectors.groupingBy(Finding::reference, LinkedHashMap::new, Collectors.toList()))
                .forEach((reference, findings) -> outbox.run(transaction -> take(transaction, reference, findings)));
    }

    /** All that this lab has said of an attempt, by which a bridge can tell that something has vanished. */
    public List<Finding> heard(Order order, Reference attempt) {
        return outbox.call(transaction -> new Findings(transaction.sql())
                .of(order, attempt.toString()).stream()
                        .map(Findings.Judged::finding)
                        .toList());
    }

    /** Shows a person something about an order that is no result. */
    public void flag(Order order, String remark, String reason) {
        String reference = order.reference().toString();
        outbox.run(transaction -> {
            if (new KnownCampaigns(transaction.sql()).lock(order.campaignId())) {
                new Findings(transaction.sql())
                        .add(
                                lab,
                                order,
                                reference,
                                new Findings.Judged(
                                        Finding.ofOrder("flag", reference, Finding.Status.FAILED, remark),
                                        Verdict.held(reason)));
            }
        });
    }

    private void take(Outbox.Transaction transaction, String written, List<Finding> findings) {
        Handle sql = transaction.sql();
        Optional<Reference> reference = Reference.parse(written);
        // Read again once the campaign is locked.
        Optional<Order> order = reference.flatMap(wanted -> new Orders(sql)
                .byId(wanted.orderId())
                .filter(found -> found.lab().equals(lab) && new KnownCampaigns(sql).lock(found.campaignId()))
                .flatMap(found -> new Orders(sql).byId(found.id()))
                .filter(found -> wanted.attempt() <= found.attempt()));
        if (order.isPresent()) {
            weigh(transaction, order.get(), reference.orElseThrow(), findings);
        } else {
            findings.forEach(finding -> new Findings(sql)
                    .add(lab, null, written, new Findings.Judged(finding, Verdict.held("It matches no order."))));
        }
    }

    /** All of a message's findings are weighed before anything is concluded, since half a correction may be wrong. */
    private void weigh(Outbox.Transaction transaction, Order order, Reference reference, List<Finding> message) {
        Findings findings = new Findings(transaction.sql());
        Dossier dossier = new Dossier(vocabulary, order.domain());
        findings.of(order, reference.toString()).forEach(earlier -> dossier.add(earlier.finding(), earlier.verdict()));
        OptionalLong before = dossier.value();
        List<Findings.Judged> news = new ArrayList<>();
        for (Finding finding : message) {
            findings.forgetUnmatched(lab, finding);
            if (!findings.contains(lab, finding)) {
                Verdict verdict = dossier.judge(finding);
                dossier.add(finding, verdict);
                news.add(new Findings.Judged(finding, verdict));
            }
        }
        boolean changed = news.stream().anyMatch(judged -> judged.verdict().effect() != Verdict.Effect.NONE);
        List<AnswerBook.Step> steps = AnswerBook.steps(
                transaction.sql(),
                dossier.conclusion(order, reference.attempt(), before).filter(statement -> changed).stream()
                        .toList());
        Optional<String> fault = steps.stream()
                .map(AnswerBook.Step::fault)
                .filter(Objects::nonNull)
                .findFirst();
        for (Findings.Judged judged : news) {
            findings.add(
                    lab,
                    order,
                    reference.toString(),
                    new Findings.Judged(
                            judged.finding(),
                            fault.map(text -> new Verdict(
                                            judged.verdict().effect(),
                                            judged.verdict().value(),
                                            "It does not count: " + text))
                                    .orElse(judged.verdict())));
        }
        if (AnswerBook.store(transaction, steps, "lab " + lab) > 0) {
            findings.releasePreliminary(order);
        }
    }
}
