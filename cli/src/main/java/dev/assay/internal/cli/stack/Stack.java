package dev.assay.internal.cli.stack;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.cli.support.Failure;
import dev.assay.internal.cli.support.Pause;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Broker, database and the three services, started together and stopped together, also on Ctrl-C. */
public final class Stack implements AutoCloseable {
    /** A broker or database to use in place of the embedded one. */
    public record External(@Nullable String kafka, @Nullable String database) {}

    private static final Duration STARTUP = Duration.ofMinutes(3);

    private final DataDirectory directory;
    private final boolean temporary;
    private final Map<String, String> environment;
    private final String token;
    private final List<Child> infrastructure = new ArrayList<>();
    private final List<Child> services = new ArrayList<>();
    private final Map<String, Integer> ports = new LinkedHashMap<>();
    private Map<String, String> kafkaSettings = Map.of();
    private boolean takesToken;
    private String databaseUrl = "";
    private final Restarts restarts = new Restarts();
    private boolean closed;

    private Stack(Path directory, boolean temporary, Map<String, String> environment) {
        this.environment = environment;
        this.directory = DataDirectory.claim(directory.toAbsolutePath());
        this.temporary = temporary;
        token = this.directory.token();
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    /** A stack on free ports, whose data goes when it does. */
    public static Stack temporary(External external) {
        try {
            return new Stack(Files.createTempDirectory("assay-"), true, Map.of()).start(0, 0, external);
        } catch (IOException e) {
            throw new Failure("cannot make a temporary directory: " + e.getMessage(), e);
        }
    }

    /** A stack that keeps its data in the directory, and resumes from it. */
    public static Stack in(
            Path directory, int plannerPort, int oraclePort, External external, Map<String, String> environment) {
        return new Stack(directory, false, environment).start(plannerPort, oraclePort, external);
    }

    private Stack start(int plannerPort, int oraclePort, External external) {
        try {
            launch(plannerPort, oraclePort, external);
            Instant deadline = Instant.now().plus(STARTUP);
            for (Child service : services) {
                while (!Installation.answers(url(service.name()))) {
                    checkAlive();
                    if (Instant.now().isAfter(deadline)) {
                        throw new Failure("the " + service.name() + " did not start in time. The end of its log:\n"
                                + service.logTail());
                    }
                    Pause.millis(100);
                }
            }
            takesToken = Installation.takesOwnersToken(plannerUrl());
            if (takesToken && !temporary) {
                directory.write(DataDirectory.ADDRESS, plannerUrl() + "\n");
            }
            return this;
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** All start at once: each service waits for broker and database by itself. */
    private synchronized void launch(int plannerPort, int oraclePort, External external) {
        Installation installation = Installation.current();
        ports.put("planner", Ports.claim(plannerPort));
        ports.put("oracle", Ports.claim(oraclePort));
        ports.put("rounding", Ports.free());
        Map<String, String> shared = new HashMap<>();
        String kafka = external.kafka();
        if (kafka == null) {
            BrokerAccess access = BrokerAccess.fresh();
            directory.write(DataDirectory.BROKER_ACCESS, access.propertiesFile());
            infrastructure.add(installation.broker(directory.path().resolve("broker"), access));
            kafkaSettings = access.settings();
            shared.putAll(access.environment());
        } else {
            kafkaSettings = Map.of("bootstrap.servers", kafka);
            shared.put("KAFKA_BOOTSTRAP_SERVERS", kafka);
        }
        String database = external.database();
        if (database == null) {
            DatabaseAccess access = DatabaseAccess.fresh();
            directory.write(DataDirectory.DATABASE_ACCESS, access.serviceFile());
            infrastructure.add(installation.database(directory.path().resolve("database"), access));
            database = access.jdbcUrl();
        }
        databaseUrl = database;
        shared.put("QUARKUS_DATASOURCE_JDBC_URL", database);
        shared.put("QUARKUS_HTTP_HOST", "127.0.0.1");
        shared.put("ASSAY_AUTH_OWNER_TOKEN", token);
        shared.put("ASSAY_PLANNER_URL", plannerUrl());
        shared.put("ASSAY_ORACLE_URL", oracleUrl());
        // People read these logs.
        shared.put("QUARKUS_LOG_CONSOLE_JSON_ENABLED", "false");
        shared.putAll(environment);
        if (external.kafka() == null) {
            // A fixed member id lets a restarted service take its partitions back without waiting for a timeout.
            shared.putAll(Map.of("KAFKA_GROUP_INSTANCE_ID", "local", "ASSAY_TOPICS_PARTITIONS", "2"));
        }
        ports.forEach((name, port) -> {
            shared.put("QUARKUS_HTTP_PORT", port.toString());
            services.add(installation.service(name, directory.path().resolve(name), shared));
        });
    }

    public String plannerUrl() {
        return url("planner");
    }

    public String oracleUrl() {
        return url("oracle");
    }

    public String kafkaAddress() {
        return requireNonNull(kafkaSettings.get("bootstrap.servers"));
    }

    /** For a Kafka client, with the password. */
    public Map<String, String> kafkaSettings() {
        return kafkaSettings;
    }

    /** Its owner's token, unless the services have another sign-in. */
    public Optional<String> token() {
        return takesToken ? Optional.of(token) : Optional.empty();
    }

    /** With the password. */
    public String jdbcUrl() {
        return databaseUrl;
    }

    /** Without its parameters, which may hold a password. */
    public String databaseUrl() {
        return databaseUrl.replaceFirst("\\?.*", "");
    }

    private String url(String service) {
        return "http://127.0.0.1:" + ports.get(service);
    }

    public synchronized void checkAlive() {
        awaitExitIfClosed();
        children().forEach(Child::checkAlive);
    }

    /** Starts again whatever has died, unless that keeps happening. */
    public synchronized void restartTheDead(Consumer<String> listener) {
        // Ctrl-C reaches the children too, a moment before it closes this stack.
        if (children().stream().anyMatch(child -> !child.process().isAlive())) {
            waitQuietly(1000);
        }
        awaitExitIfClosed();
        for (Child child : children()) {
            if (!child.process().isAlive()) {
                if (!restarts.allow(Instant.now())) {
                    child.checkAlive();
                }
                listener.accept(
                        "The " + child.name() + " has stopped, and is being started again. See " + child.log() + ".");
                child.restart();
            }
        }
    }

    /** Only the shutdown hook closes a stack that is in use, and the process ends when it has. */
    private void awaitExitIfClosed() {
        while (closed) {
            waitQuietly(1000);
        }
    }

    @SuppressWarnings("WaitNotInLoop") // A pause that frees the monitor; nothing notifies.
    private void waitQuietly(long millis) {
        try {
            wait(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure("interrupted.", e);
        }
    }

    private List<Child> children() {
        return Stream.concat(infrastructure.stream(), services.stream()).toList();
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        if (temporary) {
            // Their data is about to go. Only the database needs an orderly end, to take its own processes with it.
            children().stream()
                    .filter(child -> !child.name().equals("database"))
                    .forEach(child -> child.process().destroyForcibly());
        }
        for (List<Child> group : List.of(services, infrastructure)) {
            group.forEach(Child::signalStop);
            group.forEach(Child::awaitStop);
        }
        try {
            directory.close();
            if (temporary) {
                org.apache.commons.io.FileUtils.deleteDirectory(directory.path().toFile());
            }
        } catch (IOException e) {
            System.err.println("assay: could not clean up " + directory.path() + ": " + e.getMessage());
        }
    }
}
