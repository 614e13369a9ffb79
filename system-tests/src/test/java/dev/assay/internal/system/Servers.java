package dev.assay.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.cli.stack.Child;
import dev.assay.internal.cli.stack.DatabaseAccess;
import dev.assay.internal.cli.stack.Installation;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.jspecify.annotations.Nullable;

/** A broker and a database that are set up as a deployment would have them. */
final class Servers implements AutoCloseable {
    private final DatabaseAccess superuser = DatabaseAccess.fresh();
    final int databasePort = superuser.port();
    private final Path folder;
    private final Child postgres;
    private KafkaRaftServer kafka;

    Servers(Path folder) {
        this.folder = folder;
        postgres = new Installation(Workspace.DISTRIBUTION).database(folder.resolve("database"), superuser);
    }

    /** {@code users} are for SCRAM, written as for Kafka's own storage tool. */
    void startBroker(Map<String, String> settings, List<String> users) throws Exception {
        String data = settings.get("log.dirs");
        new Formatter()
                .setPrintStream(new java.io.PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                .setNodeId(1)
                .setClusterId(Uuid.randomUuid().toString())
                .addDirectory(data)
                .setMetadataLogDirectory(data)
                .setControllerListenerName("CONTROLLER")
                .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                .setScramArguments(users)
                .run();
        kafka = new KafkaRaftServer(new KafkaConfig(settings, false), Time.SYSTEM);
        kafka.startup();
    }

    /** A database whose owner is no superuser, and gets in only with this password. It needs TLS if there is a certificate. */
    Database createDatabase(String name, String owner, String password, @Nullable Certificate certificate)
            throws IOException {
        Database admin = new Database(superuser.jdbcUrl());
        RunningStack.soon()
                .ignoreExceptions()
                .until(() -> !admin.query("SELECT 1").isEmpty());
        admin.query("CREATE ROLE %s LOGIN PASSWORD '%s'".formatted(owner, password));
        admin.query("CREATE DATABASE %s OWNER %s".formatted(name, owner));
        Files.writeString(
                folder.resolve("database/data/pg_hba.conf"),
                "host all postgres 127.0.0.1/32 scram-sha-256\n%s %s %s 127.0.0.1/32 scram-sha-256\n"
                        .formatted(certificate == null ? "host" : "hostssl", name, owner));
        if (certificate != null) {
            Map.of("ssl", "on", "ssl_cert_file", certificate.pem(), "ssl_key_file", certificate.key())
                    .forEach((setting, value) -> admin.query("ALTER SYSTEM SET %s = '%s'".formatted(setting, value)));
        }
        admin.query("SELECT pg_reload_conf()");
        return new Database(
                "jdbc:postgresql://127.0.0.1:%d/%s?user=%s&password=%s".formatted(databasePort, name, owner, password));
    }

    @Override
    public void close() {
        postgres.signalStop();
        if (kafka != null) {
            kafka.shutdown();
            kafka.awaitShutdown();
        }
        postgres.awaitStop();
    }
}
