package dev.assay.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.assay.internal.cli.stack.BrokerAccess;
import dev.assay.internal.cli.stack.Child;
import dev.assay.internal.cli.stack.DatabaseAccess;
import dev.assay.internal.cli.stack.Installation;
import dev.assay.internal.cli.stack.Ports;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A broker, a database and two replicas of each service, all real processes, and the harm that can be done to them. */
final class Cluster implements AutoCloseable {
    /** Longer than a consumer's session of ten seconds. */
    private static final int FROZEN_SECONDS = 14;

    final Broker broker;
    final Database database;
    private final Path folder;
    private final BrokerAccess brokerAccess = BrokerAccess.fresh();
    private final Child kafka;
    private final Child postgres;
    private final Map<String, Child> replicas = new LinkedHashMap<>();
    private final Map<String, String> urls = new LinkedHashMap<>();
    private final ScheduledExecutorService thaws = Executors.newSingleThreadScheduledExecutor();
    private final Set<Process> frozen = ConcurrentHashMap.newKeySet();

    /** The services start as those of {@code first}, which may be an earlier release. */
    Cluster(Path folder, String settings, Path first) throws IOException {
        this.folder = folder;
        Installation installation = new Installation(Workspace.DISTRIBUTION);
        DatabaseAccess databaseAccess = DatabaseAccess.fresh();
        broker = new Broker(brokerAccess.settings());
        database = new Database(databaseAccess.jdbcUrl());
        Files.writeString(folder.resolve("assay.properties"), settings);
        kafka = installation.broker(folder.resolve("broker"), brokerAccess);
        postgres = installation.database(folder.resolve("database"), databaseAccess);
        for (String service : Chart.SERVICES) {
            for (String name : List.of(service + 0, service + 1)) {
                urls.put(name, "http://127.0.0.1:" + Ports.free());
            }
        }
        urls.keySet().forEach(name -> start(name, first));
    }

    private void start(String replica, Path distribution) {
        Map<String, String> environment = new HashMap<>(brokerAccess.environment());
        environment.put(
                "QUARKUS_CONFIG_LOCATIONS", folder.resolve("assay.properties").toString());
        environment.put(
                "QUARKUS_HTTP_PORT",
                Integer.toString(URI.create(urls.get(replica)).getPort()));
        environment.put("QUARKUS_DATASOURCE_JDBC_URL", database.url());
        environment.put("ASSAY_PLANNER_URL", urls.get("planner0"));
        environment.put("ASSAY_ORACLE_INTERNAL_URL", urls.get(replica.replaceFirst("\\D+", "oracle")));
        environment.put("ASSAY_TOPICS_PARTITIONS", "4");
        replicas.put(
                replica,
                new Installation(distribution)
                        .service(replica.replaceFirst("\\d$", ""), folder.resolve(replica), environment));
    }

    /** Stops every service in good order, and then starts today's. */
    void upgrade() {
        replicas.values().forEach(Child::signalStop);
        replicas.values().forEach(Child::awaitStop);
        urls.keySet().forEach(name -> start(name, Workspace.DISTRIBUTION));
        awaitStarted();
    }

    /** In good order. */
    void restart(String replica) {
        replicas.get(replica).signalStop();
        replicas.get(replica).awaitStop();
        start(replica, Workspace.DISTRIBUTION);
        awaitStarted(replica);
    }

    /** The replica that holds the lease on a campaign's solve. A holder's name starts with its process id. */
    Optional<String> solving(String campaignId) {
        List<String> pids = database.query(
                "SELECT split_part(holder, '-', 1) FROM planner.solves WHERE subject = ? AND lease_until > now()",
                campaignId);
        return replicas.keySet().stream()
                .filter(replica -> pids.contains(
                        Long.toString(replicas.get(replica).process().pid())))
                .findFirst();
    }

    /** Does the work while both replicas of a service are dead. */
    void without(String service, Runnable work) {
        List<Child> both = List.of(replicas.get(service + 0), replicas.get(service + 1));
        both.forEach(child -> child.process().destroyForcibly().onExit().join());
        work.run();
        both.forEach(Child::restart);
        List.of(service + 0, service + 1).forEach(this::awaitStarted);
    }

    void freezeDatabase(long millis) throws IOException, InterruptedException {
        try (Frozen frozenDatabase = Frozen.database(folder)) {
            Thread.sleep(millis);
        }
    }

