import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/**
 * A lab on Kafka, whose tests pass two times in three. The arguments are a file with the broker's address and credentials,
 * such as .assay/kafka.properties, and the lab's name.
 */
public final class KafkaLab {
    private KafkaLab() {}

    public static void main(String[] arguments) throws Exception {
        String topics = "assay.lab." + arguments[1];
        ObjectMapper json = new ObjectMapper();
        Properties writing = new Properties();
        try (var file = Files.newBufferedReader(Path.of(arguments[0]))) {
            writing.load(file);
        }
        Properties reading = new Properties();
        reading.putAll(writing);
        reading.putAll(Map.of(
                "group.id", "lab-" + arguments[1],
                "auto.offset.reset", "earliest",
                "enable.auto.commit", "false"));
        try (var orders = new KafkaConsumer<>(reading, new StringDeserializer(), new StringDeserializer());
                var results = new KafkaProducer<>(writing, new StringSerializer(), new StringSerializer())) {
            orders.subscribe(List.of(topics + ".orders"));
            while (true) {
                for (ConsumerRecord<String, String> record : orders.poll(Duration.ofSeconds(1))) {
                    String type = new String(record.headers().lastHeader("ce_type").value(), StandardCharsets.UTF_8);
                    if (type.equals("dev.assay.lab.order.placed")) {
                        // An order can come twice. A real lab looks its reference up before it starts work.
                        String message = json.writeValueAsString(test(json.readTree(record.value())));
                        results.send(new ProducerRecord<>(topics + ".results", record.key(), message)).get();
                    }
                }
                orders.commitSync();
            }
        }
    }

    private static Map<String, Object> test(JsonNode order) {
        boolean passed = order.get("itemId").asText().hashCode() % 3 != 0;
        return Map.of("results", List.of(Map.of(
                "reference", order.get("reference").asText(),
                "status", "final",
                "value", passed ? "pass" : "fail")));
    }
}
