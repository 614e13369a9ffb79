package dev.assay.internal.messaging;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Default;
import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;

/** Knows which partitions this replica has had to give up. */
@ApplicationScoped
@Identifier("partitions")
@Default
public class Partitions implements KafkaConsumerRebalanceListener {
    private final Set<TopicPartition> revoked = ConcurrentHashMap.newKeySet();

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        revoked.removeAll(partitions);
    }

    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        revoked.addAll(partitions);
    }

    boolean revoked(TopicPartition partition) {
        return revoked.contains(partition);
    }
}
