package dev.assay.internal.oracle.bridge.kafka;

import dev.assay.internal.messaging.Inbox;
import dev.assay.internal.oracle.lab.Labs;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Takes the results of all Kafka labs. A record is acknowledged only once it is stored. */
@ApplicationScoped
public class ResultIntake {
    private final Inbox inbox;
    private final Labs labs;

    ResultIntake(Inbox inbox, Labs labs) {
        this.inbox = inbox;
        this.labs = labs;
    }

    /** In order, since a correction must not overtake its result. */
    @Incoming("lab-results")
    @Blocking
    void receive(ConsumerRecord<String, byte[]> record) {
        inbox.receiveRaw(
                record,
                envelope -> labs.bridge(KafkaBridge.labOf(envelope.topic()), KafkaBridge.class)
                        .orElseThrow(() -> new IllegalArgumentException("No Kafka lab has this topic"))
                        .receive(envelope));
    }
}
