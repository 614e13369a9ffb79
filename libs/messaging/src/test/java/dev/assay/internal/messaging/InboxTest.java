package dev.assay.internal.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.contract.events.PlanningRequested;
import dev.assay.internal.contract.events.Topics;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

class InboxTest {
    private static final TopicPartition PARTITION = new TopicPartition(Topics.PLANNING, 0);

    private final List<Throwable> letters = new ArrayList<>();
    private final Partitions partitions = new Partitions();
    private final Inbox inbox = new Inbox(
            new DeadLetters(Map.of(), null) {
                @Override
                void keep(Envelope envelope, String place, Throwable reason) {
                    letters.add(reason);
                }
            },
            partitions);
    private final AtomicInteger tries = new AtomicInteger();

    private static ConsumerRecord<String, byte[]> job() {
        Envelope envelope = Envelope.of(new PlanningRequested("c", 1), "test");
        ConsumerRecord<String, byte[]> record = new ConsumerRecord<>(Topics.PLANNING, 0, 0, "c", envelope.data());
        envelope.headers().forEach((name, value) -> record.headers().add(name, value.getBytes(UTF_8)));
        return record;
    }

    @Test
    void anErrorIsTriedAgainAndThenSetAsideWithoutStoppingTheChannel() {
        inbox.receive(job(), event -> {
            tries.incrementAndGet();
            throw new StackOverflowError();
        });
        assertThat(tries).hasValue(3);
        assertThat(letters).singleElement().isInstanceOf(StackOverflowError.class);
    }

    @Test
    void aLockTimeoutPassesAndAJobIsLeftToItsPartitionsNewOwner() {
        inbox.receiveJob(job(), (event, revoked) -> {
            if (tries.incrementAndGet() == 2) {
                partitions.onPartitionsRevoked(null, List.of(PARTITION));
                assertThat(revoked.getAsBoolean()).isTrue();
            }
            throw new IllegalStateException(new SQLException("canceling statement due to lock timeout", "55P03"));
        });
        assertThat(tries).hasValue(2);
        assertThat(letters).isEmpty();
    }
}
