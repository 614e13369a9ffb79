package dev.assay.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.contract.json.Json;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Reads and writes its own two topics. */
final class TopicLab extends TestLab {
    private final java.util.concurrent.ScheduledExecutorService reader = Executors.newSingleThreadScheduledExecutor();
    private KafkaProducer<String, String> producer;

    TopicLab() {
        super("bus");
    }

    @Override
    Map<String, Object> ownSettings() {
        return Map.of("type", "kafka");
    }

    @Override
    void connect(RunningStack stack) {
        Map<String, Object> settings =
                stack.broker().settings(Map.of("group.id", name, "auto.offset.reset", "earliest"));
        producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
        KafkaConsumer<String, String> consumer =
                new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer());
        consumer.subscribe(List.of("assay.lab.bus.orders"));
        reader.execute(() -> {
            try (consumer) {
                while (!reader.isShutdown()) {
                    consumer.poll(Duration.ofMillis(200)).forEach(this::take);
                }
            }
        });
    }

    private void take(ConsumerRecord<String, String> record) {
        JsonNode order = Json.read(record.value(), JsonNode.class);
        if (new String(record.headers().lastHeader("ce_type").value(), UTF_8).endsWith("placed")) {
            deliveries.add(new Delivery(
                    order.get("reference").asText(),
                    order.at("/identifiers/patient").asText()));
        } else {
            cancelled.add(order.get("reference").asText());
        }
    }

    @Override
    void report(String reference, String status, Map<String, String> results) throws Exception {
        producer.send(new ProducerRecord<>(
                        "assay.lab.bus.results", reference, WebhookLab.message(reference, status, results)))
                .get();
    }

    @Override
    public void close() throws InterruptedException {
        reader.shutdown();
        reader.awaitTermination(10, TimeUnit.SECONDS);
        producer.close();
    }
}
