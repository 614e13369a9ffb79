package dev.assay.internal.oracle.bridge.kafka;

import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.messaging.Envelope;
import dev.assay.internal.messaging.Rejected;
import dev.assay.internal.messaging.Sender;
import dev.assay.internal.messaging.TopicSetup;
import dev.assay.internal.oracle.actions.Bridge;
import dev.assay.internal.oracle.actions.Postponed;
import dev.assay.internal.oracle.actions.Refused;
import dev.assay.internal.oracle.bridge.Lab;
import dev.assay.internal.oracle.bridge.LabJson;
import dev.assay.internal.oracle.rules.Finding;
import dev.assay.internal.oracle.rules.Order;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Relays orders to a lab's own topic, and results from another. The lab needs no access to the services' topics. */
public final class KafkaBridge implements Bridge {
    private final Lab lab;
    private final Sender sender;
    private final TopicSetup topics;
    private String topicId = "";

    public KafkaBridge(Lab lab, Sender sender, TopicSetup topics) {
        this.lab = lab;
        this.sender = sender;
        this.topics = topics;
        topics.create(List.of(topic("orders"), topic("results")));
    }

    /** The lab whose results a topic carries. */
    public static String labOf(String topic) {
        return topic.replaceFirst("^assay\\.lab\\.(.*)\\.results$", "$1");
    }

    private String topic(String purpose) {
        return "assay.lab." + lab.name() + "." + purpose;
    }

    @Override
    public void send(List<Order> orders) {
        orders.forEach(
                order -> publish("order_", order.reference().toString(), LabJson.PLACED, LabJson.order(order, lab)));
    }

    @Override
    public void cancel(String reference) {
        publish("cancel_", reference, LabJson.CANCELLED, Map.of("reference", reference));
    }

    @Override
    public boolean mayLoseWhatItTook() {
        return true;
    }

    @Override
    public String check() {
        if (Stream.of("orders", "results")
                .anyMatch(purpose -> topics.id(topic(purpose)).isEmpty())) {
            throw new Postponed("the broker does not show its two topics");
        }
        return "The broker has its two topics. Whether the lab reads them cannot be seen from here.";
    }

    @Override
    public List<Finding> translate(byte[] sample) {
        return LabJson.findings("", sample);
    }

    @Override
    public void resendIfLost() {
        topics.id(topic("orders")).filter(id -> !id.equals(topicId)).ifPresent(id -> {
            lab.desk().useTopic(id);
            topicId = id;
        });
    }

    private void publish(String idPrefix, String reference, String type, Object data) {
        lab.desk().awaitTurn();
        try {
            sender.send(List.of(Envelope.of(topic("orders"), reference, type, "oracle", Wire.write(data))
                    .with("ce_id", idPrefix + reference)));
        } catch (Rejected e) {
            throw new Refused(String.valueOf(e.getMessage()));
        }
    }

    public void receive(Envelope envelope) {
        LabJson.receive(envelope.headers().getOrDefault("ce_id", ""), envelope.data(), lab.recorder());
    }
}