    /** No disk is really filled: every write fails meanwhile with PostgreSQL's own error for that. */
    void fillDisk(long millis) throws InterruptedException {
        if (database.query("SELECT 1 FROM pg_tables WHERE tablename = 'disk_full'")
                .isEmpty()) {
            database.query("""
                    CREATE TABLE disk_full ();
                    CREATE FUNCTION refuse_if_full() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
                        IF EXISTS (SELECT FROM public.disk_full) THEN RAISE disk_full; END IF;
                        RETURN NULL;
                    END $$""");
        }
        database.query(
                        "SELECT schemaname || '.' || tablename FROM pg_tables WHERE schemaname IN ('planner', 'oracle') AND NOT EXISTS (SELECT FROM pg_trigger WHERE tgname = 'full_disk' AND tgrelid = (schemaname || '.' || tablename)::regclass)")
                .forEach(table -> database.query("CREATE TRIGGER full_disk BEFORE INSERT OR UPDATE OR DELETE ON "
                        + table + " EXECUTE FUNCTION refuse_if_full()"));
        database.query("INSERT INTO disk_full DEFAULT VALUES");
        Thread.sleep(millis);
        database.query("DELETE FROM disk_full");
    }

    Api api(String replica) {
        return new Api(urls.get(replica), "");
    }

    void awaitStarted() {
        replicas.keySet().forEach(this::awaitStarted);
    }

    private void awaitStarted(String replica) {
        patiently().failFast(replicas.get(replica)::checkAlive).until(() -> Installation.answers(urls.get(replica)));
    }

    static org.awaitility.core.ConditionFactory patiently() {
        return await().atMost(Duration.ofMinutes(4)).pollInterval(Duration.ofMillis(250));
    }

    void kill(String replica) {
        killAndRestart(replicas.get(replica));
        awaitStarted(replica);
    }

    void killBroker() {
        killAndRestart(kafka);
        patiently().ignoreExceptions().until(() -> broker.read("assay.dead-letters") != null);
    }

    private static void killAndRestart(Child child) {
        child.process().destroyForcibly().onExit().join();
        child.restart();
    }

    /** SIGQUIT makes PostgreSQL drop everything at once, and recover from its log on the next start. */
    void crashDatabase() throws IOException {
        signal(
                "QUIT",
                Long.parseLong(Files.readAllLines(folder.resolve("database/data/postmaster.pid"))
                        .get(0)));
        postgres.process().onExit().join();
        postgres.restart();
        patiently().ignoreExceptions().until(() -> !database.query("SELECT 1").isEmpty());
    }

    /** Copies the database's files. The services run on, and so does Kafka. */
    void backUp() throws IOException {
        copyWithDatabaseDown("database/data", "backup");
    }

    void killServices() {
        replicas.values()
                .forEach(child -> child.process().destroyForcibly().onExit().join());
    }

    /** Puts the backup in the database's place. Kafka keeps what came after it. */
    void restore() throws IOException {
        copyWithDatabaseDown("backup", "database/data");
    }

    void restartServices() {
        replicas.values().forEach(Child::restart);
        awaitStarted();
    }

    private void copyWithDatabaseDown(String from, String to) throws IOException {
        postgres.signalStop();
        postgres.awaitStop();
        Process copy = new ProcessBuilder("sh", "-c", "rm -rf " + to + " && cp -Rp " + from + " " + to)
                .directory(folder.toFile())
                .start();
        assertThat(copy.onExit().join().exitValue()).isZero();
        postgres.restart();
        patiently().ignoreExceptions().until(() -> !database.query("SELECT 1").isEmpty());
    }

    /** Returns while it is still frozen, so that the next fault may overlap. */
    void freeze(String replica) {
        Process process = replicas.get(replica).process();
        patiently().until(() -> frozen.add(process));
        signal("STOP", process.pid());
        thaws.schedule(
                () -> {
                    if (process.isAlive()) {
                        signal("CONT", process.pid());
                    }
                    frozen.remove(process);
                },
                FROZEN_SECONDS,
                TimeUnit.SECONDS);
    }

    static void signal(String name, long... pids) {
        try {
            new ProcessBuilder(
                            "sh",
                            "-c",
                            "kill -" + name
                                    + Arrays.stream(pids)
                                            .mapToObj(pid -> " " + pid)
                                            .collect(joining()))
                    .start()
                    .onExit()
                    .join();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sends each of a topic's events again, from its first. */
    void replay(String topic) {
        Set<String> seen = new HashSet<>();
        broker.replay(broker.read(topic).stream()
                .filter(record -> record.headers().lastHeader("ce_id") != null
                        && seen.add(
                                new String(record.headers().lastHeader("ce_id").value(), UTF_8)))
                .toList());
    }

    @Override
    public void close() {
        thaws.shutdownNow();
        Stream.concat(replicas.values().stream(), Stream.of(kafka))
                .forEach(child -> child.process().destroyForcibly().onExit().join());
        postgres.signalStop();
        postgres.awaitStop();
    }
}
