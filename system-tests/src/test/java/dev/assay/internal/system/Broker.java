package dev.assay.internal.system;

import static dev.assay.internal.system.RunningStack.soon;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.message.DescribeClusterRequestData;
import org.apache.kafka.common.protocol.ApiKeys;
import org.apache.kafka.common.requests.RequestHeader;
import org.apache.kafka.common.requests.RequestUtils;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Reads and writes topics as an outside program would. */
record Broker(Map<String, String> access) {
    /** With the credentials in a file of Kafka's settings, if there is one. */
    static Broker of(String address, Path credentials) {
        Map<String, String> access = new HashMap<>(Map.of("bootstrap.servers", address));
        if (Files.exists(credentials)) {
            access.putAll(Workspace.settings(credentials));
        }
        return new Broker(access);
    }

    String address() {
        return access.get("bootstrap.servers");
    }

    /** For a client. */
    Map<String, Object> settings(Map<String, Object> own) {
        Map<String, Object> all = new HashMap<>(access);
        all.putAll(own);
        return all;
    }

    /** Whether a client with no password learns anything at this listener, of a broker or of a controller. */
    static boolean admitsStrangers(String address) throws IOException {
        URI place = URI.create("//" + address);
        try (Socket socket = new Socket(place.getHost(), place.getPort())) {
            // Both kinds answer DescribeCluster. A listener that wants a sign-in hangs up instead.
            RequestHeader header = new RequestHeader(ApiKeys.DESCRIBE_CLUSTER, (short) 0, "stranger", 1);
            ByteBuffer request = RequestUtils.serialize(
                    header.data(), header.headerVersion(), new DescribeClusterRequestData(), (short) 0);
            socket.getOutputStream()
                    .write(ByteBuffer.allocate(4 + request.remaining())
                            .putInt(request.remaining())
                            .put(request)
                            .array());
            return socket.getInputStream().read() >= 0;
        }
    }

    List<ConsumerRecord<String, String>> read(String topic) {
        try (KafkaConsumer<String, String> consumer = new KafkaConsumer<>(
                settings(Map.of("fetch.max.wait.ms", 50)), new StringDeserializer(), new StringDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(partition -> new TopicPartition(topic, partition.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            List<ConsumerRecord<String, String>> records = new ArrayList<>();
            while (partitions.stream().anyMatch(partition -> consumer.position(partition) < ends.get(partition))) {
                consumer.poll(Duration.ofMillis(100)).forEach(records::add);
            }
            return records;
        }
    }

    void send(List<ProducerRecord<String, String>> records) {
        try (KafkaProducer<String, String> producer =
                new KafkaProducer<>(settings(Map.of()), new StringSerializer(), new StringSerializer())) {
            records.forEach(producer::send);
        }
    }

    void send(String topic, String key, String type, String data) {
        ProducerRecord<String, String> record = new ProducerRecord<>(topic, key, data);
        record.headers().add("ce_type", type.getBytes(UTF_8));
        send(List.of(record));
    }

    /** Sends these records again. */
    void replay(List<ConsumerRecord<String, String>> records) {
        send(records.stream()
                .map(record ->
                        new ProducerRecord<>(record.topic(), null, record.key(), record.value(), record.headers()))
                .toList());
    }

    /** Deletes topics with all that they hold, and waits until somebody has made them again. */
    void lose(Collection<String> topics) {
        try (Admin admin = Admin.create(settings(Map.of()))) {
            Set<org.apache.kafka.common.Uuid> lost =
                    soon().ignoreExceptions().until(() -> ids(admin, topics), ids -> ids.size() == topics.size());
            admin.deleteTopics(topics)
                    .all()
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
            soon().ignoreExceptions()
                    .until(
                            () -> ids(admin, topics),
                            ids -> ids.size() == topics.size() && Collections.disjoint(ids, lost));
        }
    }

    private static Set<org.apache.kafka.common.Uuid> ids(Admin admin, Collection<String> topics) throws Exception {
        return admin.describeTopics(topics).allTopicNames().get().values().stream()
                .map(topic -> topic.topicId())
                .collect(Collectors.toSet());
    }

    /** The most bytes of a record that a topic takes. */
    void limit(String topic, int bytes) throws Exception {
        try (Admin admin = Admin.create(settings(Map.of()))) {
            admin.incrementalAlterConfigs(Map.of(
                            new ConfigResource(ConfigResource.Type.TOPIC, topic),
                            List.of(new AlterConfigOp(
                                    new ConfigEntry("max.message.bytes", Integer.toString(bytes)),
                                    AlterConfigOp.OpType.SET))))
                    .all()
                    .get();
        }
    }

    /** To the topic's start or its end, as soon as the group has no members. */
    void resetOffsets(String group, String topic, boolean toStart) {
        try (Admin admin = Admin.create(settings(Map.of()))) {
            soon().ignoreExceptions().pollInterval(Duration.ofMillis(500)).untilAsserted(() -> {
                Map<TopicPartition, OffsetSpec> wanted =
                        admin.describeTopics(List.of(topic)).allTopicNames().get().get(topic).partitions().stream()
                                .collect(Collectors.toMap(
                                        partition -> new TopicPartition(topic, partition.partition()),
                                        partition -> toStart ? OffsetSpec.earliest() : OffsetSpec.latest()));
                admin.alterConsumerGroupOffsets(
                                group,
                                admin.listOffsets(wanted).all().get().entrySet().stream()
                                        .collect(Collectors.toMap(
                                                Map.Entry::getKey,
                                                place -> new OffsetAndMetadata(
                                                        place.getValue().offset()))))
                        .all()
                        .get();
            });
        }
    }
}
