package dev.assay.internal.oracle.bridge.hl7;

import dev.assay.internal.messaging.Logs;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.oracle.rules.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Takes what a lab sends, and acknowledges it only once it is stored. */
record Hl7Inbox(String lab, String processingId, Observations observations, Desk recorder) {
    private static final Logger LOG = Logger.getLogger(Hl7Inbox.class);

    /** Where it is stored. */
    interface Desk {
        void receive(List<Finding> findings);

        /** Keeps the lab's own number for an order. */
        void remember(String fillerNumber, String reference);

        /** Of the orders that the lab has called by this number. */
        List<String> references(String fillerNumber);

        /** Shows a person something that is no result. */
        void flag(String reference, String remark, String reason);
    }

    private record Flag(String reference, String remark, String reason) {}

    /** What one message brings, and the outcome and text of its acknowledgement. */
    private record Delivery(
            Segment header,
            Optional<Hl7Results> results,
            List<Finding> findings,
            List<Flag> flags,
            char outcome,
            String text) {}

    /** Returns the answer to a frame. A batch is stored at once, so that a pass that it goes on to correct never counts. */
    String take(byte[] frame) {
        Transmission transmission = Transmission.of(frame);
        List<Delivery> deliveries = transmission.messages().map(this::open).toList();
        boolean stored = store(deliveries);
        return Acknowledgements.wrapped(
                deliveries.stream()
                        .map(delivery -> stored
                                ? Acknowledgements.of(
                                        delivery.header(), processingId, delivery.outcome(), delivery.text())
                                : Acknowledgements.notStored(delivery.header(), processingId))
                        .toList(),
                transmission.envelopes());
    }

    /** Takes the beginning of a frame that was cut short or is too large. It may have been a correction. */
    void takeFragment(byte[] fragment) {
        store(Transmission.of(fragment)
                .messages()
                .map(message -> open(new Hl7Message(message.text(), message.segments(), "it did not arrive whole")))
                .toList());
    }

    /** Stores nothing, and takes a sample of any processing id. */
    List<Finding> translate(byte[] sample) {
        List<Finding> findings = new ArrayList<>();
        Transmission.of(sample).messages().forEach(message -> {
            Delivery delivery = read(message);
            if (delivery.outcome() != 'A' && delivery.findings().isEmpty()) {
                throw new InvalidInputException(delivery.text());
            }
            findings.addAll(delivery.findings());
        });
        return findings;
    }

    private Delivery open(Hl7Message message) {
        Segment header = message.header();
        String declared = header.get(11);
        if (declared.equals(processingId) || message.segments().isEmpty()) {
            return read(message);
        }
        // A message for training or tests says nothing of real orders, but one with a broken header may.
        Optional<Hl7Results> results = declared.matches("[PTD]")
                ? Optional.empty()
                : Optional.of(new Hl7Results(
                        new Hl7Message(message.text(), message.segments(), "its processing id is unknown"),
                        observations));
        return new Delivery(
                header,
                results,
                results.map(Hl7Results::findings).orElse(List.of()),
                List.of(),
                'R',
                "The processing id must be " + processingId + ".");
    }

    private Delivery read(Hl7Message message) {
        Hl7Results results = new Hl7Results(message, observations);
        String flaw = results.flaw();
        List<Finding> findings = new ArrayList<>(results.findings());
        if (!flaw.isEmpty()) {
            return new Delivery(
                    message.header(),
                    Optional.of(results),
                    findings,
                    List.of(),
                    results.isOfKnownType() ? 'E' : 'R',
                    "The message cannot be read: " + flaw + ".");
        }
        List<Flag> flags = new ArrayList<>();
        Optional<Request> answered = Reply.subject(message);
        answered.ifPresent(request -> lateReply(request, message, findings, flags));
        if (flags.isEmpty() && answered.filter(Request::cancels).isEmpty()) {
            message.named("ORC")
                    .filter(orc -> orc.code(1).equals("UC"))
                    .forEach(orc ->
                            flags.add(goesOn(orc.get(2).isEmpty() ? requestPlacer(message) : orc.get(2), "ORC-1 UC")));
        }
        return new Delivery(message.header(), Optional.of(results), findings, flags, 'A', "");
    }

    private static String requestPlacer(Hl7Message message) {
        return message.named("OBR").findFirst().map(obr -> obr.get(2)).orElse("");
    }

    /** In enhanced mode, the lab's application answers in a message of its own, when Assay has long stopped sending. */
    private static void lateReply(Request request, Hl7Message message, List<Finding> findings, List<Flag> flags) {
        Reply reply = Reply.to(request, message);
        if (reply.outcome() == Reply.Outcome.TAKEN || reply.outcome() == Reply.Outcome.COMMITTED) {
            return;
        }
        if (request.cancels()) {
            flags.add(goesOn(request.reference(), reply.remark()));
        } else if (reply.outcome() == Reply.Outcome.REFUSED) {
            findings.add(Finding.ofOrder(
                    message.header().get(10), request.reference(), Finding.Status.FAILED, reply.remark()));
            flags.add(new Flag(request.reference(), reply.remark(), "The lab refused the order."));
        } else {
            flags.add(new Flag(
                    request.reference(),
                    reply.remark(),
                    "The lab could not process an order that it had received. Ask whether it has it."));
        }
    }

    private static Flag goesOn(String reference, String remark) {
        return new Flag(
                reference,
                reference + ": " + remark,
                "The lab refused to cancel the order, and may go on with the test.");
    }

    private boolean store(List<Delivery> deliveries) {
        try {
            List<Hl7Results> all = deliveries.stream()
                    .flatMap(delivery -> delivery.results().stream())
                    .toList();
            // First, so that no pass counts whose correction could not be traced.
            all.forEach(results -> results.fillerNumbers(recorder::remember));
            recorder.receive(Stream.concat(
                            deliveries.stream().flatMap(delivery -> delivery.findings().stream()),
                            all.stream()
                                    .flatMap(results -> results.doubtsByFillerNumber(recorder::references).stream()))
                    .toList());
            deliveries.stream()
                    .flatMap(delivery -> delivery.flags().stream())
                    .forEach(flag -> recorder.flag(flag.reference(), flag.remark(), flag.reason()));
            return true;
        } catch (RuntimeException e) {
            LOG.warnf(
                    Unavailable.explains(e) ? null : Logs.redacted(e),
                    "A result of the lab %s could not be stored",
                    lab);
            return false;
        }
    }
}
