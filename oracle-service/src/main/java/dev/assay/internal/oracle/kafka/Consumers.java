package dev.assay.internal.oracle.kafka;

import dev.assay.internal.messaging.Inbox;
import dev.assay.internal.oracle.actions.Labs;
import dev.assay.internal.oracle.actions.OrderIntake;
import dev.assay.internal.oracle.bridge.kafka.KafkaBridge;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Takes the planner's requests, and the results of all Kafka labs. A record is acknowledged once it is stored. */
@ApplicationScoped
public class Consumers {

    private final Inbox inbox;
    private final OrderIntake orders;
    private final Labs labs;

    Consumers(Inbox inbox, OrderIntake orders, Labs labs) {
        this.inbox = inbox;
        this.orders = orders;
        this.labs = labs;
    }

    @Incoming("query-requests")
    @Blocking(value = "query-requests", ordered = false)
    void request(ConsumerRecord<String, byte[]> record) {
        inbox.receive(record, orders::take);
    }

    /** In order, since a correction must not overtake its result. */
    @Incoming("lab-results")
    @Blocking
    void result(ConsumerRecord<String, byte[]> record) {
        inbox.receiveRaw(
                record,
                envelope -> labs.bridge(KafkaBridge.labOf(envelope.topic()), KafkaBridge.class)
                        .orElseThrow(() -> new IllegalArgumentException("No Kafka lab has this topic"))
                        .receive(envelope));
    }
}
