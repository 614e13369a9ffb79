package dev.assay.internal.benchmarks;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Records through the broker into the database, with nothing else done. */
record BareLoop(Map<String, String> broker, String database) {
    /** Seconds for this many records, committed one at a time or as each poll brings them. */
    double seconds(int records, boolean commitEach) throws SQLException {
        String topic = "bare-" + UUID.randomUUID();
        Map<String, Object> settings = new HashMap<>(broker);
        settings.putAll(Map.of("acks", "all", "auto.offset.reset", "earliest"));
        try (org.apache.kafka.clients.admin.Admin admin = org.apache.kafka.clients.admin.Admin.create(settings);
                KafkaProducer<String, String> producer =
                        new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
                KafkaConsumer<String, String> consumer =
                        new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer());
                Connection connection = DriverManager.getConnection(database);
                PreparedStatement create = connection.prepareStatement(
                        "CREATE TABLE IF NOT EXISTS bare (id text PRIMARY KEY, value text)");
                PreparedStatement insert =
                        connection.prepareStatement("INSERT INTO bare VALUES (?, ?) ON CONFLICT DO NOTHING")) {
            admin.createTopics(List.of(new org.apache.kafka.clients.admin.NewTopic(topic, 1, (short) 1)))
                    .all()
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
            consumer.assign(List.of(new TopicPartition(topic, 0)));
            create.execute();
            connection.setAutoCommit(commitEach);
            long start = System.nanoTime();
            List<?> sends = IntStream.range(0, records)
                    .mapToObj(index -> producer.send(new ProducerRecord<>(topic, topic + index, "pass")))
                    .toList();
            for (int stored = 0; stored < sends.size(); ) {
                for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofMillis(100))) {
                    insert.setString(1, record.key());
                    insert.setString(2, record.value());
                    stored += insert.executeUpdate();
                }
                if (!commitEach) {
                    connection.commit();
                }
            }
            return (System.nanoTime() - start) / 1e9;
        }
    }
}
