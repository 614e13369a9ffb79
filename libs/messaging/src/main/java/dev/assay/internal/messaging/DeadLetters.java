package dev.assay.internal.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.assay.internal.contract.events.Topics;
import dev.assay.internal.contract.http.DeadLetter;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Metrics;
import io.quarkus.runtime.Startup;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.jboss.logging.Logger;

/** The records that could not be handled: how they are kept, read, and sent again. */
@ApplicationScoped
@Startup
public class DeadLetters {

    private static final Logger LOG = Logger.getLogger(DeadLetters.class);
    private static final String PREFIX = "dead-letter-";
    private static final int LARGEST = 900_000;
    private static final int LONGEST_TEXT = 500;
    private static final int MOST_HEADERS = 20;
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Map<String, Object> broker;
    private final Sender sender;
    /** It is there from the start, or Prometheus would not see its first rise. */
    private final Counter kept = Metrics.counter("assay.dead.letters");

    DeadLetters(@Identifier("default-kafka-broker") Map<String, Object> broker, Sender sender) {
        this.broker = broker;
        this.sender = sender;
    }

    /** Returns once the broker has it. If the broker rejects it, it is kept without its data. */
    void keep(Envelope envelope, String place, Throwable reason) {
        Logs.about(
                envelope.key(),
                () -> LOG.warnf(Logs.redacted(reason), "The record %s goes to the dead-letter topic", place));
        try {
            sender.send(List.of(wrap(envelope, place, reason)));
        } catch (Rejected e) {
            sender
                    .sendEach(List.of(
                            wrap(new Envelope(envelope.topic(), envelope.key(), Map.of(), new byte[0]), place, reason)))
                    .stream()
                    .flatMap(Optional::stream)
                    .filter(Unavailable.class::isInstance)
                    .forEach(outage -> {
                        throw outage;
                    });
        }
        kept.increment();
    }

    /** Cut to the size that a broker takes by default. */
    static Envelope wrap(Envelope envelope, String place, Throwable reason) {
        Map<String, String> headers = new LinkedHashMap<>();
        envelope.headers().entrySet().stream()
                .limit(MOST_HEADERS)
                .forEach(header -> headers.put(shortened(header.getKey()), shortened(header.getValue())));
        headers.putAll(Map.of(
                PREFIX + "topic",
                envelope.topic(),
                PREFIX + "place",
                place,
                PREFIX + "reason",
                shortened(reason.toString())));
        return new Envelope(
                Topics.DEAD_LETTERS,
                shortened(envelope.key()),
                headers,
                Arrays.copyOf(envelope.data(), Math.min(envelope.data().length, LARGEST)));
    }

    private static String shortened(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_TEXT));
    }

    /** Newest first. */
    public List<DeadLetter> latest(int limit) {
        List<DeadLetter> letters = new ArrayList<>();
        read(consumer -> {
            for (PartitionInfo partition : consumer.partitionsFor(Topics.DEAD_LETTERS, PATIENCE)) {
                scan(consumer, partition.partition(), end -> end - limit, limit, record -> letters.add(letter(record)));
            }
        });
        return letters.stream()
                .sorted(Comparator.<DeadLetter, Instant>comparing(letter -> Instant.parse(letter.at()))
                        .reversed())
                .limit(limit)
                .toList();
    }

    /** Puts a record back on its topic, which is always safe, and says whether there is one with this id. */
    public boolean replay(int partition, long offset) {
        List<Envelope> found = new ArrayList<>();
        read(consumer -> {
            if (partition
                    < consumer.partitionsFor(Topics.DEAD_LETTERS, PATIENCE).size()) {
                scan(consumer, partition, end -> offset, 1, record -> {
                    if (record.offset() == offset) {
                        unwrap(Envelope.of(record)).ifPresent(found::add);
                    }
                });
            }
        });
        sender.send(found);
        return !found.isEmpty();
    }

    private static Optional<Envelope> unwrap(Envelope letter) {
        Map<String, String> headers = new LinkedHashMap<>(letter.headers());
        headers.keySet().removeIf(name -> name.startsWith(PREFIX));
        return Optional.ofNullable(letter.headers().get(PREFIX + "topic"))
                .filter(topic -> topic.startsWith("assay."))
                .map(topic -> new Envelope(topic, letter.key(), headers, letter.data()));
    }

    private static DeadLetter letter(ConsumerRecord<String, byte[]> record) {
        Envelope letter = Envelope.of(record);
        Map<String, String> headers = letter.headers();
        return new DeadLetter(
                record.partition() + "-" + record.offset(),
                Instant.ofEpochMilli(record.timestamp()).toString(),
                headers.getOrDefault(PREFIX + "topic", ""),
                letter.key(),
                headers.getOrDefault("ce_type", ""),
                headers.getOrDefault(PREFIX + "reason", ""),
                new String(letter.data(), 0, Math.min(letter.data().length, LONGEST_TEXT), UTF_8));
    }

    private static void scan(
            KafkaConsumer<String, byte[]> consumer,
            int number,
            LongUnaryOperator startForEnd,
            int count,
            Consumer<ConsumerRecord<String, byte[]>> visitor) {
        TopicPartition partition = new TopicPartition(Topics.DEAD_LETTERS, number);
        consumer.assign(List.of(partition));
        long end =
                requireNonNull(consumer.endOffsets(List.of(partition), PATIENCE).get(partition));
        long start = Math.max(0, startForEnd.applyAsLong(end));
        consumer.seek(partition, start);
        for (Instant deadline = Instant.now().plus(PATIENCE);
                consumer.position(partition, PATIENCE) < Math.min(end, start + count); ) {
            if (Instant.now().isAfter(deadline)) {
                throw new Unavailable("The broker", null);
            }
            consumer.poll(Duration.ofMillis(200)).forEach(visitor);
        }
    }

    private void read(Consumer<KafkaConsumer<String, byte[]>> reading) {
        Map<String, Object> settings = new HashMap<>(broker);
        settings.keySet().removeIf(key -> key.startsWith("group."));
        settings.putAll(Map.of("auto.offset.reset", "earliest", "fetch.max.wait.ms", 50));
        try (KafkaConsumer<String, byte[]> consumer =
                new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer())) {
            reading.accept(consumer);
        } catch (KafkaException e) {
            throw new Unavailable("The broker", e);
        }
    }
}
