package dev.assay.internal.cli.stack;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A single Kafka node in KRaft mode, with its data in the working directory. The arguments are its two ports. */
public final class BrokerMain {
    private BrokerMain() {}

    public static void main(String[] ports) {
        ChildStartup.start(
                () -> start(new BrokerAccess(Integer.parseInt(ports[0]), Secrets.given()), "127.0.0.1:" + ports[1]));
    }

    private static KafkaRaftServer start(BrokerAccess broker, String controller) throws Exception {
        String data = Path.of("data").toAbsolutePath().toString();
        if (!Files.exists(Path.of(data, "meta.properties"))) {
            new Formatter()
                    .setPrintStream(System.out)
                    .setNodeId(1)
                    .setClusterId(Uuid.randomUuid().toString())
                    .addDirectory(data)
                    .setMetadataLogDirectory(data)
                    .setControllerListenerName("CONTROLLER")
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .run();
        }
        Properties settings = new Properties();
        settings.putAll(Map.of(
                "process.roles",
                "broker,controller",
                "node.id",
                "1",
                "log.dirs",
                data,
                "listeners",
                "BROKER://" + broker.address() + ",CONTROLLER://" + controller,
                "advertised.listeners",
                "BROKER://" + broker.address(),
                "controller.listener.names",
                "CONTROLLER",
                "controller.quorum.voters",
                "1@" + controller,
                "auto.create.topics.enable",
                "false"));
        // Loopback is open to every user of the machine, so both listeners ask for the password.
        settings.put("listener.security.protocol.map", "BROKER:SASL_PLAINTEXT,CONTROLLER:SASL_PLAINTEXT");
        settings.put("inter.broker.listener.name", "BROKER");
        settings.put("sasl.enabled.mechanisms", "PLAIN");
        settings.put("sasl.mechanism.inter.broker.protocol", "PLAIN");
        settings.put("sasl.mechanism.controller.protocol", "PLAIN");
        settings.put("listener.name.broker.plain.sasl.jaas.config", broker.listenerLogin());
        settings.put("listener.name.controller.plain.sasl.jaas.config", broker.listenerLogin());
        // With no second replica, a record is safe only once it is on disk.
        settings.put("log.flush.interval.messages", "1");
        settings.putAll(Map.of(
                "offsets.topic.replication.factor",
                "1",
                "offsets.topic.num.partitions",
                "1",
                "group.initial.rebalance.delay.ms",
                "0",
                "log.cleaner.dedupe.buffer.size",
                "4194304",
                "log.index.size.max.bytes",
                "1048576"));
        // A restarted node is fenced until its predecessor's session has run out.
        settings.putAll(Map.of("broker.heartbeat.interval.ms", "500", "broker.session.timeout.ms", "4000"));
        KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        server.startup();
        Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown));
        return server;
    }
}
